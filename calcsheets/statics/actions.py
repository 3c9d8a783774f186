"""What a beam's loads add up to."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from calcsheets.core.formula import substituted
from calcsheets.statics.beam import Beam
from calcsheets.statics.effects import OVERHANGING, PRESSURE, SAGGING, Curve, Effects


class SupportAction(NamedTuple):
    """`force` is under every load, and so in equilibrium with them. `greatest` leaves off those that relieve it.

    A pinned support has no `moment`.
    """

    force: str
    greatest: str
    moment: str = ""


class Actions(NamedTuple):
    """`moment` and `shear` are the greatest, however the span and its overhang are loaded. `total` is the load."""

    moment: str
    shear: str
    reactions: Mapping[str, SupportAction]
    total: str
    curve: Curve


def _greatest(*formulas: str) -> str:
    found = [formula for formula in formulas if formula]
    return f"max({', '.join(found)})" if len(found) > 1 else "".join(found)


def _curve(beam: Beam, effects: Iterable[Effects]) -> Curve:
    if beam.back_span:
        return OVERHANGING
    return max((each.curve for each in effects if each.curve), key=lambda curve: curve.softer, default=SAGGING)


def _summed(beam: Beam, *wanted: Callable[[Effects], str]) -> str:
    terms = ((effect(beam.effects_of(load)), load.size) for effect in wanted for load in beam.loads)
    lengths = {"L": beam.span, "lever": beam.lever or beam.span, "inset": beam.inset or "0"}
    return " + ".join(substituted(term, F=size, **lengths) for term, size in terms if term)


@lru_cache(maxsize=4096)
def actions(beam: Beam) -> Actions:
    moment, near = _summed(beam, lambda e: e.moment), _summed(beam, lambda e: e.near)
    if beam.cantilever:
        at_supports = [SupportAction(near, near, moment)]
    else:
        far, relief = _summed(beam, lambda e: e.far), _summed(beam, lambda e: e.near_relief)
        net = substituted("near - relief", near=near or "0", relief=relief) if relief else near
        at_supports = [SupportAction(net, _greatest(near, relief)), SupportAction(far, far)]
    found = Actions(
        moment=_greatest(moment, _summed(beam, lambda e: e.reverse_moment)),
        shear=_greatest(_summed(beam, lambda e: e.shear), _summed(beam, lambda e: e.outer_shear)),
        reactions=dict(zip(beam.supports, at_supports, strict=True)),
        total=_summed(beam, lambda e: e.total),
        curve=_curve(beam, map(beam.effects_of, beam.loads)),
    )
    return _held_short_of_its_end(beam, found) if beam.inset and beam.loads and not beam.cantilever else found


def _held_short_of_its_end(beam: Beam, whole: Actions) -> Actions:
    near, far = beam.supports
    lengths = {"L": beam.span, "inset": beam.inset, "lever": beam.lever or beam.span}
    at_far = substituted("far * L / (L - inset)", far=whole.reactions[far].force, **lengths)
    net, pushed = substituted("total - far", total=whole.total, far=at_far), _summed(beam, lambda e: e.near)
    if all(load.kind is PRESSURE for load in beam.loads):  # a short overhang alone only relieves the span
        return whole._replace(reactions={near: SupportAction(net, pushed), far: SupportAction(at_far, at_far)})
    over = _summed(beam, lambda e: e.reverse_moment, lambda e: e.inset_moment)
    lifted = substituted("M / (L - inset)", M=over, **lengths)
    between = _summed(replace(beam, span=substituted("L - inset", **lengths)), lambda e: e.near)
    inner = " + ".join(filter(None, (between, substituted("M / (lever - inset)", M=over, **lengths))))
    return whole._replace(
        moment=_greatest(_summed(beam, lambda e: e.moment), over),
        shear=_greatest(inner, _summed(beam, lambda e: e.outer_shear, lambda e: e.inset_shear)),
        reactions={near: SupportAction(net, _greatest(pushed, lifted)), far: SupportAction(at_far, at_far)},
    )


def in_its_terms(beam: Beam, formula: str, /, **names: str) -> str:
    """A formula of the beam's curve, with its lengths and these other names put in."""
    return substituted(formula, L=beam.span, back_span=beam.back_span or "0", **names)
