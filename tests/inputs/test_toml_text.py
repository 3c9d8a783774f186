"""A user's TOML is read whatever was pasted into it, and an edit moves nothing else."""

import codecs
import random
import tomllib
from itertools import pairwise

import pytest
from support import EAST, project_text, record_of, run

from calcsheets.inputs.toml_text.editing import edited, encoded_like
from calcsheets.inputs.toml_text.scanning import read_toml_text

VALUES = ["1e3", "'a # b'", '"""\n[[walls]]\n# not a comment\n"""', "[\n  [1, 2], # row\n  [3],\n]", "{ a = 'x' }"]
KEYS = ["k{}", "k{}", "  k{}", "dotted.k{}", '"a=b {}"']
SCATTERED = """\
[project]
name = "Café"  # kept
code = "TMS 402-16"

# about A
[[walls]]
id = "A"
length = "20 ft"

# about the revision
[[revisions]]
id="1"
date=2026-01-01
description="x"

# about B
[[walls]]
id = "B"
length = "10 ft"

# about all
[defaults]
type = "non-participating"
masonry = "concrete"
nominal_thickness = "8 in"
bond = "running"
fm = "2,000 psi"
height = "8 ft"
span = "vertical"
factored_pressure = "5 psf"
design_drift = "0.5 in"
# the end
"""


def random_file(chance):
    blocks = ["[project]", "[defaults]", "[defaults.overrides]", *["[[walls]]"] * 4, *["[[revisions]]"] * 2]
    chance.shuffle(blocks)
    lines, numbers = [], iter(range(1000))
    for heading in blocks:
        nested = ["[[walls.openings]]", "[[walls.openings]]", "[walls.overrides]"] if heading == "[[walls]]" else []
        for one in (heading, *chance.sample(nested, chance.randint(0, len(nested)))):
            lines += [""] * chance.randint(0, 1) + [f"# note {next(numbers)}"] * chance.randint(0, 1) + [one]
            for _ in range(chance.randint(1, 3)):
                lines += [f"# note {next(numbers)}"] * (chance.random() < 0.2)
                key = chance.choice(KEYS).format(next(numbers))
                lines.append(f"{key} = {chance.choice(VALUES)}{chance.choice(['', '  # beside'])}")
    return "\n".join(lines) + chance.choice(["\n", "\n# the end\n"])


@pytest.mark.parametrize("seed", range(150))
def test_new_keys_are_the_only_change_and_part_no_comment_from_its_line(seed):
    text = random_file(random.Random(seed))
    wanted = tomllib.loads(text)
    for wall in wanted["walls"]:
        wall |= {"new_a": "No. 5", "new_b": 2}
    result = edited(text, wanted, {"walls": range(4)}, "chosen")
    lines = result.splitlines()
    assert tomllib.loads(result) == wanted
    assert [line for line in lines if "new_" not in line] == text.splitlines()
    assert all(line.endswith("# chosen") for line in lines if "new_" in line)
    assert not any(a.startswith("# note") and "new_" in b for a, b in pairwise(lines))


@pytest.mark.parametrize("seed", range(60))
def test_scattered_walls_can_be_added_removed_and_reordered(seed):
    chance = random.Random(seed)
    text = random_file(chance)
    wanted, places = tomllib.loads(text), [*chance.sample(range(4), chance.randint(1, 4)), None]
    wanted["walls"] = [{"id": "New"} if place is None else wanted["walls"][place] for place in places]
    assert tomllib.loads(edited(text, wanted, {"walls": places})) == wanted


def disturb(value, chance):
    others = [7, "x", [], {}, [{"a": 1}], {"b": [1]}]
    keys = list(value) if isinstance(value, dict) else range(len(value) - 1, -1, -1)
    for key in keys:
        if (roll := chance.random()) < 0.08:
            del value[key]
        elif roll < 0.16:
            value[key] = chance.choice(others)
        elif isinstance(value[key], (dict, list)):
            disturb(value[key], chance)
    if isinstance(value, list):
        chance.shuffle(value)
    elif chance.random() < 0.3:
        value["added"] = chance.choice(others)


@pytest.mark.parametrize("seed", range(150))
def test_any_change_can_be_written_into_any_layout(seed):
    chance = random.Random(seed)
    text = random_file(chance)
    disturb(wanted := tomllib.loads(text), chance)
    assert tomllib.loads(edited(text, wanted)) == wanted


def test_an_inline_wall_keeps_its_spelling():
    text = "walls = [\n  { id = 'A', n = 1e3 }, # first\n]\n"
    wanted = {"walls": [{"id": "A", "n": 1000.0, "bar": "No. 5"}]}
    assert edited(text, wanted, remark="chosen") == text.replace("1e3", '1e3, bar = "No. 5"')


def test_design_changes_nothing_but_the_keys_that_it_adds(tmp_path):
    original = codecs.BOM_UTF8 + SCATTERED.replace("\n", "\r\n").encode()
    (tmp_path / "a.toml").write_bytes(original)
    assert run("design", tmp_path / "a.toml", "-o", tmp_path / "b.toml").code == 0
    lines = (tmp_path / "b.toml").read_bytes().splitlines(keepends=True)
    rest = [line for line in lines if not line.endswith(b"# chosen\r\n")]
    assert b"".join(rest) == original and len(lines) > len(rest)


def test_a_utf_16_file_keeps_its_line_ends():
    assert encoded_like("a = 1\r\n".encode("utf-16"), "a = 2\n") == b"a = 2\r\n"


@pytest.mark.parametrize("space", ["\xa0", "\u202f", "\u2003", "\u3000", " \u200b", " \ufeff"])
def test_a_pasted_space_is_a_space_but_text_is_left_alone(space):
    text = f'a ={space}"x{space}y"{space}# z{space}\n{space}b = [1,{space}2]\n'
    assert tomllib.loads(read_toml_text(text.encode(), "a.toml")) == {"a": f"x{space}y", "b": [1, 2]}


def test_a_project_and_its_sheet_file_open_with_no_break_spaces(tmp_path):
    (tmp_path / "own.toml").write_text('steps =\xa0[{ name = "x", value = 2 }]\n', encoding="utf-8")
    text = project_text(EAST, extra='[[sheets]]\nid = "S"\nfile = "own.toml"\n').replace(" = ", "\xa0=\xa0")
    assert record_of(text, tmp_path).sheets[-1]["x"].value == 2
