"""Steps that choose: among cases, between the rows of a table, or from a table of shapes."""

from collections.abc import Callable, Container, Sequence
from dataclasses import replace
from itertools import count, pairwise

from calcsheets.core import tree
from calcsheets.core.equation import Variable
from calcsheets.core.errors import FormulaError
from calcsheets.core.formula import parse, refuse_doubtful_units
from calcsheets.core.numbers import ALL_FIGURES, FIGURES, at_most, digits, same, show, with_unit
from calcsheets.core.record import Step, verbatim
from calcsheets.core.sheet import Sheet
from calcsheets.core.units import Measure, label
from calcsheets.inputs.own.steps import Case, Relation
from calcsheets.inputs.values.fields import nearest
from calcsheets.methods.shape_properties import PROPERTIES, Properties, properties_of, shape_names

# Works a formula as a line of its own, under this variable.
Work = Callable[[Variable, str], Step]


def operand(sheet: Sheet, formula: str, variable: Variable, work: Work) -> tuple[str, Measure]:
    """A formula's symbol and value. A constant has no symbol, and only what is more than a name gets a line."""
    refuse_doubtful_units(formula, sheet.steps)
    parsed = parse(formula)
    negative = isinstance(parsed, tree.Negative) and isinstance(parsed.args[0], tree.Constant)
    if isinstance(constant := parsed.args[0] if negative else parsed, tree.Constant):
        return "", Measure(-constant.value if negative else constant.value, constant.unit)
    step = sheet[parsed.name] if parsed.is_Symbol else work(variable, formula)
    return step.symbol, step.measure


def _order(first: float, second: float) -> str:
    return "=" if same(first, second) else "<" if first < second else ">"


def _compared(left: tuple[str, Measure], relation: Relation, right: tuple[str, Measure]) -> tuple[bool, str]:
    """Whether it holds, and the relation with digits enough to show that."""
    unit = left[1].unit if left[1].value or left[1].unit else right[1].unit
    try:
        values = [side.to(unit) if side.value or side.unit else 0.0 for _, side in (left, right)]
    except ValueError:
        raise FormulaError(f"'{relation.left.strip()}' and '{relation.right.strip()}' have unlike units.") from None
    order = _order(*values)
    reads_true = (n for n in range(FIGURES, ALL_FIGURES) if _order(*(float(digits(v, n)) for v in values)) == order)
    figures = next(reads_true, ALL_FIGURES)
    words = (
        f"`{symbol}` = " * bool(symbol) + show(v, unit, figures)
        for (symbol, _), v in zip((left, right), values, strict=True)
    )
    holds = order in {"≤": "<=", "≥": ">="}.get(relation.sign, relation.sign)
    return holds, f" {'' if holds else 'is not '}{relation.sign} ".join(words)


def _numbered(stem: str, taken: Container[str]) -> str:
    """The stem with the first number that is free."""
    return next(name for number in count(1) if (name := f"{stem}_{number}") not in taken)


def applying_case(sheet: Sheet, result: Variable, cases: Sequence[Case], work: Work) -> tuple[Case, str]:
    """The first case that applies, and the sentences that say why."""
    # A slip in a case that does not apply today would wait for the next use of the sheet.
    for case in cases:
        for formula in (case.formula, *(side for left, _, right in case.when for side in (left, right))):
            sheet.need(*(leaf.name for leaf in tree.leaves(parse(formula)) if leaf.is_Symbol))
    operands: dict[str, tuple[str, Measure]] = {}

    def side(formula: str) -> tuple[str, Measure]:
        if (key := formula.strip()) not in operands:
            name = _numbered(f"{result.name}_when", sheet.steps)
            symbol = _numbered("X", {step.symbol for step in sheet.steps.values()})
            operands[key] = operand(sheet, key, Variable(name, symbol, f"For the cases of `{result.symbol}`"), work)
        return operands[key]

    passed_over: list[str] = []
    for number, case in enumerate(cases, 1):
        title = f"Case {number} ({verbatim(case.description)})" if case.description else f"Case {number}"
        found = []
        for relation in case.when:
            holds, words = _compared(side(relation.left), relation, side(relation.right))
            if not holds:
                passed_over.append(f"{title} does not apply: {words}.")
                break
            found.append(words)
        else:
            return case, " ".join([*passed_over, f"{title} applies" + (f": {', and '.join(found)}." if found else ".")])
    raise FormulaError(f"no case applies. {' '.join(passed_over).replace('`', '')} Add one that does.")


def between_points(sheet: Sheet, result: Variable, at: Step, points: Sequence[tuple[Measure, Measure]]) -> str:
    """Print the table and the two rows that bracket `at`. Gives the formula that reads between them."""
    try:
        xs = [x.to(at.unit) for x, _ in points]
    except ValueError:
        wanted = label(at.unit) or "plain numbers"
        raise FormulaError(f"the first values of its points must be in the units of {at.name}: {wanted}.") from None
    spans = enumerate(pairwise(xs))
    row = next((index for index, ends in spans if at_most(min(ends), at.value) and at_most(at.value, max(ends))), None)
    if row is None:
        ends = " to ".join(show(x, at.unit) for x in (xs[0], xs[-1]))
        raise FormulaError(
            f"{at.name} = {with_unit(digits(at.value, 8), at.unit)} is off the table, which runs from {ends}."
        )
    rows = ((verbatim(x.typed), verbatim(y.typed)) for x, y in points)
    sheet.table(f"`{result.symbol}` by `{at.symbol}`", (f"`{at.symbol}`", f"`{result.symbol}`"), rows)
    names = []
    for letter, (x, y) in zip("ab", points[row : row + 2], strict=True):
        place = Variable(f"{result.name}_at", at.symbol, "In the table").tagged(letter)
        for variable, value in ((place, x), (replace(result, description="In the table", kind=None).tagged(letter), y)):
            table = f"The rows that bracket `{at.symbol}`, for `{result.symbol}`"
            names.append(sheet.given(variable, value, source="table", cite="The table above", table=table).name)
    x_a, y_a, x_b, y_b = names
    return f"{y_a} + ({y_b} - {y_a}) * ({at.name} - {x_a}) / ({x_b} - {x_a})"


def steel_shape(typed: str) -> Properties:
    found = properties_of(typed)
    if found is None:
        hint = nearest(typed, shape_names()) + " An angle has its long leg first." * typed.upper().startswith("L")
        raise FormulaError(f"'{typed}' is not a listed steel shape, nor the name of one above.{hint}")
    return found


def property_of(shape: Properties, name: str) -> tuple[str, Measure]:
    """What the property is, and its value."""
    if name not in shape.values:
        raise FormulaError(f"{shape.name} has no {name} in the table, only {', '.join(shape.values)}.")
    return PROPERTIES[name][0], shape.values[name]
