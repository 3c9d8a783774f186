"""A wall's record, as the drawings read it."""

from dataclasses import replace
from functools import cached_property
from typing import Any

from calcsheets.core.construction import Fixings, Placed
from calcsheets.core.record import SheetRecord, verbatim
from calcsheets.core.units import Measure, System


class Wall:
    def __init__(self, number: str, sheet: SheetRecord, system: System) -> None:
        self.number, self.sheet, self.system = number, sheet, system
        self.mark, self.built = verbatim(sheet.id), dict(sheet.built)
        self.verdict = "PASS" if sheet.passed else "FAILS"

    @cached_property
    def figures(self) -> dict[str, dict[str, Any]]:
        return {block.figure: dict(block.data) for block in self.sheet.body if block.kind == "figure"}

    @property
    def data(self) -> dict[str, Any]:
        """Of the elevation."""
        return self.figures["elevation"]

    @property
    def flagged_mark(self) -> str:
        return self.mark if self.sheet.passed else f"{self.mark} (FAILS)"

    @property
    def fixings(self) -> Fixings:
        return self.sheet.fixings or Fixings()

    @cached_property
    def inch(self) -> float:
        return Measure(1, "in").to(self.sheet["h_inf"].unit)

    def placed(self, kind: str, mark: str | None = None) -> list[Placed]:
        """In the sheet's unit of length."""

        def scaled(part: Placed) -> Placed:
            (left, right), (bottom, top), inch = part.x, part.y, self.inch
            depths = tuple(depth * inch for depth in part.depths)
            return replace(part, x=(left * inch, right * inch), y=(bottom * inch, top * inch), depths=depths)

        return [scaled(part) for part in self.sheet.placed if part.kind == kind and mark in (None, part.mark)]

    def size(self, name: str) -> float:
        """A step's value, or nil if the sheet has no such step."""
        return self.sheet[name].value if name in self.sheet.named else 0.0

    def is_held_at(self, *edges: str) -> bool:
        return any(edge in edges and role in ("spaced", "strip") for role, edge, *_ in self.data["connectors"])
