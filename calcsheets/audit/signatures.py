"""Checking a package's digital signatures, with no network."""

import datetime
import io
import logging
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pikepdf

from calcsheets.audit.findings import Findings
from calcsheets.audit.overlays import annotations, covers_print
from calcsheets.audit.signed_revision import SignedRevision
from calcsheets.audit.stored import StoredPackage
from calcsheets.core.errors import refusal
from calcsheets.core.words import listed

_MOST_SIGNATURES = 20
_TIME = "%Y-%m-%d %H:%M UTC"


@dataclass
class _Signature:
    """A signature or a document timestamp. `end` is where its revision ends, or 0 if it is broken."""

    embedded: Any
    status: Any
    end: int
    is_timestamp: bool

    @property
    def name(self) -> str:
        return _name(self.status.signing_cert)

    @property
    def stamp(self) -> Any:
        return self.status if self.is_timestamp else self.status.timestamp_validity


def _name(certificate: Any) -> str:
    return str(certificate.subject.native.get("common_name", "an unnamed signer"))


def _signature_count(pdf: pikepdf.Pdf) -> int:
    """By their dictionaries, so that one with a damaged field is not mistaken for none."""
    found = {item.objgen for item in pdf.objects if isinstance(item, pikepdf.Dictionary) and "/ByteRange" in item}
    form = pdf.Root.get("/AcroForm")
    fields = form.get("/Fields") if isinstance(form, pikepdf.Dictionary) else None
    signed = (
        [f for f in fields if isinstance(f, pikepdf.Dictionary) and f.get("/FT") == "/Sig" and "/V" in f]
        if isinstance(fields, pikepdf.Array)
        else []
    )
    return max(len(found), len(signed))


def _certificates(paths: Sequence[Path]) -> list[Any]:
    from pyhanko.keys import load_certs_from_pemder

    found = []
    for path in paths:
        try:
            certificates = list(load_certs_from_pemder([path]))
            found += [certificate for certificate in certificates if certificate.subject.native]
        except (OSError, ValueError, TypeError):
            raise refusal(str(path), "cannot be read as a certificate. Give a PEM or DER file.") from None
    return found


def check_signatures(stored: StoredPackage, trusted: Sequence[Path], findings: Findings) -> None:
    roots = _certificates(trusted) if trusted else []
    count = _signature_count(stored.pdf)
    signatures = _read(stored.content, roots) if 0 < count <= _MOST_SIGNATURES else []
    if len(signatures) < count:
        findings.faults.append("A signature is damaged: the package was changed after signing.")
    elif all(signature.is_timestamp for signature in signatures):
        findings.signatures.append("The package is unsigned.")
        findings.faults += ["A signer was to be checked, but the package is unsigned."] * bool(trusted)
    vouched_for, trusts = set(), []
    for number, signature in enumerate(signatures, 1):
        later = signatures[number:]
        did = "Timestamped" if signature.is_timestamp else "Signed"
        who = f"{did} by {signature.name}, certificate SHA-256 {signature.status.signing_cert.sha256.hex()[:16]}"
        added, appearances = _after_signing(stored, signature, later)
        if signature.status.intact and not signature.status.valid:
            findings.signatures.append(f"{who}: not valid.")
            findings.faults.append(f"The signature of {signature.name} was not made with the key of its certificate.")
        elif added is None:
            findings.signatures.append(f"{who}: changed after signing.")
            findings.faults.append(f"The package was changed after signing by {signature.name}.")
        elif signature.is_timestamp:
            trust = "and trusted" if _proves_time(signature.stamp) else "but untrusted"
            findings.signatures.append(f"{who}, at {signature.stamp.timestamp:{_TIME}}: intact {trust}.{added}")
        else:
            proven, when = _signing_time(signature, later)
            doubt = _doubt(signature, roots, proven)
            trusts.append(not doubt)
            vouched_for |= set() if doubt else appearances
            trust, caveat = ("but untrusted", doubt) if doubt else ("and trusted", "Revocation was not checked.")
            findings.signatures.append(f"{who}: intact {trust}.{added} {caveat} {when}")
    if trusted and trusts and not any(trusts):
        findings.faults.append("No signer has a valid certificate from those given with --trust.")
    unvouched = [o for o in annotations(stored.pdf) if o.is_signature and (o.page, o.note.objgen) not in vouched_for]
    if len(unvouched) > _MOST_SIGNATURES:
        findings.faults.append(f"The package has over {_MOST_SIGNATURES} untrusted signature fields.")
    findings.faults += [
        f"Page {overlay.page + 1} is covered, in whole or part, by the appearance of an untrusted signature."
        for overlay in unvouched[:_MOST_SIGNATURES]
        if covers_print(stored, overlay)
    ]


