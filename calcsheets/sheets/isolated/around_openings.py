"""The strips that carry a wall with openings: all of them in a table, and those that can govern in full."""

from collections.abc import Iterator, Mapping

from calcsheets.core.equation import equation_for
from calcsheets.core.numbers import show_in
from calcsheets.core.record import Step
from calcsheets.core.units import LENGTH, Measure
from calcsheets.methods import statics
from calcsheets.methods.bars import BARS
from calcsheets.methods.statics import STATICS
from calcsheets.methods.tms402.provisions import SPANNING
from calcsheets.model.geometry import Rect
from calcsheets.model.given import inches
from calcsheets.model.strips import Piece
from calcsheets.sheets.isolated.edge_strips import ROLES, edge_part, groups_of, stub_part
from calcsheets.sheets.isolated.governing import Checks, Outcome, work_governing
from calcsheets.sheets.isolated.layout import Layout
from calcsheets.sheets.wall.sheet import WallSheet

_EDGES = {"left": "left-hand column", "right": "right-hand column", "base": "floor", "top": "beam"}
_TERMS_A_LINE = 20


def around_openings(sheet: WallSheet, layout: Layout, under_lintels: frozenset[str]) -> dict[str, Outcome]:
    """Gives the outcome of each strip, by its mark. Those `under_lintels` are always worked in full."""
    sheet.assume(
        "Each opening is closed, and takes the same pressure as the wall.",
        "The wall's spaced bars continue above, below and beside each opening, and one stands at each end of the wall.",
    )
    sheet.leave_out("Doors and windows, with their fixings.")
    sheet.heading("Load path")
    sheet.say(
        "Masonry that runs the whole span carries the openings beside it, half to each side. The masonry in line "
        "with an opening spans across to those strips. The elevation marks each strip."
    )
    _require_a_path(sheet, layout)
    _balance(sheet, layout)
    table = sheet.mark()
    outcomes: dict[str, Outcome] = {}
    for direction in sorted(ROLES, key=lambda direction: direction != layout.direction):
        parts = [
            edge_part(layout, mark, piece)
            for mark, piece in layout.pieces.items()
            if piece.panel.direction == direction and (piece.bands or piece.panel.depth)
        ]
        outcomes |= work_governing(sheet, parts, ROLES[direction], under_lintels)
    stubs = [stub_part(layout, f"S{number}", stub) for number, stub in enumerate(layout.path.stubs, 1)]
    outcomes |= work_governing(sheet, stubs, "stub")
    _warn_of_stubs(sheet, layout)
    _warn_of_wide_jambs(sheet, layout)
    with sheet.at(table):
        header = ("Strip", "Span", "Width", "Carries", "Bars", "Flexure", "Shear", "Deflection", "Verdict", "Worked")
        sheet.table("Every strip, with its ratios", header, _rows(sheet, layout, outcomes))
    return outcomes


def _require_a_path(sheet: WallSheet, layout: Layout) -> None:
    wall = layout.wall
    faults = [f"The masonry {layout.where(area)} has nothing to span to." for area in layout.path.stranded]
    if wall.parapet or (wall.loads.top_line and wall.cantilever):
        what = "the parapet" if wall.parapet else "the push along the top"
        cut = [hole for hole in layout.holes if hole.top == wall.face.top]
        faults += [f"No masonry carries {what} over the opening {layout.where(hole)}." for hole in cut]
    if faults:
        sheet.require("load_path", "Load path", met=False, cite=SPANNING, reason=" ".join(faults))


