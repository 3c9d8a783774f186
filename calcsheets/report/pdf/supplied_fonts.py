"""WeasyPrint's fonts: those that the stylesheets supply, and none of this computer's, which differ from the next's."""

import tempfile
from pathlib import Path
from typing import Any

from calcsheets.core.errors import refusal
from calcsheets.report.pdf.scratch import font_folder
from calcsheets.typeset.fonts import FACES, STAND_INS

# Ours follow whatever was asked for. That holds for "emoji" too, which Pango asks for by itself.
_FALLBACK = b"""<?xml version="1.0"?>
<fontconfig><match target="pattern"><edit name="family" mode="append_last" binding="strong">
<string>Sheet Text</string><string>Sheet Math</string>
</edit></match></fontconfig>"""


def empty_configuration(weasyprint: Any) -> Any:
    text = weasyprint.text.ffi
    text.ffi.cdef("FcConfig * FcConfigCreate (void);", override=True)
    fonts = weasyprint.text.fonts.FontConfiguration()
    fonts._config = text.fontconfig.FcConfigCreate()
    text.fontconfig.FcConfigParseAndLoadFromMemory(fonts._config, _FALLBACK, True)
    text.pangoft2.pango_fc_font_map_set_config(text.ffi.cast("PangoFcFontMap *", fonts.font_map), fonts._config)
    fonts._folder = Path(tempfile.mkdtemp(dir=font_folder()))
    return fonts


def require_loaded(weasyprint: Any, fonts: Any) -> None:
    """Pango cannot go on with no font at all."""
    library = weasyprint.text.ffi.fontconfig
    loaded = library.FcConfigGetFonts(fonts._config, library.FcSetApplication)
    if not loaded or loaded.nfont < len(FACES):
        raise refusal(
            "",
            "The PDF was not written: the program's fonts did not load. Set TEMP (TMPDIR on macOS and Linux) to a "
            "folder with a plain English name, or install calcsheets again.",
        )


def stand_ins_used(document: Any) -> set[str]:
    """The characters that no supplied font has."""
    fonts = document.fonts.values()
    boxed = {STAND_INS[font.family] for font in fonts if font.family in STAND_INS}
    return boxed | {chr(code) for font in fonts for code in font.missing}


def families_replaced(document: Any) -> set[str]:
    """The fonts that were the first choice for some text, and in which nothing is printed."""
    boxes = (box for page in document.pages for box in page._page_box.descendants(placeholders=True))
    asked = {box.style["font_family"][0] for box in boxes if getattr(box, "text", "").strip()}
    used = {"sheet text", "sheet math", *(font.family.casefold() for font in document.fonts.values())}
    return {family for family in asked if family.casefold() not in used}
