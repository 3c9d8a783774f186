"""Packages as a city returns them: stamped, rotated, marked up and behind a letter."""

import base64
import io

import pikepdf
import pytest
from altering_support import Copy, draw, verified
from pikepdf import Dictionary, Name
from PIL import Image
from support import EAST, ROOT, build, project_text, run

from calcsheets.audit.viewer import Viewer

pytestmark = pytest.mark.slow

MARGIN = (432, 766.8, 576, 788.4)  # 2.0 by 0.3 in, 6.0 in from the left and 0.05 in from the top


@pytest.fixture(params=["this release", "0.1.0", "0.2.0"])
def copy(request, issued_pdf, monkeypatch):
    monkeypatch.setattr("calcsheets.audit.verify.as_pdf", lambda _: issued_pdf.read_bytes())
    stored = ROOT / "tests" / "releases" / request.param / "issued-warehouse.pdf"
    return Copy(stored if stored.exists() else issued_pdf, {}, 0)


def stamp(pdf, page, box=MARGIN):
    font = Dictionary(Type=Name.Font, Subtype=Name.Type1, BaseFont=Name.Helvetica)
    drawing = b"1 .9 .9 rg 0 0 144 21.6 re f 1 0 0 rg BT /H 9 Tf 6 8 Td (APPROVED) Tj ET"
    form = pdf.make_stream(drawing, Subtype=Name.Form, BBox=[0, 0, 144, 21.6], Resources={"/Font": {"/H": font}})
    form.Type = Name.XObject
    page.add_overlay(form, pikepdf.Rectangle(*box))


def put_letter_in_front(pdf):
    letter = pikepdf.new()
    stamp(letter, letter.add_blank_page())
    for form in letter.pages[0].Resources.XObject.as_dict().values():
        form.Resources.Font.H.BaseFont = pikepdf.Object.parse(b"/#cb#ce#cc#e5")  # a name need not be UTF-8
    pdf.pages.insert(0, letter.pages[0])
    return letter  # its page is read when the copy is saved


def test_rotated_pages_verify_in_one_sentence(copy):
    for index in (0, 3, 4, 5):
        copy.pdf.pages[index].rotate(90, relative=True)
    findings = verified(copy.saved())
    assert findings.accepted and findings.harmless == ["Pages 1 and 4 to 6 have been rotated 90° clockwise."]


@pytest.mark.parametrize(("turn", "words"), [("0 -1 1 0 0 612", "clockwise"), ("0 1 -1 0 792 0", "counterclockwise")])
def test_so_does_a_page_whose_drawing_and_paper_were_turned(copy, turn, words):
    page = copy.pdf.pages[2]
    page.contents_add(f"q {turn} cm\n".encode(), prepend=True)
    page.contents_add(b"Q")
    page.MediaBox = page.TrimBox = page.BleedBox = [0, 0, 792, 612]
    findings = verified(copy.saved())
    assert findings.accepted and findings.harmless == [f"Page 3 has been rotated 90° {words}."]


def test_an_enlarged_page_fails_with_no_word_against_its_lines(copy):
    copy.pdf.pages[4].MediaBox = [0, 0, 612, 900]
    faults = verified(copy.saved()).faults
    assert faults[0] == "Page 5 has been edited or replaced." and len(faults) <= 2


def test_a_letter_a_stamp_and_a_rotation_are_each_named_and_the_rest_is_intact(copy):
    count = len(copy.pdf.pages)
    stamp(copy.pdf, copy.pdf.pages[0])
    copy.pdf.pages[0].rotate(270, relative=True)
    _letter = put_letter_in_front(copy.pdf)
    findings = verified(copy.saved(recompress_flate=True, stream_decode_level=pikepdf.StreamDecodeLevel.generalized))
    letter, ink = findings.faults
    assert letter == "Page 1 has been added in front of the package."
    assert ink.startswith("Page 2 has been edited by adding ink: 2.0 by 0.3 in, 6.0 in from the left")
    assert ink.endswith('It reads "APPROVED". It covers nothing.')
    assert findings.harmless == ["Page 2 has been rotated 90° counterclockwise."]
    assert f"{count} pages are intact, at pages 2 to {count + 1}" in findings.intact
    assert str(findings).endswith(f"{findings.intact}\nNOT VERIFIED")


