"""Seeded random projects of one wall, of every kind, and plain readers of their records."""

import contextlib
import random
from typing import NamedTuple

from random_walls import random_openings
from support import project_text, record_of, toml_table

KINDS = ("vertical", "horizontal", "both", "cantilever", "parapet", "partial", "participating")
CODES = ("TMS 402-11", "TMS 402-13", "TMS 402-16", "TMS 402-22")
INCHES = {"in": 1, "ft": 12, "mm": 1 / 25.4}


def inches(text):
    number, unit = text.split()
    return float(number) * INCHES[unit]


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    def turned(self):
        """With x and y exchanged, so that what is written for vertical things serves horizontal ones."""
        return Box(self.bottom, self.left, self.top, self.right)

    @property
    def x(self):
        return (self.left + self.right) / 2

    @property
    def width(self):
        return self.right - self.left

    @property
    def height(self):
        return self.top - self.bottom


class Job(NamedTuple):
    wall: dict
    project: dict
    site: dict | None = None

    @property
    def text(self):
        return project_text(self.wall, extra=toml_table("[site]", self.site) if self.site else "", **self.project)

    def sheet(self):
        return next(sheet for sheet in record_of(self.text).sheets if sheet.id == self.wall["id"])

    @contextlib.contextmanager
    def named(self):
        """A failure within shows the project file."""
        try:
            yield
        except Exception as error:
            error.add_note(self.text)
            raise

    def having(self, **keys):
        return self._replace(wall={key: value for key, value in (self.wall | keys).items() if value is not None})

    def size(self, key):
        """A length that the wall gives, in inches; zero if it gives none."""
        return inches(self.wall.get(key, "0 in"))

    def in_inches(self, *lengths):
        """The elevation's lengths are in the project's units."""
        return [length / 25.4 if self.project.get("units") == "SI" else length for length in lengths]

    @property
    def way(self):
        """Of a wall that spans one way."""
        return "horizontal" if self.wall.get("span") == "horizontal" else "vertical"

    @property
    def holes(self):
        sizes = ([inches(o[key]) for key in ("left", "sill", "width", "height")] for o in self.wall.get("openings", ()))
        return [Box(x, y, x + b, y + h) for x, y, b, h in sizes]

    @property
    def outline(self):
        return Box(0, 0, self.size("length"), self.size("height") + self.size("parapet_height"))

    @property
    def cell(self):
        return 200 / 25.4 if self.wall["nominal_thickness"].endswith("mm") else 8


def elevation(sheet):
    return dict(next(block for block in sheet.body if block.kind == "figure").data)


def strips(job, sheet):
    """Each mark on the elevation, with its role and its area."""
    return [(mark, role, Box(*job.in_inches(*area))) for mark, role, area in elevation(sheet)["strips"]]


def remaining(start, end, cuts):
    """The stretches of a line that are left when others are cut from it."""
    found = []
    for low, high in [*sorted(cuts), (end, end)]:
        if min(low, end) > start + 1e-3:
            found.append((start, min(low, end)))
        start = max(start, high)
    return found


class Dice(random.Random):
    """Sizes are drawn in inches. A metric wall takes 25 mm for each, so that 8 in is its module too."""

    metric = False

    def one(self, *choices):
        return self.choice(choices)

    def size(self, *choices):
        size = self.choice(choices)
        return f"{size * 25:g} mm" if self.metric else f"{size:g} in"

    def maybe(self, chance, keys):
        return keys if self.random() < chance else {}

    def bar(self):
        return self.one("10M", "15M", "15M", "20M") if self.metric else self.one("No. 4", "No. 4", "No. 5", "No. 6")


