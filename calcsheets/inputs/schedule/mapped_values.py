"""[schedule.values]: its faults, and the record of what it changed."""

from collections.abc import Iterator

from calcsheets.core.errors import Problem
from calcsheets.inputs.schedule.header import Heading, plain
from calcsheets.inputs.schedule.table import Table, Values
from calcsheets.inputs.schedule.words import cell_fault
from calcsheets.inputs.values.fields import nearest


def _columns(table: Table, values: Values) -> Iterator[tuple[int, Heading, dict[str, str]]]:
    for text, meanings in values.items():
        for column, heading in table.headings.items():
            if plain(heading.text) == plain(text):
                yield column, heading, dict(meanings)


def value_faults(table: Table, values: Values) -> Iterator[Problem]:
    for column, heading, meanings in _columns(table, values):
        if column not in table.columns.values():
            cure = "Give its key under [schedule.columns], or remove its values."
            yield Problem("[schedule]", "values", f"the column '{heading.text}' is not read. {cure}")
            continue
        for typed, meant in meanings.items():
            if fault := cell_fault(meant, heading):
                cause = f"'{typed}', under {heading.text}, stands for what is no {heading.key}: {fault}"
                yield Problem("[schedule]", "values", cause)


def value_notes(table: Table, values: Values) -> Iterator[tuple[str, str]]:
    """A value that no row has is no fault: one list may serve every job, and every issue of a schedule."""
    used, unused = [], []
    for column, heading, meanings in _columns(table, values):
        held = {plain(cells[column]): cells[column] for cells in table.body.values() if column in cells}
        unmapped = [text for spelled, text in held.items() if (column, spelled) not in table.meanings]
        for typed, meant in meanings.items():
            if plain(typed) in held:
                used.append(f"'{typed}' under {heading.text} as {meant}")
            else:
                unused.append(f"No row has '{typed}' under {heading.text}.{nearest(typed, unmapped)}")
    if used:
        yield "Schedule: values read as", "; ".join(used)
    if unused:
        yield "Schedule: values not found", " ".join(unused)
