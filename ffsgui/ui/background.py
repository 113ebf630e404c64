"""Slow work on a QThread, so that the window stays alive."""

import threading
from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtCore import QDeadlineTimer, QEventLoop, Qt, QThread, QTimer, Signal, Slot
from PySide6.QtWidgets import QProgressDialog, QWidget

from ffsgui.model.language import tr
from ffsgui.ui.plain_text import plain_label

T = TypeVar("T")

_QUICK_MS = 150  # work that ends this soon shows no dialog
_BAR_STEPS = 1000
_STACK_BYTES = 16 * 2**20  # macOS gives a thread 512 KB, which the compiler overflows
# Destroying a running QThread aborts the process, so tasks have no parent and live here until they end.
_running: set["Task"] = set()


class Cancelled(Exception):
    """Raised by `Task.report` inside work that is no longer wanted."""


class Task(QThread):
    """Runs `work(task)`. `done(task)` arrives on the UI thread, where `result()` returns or raises what it did."""

    done = Signal(object)

    def __init__(self, work: Callable[["Task"], Any]) -> None:
        super().__init__()
        self.setStackSize(_STACK_BYTES)
        self.fraction: float | None = None
        self._work = work
        self._cancelled = threading.Event()
        self._value: Any = None
        self._error: Exception | None = None
        self.finished.connect(self._finish)

    def begin(self) -> None:
        _running.add(self)
        self.start()

    def run(self) -> None:
        try:
            self._value = self._work(self)
        except Exception as error:
            self._error = error

    def cancel(self) -> None:
        self._cancelled.set()

    def cancelled(self) -> bool:
        return self._cancelled.is_set()

    def sleep_unless_cancelled(self, seconds: float) -> None:
        self._cancelled.wait(seconds)

    def report(self, fraction: float | None = None) -> None:
        """Say how much is done, from 0 to 1. Cheap enough for every row. Raises `Cancelled` after Cancel."""
        self.fraction = fraction
        if self.cancelled():
            raise Cancelled

    def result(self) -> Any:
        if self._error is not None:
            raise self._error
        return self._value

    @Slot()
    def _finish(self) -> None:
        self.wait()
        self.done.emit(self)
        _running.discard(self)


def run_with_progress(
    parent: QWidget | None, text: str, work: Callable[[Task], T], cancellable: bool = True
) -> T | None:
    """Wait for `work(task)` behind a modal dialog. Returns its value, raises its error, or gives `None` on Cancel.

    Cancel returns at once: work that never calls `task.report` runs on unseen, and its result is dropped.
    """
    task = Task(work)
    task.begin()
    if not task.wait(_QUICK_MS):
        _wait_behind_dialog(parent, text, task, cancellable)
    return None if task.cancelled() else task.result()


def stop_tasks(seconds: float) -> bool:
    """Cancel all tasks and wait for them. False if one is still busy, as it is while kernels compile."""
    for task in _running:
        task.cancel()
    deadline = QDeadlineTimer(round(seconds * 1000))
    return all(task.wait(deadline) for task in _running)


def running_tasks() -> list[Task]:
    return [task for task in _running if task.isRunning()]


def _wait_behind_dialog(parent: QWidget | None, text: str, task: Task, cancellable: bool) -> None:
    dialog = QProgressDialog("", tr("Cancel"), 0, 0, parent)
    dialog.setWindowTitle("ffsgui")
    dialog.setLabel(plain_label(text))
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.setMinimumWidth(360)
    dialog.setAutoReset(False)
    loop, timer = QEventLoop(), QTimer(dialog, interval=50)

    def show_fraction() -> None:
        if (fraction := task.fraction) is not None:
            dialog.setMaximum(_BAR_STEPS)
            dialog.setValue(round(fraction * _BAR_STEPS))

    def cancel() -> None:
        task.cancel()
        loop.quit()

    if cancellable:
        dialog.canceled.connect(cancel)
        dialog.rejected.connect(cancel)
    else:
        dialog.setCancelButton(None)
        for closed in (dialog.canceled, dialog.rejected):  # Esc must not lift the modality
            closed.connect(dialog.show, Qt.ConnectionType.QueuedConnection)
    timer.timeout.connect(show_fraction)
    task.done.connect(loop.quit)
    timer.start()
    dialog.show()
    loop.exec()
    timer.stop()
    if task.isRunning() and cancellable:  # the application is quitting
        task.cancel()
    elif not cancellable:
        task.wait()
    dialog.hide()
    dialog.deleteLater()
