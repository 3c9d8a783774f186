"""A strip of unit width as a beam: its span, its supports and its loads."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from calcsheets.statics.effects import PRESSURE, Effects, LoadKind


class Load(NamedTuple):
    """`size` is a formula for the factored load, and `service` one for the load under which deflection is found."""

    kind: LoadKind
    size: str
    service: str = ""


@dataclass(frozen=True)
class Beam:
    """It is pinned at two `supports`, or fixed at one. Each is named for what it is, the near one first.

    `span` is the name of a step. An overhang has the `back_span` that holds it. A couple is resisted over the span,
    or over a shorter `lever`. The far support may stand an `inset` short of its end. The moment between the supports is
    then still taken as that of the whole span.
    """

    span: str
    supports: tuple[str, ...]
    loads: tuple[Load, ...]
    back_span: str = ""
    lever: str = ""
    inset: str = ""

    @property
    def cantilever(self) -> bool:
        return len(self.supports) == 1

    def effects_of(self, load: Load) -> Effects:
        effects = load.kind.on_a_cantilever if self.cantilever else load.kind.on_a_span
        if effects is None:
            raise ValueError(f"A cantilever cannot carry {load.kind.variable.name}.")
        return effects

    def is_stressed_by(self, load: Load) -> bool:
        effects = self.effects_of(load)
        if self.inset and effects.inset_moment:
            return True
        return any((effects.moment, effects.reverse_moment, effects.shear, effects.outer_shear))

    @property
    def pressure(self) -> Load:
        return next(load for load in self.loads if load.kind is PRESSURE)

    def with_load(self, load: Load) -> "Beam":
        """The beam with this load, in place of any other of its kind."""
        loads = {other.kind: other for other in self.loads} | {load.kind: load}
        return replace(self, loads=tuple(loads.values()))

    def in_service(self) -> "Beam":
        return replace(self, loads=tuple(Load(load.kind, load.service) for load in self.loads if load.service))
