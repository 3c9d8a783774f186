"""Own sheets that do not work every line: blocks that do not apply, and lines that have no value."""

import pytest
from own_support import refusal, sheet_table, text, worked
from pytest import approx
from support import assert_inside_margins, build, page_texts, run, write_project

OTHERWISE, END = {"otherwise": True}, {"end": True}
STIRRUPS = (
    {"when": "V > V_c", "description": "Stirrups"},
    "V_s = V - V_c",
    {"check": "V_s <= 10 kip", "description": "Steel"},
    END,
)


def test_a_block_that_applies_is_worked():
    sheet = worked(*STIRRUPS, V="20 kip", V_c="8 kip")
    assert sheet.checks[0].ratio == approx(1.2) and not sheet.passed and not sheet.not_worked


def test_a_sheet_whose_checks_are_all_skipped_is_no_plain_pass(tmp_path):
    project = text(*STIRRUPS, V="5 kip", V_c="8 kip")
    out = run("check", write_project(tmp_path, project)).out
    assert (
        "Not applicable (Stirrups), since V = 5 kip is not > V_c = 8 kip. Not worked: V_s and the check “Steel”" in out
    )
    assert "Warning: No check is made" in out and "PASS" not in out


def test_a_pass_names_the_checks_that_do_not_apply():
    sheet = worked(*STIRRUPS, "V <= 30 kip", V="5 kip", V_c="8 kip")
    assert sheet.passed and "are not made: Steel" in sheet.conclusion
    assert sheet.not_worked[0].statement in sheet.not_checked
    assert [check.name for check in sheet.checks] == ["check_2"]


@pytest.mark.parametrize(("a", "b", "y"), [(2, 2, 1), (2, 0, 2), (0, 2, 3)])
def test_blocks_nest_and_have_an_otherwise(a, b, y):
    steps = ({"when": "a > 1"}, {"when": "2*b > 1"}, "y = 1", OTHERWISE, "y = 2", END, OTHERWISE, "y = 3", END)
    assert worked(*steps, "z = 10*y", a=a, b=b)["z"].value == 10 * y


@pytest.mark.parametrize(("a", "applies"), [(0, True), (2, False), (5, True), (7, False)])
def test_and_binds_more_tightly_than_or(a, applies):
    assert ("y" in worked({"when": "a < 1 or a > 4 and a != 7"}, "y = 1", END, a=a).named) is applies


def test_a_case_that_does_not_apply_may_name_a_skipped_step():
    cases = {"name": "y", "cases": [{"when": "V > V_c", "formula": "V_s"}, {"formula": "0"}]}
    assert worked(*STIRRUPS, cases, "z = y + V", V="5 kip", V_c="8 kip")["z"].value == 5


@pytest.mark.parametrize(
    ("steps", "words"),
    [
        ((*STIRRUPS, "y = 2*V_s"), "'V_s' was not worked, since its block does not apply: V = 5 kip is not >"),
        ((*STIRRUPS, "V_s <= V"), "'V_s' was not worked"),
        (({"when": "V > V_c"}, "y = 2*Vc", END), "'Vc' is not defined above"),
        (({"when": "V < V_c or Q > 1"}, END), "'Q' is not defined above"),
        (STIRRUPS[:-1], "has no end"),
        ((END,), "no open block"),
        (({"when": "V > 0"}, OTHERWISE, OTHERWISE, END), "second in its block"),
        (({"when": "V > 0"}, {"end": False}), "must be true"),
        (({"when": "V > 0", "check": "V <= V_c"},), "between a when and an end"),
        (({"when": "V > 0"},) * 11, "inside 10 other blocks"),
    ],
)
def test_a_misused_block_is_refused(steps, words):
    assert words in refusal(*steps, V="5 kip", V_c="8 kip")


def test_another_sheet_cannot_use_a_skipped_step():
    found = refusal(*STIRRUPS, V="5 kip", V_c="8 kip", more=sheet_table("T", "y = S.V_s"))
    assert "'V_s' was not worked on the sheet 'S'" in found


@pytest.mark.parametrize(
    ("step", "why"),
    [
        ("y = asin(a)", "from -1 to 1"),
        ("y = sqrt(1 - a)", "root of a negative"),
        ("y = 1/(a - 2)", "divides by zero"),
        ("y = log(1 - a)", "logarithm"),
        ({"name": "y", "interpolate": "a", "points": [[0, 1], [1, 2]]}, "off the table"),
        ({"name": "y", "cases": [{"when": "a <= 1", "formula": "1"}]}, "no case applies"),
    ],
)
def test_after_a_failure_a_line_with_no_value_fails_the_sheet_there(step, why):
    later = ("z = 2*y", {"check": "z <= 9", "description": "Ties"}, {"when": "z > 1"}, "w = 1", END, "b = 3*a")
    sheet = worked("a <= 1", step, *later, a=2)
    assert [check.passed for check in sheet.checks] == [False, False]
    assert sheet.checks[0].ratio == 2 and why in sheet.checks[1].reason
    assert sheet.not_worked[0].names == ("y", "z", "w") and "could not be made: Ties" in sheet.conclusion
    assert sheet["b"].value == 6
    assert why in refusal("a <= 3", step, *later, a=2)


def test_a_failure_does_not_excuse_a_slip():
    assert "cannot be added" in refusal("a <= 1", "y = a + 1 ft", a=2)
    assert "'q' is not defined" in refusal("a <= 1", "y = asin(a)", "z = y*q", a=2)


def test_a_demand_that_would_pass_by_its_sign_never_passes():
    assert not any(check.passed for check in worked("a <= 1", "1 - 5*a <= 1", a=2).checks)


@pytest.mark.parametrize("formula", ["z = 2*S.y", "z = acos(S.a)"])
def test_a_sheet_that_rests_on_a_failed_one_fails_too(formula):
    sheet = worked("a <= 1", "y = asin(a)", a=2, more=sheet_table("T", formula))
    assert sheet.id == "T" and not sheet.passed


@pytest.mark.slow
def test_the_package_says_what_was_not_worked_and_verifies(tmp_path):
    choice = {"name": "exposure", "value": "C", "options": ["B", "C"], "description": "<b>`x`</b>"}
    table = {"name": "K", "interpolate": "Mu", "across": "exposure", "columns": ["B", "C"]}
    table["points"] = [["0 k-ft", 1, 2], ["9 k-ft", 3, "Nu"]]
    steps = (choice, table, *STIRRUPS, "V_c <= V", "theta = asin(V_c/V)", "w = rho*(h/(1 s))^2 -> psf")
    givens = {"V": "5 kip", "V_c": "8 kip", "Mu": "3 k-ft", "Nu": 4, "rho": "2 lbm/ft^3", "h": "3 ft"}
    path = build(tmp_path, text(*steps, **givens))
    pages = " ".join(page_texts(path))
    assert pages.count("Not applicable (Stirrups)") == 3 and "no angle has a sine" in pages
    assert_inside_margins(path)
    assert run("verify", path).out.endswith("\nVERIFIED\n")
    other = write_project(tmp_path, text(choice | {"value": "B"}, *steps[1:], **givens | {"V": "9 kip"}), "new.toml")
    changes = run("diff", path, other).out
    assert "exposure: C → B" in changes and "Check: Steel: – → PASS" in changes
