"""Keys and shorthands for the hand calculations of a wall's weight, earthquake and supports."""

from by_hand import Strip, rupture, weight
from support import design, project_text, record_of, toml_table

CODE = "TMS 402-16"
STRIP = Strip(0.2 * 12 / 32, rupture(8 / 32))  # that of REINFORCED
PSF = weight(8 / 32)
CLIP = {"clip": "L4x4x1/4", "clip_length": "12 in", "clip_weld": "3/16 in", "clip_fy": "36 ksi"}
FREE_TOP = {"span": "cantilever", "top_gap": None}
DOWELS = {"dowel_bar": "#4", "dowel_spacing": "32 in", "fy": "60 ksi"}
QUAKE = {"SDS": 1.0, "seismic_category": "D", "risk_category": "II", "roof_height": "40 ft"}
WIND = {"wind_speed": "115 mph", "exposure": "C", "enclosure": "enclosed", "roof_height": "40 ft", "roof_slope": 0}


def wall(keys):
    return design(keys, code=CODE)


def on_site(keys, site):
    text = project_text(keys | {"factored_pressure": None}, extra=toml_table("[site]", site), code=CODE)
    return record_of(text).sheet("W")


def shaken(coefficient):
    """With no site SDS is the coefficient over 0.3, so the weight that holds is `holding(coefficient)` of it."""
    return {"seismic_coefficient": coefficient, "seismic_category": "B"}


def holding(coefficient):
    return 0.9 - 0.2 * coefficient / 0.3


def names(sheet):
    return [check.name for check in sheet.checks]


def warned(sheet, words):
    return any(words in warning for warning in sheet.warnings)
