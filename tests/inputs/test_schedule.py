import csv
import datetime
import io
import re
import zipfile

import openpyxl
import pikepdf
import pytest
from support import EAST, EXAMPLES, build, problems_of, project_text, record_of, run, toml_table, write_project

from calcsheets.inputs.wall import reading as walls

DEFAULTS = toml_table("[defaults]", EAST | {"id": None})
CLEAN = "id,height,length,fm\n007,4.5 m,9.25 m,10.3 MPa\nSüd,4.125 m,8 m,12 MPa\n"
EXPECTED = [("007", 4500, 9250, 10.3), ("Süd", 4125, 8000, 12)]
ROWS = [["id", "Height (m)", "Length (m)", "fm (MPa)"], ["007", 4.5, 9.25, 10.3], ["Süd", 4.125, 8, 12]]


def project(folder, content, name="walls.csv", **keys):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return project_text(extra=DEFAULTS, schedule=name, units="SI", **keys)


def read(folder, content, name="walls.csv", **keys):
    sheets = record_of(project(folder, content, name, **keys), folder).sheets
    return [(sheet.id, *(round(sheet[step].value, 9) for step in ("h_inf", "l_inf", "f_m"))) for sheet in sheets]


def workbook(rows, change=lambda sheet: None):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(saved)
    return saved.getvalue()


def repacked(content, old, new):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(saved, "w") as target:
        for name in source.namelist():
            target.writestr(name, re.sub(old, new, source.read(name)))
    return saved.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252")),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace("007", '="007"').replace(",", " , "),
        "sep=;\nID;Height (m);LENGTH [mm];f'm, N/mm²\n007;4,5;9.250;10,3\nSüd;4,125;8000;12\n",
        "Wall schedule, level 1\n,,\n,Wall ID,, Height_m ,length,F′m (MPa),# cost\n\n"
        ",007,,4.5,9.25 m,10.3,9\n,,,\n,Süd,,4125 mm,8 m,12\n",
        "id,height,length,fm\n,(m),(m),(MPa)\n007,4.5,9.25,10.3\nid,height,length,fm\nSüd,4.125,8,12\n",
    ],
)
def test_a_csv_reads_the_same_however_it_was_saved(tmp_path, content):
    assert read(tmp_path, content) == EXPECTED


def test_a_code_page_that_bytes_cannot_show_must_be_named(tmp_path):
    content = CLEAN.replace("Süd", "Łódź").encode("cp1250")
    assert "'Łódź'" in problems_of(project(tmp_path, content), tmp_path)[0]
    assert read(tmp_path, content, encoding="Windows-1250")[1][0] == "Łódź"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("id,height\nA,16 ft\nB,16", 'walls.csv, row 3, column B (wall "B"): height: 16 has no unit'),
        ("id,fm,hieght\nA,1500 psi,16 ft", "row 1, column C: hieght: is not a known key. Did you mean 'height'?"),
        ("id,height\nA,16 ft\nA,15 ft", "row 3, column A (wall \"A\"): id: 'A' is used twice: see walls.csv, row 2"),
        ("id,height\n,16 ft", "row 2, column A: id: is missing"),
        ("id,fm (psi)\nA,1,500", "row 2, column C: '500' has no heading"),
        ("id,height,Height (m)\nA,16 ft,5", "repeats column B"),
        ("id,height (furlong)\nA,16", "'furlong' is not a unit"),
        ("id;factored_shear (kN)\nA;1.500", "could be 1.500 kN or 1500 kN"),
        ('id,height\nA,"16 ft\nB,15 ft', "unclosed quote"),
        ("id,top gap (in)\n2-Jan,8-Mar", "date that a spreadsheet made"),
        ("A,16,100\nid,height (ft),factored shear (kip)\nB,16,3", "row 1, column A: reads as a wall, but is above"),
        ("id,factored shear (lb),wind pressure (psf),Notes\nA,32,500,25", "'32,500' seems to be split"),
        ("id,factored shear (lb),wind pressure (psf)\nA,30,050", "'30,050' seems to be split"),
        ("id,factored shear (lb),wind pressure (psf)\nA,3,100,", "'3,100' seems to be split"),
        ("id,height\n#REF!,16 ft", "shows the error #REF!"),
        ("id,height (ft)\nA,12-6", "Write feet and inches like"),
        ("id,length\nA,20", 'such as "20 in" or "20 ft" or "20 m".'),
        ("id,height\n", "no walls under them"),
        ("", "no row of headings"),
    ],
)
def test_an_error_names_its_row_and_column(tmp_path, content, expected):
    assert expected in "\n".join(problems_of(project(tmp_path, content), tmp_path))


