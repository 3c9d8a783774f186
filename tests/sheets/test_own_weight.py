"""The second-order moment of a wall's own weight, by hand in pounds and inches."""

import pytest
from by_hand import CANTILEVER, FM, Strip, modulus, rupture, weight
from pytest import approx
from random_walls import PARTITION, REINFORCED, as_openings
from sample_walls import CODE, FREE_TOP, PSF, STRIP, wall
from support import value

from calcsheets.core.equation import Variable
from calcsheets.core.sheet import Sheet
from calcsheets.core.units import Measure
from calcsheets.methods.tms402 import non_participating


def test_the_weight_adds_to_the_moment_of_a_cracked_span():
    sheet = wall(REINFORCED | {"height": "20 ft", "factored_pressure": "20 psf"})
    M_1 = 20 / 12 * 240**2 / 8
    bent = STRIP.bend(M_1, 1.2 * PSF * 10, 240)
    assert STRIP.cracking_moment < M_1 < bent.moment / 1.05
    assert value(sheet, "delta_u", "in") == approx(bent.deflection)
    assert sheet.check("flexure").ratio == approx(bent.moment / STRIP.strength)
    assert value(sheet, "delta_s", "in") == approx(STRIP.bend(M_1, PSF * 10, 240).deflection)


def test_the_weight_adds_to_the_moment_of_a_cracked_cantilever():
    sheet = wall(REINFORCED | FREE_TOP | {"factored_pressure": "20 psf"})
    M_1 = 20 / 12 * 120**2 / 2
    bent = STRIP.bend(M_1, 1.2 * PSF * 10, 120, CANTILEVER)
    assert STRIP.cracking_moment < M_1 < bent.moment / 1.01
    assert value(sheet, "M_base", "lbf*in/ft") == approx(bent.moment)
    assert sheet.check("flexure").ratio == approx(bent.moment / STRIP.strength)


def test_a_cracked_jamb_carries_the_weight_of_its_share_of_the_wall():
    door = {"openings": as_openings([(56, 0, 48, 88)]), "jamb_bars": 2, "wall_weight": "60 psf"}
    sheet = wall(REINFORCED | door | {"height": "16 ft", "factored_pressure": "20 psf"})
    jamb, share = Strip(2 * 0.2 / 2, rupture(8 / 32)), (24 + 32 / 2 + 48 / 2) / 24
    M_1 = share * 20 / 12 * 192**2 / 8
    bent = jamb.bend(M_1, share * 1.2 * 60 * 8, 192)
    assert jamb.cracking_moment < M_1 < bent.moment / 1.05
    assert sheet.check("flexure_jamb").ratio == approx(bent.moment / jamb.strength)


def test_the_weight_helps_only_a_strip_that_fails_without_it():
    passing, helped = (wall(REINFORCED | {"factored_pressure": f"{psf} psf"}) for psf in (95, 100))
    assert value(passing, "phi_M_n", "lbf*in/ft") == approx(STRIP.strength)
    assert STRIP.strength < 100 / 12 * 120**2 / 8 < value(helped, "phi_M_n", "lbf*in/ft")
    assert helped.check("flexure").passed


def test_a_reinforced_strip_that_buckles_fails_and_is_not_refused():
    sheet = wall(REINFORCED | {"height": "50 ft"})
    heavy = 1.2 * PSF * 25
    assert STRIP.under(heavy).bend(10 / 12 * 600**2 / 8, heavy, 600) is None
    assert (sheet.check("flexure").passed, sheet.check("flexure").ratio) == (False, None)


def test_an_unreinforced_strip_that_buckles_fails_and_is_not_refused():
    sheet = wall(PARTITION | FREE_TOP | {"height": "50 ft"})
    assert 1.2 * weight() * 50 > 30 * FM * (70 * (modulus() * 7.625 / 2 / 30) ** 0.5 / (2 * 600)) ** 2
    assert (sheet.check("flexure").passed, sheet.check("flexure").ratio) == (False, None)


@pytest.mark.parametrize(("plf", "published", "within"), [(761, 62.3, 0.05), (1843, 65.35, 0.005)])
def test_the_strengths_published_in_fema_p_751(plf, published, within):
    sheet = Sheet("P-751", edition=CODE)
    section = {"A_s": (0.30, "in**2/ft"), "b": (12, "in/ft"), "d_s": (3.81, "in")}
    rest = {"f_m": (2000, "psi"), "f_y": (60000, "psi"), "P_u": (plf, "lbf/ft"), "P_h": (plf, "lbf/ft")}
    for name, given in (section | rest).items():
        sheet.given(Variable(name, name, ""), Measure(*given), source="solver")
    sheet.work(non_participating.stress_block)
    assert sheet.work(non_participating.nominal_moment).measure.to("kip*in/ft") == approx(published, abs=within)


def test_a_short_wall_weighs_its_end_cells():
    sheet = wall(REINFORCED | {"length": "72 in"})
    assert value(sheet, "w_wall", "psf") == approx(weight(3 / 9))
