"""The keys of a wall. They are flat, so that each is also a spreadsheet column."""

from typing import Annotated, Any, Literal

from calcsheets.core import units
from calcsheets.core.units import Measure
from calcsheets.inputs.values.fields import Key, Model, choice, count, flag, quantity, shape, text
from calcsheets.inputs.values.structural import (
    axis,
    bar,
    force,
    grout_key,
    inertia,
    member_size,
    methods_key,
    modulus,
    moment,
    overrides_key,
    pressure,
    share,
    size,
    torsion,
)
from calcsheets.inputs.wall.connectors import ConnectorKeys
from calcsheets.inputs.wall.opening_keys import PLACE, Surrounds, openings_key
from calcsheets.methods.overridable import OVERRIDABLE, Overridable

Word = str | None
Amount = Measure | None


_CEMENTS = {"pcl": "portland-lime", "portlandcementlime": "portland-lime"}
_IN_PLANE = "bending in the plane of the wall"


class Infill(Model):
    """Infill"""

    id: Annotated[str, text("The wall's name, unique in the project", 80, required=True)] = ""
    type: Annotated[Word, choice("Whether it resists in-plane load", "participating", "non-participating")] = None
    description: Annotated[str, text("Your own words, printed under the wall's title", 1000)] = ""
    height: Annotated[Amount, size("Height of the infill", "1 ft", "60 ft")] = None
    length: Annotated[Amount, size("Plan length of the infill", "1 ft", "120 ft")] = None
    masonry: Annotated[Word, choice("Material of the units", "concrete", "clay", also={"cmu": "concrete"})] = None
    unit: Annotated[Word, choice("Kind of unit", "hollow", "solid", "open-end")] = None
    nominal_thickness: Annotated[Amount, size("Nominal thickness", "1.5 in", "36 in")] = None
    thickness: Annotated[Amount, size("Specified thickness, in place of the unit's", "1.5 in", "36 in")] = None
    net_thickness: Annotated[Amount, size("Net thickness, in place of the unit's", "0.5 in", "36 in")] = None
    grout: Annotated[Measure | str | None, grout_key()] = None
    bond: Annotated[Word, choice("Bond pattern", "running", "stack")] = None
    mortar: Annotated[Word, choice("Mortar type", "M", "S", "N", also={f"type{t.lower()}": t for t in "MSN"})] = None
    cement: Annotated[
        Word,
        choice("Cement of the mortar", "portland-lime", "mortar cement", "masonry cement", also=_CEMENTS),
    ] = None
    fm: Annotated[Amount, quantity("Masonry strength, f′m", units.STRESS, "50 psi", "10,000 psi")] = None
    Em: Annotated[Amount, quantity("Masonry modulus, in place of f′m's", units.STRESS, "30 ksi", "9000 ksi")] = None


class Edges(Model):
    """Edges and openings"""

    top_gap: Annotated[Amount, size("Gap or joint at the top", "0.005 in", "12 in", zero=True)] = None
    side_gap: Annotated[Amount, size("Gap or joint at each side", "0.005 in", "12 in", zero=True)] = None
    design_drift: Annotated[Amount, size("Storey drift, inelastic part included", "0.005 in", "18 in", True)] = None
    frame_height: Annotated[Amount, size("Clear height of the frame, for a partial wall", "1 ft", "60 ft")] = None
    openings: Annotated[tuple[dict[str, Any], ...] | None, openings_key()] = None
    opening_width: Annotated[Amount, PLACE["width"]] = None
    opening_height: Annotated[Amount, PLACE["height"]] = None
    opening_left: Annotated[Amount, PLACE["left"]] = None
    opening_sill: Annotated[Amount, PLACE["sill"]] = None
    parapet_height: Annotated[Amount, size("Masonry that runs on above the top support", "4 in", "20 ft", True)] = None
    top_deflection: Annotated[Amount, size("Movement across the top joint", "0.005 in", "12 in")] = None
    deflection_limit: Annotated[Amount, quantity("The n of a stricter span/n", units.RATIO, "50", "5000")] = None
    filler_compressibility: Annotated[Amount, share("Share of its width by which the joint filler can close")] = None
    span: Annotated[
        Word, choice("How a non-participating wall spans", "vertical", "horizontal", "both", "cantilever")
    ] = None
    top_braced: Annotated[bool | None, flag("Whether the top is held; by default only that of a full-height wall")] = (
        None
    )


class Reinforcement(Model):
    """Reinforcement"""

    vertical_bar: Annotated[Word, bar("Size of the vertical bars")] = None
    vertical_bar_spacing: Annotated[Amount, size("Their spacing", "4 in", "20 ft")] = None
    horizontal_bar: Annotated[Word, bar("Size of the horizontal bars, in bond beams")] = None
    horizontal_bar_spacing: Annotated[Amount, size("Their spacing", "4 in", "20 ft")] = None
    fy: Annotated[Amount, quantity("Yield strength of the bars", units.STRESS, "30 ksi", "80 ksi")] = None
    reinforced: Annotated[bool | None, flag("`false` keeps the bars for the seismic minimum only")] = None
    bar_layers: Annotated[Amount, count("1, centred; or 2, one at each face, along the span", 2)] = None
    bar_cover: Annotated[Amount, size("With 2 layers: from the face of the wall to the bar", "0.5 in", "12 in")] = None
    joint_wire_spacing: Annotated[Amount, size("Spacing of joint steel of two W1.7 wires or more", "4 in", "8 ft")] = (
        None
    )


