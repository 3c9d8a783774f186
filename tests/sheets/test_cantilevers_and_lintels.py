"""Cantilevers, parapets, lintels and reinforced sections, against statics worked here in pounds and inches."""

import by_hand
import pytest
from pytest import approx
from random_walls import REINFORCED
from support import design, value

T, FM, FY, EM, BAR = 7.625, 2000, 60000, 900 * 2000, 0.31
EI = EM * (T**3 - (T - 2.5) ** 3)  # a foot of face shells, uncracked
W = 30 / 12  # on each inch of a foot-wide strip
WALL = REINFORCED | {
    "height": "144 in",
    "length": "288 in",
    "vertical_bar": "No. 5",
    "factored_pressure": None,
    "wind_pressure": "30 psf",
    "wall_weight": "60 psf",
}
CANTILEVER = {"span": "cantilever", "height": "48 in", "top_gap": None}
LINTEL = {"jamb_bars": 2, "head_bars": 1, "lintel_depth": "16 in", "lintel_bar": "No. 5", "lintel_bars": 1}
SPAN, DEPTH = 72 + 8, 15.625
SELF_WEIGHT = 140 / 1728 * T * DEPTH
STRIP = by_hand.Strip(BAR * 12 / 32, by_hand.rupture(8 / 32))


def wall(**keys):
    return design(WALL | keys, code="TMS 402-16")


def door(left=96, width=72, **keys):
    opening = {"left": f"{left} in", "sill": "0 in", "width": f"{width} in", "height": "84 in"}
    return wall(**LINTEL | keys, openings=[opening])


def strength(area, width, d):
    return 0.9 * area * FY * (d - area * FY / (0.8 * FM * width) / 2)


def assert_just_above(found, exact, margin):
    """For a value that may be simplified, but only to the safe side."""
    assert exact * (1 - 1e-9) <= found <= exact * (1 + margin)


@pytest.mark.parametrize(
    ("push", "shape"), [(0, by_hand.CANTILEVER), (100, by_hand.GUARD)], ids=["cantilever", "guard"]
)
def test_a_cantilever_is_fixed_at_its_base(push, shape):
    sheet = wall(**CANTILEVER, top_line_load=f"{push} plf")
    bent = STRIP.bend(W * 48**2 / 2 + push * 48, 1.2 * 60 * 4, 48, shape)
    for moment, shear in (("M_u", "V_u"), ("M_base", "V_base")):
        assert value(sheet, moment, "lbf*in/ft") == approx(bent.moment)
        assert value(sheet, shear, "lbf/ft") == approx(W * 48 + push)
    assert_just_above(value(sheet, "delta_s", "in"), (0.6 * W * 48**4 / 8 + push * 48**3 / 3) / EI, 0.34)
    assert value(sheet, "delta_max", "in") == approx(0.007 * 48)
    assert not [check for check in sheet.checks if check.name.startswith("connector")]


@pytest.mark.parametrize(("tip", "push"), [(36, 100), (84, 0)], ids=["span governs", "overhang governs"])
def test_a_parapet_overhangs_the_top_support(tip, push):
    sheet = wall(parapet_height=f"{tip} in", top_line_load=f"{push} plf", top_gap=None, connector_spacing="24 in")
    root = W * tip**2 / 2 + push * tip
    assert value(sheet, "M_1", "lbf*in/ft") == approx(max(W * 144**2 / 8, root))
    assert value(sheet, "V_u", "lbf/ft") == approx(max(W * 144 / 2 + root / 144, W * tip + push))
    about_base = W * (144 + tip) ** 2 / 2 + push * (144 + tip)
    assert value(sheet, "R_u", "lbf") == approx(2 * about_base / 144)
    sway = (0.6 * W * tip**3 * (4 * 144 + 3 * tip) / 24 + push * tip**2 * (144 + tip) / 3) / EI
    assert_just_above(value(sheet, "delta_s_parapet", "in"), sway, 0.15)


def test_a_push_on_a_held_top_goes_straight_to_the_connectors():
    sheet = wall(top_line_load="100 plf", connector_spacing="24 in")
    assert value(sheet, "M_1", "lbf*in/ft") == approx(W * 144**2 / 8)
    assert value(sheet, "R_u", "lbf") == approx(2 * (W * 144 / 2 + 100))


@pytest.mark.parametrize(
    ("keys", "above", "psf"),
    [
        ({"height": "120 in"}, 36, 60),
        ({"bond": "stack", "height": "192 in"}, 108, 60),
        ({"left": 24, "height": "192 in"}, 108, 60),
        ({"height": "120 in", "added_weight": "40 psf"}, 36, 100),
        ({"left": 24, "parapet_height": "36 in", "top_gap": None}, 96, 60),
    ],
    ids=["low wall", "stack bond", "near the end", "veneer", "parapet"],
)
def test_without_arching_a_lintel_carries_all_the_wall_above(keys, above, psf):
    sheet = door(**keys)
    load, d = 1.4 * (psf / 144 * above + SELF_WEIGHT), DEPTH - 3
    assert sheet.check("flexure_lintel").ratio == approx(load * SPAN**2 / 8 / strength(BAR, T, d))
    assert sheet.check("shear_lintel").ratio == approx(load * (72 - d) / 2 / (0.8 * 2.25 * T * d * FM**0.5))
    assert sheet.check("bearing_lintel").ratio == approx(load * SPAN / 2 / (0.6 * 0.8 * FM * 2.5 * 8))


