"""The sheet of a comparison method, and the table and chart that set all of them beside the design."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from calcsheets.core.equation import Variable
from calcsheets.core.numbers import ratio_digits
from calcsheets.core.record import Job, SheetRecord, Step
from calcsheets.core.units import Measure, convertible
from calcsheets.core.words import listed
from calcsheets.methods import comparisons
from calcsheets.methods.comparisons.method import OutOfRangeError, Panel, w
from calcsheets.model.given import assumed
from calcsheets.model.wall import IsolatedWall, ParticipatingWall, Wall
from calcsheets.sheets.isolated.section import SECTION
from calcsheets.sheets.wall.inputs import WALL_INPUTS
from calcsheets.sheets.wall.members import inertia
from calcsheets.sheets.wall.sheet import WallSheet

_NO_VERDICT = "These are nominal values for one mode of failure, for comparison only. They decide no verdict."
_INPUTS = "Inputs"


class ComparisonSheet(WallSheet, Panel):
    other_axes = False

    def __init__(self, wall: Wall, job: Job, method: str = "tms-402") -> None:
        super().__init__(wall, job, {**WALL_INPUTS, **SECTION}, method)
        self.isolated, self.stack_bond = isinstance(wall, IsolatedWall), wall.section.stack_bond
        self.spans_both_ways = isinstance(wall, IsolatedWall) and len(wall.directions) > 1
        self.modulus_given = wall.section.modulus is not None

    def table_for(self, caption: str) -> str:
        return _INPUTS

    def has_gap(self, edge: str) -> bool:
        return bool(self.wall.edges.gap(edge))

    def key(self, key: str) -> Any:
        given = self.wall.method_options.get(key)
        self.use(given)
        return given and given.value

    def option(self, variable: Variable, key: str, default: Measure | None = None, why: str = "") -> Step:
        return self.take(
            variable, self.wall.method_options.get(key, assumed(default, why) if default else None), _INPUTS
        )

    def arching_inertia(self, kind: str) -> str:
        self.assume(
            "The Dawe and Seah, and Flanagan and Bennett, sheets take the axes that govern the design's arching."
        )
        return inertia(self, kind, out=self.other_axes)


def compare(wall: Wall, job: Job, name: str, design: WallSheet | None = None) -> SheetRecord:
    method = comparisons.method(name)
    sheet = ComparisonSheet(wall, job, name)
    sheet.title, sheet.subtitle = f"Wall {wall.id} by {method.title}", "Comparison"
    if design is not None:
        sheet.other_axes = design.shared.get("arching axis") == "out"
        sheet.used = design.used
    sheet.refer_to(*method.publications)
    sheet.note(f"{_NO_VERDICT} {method.leaves_out}")
    sheet.inputs(_INPUTS)
    sheet.heading("Working")
    out_of_range = ""
    try:
        if not wall.fills_its_frame:
            raise OutOfRangeError("The method is for a wall that fills its frame and has no opening.")
        method.work(sheet)
    except OutOfRangeError as error:
        out_of_range = str(error)
    found = [sheet[result] for result in method.results if result in sheet.steps]
    gives = listed(f"`{step.symbol}` = {step.text}" for step in found) if found else "no number"
    sheet.conclusion = f"The method gives {gives}."
    if out_of_range:
        sheet.conclusion += f" Out of range: {out_of_range}"
    return replace(sheet.finish(), out_of_range=out_of_range)


def comparison_summary(design: WallSheet, sheets: Sequence[SheetRecord]) -> None:
    """Add one table and one chart to the design sheet."""
    entries = _entries(design, sheets)
    demands = {
        "lbf": design.steps.get("V_u") if isinstance(design.wall, ParticipatingWall) else None,
        "psf": design["q_u"],
    }

    def cells(steps: list[Step], unit: str) -> list[str]:
        step, demand = _pick(steps, unit), demands.get(unit)
        ratio = ratio_digits(demand.value / step.value) if step and demand and step.value > 0 else "–"
        return [step.text if step else "–", ratio]

    design.heading("Comparison with other methods")
    design.say(f"{_NO_VERDICT} Each method is worked on a sheet of its own, after this one.")
    design.table(
        "Nominal strength by each method, with no strength reduction",
        ("Method", "Strut width", "`V_n`", "`V_u` / `V_n`", "`q_n`", "`q_u` / `q_n`"),
        [(name, cells(steps, "in")[0], *cells(steps, "lbf"), *cells(steps, "psf")) for name, steps in entries.items()],
    )
    panels = []
    for unit, title in (("lbf", "In-plane shear"), ("psf", "Out-of-plane pressure")):
        found = {name: step for name, steps in entries.items() if (step := _pick(steps, unit))}
        bars = tuple((name, step.value, step.text, name == design.edition) for name, step in found.items())
        if bars and (demand := demands[unit]):
            panels.append((title, bars, demand.value, f"`{demand.symbol}` = {demand.text}"))
    if panels:
        design.figure("bars", "Nominal strengths, with the factored demand as a dashed line", panels=tuple(panels))


def _entries(design: WallSheet, sheets: Sequence[SheetRecord]) -> dict[str, list[Step]]:
    """The results on each row of the table."""
    own = [design.steps[name] for name in ("w_inf", "V_n_inf", "q_n_inf") if name in design.steps]
    entries = {design.edition: own} if own else {}
    for sheet in sheets:
        method = comparisons.method(sheet.method)
        found = {name: words for name, words in method.results.items() if name in sheet.named}
        title = method.title
        if sheet.out_of_range:
            title += " (partly out of range)" if found else " (out of range)"
        for name, words in found.items():
            if _has_column(sheet[name]):
                entries.setdefault(f"{title}, {words}" if words else title, []).append(sheet[name])
        if not found:
            entries[title] = []
    return entries


def _has_column(step: Step) -> bool:
    """The table has a strut's width, a shear and a pressure. Any other length, such as a deflection, is left out."""
    return step.name == w.name or convertible(step.unit, "lbf") or convertible(step.unit, "psf")


def _pick(steps: list[Step], unit: str) -> Step | None:
    return next((step for step in steps if convertible(step.unit, unit)), None)
