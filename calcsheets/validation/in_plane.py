"""The in-plane specimens gathered by Nazief and Korany."""

from calcsheets.core.record import SheetRecord
from calcsheets.methods import publications
from calcsheets.model.wall import Wall
from calcsheets.sheets.wall.comparison import compare
from calcsheets.sheets.wall_sheets import wall_sheets
from calcsheets.validation.tally import METRIC_JOB, Tally, agrees, credit, difference, specimens, spread, wall

Row = dict[str, str]
_STRENGTHS = {"V_csa_kN": "CSA S304.1-04", "V_nzs_kN": "NZS 4230", "V_msjc_150mm_kN": "TMS 402-11"}
_TABLE_4 = {"w_msjc_mm": "`w` TMS", "V_w_msjc_kN": "`V`", "w_fema_mm": "`w` FEMA", "V_w_fema_kN": "`V`"}
_PAPERS_WIDTH = 150 / 152.4  # the paper rounds the standard's 6 in to 150 mm


def specimen_wall(row: Row) -> Wall:
    return wall(
        {
            "masonry": row["masonry"],
            "frame": row["frame"],
            "height": f"{row['height_mm']} mm",
            "length": f"{row['length_mm']} mm",
            # Every method here takes the net thickness alone.
            "thickness": f"{max(float(row['t_net_mm']), 100)} mm",
            "net_thickness": f"{row['t_net_mm']} mm",
            "fm": f"{row['fm_MPa']} MPa",
            "frame_modulus": f"{row['E_frame_MPa']} MPa",
            "column_I": f"{row['I_column_1e6mm4']}e6 mm4",
            "beam_I": f"{row['I_beam_1e6mm4']}e6 mm4",
        }
    )


def _predictions(row: Row) -> dict[str, float]:
    entry = specimen_wall(row)
    design = wall_sheets(entry, METRIC_JOB)[0]
    csa, nzs, fema = (compare(entry, METRIC_JOB, name) for name in ("csa-s304", "nzs-4230", "fema-356"))
    crushing = design["V_crush"].value
    return {
        "V_csa_kN": csa["V_n"].value,
        "V_nzs_kN": nzs["V_n"].value,
        "V_crush": crushing,
        "V_msjc_150mm_kN": crushing * _PAPERS_WIDTH,
        "w_msjc_mm": design["w_inf"].value,
        "w_fema_mm": fema["w"].value,
        "V_w_msjc_kN": crushing * design["w_inf"].value / 152.4,
        "V_w_fema_kN": crushing * fema["w"].value / 152.4,
    }


def _cells(sheet: Tally, row: Row, ours: dict[str, float], column: str) -> tuple[str, str]:
    reproduced = agrees(ours[column], row[column])
    excused = bool(row["not_reproducible"]) and not reproduced
    mark = " *" if excused else sheet.hold(f"{row['specimen']} {column}", reproduced)
    return row[column], f"{ours[column]:.1f}{mark}"


def in_plane_tests() -> SheetRecord:
    rows = specimens("in-plane-tests")
    results = [(row, _predictions(row)) for row in rows]
    sheet = Tally("in-plane", "In-plane specimens", publications.NAZIEF_KORANY)
    sheet.say(f"{len(rows)} infills that failed by corner crushing, as gathered by Nazief and Korany. {credit(rows)}")

    sheet.heading("Against the published predictions")
    sheet.say("The paper takes 150 mm for the standard's 6 in, so our TMS 402 values are scaled to that here alone.")
    sheet.table(
        "Strength in kN, with no strength reduction",
        ("Specimen", "Test", *(cell for title in _STRENGTHS.values() for cell in (f"{title}, printed", "Ours"))),
        [
            (row["specimen"], row["V_test_kN"], *(cell for key in _STRENGTHS for cell in _cells(sheet, row, ours, key)))
            for row, ours in results
        ],
    )
    _table_4(sheet, results)
    notes = []
    for row, ours in results:
        if row["not_reproducible"]:
            off = difference(ours["V_nzs_kN"], float(row["V_nzs_kN"]))
            notes.append((row["specimen"], f"Starred cells, by up to {off}: {row['not_reproducible']}"))
        notes += [(row["specimen"], row["note"])] * bool(row["note"])
    sheet.table("Cells that cannot be reproduced, and gaps in the paper's data", ("Specimen", "Cause"), notes)

    sheet.heading("Against the tests")
    columns = {"CSA S304.1-04": "V_csa_kN", "NZS 4230": "V_nzs_kN", "TMS 402 corner crushing": "V_crush"}
    points = {
        title: [(float(row["V_test_kN"]), ours[column], row["frame"]) for row, ours in results]
        for title, column in columns.items()
    }
    sheet.against_tests(points, "kN", "in-plane strength")
    sheet.close()
    return sheet.finish()


def _table_4(sheet: Tally, results: list[tuple[Row, dict[str, float]]]) -> None:
    sheet.say(
        "The paper's Table 4 puts a calculated strut width in place of the 150 mm, in `V` = `w` `t_net inf` `f'_m`."
    )
    sheet.table(
        "Nazief and Korany's Table 4: widths in mm, strengths in kN",
        ("Specimen", *(cell for title in _TABLE_4.values() for cell in (f"{title}, printed", "Ours"))),
        [
            (row["specimen"], *(cell for key in _TABLE_4 for cell in _cells(sheet, row, ours, key)))
            for row, ours in results
        ],
    )
    groups = dict.fromkeys((row["frame"], row["masonry"]) for row, _ in results)
    summary = []
    for frame, masonry in groups:
        members = [(row, ours) for row, ours in results if (row["frame"], row["masonry"]) == (frame, masonry)]
        cells = (
            " / ".join(spread([ours[key] / float(row["V_test_kN"]) for row, ours in members])[1:])
            for key in ("V_msjc_150mm_kN", "V_w_msjc_kN", "V_w_fema_kN")
        )
        summary.append((f"{masonry.capitalize()} units in {frame} frames", *cells))
    sheet.table("Table 4 over the test: our mean / COV", ("Group", "150 mm", "TMS width", "FEMA width"), summary)