@pytest.mark.parametrize("height", [168, 216])
def test_with_arching_a_lintel_carries_a_triangle_however_tall_the_wall(height):
    sheet = door(height=f"{height} in")
    uniform, triangle = 60 / 144 * DEPTH + SELF_WEIGHT, 60 / 144 * SPAN**2 / 4
    assert value(sheet, "M_u_lintel", "lbf*in") == approx(1.4 * (uniform * SPAN**2 / 8 + triangle * SPAN / 6))
    assert value(sheet, "R_u_lintel", "lbf") == approx(1.4 * (uniform * SPAN + triangle) / 2)


def test_a_deep_lintel_counts_no_more_depth_than_half_its_span():
    sheet = door(width=36, lintel_depth="32 in")
    assert value(sheet, "phi_M_n_lintel", "lbf*in") == approx(strength(BAR, T, (36 + 8) / 2 - 3))


def test_a_lintel_adds_its_ratios_in_both_planes():
    sheet = door(left=24)
    down = 1.4 * (60 / 144 * 60 + SELF_WEIGHT) * SPAN**2 / 8 / strength(BAR, T, DEPTH - 3)
    out = 30 / 144 * (60 + 84) / 2 * 72**2 / 8 / strength(BAR, 24, T / 2)
    assert sheet.check("combined_lintel").ratio == approx(down + out)


def test_of_two_layers_only_that_in_tension_counts():
    sheet = wall(nominal_thickness="12 in", bar_layers=2, bar_cover="2 in")
    assert value(sheet, "phi_M_n", "lbf*in/in") * 32 == approx(strength(BAR, 32, 11.625 - 2 - 0.625 / 2))


def test_a_block_deeper_than_the_face_shell_is_a_t_whose_bars_yield():
    bars = {"vertical_bar": "No. 7", "vertical_bar_spacing": "16 in", "bar_layers": 2, "bar_cover": "2 in"}
    sheet = wall(nominal_thickness="12 in", fm="1500 psi", grout="16 in", **bars)
    d, flange = 11.625 - 2 - 0.875 / 2, 1200 * 16 * 1.25
    web = 0.60 * FY - flange
    a = 1.25 + web / (1200 * 8)
    assert value(sheet, "M_n", "lbf*in/in") * 16 == approx(flange * (d - 1.25 / 2) + web * (d - (1.25 + a) / 2))
    assert value(sheet, "epsilon_t") == approx(0.0025 * (0.8 * d / a - 1))
    assert sheet.check("steel_strain").passed


@pytest.mark.parametrize(
    ("keys", "diameter", "gamma", "k"),
    [
        ({}, 0.625, 1, (T - 0.625) / 2),
        ({"vertical_bar": "No. 3"}, 0.375, 1, 9 * 0.375),
        ({"vertical_bar": "No. 6"}, 0.75, 1.3, (T - 0.75) / 2),
        ({"nominal_thickness": "12 in", "bar_layers": 2, "bar_cover": "2 in"}, 0.625, 1, 2),
    ],
)
def test_laps(keys, diameter, gamma, k):
    assert value(wall(**keys), "l_d_v", "in") == approx(max(12, 0.13 * diameter**2 * FY * gamma / (k * FM**0.5)))


def test_veneer_adds_to_the_earthquake_and_tightens_the_deflection():
    sheet = wall(added_weight="40 psf", seismic_coefficient=0.5, seismic_category="B", deflection_limit=600)
    load, above = 0.5 * (60 + 40) / 12, (60 + 40) * 6
    factored = STRIP.bend(load * 144**2 / 8, (1.2 + 0.2 * 0.5 / 0.3) * above, 144)
    service = STRIP.bend(0.7 * load * 144**2 / 8, above, 144)
    assert value(sheet, "M_u", "lbf*in/ft") == approx(factored.moment)
    assert sheet.check("deflection").ratio == approx(service.deflection / (144 / 600))


@pytest.mark.parametrize(("gap", "passed"), [(1, False), (1.5, True)])
def test_the_top_joint_is_sized_for_the_beams_deflection(gap, passed):
    sheet = wall(top_deflection="0.75 in", filler_compressibility=0.5, top_gap=f"{gap} in", side_gap="2 in")
    assert sheet.check("isolation").ratio == approx(0.75 / 0.5 / gap)
    assert sheet.check("isolation").passed == passed
    assert sheet.check("isolation_side").ratio == approx(0.25 / 0.5 / 2)
