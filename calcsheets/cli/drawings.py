"""The command that hands a design to the drafter."""

from pathlib import Path
from typing import Annotated

import typer

from calcsheets.cli.common import ProjectFile, import_pint_alone, show_kept
from calcsheets.core.errors import refusal
from calcsheets.core.files import protect
from calcsheets.core.outputs import write_output


def drawings(
    file: ProjectFile,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="A .pdf, .xlsx or .dxf file.")],
) -> None:
    """Write the drafter's schedules, typical details and elevations."""
    import_pint_alone()

    from calcsheets.assembly import package_of
    from calcsheets.inputs.project import load_project
    from calcsheets.report import drawings as drafting
    from calcsheets.report.output import protect_signed
    from calcsheets.terminal import show_verdict

    kind = output.suffix.lower().removeprefix(".")
    if kind not in drafting.KINDS:
        raise refusal(str(output), "is not a kind of drawing. End its name in .pdf, .xlsx or .dxf.")
    project = load_project(file)
    protect(project.sources(file.parent), output)
    protect_signed(output)
    package = package_of(project)
    kept = write_output(output, drafting.drawings(package, kind), "drawings")
    show_verdict(package.record)
    show_kept(kept)
    print(f"Wrote {output}")
    raise typer.Exit(0 if package.record.passed else 1)
