"""The drafter's files show the wall that was checked, at its true size."""

import io
import random

import ezdxf
import openpyxl
import pikepdf
import pypdfium2
import pytest
from pytest import approx
from random_walls import REINFORCED, as_openings, random_drawn
from support import page_texts, project_text, record_of, run, write_project

from calcsheets.assembly import package_of
from calcsheets.inputs.project import load_project
from calcsheets.report.drawings import drawings
from calcsheets.report.drawings.drawing_set import DrawingSet
from calcsheets.report.drawings.shapes import figure_for
from calcsheets.report.package import Package

CLIPS = {"clip": "L4x4x1/4", "clip_length": "12 in", "clip_weld": "3/16 in", "clip_fy": "36 ksi"}
LINTEL = {"lintel_depth": "8 in", "lintel_bar": "No. 4", "lintel_bars": 2}
PLAIN = REINFORCED | CLIPS | {"id": "A", "length": "20 ft", "height": "10 ft", "top_gap": "1 in"}
DOOR = PLAIN | LINTEL | {"id": "B", "jamb_bars": 2, "head_bars": 1, "openings": as_openings([(56, 0, 40, 88)])}
FAILING = PLAIN | {"id": "F", "design_drift": "3 in"}


def package(*walls, **project):
    return Package(record_of(project_text(*walls, **project)))


def dxf(*walls, **project):
    return ezdxf.read(io.StringIO(drawings(package(*walls, **project), "dxf").decode()))


def text_of(path):
    if path.suffix == ".pdf":
        return " ".join(page_texts(path))
    if path.suffix == ".dxf":
        return " ".join(text.plain_text() for text in ezdxf.readfile(path).modelspace().query("MTEXT"))
    return " ".join(str(cell) for sheet in openpyxl.load_workbook(path) for row in sheet.values for cell in row if cell)


@pytest.mark.parametrize("kind", ["pdf", "dxf", "xlsx"])
def test_a_failing_wall_is_marked_and_the_file_is_still_written(tmp_path, kind):
    bare = {key: value for key, value in PLAIN.items() if key not in CLIPS} | {"id": "C"}
    project, output = write_project(tmp_path, project_text(bare, FAILING)), tmp_path / f"out.{kind}"
    assert run("drawings", project, "-o", output).code == 1
    text = text_of(output)
    assert package_of(load_project(project)).fingerprint in text
    for words in ("PRELIMINARY", "1 WALL FAILS", "F (FAILS)", "No. 4 at 32 in", "The connectors are not checked"):
        assert words in text
    assert "C (FAILS)" not in text


def test_a_passing_wall_exits_0_and_an_unknown_kind_exits_2(tmp_path):
    project = write_project(tmp_path, project_text(PLAIN))
    assert run("drawings", project, "-o", tmp_path / "out.PDF").code == 0
    assert "FAIL" not in " ".join(page_texts(tmp_path / "out.PDF"))
    refused = run("drawings", project, "-o", tmp_path / "out.dwg")
    assert refused.code == 2 and ".dxf" in refused.err and not (tmp_path / "out.dwg").exists()


@pytest.mark.parametrize(("units", "code", "inch"), [("US", 1, 1), ("SI", 4, 25.4)])
def test_the_dxf_is_at_real_size_with_real_dimensions(units, code, inch):
    document = dxf(DOOR, units=units)
    space = document.modelspace()
    assert document.units == code and not document.audit().errors
    (door,) = space.query("LWPOLYLINE[layer=='S-WALL-OPNG']")
    (left, bottom), _, (right, top), _ = door.get_points("xy")
    assert (right - left, top - bottom) == approx((40 * inch, 88 * inch))
    measured = {round(each.get_measurement() / inch, 3) for each in space.query("DIMENSION")}
    assert measured >= {240, 120, 56, 40, 144, 88, 32, 7.625, 1, 0.5}
    assert {each.dxf.text for each in space.query("DIMENSION")} == {"<>"}
    assert all(entity.dxf.layer.startswith("S-") for entity in space)
    # LibreCAD reads the header alone. 4 is feet and inches, and 2 is decimal.
    assert document.header["$DIMLUNIT"] == {"US": 4, "SI": 2}[units]
    assert document.header["$DIMSTYLE"] in document.dimstyles and document.header["$DIMTXSTY"] in document.styles


@pytest.mark.parametrize(("units", "stated", "scale"), [("US", '3/16" = 1\'-0"', 64), ("SI", "1:50", 50)])
def test_an_elevation_is_printed_at_its_stated_scale(tmp_path, units, stated, scale):
    path = tmp_path / "out.pdf"
    path.write_bytes(drawings(package(PLAIN, units=units), "pdf"))
    assert f"Scale {stated}" in page_texts(path)[-1]
    with pikepdf.open(path) as pdf:
        steps = pikepdf.parse_content_stream(pdf.pages[-1], "m l")
        points = [tuple(map(float, step.operands)) for step in steps]
    diagonals = [(c[0] - a[0], a[1] - c[1]) for a, c in zip(points, points[2:], strict=False)]
    assert approx((240 * 72 / scale, 120 * 72 / scale), abs=0.02) in diagonals


def test_each_distinct_detail_is_drawn_once_and_names_its_walls():
    details = DrawingSet(package(PLAIN, DOOR, PLAIN | {"id": "C", "top_gap": "1.5 in"})).details

    def users(title):
        return [[wall.mark for wall in detail.users] for detail in details if detail.title.startswith(title)]

    assert users("Top clip") == [["A", "B"], ["C"]]
    assert users("Side joint") == users("Base dowel") == [["A", "B", "C"]]
    assert users("Jamb") == users("Lintel") == [["B"]]


def test_a_wall_that_passes_its_beam_is_given_no_clip_under_it():
    details = DrawingSet(package(PLAIN | {"parapet_height": "2 ft"})).details
    assert not [detail for detail in details if detail.title.startswith("Top")]


@pytest.mark.parametrize("name", ["=1+1", r"{\C1;a}\Pb", "5%%d %%%c %<x>%", r"\U+0041 ^J", "a`b`"])
def test_users_text_stays_text(name):
    texts = dxf(PLAIN | {"id": name}).modelspace().query("MTEXT")
    assert f"Wall {name}: elevation" in [text.plain_text(fast=False) for text in texts]
    book = openpyxl.load_workbook(io.BytesIO(drawings(package(PLAIN | {"id": name}), "xlsx")))
    assert book["Walls"]["A6"].value == name
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]


@pytest.mark.parametrize(
    ("inches", "words"),
    [(152, "12'-8\""), (7.625, '7 5/8"'), (0.5, '1/2"'), (12.5, "1'-0 1/2\""), (23.999, "2'-0.00\"")],
)
def test_feet_and_inches(inches, words):
    assert figure_for(inches, "US") == words


@pytest.mark.slow
def test_random_walls_stay_on_their_sheets():
    rng = random.Random(16)
    walls = [random_drawn(rng)[0] | {"id": f"W{number}"} for number in range(12)]
    for page in pypdfium2.PdfDocument(drawings(package(*walls), "pdf")):
        for item in page.get_objects():
            left, bottom, right, top = item.get_bounds()
            in_title_block = top < 74 or bottom < 26
            assert left > 20 and right < 1204 and top < 772 and (in_title_block or bottom > 76)
