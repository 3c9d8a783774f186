"""What changed between two records, and which inputs moved which results."""

import math
import re
from collections.abc import Iterator
from typing import Any

from calcsheets.core.changes import Change, Changes
from calcsheets.core.numbers import ALL_FIGURES, FIGURES, digits, ratio_digits, show
from calcsheets.core.record import fact_place, verbatim
from calcsheets.core.units import Measure

Data = dict[str, Any]
ABSENT = "–"
_RESULTS = ("worked", "solver", "carried")


def compare_records(old: Data, new: Data) -> Changes:
    """Both are records as `check --json` prints them."""
    same_units = old["project"].get("units") == new["project"].get("units")
    before, after = ({(s["id"], s["method"]): s for s in record["sheets"]} for record in (old, new))
    items = list(_project_changes(old, new))
    items += [
        Change("sheet", verbatim(s["title"]), "Removed", _verdict(s), ABSENT)
        for k, s in before.items()
        if k not in after
    ]
    causes: dict[tuple[str, str], list[str]] = {}
    for key, sheet in after.items():
        if key in before:
            items += _SheetDiff(before[key], sheet, causes).changes(same_units)
        else:
            lines = tuple(item["line"] for item in sheet["steps"] + sheet["checks"])
            items.append(Change("sheet", verbatim(sheet["title"]), "Added", ABSENT, _verdict(sheet), marks=lines))
    revision = f"revision {verbatim(old['revisions'][-1].get('id', ''))}" if old["revisions"] else "the earlier package"
    date = old["project"].get("date")
    return Changes(f"{revision} of {verbatim(date)}" if date else revision, tuple(items))


def _verdict(item: Data | None) -> str:
    if item is None or item.get("checks") == []:
        return ABSENT
    ratio = item.get("ratio")
    return ("PASS" if item["passed"] else "FAIL") + ("" if ratio is None else f" at {ratio_digits(ratio, 3)}")


def _project_changes(old: Data, new: Data) -> Iterator[Change]:
    def details(record: Data) -> Data:
        revisions = {f"revision {r.get('id')}": f"{r.get('date')} {r.get('description')}" for r in record["revisions"]}
        bound = {
            f"appendix {a['title']}": f"{a['file']} ({a['digest']}), pages {a['pages']}" for a in record["appendices"]
        }
        return {
            **record["project"],
            **bound,
            **{f"engineer's {k}": v for k, v in record["engineer"].items()},
            **revisions,
        }

    before, after = details(old), details(new)
    for key in before | after:
        if (before.get(key) or "") != (after.get(key) or ""):
            was, now = (verbatim(side.get(key) or ABSENT) for side in (before, after))
            yield Change("project", "", verbatim(key), was, now)


def _values(old: Data | None, new: Data | None) -> tuple[str, str] | None:
    """The two values with enough figures to tell them apart, or None if they are the same."""
    sides = [Measure(step["value"], step["unit"]) if step else None for step in (old, new)]
    try:
        if sides[0] and sides[1]:
            sides[0] = Measure(sides[0].to(sides[1].unit), sides[1].unit)
            if math.isclose(sides[0].value, sides[1].value, rel_tol=1e-7):
                return None
    except ValueError:
        pass  # the dimension itself has changed
    apart = (n for n in range(FIGURES, ALL_FIGURES) if len({float(digits(s.value, n)) for s in sides if s}) == 2)
    figures = next(apart, FIGURES)
    first, second = (show(side.value, side.unit, figures) if side else ABSENT for side in sides)
    return first, second


