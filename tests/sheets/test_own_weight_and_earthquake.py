"""A wall under its own weight and earthquake, and what holds it, by hand in pounds and inches."""

import io
import math
import re

import ezdxf
import pytest
from by_hand import CANTILEVER, FM, FY, Strip, dowel_strength, lap, modulus, rupture, velocity_pressure, weight
from placement import placed
from pytest import approx
from random_walls import PARTITION, REINFORCED, as_openings
from support import design, project_text, record_of, toml_table, value

from calcsheets.core.equation import Variable
from calcsheets.core.sheet import Sheet
from calcsheets.core.units import Measure
from calcsheets.methods.tms402 import non_participating
from calcsheets.report.drawings import drawings
from calcsheets.report.package import Package

CODE = "TMS 402-16"
STRIP = Strip(0.2 * 12 / 32, rupture(8 / 32))  # that of REINFORCED
PSF = weight(8 / 32)
CLIP = {"clip": "L4x4x1/4", "clip_length": "12 in", "clip_weld": "3/16 in", "clip_fy": "36 ksi"}
FREE_TOP = {"span": "cantilever", "top_gap": None}
DOWELS = {"dowel_bar": "#4", "dowel_spacing": "32 in", "fy": "60 ksi"}
QUAKE = {"SDS": 1.0, "seismic_category": "D", "risk_category": "II", "roof_height": "40 ft"}
WIND = {"wind_speed": "115 mph", "exposure": "C", "enclosure": "enclosed", "roof_height": "40 ft", "roof_slope": 0}


def wall(keys):
    return design(keys, code=CODE)


def on_site(keys, site):
    text = project_text(keys | {"factored_pressure": None}, extra=toml_table("[site]", site), code=CODE)
    return record_of(text).sheet("W")


def shaken(coefficient):
    """With no site SDS is the coefficient over 0.3, so the weight that holds is `holding(coefficient)` of it."""
    return {"seismic_coefficient": coefficient, "seismic_category": "B"}


def holding(coefficient):
    return 0.9 - 0.2 * coefficient / 0.3


def names(sheet):
    return [check.name for check in sheet.checks]


def warned(sheet, words):
    return any(words in warning for warning in sheet.warnings)


def test_the_weight_adds_to_the_moment_of_a_cracked_span():
    sheet = wall(REINFORCED | {"height": "20 ft", "factored_pressure": "20 psf"})
    M_1 = 20 / 12 * 240**2 / 8
    bent = STRIP.bend(M_1, 1.2 * PSF * 10, 240)
    assert STRIP.cracking_moment < M_1 < bent.moment / 1.05
    assert value(sheet, "delta_u", "in") == approx(bent.deflection)
    assert sheet.check("flexure").ratio == approx(bent.moment / STRIP.strength)
    assert value(sheet, "delta_s", "in") == approx(STRIP.bend(M_1, PSF * 10, 240).deflection)


def test_the_weight_adds_to_the_moment_of_a_cracked_cantilever():
    sheet = wall(REINFORCED | FREE_TOP | {"factored_pressure": "20 psf"})
    M_1 = 20 / 12 * 120**2 / 2
    bent = STRIP.bend(M_1, 1.2 * PSF * 10, 120, CANTILEVER)
    assert STRIP.cracking_moment < M_1 < bent.moment / 1.01
    assert value(sheet, "M_base", "lbf*in/ft") == approx(bent.moment)
    assert sheet.check("flexure").ratio == approx(bent.moment / STRIP.strength)


def test_a_cracked_jamb_carries_the_weight_of_its_share_of_the_wall():
    door = {"openings": as_openings([(56, 0, 48, 88)]), "jamb_bars": 2, "wall_weight": "60 psf"}
    sheet = wall(REINFORCED | door | {"height": "16 ft", "factored_pressure": "20 psf"})
    jamb, share = Strip(2 * 0.2 / 2, rupture(8 / 32)), (24 + 32 / 2 + 48 / 2) / 24
    M_1 = share * 20 / 12 * 192**2 / 8
    bent = jamb.bend(M_1, share * 1.2 * 60 * 8, 192)
    assert jamb.cracking_moment < M_1 < bent.moment / 1.05
    assert sheet.check("flexure_jamb").ratio == approx(bent.moment / jamb.strength)


def test_the_weight_helps_only_a_strip_that_fails_without_it():
    passing, helped = (wall(REINFORCED | {"factored_pressure": f"{psf} psf"}) for psf in (95, 100))
    assert value(passing, "phi_M_n", "lbf*in/ft") == approx(STRIP.strength)
    assert STRIP.strength < 100 / 12 * 120**2 / 8 < value(helped, "phi_M_n", "lbf*in/ft")
    assert helped.check("flexure").passed


