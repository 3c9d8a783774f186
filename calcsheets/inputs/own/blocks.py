"""Gathering the steps between `when` and `end` into blocks."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from calcsheets.core.errors import Problem
from calcsheets.inputs.own.steps import End, Otherwise, When
from calcsheets.inputs.values.fields import Model

MAX_DEPTH = 10


@dataclass
class Block:
    """`steps` apply when its condition holds, and `others` when it does not."""

    opening: When
    steps: list["Placed"] = field(default_factory=list)
    otherwise: Otherwise | None = None
    others: list["Placed"] = field(default_factory=list)


# A step with its place, for messages.
Placed = tuple[str, Model | Block]


def in_blocks(steps: Iterable[tuple[str, Model]], problems: list[Problem]) -> tuple[Placed, ...]:
    sheet: list[Placed] = []
    opened: list[tuple[str, Block]] = []
    for place, step in steps:
        block = opened[-1][1] if opened else None
        within = sheet if block is None else block.others if block.otherwise else block.steps
        if isinstance(step, When):
            opened.append((place, Block(step)))
            if len(opened) > MAX_DEPTH:
                problems.append(Problem(place, "when", f"is inside {MAX_DEPTH} other blocks. End one of them first."))
                return ()
            within.append(opened[-1])
        elif not isinstance(step, Otherwise | End):
            within.append((place, step))
        elif block is None:
            problems.append(Problem(place, "", "has no open block above it. Add a step with when, or remove this one."))
        elif isinstance(step, End):
            opened.pop()
        elif block.otherwise:
            problems.append(Problem(place, "otherwise", "is the second in its block. Remove one of them."))
        else:
            block.otherwise = step
    problems += [Problem(place, "when", "has no end. Add { end = true } after its last step.") for place, _ in opened]
    return tuple(sheet)


def flattened(steps: Iterable[Placed]) -> Iterator[tuple[str, Model]]:
    """Every step in order, whether it applies or not; a block stands as its `when`."""
    for place, step in steps:
        if isinstance(step, Block):
            yield place, step.opening
            yield from flattened([*step.steps, *step.others])
        else:
            yield place, step
