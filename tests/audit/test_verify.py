import hashlib
import json
import re
import zlib
from dataclasses import replace
from pathlib import Path

import pikepdf
import pytest
from support import run

from calcsheets.audit import stored, verify
from calcsheets.audit.pages import page_digests
from calcsheets.methods.tms402 import participating
from calcsheets.typeset.fonts import font

FIXTURES = sorted((Path(__file__).parent / "fixtures").glob("*.pdf"))


@pytest.fixture
def tampered(store_pdf, tmp_path):
    def verified(change, *options):
        with pikepdf.open(store_pdf) as pdf:
            change(pdf)
            pdf.save(tmp_path / "changed.pdf")
        return run("verify", tmp_path / "changed.pdf", *options)

    return verified


@pytest.fixture
def later_release(monkeypatch):
    monkeypatch.setattr(verify, "program_identity", lambda: "later")


def read(pdf, name):
    return pdf.attachments[name].get_file().read_bytes()


def edit_manifest(pdf, change):
    manifest = json.loads(read(pdf, "manifest.json"))
    change(manifest)
    pdf.attachments["manifest.json"] = json.dumps(manifest).encode()


def edit_attachment(name, old, new, cover_up=False):
    def change(pdf):
        assert old in read(pdf, name)
        pdf.attachments[name] = content = read(pdf, name).replace(old, new)
        if cover_up:
            edit_manifest(pdf, lambda manifest: manifest["files"].update({name: hashlib.sha256(content).hexdigest()}))

    return change


def edit_page(cover_up=False):
    """Make the design strength in shear read 18,500 wherever it is worked."""

    def change(pdf):
        old, new = ("".join(f"{font('math').glyph(c).id:04x}" for c in text).encode() for text in ("13,500", "18,500"))
        for stream in (page.Contents[-1] for page in pdf.pages):
            stream.write(stream.read_bytes().replace(old, new))
        if cover_up:
            digests = page_digests(pdf)
            edit_manifest(pdf, lambda m: [page.update(digest=d) for page, d in zip(m["pages"], digests, strict=True)])

    return change


def line_of(path, name):
    with pikepdf.open(path) as pdf:
        return next(s["line"] for s in json.loads(read(pdf, "record.json"))["sheets"][0]["steps"] if s["name"] == name)


@pytest.mark.parametrize("path", FIXTURES, ids=lambda path: path.name)
def test_a_stored_package_of_every_format_verifies(path):
    result = run("verify", path)
    assert result.code == 0 and "corrected since it was made" not in result.out, result.out


def test_saving_it_again_with_mark_up_is_reported_and_is_no_fault(tampered):
    def comment(pdf):
        note = pikepdf.Dictionary(Subtype=pikepdf.Name.Text, Rect=[50, 50, 70, 70], T="Reviewer", Contents="Why?\x1b")
        pdf.pages[0].Annots.append(pdf.make_indirect(note))

    result = tampered(comment)
    assert result.code == 0 and "Page 1: Text by Reviewer: Why?" in result.out and "\x1b" not in result.out
    assert "same page rebuilt" in result.out and "unsigned" in result.out


@pytest.mark.slow
@pytest.mark.parametrize("cover_up", [False, True])
@pytest.mark.parametrize(
    ("name", "old", "new", "step"),
    [
        ("convenience-store.toml", b"1,500 psi", b"2,500 psi", "f_m"),
        ("record.json", b": 13500.0", b": 18500.0", "phi_V_n"),
    ],
)
def test_an_edited_attachment_is_caught_and_its_line_named(tampered, store_pdf, name, old, new, step, cover_up):
    result = tampered(edit_attachment(name, old, new, cover_up))
    assert result.code == 1 and f"Line {line_of(store_pdf, step)}," in result.out
    assert ("do not give the package's fingerprint" if cover_up else f"{name} has been edited") in result.out


@pytest.mark.slow
@pytest.mark.parametrize("cover_up", [False, True])
@pytest.mark.parametrize("release", ["same", "later_release"])
def test_an_edited_page_is_caught_and_its_line_named(tampered, store_pdf, request, release, cover_up):
    if release != "same":
        request.getfixturevalue(release)
    result = tampered(edit_page(cover_up))
    assert result.code == 1 and re.search(rf"Page \d+.*line {line_of(store_pdf, 'phi_V_n')}\b", result.out)


def swap(pdf):
    page = pdf.pages[4]
    del pdf.pages[4]
    pdf.pages.insert(3, page)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (lambda pdf: pdf.pages.remove(p=4), "Page 4 of"),
        (swap, "Page 4 is out of order: it is page 5"),
        (lambda pdf: pdf.add_blank_page(), "has been added"),
        (lambda pdf: pdf.pages[2].contents_add(b"1 g 0 0 600 400 re f"), "Page 3 has been edited"),
        (lambda pdf: pdf.attachments.__delitem__("record.json"), "record.json is missing"),
        (lambda pdf: pdf.attachments.__setitem__("manifest.json", b"[]"), "manifest.json has been damaged"),
    ],
)
def test_pages_and_attachments_out_of_place(tampered, later_release, change, expected):
    result = tampered(change)
    assert result.code == 1 and expected in result.out and result.out.count("Page") <= 30


@pytest.mark.slow
def test_a_page_from_another_package_is_caught(tampered, issued_pdf):
    with pikepdf.open(issued_pdf) as other:
        result = tampered(lambda pdf: pdf.pages.__setitem__(5, other.pages[5]))
    assert result.code == 1 and "Page 6 has been edited or replaced" in result.out


@pytest.mark.slow
@pytest.mark.parametrize(
    ("constant", "code", "words"), [("5.0", 0, "corrected since it was made"), ("1.0", 1, "now FAILS")]
)
def test_a_later_release_says_what_it_corrected(store_pdf, later_release, monkeypatch, constant, code, words):
    corrected = replace(participating.corner_crushing, formula=f"{constant} in * t_net_inf * f_m")
    monkeypatch.setattr(participating, "corner_crushing", corrected)
    result = run("verify", store_pdf)
    assert result.code == code and words in result.out and "Not compared" in result.out


def test_extraction_never_leaves_its_folder(tampered, tmp_path):
    def escape(pdf):
        pdf.attachments["../escaped.txt"] = b"x"
        edit_manifest(pdf, lambda manifest: manifest["files"].update({"../escaped.txt": ""}))

    result = tampered(escape, "--extract", tmp_path / "inputs")
    assert result.code == 2 and [path.name for path in tmp_path.iterdir()] == ["changed.pdf"]


def test_attached_inputs_cannot_name_a_local_file(tampered):
    logo = f'[engineer]\nlogo = "{Path(__file__).as_posix()}"\n[project]'.encode()
    assert "is not attached" in tampered(edit_attachment("convenience-store.toml", b"[project]", logo)).out


def test_an_attachment_is_not_inflated_past_the_limit(tampered, monkeypatch):
    def swell(pdf):
        pdf.attachments["record.json"].get_file().obj.write(
            zlib.compress(bytes(3_000_000)), filter=pikepdf.Name.FlateDecode
        )

    monkeypatch.setattr(stored, "MAX_ATTACHED_BYTES", 2_000_000)
    result = tampered(swell)
    assert result.code == 2 and "over the limit" in result.err


def test_a_file_that_is_no_package_is_unusable(tmp_path):
    (tmp_path / "text.pdf").write_text("not a PDF")
    pikepdf.new().save(tmp_path / "blank.pdf")
    assert [run("verify", tmp_path / name).code for name in ("text.pdf", "blank.pdf", "absent.pdf")] == [2, 2, 2]
