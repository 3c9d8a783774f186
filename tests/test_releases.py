"""What was stored with a release opens, whole, in this one. Nothing under releases/ is ever made again."""

import pytest
from promise import RELEASES, STORED, broken_promises, fields_of, stored, summary, today, write_files
from random_projects import Manual, random_project
from support import ROOT, STORE, run

import calcsheets
from calcsheets.audit.sources import record_at

PROJECTS = sorted(RELEASES.glob("*/*.toml"))
each_project = pytest.mark.parametrize("project", PROJECTS, ids=lambda path: f"{path.parent.name}-{path.stem}")


@each_project
def test_every_step_and_check_keeps_its_name(project):
    results = calcsheets.load(project).check()
    for old in record_at(project.with_suffix(".pdf"))["sheets"]:
        sheet = results.sheet(old["id"], old["method"])
        assert {step["name"] for step in old["steps"]} <= sheet.keys()
        assert {check["name"] for check in old["checks"]} <= sheet.checks.keys()


@pytest.mark.slow
@each_project
def test_its_package_verifies(project):
    result = run("verify", project.with_suffix(".pdf"))
    if (project.parent.name, project.stem) == ("0.1.0", "school-partitions"):
        # The connector at its jamb takes that strip's whole reaction
        assert "Connector force" in result.out
        last = result.out.splitlines()[-1]
        assert last.startswith("VERIFIED as intact only") and "look again at Wall Gym." in last
        assert result.code == 1 and "Faults" not in result.out
    else:
        assert result.code == 0, result.out


VERSIONS = sorted(path.parents[1].name for path in RELEASES.glob(f"*/{STORED}"))
QUICK = 5  # of each kind


def kind_of(name):
    return name.partition("-")[0]


def batches():
    for version in VERSIONS:
        names = list(stored(version)["projects"])
        for kind in dict.fromkeys(map(kind_of, names)):
            alike = [name for name in names if kind_of(name) == kind]
            yield pytest.param(version, alike[:QUICK], id=f"{version}-{kind}-first")
            yield pytest.param(version, alike[QUICK:], id=f"{version}-{kind}-rest", marks=pytest.mark.slow)


def worked(version, name, folder):
    return today(write_files(stored(version)["projects"][name]["files"], folder / name))


@pytest.mark.parametrize(("version", "names"), list(batches()))
def test_generated_projects_keep_their_names_numbers_and_failures(tmp_path, version, names):
    faults = []
    for name in names:
        sheets, record = stored(version)["projects"][name]["sheets"], worked(version, name, tmp_path)
        faults += [f"{name}: {fault}" for fault in broken_promises(version, sheets, record)]
    assert names and not faults, "\n".join([f"In {tmp_path}:", *faults])


@pytest.mark.slow
@pytest.mark.parametrize("version", VERSIONS)
def test_the_record_keeps_its_fields(tmp_path, version):
    lacking = set(stored(version)["fields"])
    for name in stored(version)["projects"]:
        if lacking:
            lacking -= fields_of(worked(version, name, tmp_path))
    assert stored(version)["fields"] and not lacking


@pytest.mark.slow
@pytest.mark.parametrize(
    "package", sorted(RELEASES.glob("*/generated/*.pdf")), ids=lambda path: f"{path.parents[1].name}-{path.stem}"
)
def test_the_package_of_a_generated_project_is_found_intact(package):
    result = run("verify", package)
    assert result.out.splitlines()[-1].startswith("VERIFIED") and "Faults" not in result.out, result.out


@pytest.mark.parametrize(
    ("part", "name", "was", "fault"),
    [
        ("steps", "w_inf", [1.0, "in"], "w_inf was 1 in"),
        ("steps", "w_old", [1.0, "in"], "w_old is gone"),
        ("checks", "old", True, "old is gone"),
        ("checks", "out_of_plane", False, "out_of_plane failed, and now passes"),
    ],
)
def test_a_broken_promise_is_seen(part, name, was, fault):
    record = today(STORE)
    sheets = summary(record)
    assert not broken_promises("0.1.0", sheets, record)
    sheets[0][part][name] = was
    (found,) = broken_promises("0.1.0", sheets, record)
    assert fault in found


def test_the_generator_can_read_todays_manual():
    manual = Manual(ROOT)
    assert {"height", "fm"} <= manual.wall_keys.keys()
    assert all(random_project(seed, manual) == random_project(seed, manual) for seed in range(100))
