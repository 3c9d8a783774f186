"""Changes that PDFium's screen does not show, but another viewer or a printer may. Each must fail, and be named."""

import re

import pytest
from altering_support import CLAIMS, Copy, draw, verified
from pikepdf import Array, Dictionary, Name, ObjectStreamMode
from support import run

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("rebuilt_once"), pytest.mark.filterwarnings("ignore:.*widget")]

SCRIPT = {"/S": Name.JavaScript, "/JS": "app.alert(1)"}
UNCHANGED = {"/FunctionType": 2, "/Domain": [0, 1], "/N": 1}
PAGE = 3


def on_a_hidden_layer(pdf, page):
    layer = pdf.make_indirect(Dictionary(Type=Name.OCG, Name="L", Usage={"/Print": {"/PrintState": Name.ON}}))
    pdf.Root.OCProperties = Dictionary(OCGs=[layer], D={"/OFF": [layer]})
    page.Resources.Properties = Dictionary(L=layer)
    draw(page, "/OC /L BDC 1 g 300 300 60 60 re f EMC")


def with_state(**settings):
    def change(_, page):
        page.Resources.ExtGState.Added = Dictionary(**settings)
        page.contents_add(b"/Added gs\n", prepend=True)

    return change


def wrapped(before, after=b""):
    def change(_, page):
        page.contents_add(before, prepend=True)
        page.contents_add(after)

    return change


def in_page(**entries):
    return lambda _, page: page.obj.update(Dictionary(**entries))


def in_catalog(**entries):
    return lambda pdf, _: pdf.Root.update(Dictionary(**entries))


def in_tree(**entries):
    return lambda pdf, _: pdf.Root.Pages.update(Dictionary(**entries))


def annotated(kind, **entries):
    note = {"Subtype": Name(kind), "Rect": [90, 300, 500, 600]} | entries
    return lambda pdf, page: page.Annots.append(pdf.make_indirect(Dictionary(**note)))


def alternate_image(pdf, page):
    shape = {"Subtype": Name.Image, "Width": 1, "Height": 1, "BitsPerComponent": 8, "ColorSpace": Name.DeviceGray}
    other = {"/Image": pdf.make_stream(b"\0", **shape), "/DefaultForPrinting": True}
    page.Resources.XObject.Added = pdf.make_stream(b"\xff", Alternates=[other], **shape)
    draw(page, "9 0 0 9 5 5 cm /Added Do")


def font_left_out(_, page):
    del page.Resources.Font.text.DescendantFonts[0].FontDescriptor["/FontFile2"]


def other_shapes(pdf, page):
    page.Resources.Font.math.DescendantFonts[0].CIDToGIDMap = pdf.make_stream(b"\0\7" * 3000)


def other_colors(_, page):
    page.Resources.ColorSpace.DefaultRGB = Array([Name.CalRGB, Dictionary(WhitePoint=[0.95, 1, 1.09])])


def other_parent(pdf, page):
    page.Parent = pdf.make_indirect(Dictionary(Type=Name.Pages, CropBox=[0, 0, 612, 400]))


def second_attachment(pdf, _):
    pdf.attachments["record.json"].obj.EF.DOS = pdf.make_stream(b"{}")


def inherited_crop(pdf, _):
    pdf.Root.Pages.CropBox = [0, 1, 612, 792]


HIDDEN = {
    "layer": (on_a_hidden_layer, "Page 4 has layers"),
    "transfer function": (with_state(TR=UNCHANGED), "Page 4 has a transfer function"),
    "blend mode": (with_state(BM=Name.Darken), "Page 4 has a blend mode"),
    "overprint": (with_state(OP=True), "Page 4 has overprinting"),
    "replacement text": (wrapped(b"/Span <</ActualText (9)>> BDC\n", b"\nEMC"), "Page 4 has replacement text"),
    "unknown operator": (wrapped(b"1 zz\n"), "Page 4 has drawing instructions that are malformed"),
    "comment across streams": (wrapped(b"%"), "Page 4 has drawing instructions that are malformed"),
    "alternate image": (alternate_image, "Page 4 has an alternate image"),
    "font left out": (font_left_out, "a font that is not the package's"),
    "other shapes": (other_shapes, "characters are mapped to other shapes"),
    "default colors": (other_colors, "a replacement for its colors"),
    "trim": (in_page(TrimBox=[0, 0, 612, 400]), "Page 4 has a crop or trim"),
    "inherited crop": (inherited_crop, "have a crop or trim"),
    "scale": (in_page(UserUnit=2), "Page 4 has another scale"),
    "slant": (in_page(Rotate=45), "Page 4 has a rotation that is no multiple"),
    "knockout": (in_page(Group={"/S": Name.Transparency, "/K": True}), "Page 4 has a transparency group"),
    "page script": (in_page(AA={"/O": SCRIPT}), "Page 4 has a script"),
    "unknown in page": (in_page(Novel=1), "Page 4 has the entry /Novel"),
    "opening script": (in_catalog(OpenAction=SCRIPT), "The file has a script"),
    "named script": (lambda pdf, _: pdf.Root.Names.update({"/JavaScript": Dictionary()}), "The file has a script"),
    "bookmark script": (lambda pdf, _: pdf.Root.Outlines.First.update({"/A": Dictionary(SCRIPT)}), "has a script"),
    "XFA": (in_catalog(AcroForm={"/Fields": [], "/XFA": "x"}), "The file has an XFA form"),
    "portfolio": (in_catalog(Collection={}), "The file has the entry /Collection"),
    "print range": (in_catalog(ViewerPreferences={"/PrintPageRange": [1, 2]}), "the entry /PrintPageRange"),
    "output profile": (lambda pdf, _: pdf.Root.OutputIntents[0].DestOutputProfile.write(b"x"), "color profile"),
    "unknown in tree": (in_tree(UserUnit=2), "The file has another scale"),
    "other parent": (other_parent, "damaged or ambiguous"),
    "two attachments": (second_attachment, "an attachment in two versions"),
    "printed, not shown": (annotated("/FreeText", F=36), "Page 4: FreeText. It has a setting to print"),
    "link script": (annotated("/Link", Border=[0, 0, 0], A=SCRIPT), "Page 4: Link. It has a script"),
    "drawn link": (annotated("/Link", AP={}), "stays when comments are hidden"),
    "bordered link": (annotated("/Link", Border=[0, 0, 1]), "stays when comments are hidden"),
    "form field": (annotated("/Widget", FT=Name.Tx, V="90,000"), "stays when comments are hidden"),
    "watermark": (annotated("/Watermark"), "Page 4: Watermark. It has a kind that is no reviewer's comment"),
}


