"""Everything that is drawn over a page: notes, signatures' appearances, form fields and pop-ups."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import pikepdf

from calcsheets.audit.findings import Findings
from calcsheets.audit.places import grown, place_of
from calcsheets.audit.resources import entries, feature, number, numbers_in, one_or_many, working_copy
from calcsheets.audit.stored import StoredPackage, StoredPage
from calcsheets.audit.structure import CAN_DIFFER, only_leads, rotation
from calcsheets.audit.viewer import Box, Viewer
from calcsheets.core.words import listed
from calcsheets.report.pdf.digests import as_text

_HIDDEN, _PRINTS, _NO_VIEW, _TOGGLES = 2, 4, 32, 256
_NO_ZOOM = 8  # an annotation with this flag outgrows its rectangle as the reader zooms out
_NO_ROTATE = 16  # and with this one, swings about its corner on a rotated page
_LARGEST_SEAL_BOX = 260  # points a side: the file itself says where its seal box is
# A viewer lists these as comments, and can hide them.
_COMMENTS = (
    *("Text", "FreeText", "Line", "Square", "Circle", "Polygon", "PolyLine", "Highlight", "Underline", "Squiggly"),
    *("StrikeOut", "Stamp", "Caret", "Ink", "Popup", "FileAttachment", "Sound", "Redact"),
)
_BESIDE = 6  # points: ink this near a number can be read as part of it
_LEADERS = ("/LL", "/LLE", "/LLO")  # a dimension line stands this far from its own ends
_POINT_LISTS = ("/QuadPoints", "/Vertices", "/L", "/CL")


@dataclass
class Overlay:
    page: int
    note: pikepdf.Object

    def field(self, key: str) -> Any:
        """A form field's entry, which its widget may inherit."""
        holder: Any = self.note
        for _ in range(32):
            if not isinstance(holder, pikepdf.Dictionary):
                break
            if key in holder:
                return holder[key]
            holder = holder.get("/Parent")
        return None

    @property
    def kind(self) -> str:
        return as_text(self.note.get("/Subtype", "/Unknown"))[1:41]

    @property
    def is_signature(self) -> bool:
        return self.kind == "Widget" and self.field("/FT") == "/Sig"

    @property
    def is_plain_link(self) -> bool:
        """As the package's own are: it draws nothing, and leads only to another page."""
        draws = any(key in self.note for key in ("/AP", "/BS", "/AA"))
        stays = only_leads(self.note.get("/A"), ("/GoTo",))
        return self.kind == "Link" and not draws and stays and numbers_in(self.note.get("/Border")) == [0, 0, 0]

    @property
    def flags(self) -> int:
        return int(number(self.note.get("/F")) or 0)

    @property
    def border(self) -> float:
        """The widest that any viewer takes it to be."""
        stated = [*numbers_in(self.note.get("/Border"))[2:3], number(entries(self.note.get("/BS")).get("/W"))]
        return max((abs(width) for width in stated if width is not None), default=1)

    @property
    def box(self) -> Box | None:
        """Around its rectangle and any points that it is drawn through, with a wide border and leader lines."""
        corners = numbers_in(self.note.get("/Rect"))
        if len(corners) != 4:
            return None
        for points in (*map(self.note.get, _POINT_LISTS), *one_or_many(self.note.get("/InkList"))):
            found = numbers_in(points)
            corners += found[: len(found) // 2 * 2]
        box = min(corners[::2]), min(corners[1::2]), max(corners[::2]), max(corners[1::2])
        leaders = sum(abs(number(self.note.get(key)) or 0) for key in _LEADERS)
        return grown(box, leaders + (self.border if self.border > 1 else 0))

    @property
    def words_drawn(self) -> str:
        """What it shows, which need not be what its description says."""
        normal = entries(self.note.get("/AP")).get("/N")
        looks = [normal] if isinstance(normal, pikepdf.Stream) else entries(normal).values()
        drawn = [_words_in(look) for look in looks if isinstance(look, pikepdf.Stream)]
        return " ".join(dict.fromkeys(filter(None, [*drawn, _words(self.field("/V"))])))

    def stays_in_box(self, stored: StoredPackage) -> bool:
        is_turned = rotation(stored.pdf.pages[self.page].obj) != 0
        return self.box is not None and not self.flags & _NO_ZOOM and not (is_turned and self.flags & _NO_ROTATE)

    @property
    def tricks(self) -> list[str]:
        """Whatever makes it more than a mark that the reviewer can see."""
        found = []
        if self.kind not in (*_COMMENTS, "Link", "Widget"):
            found.append("a kind that is no reviewer's comment")
        if self.flags & _TOGGLES or (self.flags & _NO_VIEW and self.flags & _PRINTS and self.kind != "Popup"):
            found.append("a setting to print or appear without being shown")
        if "/R" in entries(self.note.get("/AP")):
            found.append("another look under the pointer")
        if "/OC" in self.note:
            found.append(feature("/OC"))
        if self.field("/AA") is not None or not only_leads(self.note.get("/A")):
            found.append(feature("/AA"))
        return found

    @property
    def passes_for_print(self) -> bool:
        """Hiding the comments does not hide it. A signature is judged by who made it."""
        if self.kind == "Link":
            return "/AP" in self.note or self.border > 0
        return self.kind == "Widget" and not self.is_signature

    @property
    def is_drawn(self) -> bool:
        if self.is_signature:
            corners = numbers_in(self.note.get("/Rect"))
            return not (len(corners) == 4 and corners[:2] == corners[2:])
        return not self.is_plain_link

    def __str__(self) -> str:
        where = f"Page {self.page + 1}"
        if self.is_signature:
            size = f", {box[2] - box[0]:.0f} by {box[3] - box[1]:.0f} points" if (box := self.box) else ""
            return f"{where}: A signature's appearance{size}"
        if self.kind == "Widget":
            return f"{where}: Widget, the form field {_words(self.field('/T')) or 'with no name'}"
        author, words = _words(self.note.get("/T")), _words(self.note.get("/Contents"))
        return f"{where}: {self.kind}{author and ' by ' + author}{words and ': ' + words}"


def _words(item: Any) -> str:
    return str(item) if isinstance(item, pikepdf.String) else ""


def _words_in(appearance: pikepdf.Object) -> str:
    pdf = pikepdf.new()
    form = pdf.copy_foreign(appearance)
    form.Subtype = pikepdf.Name.Form
    page = pdf.add_blank_page()
    page.obj.Resources, page.obj.Contents = pikepdf.Dictionary(XObject={"/N": form}), pdf.make_stream(b"/N Do")
    return Viewer(working_copy(pdf)).words(0)


def annotations(pdf: pikepdf.Pdf) -> Iterator[Overlay]:
    for index, page in enumerate(pdf.pages):
        notes = page.obj.get("/Annots")
        for note in notes if isinstance(notes, pikepdf.Array) else ():
            if isinstance(note, (pikepdf.Dictionary, pikepdf.Stream)):
                yield Overlay(index, note)


def list_overlays(stored: StoredPackage, findings: Findings, layouts: Mapping[int, StoredPage] | None = None) -> None:
    """`layouts` has the lines of each of the package's own pages, by its index in the file."""
    overlays = [overlay for overlay in annotations(stored.pdf) if not overlay.is_plain_link]
    if not overlays:
        return
    viewer = Viewer(stored.content)
    for overlay in overlays:
        if overlay.tricks:
            findings.faults.append(f"{overlay}. It has {listed(overlay.tricks)}, {CAN_DIFFER}.")
        if not overlay.is_drawn:
            continue
        described = _described(overlay, stored, viewer, (layouts or {}).get(overlay.page))
        findings.mark_up.append(described)
        if not overlay.passes_for_print or (layouts is not None and overlay.page not in layouts):
            continue
        box = overlay.box if overlay.stays_in_box(stored) and overlay.page < len(viewer) else None
        if box is None or viewer.has_print(overlay.page, grown(box, _BESIDE)):
            findings.faults.append(f"{described}. It may cover or add to print, and stays when comments are hidden.")
        else:
            findings.add_addition(f"{described}. It stays when comments are hidden.")


def _described(overlay: Overlay, stored: StoredPackage, viewer: Viewer, layout: StoredPage | None) -> str:
    remarks = []
    if (box := overlay.box) and overlay.page < len(viewer):
        place = place_of([box], viewer, overlay.page, layout)
        remarks.append(place.position)
        if not overlay.is_signature:
            is_known = place.covers or overlay.stays_in_box(stored)
            remarks.append(place.effect if is_known else "not fixed in size or place")
    if not overlay.is_signature and (words := overlay.words_drawn) and words not in str(overlay):
        remarks.append(f'reads "{words}"')
    if overlay.flags & _HIDDEN or (overlay.flags & _NO_VIEW and not overlay.flags & _PRINTS):
        remarks.append("hidden")
    elif not overlay.flags & _PRINTS and overlay.kind not in ("Popup", "Link"):
        remarks.append("shown but not printed")
    return f"{overlay} ({'; '.join(remarks)})" if remarks else str(overlay)


def covers_print(stored: StoredPackage, overlay: Overlay) -> bool:
    """Whether it lies over anything printed, other than the seal."""
    if not overlay.is_drawn:
        return False
    if (box := overlay.box) is None or not overlay.stays_in_box(stored):
        return True
    viewer = Viewer(stored.content)
    if overlay.page == 0 and _in_seal_box(stored, box, viewer.paper(overlay.page)[3]):
        beneath = viewer.text(overlay.page, box)
        return "PASS" in beneath or "FAIL" in beneath
    return viewer.has_print(overlay.page, box)


def _in_seal_box(stored: StoredPackage, box: Box, height: float) -> bool:
    if len(stored.manifest.seal) != 4:
        return False
    left, top, right, bottom = stored.manifest.seal
    inside = left <= box[0] and box[2] <= right and height - bottom <= box[1] and box[3] <= height - top
    return inside and max(box[2] - box[0], box[3] - box[1]) <= _LARGEST_SEAL_BOX
