"""Rectangles on the face of a wall, in inches from its bottom left corner."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from calcsheets.model.edges import ACROSS, Direction

# Edges this close were meant to meet: the rest is the rounding of what was typed.
TOUCHING = 0.03


class Range(NamedTuple):
    low: float
    high: float

    @property
    def size(self) -> float:
        return self.high - self.low

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    @classmethod
    def around(cls, middle: float, reach: float) -> "Range":
        return cls(middle - reach, middle + reach)

    def within(self, other: "Range") -> "Range":
        return Range(*(min(max(end, other.low), other.high) for end in self))

    def shared(self, other: "Range") -> float:
        """The length that both cover; negative if they are apart."""
        return min(self.high, other.high) - max(self.low, other.low)


class Rect(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def of(cls, direction: Direction, along: Range, across: Range) -> "Rect":
        x, y = (across, along) if direction == "vertical" else (along, across)
        return cls(x.low, y.low, x.high, y.high)

    def along(self, direction: Direction) -> Range:
        return Range(self.bottom, self.top) if direction == "vertical" else Range(self.left, self.right)

    def across(self, direction: Direction) -> Range:
        return self.along(ACROSS[direction])

    @property
    def area(self) -> float:
        return (self.right - self.left) * (self.top - self.bottom)

    def within(self, other: "Rect") -> "Rect":
        return Rect.of("horizontal", *(self.along(way).within(other.along(way)) for way in ("horizontal", "vertical")))

    def holds(self, other: "Rect") -> bool:
        return all(abs(kept - side) <= TOUCHING for kept, side in zip(other.within(self), other, strict=True))

    def _shared(self, other: "Rect") -> list[float]:
        return sorted(self.along(way).shared(other.along(way)) for way in ACROSS)

    def overlaps(self, other: "Rect") -> bool:
        return self._shared(other)[0] > TOUCHING

    def touches(self, other: "Rect") -> bool:
        """Along an edge, and not just at a corner."""
        least, most = self._shared(other)
        return least >= 0 and most > 0


def bounding(rects: Iterable[Rect]) -> Rect:
    left, bottom, right, top = zip(*rects, strict=True)
    return Rect(min(left), min(bottom), max(right), max(top))


def merged(ranges: Iterable[Range]) -> list[Range]:
    """The ranges in order, with those that meet joined."""
    joined: list[Range] = []
    for low, high in sorted(ranges):
        if joined and low <= joined[-1].high:
            joined[-1] = Range(joined[-1].low, max(high, joined[-1].high))
        else:
            joined.append(Range(low, high))
    return joined


def remainder(whole: Range, covered: Sequence[Range]) -> list[Range]:
    """What merged ranges leave of the whole."""
    ends = [whole.low, *(end for part in covered for end in part), whole.high]
    return [Range(low, high) for low, high in zip(ends[::2], ends[1::2], strict=True) if high > low]


def solid(holes: Iterable[Rect], direction: Direction, across: Range, extent: Range) -> list[Range]:
    """What the holes leave of a band that runs one way."""
    met = (hole for hole in holes if hole.across(direction).shared(across) > TOUCHING)
    cuts = merged(hole.along(direction).within(extent) for hole in met)
    return remainder(extent, [cut for cut in cuts if cut.size > 0])


def _slices(rects: Sequence[Rect], extent: Range) -> Iterator[tuple[Range, list[Range]]]:
    """From left to right, each width over which the rectangles cover the same heights."""
    ends = {*extent, *(end for rect in rects for end in rect.along("horizontal").within(extent))}
    for low, high in pairwise(sorted(ends)):
        yield (
            Range(low, high),
            merged(rect.along("vertical") for rect in rects if rect.left < high and low < rect.right),
        )


def without(area: Rect, holes: Sequence[Rect]) -> list[Rect]:
    """What the holes leave of an area, in upright pieces."""
    inside = [hole.within(area) for hole in holes if hole.overlaps(area)]
    if not inside:
        return [area]
    return [
        Rect.of("horizontal", width, height)
        for width, covered in _slices(inside, area.along("horizontal"))
        for height in remainder(area.along("vertical"), covered)
    ]


def covered_area(rects: Sequence[Rect]) -> float:
    """Counting once where they overlap."""
    slices = _slices(rects, bounding(rects).along("horizontal")) if rects else ()
    return sum(width.size * height.size for width, covered in slices for height in covered)


def snapped(wall: Rect, rects: Sequence[Rect]) -> list[Rect]:
    """The rectangles, with edges that all but meet each other or the wall's made to meet exactly."""
    known = [[wall.left, wall.right], [wall.bottom, wall.top]]

    def snap(value: float, places: list[float]) -> float:
        near = next((place for place in places if abs(place - value) <= TOUCHING), None)
        if near is None:
            places.append(value)
        return value if near is None else near

    return [Rect(*(snap(value, known[index % 2]) for index, value in enumerate(rect))) for rect in rects]
