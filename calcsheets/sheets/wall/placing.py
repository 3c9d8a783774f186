"""Where a wall's spaced bars and connectors stand. Plain geometry, in inches from its bottom left corner."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from calcsheets.core.units import Measure
from calcsheets.methods.tms402.materials import is_metric_unit
from calcsheets.model.edges import ENDS, Direction, Edge
from calcsheets.model.geometry import TOUCHING, Range, Rect, merged, remainder
from calcsheets.model.wall import Wall


class Run(NamedTuple):
    """`abreast` bars of one size, one behind another. `role` is "spaced", or the mark of their strip or lintel."""

    role: str
    size: str
    abreast: int
    direction: Direction
    place: float
    extent: Range

    @property
    def line(self) -> Rect:
        return Rect.of(self.direction, self.extent, Range(self.place, self.place))


class Fixing(NamedTuple):
    """`role` is "spaced", "strip" at a jamb or pier, "edge" on an edge not spanned to, or a lintel's "seat"."""

    role: str
    edge: Edge
    x: float
    y: float

    @classmethod
    def on(cls, role: str, edge: Edge, face: Rect, along: float) -> "Fixing":
        points = {"base": (along, 0.0), "top": (along, face.top), "left": (0.0, along), "right": (face.right, along)}
        return cls(role, edge, *points[edge])


def cell_of(wall: Wall) -> float:
    return Measure(200, "mm").to("in") if is_metric_unit(wall.section.nominal.value) else 8.0


def solid(holes: Sequence[Rect], direction: Direction, place: float, extent: Range) -> list[Range]:
    """What the openings leave of a line, counting one that it only grazes."""
    line = Range(place, place)
    met = (hole.along(direction) for hole in holes if hole.across(direction).shared(line) >= -TOUCHING)
    cuts = merged(Range(max(low, extent.low), min(high, extent.high)) for low, high in met)
    return remainder(extent, [cut for cut in cuts if cut.size > 0])


def _gaps(length: float, step: float) -> int:
    return max(1, math.ceil(length / step - 1e-6))


def bar_places(width: float, spacing: float, cell: float, taken: Sequence[float]) -> Iterator[float]:
    """One in each end cell, and enough between those and the bars already `taken` that no gap exceeds the spacing."""
    ends = [end for end in (cell / 2, width - cell / 2) if all(abs(end - other) >= cell / 2 for other in taken)]
    yield from ends
    for low, high in pairwise(sorted({*ends, *taken})):
        count = _gaps(high - low, spacing) - 1
        margin = (high - low - (count - 1) * spacing) / 2
        first = low + min(spacing, _gaps(margin, cell) * cell)
        yield from (first + index * spacing for index in range(count))


def connectors_along(wall: Wall, edge: Edge, spacing: float, strips: Iterable[float]) -> Iterator[Fixing]:
    """One at each of the `strips`, and others so that none takes more of the edge than the spacing."""
    face, fixed = wall.face, sorted(strips)
    direction: Direction = "horizontal" if edge in ENDS["vertical"] else "vertical"
    level = {"top": face.top, "right": face.right}.get(edge, 0.0)
    for low, high in solid(wall.holes, direction, level, face.along(direction)):
        inside = [place for place in fixed if low <= place <= high]
        if inside:
            places = [low + min(spacing, inside[0] - low) / 2] * (inside[0] - low > spacing / 2)
            places += [high - min(spacing, high - inside[-1]) / 2] * (high - inside[-1] > spacing / 2)
            for start, end in pairwise(sorted(places + inside)):
                count = _gaps(end - start, spacing)
                places += [start + (end - start) * index / count for index in range(1, count)]
        else:
            count = _gaps(high - low, spacing)
            places = [low + (high - low) * (index + 0.5) / count for index in range(count)]
        yield from (Fixing.on("strip", edge, face, place) for place in inside)
        yield from (Fixing.on("spaced", edge, face, place) for place in sorted(places))