def test_a_workbook_with_a_title_padded_ids_and_stored_formulas(tmp_path):
    def change(sheet):
        sheet["A2"], sheet["A2"].number_format, sheet["B2"] = 7, "000", "=9/2"
        sheet["C3"], sheet["C3"].number_format = 8000, '0 "mm"'
        sheet.insert_rows(1, 2)
        sheet["A1"] = "Walls"
        sheet.merge_cells("A1:D1")
        sheet.parent.create_sheet("Notes", 0).append(["Nothing here"])

    content = workbook(ROWS, change)
    assert (
        'sheet "Sheet", row 4, column B: height: is a formula with no'
        in problems_of(project(tmp_path, content, "a.xlsx"), tmp_path)[0]
    )
    assert read(tmp_path, repacked(content, rb"(<f>9/2</f>)<v\s*(/>|></v>)", rb"\1<v>4.5</v>"), "a.xlsx") == EXPECTED


def test_feet_and_inches_by_heading_and_an_id_by_its_format(tmp_path):
    def change(sheet):
        sheet["A3"].number_format = '"W"00'

    rows = [["Job:", 12], ["id", "Height (ft-in)"], [7, "12-6"], ["-", "-"], ["B", 10]]
    found = read(tmp_path, workbook(rows, change), "a.xlsx")
    assert [wall[:2] for wall in found] == [("W07", 3810), ("B", 3048)]


def test_a_merged_cell_holds_for_each_wall(tmp_path):
    assert read(tmp_path, workbook(ROWS, lambda sheet: sheet.merge_cells("B2:B3")), "a.xlsx")[1][1] == 4500


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (workbook([ROWS[0], [datetime.date(2026, 1, 2), 4, 8, 12]]), "turned into a date"),
        (workbook([ROWS[0], ["A", "#REF!", 8, 12]]), "shows the error #REF!"),
        (workbook(ROWS, lambda sheet: sheet.parent.copy_worksheet(sheet)), "several sheets"),
        (b"PK not a workbook", "not a whole .xlsx"),
    ],
    ids=["date", "error", "sheets", "damaged"],
)
def test_a_doubtful_workbook_is_refused(tmp_path, content, expected):
    assert expected in problems_of(project(tmp_path, content, "a.xlsx"), tmp_path)[0]


def test_a_package_does_not_carry_the_workbooks_author(tmp_path):
    content = workbook(ROWS, lambda sheet: setattr(sheet.parent.properties, "lastModifiedBy", "private-login"))
    path = build(tmp_path, project(tmp_path, content, "a.xlsx"), "--wall", "007")
    with (
        pikepdf.open(path) as pdf,
        zipfile.ZipFile(io.BytesIO(pdf.attachments["a.xlsx"].get_file().read_bytes())) as book,
    ):
        assert not any(b"private-login" in book.read(name) for name in book.namelist())
    assert run("verify", path).code == 0


def test_past_the_limit_on_walls_it_refuses_at_once(tmp_path):
    content = "id,height\n" + "".join(f"W{n},x\n" for n in range(walls.MAX_WALLS + 1))
    assert problems_of(project(tmp_path, content), tmp_path) == [
        "walls: there are 5,001; the limit is 5,000. Split the job."
    ]


@pytest.mark.parametrize("name", ["walls.xlsx", "walls.csv"])
def test_the_starter_schedule_passes_and_is_never_overwritten_by_results(tmp_path, name):
    assert run("new", tmp_path / "a.toml", "--schedule", name).code == 0
    assert run("check", tmp_path / "a.toml").code == 0
    assert run("check", tmp_path / "a.toml", "-o", tmp_path / name).code == 2


def test_users_text_never_becomes_a_formula(tmp_path):
    path = write_project(tmp_path, project_text(EAST | {"id": "=1+1"}))
    assert [run("check", path, "-o", tmp_path / name).code for name in ("r.csv", "r.xlsx")] == [0, 0]
    rows = list(csv.DictReader((tmp_path / "r.csv").read_text("utf-8-sig").splitlines()))
    assert rows[1]["id"] == "'=1+1" and float(rows[1]["ratio"]) == pytest.approx(3030 / 13500)
    cell = openpyxl.load_workbook(tmp_path / "r.xlsx")["Governing"]["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


@pytest.mark.parametrize(
    ("options", "sections"), [((), list("1234567")), (("--short",), ["2", "7"]), (("--wall", "007"), ["6"])]
)
def test_a_large_package_opens_with_a_schedule_and_has_a_short_form(tmp_path, options, sections):
    # The worst participating wall is 1-2: 11 kip on 0.6 × 56 × 2.5 × 216 / 1.5 lb is 0.91.
    assert run("build", EXAMPLES / "building.toml", "-o", tmp_path / "a.html", *options).code == 0
    page = (tmp_path / "a.html").read_text("utf-8")
    assert re.findall(r'id="section-(\d+)"', page) == sections
    assert page.index('id="schedule"') < page.index('id="summary"') and page.count("Wall 2-2 <span") >= 1
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r'id="([^"]+)"', page))
