"""No character is lost in silence."""

import pytest
from support import EAST, build, page_texts, project_text, run, toml_table, write_project

from calcsheets.audit import verify
from calcsheets.report.pdf.printer import print_html
from calcsheets.report.templating import stylesheets
from calcsheets.typeset.boxes import flatten
from calcsheets.typeset.fonts import font
from calcsheets.typeset.labels import label

EMOJI_LIKE = "◽◾☔☕☝♈♉♊♋♌♍♎♏♐♑♒♓♿⚓⚡⚪⚫⭐"
LACKING = "東😀"


def project_with(text):
    steps = [{"heading": text}, {"name": "Ɓ_ƃ", "value": "2 kip", "description": text}, {"check": "Ɓ_ƃ <= 3 kip"}]
    sheet = toml_table("[[sheets]]", {"id": "Own", "description": text, "steps": steps})
    return project_text(EAST | {"id": f"A{text[-2:]}", "description": text}, extra=sheet, name=f"Job {text}")


@pytest.mark.slow
@pytest.mark.parametrize("form", ["full", "cards"])
@pytest.mark.parametrize("text", [EMOJI_LIKE, LACKING])
def test_they_are_printed_and_the_package_verifies(tmp_path, caplog, monkeypatch, form, text):
    package = build(tmp_path, project_with(text), "--form", form)
    assert ("'東' (U+6771 CJK UNIFIED IDEOGRAPH-6771), '😀' (U+1F600" in caplog.text) == (text == LACKING)
    assert len(caplog.messages) == (text == LACKING)
    assert all(text in page.replace(" ", "") for page in page_texts(package))
    assert run("verify", package).code == 0
    monkeypatch.setattr(verify, "program_identity", lambda: "a later release")
    later = run("verify", package)
    assert later.code == 0, later.out


def test_text_from_right_to_left_is_refused_as_it_always_was(tmp_path):
    result = run("build", write_project(tmp_path, project_with("קיר")))
    assert result.code == 2 and "U+05E7" in result.err and not (tmp_path / "job.pdf").exists()


def test_only_what_is_lacking_is_named():
    printed = print_html('<body class="calcsheets">दी 北 壁 ❤\ufe0f', stylesheets("print.css", None))
    assert printed.stand_ins == set("दी北壁❤")


@pytest.mark.parametrize("text", [EMOJI_LIKE[:3], LACKING])
def test_the_drawings_print_them_too(tmp_path, caplog, text):
    project = write_project(tmp_path, project_text(EAST, name=text))
    assert run("drawings", project, "-o", tmp_path / "a.pdf").code == 0
    assert text in page_texts(tmp_path / "a.pdf")[0].replace(" ", "")
    assert ("U+6771" in caplog.text) == (text == LACKING)


@pytest.mark.slow
@pytest.mark.parametrize("tag", ["span", "b", "var"])
def test_all_that_our_fonts_have_is_printed_in_them(tag):
    codes = {code for face in ("text", "math") for code in font(face).face.unicodes if code > 0x7F}
    codes |= {code for code in range(0x80, 0x3001) if chr(code).isspace()}
    text = " ".join(f"a&#{code};a" if code < 0x100 else f"a{chr(code)}a" for code in sorted(codes - {0x85}))
    printed = print_html(f'<body class="calcsheets"><{tag}>{text}</{tag}>', stylesheets("print.css", None))
    assert (printed.stand_ins, printed.replaced) == (set(), set())


@pytest.mark.parametrize("sentence", ["Ɓ ⭐\ufe0f 東\u200e\u1680x", "`Ɓ_ƃ`", "`東`"])
def test_no_painted_character_is_an_empty_glyph(sentence):
    marks = [mark for _, _, mark in flatten(label(sentence, 9))]
    assert all(font(mark.face).has(character) for mark in marks for character in mark.text)
    assert {c for c in sentence if c.isalpha()} <= {c for mark in marks for c in mark.text}
