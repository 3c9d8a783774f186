"""The commands. Each imports only what it needs, so that --help answers at once."""

import atexit
import gc
import sys
import traceback
import warnings
from concurrent.futures import BrokenExecutor
from typing import Annotated, NoReturn

import typer

from calcsheets.cli.audit import diff, verify
from calcsheets.cli.build import build, check, validation
from calcsheets.cli.design import design
from calcsheets.cli.drawings import drawings
from calcsheets.cli.launcher import open_job, shortcut
from calcsheets.cli.new import new
from calcsheets.cli.provisions import provisions
from calcsheets.cli.serve import serve
from calcsheets.cli.signing import sign
from calcsheets.core.errors import InputError
from calcsheets.core.version import VERSION

app = typer.Typer(
    help="Masonry infill walls to TMS 402, as a calculation package.\n\n"
    "Exit 0: all is well. Exit 1: a check or verification fails, or there is a difference. "
    "Exit 2: the input is unusable.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (new, check, build, drawings, serve, provisions, validation, verify, diff, sign, shortcut, design):
    app.command()(command)
app.command("open")(open_job)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"calcsheets {VERSION}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def main() -> None:
    gc.set_threshold(200_000, 20, 100)  # a command makes many objects and little garbage
    atexit.register(gc.freeze)  # or Python would spend a last collection on what it is about to drop
    warnings.filterwarnings("ignore", module="pyhanko")  # its own deprecations are nothing a user can act on
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # Windows gives a file or a pipe its code page, which has no φ
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    try:
        app(prog_name="calcsheets")
    except InputError as error:
        _stop(str(error))
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        _stop(f"{where}{error.strerror or error}. Check that the disk and the temporary folder have room.")
    except (BrokenExecutor, MemoryError):
        _stop("The work was stopped, most likely for want of memory. Nothing was written. Try again, or use --short.")
    except Exception:
        traceback.print_exc()
        _stop("This is a fault in calcsheets, and no verdict on the design.")


def _stop(message: str) -> NoReturn:
    """Exit 1 is kept for a check that fails."""
    print(message, file=sys.stderr)
    sys.exit(2)
