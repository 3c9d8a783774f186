"""What was stored with a release opens, whole, in this one. Nothing under releases/ is ever made again."""

from pathlib import Path

import pytest
from support import run

import calcsheets
from calcsheets.audit.sources import record_at

PROJECTS = sorted((Path(__file__).parent / "releases").glob("*/*.toml"))
each_project = pytest.mark.parametrize("project", PROJECTS, ids=lambda path: f"{path.parent.name}-{path.stem}")


@each_project
def test_every_step_and_check_keeps_its_name(project):
    results = calcsheets.load(project).check()
    for stored in record_at(project.with_suffix(".pdf"))["sheets"]:
        sheet = results.sheet(stored["id"], stored["method"])
        assert {step["name"] for step in stored["steps"]} <= sheet.keys()
        assert {check["name"] for check in stored["checks"]} <= sheet.checks.keys()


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