def test_a_reinforced_strip_that_buckles_fails_and_is_not_refused():
    sheet = wall(REINFORCED | {"height": "50 ft"})
    heavy = 1.2 * PSF * 25
    assert STRIP.under(heavy).bend(10 / 12 * 600**2 / 8, heavy, 600) is None
    assert (sheet.check("flexure").passed, sheet.check("flexure").ratio) == (False, None)


def test_an_unreinforced_strip_that_buckles_fails_and_is_not_refused():
    sheet = wall(PARTITION | FREE_TOP | {"height": "50 ft"})
    assert 1.2 * weight() * 50 > 30 * FM * (70 * (modulus() * 7.625 / 2 / 30) ** 0.5 / (2 * 600)) ** 2
    assert (sheet.check("flexure").passed, sheet.check("flexure").ratio) == (False, None)


@pytest.mark.parametrize(("plf", "published", "within"), [(761, 62.3, 0.05), (1843, 65.35, 0.005)])
def test_the_strengths_published_in_fema_p_751(plf, published, within):
    sheet = Sheet("P-751", edition=CODE)
    section = {"A_s": (0.30, "in**2/ft"), "b": (12, "in/ft"), "d_s": (3.81, "in")}
    rest = {"f_m": (2000, "psi"), "f_y": (60000, "psi"), "P_u": (plf, "lbf/ft"), "P_h": (plf, "lbf/ft")}
    for name, given in (section | rest).items():
        sheet.given(Variable(name, name, ""), Measure(*given), source="solver")
    sheet.work(non_participating.stress_block)
    assert sheet.work(non_participating.nominal_moment).measure.to("kip*in/ft") == approx(published, abs=within)


def test_without_dowels_only_its_weight_holds_a_wall_in_its_plane():
    sheet = wall(PARTITION | shaken(0.3))
    assert sheet.check("in_plane_sliding").ratio == approx(0.3 / (0.8 * 0.7 * holding(0.3)))
    assert sheet.check("in_plane_overturning").ratio == approx(0.3 * 60 / (holding(0.3) * 80))


def test_veneer_adds_force_in_the_plane_and_holds_nothing():
    sheet = wall(PARTITION | shaken(0.3) | {"added_weight": "40 psf"})
    assert value(sheet, "V_p", "lbf") == approx(0.3 * (weight() + 40) * 10 * 160 / 12)
    assert value(sheet, "N_p", "lbf") <= holding(0.3) * weight() * 10 * 160 / 12


def test_a_wall_with_no_earthquake_has_no_checks_in_its_plane():
    assert not [name for name in names(wall(PARTITION)) if name.startswith("in_plane")]


def test_dowels_that_lap_bars_resist_sliding_and_overturning():
    sheet = wall(REINFORCED | shaken(0.9) | {"length": "72 in"})
    assert [sum(dowel.x) / 2 for dowel in placed(sheet, "dowel")] == [4, 36, 68]
    W = weight(3 / 9) * 6 * 10
    N, T = holding(0.9) * W, 0.2 * FY
    toe = (T + N) / (0.8 * FM * 2.5)
    assert sheet.check("in_plane_sliding").ratio == approx(0.9 * W / (0.8 * 0.7 * N + 3 * dowel_strength()))
    resisting = N * (36 - toe / 2) + 0.9 * T * (68 - toe / 2)
    assert sheet.check("in_plane_overturning").ratio == approx(0.9 * W * 60 / resisting)


def test_dowels_that_lap_no_bar_resist_sliding_alone():
    sheet = wall(PARTITION | DOWELS | shaken(0.9) | {"length": "72 in", "grout": "32 in"})
    W = weight(3 / 9) * 6 * 10
    sliding = 0.9 * W / (0.8 * 0.7 * holding(0.9) * W + 3 * dowel_strength())
    assert sheet.check("in_plane_sliding").ratio == approx(sliding)
    assert sheet.check("in_plane_overturning").ratio == approx(0.9 * 60 / (holding(0.9) * 36))


def test_each_piece_of_a_parted_wall_is_a_block_of_its_own():
    sheet = wall(PARTITION | shaken(0.3) | {"openings": as_openings([(40, 0, 40, 120)])})
    found = sorted(check.ratio for check in sheet.checks if check.kind == "in_plane_overturning")
    assert found == approx([0.3 * 60 / (holding(0.3) * length / 2) for length in (80, 40)])
    assert not sheet.passed


@pytest.mark.parametrize(("coefficient", "needed"), [(0.36, False), (0.37, True)])
def test_a_wall_with_bars_gets_dowels_only_when_it_needs_them(coefficient, needed):
    sheet = wall(REINFORCED | shaken(coefficient))
    assert (coefficient > 0.8 * 0.7 * holding(coefficient)) is needed
    assert [dowel.x for dowel in placed(sheet, "dowel")] == [bar.x for bar in placed(sheet, "bar") if needed]
    assert sheet.check("in_plane_sliding").passed