def geometry(dice, kind):
    length = 8 * (dice.randint(8, 22) if kind in ("horizontal", "both") else dice.randint(6, 36))
    height = 8 * (dice.randint(4, 12) if kind == "cantilever" else dice.randint(10, 26))
    holes = []
    if kind not in ("both", "participating") and dice.random() < 0.6:
        holes = random_openings(dice, length, height)[: dice.one(1, 1, 2, 3, 7)]
    xs, ys = ({edge: edge for edge in range(0, size + 1, 8)} for size in (length, height))
    if dice.random() < 0.5:  # every line of the grid moves, so what touched still touches
        xs, ys = ({at: at and at + dice.one(0, 0, -2, 1, 2.5, 4) for at in grid} for grid in (xs, ys))
    openings = [
        {"left": xs[x], "sill": ys[y], "width": xs[x + b] - xs[x], "height": ys[y + h] - ys[y]} for x, y, b, h in holes
    ]
    keys = {"length": dice.size(xs[length]), "height": dice.size(ys[height])}
    keys["openings"] = [{key: dice.size(size) for key, size in opening.items()} for opening in openings] or None
    if kind == "participating":
        return keys | {"type": kind, "column_I": "300 in4", "beam_I": "500 in4", "factored_shear": "3 kip"}
    keys |= {"type": "non-participating", "span": "vertical" if kind in ("parapet", "partial") else kind}
    keys["design_drift"] = dice.size(0.25, 0.5, 0.75)
    if kind == "parapet":
        keys["parapet_height"] = dice.size(16, 24, 30, 40, 64)
    if kind == "partial":
        keys |= {"frame_height": dice.size(height + 48), "top_braced": True}
    if kind == "horizontal":
        keys |= dice.maybe(0.3, {"frame_height": dice.size(height + 48)})
    return keys


def masonry(dice):
    keys = {
        "masonry": dice.one("concrete", "concrete", "concrete", "clay"),
        "unit": dice.one(*["hollow"] * 6, "open-end", "solid"),
        "nominal_thickness": dice.size(6, 8, 8, 8, 12 if dice.metric else 10, 12, 12),
        "bond": dice.one(*["running"] * 7, "stack"),
        "mortar": dice.one(*"MSSN"),
        "cement": dice.one("portland-lime", "mortar cement", "masonry cement"),
        "fm": dice.one("13.5 MPa", "20 MPa") if dice.metric else dice.one("1500 psi", "2000 psi", "3000 psi"),
    }
    if keys["masonry"] == "clay" and keys["unit"] != "solid":
        keys["net_thickness"] = dice.size(2, 2.5)
    return keys | dice.maybe(0.2, {"density": dice.one("95 pcf", "115 pcf", "145 pcf")})


def loads(dice, wall):
    """The wall's own loads, and its site or None."""
    keys, site = dice.maybe(0.2, {"added_weight": dice.one("10 psf", "40 psf")}), None
    isolated = wall["type"] == "non-participating"
    category = dice.one(*"BBCD") if isolated else "B"
    if dice.random() < 0.35:
        site = {"risk_category": "II", "roof_height": "40 ft", "wind_speed": f"{dice.randint(110, 130)} mph"}
        site |= {"exposure": dice.one(*"BC"), "enclosure": "enclosed", "seismic_category": category}
        site["SDS"] = {"B": 0.25, "C": 0.45, "D": 1.0}[category]
        keys["location"] = dice.one("exterior", "interior")
        if wall.get("span") == "cantilever" and keys["location"] == "exterior":
            keys["parapet"] = dice.one(True, False)
    else:
        keys |= dice.maybe(0.4, {"seismic_coefficient": dice.randint(10, 60) / 100, "seismic_category": category})
    if not site or dice.random() < 0.2:
        keys["factored_pressure"] = f"{dice.randint(3, 18) / 10} kPa" if dice.metric else f"{dice.randint(5, 35)} psf"
    if isolated and wall["span"] in ("vertical", "cantilever"):
        keys |= dice.maybe(0.25, {"top_line_load": dice.one("50 plf", "80 plf")})
    if wall.get("span") == "vertical" and not wall["openings"] and "parapet_height" not in wall:
        keys |= dice.maybe(0.2, {"factored_axial": "4 kip"})
    return keys, site


