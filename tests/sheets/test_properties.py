import random

import pytest
from pytest import approx
from random_walls import INFILL, PARTITION, REINFORCED, random_non_participating, random_participating
from support import assert_lines_multiply_out, design, value

CODES = ["TMS 402-11", "TMS 402-13", "TMS 402-16", "TMS 402-22"]


@pytest.mark.slow
@pytest.mark.parametrize(("make", "count"), [(random_participating, 40), (random_non_participating, 30)])
def test_lines_multiply_out_and_both_systems_agree(make, count):
    rng = random.Random(4)
    for _ in range(count):
        wall, code = make(rng), rng.choice(CODES)
        us, si = (design(wall, code=code, units=system) for system in ("US", "SI"))
        assert_lines_multiply_out(us)
        assert_lines_multiply_out(si)
        assert [(c.name, c.passed) for c in us.checks] == [(c.name, c.passed) for c in si.checks], wall
        us_ratios, si_ratios = ({c.name: c.ratio for c in s.checks if c.ratio is not None} for s in (us, si))
        assert us_ratios == approx(si_ratios, rel=1e-9), wall


def test_a_gap_never_adds_strength_and_stronger_masonry_never_crushes_sooner():
    rng = random.Random(5)
    for _ in range(15):
        wall = random_participating(rng) | {"top_gap": None, "side_gap": None}
        tight, gapped = design(wall), design(wall | {rng.choice(["top_gap", "side_gap"]): "0.2 in"})
        for name in ("k_strut", "phi_V_n", "phi_q_n"):
            assert gapped[name].value <= tight[name].value, wall
        assert value(design(wall | {"fm": "6000 psi"}), "V_crush", "lbf") > value(tight, "V_crush", "lbf"), wall


@pytest.mark.parametrize(
    ("wall", "name"),
    [
        (INFILL | {"top_gap": "0.1 in", "side_gap": "0.1 in"}, "out_of_plane"),
        (INFILL | {"bond": "stack"}, "in_plane_shear"),
        (INFILL | {"connector_capacity": "0 lb"}, "connector_force"),
        (PARTITION | {"bond": "stack"}, "shear"),
        (PARTITION | {"top_gap": "0 in"}, "isolation"),
        (REINFORCED | {"bond": "stack"}, "flexure_bv"),
    ],
)
def test_zero_capacity_fails_without_a_ratio(wall, name):
    check = design(wall).check(name)
    assert (check.passed, check.ratio) == (False, None)
