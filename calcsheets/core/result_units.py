"""The unit that an engineer expects of a result, when none is asked for."""

from collections.abc import Callable, Mapping
from typing import Any

from calcsheets.core import tree, units

_PERCENT = units.simple("percent")


def smallest(name: str, among: Any) -> str:
    return str(min((n for n in among if units.convertible(n, name)), key=lambda n: units.factor(n, name)))


def in_slugs(unit: Any) -> Any:
    """With slugs for its pounds of mass, which are no exact product of a force, a length and a time."""
    power = units.powers_of(unit).get("lbm")
    return units.tidy(unit * units.simple("slug/lbm") ** power) if power else unit


def one_unit_a_dimension(unit: Any) -> Any:
    """ft·in becomes in², and a per cent of something becomes that thing."""
    powers = units.powers_of(in_slugs(unit))
    powers.pop("percent", None)
    result = units.simple("")
    for name, power in powers.items():
        result = result * units.simple(smallest(name, powers)) ** power
    return units.tidy(result)


def expected_unit(formula: Any, unit: Any, given: Mapping[str, str], unit_of: Callable[[Any], Any]) -> str:
    """The spelling for the result of `formula`, whose operands give `unit`."""
    leaves = tree.leaves(formula)
    written = [given[leaf.name] if leaf.is_Symbol else leaf.unit for leaf in leaves]
    if unit == _PERCENT:
        return "percent"
    if "Hz" in written and unit == units.simple("Hz") and tree.PI not in leaves:
        return "Hz"
    if mass := _as_mass(unit, written):
        return mass
    strips = [text for text in written if _width(text)]
    if strips and _strips(formula, given, unit_of) == 1 and (kept := _per_width(unit, strips)):
        return kept
    return units.usual_name(_spread_load(unit) or one_unit_a_dimension(unit))


def _as_mass(unit: Any, written: list[str]) -> str:
    """A mass, or one for each length, area or volume, keeps the unit of mass that went into it."""
    mass = next((name for text in written for name, _ in units.factors(text) if name in units.MASSES), "")
    if not mass or set((unit / units.simple(mass)).dimensionality) - {"[length]"}:
        return ""
    power = (unit / units.simple(mass)).dimensionality["[length]"]
    lengths = (name for text in written for name, _ in _lengths(units.factors(text)))
    return units.spell([(mass, 1), (next(lengths, "m"), power)] if power else [(mass, 1)])


def _lengths(powers: Any) -> list[tuple[str, float]]:
    return [(name, power) for name, power in powers if units.convertible(name, "in")]


def _spread_load(unit: Any) -> Any:
    """A load keeps the length that it is spread over: pcf times inches is psf."""
    powers = units.powers_of(unit)
    lengths = _lengths(powers.items())
    net = sum(power for _, power in lengths)
    if net >= 0 or not units.alike(unit, units.simple("lbf") * units.simple("in") ** net):
        return None
    over = units.simple(min(lengths, key=lambda pair: (pair[1], units.factor(pair[0], "in")))[0]) ** net
    force = one_unit_a_dimension(unit / units.simple(units.spell(lengths)))
    return units.tidy(force * over)


def _width(unit: str) -> str:
    """The foot of kip·ft/ft or in²/ft. A slope, in in/ft, has none."""
    written = units.factors(unit)
    if len(written) < 2 or written[-1] not in (("ft", -1), ("m", -1), ("in", -1), ("mm", -1)):
        return ""
    has_length = any(power > 0 for _, power in _lengths(written))
    return written[-1][0] if has_length and not units.convertible(unit, "") else ""


def _strips(node: Any, given: Mapping[str, str], unit_of: Callable[[Any], Any]) -> float:
    """How many times the value is for a unit of width."""
    if not node.args:
        return bool(_width(given[node.name] if node.is_Symbol else node.unit))
    if isinstance(node, (tree.Product, tree.Quotient)):
        factors = tree.factors(node)
        count = sum(_strips(factor, given, unit_of) * power for factor, power in factors)
        widths = {_width(given[leaf.name] if leaf.is_Symbol else leaf.unit) for leaf in tree.leaves(node)} - {""}
        lengths = (given.get(f.name) if f.is_Symbol else getattr(f, "unit", "") for f, power in factors if power > 0)
        return count - (count > 0 and not widths.isdisjoint(lengths))
    counts = [_strips(child, given, unit_of) for child in node.args if getattr(child, "value", 1)] or [0]
    if isinstance(node, tree.Root):
        return counts[0] / 2
    if isinstance(node, tree.Power):
        return counts[0] * float(getattr(node.args[1], "value", 0))
    found = unit_of(node).dimensionality
    # A depth less a stress block in in²/ft is a length.
    return max(counts) if "[force]" in found else min(counts) if "[length]" in found else 0


def _per_width(unit: Any, strips: list[str]) -> str:
    if same := [text for text in strips if units.alike(units.simple(text), unit)]:
        return same[0]
    width = _width(strips[0])
    whole = one_unit_a_dimension(unit * units.simple(width))
    usual = ["lbf", "lbf*in"]
    # An area for each foot, times a length, is more often an area than a modulus.
    if any(not units.convertible(text, "in") for text in strips):
        usual += ["in**2", "in**3", "in**4"]
    if any(units.alike(whole, units.simple(text)) for text in usual):
        return f"{units.usual_name(whole)}/{width}"
    return ""
