"""Seeded random projects of every kind, as files, in the words of one release's manual.

Many are odd on purpose. What matters is not that an engineer would write them, but that the release takes them.
"""

import csv
import io
import re
from pathlib import Path

from promise import PROJECT_FILE
from random_jobs import CODES, Dice, random_job
from random_sheets import TEXTS, random_sheet
from support import project_text, toml_table

_KEY_ROW = re.compile(r"^\| `(\w+)` \|.*\| (.*) \|$", re.MULTILINE)
_LIMITS = re.compile(r"(\d[\d.,]*) ?([^ ]*) to (\d[\d.,e]*) ?([^ ]*)$")
_SIZES = {"ft": 12, "kip": 1000, "ksi": 1000, "kip·ft": 1000}  # in the smaller unit of their kind
_UNIT_SPELLINGS = {"psi": ("PSI", "lb/in2"), "psf": ("lb/ft²", "lbs/sq ft"), "kip": ("k", "kips"), "MPa": ("N/mm2",)}


class Manual:
    """What a checkout's documents say that it takes."""

    def __init__(self, checkout):
        pages = {path.stem: path.read_text(encoding="utf-8") for path in sorted(Path(checkout, "docs").glob("*.md"))}
        self._text = "\n".join(pages.values())
        walls = pages["project-file"].partition("<!-- generated: walls -->")[2].partition("<!-- end -->")[0]
        self.wall_keys = dict(_KEY_ROW.findall(walls))

    def names(self, words):
        return words in self._text


def any_value(dice, takes):
    """A value that the manual's column "Takes" allows, often at a limit; None if it is not a plain one."""
    if "text, up to" in takes:
        return dice.choice(TEXTS)
    if limits := _LIMITS.search(takes):
        low, unit, high, high_unit = limits.groups()
        low, high = float(low.replace(",", "")), float(high.replace(",", ""))
        high *= _SIZES.get(high_unit, 1) if unit != high_unit else 1
        number = dice.one(low, high, *[float(f"{low * (high / low) ** dice.random():.3g}")] * 4)
        number = 0 if takes.startswith("0, or") and dice.random() < 0.15 else number
        return round(number) if "whole" in takes else f"{number:g} {unit}" if unit else number
    if "shape" in takes:
        return dice.one("W8x31", "w10X45", "W250x58", "W14x90")
    choices = re.findall(r"`([^`]+)`", takes)
    if not choices or "table" in takes:
        return None
    choice = dice.choice(choices)
    return [choice] if takes.startswith("a list") else {"true": True, "false": False}.get(choice, choice)


def respelled(dice, value):
    """The same value, as someone else might type it."""
    if not isinstance(value, str) or dice.random() < 0.7:
        return value
    if bar := re.fullmatch(r"No\. (\d)", value):
        return dice.one(f"#{bar[1]}", f"no. {bar[1]}")
    if whole := re.fullmatch(r"(\d+) in", value):
        feet, rest = divmod(int(whole[1]), 12)
        return dice.one(f"{feet}'-{rest}\"", f"{feet} ft {rest} in", f"{feet}′ {rest}″", f'{whole[1]}"', f" {value} ")
    if quantity := re.fullmatch(r"([\d.]+) (\w+)", value):
        number, unit = quantity.groups()
        number = dice.one(number, f"{float(number):e}", number.replace(".5", " 1/2") if unit == "in" else number)
        return number + dice.one(" ", "", "\xa0") + dice.choice(_UNIT_SPELLINGS.get(unit, (unit,)))
    return dice.one(value.upper(), value.title()) if value.islower() else value


def random_wall(dice, manual, *, odd):
    """A wall, its project's keys and its site. An odd one gains and loses keys at random."""
    job = random_job(dice.randrange(10**6))
    wall, site = dict(job.wall), job.site if manual.names("[site]") else None
    if not site:
        wall = {"factored_pressure": "12 psf"} | wall | {"location": None}
    if wall.get("openings") and ("openings" not in manual.wall_keys or dice.random() < 0.3):
        wall |= {f"opening_{key}": size for key, size in wall.pop("openings")[0].items()}
    if wall.get("span") == "cantilever" and "cantilever" not in manual.wall_keys["span"]:
        wall["span"] = "vertical"
    if wall["type"] == "non-participating":
        wall |= {"top_gap": "1 in"} | dice.maybe(0.7, {"connector_spacing": "32 in"})
    else:
        wall |= dice.maybe(0.3, {"methods": dice.one(["all"], ["csa-s304"], ["fema-356", "angel"], ["nzs-4230"])})
    for _ in range(dice.randint(1, 4) if odd else 0):
        key = dice.choice(sorted(manual.wall_keys.keys() - {"id"}))
        wall[key] = any_value(dice, manual.wall_keys[key])
    if odd and dice.random() < 0.5:
        wall[dice.choice(sorted(wall.keys() - {"id"}))] = None
    wall = {key: respelled(dice, value) for key, value in wall.items() if key in manual.wall_keys and value is not None}
    return wall, job.project, site