ANCHORED = REINFORCED | {"wall_weight": "60 psf", "connector_capacity": "2000 lb"}
CARRIED = 60 * 5 * 4  # the weight on one connector


@pytest.mark.parametrize(
    ("site", "keys", "share"),
    [
        ({}, {}, 2 * 0.48),
        ({"loads_code": "ASCE 7-10"}, {}, 2.5 * 0.48),
        ({}, {"connector_ductile": True}, 0.48),
        ({}, {"connector_ductile": False}, 2 * 0.48),
        ({}, {"location": "exterior"}, 2 * 1.5),
        ({}, {"location": "exterior", "connector_ductile": True}, 1.5),
    ],
)
def test_overstrength_with_a_site(site, keys, share):
    """F_p is 0.4 × 3 / 2.5 of the weight on the wall, and 0.4 × 3 × 1.25 on an exterior wall's fasteners."""
    sheet = on_site(ANCHORED | {"location": "interior"} | keys, QUAKE | site)
    assert sheet.check("connector_force").ratio == approx(share * CARRIED / 2000)


@pytest.mark.parametrize(
    ("code", "keys", "overstrength"), [(CODE, {}, 2), ("TMS 402-13", {}, 2.5), (CODE, {"connector_ductile": True}, 1)]
)
def test_overstrength_with_a_seismic_coefficient_alone(code, keys, overstrength):
    sheet = design(ANCHORED | shaken(0.3) | keys, code=code)
    assert sheet.check("connector_force").ratio == approx(overstrength * 0.3 * CARRIED / 2000)


def test_a_clip_takes_no_overstrength():
    sheet = wall(REINFORCED | CLIP | shaken(0.3) | {"wall_weight": "60 psf"})
    assert sheet.check("clip_shear").ratio == approx(0.3 * CARRIED / (0.6 * 36000 * 12 * 0.25))


WALL_WIND = velocity_pressure(40) * (0.9 * 1.4 + 0.18)


@pytest.mark.parametrize(
    ("parapet", "psf", "warns"),
    [(True, velocity_pressure(20) * (0.9 + 3.2), False), (False, WALL_WIND, False), (None, WALL_WIND, True)],
)
def test_a_cantilever_takes_a_parapets_wind_if_it_is_said_to_be_one(parapet, psf, warns):
    keys = {"height": "40 in", "location": "exterior", "top_elevation": "20 ft", "parapet": parapet}
    sheet = on_site(REINFORCED | FREE_TOP | keys, WIND)
    assert value(sheet, "q_u", "psf") == approx(psf)
    assert warned(sheet, "parapet") is warns


def test_parapet_on_a_wall_that_is_no_cantilever_fails():
    sheet = on_site(REINFORCED | {"height": "64 in", "location": "exterior", "parapet": True}, WIND)
    assert value(sheet, "q_u", "psf") == approx(WALL_WIND)
    assert [check.name for check in sheet.checks if not check.passed] == ["key_parapet"]


EDGE_MOMENT = 10 * 5 / 12 * 48**2 / 8  # the wall's reaction, between connectors 48 in apart
STACKED = REINFORCED | {"bond": "stack", "vertical_bar_spacing": "16 in", "grout": "16 in"}


def test_running_bond_spans_between_connectors_on_three_thicknesses():
    sheet = wall(PARTITION)
    assert sheet.check("flexure_bt").ratio == approx(EDGE_MOMENT / (2 * modulus()) / (0.6 * 167))
    assert sheet.check("shear_bt").ratio == approx(10 * 5 * 2 / (0.8 * 56 * 2 * 30))


def test_stack_bond_cannot_span_between_connectors():
    check = wall(STACKED).check("flexure_bt")
    assert (check.passed, check.ratio) == (False, None)


def test_stack_bond_with_a_connector_at_each_bar_need_not_span():
    sheet = wall(STACKED | {"connector_spacing": "16 in"})
    assert sheet.passed and "flexure_bt" not in names(sheet)


def test_stack_bond_spans_between_connectors_on_a_bond_beam():
    sheet = wall(STACKED | {"horizontal_bar": "#4", "horizontal_bar_spacing": "48 in"})
    assert sheet.passed
    assert sheet.check("flexure_bt").ratio == approx(EDGE_MOMENT / Strip(0.2, 0, b=16).strength)


