"""The project's [schedule] table: what a schedule's headings and values mean, and which of its rows to take."""

from typing import Annotated, Any

from calcsheets.inputs.schedule.header import IGNORE, KEYS, plain, read_heading
from calcsheets.inputs.values.fields import Key, Model, as_text, nearest

_NOTHING: dict[str, Any] = {}


def _table(value: Any, example: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise ValueError(f"must be a table, such as {{ {example} }}.")
    return value


def _columns(value: Any) -> dict[str, str]:
    found = {heading: as_text(key) for heading, key in _table(value, '"Clear ht" = "height"').items()}
    for heading, key in found.items():
        if key != IGNORE and not read_heading(key).key:
            cure = nearest(key, [*KEYS, IGNORE])
            raise ValueError(f"'{key}', for '{heading}', is neither a wall's key nor \"{IGNORE}\".{cure}")
    return found


def _rows(value: Any) -> dict[str, list[str]]:
    return {
        heading: [as_text(one) for one in (wanted if isinstance(wanted, list) else [wanted])]
        for heading, wanted in _table(value, '"Level" = "1"').items()
    }


def _values(value: Any) -> dict[str, dict[str, str]]:
    example = '"Function" = { "Ext" = "exterior" }'
    found: dict[str, dict[str, str]] = {}
    seen: dict[tuple[str, str], str] = {}
    for heading, meanings in _table(value, example).items():
        if not isinstance(meanings, dict):
            raise ValueError(f"'{heading}' must be a column's heading, with a table of its values, as in {example}.")
        for typed, given in meanings.items():
            if isinstance(given, (dict, list)):
                raise ValueError(f"'{typed}', under {heading}, must stand for one value. Put each side in quotes.")
            meant = str(given).lower() if isinstance(given, bool) else str(given).strip()
            if not (meant and typed.strip()):
                raise ValueError(f"'{typed}' = '{meant}', under {heading}, has an empty side. Use [defaults] for that.")
            if seen.setdefault((plain(heading), plain(typed)), meant) != meant:
                raise ValueError(f"'{typed}', under {heading}, is given twice, since case is not heeded. Remove one.")
            found.setdefault(heading, {})[typed] = meant
    return found


class ScheduleTable(Model):
    columns: Annotated[dict[str, str], Key("The key of each heading", "a table by heading", _columns)] = _NOTHING
    rows: Annotated[dict[str, list[str]], Key("The values of the rows to take", "a table by heading", _rows)] = _NOTHING
    values: Annotated[
        dict[str, dict[str, str]], Key("What the values in a column stand for", "a table by heading", _values)
    ] = _NOTHING
