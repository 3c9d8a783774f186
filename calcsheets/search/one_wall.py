"""The least wall that passes. Options are tried in order of cost, and a failure rules out all that must share it."""

import heapq
import math
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass
from itertools import product
from typing import Any, NamedTuple

from calcsheets.core.errors import InputError
from calcsheets.core.record import Check, Job
from calcsheets.core.units import Measure
from calcsheets.inputs.wall.entry import WallEntry
from calcsheets.search.options import Option, Options
from calcsheets.search.remedies import PARTS, Part, Stage, remedy_for
from calcsheets.search.trial import Changes, Search, Trial
from calcsheets.search.typed import Typed, read
from calcsheets.sheets.wall.sheet import Subject

_BY_LENGTH = ("clip_bending", "clip_shear", "clip_weld", "clip_bearing")


class WallType(NamedTuple):
    """Lengths are in inches, and zero where there is none."""

    thickness: float
    vertical_bars: tuple[str | None, float]
    horizontal_bars: tuple[str | None, float]
    grout: str | float


@dataclass(frozen=True)
class WallDesign:
    """`keys` are what was chosen, as typed. With any `failing` checks, they are only the nearest miss.

    `subjects` says what each of those checks is of.
    """

    keys: Typed
    failing: tuple[Check, ...]
    cost: float
    type: WallType
    subjects: tuple[Subject, ...]


def _failing(trial: Trial, *stages: Stage) -> dict[Subject, Check]:
    return {subject: check for subject, check in trial.failing.items() if remedy_for(subject).stage in stages}


def _worst(checks: Iterable[Check]) -> float:
    return max((math.inf if check.ratio is None else check.ratio for check in checks), default=0)


def _distance(design: WallDesign) -> tuple[float, ...]:
    """How far from passing: the field counts first, then the parts fitted to it, and last the connectors."""
    field, parts, connectors = list[Check](), list[Check](), list[Check]()
    for subject, check in zip(design.subjects, design.failing, strict=True):
        remedy = remedy_for(subject)
        if remedy.stage == "connectors":
            connectors.append(check)
        elif remedy.stage == "body":
            (parts if remedy.parts else field).append(check)
    unmet = sum(check.ratio is None for check in field)
    return unmet, _worst(check for check in field if check.ratio), _worst(parts), len(parts), _worst(connectors)


