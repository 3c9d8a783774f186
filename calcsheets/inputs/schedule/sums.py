"""Whether a row adds up the walls above it."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator

from calcsheets.inputs.schedule.other_rows import Cells

Amount = Callable[[int, str], float | None]
_GROUPS_TRIED = 50
# Each figure is rounded before it is shown: lengths finely, areas and the like often to whole numbers.
_LENGTHS_AGREE, _OTHERS_AGREE = 0.002, 0.02


class Sums:
    """The walls so far, and where each group of them starts. `amount` gives a cell's number, if it has one."""

    def __init__(self, amount: Amount, length: int) -> None:
        self._amount, self._length = amount, length
        self._walls: list[Cells] = []
        self._starts = [0]
        self._running = defaultdict[int, list[float]](lambda: [0.0])

    def add(self, wall: Cells) -> None:
        self._walls.append(wall)

    def start_group(self) -> None:
        if self._starts[-1] < len(self._walls):
            self._starts.append(len(self._walls))

    def added_by(self, figures: Cells, count: int | None = None) -> list[Cells]:
        """The walls, from a group's start to here, that add up to each of the figures, and number `count`."""
        for start in self._latest_starts():
            if count in (None, len(self._walls) - start) and all(
                self._agrees(start, *cell) for cell in figures.items()
            ):
                return self._walls[start:]
        return []

    def _latest_starts(self) -> Iterator[int]:
        return (start for start in (*reversed(self._starts[-_GROUPS_TRIED:]), 0) if start < len(self._walls))

    def _agrees(self, start: int, column: int, text: str) -> bool:
        running, total = self._running[column], self._amount(column, text)
        for wall in self._walls[len(running) - 1 :]:
            running.append(running[-1] + (self._amount(column, wall.get(column, "")) or 0))
        within = _LENGTHS_AGREE if column == self._length else _OTHERS_AGREE
        return total is not None and math.isclose(total, running[-1] - running[start], rel_tol=within)