def test_one_stamp_on_every_page_is_one_fault_though_each_page_is_wrapped_in_a_form(copy):
    for page in copy.pdf.pages:
        inner = copy.pdf.make_stream(
            b"\n".join(part.read_bytes() for part in page.Contents),
            Subtype=Name.Form, BBox=page.MediaBox, Resources=page.Resources,
        )  # fmt: skip
        page.Resources, page.Contents = Dictionary(XObject={"/Fx0": inner}), copy.pdf.make_stream(b"q /Fx0 Do Q")
        stamp(copy.pdf, page)
    findings = verified(copy.saved())
    (fault,) = findings.faults
    assert fault.startswith(f"Pages 1 to {len(copy.pdf.pages)} have been edited by adding ink") and findings.intact


def test_ink_over_a_line_names_it_and_nothing_is_called_intact(copy):
    page, band, line = copy.line()
    _, bottom, _, height = map(float, band.split())
    draw(page, f"1 g 60 {bottom + 1} 400 {height - 2} re f")
    findings = verified(copy.saved())
    assert len(findings.faults) == 1 and findings.faults[0].endswith(f"It lies over line {line}.")
    assert "intact" not in str(findings)


def test_a_letter_does_not_hide_an_edit(copy):
    stream = copy.pdf.pages[4].Contents[-1]
    stream.write(stream.read_bytes().replace(b"BT ", b"1 g BT ", 3))
    _letter = put_letter_in_front(copy.pdf)
    findings = verified(copy.saved())
    assert findings.faults[1].startswith("Page 6 has been edited or replaced") and not findings.intact


def test_no_mark_up_is_left_out_or_cut_short(copy):
    page, band, line = copy.line()
    _, bottom, _, height = map(float, band.split())
    for count in range(60):
        words, box = f"{'Why? ' * 60}{count}.", [60, bottom + 1, 460, bottom + height - 1]
        page.Annots.append(Dictionary(Subtype=Name.Square, Rect=box, Contents=words, F=4 if count else 0))
    findings = verified(copy.saved())
    assert findings.accepted and all(f"{'Why? ' * 60}{count}. (" in str(findings) for count in range(60))
    assert findings.mark_up[0].endswith(f"lies over line {line}; shown but not printed)")


def test_a_rotated_package_is_signed_in_its_seal_box(issued_pdf, make_key, tmp_path):
    with pikepdf.open(issued_pdf) as pdf:
        pdf.pages[0].rotate(90, relative=True)
        pdf.save(tmp_path / "p.pdf")
    assert run("sign", tmp_path / "p.pdf", "--key", make_key()[0], "-o", tmp_path / "s.pdf").code == 0


def test_all_that_a_stylesheet_can_draw_with_is_no_fault(tmp_path):
    png = io.BytesIO()
    Image.new("RGBA", (8, 8), (200, 0, 0, 90)).save(png, "PNG")
    svg = (
        b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><mask id="m"><circle r="8" fill="white"/></mask>'
        b'<rect width="8" height="8" fill="green" stroke="navy" mask="url(#m)"/></svg>'
    )
    (tmp_path / "theme").mkdir()
    (tmp_path / "theme" / "firm.css").write_text(
        "h1 { opacity: 0.9; background: linear-gradient(to right, white, rgba(0, 0, 255, 0.05)) }"
        "h2 { color: lab(30 20 -40); border-radius: 3px; border-left: 2px dashed navy; letter-spacing: 0.2px }"
        f"h1::after {{ content: url(data:image/svg+xml;base64,{base64.b64encode(svg).decode()}) }}"
        "h3 { color: device-cmyk(0 0 0 1) }"
        f"h2::after {{ content: url(data:image/png;base64,{base64.b64encode(png.getvalue()).decode()}) }}"
    )
    result = run("verify", build(tmp_path, project_text(EAST), "--theme", tmp_path / "theme"))
    assert result.code == 0, result.out