def _balance(sheet: WallSheet, layout: Layout) -> None:
    """The strips that reach the supports, and any edge that takes an opening, carry the wall's whole width."""
    unit, span = LENGTH.unit(sheet.system), "h_inf" if layout.direction == "vertical" else "l_inf"
    main = {mark: piece.carried for mark, piece in layout.pieces.items() if not piece.panel.depth}
    # Beside a free top the strip takes the far half too.
    for mark in main:
        bands = layout.pieces[mark].bands
        free = layout.direction == "horizontal" and not layout.wall.edges.top_held
        main[mark] += sum(band.across.size / 2 for band in bands if free and band.across.high == layout.wall.face.top)
    main |= {borne.edge: borne.across.size / 2 for borne in layout.path.borne}
    table = "Width of wall and opening that each strip carries to the supports"
    steps = [
        sheet.given(
            statics.b_tributary.tagged(mark, _EDGES.get(mark, f"strip {mark}")),
            Measure(Measure(width, "in").to(unit), unit),
            source="solver",
            cite="The elevation",
            table=table,
        )
        for mark, width in main.items()
    ]
    sheet.work(equation_for(statics.R_all, f"q_u * {span} * ({_sum(sheet, steps)})", STATICS))
    sheet.work(statics.whole_load, note="The reactions add up to the whole load." * (not layout.path.stranded))
    for borne in layout.path.borne:
        result = statics.R_edge.tagged(borne.edge, _EDGES[borne.edge])
        pushed = layout.wall.cantilever and layout.wall.loads.top_line
        load = f"(q_u * {span} + P_top)" if pushed else f"q_u * {span}"
        force = sheet.work(equation_for(result, f"{load} * b_trib_{borne.edge}", STATICS))
        sheet.require_of_drawings(
            f"The {_EDGES[borne.edge]} takes {force.text} factored from the opening against it: connect the masonry "
            "at each side of that opening to it."
        )


def _sum(sheet: WallSheet, steps: list[Step]) -> str:
    """A long sum is carried forward, to keep it within a formula's depth."""
    names = [step.name for step in steps]
    while len(names) > _TERMS_A_LINE:
        part = statics.b_carried.tagged(f"p{len(names)}", "in part")
        names[:_TERMS_A_LINE] = [sheet.work(equation_for(part, " + ".join(names[:_TERMS_A_LINE]), STATICS)).name]
    return " + ".join(names)


def _warn_of_wide_jambs(sheet: WallSheet, layout: Layout) -> None:
    wall = layout.wall
    widest = max(inches(opening.jamb_width) for opening in wall.openings)
    if not wall.steel.reinforces("vertical") and widest > 3 * inches(wall.section.nominal) + 0.1:
        sheet.warn(
            "The jamb_width is over three thicknesses. With no bars, the masonry nearest the opening takes more."
        )


def _warn_of_stubs(sheet: WallSheet, layout: Layout) -> None:
    for number, stub in enumerate(layout.path.stubs, 1):
        root = (
            "the floor, into which its bars must be developed"
            if stub.on_base
            else "the strip beside it, whose twisting is not checked"
        )
        sheet.warn(f"Stub S{number}, between openings that touch, is a cantilever from {root}.")


def bars_in(layout: Layout, piece: Piece) -> str:
    groups = groups_of(layout, piece)
    if not groups:
        return "spaced" if not piece.bands and layout.wall.steel.reinforces(piece.panel.direction) else "none"
    faces = " each face" * (layout.wall.steel.layered == piece.panel.direction)
    return f"({sum(group.number.value.value for group in groups):.0f}) {BARS[groups[0].size.value].name}{faces}"


def _rows(sheet: WallSheet, layout: Layout, outcomes: Mapping[str, Outcome]) -> Iterator[tuple[str, ...]]:
    def sizes(*lengths: float) -> Iterator[str]:
        return (show_in(Measure(length, "in"), LENGTH.unit(sheet.system)) for length in lengths)

    def row(mark: str, area: Rect, vertical: bool, carried: float, bars: str) -> tuple[str, ...]:
        width, height = area.right - area.left, area.top - area.bottom
        shape = sizes(*((height, width) if vertical else (width, height)), carried)
        outcome = outcomes.get(mark) or Outcome(_plain_checks(sheet), "")
        worked = "below" if outcome.worked_as == mark else outcome.worked_as and f"as {outcome.worked_as}"
        ratios = map(outcome.ratio, ("flexure", "shear", "deflection"))
        return mark, *shape, bars, *ratios, outcome.verdict, worked if mark in outcomes else "above"

    for mark, piece in layout.pieces.items():
        carried = piece.carried + sum(band.across.size / 2 for band in piece.bands if band.whole)
        yield row(mark, piece.area, piece.panel.direction == "vertical", carried, bars_in(layout, piece))
    for number, stub in enumerate(layout.path.stubs, 1):
        yield row(f"S{number}", stub.area, stub.direction == "vertical", stub.area.across(stub.direction).size, "–")


def _plain_checks(sheet: WallSheet) -> Checks:
    kinds = ("flexure", "shear", "deflection", "compression", "steel_strain")
    return {kind: sheet.checks[kind] for kind in kinds if kind in sheet.checks}
