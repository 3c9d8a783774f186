"""Finding, within a page that has been stamped or wrapped, the drawing that its digest was made from."""

import io
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

import pikepdf
from PIL import Image

from calcsheets.audit.marks import content_of
from calcsheets.audit.resources import decoded, entries, numbers_in, one_or_many, working_copy
from calcsheets.report.pdf.digests import PageDigests, as_text

# Every release starts a page with its title block, and ends it with one group of painted lines.
_OPENING = b"q /TitleBlock Do Q"
_PAINTED = re.compile(rb"\sq\n1 0 0 -1 0 \d+\.\d{3} cm 1 j\n")
_HEX_TEXT = re.compile(rb"\[<[0-9a-f]+>")
_MOST_TRIES = 40
_CHANNELS = {"/DeviceRGB": "RGB", "/DeviceGray": "L"}


@dataclass(frozen=True)
class Original:
    digest: str
    page: pikepdf.Object
    is_whole_page: bool


class _InHex(pikepdf.TokenFilter):
    def handle_token(self, token: Any = None) -> Any:
        if token.type_ != pikepdf.TokenType.string:
            return token
        text = bytes(pikepdf.Object.parse(token.raw_value))
        return pikepdf.Token(pikepdf.TokenType.word, f"<{text.hex()}>".encode())


class Originals:
    """Works on its own copy of the file, which `bare` then writes out."""

    def __init__(self, content: bytes, wanted: Collection[str]) -> None:
        self._pdf, self._wanted = pikepdf.open(io.BytesIO(content)), wanted
        self._digests = PageDigests()
        self._restored: set[tuple[int, int]] = set()
        self.found = [self._find(page.obj) or self._find_with_images_restored(page) for page in self._pdf.pages]

    def bare(self, indices: list[int]) -> bytes:
        """These pages alone, upright, and without whatever was added to them."""
        pdf = pikepdf.new()
        for index in indices:
            page, original = self._pdf.pages[index].obj, self.found[index]
            bare = self._page(page, page.get("/Contents"), page) if original is None else original.page
            pdf.pages.append(pikepdf.Page(self._pdf.make_indirect(pikepdf.Dictionary(entries(bare)))))
        return working_copy(pdf)

    def _page(self, page: pikepdf.Object, contents: pikepdf.Object | None, holder: pikepdf.Object) -> pikepdf.Object:
        parts = {"/MediaBox": page.get("/MediaBox"), "/Contents": contents, "/Resources": holder.get("/Resources")}
        return pikepdf.Dictionary({"/Type": pikepdf.Name.Page} | {k: v for k, v in parts.items() if v is not None})

    def _find(self, page: pikepdf.Object) -> Original | None:
        whole, drawing = self._page(page, page.get("/Contents"), page), content_of(page)[0]
        if (digest := self._digests.of(pikepdf.Page(whole))) in self._wanted:
            # The digest may have been made good, but nothing of the package's lies outside its own opening and end.
            own = next((run for run, _ in islice(_candidates(drawing, page, 0), 3) if _PAINTED.search(run)), drawing)
            if own.strip() == drawing.strip():
                return Original(digest, whole, is_whole_page=True)
            return Original(digest, self._page(page, self._pdf.make_stream(own), page), is_whole_page=False)
        for content, holder in islice(_candidates(self._in_hex(drawing), page, 2), _MOST_TRIES):
            part = self._page(page, self._pdf.make_stream(content), holder)
            # A page that is enlarged to make room for a stamp usually keeps its trim.
            for paper in (page[key] for key in ("/MediaBox", "/TrimBox") if numbers_in(page.get(key))):
                part.MediaBox = paper
                if (digest := self._digests.of(pikepdf.Page(part))) in self._wanted:
                    return Original(digest, part, is_whole_page=False)
        return None

    def is_respelled(self, index: int) -> bool:
        """Whether another program has written the page's instructions out in its own way, which cannot be undone."""
        drawing = self._in_hex(content_of(self._pdf.pages[index].obj)[0])
        return not (_PAINTED.search(drawing) and (_HEX_TEXT.search(drawing) or b" TJ" not in drawing))

    def _in_hex(self, drawing: bytes) -> bytes:
        """Text as calcsheets spells it: qpdf, when it normalizes a page, changes that alone."""
        if b"(" not in drawing:
            return drawing
        page = pikepdf.Page(self._page(pikepdf.Dictionary(), self._pdf.make_stream(drawing), pikepdf.Dictionary()))
        return bytes(page.get_filtered_contents(_InHex()))

    def _find_with_images_restored(self, page: pikepdf.Page) -> Original | None:
        """A PNG is digested with its rows filtered. Recompressing the file takes that off."""
        images = [image for image in page.get_images().values() if image.objgen not in self._restored]
        self._restored |= {image.objgen for image in images}
        if not [image for image in images if _filter_as_png(image)]:
            return None
        self._digests = PageDigests()
        return self._find(page.obj)


def _candidates(content: bytes, holder: pikepdf.Object, depth: int) -> Iterator[tuple[bytes, pikepdf.Object]]:
    """Each balanced run of instructions from the title block on, here or in a form that is drawn here."""
    if (start := content.find(_OPENING)) >= 0:
        open_states = 0
        for token in re.finditer(rb"(?<!\S)[qQ](?!\S)", content[start:]):
            open_states += 1 if token[0] == b"q" else -1
            if open_states < 0:
                return
            if open_states == 0:
                yield content[start : start + token.end()], holder
    elif depth:
        forms = entries(entries(holder.get("/Resources")).get("/XObject"))
        for name in dict.fromkeys(re.findall(rb"(/[\w.-]+)\s+Do\b", content)):
            form = forms.get(name.decode())
            if isinstance(form, pikepdf.Stream) and form.get("/Subtype") == "/Form":
                yield from _candidates(decoded(form)[0], form, depth - 1)


def _filter_as_png(image: pikepdf.Object) -> bool:
    mode, width, height = _CHANNELS.get(as_text(image.get("/ColorSpace"))), image.get("/Width"), image.get("/Height")
    if not (mode and isinstance(width, int) and isinstance(height, int) and width > 0 and height > 0):
        return False
    if "/DCTDecode" in one_or_many(image.get("/Filter")):
        return False
    pixels, undone = decoded(image)
    if undone or len(pixels) != width * height * len(mode):
        return False
    saved = io.BytesIO()
    Image.frombytes(mode, (width, height), pixels).save(saved, "PNG", compress_level=1)
    rows = pikepdf.Dictionary(Predictor=15, Columns=width, Colors=len(mode))
    image.write(b"".join(_image_chunks(saved.getvalue())), filter=pikepdf.Name.FlateDecode, decode_parms=rows)
    return True


def _image_chunks(png: bytes) -> Iterator[bytes]:
    place = 8
    while place < len(png):
        length = int.from_bytes(png[place : place + 4], "big")
        if png[place + 4 : place + 8] == b"IDAT":
            yield png[place + 8 : place + 8 + length]
        place += length + 12
