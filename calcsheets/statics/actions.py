"""What a beam's loads add up to."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from calcsheets.core.formula import substituted
from calcsheets.statics.beam import Beam
from calcsheets.statics.effects import OVERHANGING, SAGGING, Curve, Effects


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


@lru_cache(maxsize=4096)
def actions(beam: Beam) -> Actions:
    loaded = [(load.size, beam.effects_of(load)) for load in beam.loads]

    def summed(effect: Callable[[Effects], str]) -> str:
        terms = ((effect(effects), size) for size, effects in loaded)
        return " + ".join(
            substituted(term, F=size, L=beam.span, lever=beam.lever or beam.span) for term, size in terms if term
        )

    moment, near, relief = summed(lambda e: e.moment), summed(lambda e: e.near), summed(lambda e: e.near_relief)
    if beam.cantilever:
        at_supports = [SupportAction(near, near, moment)]
    else:
        far = summed(lambda e: e.far)
        net = substituted("near - relief", near=near or "0", relief=relief) if relief else near
        if beam.inset and far:
            far = substituted("far * L / (L - inset)", far=far, L=beam.span, inset=beam.inset)
            net = substituted("total - far", total=summed(lambda e: e.total), far=far)
        at_supports = [SupportAction(net, _greatest(near, relief)), SupportAction(far, far)]
    return Actions(
        moment=_greatest(moment, summed(lambda e: e.reverse_moment)),
        shear=_greatest(summed(lambda e: e.shear), summed(lambda e: e.outer_shear)),
        reactions=dict(zip(beam.supports, at_supports, strict=True)),
        total=summed(lambda e: e.total),
        curve=_curve(beam, (effects for _, effects in loaded)),
    )


def in_its_terms(beam: Beam, formula: str, /, **names: str) -> str:
    """A formula of the beam's curve, with its lengths and these other names put in."""
    return substituted(formula, L=beam.span, back_span=beam.back_span or "0", **names)
