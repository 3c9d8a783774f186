"""What a build refuses, leaves behind, and says when the machine lets it down."""

import errno
import os
import subprocess
import sys
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing

import pypdfium2
import pytest
from support import STORE, run

from calcsheets.core import limits
from calcsheets.report.pdf import identity, parts


@pytest.mark.slow
@pytest.mark.parametrize("limit", ["MAX_ATTACHED_BYTES", "MAX_PACKAGE_BYTES", "MAX_ATTACHMENTS", "MAX_PAGES"])
def test_a_package_that_could_not_be_verified_is_not_built(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 2)
    result = run("build", STORE, "-o", tmp_path / "a.pdf")
    assert (result.code, list(tmp_path.iterdir())) == (2, [])
    assert "the limit is" in result.err


@pytest.mark.parametrize(
    ("error", "words"),
    [(OSError(errno.ENOSPC, "No space left on device"), "No space"), (BrokenProcessPool(), "stopped")],
)
def test_a_full_disk_or_a_lost_worker_is_no_verdict(tmp_path, monkeypatch, error, words):
    def fail(*_):
        raise error

    monkeypatch.setattr(parts, "print_html", fail)
    result = run("build", STORE, "-o", tmp_path / "a.pdf")
    assert result.code == 2
    assert words in result.err
    assert "Traceback" not in result.err


@pytest.mark.slow
@pytest.mark.parametrize(
    "script",
    [
        "from calcsheets.cli import main; main()",
        "import calcsheets, sys; calcsheets.load(sys.argv[2]).build(sys.argv[4])",
    ],
)
def test_a_build_leaves_nothing_in_the_temporary_folder(tmp_path, script):
    (temporary := tmp_path / "temp").mkdir()
    command = [sys.executable, "-c", script, "build", STORE, "-o", tmp_path / "a.pdf"]
    subprocess.run(command, check=True, env=os.environ | {"TMPDIR": str(temporary)}, capture_output=True)
    assert not list(temporary.iterdir())


def test_a_stray_file_does_not_make_another_release(tmp_path, monkeypatch):
    (tmp_path / "templates").mkdir()
    monkeypatch.setattr(identity, "HOME", tmp_path)
    before = identity.program_identity.__wrapped__()
    for name in (".DS_Store", "Thumbs.db", "._cover.html", "cover (copy).html", "cover.html~"):
        (tmp_path / "templates" / name).write_text("x")
    assert identity.program_identity.__wrapped__() == before
    (tmp_path / "templates" / "cover.html").write_text("x")
    assert identity.program_identity.__wrapped__() != before


def test_a_search_finds_symbols_as_they_are_typed(store_pdf):
    with closing(pypdfium2.PdfDocument(store_pdf)) as pdf:
        text = " ".join(page.get_textpage().get_text_range() for page in pdf)
    assert "with f'm =" in text
    assert "900 f'm" in text
