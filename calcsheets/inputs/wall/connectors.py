"""The keys of a wall's connectors: what they take, which go together, and the model made from them."""

import re
from collections.abc import Iterator, Set
from typing import Annotated, Any

from calcsheets.core import units
from calcsheets.core.units import Measure
from calcsheets.inputs.values.fields import Key, Model, as_text, choice, flag, quantity, text
from calcsheets.inputs.values.structural import bar, force, size
from calcsheets.inputs.wall.values import Values
from calcsheets.model.connectors import Anchor, Angle, Clip, Connectors, Dowels

Amount = Measure | None
_CLIP = ("clip", "clip_length", "clip_weld", "clip_fy")
_ANCHOR = ("anchor_position", "anchor_diameter", "anchor_embedment", "anchor_fy")
_DOWELS = ("dowel_bar", "dowel_spacing")
CONNECTOR_WAYS = (_CLIP, ("connector_capacity", "connector_reference"))
_LEG, _THICKNESS = size("", "1 in", "12 in"), size("", "0.1 in", "1.5 in")


def read_angle(value: Any) -> Angle:
    typed = as_text(value)
    parts = re.split(r"\s*[x×*]\s*", re.sub(r"^[L∠]\s*", "", typed, flags=re.I), flags=re.I)
    if len(parts) != 3 or not re.match(r"[L∠]", typed, re.I):
        raise ValueError(f"'{typed}' is not an angle. Write it as L4x4x1/4 or L102x102x6.4, the hanging leg first.")
    unit = "mm" if re.fullmatch(r"\d{2,3}(\.\d+)?", parts[0]) and float(parts[0]) > 12 else "in"
    hanging, seated, thickness = (
        key.read(f"{part} {unit}") for key, part in zip((_LEG, _LEG, _THICKNESS), parts, strict=True)
    )
    if 4 * thickness.value > min(hanging.value, seated.value):
        raise ValueError(f"'{typed}' is too thick for its legs. Give the two legs, and then the thickness.")
    return Angle("L" + "x".join(parts), hanging, seated, thickness)


def _steel(meaning: str) -> Key:
    return quantity(meaning, units.STRESS, "25 ksi", "150 ksi")


class ConnectorKeys(Model):
    """Connectors"""

    connector_spacing: Annotated[Amount, size("Spacing of connectors", "4 in", "40 ft")] = None
    connector_capacity: Annotated[Amount, force("Design strength of one proprietary connector")] = None
    connector_reference: Annotated[str | None, text("Its name, and the source of that strength")] = None
    connector_ductile: Annotated[
        bool | None, flag("`true` if it yields before its anchors fail, and so takes no overstrength factor")
    ] = None
    clip: Annotated[Angle | None, Key("Clip angle, its first leg on the wall", "such as `L4x4x1/4`", read_angle)] = None
    clip_length: Annotated[Amount, size("Length of each clip", "2 in", "4 ft")] = None
    clip_weld: Annotated[Amount, size("Leg of its fillet welds", "0.06 in", "1 in")] = None
    clip_fy: Annotated[Amount, quantity("Yield strength of the clip", units.STRESS, "25 ksi", "70 ksi")] = None
    anchor_position: Annotated[str | None, choice("Where a headed anchor is set in the wall", "face", "edge")] = None
    anchor_diameter: Annotated[Amount, size("Its diameter", "0.25 in", "1.5 in")] = None
    anchor_area: Annotated[Amount, quantity("Its area at the thread", units.AREA, "0.02 in^2", "2 in^2")] = None
    anchor_embedment: Annotated[Amount, size("Its embedment, to the head", "1 in", "4 ft")] = None
    anchor_fy: Annotated[Amount, _steel("Its yield strength")] = None
    anchor_fu: Annotated[Amount, _steel("Its tensile strength, for the 2022 edition")] = None
    anchor_edge_distance: Annotated[Amount, size("In the face: from it to the wall's edge", "0.5 in", "10 ft")] = None
    anchor_other_force: Annotated[Amount, force("Factored force on it at right angles to the pressure's")] = None
    dowel_bar: Annotated[str | None, bar("Size of the dowels at the base")] = None
    dowel_spacing: Annotated[Amount, size("Their spacing", "4 in", "20 ft")] = None


def lacking_connector_keys(wall: ConnectorKeys, keys: Set[str]) -> Iterator[tuple[str, str]]:
    """The keys that the connectors still need, each with the reason."""
    for group, what in ((_CLIP, "a clip"), (_ANCHOR, "an anchor"), (_DOWELS, "dowels")):
        if keys & set(group):
            yield from ((key, f"it is part of {what}") for key in group)
    if wall.anchor_position == "face":
        yield "anchor_edge_distance", "the anchor is in the face"
    if keys & set(_DOWELS):
        yield "fy", "the wall has dowels"


def connectors_of(values: Values) -> Connectors:
    get = values.get
    anchor = None
    if position := get("anchor_position"):
        sizes = (values["anchor_diameter"], get("anchor_area"), values["anchor_embedment"])
        strengths = (values["anchor_fy"], get("anchor_fu"))
        anchor = Anchor(position, *sizes, *strengths, get("anchor_edge_distance"), get("anchor_other_force"))
    return Connectors(
        *(get("connector_spacing"), get("connector_capacity"), get("connector_reference")),
        ductile=get("connector_ductile"),
        clip=Clip(*(values[key] for key in _CLIP)) if get("clip") else None,
        anchor=anchor,
        dowels=Dowels(values["dowel_bar"], values["dowel_spacing"]) if get("dowel_bar") else None,
    )