@pytest.mark.parametrize("claim", ["this release", "another release"])
@pytest.mark.parametrize("kind", HIDDEN)
def test_what_can_differ_between_viewers_fails_though_the_digests_are_made_good(store_pdf, kind, claim):
    copy, (change, words) = Copy(store_pdf, CLAIMS[claim], 0), HIDDEN[kind]
    change(copy.pdf, copy.pdf.pages[PAGE])
    findings = verified(copy.digests_made_good())
    assert words in " ".join(findings.faults), str(findings)
    assert not findings.fully_compared and not findings.intact


@pytest.mark.parametrize("kind", ["layer", "transfer function", "alternate image", "font left out"])
def test_a_theme_is_no_excuse(store_pdf, kind):
    copy, (change, words) = Copy(store_pdf, CLAIMS["a theme"], 0), HIDDEN[kind]
    change(copy.pdf, copy.pdf.pages[PAGE])
    assert words in " ".join(verified(copy.digests_made_good()).faults)


def remap(_, page):
    table = page.Resources.Font.math.ToUnicode
    table.write(table.read_bytes().replace(b"<0031>", b"<0039>"))


def reshape(_, page):
    program = page.Resources.Font.math.DescendantFonts[0].FontDescriptor.FontFile2
    program.write(program.read_bytes() + b"\0")


def soft_mask(pdf, page):
    clear = pdf.make_stream(b"0 0 612 792 re f", Subtype=Name.Form, BBox=[0, 0, 612, 792])
    with_state(SMask={"/S": Name.Alpha, "/G": clear})(pdf, page)


UNSEEN = {
    "faint ink": lambda _, page: draw(page, "0.995 g 20 300 9 9 re f"),
    "white on white": lambda _, page: draw(page, "1 g 20 300 9 9 re f"),
    "a speck": lambda _, page: draw(page, "20 300 0.05 0.05 re f"),
    "a shift": wrapped(b"1 0 0 1 0.2 0 cm\n"),
    "other characters": remap,
    "other font": reshape,
    "soft mask": soft_mask,
}


@pytest.mark.parametrize(("claim", "save"), [("this release", Copy.digests_made_good), ("another release", Copy.saved)])
@pytest.mark.parametrize("kind", UNSEEN)
def test_a_change_need_not_be_seen_to_count(store_pdf, kind, claim, save):
    copy = Copy(store_pdf, CLAIMS[claim], 0)
    UNSEEN[kind](copy.pdf, copy.pdf.pages[PAGE])
    findings = verified(save(copy))
    assert re.match(r"Pages? [\d, andto]+ ha(s|ve) been edited", "".join(findings.faults[:1])), str(findings)


@pytest.mark.parametrize("claim", ["another release", "a theme"])
def test_faint_ink_put_on_a_page_counts_though_its_digest_is_made_good(store_pdf, claim):
    copy = Copy(store_pdf, CLAIMS[claim], 0)
    UNSEEN["faint ink"](copy.pdf, copy.pdf.pages[PAGE])
    assert verified(copy.digests_made_good()).faults[0].startswith("Page 4 has been edited by adding ink: 0.1 by 0.1")


@pytest.mark.parametrize(
    ("old", "new"), [(rb"/Count (\d+)(\s+/Kids)", rb"/Count 1\2"), (rb"/BleedBox( \[)", rb"/MediaBox\1")]
)
def test_a_file_that_viewers_must_repair_fails(store_pdf, old, new):
    content = Copy(store_pdf, {}, 0).saved(object_stream_mode=ObjectStreamMode.disable)
    changed = re.sub(old, lambda found: found.expand(new).ljust(len(found[0])), content, count=1)
    assert changed != content and "damaged or ambiguous" in " ".join(verified(changed).faults)


def test_a_number_on_a_layer_is_not_signed(issued_pdf, make_key, tmp_path, monkeypatch):
    monkeypatch.setattr("calcsheets.audit.verify.as_pdf", lambda _: issued_pdf.read_bytes())
    copy = Copy(issued_pdf, {}, 0)
    on_a_hidden_layer(copy.pdf, copy.pdf.pages[PAGE])
    (tmp_path / "p.pdf").write_bytes(copy.digests_made_good())
    result = run("sign", tmp_path / "p.pdf", "--key", make_key()[0], "-o", tmp_path / "s.pdf")
    assert result.code == 1 and "Page 4 has layers" in result.err and not (tmp_path / "s.pdf").exists()
