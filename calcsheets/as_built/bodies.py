"""The pieces of a wall that would slide or rock as one. An opening that runs right through it parts two of them."""

from collections.abc import Iterator
from typing import NamedTuple

from calcsheets.as_built.parts import AsBuilt, Dowel
from calcsheets.model.geometry import Range, Rect, bounding, covered_area, solid, without


class Body(NamedTuple):
    """`centroid` is along the wall and up. `foot` is from end to end of its masonry on the floor, if it has any."""

    outline: Rect
    area: float
    grout_area: float
    centroid: tuple[float, float]
    foot: Range | None
    dowels: tuple[Dowel, ...]


def _joined(pieces: list[Rect]) -> Iterator[list[Rect]]:
    while pieces:
        found = [pieces.pop(0)]
        for piece in found:  # which grows as its neighbors are found
            touching = [other for other in pieces if piece.touches(other)]
            found += touching
            pieces = [other for other in pieces if other not in touching]
        yield found


def bodies(built: AsBuilt) -> list[Body]:
    wall = built.grid.wall
    return [_body(built, pieces) for pieces in _joined(without(wall.whole, wall.holes))]


def _body(built: AsBuilt, pieces: list[Rect]) -> Body:
    outline, area = bounding(pieces), sum(piece.area for piece in pieces)
    along = sum(piece.area * piece.along("horizontal").middle for piece in pieces) / area
    up = sum(piece.area * piece.along("vertical").middle for piece in pieces) / area
    footed = [piece for piece in pieces if piece.bottom == 0]
    dowels = tuple(dowel for dowel in built.dowels if any(p.left <= dowel.place <= p.right for p in footed))
    whole = outline == built.grid.wall.whole
    grout = built.grout_area if whole else covered_area([area.within(outline) for area in built.grout])
    return Body(outline, area, grout, (along, up), bounding(footed).along("horizontal") if footed else None, dowels)


def pier_stoutness(built: AsBuilt, body: Body) -> float:
    """The least, beside any opening, of the piers' width over its height. Each pier counts by its width."""
    holes, least = built.grid.wall.holes, float("inf")
    for hole in (hole for hole in holes if hole.overlaps(body.outline)):
        height = hole.along("vertical")
        widths = [pier.size for pier in solid(holes, "horizontal", height, body.outline.along("horizontal"))]
        if widths:
            least = min(least, sum(width**2 for width in widths) / sum(widths) / height.size)
    return least
