"""Rows that look like no wall: totals, the titles of groups, and notes under the table.

A look is not enough to pass a row over: `doubts.py` asks for the evidence.
"""

import re
from collections.abc import Mapping
from typing import Literal

Cells = dict[int, str]
Kind = Literal["total", "group", "note"]
_TOTAL = re.compile(
    r"(?:.+[ :-])?(?:grand ?|sub-? ?)?totals?(?: ?[:=(].*| \d+| (?:for|of|length|walls|level)\b.*)?|sum:?", re.I
)
_STORY = re.compile(
    r"(?:level|floor|store?y) ?[\w.-]{1,3}|(?:\d+\w\w|ground|first|second|third) (?:floor|level)|.+:", re.I
)
_NOTES = re.compile(r"(?:\w+ ){0,2}(?:notes?|legend|abbreviations)(?: ?\d*[:.].*)?", re.I | re.S)
_MARKER = r"(?:\(?\w{1,2}[.)]|[*†]+)"


def says_total(text: str) -> bool:
    return bool(_TOTAL.fullmatch(text[:200]))


def names_a_story(text: str) -> bool:
    return bool(_STORY.fullmatch(text))


def heads_notes(text: str) -> bool:
    return bool(_NOTES.fullmatch(text))


def footer_of(text: str) -> tuple[str, int] | None:
    """The title and the count in the last row of one of Revit's groups, such as "Level 1: 12"."""
    found = re.fullmatch(r"(.+): (\d{1,9})", text)
    return (found[1], int(found[2])) if found else None


def pattern_of(text: str) -> str:
    """W12 and C3 have one pattern."""
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "a", text))


def other_rows(body: Mapping[int, Cells], columns: Mapping[str, int], revit: bool, whole: bool) -> dict[int, Kind]:
    """Each such row's kind. `whole` if [defaults] has a height and length, so that a bare id can be a wall."""
    mark = columns.get("id", 0)
    telling = {column for key, column in columns.items() if key not in ("id", "description")}
    unsummed = telling - {columns.get("length")}
    full = {number: cells for number, cells in body.items() if cells.keys() & telling and len(set(cells.values())) > 1}
    ids = {pattern_of(cells[mark]) for cells in full.values() if mark in cells}
    detailed = any(cells.keys() & unsummed for cells in full.values())
    first = min((min(cells) for cells in body.values()), default=0)
    last = max((number for number, cells in full.items() if not _is_numbered_note(cells)), default=0)
    kinds: dict[int, Kind] = {}
    titles, in_notes = set(), False
    for number, cells in body.items():
        column, text = min(cells.items())
        lone = len(cells) == 1 or (len(set(cells.values())) == 1 and " " in text)
        like_a_wall = column == mark and pattern_of(text) in ids
        sums = not cells.keys() & unsummed
        footer = footer_of(text)
        if lone and heads_notes(text):
            kinds[number], in_notes = "note", True
        elif ((in_notes or number > last > 0) and _is_numbered_note(cells)) or (in_notes and lone and " " in text):
            kinds[number] = "note"
        elif (
            any(says_total(label) for label in (text, cells.get(mark, "")))
            and (column == mark or mark not in cells or says_total(cells[mark]))
        ) or (footer and (footer[0] in titles or (revit and sums))):
            kinds[number] = "total"
        elif lone and column == first and _is_title(text, column in telling, like_a_wall, revit, whole or not full):
            kinds[number] = "note" if number > last > 0 else "group"
            titles.add(text)
        elif revit and detailed and sums and not lone and (mark not in cells or text.isdigit()):
            kinds[number] = "total"
        else:
            in_notes = False
    return kinds


def _is_numbered_note(cells: Cells) -> bool:
    text = " ".join(dict.fromkeys(cells[column] for column in sorted(cells)))
    return len(set(cells.values())) <= 2 and bool(re.match(rf"{_MARKER}\s*[^\W\d]+\s+\S+\s+\S", text))


def _is_title(text: str, keyed: bool, like_a_wall: bool, revit: bool, whole: bool) -> bool:
    if names_a_story(text):
        return True
    if like_a_wall or (keyed and text[0].isdigit()):
        return False
    return " " in text and (revit or not whole)
