"""Everything that a line of any wall's sheet may ask for by name."""

from calcsheets.methods import cmha
from calcsheets.methods.tms402.non_participating import cover, f_y
from calcsheets.sheets.connectors.anchors import ANCHOR_FACTORS
from calcsheets.sheets.connectors.dowels import dowel_spacing
from calcsheets.sheets.loads.pressure import LOAD_INPUTS
from calcsheets.sheets.wall.bars import BAR_SIZES
from calcsheets.sheets.wall.masonry import MASONRY
from calcsheets.sheets.wall.members import MEMBER_STIFFNESS
from calcsheets.sheets.wall.sheet import STEEL, Suppliers, worked_by
from calcsheets.sheets.wall.weight import WEIGHT

WALL_INPUTS: Suppliers = {
    **MASONRY,
    **WEIGHT,
    **BAR_SIZES,
    **MEMBER_STIFFNESS,
    **LOAD_INPUTS,
    **ANCHOR_FACTORS,
    "f_y": lambda sheet: sheet.take(f_y, sheet.wall.steel.strength, STEEL),
    "s_bar_d": dowel_spacing,
    "c_bar": lambda sheet: sheet.take(cover, sheet.wall.steel.cover, STEEL),
    **worked_by(cmha.strut_angle, cmha.diagonal),
}
