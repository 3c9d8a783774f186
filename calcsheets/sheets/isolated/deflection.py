"""The deflection of a strip under service load, and that of the parapet that it holds."""

from calcsheets.core.formula import substituted
from calcsheets.core.numbers import at_most
from calcsheets.methods import statics
from calcsheets.methods.tms402 import non_participating as n
from calcsheets.methods.tms402 import provisions as clause
from calcsheets.sheets.isolated.loading import governing_loads
from calcsheets.sheets.isolated.strip import Strip
from calcsheets.sheets.wall.beams import parapet_beam
from calcsheets.statics.actions import actions, deflection


def check_deflection(strip: Strip, reinforced: bool) -> None:
    """The standard limits only that of reinforced masonry; a limit that is given holds for any."""
    pressure = strip.beam.pressure
    if not (pressure.service and (reinforced or strip.wall.deflection_limit)):
        return
    if pressure.service != "q_ser":
        own = strip.enter(statics.strip_service_pressure, pressure.service)
        strip.carry(strip.beam.with_load(pressure._replace(service=own.name)))
    moment = actions(strip.beam.in_service()).moment
    if "psi" in strip.names:
        strip.enter(n.M_s, strip.bound("psi * M", M=moment), clause.MAGNIFIER)
    else:
        strip.enter(n.M_s, moment)
    if reinforced:
        strip.work(n.cracking_moment)
    _limit(strip, reinforced)
    if strip.holds_the_parapet:
        _parapet(strip, reinforced)


def _parapet(main: Strip, reinforced: bool) -> None:
    tag, words = "_".join(filter(None, ("parapet", main.tag))), ", ".join(filter(None, ("parapet", main.words)))
    tip = Strip(main.sheet, main.wall, "vertical", tag, words)
    tip.names, tip.role, tip.mark, tip.place = dict(main.names), main.role, main.mark, ("parapet", main.place)
    tip.carry(parapet_beam(main.wall, governing_loads(main.sheet, main.wall)))
    moment = actions(tip.beam.in_service()).moment
    tip.enter(n.M_s, substituted("share * M", share=main.share, M=moment) if main.share else moment)
    main.sheet.leave_out("The tilt of a parapet as the span below it deflects, which does not bend it.")
    _limit(tip, reinforced)
    main.checks["deflection_parapet"] = tip.checks["deflection"]


def bent(strip: Strip, moment: str, cracked: bool) -> str:
    """A formula for the deflection under one of the strip's moments: uncracked up to `M_cr`, and cracked beyond."""
    if not cracked:
        return deflection(strip.beam, strip.names[moment], "E_m", "I_n")
    before = deflection(strip.beam, strip.names["M_cr"], "E_m", "I_n")
    return f"{before} + {deflection(strip.beam, strip.bound(f'{moment} - M_cr'), 'E_m', strip.names['I_cr'])}"


def _limit(strip: Strip, reinforced: bool) -> None:
    cracked = reinforced and not at_most(strip["M_s"].value, strip["M_cr"].value)
    note = "`M_s` > `M_cr`: the section is cracked." if cracked else "The section is uncracked."
    strip.enter(n.delta_s, bent(strip, "M_s", cracked), clause.CRACKED_SECTION, note)
    of_the_standard = n.stricter_limit if strip.wall.deflection_limit else n.deflection_limit
    limit = of_the_standard if reinforced else n.given_limit
    strip.work(limit)
    strip.check("deflection", "Deflection", "delta_s", "delta_max", limit.cite)
