"""From a cell to the text of a value: the heading's unit added, and regional numbers made plain."""

import re
from dataclasses import replace

from calcsheets.inputs.schedule.grid import Grid, Unreadable
from calcsheets.inputs.schedule.header import KEYS, Heading
from calcsheets.inputs.values.fields import Key
from calcsheets.inputs.values.quantity import read_quantity, readings
from calcsheets.inputs.values.unit_names import plain_typing

_NONES = ("none", "n/a", "n.a.", "na", "nil", "not applicable", "not required", "not req'd")
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")
_MONTH_AND_DAY = re.compile(r"\d\d?-(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)", re.IGNORECASE)
_SPREADSHEET_ERROR = re.compile(r"#(?:REF!|DIV/0!|N/A|NAME\?|NULL!|NUM!|VALUE!|SPILL!|#+)")
_FIGURE = re.compile(r"[$€£]?(\d[\d.,]*) ?(?:[SC]F|CY|(?:m|ft)[²³23])?", re.IGNORECASE)
_FEET_AND_INCHES = re.compile(r"(?:ft|feet|')[ &,-]*(?:in|inches|\")", re.IGNORECASE)


def decimal_marks(texts: list[str]) -> set[str]:
    """The marks that these numbers show, beyond doubt, to be decimal."""
    found = (re.fullmatch(r"[-+]?\d*([.,])\d+[^\d.,]*\d?", text) for text in texts if not _EITHER.match(text))
    return {number[1] for number in found if number}


def is_none(text: str, key: str) -> bool:
    """A dash; or, where the key is not free text, a word for none."""
    return is_dash(text) or (not KEYS[key].takes.startswith("text") and text.lower() in _NONES)


def is_dash(text: str) -> bool:
    return not text.strip("-‐‑‒–—―−")


def refuse_unit_guess(text: str, key: Key) -> None:
    """A length out of range is refused with no other unit offered, since it came with its own."""
    try:
        key.read(text)
    except ValueError as error:
        cause, guessed, _ = str(error).partition(" Did you mean ")
        if guessed and "outside the range" in cause and not _EITHER.match(text):
            raise ValueError(f"{cause} Correct it, or leave the row out with [schedule.rows].") from None


def cell_value(text: str, heading: Heading, key: Key, grid: Grid, marks: set[str]) -> str:
    if isinstance(text, Unreadable):
        raise ValueError(text)
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise ValueError(f"shows the error {text}. Correct it in the spreadsheet.")
    if heading.key != "description" and _MONTH_AND_DAY.fullmatch(text):
        raise ValueError(f"'{text}' is a date that a spreadsheet made of what was typed. Type it again, as text.")
    if key.kind is None:
        return text
    if _FEET_AND_INCHES.fullmatch(plain_typing(heading.unit)):
        text = re.sub(r"^(\d+)\s*-\s*(?=\d+(?![\d/]))", r"\1'-", text)
        heading = heading._replace(unit="" if "/" in text else "ft")
    if heading.unit and is_bare_number(text):
        unit = plain_typing(heading.unit)
        text = f"{text} {'x' * unit.startswith('10^')}{unit}"
    either = _EITHER.match(text)
    if either and (grid.regional or "," in marks):
        return _settled(text, either[1], key, marks)
    return text


def amount_in(text: str, heading: Heading | None, grid: Grid, marks: set[str]) -> float | None:
    """A cell's number, to add up its column by. In a column that is no quantity, any short unit is left off."""
    try:
        if heading and heading.key and (kind := KEYS[heading.key].kind):
            # A total is beyond its key's range, which must not settle how it is read.
            unbounded = replace(KEYS[heading.key], read=lambda typed: read_quantity(typed, kind))
            return read_quantity(cell_value(text, heading, unbounded, grid, marks), kind).to(kind.us)
        figure = _FIGURE.fullmatch(text)
        return readings(figure[1] if figure else text)[0].value
    except ValueError:
        return None


def is_bare_number(text: str) -> bool:
    try:
        return not readings(text)[0].unit and "%" not in text
    except ValueError:
        return False


def _settled(text: str, mark: str, key: Key, marks: set[str]) -> str:
    """1,500 or 1.500 in a file with decimal commas: the only possible reading, or else the file's own habit."""
    decimal, thousands = (text.replace(mark, other, 1) for other in (".", ""))
    possible = [option for option in (decimal, thousands) if _reads(key, option)]
    if len(possible) == 2 and marks != {mark}:
        raise ValueError(
            f"'{text}' could be {decimal} or {thousands}. Write it with no mark for thousands, and not three decimals."
        )
    # A value that the file's own habit puts out of range is refused, not reinterpreted.
    return decimal if marks == {mark} == {"."} or not possible else possible[0]


def _reads(key: Key, text: str) -> bool:
    try:
        key.read(text)
    except ValueError:
        return False
    return True