class BoundingFrame(Model):
    """Bounding frame"""

    frame: Annotated[Word, choice("Material of the frame", "steel", "concrete")] = None
    frame_modulus: Annotated[Amount, modulus("Modulus of elasticity of the frame")] = None
    frame_fc: Annotated[Amount, quantity("Concrete strength, f′c", units.STRESS, "1,000 psi", "20,000 psi")] = None
    column: Annotated[Word, shape("Steel column")] = None
    column_axis: Annotated[Word, axis(f"The column's axis for {_IN_PLANE}")] = None
    column_depth: Annotated[Amount, member_size("Concrete column: size along the wall")] = None
    column_width: Annotated[Amount, member_size("Concrete column: size across the wall")] = None
    column_I: Annotated[Amount, inertia(f"Column's moment of inertia, {_IN_PLANE}")] = None
    column_I_out: Annotated[Amount, inertia("Column's moment of inertia about its other axis")] = None
    beam: Annotated[Word, shape("Steel beam")] = None
    beam_axis: Annotated[Word, axis(f"The beam's axis for {_IN_PLANE}")] = None
    beam_depth: Annotated[Amount, member_size("Concrete beam: depth")] = None
    beam_width: Annotated[Amount, member_size("Concrete beam: width")] = None
    beam_I: Annotated[Amount, inertia(f"Beam's moment of inertia, {_IN_PLANE}")] = None
    beam_I_out: Annotated[Amount, inertia("Beam's moment of inertia about its other axis")] = None
    strut_thickness: Annotated[Word, choice("Thickness for the strut's area", "net", "specified")] = None
    arching_axis: Annotated[Word, choice("Axes taken for arching", "lesser", "in-plane", "out-of-plane")] = None


class UnlikeMembers(Model):
    """Unlike members"""

    column_right: Annotated[Word, shape("Right-hand steel column, if it differs")] = None
    column_right_axis: Annotated[Word, axis(f"Its axis for {_IN_PLANE}")] = None
    column_right_depth: Annotated[Amount, member_size("Right-hand concrete column: size along the wall")] = None
    column_right_width: Annotated[Amount, member_size("Right-hand concrete column: size across the wall")] = None
    column_right_I: Annotated[Amount, inertia(f"Right-hand column's inertia, {_IN_PLANE}")] = None
    column_right_I_out: Annotated[Amount, inertia("Right-hand column's inertia about its other axis")] = None
    beam_below: Annotated[Word, shape("Steel beam below, if it differs")] = None
    beam_below_axis: Annotated[Word, axis(f"Its axis for {_IN_PLANE}")] = None
    beam_below_depth: Annotated[Amount, member_size("Concrete beam below: depth")] = None
    beam_below_width: Annotated[Amount, member_size("Concrete beam below: width")] = None
    beam_below_I: Annotated[Amount, inertia(f"Lower beam's inertia, {_IN_PLANE}")] = None
    beam_below_I_out: Annotated[Amount, inertia("Lower beam's inertia about its other axis")] = None


class Loads(Model):
    """Loads"""

    wind_pressure: Annotated[Amount, pressure("Wind pressure, at strength level")] = None
    wind_height: Annotated[Amount, size("Height of the face that the wind loads", "1 ft", "300 ft")] = None
    wind_width: Annotated[Amount, size("Width of the face that the wind loads", "1 ft", "1,000 ft")] = None
    walls_sharing: Annotated[Amount, count("Infills that share the wind equally", 100)] = None
    factored_shear: Annotated[Amount, force("Factored in-plane shear")] = None
    factored_pressure: Annotated[Amount, pressure("Factored out-of-plane pressure")] = None
    service_pressure: Annotated[Amount, pressure("Service pressure, for deflection")] = None
    seismic_coefficient: Annotated[
        Amount, quantity("Out-of-plane seismic force over the wall's weight, Fp/Wp", units.RATIO, "0.01", "5")
    ] = None
    seismic_category: Annotated[Word, choice("Seismic design category", *"ABCDEF")] = None
    seismic_system: Annotated[Word, text("Participating, from category C up: the building's seismic system")] = None
    density: Annotated[Amount, quantity("Density of the units", units.DENSITY, "25 pcf", "200 pcf")] = None
    wall_weight: Annotated[
        Amount, quantity("Weight of the wall, in place of the unit's", units.PRESSURE, "5 psf", "500 psf")
    ] = None
    added_weight: Annotated[
        Amount, quantity("Veneer and finishes, on top of the wall's own", units.PRESSURE, "1 psf", "200 psf", True)
    ] = None
    top_line_load: Annotated[
        Amount, quantity("Factored push along the top, as on a guard", units.LINE_LOAD, "5 plf", "5,000 plf", True)
    ] = None
    factored_axial: Annotated[Amount, force("Least factored compression on the whole bed joint")] = None


