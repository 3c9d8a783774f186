"""Flexure and shear of an unreinforced strip."""

from dataclasses import replace
from functools import cache

from calcsheets.core.equation import Equation
from calcsheets.core.units import LINE_LOAD
from calcsheets.methods.tms402 import non_participating as n
from calcsheets.methods.tms402 import participating as p
from calcsheets.methods.tms402 import provisions as clause
from calcsheets.methods.tms402.second_order import unreinforced_buckling
from calcsheets.sheets.isolated.deflection import check_deflection
from calcsheets.sheets.isolated.loading import factored_shear
from calcsheets.sheets.isolated.second_order import BUCKLES, magnified_moment, weigh
from calcsheets.sheets.isolated.section import has_continuous_grout
from calcsheets.sheets.isolated.strip import Strip

_NO_TENSION = (
    "Stack bond has no tensile strength along its courses, and joint wires are not counted. "
    "It needs bond beams, or bars close enough for it not to span."
)


def unreinforced(strip: Strip) -> None:
    weigh(strip)
    _flexure(strip, stable=magnified_moment(strip, unreinforced_buckling))
    check_deflection(strip, reinforced=False)
    _shear(strip)


def may_have_no_grout(strip: Strip) -> None:
    """A narrow strip takes no credit for the grouted cells of the wall."""
    if strip.direction == "vertical" and strip.sheet["f_r_normal"].source == "worked":
        strip.names["f_r"] = "f_r_hollow"
        strip.sheet.say("The strip may hold no grouted cell, so it takes the modulus of rupture of ungrouted masonry.")


def _flexure(strip: Strip, stable: bool) -> None:
    if strip.direction == "horizontal" and has_continuous_grout(strip.sheet.wall.section):
        strip.names["S_n"] = "S_g"
    strip.work(n.tension_with_axial if strip.has_axial else n.tension, n.design_tension)
    if stable:
        reason = "" if strip["phi_f_r"].value else _NO_TENSION
        strip.check("flexure", "Flexural tension", "f_t", "phi_f_r", clause.UNREINFORCED, reason)
    else:
        strip.require("flexure", "Flexure", False, clause.MAGNIFIER, BUCKLES)
    # In pure bending the two faces are stressed alike.
    stress = strip.work(n.compression_with_axial).name if "P_m" in strip.names else strip["f_t"].name
    strip.check("compression", "Flexural compression", stress, "phi_f_c", clause.UNREINFORCED)


@cache
def _per_length(equation: Equation) -> Equation:
    return replace(equation, result=replace(equation.result, kind=LINE_LOAD)).without("N_v")


def _shear(strip: Strip) -> None:
    sheet, section = strip.sheet, strip.sheet.wall.section
    case = p.bed_joint_case(section.bond.value, section.fully_grouted, section.open_end)
    factored_shear(strip)
    # There is no weight above the top support to help, so every strip has the same strength.
    # One with an axial load still has lines of its own, since programs know their names.
    if (shared := sheet.shared.get("unreinforced shear")) and not strip.has_axial:
        strip.names["phi_V_n"] = shared
    else:
        strip.work(*map(_per_length, (p.diagonal_tension, p.shear_ceiling, case)))
        strip.choose(_per_length(p.masonry_shear))
        sheet.shared["unreinforced shear"] = strip.work(n.design_shear).name
    reason = p.NO_SHEAR_CASE if case is p.stack_ungrouted else ""
    strip.check("shear", "Shear", "V_u", "phi_V_n", clause.BED_JOINT, reason)
