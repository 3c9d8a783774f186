"""Angles carry their unit, so a factor such as pi/180 must change the unit too, or it would convert twice."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from calcsheets.core import tree, units
from calcsheets.core.errors import FormulaError

_DEGREE, _RADIAN = tree.Constant(1.0, "1", "deg"), tree.Constant(1.0, "1", "rad")
# What a number may stand for, and how closely it must be typed: 3.14, 0.01745, 57.3.
_ROLES = {"pi": (math.pi, 6e-4), "to radians": (math.pi / 180, 3e-4), "to degrees": (180 / math.pi, 3e-4)}
_ROLES |= {f"{degrees}": (degrees, 0) for degrees in (90, 180, 360)}
# The role of a step that has had its angle taken in radians already.
ARC = "arc"
_SHARE_OR_ARC = (
    "The angle is taken as a share of a turn, but the formula could mean a share of an arc's length.",
    "For a share of a turn, divide by the angle with its unit, as in 360 deg; for an arc, give it its own step.",
)
_ONE_ANGLE_OR_TWO = (
    "Its angle is in radians already, and is not converted again; but the formula could mean to convert another.",
    "Leave the conversion out, or convert the other angle in its own step.",
)

# What a formula was taken to mean where it could mean something else, and how to write it beyond doubt.
Doubt = tuple[str, str]


class AngleError(FormulaError):
    """Two units disagree, but only in their angles."""


def differ_only_in_angle(first: Any, second: Any) -> bool:
    return set((first / second).dimensionality) == {"[angle]"}


def may_convert(formula: Any, given: Mapping[str, str], roles: Mapping[str, str]) -> bool:
    """Whether the formula has both an angle and a number that could convert it."""
    leaves = tree.leaves(formula)
    written = (given[leaf.name] if leaf.is_Symbol else leaf.unit for leaf in leaves)
    angle = formula.has(*tree.INVERSE_TRIGONOMETRIC) or any(power_in(units.simple(unit)) for unit in written)
    return angle and any(_role(leaf, roles) for leaf in leaves)


def role_of(value: float) -> str:
    """The part that a plain number would play in converting an angle, if any."""
    return next((role for role, (size, near) in _ROLES.items() if math.isclose(value, size, rel_tol=near)), "")


def power_in(unit: Any) -> float:
    return sum(power for name, power in units.powers_of(unit).items() if name in ("deg", "rad"))


def converted_once(
    node: Any, unit_of: Callable[[Any], Any], roles: Mapping[str, str], doubts: list[Doubt], inner: bool = False
) -> Any:
    """The tree with units on each factor that converts an angle by hand. `roles` has those of named steps.

    Where that could be read in two ways, the formula's own arithmetic stands, and `doubts` is added to.
    """
    if not node.args:
        return node
    chain = isinstance(node, (tree.Product, tree.Quotient))
    within = chain or (inner and isinstance(node, tree.Negative))
    node = type(node)(*(converted_once(child, unit_of, roles, doubts, within) for child in node.args))
    return _with_units(node, unit_of, roles, doubts) if chain and not inner else node


def _with_units(node: Any, unit_of: Callable[[Any], Any], roles: Mapping[str, str], doubts: list[Doubt]) -> Any:
    factors = tree.factors(node)
    found = [(_role(factor, roles), factor, power) for factor, power in factors]
    if not any(role for role, _, _ in found):
        return node

    def count(*wanted: str) -> int:
        return sum(power for role, _, power in found if role in wanted)

    half_turns, pis = count("180", "360", "90"), count("pi")
    to_radians = count("to radians") - count("to degrees")
    if half_turns * pis < 0:
        to_radians -= half_turns
    measured = [(factor, unit_of(factor), power) for factor, power in factors]
    angles = [entry for entry in measured if units.alike(entry[1], units.simple("deg"))]
    net = sum(power_in(unit) * power for _, unit, power in angles or measured)
    by_hand = any(
        isinstance(factor, tree.Constant) and units.powers_of(unit).get("deg", 0) * power * net < 0
        for factor, unit, power in measured
    )
    if not net and count(ARC) > 0 and to_radians == 1:
        if any(not role and factor.free_symbols and unit_of(factor) == units.simple("") for role, factor, _ in found):
            doubts.append(_ONE_ANGLE_OR_TWO)
        return tree.Product(node, tree.Quotient(_RADIAN, _DEGREE))
    if not net or by_hand:
        return node
    in_degrees = all("rad" not in units.powers_of(unit) for _, unit, _ in angles)
    # A share of a turn, as in pi*R**2*theta/360.
    typed = sum(power for role, factor, power in found if role.isdigit() and not factor.is_Symbol)
    if net == 1 and in_degrees and typed == -1 and not (to_radians and count("180")):
        if not pis and set(unit_of(node).dimensionality) == {"[length]", "[angle]"} and _has_length(measured):
            doubts.append(_SHARE_OR_ARC)
        return tree.Quotient(node, _DEGREE)
    for _ in range(abs(to_radians)):
        over, under = (_RADIAN, _DEGREE) if to_radians > 0 else (_DEGREE, _RADIAN)
        node = tree.Product(node, tree.Quotient(over, under))
    # A share of pi radians, as in 2/pi*atan(x).
    worked_out = [factor for factor, _ in factors if not isinstance(factor, tree.Constant)]
    if net == 1 and pis == -1 and not to_radians and worked_out == [factor for factor, _, _ in angles]:
        return tree.Quotient(node, _RADIAN)
    return node


def _has_length(measured: list[tuple[Any, Any, int]]) -> bool:
    return any(units.alike(unit, units.simple("in")) for _, unit, _ in measured)


def awaits_divisor(formula: Any, unit: Any) -> bool:
    """pi*R*theta is half of a conversion: it keeps its degrees for the 180 of a later step."""
    return "deg" in units.powers_of(unit) and (tree.PI, 1) in tree.factors(formula)


def _role(factor: Any, roles: Mapping[str, str]) -> str:
    if factor.is_Symbol:
        return roles.get(factor.name, "")
    if not isinstance(factor, tree.Constant) or factor.unit:
        return ""
    return "to radians" if factor.value in (0.0174, 0.0175) else role_of(factor.value)


def without_radians(node: Any, unit: Any) -> tuple[Any, Any]:
    """The value with its angle taken as a plain number of radians, where that is beyond doubt; or else as it is."""
    power = power_in(unit)
    if not power or power != round(power):
        return node, unit
    radians = units.spell([("rad", abs(power))])
    rest = unit / units.simple("rad") ** power
    # An empirical factor may well want degrees, and rad/s is not Hz.
    if ("deg" in units.powers_of(unit) and not is_arc(unit)) or "[time]" in rest.dimensionality:
        return node, unit
    return (tree.Quotient if power > 0 else tree.Product)(node, tree.Constant(1.0, "1", radians)), units.tidy(rest)


def is_arc(unit: Any) -> bool:
    """A length, an area or a volume times an angle; or one of them for each radian."""
    sizes = dict(unit.dimensionality)
    if set(sizes) != {"[length]", "[angle]"} or sizes["[length]"] < 0:
        return False
    return bool(sizes["[angle]"] == 1 or (sizes["[angle]"] == -1 and "deg" not in units.powers_of(unit)))
