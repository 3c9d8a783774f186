"""Reading a page's drawing as the marks that it makes, so that two pages can be compared with no renderer."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import pikepdf
from pikepdf import Matrix

from calcsheets.audit import vocabulary
from calcsheets.audit.resources import (
    NOTE_KEYS,
    STORAGE_KEYS,
    ResourceDigests,
    decoded,
    entries,
    feature,
    number,
    numbers_in,
    one_or_many,
)
from calcsheets.audit.vocabulary import MALFORMED
from calcsheets.report.pdf.digests import MAX_STREAM_BYTES, UnreadableError, as_text

_ROUNDING = 0.005  # points: programs that write a page out again keep about six figures
_COLOR_SCALE = 10  # so that _ROUNDING is well under one step in 255
_MOST_INSTRUCTIONS, _DEEPEST_FORM = 1_000_000, 20
_PAINTS = {"S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "n"}
_SEGMENTS = {"m": 2, "l": 2, "c": 6, "v": 4, "y": 4, "h": 0, "re": 4}
_COLORS = {"g": ("/DeviceGray", 1), "rg": ("/DeviceRGB", 3), "k": ("/DeviceCMYK", 4)}
_LINE_STYLE = {"w": 1.0, "J": 0.0, "j": 0.0, "M": 10.0}
_TEXT_STYLE = {"Tc": 0.0, "Tw": 0.0, "Tz": 100.0, "Ts": 0.0, "Tr": 0.0}
_TEXT_MOVES = {"Tm": 6, "Td": 2, "TD": 2, "T*": 0}


@dataclass(frozen=True)
class Mark:
    """A line, fill, image or run of text, with all that decides its look. `what` must be equal; `where`, as rounded."""

    what: tuple[Any, ...] = ()
    where: tuple[float, ...] = ()

    def __add__(self, other: "Mark") -> "Mark":
        return Mark(self.what + other.what, self.where + other.where)

    def matches(self, other: "Mark") -> bool:
        if self.what != other.what or len(self.where) != len(other.where):
            return False
        return self.where == other.where or all(
            abs(a - b) <= _ROUNDING for a, b in zip(self.where, other.where, strict=True)
        )


@dataclass
class Drawing:
    """`foreign` names each thing in it that calcsheets does not draw with."""

    marks: list[Mark] = field(default_factory=list)
    foreign: set[str] = field(default_factory=set)

    def holds(self, other: "Drawing") -> bool:
        """Whether all the other's marks are here, in one unbroken run."""
        return any(
            all(self.marks[start + place].matches(mark) for place, mark in enumerate(other.marks))
            for start in range(len(self.marks) - len(other.marks) + 1)
        )


class Drawings:
    """For the pages of one file, whose shared resources are read once."""

    def __init__(self) -> None:
        self.digests = ResourceDigests()
        self._scratch = pikepdf.new()
        self._forms: dict[tuple[int, int], list[tuple[str, list[Any]]]] = {}
        self._foreign: dict[tuple[str, str], set[str]] = {}

    def of(self, page: pikepdf.Object) -> Drawing:
        reader = _Reader(self, numbers_in(page.get("/MediaBox")))
        content, reader.drawing.foreign = content_of(page)
        reader.read(self._parsed(content), page.get("/Resources"))
        return reader.drawing

    def spelling(self, page: pikepdf.Object) -> tuple[Any, ...]:
        """Pages that are spelled alike make the same marks, which is far quicker to find."""
        return content_of(page), self.digests.of(page.get("/Resources"))

    def instructions(self, form: pikepdf.Object) -> list[tuple[str, list[Any]]]:
        if form.objgen not in self._forms:
            content, undone = decoded(form)
            self._forms[form.objgen] = self._parsed(content) if not undone else [("", [])]
        return self._forms[form.objgen]

    def foreign_in(self, kind: str, resource: Any) -> set[str]:
        key = kind, self.digests.of(resource)
        if key not in self._foreign:
            self._foreign[key] = vocabulary.foreign_in(kind, resource)
        return self._foreign[key]

    def _parsed(self, content: bytes) -> list[tuple[str, list[Any]]]:
        """What cannot be parsed ends in an instruction with no name."""
        with warnings.catch_warnings(record=True) as complaints:
            warnings.simplefilter("always", UserWarning)
            try:
                parsed = pikepdf.parse_content_stream(self._scratch.make_stream(content))
                found = [(item.operator.unparse().decode("latin-1"), list(item.operands)) for item in parsed]
            except (pikepdf.PdfError, TypeError, ValueError, RuntimeError, IndexError):
                return [("", [])]
        if self._scratch.get_warnings() or any(item.category is UserWarning for item in complaints):
            found.append(("", []))
        return found


