"""Signing with a timestamp authority, mocked on loopback, and with a token, played by SoftHSM."""

import asyncio
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from asn1crypto import tsp
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from signing_support import Party
from support import run

from calcsheets.audit import sign
from calcsheets.audit.findings import Findings
from calcsheets.audit.verify import verify

pytestmark = pytest.mark.slow

SOFTHSM = Path("/usr/lib/softhsm/libsofthsm2.so")
KEYS = ("RSA", "EC", "RSA, PIN each time", "EC, PIN each time")
OPENSSL = PrivateFormat.TraditionalOpenSSL
CLOCK = Party("Sample clock", stamps=True)


@pytest.fixture(autouse=True)
def skip_comparing(monkeypatch):
    monkeypatch.setattr(sign, "verify", lambda *_: Findings(fully_compared=True))


class Authority(BaseHTTPRequestHandler):
    def do_POST(self):
        request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
        if self.path == "/other":
            request["message_imprint"]["hashed_message"] = bytes(32)
        reply = asyncio.run(CLOCK.stamper().async_request_tsa_response(request)).dump()
        self.send_response(500 if self.path == "/down" else 200)
        self.send_header("Content-Type", "text/html" if self.path == "/down" else "application/timestamp-reply")
        self.end_headers()
        self.wfile.write(b"junk" if self.path in ("/junk", "/down") else reply)

    def log_message(self, *_):
        pass


@pytest.fixture
def authority():
    with HTTPServer(("127.0.0.1", 0), Authority) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def test_a_timestamp_proves_the_time(issued_pdf, make_key, authority, tmp_path):
    (key, certificate), out = make_key(), tmp_path / "s.pdf"
    assert run("sign", issued_pdf, "--key", key, "--timestamp", authority, "-o", out).code == 0
    result = run("verify", out, "--trust", certificate, "--trust", CLOCK.pem(tmp_path))
    assert result.code == 0 and "The signing time is proven" in result.out


@pytest.mark.parametrize("address", ["{}/down", "{}/junk", "{}/other", "clock", ""])
def test_without_the_timestamp_asked_for_nothing_is_signed(issued_pdf, make_key, authority, address, tmp_path):
    out = tmp_path / "s.pdf"
    result = run("sign", issued_pdf, "--key", make_key()[0], "--timestamp", address.format(authority), "-o", out)
    assert result.code == 2 and "--timestamp" in result.err and not out.exists()


@pytest.fixture(scope="module")
def soft_hsm(tmp_path_factory):
    """The driver reads its folder once in a process, so all the tokens are made first."""
    if not SOFTHSM.exists():
        pytest.skip("needs SoftHSM")
    folder = tmp_path_factory.mktemp("hsm")
    (folder / "tokens").mkdir()
    (folder / "hsm.conf").write_text(f"directories.tokendir = {folder / 'tokens'}\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SOFTHSM2_CONF", str(folder / "hsm.conf"))
        for label in (*KEYS, "Mismatched"):
            start = ["softhsm2-util", "--init-token", "--free", "--label", label, "--pin", "1234", "--so-pin", "5678"]
            subprocess.run(start, check=True, capture_output=True)
        yield


def load_token(label, owner, key_owner, always_authenticate=False):
    import pkcs11
    from pkcs11.util import ec, rsa, x509

    attribute, secret = pkcs11.Attribute, key_owner.signer.signing_key
    if secret.algorithm == "rsa":
        key = rsa.decode_rsa_private_key(secret["private_key"].parsed.dump())
    else:
        key = ec.decode_ec_private_key(key_owner.key.private_bytes(Encoding.DER, OPENSSL, NoEncryption()))
    key |= {attribute.SIGN: True, attribute.PRIVATE: True, attribute.ALWAYS_AUTHENTICATE: always_authenticate}
    certificate = x509.decode_x509_certificate(owner.signer.signing_cert.dump())
    with pkcs11.lib(str(SOFTHSM.resolve())).get_token(token_label=label).open(rw=True, user_pin="1234") as session:
        for item, name in ((key, "Key"), (certificate, "Seal")):
            session.create_object(item | {attribute.TOKEN: True, attribute.ID: b"1", attribute.LABEL: name})


def test_a_signature_that_does_not_verify_is_not_written(soft_hsm, issued_pdf, tmp_path, monkeypatch):
    monkeypatch.setattr(sign, "verify", verify)
    monkeypatch.setenv("CALCSHEETS_KEY_PASSWORD", "1234")
    load_token("Mismatched", Party("Token signer", rsa_key=True), Party("Other", rsa_key=True))
    result = run("sign", issued_pdf, "--pkcs11", SOFTHSM, "--token", "Mismatched", "-o", tmp_path / "s.pdf")
    assert result.code == 1 and not (tmp_path / "s.pdf").exists()
    assert "nothing was written" in result.err and "not made with the key of its certificate" in result.err


@pytest.mark.parametrize("label", KEYS)
def test_a_key_on_a_token_signs(soft_hsm, label, issued_pdf, tmp_path, monkeypatch):
    owner = Party("Token signer", rsa_key=label.startswith("RSA"))
    load_token(label, owner, owner, always_authenticate="PIN" in label)

    def attempt(pin, *more):
        monkeypatch.setenv("CALCSHEETS_KEY_PASSWORD", pin)
        return run("sign", issued_pdf, "--pkcs11", SOFTHSM, "--token", label, *more, "-o", tmp_path / "s.pdf")

    assert "refused the PIN" in attempt("0000").err
    assert repr(label) in attempt("1234", "--token", "Other").err
    assert "'Seal'" in attempt("1234", "--certificate", "Other").err
    assert attempt("1234").code == 0
    result = run("verify", tmp_path / "s.pdf", "--trust", owner.pem(tmp_path))
    assert result.code == 0 and "Signed by Token signer" in result.out and "intact and trusted" in result.out


def test_a_token_that_cannot_be_reached_is_explained(issued_pdf, tmp_path, monkeypatch):
    def refusal(*options):
        result = run("sign", issued_pdf, *options, "-o", tmp_path / "s.pdf")
        assert result.code == 2
        return result.err

    driver = tmp_path / "driver.so"
    assert "Name one key" in refusal() and "Name one key" in refusal("--key", driver, "--pkcs11", driver)
    assert "was not found" in refusal("--pkcs11", driver)
    driver.write_text("not a driver")
    assert "Check the driver" in refusal("--pkcs11", driver)
    monkeypatch.setitem(sys.modules, "pkcs11", None)
    assert "pip install python-pkcs11" in refusal("--pkcs11", driver)
