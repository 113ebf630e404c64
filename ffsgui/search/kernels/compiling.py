"""How kernels are compiled."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import config

from ffsgui.search import kernel_cache
from ffsgui.search.kernels.cache_entries import CacheEntries

Function = TypeVar("Function", bound=Callable[..., Any])

# numba compiles a function anew for each literal or unsigned argument. These give a value the ordinary type.
signed = cast(Callable[[Any], int], np.int64)
flag = cast(Callable[[bool], bool], np.bool_)

# Kernels allocate nothing, so they do without reference counting, which would cost more than a short loop.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_INLINED = {"forceinline": True, "no_cpython_wrapper": True, "fastmath": {"reassoc", "nsz"}}


def kernel(function: Function) -> Function:
    """Called from Python. Releases the GIL, and is cached on disk where that is possible."""
    return _cached(function, nogil=True)


def inlined(function: Function) -> Function:
    """Called from kernels only, and merged into them: passing a tuple of arrays costs more than most of these do."""
    return numba.njit(**_INLINED, **_OPTIONS)(function)


def called(function: Function) -> Function:
    """Called from kernels only, and not merged: for a rare path or one with many callers, to keep compiling short."""
    return numba.njit(no_cpython_wrapper=True, **_OPTIONS)(function)


def inlined_and_cached(function: Function) -> Function:
    """For a large helper that one compiling process leaves ready for the other."""
    return _cached(function, **_INLINED)


def _cached(function: Function, **options: object) -> Function:
    folder = kernel_cache.folder()
    usual_folder, config.CACHE_DIR = config.CACHE_DIR, str(folder or "")
    try:
        dispatcher = numba.njit(cache=folder is not None, **options, **_OPTIONS)(function)
    finally:
        config.CACHE_DIR = usual_folder
    dispatcher._cache._cache_file = CacheEntries(f"{function.__module__.rpartition('.')[2]}.{function.__name__}")
    return dispatcher
