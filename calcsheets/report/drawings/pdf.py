"""The drawings on 11 × 17 in or A3 sheets. All is painted, so that a scale is exact."""

import io
import math
from collections.abc import Iterator, Sequence

import pikepdf

from calcsheets.report.coverage import warn_of_characters
from calcsheets.report.drawings.drawing_set import DrawingSet
from calcsheets.report.drawings.elevations import elevation
from calcsheets.report.drawings.shapes import ALERT, BARS, DIMENSIONS, Bar, Dimension, Drawing, Line, Text
from calcsheets.report.drawings.tables import Table
from calcsheets.report.figures.canvas import Canvas, arc
from calcsheets.report.pdf.embedding import embed_fonts
from calcsheets.report.pdf.painter import Painter
from calcsheets.typeset.boxes import MUTED
from calcsheets.typeset.labels import label, shortened
from calcsheets.typeset.picture import Point

_PAPERS = {"letter": (1224.0, 792.0, "11 × 17 in"), "A4": (1190.55, 841.89, "A3")}
_BORDER, _MARGIN, _TITLE_BLOCK, _BETWEEN = 24, 38, 48, 22
Page = list[tuple[Drawing, float, float]]


def as_pdf(drawn: DrawingSet) -> bytes:
    width, height, paper = _PAPERS[drawn.job.paper]
    room = width - 2 * _MARGIN, height - 2 * _MARGIN - _TITLE_BLOCK
    pages = [
        *(("Schedules", page) for page in _schedules(drawn, room)),
        *(("Typical details", page) for page in _rows([detail.drawing for detail in drawn.details], room)),
        *(("Elevations", page) for page in _rows([elevation(w, drawn.system, room) for w in drawn.walls], room)),
    ]
    pdf, painters = pikepdf.new(), []
    for number, (title, page) in enumerate(pages, 1):
        canvas = Canvas(width, height)
        _title_block(canvas, drawn, title, f"{number} of {len(pages)}", paper)
        for drawing, left, top in page:
            _paint(canvas, drawing, _MARGIN + left, _MARGIN + top)
        painters.append(Painter(height))
        painters[-1].paint(canvas.picture(), 0, 0)
    fonts = embed_fonts(pdf, set().union(*(painter.used for painter in painters)))
    warn_of_characters(fonts)
    for painter in painters:
        added = pdf.add_blank_page(page_size=(width, height)).obj
        added.Resources = pikepdf.Dictionary(Font={f"/{face}": font for face, font in fonts.items()})
        added.Contents = pdf.make_stream(painter.content())
    titles = [title for title, _ in pages]
    with pdf.open_outline() as outline:
        outline.root.extend(pikepdf.OutlineItem(title, titles.index(title)) for title in dict.fromkeys(titles))
    pdf.docinfo["/Title"] = f"{drawn.job.name}: drawings"
    pdf.Root.ViewerPreferences = pikepdf.Dictionary(PrintScaling=pikepdf.Name("/None"))
    saved = io.BytesIO()
    pdf.save(saved, deterministic_id=True, min_version="1.7")
    return saved.getvalue()


def _schedules(drawn: DrawingSet, room: Point) -> list[Page]:
    """The schedule of walls takes the whole width. The others run down two columns under it."""
    pages: list[Page] = [[]]
    half = (room[0] - _BETWEEN) / 2
    left = top = head = 0.0
    for index, schedule in enumerate(schedule for schedule in drawn.schedules if schedule.rows):
        table = Table(schedule, half if index else room[0])
        while table.rows:
            while top and top + table.least_height > room[1]:
                if index and not left:
                    left, top = half + _BETWEEN, head
                else:
                    pages.append([])
                    left = top = head = 0
            part = table.take(drawn.system, 1, room[1] - top)
            pages[-1].append((part, left, top))
            top += part.printed_size()[1] + _BETWEEN / 2
            head = head if index else top
    return pages


def _rows(drawings: Sequence[Drawing], room: Point) -> Iterator[Page]:
    rows: list[list[tuple[Drawing, float, float]]] = []
    for drawing in drawings:
        width, height = drawing.printed_size()
        if not rows or sum(wide + _BETWEEN for _, wide, _ in rows[-1]) + width > room[0]:
            rows.append([])
        rows[-1].append((drawing, width, height))
    page: Page = []
    top = 0.0
    for row in rows:
        tallest = max(height for *_, height in row)
        if page and top + tallest > room[1]:
            yield page
            page, top = [], 0
        left, spare = 0.0, (room[0] - sum(width for _, width, _ in row)) / max(1, len(row) - 1)
        for drawing, width, height in row:
            page.append((drawing, left, top + tallest - height))
            left += width + min(spare, 3 * _BETWEEN)
        top += tallest + _BETWEEN
    yield page


def _paint(canvas: Canvas, drawing: Drawing, left: float, top: float) -> None:
    least_x, _, _, most_y = drawing.bounds()

    def at(place: Point) -> Point:
        return left + (place[0] - least_x) / drawing.point, top + (most_y - place[1]) / drawing.point

    for shape in drawing.shapes:
        match shape:
            case Line(layer, points, closed, filled):
                places, weight = [at(place) for place in points], layer.weight * 0.72 / 25.4
                if filled:
                    canvas.shape(places, layer.fill, layer.colour, weight)
                else:
                    canvas.lines([places + places[:closed]], layer.colour, weight, (4, 2) * layer.dashed)
            case Bar(centre, radius):
                canvas.shape(arc(at(centre), radius / drawing.point, 0, 2 * math.pi), BARS.fill, "")
            case Text(place, words, align, size, bold, layer):
                canvas.text(at(place), label(words, size, layer.colour, "bold" if bold else "text"), align, size=size)
            case Dimension(start, end, _, _, words, figure):
                first, last = map(at, shape.ends)
                canvas.lines([[at(start), first], [at(end), last]], DIMENSIONS.colour, 0.25)
                canvas.dimension(first, last, 3)
                canvas.text(at(figure), words, 0.5)


def _title_block(canvas: Canvas, drawn: DrawingSet, title: str, number: str, paper: str) -> None:
    left, right, bottom = _BORDER, canvas.width - _BORDER, canvas.height - _BORDER
    top = bottom - _TITLE_BLOCK
    canvas.box(left, _BORDER, right, bottom, "", weight=1.2)
    canvas.lines([[(left, y), (right, y)] for y in (top, top + 20)], weight=0.8)
    canvas.text((left + 6, top + 10), label(f"Masonry infill: {title.lower()}", 11, face="bold"), size=11)
    notices = label(" · ".join(drawn.notices), 11, ALERT.colour, "bold")
    canvas.text(((left + right) / 2, top + 10), notices, 0.5, size=11)
    said = f"{drawn.record.tally} {drawn.record.warning_tally} Scales hold on {paper} at 100 %."
    canvas.text((right - 6, top + 10), said, 1)
    fields = drawn.title_block | {"Sheet": number}
    # Users' names are cut to fit, and never the fingerprint.
    widths = [
        min(max(label(text, 9).width, 36), 300 if name == "Project" else 108) + 14 for name, text in fields.items()
    ]
    widths[0] += right - left - sum(widths)
    x = float(left)
    for (name, text), width in zip(fields.items(), widths, strict=True):
        canvas.line((x, top + 20), (x, bottom))
        canvas.text((x + 6, top + 27), name, 0, MUTED, size=6)
        canvas.text((x + 6, top + 39), shortened(text, 9, width - 8), size=9)
        x += width
