"""The strips of each panel of a load path: those along its openings, and the plain masonry between them."""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

from calcsheets.model.geometry import Range, Rect
from calcsheets.model.load_path import Band, Panel

# How a strip comes by the masonry that loads it:
#   edge     it lies along a band, and takes its own width and any `spill` from the plain masonry beside it
#   pier     it is the whole of a narrow panel between two bands
#   half     the rest of its panel spans on to it, from a support or from another such strip
#   plain    it has no opening beside it, and carries only itself
Role = Literal["edge", "pier", "half", "plain"]


class Piece(NamedTuple):
    """`area` is the strip itself, and `own` the width of masonry whose load it carries."""

    panel: Panel
    role: Role
    area: Rect
    own: Range
    bands: tuple[Band, ...]

    @property
    def carried(self) -> float:
        """The width of wall and opening whose load is this strip's alone."""
        return self.own.size + sum(band.across.size for band in self.bands) / 2

    @property
    def loaded_by(self) -> float:
        """The width that it is designed for: the same, but with the whole of a band that may be all its own."""
        return self.carried + sum(band.across.size for band in self.bands if band.whole) / 2


def pieces(
    panel: Panel, width_beside: Callable[[Band], float], spill: float, free_top: float | None
) -> Iterator[Piece]:
    """`free_top` is the height of the wall's top, if nothing holds it."""
    direction = panel.direction
    span, across = panel.area.along(direction), panel.area.across(direction)
    bands = tuple(band for band in panel.bands if band)

    def piece(role: Role, strip: Range, own: Range, beside: tuple[Band, ...]) -> Piece:
        return Piece(panel, role, Rect.of(direction, span, strip), own, beside)

    if len(bands) == 2 and across.size <= 2 * max(map(width_beside, bands)) + 1e-6:
        yield piece("pier", across, across, bands)
        return
    at_free_top = direction == "horizontal" and across.high == free_top
    halves = panel.depth == 1 and not at_free_top
    rest = list(across)
    for side, band in enumerate(panel.bands):
        if band:
            width = min(across.size, width_beside(band))
            reach = max(width, across.size / 2) if halves else min(across.size / len(bands), width + spill)
            start, sign = across[side], (1, -1)[side]
            strip, own = (Range(*sorted((start, start + sign * size))) for size in (width, reach))
            rest[side] = start + sign * reach
            yield piece("half" if halves else "edge", strip, own, (band,))
    if not halves and rest[1] - rest[0] > 1e-6:
        yield piece("plain", Range(*rest), Range(*rest), ())
