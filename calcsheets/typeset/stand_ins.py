"""A font for one character that ours lack. It draws the character's code in a box, and is searched as the character."""

import io
from typing import Any

import uharfbuzz as hb

# In thousandths of an em. PDFium reads a glyph much wider than this as part of the next line.
_ADVANCE, _BEARING, _PADDING = 1700, 40, 110
_TOP, _BOTTOM, _STROKE, _RAISED = 750, -100, 40, 50
_DIGIT_SIZE, _SPACE = 800, 265


def code_of(character: str) -> str:
    return f"U+{ord(character):04X}"


def stand_in_font(character: str, lettering: hb.Font) -> bytes:
    from fontTools.fontBuilder import FontBuilder
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    name, glyph = code_of(character), _boxed(f"{ord(character):04X}", lettering)
    builder = FontBuilder(1000)
    builder.setupGlyphOrder([".notdef", "space", "code"])
    builder.setupCharacterMap({ord(" "): "space", ord(character): "code"})  # Pango sets a space as its neighbor
    builder.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "space": TTGlyphPen(None).glyph(), "code": glyph})
    builder.setupHorizontalMetrics({".notdef": (0, 0), "space": (_SPACE, 0), "code": (_ADVANCE, _BEARING)})
    builder.setupHorizontalHeader(ascent=_TOP, descent=_BOTTOM)
    builder.setupNameTable({"familyName": name, "styleName": "Regular", "psName": name})
    builder.setupOS2(fsType=0)
    builder.setupPost()
    builder.updateHead(created=0, modified=0)  # the same bytes every time
    builder.save(saved := io.BytesIO())
    return saved.getvalue()


def _boxed(text: str, lettering: hb.Font) -> Any:
    """The text, fitted to a box, as one glyph."""
    from fontTools.pens.transformPen import TransformPen
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    ids = [lettering.get_nominal_glyph(ord(letter)) or 0 for letter in text]
    pen, x, end = TTGlyphPen(None), float(_BEARING + _PADDING), _ADVANCE - _BEARING
    across, up = (_ADVANCE - 2 * x) / sum(map(lettering.get_glyph_h_advance, ids)), _DIGIT_SIZE / lettering.face.upem
    for id in ids:
        lettering.draw_glyph_with_pen(id, TransformPen(pen, (across, 0, 0, up, x, _RAISED)))
        x += across * lettering.get_glyph_h_advance(id)
    for inset, direction in ((0, 1), (_STROKE, -1)):  # the inner contour runs backward, and so is a hole
        left, right, bottom, top = _BEARING + inset, end - inset, _BOTTOM + inset, _TOP - inset
        first, *others = [(left, bottom), (left, top), (right, top), (right, bottom)][::direction]
        pen.moveTo(first)
        for corner in others:
            pen.lineTo(corner)
        pen.closePath()
    return pen.glyph()
