"""Child processes that fill the kernel cache. They leave the parent free, and it can end while they compile."""

import gc
import importlib
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

_DEADLINE_SECONDS = 600
_HEARTBEAT_SECONDS = 0.25


class Compilers:
    """One process for each share. What they fail at is left for the parent to compile."""

    def __init__(self, shares: Iterable[Sequence[Callable[[], None]]]) -> None:
        self.processes: list[subprocess.Popen[bytes]] = []
        self._deadline = time.monotonic() + _DEADLINE_SECONDS
        for share in shares:
            names = [(function.__module__, function.__name__) for function in share]
            code = f"import sys; sys.path[:] = {sys.path!a}; import {__name__} as it; it._run_as_child({names!a})"
            with suppress(OSError):
                self.processes.append(_start(code))

    def are_busy(self) -> bool:
        running = [process for process in self.processes if process.poll() is None]
        if time.monotonic() > self._deadline:
            for process in running:
                process.kill()
        return bool(running)


def _start(code: str) -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        [sys.executable, "-P", "-c", code],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _run_as_child(names: list[tuple[str, str]]) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.disable()
    for module, function in names:
        getattr(importlib.import_module(module), function)()
    os._exit(0)  # sooner than taking the compiler's objects apart


def _end_with_parent() -> None:
    """Writing fails once the parent is gone. Reading would be simpler, but on Windows it blocks the loading of BLAS."""
    with suppress(OSError):
        while True:
            os.write(1, b".")
            time.sleep(_HEARTBEAT_SECONDS)
    os._exit(0)
