"""Where in a schedule a problem is."""

from calcsheets.inputs.schedule.grid import column_letters


class Place(str):
    """Reads as a problem's place does. `row` and `column` are 0 where it is not in one.

    A problem in a `doubtful` row costs a warning, and not the job.
    """

    row: int
    column: int
    doubtful: bool


def place_in(file: str, row: int = 0, column: int = 0, wall: str = "", doubtful: bool = False) -> Place:
    parts = [file, f"row {row}" if row else "", f"column {column_letters(column)}" if column else ""]
    place = Place(", ".join(filter(None, parts)) + (f' (wall "{wall}")' if wall else ""))
    place.row, place.column, place.doubtful = row, column, doubtful
    return place


def row_of(place: str) -> int:
    """0 for a place that is in no row of a schedule."""
    return place.row if isinstance(place, Place) else 0


def is_doubtful(place: str) -> bool:
    return isinstance(place, Place) and place.doubtful
