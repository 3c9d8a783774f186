import math
import random
import re

import pytest
from pytest import approx

from calcsheets.core.errors import FormulaError
from calcsheets.core.formula import parse
from calcsheets.inputs.values.dates import read_date
from calcsheets.inputs.values.quantity import read_quantity
from calcsheets.inputs.wall.keys import WallKeys

TYPED = {
    (202, "in"): [
        "16'-10\"", "16' 10\"", "16'10\"", "16′-10″", "16’–10”", "16' - 10''", "16 ft 10 in", "16ft10in", "16'-10",
        "16 FT. 10 IN.", "16 feet, 10 inches", "16 ft - 10 in", "16 ft and 10 in", "16 ft + 10 in", "202\xa0in",
        "5130.8mm",
    ],
    (7.625, "in"): [
        "7 5/8 in", '7-5/8"', "7⅝ in", "7 ⅝″", "7 5⁄8 inches", "7⁵⁄₈ in", "7 - 5/8 in", "0'-7 5/8\"",
        "7.625in.", "７.６２５ in",
    ],
    (192.5, "in"): ["16'-0 1/2\"", "16'-1/2\"", "16 ft ½ in", "16'-0.5\""],
    (0.375, "in"): ["3/8 in", '⅜"', ".375 in", "0,375 in", "3 / 8 in"],
    (1500, "psi"): [
        "1,500 psi", "1.5 ksi", "1500PSI", "1 500 psi", "1\u202f500 psi", "1'500 psi", "1500 lb/in^2", "1500 lbs/sq in",
        "1500 p.s.i.", "1.5e3 psi", "1,500.0 psi", "1.500,0 psi", "1500 pounds per square inch", "+1500 lbf/in**2",
    ],
    (24, "psf"): ["24 lb/ft²", "24 psf", "24 #/sf", "24 lbs/sq.ft.", "24 lb / ft2", "0.024 ksf", "24 lb per sq ft"],
    (3030, "lbf"): ["3.03 k", "3.03K", "3,030 lb", "3030#", "3.03 kips", "3030 pounds-force"],
    (10.3, "MPa"): ["10,3 MPa", "10.3 N/mm2", "10.3 N/mm²", "10.3 mpa", "10.3 MN/m^2", "10300 kPa",
                    "10.3 N·mm⁻²", "10.3 ㎫"],
    (17.2e6, "mm**4"): ["17.2e6 mm4", "17.2E+06 mm^4", "17.2 × 10⁶ mm⁴", "17.2x10^6 mm4",
                        "1720 cm4", "17,200,000 mm4"],
    (5, "kip*ft"): ["5 k-ft", "5 ft-kips", "5 kip·ft", "60,000 in-lb", "5000 lb ft", "5 k'"],
    (0.5, ""): ["50%", "0,5", "1/2"],
}  # fmt: skip


@pytest.mark.parametrize(("typed", "expected"), [(typed, key) for key, forms in TYPED.items() for typed in forms])
def test_a_quantity_as_people_type_it(typed, expected):
    assert read_quantity(typed).to(expected[1]) == approx(expected[0], rel=1e-12)


