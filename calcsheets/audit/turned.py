"""Some programs rotate a page by turning its drawing and its paper. This restates that as a plain rotation."""

import io
import re
from dataclasses import replace

import pikepdf
from pikepdf import Matrix

from calcsheets.audit.marks import content_of
from calcsheets.audit.resources import numbers_in, working_copy
from calcsheets.audit.stored import StoredPackage
from calcsheets.audit.structure import rotation

_FIRST_MATRIX = re.compile(rb"[q\s]*((?:-?\d{1,5}(?:\.\d*)?\s+){6})cm\s")
_CLOCKWISE = {(0, -1, 1, 0): 90, (-1, 0, 0, -1): 180, (0, 1, -1, 0): 270}
_BOXES = ("/MediaBox", "/CropBox", "/TrimBox", "/BleedBox", "/ArtBox")


def with_plain_rotations(stored: StoredPackage) -> tuple[StoredPackage, set[int]]:
    """A copy whose pages show just the same, for checking them, and the index of each that was restated."""
    turns = {index: turn for index, page in enumerate(stored.pdf.pages) if (turn := _turn(page.obj))}
    if not turns:
        return stored, set()
    pdf = pikepdf.open(io.BytesIO(stored.content))
    for index, (angle, back) in turns.items():
        page = pdf.pages[index]
        for key in _BOXES:
            if len(box := numbers_in(page.obj.get(key))) == 4:
                page.obj[key] = back.transform(pikepdf.Rectangle(*box)).as_array()
        page.contents_add(b"%s cm\n" % back.encode(), prepend=True)
        page.obj.Rotate = (rotation(page.obj) + angle) % 360
    return replace(stored, content=working_copy(pdf), pdf=pdf), set(turns)


def _turn(page: pikepdf.Object) -> tuple[int, Matrix] | None:
    """The angle by which a page's drawing begins by turning, and the matrix that turns it back."""
    found = _FIRST_MATRIX.match(content_of(page)[0])
    if found is None or page.get("/Rotate", 0) != rotation(page):
        return None
    matrix = Matrix(*map(float, found[1].split()))
    angle = next((angle for turn, angle in _CLOCKWISE.items() if turn == matrix.shorthand[:4]), None)
    return (angle, matrix.inverse()) if angle else None
