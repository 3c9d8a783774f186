"""Checking that the seal, the logo, images and bound-in pages are the attached ones, as rendered."""

import base64
import io
from collections.abc import Iterator
from contextlib import closing

import numpy as np
import pypdfium2
from PIL import Image, ImageFilter

from calcsheets.audit.diff import Data
from calcsheets.audit.findings import Findings
from calcsheets.audit.legible import SCALE
from calcsheets.audit.stored import StoredPackage
from calcsheets.audit.viewer import bounds
from calcsheets.core.errors import InputError
from calcsheets.core.record import Appendix
from calcsheets.report.bound_pages import bound_pages
from calcsheets.report.images import image_url

_THUMBNAIL = (192, 192)
_TOLERANCE = 48  # of 255
_UPRIGHT = (500, 600)  # any frame taller than it is wide turns a bound page as the package does


def check_pictures(stored: StoredPackage, pdf: pypdfium2.PdfDocument, sheets: list[Data], findings: Findings) -> None:
    found = [(index, picture) for index in range(len(pdf)) for picture in _visible_pictures(pdf, index)]
    claimed: set[int] = set()
    try:
        for what, url, on_cover in _attached(stored, sheets):
            wanted = _small(Image.open(io.BytesIO(base64.b64decode(url.partition(",")[2]))))
            same = {n for n, (_, picture) in enumerate(found) if picture and _alike(picture, wanted)}
            claimed |= same
            if not any(found[n][0] == 0 or not on_cover for n in same):
                findings.faults.append(f"{what} is not shown as it is attached: it is missing, replaced or covered.")
    except (KeyError, OSError, InputError):
        findings.faults.append("An image or appendix that the record names is not attached, or cannot be read.")
    if others := sorted({index + 1 for n, (index, _) in enumerate(found) if n not in claimed}):
        findings.not_compared.append(f"Pictures that are not attached, on page {', '.join(map(str, others))}.")


def _attached(stored: StoredPackage, sheets: list[Data]) -> Iterator[tuple[str, str, bool]]:
    """What each picture is, its data, and whether it belongs on the cover."""
    record, files = stored.record, stored.inputs
    if record["project"].get("status") == "issued" and not stored.manifest.options.check_print:
        yield "The seal", image_url(files[record["engineer"]["seal"]]), True
    if logo := record["engineer"].get("logo"):
        yield "The logo", image_url(files[logo]), True
    for name in {block["data"]["file"] for sheet in sheets for block in sheet["body"] if block["kind"] == "image"}:
        yield f"The image {name}", image_url(files[name]), False
    for entry in record["appendices"]:
        appendix = Appendix(entry["title"], entry["file"], tuple(entry["pages"]), entry["digest"])
        for page in bound_pages(appendix, files[appendix.file], *_UPRIGHT):
            yield f"Page {page.number} of {appendix.file}", page.url, False


def _visible_pictures(pdf: pypdfium2.PdfDocument, index: int) -> Iterator[Image.Image | None]:
    """A thumbnail of each image of a page, or None where the page does not look like that image."""
    with closing(pdf[index]) as page:
        images = list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))
        if not images:
            return
        rendered = page.render(scale=SCALE, draw_annots=False, may_draw_forms=False).to_pil().convert("RGB")
        for image in images:
            left, bottom, right, top = bounds(image)
            edges = (left, page.get_height() - top, right, page.get_height() - bottom)
            box = tuple(round(edge * SCALE) for edge in edges)
            if not (8 <= box[2] - box[0] <= rendered.width and 8 <= box[3] - box[1] <= rendered.height):
                yield None
                continue
            own, seen = image.get_bitmap().to_pil().convert("RGB"), rendered.crop(box)
            # Blurred, since the renderer rounds an image's edges to whole pixels.
            pair = (side.filter(ImageFilter.GaussianBlur(3)) for side in (seen, own.resize(seen.size)))
            yield _small(own) if _alike(*pair) else None


def _small(image: Image.Image) -> Image.Image:
    return image.convert("RGB").resize(_THUMBNAIL, Image.Resampling.BOX)


def _alike(first: Image.Image, second: Image.Image) -> bool:
    return bool(np.abs(np.asarray(first, np.int16) - np.asarray(second, np.int16)).max() <= _TOLERANCE)
