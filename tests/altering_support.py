"""A copy of a package to alter, under any claim to its origin."""

import hashlib
import io
import json
import random
from pathlib import Path

import pikepdf

from calcsheets.audit.pages import page_digests
from calcsheets.audit.stored import read_package
from calcsheets.audit.verify import verify
from calcsheets.core.fingerprint import fingerprint

FORMAT_1 = Path(__file__).parent / "audit" / "fixtures" / "format-1.pdf"
CLAIMS = {"this release": {}, "another release": {"program": "old"}, "a theme": {"printer": "a theme"}, "format 1": {}}


class Copy:
    def __init__(self, path, claims, seed):
        self.pdf, self.random = pikepdf.open(path), random.Random(seed)
        self.manifest, self.record = (json.loads(self.read(name)) for name in ("manifest.json", "record.json"))
        self.manifest |= claims

    def read(self, name):
        return self.pdf.attachments[name].get_file().read_bytes()

    def line(self, kind="steps"):
        """A line's page, and its band as the operands of a rectangle."""
        line = self.random.choice(self.record["sheets"][0][kind])["line"]
        index = next(n for n, page in enumerate(self.manifest["pages"]) if line in page["lines"])
        top, bottom = self.manifest["pages"][index]["lines"][line]
        return self.pdf.pages[index], f"0 {792 - bottom} 612 {bottom - top}", line

    def saved(self, **options):
        self.pdf.attachments["manifest.json"] = json.dumps(self.manifest).encode()
        content = io.BytesIO()
        self.pdf.save(content, **options)
        return content.getvalue()

    def digests_made_good(self):
        for page, digest in zip(self.manifest["pages"], page_digests(self.pdf), strict=False):
            page["digest"] = digest
        files = {name: self.read(name) for name in self.manifest["files"]}
        self.manifest["files"] = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
        self.manifest["fingerprint"] = fingerprint(files.pop("record.json").decode(), files)
        return self.saved()


def draw(page, operators):
    page.contents_add(f"q {operators} Q".encode())


def verified(content):
    return verify(read_package(content, "copy"))
