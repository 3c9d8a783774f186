"""Several openings in a schedule: a list in a cell, or a row for each."""

import re
from collections.abc import Mapping
from typing import Any

from calcsheets.inputs.values.unit_names import plain_typing
from calcsheets.inputs.wall.keys.openings import PLACE, Surrounds

OPENING_KEYS = {"openings", *(f"opening_{key}" for key in PLACE)}
SURROUNDS = tuple(Surrounds.model_fields)
_SIZED = re.compile(
    r"(door|window)? ?(\d[^@]*?) ?[x×] ?(\d[^@]*?) ?(door|window)? ?(?:@|\bat\b) ?(\d.*?)(?:,? sill[ =:]*(\d.*))?"
)
_NAMED = re.compile(r"(left|sill|width|height)[ =:]*(\d.*?)[ ,]*(?=left|sill|width|height|$)")


def listed_openings(text: str) -> list[dict[str, str]]:
    return [_opening(item) for item in re.split(r"[;\n]", text) if item.strip()]


def _opening(item: str) -> dict[str, str]:
    typed = plain_typing(item).lower()
    if len(typed) <= 200:
        if found := _SIZED.fullmatch(typed):
            sill = found[6] or ("0 in" if "door" in (found[1], found[4]) else "")
            if sill:
                return {"width": found[2], "height": found[3], "left": found[5], "sill": sill}
        elif sorted(name for name, _ in _NAMED.findall(typed)) == sorted(PLACE) and not _NAMED.sub("", typed):
            return dict(_NAMED.findall(typed))
    example = "door 3 ft x 7 ft @ 2 ft; 4 ft x 4 ft @ 10 ft, sill 3 ft"
    raise ValueError(
        f"'{item.strip()[:60]}' is not an opening. Give width x height @ left, and a sill, as in: {example}"
    )


def joined(rows: list[dict[str, Any]], defaults: Mapping[str, Any]) -> dict[str, Any]:
    """One wall from its rows. A row's jamb, head and lintel keys serve the openings of that row."""
    openings = []
    for row in rows:
        if row.keys() & OPENING_KEYS:
            known = {**defaults, **row}
            single = {key: known[f"opening_{key}"] for key in PLACE if f"opening_{key}" in known}
            both = "openings" in row and len(row.keys() & OPENING_KEYS) > 1
            around = {key: row[key] for key in SURROUNDS if key in row}
            openings += [around | one for one in row.get("openings", [single]) + [single] * both]
    moved = OPENING_KEYS | (set(SURROUNDS) if rows[0].keys() & OPENING_KEYS else set())
    wall = {key: value for row in rows[1:] for key, value in row.items() if key not in {*OPENING_KEYS, *SURROUNDS}}
    wall |= {key: value for key, value in rows[0].items() if key not in moved}
    if notes := dict.fromkeys(row["description"] for row in rows if "description" in row):
        wall["description"] = "; ".join(notes)
    return wall | {"openings": openings}
