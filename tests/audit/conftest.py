import datetime

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from support import EAST, EXAMPLES, build, project_text, toml_table

from calcsheets.audit import verify


@pytest.fixture(scope="session")
def issued_text():
    return project_text(
        EAST, extra=toml_table("[engineer]", {"seal": str(EXAMPLES / "sample-seal.png")}), status="issued"
    )


@pytest.fixture(scope="session")
def issued_pdf(tmp_path_factory, issued_text):
    return build(tmp_path_factory.mktemp("issued"), issued_text)


@pytest.fixture
def rebuilt_once(store_pdf, monkeypatch):
    """For tests that alter only the pages of the store, whose rebuild is always the same."""
    monkeypatch.setattr(verify, "as_pdf", lambda _: store_pdf.read_bytes())


@pytest.fixture
def make_key(tmp_path, monkeypatch):
    """Gives a key file and its certificate. The password is in the environment."""
    monkeypatch.setenv("CALCSHEETS_KEY_PASSWORD", "sample")

    def make(name="Sample signer", days=30):
        key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
        subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
        period = now - datetime.timedelta(60), now + datetime.timedelta(days)
        certificate = x509.CertificateBuilder(subject, subject, key.public_key(), 1, *period).sign(key, hashes.SHA256())
        locked = serialization.BestAvailableEncryption(b"sample")
        (tmp_path / f"{name}.p12").write_bytes(
            pkcs12.serialize_key_and_certificates(b"", key, certificate, None, locked)
        )
        (tmp_path / f"{name}.pem").write_bytes(certificate.public_bytes(serialization.Encoding.PEM))
        return tmp_path / f"{name}.p12", tmp_path / f"{name}.pem"

    return make
