"""The kinds of step in an own sheet. Their formulas are parsed here, and never run as code."""

import re
from typing import Annotated, Any, NamedTuple

from calcsheets.core.errors import Problem
from calcsheets.core.formula import NAME, RESERVED
from calcsheets.core.units import Measure
from calcsheets.inputs.own.conditions import Condition, Relation, read_check, read_choice, read_condition, read_formula
from calcsheets.inputs.tables import read_table
from calcsheets.inputs.values.fields import Key, Model, as_text, tables, text
from calcsheets.inputs.values.quantity import read_quantity, readings
from calcsheets.inputs.values.unit_names import read_unit
from calcsheets.methods.shape_properties import PROPERTIES

MAX_CASES, MAX_POINTS, MAX_COLUMNS, MAX_OPTIONS = 30, 200, 12, 200
_OTHER_SPELLINGS = {"bf/(2tf)": "bf/2tf", "b/tdes": "b/t", "h/tdes": "h/t"}


class Case(NamedTuple):
    """With no condition it always applies."""

    when: Condition
    formula: str
    description: str


class Row(NamedTuple):
    """Of a table. Its `heading` is a quantity or a text, as typed. A cell is a quantity, or the name of a step."""

    heading: str
    cells: tuple[Measure | str, ...]


def _name(value: Any) -> str:
    name = as_text(value).replace("′", "'").replace("’", "'")
    if not re.fullmatch(NAME, name) or len(name) > 30:
        raise ValueError(f"'{name}' is not a name. Start with a letter, and use up to 30 letters, digits, _ and '.")
    if name in RESERVED:
        raise ValueError(f"'{name}' has a meaning in formulas already. Choose another name.")
    return name


class _CaseTable(Model):
    when: Annotated[Condition, Key("Its condition", "a comparison", read_condition)] = ()
    formula: Annotated[str, Key("Its formula", "a formula", read_formula)]
    description: Annotated[str, text("What the case is", 300)] = ""


def _cases(value: Any) -> tuple[Case, ...]:
    problems: list[Problem] = []
    raws = tables("", MAX_CASES).read(value)
    found = [read_table(_CaseTable, raw, f"case {number}", problems) for number, raw in enumerate(raws, 1)]
    if problems:
        raise ValueError(" ".join(map(str, problems)))
    if not found or not all(case.when for case in found[:-1]):
        raise ValueError("must be a list in which every case but the last has a 'when'.")
    return tuple(Case(case.when, case.formula, case.description) for case in found)


def read_value(value: Any) -> Measure:
    return read_quantity(as_text(value))


def is_quantity(value: Any) -> bool:
    try:
        return bool(readings(as_text(value)))
    except ValueError:
        return False


def _cell(value: Any) -> Measure | str:
    return _name(value) if re.fullmatch(NAME, as_text(value).replace("′", "'").replace("’", "'")) else read_value(value)


def _points(value: Any) -> tuple[Row, ...]:
    rows = isinstance(value, list) and all(isinstance(row, list) and len(row) >= 2 for row in value)
    if not (rows and 2 <= len(value) <= MAX_POINTS):
        raise ValueError(f"must be a list of 2 to {MAX_POINTS} rows, such as [[1, -0.5], [2, -0.3]].")
    return tuple(Row(_heading(first), tuple(map(_cell, rest))) for first, *rest in value)


def _heading(value: Any) -> str:
    return as_text(value) if is_quantity(value) else read_choice(value)


def _texts(meaning: str, most: int, example: str) -> Key:
    def read(value: Any) -> tuple[str, ...]:
        if not (isinstance(value, list) and 2 <= len(value) <= most):
            raise ValueError(f"must be a list of 2 to {most} entries, such as {example}.")
        return tuple(map(read_choice, value))

    return Key(meaning, "a list", read)


def _true(value: Any) -> bool:
    if str(value).strip().lower() != "true":
        raise ValueError("must be true.")
    return True


def _property(value: Any) -> str:
    name = re.sub(r"[_* ]", "", as_text(value))
    name = _OTHER_SPELLINGS.get(name, name)
    if name not in PROPERTIES:
        raise ValueError(f"'{value}' is not one of {', '.join(PROPERTIES)}.")
    return name


def _unit(value: Any) -> str:
    try:
        return read_unit(as_text(value)[:100])
    except ValueError as error:
        raise ValueError(f"{error}.") from None


class _Described(Model):
    description: Annotated[str, text("What it is", 300)] = ""
    reference: Annotated[str, text("Where it comes from", 120)] = ""


class Named(_Described):
    name: Annotated[str, Key("Its name in formulas", "a name", _name)]
    unit: Annotated[str | None, Key("The unit to show it in", "a unit", _unit)] = None


class Given(Named):
    value: Annotated[Measure, Key("A quantity or a plain number", "a quantity", read_value)]


class Choice(_Described):
    """A given that is a text."""

    name: Annotated[str, Key("Its name in conditions", "a name", _name)]
    value: Annotated[str, Key("What is chosen", "a text", read_choice)]
    options: Annotated[tuple[str, ...], _texts("What it may be", MAX_OPTIONS, '["B", "C", "D"]')] = ()


class Formula(Named):
    formula: Annotated[str, Key("Its formula", "a formula", read_formula)]


class Cases(Named):
    cases: Annotated[tuple[Case, ...], Key("The first that applies is worked", "a list of tables", _cases)]


class Interpolation(Named):
    interpolate: Annotated[str, Key("Where in the table to read", "a formula", read_formula)]
    points: Annotated[tuple[Row, ...], Key("The table", "a list of rows", _points)]
    across: Annotated[str, Key("Where among its columns to read", "a formula", read_formula)] = ""
    columns: Annotated[tuple[str, ...], _texts("The heading of each column", MAX_COLUMNS, "[10, 20]")] = ()


class ShapeProperty(Named):
    """With no `property` it names a shape, for later steps to use."""

    shape: Annotated[str, text("A steel shape, or the name of one above", 60, required=True)]
    property: Annotated[str, Key("Which property", "such as Zx", _property)] = ""


class Carried(Named):
    sheet: Annotated[str, text("The id of a wall, a frame or an earlier sheet", 80, required=True)]
    step: Annotated[str, text("The name of a step there", 80, required=True)]


class Comparison(_Described):
    check: Annotated[Relation, Key("Demand <= capacity", "a comparison", read_check)]
    name: Annotated[str, Key("Its name in the record", "a name", _name)] = ""


class When(Model):
    when: Annotated[Condition, Key("When the steps below apply", "a comparison", read_condition)]
    description: Annotated[str, text("What those steps are", 300)] = ""


class Otherwise(Model):
    otherwise: Annotated[bool, Key("The steps below apply if those above do not", "true", _true)]
    description: Annotated[str, text("What those steps are", 300)] = ""


class End(Model):
    end: Annotated[bool, Key("The end of a block", "true", _true)]


class Heading(Model):
    heading: Annotated[str, text("A heading", 200, required=True)]


class Prose(Model):
    text: Annotated[str, text("A paragraph", 5000, required=True)]


class Image(Model):
    image: Annotated[str, text("A PNG or JPEG file", 1000, required=True)]
    caption: Annotated[str, text("Its caption", 300)] = ""


KINDS: dict[str, type[Model]] = {
    "formula": Formula,
    "cases": Cases,
    "interpolate": Interpolation,
    "shape": ShapeProperty,
    "value": Given,
    "sheet": Carried,
    "check": Comparison,
    "heading": Heading,
    "text": Prose,
    "image": Image,
    "when": When,
    "otherwise": Otherwise,
    "end": End,
}
