"""Habits of a calculator, which give a wrong number where units are carried."""

import pytest
from own_support import worked

GIVENS = {"P": "10 kip", "e": "18 in", "w": "2 klf", "L": "20 ft", "M": "50 kip*ft", "S": "30 in^3", "W": "900 lb"}
GIVENS |= {"rho": "5%", "E": "29000 ksi", "I": "500 in^4", "K": "100 kip/in", "m": "1000 slug"}


def warnings(*steps, **givens):
    return " ".join(worked(*steps, **GIVENS | givens).warnings)


@pytest.mark.parametrize(
    ("step", "number"),
    [
        ("x = P*e/12 -> k-ft", "12"),
        ("x = M + P*e/12 -> k-ft", "12"),
        ("x = M*12/S -> ksi", "12"),
        ("x = w*L^2/8*12 -> kip*in", "12"),
        ("x = 5*w*L^4*1728/(384*E*I) -> in", "1,728"),
        ("x = W/1000 -> kip", "1,000"),
        ("x = rho/100*P", "100"),
    ],
)
def test_a_conversion_by_hand_is_warned_of(step, number):
    assert f"converted twice: its units are converted already, and the {number} does" in warnings(step)


@pytest.mark.parametrize(
    "step", ["x = w*L^2/12 -> k-ft", "x = w*L^2/12 -> kip*in", "x = e*e^3/12", "x = L/1000 -> in", "x = P*e -> k-ft"]
)
def test_a_formulas_own_twelve_is_not(step):
    assert not warnings(step)


@pytest.mark.parametrize(
    ("formula", "theta", "warned"),
    [
        ("cos(theta)", 45, True),
        ("cos(theta)", 5, True),
        ("tan(45 - theta/2)", 30, True),
        ("sin(30)", 0, True),
        ("cos(theta)", 0.5, False),
        ("cos(2*theta)", 0.5, False),
        ("cos(theta*pi/180)", 45, False),
        ("cos(theta/57.3)", 45, False),
        ("cos(theta)", "45 deg", False),
    ],
)
def test_a_plain_angle_that_looks_like_degrees_is_warned_of(formula, theta, warned):
    assert ("looks like degrees" in warnings(f"x = {formula}", theta=theta)) == warned


def test_a_circular_frequency_in_hertz_is_warned_of_and_both_cures_work():
    assert "radians a second" in warnings("f = sqrt(K/m) -> Hz")
    sheet = worked("f = sqrt(K/m)/(2*pi) -> Hz", "omega = sqrt(K/m)*1 rad -> rad/s", **GIVENS)
    # 1,200,000 lb/ft over 1,000 slugs
    assert (sheet["f"].value, sheet["omega"].value) == pytest.approx((5.5133, 34.641), rel=1e-4)
    assert not sheet.warnings
