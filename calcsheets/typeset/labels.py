"""A short line of text with symbols in it, measured, for a drawing or a title block."""

from functools import lru_cache

from calcsheets.core.record import MARKUP
from calcsheets.core.units import FRACTIONAL_POWER
from calcsheets.typeset import boxes
from calcsheets.typeset.boxes import Box
from calcsheets.typeset.layout import set_latex
from calcsheets.typeset.symbols import symbol_latex

_UNSEEN = str.maketrans(dict.fromkeys("\n\u2009\u202f\u3000", " ") | dict.fromkeys("\xad\u200b\u200c\u200d\u2060"))


@lru_cache(maxsize=4096)
def label(sentence: str, size: float, colour: str = boxes.INK, face: str = "text") -> Box:
    """`sentence` has the record's markup: symbols between backticks."""
    pieces = []
    for index, part in enumerate(MARKUP.split(sentence)):
        if index % 2 and part:
            pieces.append(set_latex(symbol_latex(part), 1.12 * size))
            continue
        for raised, words in enumerate(FRACTIONAL_POWER.split("`" if index % 2 else part.translate(_UNSEEN))):
            if raised % 2:
                power = boxes.text(words, boxes.SCRIPT * size, face)
                pieces.append(boxes.gather([(0, -0.36 * size, power)], power.width))
            else:
                pieces.append(boxes.text(words, size, face))
    return boxes.restyled(boxes.row(pieces), colour=colour)


def shortened(sentence: str, size: float, width: float, colour: str = boxes.INK) -> Box:
    """A label that ends in an ellipsis if it is too long. For names that are printed whole elsewhere."""
    cuts = (sentence[:end].rstrip("`") + "…" for end in range(len(sentence) - 1, -1, -1))
    box = label(sentence, size, colour)
    while box.width > width and (cut := next(cuts, "")):
        box = label(cut, size, colour)
    return box
