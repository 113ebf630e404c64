"""Timing something that a user does in a widget."""

import gc
import statistics
import time
from collections.abc import Callable

from PySide6.QtWidgets import QApplication

Step = Callable[[], object]


def report(label: str, gesture: Step, prepare: Step = lambda: None, rounds: int = 9) -> None:
    """Print the median time of the gesture and the repaint that follows it."""
    seconds = []
    for _ in range(rounds):
        prepare()
        QApplication.processEvents()
        gc.collect()
        began = time.perf_counter()
        gesture()
        QApplication.processEvents()
        seconds.append(time.perf_counter() - began)
    print(f"{label:<44}{statistics.median(seconds) * 1000:7.1f} ms")
