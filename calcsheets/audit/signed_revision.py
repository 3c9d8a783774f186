"""What was done to a package after a signature. Only the additions named here are harmless."""

import io
import re
from collections.abc import Collection
from typing import Any

import pikepdf

from calcsheets.audit.overlays import Overlay, annotations
from calcsheets.audit.structure import rotation

_MOST_SAVES_READ = 20
_METADATA = "metadata"
_HARMLESS_IN_CATALOG = {
    "/DSS": "long-term validation data",
    "/Outlines": "bookmarks",
    **dict.fromkeys(("/Metadata", "/PieceInfo", "/PageMode", "/PageLayout"), _METADATA),
}
# The pages and the form are compared part by part; the others only declare what the file uses.
_APART_IN_CATALOG = ("/Pages", "/AcroForm", "/Extensions", "/Version")
_APART_IN_PAGE = ("/Annots", "/Parent", "/Rotate", "/Tabs", "/Metadata", "/PieceInfo", "/LastModified")
_INHERITED = ("/Resources", "/MediaBox", "/CropBox")


class SignedRevision:
    """The file as it was when it ended at byte `end`, beside the file as it is."""

    def __init__(self, content: bytes, now: pikepdf.Pdf, end: int) -> None:
        self._content, self._now, self._end = content, now, end
        self._then = pikepdf.open(io.BytesIO(content[:end]))
        self._landmarks = [
            {pdf.Root.objgen: -1} | {page.obj.objgen: index for index, page in enumerate(pdf.pages)}
            for pdf in (self._then, now)
        ]
        self._alike: set[tuple[Any, Any]] = set()

    def own_appearances(self) -> set[tuple[int, tuple[int, int]]]:
        """The page and object of each widget of the signature that ends this revision."""
        found = set()
        for overlay in annotations(self._then):
            value = overlay.field("/V") if overlay.is_signature and overlay.note.is_indirect else None
            span = value.get("/ByteRange") if isinstance(value, pikepdf.Dictionary) else None
            if isinstance(span, pikepdf.Array) and list(span)[2:] and span[-1] == self._end - int(span[2]):
                found.add((overlay.page, overlay.note.objgen))
        return found

    def additions(self) -> list[str] | None:
        """What has been added, apart from signatures. None if anything else has changed."""
        if not self._content[self._end :].strip():
            return []
        if not (self._ends_in_a_save() and self._same_document()):
            return None
        before, after = list(annotations(self._then)), list(annotations(self._now))
        lost, gained = self._unmatched(before, after)
        if any(overlay.is_signature and overlay.field("/V") is not None for overlay in lost):
            return None
        if any(overlay.is_plain_link for overlay in lost):
            return None
        then, now = self._then, self._now
        added = [
            words
            for key, words in _HARMLESS_IN_CATALOG.items()
            if not self._same(then.Root.get(key), now.Root.get(key))
        ]
        added += [_METADATA] * (not self._same(then.trailer.get("/Info"), now.trailer.get("/Info")))
        if any(rotation(a.obj) != rotation(b.obj) for a, b in zip(then.pages, now.pages, strict=True)):
            added.append("page rotation")
        if any(not overlay.is_signature or overlay.field("/V") is None for overlay in lost + gained):
            added.insert(0, "mark-up")
        elif self._had_more_notes(sum(not overlay.is_signature for overlay in after)):
            added.insert(0, "mark-up (later removed)")
        return list(dict.fromkeys(added))

    def _ends_in_a_save(self) -> bool:
        last = re.search(rb"startxref\s+(\d{1,12})\s+%%EOF\s*\Z", self._content[-1024:])
        return last is not None and int(last[1]) >= self._end

    def _same_document(self) -> bool:
        then, now = self._then, self._now
        form = now.Root.get("/AcroForm")
        return (
            len(then.pages) == len(now.pages)
            and not (isinstance(form, pikepdf.Dictionary) and "/XFA" in form)  # a viewer may show it for the pages
            and self._same_but(then.Root, now.Root, (*_HARMLESS_IN_CATALOG, *_APART_IN_CATALOG))
            and all(self._same(then.Root.Pages.get(key), now.Root.Pages.get(key)) for key in _INHERITED)
            and all(self._same_but(a.obj, b.obj, _APART_IN_PAGE) for a, b in zip(then.pages, now.pages, strict=True))
        )

    def _unmatched(self, before: list[Overlay], after: list[Overlay]) -> tuple[list[Overlay], list[Overlay]]:
        """The annotations that have gone or changed, and those that are new or changed."""
        left: dict[Any, list[Overlay]] = {}
        for overlay in after:
            left.setdefault((overlay.page, overlay.note.objgen), []).append(overlay)
        lost = []
        for old in before:
            options = left.get((old.page, old.note.objgen), [])
            if options and self._same(old.note, options[0].note):
                del options[0]
            else:
                lost.append(old)
        return lost, [overlay for options in left.values() for overlay in options]

    def _had_more_notes(self, count: int) -> bool:
        ends = [self._end + mark.end() for mark in re.finditer(rb"%%EOF", self._content[self._end :])]
        for end in ends[:-1][:_MOST_SAVES_READ]:
            try:
                with pikepdf.open(io.BytesIO(self._content[:end])) as pdf:
                    if sum(not overlay.is_signature for overlay in annotations(pdf)) > count:
                        return True
            except pikepdf.PdfError:
                continue  # those bytes were in a stream, and ended no save
        return False

    def _same_but(self, old: pikepdf.Object, new: pikepdf.Object, apart: Collection[str]) -> bool:
        return all(self._same(old.get(key), new.get(key)) for key in {*old.keys(), *new.keys()} - set(apart))

    def _same(self, first: Any, second: Any) -> bool:
        """Whether two objects, and all that they lead to short of a page or the catalog, are alike."""
        waiting, seen = [(first, second)], set()
        while waiting:
            old, new = waiting.pop()
            shape = next((s for s in (pikepdf.Array, pikepdf.Stream, pikepdf.Dictionary) if isinstance(old, s)), None)
            if shape is None:
                if old != new:
                    return False
                continue
            if not isinstance(new, shape):
                return False
            pair = old.objgen, new.objgen
            places = self._landmarks[0].get(pair[0]), self._landmarks[1].get(pair[1])
            if places[0] != places[1]:
                return False
            if places[0] is not None or pair in seen or pair in self._alike:
                continue
            if old.is_indirect and new.is_indirect:
                seen.add(pair)
            if shape is pikepdf.Array:
                if len(old) != len(new):
                    return False
                waiting += zip(old, new, strict=True)
            elif shape is pikepdf.Stream and old.read_raw_bytes() != new.read_raw_bytes():
                return False
            else:
                waiting += [(old.get(key), new.get(key)) for key in {*old.keys(), *new.keys()}]
        self._alike |= seen
        return True
