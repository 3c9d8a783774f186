"""A job whose walls are in a schedule."""

from support import project_text, toml_table, write_project

DEFAULTS = {"type": "non-participating", "masonry": "concrete", "unit": "hollow", "nominal_thickness": "8 in"}
DEFAULTS |= {"bond": "running", "mortar": "S", "cement": "portland-lime", "fm": "2000 psi", "span": "horizontal"}
DEFAULTS |= {"top_gap": "1 in", "side_gap": "1 in", "design_drift": "0.5 in", "factored_pressure": "8 psf"}
DEFAULTS |= {"height": "10 ft"}
WHOLE = {"length": "12 ft"}
CSV = "Mark,Length (ft),Function,Type,Mortar\nA,12,Ext,Loose,Std\nB,14,INT,Loose,N\n"
COLUMNS = '[schedule.columns]\nFunction = "location"\n'
VALUES = """[schedule.values]
Function = { Ext = "exterior", Int = "interior" }
Type = { Loose = "non-participating" }
Mortar = { Std = "M" }
"""
MEANT = [("exterior", "non-participating", "M"), ("interior", "non-participating", "N")]


def job(folder, content, extra="", name="w.csv", **defaults):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    text = project_text(extra=toml_table("[defaults]", DEFAULTS | defaults) + extra, schedule=name, code="TMS 402-16")
    return write_project(folder, text)


def read_as(project):
    return [(wall.keys.location, wall.keys.type, wall.keys.mortar) for wall in project.walls]
