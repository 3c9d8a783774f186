"""Reading the objects of a PDF for what they hold, however they are stored."""

import hashlib
import io
import math
import zlib
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import pikepdf
from PIL import Image

from calcsheets.report.pdf.digests import MAX_STREAM_BYTES, UnreadableError, as_text, inflated

STORAGE_KEYS = frozenset({"/Length", "/Filter", "/DecodeParms", "/DL", "/Length1"})
NOTE_KEYS = frozenset({"/Metadata", "/PieceInfo", "/LastModified", "/ProcSet", "/StructParents"})
_DEEPEST = 40
_SPELLINGS = ("/ASCIIHexDecode", "/ASCII85Decode")
_PREDICTOR_KEYS = ("/Predictor", "/Colors", "/BitsPerComponent", "/Columns")
_FEATURES = {
    **dict.fromkeys(("/OC", "/OCProperties"), "layers"),
    **dict.fromkeys(("/TR", "/TR2"), "a transfer function"),
    **dict.fromkeys(("/OP", "/op", "/OPM"), "overprinting"),
    **dict.fromkeys(("/Alternates", "/OPI"), "an alternate image"),
    **dict.fromkeys(("/SMask", "/Mask"), "a mask"),
    **dict.fromkeys(("/AA", "/JavaScript"), "a script or automatic action"),
    "/ActualText": "replacement text",
    "/BM": "a blend mode",
    "/Group": "a transparency group",
    "/Ref": "content from another file",
    "/Thumb": "a stored thumbnail",
    "/UserUnit": "another scale",
    "/XFA": "an XFA form",
}


def harmless_keys(names: str) -> frozenset[str]:
    """The keys named, with those that only hold notes."""
    return frozenset(f"/{name}" for name in names.split()) | NOTE_KEYS


def feature(key: str) -> str:
    """What a reader would call the thing that a PDF key stands for."""
    return _FEATURES.get(key, f"the entry {key[:40].encode('ascii', 'replace').decode()}")


def number(item: Any) -> float | None:
    if isinstance(item, (int, Decimal, float)) and not isinstance(item, bool) and math.isfinite(item):
        return float(item)
    return None


def numbers_in(item: Any) -> list[float]:
    """Empty unless it is an array of numbers alone."""
    found = [number(entry) for entry in item] if isinstance(item, pikepdf.Array) else []
    return [] if None in found else [entry for entry in found if entry is not None]


def entries(item: Any) -> dict[str, Any]:
    """Empty unless it is a dictionary or a stream. A null entry is no entry."""
    if not isinstance(item, (pikepdf.Dictionary, pikepdf.Stream)):
        return {}
    return {key: value for key, value in item.items() if value is not None}


def one_or_many(item: Any) -> list[Any]:
    """For an entry that may hold one object or an array of them."""
    if isinstance(item, pikepdf.Array):
        return list(item)
    return [] if item is None else [item]


def reachable(item: Any, apart: frozenset[str] = frozenset()) -> Iterator[dict[str, Any]]:
    """Every dictionary that an object leads to, other than through the keys `apart`."""
    waiting, seen = [item], set()
    while waiting:
        item = waiting.pop()
        if not isinstance(item, (pikepdf.Array, pikepdf.Dictionary, pikepdf.Stream)) or item.objgen in seen:
            continue
        if item.is_indirect:
            seen.add(item.objgen)
        if isinstance(item, pikepdf.Array):
            waiting += list(item)
        else:
            found = entries(item)
            yield found
            waiting += [value for key, value in found.items() if key not in apart]


def decoded(stream: pikepdf.Object, most: int = MAX_STREAM_BYTES) -> tuple[bytes, list[Any]]:
    """A stream's data, and any codecs with their settings that are left undone, since they have no bound."""
    codecs, settings = one_or_many(stream.get("/Filter")), one_or_many(stream.get("/DecodeParms"))
    if not settings and all(codec == "/FlateDecode" for codec in codecs):
        return inflated(stream, most), []
    data = bytes(stream.read_raw_bytes())
    with pikepdf.new() as scratch:
        for place, codec in enumerate(codecs):
            setting = settings[place] if place < len(settings) else None
            if codec in _SPELLINGS:
                data = bytes(scratch.make_stream(data, Filter=pikepdf.Name(str(codec))).read_bytes())
            elif codec == "/FlateDecode":
                data = inflated(scratch.make_stream(data, Filter=pikepdf.Name.FlateDecode), most)
                if predictor := {key: value for key, value in entries(setting).items() if key in _PREDICTOR_KEYS}:
                    if not all(type(value) is int and 0 < value <= most for value in predictor.values()):
                        raise UnreadableError("one of its streams is damaged")
                    filtered = scratch.make_stream(zlib.compress(data, 0), Filter=pikepdf.Name.FlateDecode)
                    filtered.DecodeParms = pikepdf.Dictionary(predictor)
                    data = bytes(filtered.read_bytes())
            elif codec == "/DCTDecode" and not entries(setting) and (pixels := _pixels(data, most)):
                data = pixels
            else:
                return data, [*codecs[place:], *settings[place:]]
    return data, []


def working_copy(pdf: pikepdf.Pdf) -> bytes:
    """The file with its streams as they are stored: decoding them has no bound, and would change their digests."""
    saved = io.BytesIO()
    pdf.save(saved, compress_streams=False, stream_decode_level=pikepdf.StreamDecodeLevel.none)
    return saved.getvalue()


def _pixels(jpeg: bytes, most: int) -> bytes:
    try:
        image = Image.open(io.BytesIO(jpeg), formats=("JPEG",))
        return image.tobytes() if 4 * image.width * image.height <= most else b""
    except (OSError, ValueError, Image.DecompressionBombError):
        return b""


class ResourceDigests:
    """Two resources have one digest only if all their entries and data are alike. For the objects of one file."""

    def __init__(self) -> None:
        self._known: dict[tuple[int, int], str] = {}

    def of(self, item: Any, depth: int = 0) -> str:
        if depth > _DEEPEST:
            raise UnreadableError("its objects nest too deeply")
        if (value := number(item)) is not None:
            return f"{value + 0:.5g}" if value % 1 else str(int(value))
        if not isinstance(item, (pikepdf.Array, pikepdf.Dictionary, pikepdf.Stream)):
            return f"<{bytes(item).hex()}>" if isinstance(item, pikepdf.String) else as_text(item)
        if item.is_indirect:
            if item.objgen in self._known:
                return self._known[item.objgen]
            self._known[item.objgen] = "itself"
        if isinstance(item, pikepdf.Array):
            parts = ["array", *(self.of(entry, depth + 1) for entry in item)]
        else:
            held = entries(item)
            kept = sorted(held.keys() - STORAGE_KEYS - NOTE_KEYS)
            parts = [f"{key!r}={self.of(held[key], depth + 1)}" for key in kept]
            if isinstance(item, pikepdf.Stream):
                data, undone = decoded(item)
                parts += [hashlib.sha256(data).hexdigest(), *(self.of(entry, depth + 1) for entry in undone)]
        digest = hashlib.sha256(repr(parts).encode()).hexdigest()
        if item.is_indirect:
            self._known[item.objgen] = digest
        return digest
