"""Own sheets in a few words, for the tests."""

from support import assert_lines_multiply_out, problems_of, project_text, record_of, toml_table


def sheet_table(id, *steps, **givens):
    """A step may be written "y = a*b -> ft", or "a <= b" for a check."""

    def spelled_out(step):
        if not isinstance(step, str):
            return step
        if " = " not in step:
            return {"check": step}
        name, _, rest = step.partition(" = ")
        formula, _, unit = rest.partition(" -> ")
        return {"name": name, "formula": formula} | ({"unit": unit} if unit else {})

    lines = [{"name": name, "value": given} for name, given in givens.items()]
    return toml_table("[[sheets]]", {"id": id, "steps": [*lines, *map(spelled_out, steps)]})


def text(*steps, more="", **givens):
    return project_text(extra=sheet_table("S", *steps, **givens) + more)


def worked(*steps, **givens):
    """The last sheet."""
    sheet = record_of(text(*steps, **givens)).sheets[-1]
    assert_lines_multiply_out(sheet)
    return sheet


def refusal(*steps, **givens):
    return " ".join(problems_of(text(*steps, **givens)))
