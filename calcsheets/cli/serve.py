"""The command that opens the local page: serve."""

import sys
from itertools import count
from pathlib import Path
from typing import Annotated

import typer

from calcsheets.cli.common import Theme
from calcsheets.core.errors import refusal


def serve(
    file: Annotated[Path | None, typer.Argument(metavar="FILE", help="The project file; a new one by default.")] = None,
    port: Annotated[int | None, typer.Option(metavar="N", min=0, max=65535, help="Any free one by default.")] = None,
    browser: Annotated[bool, typer.Option(help="Open the page in your browser.")] = True,
    theme: Theme = None,
) -> None:
    """Edit a project in a form, with its worked sheet beside it."""
    if file and not file.is_file():
        raise refusal(str(file), "was not found. Check its name; or leave it out, to start a new project.")
    run_page(file or unused_project(Path()), port or 0, browser, theme)


def unused_project(folder: Path) -> Path:
    names = (f"project{f'-{number}' * (number > 1)}.toml" for number in count(1))
    return next(folder / name for name in names if not (folder / name).exists())


def run_page(file: Path, port: int = 0, browser: bool = True, theme: Path | None = None) -> None:
    import webbrowser

    from calcsheets.serve.app import listen

    server = listen(file, port, theme)
    address = f"http://127.0.0.1:{server.effective_port}/"
    print(f"Serving {file} at {address} (Ctrl-C stops it)", flush=True)
    if browser and sys.stdout.isatty():
        webbrowser.open(address)
    server.run()