class WallDesigner:
    def __init__(self, entry: WallEntry, stock: Mapping[str, Any], job: Job) -> None:
        self.entry, self.options = entry, Options(entry, stock, job.units)
        self._search = Search(entry, job)
        self._connectors = self.options.connectors()
        self._joints: Typed | None = None
        self._tried: list[WallDesign] = []
        self._heeding = self._advised = False

    def design(self, types: Set[WallType] | None = None) -> WallDesign | None:
        """The thinnest unit's least wall, or the nearest miss. None if it passes as none of the `types`."""
        self._tried = []
        for unit in self.options.units():
            fields = [one for one in self.options.fields(unit) if types is None or self._type(one.keys) in types]
            self._heeding, self._advised = True, False
            found = self._least(fields)
            if not found and self._advised:  # the bars that a warning asks for are not to be had
                self._heeding = False
                found = self._least(fields)
            if found:
                return self._design(found)
        return self._nearest_miss() if types is None else None

    def _least(self, fields: list[Option]) -> Option | None:
        bodies = self._bodies(fields)
        while body := self._search.first(bodies, lambda trial: not self._blamed(trial)):
            only_the_body_fails = False
            for option, changes in self._connected(body[0]):
                trial = self._search.trial(changes)
                if trial and not _failing(trial, "connectors"):
                    if not self._blamed(trial):
                        return option
                    # The grout for these connectors has weighed down a wall that only just passed.
                    only_the_body_fails = True
                    break
            if not only_the_body_fails:
                break
        return None

    def _blamed(self, trial: Trial) -> list[Subject]:
        """What is wrong with the body of a wall."""
        self._advised |= bool(trial.advised)
        return [*_failing(trial, "body"), *(trial.advised if self._heeding else ())]

    def _nearest_miss(self) -> WallDesign:
        """The field that came nearest, with its other parts and its connectors made as good as they can be."""
        if not self._tried:
            raise InputError(self._search.problems)
        miss = min(self._tried, key=_distance)
        fields = (field for unit in self.options.units() for field in self.options.fields(unit))
        for option in self._on_field(next(one for one in fields if self._type(one.keys) == miss.type), failing=True):
            trial = self._run(option)
            if trial and not any(remedy_for(subject).parts for subject in _failing(trial, "body")):
                break
        miss = min(self._tried, key=_distance)
        self._search.first(
            self._connected(Option(miss.cost, miss.keys)),
            lambda trial: not _failing(trial, "connectors"),
        )
        return min(self._tried, key=_distance)

    def _type(self, keys: Typed) -> WallType:
        def inches(length: Measure | None) -> float:
            return round(length.to("in"), 2) if length else 0

        wall = self.entry.changed(**read(keys)).keys
        vertical, horizontal = (
            (size if spacing else None, inches(spacing))
            for size, spacing in (
                (wall.vertical_bar, wall.vertical_bar_spacing),
                (wall.horizontal_bar, wall.horizontal_bar_spacing),
            )
        )
        grout = inches(wall.grout) if isinstance(wall.grout, Measure) else wall.grout or "none"
        return WallType(inches(wall.nominal_thickness or wall.thickness), vertical, horizontal, grout)

    def _design(self, option: Option) -> WallDesign:
        trial = self._search.trial(read(option.keys))
        failing = trial.failing if trial else {}
        return WallDesign(option.keys, tuple(failing.values()), option.cost, self._type(option.keys), tuple(failing))

    def _run(self, option: Option) -> Trial | None:
        if trial := self._search.trial(read(option.keys)):
            self._tried.append(self._design(option))
        return trial

    def _bodies(self, fields: list[Option]) -> Iterator[tuple[Option, Changes]]:
        """Walls in order of cost, all with the first connectors. A field is opened only when its turn comes."""
        walls = [self._on_field(field) for field in fields]
        queue: list[tuple[float, int, Option | None]] = [(field.cost, n, None) for n, field in enumerate(fields)]
        while queue:
            _, number, option = heapq.heappop(queue)
            if option:
                self._run(option)
                yield option, read(option.keys)
            if following := next(walls[number], None):
                heapq.heappush(queue, (following.cost, number, following))

    def _on_field(self, field: Option, failing: bool = False) -> Iterator[Option]:
        """Its walls in order of cost, until the field itself fails; or beyond that, if it is known to be `failing`."""
        parts = self.options.beside(field)
        costs = [[option.cost for option in parts[name]] for name in PARTS]
        places = product(*(range(len(part)) for part in costs))
        failed: dict[tuple[Part, ...], set[tuple[int, ...]]] = {}
        for cost, place in sorted(zip(map(sum, product(*costs)), places, strict=True)):
            picked = dict(zip(PARTS, place, strict=True))
            if any(tuple(picked[name] for name in names) in known for names, known in failed.items()):
                continue
            keys = field.keys | {k: v for name in PARTS for k, v in parts[name][picked[name]].keys.items()}
            keys |= self.options.grade(keys)
            keys |= self._joints_of(keys | self._connectors[0]) | self._connectors[0]
            yield Option(field.cost + cost, keys)
            trial = self._search.trial(read(keys))
            blamed = {remedy_for(subject).parts for subject in self._blamed(trial)} if trial else {()}
            if () in blamed and not (failing and trial):
                return
            for names in blamed - {()}:
                failed.setdefault(names, set()).add(tuple(picked[name] for name in names))

    def _joints_of(self, keys: Typed) -> Typed:
        """The joints depend on no other choice, so the first wall that can be worked settles them."""
        if not self.options.isolated or self.options.given >= {"side_gap", "top_gap"}:
            return {}
        if self._joints is None and (trial := self._search.trial(read(keys))):
            self._joints = self.options.joints(trial.steps)
            try:
                read(self._joints)
            except ValueError:  # wider than any joint: the wall fails its isolation
                self._joints = {}
        return self._joints or {}

    def _connected(self, body: Option) -> Iterator[tuple[Option, Changes]]:
        first = self._search.trial(read(body.keys))
        if first and "s_conn" not in first.steps and not self.options.given & {"clip", "clip_length"}:
            bare = Option(body.cost, {k: v for k, v in body.keys.items() if k not in self._connectors[0]})
            yield bare, read(bare.keys)
        failures: list[tuple[Changes, Subject, Check]] = []
        for connectors in self._connectors:
            option, clip = Option(body.cost, body.keys | connectors), {**self.entry.merged, **read(connectors)}
            if connectors is self._connectors[-1] or not any(_must_fail(clip, *failure) for failure in failures):
                trial = self._run(option)
                yield option, read(option.keys)
                failing = _failing(trial, "connectors") if trial else {}
                failures += [(clip, *failure) for failure in failing.items()]


def _must_fail(clip: Changes, tried: Changes, subject: Subject, check: Check) -> bool:
    """A clip's strength goes with its length, and in bending with its thickness squared. Its force falls no faster
    than its spacing, and its lever arm grows with its leg."""
    if subject.role == "edge":  # the masonry between the connectors
        return clip.get("connector_spacing") == tried.get("connector_spacing")
    if "clip" not in clip:
        return False
    angle, other = clip["clip"], tried["clip"]
    if check.kind in ("clip_contact", "weld_least", "weld_greatest"):
        return bool(angle == other)
    if check.kind not in _BY_LENGTH or check.ratio is None:
        return False

    def over(key: str) -> float:
        return float(clip[key].to("in") / tried[key].to("in")) if key in clip else 1

    least = check.ratio * min(1, over("connector_spacing")) / over("clip_length")
    if check.kind == "clip_bending" and angle.hanging.to("in") >= other.hanging.to("in"):
        return bool(least * (other.thickness.to("in") / angle.thickness.to("in")) ** 2 > 1 + 1e-6)
    return angle == other and least > 1 + 1e-6
