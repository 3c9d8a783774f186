"""Functions, angles and units in the engineer's own formulas. Expected values are worked by hand."""

import contextlib
import random

import pytest
from latex_reader import read_latex
from support import assert_lines_multiply_out, by_hand, problems_of, project_text, record_of, toml_table

from calcsheets.core.equation import Equation, Variable
from calcsheets.core.errors import FormulaError
from calcsheets.core.sheet import Sheet
from calcsheets.inputs.values.quantity import read_quantity
from calcsheets.inputs.values.unit_names import read_unit
from calcsheets.typeset.latex import substitution_phrase
from calcsheets.typeset.lines import step_picture

GIVEN = {"theta": "30 deg", "beta": "0.5 rad", "R": "10 in", "b": "2 ft", "P": "10 kip", "E": "29000 ksi"}
GIVEN |= {"M": "1.2 kip*ft/ft", "A_s": "0.31 in^2/ft", "f_y": "60 ksi", "gamma": "150 pcf", "k_r": "100 kip*ft/rad"}
GIVEN |= {"alpha": "6.5e-6 /°F", "dT": "50 degC", "f": "4 Hz", "V": "100 mph", "floor": "3", "round": "2.5"}


def text(lines):
    """Lines such as "a = R*theta; 2*a -> ft". The last is named y."""
    steps = [{"name": name, "value": value} for name, value in GIVEN.items()]
    for line in lines.split("; "):
        name, _, rest = line.rpartition(" = ")
        formula, _, unit = rest.partition(" -> ")
        steps.append({"name": name or "y", "formula": formula} | ({"unit": unit} if unit else {}))
    return project_text(extra=toml_table("[[sheets]]", {"id": "S", "steps": steps}))


@pytest.mark.parametrize(
    ("lines", "expected", "unit"),
    [
        ("asin(0.5)", 30, "deg"),
        ("acos(R/(20 in))", 60, "deg"),
        ("atan2(b, -24 in)", 135, "deg"),
        ("log10(1000)", 3, ""),
        ("ceil(b/R)", 3, ""),
        ("ceil(2.1/0.3)", 7, ""),
        ("floor(0.3/0.1)", 3, ""),
        ("a = 3.00001*1; ceil(a)", 4, ""),
        ("round(round) + floor(floor)", 6, ""),
        ("round(-2.5)", -3, ""),
        ("ceil(R / 4 in) * 4 in", 12, "in"),
        ("6.5E-6*E", 0.1885, "ksi"),
        ("P*sin(theta*pi/180)", 5, "kip"),
        ("sin(pi/180*theta)", 0.5, ""),
        ("sin(theta/57.29578)", 0.5, ""),
        ("sin(theta*3.14159/180)", 0.5, ""),
        ("sin(2*pi*theta/360)", 0.5, ""),
        ("sin(theta/(1 deg)*pi/180)", 0.5, ""),
        ("sin(theta*pi/(180 deg))", 0.5, ""),
        ("sin(30*pi/180)", 0.5, ""),
        ("a = theta*pi/180; sin(a)", 0.5, ""),
        ("a = theta/180; sin(a*pi)", 0.5, ""),
        ("a = pi/180; sin(theta*a)", 0.5, ""),
        ("a = 180/pi; atan(1)*a", 45, "deg"),
        ("atan(1)*180/pi", 45, "deg"),
        ("a = atan(1)*180/pi; tan(a*pi/180)", 1, ""),
        ("a = asin(0.5); a*180/pi", 30, "deg"),
        ("beta*180/pi", 28.648, "deg"),
        ("2/pi*atan(1)", 0.5, ""),
        ("theta*pi/180 - sin(theta)", 0.023599, ""),
        ("k_r*theta*pi/180", 52.36, "kip*ft"),
        ("R*theta", 5.236, "in"),
        ("R*theta -> ft", 0.43633, "ft"),
        ("R*theta + R", 15.236, "in"),
        ("R*theta*pi/180", 5.236, "in"),
        ("pi*R^2*theta/360", 26.18, "in**2"),
        ("a = theta/360; a*2*pi*R", 5.236, "in"),
        ("a = R*theta; a/(1 rad)", 5.236, "in"),
        ("1.2*M + 1.6*2[kip*ft/ft]", 4.64, "kip*ft/ft"),
        ("a = R*theta; a*pi/180", 5.236, "in"),
        ("a = R*theta; c = 2*a; c*pi/180", 10.472, "in"),
        ("a = R*theta; a/360", 0.014544, "in"),
        ("a = pi*R^2*theta; a/360", 26.18, "in**2"),
        ("2*A_s", 0.62, "in**2/ft"),
        ("A_s*f_y", 18.6, "kip/ft"),
        ("A_s*f_y*R", 186, "kip*in/ft"),
        ("M/(f_y*R)", 0.024, "in**2/ft"),
        ("M*b", 2.4, "kip*ft"),
        ("A_s*b", 0.62, "in**2"),
        ("A_s/R", 0.0025833, ""),
        ("gamma*R", 125, "psf"),
        ("R/b -> %", 41.667, "percent"),
        ("a = R/b -> %; a*P", 4.1667, "kip"),
        ("a = R/b -> %; sqrt(1 - a)", 0.76376, ""),
        ("5% * P", 0.5, "kip"),
        ("alpha*dT*R", 0.00585, "in"),
        ("dT + 9 °F", 55, "degC"),
        ("dT -> kelvin", 50, "kelvin"),
        ("1/f", 0.25, "s"),
        ("1/(0.5 s) -> Hz", 2, "Hz"),
        ("0.00256{psf/mph**2}*V^2", 25.6, "psf"),
        ("0.3{MPa**(1/3)}*(30 MPa)^(2/3) -> MPa", 2.8965, "MPa"),
        ("2[kip/(ft*in)]*b*R", 40, "kip"),
    ],
)
def test_a_formula_gives_what_the_engineer_meant(lines, expected, unit):
    sheet = record_of(text(lines)).sheets[0]
    assert (sheet["y"].value, sheet["y"].unit) == (pytest.approx(expected, rel=1e-4), unit)
    assert_lines_multiply_out(sheet)
    assert step_picture(sheet["y"], sheet.named, 400).width <= 401


