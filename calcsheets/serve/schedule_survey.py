"""A schedule as the page shows it before it is taken: its worksheets, its row of headings, and its columns."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from pydantic import BaseModel

from calcsheets.core.errors import refusal
from calcsheets.inputs.decoding import decode
from calcsheets.inputs.schedule.from_csv import read_csv
from calcsheets.inputs.schedule.from_xlsx import read_xlsx
from calcsheets.inputs.schedule.grid import Grid, column_letters
from calcsheets.inputs.schedule.header import (
    IGNORE,
    KEYS,
    THE_REST,
    Heading,
    find_header,
    ignores_the_rest,
    plain,
    read_headings,
)
from calcsheets.inputs.schedule.table import Table
from calcsheets.inputs.schedule.words import cell_fault
from calcsheets.serve.storing import Upload

_WORKBOOKS, _TEXTS = (".xlsx", ".xlsm"), (".csv", ".tsv", ".txt")
_SAMPLES, _MOST_VALUES, _ROWS_OFFERED = 3, 40, 50
_LIKE_UNITS = (("ft", "in", "ft-in", "m", "mm"), ("kip", "lb", "kN"), ("psf", "kPa"), ("psi", "ksi", "MPa"))


class Choices(BaseModel):
    """`columns`, `rows` and `values` are those of [schedule]. `top` is the row of headings, or 0 to have it found."""

    sheet: str = ""
    top: int = 0
    columns: dict[str, str] = {}
    rows: dict[str, list[str]] = {}
    values: dict[str, dict[str, str]] = {}


class Survey(NamedTuple):
    """`choices` has only what applies to this file. There are no `columns` until one of the `sheets` is chosen."""

    choices: Choices
    sheets: list[str]
    first_rows: list[tuple[int, str]]
    columns: list[dict[str, Any]]


def survey(file: Upload, choices: Choices, encoding: str) -> Survey:
    grids = [grid for grid in _grids(file, choices, encoding) if grid.rows]
    if not grids:
        raise refusal(file.name, "has nothing in it.")
    sheets = [grid.name for grid in grids if grid.name]
    named = [grid for grid in grids if grid.name.casefold() == choices.sheet.casefold()]
    likely = named or [grid for grid in grids if len(grids) == 1 or find_header(grid, choices.columns)]
    if len(likely) != 1:
        return Survey(choices.model_copy(update={"sheet": ""}), sheets, [], [])
    grid = likely[0]
    table = Table(grid, file.name, choices.columns, values=choices.values)
    top, headings, body = table.top, table.headings, table.body
    if choices.top in grid.rows and choices.top != top:
        top, headings = choices.top, read_headings(grid.rows[choices.top], choices.columns)
        body = {number: cells for number, cells in grid.rows.items() if number > top}
    texts = {plain(heading.text): str(heading.text) for heading in headings.values()}
    keyed = {plain(heading.text) for heading in headings.values() if heading.key}
    rest = {THE_REST: IGNORE} if ignores_the_rest(choices.columns) else {}
    kept = Choices(
        sheet=grid.name,
        top=top,
        columns={texts[plain(text)]: key for text, key in choices.columns.items() if plain(text) in texts} | rest,
        rows={texts[plain(text)]: wanted for text, wanted in choices.rows.items() if plain(text) in texts},
        values={texts[plain(text)]: meant for text, meant in choices.values.items() if meant and plain(text) in keyed},
    )
    first_rows = [(n, " | ".join(grid.rows[n].values())[:90]) for n in sorted(grid.rows)[:_ROWS_OFFERED]]
    return Survey(kept, sheets, first_rows, [_column(n, h, body, kept) for n, h in sorted(headings.items())])


def _grids(file: Upload, choices: Choices, encoding: str) -> list[Grid]:
    try:
        if file.name.lower().endswith(_WORKBOOKS):
            return _worksheets(file.content, choices.sheet)
        if file.name.lower().endswith(_TEXTS):
            if "\0" in (text := decode(file.content, file.name, encoding)):
                raise ValueError("is not text. Save it as .csv or .xlsx.")
            return [read_csv(text, choices.columns)]
    except ValueError as error:
        raise refusal(file.name, str(error)) from None
    raise refusal(file.name, "must be a .csv or .xlsx file. Save it as one.")


def _worksheets(content: bytes, wanted: str) -> list[Grid]:
    try:
        return read_xlsx(content)
    except ValueError:
        if not wanted:
            raise
        return read_xlsx(content, wanted)  # another worksheet may be too large to read


def _column(number: int, heading: Heading, body: Mapping[int, Mapping[int, str]], choices: Choices) -> dict[str, Any]:
    """`key` is empty if the user has yet to say what the column is."""
    values = list(dict.fromkeys(str(cells.get(number, "")) for cells in body.values()))
    samples = [value[:40] for value in values if value][:_SAMPLES]
    remark = heading.text.startswith("#")
    passed_over = remark or heading.ignored or (not heading.key and (not samples or heading.text in choices.rows))
    wanted = choices.rows.get(heading.text)
    held = set(map(plain, values))
    offered = values + [value for value in wanted or () if plain(value) not in held]
    taken = held if wanted is None else set(map(plain, wanted))
    return {
        "letter": column_letters(number),
        "heading": str(heading.text),
        "key": IGNORE if passed_over else heading.key,
        "unit": heading.unit,
        "units": [] if passed_over else _units(heading),
        "fixed": remark,
        "samples": samples,
        "values": [(v, plain(v) in taken) for v in offered if wanted is not None or 1 < len(values) <= _MOST_VALUES],
        "options": [] if passed_over or not heading.key else KEYS[heading.key].options,
        "meanings": [] if passed_over else _meanings(heading, values, choices.values.get(heading.text, {})),
    }


def _meanings(heading: Heading, values: list[str], given: Mapping[str, str]) -> list[tuple[str, str]]:
    """The values that are mapped, and then those that need it, since they are none of their key's choices."""
    if not (heading.key and KEYS[heading.key].options):
        return list(given.items())
    mapped = set(map(plain, given))
    unread = {plain(v): v for v in values[:_MOST_VALUES] if plain(v) not in mapped and cell_fault(v, heading)}
    return [*given.items(), *((value, "") for value in unread.values())]


def _units(heading: Heading) -> list[str]:
    kind = KEYS[heading.key].kind if heading.key else None
    if not kind:
        return []
    alike = next((units for units in _LIKE_UNITS if kind.us in units), ())
    return [unit for unit in dict.fromkeys((heading.unit, *alike, *kind)) if unit]
