"""The out-of-plane specimens gathered by Smith, and Angel's damage factors."""

from calcsheets.core.record import SheetRecord
from calcsheets.methods import comparisons, publications
from calcsheets.model.wall import Wall
from calcsheets.sheets.wall.comparison import compare
from calcsheets.sheets.wall_sheets import wall_sheets
from calcsheets.validation.examples import IF_S_FS
from calcsheets.validation.tally import METRIC_JOB, Point, Tally, agrees, credit, specimens, wall

_SHORT = {
    "bs-5628": "BS 5628",
    "flanagan-bennett": "Flanagan, Bennett",
    "fema-356": "FEMA 356",
    "dawe-seah": "Dawe, Seah",
    "angel": "Angel",
    "klingner": "Klingner",
    "moghaddam-goudarzi": "Moghaddam",
}
_KEYS = {
    "height": "{height_mm} mm",
    "length": "{length_mm} mm",
    "thickness": "{t_mm} mm",
    "net_thickness": "{t_mm} mm",
    "fm": "{fm_MPa} MPa",
    "Em": "{Em_MPa} MPa",
    "mortar_strength": "{mortar_MPa} MPa",
    "frame": "{frame}",
    "frame_modulus": "{E_frame_MPa} MPa",
    "column_I": "{I_column_1e6mm4}e6 mm4",
    "beam_I": "{I_beam_1e6mm4}e6 mm4",
    "column_GJ": "{GJ_Nmm2} N*mm2",
    "beam_GJ": "{GJ_Nmm2} N*mm2",
    "top_gap": "{top_gap_mm} mm",
}
_CAUSES = {
    "IF-RC-TG": "The thesis works it with `f'_m` = 8.8 MPa, not the specimen's 8.2",
    "klingner": "Table 5.15 gives up to 83 times the test, which its equation does not; unexplained",
    "angel": "The thesis takes the column, not the weakest member",
    "flanagan-bennett": "The thesis does not limit the thickness to an eighth of the height",
    "moghaddam-goudarzi": "About 5% off; unexplained",
}
# Smith's Table 5.16: specimen, δ/2δcr, the tested factor, and Angel's as printed.
_DAMAGE = (
    ("IF-S-D1", 0.5, "0.90", "0.94"),
    ("IF-S-D2", 1.84, "0.58", "0.78"),
    ("IF-RC-D1", 0.5, "0.67", "0.94"),
    ("IF-RC-ID", 0.93, "0.57", "0.88"),
    ("IF-D2", 1.53, "0.40", "0.82"),
)


def _wall(row: dict[str, str]) -> Wall:
    typed = {key: pattern.format(**row) for key, pattern in _KEYS.items()}
    return wall({key: text for key, text in typed.items() if not text.startswith(" ")})


def _within(ours: float, printed: float) -> bool:
    return abs(ours - printed) <= max(0.025 * printed, 0.011)


def out_of_plane_tests() -> SheetRecord:
    sheet = Tally("out-of-plane", "Out-of-plane specimens", publications.SMITH)
    rows = specimens("out-of-plane-tests")
    points: dict[str, list[Point]] = {title: [] for title in ("TMS 402", *_SHORT.values())}
    table, excused = [], []
    for row in rows:
        entry, test, name = _wall(row), float(row["q_test_kPa"]), row["specimen"]
        points["TMS 402"].append((test, wall_sheets(entry, METRIC_JOB)[0]["q_n_inf"].value, row["frame"]))
        cells = []
        for method, title in _SHORT.items():
            worked = compare(entry, METRIC_JOB, method)
            ours = worked["q_n"].value / test if "q_n" in worked.named else None
            shown = "none" if ours is None else f"{ours:.2f}"
            points[title] += [] if ours is None else [(test, ours * test, row["frame"])]
            if method in row["not_reproducible"].split():
                if ours is None:
                    why = f"Out of range: {worked.out_of_range.rstrip('.')}"
                else:
                    why = _CAUSES.get(name) or _CAUSES[method]
                excused.append((name, comparisons.method(method).title, row[method], shown, why))
                shown += " *"
            elif row[method]:
                shown += sheet.hold(f"{name} {method}", ours is not None and _within(ours, float(row[method])))
            cells.append(f"{row[method]} / {shown}" if row[method] else "–")
        table.append((name, row["q_test_kPa"], *cells))

    sheet.say(f"{len(rows)} infills loaded on their faces, as gathered by Smith (2018). {credit(rows)}")
    sheet.heading("Against the published predictions")
    sheet.table("Prediction over test: printed / ours", ("Specimen", "Test, kPa", *_SHORT.values()), table)
    sheet.table(
        "Starred cells, which cannot be reproduced", ("Specimen", "Method", "Printed", "Ours", "Cause"), excused
    )
    sheet.heading("Against the tests")
    sheet.say("A specimen outside a method's range is left out of that method's figures. TMS 402 is before `φ`.")
    sheet.against_tests(points, "kPa", "out-of-plane strength")
    sheet.close()
    return sheet.finish()


def damage_factors() -> SheetRecord:
    sheet = Tally("damage", "Angel's damage factors", publications.SMITH)
    sheet.say(
        "The share of out-of-plane strength left after in-plane damage, against Table 5.16 of Smith (2018). "
        "The steel frames were tested by Smith, and the concrete frames by Sepasdar (2017) and Wang (2017)."
    )
    rows = []
    for name, exponent, tested, printed in _DAMAGE:
        entry = wall(IF_S_FS | {"prior_drift": f"{10 * exponent} mm", "cracking_drift": "5 mm"})
        ours = compare(entry, METRIC_JOB, "angel")["R_1"].value
        shown = f"{ours:.3f}{sheet.hold(name, agrees(ours, printed))}"
        rows.append((name, f"{exponent:.2f}", printed, shown, tested, f"{ours / float(tested):.2f}"))
    sheet.table("`R_1`", ("Specimen", "`δ` / 2`δ_cr`", "Printed", "Ours", "Test", "Ours over test"), rows)
    sheet.close()
    return sheet.finish()
