"""Brackets in a typed unit: kip/(ft*s), (in/s)**2 and MPa**(1/3)."""

import re
from collections.abc import Callable

from calcsheets.core import units

_FRACTION = re.compile(r"\s*(?:\*\*|\^)\s*\(\s*(-?\d{1,3}(?:\.\d+)?)\s*(?:/\s*([1-9]\d{0,2})\s*)?\)")
_GROUP = re.compile(r"(^|[*/])\s*\(((?:[^()]|\([^()]*\))+)\)(?:\s*(?:\*\*|\^)\s*(-?\d(?:\.\d+)?))?\s*(?=$|/|\*(?!\*))")


def read_bracketed(text: str, read_plain: Callable[[str], str]) -> str:
    """The ASCII name of a unit, where `read_plain` gives that of a piece with no brackets."""
    text = _FRACTION.sub(lambda found: f"**{float(found[1]) / int(found[2] or 1):.12g}", text)
    powers: list[tuple[str, float]] = []
    position = 0
    for group in _GROUP.finditer(text):
        before = text[position : group.start()].strip()
        powers += units.factors(read_plain("" if before == "1" else before))
        raised = float(group[3] or 1) * (-1 if group[1] == "/" else 1)
        powers += [(name, power * raised) for name, power in units.factors(read_bracketed(group[2], read_plain))]
        position = group.end()
    powers += units.factors(read_plain(text[position:]))
    if position and any(not 1e-3 < abs(power) <= 24 for _, power in powers):
        raise ValueError(f"'{text}' is not a unit that calcsheets knows")
    return units.spell(powers)
