"""sympy nodes that keep a formula exactly as the book writes it.

sympy's own Add, Mul and Min reorder and simplify, even when rebuilt by a substitution. These nodes
never do; `doit()` gives the ordinary sympy expression.
"""

import math
import operator
from collections.abc import Callable, Collection
from typing import Any, ClassVar

import sympy

SUM, PRODUCT, SIGN, POWER, ATOM = range(5)


class Constant(sympy.AtomicExpr):
    """A number in a formula, with its unit.

    `text` is the book's spelling, or empty for a converted number that is rounded on the page.
    An `implied` unit belongs to an empirical constant: it is checked, but the book does not print it.
    """

    __slots__ = ("implied", "text", "unit", "value")
    value: float
    text: str
    unit: str
    implied: bool

    def __new__(cls, value: float, text: str = "", unit: str = "", implied: bool = False) -> "Constant":
        self: Constant = super().__new__(cls)
        self.value, self.text, self.unit, self.implied = value, text, unit, implied
        return self

    def _hashable_content(self) -> tuple[Any, ...]:
        return (self.value, self.text, self.unit, self.implied)

    def doit(self, **hints: Any) -> Any:
        return sympy.pi if self.text == "pi" else sympy.Rational(self.text or repr(self.value))


PI = Constant(math.pi, "pi")


class Operation(sympy.Expr):
    """An operator or function applied to its arguments, in the order written."""

    spelling: ClassVar[str]
    precedence: ClassVar[int] = ATOM
    number: ClassVar[Callable[..., float]]
    symbolic: ClassVar[Callable[..., Any]]

    def doit(self, **hints: Any) -> Any:
        return type(self).symbolic(*(argument.doit(**hints) for argument in self.args))


def _operation(name: str, spelling: str, precedence: int, number: Any, symbolic: Any = None) -> Any:
    members = {"spelling": spelling, "precedence": precedence, "number": number}
    return type(name, (Operation,), members | {"symbolic": symbolic or number, "__slots__": ()})


Sum = _operation("Sum", "+", SUM, operator.add)
Difference = _operation("Difference", "-", SUM, operator.sub)
Product = _operation("Product", "*", PRODUCT, operator.mul)
Quotient = _operation("Quotient", "/", PRODUCT, operator.truediv)
Negative = _operation("Negative", "-", SIGN, operator.neg)
Power = _operation("Power", "**", POWER, math.pow, operator.pow)
Root = _operation("Root", "sqrt", ATOM, math.sqrt, sympy.sqrt)
Least = _operation("Least", "min", ATOM, min, sympy.Min)
Greatest = _operation("Greatest", "max", ATOM, max, sympy.Max)
Magnitude = _operation("Magnitude", "abs", ATOM, abs, sympy.Abs)
Sine = _operation("Sine", "sin", ATOM, math.sin, sympy.sin)
Cosine = _operation("Cosine", "cos", ATOM, math.cos, sympy.cos)
Tangent = _operation("Tangent", "tan", ATOM, math.tan, sympy.tan)
Arctangent = _operation("Arctangent", "atan", ATOM, math.atan, sympy.atan)
Arcsine = _operation("Arcsine", "asin", ATOM, math.asin, sympy.asin)
Arccosine = _operation("Arccosine", "acos", ATOM, math.acos, sympy.acos)
Bearing = _operation("Bearing", "atan2", ATOM, math.atan2, sympy.atan2)
CommonLogarithm = _operation("CommonLogarithm", "log10", ATOM, math.log10, lambda x: sympy.log(x, 10))
# Dust must not tip 2.1/0.3 up to 8, and a half goes away from zero, where Python's own goes to the even side.
Ceiling = _operation("Ceiling", "ceil", ATOM, lambda x: float(math.ceil(round(x, 9))), sympy.ceiling)
Floor = _operation("Floor", "floor", ATOM, lambda x: float(math.floor(round(x, 9))), sympy.floor)
Nearest = _operation(
    "Nearest",
    "round",
    ATOM,
    lambda x: float(round(x * (1 + 1e-12))),
    lambda x: sympy.sign(x) * sympy.floor(abs(x) + sympy.S.Half),
)
_IN_PYTHON = {Ceiling: "ceil(round({}, 9))", Floor: "floor(round({}, 9))", Nearest: "round(({})*(1 + 1e-12))"}
Exponential = _operation("Exponential", "exp", ATOM, math.exp, sympy.exp)
Logarithm = _operation("Logarithm", "log", ATOM, math.log, sympy.log)
# The page shows angles in degrees, as a calculator in degree mode takes them; Python needs these two.
Radians = _operation("Radians", "*pi/180", PRODUCT, lambda x: x * math.pi / 180, sympy.rad)
Degrees = _operation("Degrees", "*180/pi", PRODUCT, lambda x: x * 180 / math.pi, sympy.deg)

