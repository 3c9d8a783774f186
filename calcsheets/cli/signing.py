"""The command that signs."""

import getpass
import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from calcsheets.cli.common import PackageFile, Theme, show_kept
from calcsheets.core.errors import refusal
from calcsheets.core.files import protect, write_atomically
from calcsheets.core.outputs import write_output


def sign(
    file: PackageFile,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="The signed PDF.")],
    key: Annotated[Path | None, typer.Option(metavar="KEY.p12", help="Your PKCS#12 key.")] = None,
    driver: Annotated[
        Path | None, typer.Option("--pkcs11", metavar="DRIVER", help="Or your hardware token's PKCS#11 driver.")
    ] = None,
    token: Annotated[str | None, typer.Option(metavar="LABEL", help="Which token, if there are several.")] = None,
    certificate: Annotated[
        str | None, typer.Option(metavar="LABEL", help="Which certificate on the token, if there are several.")
    ] = None,
    timestamp: Annotated[
        str | None, typer.Option(metavar="URL", help="Ask this timestamp authority to prove the time.")
    ] = None,
    theme: Theme = None,
    allow_failing: Annotated[bool, typer.Option("--allow-failing", help="Sign though a check fails.")] = False,
) -> None:
    """Sign an issued package. The password or PIN is asked for, or taken from CALCSHEETS_KEY_PASSWORD."""
    from calcsheets.audit.sign import NotSignedError
    from calcsheets.audit.sign import sign as sign_package
    from calcsheets.audit.signing_keys import Token
    from calcsheets.audit.stored import open_package

    source = Token(driver, token, certificate) if driver else key
    if source is None or (key and (driver or token or certificate)):
        raise refusal("", "Name one key: a file with --key, or a token with --pkcs11, --token and --certificate.")
    protect([path for path in (key, driver) if path], output)
    try:
        signed = sign_package(open_package(file), source, _password, allow_failing, timestamp, theme)
    except NotSignedError as error:
        print(error, file=sys.stderr)
        raise typer.Exit(1) from None
    if output.resolve() == file.resolve():
        write_atomically(output, signed)  # a signature is added to the file's end, so all of the old one is in it
    else:
        show_kept(write_output(output, signed, "issued"))
    print(f"Wrote {output}")


def _password() -> str:
    if (password := os.environ.get("CALCSHEETS_KEY_PASSWORD")) is not None:
        return password
    try:
        return getpass.getpass("Password or PIN of the key: ")
    except EOFError:
        raise refusal("", "No password was given. Type it at the prompt, or set CALCSHEETS_KEY_PASSWORD.") from None
