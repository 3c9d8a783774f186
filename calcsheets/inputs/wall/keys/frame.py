"""The keys of the columns and beams around a wall, and of the forces in them."""

from enum import auto
from typing import Annotated

from calcsheets.core import units
from calcsheets.inputs.declarations.conditions import Is
from calcsheets.inputs.declarations.rules import MeantFor, Way
from calcsheets.inputs.declarations.shown import KSI, Group, Shown
from calcsheets.inputs.values.fields import Model, choice, quantity, shape
from calcsheets.inputs.values.structural import axis, force, inertia, member_size, modulus, moment
from calcsheets.inputs.wall.keys.common import PARTICIPATING, Amount, Word

_IN_PLANE = "bending in the plane of the wall"
_STEEL, _CONCRETE = PARTICIPATING & ~Is("frame", "concrete"), PARTICIPATING & Is("frame", "concrete")


class ModulusWay(Way):
    GIVEN = auto()
    FROM_STRENGTH = auto()


def member_ways(member: str) -> tuple[tuple[str, ...], ...]:
    """The three ways to describe a member: by shape, by size, or by moment of inertia."""
    return (
        (member, f"{member}_axis"),
        (f"{member}_depth", f"{member}_width"),
        (f"{member}_I", f"{member}_I_out"),
    )


def member_keys(member: str) -> tuple[str, ...]:
    return tuple(key for way in member_ways(member) for key in way)


class _Fields:
    """The fields of one member."""

    def __init__(self, name: str, usual: Group | None = None) -> None:
        self.shape = Shown(name, "A steel shape, such as W10x45", usual=usual, when=_STEEL)
        self.axis = Shown(f"{name} axis", f"For {_IN_PLANE}", usual=usual, when=_STEEL)
        self.depth = Shown(f"{name} depth", "Concrete: in the plane of the wall", usual=usual, when=_CONCRETE)
        self.width = Shown(f"{name} width", "Concrete: across the wall", usual=usual, when=_CONCRETE)
        self.inertia = Shown(f"{name} I, in plane", "In place of a shape or size", when=PARTICIPATING)
        self.inertia_out = Shown(f"{name} I, out of plane", "About its other axis", when=PARTICIPATING)


_COLUMN, _BEAM = _Fields("Column", Group.FRAME), _Fields("Beam", Group.FRAME)
_RIGHT, _BELOW = _Fields("Right column"), _Fields("Lower beam")
_FOR_COLUMN, _FOR_BEAM = MeantFor(member_keys("column")), MeantFor(member_keys("beam"))


class BoundingFrame(Model):
    """Bounding frame"""

    folded_title = "More on the frame"

    frame: Annotated[
        Word,
        choice("Material of the frame", "steel", "concrete"),
        Shown("Frame material", "Steel by default", usual=Group.FRAME, when=PARTICIPATING),
    ] = None
    frame_modulus: Annotated[
        Amount,
        modulus("Modulus of elasticity of the frame"),
        Shown("Frame modulus", "Of elasticity", unit=KSI, when=PARTICIPATING),
        ModulusWay.GIVEN,
        MeantFor(("frame",)),
    ] = None
    frame_fc: Annotated[
        Amount,
        quantity("Concrete strength, f′c", units.STRESS, "1,000 psi", "20,000 psi"),
        Shown("Concrete strength f′c", "", usual=Group.FRAME, when=_CONCRETE),
        ModulusWay.FROM_STRENGTH,
    ] = None
    column: Annotated[Word, shape("Steel column"), _COLUMN.shape] = None
    column_axis: Annotated[Word, axis(f"The column's axis for {_IN_PLANE}"), _COLUMN.axis] = None
    column_depth: Annotated[Amount, member_size("Concrete column: size along the wall"), _COLUMN.depth] = None
    column_width: Annotated[Amount, member_size("Concrete column: size across the wall"), _COLUMN.width] = None
    column_I: Annotated[Amount, inertia(f"Column's moment of inertia, {_IN_PLANE}"), _COLUMN.inertia] = None
    column_I_out: Annotated[
        Amount, inertia("Column's moment of inertia about its other axis"), _COLUMN.inertia_out, MeantFor(("column_I",))
    ] = None
    beam: Annotated[Word, shape("Steel beam"), _BEAM.shape] = None
    beam_axis: Annotated[Word, axis(f"The beam's axis for {_IN_PLANE}"), _BEAM.axis] = None
    beam_depth: Annotated[Amount, member_size("Concrete beam: depth"), _BEAM.depth] = None
    beam_width: Annotated[Amount, member_size("Concrete beam: width"), _BEAM.width] = None
    beam_I: Annotated[Amount, inertia(f"Beam's moment of inertia, {_IN_PLANE}"), _BEAM.inertia] = None
    beam_I_out: Annotated[
        Amount, inertia("Beam's moment of inertia about its other axis"), _BEAM.inertia_out, MeantFor(("beam_I",))
    ] = None
    strut_thickness: Annotated[
        Word, choice("Thickness for the strut's area", "net", "specified"), Shown("Strut thickness", when=PARTICIPATING)
    ] = None
    arching_axis: Annotated[
        Word,
        choice("Axes taken for arching", "lesser", "in-plane", "out-of-plane"),
        Shown("Arching axes", when=PARTICIPATING),
    ] = None


