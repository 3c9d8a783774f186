"""The ways to fill in each part of a wall, with their costs in pounds of steel. Lengths are in inches."""

import math
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any, NamedTuple

from calcsheets.core.record import Step
from calcsheets.core.units import Measure, System
from calcsheets.inputs.wall.entry import WallEntry
from calcsheets.inputs.wall.keys import WallKeys
from calcsheets.methods.aisc360 import least_weld_for
from calcsheets.methods.bars import BARS
from calcsheets.search.stock import WIRE_SPACING, least_joints
from calcsheets.search.typed import Typed, read, typed

_STEEL = 490 / 1728  # lb/in³
_MODULE, _CORE = 8, 0.5  # a grouted cell or course is a module wide, and fills about half of the wall
_TWO_WIRES = 0.034  # in²
_PAST_AN_OPENING, _DOWEL = 16, 24
_NEAR_THE_BEAM = 6  # less space than this over a wall is its top joint
_BAR_KEYS = {"vertical_bar", "horizontal_bar", "lintel_bar", "dowel_bar", "jamb_bars", "head_bars", "lintel_bars"}
_CLIP_KEYS = {"clip", "clip_length", "clip_weld", "clip_fy"}
_WAYS = ("vertical", "horizontal")


class Option(NamedTuple):
    cost: float
    keys: Typed


def _typed(keys: Mapping[str, Any]) -> Typed:
    return {key: typed(value) for key, value in keys.items() if value is not None}


def _inches(length: Measure | None) -> float:
    return length.to("in") if length else 0


def _steel(bar: str | None) -> float:
    return BARS[bar].area.to("in**2") * _STEEL if bar else 0


def _least_first(options: Iterator[Option]) -> list[Option]:
    return sorted(options, key=lambda option: option.cost)


