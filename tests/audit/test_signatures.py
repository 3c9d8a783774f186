"""What may and may not be done to a package once it is signed, and whom and what time a signature proves."""

import io
import random

import pytest
from pyhanko.pdf_utils import generic as g
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko.sign.validation import DocumentSecurityStore
from signing_support import Party
from support import ROOT, run

from calcsheets.audit.findings import Findings
from calcsheets.audit.overlays import list_overlays
from calcsheets.audit.signatures import check_signatures
from calcsheets.audit.stored import read_package

pytestmark = pytest.mark.slow

ENGINEER, STRANGER, CLOCK = Party("Sample signer"), Party("Stranger"), Party("Sample clock", stamps=True)
OLD = {"format 1": "tests/audit/fixtures/format-1.pdf", "0.1.0": "tests/releases/0.1.0/issued-warehouse.pdf"}
WHOLE_PAGE, CORNER = (0, 0, 612, 792), (2, 2, 12, 12)
SEEDS = range(3)


def signed(content, party=ENGINEER, page=0, box=CORNER, stamper=None):
    writer = IncrementalPdfFileWriter(io.BytesIO(content))
    name = f"Signature{len(writer.prev.embedded_signatures)}"
    details = signers.PdfSignatureMetadata(name, subfilter=fields.SigSeedSubFilter.PADES)
    field = fields.SigFieldSpec(name, on_page=page, box=box)
    return signers.sign_pdf(writer, details, party.signer, stamper, new_field_spec=field).getvalue()


def checked(content, folder, *trusted):
    findings, stored = Findings(), read_package(content, "p.pdf")
    check_signatures(stored, [party.pem(folder) for party in trusted], findings)
    list_overlays(stored, findings)
    return findings


def saved(change):
    def handling(content, page):
        writer, out = IncrementalPdfFileWriter(io.BytesIO(content)), io.BytesIO()
        change(writer, writer.find_page_for_modification(page)[0])
        writer.write(out)
        return out.getvalue()

    return handling


def numbers(*values):
    return g.ArrayObject(map(g.NumberObject, values))


def stream(writer, data):
    return writer.add_object(g.StreamObject(stream_data=data))


def put(writer, holder, key, value):
    holder = holder.get_object()
    holder[g.NameObject(key)] = value
    writer.update_container(holder)


def annotate(kind):
    note = {"/Subtype": g.NameObject(kind), "/Rect": numbers(90, 90, 200, 200)}
    return saved(lambda w, page: w.register_annotation(page, w.add_object(g.DictionaryObject(note))))


def note_added_and_removed(content, page):
    remove = saved(lambda w, ref: put(w, ref, "/Annots", g.ArrayObject(list(ref.get_object()["/Annots"])[:-1])))
    return remove(annotate("/Text")(content, page), page)


def validation_data(content, _):
    out = io.BytesIO(content)
    contents = PdfFileReader(io.BytesIO(content)).embedded_signatures[0].pkcs7_content
    DocumentSecurityStore.add_dss(out, contents, certs=[ENGINEER.signer.signing_cert])
    return out.getvalue()


def timestamped(content, _=0, days=0):
    writer = IncrementalPdfFileWriter(io.BytesIO(content))
    return signers.PdfTimeStamper(CLOCK.stamper(days)).timestamp_pdf(writer, "sha256").getvalue()


def widget(writer):
    return writer.root["/AcroForm"]["/Fields"][0]


def borrowed_signature(writer, page):
    copy = g.DictionaryObject({key: widget(writer).raw_get(key) for key in ("/Subtype", "/FT", "/V", "/AP")})
    copy["/Rect"] = numbers(*WHOLE_PAGE)
    writer.register_annotation(page, writer.add_object(copy))


def other_attachment(writer, _):
    attached = writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1]["/EF"]
    for key in list(attached):
        put(writer, attached, key, stream(writer, b"{}"))


def other_font(writer, page):
    fonts = page.get_object()["/Resources"]["/Font"]
    put(writer, fonts[next(iter(fonts))], "/Encoding", g.NameObject("/Identity-V"))


def reordered(writer, _):
    tree = writer.root["/Pages"]
    put(writer, tree, "/Kids", g.ArrayObject(list(tree.raw_get("/Kids").get_object())[::-1]))


HARMLESS = {
    "note": (annotate("/Text"), "Only mark-up"),
    "note removed": (note_added_and_removed, "mark-up (later removed)"),
    "metadata": (saved(lambda w, _: w.set_info(g.DictionaryObject({"/Title": g.pdf_string("Filed")}))), "metadata"),
    "rotation": (saved(lambda w, page: put(w, page, "/Rotate", g.NumberObject(90))), "page rotation"),
    "validation data": (validation_data, "long-term validation data"),
    "timestamp": (timestamped, "a document timestamp"),
    "margin signature": (lambda content, page: signed(content, STRANGER, page), "another signature"),
}
ALTERATIONS = {
    "overprint": saved(lambda w, page: put(w, page, "/Contents", stream(w, b"0 0 90 90 re f"))),
    "crop": saved(lambda w, page: put(w, page, "/CropBox", numbers(0, 0, 612, 400))),
    "font": saved(other_font),
    "order": saved(reordered),
    "attachment": saved(other_attachment),
    "action": saved(lambda w, _: put(w, w.root, "/OpenAction", g.DictionaryObject({"/S": g.NameObject("/Named")}))),
    "layers": saved(lambda w, _: put(w, w.root, "/OCProperties", g.DictionaryObject())),
    "XFA": saved(lambda w, _: put(w, w.root["/AcroForm"], "/XFA", stream(w, b"<xdp/>"))),
    "appearance moved": saved(lambda w, _: put(w, widget(w), "/Rect", numbers(*WHOLE_PAGE))),
    "appearance copied": saved(borrowed_signature),
    "covering signature": lambda content, page: signed(content, STRANGER, page, WHOLE_PAGE),
    "trailing bytes": lambda content, _: content + b"% more\n",
}


