"""The factored moment and shear of a strip."""

from calcsheets.core.equation import Equation
from calcsheets.core.formula import substituted
from calcsheets.methods import statics
from calcsheets.methods.tms402 import non_participating as n
from calcsheets.methods.tms402 import provisions as clause
from calcsheets.sheets.isolated.strip import Strip
from calcsheets.statics.actions import actions


def factored_moment(strip: Strip, buckling: Equation) -> bool:
    """Work the moment, magnified if there is axial load. False if the strip buckles, and has none."""
    moment = actions(strip.beam).moment
    if not strip.has_axial:
        note = "The worse of loading the span or the parapet." if strip.holds_the_parapet else ""
        strip.enter(statics.M_u, moment, note=note)
        return True
    strip.work(buckling)
    if strip["P_u"].value < 0.999 * strip["P_e"].value:
        strip.enter(statics.M_u, substituted("psi * M", psi=strip.work(n.magnifier).name, M=moment), clause.MAGNIFIER)
        return True
    reason = "The axial load reaches the buckling load, so the strip can carry no moment."
    return strip.require("flexure", "Flexure", False, clause.MAGNIFIER, reason).passed


def factored_shear(strip: Strip) -> None:
    strip.enter(statics.V_u, actions(strip.beam).shear, note="Both are loaded." if strip.holds_the_parapet else "")
