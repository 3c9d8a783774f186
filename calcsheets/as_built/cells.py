"""The cells along a wall, or its courses, and choosing among them at no more than a spacing."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from calcsheets.model.geometry import TOUCHING, Range

_DUST = 1e-6
# What a place costs. The fewest will do, but one more is better than several that each need grout of their own.
_PREFERRED, _PLAIN, _OVER_A_WEB, _CROWDED, _SHORT_GAP = 1.0, 1.3, 1.6, 3.0, 0.01


class Spacing(NamedTuple):
    """Places are at `most` so far apart, and at `least` so far. `margins` are kept from the two ends of a stretch.

    What bears on the wall's face may stand `over_webs`, and not only in the middle of a cell.
    """

    most: float
    least: float = 0
    margins: tuple[float, float] = (0, 0)
    over_webs: bool = False


class Axis:
    """Whole units are laid from each end and from each opening's edge, and any cut one is midway between them.

    `backwards` settles every tie from the far end, so that a wall and its mirror image are laid out alike.
    """

    def __init__(self, edges: Iterable[float], cell: float, backwards: bool = False) -> None:
        self.cell, self._sign = cell, -1 if backwards else 1
        ends = sorted(set(edges))
        self.extent = Range(ends[0], ends[-1])
        self._joints = [ends[0], *(joint for low, high in pairwise(ends) for joint in self._joints_in(low, high))]
        self._middles = [(low + high) / 2 for low, high in pairwise(self._joints) if high - low >= 0.75 * cell]

    def _joints_in(self, low: float, high: float) -> Iterator[float]:
        whole = math.floor((high - low + TOUCHING) / self.cell)
        if high - low - whole * self.cell <= TOUCHING:
            yield from (low + self.cell * count for count in range(1, whole))
        else:
            before = whole // 2 if self._sign > 0 else whole - whole // 2
            yield from (low + self.cell * count for count in range(1, before + 1))
            yield from (high - self.cell * count for count in range(whole - before, 0, -1))
        yield high

    def cells_over(self, extent: Range) -> Range:
        """All of each cell that an extent reaches into."""
        first = bisect_right(self._joints, extent.low + TOUCHING) - 1
        last = bisect_left(self._joints, extent.high - TOUCHING)
        return Range(self._joints[max(first, 0)], self._joints[min(last, len(self._joints) - 1)])

    def nearest(self, target: float, places: Iterable[float]) -> float:
        return min(places, key=lambda place: (round(abs(place - target), 6), self._sign * place), default=target)

    def middle_cell(self, extent: Range) -> float:
        return self.nearest(extent.middle, (place for place in self._middles if extent.low < place < extent.high))

    def end_cells(self, taken: Collection[float]) -> list[float]:
        """The middles of the first and last cells, unless something stands in them already."""
        ends = (self.extent.low + self.cell / 2, self.extent.high - self.cell / 2)
        return [end for end in ends if not self._sharing(end, taken)]

    def _sharing(self, place: float, others: Iterable[float]) -> list[float]:
        return [other for other in others if abs(place - other) <= self.cell / 2 + TOUCHING]

    def moved(self, place: float, shared: Mapping[float, float]) -> float:
        near = self._sharing(place, shared)
        return shared[self.nearest(place, near)] if near else place

    def spread(
        self,
        stretch: Range,
        spacing: Spacing,
        fixed: Iterable[float] = (),
        preferred: Iterable[float] = (),
        shared: Mapping[float, float] | None = None,
    ) -> list[float]:
        """Places to add to the `fixed`, so that none takes more of the stretch than the spacing.

        `shared` has what stands in some cells already, each with the place to take if that cell cannot be avoided.
        """
        allowed = usable(stretch, spacing)
        costs = dict.fromkeys(self._joints, _OVER_A_WEB) if spacing.over_webs else {}
        costs |= dict.fromkeys(self._middles, _PLAIN) | dict.fromkeys(preferred, _PREFERRED)
        for place in [place for place in costs if self._sharing(place, shared or {})]:
            del costs[place]
            costs[self.moved(place, shared or {})] = _CROWDED
        sign, held = self._sign, sorted(self._sign * place for place in fixed)
        offered: dict[float, float] = {}
        for place, cost in costs.items():
            at = sign * min(max(place, allowed.low), allowed.high)
            if stretch.low < place < stretch.high and not self._sharing(at, held):
                offered[at] = min(cost, offered.get(at, cost))
        # The last connector carries what lies beyond it, so that is no more than half of a spacing.
        first, last = (max(spacing.most / 2, self.cell / 2, margin) for margin in spacing.margins)
        reach = _in_order(sign * (stretch.low + first), sign * (stretch.high - last), sign)
        room = _in_order(sign * allowed.low, sign * allowed.high, sign)
        found = _cheapest(offered, held, spacing, reach, room)
        return sorted(sign * place for place in (_evenly(held, spacing, reach, room) if found is None else found))


def _in_order(near: float, far: float, sign: int) -> Range:
    return Range(near, far) if sign > 0 else Range(far, near)


def usable(stretch: Range, spacing: Spacing) -> Range:
    """Within the margins; or the middle, of a stretch that is too short for them."""
    low, high = stretch.low + spacing.margins[0], stretch.high - spacing.margins[1]
    return Range(low, high) if low <= high else Range(stretch.middle, stretch.middle)


def _ends_served(fixed: Sequence[float], spacing: Spacing, reach: Range, room: Range) -> Range:
    """A fixed place serves the end of the stretch too, if there is no room for another beyond it."""
    low, high = reach
    if fixed and fixed[0] - room.low < spacing.least:
        low = max(low, fixed[0])
    if fixed and room.high - fixed[-1] < spacing.least:
        high = min(high, fixed[-1])
    return Range(low, high)


def _cheapest(
    offered: dict[float, float], fixed: Sequence[float], spacing: Spacing, reach: Range, room: Range
) -> list[float] | None:
    """The first place is no later than `reach.low`, and the last no earlier than `reach.high`. None if none will do."""
    first, last = _ends_served(fixed, spacing, reach, room)
    held = set(fixed)
    places = sorted({*offered, *held})
    best: list[tuple[float, int]] = []  # for each place, the least cost up to it, and the place before
    for index, place in enumerate(places):
        can_start = place <= first + _DUST and not (fixed and fixed[0] < place)
        found = (0.0 if can_start else math.inf, -1)
        for before in range(index - 1, -1, -1):
            gap, both_held = place - places[before], place in held and places[before] in held
            if gap > spacing.most + _DUST:
                break
            if both_held or gap >= spacing.least - _DUST:
                # An odd gap is best at the far end.
                odd = _SHORT_GAP * (1 + (len(places) - index) / 1e3) if gap < spacing.most - TOUCHING else 0
                found = min(found, (round(best[before][0] + odd, 9), before))
            if places[before] in held:
                break
        best.append((found[0] + offered.get(place, 0), found[1]))
    ends = [i for i, place in enumerate(places) if place >= last - _DUST and not (fixed and place < fixed[-1])]
    index = min(ends, key=lambda end: round(best[end][0], 9), default=-1)
    if index < 0 or best[index][0] == math.inf:
        return None
    chosen = []
    while index >= 0:
        chosen.append(places[index])
        index = best[index][1]
    return [place for place in chosen if place not in held]


def _evenly(fixed: Sequence[float], spacing: Spacing, reach: Range, room: Range) -> list[float]:
    """For a spacing that the cells cannot give."""
    first, last = _ends_served(fixed, spacing, reach, room)
    if not fixed and first >= last:
        return [room.middle]
    added = [first] if not fixed or fixed[0] > first + _DUST else []
    added += [last] if not fixed or fixed[-1] < last - _DUST else []
    for low, high in pairwise(sorted([*added, *fixed])):
        count = math.ceil((high - low) / spacing.most - _DUST)
        added += [low + (high - low) * index / count for index in range(1, count)]
    return added
