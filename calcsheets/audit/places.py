"""Saying where on a page something was added, and what it lies over."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from calcsheets.audit.stored import StoredPage
from calcsheets.audit.viewer import Box, Ink, Viewer
from calcsheets.core.words import listed

_POINTS_AN_INCH = 72
_RULE = 1.0  # points
_APART = 18.0  # points between two pieces of ink that are told of separately


@dataclass(frozen=True)
class Place:
    """`box` bounds all that was added. `lines` are those that it covers, or else those that it is level with."""

    box: Box
    paper: Box
    covers: bool
    lines: list[str]

    @property
    def position(self) -> str:
        left, bottom, right, top = self.box
        sizes = (right - left, top - bottom, left - self.paper[0], self.paper[3] - top)
        width, height, across, down = (f"{size / _POINTS_AN_INCH:.1f}" for size in sizes)
        return f"{width} by {height} in, {across} in from the left and {down} in from the top"

    @property
    def effect(self) -> str:
        if not self.lines:
            return "lies over printed matter" if self.covers else "covers nothing"
        lines = f"line{'s' * (len(self.lines) > 1)} {listed(self.lines)}"
        return f"lies over {lines}" if self.covers else f"covers nothing, beside {lines}"


def around(boxes: Iterable[Box]) -> Box:
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def grown(box: Box, margin: float) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def patches(inks: Sequence[Ink]) -> list[list[Ink]]:
    """The ink in groups that stand apart, such as two stamps. Each keeps the order of drawing."""
    groups: dict[Box, list[int]] = {}
    for number, ink in enumerate(inks):
        reach = grown(ink.box, _APART)
        near = [box for box in groups if _overlap(box, reach)]
        members = [member for box in near for member in groups.pop(box)]
        groups.setdefault(around([*near, ink.box]), []).extend([*members, number])
    return [[inks[number] for number in group] for group in sorted(map(sorted, groups.values()))]


def _overlap(first: Box, second: Box) -> bool:
    return first[0] <= second[2] and second[0] <= first[2] and first[1] <= second[3] and second[1] <= first[3]


def place_of(boxes: Sequence[Box], viewer: Viewer, index: int, layout: StoredPage | None) -> Place:
    """`viewer` shows the page as it was before."""
    paper = viewer.paper(index)
    covering = [box for box in boxes if viewer.has_print(index, box)]
    whole = around(boxes)
    if layout is None:
        return Place(whole, paper, bool(covering), [])
    lines = lines_at(((paper[3] - top, paper[3] - bottom) for _, bottom, _, top in covering or boxes), layout)

    def is_covered(line: str) -> bool:
        """The rule between two lines belongs to neither."""
        high, low = paper[3] - layout.lines[line][0] - _RULE, paper[3] - layout.lines[line][1] + _RULE
        parts = ((left, max(bottom, low), right, min(top, high)) for left, bottom, right, top in covering)
        return any(part[1] < part[3] and viewer.has_print(index, part) for part in parts)

    return Place(whole, paper, bool(covering), list(filter(is_covered, lines)) if covering else lines)


def lines_at(spans: Iterable[tuple[float, float]], layout: StoredPage) -> list[str]:
    """The numbered lines that reach into any span, each a pair of heights from the top."""
    spans = set(spans)
    bands = sorted(layout.lines.items(), key=lambda entry: entry[1])
    return [line for line, (top, bottom) in bands if any(start < bottom and top < end for start, end in spans)]
