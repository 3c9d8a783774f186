"""Units as people spell them. User text never reaches pint's own parser."""

import re
import unicodedata

from calcsheets.core import units
from calcsheets.core.unit_brackets import read_bracketed

_SPELLINGS = {
    "in": 'in ins inch inches "',
    "ft": "ft foot feet '",
    "mm": "mm millimeter millimeters millimetre millimetres",
    "cm": "cm centimeter centimeters centimetre centimetres",
    "m": "m meter meters metre metres",
    "lbf": "lb lbs lbf pound pounds #",
    "kip": "k kip kips kipf klb",
    "N": "n newton newtons",
    "kN": "kn kilonewton kilonewtons",
    "MN": "mn meganewton meganewtons",
    "Pa": "pa pascal pascals",
    "kPa": "kpa kilopascal kilopascals",
    "MPa": "mpa megapascal megapascals",
    "GPa": "gpa gigapascal gigapascals",
    "deg": "deg degree degrees °",
    "rad": "rad radian radians",
    "s": "s sec second seconds",
    "hr": "h hr hour hours",
    "km": "km kilometer kilometers kilometre kilometres",
    "mi": "mi mile miles",
    "Hz": "hz hertz",
    "degF": "degf fahrenheit",
    "degC": "degc celsius",
    "kelvin": "degk kelvin kelvins",  # K alone is kips, as on drawings
    "percent": "percent pct %",
    "kg": "kg kilogram kilograms",
    "tonne": "tonne tonnes",
    "slug": "slug slugs",
    "lbm": "lbm",  # lb and pound are forces
    "km/hr": "kph kmh kmph",
    "ft**2": "sf sqft",
    "in**2": "sqin",
    "ft**3": "cf cuft",
    "kN*m": "knm",
    "N*m": "nm",
    "N*mm": "nmm",
    "kip*ft": "kft ftk kipft",
    "lbf*ft": "lbft ftlb",
    "lbf*in": "lbin inlb",
    **{name: name for name in ("psi", "ksi", "psf", "ksf", "plf", "klf", "pcf", "mph")},
}
_NAMES = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_PREFIX_POWERS = {"sq": 2, "square": 2, "cu": 3, "cubic": 3}
_TERM = re.compile(
    r"""\s*(?P<joint>[*/-]?)\s*(?P<name>[a-z]+|["'#°%])\.?(?:\s*(?:\^|\*\*)\s*|)(?P<power>-?\d(?:\.\d+)?)?"""
)
_MARKS = str.maketrans(
    dict.fromkeys("−–—‐‑", "-") | dict.fromkeys("·⋅∙•", "*") | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("′’‘´`", "'") | dict.fromkeys('″”“„', '"') | {"º": "°", "\u200b": "", "\ufeff": ""}
)  # fmt: skip
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"


def plain_typing(text: str) -> str:
    """Typographic marks as their keyboard forms. 7⅝ stays two numbers, and 10⁶ a power."""
    text = re.sub(r"([¼-¾⅐-⅞])", r" \1", text)
    text = re.sub(r"([⁰¹²³⁴-⁹]+[⁄/][₀-₉]+)", lambda found: " " + unicodedata.normalize("NFKC", found[1]), text)
    text = re.sub(f"([{_RAISED}]+)", r"^\1", text)
    text = unicodedata.normalize("NFKC", text.translate(_MARKS)).translate(_MARKS)
    return " ".join(text.replace("''", '"').split())


def read_unit(text: str) -> str:
    """The ASCII name of a typed unit: "lb/ft²" gives "lbf/ft**2"."""
    rest = plain_typing(text).lower()
    rest = re.sub(r"\b(p)\.(s|l|c)\.(i|f)\b", r"\1\2\3", rest)
    rest = re.sub(r"(?:°|\bdeg(?:rees?|\.)?) ?([fck])(?:ahrenheit|elsius|elvin)?\b", r"deg\1", rest)
    rest = re.sub(r"\bper cent\b", "percent", rest)
    rest = re.sub(r"(?:^|\s+)per\s+", "/", re.sub(r"\s+squared\b", "^2", rest))
    rest = re.sub(r"(pounds?)[- ]force", r"\1", rest)
    rest = re.sub(r"\b(?:pounds?|lbs?)[- ]mass\b", "lbm", rest)
    return read_bracketed(rest, lambda plain: _read_plain(plain, text))


def _read_plain(rest: str, text: str) -> str:
    """A piece of `text` that has no brackets."""
    rest = re.sub(r"^1\s*/", "/", rest.strip())
    powers: list[tuple[str, float]] = []
    prefix, divided, position = 1, False, 0
    while position < len(rest):
        term = _TERM.match(rest, position)
        if not term or (term["name"] not in _NAMES and term["name"] not in _PREFIX_POWERS):
            raise ValueError(f"'{text.strip()}' is not a unit that calcsheets knows")
        if divided and prefix == 1 and term["joint"] != "/":
            raise ValueError(f"'{text.strip()}' could be read in two ways: put what multiplies before the /")
        position, divided = term.end(), divided or term["joint"] == "/"
        if term["name"] in _PREFIX_POWERS:
            prefix = _PREFIX_POWERS[term["name"]]
            continue
        *first, (name, power) = units.factors(_NAMES[term["name"]])
        sign = -1 if divided else 1
        powers += [(other, size * sign) for other, size in first]
        powers.append((name, power * prefix * float(term["power"] or 1) * sign))
        prefix = 1
    if prefix != 1 or any(not 0 < abs(power) <= 9 for _, power in powers):
        raise ValueError(f"'{text.strip()}' is not a unit that calcsheets knows")
    return units.spell(powers)