def content_of(page: pikepdf.Object) -> tuple[bytes, set[str]]:
    """A page's instructions, and what is foreign in the way that they are stored."""
    pieces: list[bytes] = []
    foreign, room = set(), MAX_STREAM_BYTES
    for stream in one_or_many(page.get("/Contents")):
        if not isinstance(stream, pikepdf.Stream):
            foreign.add(MALFORMED)
            continue
        data, undone = decoded(stream, room)
        foreign |= {feature(key) for key in entries(stream).keys() - STORAGE_KEYS - NOTE_KEYS}
        if undone or (pieces and _runs_on(pieces[-1], data)):
            foreign.add(MALFORMED)
        if data:
            pieces.append(data)
            room -= len(data)
    return b"\n".join(pieces), foreign


def _runs_on(first: bytes, second: bytes) -> bool:
    """Viewers differ on whether a comment or a number ends with its stream."""
    last_line = first[max(first.rfind(b"\n"), first.rfind(b"\r")) + 1 :]
    return b"%" in last_line or (first[-1:] in b"0123456789.-" and second[:1].isdigit())


_BLACK = Mark(("/DeviceRGB",), (0.0, 0.0, 0.0))


@dataclass(frozen=True)
class _State:
    matrix: Matrix = field(default_factory=Matrix)
    clip: Mark = Mark()
    fill: Mark = _BLACK
    stroke: Mark = _BLACK
    dash: Mark = Mark((), (0.0,))
    font: str = ""
    size: float = 0.0
    style: dict[str, float] = field(default_factory=lambda: _LINE_STYLE | _TEXT_STYLE | {"TL": 0.0})
    effects: tuple[tuple[str, str], ...] = ()


class _MalformedError(Exception):
    """Viewers recover from a faulty instruction each in their own way."""


def _numbers(operands: Sequence[Any], count: int) -> list[float]:
    found = [value for operand in operands if (value := number(operand)) is not None and abs(value) < 2**31]
    if not len(found) == len(operands) == count:
        raise _MalformedError
    return found


