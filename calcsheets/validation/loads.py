"""Published wind and earthquake pressures, run through a site and a wall."""

from collections.abc import Iterator
from typing import Any

from calcsheets.core.errors import InputError, Problem
from calcsheets.core.record import Job, SheetRecord
from calcsheets.inputs.site import read_site
from calcsheets.methods import publications
from calcsheets.sheets.site.procedure import site_sheet
from calcsheets.sheets.wall_sheets import wall_sheets
from calcsheets.validation.examples import Value, value_table
from calcsheets.validation.tally import Tally, wall

_JOB = Job("Validation", "TMS 402-16")
_WALL = {
    "id": "Wall", "type": "non-participating", "location": "exterior", "height": "12 ft", "length": "30 ft",
    "masonry": "concrete", "nominal_thickness": "8 in", "unit": "hollow", "grout": "full", "bond": "running",
    "fm": "2000 psi", "span": "vertical", "design_drift": "0.5 in", "wall_weight": "84 psf",
    "vertical_bar": "#5", "vertical_bar_spacing": "24 in", "fy": "60 ksi",
}  # fmt: skip
_PARTICIPATING = {"type": "participating", "column_I": "100 in^4", "beam_I": "100 in^4", "factored_shear": "0 lb"}
_WIND = {"enclosure": "enclosed", "roof_height": "30 ft"}
_QUAKE = {"loads_code": "ASCE 7-10", "SDS": 1.0, "seismic_category": "D", "roof_height": "30 ft"}
Row = tuple[str, SheetRecord, Value]


def _worked(site_keys: dict[str, Any], wall_keys: dict[str, Any]) -> tuple[SheetRecord, SheetRecord]:
    problems: list[Problem] = []
    site = read_site(site_keys, _JOB.code, (), "validation", problems)
    if problems or not site:
        raise InputError(problems)
    return site_sheet(site, _JOB), wall_sheets(wall(wall_keys, _WALL, site), _JOB)[0]


def _height_for(area: float) -> dict[str, Any]:
    return {"height": f"{(3 * area) ** 0.5:.9f} ft"}


def _wind_2010() -> Iterator[Row]:
    _, worked = _worked(_WIND | {"loads_code": "ASCE 7-10", "wind_speed": "115 mph", "exposure": "B"}, _height_for(100))
    yield from (("", worked, Value(name, printed, "psf")) for name, printed in (("p_in", "20.2"), ("p_out", "-24.7")))


def _wind_2022() -> Iterator[Row]:
    keys = {"loads_code": "ASCE 7-22", "wind_speed": "160 mph", "exposure": "C", "roof_slope": "0 deg"}
    site, worked = _worked(_WIND | keys, _height_for(10))
    yield from (("", site, value) for value in (Value("K_h", "0.9805", ""), Value("q_roof", "64.26", "psf")))
    yield from (("", worked, value) for value in (Value("p_in", "58.99", "psf"), Value("p_out", "-78.65", "psf")))


def _earthquake() -> Iterator[Row]:
    _, structural = _worked(_QUAKE | {"risk_category": "III"}, _PARTICIPATING)
    yield "Structural wall, risk category III", structural, Value("F_p", "42", "psf")
    _, parapet = _worked(_QUAKE | {"risk_category": "II"}, {"parapet_height": "3 ft"})
    yield "Parapet at the roof, risk category II", parapet, Value("F_p_par", "101", "psf")


def site_loads() -> SheetRecord:
    sheet = Tally("loads", "Wind and earthquake", publications.TALY)
    sheet.say(
        "Each is run through a site and a wall. The wind is on zone 5 of an enclosed building with a roof 30 ft high. "
        "None of these values was read in ASCE 7 itself."
    )
    value_table(sheet, "ASCE 7-10 Fig. 30.5-1, as quoted: 115 mph, exposure B, 100 ft², steep roof", _wind_2010())
    value_table(sheet, "ASCE 7-22, from a public calculator: 160 mph, exposure C, 10 ft², flat roof", _wind_2022())
    value_table(sheet, "Taly: masonry of 84 psf, with `S_DS` = 1.0", _earthquake())
    sheet.close("No published value checks wind over 60 ft or on a parapet, or the 2022 earthquake equation.")
    return sheet.finish()
