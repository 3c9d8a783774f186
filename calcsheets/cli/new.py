"""The command that starts a project: new."""

from pathlib import Path
from typing import Annotated

import typer

from calcsheets.cli.common import ProjectFile
from calcsheets.core.errors import refusal
from calcsheets.core.files import write_atomically


def new(
    file: ProjectFile = Path("project.toml"),
    schedule: Annotated[str, typer.Option(metavar="NAME", help="Keep the walls in a .xlsx or .csv beside it.")] = "",
) -> None:
    """Write a commented starter project; or, to a .xlsx or .csv FILE, a starter schedule."""
    from calcsheets.inputs import starter

    schedules = {".xlsx": starter.starter_workbook, ".csv": starter.starter_csv}
    if schedule and Path(schedule).suffix.lower() not in schedules:
        raise refusal(schedule, "is not a kind of schedule. End its name in .xlsx or .csv.")
    paths = [file, *[file.parent / schedule] * bool(schedule)]
    for path in paths:
        if path.exists():
            raise refusal(str(path), "exists already, and is left as it is. Choose another name.")
    for path in paths:
        write_atomically(path, schedules.get(path.suffix.lower(), lambda: starter.starter_project(schedule))())
        print(f"Wrote {path}")
