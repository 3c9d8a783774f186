"""One value of a TOML file: spelling a new one, and changing an old one with its comments and spelling kept."""

import re
from typing import Any

import tomlkit
from tomlkit.items import Array

from calcsheets.inputs.toml_text.matching import Places, sources

_BETWEEN_ITEMS = re.compile(r"(?:[\s,]|#[^\n]*)*")


def spelled_key(*names: str) -> str:
    return ".".join(tomlkit.key(name).as_string() for name in names)


def spelled(value: Any, lines: bool = False) -> str:
    """With `lines`, a list of tables or of lists has one to a line."""
    if isinstance(value, dict):
        pairs = ", ".join(f"{spelled_key(key)} = {spelled(item)}" for key, item in value.items())
        return f"{{ {pairs} }}" if pairs else "{}"
    if not isinstance(value, list):
        return str(tomlkit.item(value).as_string())
    if lines and any(isinstance(item, (dict, list)) for item in value):
        return "[\n" + "".join(f"  {spelled(item)},\n" for item in value) + "]"
    return f"[{', '.join(map(spelled, value))}]"


def respelled(text: str, old: Any, new: Any, places: Places | None) -> str:
    """`text` is all that follows a key's equals sign. For a list, `places` has where each new item stood."""
    document = tomlkit.parse(f"v = {text}")
    _write(document, "v", old, new, places)
    return tomlkit.dumps(document).removeprefix("v = ")


def _write(parent: Any, key: str | int, old: Any, new: Any, places: Places | None = None) -> None:
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict) and old and old.keys() <= new.keys():
        for name in old:
            _write(parent[key], name, old[name], new[name])
        if added := {name: value for name, value in new.items() if name not in old}:  # tomlkit would lose a comma
            opened = parent[key].as_string().removesuffix("}").rstrip()
            parent[key] = tomlkit.value(f"{opened},{spelled(added).removeprefix('{')}")
    elif isinstance(old, list) and isinstance(new, list) and old and new:
        places = sources(old, new) if places is None else places
        for place, value in zip(places, new, strict=True):
            if place is not None:
                _write(parent[key], place, old[place], value)
        if list(places) != list(range(len(old))):
            parent[key] = tomlkit.value(_rearranged_array(parent[key], new, places))
    else:
        parent[key] = tomlkit.value(spelled(new, lines=isinstance(parent, tomlkit.TOMLDocument)))


def _rearranged_array(array: Array, new: list[Any], places: Places) -> str:
    """Each item takes along the comments above and beside it. Those above one that is removed stay."""
    text, position = array.as_string(), 1
    olds, gaps = [tomlkit.item(item).as_string() for item in array], []
    for item in (*olds, ""):
        gaps.append(next(_BETWEEN_ITEMS.finditer(text, position))[0])
        position += len(gaps[-1]) + len(item)
    texts = [spelled(value) if at is None else olds[at] for at, value in zip(places, new, strict=True)]
    if "\n" not in "".join(gaps):
        return f"[{', '.join(texts)}]"
    beside = [re.sub(r"^\s*,", "", gap.partition("\n")[0]).rstrip() for gap in gaps]
    above = [[line for line in gap.split("\n")[1:-1] if line.strip() != ","] for gap in gaps]
    for at in range(len(olds)):
        if at not in places and "#" in "".join(above[at]):
            above[at + 1][:0] = above[at]
    indent = re.search(r"\n([ \t]*)$", gaps[0])
    lines = [f"[{beside[0]}"]
    for place, item in zip(places, texts, strict=True):
        line = f"{indent[1] if indent else '  '}{item},"
        lines += [line] if place is None else [*above[place], line + beside[place + 1]]
    return "\n".join([*lines, *above[-1], "]"])
