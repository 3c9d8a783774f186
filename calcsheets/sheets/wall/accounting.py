"""Nothing that a wall was given is passed over in silence."""

from collections.abc import Iterator
from typing import Any

from calcsheets.core.numbers import at_most
from calcsheets.core.record import verbatim
from calcsheets.core.sheet import Instance
from calcsheets.core.words import listed
from calcsheets.model.given import Given
from calcsheets.model.wall import Wall
from calcsheets.sheets.wall.sheet import WallSheet

_CITE = "Project file"


def _fail(sheet: WallSheet, key: str, reason: str) -> None:
    name = f"key_{key.replace('.', '_')}"
    if name not in sheet.checks:
        sheet.require(name, f"The key {key}", met=False, cite=_CITE, reason=verbatim(reason), of=Instance("key"))


def fail_for_lost_keys(sheet: WallSheet) -> None:
    """A failing check for keys that contradict each other, and for a load or lost support that no line used."""
    wall = sheet.wall
    faults = [(remark.key, remark.sentence) for remark in wall.remarks if remark.fails]
    # A sheet that stopped short has failed already, and says why.
    if sheet.complete:
        faults += [(key, harm) for key, harm in wall.stated if harm and key not in sheet.used]
        service, factored = wall.loads.service, sheet["q_u"]
        lost = service and service.key not in sheet.used and any(key == service.key for key, _ in wall.stated)
        if service and lost and not at_most(service.value.to(factored.unit), factored.value):
            faults.append((service.key, f"It is more than the factored pressure of {factored.text}. Correct one."))
    if faults:
        sheet.heading("Keys that cannot be used")
    for key, reason in faults:
        _fail(sheet, key, reason)
        sheet.used.add(key)


def _bar_values(wall: Wall) -> Iterator[Given[Any]]:
    steel = wall.steel
    values: list[Given[Any] | None] = [steel.layers, steel.cover]
    values += [given for bars in (steel.vertical, steel.horizontal) if bars for given in (bars.size, bars.spacing)]
    values += [opening.jamb_bars for opening in wall.openings]
    return filter(None, values)


def warn_of_lost_keys(sheet: WallSheet) -> None:
    wall = sheet.wall
    for remark in wall.remarks:
        if not remark.fails:
            sheet.warn(verbatim(remark.sentence))
    if unused := [key for key, _ in wall.stated if key not in sheet.used]:
        uncounted = not wall.steel.counts and any(given.key in unused for given in _bar_values(wall))
        why = " Bars give no strength, since reinforced = false." if uncounted else ""
        sheet.warn(f"Given, but used by no check of this wall: {listed(unused)}.{why}")
