"""Properties of the load path over seeded random layouts."""

import random

import pytest
from pytest import approx
from random_walls import as_openings, random_drawn, random_openings
from support import assert_lines_multiply_out, design, value

from calcsheets.model.geometry import Rect
from calcsheets.model.load_path import load_path
from calcsheets.model.strips import pieces


@pytest.mark.parametrize("direction", ["vertical", "horizontal"])
@pytest.mark.parametrize("top_held", [True, False])
def test_strips_and_openings_cover_the_wall_once(direction, top_held):
    rng, wall = random.Random(21), Rect(0, 0, 240, 144)
    for _ in range(150):
        holes = [Rect(x, y, x + b, y + h) for x, y, b, h in random_openings(rng, 240, 144)]
        path = load_path(wall, holes, direction, top_held)
        areas = [*holes, *path.stranded, *(part.area for part in (*path.panels, *path.stubs))]
        assert sum(area.area for area in areas) == wall.area
        assert not any(a.overlaps(b) for index, a in enumerate(areas) for b in areas[:index])
        for panel in path.panels:
            owned = [piece.own for piece in pieces(panel, lambda band: 24, 16, None if top_held else 144)]
            assert not any(a.shared(b) > 1e-9 for index, a in enumerate(owned) for b in owned[:index]), holes
            if panel.depth != 1:  # a strip across a band shares its panel with the support beyond
                assert sum(own.size for own in owned) == approx(panel.area.across(panel.direction).size)


@pytest.mark.slow
def test_reactions_balance_and_a_mirror_image_changes_nothing():
    rng = random.Random(22)
    for _ in range(25):
        wall, holes = random_drawn(rng)
        length, height = (int(wall[key].split()[0]) for key in ("length", "height"))
        sheet = design(wall)
        assert_lines_multiply_out(sheet)
        assert value(sheet, "R_all", "lbf") == approx(int(wall["factored_pressure"].split()[0]) * length * height / 144)
        image = design(wall | {"openings": as_openings((length - x - b, y, b, h) for x, y, b, h in holes)}, units="SI")
        assert {c.name: c.ratio for c in image.checks} == approx({c.name: c.ratio for c in sheet.checks}), wall
