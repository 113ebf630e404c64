"""Keeps numba's compiled code in `kernel_cache`."""

import hashlib
import pickle
from typing import Any

from numba.core.serialize import dumps

from ffsgui.search import kernel_cache


class CacheEntries:
    """Stands in for numba's `IndexDataCacheFile`, which has no checksum and whose index two writers can mix up."""

    def __init__(self, function_name: str) -> None:
        self._function_name = function_name

    def load(self, key: object) -> Any:
        content = kernel_cache.read(self._entry(key))
        return None if content is None else pickle.loads(content)

    def save(self, key: object, compiled: object) -> None:
        kernel_cache.write(self._entry(key), dumps(compiled))

    def _entry(self, key: object) -> str:
        """numba's key names the types of the arguments, the processor and the function's bytecode."""
        return f"kernel.{self._function_name}.{hashlib.sha256(repr(key).encode()).hexdigest()[:16]}"
