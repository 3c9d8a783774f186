"""Seeded random own sheets: formulas, units, angles, per cent, tables and cases."""

TEXTS = (
    "North wall",
    "Café Müller, 2e étage",
    "Стена Ж1, τοίχος",
    "Łódź – “Phase 2” ½",
    "<b>R&D</b> {{ 50% }} \\frac $x$",
    "a `quoted` name",
    "=SUM(A1:A3)",
    "Gym ⭐ level ⬛ 2 ◾",
    "Bay ↔ 3 ▶ ✓ ™ ©",
    "no\xa0break, soft\xadhyphen, thin\u2009space",
    "two\nlines",
    "Ø12 @ 200 ± 5 ≤ 90°",
)

# For each kind of quantity: the values that are given, and the units that a result may ask for.
_VALUES = {
    "length": ("6 in", "2 1/2 in", "12'-4\"", "3 ft", "150 mm", "1.2 m", '7-5/8"', "25 cm"),
    "force": ("800 lb", "1,500 lb", "2.5 kip", "4 k", "12 kN", "900 N", "300 #"),
    "stress": ("36 ksi", "1,500 psi", "24 psf", "20 MPa", "1.2 kPa", "10,3 MPa", "5 N/mm2"),
    "moment": ("3 kip*ft", "2 k-ft", "4 kN·m", "900 lb*in"),
    "line": ("50 plf", "1.2 klf", "3 kN/m", "20 lb/ft"),
    "angle": ("30 deg", "45°", "0.5 rad", "12.5 deg", "90 deg"),
    "number": (0.9, 2, 1.6, "0.75", "1/3", 30, "5%", "50 %", "120%"),
}
_UNITS = {
    "length": ("in", "ft", "mm", "m"),
    "force": ("lb", "kip", "kN"),
    "stress": ("psi", "ksi", "psf", "MPa"),
    "moment": ("lb*in", "kip*ft", "kN*m", "kip-ft"),
    "line": ("plf", "lb/ft", "kN/m"),
    "angle": ("deg", "rad"),
    "number": ("", "", "%"),
}
# A kind in braces stands for a step of that kind.
_FORMULAS = {
    "length": (
        "{length} + {length}", "{length}*{number}", "sqrt({length}^2 + {length}**2)", "max({length}, 6 in)",
        "{moment}/{force}", "{length}*sin({angle})", "{length}*{angle}", "{length}*{angle}*pi/180",
        "2*pi*{length}*{angle}/360", "{length}*{angle}/57.3", "({length}**3)**(1/3)", "{length}*{number}/100",
        "{length}*{angle}/(360 deg)", "abs({length} - 2 [ft])", "{length}/cos({angle}/2)", "2 in*{number}",
        "{length}*{angle}/360", "12 in/{number}",
    ),
    "force": (
        "{stress}*{length}*{length}", "1.2*{force} + 1.6*{force}", "{line}*{length}/2", "{force}*cos({angle})",
        "min({force}, {force}, 5 kip)", "2{{psi**0.5}}*sqrt({stress})*{length}^2", "{force}*(1 + {number})",
        "{force}*sin({angle}*pi/180)", "{force}*sin({number}*pi/180)", "-{force} + 2*{force}", "1 kip*{number}",
    ),
    "stress": (
        "{force}/{length}**2", "57000{{psi**0.5}}*sqrt({stress})", "6*{moment}/{length}^3", "0.6*{stress}",
        "{stress}*(1 + 0.5*sin({angle})**1.5)", "{stress}*(1 - {angle}/90)",
    ),
    "moment": ("{force}*{length}", "{line}*{length}^2/8", "{number}*{stress}*{length}**3/4", "{moment}*{angle}"),
    "line": ("{force}/{length}", "{stress}*{length}", "{line}*{number}", "5 kip/{length}"),
    "angle": (
        "atan({length}/{length})", "90 deg - {angle}/2", "{angle}*pi/180", "atan({number})*180/pi", "2*{angle}",
        "{angle}*0.01745", "{angle}*180/pi", "{length}/{length}", "min({angle}, 45 deg)",
    ),
    "number": (
        "{length}/{length}", "{force}/{force}", "100*{stress}/{stress}", "{number}/100", "{number}*100",
        "exp(-{number})", "log(1 + {number})", "tan({angle}/3)", "{angle}/360", "{angle}/1 deg", "{number}**{number}",
        "{length}/{length}*12 [in/ft]", "1 - {number}/200", "pi/180", "sin({number})^2", "{angle}/{angle}",
    ),
}  # fmt: skip
# Formulas that need a word of the manual.
_NEWER = {
    "ceil": {"number": ("ceil({length}/{length})", "round({number})"), "length": ("floor({length}/1 in)*1 in + 1 in",)},
    "atan2": {"angle": ("atan2({length}, {length})", "asin(0.5)", "acos(0.5)*180/pi")},
    "log10": {"number": ("log10(10 + {number})", "5%*{number}")},
    "degF": {"length": ("6.5e-6 [1/degF]*70 degF*{length}",)},
}
_NAMES = ("a", "b_w", "L", "P_u", "Fy", "f'm", "phi_M_n", "lambda_1", "theta", "Mu", "dead_load", "Δ", "E", "I", "e")
_NAMES += ("k", "m", "N", "s", "kg", "h", "tw", "when", "round", "floor", "mi", "hr", "ton", "x1", "beta", "gamma", "S")


