"""Measured boxes: rows, fractions, radicals, scripts and fences, in points, with y downwards from the baseline."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from calcsheets.typeset.fonts import Glyph, face_for, font, printable

# In ems, after the MATH table of STIX Two.
AXIS = 0.258
RULE = 0.056
SCRIPT = 0.72

INK, MUTED, HIGHLIGHT, ACCENT = "#14181f", "#566070", "#e6eef7", "#1d4e79"


HIDDEN = ""  # the colour of text that can be searched but not seen


class Mark(NamedTuple):
    """Text; a tall sign given by its `glyph`, stretched by `height`; or without text a filled rectangle."""

    x: float
    y: float
    text: str
    size: float
    width: float
    height: float = 1
    glyph: int = 0
    colour: str = INK
    source: str = ""
    face: str = "math"
    link: str = ""


class Box(NamedTuple):
    """A box holds marks, and other boxes at offsets. One that is `stacked` has several lines."""

    width: float
    ascent: float = 0
    descent: float = 0
    marks: tuple[Mark, ...] = ()
    children: tuple[tuple[float, float, "Box"], ...] = ()
    slant: float = 0
    stacked: bool = False

    @property
    def height(self) -> float:
        return self.ascent + self.descent


def flatten(box: Box, x: float = 0, y: float = 0) -> list[tuple[float, float, Mark]]:
    """Every mark, with its place, in reading order."""
    placed = [(x + mark.x, y + mark.y, mark) for mark in box.marks]
    for right, down, child in box.children:
        placed += flatten(child, x + right, y + down)
    return placed


def restyled(box: Box, **changes: str) -> Box:
    marks = (mark._replace(x=x, y=y, **changes) for x, y, mark in flatten(box))  # type: ignore[arg-type]
    return box._replace(marks=tuple(marks), children=())


def gather(placed: Sequence[tuple[float, float, Box]], width: float, stacked: bool = False) -> Box:
    ascent = max([box.ascent - y for _, y, box in placed], default=0)
    descent = max([box.descent + y for _, y, box in placed], default=0)
    return Box(width, ascent, descent, (), tuple(placed), 0, stacked)


@lru_cache(maxsize=8192)
def text(characters: str, size: float, face: str = "math") -> Box:
    if characters.isascii():
        return _in_one_face(characters, size, face)
    runs = groupby(printable(characters), lambda character: face_for(character, face))
    return row([_in_one_face("".join(run), size, found) for found, run in runs])


def _in_one_face(characters: str, size: float, face: str) -> Box:
    glyphs = [font(face).glyph(character) for character in characters]
    if not glyphs:
        return Box(0)
    width = size * sum(glyph.advance for glyph in glyphs)
    ascent, descent = max(glyph.top for glyph in glyphs), -min(glyph.bottom for glyph in glyphs)
    mark = Mark(0, 0, characters, size, width, face=face)
    return Box(width, size * ascent, size * descent, (mark,), slant=size * glyphs[-1].slant)


def rule(width: float, height: float, colour: str = INK) -> Box:
    return Box(width, 0, height, (Mark(0, 0, "", 0, width, height, colour=colour),))


def row(boxes: Sequence[Box]) -> Box:
    if len(boxes) == 1:
        return boxes[0]
    placed, x = [], 0.0
    for box in boxes:
        placed.append((x, 0.0, box))
        x += box.width + box.slant
    slant = boxes[-1].slant if boxes else 0
    return gather(placed, x - slant, any(box.stacked for box in boxes))._replace(slant=slant)


def stack(lines: Sequence[tuple[float, Box]], size: float) -> Box:
    """Lines under one another, each with its indent. The baseline is that of the first."""
    placed, y = [], 0.0
    for index, (indent, line) in enumerate(lines):
        if index:
            y += max(lines[index - 1][1].descent + line.ascent + 0.42 * size, 1.4 * size)
        placed.append((indent, y, line))
    return gather(placed, max(indent + line.width + line.slant for indent, line in lines), len(lines) > 1)


def fraction(over: Box, under: Box, size: float) -> Box:
    margin, gap, axis = 0.14 * size, 0.17 * size, AXIS * size
    width = max(over.width + over.slant, under.width + under.slant) + 2 * margin
    up = max(0.66 * size, axis + gap + over.descent)
    down = max(0.7 * size, under.ascent + gap - axis)
    bar = rule(width - margin, RULE * size)
    placed = [
        ((width - over.width) / 2, -up, over),
        (margin / 2, -axis - bar.height / 2, bar),
        ((width - under.width) / 2, down, under),
    ]
    return gather(placed, width)


def scripts(base: Box, below: Box | None, above: Box | None, size: float, lift: bool = True) -> Box:
    placed = [(0.0, 0.0, base)]
    down = max(0.2 * size, base.descent - 0.1 * size)
    if above is not None:
        up = max(0.37 * size, base.ascent - 0.36 * size, above.descent + 0.22 * size) if lift else 0
        placed.append((base.width + base.slant + 0.02 * size, -up, above))
        if below is not None:
            down = max(down, below.ascent + above.descent - up + 0.14 * size)
    if below is not None:
        # Viewers search in the order of the page, so a subscript starts no sooner than its prime.
        placed.append((base.width if lift or above is None else placed[1][0] + 0.02, down, below))
    return gather(placed, max(x + box.width for x, _, box in placed) + 0.04 * size)


@lru_cache(maxsize=32)
def _sizes(character: str) -> list[Glyph]:
    return font("math").sizes(character)


def _tall(character: str, height: float, size: float, exact: bool = False) -> Box:
    """A sign at least this tall, hanging from the baseline. Past the font's tallest it is stretched."""
    sizes = _sizes(character)
    glyph = next((g for g in sizes if (g.top - g.bottom) * size >= height), sizes[-1])
    natural = (glyph.top - glyph.bottom) * size
    stretch = height / natural if exact or natural < height else 1
    plain = stretch == 1 and glyph.id == font("math").glyph(character).id
    width = glyph.advance * size
    mark = Mark(0, glyph.top * size * stretch, character, size, width, stretch, 0 if plain else glyph.id)
    return Box(width, 0, natural * stretch, (mark,))


def fenced(opening: str, inside: Box, closing: str, size: float) -> Box:
    axis = AXIS * size
    shift = (inside.ascent - inside.descent) / 2 - axis if inside.stacked else 0
    reach = max(inside.ascent - shift - axis, inside.descent + shift + axis)
    left, right = (_tall(sign, max(1.8 * reach, 2 * reach - 0.45 * size), size) for sign in (opening, closing))
    top, end = -axis - left.height / 2, left.width + inside.width + inside.slant
    return gather([(0, top, left), (left.width, shift, inside), (end, top, right)], end + right.width)


def radical(inside: Box, index: Box | None, size: float) -> Box:
    top = max(inside.ascent, 0.6 * size) + 0.2 * size
    sign = _tall("√", max(top + inside.descent + 0.06 * size, size), size, exact=True)
    start = max(0, index.width - 0.42 * size) if index is not None else 0
    width = inside.width + inside.slant + 0.14 * size
    bar = rule(width + 0.03 * size, 0.068 * size * min(1, sign.marks[0].height))
    placed = [
        (start, -top, sign),
        (start + sign.width - 0.03 * size, -top, bar),
        (start + sign.width, 0, inside),
    ]
    if index is not None:
        placed.insert(0, (start + 0.5 * size - index.width, sign.height * 0.4 - top, index))
    return gather(placed, start + sign.width + width)
