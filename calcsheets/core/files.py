"""Writing files so that nothing is ever left half written."""

import os
import secrets
import shutil
import sys
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from calcsheets.core.errors import refusal

_ABANDONED_AFTER = 60  # seconds
_READ_ONLY = "is read-only, and is left as it is. Allow changes to it, or choose another name."
_IN_USE = (
    "cannot be written: it is open in another program, or you may not change it. It is left as it is. "
    "Close it there, or choose another name."
)


def protect(sources: Iterable[Path], output: Path) -> None:
    """Refuse an output that would replace one of its own inputs."""
    if any(source.resolve() == output.resolve() for source in sources):
        raise refusal(str(output), "is also an input, and would be lost. Name another output with -o.")


def require_replaceable(path: Path) -> None:
    """Refuse a file that is read-only, or that Windows keeps for the viewer in which it is open."""
    try:
        if path.is_file():
            if not path.stat().st_mode & 0o222:
                raise refusal(str(path), _READ_ONLY)
            os.close(os.open(path, os.O_RDWR))
    except PermissionError as error:
        raise refusal(str(path), _IN_USE) from error
    except OSError:
        pass  # writing it reports the cause


def write_atomically(path: Path, content: bytes) -> None:
    """Replace `path` with `content` in one step, or leave it as it was."""
    require_replaceable(path)
    target = path.resolve()
    draft = target.with_name(f".calcsheets-{secrets.token_hex(4)}.tmp")
    try:
        _sweep(target.parent)
        if not _write_then_name(draft, content):
            with draft.open("xb") as file:
                _write_through(file, content)
        if target.is_file():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        if isinstance(error, PermissionError) and error.filename2 and target.is_file():  # the last step failed
            raise refusal(str(path), _IN_USE) from error
        cure = "Check that its folder exists, has room, and is one that you may write in."
        raise refusal(str(path), f"cannot be written ({error.strerror}). {cure}") from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _write_through(file: BinaryIO, content: bytes) -> None:
    file.write(content)
    file.flush()
    os.fsync(file.fileno())


def _write_then_name(draft: Path, content: bytes) -> bool:
    """Linux can name a file once it is whole, so that a kill leaves nothing. False where that cannot be done."""
    if sys.platform == "linux":
        with suppress(OSError), os.fdopen(os.open(draft.parent, os.O_TMPFILE | os.O_WRONLY, 0o666), "wb") as file:
            _write_through(file, content)
            # Only with a src_dir_fd does Python follow the link in /proc.
            os.link(f"/proc/self/fd/{file.fileno()}", draft, src_dir_fd=file.fileno())
            return True
    return False


def _sweep(folder: Path) -> None:
    """Remove the drafts that a killed command left. A fresh one may be another command's, still at work."""
    for draft in folder.glob(f".calcsheets-{'[0-9a-f]' * 8}.tmp"):
        with suppress(OSError):
            if time.time() - draft.stat().st_mtime > _ABANDONED_AFTER:
                draft.unlink()
