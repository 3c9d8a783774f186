"""One problem for a fault that many rows share."""

import re
from dataclasses import replace

from calcsheets.core.errors import Problem
from calcsheets.inputs.schedule.places import Place

_ROWS_NAMED = 12


def named_rows(rows: list[int]) -> str:
    return ", ".join(map(str, rows[:_ROWS_NAMED])) + (" and more" if len(rows) > _ROWS_NAMED else "")


def folded(problems: list[Problem]) -> list[Problem]:
    groups: dict[object, list[tuple[int, Problem]]] = {}
    for problem in dict.fromkeys(problems):
        place = problem.place
        if not (isinstance(place, Place) and place.row):
            groups[problem] = [(0, problem)]
            continue
        # Faults are alike if they differ only in the value that they quote.
        cause = re.sub(r"^'.*?'(?= [a-z])|\d[\d.,]*|\(wall .*\)| Did you mean .*", "", problem.message)
        groups.setdefault((place.column, problem.key, cause), []).append((place.row, problem))
    found = []
    for group in groups.values():
        rows = list(dict.fromkeys(row for row, _ in group))
        if len(rows) == 1:
            found += [problem for _, problem in group]
        else:
            first, named = group[0][1], named_rows(rows)
            found.append(replace(first, message=f"{first.message} {len(rows):,} rows have this fault: {named}."))
    return found
