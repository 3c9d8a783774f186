"""A drawing at real size, with y upwards, that can be written as PDF or DXF. Sizes of lettering are in points."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from calcsheets.core.units import System
from calcsheets.typeset.labels import label
from calcsheets.typeset.picture import Point

SIZE, PITCH = 7.5, 10.0
POINTS_A_UNIT = {"US": 72.0, "SI": 72 / 25.4}
# A number stays with its unit, and a bar with its size.
_WORD = re.compile(r"(?:No\. (?=\d)|\d (?=(?:in|ft|mm|m|psi|MPa|lb|kN|warnings?)\b)|\S)+")


class Layer(NamedTuple):
    """`cad_colour` is a colour index, and `weight` is in hundredths of a millimetre."""

    name: str
    colour: str
    cad_colour: int
    weight: int
    fill: str = ""
    dashed: bool = False


WALL = Layer("S-WALL", "#14181f", 7, 35)
COURSES = Layer("S-WALL-PATT", "#d3d1c8", 9, 9)
MASONRY = Layer("S-WALL-CUT", "#f1efe8", 9, 9, "#f4f3ef")
GROUT = Layer("S-WALL-GROT", "#7c8591", 8, 13, "#e4e4e0")
GROUTED = Layer("S-WALL-GROT-ELEV", "#dcdcd6", 254, 9, "#dcdcd6")
OPENING = Layer("S-WALL-OPNG", "#14181f", 7, 25)
LINTEL = Layer("S-WALL-LNTL", "#14181f", 34, 25)
FILLER = Layer("S-WALL-JNTS", "#8a5a00", 30, 13)
BARS = Layer("S-RBAR", "#1d4e79", 5, 35, "#1d4e79")
SPACED = Layer("S-RBAR-TYPL", "#1d4e79", 150, 18, dashed=True)
DOWELS = Layer("S-RBAR-DOWL", "#27683f", 94, 35)
CONNECTORS = Layer("S-CONN", "#14181f", 6, 18, "#14181f")
PLATE = Layer("S-CONN-PLAT", "#14181f", 6, 25, "#8d99a8")
FRAME = Layer("S-FRAM", "#7c8591", 8, 25)
HIDDEN = Layer("S-FRAM-HIDN", "#7c8591", 8, 25, dashed=True)
DIMENSIONS = Layer("S-ANNO-DIMS", "#14181f", 7, 13)
NOTES = Layer("S-ANNO-TEXT", "#14181f", 7, 13, "#14181f")
RULES = Layer("S-ANNO-SCHD", "#7c8591", 8, 13)
ALERT = Layer("S-ANNO-WARN", "#a8321f", 1, 50)


class Line(NamedTuple):
    layer: Layer
    points: tuple[Point, ...]
    closed: bool = False
    filled: bool = False


class Bar(NamedTuple):
    """A bar in section."""

    centre: Point
    radius: float


class Text(NamedTuple):
    """`words` have the record's markup, and are centred on a height. `align` is 0 for left, 0.5 or 1."""

    at: Point
    words: str
    align: float = 0
    size: float = SIZE
    bold: bool = False
    layer: Layer = NOTES

    @property
    def width(self) -> float:
        return width_of(self.words, self.size, self.bold)


class Dimension(NamedTuple):
    """Its line lies at `level`: an x if it is `upright`, or else a y. Its figure is centred on `figure`."""

    start: Point
    end: Point
    level: float
    upright: bool
    words: str
    figure: Point

    @property
    def ends(self) -> list[Point]:
        return [(self.level, y) if self.upright else (x, self.level) for x, y in (self.start, self.end)]


Shape = Line | Bar | Text | Dimension


def width_of(words: str, size: float = SIZE, bold: bool = False) -> float:
    return label(words, size, face="bold" if bold else "text").width


def wrapped(words: str, width: float, size: float = SIZE, bold: bool = False) -> list[str]:
    lines: list[str] = []
    used, space = 0.0, width_of(" ", size, bold)
    for word in (piece for whole in _WORD.findall(words) for piece in _pieces(whole, width, size, bold)):
        needed = width_of(word, size, bold)
        if lines and used + space + needed <= width:
            lines[-1] += f" {word}"
            used += space + needed
        else:
            lines.append(word)
            used = needed
    return lines


def _pieces(word: str, width: float, size: float, bold: bool) -> Iterator[str]:
    """A word longer than a line is cut, but never inside markup."""
    while len(word) > 1 and width_of(word, size, bold) > width:
        cuts = (end for end in range(min(len(word) - 1, 400), 0, -1) if word[:end].count("`") % 2 == 0)
        end = next((end for end in cuts if width_of(word[:end], size, bold) <= width), len(word))
        yield word[:end]
        word = word[end:]
    yield from filter(None, [word])


def figure_for(length: float, system: System) -> str:
    """Millimetres, or feet and inches. An inch that is no whole number of sixteenths stays a decimal."""
    if system == "SI":
        return f"{length:.1f}".removesuffix(".0")
    exact = abs(length * 16 - round(length * 16)) < 1e-4
    feet, rest = divmod(round(length * 16) / 16 if exact else round(length, 2), 12)
    inches = f"{rest:.2f}"
    if exact:
        whole, part = divmod(Fraction(rest), 1)
        inches = f"{whole} {part}" if part and (whole or feet) else f"{part or whole}"
    return f"{feet:.0f}'-" * bool(feet) + f'{inches}"'


