"""What the elevation of an isolated wall shows beyond its frame: strips, lintels, their bars and their fixings."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from calcsheets.model.edges import ACROSS, ENDS
from calcsheets.model.geometry import Rect
from calcsheets.model.given import inches
from calcsheets.model.openings import Lintel
from calcsheets.sheets.isolated.around_openings import bars_in
from calcsheets.sheets.isolated.edge_strips import groups_of
from calcsheets.sheets.isolated.layout import Layout
from calcsheets.sheets.isolated.over_openings import Placed, bars_of, lintels_of
from calcsheets.sheets.isolated.strip_bars import lintel_bars, strip_bars
from calcsheets.sheets.wall.elevation import Details, elevation
from calcsheets.sheets.wall.placing import Fixing, cell_of
from calcsheets.sheets.wall.sheet import WallSheet


def isolated_elevation(sheet: WallSheet, layout: Layout) -> None:
    wall = layout.wall
    details = Details(inches(wall.parapet), wall.cantilever)
    # A wall with no support has no table of strips for marks to refer to.
    if wall.openings and sheet.complete:
        details = _around_openings(sheet, layout, details)
    elevation(
        sheet,
        wall.directions,
        details,
        jamb_bars=any(opening.jamb_bars for opening in wall.openings),
        head_bars=any(opening.head_bars for opening in wall.openings),
    )


def _around_openings(sheet: WallSheet, layout: Layout, details: Details) -> Details:
    pieces = layout.pieces
    lintels = [placed for placed in lintels_of(layout) if placed.place.clear.top < placed.top]
    runs = [lintel_bars(p.mark, p.lintel, _area(layout, p)) for p in lintels if isinstance(p.lintel, Lintel)]
    strips = [(mark, p.panel.direction if p.bands else "plain", p.area) for mark, p in pieces.items()]
    stubs = [(f"S{number}", "stub", stub.area) for number, stub in enumerate(layout.path.stubs, 1)]
    barred = ((mark, bars_in(layout, piece)) for mark, piece in pieces.items() if groups_of(layout, piece))
    return details._replace(
        strips=[*strips, *stubs],
        lintels=[(placed.mark, _state(placed), _area(layout, placed)) for placed in lintels],
        stranded=layout.path.stranded,
        runs=[*runs, *(run for mark in pieces for run in strip_bars(layout, mark, runs))],
        anchors=[sum(p.area.across(layout.direction)) / 2 for p in pieces.values() if p.bands and not p.panel.depth],
        fixings=[*_edge_fixings(layout), *_seats(layout, lintels)],
        notes=[
            *_grouped("bars", barred),
            *_grouped(
                "lintel", ((p.mark, _sized(sheet, p, p.lintel)) for p in lintels if isinstance(p.lintel, Lintel))
            ),
            *_grouped("other lintel", ((p.mark, f"lintel {_state(p)}") for p in lintels if _state(p) != "designed")),
        ],
    )


def _state(placed: Placed) -> str:
    return "designed" if isinstance(placed.lintel, Lintel) else "by others" if placed.lintel else "not checked"


def _sized(sheet: WallSheet, placed: Placed, lintel: Lintel) -> str:
    depth, bearing = (sheet.length(given.value) for given in (lintel.depth, placed.bearing(lintel)))
    return f"{depth} lintel, {bars_of(lintel)}, {bearing} bearings"


def _area(layout: Layout, placed: Placed) -> Rect:
    """Within the wall. A lintel that has no size is shown as one course."""
    clear, cell = placed.place.clear, cell_of(layout.wall)
    if isinstance(placed.lintel, Lintel):
        area = placed.area(placed.lintel)
    else:
        left, right = (min(cell, placed.room) * bool(size) for size in placed.place.beside)
        area = Rect(clear.left - left, clear.top, clear.right + right, clear.top + cell)
    return Rect(max(area.left, 0), area.bottom, min(area.right, layout.wall.face.right), min(area.top, placed.top))


def _grouped(kind: str, described: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    marks: dict[str, list[str]] = {}
    for mark, words in described:
        marks.setdefault(words, []).append(mark)
    return [(kind, f"{', '.join(_ranges(alike))}: {words}") for words, alike in marks.items()]


def _ranges(marks: Sequence[str]) -> Iterator[str]:
    """Four or more in a row are given by their ends: H1 to H24."""
    for _, pairs in groupby(enumerate(marks), lambda pair: (pair[1][0], int(pair[1][1:]) - pair[0])):
        run = [mark for _, mark in pairs]
        yield from [f"{run[0]} to {run[-1]}"] if len(run) > 3 else run


def _edge_fixings(layout: Layout) -> Iterator[Fixing]:
    """Where the strips beside an opening arrive at an edge that the wall does not span to."""
    face, direction = layout.wall.face, ACROSS[layout.direction]
    for borne in layout.path.borne:
        side = ENDS[direction].index(borne.edge)
        for piece in layout.pieces.values():
            if piece.panel.depth == 1 and piece.area.along(direction)[side] == face.along(direction)[side]:
                yield Fixing.on("edge", borne.edge, face, sum(piece.area.across(direction)) / 2)


def _seats(layout: Layout, lintels: Sequence[Placed]) -> Iterator[Fixing]:
    face = layout.wall.face
    for placed in lintels:
        clear = placed.place.clear
        for edge, end in zip(ENDS["horizontal"], clear.along("horizontal"), strict=True):
            if end in face.along("horizontal") and isinstance(placed.lintel, Lintel):
                yield Fixing.on("seat", edge, face, clear.top)
