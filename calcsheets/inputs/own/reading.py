"""Reading the engineer's own sheets."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from calcsheets.core.errors import Problem
from calcsheets.inputs.attachments import Attachments
from calcsheets.inputs.own.blocks import Placed, in_blocks
from calcsheets.inputs.own.library import MAX_STEPS, Library, with_givens
from calcsheets.inputs.own.steps import KINDS, Choice, Given, Image
from calcsheets.inputs.own.uses import choices_used
from calcsheets.inputs.tables import place_of, read_table, too_many
from calcsheets.inputs.values.fields import Key, Model, tables, text

MAX_SHEETS = 200


def _givens(value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise ValueError('must be a table, such as { L = "6 ft" }.')
    return value


class SheetTable(Model):
    id: Annotated[str, text("The sheet's title, unique in the project", 80, required=True)]
    steps: Annotated[tuple[dict[str, Any], ...], tables("Its lines, in order", MAX_STEPS)] = ()
    file: Annotated[str, text("A file that holds the steps", 1000)] = ""
    givens: Annotated[dict[str, Any] | None, Key("Values for that file's givens", "a table", _givens)] = None
    description: Annotated[str, text("A paragraph under the title", 5000)] = ""


@dataclass(frozen=True)
class OwnSheet:
    """Each of `steps` comes with its place, for messages. `defaults` are the givens of its `file` that it kept."""

    id: str
    place: str
    description: str
    steps: tuple[Placed, ...]
    file: str = ""
    defaults: frozenset[str] = frozenset()


def read_sheets(raws: Sequence[Mapping[str, Any]], attachments: Attachments, problems: list[Problem]) -> list[OwnSheet]:
    if too_many("sheets", len(raws), MAX_SHEETS, problems):
        return []
    library = Library(attachments)
    return [_sheet(raw, place_of("sheet", raw, n), library, problems) for n, raw in enumerate(raws, 1)]


def _sheet(raw: Mapping[str, Any], place: str, library: Library, problems: list[Problem]) -> OwnSheet:
    table = read_table(SheetTable, raw, place, problems)
    name = getattr(table, "id", "")
    if "file" not in raw:
        if "givens" in raw:
            problems.append(Problem(place, "givens", "is for a sheet that names a file. Add file, or remove it."))
        if not raw.get("steps"):
            problems.append(
                Problem(place, "steps", f"is {'empty' if 'steps' in raw else 'missing'}. Add a line, or a file.")
            )
        return OwnSheet(name, place, table.description, _steps(table.steps, place, library.attachments, problems))
    if "steps" in raw:
        problems.append(Problem(place, "steps", "cannot be given with file. Remove one of them."))
    stored = library.open(table.file, place, problems)
    if stored is None:
        return OwnSheet(name, place, "", ())
    steps, defaults = with_givens(stored.steps, table.givens or {}, place, problems)
    description = "\n".join(filter(None, (table.description, stored.description)))
    found = _steps(steps, f"{place}, {stored.name}", None, problems)
    return OwnSheet(name, place, description, found, stored.name, defaults)


def _steps(
    raws: Sequence[Mapping[str, Any]], sheet: str, attachments: Attachments | None, problems: list[Problem]
) -> tuple[Placed, ...]:
    """Without `attachments`, the images are attached already."""
    steps, choices = [], _choices(raws)
    for number, raw in enumerate(raws, 1):
        place = f"{sheet}, step {number}" + (f" ({raw['name']})" if isinstance(raw.get("name"), str) else "")
        kinds = [key for key in KINDS if key in raw]
        if len(kinds) != 1:
            has = " and ".join(kinds or raw) or "no keys"
            cure = " To give a step a condition, put it between a when and an end." * ("when" in kinds)
            problems.append(Problem(place, "", f"has {has}, but must have just one of {', '.join(KINDS)}.{cure}"))
            continue
        kind = KINDS[kinds[0]]
        if kind is Given and ("options" in raw or str(raw.get("name")).strip() in choices):
            kind = Choice
        step = read_table(kind, raw, place, problems)
        if attachments and isinstance(step, Image) and "image" in step.model_fields_set:
            try:
                step = step.model_copy(update={"image": attachments.add_image(step.image)})
            except ValueError as error:
                problems.append(Problem(place, "image", str(error)))
        steps.append((place, step))
    return in_blocks(steps, problems)


def _choices(raws: Sequence[Mapping[str, Any]]) -> set[str]:
    """The names that are compared with a text. Only these are texts, so that "8 inn" stays a mistyped length."""
    keys = ("when", "cases", "interpolate")
    steps = (read_table(KINDS[key], raw, "", []) for raw in raws for key in keys if key in raw)
    return {name for step in steps for name, _ in choices_used(step)}
