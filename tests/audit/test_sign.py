import io

import pikepdf
import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from support import STORE, build, run

from calcsheets.audit import sign
from calcsheets.audit.findings import Findings

pytestmark = pytest.mark.slow


@pytest.fixture
def signed(issued_pdf, make_key, tmp_path):
    key, certificate = make_key()
    assert run("sign", issued_pdf, "--key", key, "-o", tmp_path / "signed.pdf").code == 0
    return tmp_path / "signed.pdf", certificate


def append(path, change):
    writer = IncrementalPdfFileWriter(io.BytesIO(path.read_bytes()))
    change(writer)
    with path.open("wb") as file:
        writer.write(file)


def test_the_signature_is_pades_visible_at_the_seal_and_unencrypted(signed):
    with pikepdf.open(signed[0]) as pdf:
        (field,) = pdf.Root.AcroForm.Fields
        assert field.V.SubFilter == "/ETSI.CAdES.detached" and not pdf.is_encrypted
        assert field.objgen in [note.objgen for note in pdf.pages[0].Annots] and field.Rect[0] > 300 and "/AP" in field


def test_build_never_replaces_a_signed_package(signed):
    before = signed[0].read_bytes()
    result = run("build", STORE, "-o", signed[0])
    assert result.code == 2 and "digitally signed" in result.err and signed[0].read_bytes() == before


def test_trusted_and_untrusted_are_told_apart(signed, make_key, issued_pdf):
    path, certificate = signed
    results = [
        run("verify", path, *trust) for trust in ((), ("--trust", certificate), ("--trust", make_key("Other")[1]))
    ]
    assert [result.code for result in results] == [0, 0, 1]
    assert ["intact but untrusted" in result.out for result in results] == [True, False, True]
    assert "Sample signer" in results[1].out and "intact and trusted" in results[1].out
    assert run("verify", issued_pdf, "--trust", certificate).code == 1


def test_mark_up_after_signing_leaves_it_trusted(signed):
    def comment(writer):
        note = generic.DictionaryObject(
            {"/Subtype": generic.NameObject("/Text"), "/Contents": generic.pdf_string("Why?")}
        )
        writer.register_annotation(writer.find_page_for_modification(2)[0], writer.add_object(note))

    append(signed[0], comment)
    result = run("verify", signed[0], "--trust", signed[1])
    assert result.code == 0 and "Only mark-up" in result.out and "Page 3: Text" in result.out


def overprint(path):
    def change(writer):
        writer.add_stream_to_page(2, writer.add_object(generic.StreamObject(stream_data=b"0 0 90 90 re f")))

    append(path, change)


def rewrite(path):
    with pikepdf.open(path, allow_overwriting_input=True) as pdf:
        pdf.save(path)


@pytest.mark.parametrize("change", [overprint, rewrite, lambda path: path.write_bytes(path.read_bytes() + b"% more\n")])
def test_any_other_change_after_signing_fails(signed, change):
    change(signed[0])
    result = run("verify", signed[0], "--trust", signed[1])
    assert result.code == 1 and "changed after signing" in result.out and "intact" not in result.out


def test_what_must_not_be_signed_is_refused(store_pdf, issued_pdf, make_key, tmp_path, monkeypatch):
    def refusal(path, key):
        result = run("sign", path, "--key", key, "-o", tmp_path / "out.pdf")
        assert result.code != 0 and not (tmp_path / "out.pdf").exists()
        return result.err

    key, _ = make_key()
    with pikepdf.open(issued_pdf) as pdf:
        del pdf.pages[3]
        pdf.save(tmp_path / "short.pdf")
    assert "is preliminary" in refusal(store_pdf, key)
    assert "does not verify" in refusal(tmp_path / "short.pdf", key)
    assert "valid only from" in refusal(issued_pdf, make_key("Expired", days=-1)[0])
    monkeypatch.setenv("CALCSHEETS_KEY_PASSWORD", "wrong")
    assert "password is wrong" in refusal(issued_pdf, key)


def test_a_failing_check_needs_the_flag(issued_text, make_key, tmp_path):
    command = (
        "sign",
        build(tmp_path, issued_text.replace("24 psf", "40 psf")),
        "--key",
        make_key()[0],
        "-o",
        tmp_path / "s.pdf",
    )
    assert "--allow-failing" in run(*command).err
    assert run(*command, "--allow-failing").code == 0


def test_sign_keeps_another_signed_file_and_may_add_to_its_own(signed, issued_pdf, make_key, tmp_path):
    before, (key, certificate) = signed[0].read_bytes(), make_key("Second")
    (tmp_path / "other.pdf").write_bytes(before)
    assert run("sign", issued_pdf, "--key", key, "-o", tmp_path / "other.pdf").code == 0
    assert (tmp_path / "other-kept.pdf").read_bytes() == before
    assert run("sign", signed[0], "--key", key, "-o", signed[0]).code == 0
    result = run("verify", signed[0], "--trust", signed[1], "--trust", certificate)
    assert result.code == 0 and result.out.count("intact and trusted") == 2


def test_only_what_was_fully_compared_is_signed(issued_pdf, make_key, tmp_path, monkeypatch):
    monkeypatch.setattr(sign, "verify", lambda *_: Findings(fully_compared=False))
    result = run("sign", issued_pdf, "--key", make_key()[0], "-o", tmp_path / "s.pdf")
    assert result.code == 1 and "fully compared" in result.err and not (tmp_path / "s.pdf").exists()


def test_a_themed_package_is_signed_once_its_theme_is_named(issued_text, make_key, tmp_path):
    theme, project, pdf = tmp_path / "theme", tmp_path / "p.toml", tmp_path / "p.pdf"
    theme.mkdir()
    (theme / "firm.css").write_text("h1 { color: navy }", encoding="utf-8")
    project.write_text(issued_text, encoding="utf-8")
    assert run("build", project, "--theme", theme, "-o", pdf).code == 0
    command = ("sign", pdf, "--key", make_key()[0], "-o", tmp_path / "s.pdf")
    assert run(*command).code == 1
    assert run(*command, "--theme", theme).code == 0
