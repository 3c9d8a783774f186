"""How pressure on a wall with openings reaches its supports. Plain geometry, in inches.

Masonry that runs the whole span is a panel. Between panels lies a band of openings, which hands half of its load to
each side. A band is divided in the same way, turned by a right angle, so that its own panels span between those that
carry it; and so on, until only openings are left. Masonry that is left over then is a stub, which must cantilever.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import NamedTuple

from calcsheets.model.edges import ACROSS, ENDS, Direction, Edge
from calcsheets.model.geometry import Range, Rect, merged, remainder


class Band(NamedTuple):
    """A band as one panel beside it sees it. `touching` are the openings along that side.

    The panel takes the `whole` of it, and not half, if a stub hangs on it or nothing holds the far side.
    """

    across: Range
    touching: tuple[int, ...]
    whole: bool


class Panel(NamedTuple):
    """`depth` is 0 if it spans between the wall's own supports. `bands` are those on its low side and its high."""

    direction: Direction
    area: Rect
    depth: int
    bands: tuple[Band | None, Band | None]


class Stub(NamedTuple):
    """A cantilever that carries half of the `opening` beyond its tip."""

    direction: Direction
    area: Rect
    opening: Range
    on_base: bool


class Borne(NamedTuple):
    """A band at an edge that the wall does not span to. That edge takes the half beside it."""

    edge: Edge
    across: Range


@dataclass
class LoadPath:
    """`stranded` is masonry with no way to a support."""

    panels: list[Panel] = field(default_factory=list)
    stubs: list[Stub] = field(default_factory=list)
    borne: list[Borne] = field(default_factory=list)
    stranded: list[Rect] = field(default_factory=list)


def load_path(wall: Rect, openings: Sequence[Rect], direction: Direction, top_held: bool) -> LoadPath:
    divider = _Divider(wall, openings, top_held)
    divider.divide(wall, range(len(openings)), direction, 0)
    return divider.path


class _Divider:
    def __init__(self, wall: Rect, openings: Sequence[Rect], top_held: bool) -> None:
        self.wall, self.openings, self.top_held, self.path = wall, openings, top_held, LoadPath()

    def divide(self, region: Rect, inside: Sequence[int], direction: Direction, depth: int) -> set[float]:
        """Gives the ends of the region on which a stub hangs."""
        span = region.along(direction)
        covered = merged(self.openings[index].across(direction) for index in inside)
        solid = remainder(region.across(direction), covered)
        if depth and not solid:
            return self._stubs(region, inside, direction)
        below: dict[float, Band] = {}
        above: dict[float, Band] = {}
        for across in covered:
            members = [index for index in inside if across.shared(self.openings[index].across(direction)) > 0]
            hung = self.divide(Rect.of(direction, span, across), members, ACROSS[direction], depth + 1)
            free = direction == "horizontal" and across.high == self.wall.top and not self.top_held
            for end, beside in ((across.low, above), (across.high, below)):
                touching = tuple(index for index in members if end in self.openings[index].across(direction))
                beside[end] = Band(across, touching, end in hung or free)
            if not depth:
                self.path.borne += self._borne(across, direction)
        for across in solid:
            area = Rect.of(direction, span, across)
            if depth and direction == "vertical" and area.top == self.wall.top and not self.top_held:
                self.path.stranded.append(area)
            else:
                self.path.panels.append(Panel(direction, area, depth, (below.get(across.low), above.get(across.high))))
        return set()

    def _borne(self, across: Range, direction: Direction) -> Iterator[Borne]:
        for edge, end, limit in zip(ENDS[ACROSS[direction]], across, self.wall.across(direction), strict=True):
            if end == limit and (edge != "top" or self.top_held):
                yield Borne(edge, across)

    def _stubs(self, region: Rect, inside: Sequence[int], direction: Direction) -> set[float]:
        span, holes = region.along(direction), [self.openings[index] for index in inside]
        slices = [Range(*pair) for pair in pairwise(sorted({end for hole in holes for end in hole.across(direction)}))]

        def gaps(across: Range) -> list[Range]:
            return merged(hole.along(direction) for hole in holes if across.shared(hole.across(direction)) > 0)

        roots = set()
        for covered, run in groupby(slices, gaps):
            (across,) = merged(run)
            for along in remainder(span, covered):
                area = Rect.of(direction, along, across)
                root = span.low if along.low == span.low else span.high if along.high == span.high else None
                on_base = direction == "vertical" and root == self.wall.bottom
                if root is None or (root in self.wall.along(direction) and not on_base):
                    self.path.stranded.append(area)  # a connector cannot fix a cantilever
                else:
                    self.path.stubs.append(Stub(direction, area, covered[0 if root == span.low else -1], on_base))
                    roots.add(root)
        return roots
