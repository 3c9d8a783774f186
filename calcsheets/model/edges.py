"""What holds a wall's edges, and the joints along them."""

from dataclasses import dataclass
from typing import Literal

from calcsheets.model.given import Amount, Given, inches

Direction = Literal["vertical", "horizontal"]
DIRECTIONS: tuple[Direction, ...] = ("vertical", "horizontal")
Edge = Literal["left", "right", "base", "top"]
ENDS: dict[Direction, tuple[Edge, Edge]] = {"vertical": ("base", "top"), "horizontal": ("left", "right")}
ACROSS: dict[Direction, Direction] = {"vertical": "horizontal", "horizontal": "vertical"}


@dataclass(frozen=True)
class Edges:
    """`clear_height` is that of the frame, and `partial` whether the wall stops short of it.

    `top_held` is whether there is anything for the top to bear on; `top_braced` is the user's word on that.
    """

    top_gap: Amount
    side_gap: Amount
    drift: Amount | None
    clear_height: Amount | None
    partial: bool
    top_braced: Given[bool] | None
    top_held: bool
    top_deflection: Amount | None

    def gap(self, edge: str) -> float:
        """The "top" or "side" gap in inches."""
        return inches(self.top_gap if edge == "top" else self.side_gap)

    @property
    def tight(self) -> bool:
        return not (self.gap("top") or self.gap("side"))
