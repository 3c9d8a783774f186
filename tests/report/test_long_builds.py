import os
import signal
import subprocess
import sys

import pikepdf
import pytest
from support import EAST, build, page_texts, project_text, write_project

pytestmark = pytest.mark.slow

WALLS = [EAST | {"id": f"W{number}", "length": f"{20 + number} ft", "fm": "2000 psi"} for number in range(7)]


def test_parts_join_with_page_numbers_links_and_bookmarks_whole(tmp_path):
    path = build(tmp_path, project_text(*WALLS))
    pages = page_texts(path)
    assert all(f"{number} of {len(pages)}" in text for number, text in enumerate(pages, 1))
    with pikepdf.open(path) as pdf, pdf.open_outline() as outline:
        starts = [pikepdf.Page(item.destination[0]).index for item in outline.root if "Wall W" in item.title]
        linked = {pikepdf.Page(link.Dest[0]).index for link in pdf.pages[1].Annots}
    assert [
        f"Wall W{number} Participating" in pages[start].replace("PASS ", "") for number, start in enumerate(starts)
    ] == [True] * 7
    assert set(starts) <= linked and " ".join(str(start + 1) for start in starts) in pages[1]


@pytest.mark.skipif(os.name == "nt", reason="needs process groups")
def test_a_long_build_shows_progress_and_ctrl_c_leaves_the_old_package(tmp_path):
    project = write_project(tmp_path, project_text(*(EAST | {"id": f"W{number}"} for number in range(300))))
    (tmp_path / "job.pdf").write_bytes(b"old")
    command = [sys.executable, "-m", "calcsheets", "build", project]
    listening = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL), "start_new_session": True}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, **listening) as process:
        assert process.stderr.readline().startswith("Printing: ")
        os.killpg(process.pid, signal.SIGINT)
        assert "Traceback" not in process.stderr.read() and process.wait() == 130
    assert sorted(path.name for path in tmp_path.iterdir()) == ["job.pdf", "job.toml"]
    assert (tmp_path / "job.pdf").read_bytes() == b"old"