class Options:
    """Options hold only keys that the wall leaves open. A field is its unit, its spaced bars and its grout."""

    def __init__(self, entry: WallEntry, stock: Mapping[str, Any], system: System) -> None:
        self.wall, self.stock, self.system = entry.keys, stock, system
        # A dash in a schedule is given too: it has an origin, but no value.
        self.given = entry.merged.keys() | entry.origins.keys()
        self.isolated = self.wall.type == "non-participating"
        self.shaken = self.isolated and bool(self.wall.seismic_coefficient or (entry.site and entry.site.earthquake))
        self.openings = self.wall.each_opening if self.isolated else []
        # Head bars that are given are the size of their lintel's, which a horizontal_bar must not change.
        heads = {opening.get("lintel_bar") for opening in self.openings if "head_bars" in opening} - {None}
        self.sizes = {"vertical": stock["bars"], "horizontal": tuple(heads) or stock["bars"]}
        if len(heads) > 1:
            self.given.add("horizontal_bar")
        self._heads_sized = bool(heads)

    def _open(self, **choices: Any) -> Iterator[dict[str, Any]]:
        """Every combination of the choices, for the keys that are open."""
        keys = [key for key in choices if key not in self.given]
        return (dict(zip(keys, values, strict=True)) for values in product(*(choices[key] for key in keys)))

    def _with(self, keys: Typed) -> WallKeys:
        return self.wall.model_copy(update=read(keys))

    def _cell(self, wall: WallKeys) -> float:
        thickness = _inches(wall.nominal_thickness or wall.thickness)
        return float(_MODULE * _CORE * thickness * self.stock["grout_cost"].to("lbf/in**3"))

    def units(self) -> list[Typed]:
        if self.given & {"nominal_thickness", "thickness", "net_thickness"} or not self.stock["thicknesses"]:
            return [{}]
        return [{"nominal_thickness": typed(size)} for size in sorted(self.stock["thicknesses"], key=_inches)]

    def fields(self, unit: Typed) -> list[Option]:
        def each() -> Iterator[Option]:
            for bars in self._spaced_bars():
                cells = bars.get("vertical_bar_spacing") or self.wall.vertical_bar_spacing or "none"
                # A stated net thickness or weight would not follow the grout.
                may_fill = self.stock["full_grout"] and not (self.wall.net_thickness or self.wall.wall_weight)
                for grout in self._open(grout=[cells, *["full"] * may_fill]):
                    keys = unit | _typed(bars | grout)
                    yield Option(self._field_cost(self._with(keys)), keys)

        return _least_first(each())

    def _spaced_bars(self) -> Iterator[dict[str, Any]]:
        wall = self.wall
        ways = wall.directions if self.isolated else _WAYS if wall.seismic_system else ()
        wanted = wall.reinforced or wall.bar_layers or (self.isolated and not self.stock["unreinforced"])

        def one_way(way: str) -> list[dict[str, Any]]:
            size, spacing = f"{way}_bar", f"{way}_bar_spacing"
            has_size, has_spacing = getattr(wall, size), getattr(wall, spacing)
            if (size in self.given and not has_size) or (spacing in self.given and not has_spacing):
                return [{}]
            if way not in ways and not has_spacing and (not has_size or self.openings):
                return [{}, *self._ties()] if way == "vertical" else [{}]
            # With no opening to stand at, a size that is given is that of spaced bars.
            needed = has_spacing or (has_size and not self.openings) or (wanted and way in ways)
            spaced = list(self._open(**{size: self.sizes[way], spacing: self.stock["spacings"]}))
            return spaced if needed else [{}, *spaced]

        return (vertical | horizontal for vertical, horizontal in product(*map(one_way, _WAYS)))

    def _ties(self) -> Iterator[dict[str, Any]]:
        """Vertical bars for a wall that spans the other way, but is tall enough to overturn in its plane."""
        wall = self.wall
        if self.shaken and 2 * _inches(wall.height) > _inches(wall.length):
            widest = [one for one in self.stock["spacings"] if _inches(one) <= _inches(wall.length)]
            spacings = sorted(widest, key=_inches)[-1:]
            yield from self._open(vertical_bar=self.sizes["vertical"], vertical_bar_spacing=spacings)

    def _field_cost(self, wall: WallKeys) -> float:
        layers = wall.bar_layers.value if wall.bar_layers else 1
        steel = sum(
            _steel(getattr(wall, f"{way}_bar")) * (layers if way in wall.directions else 1) / spacing
            for way in _WAYS
            if (spacing := _inches(getattr(wall, f"{way}_bar_spacing")))
        )
        spacings = (wall.grout, wall.horizontal_bar_spacing)
        hollow = math.prod(max(0, 1 - _MODULE / _inches(apart)) for apart in spacings if isinstance(apart, Measure))
        grouted = 1 if wall.fully_grouted else 1 - hollow
        return _inches(wall.height) * _inches(wall.length) * (steel + grouted * self._cell(wall) / _MODULE)

    def beside(self, field: Option) -> dict[str, list[Option]]:
        """The options for each other part of a wall with this field."""
        wall = self._with(field.keys)
        parts = {
            "wires": self._wires(),
            "jambs": self._groups(wall, "jamb_bars", "vertical"),
            "heads": self._groups(wall, "head_bars", "horizontal"),
            "lintels": self._lintels(wall),
            "dowels": self._dowels(wall),
        }
        return {name: _least_first(options) or [Option(0, {})] for name, options in parts.items()}

    def _wires(self) -> Iterator[Option]:
        yield Option(0, {})
        if self.isolated and "joint_wire_spacing" not in self.given:
            spacing = WIRE_SPACING[self.system]
            length = _inches(self.wall.height) * _inches(self.wall.length) / _inches(spacing)
            yield Option(length * _TWO_WIRES * _STEEL, {"joint_wire_spacing": typed(spacing)})

    def _dowels(self, wall: WallKeys) -> Iterator[Option]:
        """Against sliding in an earthquake. A wall with vertical bars has dowels to match, unless it needs closer."""
        yield Option(0, {})
        if self.shaken and not self.given & {"dowel_bar", "dowel_spacing"}:
            size = wall.vertical_bar or min(self.stock["bars"], key=_steel)
            cell = 0 if wall.fully_grouted else self._cell(wall)
            for spacing in self.stock["spacings"]:
                if _inches(spacing) < (_inches(wall.vertical_bar_spacing) or math.inf):
                    cost = _inches(wall.length) / _inches(spacing) * _DOWEL * (_steel(size) + cell)
                    yield Option(cost, _typed({"dowel_bar": size, "dowel_spacing": spacing}))

    def _groups(self, wall: WallKeys, key: str, way: str) -> Iterator[Option]:
        """Bars at jambs, or at heads and sills. They are the size of the wall's bars that run their way."""
        size_key = f"{way}_bar"
        size, spaced = getattr(wall, size_key), getattr(wall, f"{size_key}_spacing")
        stated = [opening[key].value for opening in self.openings if key in opening]
        counts: list[int | None] = [None]
        if len(stated) < len(self.openings) and key not in self.given and (size or size_key not in self.given):
            needed = (way == "vertical" and wall.is_reinforced(way)) or (size and not spaced and not stated)
            counts = [*counts * (not needed), *range(1, int(self.stock["most_bars"].value) + 1)]
        cell = 0 if wall.fully_grouted else self._cell(wall)
        for count in counts:
            sized = size or size_key in self.given or not (count or stated)
            if way == "horizontal" and self._heads_sized and not count:
                sized = sized or all("lintel_bar" in opening for opening in self.openings if key in opening)
            for chosen in [None] if sized else self.sizes[way]:
                cost = 0.0
                for opening in self.openings:
                    bars = opening[key].value if key in opening else count or 0
                    if way == "vertical":
                        length, cells = 2 * _inches(wall.height), bars
                    else:
                        sides = 2 if _inches(opening.get("sill")) else 1
                        length, cells = sides * (_inches(opening["width"]) + _PAST_AN_OPENING), min(bars, 1)
                    cost += length * (bars * _steel(size or chosen or opening.get("lintel_bar")) + cells * cell)
                yield Option(cost, _typed({size_key: chosen, key: count}))

    def _lintels(self, wall: WallKeys) -> Iterator[Option]:
        ours = [opening for opening in self.openings if opening.get("lintel") != "by others"]
        counts = [Measure(count) for count in (1, 2) if count <= self.stock["most_bars"].value]
        choices = {"lintel_depth": self.stock["lintel_depths"], "lintel_bar": self.stock["bars"], "lintel_bars": counts}
        lacking = {key: values for key, values in choices.items() if any(key not in opening for opening in ours)}
        if lacking.keys() & self.given:  # a dash: there is no such lintel to design
            return
        course = 0 if wall.fully_grouted else self._cell(wall) / _MODULE
        for keys in self._open(**lacking):
            lintels = [keys | opening for opening in ours]
            cost = sum(
                (_inches(one["width"]) + _PAST_AN_OPENING)
                * (one["lintel_bars"].value * _steel(one["lintel_bar"]) + _inches(one["lintel_depth"]) * course)
                for one in lintels
            )
            yield Option(cost, _typed(keys))

    def grade(self, keys: Typed) -> Typed:
        """The steel's strength, if a wall with these keys has bars and does not give it."""
        named = (*keys, *self.wall.model_fields_set, *(key for opening in self.openings for key in opening))
        has_bars = not _BAR_KEYS.isdisjoint(named)
        counted = self.isolated or self.wall.dowel_bar
        return {"fy": typed(self.stock["fy"])} if has_bars and counted and "fy" not in self.given else {}

    def joints(self, steps: Mapping[str, Step]) -> Typed:
        if not self.isolated:
            return {}
        wall, joints = self.wall, least_joints(steps, self.stock["joint_step"])
        space = _inches(wall.frame_height) - _inches(wall.height)
        has_top = space < _NEAR_THE_BEAM if wall.frame_height else wall.span != "cantilever"
        if not has_top or _inches(wall.parapet_height):
            del joints["top_gap"]
        elif wall.frame_height and space > _inches(top := joints["top_gap"]):
            joints["top_gap"] = Measure(round(Measure(space, "in").to(top.unit), 4), top.unit)
        return _typed({key: width for key, width in joints.items() if key not in self.given})

    def connectors(self) -> list[Typed]:
        """The fewest connectors first, and then the lightest. A cantilever has none, unless an opening needs one."""
        wall, stock = self.wall, self.stock
        if wall.span == "cantilever" and self.isolated and not (self.openings or self.given & {"clip", "clip_length"}):
            return [{}]
        clips: list[dict[str, Any]] = [{}]
        weldable = wall.frame != "concrete" or not _CLIP_KEYS.isdisjoint(self.given)
        proprietary = self.given & {"connector_capacity", "connector_reference"}
        if not (weldable or proprietary or wall.anchor_position):
            return [{}]
        if weldable and not proprietary and (wall.clip or "clip" not in self.given):
            clips = list(self._open(clip=stock["clips"], clip_length=stock["clip_lengths"], clip_fy=[stock["clip_fy"]]))
            clips.sort(key=self._clip_volume)
            for clip in clips if "clip_weld" not in self.given else ():
                weld = least_weld_for((wall.clip or clip["clip"]).thickness)
                usual = Measure(max(weld.value, 3 / 16), "in")
                clip["clip_weld"] = usual if self.system == "US" else Measure(math.ceil(usual.to("mm")), "mm")
        spacings = self._open(connector_spacing=sorted(stock["connector_spacings"], key=_inches, reverse=True))
        return [clip | spacing for spacing, clip in product(map(_typed, spacings), map(_typed, clips))]

    def _clip_volume(self, keys: Mapping[str, Any]) -> float:
        angle, length = keys.get("clip", self.wall.clip), keys.get("clip_length", self.wall.clip_length)
        return (_inches(angle.hanging) + _inches(angle.seated)) * _inches(angle.thickness) * _inches(length)