class OnTheSite(Model):
    """Place on the site"""

    location: Annotated[Word, choice("Whether the wind reaches it", "exterior", "interior")] = None
    wind_zone: Annotated[Word, choice("5, the default, near a corner; or 4", "4", "5")] = None
    top_elevation: Annotated[
        Amount,
        quantity("Its top above grade, below any parapet; by default the roof", units.DISTANCE, "1 ft", "700 ft"),
    ] = None
    parapet: Annotated[bool | None, flag("Whether an exterior cantilever stands on a roof")] = None
    Ip: Annotated[Amount, quantity("Component importance: 1.5 on an exit stair", units.RATIO, "1", "1.5")] = None
    ka: Annotated[
        Amount, quantity("For its anchorage: 1 + the span of a flexible diaphragm over 100 ft", units.RATIO, "1", "2")
    ] = None


class AnalysedForces(Model):
    """Forces from your own frame analysis"""

    column_shear: Annotated[Amount, force("Factored shear in the column")] = None
    column_moment: Annotated[Amount, moment("Factored moment in the column")] = None
    column_axial: Annotated[Amount, force("Factored axial force in the column")] = None
    beam_shear: Annotated[Amount, force("Factored shear in the beam")] = None
    beam_moment: Annotated[Amount, moment("Factored moment in the beam")] = None
    beam_axial: Annotated[Amount, force("Factored axial force in the beam")] = None


class Comparisons(Model):
    """Comparison methods"""

    methods: Annotated[tuple[str, ...] | None, methods_key()] = None
    chi: Annotated[Word, choice("CSA: how the strength is inclined", "0.5", "el-dakhakhni")] = None
    fm_parallel: Annotated[
        Amount, quantity("El-Dakhakhni: strength along the courses", units.STRESS, "25 psi", "10,000 psi")
    ] = None
    column_height: Annotated[Amount, size("FEMA: column height between beam centrelines", "1 ft", "70 ft")] = None
    column_GJ: Annotated[Amount, torsion("Dawe and Seah: the column's torsional rigidity")] = None
    beam_GJ: Annotated[Amount, torsion("Dawe and Seah: the beam's torsional rigidity")] = None
    prior_drift: Annotated[Amount, size("Angel: greatest earlier in-plane drift", "0.005 in", "12 in", True)] = None
    cracking_drift: Annotated[Amount, size("Angel: in-plane drift at first cracking", "0.005 in", "4 in")] = None
    mortar_strength: Annotated[
        Amount, quantity("BS 5628: strength of the mortar", units.STRESS, "25 psi", "10,000 psi")
    ] = None
    measured_deflection: Annotated[Amount, size("BS 5628: measured deflection", "0.005 in", "18 in")] = None


class Overrides(Model):
    """Overrides"""

    overrides: Annotated[dict[str, Measure] | None, overrides_key(OVERRIDABLE, "phi_v = 0.5")] = None


class WallKeys(
    Overrides,
    Comparisons,
    AnalysedForces,
    OnTheSite,
    Loads,
    UnlikeMembers,
    BoundingFrame,
    ConnectorKeys,
    Surrounds,
    Reinforcement,
    Edges,
    Infill,
):
    """Every key is optional here; `needs` knows which ones a given wall must have."""

    @property
    def fully_grouted(self) -> bool:
        return self.grout == "full"

    @property
    def solid_section(self) -> bool:
        return self.fully_grouted or self.unit == "solid"

    @property
    def each_opening(self) -> list[dict[str, Any]]:
        """The keys of each opening, with those that it takes from the wall."""
        shared = {key: value for key in Surrounds.model_fields if (value := getattr(self, key))}
        single = {key: value for key in PLACE if (value := getattr(self, f"opening_{key}"))}
        return [shared | opening for opening in self.openings or [single] * bool(single)]

    @property
    def directions(self) -> list[Literal["vertical", "horizontal"]]:
        """The ways that a non-participating wall spans."""
        span = "vertical" if self.span == "cantilever" else self.span
        return [way for way in ("vertical", "horizontal") if span in (way, "both")]

    @property
    def has_axial(self) -> bool:
        return bool(self.factored_axial and self.factored_axial.value)

    def is_reinforced(self, direction: str) -> bool:
        return bool(getattr(self, f"{direction}_bar_spacing")) and self.reinforced is not False

    def gap(self, edge: str) -> float:
        """The "top" or "side" gap in inches; zero if there is none."""
        return (getattr(self, f"{edge}_gap") or Measure(0, "in")).to("in")


# Each part's docstring is its title in the docs.
WALL_PARTS: tuple[type[Model], ...] = tuple(reversed(WallKeys.__bases__))


def flat_keys(model: type[Model], overridable: Overridable = OVERRIDABLE) -> dict[str, Key]:
    """A model's keys as columns or fields: each override is one of its own."""
    keys = dict(model.described())
    if keys.pop("overrides", None):
        keys |= {f"overrides.{name}": quantity(name, *limits) for name, limits in overridable.items()}
    return keys
