"""The parts of PDF that calcsheets draws with. All viewers and printers show them alike; anything else is foreign."""

from typing import Any

from pikepdf import Name

from calcsheets.audit.resources import NOTE_KEYS, STORAGE_KEYS, entries, feature, harmless_keys, one_or_many, reachable


def _keys(names: str) -> frozenset[str]:
    return harmless_keys(names) | STORAGE_KEYS


_FONT = _keys(
    "Type Subtype BaseFont Encoding DescendantFonts ToUnicode CIDSystemInfo CIDToGIDMap W DW Ordering Registry "
    "Supplement FontDescriptor Ascent CapHeight Descent Flags FontBBox FontFamily FontName ItalicAngle StemH StemV "
    "FontFile2 FontFile3 CIDSet"
)
_IMAGE = _keys("Type Subtype Name Width Height BitsPerComponent ColorSpace Interpolate")
_FORM = _keys("Type Subtype Name FormType BBox Matrix Resources")
_STATE = _keys("Type CA ca")
_DEVICE_SPACES = ("/DeviceRGB", "/DeviceGray")
_DEFAULT_SPACES = ("/DefaultRGB", "/DefaultGray", "/DefaultCMYK")
_NEUTRAL = {"/BM": "/Normal", "/SMask": "/None"}
_NEVER_IN_A_THEME = {"/OC", "/TR", "/TR2", "/HT", "/OP", "/op", "/Alternates", "/OPI", "/Ref", "/PS"}

GRADIENT, COLOR_SPACE = "a gradient or pattern", "another color space"
OUT_OF_TURN = "drawing instructions that are out of turn"
MALFORMED, OTHER_INSTRUCTIONS = "drawing instructions that are malformed", "instructions that are not the package's"
OTHER_COLORS, UNSEEN_TEXT = "a replacement for its colors", "text that is invisible or clips"
# A firm's stylesheet, or an SVG in it, can ask for these, and the printer then writes them.
THEME_FEATURES = frozenset(
    {GRADIENT, COLOR_SPACE, OUT_OF_TURN, UNSEEN_TEXT, *map(feature, ("/SMask", "/Group", "/Decode"))}
)
# Added ink is a fault already, whatever it is drawn with. These can also reach beyond its bounds.
FAR_REACHING = frozenset(
    {MALFORMED, OTHER_COLORS, UNSEEN_TEXT, *map(feature, ("/OC", "/ActualText", "/Alternates", "/Ref", "/F"))}
)


def is_neutral(key: str, value: Any) -> bool:
    """Whether an entry of a graphics state only says what holds anyway."""
    if key == "/AIS":
        return value is False
    return key == "/Type" or (key in _NEUTRAL and value == _NEUTRAL[key])


def is_plain_group(group: Any) -> bool:
    """Programs that stamp a page give it such a group, which changes no color."""
    found = entries(group)
    return (
        found.keys() <= {"/Type", "/S", "/CS", "/I", "/K"}
        and found.get("/CS", "/DeviceRGB") == "/DeviceRGB"
        and not found.get("/K")
    )


def foreign_in_resources(resources: Any) -> set[str]:
    """These recolor a page with no word in its drawing."""
    spaces = entries(entries(resources).get("/ColorSpace"))
    return {OTHER_COLORS for name in _DEFAULT_SPACES if name in spaces}


def foreign_in(kind: str, resource: Any) -> set[str]:
    """`kind` is the resource's table, such as /Font. The drawing of a form is not looked into."""
    own = entries(resource)
    if kind == "/Font":
        return _foreign_in_font(resource)
    if kind == "/XObject" and own.get("/Subtype") == "/Form":
        return {feature(key) for key in own.keys() - _FORM}
    found = {feature(key) for part in reachable(resource) for key in part.keys() & _NEVER_IN_A_THEME}
    if kind == "/ExtGState":
        return found | {feature(key) for key in own.keys() - _STATE if not is_neutral(key, own[key])}
    if kind == "/XObject":
        if own.get("/Subtype") != "/Image":
            return {"an object that is neither a drawing nor an image"}
        if own.get("/ColorSpace") not in _DEVICE_SPACES:
            found.add(COLOR_SPACE)
        return found | {feature(key) for key in own.keys() - _IMAGE}
    return found | {COLOR_SPACE if kind == "/ColorSpace" else GRADIENT}


def _foreign_in_font(font: Any) -> set[str]:
    own = entries(font)
    faces = [entries(face) for face in one_or_many(own.get("/DescendantFonts"))]
    files = [entries(face.get("/FontDescriptor")).keys() & {"/FontFile2", "/FontFile3"} for face in faces]
    embedded = len(faces) == 1 and len(files[0]) == 1
    if any(not isinstance(face.get("/CIDToGIDMap", Name.Identity), Name) for face in faces):
        return {"a font whose characters are mapped to other shapes"}
    if not embedded or own.get("/Subtype") != "/Type0" or own.get("/Encoding") != "/Identity-H":
        return {"a font that is not the package's"}
    return {feature(key) for part in reachable(font, STORAGE_KEYS | NOTE_KEYS) for key in part.keys() - _FONT}
