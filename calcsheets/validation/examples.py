"""The worked examples of the CMHA Tech Note and of Smith's thesis."""

from collections.abc import Iterable
from typing import NamedTuple

from calcsheets.core.numbers import show, with_unit
from calcsheets.core.record import Job, SheetRecord
from calcsheets.core.units import Measure
from calcsheets.methods import comparisons, publications
from calcsheets.methods.comparisons import flexure
from calcsheets.sheets.wall.comparison import ComparisonSheet, compare
from calcsheets.sheets.wall_sheets import wall_sheets
from calcsheets.validation.tally import METRIC_JOB, Tally, agrees, difference, wall


class Value(NamedTuple):
    """A printed value. Where the source is wrong, `corrected` is what its own method and data give."""

    name: str
    printed: str
    unit: str
    corrected: str = ""
    reason: str = ""


_STORE = {
    "id": "East", "type": "participating", "height": "16 ft", "length": "30 ft", "masonry": "concrete",
    "unit": "hollow", "nominal_thickness": "8 in", "grout": "none", "bond": "running", "fm": "1500 psi",
    "column": "W10x45", "column_axis": "weak", "beam": "W10x39", "beam_axis": "strong", "arching_axis": "out-of-plane",
    "wind_pressure": "24 psf", "wind_height": "16 ft 10 in", "wind_width": "30 ft", "walls_sharing": 2,
}  # fmt: skip
_ROUNDED_WIDTH = "It rounds the width to 8.7 in first"
_EXAMPLE_1 = (
    Value("E_m", "1350000", "psi"),
    Value("E_m", "7300", "MPa", "9308", "Its conversion to SI is wrong"),
    Value("r_roof", "202", "lbf/ft"),
    Value("V_u", "3030", "lbf"),
    Value("ht", "24", ""),
    Value("theta_strut", "28.1", "deg"),
    Value("lambda_strut", "0.0392", "1/in"),
    Value("w_inf", "8.7", "in"),
    Value("k_strut", "56030", "lbf/in", "55886", _ROUNDED_WIDTH),
    Value("k_strut", "818", "kN/m", "9787", "Its conversion to SI is wrong"),
    Value("V_crush", "22500", "lbf"),
    Value("V_rack", "56030", "lbf", "55886", _ROUNDED_WIDTH),
    Value("V_slide", "33600", "lbf"),
    Value("V_n_inf", "22500", "lbf"),
    Value("phi_V_n", "13500", "lbf", reason="It writes 0.75 for `φ`, but its result takes 0.60"),
)
_EXAMPLE_2 = (
    Value("q_u", "24", "psf"),
    Value("alpha_arch", "21", "lbf**0.25"),
    Value("beta_arch", "10", "lbf**0.25"),
    Value("q_n_inf", "41.4", "psf"),
    Value("phi_q_n", "24.8", "psf", "24.86", "It rounds `q_n inf` first"),
)

