"""No command destroys a file that it did not write, one edited since, or an issued package."""

import os
import shutil
import signal
import subprocess
import sys
import time

import pytest
from support import EAST, EXAMPLES, STORE, project_text, run, write_project

import calcsheets
from calcsheets.core.errors import InputError
from calcsheets.core.files import write_atomically
from calcsheets.core.outputs import write_output, write_outputs

OPEN_WALLS = """\
[project]
name = "Gym"
code = "TMS 402-16"
schedule = "rows.csv"
[defaults]
type = "non-participating"
masonry = "concrete"
nominal_thickness = "8 in"
bond = "running"
fm = "2,000 psi"
span = "vertical"
factored_pressure = "5 psf"
design_drift = "0.5 in"
"""


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_its_own_unchanged_output_is_replaced_with_no_copy(tmp_path):
    assert (
        write_output(tmp_path / "a.csv", b"one", "results") == write_output(tmp_path / "a.csv", b"two", "results") == []
    )
    assert contents(tmp_path) == {"a.csv": b"two"}


def test_each_stranger_and_each_edit_is_kept_under_a_name_of_its_own(tmp_path):
    (tmp_path / "a.csv").write_bytes(b"stranger")
    (first,) = write_output(tmp_path / "a.csv", b"one", "results")
    (tmp_path / "a.csv").write_bytes(b"edited")
    (second,) = write_output(tmp_path / "a.csv", b"two", "results")
    assert contents(tmp_path) == {"a.csv": b"two", "a-kept.csv": b"stranger", "a-kept-2.csv": b"edited"}
    assert "no note of writing it" in str(first) and "has changed" in str(second)


def test_an_issued_file_is_kept_unless_it_is_the_same(tmp_path):
    for content in (b"first", b"first", b"second"):
        write_output(tmp_path / "a.pdf", content, "issued")
    assert contents(tmp_path) == {"a.pdf": b"second", "a-kept.pdf": b"first"}


def test_another_kind_of_output_is_kept_but_a_draft_gives_way_to_its_issue(tmp_path):
    write_output(tmp_path / "a.csv", b"walls", "project")
    (kept,) = write_output(tmp_path / "a.csv", b"ratios", "results")
    assert kept.copy.read_bytes() == b"walls" and "another kind" in str(kept)
    assert (
        write_output(tmp_path / "b.pdf", b"draft", "package") == write_output(tmp_path / "b.pdf", b"1", "issued") == []
    )


def test_a_file_is_kept_on_a_disk_with_no_links_and_with_no_home_folder(tmp_path, monkeypatch):
    def no_links(*_, **__):
        raise PermissionError(1, "Operation not permitted")

    monkeypatch.setattr(os, "link", no_links)
    monkeypatch.setenv("XDG_STATE_HOME", os.devnull)
    (tmp_path / "a.csv").write_bytes(b"old")
    write_output(tmp_path / "a.csv", b"new", "results")
    assert contents(tmp_path) == {"a.csv": b"new", "a-kept.csv": b"old"}


def test_a_name_of_the_greatest_length_can_still_be_kept(tmp_path):
    path = tmp_path / f"x{'é' * 125}.csv"
    path.write_bytes(b"old")
    (kept,) = write_output(path, b"new", "results")
    assert (kept.copy.read_bytes(), path.read_bytes()) == (b"old", b"new")


def test_if_one_of_a_set_is_read_only_nothing_moves(tmp_path):
    for name in "ab":
        (tmp_path / name).write_bytes(b"old")
    (tmp_path / "b").chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        write_outputs({tmp_path / "a": b"new", tmp_path / "b": b"new"}, "project")
    assert contents(tmp_path) == {"a": b"old", "b": b"old"}


@pytest.mark.parametrize(
    ("command", "name"),
    [
        (("check", STORE), "a.csv"),
        (("check", STORE, "--json"), "a.xlsx"),
        (("build", STORE), "a.html"),
        (("drawings", STORE), "a.dxf"),
        (("diff", STORE, STORE), "a.html"),
    ],
)
def test_every_command_keeps_a_stranger_and_says_so(tmp_path, command, name):
    (tmp_path / name).write_bytes(b"mine")
    result, kept = run(*command, "-o", tmp_path / name), tmp_path / name.replace(".", "-kept.")
    assert result.code == 0 and kept.name in result.err and kept.read_bytes() == b"mine"
    assert run(*command, "-o", tmp_path / name).err == "" and len(contents(tmp_path)) == 2


def test_the_api_keeps_a_stranger_and_logs_it(tmp_path, caplog):
    (tmp_path / "a.html").write_bytes(b"mine")
    calcsheets.load(STORE).build(tmp_path / "a.html")
    assert (tmp_path / "a-kept.html").read_bytes() == b"mine" and "a-kept.html" in caplog.text


@pytest.mark.slow
def test_drawings_do_not_destroy_an_issued_package(tmp_path):
    shutil.copy(EXAMPLES / "sample-seal.png", tmp_path)
    job = write_project(tmp_path, project_text(EAST, status="issued", extra='[engineer]\nseal = "sample-seal.png"\n'))
    assert run("build", job).code == 0
    issued = (tmp_path / "job.pdf").read_bytes()
    result = run("drawings", job, "-o", tmp_path / "job.pdf")
    assert result.code == 0 and "is an issued package" in result.err
    assert (tmp_path / "job-kept.pdf").read_bytes() == issued


def test_design_keeps_an_unrelated_schedule_and_later_the_edited_project_with_its_own(tmp_path):
    job, command = write_project(tmp_path, OPEN_WALLS), ("-o", tmp_path / "gym.toml")
    (tmp_path / "rows.csv").write_text("id,height,length\nA,8 ft,10 ft\n")
    (tmp_path / "gym-walls.csv").write_bytes(b"unrelated")
    assert "must name gym-walls-kept.csv" in run("design", job, *command).err
    assert (tmp_path / "gym-walls-kept.csv").read_bytes() == b"unrelated"

    with (tmp_path / "gym.toml").open("a") as file:
        file.write("# my note\n")
    before = contents(tmp_path)
    (tmp_path / "rows.csv").write_text("id,height,length\nA,8 ft,12 ft\n")
    assert run("design", job, *command).code == 0
    after = contents(tmp_path)
    assert (after["gym-kept.toml"], after["gym-walls-kept-2.csv"]) == (before["gym.toml"], before["gym-walls.csv"])


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a later command removes the draft")
def test_a_kill_while_writing_leaves_only_the_old_file(tmp_path):
    (tmp_path / "a.pdf").write_bytes(b"old")
    script = (
        "import os, pathlib, signal, sys; from calcsheets.core.files import write_atomically;"
        "os.fsync = lambda _: os.kill(os.getpid(), signal.SIGKILL); write_atomically(pathlib.Path(sys.argv[1]), b'new')"
    )
    assert subprocess.run([sys.executable, "-c", script, tmp_path / "a.pdf"], check=False).returncode == -signal.SIGKILL
    assert contents(tmp_path) == {"a.pdf": b"old"}


def test_an_abandoned_draft_is_removed_but_not_a_fresh_one_or_a_look_alike(tmp_path):
    names = [".calcsheets-0123abcd.tmp", ".calcsheets-my-notes.tmp", ".calcsheets-4567abcd.tmp"]
    for name, age in zip(names, (3600, 3600, 0), strict=True):
        (tmp_path / name).write_bytes(b"x")
        os.utime(tmp_path / name, (time.time() - age,) * 2)
    write_atomically(tmp_path / "a", b"new")
    assert contents(tmp_path).keys() == {"a", *names[1:]}