@dataclass
class Drawing:
    """Drawn in inches or millimetres, to be printed at 1 to `scale`."""

    system: System
    scale: float
    shapes: list[Shape] = field(default_factory=list)

    @property
    def point(self) -> float:
        """The real length that prints as one point."""
        return self.scale / POINTS_A_UNIT[self.system]

    @property
    def inch(self) -> float:
        return 1 if self.system == "US" else 25.4

    @property
    def stated_scale(self) -> str:
        ratio, inches = f"1:{self.scale:g}", figure_for(12 / self.scale, "US").replace(" ", "-")
        return ratio if self.system == "SI" else f"{inches} = 1'-0\" ({ratio})"

    def line(self, layer: Layer, *points: Point, closed: bool = False, filled: bool = False) -> None:
        self.shapes.append(Line(layer, tuple((round(x, 4), round(y, 4)) for x, y in points), closed, filled))

    def box(self, layer: Layer, left: float, bottom: float, right: float, top: float, filled: bool = False) -> None:
        self.line(layer, (left, bottom), (right, bottom), (right, top), (left, top), closed=True, filled=filled)

    def cut(self, start: Point, end: Point) -> None:
        """A break line, along x or y."""
        x, y, step = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, 2 * self.point
        a, b = ((end[0] > start[0]) - (end[0] < start[0])) * step, ((end[1] > start[1]) - (end[1] < start[1])) * step
        zigzag = [(x - a, y - b), (x - a / 2 + 2 * b, y - b / 2 + 2 * a), (x + a / 2 - 2 * b, y + b / 2 - 2 * a)]
        self.line(NOTES, (start[0] - a, start[1] - b), *zigzag, (x + a, y + b), (end[0] + a, end[1] + b))

    def dimension(self, start: Point, end: Point, level: float, upright: bool = False, lift: float = 0) -> None:
        """Figures read level. One that is `lift`ed stands that many points further out."""
        words = figure_for(abs(end[upright] - start[upright]), self.system)
        middle, outwards = (start[upright] + end[upright]) / 2, 1 if level > start[not upright] else -1
        reach = (width_of(words) / 2 + 7 if upright else 8) + lift
        clear = level + outwards * reach * self.point
        self.shapes.append(
            Dimension(start, end, level, upright, words, (clear, middle) if upright else (middle, clear))
        )

    def write(
        self, at: Point, words: str, width: float, size: float = SIZE, bold: bool = False, layer: Layer = NOTES
    ) -> float:
        """A paragraph `width` points wide, downwards from its first line. Gives the level of the line after it."""
        x, y = at
        for line in wrapped(words, width, size, bold):
            self.shapes.append(Text((x, y), line, 0, size, bold, layer))
            y -= PITCH * size / SIZE * self.point
        return y

    def callouts(
        self, x: float, top: float, notes: list[tuple[Point, str]], width: float = 120, rise: float = 8
    ) -> None:
        """Notes in a column at `x`, each with a leader to what it names, and at most `rise` points above it."""
        for target, words in sorted(notes, key=lambda note: -note[0][1]):
            top = min(top, target[1] + rise * self.point)
            self.line(NOTES, target, (x - 10 * self.point, top), (x - 3 * self.point, top))
            self._arrowhead(target, (x - 10 * self.point, top))
            top = self.write((x, top), words, width) - 4 * self.point

    def _arrowhead(self, tip: Point, tail: Point) -> None:
        angle, size = math.atan2(tail[1] - tip[1], tail[0] - tip[0]), 4 * self.point
        barbs = (
            (tip[0] + size * math.cos(angle + turn), tip[1] + size * math.sin(angle + turn)) for turn in (-0.25, 0.25)
        )
        self.line(NOTES, tip, *barbs, closed=True, filled=True)

    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top."""
        xs, ys = zip(*(corner for shape in self.shapes for corner in self._corners(shape)), strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    def printed_size(self) -> Point:
        left, bottom, right, top = self.bounds()
        return (right - left) / self.point, (top - bottom) / self.point

    def _corners(self, shape: Shape) -> list[Point]:
        if isinstance(shape, Line):
            return list(shape.points)
        if isinstance(shape, Bar):
            return [shape.centre]
        if isinstance(shape, Dimension):
            return [*shape.ends, *self._corners(Text(shape.figure, shape.words, 0.5))]
        (x, y), width, half = shape.at, shape.width * self.point, 0.6 * shape.size * self.point
        return [(x - shape.align * width, y - half), (x + (1 - shape.align) * width, y + half)]

    def caption(self, title: str, notes: list[tuple[Layer, str]]) -> None:
        """The title, scale and notes, under all that is drawn so far."""
        left, bottom, right, _ = self.bounds()
        width = max((right - left) / self.point, 190)
        y = self.write((left, bottom - 14 * self.point), title, width, 10, True) + 6 * self.point
        self.line(WALL, (left, y), (left + width * self.point, y))
        y -= 8 * self.point
        for layer, words in [(NOTES, f"Scale {self.stated_scale}"), *notes]:
            y = self.write((left, y), words, width, layer=layer)
