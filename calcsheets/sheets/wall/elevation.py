"""What the elevation of a wall shows, and where. The report only draws it.

Places are in the sheet's unit of length, from the wall's bottom left corner. An area is left, bottom, right, top.

    openings      number, area, width and height in words
    strips        mark, kind ("vertical", "horizontal", "plain" or "stub"), area
    lintels       mark, "designed", "by others" or "not checked", area with its bearings
    stranded      the areas with no load path
    bar_runs      "spaced" or a mark, size, how many stand abreast, and the two ends as an area
    section_bars  direction, and distance from the loaded face
    dowels        the places along the base
    connectors    role, edge, x, y
    dimensions    string ("along", "up", "length" or "height"), start, end, symbol, words
    beam          "above", "behind" or "", with `soffit` the height of one above
    notes         what is noted, and the words of the key
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from calcsheets.core.numbers import dimension
from calcsheets.core.units import LENGTH, Measure
from calcsheets.methods.bars import BARS
from calcsheets.methods.tms402.non_participating import h_frame
from calcsheets.model.bounds import MEMBERS, Inertias
from calcsheets.model.edges import DIRECTIONS, ENDS, Direction
from calcsheets.model.geometry import Rect
from calcsheets.model.given import inches
from calcsheets.sheets.wall.members import member_depth, member_name
from calcsheets.sheets.wall.placing import Fixing, Run, bar_places, cell_of, connectors_along, solid
from calcsheets.sheets.wall.sheet import INFILL, WallSheet


class Details(NamedTuple):
    """What only an isolated wall has, in inches. `anchors` are where along its supports a jamb or pier arrives."""

    parapet: float = 0
    fixed_base: bool = False
    strips: Sequence[tuple[str, str, Rect]] = ()
    lintels: Sequence[tuple[str, str, Rect]] = ()
    stranded: Sequence[Rect] = ()
    runs: Sequence[Run] = ()
    anchors: Sequence[float] = ()
    fixings: Sequence[Fixing] = ()
    notes: Sequence[tuple[str, str]] = ()


def elevation(sheet: WallSheet, span: Sequence[str], details: Details | None = None, **more: object) -> None:
    """Values that are steps are read from the sheet when it is drawn."""
    wall, details = sheet.wall, details or Details()
    inch = Measure(1, "in").to(LENGTH.unit(sheet.system))

    def scaled(sizes: Iterable[float]) -> tuple[float, ...]:
        return tuple(size * inch for size in sizes)

    _use_keys(sheet)
    depths = scaled(depth.to("in") if (depth := member_depth(wall.bounds, name)) else 0 for name in MEMBERS)
    holes, edges = wall.holes, wall.edges
    braced = edges.partial and edges.top_held
    beam = _beam(sheet, details)
    soffit = inches(edges.clear_height) if edges.partial else wall.face.top + _step(sheet, "g_top")
    runs = [*_spaced_bars(sheet, details), *details.runs]
    footed = {run.place for run in runs if run.direction == "vertical" and run.extent.low == 0}
    dowels = _dowels(sheet, details, footed)
    fixings = [*_connectors(sheet, span, details), *details.fixings]
    last = holes[-1] if holes else None
    sheet.figure(
        "elevation",
        "Elevation, to scale" + ("" if all(depths) else "; the frame's members are indicative"),
        depths=depths,
        members=tuple(member_name(wall.bounds.members.get(member), sheet.system) for member in MEMBERS),
        frame=wall.bounds.material.value,
        bond=wall.section.bond.value,
        clay=wall.section.clay,
        frame_height=inches(edges.clear_height) * inch * edges.partial,
        opening=last and scaled((last.left, last.bottom, last.right - last.left, last.top - last.bottom)),
        spans=_sizes(sheet, wall.face),
        span=tuple(span),
        bars=tuple((way, spacing * inch, words) for way, spacing, words in _bar_sets(sheet)),
        course=cell_of(wall) * inch,
        parapet=details.parapet * inch,
        beam=beam,
        soffit=soffit * inch,
        braced=braced,
        fixed_base=details.fixed_base,
        openings=tuple((number, scaled(hole), *_sizes(sheet, hole)) for number, hole in enumerate(holes, 1)),
        strips=tuple((mark, kind, scaled(area)) for mark, kind, area in details.strips),
        lintels=tuple((mark, state, scaled(area)) for mark, state, area in details.lintels),
        stranded=tuple(map(scaled, details.stranded)),
        bar_runs=tuple((run.role, run.size, run.abreast, scaled(run.line)) for run in runs),
        section_bars=tuple((way, depth * inch) for way, depth in _section_bars(sheet)),
        dowels=scaled(dowels),
        connectors=tuple((role, edge, x * inch, y * inch) for role, edge, x, y in fixings),
        dimensions=tuple(
            (string, start * inch, end * inch, symbol, _words(sheet, end - start))
            for string, start, end, symbol in _dimensions(sheet, details, soffit if beam == "above" else 0)
        ),
        notes=tuple(details.notes),
        **more,
    )


def _use_keys(sheet: WallSheet) -> None:
    wall = sheet.wall
    for hole in wall.openings:
        sheet.use(hole.left, hole.sill, hole.width, hole.height)
    if wall.edges.clear_height and "h_frame" not in sheet.steps:
        sheet.take(h_frame, wall.edges.clear_height, INFILL)
    # The drawing names the members, and takes their depths.
    for member in wall.bounds.members.values():
        sheet.use(*member if not isinstance(member, Inertias) else ())
    sheet.use(wall.bounds.material)


def _step(sheet: WallSheet, name: str) -> float:
    """A length in inches, if the sheet has it. Asking for it outright would add it to the page."""
    return sheet[name].measure.to("in") if name in sheet.steps else 0.0


def _words(sheet: WallSheet, size: float) -> str:
    return dimension(Measure(size, "in"), sheet.system)


def _sizes(sheet: WallSheet, area: Rect) -> tuple[str, str]:
    return _words(sheet, area.right - area.left), _words(sheet, area.top - area.bottom)


def _beam(sheet: WallSheet, details: Details) -> str:
    if details.parapet:
        return "" if sheet.wall.edges.partial else "behind"
    # A cantilever is drawn under a beam only if the sheet checks the joint between them.
    return "" if details.fixed_base and "g_top" not in sheet.steps else "above"


def _bar_sets(sheet: WallSheet) -> Iterator[tuple[Direction, float, str]]:
    steel = sheet.wall.steel
    for direction in DIRECTIONS:
        if (bars := steel.bars(direction)) and bars.spacing:
            words = f"{BARS[bars.size.value].name} at {sheet.length(bars.spacing.value)}"
            yield direction, inches(bars.spacing), words + ", each face" * (steel.layered == direction)


def _spaced_bars(sheet: WallSheet, details: Details) -> Iterator[Run]:
    wall = sheet.wall
    whole, holes = wall.face._replace(top=wall.face.top + details.parapet), wall.holes
    for direction in DIRECTIONS:
        if (bars := wall.steel.bars(direction)) and bars.spacing:
            extent, size = whole.along(direction), BARS[bars.size.value].name
            taken = [run.place for run in details.runs if (run.direction, run.extent) == (direction, extent)]
            for place in sorted(bar_places(whole.across(direction).size, inches(bars.spacing), cell_of(wall), taken)):
                for part in solid(holes, direction, place, extent):
                    yield Run("spaced", size, 1, direction, place, part)


def _section_bars(sheet: WallSheet) -> Iterator[tuple[Direction, float]]:
    steel, thickness = sheet.wall.steel, _step(sheet, "t_inf")
    for direction in DIRECTIONS:
        if (bars := steel.bars(direction)) and bars.spacing:
            inset = inches(steel.cover) + BARS[bars.size.value].diameter.to("in") / 2
            depths = (inset, thickness - inset) if steel.layered == direction else (thickness / 2,)
            yield from ((direction, depth) for depth in depths)


def _dowels(sheet: WallSheet, details: Details, bars: set[float]) -> list[float]:
    """At the foot of each bar, unless they have a spacing of their own."""
    if "dowels" not in sheet.shared:
        return []
    given = sheet.wall.connectors.dowels
    if not given or (bars and inches(given.spacing) == inches(sheet.wall.steel.spacing("vertical"))):
        return sorted(bars)
    return sorted(x for _, _, x, _ in connectors_along(sheet.wall, "base", inches(given.spacing), details.anchors))


def _connectors(sheet: WallSheet, span: Sequence[str], details: Details) -> Iterator[Fixing]:
    if (spacing := _step(sheet, "s_conn")) and not details.fixed_base:
        # A participating wall that arches neither way is held at every edge.
        for edge in (edge for way in DIRECTIONS if way in span or not span for edge in ENDS[way]):
            if sheet.wall.edges.top_held if edge == "top" else edge != "base" or "dowels" not in sheet.shared:
                yield from connectors_along(sheet.wall, edge, spacing, details.anchors)


def _dimensions(sheet: WallSheet, details: Details, soffit: float) -> Iterator[tuple[str, float, float, str]]:
    wall = sheet.wall
    face, holes = wall.face, wall.holes
    for string, direction in zip(("up", "along"), DIRECTIONS if holes else (), strict=False):
        ends = sorted({end for area in (face, *holes) for end in area.along(direction)})
        yield from ((string, low, high, "") for low, high in pairwise(ends))
    yield "length", 0, face.right, "l_inf"
    yield "height", 0, face.top, "h_inf"
    if details.parapet:
        yield "height", face.top, face.top + details.parapet, "h_par"
    elif wall.edges.partial and soffit:
        yield "height", face.top, soffit, ""
