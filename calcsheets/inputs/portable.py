"""A project's files as they travel inside a package: in one folder, with nothing of the author's machine."""

import tomllib
from collections.abc import MutableMapping
from typing import Any

from calcsheets.inputs.project import ProjectInput
from calcsheets.inputs.tables import PATH_KEYS
from calcsheets.inputs.toml_text.scanning import read_toml_text


def portable_files(project: ProjectInput) -> dict[str, bytes]:
    """Paths in the project file become plain names. An unissued package carries no seal, even as a file."""
    files = dict(project.files)
    if any(path != name or name not in files for path, name in project.stored_names.items()):
        from calcsheets.inputs.toml_text.editing import edited

        text = read_toml_text(files[project.file], project.file)
        _rename(document := tomllib.loads(text), project)
        files[project.file] = edited(text, document).encode()
    return files


def _rename(item: Any, project: ProjectInput) -> None:
    if isinstance(item, list):
        for entry in item:
            _rename(entry, project)
    elif isinstance(item, MutableMapping):
        for key, value in list(item.items()):
            if key == "seal" and not project.engineer.seal:
                del item[key]
            elif key in PATH_KEYS and isinstance(value, str) and value.strip() in project.stored_names:
                item[key] = project.stored_names[value.strip()]
            else:
                _rename(value, project)
