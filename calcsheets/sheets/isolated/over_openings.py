"""The lintels of a wall: which it needs, and what each carries."""

from collections.abc import Mapping
from typing import NamedTuple

from calcsheets.core.numbers import at_most
from calcsheets.core.units import Measure
from calcsheets.methods.bars import BARS
from calcsheets.methods.statics import GEOMETRY
from calcsheets.methods.tms402 import lintels as beam
from calcsheets.methods.tms402 import non_participating as n
from calcsheets.methods.tms402.provisions import LINTEL
from calcsheets.model.geometry import Range, Rect
from calcsheets.model.given import Amount, Word, assumed, inches
from calcsheets.model.lintels import LintelPlace, lintel_places
from calcsheets.model.openings import Lintel
from calcsheets.sheets.conclusion import listed
from calcsheets.sheets.isolated.governing import Checks, Outcome, Part, severity, work_governing
from calcsheets.sheets.isolated.layout import OPENINGS, Layout
from calcsheets.sheets.isolated.lintel import LintelBeam, check_lintel, section
from calcsheets.sheets.wall.bars import bar_names
from calcsheets.sheets.wall.sheet import STEEL, WallSheet
from calcsheets.sheets.wall.weight import whole_weight


class Placed(NamedTuple):
    """`top` is that of the wall, with any parapet."""

    mark: str
    place: LintelPlace
    lintel: Lintel | Word | None
    top: float

    @property
    def room(self) -> float:
        """The longest bearing that the masonry at both ends allows. A column is no limit, since it needs a seat."""
        ends = zip(self.place.beside, self.place.shared, strict=True)
        return min((size / (1 + shared) for size, shared in ends if size or shared), default=float("inf"))

    @property
    def at_a_column(self) -> bool:
        return any(not (size or shared) for size, shared in zip(self.place.beside, self.place.shared, strict=True))

    def bearing(self, lintel: Lintel) -> Amount:
        usual = min(beam.USUAL_BEARING.value, max(self.room, beam.LEAST_BEARING.value))
        return lintel.bearing or assumed(Measure(usual, "in"), "A cell, or what there is")

    def area(self, lintel: Lintel) -> Rect:
        clear, bearing = self.place.clear, inches(self.bearing(lintel))
        left, right = (bearing * bool(size) for size in self.place.beside)
        return Rect(clear.left - left, clear.top, clear.right + right, clear.top + inches(lintel.depth))


def lintels_of(layout: Layout) -> list[Placed]:
    wall = layout.wall
    top = wall.face.top + inches(wall.parapet)
    places = [p for p in lintel_places(wall.face._replace(top=top), layout.holes) if p.clear.top < top or p.stepped]
    return [Placed(f"L{n}", place, wall.openings[place.openings[0]].lintel, top) for n, place in enumerate(places, 1)]


def strips_in(layout: Layout, placed: Placed) -> list[str]:
    """The marks of the horizontal strips that bend the same bars out of the wall's plane."""
    if not isinstance(placed.lintel, Lintel):
        return []
    clear = placed.place.clear
    area = clear._replace(bottom=clear.top, top=clear.top + inches(placed.lintel.depth))
    pieces = layout.pieces.items()
    return [m for m, p in pieces if p.panel.direction == "horizontal" and p.bands and p.area.overlaps(area)]


def over_openings(sheet: WallSheet, layout: Layout, lintels: list[Placed], strips: Mapping[str, Outcome]) -> None:
    _not_designed(sheet, layout, lintels)
    designed = [(p, p.lintel) for p in lintels if isinstance(p.lintel, Lintel) and p.place.clear.top < p.top]
    if not designed:
        return
    sheet.assume("A lintel carries only the wall above it, is grouted solid, and has no control joint at its ends.")
    sheet.leave_out("The weight of the lintels on the piers below their bearings.")
    sheet.heading("Lintels")
    sheet.look_up(beam.gamma_D, Measure(1.4), "Dead load alone")
    table = sheet.mark()
    parts = [_part(layout, placed, lintel, strips) for placed, lintel in designed]
    outcomes = work_governing(sheet, parts, "lintel")
    rows = []
    for placed, lintel in designed:
        outcome = outcomes[placed.mark]
        sizes = (sheet.length(given.value) for given in (lintel.depth, placed.bearing(lintel)))
        worked = "below" if outcome.worked_as == placed.mark else outcome.worked_as and f"as {outcome.worked_as}"
        ratios = map(outcome.ratio, ("flexure", "combined", "shear", "deflection"))
        clear = layout.length(placed.place.clear.along("horizontal").size)
        rows.append((placed.mark, clear, *sizes, bars_of(lintel), *ratios, outcome.verdict, worked))
    with sheet.at(table):
        titles = ("Lintel", "Clear span", "Depth", "Bearing", "Bars", "Flexure", "Both planes", "Shear", "Deflection")
        sheet.table("Every lintel, with its ratios", (*titles, "Verdict", "Worked"), rows)


def bars_of(lintel: Lintel) -> str:
    return f"({lintel.bars.value.value:.0f}) {BARS[lintel.bar.value].name}"


