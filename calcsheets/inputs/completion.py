"""A copy of a project and its schedule, with chosen keys written in and everything else as it was."""

import os
from collections.abc import Mapping, MutableMapping
from pathlib import Path
from typing import Any

from calcsheets.core.errors import refusal
from calcsheets.core.files import protect
from calcsheets.inputs.attachments import Attachments
from calcsheets.inputs.project import ProjectInput, folder_opener, parse_project, read_project
from calcsheets.inputs.schedule.choices import ScheduleTable
from calcsheets.inputs.schedule.filling import filled, new_cells
from calcsheets.inputs.schedule.rows import read_schedule
from calcsheets.inputs.tables import ProjectTable
from calcsheets.inputs.toml_text.editing import edited, encoded_like
from calcsheets.inputs.toml_text.scanning import read_toml_text
from calcsheets.inputs.wall.inheritance import alike

Chosen = Mapping[str, Mapping[str, str]]
_NEVER_PATHS = {"id", "name", "description", "caption", "text", "heading", "reference"}


def completed(
    project: ProjectInput, chosen: Chosen, folder: Path, output: Path
) -> tuple[dict[Path, bytes], ProjectInput]:
    """The files to write, the project last, and the project that they read as. `folder` is where it stood."""
    original = project.files[project.file]
    text = read_toml_text(original, project.file)
    document = parse_project(text, project.file)
    listed = document.get("walls", ())
    for wall, entry in zip(listed, project.walls, strict=False):
        wall.update({key: int(value) if value.isdigit() else value for key, value in chosen[entry.id].items()})
    if folder.resolve() != output.parent.resolve():
        _move_paths(document, project, folder, output.parent)
    files: dict[Path, bytes] = {}
    beside: dict[str, bytes] = {}
    if by_place := {entry.place: chosen[entry.id] for entry in project.walls[len(listed) :]}:
        suffix, content = _schedule(parse_project(text, project.file), by_place, folder)
        name = document["project"]["schedule"] = f"{output.stem.strip()}-walls{suffix}"
        files[output.with_name(name)] = beside[name] = content
    unmoved = {"walls": range(len(listed))}
    files[output] = encoded_like(original, edited(text, document, unmoved, remark="chosen"))
    for path in files:
        protect(project.sources(folder), path)
    on_disk = folder_opener(output.parent)
    written = read_project(files[output], output.name, lambda name: beside.get(name) or on_disk(name))
    _refuse_changes(project, written)
    return files, written


def _move_paths(item: Any, project: ProjectInput, old: Path, new: Path) -> None:
    if isinstance(item, list):
        for entry in item:
            _move_paths(entry, project, old, new)
    elif isinstance(item, MutableMapping):
        for key, value in list(item.items()):
            if not (isinstance(value, str) and value.strip() in project.stored_names and key not in _NEVER_PATHS):
                _move_paths(value, project, old, new)
            elif not (path := Path(value.strip().replace("\\", "/"))).is_absolute():
                target = (old / path).parent.resolve() / path.name
                same_drive = target.anchor == new.resolve().anchor
                item[key] = (Path(os.path.relpath(target, new.resolve())) if same_drive else target).as_posix()


def _schedule(document: dict[str, Any], by_place: Chosen, folder: Path) -> tuple[str, bytes]:
    project, opener = ProjectTable.model_validate(document["project"]), folder_opener(folder)
    choices, defaults = ScheduleTable.model_validate(document.get("schedule", {})), document.get("defaults", {})
    schedule = read_schedule(project, choices, defaults, Attachments(opener), [])
    assert schedule.table
    chosen = [by_place.get(wall.place, {}) for wall in schedule.walls]  # a doubtful row may have been set aside
    return filled(opener(project.schedule), project, schedule.table.grid, new_cells(schedule, chosen, defaults))


def _refuse_changes(before: ProjectInput, after: ProjectInput) -> None:
    """The last guard on what the engineer gave."""
    now = {entry.id: entry for entry in after.walls}
    for old in before.walls:
        new = now.get(old.id)
        if new is None or len(new.keys.each_opening) != len(old.keys.each_opening):
            raise refusal(old.place, "would not read the same from a copy of its schedule. Save that as .csv.")
        pairs = [(old.merged, new.merged), *zip(old.keys.each_opening, new.keys.each_opening, strict=True)]
        for given, read in pairs:
            for key in given.keys() - {"openings"}:
                if not alike(given[key], read.get(key)):
                    raise refusal(old.place, "would not read the same in the new project. Give it on the wall.", key)