def reinforcement(dice, wall):
    span, keys = wall.get("span", "vertical"), {"grout": dice.one("none", "none", "full", dice.size(32, 48))}
    ways = {"horizontal": ["horizontal"], "both": ["vertical", "horizontal"]}.get(span, ["vertical"])
    if wall["type"] == "participating" or dice.random() < 0.2:
        ways = []
    elif dice.random() < 0.3:
        ways = ["vertical", "horizontal"]
    for way in ways:
        room = inches(wall["length" if way == "vertical" else "height"])
        spacings = [spacing for spacing in (8, 16, 24, 32, 32, 36, 40, 48, 48, 72) if spacing < room]
        keys |= {f"{way}_bar": dice.bar(), f"{way}_bar_spacing": dice.size(*spacings)}
    if ways:
        keys["grout"] = dice.one("full", *[keys.get("vertical_bar_spacing", keys[f"{ways[0]}_bar_spacing"])] * 3)
        if span != "both" and inches(wall["nominal_thickness"]) > 9:
            keys |= dice.maybe(0.4, {"bar_layers": 2, "bar_cover": dice.size(2, 2.5)})
    if wall.get("openings"):
        if "vertical" in ways or dice.random() < 0.6:
            keys |= {"vertical_bar": keys.get("vertical_bar", dice.bar()), "jamb_bars": dice.one(1, 1, 2, 3)}
        if "horizontal" in ways or dice.random() < 0.5:
            keys |= {"horizontal_bar": keys.get("horizontal_bar", dice.bar()), "head_bars": dice.one(1, 1, 2)}
        lintel = {"lintel_depth": dice.size(8, 16), "lintel_bar": dice.bar(), "lintel_bars": dice.one(1, 1, 2)}
        keys |= dice.one(lintel, {"lintel": "by others"}) | dice.maybe(0.15, {"jamb_width": dice.size(16, 32)})
    if wall["type"] == "non-participating":
        keys |= dice.maybe(0.2, {"joint_wire_spacing": dice.size(16)})
    if wall["unit"] == "solid":
        keys["grout"] = "full" if any(key.endswith("_bar") for key in keys) else "none"
    return keys


def connections(dice, wall):
    keys = dice.maybe(0.3, {"dowel_bar": dice.bar(), "dowel_spacing": dice.size(16, 24, 32, 44, 48)})
    if wall.get("span") == "horizontal":
        keys = dice.maybe(0.5, keys)
    if wall.get("span") == "cantilever":
        return keys
    clip = {"clip": dice.one("L4x4x3/8", "L6x4x1/2"), "clip_length": dice.size(6, 8, 12, 16)}
    clip |= {"clip_weld": "0.1875 in", "clip_fy": dice.one("36 ksi", "50 ksi")}
    stated = {"connector_capacity": dice.one("3 kip", "30 kN"), "connector_reference": "Maker's table 2"}
    anchor = {"anchor_diameter": dice.one("0.5 in", "0.75 in"), "anchor_embedment": dice.size(4, 5)}
    anchor |= {"anchor_fy": dice.one("36 ksi", "55 ksi")}
    anchor |= dice.one(
        {"anchor_position": "edge"}, {"anchor_position": "face", "anchor_edge_distance": dice.size(4, 12)}
    )
    keys |= dice.one(clip, clip, clip, stated, stated, stated | anchor, clip | anchor, {})
    return keys | dice.maybe(0.6, {"connector_spacing": dice.size(16, 24, 30, 32, 40, 48)})


def joints(dice, wall):
    if wall["type"] == "participating":
        return {}
    keys = {"side_gap": dice.size(1, 1.25)}
    stops_short = "frame_height" in wall and not wall.get("top_braced")
    if not (wall["span"] == "cantilever" or "parapet_height" in wall or stops_short):
        keys["top_gap"] = dice.size(1, 1.25)
    return keys


def random_job(seed, *, left_open=False):
    """The kinds of wall come in turn. One that is left open has no bars, grout, joints or connectors."""
    dice = Dice(seed)
    dice.metric = dice.random() < 0.25
    wall = {"id": "W"} | geometry(dice, KINDS[seed % len(KINDS)]) | masonry(dice)
    keys, site = loads(dice, wall)
    wall |= keys
    if not left_open:
        wall |= reinforcement(dice, wall) | connections(dice, wall) | joints(dice, wall)
    if any(key.endswith("_bar") for key in wall):
        wall["fy"] = "400 MPa" if dice.metric else dice.one("60 ksi", "60 ksi", "40 ksi")
    return Job(wall, {"code": dice.choice(CODES), "units": "SI" if dice.metric else "US"}, site).having()


def lightly_loaded(job):
    """The same wall under loads that it is likely to pass."""
    if job.site:
        return job.having(location="interior", parapet=None, factored_pressure=None, top_line_load=None)
    coefficient = 0.1 if "seismic_coefficient" in job.wall else None
    return job.having(factored_pressure="5 psf", seismic_coefficient=coefficient, top_line_load=None)