class _Steps(list):
    def __init__(self, dice, manual):
        self._dice, self._manual, self._named = dice, manual, {}
        self._free = dice.sample(_NAMES, len(_NAMES))

    def add(self, kind, **keys):
        name = self._free.pop()
        self.append({"name": name} | keys | self._dice.maybe(0.1, {"description": self._dice.choice(TEXTS)}))
        self._named.setdefault(kind, []).append(name)
        return name

    def __getitem__(self, kind):
        """The name of a step of this kind, which is given now if need be."""
        if kind in self._named and (self._dice.random() < 0.7 or len(self._free) < 10):
            return self._dice.choice(self._named[kind])
        return self.add(kind, value=self._dice.choice(_VALUES[kind]))

    def formula(self, kind):
        newer = [text for word, more in _NEWER.items() if self._manual.names(word) for text in more.get(kind, ())]
        return self._dice.choice([*_FORMULAS[kind], *newer]).format_map(self)


def random_sheet(dice, manual):
    steps = _Steps(dice, manual)
    for _ in range(dice.randint(1, 4)):
        kind = dice.choice(list(_FORMULAS))
        unit = dice.maybe(0.5, {"unit": dice.choice(_UNITS[kind])})
        way = dice.one(*["formula"] * 7, "cases", "interpolate", "property", "value")
        way = way if manual.names(f"`{way}`") else "formula"
        if way == "cases":
            when = f"{steps['length']} {dice.one('<', '<=', '>', '>=')} {dice.one('1 ft', '150 mm', steps['length'])}"
            cases = [{"when": when, "formula": steps.formula(kind)}, {"formula": steps.formula(kind)}]
            name = steps.add(kind, cases=cases, **unit)
        elif way == "interpolate":
            points = [[at, dice.choice(_VALUES[kind])] for at in ("0 in", "1 ft", "100 m")]
            name = steps.add(kind, interpolate=steps["length"], points=points, **unit)
        elif way == "property":
            kind = "length"
            name = steps.add(kind, shape=dice.one("W16x40", "C8x11.5"), property=dice.one("d", "tw", "rx"))
        elif way == "value":
            name = steps.add(kind, value=dice.choice(_VALUES[kind]), **unit)
        else:
            name = steps.add(kind, formula=steps.formula(kind), **unit)
        if dice.random() < 0.5:
            limit = dice.one(steps[kind], steps.formula(kind))
            steps.append({"check": dice.one(f"{name} <= {limit}", f"{limit} >= {name}")})
    return {"id": "Own", "steps": list(steps)}
