import re

import pytest
from support import EAST, EXAMPLES, STORE, build, page_texts, project_text, run, write_project


@pytest.fixture
def diff(tmp_path):
    return lambda old, new, *options: run(
        "diff", write_project(tmp_path, old, "a.toml"), write_project(tmp_path, new, "b.toml"), *options
    )


def test_a_package_does_not_differ_from_its_project(store_pdf):
    assert run("diff", store_pdf, STORE)[:2] == (0, "No differences.\n")


def test_flipped_verdicts_come_first_and_results_name_their_causes(diff):
    old, new = project_text(EAST, EAST | {"id": "Old"}), project_text(EAST | {"fm": "1400 psi"}, EAST | {"id": "New"})
    result = diff(old, new)
    lines = result.out.splitlines()
    # 24 psf over 24.86 × (1400/1500)^0.75.
    assert result.code == 1 and "PASS at 0.965 → FAIL at 1.017 (because of f'm)" in lines[1]
    assert "Wall Old: Removed" in result.out and "Wall New: Added" in result.out
    assert any("22,500 lb → 21,000 lb (because of f'm)" in line for line in lines)
    assert "theta" not in result.out and "V_u" not in result.out


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"grout": "full"}, "2.5 in → 7.625 in (because of grout)"),
        ({"mortar": "M"}, "Mortar type: S → M"),
        ({"height": "192.001 in"}, "192 in → 192.001 in"),
        ({"description": "North end"}, "Its text"),
    ],
)
def test_no_change_is_too_small_to_show(diff, keys, expected):
    assert expected in diff(project_text(EAST), project_text(EAST | keys)).out


def test_other_units_move_nothing(diff):
    assert diff(project_text(EAST), project_text(EAST | {"height": "4876.8 mm"})).code == 0
    assert "Results" not in diff(project_text(EAST), project_text(EAST, units="SI")).out


def test_a_cause_is_followed_from_a_frame_into_its_walls(diff):
    text = (EXAMPLES / "diagonal-springs.toml").read_text("utf-8")
    lines = diff(text, text.replace('"120 kN"', '"150 kN"')).out.splitlines()
    assert any("Wall Lower" in line and "V_u" in line and "F_1 of Line 1" in line for line in lines)


def test_the_list_can_be_a_pdf(diff, tmp_path):
    assert diff(project_text(EAST), project_text(EAST | {"fm": "1400 psi"}), "-o", tmp_path / "d.pdf").code == 1
    assert "Verdicts that changed" in page_texts(tmp_path / "d.pdf")[0]


@pytest.mark.slow
def test_a_resubmittal_bars_the_changed_lines_only_and_still_verifies(tmp_path, store_pdf):
    text = STORE.read_text("utf-8").replace("walls_sharing = 2", "walls_sharing = 1")
    page = build(tmp_path, text, "--since", store_pdf, name="a.html").read_text("utf-8")
    # n, V_unfactored, V_u, the check, and the strut force with its two components.
    assert len(re.findall(" data-changed[ >]", page)) == 7
    path = build(tmp_path, text, "--since", store_pdf)
    assert any("Changes since the earlier package" in text for text in page_texts(path))
    assert run("verify", path).code == 0
    assert run("build", tmp_path / "job.toml", "--since", path).code == 2
