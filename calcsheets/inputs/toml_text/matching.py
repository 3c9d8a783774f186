"""Which item of an edited list was which, so that each keeps its comments and its spelling."""

from collections.abc import Iterator, Sequence
from typing import Any

Places = Sequence[int | None]


def _leaves(value: Any, path: str = "") -> Iterator[tuple[str, str]]:
    """As text, since the page sends the number 2 back as "2"."""
    if not isinstance(value, (dict, list)):
        yield path, str(value).lower() if isinstance(value, bool) else str(value)
        return
    for key, item in value.items() if isinstance(value, dict) else enumerate(value):
        yield from _leaves(item, f"{path}.{key}")


def sources(old: Sequence[Any], new: Sequence[Any]) -> list[int | None]:
    """Where each item stood in the old list: at its twin, or else at the most like it of those that are left."""
    olds, news = ([frozenset(_leaves(item)) for item in items] for items in (old, new))
    found = [at if at < len(olds) and olds[at] == item else None for at, item in enumerate(news)]
    free = sorted(set(range(len(olds))) - set(found))
    for twins_only in (True, False):
        for place, item in enumerate(news):
            if found[place] is None:
                like = [at for at in free if olds[at] == item or (not twins_only and (at == place or olds[at] & item))]
                if like:
                    found[place] = best = max((len(olds[at] & item), at == place, at) for at in like)[2]
                    free.remove(best)
    return found
