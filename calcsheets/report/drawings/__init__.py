"""The drafter's schedules, details and elevations, from the record alone."""

from calcsheets.core.errors import refusal
from calcsheets.report.drawings.drawing_set import DrawingSet
from calcsheets.report.package import Package

__all__ = ["KINDS", "drawings"]

KINDS = ("pdf", "xlsx", "dxf")


def drawings(package: Package, kind: str) -> bytes:
    """The content of a file of one of the `KINDS`."""
    if kind not in KINDS:
        raise refusal(kind, "is not a kind of drawing. Choose pdf, xlsx or dxf.")
    drawn = DrawingSet(package)
    if not drawn.walls:
        raise refusal(package.record.file, "has no walls, so there is nothing to draw.")
    if kind == "xlsx":
        from calcsheets.report.drawings.xlsx import as_xlsx

        return as_xlsx(drawn)
    if kind == "dxf":
        from calcsheets.report.drawings.dxf import as_dxf

        return as_dxf(drawn)
    from calcsheets.report.drawings.pdf import as_pdf

    return as_pdf(drawn)
