"""What a PDF's pages show, by PDFium: upright, and with no annotations, forms or scripts.

One renderer can show that a page has changed, and where. It cannot show that it has not.
"""

import weakref
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

Box = tuple[float, float, float, float]  # left, bottom, right and top, in the page's own points

_SCALE = 2
_MOST_PIXELS = 4000  # a side
_ANTI_ALIASING = 56  # of 255, and only beside an edge
_DEEPEST_FORM = 24


@dataclass(frozen=True)
class Ink:
    """One thing that is drawn, however faintly, and whether or not its layer is shown."""

    kind: int
    box: Box
    words: str


class Viewer:
    def __init__(self, content: bytes) -> None:
        self._pdf = pypdfium2.PdfDocument(content)
        weakref.finalize(self, self._pdf.close)  # or PDFium complains at exit
        self._printed: tuple[int, NDArray[np.bool_]] | None = None

    def __len__(self) -> int:
        return len(self._pdf)

    @contextmanager
    def _page(self, index: int) -> Iterator[pypdfium2.PdfPage]:
        with closing(self._pdf[index]) as page:
            page.set_rotation(0)
            yield page

    def _picture(self, index: int, scale: float = _SCALE) -> NDArray[np.uint8]:
        with self._page(index) as page:
            scale = min(scale, _MOST_PIXELS / max(page.get_size()))
            return np.array(page.render(scale=scale, draw_annots=False, may_draw_forms=False).to_numpy())

    def paper(self, index: int) -> Box:
        with self._page(index) as page:
            left, bottom, right, top = page.get_bbox()
        return left, bottom, right, top

    def text(self, index: int, box: Box | None = None) -> str:
        """The page's text without white space."""
        with self._page(index) as page:
            text = page.get_textpage()
            return "".join((text.get_text_bounded(*box) if box else text.get_text_range()).split())

    def words(self, index: int) -> str:
        with self._page(index) as page:
            return " ".join(page.get_textpage().get_text_range().split())

    def inks(self, index: int) -> Counter[Ink]:
        found: Counter[Ink] = Counter()
        with self._page(index) as page:
            text = page.get_textpage()
            for item in page.get_objects(max_depth=_DEEPEST_FORM, textpage=text):
                if item.type != pdfium.FPDF_PAGEOBJ_FORM:
                    left, bottom, right, top = (round(edge, 1) for edge in bounds(item))
                    words = item.extract().strip() if item.type == pdfium.FPDF_PAGEOBJ_TEXT else ""
                    found[Ink(item.type, (left, bottom, right, top), words)] += 1
        return found

    def has_print(self, index: int, box: Box) -> bool:
        """Whether anything, however faint, is printed in the box."""
        if self._printed is None or self._printed[0] != index:
            self._printed = index, self._picture(index).min(axis=2) < 255
        printed, (left, bottom, right, top) = self._printed[1], self.paper(index)
        height, width = printed.shape
        columns = np.clip((np.array(box[::2]) - left) * width / (right - left), 0, width)
        rows = np.clip((top - np.array(box[:0:-2])) * height / (top - bottom), 0, height)
        return bool(printed[int(rows[0]) : int(np.ceil(rows[1])), int(columns[0]) : int(np.ceil(columns[1]))].any())

    def is_identical(self, index: int, other: "Viewer", other_index: int) -> bool:
        return np.array_equal(self._picture(index, 1), other._picture(other_index, 1))

    def differences(self, index: int, other: "Viewer", other_index: int) -> list[float]:
        """The heights, in points from the top, at which two pages look different by more than a shift of a point."""
        first, second = self._picture(index), other._picture(other_index)
        if first.shape != second.shape:
            return [0]
        if np.array_equal(first, second):
            return []
        ours, theirs = _softened(first), _softened(second)
        changed = _unmatched(ours, theirs) | _unmatched(theirs, ours)
        return [float(row) / _SCALE for row in np.flatnonzero(changed.any(axis=(1, 2)))]


def bounds(item: pypdfium2.PdfObject) -> Box:
    """On the page, though the object be in a form."""
    box, form = item.get_bounds(), item.container
    while form:
        box, form = form.get_matrix().on_rect(*box), form.container
    left, bottom, right, top = box
    return left, bottom, right, top


def _softened(image: NDArray[np.uint8]) -> NDArray[np.int16]:
    """The sum of each four pixels, so that a hairline looks the same on a pixel as between two."""
    wide = image.astype(np.int16)
    return wide[1:, 1:] + wide[:-1, 1:] + wide[1:, :-1] + wide[:-1, :-1]


def _range_near(image: NDArray[np.int16]) -> tuple[NDArray[np.int16], NDArray[np.int16]]:
    darkest = lightest = image
    for axis in (0, 1):
        darkest = np.minimum(darkest, np.minimum(np.roll(darkest, 1, axis), np.roll(darkest, -1, axis)))
        lightest = np.maximum(lightest, np.maximum(np.roll(lightest, 1, axis), np.roll(lightest, -1, axis)))
    return darkest, lightest


def _unmatched(first: NDArray[np.int16], second: NDArray[np.int16]) -> NDArray[np.bool_]:
    """Where the first is darker or lighter than anything near the same place in the second."""
    darkest, lightest = _range_near(second)
    is_even = _range_near(darkest)[0] == _range_near(lightest)[1]
    allowed = np.where(is_even, 0, 4 * _ANTI_ALIASING)
    unmatched: NDArray[np.bool_] = (first + allowed < darkest) | (first - allowed > lightest)
    return unmatched