def _not_designed(sheet: WallSheet, layout: Layout, lintels: list[Placed]) -> None:
    def openings(chosen: list[Placed]) -> str:
        numbers = sorted(index + 1 for placed in chosen for index in placed.place.openings)
        return (
            "the opening"
            if len(layout.holes) == 1
            else f"opening{'s' * (len(numbers) > 1)} {listed(map(str, numbers))}"
        )

    if missing := [placed for placed in lintels if placed.lintel is None]:
        sheet.warn(
            f"The lintel over {openings(missing)} is not checked. "
            'Give lintel_depth, lintel_bar and lintel_bars, or lintel = "by others".'
        )
    if others := [placed for placed in lintels if placed.lintel and not isinstance(placed.lintel, Lintel)]:
        sheet.use(*(placed.lintel for placed in others if not isinstance(placed.lintel, Lintel)))
        sheet.require_of_drawings(f"The lintel over {openings(others)} is by others, and is not checked here.")
        sheet.leave_out("Lintels by others.")
    if stepped := [placed for placed in lintels if placed.place.stepped]:
        sheet.warn(f"Masonry hangs over the lower head of {openings(stepped)}. What holds it up is not checked.")


def _arches(layout: Layout, placed: Placed, lintel: Lintel) -> bool:
    place = placed.place
    half = (place.clear.along("horizontal").size + inches(placed.bearing(lintel))) / 2
    above = place.ceiling - place.clear.top - inches(lintel.depth)
    abutted = at_most(half, min(place.beside)) and not place.bearing_on_it
    return not layout.wall.section.stack_bond and at_most(half + 8, above) and abutted and place.ceiling == placed.top


def _part(layout: Layout, placed: Placed, lintel: Lintel, strips: Mapping[str, Outcome]) -> Part:
    place, bearing, arches = placed.place, placed.bearing(lintel), _arches(layout, placed, lintel)
    bent = max(
        (strips[m].checks for m in strips_in(layout, placed)), key=lambda c: severity(c, "flexure"), default=None
    )
    faults = _misfits(layout, placed, lintel)
    sizes = [place.clear.along("horizontal").size, place.clear.top, inches(lintel.depth), inches(bearing)]
    sizes += sorted(size for other in place.bearing_on_it for size in (other.right - other.left, other.top))
    likeness = (*(round(size, 4) for size in sizes), bars_of(lintel), arches, faults)

    def work(sheet: WallSheet, tag: str, words: str) -> Checks:
        member = LintelBeam(sheet, layout.wall, "horizontal", tag, words, w_wall=whole_weight(sheet).name)
        member.role, member.mark, member.place = "lintel", placed.mark, place.clear
        sheet.heading(words[:1].upper() + words[1:])
        if faults:
            member.require("fit", "Room for the lintel", False, LINTEL, faults)
        member.derive(beam.l_clear, layout.formula("horizontal", place.clear.along("horizontal")), GEOMETRY)
        for variable, given, table in (
            (beam.l_b, bearing, OPENINGS),
            (beam.h_nom, lintel.depth, OPENINGS),
            (n.n_bars, lintel.bars, STEEL),
        ):
            sheet.take(member.own(variable), given, table)
        member.names |= bar_names(sheet, lintel.bar)
        section(member, lintel.depth.value)
        if member["d_s"].value <= 0:
            return (
                member.checks if faults else {"fit": member.require("fit", "Depth", False, LINTEL, "It has no depth.")}
            )
        _loads(member, layout, placed, arches)
        check_lintel(member)
        if bent:
            _both_planes(member, bent)
        if placed.at_a_column:
            sheet.warn(
                f"Lintel {placed.mark} ends at a column. Its seat is not checked: it must carry {member['R_u'].text} "
                "factored, and slide as the frame drifts."
            )
        return member.checks

    return Part(
        placed.mark,
        "lintel",
        (likeness, bent and severity(bent, "flexure"), placed.at_a_column and placed.mark),
        work,
    )


def _misfits(layout: Layout, placed: Placed, lintel: Lintel) -> str:
    bearing, above = inches(placed.bearing(lintel)), placed.place.ceiling - placed.place.clear.top
    faults = {
        f"It is deeper than the {layout.length(above)} of masonry above the opening.": inches(lintel.depth)
        > above + 0.4,
        f"It needs a bearing of at least {layout.length(4)}.": not at_most(beam.LEAST_BEARING.value, bearing + 0.07),
        "The masonry beside the opening is too narrow for its bearing.": bearing > placed.room + 0.4,
    }
    return " ".join(words for words, found in faults.items() if found)


def _loads(member: LintelBeam, layout: Layout, placed: Placed, arches: bool) -> None:
    wall, sheet = layout.wall, member.sheet

    def above(level: float) -> str:
        below_the_top = layout.formula("vertical", Range(level, wall.face.top)) if level < wall.face.top else ""
        return " + ".join(filter(None, (below_the_top, "h_par" * bool(wall.parapet))))

    if arches:
        sheet.say(
            "The wall above arches, and leaves a triangle of load: it is in running bond, with half of the span plus "
            "a course of solid wall above the lintel, and half of the span beside each end to take the thrust."
        )
        member.work(beam.lintel_alone, beam.triangle)
        return
    sheet.say("The conditions for the wall above to arch are not all met, so the lintel carries the whole of it.")
    member.derive(beam.h_above, above(placed.place.clear.top), GEOMETRY)
    member.work(beam.wall_and_lintel)
    ends = [
        f"({layout.formula('horizontal', o.along('horizontal'))}) / 2 * ({above(o.top)})"
        for o in placed.place.bearing_on_it
    ]
    if ends:
        member.derive(beam.P_D, f"w_wall * ({' + '.join(ends)})")


def _both_planes(member: LintelBeam, strip: Checks) -> None:
    bending = strip["flexure"]
    if bending.demand and bending.capacity and bending.ratio is not None and member["phi_M_n"].value > 0:
        member.names |= {"demand": bending.demand, "capacity": bending.capacity}
        member.work(beam.combined)
        member.check("combined", "Flexure in both planes", "U", beam.whole.name, beam.combined.cite)
