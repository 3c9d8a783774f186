"""A TOML file as its headings and keys, each with the comments above it, in the author's order.

tomlkit is not asked for this: it gathers the [[walls]] of a file in one place, and leaves their comments behind.
"""

import re
import tomllib
from dataclasses import dataclass, field
from functools import lru_cache

from calcsheets.inputs.toml_text.scanning import statements

# From the top of the file: ("walls", 0, "height").
Address = tuple[str | int, ...]
_KEY = re.compile(r"""(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^="'])+=[ \t]*""")


@dataclass(eq=False)
class Pair:
    """`key` runs to the start of the value, and `value` to the end of its last line."""

    address: Address
    key: str
    value: str
    above: str = ""


@dataclass(eq=False)
class Section:
    address: Address
    heading: str
    above: str = ""
    pairs: list[Pair] = field(default_factory=list)

    def is_within(self, address: Address) -> bool:
        return self.address[: len(address)] == address

    def __str__(self) -> str:
        return self.above + self.heading + "".join(pair.above + pair.key + pair.value for pair in self.pairs)


def sections_of(text: str) -> list[Section]:
    """The first has no heading. The last has only the comments that close the file."""
    sections, above = [Section((), "")], ""
    last_entry: dict[Address, int] = {}
    for line in statements(text if text.endswith("\n") or not text else f"{text}\n"):
        if not line.strip() or line.lstrip().startswith("#"):
            above += line
            continue
        if line.lstrip().startswith("["):
            sections.append(Section(_address(line, last_entry), line, above))
        else:
            key = next(_KEY.finditer(line))[0]
            address = (*sections[-1].address, *_names(f"{key}0"))
            sections[-1].pairs.append(Pair(address, key, line.removeprefix(key), above))
        above = ""
    return [*sections, Section((-1,), "", above)]


def _address(heading: str, last_entry: dict[Address, int]) -> Address:
    """A name that is a list of tables stands for its latest entry."""
    *parents, name = _names(heading)
    address: Address = ()
    for parent in parents:
        address = (*address, parent)
        if address in last_entry:
            address = (*address, last_entry[address])
    address = (*address, name)
    if heading.lstrip().startswith("[["):
        last_entry[address] = last_entry.get(address, -1) + 1
        return (*address, last_entry[address])
    return address


@lru_cache(maxsize=1024)
def _names(statement: str) -> tuple[str, ...]:
    names, value = [], tomllib.loads(statement)
    while isinstance(value, dict) and value:
        ((name, value),) = value.items()
        names.append(name)
    return tuple(names)
