"""Column headings: the key that each names, and its unit."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from calcsheets.inputs.schedule import revit
from calcsheets.inputs.schedule.grid import Grid
from calcsheets.inputs.values.fields import letters
from calcsheets.inputs.values.unit_names import plain_typing, read_unit
from calcsheets.inputs.wall.keys import WallKeys, flat_keys

_SEARCHED_ROWS = 50
IGNORE, THE_REST = "ignore", "*"


class Heading(NamedTuple):
    """`key` is empty if the heading names none. `ignored` if it is known to hold nothing that a wall needs."""

    text: str
    key: str
    unit: str = ""
    ignored: bool = False


KEYS = flat_keys(WallKeys)
SPELLINGS = {letters(key): key for key in KEYS}
SPELLINGS |= dict.fromkeys(("wall", "wallid", "mark", "wallmark", "name", "wallname"), "id")
SPELLINGS |= dict.fromkeys(("note", "notes", "comment", "comments", "remarks"), "description")
SPELLINGS |= {"fc": "frame_fc", "walltype": "type"} | revit.KEYS
SPELLINGS |= {
    f"{short}{noun}": f"{way}_bar"
    for way, shorts in (("vertical", ("vertical", "vert")), ("horizontal", ("horizontal", "horiz")))
    for short in shorts
    for noun in ("bar", "bars", "reinf", "reinforcing", "reinforcement")
}


def is_unit(text: str) -> bool:
    try:
        return text == "%" or bool(read_unit(re.sub(r"^[x×]?\s*10\^-?\d+", "", plain_typing(text))))
    except ValueError:
        return False


def read_heading(text: str) -> Heading:
    """ "Height (ft)", "height [ft]", "Height, ft" and "height_ft" are all one."""
    typed = plain_typing(text)[:200]
    bracketed = re.fullmatch(r"(.+?)\s*[(\[](.*)[)\]]\W*", typed)
    if bracketed:
        return Heading(text, SPELLINGS.get(letters(bracketed[1]), ""), bracketed[2].strip())
    if letters(typed) in SPELLINGS and not typed.endswith("%"):
        return Heading(text, SPELLINGS[letters(typed)])
    for gap in re.finditer(r"[\s,_/]+", typed):
        name, unit = letters(typed[: gap.start()]), typed[gap.end() :]
        if name in SPELLINGS and is_unit(unit):
            return Heading(text, SPELLINGS[name], unit)
    return Heading(text, "")


def name_of(text: str) -> str:
    """A heading's letters, without its unit."""
    return letters(re.split(r"[(\[]", text)[0])


def plain(text: str) -> str:
    """For matching what a project names with what a cell holds."""
    return plain_typing(text).casefold()


def _mapped(text: str, chosen: Mapping[str, str]) -> Heading:
    target = chosen.get(plain(text)) if chosen else None
    if target is None:
        heading = read_heading(text)
        return heading._replace(ignored=not heading.key and name_of(text) in revit.PASSED_OVER)
    if target == IGNORE:
        return Heading(text, "", ignored=True)
    meant = read_heading(target)
    return Heading(text, meant.key, meant.unit or read_heading(text).unit)


def read_headings(cells: Mapping[int, str], mapping: Mapping[str, str] | None) -> dict[int, Heading]:
    chosen = {plain(text): key for text, key in (mapping or {}).items()}
    return {column: _mapped(text, chosen) for column, text in cells.items()}


def ignores_the_rest(mapping: Mapping[str, str] | None) -> bool:
    return (mapping or {}).get(THE_REST) == IGNORE


def find_sparse_header(grid: Grid, mapping: Mapping[str, str] | None) -> tuple[int, dict[int, Heading]] | None:
    """A row that names one key among columns to pass over, as Revit's Family and Type, Length and Area do."""
    for number in sorted(grid.rows)[:_SEARCHED_ROWS]:
        headings = read_headings(grid.rows[number], mapping)
        others = [heading for heading in headings.values() if not heading.key]
        if 0 < len(others) < len(headings) and (ignores_the_rest(mapping) or any(h.ignored for h in others)):
            return number, headings
    return None


def find_header(grid: Grid, mapping: Mapping[str, str] | None = None) -> tuple[int, dict[int, Heading]] | None:
    """The row, among the first, that names the most keys. A title above it names one at most."""
    best: tuple[int, dict[int, Heading]] | None = None
    most = 0
    for number in sorted(grid.rows)[:_SEARCHED_ROWS]:
        headings = read_headings(grid.rows[number], mapping)
        keys = {heading.key for heading in headings.values()} - {""}
        if len(keys) > most and (
            len(keys) > 1 or (keys == {"id"} and sum(not h.ignored for h in headings.values()) == 1)
        ):
            best, most = (number, headings), len(keys)
    return best