@pytest.fixture(scope="module", params=["this release", *OLD])
def package(request):
    old = OLD.get(request.param)
    return signed((ROOT / old if old else request.getfixturevalue("issued_pdf")).read_bytes())


@pytest.mark.parametrize("name", HARMLESS)
def test_harmless_handlings_keep_the_signature_and_are_named(package, name, tmp_path):
    handling, words = HARMLESS[name]
    for seed in SEEDS:
        chance = random.Random(f"{name}{seed}")
        content = handling(package, chance.randrange(6))
        if seed:
            content = HARMLESS[chance.choice(["metadata", "validation data", "timestamp"])][0](content, 0)
        findings = checked(content, tmp_path, ENGINEER)
        assert not findings.faults
        assert "intact and trusted" in findings.signatures[0] and words in findings.signatures[0]


@pytest.mark.parametrize("name", ALTERATIONS)
def test_alterations_fail_even_beside_a_harmless_handling(package, name, tmp_path):
    for seed in SEEDS:
        chance = random.Random(f"{name}{seed}")
        content = chance.choice(list(HARMLESS.values()))[0](package, chance.randrange(6)) if seed else package
        content = ALTERATIONS[name](content, chance.randrange(6))
        faults = checked(content, tmp_path, *[ENGINEER] * (seed != 1)).faults
        assert any("changed after signing" in fault or "is covered" in fault for fault in faults)


def test_a_handled_package_verifies_as_a_whole(package, tmp_path):
    (tmp_path / "p.pdf").write_bytes(timestamped(validation_data(note_added_and_removed(package, 2), 0)))
    result = run("verify", tmp_path / "p.pdf", "--trust", ENGINEER.pem(tmp_path))
    assert result.code == 0 and "Page 1: A signature's appearance" in result.out, result


@pytest.fixture
def plain():
    return (ROOT / OLD["format 1"]).read_bytes()


def test_all_that_is_drawn_over_a_page_is_listed(plain, tmp_path):
    content = signed(annotate("/Popup")(annotate("/Widget")(plain, 1), 2), STRANGER, 3, WHOLE_PAGE)
    findings = checked(content, tmp_path, STRANGER)
    assert [line.partition(" (")[0] for line in findings.mark_up] == [
        "Page 2: Widget, the form field with no name",
        "Page 3: Popup",
        "Page 4: A signature's appearance, 612 by 792 points",
    ]
    assert [fault[:14] for fault in findings.faults] == ["Page 2: Widget"]


def test_a_document_timestamp_is_not_a_signer(plain, tmp_path):
    findings = checked(timestamped(plain), tmp_path, CLOCK)
    assert findings.faults == ["A signer was to be checked, but the package is unsigned."]


@pytest.mark.parametrize("trust_issuer", [False, True])
def test_an_expired_certificate_needs_a_proven_time_within_its_life(plain, trust_issuer, tmp_path):
    issuer = Party("Sample issuer")
    expired = Party("Expired", issuer=issuer, days=-10)
    root = issuer if trust_issuer else expired
    in_time, late = (signed(plain, expired, stamper=CLOCK.stamper(days)) for days in (-20, -5))
    bare = signed(plain, expired)
    for content, clocks, trusted, words in [
        (bare, [CLOCK], False, "not proven: there is no timestamp"),
        (in_time, [], False, "not proven: the timestamp by Sample clock is untrusted"),
        (late, [CLOCK], False, "time is proven"),
        (in_time, [CLOCK], True, "time is proven"),
        (timestamped(bare, days=-20), [CLOCK], True, "time is proven"),
    ]:
        findings = checked(content, tmp_path, root, *clocks)
        said = findings.signatures[0]
        assert words in said and ("intact and trusted" in said) == trusted == (not findings.faults)
        assert ("Expired is out of date" in said) != trusted


def test_a_signer_cannot_prove_their_own_time(plain, tmp_path):
    signer = Party("Own clock", rsa_key=True)
    findings = checked(signed(plain, signer, stamper=signer.stamper(-20)), tmp_path, signer)
    assert "time is not proven" in findings.signatures[0]


def test_a_small_untrusted_signature_fails_over_a_line_but_not_beside_it(plain, tmp_path):
    top, bottom = next(iter(read_package(plain, "p.pdf").manifest.pages[3].lines.values()))
    over, beside = ((left, int(792 - bottom), right, int(792 - top)) for left, right in ((90, 300), (1, 13)))
    assert checked(signed(plain, STRANGER, 3, over), tmp_path).faults[0].startswith("Page 4 is covered")
    assert not checked(signed(plain, STRANGER, 3, beside), tmp_path).faults