class _Reader:
    def __init__(self, file: Drawings, paper: list[float]) -> None:
        self.file, self.paper, self.drawing = file, paper, Drawing()
        self.state, self.count, self.depth = _State(), 0, 0
        self.base = Matrix()  # of the page or form, in which its patterns lie
        self.path: list[tuple[str, list[float]]] = []
        self.clipping = ""
        self.line: Matrix | None = None  # of text; None outside it
        self.shown_on_line = 0

    def read(self, instructions: list[tuple[str, list[Any]]], resources: Any) -> None:
        self.count += len(instructions)
        if self.count > _MOST_INSTRUCTIONS or self.depth > _DEEPEST_FORM:
            raise UnreadableError("one of its pages has too much drawn on it")
        self.drawing.foreign |= vocabulary.foreign_in_resources(resources)
        saved: list[_State] = []
        for operator, operands in instructions:
            try:
                is_clip = operator in ("W", "W*") and not operands
                is_paint = operator in _PAINTS and not operands
                if (is_clip and not self.path) or (self.path and not (is_clip or is_paint or operator in _SEGMENTS)):
                    self.drawing.foreign.add(vocabulary.OUT_OF_TURN)
                if operator in _SEGMENTS:
                    self._extend(operator, _numbers(operands, _SEGMENTS[operator]))
                elif is_clip:
                    self.clipping = operator
                elif is_paint:
                    self._paint(operator)
                elif operator == "q" and not operands:
                    saved.append(self.state)
                elif operator == "Q" and saved and not operands:
                    self.state = saved.pop()
                elif operator[:1] == "T" or operator in ("BT", "ET"):
                    self._text(operator, operands, resources)
                else:
                    self._other(operator, operands, resources)
            except _MalformedError:
                self.drawing.foreign.add(MALFORMED)
        if self.path or self.line is not None or (saved and self.depth):
            self.drawing.foreign.add(MALFORMED)

    def _set(self, **changes: Any) -> None:
        self.state = replace(self.state, **changes)

    def _resource(self, kind: str, operands: Sequence[Any], resources: Any) -> Any:
        if len(operands) != 1 or not isinstance(operands[0], pikepdf.Name):
            raise _MalformedError
        table = resources.get(kind) if isinstance(resources, pikepdf.Dictionary) else None
        found = table.get(operands[0]) if isinstance(table, pikepdf.Dictionary) else None
        if found is None:
            raise _MalformedError
        self.drawing.foreign |= self.file.foreign_in(kind, found)
        return found

    def _add(self, mark: Mark, fills: bool = False, strokes: bool = False) -> None:
        state = self.state
        mark += Mark((state.effects,)) + state.clip
        if fills:
            mark += state.fill
        if strokes:
            mark += state.stroke + state.dash
            mark += Mark((), (*(state.style[key] for key in _LINE_STYLE), *_stretch(state.matrix)))
        self.drawing.marks.append(mark)

    def _extend(self, operator: str, values: list[float]) -> None:
        if self.line is not None:
            raise _MalformedError
        if operator == "re":
            x, y, width, height = values
            self._rectangle(x, y, x + width, y + height)
        else:
            points = zip(values[::2], values[1::2], strict=True)
            self.path.append((operator, [value for point in points for value in self.state.matrix.transform(point)]))

    def _rectangle(self, left: float, bottom: float, right: float, top: float) -> None:
        for operator, corner in zip("mlll", ((left, bottom), (right, bottom), (right, top), (left, top)), strict=True):
            self.path.append((operator, list(self.state.matrix.transform(corner))))
        self.path.append(("h", []))

    def _paint(self, operator: str) -> None:
        if operator in ("s", "b", "b*"):
            self.path.append(("h", []))
        operator = {"s": "S", "b": "B", "b*": "B*", "F": "f"}.get(operator, operator)
        shape = Mark(("".join(name for name, _ in self.path),), tuple(v for _, values in self.path for v in values))
        if self.path and operator != "n":
            self._add(Mark((operator,)) + shape, fills=operator != "S", strokes=operator[0] != "f")
        if self.clipping and not self._is_whole_page(shape):
            self._set(clip=self.state.clip + Mark((self.clipping,)) + shape)
            if len(self.state.clip.where) > _MOST_INSTRUCTIONS // 100:
                raise UnreadableError("one of its pages is clipped too intricately")
        self.path, self.clipping = [], ""

    def _is_whole_page(self, shape: Mark) -> bool:
        if shape.what != ("mlllh",) or len(self.paper) != 4:
            return False
        x, y = shape.where[::2], shape.where[1::2]
        upright = x[0] == x[3] and x[1] == x[2] and y[0] == y[1] and y[2] == y[3]
        left, bottom, right, top = self.paper
        return upright and max(min(x) - left, min(y) - bottom, right - max(x), top - max(y)) <= _ROUNDING

    def _text(self, operator: str, operands: list[Any], resources: Any) -> None:
        if operator == "Tf":
            font = self._resource("/Font", operands[:1], resources)
            self._set(font=self.file.digests.of(font), size=_numbers(operands[1:], 1)[0])
        elif operator in _TEXT_STYLE or operator == "TL":
            self._set(style=self.state.style | {operator: _numbers(operands, 1)[0]})
            if self.state.style["Tr"] > 2:
                self.drawing.foreign.add(vocabulary.UNSEEN_TEXT)
        elif (operator == "BT") != (self.line is None):
            raise _MalformedError
        elif self.line is None:
            self.line, self.shown_on_line = Matrix(), 0
        elif operator == "ET":
            self.line = None
        elif operator in _TEXT_MOVES:
            values = _numbers(operands, _TEXT_MOVES[operator]) or [0, -self.state.style["TL"]]
            if operator == "TD":
                self._set(style=self.state.style | {"TL": -values[1]})
            self.line = Matrix(*values) if operator == "Tm" else Matrix(1, 0, 0, 1, *values) @ self.line
            self.shown_on_line = 0
        elif len(operands) == 1 and (operator, isinstance(operands[0], pikepdf.Array)) in (("Tj", False), ("TJ", True)):
            self._show(one_or_many(operands[0]), self.line)
        else:
            raise _MalformedError

    def _show(self, pieces: list[Any], line: Matrix) -> None:
        state, runs, gaps = self.state, [b""], []
        for piece in pieces:
            if isinstance(piece, pikepdf.String):
                runs[-1] += bytes(piece)
            elif gap := _numbers([piece], 1)[0]:
                runs.append(b"")
                gaps.append(gap * state.size / 1000)
        placed = Matrix(state.size, 0, 0, state.size, 0, 0) @ line @ state.matrix
        where = (*placed.shorthand, *gaps, *(state.style[key] for key in _TEXT_STYLE))
        mark = Mark(("text", state.font, self.shown_on_line, tuple(runs)), where)
        self._add(mark, fills=True, strokes=state.style["Tr"] != 0)
        self.shown_on_line += 1

    def _other(self, operator: str, operands: list[Any], resources: Any) -> None:
        if operator == "cm":
            self._set(matrix=Matrix(*_numbers(operands, 6)) @ self.state.matrix)
        elif operator in _LINE_STYLE:
            self._set(style=self.state.style | {operator: _numbers(operands, 1)[0]})
        elif operator == "d" and operands and isinstance(operands[0], pikepdf.Array):
            self._set(dash=Mark((), tuple(_numbers([*operands[0], *operands[1:]], len(operands[0]) + 1))))
        elif operator.lower() in (*_COLORS, "cs", "sc", "scn") and (operator.islower() or operator.isupper()):
            side = "fill" if operator.islower() else "stroke"
            self._set(**{side: self._color(operator.lower(), operands, getattr(self.state, side), resources)})
        elif operator == "gs":
            self._take_effects(self._resource("/ExtGState", operands, resources))
        elif operator == "Do":
            self._place(self._resource("/XObject", operands, resources))
        elif operator == "sh":
            shading = self.file.digests.of(self._resource("/Shading", operands, resources))
            self._add(Mark(("shading", shading), self.state.matrix.shorthand))
        elif operator in ("BMC", "BDC") and operands:
            self._tag(operands, resources)
        elif operator in ("INLINE IMAGE", "'", '"'):
            self.drawing.foreign.add(vocabulary.OTHER_INSTRUCTIONS)
            self._add(Mark((operator,)))
        elif operator in ("ri", "i", "BX", "EX", "MP", "DP"):
            self.drawing.foreign.add(vocabulary.OTHER_INSTRUCTIONS)
        elif operator != "EMC":
            raise _MalformedError

    def _color(self, operator: str, operands: list[Any], before: Mark, resources: Any) -> Mark:
        if operator == "cs":
            if len(operands) == 1 and operands[0] in ("/DeviceRGB", "/DeviceGray"):
                return _BLACK
            if len(operands) == 1 and operands[0] in ("/Pattern", "/DeviceCMYK"):
                return Mark((str(operands[0]),))
            return Mark((self.file.digests.of(self._resource("/ColorSpace", operands, resources)),))
        if operator == "scn" and operands and isinstance(operands[-1], pikepdf.Name):
            pattern = self.file.digests.of(self._resource("/Pattern", operands[-1:], resources))
            return Mark((before.what[0], pattern), (*self.base.shorthand, *_numbers(operands[:-1], len(operands) - 1)))
        space, count = _COLORS.get(operator, (before.what[0], 3 if before.what == _BLACK.what else len(operands)))
        levels = [level * _COLOR_SCALE for level in _numbers(operands, count)]
        if space == "/DeviceCMYK":
            self.drawing.foreign.add(vocabulary.COLOR_SPACE)
        return Mark(_BLACK.what, tuple(levels * 3)) if space == "/DeviceGray" else Mark((space,), tuple(levels))

    def _take_effects(self, settings: Any) -> None:
        effects = dict(self.state.effects)
        for key, value in entries(settings).items():
            if vocabulary.is_neutral(key, value) or (key in ("/ca", "/CA") and number(value) == 1):
                effects.pop(key, None)
            else:
                # A soft mask lies where the drawing was when it was set.
                place = [round(value, 2) for value in self.state.matrix.shorthand] if key == "/SMask" else ""
                effects[key] = f"{self.file.digests.of(value)}{place}"
        self._set(effects=tuple(sorted(effects.items())))

    def _tag(self, operands: list[Any], resources: Any) -> None:
        properties = operands[-1]
        if operands[1:] and isinstance(properties, pikepdf.Name):
            properties = entries(entries(resources).get("/Properties")).get(as_text(properties))
        if operands[0] == "/OC" or entries(properties).get("/Type") in ("/OCG", "/OCMD"):
            self.drawing.foreign.add(feature("/OC"))
        else:
            harmless = {"/MCID", "/Type", "/Subtype", "/BBox", "/Attached", "/Lang"}
            self.drawing.foreign |= {feature(key) for key in entries(properties).keys() - harmless}

    def _place(self, item: Any) -> None:
        if not isinstance(item, pikepdf.Stream) or self.line is not None:
            raise _MalformedError
        if item.get("/Subtype") != "/Form":
            self._add(Mark(("image", self.file.digests.of(item)), self.state.matrix.shorthand))
            return
        outside, base = self.state, self.base
        matrix = Matrix(*_numbers(one_or_many(item.get("/Matrix", pikepdf.Array([1, 0, 0, 1, 0, 0]))), 6))
        box = _numbers(one_or_many(item.get("/BBox")), 4)
        self.base = matrix @ outside.matrix
        self._set(matrix=self.base)
        self._rectangle(*box)
        self.clipping = "W"
        self._paint("n")
        if "/Group" in item:
            self._add(Mark(("group", self.file.digests.of(item.Group), len(self.file.instructions(item)))))
        self.depth += 1
        self.read(self.file.instructions(item), item.get("/Resources"))
        self.depth -= 1
        self.state, self.base, self.path, self.line = outside, base, [], None


def _stretch(matrix: Matrix) -> tuple[float, ...]:
    """How a line's width is scaled."""
    return matrix.a, matrix.b, matrix.c, matrix.d