class _SheetDiff:
    """`causes` has the changed inputs behind each (sheet id, step name), and is shared by all sheets."""

    def __init__(self, old: Data, new: Data, causes: dict[tuple[str, str], list[str]]) -> None:
        self.old, self.new, self.causes = old, new, causes
        self.title = verbatim(new["title"])
        self.behind: dict[str, list[str]] = {}
        self.choices: list[str] = []

    def changes(self, same_units: bool) -> list[Change]:
        found = [fact for fact in self._facts() if same_units or not re.search(r"\d (in|mm)\b", fact.old)]
        self.choices = [change.what.lower() for change in found]
        found += self._steps()
        found += self._checks()
        if same_units and not found and _wording(self.old) != _wording(self.new):
            found.append(Change("input", self.title, "Its text, images or tables", "as before", "changed"))
        return found

    def _facts(self) -> Iterator[Change]:
        old, new = (
            {fact["description"]: fact["text"] for block in sheet["body"] for fact in block.get("facts", ())}
            for sheet in (self.old, self.new)
        )
        for what in old | new:
            if old.get(what) != new.get(what):
                yield Change(
                    "input",
                    self.title,
                    what,
                    old.get(what, ABSENT),
                    new.get(what, ABSENT),
                    marks=(fact_place(self._number(), what),),
                )

    def _number(self) -> str:
        return str(next((item["line"] for item in self.new["steps"]), "").partition(".")[0])

    def _steps(self) -> Iterator[Change]:
        old, new = ({step["name"]: step for step in sheet["steps"]} for sheet in (self.old, self.new))
        moved = {name: values for name in new | old if (values := _values(old.get(name), new.get(name)))}
        inputs = [name for name in moved if (new.get(name) or old[name])["source"] not in _RESULTS]
        input_symbols = [f"`{(old.get(name) or new[name])['symbol']}`" for name in inputs]
        for name, step in (new | {name: step for name, step in old.items() if name not in new}).items():
            what = ", ".join(filter(None, [step["description"], f"`{step['symbol']}`"]))
            line = step["line"] if name in new else ""
            in_both = name in old and name in new
            rewritten = in_both and self._rewritten(old[name], step)
            if rewritten and self.new["method"] == "custom":
                yield Change(
                    "input",
                    self.title,
                    f"Formula of `{step['symbol']}`",
                    verbatim(old[name]["formula"] or ABSENT),
                    verbatim(step["formula"] or ABSENT),
                    line,
                )
            if name in inputs:
                self.behind[name] = [f"`{step['symbol']}`"]
                yield Change("input", self.title, what, *moved[name], line, numeric=in_both)
            elif name in moved:
                self.behind[name] = self._causes(step, rewritten, input_symbols)
                yield Change(
                    "result", self.title, what, *moved[name], line, ", ".join(self.behind[name]), numeric=in_both
                )
            self.causes.setdefault((self.new["id"], name), self.behind.get(name, []))

    def _rewritten(self, old: Data, new: Data) -> bool:
        return bool(old["formula"] != new["formula"] and (old["unit"] == new["unit"] or self.new["method"] == "custom"))

    def _causes(self, step: Data, rewritten: bool, all_inputs: list[str]) -> list[str]:
        if len(step["carried_from"]) == 2:
            source, name = step["carried_from"]
            return [f"{cause} of {verbatim(source)}" for cause in self.causes.get((source, name), ())] or [
                verbatim(source)
            ]
        if step["source"] == "solver":
            return [*self.choices, *all_inputs] or ["the infills"]
        found = [cause for name in step["uses"] for cause in self.behind.get(name, ())]
        if rewritten or not found:  # another case applies
            found += ["its formula"] if self.new["method"] == "custom" else self.choices or all_inputs
        return list(dict.fromkeys(found))

    def _checks(self) -> Iterator[Change]:
        old, new = ({check["name"]: check for check in sheet["checks"]} for sheet in (self.old, self.new))
        for name in new | old:
            before, after = old.get(name), new.get(name)
            check = after or old[name]
            because = dict.fromkeys(
                c for side in ("demand", "capacity") for c in self.behind.get(check[side] or "", ())
            )
            sides = _verdict(before), _verdict(after)
            flipped = (before or {}).get("passed", True) != (after or {}).get("passed", True)
            if before and after and not flipped:
                ratios = [{"value": side["ratio"] or 0, "unit": ""} for side in (before, after)]
                if not (_values(*ratios) or because):
                    continue
            what = f"Check: {check['description']}"
            if after is None:
                yield Change("verdict", self.title, what, sides[0], "removed")
            else:
                yield Change(
                    "verdict" if flipped else "result", self.title, what, *sides, after["line"], ", ".join(because)
                )


def _wording(sheet: Data) -> list[Any]:
    """What a sheet says besides its values."""
    texts = [block.get("text", "") for block in sheet["body"] if block["kind"] in ("prose", "heading", "image")]
    texts += [block.get("data") for block in sheet["body"] if block["kind"] == "image"]
    texts += [step["reference"] for step in sheet["steps"] if sheet["method"] == "custom" and step["formula"]]
    texts += [item["description"] for item in sheet["steps"]] + [check["reason"] for check in sheet["checks"]]
    return texts
