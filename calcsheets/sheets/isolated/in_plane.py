"""An isolated wall's own earthquake in its plane. Its connectors slide, so its weight and dowels must hold it."""

from calcsheets.as_built.bars import diameter
from calcsheets.as_built.bodies import Body, bodies, pier_stoutness
from calcsheets.core.numbers import at_most
from calcsheets.core.units import Measure
from calcsheets.methods.statics import STATICS
from calcsheets.methods.tms402 import own_earthquake as e
from calcsheets.methods.tms402.provisions import FRICTION
from calcsheets.sheets.connectors.dowels import dowel_strength
from calcsheets.sheets.loads.cases import load_cases
from calcsheets.sheets.wall.bars import bar_names
from calcsheets.sheets.wall.scope import Scope
from calcsheets.sheets.wall.sheet import WallSheet
from calcsheets.sheets.wall.weight import has_more_grout_than_typical, whole_weight


def in_plane(sheet: WallSheet) -> list[Scope]:
    """Gives each piece of the wall, with its checks."""
    if not sheet.wall.loads.has_earthquake:
        sheet.leave_out("An isolated wall's own earthquake in its plane, where no earthquake load is given.")
        return []
    sheet.heading("Earthquake in the plane of the wall")
    sheet.say("The connectors slide, so the wall holds itself against its own seismic force, as a block on its base.")
    sheet.leave_out("In-plane stresses in an isolated wall and its piers, under its own earthquake.")
    pressures = (case.loading.wall for case in load_cases(sheet) if case.name == "seismic")
    names = {"F_p": max(pressures, key=lambda name: sheet[name].value), "w_wall": whole_weight(sheet).name}
    found = sorted(bodies(sheet.built), key=lambda body: (-round(body.area, 3), round(body.outline.top, 3)))
    parts = []
    for number, body in enumerate(found, 1):
        part = Scope(sheet, str(number) if number > 1 else "", f"piece {number}" if len(found) > 1 else "", **names)
        part.place, part.optional = body.outline, ("n_dowels",)
        _hold(part, body)
        parts.append(part)
    return parts


def _hold(part: Scope, body: Body) -> None:
    sheet = part.sheet
    if part.words:
        left, bottom, right, top = (sheet.length(Measure(side, "in")) for side in body.outline)
        sheet.say(
            f"Openings part the wall. {part.words.capitalize()} is from {left} to {right}, and {bottom} to {top} up."
        )
    if not body.foot:
        reason = "An opening cuts the masonry off from the floor, so nothing holds it in its plane."
        part.require("in_plane_sliding", "Sliding in the plane", False, STATICS, reason)
        return
    _forces(part, body)
    _sliding(part, body)
    _overturning(part, body)
    where = f"Base, {part.words}" if part.words else "Base"
    sheet.hand_over(where, "Seismic shear, in plane", part["V_p"])
    sheet.hand_over(where, "Seismic overturning, in plane", part["M_p"])
    _warn_of_piers(part, body)


def _forces(part: Scope, body: Body) -> None:
    sheet, (along, up) = part.sheet, body.centroid
    sheet.measured(part.own(e.A_p), Measure(body.area, "in**2"))
    sheet.measured(part.own(e.y_c), Measure(up, "in"))
    sheet.measured(part.own(e.x_c), Measure(min(along - body.outline.left, body.outline.right - along), "in"))
    if has_more_grout_than_typical(sheet, body.area, body.grout_area):
        sheet.measured(part.own(e.A_pg), Measure(body.grout_area, "in**2"))
        part.work(e.weight_with_more_grout)
    else:
        part.work(e.weight)
    part.work(e.force, e.overturning, e.holding_without_veneer if sheet.wall.section.added_weight else e.holding)


def _sliding(part: Scope, body: Body) -> None:
    sheet = part.sheet
    if body.dowels:
        part.names["phi_B_vn"] = dowel_strength(sheet).name
        sheet.measured(part.own(e.n_dowels), Measure(len(body.dowels)))
    part.work(e.sliding_strength)
    part.check("in_plane_sliding", "Sliding in the plane", "V_p", "phi_V_p", FRICTION)
    by_dowels = len(body.dowels) * part["phi_B_vn"].value if body.dowels else 0
    if not at_most(part["V_p"].value, by_dowels):
        sheet.require_of_drawings(
            "Bed the wall on the slab with no flashing or slip sheet: friction holds it in its plane."
        )


def _farthest_tie(sheet: WallSheet, body: Body) -> float:
    """From a toe to the farthest dowel that laps a bar of the wall's full height; the less of the two ways."""
    built = sheet.built
    ties = [dowel.place for dowel in body.dowels if built.runs_through(dowel.bar) and not dowel.cut_short]
    if not (ties and body.foot and sheet.wall.steel.counts):
        return 0
    return min(max(ties) - body.foot.low, body.foot.high - min(ties))


def _overturning(part: Scope, body: Body) -> None:
    sheet, reason = part.sheet, "No dowel laps a bar of the wall's full height, so only its weight holds it down."
    dowelling, bars, lever = sheet.built.dowelling, sheet.wall.steel.vertical, _farthest_tie(sheet, body)
    by_weight = sheet.peek(e.resisting.applied(N_p=part["N_p"].name, x_c=part["x_c"].name))
    holds = at_most(part["M_p"].value, by_weight.value)
    if holds or not (dowelling and bars and lever):
        part.work(e.resisting)
        reason = "" if holds else reason
    else:
        part.names |= bar_names(sheet, min(dowelling.size, bars.size, key=diameter))
        sheet.measured(part.own(e.d_tie), Measure(lever, "in"))
        tie = part.work(e.tie)
        part.work(e.toe, e.resisting_with_a_tie)
        sheet.require_of_drawings(f"Anchor the end dowels in the floor for {tie.text} each: they hold the wall down.")
        reason = "Its weight alone would not hold it down, so the dowel at its heel is counted."
    part.check("in_plane_overturning", "Overturning in the plane", "M_p", "M_r", STATICS, reason)


def _warn_of_piers(part: Scope, body: Body) -> None:
    """A pier that is fixed at both ends rocks at a shear of its load times its width over its height."""
    sheet, plan = part.sheet, part.sheet.built.plan
    upright = [piece for piece in plan.pieces.values() if piece.bands and piece.panel.direction == "vertical"]
    holds = at_most(part["V_p"].value, part["N_p"].value * min(pier_stoutness(sheet.built, body), 1e6))
    if not holds and not (upright and all(map(plan.groups, upright))):
        sheet.warn(
            "The piers beside the openings have no bars, and their weight alone does not keep them from rocking under "
            "the wall's own earthquake. Their bending in the plane is not checked.",
            "Give jamb_bars.",
        )
