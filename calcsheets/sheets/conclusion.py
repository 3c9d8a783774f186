"""The last word on a sheet, drawn from its checks."""

from collections.abc import Iterable, Sequence

from calcsheets.core.numbers import ratio_digits
from calcsheets.core.record import Check, governing
from calcsheets.core.words import listed


def _in_a_sentence(words: str) -> str:
    return words[0].lower() + words[1:]


def _name(check: Check) -> str:
    return _in_a_sentence(check.description)


def conclude(subject: str, checks: Iterable[Check], warnings: Sequence[str] = ()) -> str:
    made = list(checks)
    if failed := [check for check in made if not check.passed]:
        return f"{subject} is not adequate. It fails in: {'; '.join(map(_name, failed))}."
    if not made:
        return ""
    kinds = dict.fromkeys(_in_a_sentence(check.title) for check in made)
    worst = governing(made)
    governs = (
        f" The governing ratio is {ratio_digits(worst.ratio)}, for {_name(worst)}." if worst and worst.ratio else ""
    )
    if warnings:
        which = "the warning" if len(warnings) == 1 else f"the {len(warnings)} warnings"
        return f"{subject} passes its checks of {listed(kinds)}, subject to {which} at the head of this sheet.{governs}"
    return f"{subject} is adequate in {listed(kinds)}.{governs}"
