"""The one search, for cures and for design: run a wall again with other keys, until one run will do."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, TypeVar

from calcsheets.core.errors import InputError, Problem
from calcsheets.core.record import Check, Job, Step
from calcsheets.inputs.wall import needs
from calcsheets.inputs.wall.entry import WallEntry
from calcsheets.inputs.wall.resolve import resolve
from calcsheets.model.edges import ACROSS
from calcsheets.sheets.isolated.edge_strips import ROLES
from calcsheets.sheets.wall.sheet import Subject
from calcsheets.sheets.wall_sheets import worked

Changes = Mapping[str, Any]
Label = TypeVar("Label")


class Trial(NamedTuple):
    """`failing` is by what each is a check of, since two strips can swap names when one is strengthened."""

    failing: dict[Subject, Check]
    steps: Mapping[str, Step]
    advised: tuple[Subject, ...]  # what it is warned of, and more bars would clear


class Search:
    """Runs each change to one wall once. `problems` are those of the first that was refused."""

    def __init__(self, entry: WallEntry, job: Job) -> None:
        self.entry, self.job = entry, job
        self.problems: tuple[Problem, ...] = ()
        self._tried: dict[str, Trial | None] = {}

    def trial(self, changes: Changes) -> Trial | None:
        """None if the changed wall is not one that could be entered."""
        key = repr(sorted(changes.items()))
        if key not in self._tried:
            try:
                self._tried[key] = self._run(self.entry.changed(**changes))
            except InputError as error:
                self._tried[key], self.problems = None, self.problems or error.problems
        return self._tried[key]

    def first(
        self, candidates: Iterable[tuple[Label, Changes]], will_do: Callable[[Trial], bool]
    ) -> tuple[Label, Changes] | None:
        """Candidates come least first, and each is run before the next is asked for."""
        return next((one for one in candidates if (trial := self.trial(one[1])) and will_do(trial)), None)

    def _run(self, wall: WallEntry) -> Trial:
        if faults := list(needs.faults(wall.keys, wall.merged.keys(), bool(wall.frame), wall.site)):
            raise InputError(Problem(wall.place, key, message.replace("`", '"')) for key, message in faults)
        sheet = worked(resolve(wall), self.job)
        failing = {sheet.subject_of(check): check for check in sheet.checks.values() if not check.passed}
        across = ROLES[ACROSS[sheet.built.plan.direction]]
        advised = (Subject(caution.kind, across) for caution in sheet.cautions if caution.kind == "plain_strip")
        return Trial(failing, sheet.steps, tuple(advised))
