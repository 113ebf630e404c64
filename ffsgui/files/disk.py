"""Reading and writing whole files, safely."""

import errno
import os
import secrets
import shutil
from pathlib import Path

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_FILE_BYTES


def read_bytes(path: Path) -> bytes:
    """The file's content. The caller adds the file's name to a `ProblemError`."""
    try:
        if path.is_dir():
            raise ProblemError(tr("This is a folder, not a file."))
        check_file_size(size := path.stat().st_size)
        with path.open("rb") as file:
            content = file.read(size + 1)  # `read` reserves as much memory as it is asked for
            if len(content) > size:  # a pipe reports no size
                content += file.read(MAX_FILE_BYTES - size)
    except FileNotFoundError:
        raise ProblemError(tr("There is no such file.")) from None
    except OSError as error:
        raise ProblemError(tr("The file cannot be read ({reason}).").format(reason=error.strerror)) from None
    check_file_size(len(content))
    return content


def check_file_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise ProblemError(tr("The file is larger than the limit of {limit} MB.").format(limit=MAX_FILE_BYTES // 10**6))


def write_bytes(path: Path, content: bytes) -> None:
    """Replace the file in one step, so that a failed or interrupted save leaves the old one whole."""
    try:
        if path.exists() and not path.is_file():  # a device or pipe must be written to, not replaced
            path.write_bytes(content)
        else:
            _replace(Path(os.path.realpath(path)), content)
    except OSError as error:
        if error.errno == errno.ENOSPC:
            reason = tr("The disk is full. Free some space, or save somewhere else.")
        elif isinstance(error, PermissionError):
            reason = tr("It is read-only or open in another program. Close it there, or save under another name.")
        elif isinstance(error, FileNotFoundError):
            reason = tr("Its folder does not exist.")
        else:
            reason = f"{error.strerror}."
        raise ProblemError(tr("{path} could not be saved. {reason}").format(path=path, reason=reason)) from None


def _replace(target: Path, content: bytes) -> None:
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError
    draft = target.with_name(f".ffsgui-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
