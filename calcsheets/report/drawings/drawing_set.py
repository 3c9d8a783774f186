"""What every kind of file holds."""

from functools import cached_property

from calcsheets.core.record import verbatim
from calcsheets.core.version import VERSION
from calcsheets.report.drawings import schedules
from calcsheets.report.drawings.details import Detail, typical_details
from calcsheets.report.drawings.schedules import Row, Schedule
from calcsheets.report.drawings.wall import Wall
from calcsheets.report.package import Package

_NOTES = (
    "These are aids to drafting, from the calculation package that has the same fingerprint. They are not sealed.",
    "Elevations: a solid line is a scheduled bar, a dashed line a spaced bar, and a short line at the base a dowel. "
    "Bars one behind another show as one. Joint wire is not drawn. Grout is shaded, unless the wall is fully grouted.",
    "Elevations: a square is a connector, and a solid bar a clip at its length; a solid diamond is a connection "
    "beside an opening at the wall's edge; an open diamond is a lintel's seat, which is not checked.",
    "The frame, the courses and the symbols for connectors are indicative. Work to figured dimensions.",
    "Bars, dowels and connectors stand at the positions scheduled. If one is moved, its grout moves with it.",
    "A wall that passes its beam, or stops short of it, has no typical detail at its top.",
    "Connectors and bars are spaced at no more than is scheduled. Scheduled laps are rounded up.",
)


class DrawingSet:
    def __init__(self, package: Package) -> None:
        self.record, self.fingerprint = package.record, package.fingerprint
        self.job, self.system = self.record.project, self.record.project.units
        own = self.record.numbered[: len(self.record.sheets)]
        self.walls = [Wall(number, sheet, self.system) for number, sheet in own if sheet.method == "tms-402"]

    @cached_property
    def details(self) -> list[Detail]:
        return typical_details(self.walls, self.system)

    @cached_property
    def schedules(self) -> list[Schedule]:
        """The schedule of walls is first."""
        notes = [*_NOTES, "Dimensions are in millimetres."] if self.system == "SI" else _NOTES
        return [
            schedules.wall_schedule(self.walls, self.details),
            schedules.warning_schedule(self.record),
            schedules.material_schedule(self.walls),
            schedules.member_schedule(self.walls, self.details),
            schedules.position_schedule(self.walls),
            schedules.reaction_schedule(self.walls),
            schedules.requirement_schedule(self.walls),
            schedules.unchecked_schedule(self.walls),
            Schedule("Notes", "Notes", ("No.", "Note"), [Row((str(n), note)) for n, note in enumerate(notes, 1)]),
        ]

    @property
    def notices(self) -> list[str]:
        """What nobody may miss."""
        count = sum(not wall.sheet.passed for wall in self.walls)
        failing = f"{count} WALL{'S FAIL' if count > 1 else ' FAILS'}" if count else "A CHECK FAILS"
        shown = {"PRELIMINARY": self.job.status == "preliminary", failing: not self.record.passed}
        notices = [notice for notice, applies in shown.items() if applies]
        return [*notices, "NOT FOR CONSTRUCTION"] if notices else []

    @property
    def title_block(self) -> dict[str, str]:
        job, record = self.job, self.record
        fields = {
            "Project": job.name,
            "Firm": record.engineer.firm,
            "Job no.": job.number,
            "By": job.by,
            "Checked": job.checked,
            "Date": job.date,
            "Revision": record.revisions[-1].id if record.revisions else "",
            "Code": job.code,
            "Program": f"calcsheets {VERSION}",
            "Fingerprint": self.fingerprint,
        }
        return {name: verbatim(text) for name, text in fields.items() if text}
