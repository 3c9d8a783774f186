"""A digest of all that a page shows, but for its annotations. Stored packages depend on this recipe."""

import hashlib
import re
import zlib
from decimal import Decimal
from typing import Any

import pikepdf

MAX_STREAM_BYTES = 200_000_000
_ENCODING_KEYS = ("/Length", "/Filter", "/DecodeParms", "/DL", "/Length1")
_PAGE_KEYS = ("/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/Group")


class UnreadableError(Exception):
    """Part of a PDF is malformed, or beyond a limit."""


def inflated(stream: pikepdf.Object, most: int = MAX_STREAM_BYTES) -> bytes:
    """A stream's data, never more than `most` of it. Codecs other than Flate are left undone."""
    data = bytes(stream.read_raw_bytes())
    named = stream.get("/Filter")
    for codec in named if isinstance(named, pikepdf.Array) else [named]:
        if codec != "/FlateDecode":
            break
        try:
            data = zlib.decompressobj().decompress(data, most + 1)
        except zlib.error as error:
            raise UnreadableError("one of its streams is damaged") from error
        if len(data) > most:
            break
    if len(data) > most:
        raise UnreadableError(f"one of its streams is over the limit of {most // 1_000_000} MB")
    return data


def as_text(item: Any) -> str:
    """A name need not be UTF-8."""
    try:
        return str(item)
    except UnicodeDecodeError:
        return str(item.unparse().decode("latin-1"))


class PageDigests:
    """For the pages of one file, whose shared fonts and forms are read once."""

    def __init__(self) -> None:
        self._known: dict[tuple[int, int], str] = {}

    def of(self, page: pikepdf.Page) -> str:
        contents = page.obj.get("/Contents")
        streams = [
            s
            for s in (contents if isinstance(contents, pikepdf.Array) else [contents])
            if isinstance(s, pikepdf.Stream)
        ]
        drawing, room = [], MAX_STREAM_BYTES
        for stream in streams:
            drawing.append(inflated(stream, room))
            room -= len(drawing[-1])
        content = b" ".join(b" ".join(drawing).split())
        # Pages share their resources, so only those that this one names count.
        named = {name.decode("latin-1") for name in re.findall(rb"/[^\s/\[\]<>()]+", content)}
        resources = page.obj.get("/Resources")
        used = [
            f"{kind}{name}={self._describe(table[name], 0)}"
            for kind, table in sorted(resources.items() if isinstance(resources, pikepdf.Dictionary) else ())
            if isinstance(table, pikepdf.Dictionary)
            for name in sorted(named & set(table.keys()))
        ]
        frame = [self._describe(page.obj.get(key), 0) for key in _PAGE_KEYS]
        return hashlib.sha256(content + "|".join(frame + used).encode(errors="replace")).hexdigest()[:32]

    def _describe(self, item: Any, depth: int) -> str:
        if depth > 40:
            raise UnreadableError("its objects nest too deeply")
        if isinstance(item, (int, Decimal, float)):
            return f"{float(item):.6g}"
        if not isinstance(item, (pikepdf.Array, pikepdf.Dictionary, pikepdf.Stream)):
            return bytes(item).hex() if isinstance(item, pikepdf.String) else as_text(item)
        if item.is_indirect and item.objgen in self._known:
            return self._known[item.objgen]
        if item.is_indirect:
            self._known[item.objgen] = "itself"
        if isinstance(item, pikepdf.Array):
            parts = [self._describe(entry, depth + 1) for entry in item]
        else:
            held = dict(item.items())
            keys = sorted(held.keys() - set(_ENCODING_KEYS))
            parts = [f"{key}={self._describe(held[key], depth + 1)}" for key in keys]
            parts += [hashlib.sha256(inflated(item)).hexdigest()] if isinstance(item, pikepdf.Stream) else []
        digest = hashlib.sha256("|".join(parts).encode(errors="replace")).hexdigest()
        if item.is_indirect:
            self._known[item.objgen] = digest
        return digest
