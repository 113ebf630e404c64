"""Collecting Python's garbage only where it is safe.

Left to itself, Python collects cycles at any allocation: on a worker thread, or while PySide is wrapping a list of
widgets. Either crashes Qt if the cycle owns a widget. So automatic collection is off, and the event loop collects.
"""

import gc

from PySide6.QtCore import QObject, QTimer

_COLLECT_MS = 250


def collect_from_event_loop(owner: QObject) -> None:
    gc.disable()
    timer = QTimer(owner, interval=_COLLECT_MS)  # its ticks also let Python see Ctrl+C
    timer.timeout.connect(collect_what_is_due)
    timer.start()


def collect_what_is_due() -> None:
    counts = zip(gc.get_count(), gc.get_threshold(), strict=True)
    if due := [generation for generation, (count, limit) in enumerate(counts) if count > limit > 0]:
        gc.collect(max(due))
