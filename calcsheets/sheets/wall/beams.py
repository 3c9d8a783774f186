"""How a wall is held and loaded. Its strips, its connectors and its reactions all start from these beams."""

from typing import NamedTuple

from calcsheets.model.edges import ENDS, Direction
from calcsheets.model.given import inches
from calcsheets.model.wall import IsolatedWall, Wall
from calcsheets.statics.actions import actions
from calcsheets.statics.beam import Beam, Load
from calcsheets.statics.effects import END_LOAD, OVERHANG_MOMENT, OVERHANG_SHEAR, PRESSURE

SPANS: dict[Direction, str] = {"vertical": "h_inf", "horizontal": "l_inf"}


class Loading(NamedTuple):
    """Formulas for the pressures on the `wall` and on its `parapet`, and whether the wall's `line_loads` act too."""

    wall: str
    parapet: str
    wall_service: str = ""
    parapet_service: str = ""
    line_loads: bool = True


def _on_the_crest(wall: Wall, loading: Loading) -> tuple[Load, ...]:
    return (Load(END_LOAD, "P_top", "P_top"),) if wall.loads.top_line and loading.line_loads else ()


def _pressure(factored: str, service: str) -> tuple[Load, ...]:
    return (Load(PRESSURE, factored, service),) if factored else ()


def _below_the_top(wall: Wall) -> str:
    """An anchor in the wall's face holds it where the anchor is."""
    anchor = wall.connectors.anchor
    in_face = anchor is not None and anchor.position.value == "face" and not wall.connectors.clip
    return "l_be_a" if anchor and in_face and inches(anchor.edge_distance) < wall.face.top else ""


def parapet_beam(wall: Wall, loading: Loading) -> Beam:
    loads = _pressure(loading.parapet, loading.parapet_service) + _on_the_crest(wall, loading)
    return Beam("h_par", ("top",), loads, back_span="h_inf")


def wall_beam(wall: Wall, direction: Direction, loading: Loading) -> Beam:
    """A strip that runs from one side of the wall to the other."""
    pressure = _pressure(loading.wall, loading.wall_service)
    if direction == "horizontal":
        return Beam(SPANS[direction], ENDS[direction], pressure)
    if wall.has_parapet:
        foot = actions(parapet_beam(wall, loading)).reactions["top"]
        above: tuple[Load, ...] = (Load(OVERHANG_MOMENT, foot.moment), Load(OVERHANG_SHEAR, foot.force))
    else:
        above = _on_the_crest(wall, loading)
    free = isinstance(wall, IsolatedWall) and not (wall.edges.top_held or wall.has_parapet)
    return Beam(SPANS[direction], ("base",) if free else ENDS[direction], pressure + above, inset=_below_the_top(wall))


def short_beam(span: str, factored: str, service: str = "") -> Beam:
    """A strip that spans between other parts of the wall."""
    return Beam(span, ("near", "far"), _pressure(factored, service))
