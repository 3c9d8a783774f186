"""What decides how pages come out. One program with one printer gives the same pages from the same inputs."""

import hashlib
import re
from functools import cache
from importlib.metadata import version
from pathlib import Path

from calcsheets.report.pdf.background import submit
from calcsheets.report.pdf.printer import text_engine_version
from calcsheets.report.templating import HOME

_OURS = re.compile(r"[a-z0-9_-]+(\.[a-z]+)?")
_LIBRARIES = ("weasyprint", "fonttools", "pikepdf", "uharfbuzz", "pillow", "pypdfium2", "latex2mathml", "handcalcs")


@cache
def printer_identity() -> str:
    return hashlib.sha256(
        " ".join([submit(text_engine_version).result(), *map(version, _LIBRARIES)]).encode()
    ).hexdigest()[:16]


@cache
def program_identity() -> str:
    """A digest of the program's own files, for its version number does not change with each of them."""
    digest = hashlib.sha256()
    package = Path(__file__).resolve().parents[2]
    kinds = ((package, "*.py"), (package / "data", "*.csv"), (HOME / "templates", "*.html"), (HOME / "styles", "*.css"))
    for folder, pattern in kinds:
        for path in sorted(folder.rglob(pattern), key=Path.as_posix):
            # File managers, editors and sync tools leave strays: ._api.py, "cover (copy).html".
            if all(_OURS.fullmatch(part) for part in path.relative_to(folder).parts):
                digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:16]
