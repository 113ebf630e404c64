"""Where compiled kernels are kept. It loads no numba, so that compiling can be set going at once."""

import hashlib
import os
import sys
import tempfile
from functools import cache
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path


@cache
def folder() -> Path | None:
    """A writable folder named after all the kernels' source, since numba misses edits to a callee in another file."""
    here = Path(__file__).parent
    digest = hashlib.sha256(f"{sys.version} {version('numba')} {os.environ.get('NUMBA_BOUNDSCHECK')} {here}".encode())
    for source in (*sorted(here.glob("kernels/*.py")), *sorted(here.glob("*packing.py")), here / "move_kinds.py"):
        digest.update(source.read_bytes())
    path = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("ffsgui")) / f"kernels-{digest.hexdigest()[:16]}"
    try:
        path.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=path).close()
    except OSError:
        return None
    return path


def awaits(kernel_name: str) -> bool:
    """Whether this kernel has yet to be compiled, and the result can be kept."""
    path = folder()
    return path is not None and not any(path.glob(f"*/*.{kernel_name}-*.nbc"))


def clear() -> None:
    for file in path.glob("*/*.nb?") if (path := folder()) else ():
        file.unlink(missing_ok=True)
