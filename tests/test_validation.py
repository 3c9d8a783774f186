from dataclasses import replace

import pytest
from support import STORE, assert_inside_margins, page_texts, run

from calcsheets.methods.comparisons import angel


@pytest.mark.slow
def test_the_published_values_are_reproduced(tmp_path):
    assert run("validation", "-o", tmp_path / "a.pdf").code == 0
    text = " ".join(page_texts(tmp_path / "a.pdf"))
    # The means of Nazief and Korany's Table 4, for concrete units in steel frames.
    assert all(f"{mean} / " in text for mean in ("0.59", "0.64", "1.47"))
    assert "cannot be reproduced" in text and "Mehrabi" in text and "PRELIMINARY" not in text
    assert_inside_margins(tmp_path / "a.pdf")


def test_a_drifted_value_exits_1_and_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(angel, "pressure", replace(angel.pressure, formula="2.1 * f_m / ht * R_1 * R_2 * lambda"))
    result = run("validation", "-o", tmp_path / "a.html")
    assert result.code == 1 and "IF-S-FS angel" in result.out


def test_build_can_append_the_report(tmp_path):
    assert run("build", STORE, "--validation", "-o", tmp_path / "a.html").code == 0
    page = (tmp_path / "a.html").read_text("utf-8")
    assert page.index('id="references"') < page.index('id="section-V1"')