def _read(content: bytes, roots: list[Any]) -> list[_Signature]:
    """In the order of signing, as far as the first that is malformed."""
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import SignatureCoverageLevel

    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    found = []
    try:
        for embedded in PdfFileReader(io.BytesIO(content), strict=False).embedded_signatures:
            status = _status(embedded, roots)
            whole = status.coverage in (SignatureCoverageLevel.ENTIRE_FILE, SignatureCoverageLevel.ENTIRE_REVISION)
            end = (
                int(embedded.byte_range[2] + embedded.byte_range[3]) if whole and status.intact and status.valid else 0
            )
            found.append(_Signature(embedded, status, end, embedded.sig_object_type == "/DocTimeStamp"))
    except Exception:  # whatever a malformed signature raises, it is not a good one
        return found
    return found


def _status(embedded: Any, roots: list[Any], moment: datetime.datetime | None = None) -> Any:
    from pyhanko.sign.validation import validate_pdf_signature, validate_pdf_timestamp
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    today = ValidationContext(trust_roots=roots, allow_fetching=False)
    if embedded.sig_object_type == "/DocTimeStamp":
        return validate_pdf_timestamp(embedded, today, skip_diff=True)
    return validate_pdf_signature(
        embedded,
        ValidationContext(trust_roots=roots, allow_fetching=False, moment=moment),
        ts_validation_context=today,
        key_usage_settings=KeyUsageConstraints(key_usage=set()),
        skip_diff=True,
    )


def _out_of_date(status: Any, moment: datetime.datetime) -> Any:
    """The first certificate of the chain that is not valid then. pyHanko excuses one that is trusted directly."""
    chain = status.validation_path.iter_certs(include_root=True) if status.validation_path else ()
    return next(
        (c for c in (status.signing_cert, *chain) if not c.not_valid_before <= moment <= c.not_valid_after), None
    )


def _proves_time(stamp: Any) -> bool:
    # Without the purpose, a trusted signer could vouch for their own time.
    purposes = stamp.signing_cert.extended_key_usage_value
    is_authority = purposes is not None and "time_stamping" in purposes.native
    return is_authority and stamp.trusted and _out_of_date(stamp, datetime.datetime.now(datetime.UTC)) is None


def _signing_time(signature: _Signature, later: list[_Signature]) -> tuple[datetime.datetime | None, str]:
    """The earliest time by which the signature is proven to have been made, and a sentence on it."""
    stamps = [s.stamp for s in (signature, *(s for s in later if s.is_timestamp and s.end)) if s.stamp is not None]
    if proofs := [stamp for stamp in stamps if _proves_time(stamp)]:
        first = min(proofs, key=lambda stamp: stamp.timestamp)
        proof = f"no later than {first.timestamp:{_TIME}}, by {_name(first.signing_cert)}"
        return first.timestamp, f"The signing time is proven: {proof}."
    why = f"the timestamp by {_name(stamps[0].signing_cert)} is untrusted" if stamps else "there is no timestamp"
    return None, f"The signing time is not proven: {why}."


def _doubt(signature: _Signature, roots: list[Any], proven: datetime.datetime | None) -> str:
    """Why the signer is not trusted, as of the proven time or else today. Empty if they are."""
    status = _status(signature.embedded, roots, proven) if proven else signature.status
    if (stale := _out_of_date(status, proven or datetime.datetime.now(datetime.UTC))) is not None:
        period = f"{stale.not_valid_before:%Y-%m-%d} to {stale.not_valid_after:%Y-%m-%d}"
        return f"The certificate of {_name(stale)} is out of date: it is valid only from {period}."
    return "" if status.trusted else "It is not from a valid certificate given with --trust."


def _after_signing(
    stored: StoredPackage, signature: _Signature, later: list[_Signature]
) -> tuple[str | None, set[Any]]:
    """A sentence on what was added since, or None if that was not harmless; and the signature's own widgets."""
    if not signature.end:
        return None, set()
    try:
        revision = SignedRevision(stored.content, stored.pdf, signature.end)
        added, appearances = revision.additions(), revision.own_appearances()
    except (pikepdf.PdfError, pikepdf.PasswordError, RuntimeError, ValueError, TypeError):
        return None, set()
    if added is None:
        return None, set()
    added += dict.fromkeys("a document timestamp" if s.is_timestamp else "another signature" for s in later)
    if not added:
        saved = stored.content[signature.end :].strip()
        return " It was saved again since, with its pages and attachments unchanged." * bool(saved), appearances
    return f" Only {listed(added)} {'were' if added[1:] else 'was'} added since.", appearances
