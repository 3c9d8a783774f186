"""Signing a package with the engineer's own key: PAdES, visible at the seal, and unencrypted."""

import datetime
import io
import re
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pikepdf
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.layout import AxisAlignment, Margins, SimpleBoxLayoutRule
from pyhanko.sign import fields, signers, timestamps
from pyhanko.stamp import StaticStampStyle

from calcsheets.audit.overlays import annotations
from calcsheets.audit.signing_keys import Token, open_signer, require_key
from calcsheets.audit.stored import StoredPackage, read_package
from calcsheets.audit.verify import verify
from calcsheets.core.errors import refusal
from calcsheets.core.record import verbatim
from calcsheets.report.figures.canvas import WHITE, Canvas
from calcsheets.report.pdf.embedding import embed_fonts
from calcsheets.report.pdf.painter import Painter
from calcsheets.typeset.boxes import ACCENT
from calcsheets.typeset.labels import shortened

_HEIGHT = 22.0
_TIMESTAMP_WAIT_SECONDS = 20
_WHOLE_BOX = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID, Margins.uniform(0))


class NotSignedError(Exception):
    """The package is sound enough to read, but must not be signed. The message says why."""


def sign(
    stored: StoredPackage,
    key: Path | Token,
    password: Callable[[], str],
    allow_failing: bool = False,
    timestamp_url: str | None = None,
    theme: Path | None = None,
) -> bytes:
    """The signed package, itself verified. The password is asked for only once the package is known to be fit."""
    require_key(key)
    authority = None if timestamp_url is None else _authority(timestamp_url)
    _require_fit(stored, allow_failing, theme)
    with open_signer(key, password) as signer:
        try:
            content = _signed(stored, signer, authority)
        except timestamps.TimestampRequestError as error:
            cause = f"gave no timestamp ({error.args[0]}), so nothing was signed."
            raise refusal("--timestamp", f"{cause} Check the address, or sign without it.") from None
    findings = verify(read_package(content, "The signed package"), (), theme)
    if findings.faults or not findings.fully_compared:
        reasons = " ".join(findings.faults or findings.not_compared)
        raise NotSignedError(f"The signed copy of {stored.name} does not verify, so nothing was written. {reasons}")
    return content


class _Authority(timestamps.HTTPTimeStamper):
    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> Any:
        """pyHanko would embed a token for another document, and lets a malformed reply raise anything."""
        try:
            token = await super().async_timestamp(message_digest, md_algorithm)
            stamped = token["content"]["encap_content_info"]["content"].parsed["message_imprint"]["hashed_message"]
        except (ValueError, TypeError, KeyError, TimeoutError):
            raise timestamps.TimestampRequestError("Its reply is late or malformed") from None
        if stamped.native != message_digest:
            raise timestamps.TimestampRequestError("Its reply is for another document")
        return token


def _authority(url: str) -> _Authority:
    if not re.fullmatch(r"https?://[^\s/]+\S*", url, re.IGNORECASE):
        raise refusal("--timestamp", "must be the address of a timestamp authority, starting with http:// or https://.")
    return _Authority(url, timeout=_TIMESTAMP_WAIT_SECONDS)


def _require_fit(stored: StoredPackage, allow_failing: bool, theme: Path | None) -> None:
    findings = verify(stored, (), theme)
    if findings.faults:
        raise NotSignedError(f"{findings}\n{stored.name} does not verify, so it was not signed. Build it again.")
    if stored.record["project"].get("status") != "issued":
        raise refusal(stored.name, 'is preliminary, so it cannot be signed. Build it with status = "issued".')
    if stored.manifest.options.check_print or len(stored.manifest.seal) != 4:
        raise refusal(
            stored.name, "is a check print, or has no seal box, so it cannot be signed. Sign the package itself."
        )
    if stored.other_attachments or any(note.is_drawn and not note.is_signature for note in annotations(stored.pdf)):
        raise refusal(stored.name, "carries mark-up, which the signature would adopt. Sign a clean copy.")
    if not findings.fully_compared:
        cure = "Give --theme if it was built with one, or build it again with this calcsheets."
        raise NotSignedError(f"{findings}\n{stored.name} could not be fully compared, so it was not signed. {cure}")
    if not stored.record["passed"] and not allow_failing:
        raise NotSignedError(
            f"{stored.name} has failing checks, so it was not signed. To sign it, add --allow-failing."
        )


def _signed(stored: StoredPackage, signer: Any, authority: Any = None) -> bytes:
    left, _, right, bottom = stored.manifest.seal
    base = float(stored.pdf.pages[0].mediabox[3]) - bottom
    box = (round(left + 2), round(base + 2), round(right - 2), round(base + 2 + _HEIGHT))
    writer = IncrementalPdfFileWriter(io.BytesIO(stored.content))
    name = f"Signature{len(writer.prev.embedded_signatures) + 1}"
    details = signers.PdfSignatureMetadata(field_name=name, subfilter=fields.SigSeedSubFilter.PADES)
    with tempfile.TemporaryDirectory() as folder:
        appearance = Path(folder) / "appearance.pdf"
        _appearance(signer.subject_name, box[2] - box[0]).save(appearance)
        style = StaticStampStyle.from_pdf_file(appearance, border_width=0, background_layout=_WHOLE_BOX)
        field = fields.SigFieldSpec(name, on_page=0, box=box)
        signed = signers.PdfSigner(
            details, signer, timestamper=authority, stamp_style=style, new_field_spec=field
        ).sign_pdf(writer)
    return bytes(signed.getvalue())


def _appearance(signer: str, width: float) -> pikepdf.Pdf:
    """In the package's own embedded font: pyHanko's default is not embedded, which PDF/A forbids."""
    canvas = Canvas(width, _HEIGHT)
    canvas.box(0, 0, width, _HEIGHT, WHITE, "")
    canvas.text((width / 2, 6), shortened(f"Digitally signed by {verbatim(signer)}", 7, width - 4, ACCENT), 0.5)
    canvas.text((width / 2, 15), f"{datetime.datetime.now(datetime.UTC):%Y-%m-%d %H:%M} UTC", 0.5, ACCENT, size=7)
    painter = Painter(_HEIGHT)
    painter.paint(canvas.picture(), 0, 0)
    pdf = pikepdf.new()
    page = pdf.add_blank_page(page_size=(width, _HEIGHT))
    fonts = {f"/{face}": font for face, font in embed_fonts(pdf, painter.used).items()}
    page.obj.Resources = pikepdf.Dictionary(Font=pikepdf.Dictionary(fonts))
    page.obj.Contents = pdf.make_stream(painter.content())
    return pdf
