"""The room that a wall's bars need, and how far they lap."""

from calcsheets.core.equation import Equation
from calcsheets.core.record import Step
from calcsheets.methods.bars import BARS
from calcsheets.methods.tms402 import detailing
from calcsheets.methods.tms402.provisions import BAR_PLACING, DEVELOPMENT
from calcsheets.model.edges import DIRECTIONS
from calcsheets.model.given import inches
from calcsheets.model.wall import IsolatedWall
from calcsheets.sheets.isolated.strip import Reinforced
from calcsheets.sheets.wall.scope import Scope
from calcsheets.sheets.wall.sheet import FACTORS, Suppliers, WallSheet


def _least_cover(sheet: WallSheet) -> None:
    sheet.work(detailing.least_cover if "t_fs" in sheet.steps else detailing.least_cover_if_solid)


COVER: Suppliers = {"c_min": _least_cover}


def bar_room(bars: Reinforced, clear_space: Equation) -> bool:
    """Check the space between bars that stand side by side. False if there is none at all."""
    space = bars.work(detailing.least_clear, clear_space)
    bars.check("bar_fit", "Room for the bars", "s_min", "s_clear", BAR_PLACING, detailing=True)
    return space.value > 0


def lap_length(bars: Scope, confinement: Equation) -> Step:
    factor = detailing.size_factor(bars["d_b"].measure)
    bars.sheet.given(bars.own(detailing.gamma_d), factor, source="table", cite=DEVELOPMENT, table=FACTORS)
    return bars.work(confinement, detailing.development)


def laps(sheet: WallSheet, wall: IsolatedWall) -> None:
    """For each set of bars that a check has counted on."""
    sheet.heading("Placing and laps of bars")
    for direction in DIRECTIONS:
        tag, found = direction[0], wall.steel.bars(direction)
        if not (found and f"d_b_{tag}" in sheet.shared):
            continue
        bars = Reinforced(sheet, wall, direction, tag, f"{direction} bars")
        bars.place = ("laps", direction)
        confinement = detailing.centred_and_spaced if found.spacing else detailing.centred
        if wall.steel.layered == direction:
            bars.check("bar_cover", "Cover", "c_min", "c_bar", BAR_PLACING, detailing=True)
            if not bar_room(bars, detailing.between_layers):
                continue
            confinement = detailing.at_the_faces
        lap = lap_length(bars, confinement)
        sheet.require_of_drawings(f"Lap or develop {BARS[found.size.value].name} {direction} bars {lap.text}.")
        sheet.leave_out("Hooks and anchorage of bars at the ends of a span; epoxy coating, which lengthens laps.")


def warn_off_the_module(sheet: WallSheet) -> None:
    wall = sheet.wall
    spacing, override = wall.steel.spacing("vertical"), wall.overrides.get("s_cell")
    if not spacing or wall.section.unit.value == "solid":
        return
    modules = [inches(override)] if override else [8, 200 / 25.4]
    if all(abs(inches(spacing) / module - round(inches(spacing) / module)) > 0.1 for module in modules):
        sheet.warn(
            f"Bars at {sheet.length(spacing.value)} do not fall in the cells of modular units. Confirm the spacing."
        )
