"""A schedule's table: its columns, and the rows that hold walls."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass

from calcsheets.core.errors import Problem
from calcsheets.inputs.schedule import revit
from calcsheets.inputs.schedule.cells import cell_value, decimal_marks, is_dash
from calcsheets.inputs.schedule.grid import Grid, column_letters
from calcsheets.inputs.schedule.header import IGNORE, KEYS, Heading, find_header, is_unit, name_of, plain, read_headings
from calcsheets.inputs.schedule.other_rows import other_rows
from calcsheets.inputs.values.fields import Key, letters, nearest


@dataclass(frozen=True)
class CellProblem(Problem):
    """A problem in one cell of a schedule."""

    row: int


class Table:
    """`body` has the rows of walls, and `others` the kind of each other row. Faults gather in `problems`."""

    def __init__(self, grid: Grid, where: str, mapping: Mapping[str, str], whole: bool = False) -> None:
        self.grid, self.where, self.problems = grid, where, list[Problem]()
        widest = max(sorted(grid.rows), key=lambda number: len(grid.rows[number]))
        self.top, self.headings = find_header(grid, mapping) or (widest, read_headings(grid.rows[widest], mapping))
        self.body = {
            number: cells
            for number, cells in sorted(grid.rows.items())
            if number > self.top
            and not all(map(is_dash, cells.values()))
            and not (len(cells) > 1 and cells == grid.rows[self.top])
            and not (len(cells) == 1 and cells[min(cells)].startswith("# "))
        }
        self._take_units_row()
        self.mapped = set(map(plain, mapping))
        names = {name_of(h.text): c for c, h in self.headings.items() if not h.text.startswith("#")}
        self.revit = bool(names.keys() & {*revit.KEYS, *revit.PASSED_OVER})
        self.type_name = next((column for name, column in names.items() if name in revit.TYPE_NAMES), 0)
        self.width = names.get("width", 0)
        if self.revit:
            self._read_as_revit(names.get("type", 0))
        self.columns = {h.key: c for c, h in reversed(self.headings.items()) if h.key and not h.text.startswith("#")}
        self.columns = dict(reversed(self.columns.items()))
        self.others = other_rows(self.body, self.columns, self.revit, whole)
        self.body = {number: cells for number, cells in self.body.items() if number not in self.others}
        self.marks = decimal_marks([t for cells in self.body.values() for c, t in cells.items() if self.is_quantity(c)])

    def _read_as_revit(self, type_column: int) -> None:
        types = [cells[type_column] for cells in self.body.values() if type_column in cells and len(cells) > 1]
        if types and revit.are_type_names(types) and self._pass_over(type_column):
            self.type_name = type_column
        others = {heading.key for column, heading in self.headings.items() if column != self.width}
        if self.width and "thickness" in others:
            self._pass_over(self.width)
        notes = [column for column, heading in self.headings.items() if heading.key == "description"]
        for column in notes[1:]:
            self._pass_over(column)

    def _pass_over(self, column: int) -> bool:
        text = self.headings[column].text
        if plain(text) not in self.mapped:
            self.headings[column] = Heading(text, "", ignored=True)
        return self.headings[column].ignored

    def fault(self, row: int, column: int, key: str, message: str) -> None:
        self.problems.append(
            CellProblem(f"{self.where}, row {row}, column {column_letters(column)}", key, message, row)
        )

    def _reads(self, column: int, text: str) -> bool:
        heading = self.headings[column]
        try:
            KEYS[heading.key].read(cell_value(text, heading, KEYS[heading.key], self.grid, self.marks))
        except ValueError:
            return False
        return True

    def _refuse_walls_above(self) -> None:
        """A sort can move the headings below some walls, which would then pass for a title."""
        telling = {column for key, column in self.columns.items() if not KEYS[key].takes.startswith("text")}
        for number, cells in self.grid.rows.items():
            if number < self.top and not re.search(r"^#|:$", cells[min(cells)]):
                read = [self._reads(column, cells[column]) for column in telling & cells.keys()]
                if 2 * sum(read) > len(read):
                    cure = "Move it under them; or, if it is a title, start it with #."
                    self.fault(number, min(cells), "", f"reads as a wall, but is above the headings. {cure}")

    def refuse_split_numbers(self, number: int, cells: dict[int, str]) -> None:
        """An unquoted 32,500 moves the rest of its row along, which an empty last column would hide."""
        if number not in self.grid.widths:
            return
        notes = [c for c, heading in self.headings.items() if heading.key in ("", "description") and c in cells]
        for column in filter(self.is_quantity, cells):
            joined = f"{cells[column]},{cells.get(column + 1, '')}"
            if re.match(r"[1-9]\d{0,2},\d{3}(?!\d)", joined) and self._reads(column, joined):
                moved = any(c > column and re.fullmatch(r"[\d.]+", cells[c]) for c in notes)
                if moved or ",0" in joined or self.grid.widths[number] > self.grid.widths[self.top]:
                    cure = f"If it is one number, put it in quotes; if two, write the first as {cells[column]}.0."
                    self.fault(number, column, "", f"'{joined}' seems to be split at its comma. {cure}")

    def is_quantity(self, column: int) -> bool:
        heading = self.headings.get(column)
        return bool(heading and heading.key and KEYS[heading.key].kind)

    def _take_units_row(self) -> None:
        number, cells = next(iter(self.body.items()), (0, {}))
        stripped = {column: text.strip("()[]") for column, text in cells.items() if not is_dash(text)}
        if stripped and all(
            self.is_quantity(c) and self.headings[c].unit in ("", t) and is_unit(t) for c, t in stripped.items()
        ):
            self.headings |= {column: self.headings[column]._replace(unit=unit) for column, unit in stripped.items()}
            del self.body[number]

    def check(self, picked_by: set[int]) -> None:
        """Report faults of the headings. A column that rows are picked by need be no key."""
        self._refuse_walls_above()
        for column, (text, key, unit, ignored) in self.headings.items():
            if text.startswith("#") or ignored or (not key and column in picked_by):
                continue
            if not key:
                if held := [cells[column] for cells in self.body.values() if column in cells]:
                    self.fault(self.top, column, text, _unknown(text, held))
            elif self.columns[key] != column:
                first = column_letters(self.columns[key])
                self.fault(self.top, column, text, f"repeats column {first}. Remove one, or add {_line(text, IGNORE)}")
            elif is_dash(unit):
                self.headings[column] = Heading(text, key)
            elif KEYS[key].kind and not is_unit(unit):
                self.fault(self.top, column, text, f"'{unit}' is not a unit that calcsheets knows. Correct it.")


def _line(heading: str, key: str) -> str:
    return f'this line under [schedule.columns]: {json.dumps(" ".join(heading.split()), ensure_ascii=False)} = "{key}"'


def _could_hold(key: Key, cells: list[str]) -> bool:
    if key.options:
        return any(letters(cell) in map(letters, key.options) or cell[-1].isdigit() for cell in cells)
    return not key.kind or any(re.search(r"\d", cell) for cell in cells)


def _unknown(heading: str, cells: list[str]) -> str:
    suited = (name for name, key in KEYS.items() if _could_hold(key, cells[:20]))
    if hint := nearest(heading.split("(")[0].strip(), suited):
        key = hint.split("'")[1]
        return f'is not a known key.{hint} If so (if it is only a note, write "{IGNORE}"), add {_line(heading, key)}'
    return f'is not a known key. To pass it over (or with a key in place of "{IGNORE}"), add {_line(heading, IGNORE)}'
