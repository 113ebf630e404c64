"""How kernels are compiled and cached."""

import hashlib
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import config
from platformdirs import user_cache_path

Function = TypeVar("Function", bound=Callable[..., Any])

# In a kernel, an ordinary whole number from an unsigned one or a literal, so that a variable keeps one type.
signed = cast(Callable[[Any], int], np.int64)

# Kernels allocate nothing, so they do without reference counting, which would cost more than a short loop.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def _cache_folder() -> Path | None:
    """A writable folder named after all the kernels' source, since numba misses edits to a callee in another file."""
    here = Path(__file__).parent
    digest = hashlib.sha256(f"{numba.__version__} {config.BOUNDSCHECK} {here}".encode())
    for source in (*sorted(here.glob("*.py")), here.parent / "packing.py", here.parent / "move_kinds.py"):
        digest.update(source.read_bytes())
    folder = Path(config.CACHE_DIR or user_cache_path("ffsgui")) / f"kernels-{digest.hexdigest()[:16]}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder


_CACHE_FOLDER = _cache_folder()
_PYTHON = f"py{sys.version_info.major}{sys.version_info.minor}"


def will_be_cached(function_name: str) -> bool:
    """Whether this kernel has yet to be compiled, and the result can be kept."""
    return _CACHE_FOLDER is not None and not any(_CACHE_FOLDER.glob(f"*/*.{function_name}-*{_PYTHON}.nbi"))


def clear_cache() -> None:
    for file in _CACHE_FOLDER.glob("*/*.nb?") if _CACHE_FOLDER else ():
        file.unlink(missing_ok=True)


def kernel(function: Function) -> Function:
    """Called from Python. Releases the GIL, and is cached on disk where that is possible."""
    usual_folder, config.CACHE_DIR = config.CACHE_DIR, str(_CACHE_FOLDER or "")
    try:
        return numba.njit(nogil=True, cache=_CACHE_FOLDER is not None, **_OPTIONS)(function)
    finally:
        config.CACHE_DIR = usual_folder


def inlined(function: Function) -> Function:
    """Called from kernels only, and merged into them: passing a tuple of arrays costs more than most of these do."""
    return numba.njit(forceinline=True, no_cpython_wrapper=True, fastmath={"reassoc", "nsz"}, **_OPTIONS)(function)
