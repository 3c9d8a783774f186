"""Checking the pages of a package: their number, their order and what they draw.

A page passes if it makes the same marks as the one that was printed. Looking the same is not enough.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace
from functools import cached_property

import pikepdf

from calcsheets.audit.findings import Findings
from calcsheets.audit.marks import Drawing, Drawings
from calcsheets.audit.originals import Originals
from calcsheets.audit.places import lines_at, patches, place_of
from calcsheets.audit.resources import numbers_in, one_or_many
from calcsheets.audit.shown import check_shown
from calcsheets.audit.stored import THEMED, StoredPackage, StoredPage
from calcsheets.audit.structure import CAN_DIFFER, foreign_in_page, rotation, same_box
from calcsheets.audit.turned import with_plain_rotations
from calcsheets.audit.viewer import Viewer
from calcsheets.audit.vocabulary import FAR_REACHING, THEME_FEATURES
from calcsheets.audit.wording import pages_in_words, ranges
from calcsheets.core.words import listed
from calcsheets.report.pdf.digests import PageDigests

_MOST_LINES_NAMED = 8
_TURNS = {90: "90° clockwise", 180: "180°", 270: "90° counterclockwise"}


def page_digests(pdf: pikepdf.Pdf) -> list[str]:
    digests = PageDigests()
    return [digests.of(page) for page in pdf.pages]


@dataclass
class _Change:
    """What was done to one page. `added` has a phrase for each patch of ink that was put on it."""

    edited: bool = False
    lines: list[str] = field(default_factory=list)
    added: list[str] = field(default_factory=list)
    covers: bool = False
    foreign: set[str] = field(default_factory=set)


class PageCheck:
    """With a `rebuilt` package, pages are held to that; otherwise to the manifest.

    An `index` counts the file's pages, and a `sheet` the package's own.
    """

    def __init__(self, stored: StoredPackage, rebuilt: StoredPackage | None, findings: Findings) -> None:
        self.stored, self.restated = with_plain_rotations(stored)
        self.rebuilt, self.findings = rebuilt, findings
        self.expected = (rebuilt or stored).manifest.pages
        self.is_the_rebuilt_file = rebuilt is not None and rebuilt.content == self.stored.content
        self.is_themed = stored.manifest.printer == THEMED
        self.drawings, self.rebuilt_drawings, self.original_drawings = Drawings(), Drawings(), Drawings()
        self.rewritten: list[int] = []  # their digests say nothing, since another program spelled them anew
        self.only_look_alike: list[int] = []  # printed by other libraries, and so not the rebuilt ones mark for mark
        self.covered = False

    @cached_property
    def viewer(self) -> Viewer:
        return Viewer(self.stored.content)

    @cached_property
    def reference_viewer(self) -> Viewer:
        return Viewer(self.rebuilt.content) if self.rebuilt else self.bare_viewer

    @cached_property
    def bare_viewer(self) -> Viewer:
        return Viewer(self.originals.bare(list(range(len(self.stored.pdf.pages)))))

    @cached_property
    def originals(self) -> Originals:
        return Originals(self.stored.content, {page.digest for page in (*self.expected, *self.stored.manifest.pages)})

    @cached_property
    def sheets(self) -> list[int | None]:
        """Which sheet of the original each page is: by its digest, its place, or else its printed number."""
        if self.is_the_rebuilt_file:
            return list(range(len(self.expected)))
        by_digest = {page.digest: number for number, page in enumerate(self.expected)}
        sheets = [by_digest.get(original.digest) if original else None for original in self.originals.found]
        free = set(range(len(self.expected))) - set(sheets)
        for index in [index for index, sheet in enumerate(sheets) if sheet is None]:
            claims = re.findall(rf"(?=(\d{{1,5}})of{len(self.expected)})", self.viewer.text(index))
            options = [index] * (len(sheets) == len(self.expected)) + [int(claim) - 1 for claim in claims]
            sheets[index] = next((option for option in options if option in free), None)
            free.discard(sheets[index])
        return sheets

    @cached_property
    def own(self) -> dict[int, int]:
        """The index of each sheet, in the file's order. A second copy is not the package's own."""
        found: dict[int, int] = {}
        for index, sheet in enumerate(self.sheets):
            if sheet is not None:
                found.setdefault(sheet, index)
        return found

    def layouts(self) -> dict[int, StoredPage]:
        """By index. A page whose drawing was turned has its lines elsewhere."""
        found = {index: self.expected[sheet] for sheet, index in self.own.items()}
        return found | {index: StoredPage(digest="", lines={}) for index in self.restated & found.keys()}

    def run(self) -> None:
        if self.is_the_rebuilt_file:
            return
        if len(self.viewer) != len(self.stored.pdf.pages):
            self.findings.faults.append("Viewers do not agree on how many pages the file has.")
            return
        self._order()
        changes = {index: self._change(index, sheet) for sheet, index in self.own.items()}
        self._report(changes)
        self._rotations()
        if self.rewritten:
            self.findings.not_compared.append(
                f"The attached digests of {len(self.rewritten)} pages, which another program has written out again. "
                "Ink added clear of the text, or a redrawn font, would not be found on them: ask for the original file."
            )
        if self.only_look_alike:
            self.findings.not_compared.append(
                f"The exact marks of {pages_in_words(self.only_look_alike)}: the package was printed with other "
                "libraries, so only the text and the look were compared with those rebuilt."
            )
        # A page with the rebuilt one's marks has nothing more to show. Pages out of place have failed already.
        is_exact = self.rebuilt and not self.only_look_alike and not any(c.edited for c in changes.values())
        if not is_exact and list(self.own) == list(range(len(self.expected))):
            self._check_shown()

    def whereabouts(self) -> str:
        count, places = len(self.own), [index + 1 for index in self.own.values()]
        moved = f", at pages {ranges(places)} of this file" if len(self.sheets) != count else ""
        return f"the package's {count} pages are intact{moved}"

    def _order(self) -> None:
        faults, total = self.findings.faults, len(self.expected)
        if missing := [sheet + 1 for sheet in range(total) if sheet not in self.own]:
            faults.append(f"{pages_in_words(missing).capitalize()} of {total} {_is(missing)} missing.")
        own = set(self.own.values())
        if added := [index + 1 for index in range(len(self.sheets)) if index not in own]:
            copies = [number for number in added if self.sheets[number - 1] is not None]
            if others := sorted(set(added) - set(copies)):
                where = "in front of" if own and others[-1] <= min(own) else "to"
                self.findings.add_addition(f"{_have(others)} been added {where} the package.")
            for number in copies:
                self.findings.add_addition(f"Page {number} has been added: it is a second copy of a page.")
        for due, (sheet, index) in zip(sorted(self.own), self.own.items(), strict=True):
            if sheet != due:
                faults.append(f"Page {index + 1} is out of order: it is page {sheet + 1} of {total}.")

    def _rotations(self) -> None:
        turned = defaultdict(list)
        for index in self.own.values():
            turned[rotation(self.stored.pdf.pages[index].obj)].append(index + 1)
        self.findings.harmless += [
            f"{_have(turned[angle])} been rotated {words}." for angle, words in _TURNS.items() if angle in turned
        ]

    def _change(self, index: int, sheet: int) -> _Change:
        page = self.stored.pdf.pages[index].obj
        if self.rebuilt is None:
            change = self._since_printing(index, sheet)
        else:
            change = self._from_rebuilt(index, sheet, self.rebuilt.pdf.pages[sheet].obj)
            if change.edited and self._may_be_other_libraries(index, sheet):
                self.only_look_alike.append(index + 1)
                change = self._since_printing(index, sheet)
        change.foreign |= foreign_in_page(page, has_bleed=self.is_themed)
        return change

    def _from_rebuilt(self, index: int, sheet: int, reference: pikepdf.Object) -> _Change:
        page, layout, viewer = self.stored.pdf.pages[index].obj, self.expected[sheet], self.reference_viewer
        if not _same_paper(page, reference):
            return _Change(edited=True)
        change = _Change()
        if self.drawings.spelling(page) != self.rebuilt_drawings.spelling(reference):
            before = self.rebuilt_drawings.of(reference)
            change = self._compare(index, before, viewer, sheet, layout)
            change.foreign -= before.foreign
        if change == _Change() and not foreign_in_page(page, self.is_themed):
            # PDFium finds the file's objects for itself, and may find others.
            change.edited = not self.viewer.is_identical(index, viewer, sheet) and bool(
                self.viewer.differences(index, viewer, sheet)
            )
        if change.edited:
            change.lines = lines_at(((y, y) for y in self.viewer.differences(index, viewer, sheet)), layout)
        return change

    def _may_be_other_libraries(self, index: int, sheet: int) -> bool:
        """A theme's package does not name its libraries."""
        if self.rebuilt and self.rebuilt.manifest.printer == self.stored.manifest.printer and not self.is_themed:
            return False
        own, rebuilt = self.bare_viewer, self.reference_viewer
        return sorted(own.text(index)) == sorted(rebuilt.text(sheet)) and not own.differences(index, rebuilt, sheet)

    def _since_printing(self, index: int, sheet: int) -> _Change:
        """A forger can make a digest good, so the page must also draw only with what calcsheets does."""
        page, original = self.stored.pdf.pages[index], self.originals.found[index]
        if original and not _same_paper(page.obj, original.page):
            return _Change(edited=True)
        if original and not original.is_whole_page:
            before = self.original_drawings.of(original.page)
            change = self._compare(index, before, self.bare_viewer, index, self.expected[sheet])
            change.foreign |= before.foreign
        else:
            change = _Change(foreign=self.drawings.of(page.obj).foreign)
        if original is None:
            is_rewritten = self._all_rewritten and self.originals.is_respelled(index)
            change.edited = not (is_rewritten or self._may_have_decoded_jpeg(page))
            self.rewritten += [] if change.edited else [index + 1]
        change.foreign -= THEME_FEATURES if self.is_themed else set()
        return change

    @cached_property
    def _all_rewritten(self) -> bool:
        return 2 * sum(self.originals.found[index] is not None for index in self.own.values()) < len(self.own)

    def _may_have_decoded_jpeg(self, page: pikepdf.Page) -> bool:
        """A JPEG is digested as it is compressed, which cannot be done again."""
        has_jpeg = any(content.startswith((b"\xff\xd8", b"%PDF")) for content in self.stored.inputs.values())
        return has_jpeg and any(
            "/DecodeParms" not in image and "/DCTDecode" not in one_or_many(image.get("/Filter"))
            for image in page.get_images().values()
        )

    def _compare(self, index: int, before: Drawing, viewer: Viewer, place: int, layout: StoredPage) -> _Change:
        """`viewer` shows `before` as its page `place`."""
        now = self.drawings.of(self.stored.pdf.pages[index].obj)
        if not now.holds(before):
            return _Change(edited=True, foreign=now.foreign)
        if len(now.marks) == len(before.marks):
            return _Change(foreign=now.foreign)
        inks = list(self.viewer.inks(index) - viewer.inks(place))
        if not inks:
            return _Change(edited=True, foreign=now.foreign)
        change = _Change(foreign=now.foreign & FAR_REACHING)
        for patch in patches(inks):
            where = place_of([ink.box for ink in patch], viewer, place, layout)
            words = " ".join(ink.words for ink in patch if ink.words)
            reads = f' It reads "{words}".' if words else ""
            change.added.append(f"{where.position}.{reads} It {where.effect}.")
            change.covers |= where.covers
        return change

    def _report(self, changes: dict[int, _Change]) -> None:
        """Pages that were changed alike share a sentence."""
        added, foreign, edited = defaultdict(list), defaultdict(list), defaultdict(list)
        for index, change in changes.items():
            self.covered |= change.covers
            if change.edited:
                more = " and more" * (len(change.lines) > _MOST_LINES_NAMED)
                lines = f", at line {', '.join(change.lines[:_MOST_LINES_NAMED])}{more}" if change.lines else ""
                edited[lines].append(index + 1)
            for phrase in dict.fromkeys(change.added):
                added[phrase].append(index + 1)
            if change.foreign:
                foreign[listed(sorted(change.foreign))].append(index + 1)
        self.findings.faults += [f"{_have(pages)} been edited or replaced{at}." for at, pages in edited.items()]
        for phrase, pages in added.items():
            self.findings.add_addition(f"{_have(pages)} been edited by adding ink: {phrase}")
        self.findings.faults += [f"{_have(pages)} {what}, {CAN_DIFFER}." for what, pages in foreign.items()]

    def _check_shown(self) -> None:
        stored, indices = self.stored, list(self.own.values())
        is_as_printed = len(indices) == len(self.sheets) and all(
            (original is None or original.is_whole_page) and not rotation(page.obj)
            for original, page in zip(self.originals.found, stored.pdf.pages, strict=True)
        )
        if not is_as_printed:
            stored = replace(stored, content=self.originals.bare(indices))
        found = Findings()
        check_shown(stored, self.expected, found)
        shifted = "" if indices == list(self.own) else "By the printed page numbers: "
        self.findings.faults += [shifted + fault for fault in found.faults]
        self.findings.not_compared += [shifted + sentence for sentence in found.not_compared]


def _same_paper(first: pikepdf.Object, second: pikepdf.Object) -> bool:
    return same_box(numbers_in(first.get("/MediaBox")), numbers_in(second.get("/MediaBox")))


def _have(pages: list[int]) -> str:
    return f"{pages_in_words(pages).capitalize()} {'has' if len(pages) == 1 else 'have'}"


def _is(pages: list[int]) -> str:
    return "is" if len(pages) == 1 else "are"
