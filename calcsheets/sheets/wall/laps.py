"""The length of a lap, and its place in the wall's schedule."""

import math
from typing import Literal

from calcsheets.core.construction import Lap
from calcsheets.core.equation import Equation
from calcsheets.core.record import Step
from calcsheets.core.units import Measure
from calcsheets.methods.tms402 import detailing
from calcsheets.methods.tms402.provisions import DEVELOPMENT
from calcsheets.sheets.wall.scope import Scope
from calcsheets.sheets.wall.sheet import FACTORS, WallSheet

_ROUNDED_TO = {"US": 1, "SI": 10}


def lap_length(bars: Scope, confinement: Equation) -> Step:
    factor = detailing.size_factor(bars["d_b"].measure)
    bars.sheet.given(bars.own(detailing.gamma_d), factor, source="table", cite=DEVELOPMENT, table=FACTORS)
    return bars.work(confinement, detailing.development)


def rounded_up(sheet: WallSheet, length: float) -> float:
    """A length in the sheet's unit, as it is to be built."""
    module = _ROUNDED_TO[sheet.system]
    return math.ceil(round(length, 6) / module) * module


def schedule_lap(
    sheet: WallSheet, of: Literal["vertical", "horizontal", "lintel", "dowels"], lap: Step, one_piece: bool = False
) -> Lap:
    length = rounded_up(sheet, lap.value)
    sheet.laps.append(Lap(of, length, sheet.length(Measure(length, lap.unit)), one_piece))
    return sheet.laps[-1]
