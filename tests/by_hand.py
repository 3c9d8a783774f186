"""Hand formulas for a foot-wide strip of concrete masonry, in pounds and inches. Weights of wall are in psf.

Second-order moments are iterated here, where the program has a closed form.
"""

import math
from typing import NamedTuple

FM, FY = 2000, 60000
EM, ES = 900 * FM, 29e6
SPAN, CANTILEVER, GUARD = 5 / 48, 1 / 4, 1 / 3  # deflection over M h² / EI


def weight(grouted=0, t=7.625, shells=2.5):
    """Hollow units whose webs fill a quarter of the core, with grout behind this share of their face."""
    core = t - shells
    return (135 * (shells + core / 4) + 140 * 3 / 4 * core * grouted) / 12


def least_weight(grouted=0, t=7.625, shells=2.5):
    return 85 * (shells + (t - shells) * grouted) / 12


def solid_weight(t=7.625, density=140):
    return density * t / 12


def inertia(t=7.625, shells=2.5):
    """A solid section has `shells` equal to `t`."""
    return t**3 - (t - shells) ** 3


def modulus(t=7.625, shells=2.5):
    return inertia(t, shells) / (t / 2)


def magnifier(P, height, t=7.625, shells=2.5):
    """Of unreinforced masonry."""
    area = 12 * shells
    radius = (inertia(t, shells) / area) ** 0.5
    return 1 / (1 - P / (area * FM * (70 * radius / height) ** 2))


def rupture(grouted):
    """Normal to the bed joints, for Type S portland-lime mortar, from the 2013 edition on."""
    return 84 + (163 - 84) * grouted


def lap(diameter, K, gamma=1, fm=FM):
    return 0.13 * diameter**2 * FY * gamma / (K * fm**0.5)


class Bent(NamedTuple):
    moment: float
    deflection: float


class Strip(NamedTuple):
    """Centered bars that yield, of `area` to the foot, and a rectangular block.

    The section carries `axial`, of which `helping` is sure to be there. With neither, the weight only bends it.
    """

    area: float
    f_r: float
    t: float = 7.625
    shells: float = 2.5
    b: float = 12
    axial: float = 0
    helping: float = 0

    def under(self, axial, helping=None):
        return self._replace(axial=axial, helping=axial if helping is None else helping)

    @property
    def block(self):
        return (self.area * FY + self.axial) / (0.8 * FM * self.b)

    @property
    def strength(self):
        return 0.9 * (self.area * FY + self.helping) * (self.t - self.block) / 2

    @property
    def cracking_moment(self):
        return (self.f_r + self.helping / (12 * self.shells)) * modulus(self.t, self.shells)

    @property
    def cracked_inertia(self):
        c = self.block / 0.8
        return ES / EM * (self.area + self.helping / FY) * (self.t / 2 - c) ** 2 + self.b * c**3 / 3

    def bend(self, M_1, P, height, shape=SPAN, M_cr=None):
        """Where M = M_1 + P δ settles, or None if it never does."""
        M_cr = M_cr or self.cracking_moment
        lever = 1 if shape == SPAN else 1 / 2  # a cantilever's weight moves half as far as its tip
        M = M_1
        for _ in range(500):
            curvature = (min(M, M_cr) / inertia(self.t, self.shells) + max(M - M_cr, 0) / self.cracked_inertia) / EM
            delta = shape * height**2 * curvature
            M, before = M_1 + P * lever * delta, M
            if M - before < 1e-12 * M:
                return Bent(M, delta)
        return None

    def ratio_with_help(self, M_1, heavy, light, height, shape=SPAN):
        """The worse of the flexure ratios under the greatest weight and the least, with the block of the first."""
        cases = {P: self.under(heavy, P) for P in (heavy, light)}
        return max(strip.bend(M_1, P, height, shape).moment / strip.strength for P, strip in cases.items())


def dowel_strength(diameter=0.5, t=7.625):
    """In shear, by breakout of half an ellipse that reaches the face one way and the cell's webs the other."""
    return 0.5 * 4 * math.pi * (t - diameter) / 2 * 3 / 2 * FM**0.5


def velocity_pressure(z):
    """ASCE 7-16, 115 mph, exposure C, at a height in feet."""
    return 0.00256 * 2.01 * (z / 900) ** (2 / 9.5) * 0.85 * 115**2
