"""The branches that the published examples, which the validation report holds, do not reach."""

import random

import pytest
from pytest import approx
from random_walls import INFILL, PARTITION, WINDOW, random_non_participating, random_participating
from support import EAST, assert_lines_multiply_out, build, project_text, record_of, value

from calcsheets.methods.comparisons import NAMES
from calcsheets.methods.comparisons.flexure import navier


def compared(wall, name, **project):
    return record_of(project_text(wall | {"methods": [name]}, **project)).sheets[1]


def test_all_methods_add_their_sheets_and_never_change_the_verdict(tmp_path):
    plain, record = record_of(project_text(EAST)), record_of(project_text(EAST | {"methods": "all"}))
    assert [(sheet.id, sheet.method) for sheet in record.sheets] == [("East", name) for name in ("tms-402", *NAMES)]
    assert record.passed and record.sheets[0].checks == plain.sheets[0].checks
    assert record.sheet("East", "moghaddam-goudarzi")["q_n"].value < 24
    page = build(tmp_path, project_text(EAST | {"methods": "all"}), name="a.html").read_text("utf-8")
    assert "not a design to CSA S304" in page and "factored demand as a dashed line" in page


@pytest.mark.parametrize(
    ("wall", "name", "reason"),
    [
        (EAST, "fema-356", "range of 5 to 25"),
        (EAST, "klingner", "snaps through"),
        (INFILL | {"length": "100 in"}, "klingner", "no taller than it is long"),
        (INFILL | {"height": "60 in"}, "angel", "range of 10 to 30"),
        (INFILL | {"top_gap": "0.2 in"}, "csa-s304", "top gap"),
        (INFILL | {"side_gap": "0.2 in"}, "dawe-seah", "side gap"),
        (INFILL | {"top_gap": "0.2 in", "side_gap": "0.2 in"}, "bs-5628", "side gap"),
        (INFILL | {"measured_deflection": "7 in"}, "bs-5628", "snaps through"),
        (INFILL | WINDOW, "nzs-4230", "no opening"),
        (PARTITION, "flanagan-bennett", "isolated"),
        (PARTITION, "flexure", "all four edges"),
    ],
)
def test_outside_its_range_a_method_gives_no_number_and_says_why(wall, name, reason):
    sheet = compared(wall, name)
    assert reason in sheet.conclusion and not {"q_n", "V_n", "q_plate"} & set(sheet.named)


@pytest.mark.parametrize(("keys", "chi"), [({}, 0.715), ({"fm_parallel": "1400 psi"}, 0.7 + 0.43 * 0.3)])
def test_el_dakhakhnis_inclined_strength(keys, chi):
    inclined = compared(INFILL | {"chi": "el-dakhakhni"} | keys, "csa-s304")["V_n"].value
    assert inclined == approx(compared(INFILL, "csa-s304")["V_n"].value * chi / 0.5)


def test_peak_deflection():
    ratio = 120 / 7.625
    expected = 120 * 0.002 * ratio / (1 + (1 - 0.001 * ratio**2) ** 0.5)
    assert value(compared(INFILL, "flanagan-bennett"), "Delta_ult", "in") == approx(expected)


@pytest.mark.parametrize(("keys", "cap"), [({}, 50), ({"top_gap": "5 mm"}, 75)])
def test_dawe_and_seahs_caps(keys, cap):
    sheet = compared(INFILL | {"column_I": "50000 in4"} | keys, "dawe-seah", units="SI")
    assert sheet["alpha_arch"].value == approx(cap)


def test_a_rigid_arch_is_the_same_turned_on_its_side():
    wide = compared(INFILL | {"mortar_strength": "900 psi"}, "bs-5628")
    tall = compared(INFILL | {"mortar_strength": "900 psi", "height": "160 in", "length": "120 in"}, "bs-5628")
    assert wide["f_arch"].value == 900 and tall["q_n"].value == approx(wide["q_n"].value)


@pytest.mark.parametrize(
    ("span", "width", "moment"), [(1, 1, 0.0479), (1, 2, 0.1017), (1, 4, 0.1235), (1.4, 1, 0.0502)]
)
def test_plate_moments_match_timoshenko_and_woinowsky_kriegers_table(span, width, moment):
    assert navier(span, width) == approx(moment, abs=1e-4)


@pytest.mark.parametrize("length", [60, 120, 300])
def test_the_yield_line_is_the_least_of_both_patterns(length):
    sheet = compared(INFILL | {"length": f"{length} in"}, "flexure")
    vertical, horizontal = (value(sheet, name, "lbf") for name in ("M_v", "M_h"))
    trials = [
        (2 * end * across / x + 4 * ridge * along / across) / (along * across / 2 - x * across / 3)
        for along, across, ridge, end in ((length, 120, vertical, horizontal), (120, length, horizontal, vertical))
        for x in (along / 2 * step / 2000 for step in range(1, 2001))
    ]
    assert value(sheet, "q_yield_line", "psi") == approx(min(trials), rel=1e-5)


@pytest.mark.slow
@pytest.mark.parametrize("random_wall", [random_participating, random_non_participating])
def test_every_method_multiplies_out_and_agrees_in_both_systems(random_wall):
    rng = random.Random(5)
    for _ in range(15):
        wall = random_wall(rng) | {"methods": "all"}
        us, si = (record_of(project_text(wall, units=system)).sheets[1:] for system in ("US", "SI"))
        for first, second in zip(us, si, strict=True):
            assert_lines_multiply_out(first)
            assert_lines_multiply_out(second)
            assert [s.measure.to(second[s.name].unit) for s in first.steps] == approx([s.value for s in second.steps])
