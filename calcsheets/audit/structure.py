"""What a file holds besides its drawings. Only what is named here is harmless; anything else is a fault."""

import io
import re
from collections.abc import Iterator
from typing import Any

import pikepdf

from calcsheets.audit.resources import (
    decoded,
    entries,
    feature,
    harmless_keys,
    number,
    numbers_in,
    one_or_many,
    reachable,
)
from calcsheets.audit.stored import StoredPackage
from calcsheets.audit.vocabulary import is_plain_group
from calcsheets.core.words import listed
from calcsheets.report.pdf.digests import as_text
from calcsheets.typeset.fonts import package_file

CAN_DIFFER = "which can make a viewer or printer show something else"

_CATALOG = harmless_keys(
    "Type Pages Version Extensions PageMode PageLayout PageLabels Lang Outlines Dests AF DSS Perms MarkInfo "
    "StructTreeRoot OpenAction OutputIntents Names AcroForm ViewerPreferences"
)
_WITHIN_CATALOG = {
    "/Names": harmless_keys("EmbeddedFiles Dests"),
    "/AcroForm": harmless_keys("Fields SigFlags DA DR Q NeedAppearances"),
    "/ViewerPreferences": harmless_keys(
        "Type HideToolbar HideMenubar HideWindowUI FitWindow CenterWindow DisplayDocTitle NonFullScreenPageMode "
        "Direction PrintScaling Duplex PickTrayByPDFSize NumCopies"
    ),
}
_PAGE_TREE = harmless_keys("Type Kids Count Parent Resources MediaBox CropBox Rotate")
_PAGE = harmless_keys("Type Parent Contents Resources MediaBox Annots Tabs")
_PRINTERS_BOXES = ("/TrimBox", "/BleedBox", "/ArtBox")
_TO_PAGES = frozenset({"/P", "/Pg", "/Dest", "/D", "/Obj"})
# qpdf remarks on these, which many programs write and all viewers read alike.
_HARMLESS_REMARKS = re.compile("object has offset 0|reported number of objects|xref entry for the xref stream itself")


def file_faults(stored: StoredPackage) -> list[str]:
    # A fresh copy: reading a file's pages repairs their tree.
    with pikepdf.open(io.BytesIO(stored.content), inherit_page_attributes=False) as pdf:
        found = {*_foreign_in_catalog(pdf), *_foreign_in_attachments(pdf)}
        sound = _is_sound_tree(pdf, found) and _opens_at_own_pages(pdf, stored.content)
        sound &= len(pdf.objects) > 0 and all(_HARMLESS_REMARKS.search(str(remark)) for remark in pdf.get_warnings())
    faults = [f"The file has {listed(sorted(found))}, {CAN_DIFFER}."] if found else []
    if not sound:
        faults.append("The file's structure is damaged or ambiguous, so viewers may not all find the same pages in it.")
    return faults


def foreign_in_page(page: pikepdf.Object, has_bleed: bool) -> set[str]:
    """Its drawing and its annotations apart. `has_bleed`: a theme may trim its pages."""
    paper, found = numbers_in(page.get("/MediaBox")), set()
    for key, value in entries(page).items():
        if key == "/CropBox" or key in _PRINTERS_BOXES:
            if not same_box(numbers_in(value), paper) and not (has_bleed and key in _PRINTERS_BOXES):
                found.add("a crop or trim that is not its paper's size")
        elif key == "/Rotate":
            if type(value) is not int or value % 90:
                found.add("a rotation that is no multiple of 90°")
        elif not (
            key in _PAGE or (key == "/UserUnit" and number(value) == 1) or (key == "/Group" and is_plain_group(value))
        ):
            found.add(feature(key))
    return found


def same_box(first: list[float], second: list[float]) -> bool:
    return len(first) == len(second) == 4 and all(abs(a - b) < 0.01 for a, b in zip(first, second, strict=True))


