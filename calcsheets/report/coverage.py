"""Saying which characters and fonts a PDF cannot print as they were asked for, and the cure."""

import logging
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence, Set

from calcsheets.core.errors import InputError, Problem
from calcsheets.core.record import Record
from calcsheets.typeset.fonts import STAND_INS, face_for, is_blank
from calcsheets.typeset.stand_ins import code_of

_CURE = "Write it in Latin, Greek or Cyrillic letters."
_MOST_NAMED = 5
_log = logging.getLogger("calcsheets")  # standard error, unless the caller has set logging up


def warn_of_characters(painted_faces: Iterable[str], printed: Set[str] = frozenset()) -> None:
    if lacking := sorted({STAND_INS[face] for face in painted_faces if face in STAND_INS} | printed):
        _log.warning(f"Warning: The PDF has no font with {_named(lacking)}, and prints the code in a box. {_CURE}")


def warn_of_fonts(families: Set[str]) -> None:
    if families:
        _log.warning(
            f"Warning: The theme names the font {', '.join(sorted(families))} without supplying it, so another is "
            "printed. Supply it in an @font-face rule, as a data: address."
        )


def require_printable(record: Record) -> None:
    """For a package that is about to be issued, where a code in a box will not do."""
    _refuse(record, _is_lacking)


def require_left_to_right(record: Record) -> None:
    """Text that runs the other way is read back from a PDF in another order, so no later release could verify it."""
    _refuse(record, lambda character: unicodedata.bidirectional(character) in ("R", "AL") and _is_lacking(character))


def _is_lacking(character: str) -> bool:
    return not is_blank(character) and face_for(character) in STAND_INS


def _refuse(record: Record, is_refused: Callable[[str], bool]) -> None:
    problems = []
    for place, key, text in dict.fromkeys(_texts(record)):
        if not text.isascii() and (lacking := list(filter(is_refused, dict.fromkeys(text)))):
            problems.append(Problem(place, key, f"no font of the package has {_named(lacking)}. {_CURE}"))
    if problems:
        raise InputError(problems)


def _named(characters: Sequence[str]) -> str:
    names = [f"'{c}' ({code_of(c)} {unicodedata.name(c, 'unnamed')})" for c in characters[:_MOST_NAMED]]
    more = len(characters) - len(names)
    return ", ".join(names) + (f" or {more} more" if more else "")


def _texts(record: Record) -> Iterator[tuple[str, str, str]]:
    """Every text that a user may have written, with its place and key."""
    tables = [("[project]", record.project), ("[engineer]", record.engineer)]
    for place, table in [*tables, *((f"revision {revision.id}", revision) for revision in record.revisions)]:
        yield from ((place, key, text) for key, text in vars(table).items() if key not in ("logo", "seal"))
    yield from (("an appendix", "", appendix.title + appendix.file) for appendix in record.appendices)
    yield "", "the project file's name", record.file
    for sheet in record.sheets:
        yield sheet.title, "id", sheet.id
        yield from ((sheet.title, "", block.text) for block in sheet.body)
        yield from ((sheet.title, "", check.description + check.reference) for check in sheet.checks)
        for step in sheet.steps:
            yield sheet.title, step.name, step.symbol + step.description
            yield "a file name or reference", "", step.reference + step.note
