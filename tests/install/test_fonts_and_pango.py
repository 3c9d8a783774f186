import base64
import ctypes.util
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pikepdf
import pytest
from support import STORE, run

from calcsheets.core.errors import InputError
from calcsheets.report.pdf import pango, supplied_fonts
from calcsheets.report.pdf.printer import weasyprint
from calcsheets.report.pdf.scratch import ascii_folder
from calcsheets.typeset.fonts import font_path

OTHER_FONT = font_path("text").with_name("FiraSans-Light.ttf")


def build_with(folder, css, font_settings):
    """In a process of its own, since Fontconfig reads its settings once."""
    (folder / "theme").mkdir()
    (folder / "theme" / "firm.css").write_text(css)
    command = [sys.executable, "-m", "calcsheets", "build", STORE, "-o", folder / "a.pdf", "--theme", folder / "theme"]
    settings = {"FONTCONFIG_FILE": str(font_settings / "fonts.conf")}
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=os.environ | settings)


@pytest.mark.slow
def test_a_font_of_the_computer_is_never_used(tmp_path):
    (tmp_path / "other.ttf").write_bytes(OTHER_FONT.read_bytes())
    (tmp_path / "fonts.conf").write_text(
        f"<fontconfig><dir>{tmp_path}</dir><cachedir>{tmp_path}</cachedir></fontconfig>"
    )
    result = build_with(tmp_path, 'h1 { font-family: "Fira Sans Light" !important }', tmp_path)
    assert result.returncode == 0 and "names the font Fira Sans Light without supplying it" in result.stderr
    assert families(tmp_path / "a.pdf") and not any("Light" in name for name in families(tmp_path / "a.pdf"))


@pytest.mark.slow
def test_a_theme_may_supply_a_font_and_the_settings_for_macos_need_no_other(tmp_path):
    address = "data:font/ttf;base64," + base64.b64encode(OTHER_FONT.read_bytes()).decode()
    css = f"@font-face {{ font-family: Firm; src: url({address}) }} h1 {{ font-family: Firm }}"
    result = build_with(tmp_path, css, pango.FONT_SETTINGS)
    assert (result.returncode, result.stderr) == (0, "")
    assert any("Firm" in name for name in families(tmp_path / "a.pdf"))


@pytest.mark.slow
@pytest.mark.parametrize(
    "css",
    [
        "h1 { font: 9pt serif }",
        "@font-face { font-family: A; src: url(data:,) } h1 { font: 9pt A }",
        '.calcsheets, .calcsheets var { font-family: "DejaVu Sans", Arial !important }',
        '@page { @top-left { content: "Firm"; font-family: Arial } }',
    ],
)
def test_a_theme_that_names_a_font_without_supplying_it_prints_in_ours(tmp_path, caplog, store_pdf, css):
    (tmp_path / "theme").mkdir()
    (tmp_path / "theme" / "firm.css").write_text(css)
    assert run("build", STORE, "-o", tmp_path / "a.pdf", "--theme", tmp_path / "theme").code == 0
    assert len(caplog.messages) == 1 and "Supply it in an @font-face rule" in caplog.text
    assert families(tmp_path / "a.pdf") <= families(store_pdf)
    assert run("verify", tmp_path / "a.pdf").code == 0


def test_with_no_font_loaded_the_cure_is_given():
    fonts = supplied_fonts.empty_configuration(weasyprint())
    with pytest.raises(InputError, match="fonts did not load"):
        supplied_fonts.require_loaded(weasyprint(), fonts)


def families(path):
    with pikepdf.open(path) as pdf:
        fonts = [item for item in pdf.objects if isinstance(item, pikepdf.Dictionary) and "/BaseFont" in item]
        assert fonts
        return {str(font.BaseFont).rpartition("+")[2] for font in fonts}


def test_the_font_folder_is_in_the_first_ascii_place_that_exists(tmp_path):
    for name in ("José", "Public"):
        (tmp_path / name).mkdir()
    with ascii_folder([str(tmp_path / "José"), "", str(tmp_path / "gone"), str(tmp_path / "Public")]) as folder:
        assert Path(folder).parent == tmp_path / "Public"


@pytest.fixture
def mac(monkeypatch, tmp_path):
    monkeypatch.setattr(pango, "sys", SimpleNamespace(platform="darwin"))
    monkeypatch.setattr(pango, "_folder_of", lambda package: tmp_path)
    monkeypatch.setenv("FONTCONFIG_PATH", "the system's")


def test_on_a_mac_the_wheel_is_used_with_our_font_settings(mac, monkeypatch, tmp_path):
    monkeypatch.setattr(ctypes, "CDLL", lambda file: None)
    usual = ctypes.util.find_library
    with pango.bundled_pango():
        assert ctypes.util.find_library("libpango-1.0-0") == str(tmp_path / "lib" / "libpango-1.0.0.dylib")
        assert Path(os.environ["FONTCONFIG_PATH"], "fonts.conf").is_file()
    assert ctypes.util.find_library is usual


def test_a_wheel_that_will_not_load_leaves_the_way_to_the_systems_pango(mac):
    usual = ctypes.util.find_library
    with pango.bundled_pango():
        assert ctypes.util.find_library is usual and os.environ["FONTCONFIG_PATH"] == "the system's"
