"""Habits of a calculator that give a wrong number where units are carried. The formula stands, with a warning."""

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from calcsheets.core import tree, units
from calcsheets.core.angles import role_of
from calcsheets.core.record import Step

if TYPE_CHECKING:
    from calcsheets.sheets.own.worksheet import Worksheet

# Gravity in ft/s² and in in/s², as it is typed to turn pounds of mass into pounds of force.
_GRAVITIES = ((32.1, 32.2), (386, 386.4))
_CONVERSIONS = (12, 144, 1728, 100, 1000, 12_000, 144_000, 1_728_000, 1e6, 1e9, 25.4)
_TO_RADIANS = ("pi", "to radians", "to degrees")


class Slip(NamedTuple):
    fact: str
    cure: str
    kind: str


def slips_in(sheet: "Worksheet", step: Step, formula: Any, operands: Sequence[Step]) -> Iterator[Slip]:
    """`formula` is the tree of the step, which has just been worked."""
    symbol = f"`{step.symbol}`"
    if _has_plain_gravity(sheet, formula, operands):
        yield Slip(
            f"{symbol} uses a plain number like gravity, but pounds of mass are converted already.",
            "Leave the number out; or, if it is an acceleration, give it its unit.",
            "gravity_twice",
        )
    if number := next(_conversions_by_hand(sheet, formula, step.unit), ""):
        yield Slip(
            f"{symbol} may be converted twice: its units are converted already, and the {number} does so again.",
            f"Leave the {number} out; or, if it is no conversion, give it a step of its own.",
            "converted_twice",
        )
    if angle := next(_plain_angles_like_degrees(sheet, formula), 0):
        yield Slip(
            f"{symbol} takes an angle of {angle:g} in radians, but that looks like degrees.",
            f"Give the angle its unit, as in {angle:g} deg.",
            "plain_angle",
        )
    if step.unit == "Hz" and isinstance(formula, tree.Root) and not _in_hertz(operands):
        yield Slip(
            f"{symbol} is shown in Hz, but a root such as that of stiffness over mass is in radians a second.",
            "Divide by 2*pi for Hz, or multiply by 1 rad for rad/s.",
            "circular_frequency",
        )


def _has_plain_gravity(sheet: "Worksheet", formula: Any, operands: Sequence[Step]) -> bool:
    values = [*operands, *formula.atoms(tree.Constant)]
    bare = any(low <= item.value <= high for item in values if not item.unit for low, high in _GRAVITIES)
    return bare and any("lbm" in dict(units.factors(item.unit)) for item in (*values, *sheet.steps.values()))


def _terms(formula: Any) -> list[Any]:
    if isinstance(formula, (tree.Sum, tree.Difference, tree.Least, tree.Greatest, tree.Magnitude)):
        return [term for part in formula.args for term in _terms(part)]
    return [formula]


def _conversions_by_hand(sheet: "Worksheet", formula: Any, unit: str) -> Iterator[str]:
    """Plain factors that do just what bringing their term to `unit` does. The 12 of w*L^2/12, in feet, does not."""
    for term in _terms(formula):
        factors = tree.factors(term)
        plain = [(f, power) for f, power in factors if isinstance(f, tree.Constant) and not f.unit]
        suspects = [(f, power) for f, power in plain if f.value in _CONVERSIONS]
        if not suspects or not (applied := _factor_applied(sheet, factors, unit)):
            continue
        for group in (*([one] for one in suspects), suspects):
            if applied != 1 and math.isclose(math.prod(f.value**power for f, power in group), applied):
                yield f"{group[0][0].value:,.10g}"


def _factor_applied(sheet: "Worksheet", factors: list[tuple[Any, int]], unit: str) -> float | None:
    """What the product of the factors, each in the unit that it was typed in, is multiplied by to be in `unit`."""
    product = units.simple("")
    for factor, power in factors:
        if factor.is_Symbol:
            own: str | None = sheet[factor.name].unit or "percent" * (factor.name in sheet.per_cents)
        else:
            own = factor.unit if isinstance(factor, tree.Constant) else sheet.unit_of(factor)
        if own is None:
            return None
        product *= units.simple(own) ** power
    spelled = units.spell(units.powers_of(product).items())
    return units.factor(spelled, unit) if units.convertible(spelled, unit) else None


def _plain_angles_like_degrees(sheet: "Worksheet", formula: Any) -> Iterator[float]:
    """Beyond a full turn, or a whole number: nobody means 45 or 5 radians."""
    for function in sorted(formula.atoms(*tree.TRIGONOMETRIC), key=str):
        angle = function.args[0]
        leaves = [sheet[leaf.name] if leaf.is_Symbol else leaf for leaf in tree.leaves(angle)]
        if any(leaf.unit or role_of(leaf.value) in _TO_RADIANS for leaf in leaves):
            continue
        # Of 2*theta or 45 - phi/2, the largest number; but a product of several names may well be in radians.
        size = max(abs(leaf.value) for leaf in leaves) if len(angle.free_symbols) < 2 else 0
        if size > math.tau or (not angle.args and size >= 2 and size == round(size)):
            yield size


def _in_hertz(operands: Sequence[Step]) -> bool:
    return any("Hz" in dict(units.factors(step.unit)) for step in operands)
