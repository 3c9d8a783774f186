"""Cases, tables, shapes, and sheets in files of their own."""

import io
import math

import pikepdf
import pytest
from own_support import text, worked
from PIL import Image
from pytest import approx
from support import (
    EXAMPLES,
    build,
    problems_of,
    project_text,
    record_of,
    run,
    toml_table,
    value,
)

from calcsheets.methods.shape_properties import properties_of, shape_names

PHI = [
    {"when": "e_t >= 0.005", "formula": "0.9"},
    {"when": "e_t > 0.002", "formula": "0.65 + (e_t - 0.002)*250/3"},
    {"formula": "0.65"},
]
TABLE = {"name": "C_p", "interpolate": "r", "points": [[1, -0.5], [2, -0.3], [4, -0.2]]}


@pytest.mark.parametrize(("strain", "phi", "case"), [(0.005, 0.9, 1), (0.0035, 0.775, 2), (0.002, 0.65, 3)])
def test_the_first_case_that_holds_is_worked(strain, phi, case):
    step = worked({"name": "phi", "cases": PHI}, e_t=strain)["phi"]
    assert step.value == approx(phi)
    assert f"Case {case} applies" in step.note


def test_a_condition_shows_digits_enough_to_be_believed():
    note = worked({"name": "phi", "cases": PHI}, e_t=0.0049999)["phi"].note
    assert "0.0049999 is not ≥ 0.005" in note


def test_conditions_chain_and_convert_their_units():
    cases = [{"when": "1 ft < a <= 2*b and b > 0", "formula": "1"}, {"formula": "2"}]
    found = [worked({"name": "k", "cases": cases}, a=a, b="200 mm")["k"].value for a in ("12 in", "13 in", "16 in")]
    assert found == [2, 1, 2]


@pytest.mark.parametrize(("r", "found"), [(1, -0.5), (1.5, -0.4), (3, -0.25), (4, -0.2)])
def test_interpolation(r, found):
    assert worked(TABLE, r=r)["C_p"].value == approx(found)


def test_a_table_may_fall_and_have_units():
    step = {"name": "q", "interpolate": "2*h", "points": [["30 ft", "20 psf"], ["10 ft", "10 psf"]]}
    assert value(worked(step, h="90 in"), "q", "psf") == approx(12.5)


@pytest.mark.parametrize(
    ("shape", "name", "found", "unit"),
    [("W16x40", "Zx", 73.0, "in**3"), ("L 4 x 4 x 1/4", "rz", 0.783, "in"), ("hss8x8x.375", "A", 10.4, "in**2")],
)
def test_shape_properties(shape, name, found, unit):
    assert value(worked({"name": "p", "shape": shape, "property": name}), "p", unit) == found


def test_every_listed_shape_is_found_by_its_name_and_agrees_with_itself():
    for name in shape_names():
        if name[0] != "L" or "x1/2" in name:
            values = {key: measure.value for key, measure in properties_of(name).values.items()}
            assert values["rx"] == approx(math.sqrt(values["Ix"] / values["A"]), rel=0.02), name


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ({"name": "k", "cases": [{"when": "r > 5", "formula": "1"}]}, "no case applies"),
        ({"name": "k", "cases": [{"formula": "1"}, {"when": "r > 5", "formula": "1"}]}, "but the last"),
        ({"name": "k", "cases": [{"when": "r > 1", "formula": "1"}, {"formula": "rr"}]}, "'rr' is not defined"),
        ({"name": "k", "cases": [{"when": "r > 1 in", "formula": "1"}]}, "unlike units"),
        (TABLE, "off the table"),
        (TABLE | {"points": [[1, 1], [9, 2], [5, 3]]}, "in order"),
        (TABLE | {"points": [["1 ft", 1], ["9 ft", 2]]}, "in the units of r"),
        ({"name": "p", "shape": "L3x4x1/4", "property": "Sx"}, "long leg first"),
        ({"name": "p", "shape": "W16x40", "property": "rz"}, "has no rz"),
    ],
)
def test_what_has_no_answer_is_an_error(step, words):
    assert words in " ".join(problems_of(text(step, r=4.5)))


@pytest.mark.parametrize(
    ("check", "passed"), [("a < b", False), ("a <= b", True), ("2*b > a", True), ("a > 2*b", False)]
)
def test_strict_checks(check, passed):
    assert worked({"check": check}, a="12 in", b="1 ft").passed is passed


def test_the_library_examples_by_hand():
    record = record_of((EXAMPLES / "library-sheets.toml").read_text(encoding="utf-8"))
    load = (40 * 56 / 12 + 8.7) / 12
    assert record.sheets[0].check("bending").ratio == approx(1.4 * load * 78**2 / 8 / (0.9 * 0.8 * 36000 * 1.92))
    assert record.sheets[0]["l_b"].source == "default"
    assert record.sheets[1]["l_b"].value == 8
    buckling = math.pi**2 * 29e6 / (60 / 0.389) ** 2
    assert record.sheets[2].check("compression").ratio == approx(750 / (0.9 * 0.877 * buckling * 0.722))


@pytest.mark.parametrize(
    ("change", "words"),
    [({"H": None}, "H: is missing"), ({"H": "6 ft"}, "must be in lb"), ({"Fy": "50 ksi"}, "Did you mean 'F_y'")],
)
def test_a_wrong_given_is_refused(change, words):
    givens = {k: v for k, v in ({"angle": "L2x2x3/16", "H": "1 lb", "h": "3 ft", "a": "4 ft"} | change).items() if v}
    sheet = toml_table("[[sheets]]", {"id": "B", "file": "sheets/partition-brace.toml", "givens": givens})
    assert words in " ".join(problems_of(project_text(extra=sheet)))


def test_a_sheet_file_and_its_image_travel_in_the_package(tmp_path):
    (tmp_path / "lib" / "art").mkdir(parents=True)
    Image.new("RGB", (20, 20)).save(tmp_path / "lib" / "art" / "a.png")
    (tmp_path / "lib" / "s.toml").write_text('steps = [{ name = "P", asks = "kip" }, { image = "art/a.png" }]')
    uses = [{"id": "A", "givens": {"P": "500 lb"}}, {"id": "B", "givens": {"P": {"sheet": "A", "step": "P"}}}]
    project = project_text(extra="".join(toml_table("[[sheets]]", use | {"file": "lib/s.toml"}) for use in uses))
    assert record_of(project, tmp_path).sheet("B")["P"].text == "0.5 kip"
    assert run("verify", build(tmp_path, project)).code == 0


def test_a_large_landscape_drawing_is_turned_and_keeps_200_dpi(tmp_path):
    drawing, saved = pikepdf.new(), io.BytesIO()
    drawing.add_blank_page(page_size=(17 * 72, 11 * 72))
    drawing.save(saved)
    (tmp_path / "d.pdf").write_bytes(saved.getvalue())
    path = build(tmp_path, text(a=1) + toml_table("[[appendices]]", {"title": "Drawing", "file": "d.pdf"}))
    with pikepdf.open(path) as pdf:
        sizes = [(int(o.Width), int(o.Height)) for o in pdf.objects if isinstance(o, pikepdf.Stream) and "/Width" in o]
    assert sizes == [approx((2200, 3400), abs=1)]


def test_a_per_cent_is_not_mixed_with_plain_numbers_in_silence():
    assert worked({"check": "x <= 5"}, x="8%").warnings
    assert worked(TABLE | {"points": [[0, 1], [10, 0]]}, r="5%").warnings
    assert not worked({"check": "x <= y"}, x="8%", y="120%").warnings