def rotation(page: pikepdf.Object) -> int:
    """Clockwise, in degrees."""
    angle: Any = page.get("/Rotate")
    return angle % 360 if type(angle) is int and angle % 90 == 0 else 0


def only_leads(action: Any, kinds: tuple[str, ...] = ("/GoTo", "/URI")) -> bool:
    """Whether an action does no more than go to a page or an address."""
    if action is None or isinstance(action, (pikepdf.Array, pikepdf.String, pikepdf.Name)):
        return True
    found = entries(action)
    is_script = as_text(found.get("/URI", "")).strip().lower().startswith("javascript:")
    return found.get("/S") in kinds and "/Next" not in found and not is_script


def _foreign_in_catalog(pdf: pikepdf.Pdf) -> Iterator[str]:
    catalog = entries(pdf.Root)
    yield from map(feature, catalog.keys() - _CATALOG)
    for key, harmless in _WITHIN_CATALOG.items():
        yield from map(feature, entries(catalog.get(key)).keys() - harmless)
    if not only_leads(catalog.get("/OpenAction"), ("/GoTo",)):
        yield feature("/AA")
    fields = entries(catalog.get("/AcroForm")).get("/Fields")
    for root in (catalog.get("/Outlines"), fields):
        if any("/AA" in item or not only_leads(item.get("/A")) for item in reachable(root, _TO_PAGES | {"/V", "/SE"})):
            yield feature("/AA")
    if any("/ActualText" in item for item in reachable(catalog.get("/StructTreeRoot"), _TO_PAGES)):
        yield feature("/ActualText")
    for intent in one_or_many(catalog.get("/OutputIntents")):
        if not _is_own_profile(entries(intent).get("/DestOutputProfile")):
            yield "another color profile"


def _is_own_profile(profile: Any) -> bool:
    own = package_file("weasyprint", "pdf/sRGB2014.icc").read_bytes()
    return isinstance(profile, pikepdf.Stream) and decoded(profile) == (own, [])


def _foreign_in_attachments(pdf: pikepdf.Pdf) -> Iterator[str]:
    for item in reachable(entries(pdf.Root.get("/Names")).get("/EmbeddedFiles")):
        versions = [stream for stream in entries(item.get("/EF")).values() if isinstance(stream, pikepdf.Stream)]
        if any(other.objgen != versions[0].objgen and decoded(other) != decoded(versions[0]) for other in versions):
            yield "an attachment in two versions"


def _is_sound_tree(pdf: pikepdf.Pdf, foreign: set[str]) -> bool:
    """Viewers find pages by /Kids or by /Count, and inherit by /Kids or by /Parent. Adds to `foreign`."""
    seen = set()

    def count(node: Any, parent: Any, depth: int) -> int | None:
        own = entries(node)
        if not own or node.objgen in seen or depth > 64 or getattr(own.get("/Parent"), "objgen", None) != parent:
            return None
        seen.add(node.objgen)
        if own.get("/Type") != ("/Pages" if "/Kids" in own else "/Page"):
            return None
        if "/Kids" not in own:
            return 1
        foreign.update(map(feature, own.keys() - _PAGE_TREE))
        counts = [count(kid, node.objgen, depth + 1) for kid in one_or_many(own["/Kids"])]
        total = sum(pages or 0 for pages in counts)
        return total if None not in counts and own.get("/Count") == total else None

    return count(pdf.Root.get("/Pages"), None, 0) is not None


def _opens_at_own_pages(pdf: pikepdf.Pdf, content: bytes) -> bool:
    """A linearized file names its pages a second time, and some viewers take them from there."""
    if not pdf.is_linearized:
        return True
    own = [page.obj.objgen for page in pdf.pages]
    first = re.search(rb"/O\s+(\d+)", content[:2048])
    pages = {item.objgen for item in pdf.objects if entries(item).get("/Type") == "/Page"}
    return first is not None and own[:1] == [(int(first[1]), 0)] and pages <= set(own)
