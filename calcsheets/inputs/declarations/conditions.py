"""When a key's field applies. A condition is sent to the page as data, and `holds` in relevance.js evaluates it.

A condition names keys of its own table. A dotted path reaches further: `openings.jamb_bars` is that key of any
opening, and `site` and `project.code` are in other tables.
"""

from dataclasses import dataclass
from typing import Any


class Condition:
    """Combine them with `&`, `|` and `~`."""

    def as_data(self) -> dict[str, Any]:
        raise NotImplementedError

    def __and__(self, other: "Condition") -> "Condition":
        return All((self, other))

    def __or__(self, other: "Condition") -> "Condition":
        return AnyOf((self, other))

    def __invert__(self) -> "Condition":
        return Not(self)


@dataclass(frozen=True)
class Has(Condition):
    """The key has a value; or, if it is a list or a table, an entry."""

    key: str

    def as_data(self) -> dict[str, Any]:
        return {"has": self.key}


@dataclass(frozen=True)
class Is(Condition):
    """The key has this value, whatever its case and punctuation."""

    key: str
    word: str

    def as_data(self) -> dict[str, Any]:
        return {"key": self.key, "is": self.word}


@dataclass(frozen=True)
class Not(Condition):
    condition: Condition

    def as_data(self) -> dict[str, Any]:
        return {"not": self.condition.as_data()}


@dataclass(frozen=True)
class All(Condition):
    conditions: tuple[Condition, ...]

    def as_data(self) -> dict[str, Any]:
        return {"all": [condition.as_data() for condition in self.conditions]}


@dataclass(frozen=True)
class AnyOf(Condition):
    conditions: tuple[Condition, ...]

    def as_data(self) -> dict[str, Any]:
        return {"any": [condition.as_data() for condition in self.conditions]}


ALWAYS, NEVER = All(()), AnyOf(())


def has_any(*keys: str) -> Condition:
    return AnyOf(tuple(map(Has, keys)))
