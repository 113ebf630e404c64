"""Reading and writing whole files, safely."""

import errno
import os
import secrets
import shutil
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_FILE_BYTES

if sys.platform == "win32":
    from ffsgui.files.windows_files import open_shared as _open
    from ffsgui.files.windows_files import replace_keeping_attributes as _move
else:

    def _open(path: Path) -> BinaryIO:
        return path.open("rb")

    def _move(draft: Path, target: Path) -> None:
        draft.replace(target)


_RETRY_SECONDS = (0.05, 0.1, 0.2, 0.4, 0.8)
_ABANDONED_SECONDS = 3600
_CANNOT_SYNC = (errno.EINVAL, errno.ENOTSUP, errno.EOPNOTSUPP, errno.ENOSYS, errno.EBADF)


def exists(path: Path) -> bool:
    """False also where access is denied or the name is too long. `Path.exists` raises there."""
    return os.path.exists(path)  # noqa: PTH110


def is_folder(path: Path) -> bool:
    """Like `exists`, it never raises."""
    return os.path.isdir(path)  # noqa: PTH112


def read_bytes(path: Path) -> bytes:
    """The file's content. The caller adds the file's name to a `ProblemError`."""
    try:
        if path.is_dir():
            raise ProblemError(tr("This is a folder, not a file."))
        check_file_size(size := path.stat().st_size)
        with _open(path) as file:
            content = file.read(size + 1)  # `read` reserves as much memory as it is asked for
            if len(content) > size:  # a pipe reports no size
                content += file.read(MAX_FILE_BYTES - size)
    except FileNotFoundError:
        raise ProblemError(tr("There is no such file.")) from None
    except PermissionError:
        raise ProblemError(
            tr("The file is open in another program, such as Excel, or you may not read it. Close it, or open a copy.")
        ) from None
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
    if (existed := target.exists()) and not os.access(target, os.W_OK):
        raise PermissionError
    _remove_abandoned_drafts(target.parent)
    draft = target.with_name(f".ffsgui-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as file:
            if existed:
                _copy_owner_and_attributes(target, draft)
            file.write(content)
            _sync(file)
        _move_when_free(draft, target)
    finally:
        with suppress(OSError):
            if target.exists() or not existed:  # Windows can fail after it has removed the old file
                draft.unlink()


def _copy_owner_and_attributes(source: Path, draft: Path) -> None:
    """As far as the user and the disk may. Only an administrator can give a file to another owner."""
    if sys.platform != "win32":
        old = source.stat()
        for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, owner, group)
        for copy in (shutil.copymode, shutil.copystat):  # the second also copies access lists, but fails more often
            with suppress(OSError):
                copy(source, draft)


def _sync(file: BinaryIO) -> None:
    file.flush()
    try:
        os.fsync(file.fileno())
    except OSError as error:
        if error.errno not in _CANNOT_SYNC:  # some network shares cannot
            raise


def _move_when_free(draft: Path, target: Path) -> None:
    """A virus scanner holds a new file for a moment."""
    for seconds in _RETRY_SECONDS:
        try:
            return _move(draft, target)
        except PermissionError:
            time.sleep(seconds)
    _move(draft, target)


def _remove_abandoned_drafts(folder: Path) -> None:
    """A process that was killed while it saved leaves its draft behind."""
    with suppress(OSError):
        for draft in folder.glob(f".ffsgui-{'[0-9a-f]' * 12}.tmp"):
            if time.time() - draft.stat().st_mtime > _ABANDONED_SECONDS:
                draft.unlink()
