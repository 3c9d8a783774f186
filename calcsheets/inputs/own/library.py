"""A sheet that lives in a file of its own, and is used many times with different givens."""

import posixpath
import tomllib
from collections.abc import Mapping, Sequence
from typing import Annotated, Any, NamedTuple

from calcsheets.core.errors import InputError, Problem
from calcsheets.core.units import convertible, label
from calcsheets.inputs.attachments import Attachments
from calcsheets.inputs.backslashes import invalid_toml
from calcsheets.inputs.own.steps import is_quantity, read_value
from calcsheets.inputs.tables import read_table
from calcsheets.inputs.toml_text.scanning import read_toml_text
from calcsheets.inputs.values.fields import Model, as_text, nearest, tables, text
from calcsheets.inputs.values.unit_names import read_unit

MAX_STEPS = 1_000
Raw = dict[str, Any]


class _FileTable(Model):
    steps: Annotated[tuple[Raw, ...], tables("Its lines, in order", MAX_STEPS)]
    description: Annotated[str, text("A paragraph under the title", 5000)] = ""


class SheetFile(NamedTuple):
    name: str
    description: str
    steps: tuple[Raw, ...]


class Library:
    """Reads each file once."""

    def __init__(self, attachments: Attachments) -> None:
        self.attachments = attachments
        self._opened: dict[str, SheetFile | None] = {}

    def open(self, path: str, place: str, problems: list[Problem]) -> SheetFile | None:
        if path not in self._opened:
            self._opened[path] = None
            try:
                self._opened[path] = self._read(path, problems)
            except InputError as error:
                problems += error.problems
            except (ValueError, RecursionError) as error:
                unread = isinstance(error, tomllib.TOMLDecodeError | RecursionError)
                problems.append(Problem(place, "file", invalid_toml(path, error) if unread else str(error)))
        return self._opened[path]

    def _read(self, path: str, problems: list[Problem]) -> SheetFile | None:
        name, before = self.attachments.add(path), len(problems)
        source = read_toml_text(self.attachments.files[name], name)
        table = read_table(_FileTable, tomllib.loads(source), name, problems)
        if len(problems) > before:
            return None
        if not table.steps:
            raise ValueError(f"'{path}' has no steps. Add a line.")
        folder = posixpath.dirname(path.replace("\\", "/"))
        images = {
            index: self.attachments.add_image(posixpath.join(folder, as_text(step["image"]).replace("\\", "/")))
            for index, step in enumerate(table.steps)
            if "image" in step
        }
        if any(table.steps[index]["image"] != image for index, image in images.items()):
            self.attachments.files[name] = _with_images(source, images)
        steps = tuple(step | {"image": images[i]} if i in images else step for i, step in enumerate(table.steps))
        return SheetFile(name, table.description, steps)


def _with_images(source: str, images: Mapping[int, str]) -> bytes:
    """The file as it travels in a package, where all files stand in one folder."""
    import tomlkit

    document: Any = tomlkit.parse(source)
    for index, image in images.items():
        document["steps"][index]["image"] = image
    return tomlkit.dumps(document).encode()


def with_givens(
    steps: Sequence[Raw], givens: Mapping[str, Any], place: str, problems: list[Problem]
) -> tuple[list[Raw], frozenset[str]]:
    """The steps with the user's values in them, and the names of those that kept the file's own."""
    open_steps = {str(step.get("name")): step for step in steps if _is_open(step)}
    for name in givens.keys() - open_steps.keys():
        cure = nearest(name, open_steps) or f" Its givens are {', '.join(open_steps)}."
        problems.append(Problem(place, "givens", f"'{name}' is not a given of that file.{cure}"))
    filled = []
    for step in steps:
        name = str(step.get("name"))
        try:
            if _is_open(step) and name in givens:
                step = _filled(step, givens[name])
            elif "asks" in step:
                raise ValueError(f"is missing. Add it ({step.get('description') or 'a value'}).")
            filled.append(step)
        except ValueError as error:
            problems.append(Problem(place, "givens", f"{name}: {error}"))
    return filled, frozenset(open_steps.keys() - givens.keys())


def _is_open(step: Raw) -> bool:
    return "value" in step or "asks" in step or ("shape" in step and "property" not in step)


def _filled(step: Raw, given: Any) -> Raw:
    rest = {key: value for key, value in step.items() if key not in ("value", "asks", "shape")}
    if "shape" in step or step.get("asks") == "shape":
        return rest | {"shape": given}
    if "options" in step or step.get("asks") == "text" or not is_quantity(step.get("value", 0)):
        return rest | {"value": given}
    unit = (
        read_value(step["value"]).unit
        if "value" in step
        else as_text(step["asks"]) and read_unit(as_text(step["asks"]))
    )
    if "value" in step and not unit and read_value(step["value"]).value == 0:  # 0 takes the step's unit
        unit = step.get("unit", "") and read_unit(as_text(step["unit"]))
    if isinstance(given, dict):  # a result of another sheet, which must convert to the same unit
        return {"unit": unit} | rest | {key: given.get(key, "") for key in ("sheet", "step", *given)}
    value = read_value(given)
    if unit and not (value.value or value.unit):
        return {"unit": unit} | rest | {"value": given}
    if not convertible(value.unit, unit):
        raise ValueError(f"'{value.typed}' must be {f'in {label(unit)} or the like' if unit else 'a plain number'}.")
    return rest | {"value": given}
