"""Working out a tree of bare numbers, with errors that say what went wrong."""

import math
from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any

from calcsheets.core import tree
from calcsheets.core.errors import FormulaError
from calcsheets.core.numbers import digits, same

Calculator = Callable[[Sequence[float]], float]


class NoValueError(FormulaError):
    """The line is sound as written, but has no value for these numbers."""


def calculator(formula: Any, names: Sequence[str], figures: int | None = None) -> Calculator:
    """A function from the values of `names` to the formula's value.

    With `figures`, it works as a checker would, from converted constants as rounded on the page.
    """
    work = _compile(formula, list(names), figures)

    def guarded(values: Sequence[float]) -> float:
        try:
            result = work(values)
        except ZeroDivisionError:
            raise NoValueError("it divides by zero.") from None
        except OverflowError:
            raise NoValueError("its value is too large to hold.") from None
        return result + 0.0  # never -0

    return guarded


def _finite(value: float) -> float:
    if math.isinf(value):
        raise OverflowError
    return value


def _root(value: float) -> float:
    if value < 0:
        raise NoValueError("it takes the root of a negative number.")
    return math.sqrt(value)


def _power(base: float, exponent: float) -> float:
    if base < 0 and exponent != round(exponent):
        raise NoValueError("it takes the root of a negative number.")
    if base == 0 and exponent < 0:
        raise ZeroDivisionError
    return math.pow(base, exponent)


def _positive(value: float) -> float:
    if value <= 0:
        raise NoValueError("it takes the logarithm of zero or of a negative number.")
    return value


def _within_one(value: float) -> float:
    if abs(value) > 1 and not same(abs(value), 1):
        raise NoValueError(f"no angle has a sine or cosine of {digits(value, 12)}: it must be from -1 to 1.")
    return max(-1.0, min(value, 1.0))


def _bearing(rise: float, run: float) -> float:
    if rise == run == 0:
        raise NoValueError("atan2(0, 0) has no direction.")
    return math.atan2(rise + 0.0, run)  # -0 would turn 180° into -180°


def _without_dust(function: Callable[[float], float]) -> Callable[[float], float]:
    """cos 90° is 0, not 6e-17, so that dividing by it is an error and not a huge number."""
    return lambda angle: 0.0 if abs(value := function(angle)) < 1e-14 < abs(angle) * 1e-3 else value


_sine, _cosine = _without_dust(math.sin), _without_dust(math.cos)
_CAREFUL: dict[Any, Callable[..., float]] = {
    tree.Sum: lambda a, b: 0.0 if same(a, -b) else _finite(a + b),
    tree.Difference: lambda a, b: 0.0 if same(a, b) else _finite(a - b),
    tree.Product: lambda a, b: _finite(a * b),
    tree.Quotient: lambda a, b: _finite(a / b),
    tree.Root: _root,
    tree.Power: _power,
    tree.Logarithm: lambda value: math.log(_positive(value)),
    tree.CommonLogarithm: lambda value: math.log10(_positive(value)),
    tree.Arcsine: lambda value: math.asin(_within_one(value)),
    tree.Arccosine: lambda value: math.acos(_within_one(value)),
    tree.Bearing: _bearing,
    tree.Sine: _sine,
    tree.Cosine: _cosine,
    tree.Tangent: lambda angle: _sine(angle) / _cosine(angle),
    tree.Radians: lambda angle: _finite(tree.Radians.number(angle)),
}


def _compile(node: Any, names: list[str], figures: int | None) -> Calculator:
    if node.is_Symbol:
        return itemgetter(names.index(node.name))
    if not node.args:
        value = node.value if node.text or figures is None else float(digits(node.value, figures))
        return lambda _: value
    apply = _CAREFUL.get(type(node), type(node).number)
    parts = [_compile(child, names, figures) for child in node.args]
    if len(parts) == 2:
        left, right = parts
        return lambda values: apply(left(values), right(values))
    return lambda values: apply(*[part(values) for part in parts])
