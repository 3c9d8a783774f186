"""Where the connectors stand, and the masonry that each bears on."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal

from calcsheets.as_built.cells import Spacing, usable
from calcsheets.as_built.fit import stretches
from calcsheets.as_built.grout import grouted_cells
from calcsheets.as_built.parts import Bar, Connector, Grid, at_an_edge, runs_along
from calcsheets.as_built.plan import Plan
from calcsheets.model.edges import ACROSS, DIRECTIONS, ENDS, Edge
from calcsheets.model.geometry import Range, Rect
from calcsheets.model.given import inches, word
from calcsheets.model.openings import Lintel
from calcsheets.model.wall import IsolatedWall, Wall

_PAST_THE_HEAD = 1.0  # of grout, beyond an anchor


def held_edges(wall: Wall, dowelled: bool) -> list[Edge]:
    """Those with spaced connectors. A participating wall that arches neither way is held all round."""
    if wall.cantilever or not wall.supported:
        return []
    # A clip needs steel to be welded to. An isolated wall that has clips stands on dowels, or on its mortar alone.
    on_mortar = isinstance(wall, IsolatedWall) and wall.connectors.clip is not None
    held = {"top": wall.edges.top_held, "base": not (dowelled or on_mortar), "left": True, "right": True}
    return [edge for way in wall.directions or DIRECTIONS for edge in ENDS[way] if held[edge]]


def place_connectors(plan: Plan, grid: Grid, bars: Sequence[Bar], spacing: float, dowelled: bool) -> list[Connector]:
    wall = grid.wall
    held = held_edges(wall, dowelled)
    beside = list(_beside_openings(plan)) if wall.supported else []
    cornered = len({runs_along(edge) for edge in [*held, *(edge for edge, *_ in beside)]}) > 1
    rows = {edge: _Row(grid, edge, spacing, cornered) for edge in (*ENDS["vertical"], *ENDS["horizontal"])}
    found = [connector for edge in held for connector in rows[edge].spaced(plan, bars)]
    found += [rows[edge].at("edge", rows[edge].in_a_strip(extent, []), mark) for edge, mark, extent in beside]
    return found + list(_seats(plan))


def _beside_openings(plan: Plan) -> Iterator[tuple[Edge, str, Range]]:
    """Where the strips beside an opening arrive at a beam or column that the wall does not span to."""
    face, direction = plan.wall.face, ACROSS[plan.direction]
    for borne in plan.path.borne:
        side = ENDS[direction].index(borne.edge)
        for mark, piece in plan.pieces.items():
            arrives = piece.panel.depth == 1 and piece.area.along(direction)[side] == face.along(direction)[side]
            if arrives and borne.edge != "base":
                yield borne.edge, mark, piece.area.across(direction)


def _seats(plan: Plan) -> Iterator[Connector]:
    ends = plan.wall.face.along("horizontal")
    for marked in plan.lintels:
        clear = marked.place.clear
        for edge, end in zip(ENDS["horizontal"], clear.along("horizontal"), strict=True):
            if end in ends and isinstance(marked.lintel, Lintel) and marked.has_masonry_above:
                yield Connector("seat", edge, clear.top, marked.mark)


class _Row:
    """The connectors of one edge. They keep clear of a corner that is `cornered` by those of the next."""

    def __init__(self, grid: Grid, edge: Edge, spacing: float, cornered: bool) -> None:
        wall, given = grid.wall, grid.wall.connectors
        self.grid, self.wall, self.edge, self.spacing = grid, wall, edge, spacing
        self.direction = runs_along(edge)
        self.axis, self.extent = grid.along(self.direction), wall.face.along(self.direction)
        self.leg = given.clip.angle.value.hanging.to("in") if given.clip else 0.0
        self.half = inches(given.clip.length) / 2 if given.clip else 0.0
        self.corner = self.leg if cornered else 0.0
        # The beam carries its clips along the wall as the frame drifts.
        self.slide = inches(wall.edges.drift) if given.clip and edge == "top" and isinstance(wall, IsolatedWall) else 0
        self.depth = max(self.leg, 1.0)
        self.breakout = 0.0
        if anchor := given.anchor:
            beyond = inches(anchor.edge_distance) if word(anchor.position) == "face" else _PAST_THE_HEAD
            self.depth = max(self.depth, beyond + inches(anchor.embedment))
            self.corner = self._to_a_cell(self.depth + grid.cell / 2) if cornered else 0.0
            if wall.section.fully_grouted:  # where the cone is not held to one cell
                self.breakout = self._to_a_cell(max(inches(anchor.embedment), grid.thickness / 2))

    def _to_a_cell(self, distance: float) -> float:
        """On to the middle of a cell."""
        return (math.ceil(distance / self.grid.cell - 0.5 - 1e-6) + 0.5) * self.grid.cell

    def _spacing(self, stretch: Range, breakout: float) -> Spacing:
        margin = max(self.half + self.slide, breakout if 2 * breakout <= self.spacing else 0)
        low, high = (max(margin, self.corner + self.half) if end in self.extent else margin for end in stretch)
        over_webs = bool(self.half) and not self.wall.connectors.anchor
        return Spacing(self.spacing, min(self.spacing, 2 * max(self.half, breakout)), (low, high), over_webs)

    def in_a_strip(self, across: Range, at_bars: Sequence[float]) -> float:
        """On the bar or the cell nearest to its middle, and wholly on the masonry if there is room."""
        place = self.axis.nearest(across.middle, at_bars) if at_bars else self.axis.middle_cell(across)
        stretch = next((one for one in stretches(self.wall, self.edge) if one.low <= place <= one.high), across)
        return Range(place, place).within(usable(stretch, self._spacing(stretch, breakout=0))).low

    def spaced(self, plan: Plan, bars: Sequence[Bar]) -> Iterator[Connector]:
        arriving = [bar for bar in bars if bar.direction != self.direction and not bar.in_a_lintel]
        fixed = {}
        for mark, piece in plan.main_pieces.items():
            if piece.bands and piece.panel.direction != self.direction:
                at_bars = [bar.place for bar in arriving if bar.mark == mark and len(piece.bands) == 1]
                fixed[mark] = self.in_a_strip(piece.area.along(self.direction), at_bars)
        yield from (self.at("strip", place, mark) for mark, place in fixed.items())
        grouted = [bar.place for bar in arriving] or self._grouted_cells()
        for stretch in stretches(self.wall, self.edge):
            inside = [place for place in fixed.values() if stretch.low <= place <= stretch.high]
            places = self.axis.spread(stretch, self._spacing(stretch, self.breakout), inside, grouted)
            yield from (self.at("spaced", place) for place in places)

    def _grouted_cells(self) -> list[float]:
        return grouted_cells(self.grid, []) if self.direction == "horizontal" else []

    def at(self, role: Literal["spaced", "strip", "edge"], place: float, mark: str = "") -> Connector:
        wall, given = self.wall, self.wall.connectors

        def area(reach: float, low: float, high: float) -> Rect:
            return at_an_edge(wall.face, self.edge, Range.around(place, reach), Range(low, high))

        clip = anchor = None
        if given.clip:
            gap = 0 if self.edge == "base" else wall.edges.gap("top" if self.edge == "top" else "side")
            clip = area(self.half, 0, max(0, self.leg - gap))
        if bolt := given.anchor:
            radius = inches(bolt.diameter) / 2
            in_face = Range.around(inches(bolt.edge_distance), radius)
            anchor = area(radius, *(in_face if word(bolt.position) == "face" else (0, inches(bolt.embedment))))
        designed = given.clip or given.anchor or given.capacity
        bearing = area(max(self.half + self.slide, 1), 0, self.depth) if designed else None
        return Connector(role, self.edge, place, mark, clip, anchor, bearing)
