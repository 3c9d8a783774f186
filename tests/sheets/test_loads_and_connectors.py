"""Hand calculations of weight, pressure, wind shear and connector forces."""

import pytest
from pytest import approx
from random_walls import INFILL, PARTITION, WINDOW
from support import design, problems_of, project_text, record_of, toml_table, value

UNITS, CELLS = (2.5 + 5.125 / 4) / 12, 5.125 * 3 / 4 / 12
COURSES = {"horizontal_bar": "No. 4", "horizontal_bar_spacing": "48 in", "reinforced": False}


@pytest.mark.parametrize(
    ("keys", "psf"),
    [
        ({}, 135 * UNITS),
        ({"density": "105 pcf"}, 105 * UNITS),
        ({"grout": "32 in"}, 135 * UNITS + 140 * CELLS / 4),
        # Four bond beams, the top and bottom courses among them, between six grouted cells.
        ({"grout": "32 in"} | COURSES, 135 * UNITS + 140 * CELLS * (8 / 32 + 4 * 8 * (160 - 6 * 8) / (120 * 160))),
        ({"grout": "full"}, 140 * 7.625 / 12),
        ({"grout": "full", "density": "150 pcf"}, 150 * 7.625 / 12),
        ({"unit": "solid"}, 135 * 7.625 / 12),
        ({"wall_weight": "95 psf"}, 95),
    ],
)
def test_seismic_pressure_follows_the_weight(keys, psf):
    assert value(
        design(PARTITION | {"seismic_coefficient": 0.5, "seismic_category": "B"} | keys), "q_u", "psf"
    ) == approx(0.5 * psf)


@pytest.mark.parametrize("wall", [INFILL, PARTITION])
@pytest.mark.parametrize(("direct", "wind", "seismic"), [(30, 20, 10), (10, 30, 20), (20, 10, 30)])
def test_the_greatest_pressure_governs(wall, direct, wind, seismic):
    loads = {"factored_pressure": f"{direct} psf", "wind_pressure": f"{wind} psf", "seismic_coefficient": seismic / 50}
    assert value(design(wall | loads | {"wall_weight": "50 psf", "seismic_category": "B"}), "q_u", "psf") == approx(30)


def test_a_walls_own_pressure_replaces_the_default_wind():
    text = project_text(PARTITION, extra=toml_table("[defaults]", {"wind_pressure": "30 psf"}))
    assert value(record_of(text).sheets[0], "q_u", "psf") == approx(10)


@pytest.mark.parametrize(
    ("keys", "factor"), [({}, 1), ({"walls_sharing": 3}, 1 / 3), ({"overrides": {"gamma_W": 1.6}}, 1.6)]
)
def test_wind_shear(keys, factor):
    wind = {"factored_shear": None, "wind_pressure": "20 psf", "wind_height": "12 ft", "wind_width": "50 ft"}
    assert value(design(INFILL | wind | keys), "V_u", "lbf") == approx(factor * 20 * 12 * 50 / 2)


@pytest.mark.parametrize(
    ("wall", "key"), [(INFILL, "factored_shear"), (INFILL, "factored_pressure"), (PARTITION, "factored_pressure")]
)
def test_a_missing_load_is_an_error(wall, key):
    assert key in " ".join(problems_of(project_text(wall | {key: None})))


@pytest.mark.parametrize(
    ("wall", "force"),
    [
        (INFILL, 10 * 5 * 3),
        (PARTITION, 10 * 5 * 3),
        (PARTITION | {"span": "horizontal"}, 10 * 80 / 12 * 3),
        (PARTITION | WINDOW, 10 * 5 * (3 + 2)),
    ],
)
def test_connector_force(wall, force):
    sheet = design(wall | {"connector_spacing": "3 ft", "connector_capacity": "180 lb"})
    assert sheet.check("connector_force").ratio == approx(force / 180)
    assert sheet.check("connector_spacing").ratio == approx(3 / 4)


@pytest.mark.parametrize("system", ["US", "SI"])
@pytest.mark.parametrize(("spacing", "passed"), [("1219.2 mm", True), ("1220 mm", False)])
def test_connectors_are_at_most_four_feet_apart(system, spacing, passed):
    assert design(PARTITION | {"connector_spacing": spacing}, units=system).passed is passed


def test_without_connectors_the_force_is_stated_at_the_greatest_spacing():
    assert value(design(PARTITION), "R_u", "lbf") == approx(10 * 5 * 4)
