"""All that touches WeasyPrint: HTML in; PDF, and where everything landed, out."""

import contextlib
import io
import logging
import sys
from functools import cache
from html import unescape
from typing import Any, NamedTuple

from calcsheets.core.errors import refusal
from calcsheets.report.pdf import supplied_fonts
from calcsheets.report.pdf.pango import bundled_pango
from calcsheets.typeset.fonts import STAND_INS, face_for, font_file, is_blank, printable

Rectangle = tuple[float, float, float, float]
_POINTS = 0.75  # in a CSS pixel

PANGO_CURES = {
    "linux": "On Debian or Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. "
    "On Fedora: sudo dnf install pango.",
    "darwin": "Install it with Homebrew: brew install pango. If it is installed already, set "
    "DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib.",
    "win32": "Install MSYS2 (winget install MSYS2.MSYS2), and in its UCRT64 shell run: "
    "pacman -S mingw-w64-ucrt-x86_64-pango. If MSYS2 is not in C:\\msys64, set WEASYPRINT_DLL_DIRECTORIES "
    "to its ucrt64\\bin folder.",
}


class PageMap(NamedTuple):
    """What is on a page, in points from its top left."""

    width: float
    height: float
    anchors: dict[str, Rectangle]
    links: list[tuple[str, Rectangle]]
    bookmarks: list[tuple[int, str, float]]


class Printed(NamedTuple):
    """With the characters, and the families of fonts, that could not be printed as they were asked for."""

    pdf: bytes
    pages: list[PageMap]
    stand_ins: set[str]
    replaced: set[str]


@cache
def weasyprint() -> Any:
    try:
        with bundled_pango(), contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError as error:
        cure = PANGO_CURES.get(sys.platform, PANGO_CURES["linux"])
        message = f"A PDF needs the Pango library, which was not found. {cure} `-o package.html` works without it."
        raise refusal("", message) from error
    logging.getLogger("weasyprint").setLevel(logging.CRITICAL)
    return weasyprint


@cache
def _fetcher() -> Any:
    urls = weasyprint().urls

    class OwnFontsOnly(urls.URLFetcher):  # type: ignore[name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith("font:"):
                return urls.URLFetcherResponse(url, font_file(url.removeprefix("font:")))
            return super().fetch(url, headers)

    return OwnFontsOnly(allowed_protocols=("data",))


@cache
def _fonts() -> Any:
    return supplied_fonts.empty_configuration(weasyprint())


@cache
def _stylesheet(css: str) -> Any:
    return weasyprint().CSS(string=css, font_config=_fonts(), url_fetcher=_fetcher())


def warm_up() -> None:
    _fonts()


def text_engine_version() -> str:
    text = weasyprint().text.ffi
    harfbuzz = [major for major in range(1, 40) if text.harfbuzz.hb_version_atleast(major, 0, 0)]
    return f"Pango {text.pango.pango_version()}, HarfBuzz {max(harfbuzz, default=0)}"


def print_html(html: str, styles: tuple[str, ...]) -> Printed:
    faces = {face_for(character) for character in set(unescape(html)).union(*styles) if not is_blank(character)}
    stand_ins = [f'@font-face {{ font-family: "{face}"; src: url(font:{face}) }}' for face in faces & STAND_INS.keys()]
    stylesheets = [_stylesheet(css) for css in (*styles, *sorted(stand_ins))]
    supplied_fonts.require_loaded(weasyprint(), _fonts())
    source = weasyprint().HTML(string=printable(html), url_fetcher=_fetcher())
    document = source.render(_fonts(), stylesheets=stylesheets)
    maps = []
    for page in document.pages:
        anchors = {name: _scaled(place) for name, place in page.anchors.items()}
        links = [(target, _scaled(place)) for kind, target, place, _ in page.links if kind == "internal"]
        bookmarks = [(level, title, place[1] * _POINTS) for level, title, place, _ in page.bookmarks]
        maps.append(PageMap(page.width * _POINTS, page.height * _POINTS, anchors, links, bookmarks))
        # These may lead to other parts, so they are written once the parts are joined.
        page.anchors, page.links, page.bookmarks = {}, [], []
    pdf = document.write_pdf()
    return Printed(pdf, maps, supplied_fonts.stand_ins_used(document), supplied_fonts.families_replaced(document))


def _scaled(place: Rectangle) -> Rectangle:
    left, top, right, bottom = (_POINTS * edge for edge in place)
    return left, top, right, bottom