def test_a_cantilever_with_bars_at_each_face_is_checked_again_on_centered_dowels():
    layers = {"nominal_thickness": "12 in", "bar_layers": 2, "bar_cover": "2 in", "wall_weight": "80 psf"}
    sheet = wall(REINFORCED | FREE_TOP | DOWELS | layers | {"factored_pressure": "45 psf"})
    centered = Strip(0.2 * 12 / 32, rupture(8 / 32), 11.625)
    assert {dowel.depths for dowel in placed(sheet, "dowel")} == {(11.625 / 2,)}
    assert value(sheet, "phi_M_n", "lbf*in/ft") == approx(0.9 * 0.075 * FY * (11.625 - 2.25 - centered.block / 2))
    assert sheet.check("flexure").passed
    assert centered.under(0.9 * 80 * 10).strength < 45 / 12 * 120**2 / 2
    assert not sheet.check("flexure_dowels").passed


def test_centered_dowels_have_the_strength_of_centered_bars():
    layers = {"nominal_thickness": "12 in", "bar_layers": 2, "bar_cover": "2 in", "wall_weight": "80 psf"}
    sheet = wall(REINFORCED | FREE_TOP | DOWELS | layers | {"factored_pressure": "30 psf"})
    centered = Strip(0.2 * 12 / 32, rupture(8 / 32), 11.625)
    bent = centered.bend(30 / 12 * 120**2 / 2, 1.2 * 80 * 10, 120, CANTILEVER)
    assert sheet.check("flexure_dowels").ratio == approx(bent.moment / centered.strength)


@pytest.mark.parametrize(("pier", "fits"), [(8, False), (16, True)])
def test_a_clip_must_not_run_off_a_narrow_pier(pier, fits):
    sheet = wall(PARTITION | CLIP | {"openings": as_openings([(40, 0, 32, 120), (72 + pier, 0, 32, 120)])})
    reasons = [check.reason for check in sheet.checks if check.name == "clip_fit" and not check.passed]
    assert ["runs off the masonry" in reason for reason in reasons] == ([] if fits else [True])


@pytest.mark.parametrize(("length", "fits"), [(24, False), (8, True)])
def test_clips_at_neighboring_piers_must_not_overlap(length, fits):
    slots = as_openings([(left, 40, 8, 40) for left in (56, 72, 88)])  # piers 16 in apart
    sheet = wall(PARTITION | CLIP | {"clip_length": f"{length} in", "openings": slots})
    reasons = [check.reason for check in sheet.checks if check.name == "clip_fit" and not check.passed]
    assert ["overlap" in reason for reason in reasons] == ([] if fits else [True])


@pytest.mark.parametrize(("keys", "passed"), [(DOWELS, False), (DOWELS | {"grout": "full"}, True), (CLIP, True)])
def test_solid_units_take_a_clip_but_no_dowel_unless_fully_grouted(keys, passed):
    sheet = wall(PARTITION | {"unit": "solid"} | keys)
    assert [check.name for check in sheet.checks if not check.passed] == ([] if passed else ["grout"])


@pytest.mark.parametrize(("feet", "plf"), [(4, 10 * 10 / 2), (12, 10 * 12**2 / 2 / 10)], ids=["low", "tall"])
def test_the_base_connector_takes_a_tall_parapets_moment_over_the_height(feet, plf):
    sheet = wall(REINFORCED | {"parapet_height": f"{feet} ft", "top_gap": None})
    assert value(sheet, "R_u_base", "lbf") == approx(4 * plf)


@pytest.mark.parametrize("push", [0, 50])
def test_the_connector_beside_a_door_at_a_column_takes_its_share_of_the_parapet(push):
    keys = {"parapet_height": "3 ft", "top_gap": None, "top_line_load": f"{push} plf", "connector_capacity": "2 kip"}
    sheet = wall(REINFORCED | keys | {"jamb_bars": 1, "openings": as_openings([(0, 0, 48, 88)])})
    assert sheet.check("connector_force_edge").ratio == approx((10 * (10 + 3) + push) * 4 / 2 / 2000)


def test_the_dowel_detail_keeps_its_lap_beside_that_of_a_lintel():
    lintel = {"lintel_depth": "16 in", "lintel_bar": "#6", "lintel_bars": 1, "jamb_bars": 1}
    record = record_of(project_text(REINFORCED | CLIP | lintel | {"openings": as_openings([(56, 0, 48, 88)])}))
    assert (math.ceil(lap(0.5, (7.625 - 0.5) / 2)), math.ceil(lap(0.75, 3 - 0.75 / 2, 1.3))) == (13, 49)
    assert "49 in lintel" in dict(record.sheet("W").built)["Laps"]
    space = ezdxf.read(io.StringIO(drawings(Package(record), "dxf").decode())).modelspace()
    notes = [text.plain_text() for text in space.query("MTEXT")]
    assert [note for note in notes if re.fullmatch(r"Lap \d+ in", note)] == ["Lap 13 in"]
