"""Writing a package in the form that its file name asks for."""

import re
from pathlib import Path

from calcsheets.core.errors import refusal
from calcsheets.core.outputs import Kept, write_output
from calcsheets.core.progress import Progress, silent
from calcsheets.core.record import Record
from calcsheets.report.package import Package


def write_results(record: Record, path: Path) -> list[Kept]:
    from calcsheets.report.spreadsheet import as_csv, as_xlsx

    writer = {".csv": as_csv, ".xlsx": as_xlsx}.get(path.suffix.lower())
    if writer is None:
        raise refusal(str(path), "is not a kind of spreadsheet. End its name in .csv or .xlsx.")
    return write_output(path, writer(record), "results")


def write_package(package: Package, path: Path, progress: Progress = silent) -> list[Kept]:
    protect_signed(path)
    match path.suffix.lower():
        case ".pdf":
            from calcsheets.report.pdf.binding import as_pdf

            content = as_pdf(package, progress)
        case ".html" | ".htm":
            from calcsheets.report.html import as_html

            content = as_html(package)
        case _:
            raise refusal(str(path), "is not a kind of package. End its name in .pdf or .html.")
    issued = package.record.project.status == "issued" and not (package.is_report or package.options.check_print)
    return write_output(path, content, "issued" if issued else "package")


def protect_signed(path: Path) -> None:
    """Refuse an output that would replace a signed file."""
    if _is_signed(path):
        raise refusal(str(path), "is digitally signed, and is left as it is. Move it, or name another output with -o.")


def _is_signed(path: Path) -> bool:
    try:
        content = path.read_bytes() if path.is_file() else b""
    except OSError:
        return False  # writing it reports the cause
    # A signature of this file, not of one attached to it, begins where its first range ends.
    ends = re.findall(rb"/ByteRange\s*\[\s*0\s+(\d{1,12})", content)
    return any(content.startswith(b"<30", int(end)) for end in ends)
