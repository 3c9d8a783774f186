"""The dowels that hold a wall's base, each taken as an anchor in shear."""

from calcsheets.core.equation import equation_for
from calcsheets.core.formula import substituted
from calcsheets.core.numbers import at_most
from calcsheets.methods import statics
from calcsheets.methods.bars import BARS
from calcsheets.methods.statics import GEOMETRY, STATICS
from calcsheets.methods.tms402 import anchors as a
from calcsheets.methods.tms402 import detailing
from calcsheets.methods.tms402 import non_participating as n
from calcsheets.methods.tms402.provisions import ANCHORS
from calcsheets.model.connectors import Dowels
from calcsheets.model.given import inches
from calcsheets.model.wall import Wall
from calcsheets.sheets.connectors.anchors import reach_along
from calcsheets.sheets.connectors.forces import Forces
from calcsheets.sheets.isolated.laps import lap_length
from calcsheets.sheets.wall.bars import bar_names
from calcsheets.sheets.wall.scope import Scope
from calcsheets.sheets.wall.sheet import CONNECTIONS, WallSheet


def dowels_of(wall: Wall, forces: Forces) -> Dowels | None:
    """Those given; or, where nothing else could hold the base, one to match each vertical bar."""
    bars = wall.steel.vertical
    if not forces.on_the_base:
        return None
    if wall.connectors.dowels or not (wall.connectors.clip or wall.cantilever):
        return wall.connectors.dowels
    return Dowels(bars.size, bars.spacing) if bars and bars.spacing and wall.steel.strength else None


def dowels(sheet: WallSheet, given: Dowels, forces: Forces) -> None:
    sheet.heading("Dowels at the base")
    wall = sheet.wall
    matching = "" if wall.connectors.dowels else "No dowels were given, so there is one to match each vertical bar. "
    sheet.say(f"{matching}Each is taken as an anchor in shear, with no help from friction or from the mortar.")
    dowel = Scope(sheet, "d", "dowel", **bar_names(sheet, given.size))
    spacing = sheet.take(dowel.own(n.s_bar), given.spacing, CONNECTIONS)
    shares = [f"{name} / {count}" if count > 1 else name for name, count in forces.tributaries.strips]
    width = spacing.name
    if shares:
        worst = max(shares, key=lambda share: sheet.peek(equation_for(statics.b_dowel, share, STATICS)).value)
        note = "A jamb or pier has a dowel for each of its bars, and at least one."
        width = sheet.work(equation_for(statics.b_dowel, f"max({width}, {worst})", STATICS, note)).name
    force = dowel.enter(statics.R_u, substituted("load * width", load=forces.line_load("base", "body"), width=width))
    layered = wall.steel.layered == "vertical" and not wall.connectors.dowels
    dowel.derive(a.l_be, "t_inf - c_bar - d_b" if layered else "(t_inf - d_b) / 2", GEOMETRY)
    reach_along(dowel, "s_bar")
    dowel.work(a.shear_area, a.shear_breakout, a.crushing(sheet.edition))
    strength = dowel.derive(a.phi_B_vn, f"min({a.SHEAR_TERMS})", ANCHORS)
    sheet.check("dowel_shear", "Dowel shear", demand=force.name, capacity=strength.name, cite=ANCHORS)
    if wall.cantilever and wall.connectors.dowels:
        _match_the_bars(sheet, given)
    if wall.connectors.dowels or not (layered or "l_d_v" in sheet.steps):
        lap_length(dowel, detailing.centred)
    sheet.shared["dowels"] = spacing.name
    sheet.require_of_drawings(
        f"Dowel the base with {BARS[given.size.value].name} bars at {spacing.text}"
        f"{', and one at each jamb bar' * bool(shares)}, lapped in grout."
    )
    sheet.leave_out("The anchorage of the dowels in the slab or beam below.")


def _match_the_bars(sheet: WallSheet, given: Dowels) -> None:
    bars = sheet.wall.steel.vertical
    if bars and bars.spacing:
        areas = [BARS[size.value].area.to("in**2") for size in (bars.size, given.size)]
        met = at_most(*areas) and at_most(inches(given.spacing), inches(bars.spacing))
        reason = "A cantilever's moment is greatest at its base, so each of its bars needs a dowel as large."
        sheet.require("dowel_size", "Dowels for the moment", met=met, cite=STATICS, reason=reason)