def annotate(copy, note):
    page = copy.pdf.pages[3]
    page.Annots = [*page.get("/Annots", []), note]


def look(pdf, words):
    font = Dictionary(Type=Name.Font, Subtype=Name.Type1, BaseFont=Name.Helvetica)
    drawing = f"BT /H 9 Tf 1 2 Td ({words}) Tj ET".encode()
    return {"/N": pdf.make_stream(drawing, Subtype=Name.Form, BBox=[0, 0, 60, 10], Resources={"/Font": {"/H": font}})}


def test_two_stamps_on_a_page_are_each_given_a_place(copy):
    stamp(copy.pdf, copy.pdf.pages[3])
    stamp(copy.pdf, copy.pdf.pages[3], (36, 0, 180, 21.6))
    findings = verified(copy.saved())
    upper, lower = findings.faults
    assert "2.0 by 0.3 in, 6.0 in from the left" in upper and "2.0 by 0.3 in, 0.5 in from the left and 10.7" in lower
    assert findings.intact


def test_a_second_copy_of_a_page_leaves_the_rest_intact(copy):
    copy.pdf.pages.append(copy.pdf.pages[3])
    findings = verified(copy.saved())
    assert "it is a second copy" in findings.faults[0] and findings.intact


def test_what_a_stamp_shows_is_quoted_whatever_it_is_called(copy):
    note = Dictionary(Subtype=Name.Stamp, Rect=MARGIN, F=4, Contents="Received", AP=look(copy.pdf, "VOID"))
    annotate(copy, note)
    findings = verified(copy.saved())
    assert findings.accepted and findings.mark_up[0].endswith('reads "VOID")')


@pytest.mark.filterwarnings("ignore:.*widget")
def test_a_form_field_in_the_margin_is_an_addition(copy):
    field = Dictionary(Subtype=Name.Widget, FT=Name.Tx, T="Permit", V="B-1041", Rect=[432, 778, 576, 790], F=4)
    annotate(copy, field)
    findings = verified(copy.saved())
    (fault,) = findings.faults
    assert 'reads "B-1041"' in fault and findings.intact


@pytest.mark.filterwarnings("ignore:.*widget")
@pytest.mark.parametrize("kind", [Name.Widget, Name.Link])
def test_a_digit_set_beside_print_leaves_nothing_intact(copy, kind):
    inks = Viewer(copy.saved()).inks(3)
    _, bottom, right, top = max((ink.box for ink in inks), key=lambda box: box[2])
    note = Dictionary(Subtype=kind, Rect=[right + 1, bottom, right + 7, top + 9], F=4, AP=look(copy.pdf, "0"))
    annotate(copy, note)
    findings = verified(copy.saved())
    assert "covers nothing" in findings.faults[0] and 'reads "0"' in findings.faults[0] and not findings.intact


@pytest.mark.parametrize(
    "entries",
    [
        {"Subtype": Name.Link, "Border": [0, 0, 300]},
        {"Subtype": Name.Link, "Border": [0, 0, 0], "BS": {"/W": 300}},
        {"Subtype": Name.Line, "L": [300, 788, 310, 788], "LL": -300},
    ],
)
def test_mark_up_reaches_as_far_as_its_border_and_leaders(copy, entries):
    annotate(copy, Dictionary(Rect=[300, 788, 310, 789], C=[1, 1, 1], F=4, **entries))
    findings = verified(copy.saved())
    assert "lies over" in findings.mark_up[0] and findings.accepted == (entries["Subtype"] == Name.Line)
