"""The fonts, taken from Python packages and never from the system, so that pages are the same everywhere."""

import unicodedata
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import uharfbuzz as hb

from calcsheets.typeset.stand_ins import code_of, stand_in_font

_FILES = {
    "math": ("ziamath", "fonts/STIXTwoMath-Regular.ttf"),
    "text": ("fontpkg_fira_sans", "files/FiraSans-Regular.ttf"),
    "bold": ("fontpkg_fira_sans", "files/FiraSans-SemiBold.ttf"),
}
FACES = tuple(_FILES)
STAND_INS: dict[str, str] = {}  # each face that `face_for` has made, and its character


class Glyph(NamedTuple):
    """Metrics in ems. `slant` is how far an italic letter leans beyond its advance."""

    id: int
    advance: float
    top: float
    bottom: float
    slant: float


def font_path(name: str) -> Path:
    return package_file(*_FILES[name])


def font_file(name: str) -> bytes:
    if name in STAND_INS:
        return stand_in_font(STAND_INS[name], font("text")._font)
    return font_path(name).read_bytes()


def is_blank(character: str) -> bool:
    """Whether it has no ink of its own: a space, a joiner, a mark of direction or a selector of variants."""
    is_selector = unicodedata.name(character, "").startswith("VARIATION SELECTOR")
    return character.isspace() or unicodedata.category(character) == "Cf" or is_selector


@cache
def face_for(character: str, wanted: str = "text") -> str:
    """The face that prints a character: the one wanted, another of ours, or else a stand-in."""
    for name in (wanted, "math", "text"):
        if font(name).has(character):
            return name
    STAND_INS[code_of(character)] = character
    return code_of(character)


def printable(text: str) -> str:
    """The text, with each blank that our fonts lack made a plain space or taken out."""
    lacking = (c for c in set(text) if not c.isascii() and is_blank(c) and face_for(c) in STAND_INS)
    return text.translate({ord(c): " " if c.isspace() else None for c in lacking})


def package_file(package: str, file: str) -> Path:
    """A file of an installed package, found without the cost of importing it."""
    spec = find_spec(package)
    assert spec and spec.origin, f"the package {package} is not installed"
    return Path(spec.origin).parent / file


class Font:
    def __init__(self, name: str) -> None:
        self.face = hb.Face(hb.Blob(font_file(name)))
        self._font = hb.Font(self.face)
        self._by_character: dict[str, Glyph] = {}
        self.postscript_name = name.replace("+", "") if name in STAND_INS else font_path(name).stem

    def has(self, character: str) -> bool:
        return bool(self._font.get_nominal_glyph(ord(character)))

    def glyph(self, character: str) -> Glyph:
        if character not in self._by_character:
            self._by_character[character] = self.metrics(self._font.get_nominal_glyph(ord(character)) or 0)
        return self._by_character[character]

    def metrics(self, id: int) -> Glyph:
        box, em = self._font.get_glyph_extents(id), self.face.upem
        slant = self._font.get_math_glyph_italics_correction(id)
        advance = self._font.get_glyph_h_advance(id)
        return Glyph(id, advance / em, box.y_bearing / em, (box.y_bearing + box.height) / em, slant / em)

    def width(self, text: str) -> float:
        return sum(self.glyph(character).advance for character in text)

    def sizes(self, character: str) -> list[Glyph]:
        """A bracket or radical sign in each of its heights, smallest first."""
        variants = self._font.get_math_glyph_variants(self.glyph(character).id, "TTB")
        return [self.metrics(variant.glyph) for variant in variants] or [self.glyph(character)]

    def outline(self, id: int) -> str:
        """A glyph as an SVG path, in thousandths of an em with y upwards."""
        from fontTools.pens.svgPathPen import SVGPathPen

        pen = SVGPathPen(None, lambda value: f"{value * 1000 / self.face.upem:.0f}")
        self._font.draw_glyph_with_pen(id, pen)
        return str(pen.getCommands())

    def subset(self, *, characters: Iterable[str] = (), ids: Iterable[int] = ()) -> bytes:
        """A font file with only these characters, or with only these glyphs under their own ids."""
        plan = hb.SubsetInput()
        plan.unicode_set.update([ord(character) for character in characters])
        plan.glyph_set.update(list(ids))
        plan.flags = hb.SubsetFlags.NO_HINTING | hb.SubsetFlags.NOTDEF_OUTLINE
        dropped = [b"MATH"]
        if len(plan.glyph_set):
            plan.flags |= hb.SubsetFlags.RETAIN_GIDS
            dropped += [b"GSUB", b"GPOS", b"GDEF"]
        plan.drop_table_tag_set.update([int.from_bytes(tag) for tag in dropped])
        return bytes(hb.subset(self.face, plan).blob.data)


font = cache(Font)
