"""Hand calculations in pounds and inches, for a strip 12 in wide. 10 psf is 10/12 lb/in on it."""

import pytest
from by_hand import Strip, magnifier, modulus, solid_weight, weight
from pytest import approx
from random_walls import PARTITION, WINDOW, as_openings
from support import design, problems_of, project_text, value

I = 12 * (7.625**3 - 5.125**3) / 12
S = I / (7.625 / 2)
M_V, M_H = 10 / 12 * 120**2 / 8, 10 / 12 * 160**2 / 8


def magnified(psf, shells=2.5):
    """M_V, with the moment of the factored weight above mid-height."""
    return M_V * magnifier(1.2 * psf * 5, 120, shells=shells)


def upright(psf, shells=2.5):
    """M/S and P/A of a vertical span."""
    return magnified(psf, shells) / modulus(shells=shells), 1.2 * psf * 5 / (12 * shells)


@pytest.mark.parametrize(
    ("keys", "ratio"),
    [
        ({}, 0.375 / 0.5),
        ({"top_gap": "0.375 in"}, 1),
        ({"top_gap": "9 mm"}, 9.525 / 9),
        ({"side_gap": "0.25 in"}, 1.5),
        ({"design_drift": "0.6 in"}, 0.6 / 0.5),
        ({"design_drift": "0.3 in", "filler_compressibility": 0.5}, 0.6 / 0.5),
        ({"side_gap": "0 in"}, None),
    ],
)
def test_isolation(keys, ratio):
    check = design(PARTITION | keys).check("isolation")
    assert check.ratio == approx(ratio)
    assert check.passed is (ratio is not None and ratio <= 1)


@pytest.mark.parametrize(
    ("keys", "stress", "axial", "f_r", "V_u", "V_n"),
    [
        ({}, *upright(weight()), 63, 50, 56 * 30),
        ({"span": "horizontal"}, M_H / S, 0, 125, 10 * 160 / 24, 56 * 30),
        ({"unit": "solid"}, *upright(solid_weight(density=135), 7.625), 100, 50, 56 * 91.5),
        ({"grout": "full"}, *upright(solid_weight(), 7.625), 163, 50, 90 * 91.5),
        ({"grout": "32 in"}, *upright(weight(8 / 32)), 63 + (163 - 63) * 8 / 32, 50, 56 * 30),
        ({"grout": "full", "bond": "stack"}, *upright(solid_weight(), 7.625), 163, 50, 23 * 91.5),
        ({"masonry": "clay", "net_thickness": "2 in"}, *upright(weight(shells=2), 2), 63, 50, 56 * 24),
        (
            {"span": "horizontal", "grout": "full", "bond": "stack", "unit": "open-end"},
            M_H / (12 * 5.125**2 / 6),
            0,
            250,
            10 * 160 / 24,
            56 * 91.5,
        ),
    ],
)
def test_one_way_span(keys, stress, axial, f_r, V_u, V_n):
    sheet = design(PARTITION | keys)
    assert sheet.check("flexure").ratio == approx(stress / (0.6 * f_r))
    assert sheet.check("compression").ratio == approx((stress + axial) / (0.6 * 0.8 * 2000))
    assert sheet.check("shear").ratio == approx(V_u / (0.8 * V_n))


def test_two_way_span_shares_the_load_by_stiffness():
    sheet, share = design(PARTITION | {"span": "both"}), 160**4 / (120**4 + 160**4)
    assert sheet.check("flexure").ratio == approx(share * magnified(weight()) / S / (0.6 * 63))
    assert sheet.check("flexure_h").ratio == approx((1 - share) * M_H / S / (0.6 * 125))


def test_the_worse_direction_takes_the_plain_names():
    sheet, share = design(PARTITION | {"span": "both", "length": "60 in"}), 60**4 / (120**4 + 60**4)
    assert sheet.check("flexure").ratio == approx((1 - share) * 10 / 12 * 60**2 / 8 / S / (0.6 * 125))
    assert sheet.check("flexure_v").ratio == approx(share * magnified(weight()) / S / (0.6 * 63))


def test_axial_load_relieves_tension_and_magnifies_the_moment():
    sheet, P = design(PARTITION | {"factored_axial": "4 kip"}), 4000 * 12 / 160
    M = M_V * magnifier(P + 1.2 * weight() * 5, 120)
    assert value(sheet, "f_t", "psi") == approx(M / S - 0.9 * 135 * (2.5 + 5.125 / 4) / 12 * 5 / 30)
    assert sheet.check("compression").ratio == approx((M / S + (P + 1.2 * weight() * 5) / 30) / (0.6 * 0.8 * 2000))
    assert sheet.check("shear").ratio == approx(50 / (0.8 * 56 * 30))
    assert sheet.check("axial").ratio == approx(P / (0.05 * 2000 * 30))


def test_axial_load_does_not_help_a_horizontal_span():
    sheet = design(PARTITION | {"span": "horizontal", "factored_axial": "4 kip"})
    assert value(sheet, "f_t", "psi") == approx(M_H / S)


@pytest.mark.parametrize("keys", [{}, {"grout": "full"}, {"unit": "open-end", "grout": "16 in"}])
def test_stack_bond_cannot_span_along_its_courses(keys):
    check = design(PARTITION | {"span": "horizontal", "bond": "stack"} | keys).check("flexure")
    assert (check.passed, check.ratio) == (False, None)


