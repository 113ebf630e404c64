"""Where compiled kernels are kept. It loads no numba, so that compiling can be set going at once."""

import hashlib
import os
import secrets
import shutil
import sys
import tempfile
import time
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

_UNUSED_DAYS = 30
_CHECKSUM_BYTES = hashlib.sha256().digest_size
_COMPILER_SETTINGS = ("NUMBA_BOUNDSCHECK", "NUMBA_CPU_NAME", "NUMBA_CPU_FEATURES", "NUMBA_ENABLE_AVX", "NUMBA_OPT")


@cache
def folder() -> Path | None:
    """A writable folder for this processor and these kernels. Copies of the program with the same kernels share it."""
    path = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("ffsgui")) / f"kernels-{_digest()}"
    try:
        path.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=path).close()
    except OSError:
        return None
    with suppress(OSError):
        os.utime(path)
        _remove_unused(path.parent)
    return path


def _digest() -> str:
    """Of all the kernels' source, since numba misses edits to a callee in another file."""
    from ffsgui.search.kernels.processor import processor

    here = Path(__file__).parent
    versions = [sys.version, *map(version, ("ffsgui", "numba", "llvmlite"))]
    digest = hashlib.sha256(repr((versions, processor(), [*map(os.environ.get, _COMPILER_SETTINGS)])).encode())
    for source in (*sorted(here.glob("kernels/*.py")), *sorted(here.glob("*packing.py")), here / "move_kinds.py"):
        digest.update(source.read_bytes())
    return digest.hexdigest()[:16]


def _remove_unused(parent: Path) -> None:
    """By age, because another version of the program may be in use too."""
    for other in parent.glob("kernels-" + "[0-9a-f]" * 16):
        if time.time() - other.stat().st_mtime > _UNUSED_DAYS * 24 * 3600:
            shutil.rmtree(other, ignore_errors=True)


def read(name: str) -> bytes | None:
    """`None` if the entry is absent or damaged. Damaged machine code would crash the process that runs it."""
    try:
        stored = (path / f"{name}.entry").read_bytes() if (path := folder()) else b""
    except OSError:
        return None
    checksum, content = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
    return content if checksum == hashlib.sha256(content).digest() else None


def write(name: str, content: bytes) -> None:
    """In one step, as other processes may be reading. An entry that cannot be written is compiled again next time."""
    if path := folder():
        draft = path / f"{secrets.token_hex(8)}.tmp"
        with suppress(OSError):
            try:
                draft.write_bytes(hashlib.sha256(content).digest() + content)
                draft.replace(path / f"{name}.entry")
            finally:
                draft.unlink(missing_ok=True)


def awaits(group: str) -> bool:
    """Whether some of this group of kernels may have to be compiled, and the result can be kept."""
    if folder() is None:
        return False
    names = read(f"group.{group}")
    return names is None or any(read(name) is None for name in names.decode().split())


def mark_complete(group: str) -> None:
    """Lists the entries that exist now. They include the group's, which has just been compiled or loaded."""
    names = (file.stem for file in _files("kernel.*.entry"))
    write(f"group.{group}", "\n".join(name for name in names if read(name) is not None).encode())


def clear() -> None:
    for file in _files("*.entry"):
        with suppress(OSError):
            file.unlink()


def _files(pattern: str) -> list[Path]:
    return list(path.glob(pattern)) if (path := folder()) else []
