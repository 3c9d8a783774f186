"""Wording that sheets and audits share."""

from collections.abc import Iterable


def listed(words: Iterable[str]) -> str:
    *most, last = words
    return f"{', '.join(most)} and {last}" if most else last