def walls(dice, manual):
    wall, project, site = random_wall(dice, manual, odd=dice.random() < 0.6)
    shared = {key: wall.pop(key) for key in list(wall) if key != "id" and dice.random() < 0.15}
    extra = toml_table("[defaults]", shared) + (toml_table("[site]", site) if site else "")
    return {PROJECT_FILE: project_text(wall, extra=extra, **project).encode()}


def participating(dice, manual):
    wall = {"id": "W", "type": "participating", "masonry": "concrete", "bond": "running"}
    wall |= {"height": f"{dice.randint(8, 18)} ft", "length": f"{dice.randint(8, 32)} ft"}
    wall |= {"unit": dice.one("hollow", "hollow", "solid", None), "grout": dice.one("none", "full", None)}
    wall |= {"nominal_thickness": dice.size(6, 8, 8, 12), "fm": dice.one("1,500 psi", "2 ksi", "13,8 MPa")}
    wall |= {"factored_shear": f"{dice.randint(1, 60)} kip", "factored_pressure": f"{dice.randint(5, 60)} psf"}
    steel = {"column": "W10x45", "column_axis": dice.one("strong", "weak"), "beam": "W16x40", "beam_axis": "strong"}
    concrete = {"frame": "concrete", "frame_fc": "4000 psi", "column_depth": "16 in", "column_width": "14 in"}
    wall |= dice.one(steel, concrete | {"beam_depth": "20 in", "beam_width": "12 in"})
    wall |= dice.maybe(0.3, {dice.one("top_gap", "side_gap"): dice.one("1/8 in", "0.25 in", "0.5 in")})
    wall |= dice.maybe(0.5, {"connector_spacing": "4 ft"}) | dice.maybe(0.3, {"methods": ["all"]})
    for key in dice.sample(sorted(manual.wall_keys.keys() - wall.keys()), dice.one(0, 0, 1, 2)):
        wall[key] = any_value(dice, manual.wall_keys[key])
    wall = {key: respelled(dice, value) for key, value in wall.items()}
    return {PROJECT_FILE: project_text(wall, code=dice.choice(CODES), units=dice.one("US", "SI")).encode()}


def site(dice, manual):
    wall, project, _ = random_wall(dice, manual, odd=False)
    wall |= {"location": dice.one("exterior", "interior"), "factored_pressure": None, "seismic_coefficient": None}
    keys = {"risk_category": dice.one("I", "II", "III", "IV"), "roof_height": f"{dice.randint(20, 120)} ft"}
    wind = {"wind_speed": dice.one("115 mph", "51.4 m/s", "185 km/h", "170 mph"), "exposure": dice.one(*"BCD")}
    wind |= {"enclosure": dice.one("enclosed", "partially enclosed")} | dice.maybe(0.3, {"Kzt": 1.2})
    wind |= dice.maybe(0.3, {"roof_slope": "2 deg"}) | dice.maybe(0.3, {"ground_elevation": "3,000 ft"})
    seismic = {"SDS": dice.randint(10, 150) / 100, "seismic_category": dice.one(*"ABCDE")}
    seismic |= dice.maybe(0.3, {"period": "0.5 s", "R": 6, "Omega0": 2.5}) | dice.maybe(0.2, {"Ip": 1.5})
    keys |= dice.one(wind, seismic, wind | seismic)
    keys |= dice.maybe(0.4, {"loads_code": dice.one("ASCE 7-10", "ASCE 7-16", "ASCE 7-22")})
    return {PROJECT_FILE: project_text(wall, extra=toml_table("[site]", keys), **project).encode()}


def frame(dice, manual):
    bays, stories, span, rise = dice.randint(1, 3), dice.randint(1, 3), dice.randint(14, 24), dice.randint(11, 15)
    shared = {"type": "participating", "masonry": "concrete", "nominal_thickness": "8 in", "bond": "running"}
    shared |= {"fm": "2000 psi", "wind_pressure": "20 psf", "length": f"{span - 1} ft", "height": f"{rise - 1.25} ft"}
    isolated = {"type": "non-participating", "span": "vertical", "top_gap": "1 in", "side_gap": "1 in"}
    opening = {"opening_width": "3 ft", "opening_height": "7 ft", "opening_left": "4 ft", "opening_sill": "0 in"}
    other = dice.one({}, {"top_gap": "1/4 in"}, {"side_gap": "1/8 in"}, isolated | {"design_drift": "0.5 in"}, opening)
    infills = [["A", *(dice.one("A", "B", "") for _ in range(bays - 1))] for _ in range(stories)]
    keys = {"id": "Line 1", "bays": [f"{span} ft"] * bays, "storeys": [f"{rise} ft"] * stories}
    keys |= {"joints": dice.one("rigid", "pinned"), "bases": dice.one("fixed", "pinned")}
    keys |= {"infills": [dice.sample(row, bays) for row in infills]}
    keys |= {"lateral_loads": [f"{dice.randint(0, 30)} kip" for _ in range(stories)]}
    keys |= dice.maybe(0.5, {"beam_loads": dice.one("1.2 klf", "15 kN/m")})
    steel = {"column": "W12x65", "column_axis": "strong", "beam": "W16x40", "beam_axis": "strong"}
    concrete = {"frame": "concrete", "frame_fc": "4 ksi", "column_depth": "12 in", "column_width": "12 in"}
    concrete |= {"beam_depth": "15 in", "beam_width": "12 in"}
    keys |= dice.one(steel, steel, concrete, {"column_I": "500 in4", "beam_I": "600 in4"})
    ids = sorted({name for row in infills for name in row if name})
    extra = toml_table("[defaults]", shared) + toml_table("[[frames]]", keys)
    if dice.random() < 0.2:
        points = [{"shortening": "6 mm", "force": "200 kN"}, {"shortening": "25 mm", "force": "330 kN"}]
        extra += 'model = "springs"\n'
        extra += "".join(toml_table("[[frames.curves]]", {"wall": name, "diagonal": points}) for name in ids)
    tables = [{"id": name} | (other if name == "B" else {"grout": dice.one("none", "full")}) for name in ids]
    return {PROJECT_FILE: project_text(*tables, extra=extra, code=dice.choice(CODES)).encode()}