IF_S_FS = {
    "height": "980 mm", "length": "1350 mm", "thickness": "90 mm", "net_thickness": "34 mm", "fm": "8.8 MPa",
    "Em": "7480 MPa", "mortar_strength": "8.4 MPa", "frame_modulus": "201172 MPa", "column_I": "17.2e6 mm4",
    "beam_I": "17.2e6 mm4", "column_GJ": "7.81e9 N*mm2", "beam_GJ": "7.81e9 N*mm2",
}  # fmt: skip
_GAP = {"top_gap": "10 mm", "mortar_strength": "10.4 MPa"}
_INERTIA = "It works with `I` = 17.1 for the specimen's 17.2 × 10⁶ mm⁴"
_APPENDIX_B: tuple[tuple[str, str, dict[str, str], Value], ...] = (
    ("", "bs-5628", {}, Value("q_n", "57.16", "kPa", "55.9", "The printed value does not follow from its own formula")),
    (", measured deflection", "bs-5628", {"measured_deflection": "7.6 mm"}, Value("q_n", "62.84", "kPa")),
    ("", "flanagan-bennett", {}, Value("q_n", "56.8", "kPa", "56.9", _INERTIA)),
    (
        "",
        "dawe-seah",
        {},
        Value("q_n", "62.3", "kPa", "62.4", "It substitutes the masonry's `E`, and a concrete frame's `GJ`"),
    ),
    ("", "fema-356", {}, Value("q_n", "31.3", "kPa")),
    ("", "klingner", {}, Value("q_n", "107.29", "kPa")),
    ("", "angel", {}, Value("q_n", "37.7", "kPa")),
    (
        "",
        "moghaddam-goudarzi",
        {},
        Value("q_n", "61.76", "kPa", "61.0", "The printed value does not follow from its line"),
    ),
    (", top gap", "bs-5628", _GAP, Value("q_n", "22.3", "kPa")),
    (
        ", top gap, measured deflection",
        "bs-5628",
        _GAP | {"measured_deflection": "3.3 mm"},
        Value("q_n", "23.0", "kPa"),
    ),
    (", top gap", "bs-5628", _GAP, Value("g_max", "26.8", "mm")),
    (", top gap", "bs-5628", _GAP, Value("Delta_close", "30.25", "mm")),
    (", top gap", "flanagan-bennett", _GAP, Value("q_n", "19.6", "kPa")),
    (", top gap", "dawe-seah", _GAP, Value("q_n", "21.5", "kPa")),
    (", IF-S-D2", "angel", {"prior_drift": "19.1 mm", "cracking_drift": "5.2 mm"}, Value("R_1", "0.78", "")),
)
_APPENDIX_A = (
    Value("q_plate", "4.65", "kPa", "4.64", "It rounds the moment to 0.332"),
    Value("q_failure_line", "7.92", "kPa"),
    Value("q_yield_line", "8.33", "kPa", "8.49", "It counts half of the ridge's rotation"),
)
_MODULUS = Value("S_n", "827000", "mm**3/m", "1025000", "It has squares where cubes belong")


def value_table(sheet: Tally, caption: str, values: Iterable[tuple[str, SheetRecord, Value]]) -> None:
    rows = []
    for title, worked, value in values:
        step = worked[value.name]
        ours, title = step.measure.to(value.unit), title or step.description
        mark = sheet.hold(f"{title}, `{step.symbol}`", agrees(ours, value.corrected or value.printed))
        cells = (
            with_unit(value.printed, value.unit),
            show(ours, value.unit, 5 if ours > 1e4 and ours < 1e5 else 4) + mark,
        )
        rows.append((title, f"`{step.symbol}`", *cells, difference(ours, float(value.printed)), value.reason))
    sheet.table(caption, ("Quantity", "", "Printed", "Ours", "Difference", "Where the source is wrong"), rows)


def tech_note() -> SheetRecord:
    sheet = Tally("cmha", "The CMHA examples", publications.CMHA)
    sheet.say("The convenience store of the Tech Note, run through the same code as any other wall.")
    store = wall_sheets(wall(_STORE, {}), Job("Validation", "TMS 402-11"))[0]
    value_table(sheet, "Example 1, in-plane load", (("", store, value) for value in _EXAMPLE_1))
    value_table(sheet, "Example 2, out-of-plane load", (("", store, value) for value in _EXAMPLE_2))
    sheet.close()
    return sheet.finish()


def thesis_appendices() -> SheetRecord:
    sheet = Tally("appendices", "The thesis's appendix examples", publications.SMITH)
    sheet.say("Specimen IF-S-FS of Smith (2018): 980 mm high, 1,350 mm long and 90 mm thick, in a steel frame.")
    bending = ComparisonSheet(wall(IF_S_FS), METRIC_JOB)
    for variable, moment in ((flexure.M_h, 0.662), (flexure.M_v, 0.331)):
        bending.given(variable, Measure(moment, "kN*m/m"))
    bending.need("S_n")
    flexure.from_moments(bending)
    caption = "Appendix A, flexure, from its own moments of 0.662 and 0.331 kN·m/m"
    value_table(sheet, caption, (("", bending.finish(), value) for value in (_MODULUS, *_APPENDIX_A)))
    arching = (
        (comparisons.method(name).title + words, compare(wall(IF_S_FS | keys), METRIC_JOB, name), value)
        for words, name, keys, value in _APPENDIX_B
    )
    value_table(sheet, "Appendix B, arching", arching)
    sheet.close()
    return sheet.finish()
