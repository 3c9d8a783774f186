"""Each kind of load, and what it does to a beam of span `L`. Its size is `F`. Every such formula is declared here.

A strip's steps carry its tag, so the moments below are those behind `M_u`, `M_u_jamb`, `M_u_head` and their like.
"""

from dataclasses import dataclass
from typing import NamedTuple

from calcsheets.core.equation import Variable
from calcsheets.methods import statics


class Curve(NamedTuple):
    """A bent shape: the `deflection` that a moment `M` gives on a stiffness `E` `I`. A `softer` one bends further.

    An axial load acts on an `arm` of that deflection, `delta`, and so doubles it at half of the `buckling` load.
    """

    deflection: str
    buckling: str
    arm: str = "delta"
    effective_length: str = "L"
    softer: int = 0


SAGGING = Curve("5 * M * L**2 / (48 * E * I)", "48 * E * I / (5 * L**2)")
# A cantilever's weight is spread up its height, so it moves no more than half as far as the tip.
LEANING = Curve("M * L**2 / (4 * E * I)", "8 * E * I / L**2", "delta / 2", "2 * L")
PUSHED_AT_THE_TIP = Curve("M * L**2 / (3 * E * I)", "6 * E * I / L**2", "delta / 2", "2 * L", softer=1)
# The tip of an overhang moves by its own bending, and by the turning of the span that holds it.
OVERHANGING = Curve(
    "M * L * (L + back_span) / (3 * E * I)", "6 * E * I / (L * (L + back_span))", "delta / 2", "2 * L + back_span"
)


class Effects(NamedTuple):
    """The near support is at the base or the left end. `lever` is the length over which a couple is resisted.

    A load that bends the beam the other way has a `reverse_moment`, and one that lifts it off its near support has a
    `near_relief`. `outer_shear` is just beyond the far support. Where that support stands an `inset` short of the end,
    what lies beyond it adds an `inset_moment` and an `inset_shear` there.
    """

    moment: str = ""
    reverse_moment: str = ""
    shear: str = ""
    outer_shear: str = ""
    inset_moment: str = ""
    inset_shear: str = ""
    near: str = ""
    near_relief: str = ""
    far: str = ""
    total: str = ""
    curve: Curve | None = None


@dataclass(frozen=True, eq=False)
class LoadKind:
    """`variable` holds the size of such a load on one strip. It has no effects on a beam that cannot have it."""

    variable: Variable
    on_a_span: Effects
    on_a_cantilever: Effects | None = None


PRESSURE = LoadKind(
    statics.strip_pressure,
    Effects(
        moment="F * L**2 / 8",
        shear="F * L / 2",
        near="F * L / 2",
        far="F * L / 2",
        total="F * L",
        curve=SAGGING,
        inset_moment="F * inset**2 / 2",
        inset_shear="F * inset",
    ),
    Effects(moment="F * L**2 / 2", shear="F * L", near="F * L", total="F * L", curve=LEANING),
)
# Along the far end. Where that end is held, it goes straight into the support.
END_LOAD = LoadKind(
    statics.P_top,
    Effects(far="F", total="F", inset_moment="F * inset", inset_shear="F"),
    Effects(moment="F * L", shear="F", near="F", total="F", curve=PUSHED_AT_THE_TIP),
)
# The two reactions of an overhang, on the span that holds it.
OVERHANG_SHEAR = LoadKind(statics.V_o, Effects(outer_shear="F", far="F", total="F", inset_moment="F * inset"))
OVERHANG_MOMENT = LoadKind(
    statics.M_o, Effects(reverse_moment="F", shear="F / lever", near_relief="F / L", far="F / lever")
)