def schedule(dice, manual):
    shared = {"type": "non-participating", "masonry": "concrete", "nominal_thickness": "8 in", "bond": "running"}
    shared |= {"fm": "2000 psi", "span": "vertical", "top_gap": "1 in", "side_gap": "1 in", "design_drift": "0.5 in"}
    shared |= {"factored_pressure": "8 psf"} | dice.maybe(0.4, {"length": "12 ft"})
    headings = [dice.one("id", "Wall", "Mark"), dice.one("Height (ft)", "height [ft]", "Height, ft", "height_ft")]
    headings += [dice.one("Length (ft)", "length", "LENGTH"), "Grout", dice.one("Notes", "Remarks", "# Level")]
    marks = ("W1", "007", "A-2", "1", "2.10", "North stair", "Total", "Sum", "Level 2", "Type A: 3", "=1+1", "Ж1")
    rows = [headings]
    for mark in dice.sample(marks, dice.randint(1, 4)):
        length = dice.one("10 ft", "14'-8\"", "4.2 m", "24 ft", *["", "-"] * ("length" in shared))
        height = dice.one("8", "10", "12", "9'-4\"", "3000 mm")
        rows.append([mark, height, length, dice.one("", "none", "Full", "-"), dice.one("", "", *TEXTS)])
        rows += dice.one([], [], [], [[""] * 5], [headings])
    rows = dice.one([], [], [["Wall schedule"]], [["Wall schedule"], []]) + rows
    text = io.StringIO()
    csv.writer(text, delimiter=dice.one(*",,,;\t|"), lineterminator=dice.one("\n", "\r\n")).writerows(rows)
    project = project_text(extra=toml_table("[defaults]", shared), schedule="walls.csv", code=dice.choice(CODES))
    encoding = dice.one("utf-8", "utf-8-sig", "utf-16")
    return {PROJECT_FILE: project.encode(), "walls.csv": text.getvalue().encode(encoding)}


def own(dice, manual):
    sheet = toml_table("[[sheets]]", random_sheet(dice, manual))
    return {PROJECT_FILE: project_text(extra=sheet, units=dice.one("US", "US", "SI")).encode()}


def text(dice, manual):
    """Odd words wherever words are taken, in a file that is odd itself."""
    project = {key: dice.choice(TEXTS) for key in dice.sample(("name", "number", "client", "location", "by"), 3)}
    project |= {"date": dice.one("2026-12-20", "20 Dec 2026", "12/20/2026"), "paper": dice.one("letter", "a4")}
    extra = toml_table("[engineer]", {key: dice.choice(TEXTS) for key in ("name", "firm", "statement")})
    extra += toml_table("[[revisions]]", {"id": "Δ1", "date": "2026-12-01", "description": dice.choice(TEXTS)})
    steps = [{"heading": dice.choice(TEXTS)}, {"name": "P", "value": "2 kip", "description": dice.choice(TEXTS)}]
    steps += [{"text": dice.choice(TEXTS)}, {"check": "P <= 3 kip", "reference": dice.choice(TEXTS)}]
    extra += toml_table("[[sheets]]", {"id": dice.choice(TEXTS), "steps": steps})
    content = project_text(extra=extra, **project).replace("\n", dice.one("\n", "\r\n", "\r"))
    return {PROJECT_FILE: content.encode(dice.one("utf-8", "utf-8-sig", "utf-16", "utf-32"))}


def kinds(manual):
    """Each kind as often as it should come."""
    return [*[walls] * 4, participating, frame, schedule, *[own] * 6, text, *[site] * manual.names("[site]")]


def random_project(seed, manual):
    """Its name, and its files by name."""
    choices = kinds(manual)
    kind = choices[seed % len(choices)]
    return f"{kind.__name__}-{seed}", kind(Dice(seed), manual)
