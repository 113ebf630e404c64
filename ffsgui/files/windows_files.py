"""Two of Windows' own file calls, for what Python's cannot do."""

import ctypes
import os
import sys
from pathlib import Path
from typing import BinaryIO

assert sys.platform == "win32"

import msvcrt  # noqa: E402
from ctypes import wintypes  # noqa: E402

_GENERIC_READ, _SHARE_ALL, _OPEN_EXISTING = 0x80000000, 0x7, 3
_IGNORE_MERGE_AND_ACL_ERRORS = 0x6
_SHARING_VIOLATION = 32
_INVALID_HANDLE = wintypes.HANDLE(-1).value

_kernel32 = ctypes.WinDLL("kernel32", use_last_error=True)
_kernel32.CreateFileW.restype = wintypes.HANDLE


def open_shared(path: Path) -> BinaryIO:
    """Excel keeps the right to delete a workbook on OneDrive, and then only a reader who allows that may open it."""
    handle = _kernel32.CreateFileW(str(path), wintypes.DWORD(_GENERIC_READ), _SHARE_ALL, None, _OPEN_EXISTING, 0, None)
    if handle == _INVALID_HANDLE:
        raise ctypes.WinError(ctypes.get_last_error())
    return os.fdopen(msvcrt.open_osfhandle(handle, os.O_RDONLY), "rb")


def replace_keeping_attributes(draft: Path, target: Path) -> None:
    """The target keeps its permissions, attributes and date of creation, on the disks that can do so."""
    if _kernel32.ReplaceFileW(str(target), str(draft), None, _IGNORE_MERGE_AND_ACL_ERRORS, None, None):
        return
    if ctypes.get_last_error() == _SHARING_VIOLATION:
        raise ctypes.WinError(_SHARING_VIOLATION)
    draft.replace(target)
