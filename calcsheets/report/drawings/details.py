"""Typical details. Walls whose details would be drawn alike share one."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from calcsheets.core.construction import Member, Placed, Plate
from calcsheets.core.units import System
from calcsheets.report.drawings import shapes
from calcsheets.report.drawings.shapes import Bar, Drawing
from calcsheets.report.drawings.wall import Wall
from calcsheets.typeset.picture import Point

_SCALES = {"US": (8, 12, 16, 24, 48, 96), "SI": (10, 20, 50, 100)}
_LARGEST = 300  # points of masonry
_EDGES = {"top": ("top",), "side": ("left", "right"), "base": ("base",)}
# A place across the wall and away from its support, on the page.
_TURNS: dict[str, Callable[[float, float], Point]] = {
    "top": lambda across, away: (across, -away),
    "side": lambda across, away: (away, across),
    "base": lambda across, away: (across, away),
}


@dataclass
class Detail:
    """`users` are walls, each with the marks of its members that are built so."""

    title: str
    drawing: Drawing
    mark: str = ""
    users: dict[Wall, list[str]] = field(default_factory=dict)


def typical_details(walls: Sequence[Wall], system: System) -> list[Detail]:
    found: dict[object, Detail] = {}
    for kind in (_top, _side, _base, _jambs, _lintels):
        for wall in walls:
            for title, drawing, member in kind(wall, system):
                detail = found.setdefault((title, *drawing.shapes), Detail(title, drawing, f"D{len(found) + 1}"))
                detail.users.setdefault(wall, []).extend([member] if member else [])
    for detail in found.values():
        users = "; ".join(f"{wall.flagged_mark} {', '.join(marks)}".strip() for wall, marks in detail.users.items())
        failing = not all(wall.sheet.passed for wall in detail.users)
        if len(users) > 500:
            users = "those that name it in the schedules" + (", of which one or more FAILS" if failing else "")
        notes = [(shapes.ALERT if failing else shapes.NOTES, f"Walls: {users}")]
        detail.drawing.caption(f"{detail.mark}  {detail.title}", notes)
    return list(found.values())


Drawn = Iterator[tuple[str, Drawing, str]]


def _board(system: System, longest: float) -> Drawing:
    boards = [Drawing(system, scale) for scale in _SCALES[system]]
    return next((board for board in boards if longest / board.point <= _LARGEST), boards[-1])


def _top(wall: Wall, system: System) -> Drawn:
    """A wall that passes its beam, or stops short of it, has no typical top."""
    if wall.data["beam"] == "above" and not wall.data["frame_height"]:
        held = any(edge == "top" for _, edge, *_ in wall.data["connectors"])
        title = "Top clip" if held and "clip" in wall.figures else "Top joint"
        yield f"{title}: section", _joint(wall, system, "top", wall.size("g_top"), held), ""


def _side(wall: Wall, system: System) -> Drawn:
    held = any(edge in _EDGES["side"] and role != "seat" for role, edge, *_ in wall.data["connectors"])
    yield "Side joint: plan", _joint(wall, system, "side", wall.size("g_side"), held), ""


def _joint(wall: Wall, system: System, edge: str, gap: float, held: bool) -> Drawing:
    half, at, clipped = wall.size("t_inf") / 2, _TURNS[edge], held and "clip" in wall.figures
    leg, seat, thick, weld = (wall.size(name) if clipped else 0.0 for name in ("l_leg", "l_seat", "t_clip", "w_weld"))
    drawing = _board(system, 2 * (half + seat))
    point, upright = drawing.point, edge != "side"
    end, reach = max(gap, leg) + 5 * drawing.inch, half + seat + 1.5 * drawing.inch
    plates = [plate for plate in wall.fixings.plates if clipped and plate.edge in _EDGES[edge]]
    plate = min(plates, key=lambda one: one.member is None, default=None)
    notes = _support(drawing, edge, reach, plate)
    drawing.line(shapes.MASONRY, at(-half, end), at(-half, gap), at(half, gap), at(half, end), closed=True, filled=True)
    if held and _bears_on_grout(wall):
        core = half - _shell(wall)
        drawing.line(
            shapes.GROUT, at(-core, end), at(-core, gap), at(core, gap), at(core, end), closed=True, filled=True
        )
        notes.append((at(core / 2, end - drawing.inch), "Grout at each connector: see the elevation"))
    drawing.line(shapes.WALL, at(-half, end), at(-half, gap), at(half, gap), at(half, end))
    drawing.cut(at(-half, end), at(half, end))
    drawing.dimension(at(-half, end), at(half, end), at(0, end + 14 * point)[upright], not upright)
    if gap:
        # A participating wall's gap is one that it is allowed, and not one that it needs.
        words = "Gap, no wider than figured"
        if wall.fixings.filler:
            words = f"Keep clear of mortar. {wall.fixings.filler}"
            drawing.line(shapes.FILLER, *(at(half * (count / 8 - 1), gap * (count % 2)) for count in range(17)))
        drawing.dimension(at(-reach, 0), at(-half, gap), at(-reach - 8 * point, 0)[not upright], upright)
        notes.append((at(0.75 * half, gap / 2), words))
    elif edge != "base":
        notes.append((at(0.75 * half, 0), "Built tight"))
    if clipped:
        outline = (0, 0), (seat, 0), (seat, thick), (thick, thick), (thick, leg), (0, leg)
        welds = [((seat, 0), (seat + weld, 0), (seat, weld)), ((0, 0), (-weld, 0), (0, weld))]
        for side in (-1, 1):
            for corners in (outline, *welds):
                places = (at(side * (half + across), away) for across, away in corners)
                drawing.line(shapes.CONNECTORS, *places, closed=True, filled=True)
    if held:
        words = wall.fixings.connector
        more = ". Weld heel and toe. Positions: see the elevation" if clipped else ". Not drawn"
        notes.append((at(half + thick, 0.8 * leg if clipped else gap + drawing.inch), f"Connectors: {words}{more}"))
    _, _, right, top = drawing.bounds()
    if upright:
        drawing.callouts(right + 16 * point, top, notes)
    else:  # above the wall, clear of its dimension
        drawing.callouts(end + 8 * point, half + (150 if held else 60) * point, notes, 150, 96)
    return drawing


def _support(drawing: Drawing, edge: str, reach: float, plate: Plate | None) -> list[tuple[Point, str]]:
    """The member, and any plate that it needs for its clips. Gives their notes."""
    at, point, name = _TURNS[edge], drawing.point, {"top": "Beam", "side": "Column", "base": "Floor"}[edge]
    face, notes = 0.0, []
    if plate:
        face, half = -3 * point, plate.width / 2
        drawing.line(shapes.PLATE, at(-half, 0), at(-half, face), at(half, face), at(half, 0), closed=True, filled=True)
        notes.append((at(half, face / 2), plate.text))
        reach = plate.member / 2 if plate.member else 0.6 * half
    back = face - 9 * point
    drawing.line(shapes.FRAME, at(-reach, back), at(-reach, face), at(reach, face), at(reach, back))
    drawing.cut(at(-reach, back), at(reach, back))
    return [(at(reach, face - 4 * point), name), *notes]


def _bears_on_grout(wall: Wall) -> bool:
    return bool(wall.placed("grout")) and any(wall.placed(kind) for kind in ("clip", "anchor", "connector"))


def _shell(wall: Wall) -> float:
    """The face shell. It is only indicated, where the sheet has no need of its thickness."""
    return wall.size("t_fs") or wall.size("t_inf") / 6


def _depths(wall: Wall) -> list[float]:
    """Of the vertical bars, from one face."""
    return [depth for way, depth in wall.data["section_bars"] if way == "vertical"]


def _base(wall: Wall, system: System) -> Drawn:
    if not wall.data["dowels"]:
        if wall.is_held_at("base"):
            yield "Base connector: section", _joint(wall, system, "base", 0, True), ""
        return
    thickness, scheduled = wall.size("t_inf"), wall.fixings.dowel_lap
    lap = scheduled.length if scheduled else 0
    drawing = _board(system, 1.7 * max(lap, 2.5 * thickness))
    point, inch = drawing.point, drawing.inch
    rise, floor = lap or 16 * inch, -6 * inch
    end = rise + 5 * inch
    drawing.line(
        shapes.FRAME, (-5 * inch, floor), (-5 * inch, 0), (thickness + 5 * inch, 0), (thickness + 5 * inch, floor)
    )
    drawing.cut((-5 * inch, floor), (thickness + 5 * inch, floor))
    drawing.box(shapes.GROUT, _shell(wall), 0, thickness - _shell(wall), end, filled=True)
    drawing.line(shapes.WALL, (0, end), (0, 0), (thickness, 0), (thickness, end))
    drawing.cut((0, end), (thickness, end))
    for depth in _depths(wall):
        drawing.line(shapes.BARS, (depth, 0), (depth, end))
    for depth in sorted({depth for dowel in wall.placed("dowel") for depth in dowel.depths}):
        laps_a_bar = any(abs(depth - other) < 2 * point for other in _depths(wall))
        beside = depth + (2 if depth <= thickness / 2 + 1e-3 else -2) * point if laps_a_bar else depth
        drawing.line(shapes.DOWELS, (beside, rise), (beside, floor + inch))
    notes = [
        ((beside, rise / 2), f"Dowels, in grouted cells. {wall.fixings.dowels}"),
        ((beside, floor / 2), "Anchorage in the floor is not designed here"),
    ]
    if depths := _depths(wall):
        notes.append(((depths[-1], rise + 2 * inch), wall.built["Vertical bars"]))
    if scheduled:
        drawing.dimension((-5 * inch, 0), (0, lap), -5 * inch - 8 * point, True)
        notes.append(((beside, 0.85 * rise), f"Lap {scheduled.text}"))
    drawing.dimension((0, end), (thickness, end), end + 12 * point)
    drawing.callouts(thickness + 5 * inch + 14 * point, end, notes)
    yield "Base dowel: section", drawing, ""


def _bars_of(wall: Wall, *kinds: str) -> Iterator[tuple[Member, list[Placed]]]:
    for member in wall.sheet.members:
        if member.kind in kinds and (bars := wall.placed("bar", member.mark)):
            yield member, bars


def _jambs(wall: Wall, system: System) -> Drawn:
    """A jamb is drawn from its opening to a cell past its last bar, and a pier whole."""
    thickness, cell, shell = wall.size("t_inf"), wall.data["course"], _shell(wall)
    strips = {mark: area for mark, kind, area in wall.data["strips"] if kind == "vertical"}
    for member, placed in _bars_of(wall, "jamb", "pier"):
        if member.mark not in strips:
            continue
        left, _, right, _ = strips[member.mark]
        opens_left = any(abs(area[2] - left) < 1e-3 for _, area, *_ in wall.data["openings"])
        opens_right = any(abs(area[0] - right) < 1e-3 for _, area, *_ in wall.data["openings"])
        if not (opens_left or opens_right):
            continue
        middles = ((sum(bar.x) / 2, bar.depths) for bar in placed)
        bars = sorted({(round(x - left if opens_left else right - x, 2), depths) for x, depths in middles})
        whole = member.kind == "pier" or (opens_left and opens_right)
        end = round(right - left if whole else min(right - left, bars[-1][0] + 1.5 * cell), 3)
        drawing = _board(system, 1.4 * end)
        point, reach = drawing.point, cell / 2 - 0.9 * drawing.inch
        for x, depths in bars:
            drawing.box(shapes.GROUT, max(0, x - reach), shell, min(end, x + reach), thickness - shell, filled=True)
            drawing.shapes += [Bar((x, y), 1.8 * point) for y in depths]
        drawing.line(shapes.WALL, (end, 0), (0, 0), (0, thickness), (end, thickness), closed=opens_left and opens_right)
        if not (opens_left and opens_right):
            drawing.cut((end, 0), (end, thickness))
        stops = [0, *(x for x, _ in bars), *[end] * whole]
        for start, stop in pairwise(stops):
            if stop > start:
                drawing.dimension((start, 0), (stop, 0), -12 * point)
        drawing.dimension((0, 0), (0, thickness), -12 * point, True)
        drawing.shapes.append(shapes.Text((0, thickness + 8 * point), "Opening", 1))
        notes = [((bars[-1][0], bars[-1][1][-1]), f"{member.bars}, grouted. Spaced bars: see the elevation")]
        drawing.callouts(end + 20 * point, thickness + 14 * point, notes, 90)
        yield f"{member.kind.capitalize()}: plan", drawing, member.mark


def _lintels(wall: Wall, system: System) -> Drawn:
    thickness, shell = wall.size("t_inf"), _shell(wall)
    areas = {mark: area for mark, _, area in wall.data["lintels"]}
    for member, placed in _bars_of(wall, "lintel"):
        _, soffit, _, top = areas[member.mark]
        depth, across = round(top - soffit, 3), placed[0].depths
        level = round(sum(placed[0].y) / 2 - soffit, 2)
        drawing = _board(system, 1.6 * depth)
        point, end = drawing.point, depth + 3 * drawing.inch
        drawing.box(shapes.GROUT, shell, min(shell, level / 2), thickness - shell, depth, filled=True)
        drawing.box(shapes.LINTEL, 0, 0, thickness, depth)
        drawing.line(shapes.WALL, (0, end), (0, 0), (thickness, 0), (thickness, end))
        drawing.cut((0, end), (thickness, end))
        drawing.shapes += [Bar((x, level), 1.8 * point) for x in across]
        drawing.dimension((0, 0), (0, level), -10 * point, True)
        drawing.dimension((0, 0), (0, depth), -38 * point, True)
        drawing.dimension((0, 0), (thickness, 0), -12 * point)
        notes = [
            ((across[-1], level), member.bars),
            ((0.65 * thickness, 0.8 * depth), f"Grouted solid, {member.size}"),
        ]
        drawing.callouts(thickness + 20 * point, end, notes, 90)
        yield "Lintel: section", drawing, member.mark