@pytest.mark.parametrize(
    ("lines", "cure"),
    [
        ("ceil(R)", "ceil(x / 1[in]) * 1[in]"),
        ("round(R, 2)", "round(x / 0.25 in)"),
        ("asin(1.2)", "from -1 to 1"),
        ("atan2(0, 0)", "no direction"),
        ("atan2(R, P)", "cannot be compared"),
        ("log10(0)", "logarithm"),
        ("100*R/b -> %", "twice"),
        ("a = R/b -> %; P*a/100", "twice"),
        ("P*theta -> kip", "Divide it by 1 rad"),
        ("beta/(1 s) -> Hz", "A cycle is"),
        ("30 K", "kip or kelvin"),
    ],
)
def test_a_doubtful_formula_stops_with_the_cure(lines, cure):
    assert cure in problems_of(text(lines))[0]


@pytest.mark.parametrize(("formula", "degrees"), [("asin(0.5)", 30), ("acos(0.5)", 60), ("atan2(b, -24 in)", 135)])
def test_an_inverse_function_reads_back_in_degrees(formula, degrees):
    sheet = record_of(text(formula)).sheets[0]
    assert read_latex(substitution_phrase(sheet["y"], sheet.named).latex, {}) == pytest.approx(degrees)


def test_the_per_cent_sign_reaches_the_page():
    sheet = record_of(text("R/b -> %")).sheets[0]
    assert [mark.text for _, _, mark in step_picture(sheet["y"], sheet.named, 400).marks].count("%") == 2


def test_units_as_they_are_typed():
    typed = {"lb/(ft·s)": "lbf/ft/s", "(kip-ft)/ft": "kip*ft/ft", "(m/s)²": "m**2/s**2", "psi^(1/2)": "psi**0.5"}
    typed |= {"per deg F": "1/degF", "1/(°C)": "1/degC", "in/in/℉": "in/in/degF", "K": "kip", "°K": "kelvin"}
    assert {spelling: read_unit(spelling) for spelling in typed} == typed


def test_garbage_is_refused_or_multiplies_out():
    rng, sheet = random.Random(3), Sheet("test")
    for name, value in GIVEN.items():
        sheet.given(Variable(name, name, ""), read_quantity(value))
    atoms = [*GIVEN, "pi", "180", "360", "0", "5%", "1e300", "2[(in/s)^(1/3)]", "1 rad", "3[in^(1/0)]", "2[(]", ","]
    shapes = ["{}*{}", "{}/{}", "{}*{}", "({} + {})", "({})^({})", "atan2({}, {})", "max({}, {})", "{}*pi/180", "{} {}"]
    shapes += [name + "({})" for name in ("asin", "acos", "log10", "ceil", "floor", "round", "sqrt", "sin", "-")]

    def formula(depth):
        return rng.choice(shapes).format(formula(depth - 1), formula(depth - 1)) if depth else rng.choice(atoms)

    for _ in range(1500):
        kind = Variable("y", "y", "")
        with contextlib.suppress(FormulaError):
            trial = sheet.copy()
            step = trial.work(Equation(kind, formula(rng.randint(1, 3)), ""))
            assert by_hand(step.arithmetic) == pytest.approx(float(step.printed), rel=1e-3, abs=1e-9), step
            substitution_phrase(step, trial.steps)