TRIGONOMETRIC = (Sine, Cosine, Tangent)
INVERSE_TRIGONOMETRIC = (Arcsine, Arccosine, Arctangent)
ROUNDING = (Ceiling, Floor, Nearest)
OF_PLAIN_NUMBERS = (*TRIGONOMETRIC, Exponential, Logarithm, CommonLogarithm)
FUNCTIONS = {
    function.spelling: function
    for function in (Root, Least, Greatest, Magnitude, *OF_PLAIN_NUMBERS, *INVERSE_TRIGONOMETRIC, Bearing, *ROUNDING)
}


def leaves(tree: Any) -> list[Any]:
    """The symbols and constants of a tree, from left to right."""
    return [leaf for child in tree.args for leaf in leaves(child)] if tree.args else [tree]


def names(tree: Any) -> tuple[str, ...]:
    """Of its variables, each once, in the order written."""
    return tuple(dict.fromkeys(leaf.name for leaf in leaves(tree) if leaf.is_Symbol))


def factors(tree: Any, power: int = 1) -> list[tuple[Any, int]]:
    """What a product multiplies and divides by, signs apart, each with its power."""
    if isinstance(tree, (Product, Quotient)):
        return factors(tree.args[0], power) + factors(tree.args[1], power if isinstance(tree, Product) else -power)
    if isinstance(tree, Negative):
        return factors(tree.args[0], power)
    if isinstance(tree, Power) and not tree.free_symbols and getattr(tree.args[1], "text", "") in ("2", "3"):
        return factors(tree.args[0], power * int(tree.args[1].value))
    return [(tree, power)]


def is_zero(tree: Any, zeros: Collection[str] = ()) -> bool:
    """Whether it is a bare 0 or one of the variables in `zeros`, or must come to 0 because of them."""
    if not tree.args:
        return bool(tree.name in zeros if tree.is_Symbol else tree.value == 0 and not tree.unit)
    found = [is_zero(child, zeros) for child in tree.args]
    if isinstance(tree, Product):
        return any(found)
    if isinstance(tree, Power):
        return found[0] and all(isinstance(part, Constant) and part.value > 0 for part, _ in factors(tree.args[1]))
    if isinstance(tree, Quotient):
        return found[0]
    return all(found) and isinstance(tree, (Sum, Difference, Negative, Root, Least, Greatest, Magnitude))


def without_terms(tree: Any, zero: Collection[str]) -> Any:
    """The tree less each added term that is a multiple of a variable named in `zero`."""

    def vanishes(term: Any) -> bool:
        if isinstance(term, (Product, Quotient)):
            return any(map(vanishes, term.args if isinstance(term, Product) else term.args[:1]))
        return bool(term.is_Symbol and term.name in zero)

    if not (zero and tree.args):
        return tree
    kept = [without_terms(term, zero) for term in tree.args]
    if isinstance(tree, Difference) and vanishes(kept[1]):
        return kept[0]
    if isinstance(tree, Sum) and any(map(vanishes, kept)):
        return kept[vanishes(kept[0])]
    return type(tree)(*kept)


def in_degrees(tree: Any) -> Any:
    """The tree as the page shows it, without Python's changes of angle unit."""
    if isinstance(tree, (Radians, Degrees)):
        return in_degrees(tree.args[0])
    return type(tree)(*map(in_degrees, tree.args)) if tree.args else tree


def write(tree: Any, leaf: Callable[[Any], str], to_run: bool = False) -> str:
    """The tree in Python's spelling, with `leaf` spelling each symbol and constant.

    With `to_run`, rounding is spelled out so that Python itself gives the same result.
    """
    if not tree.args:
        return leaf(tree)
    if to_run and type(tree) in _IN_PYTHON:
        return _IN_PYTHON[type(tree)].format(write(tree.args[0], leaf, to_run))
    if tree.precedence == ATOM:
        return f"{tree.spelling}({', '.join(write(child, leaf, to_run) for child in tree.args)})"

    def operand(child: Any, least: int) -> str:
        text = write(child, leaf, to_run)
        return f"({text})" if getattr(child, "precedence", ATOM) < least else text

    if isinstance(tree, Negative):
        return "-" + operand(tree.args[0], POWER)
    if isinstance(tree, (Radians, Degrees)):
        return operand(tree.args[0], PRODUCT) + str(tree.spelling)
    left, right = tree.args
    if isinstance(tree, Power):
        return f"{operand(left, ATOM)}**{operand(right, ATOM)}"
    joint = f" {tree.spelling} " if tree.precedence == SUM else tree.spelling
    after = ATOM if isinstance(right, Negative) else tree.precedence + 1
    return operand(left, tree.precedence) + joint + operand(right, after)