class UnlikeMembers(Model):
    """Unlike members"""

    column_right: Annotated[Word, shape("Right-hand steel column, if it differs"), _RIGHT.shape, _FOR_COLUMN] = None
    column_right_axis: Annotated[Word, axis(f"Its axis for {_IN_PLANE}"), _RIGHT.axis, _FOR_COLUMN] = None
    column_right_depth: Annotated[
        Amount, member_size("Right-hand concrete column: size along the wall"), _RIGHT.depth, _FOR_COLUMN
    ] = None
    column_right_width: Annotated[
        Amount, member_size("Right-hand concrete column: size across the wall"), _RIGHT.width, _FOR_COLUMN
    ] = None
    column_right_I: Annotated[
        Amount, inertia(f"Right-hand column's inertia, {_IN_PLANE}"), _RIGHT.inertia, _FOR_COLUMN
    ] = None
    column_right_I_out: Annotated[
        Amount, inertia("Right-hand column's inertia about its other axis"), _RIGHT.inertia_out, _FOR_COLUMN
    ] = None
    beam_below: Annotated[Word, shape("Steel beam below, if it differs"), _BELOW.shape, _FOR_BEAM] = None
    beam_below_axis: Annotated[Word, axis(f"Its axis for {_IN_PLANE}"), _BELOW.axis, _FOR_BEAM] = None
    beam_below_depth: Annotated[Amount, member_size("Concrete beam below: depth"), _BELOW.depth, _FOR_BEAM] = None
    beam_below_width: Annotated[Amount, member_size("Concrete beam below: width"), _BELOW.width, _FOR_BEAM] = None
    beam_below_I: Annotated[Amount, inertia(f"Lower beam's inertia, {_IN_PLANE}"), _BELOW.inertia, _FOR_BEAM] = None
    beam_below_I_out: Annotated[
        Amount, inertia("Lower beam's inertia about its other axis"), _BELOW.inertia_out, _FOR_BEAM
    ] = None


def _factored(label: str) -> Shown:
    return Shown(label, "Factored", when=PARTICIPATING)


class AnalysedForces(Model):
    """Forces from your own frame analysis"""

    column_shear: Annotated[Amount, force("Factored shear in the column"), _factored("Column shear")] = None
    column_moment: Annotated[Amount, moment("Factored moment in the column"), _factored("Column moment")] = None
    column_axial: Annotated[Amount, force("Factored axial force in the column"), _factored("Column axial")] = None
    beam_shear: Annotated[Amount, force("Factored shear in the beam"), _factored("Beam shear")] = None
    beam_moment: Annotated[Amount, moment("Factored moment in the beam"), _factored("Beam moment")] = None
    beam_axial: Annotated[Amount, force("Factored axial force in the beam"), _factored("Beam axial")] = None