@pytest.mark.parametrize(
    ("key", "typed", "cause"),
    [
        ("fm", "1500 ksi", "Did you mean 1,500 psi?"),
        ("fm", "1.500 psi", "Did you mean 1,500 psi?"),
        ("height", "4,877 m", "Did you mean 4.877 m?"),
        ("height", "192 ft", "Did you mean 192 in?"),
        ("thickness", "7,625 in", "Did you mean 7.625 in?"),
        ("wind_pressure", "24 psi", "Did you mean 24 psf?"),
        ("factored_shear", "3,030 kN", "could be '3030 kN' or '3.03 kN'"),
        ("thickness", "75/8 in", "not less than 1"),
        ("thickness", "7 5/0 in", "not less than 1"),
        ("height", "16 ft 14 in", "under 12 inches"),
        ("height", "16-10", "Write feet and inches"),
        ("height", "12-14 ft", "not a unit"),
        ("height", "16 10 in", "not a unit"),
        ("height", "1,6,0 in", "commas and points"),
        ("height", "3 m 50 cm", "not a unit"),
        ("height", "16.5 ft 3 in", "not a unit"),
        ("height", "nan ft", "does not start with a number"),
        ("height", "1e999 ft", "too large"),
        ("factored_shear", "3 tons", "not a unit"),
        ("factored_shear", "300 kg", "wrong dimension"),
        ("fm", "10 N/mm mm", "two ways"),
    ],
)
def test_what_is_doubtful_or_impossible_is_refused_with_its_cause(key, typed, cause):
    with pytest.raises(ValueError, match=re.escape(cause)):
        WallKeys.described()[key].read(typed)


@pytest.mark.parametrize("typed", ["w10X45", "W10×45", " W 10 x 45 "])
def test_shape_names(typed):
    assert WallKeys.described()["column"].read(typed) == "W10x45"


@pytest.mark.parametrize(
    "typed",
    ["2026-12-20", "2026/12/20", "12/20/2026", "20.12.2026", "20 Dec 2026", "December 20th, 2026", "Sun, 20-DEC-2026",
     "20261220", "2026-12-20T09:30:00Z", "20th of December 2026"],
)  # fmt: skip
def test_dates(typed):
    assert read_date(typed).isoformat() == "2026-12-20"


@pytest.mark.parametrize(
    ("typed", "cause"), [("03/04/2026", "could be"), ("12/20/26", "four-digit"), ("2026-02-30", "not a date")]
)
def test_a_doubtful_date_is_refused(typed, cause):
    with pytest.raises(ValueError, match=cause):
        read_date(typed)


def test_random_feet_and_inches_are_read_rightly():
    rng = random.Random(7)
    for _ in range(3000):
        feet, inches, sixteenths = rng.randint(0, 99), rng.randint(0, 11), rng.randint(0, 15)
        gap = rng.choice(["", " ", "  ", "\xa0"])
        foot, inch = rng.choice([("'", '"'), ("′", "″"), ("ft", "in"), ("FT.", "In."), ("feet", "inches"), ("’", "''")])
        fraction = f"{rng.choice(' -')}{sixteenths}/16" * bool(sixteenths)
        typed = f"{feet}{gap}{foot}{gap}{rng.choice(['', '-', '–'])}{gap}{inches}{fraction}{gap}{inch}"
        assert read_quantity(typed).to("in") == approx(12 * feet + inches + sixteenths / 16), typed


def noise(rng, pieces):
    return "".join(rng.choice(pieces) for _ in range(rng.randint(0, 9)))


def test_any_text_gives_a_finite_quantity_or_a_clean_error():
    rng, read = random.Random(8), 0
    pieces = [*"0123456789" * 2, *" .,-/'\"e^*x%²⅝٣\0", "in", "ft", "mm", "psi", "sq", "per", "k", "10^", "9" * 40]
    for _ in range(30_000):
        try:
            found = read_quantity(noise(rng, pieces))
        except ValueError as error:
            assert type(error) is ValueError and str(error).endswith(".")
        else:
            assert math.isfinite(found.value)
            read += 1
    assert read > 500


def test_any_text_gives_a_formula_or_a_clean_error():
    rng, read = random.Random(9), 0
    pieces = [
        *"ab12" * 3,
        *"+-*/(),.^[]{}' _\\\"\n\0é²",
        "**",
        "min(",
        "sqrt(",
        " in",
        "lambda",
        "1e9",
        "(" * 300,
        "-" * 300,
    ]
    for _ in range(30_000):
        try:
            read += parse(noise(rng, pieces)) is not None
        except FormulaError as error:
            assert str(error).endswith(".")
    assert read > 500