@pytest.mark.parametrize(
    ("keys", "passed"),
    [
        ({}, False),
        ({"span": "both"}, False),
        ({"top_braced": True}, True),
        ({"span": "horizontal"}, True),
    ],
)
def test_a_partial_wall_needs_support(keys, passed):
    assert design(PARTITION | {"frame_height": "160 in"} | keys).passed is passed


@pytest.mark.parametrize(
    ("keys", "jamb", "head", "panel"),
    [
        ({}, 3 * 8, 24, 60),
        ({"opening_left": "100 in", "opening_sill": "10 in"}, 12, 10, 20),
        ({"jamb_width": "32 in", "opening_sill": "0 in"}, 32, 3 * 8, 80),
    ],
)
def test_strips_around_an_opening(keys, jamb, head, panel):
    sheet = design(PARTITION | WINDOW | keys)
    share = (24 + jamb) / jamb
    assert sheet.check("flexure_jamb").ratio == approx(share * magnified(share * weight()) / S / (0.6 * 63))
    assert sheet.check("shear_jamb").ratio == approx(share * 50 / (0.8 * 56 * 30))
    assert sheet.check("flexure_head").ratio == approx((20 + panel / 2) / head * 10 / 12 * 48**2 / 8 / S / (0.6 * 125))


def test_an_unreinforced_jamb_takes_no_credit_for_partial_grout():
    sheet = design(PARTITION | WINDOW | {"grout": "48 in"})
    grouted = (5 * 120 - 40) * 8 / (160 * 120)  # five cells, of which the window cuts one
    assert sheet.check("flexure_jamb").ratio == approx(2 * magnified(2 * weight(grouted)) / S / (0.6 * 63))


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (WINDOW | {"factored_axial": "5 kip"}, "gathers it on the piers"),
        (
            {"factored_pressure": None, "wind_pressure": "5 psf", "seismic_category": "D"},
            "seismic_coefficient: is missing",
        ),
        (
            {"grout": "full", "vertical_bar": "#4", "vertical_bar_spacing": "200 in", "fy": "60 ksi"},
            "more than the wall",
        ),
    ],
)
def test_what_cannot_be_checked_is_refused(keys, expected):
    assert expected in " ".join(problems_of(project_text(PARTITION | keys)))


def bars(way, size, spacing):
    return {f"{way}_bar": size, f"{way}_bar_spacing": f"{spacing} in", "grout": "full", "reinforced": False}


@pytest.mark.parametrize(
    ("category", "keys", "passed"),
    [
        ("A", {}, True),
        ("B", {}, True),
        ("C", {}, False),
        ("F", {}, False),
        ("C", {"joint_wire_spacing": "16 in"}, True),
        ("C", {"joint_wire_spacing": "24 in"}, False),
        ("C", bars("vertical", "No. 4", 120), True),
        ("C", bars("vertical", "No. 4", 128), False),
        ("C", bars("vertical", "No. 3", 120), False),
        ("C", bars("horizontal", "No. 4", 48), True),
        ("C", bars("horizontal", "No. 5", 56), False),
        ("D", bars("vertical", "No. 4", 48), True),
        ("D", bars("vertical", "No. 5", 56), False),
        ("E", bars("vertical", "10M", 48), False),
    ],
)
def test_seismic_steel(category, keys, passed):
    sheet = design(PARTITION | {"seismic_category": category, "seismic_coefficient": 0.1} | keys)
    assert [check.name for check in sheet.checks if not check.passed] == ([] if passed else ["seismic_steel"])


def test_seismic_steel_is_listed_as_not_checked_without_a_category():
    assert any("seismic" in line.lower() for line in design(PARTITION).not_checked)


def test_plain_masonry_beside_a_reinforced_head_takes_a_part_of_the_opening():
    keys = {"span": "horizontal", "opening_sill": "40 in", "head_bars": 1, "horizontal_bar": "#5", "fy": "60 ksi"}
    share = (24 + 40 / 2) / 24
    ratio = design(PARTITION | WINDOW | keys).check("flexure_beside_head").ratio
    assert ratio == approx((1 + share) / 2 * M_H / S / (0.6 * 125))


def test_a_wall_may_have_bars_at_its_jambs_alone():
    sheet = design(PARTITION | WINDOW | {"jamb_bars": 1, "vertical_bar": "#4", "fy": "60 ksi"})
    strength = 0.9 * 12000 * (7.625 - 12000 / (0.8 * 2000 * 24)) / 2
    psf = weight(2 * 8 / 160)
    jamb = Strip(0.2 / 2, 63).bend(2 * M_V, 2 * 1.2 * psf * 5, 120)
    assert sheet.check("flexure_jamb").ratio == approx(2 * jamb.moment / strength)
    assert sheet.check("flexure_beside_jamb").ratio == approx(1.5 * magnified(1.5 * psf) / S / (0.6 * 63))


def test_a_parapet_over_an_opening_bears_on_the_connectors_through_the_masonry_that_is_left():
    sheet = design(PARTITION | WINDOW | {"parapet_height": "5 ft"})
    assert value(sheet, "R_u", "lbf") == approx((10 * 5 + 10 * 5 + 10 * 5**2 / 2 / (20 / 12)) * (4 + 2))


def test_a_lintel_that_runs_into_the_corner_of_another_opening_has_no_bearing():
    holes = as_openings([(40, 0, 32, 56), (72, 56, 32, 32)])
    lintel = {"lintel_depth": "8 in", "lintel_bar": "#4", "lintel_bars": 1, "fy": "60 ksi"}
    assert any(
        c.name.startswith("fit") and not c.passed for c in design(PARTITION | lintel | {"openings": holes}).checks
    )
