"""What a step asks of those above it, as far as that shows without working it."""

from collections.abc import Iterator

from calcsheets.core.formula import names_in
from calcsheets.inputs.own.conditions import Relation, TextTest
from calcsheets.inputs.own.steps import Cases, Comparison, Formula, Interpolation, When, is_quantity
from calcsheets.inputs.values.fields import Model


def tests_in(step: Model) -> list[Relation | TextTest]:
    """A step with a faulty key lacks that field, and so has none."""
    conditions = [case.when for case in getattr(step, "cases", ())]
    conditions += [getattr(step, "when", ())] if isinstance(step, When) else []
    return [test for condition in conditions for alternative in condition for test in alternative]


def choices_used(step: Model) -> Iterator[tuple[str, str]]:
    """The name of each choice that the step reads, with each text that it expects of it."""
    yield from ((test.name, test.text) for test in tests_in(step) if isinstance(test, TextTest))
    if isinstance(step, Interpolation):
        rows = [row.heading for row in getattr(step, "points", ())]
        for name, headings in ((getattr(step, "interpolate", ""), rows), (step.across, step.columns)):
            if not any(map(is_quantity, headings)):
                yield from ((name, heading) for heading in headings)


def names_used(step: Model) -> list[str]:
    formulas: list[str] = []
    match step:
        case Formula():
            formulas.append(step.formula)
        case Cases():
            formulas += [case.formula for case in step.cases]
        case Comparison():
            formulas += [step.check.left, step.check.right]
        case Interpolation():
            formulas += filter(None, (step.interpolate, step.across))
            formulas += [cell for row in step.points for cell in row.cells if isinstance(cell, str)]
    for test in tests_in(step):
        formulas += [test.name] if isinstance(test, TextTest) else [test.left, test.right]
    return [name for formula in formulas for name in names_in(formula)]
