"""Laying out a sheet's wall, with the sizes and laps that the sheet itself gives."""

from functools import partial

from calcsheets.as_built.laying_out import Sizes, lay_out
from calcsheets.as_built.plan import Plan
from calcsheets.core.equation import Equation
from calcsheets.core.units import Measure
from calcsheets.methods.bars import BARS
from calcsheets.methods.tms402 import detailing
from calcsheets.methods.tms402.materials import is_metric_unit
from calcsheets.methods.tms402.participating import WIDEST_SPACING
from calcsheets.model.given import Word, inches
from calcsheets.model.wall import Wall
from calcsheets.sheets.wall.sheet import WallSheet

_NO_ROOM = 0.1  # inches. Bars with no cover fail a check of their own, but still need some length to be drawn.


def module_of(wall: Wall) -> Measure:
    return Measure(200, "mm") if is_metric_unit(wall.section.nominal.value) else Measure(8, "in")


def least_cover(sheet: WallSheet) -> Equation:
    return detailing.least_cover if "t_fs" in sheet.steps else detailing.least_cover_if_solid


def _lap(sheet: WallSheet, size: Word, space: float) -> float:
    diameter = BARS[size.value].diameter
    confinement = Measure(min(max(space, _NO_ROOM), 9 * diameter.to("in")), "in")
    found = sheet.peek(detailing.development, d_b=diameter, gamma_d=detailing.size_factor(diameter), K_d=confinement)
    return found.to("in")


def lay_out_the_wall(sheet: WallSheet, plan: Plan, dowel_it_in_plane: bool = False) -> None:
    wall = sheet.wall
    sizes = Sizes(
        cell=inches(wall.overrides.get("s_cell")) or module_of(wall).to("in"),
        thickness=round(sheet["t_inf"].measure.to("in"), 9),
        lintel_cover=round(sheet.peek(least_cover(sheet)).to("in"), 9),
        connector_spacing=inches(wall.connectors.spacing or wall.overrides.get("s_max")) or WIDEST_SPACING.to("in"),
        lap=partial(_lap, sheet),
    )
    sheet.built = lay_out(plan, sizes, dowel_it_in_plane)
