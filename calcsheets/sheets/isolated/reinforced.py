"""Flexure, steel limits, shear and deflection of a reinforced strip."""

from calcsheets.methods.tms402 import non_participating as n
from calcsheets.methods.tms402 import provisions as clause
from calcsheets.sheets.isolated.actions import factored_moment, factored_shear
from calcsheets.sheets.isolated.deflection import check_deflection
from calcsheets.sheets.isolated.flexure import Balance, balance, design_moment, phi_by_strain
from calcsheets.sheets.isolated.strip import Reinforced, Strip
from calcsheets.sheets.wall.sheet import Subject


def reinforced(strip: Strip) -> None:
    """A strip that names `n_bars` has them grouped in its width; any other has the wall's spaced bars."""
    sheet, section = strip.sheet, strip.wall.section
    sheet.assume("Bars stand in grouted cells or bond beams, run the whole span, and are centred unless stated.")
    if "n_bars" in strip.names:
        strip.work(n.grouped_steel, n.grouped_width[section.bond.value])
        web = n.cell_web if strip.direction == "vertical" else n.course_web
    else:
        strip.work(n.spaced_steel, n.effective_width[section.bond.value], n.spaced_width)
        web = n.spaced_web
    if not section.solid:
        strip.work(web)
    found = balance(strip, hollow=not section.solid)
    strip.work(n.flanged_inertia if found.flanged else n.cracked_inertia)
    _steel_limits(strip, found)
    if factored_moment(strip, n.cracked_buckling):
        _flexure(strip, found)
        check_deflection(strip, reinforced=True)
        if strip["M_n"].value < strip["M_cr"].value:
            sheet.note("The bars give less strength than the uncracked section, so overload would give little warning.")
    factored_shear(strip)
    strip.work(n.solid_shear_area if section.solid else n.hollow_shear_area, n.reinforced_shear, n.design_shear)
    strip.check("shear", "Shear", "V_u", "phi_V_n", clause.REINFORCED_SHEAR)


def _steel_limits(strip: Strip, found: Balance) -> None:
    titles, cite = ("steel_strain", "Steel strain"), clause.STEEL_STRAIN
    if not phi_by_strain(strip):
        strip.check(*titles, "epsilon_min", "epsilon_t", cite, "The steel must yield well before the masonry crushes.")
    elif found.yields:
        strip.check(*titles, "epsilon_y", "epsilon_t", cite, "The steel yields.", detailing=True)
    else:
        strip.require(*titles, True, cite, "The steel does not yield. This edition allows that, with a lower `φ`.")
    bar_size(strip)


def bar_size(strip: Reinforced) -> None:
    """Checked once for each size."""
    diameter = strip["d_b"].name
    if diameter not in strip.sheet.shared:
        made = strip.check("bar_size", "Bar size", "d_b", "d_b_max", clause.BAR_SIZE, detailing=True)
        strip.sheet.shared[diameter] = made.name
        strip.sheet.subjects[made.name] = Subject("bar_size", strip.role, diameter)


def _flexure(strip: Strip, found: Balance) -> None:
    titles = ("stress_block", "Stress block")
    if found.flanged:
        strip.require(
            *titles, True, clause.T_SECTION, "It goes beyond the face shell, so the section is worked as a T."
        )
    elif not strip.wall.section.solid:
        reason = "It stays within the face shell, so the section acts as a rectangle."
        strip.check(*titles, "a", "t_fs", clause.REINFORCED, reason, detailing=True)
    design_moment(strip, found)
    strip.check("flexure", "Flexure", "M_u", "phi_M_n", clause.REINFORCED)
