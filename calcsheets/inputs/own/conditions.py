"""Comparisons as they are typed: a check, or the condition of a case or a block."""

import re
from itertools import pairwise
from typing import Any, NamedTuple

from calcsheets.core.errors import FormulaError
from calcsheets.core.formula import parse
from calcsheets.inputs.values.fields import as_text, text

_COMPARISON = re.compile(r"(<=|>=|==|!=|≤|≥|≠|<|>)")
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
# The prime of f'c opens no quotation.
_QUOTED = re.compile(r""""([^"]*)"|“([^”]*)”|(?<![\w'’′])['‘]([^'’]*)['’]""")
_SET_ASIDE = re.compile(r'\s*"(\d+)"\s*')


class Relation(NamedTuple):
    """`sign` is one of ≤ ≥ < > = ≠."""

    left: str
    sign: str
    right: str


class TextTest(NamedTuple):
    """Whether the choice of this `name` is, or with `equal` false is not, this `text`."""

    name: str
    equal: bool
    text: str


# It holds when all the tests of any one of its alternatives do.
Condition = tuple[tuple[Relation | TextTest, ...], ...]


def folded(choice: str) -> str:
    """Texts are the same whatever their capitals and spacing."""
    return " ".join(choice.split()).casefold()


def read_choice(value: Any) -> str:
    return str(text("", 80, required=True).read(as_text(value)))


def read_formula(value: Any) -> str:
    parse(formula := as_text(value))
    return formula


def _relations(clause: str) -> list[Relation]:
    parts = _COMPARISON.split(clause)
    pairs = zip(pairwise(side.strip() for side in parts[::2]), parts[1::2], strict=True)
    return [Relation(left, _SIGNS.get(sign, sign), right) for (left, right), sign in pairs]


def _of_formulas(relation: Relation) -> Relation:
    return Relation(read_formula(relation.left), relation.sign, read_formula(relation.right))


def read_check(value: Any) -> Relation:
    """With the demand on the left."""
    found = [_of_formulas(relation) for relation in _relations(as_text(value))]
    if len(found) != 1 or found[0].sign in "=≠":
        raise FormulaError('must compare two values with <=, >=, < or >, as in "M_u <= phi_M_n".')
    left, sign, right = found[0]
    return found[0] if sign in "≤<" else Relation(right, {"≥": "≤", ">": "<"}[sign], left)


def read_condition(value: Any) -> Condition:
    """`and` binds more tightly than `or`."""
    texts: list[str] = []

    def set_aside(quoted: re.Match[str]) -> str:
        texts.append(read_choice(quoted[1] or quoted[2] or quoted[3] or ""))
        return f'"{len(texts) - 1}"'

    def tests(alternative: str) -> tuple[Relation | TextTest, ...]:
        clauses = [_relations(clause) for clause in re.split(r"\s+and\s+", alternative)]
        if not all(clauses):
            raise FormulaError('must compare values with <, <=, >, >=, == or !=, as in "0.002 < e_t <= 0.005".')
        return tuple(_test(relation, texts) for clause in clauses for relation in clause)

    return tuple(map(tests, re.split(r"\s+or\s+", _QUOTED.sub(set_aside, as_text(value)))))


def _test(relation: Relation, texts: list[str]) -> Relation | TextTest:
    for name, other in ((relation.left, relation.right), (relation.right, relation.left)):
        if quoted := _SET_ASIDE.fullmatch(other):
            if relation.sign not in "=≠" or '"' in name or not parse(name).is_Symbol:
                raise FormulaError("must compare a text with a name, by == or !=, as in exposure == 'B'.")
            return TextTest(parse(name).name, relation.sign == "=", texts[int(quoted[1])])
    return _of_formulas(relation)
