"""Any listed property of a steel shape, angles included, for the engineer's own sheets."""

from functools import cache
from importlib.resources import files
from typing import NamedTuple

from calcsheets.core.units import Measure
from calcsheets.methods.shapes import TABLES, shape_name, shapes, size_number, tidy_name

_AXES = {"x": "the x axis", "y": "the y axis", "z": "the least principal axis"}
_ABOUT = {"I": ("Moment of inertia", "in**4"), "S": ("Section modulus", "in**3"), "Z": ("Plastic modulus", "in**3")}
_ABOUT |= {"r": ("Radius of gyration", "in")}
PROPERTIES: dict[str, tuple[str, str]] = {
    "weight": ("Weight", "plf"),
    "A": ("Area", "in**2"),
    "d": ("Depth, diameter or long leg", "in"),
    "b": ("Width of an HSS, or short leg", "in"),
    "t": ("Thickness of a leg, or design wall", "in"),
    "bf": ("Width of the flange", "in"),
    "tf": ("Thickness of the flange", "in"),
    "tw": ("Thickness of the web", "in"),
    "x": ("From the back to the centroid, along x", "in"),
    "y": ("From the back to the centroid, along y", "in"),
    **{
        f"{letter}{axis}": (f"{words} about {_AXES[axis]}", unit)
        for axis in _AXES
        for letter, (words, unit) in _ABOUT.items()
        if letter + axis != "Zz"
    },
    "J": ("Torsional constant", "in**4"),
    "Cw": ("Warping constant", "in**6"),
    "rts": ("Effective radius of gyration", "in"),
    "ho": ("Between the centroids of the flanges", "in"),
    "k": ("From the outer face to the toe of the fillet, for design", "in"),
    "h/tw": ("Slenderness of the web, h/tw", ""),
    "bf/2tf": ("Slenderness of the flange, bf/2tf", ""),
    "b/t": ("Width-to-thickness ratio, b/t", ""),
    "h/t": ("Slenderness of the long wall, h/t", ""),
    "D/t": ("Slenderness of the round wall, D/t", ""),
}


class Origin(NamedTuple):
    """`working` is the arithmetic of a value that the table does not list itself."""

    table: str
    publication: str
    working: str = ""


class Properties(NamedTuple):
    name: str
    table: str
    publication: str
    values: dict[str, Measure]
    sources: dict[str, Origin]  # of the slenderness ratios


@cache
def _rows(file: str = "shape-properties.csv") -> dict[str, dict[str, str]]:
    header, *lines = files("calcsheets").joinpath(f"data/{file}").read_text(encoding="utf-8").splitlines()
    return {
        cells[0]: dict(zip(header.split(",")[1:], cells[1:], strict=True))
        for line in lines
        if (cells := line.split(","))
    }


def _legs(name: str) -> list[float | None]:
    return [size_number(part.strip(' "')) for part in tidy_name(name)[1:].split("X")]


def shape_names() -> list[str]:
    return list(_rows())


def properties_of(typed: str) -> Properties | None:
    """An angle is named with its long leg first, which is upright for its x axis."""
    if tidy_name(typed).startswith("L"):
        legs = _legs(typed)
        name = next((name for name in _rows() if name[0] == "L" and _legs(name) == legs), None)
    else:
        name = shape_name(typed)
    if name in _rows():
        values = {key: Measure(float(text), PROPERTIES[key][1]) for key, text in _rows()[name].items() if text}
        return _with_slenderness(Properties(name, *TABLES["AISC-16"], values, {}))
    if name is None:
        return None
    shape = shapes()[name]  # a metric name, of which fewer properties are held
    values = {"A": shape.area, "d": shape.depth, "Ix": shape.strong, "Iy": shape.weak}
    if shape.wide_flange:
        values |= dict(zip(("bf", "tw", "tf", "Zx", "Zy"), (shape.flange, *shape.wide_flange), strict=True))
    return _with_slenderness(Properties(name, shape.table, shape.publication, values, {}))


def _with_slenderness(shape: Properties) -> Properties:
    """With the ratios that AISC lists; or, for a shape that is not in that list, those of its dimensions."""
    if listed := _rows("shape-slenderness.csv").get(shape.name):
        ratios = {key: (float(text), Origin(*TABLES["AISC-15"])) for key, text in listed.items() if text}
    else:
        ratios = {
            key: (value, Origin(shape.table, shape.publication, how))
            for key, (value, how) in _from_dimensions(shape).items()
        }
    return shape._replace(
        values=shape.values | {key: Measure(value) for key, (value, _) in ratios.items()},
        sources={key: origin for key, (_, origin) in ratios.items()},
    )


def _from_dimensions(shape: Properties) -> dict[str, tuple[float, str]]:
    """As AISC 360 Section B4.1 defines them. The listed h/tw of a channel is more than (d − 2k)/tw, so it has none."""
    d, b, t, bf, tf, tw, k = (shape.values.get(key, Measure(0)).value for key in ("d", "b", "t", "bf", "tf", "tw", "k"))
    found = {}
    if shape.name.startswith("W"):
        found["bf/2tf"] = bf / (2 * tf), f"{bf:g} / (2 × {tf:g})"
        if k:
            found["h/tw"] = (d - 2 * k) / tw, f"(d − 2k)/tw = ({d:g} − 2 × {k:g}) / {tw:g}"
    elif tf:
        found["b/t"] = bf / tf, f"{bf:g} / {tf:g}"
    elif shape.name.startswith("L"):
        found["b/t"] = d / t, f"{d:g} / {t:g}"
    elif b:
        for key, side in (("b/t", b), ("h/t", d)):
            found[key] = (side - 3 * t) / t, f"The side less 3t, over t: ({side:g} − 3 × {t:g}) / {t:g}"
    elif t:
        found["D/t"] = d / t, f"{d:g} / {t:g}"
    return found
