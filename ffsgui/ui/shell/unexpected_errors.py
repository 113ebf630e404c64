"""An error that nobody foresaw is logged and shown, and the window carries on with its edits."""

import logging
import sys
import threading
import traceback
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

import platformdirs
from PySide6.QtCore import QObject, Qt, Signal, Slot
from PySide6.QtWidgets import QApplication

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.ui.plain_text import show_error

_LOG_BYTES = 1_000_000


def log_path() -> Path:
    return Path(platformdirs.user_log_dir("ffsgui", appauthor=False)) / "ffsgui.log"


class ErrorReporter(QObject):
    _caught = Signal(str, str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._showing = False
        self._last_details = ""
        # Queued, since the error may come from another thread or from the middle of painting.
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self.report
        threading.excepthook = lambda it: self.report(it.exc_type, it.exc_value or it.exc_type(), it.exc_traceback)

    def report(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if isinstance(error, ProblemError):
            self._caught.emit(str(error), "")
            return
        details = "".join(traceback.format_exception(kind, error, trace))
        if self._showing and details == self._last_details:  # an error in painting recurs with every repaint
            return
        self._last_details = details
        _log(details)
        if isinstance(error, MemoryError):
            text = tr("There is not enough memory for this. Your work is still here: save it now.")
        else:
            text = tr("An unexpected error happened. Your work is still here: save it to be safe.")
        self._caught.emit(text + "\n\n" + tr("The details are in {path}").format(path=log_path()), details)

    @Slot(str, str)
    def _show(self, text: str, details: str) -> None:
        if self._showing:
            return
        self._showing = True
        try:
            show_error(QApplication.activeWindow(), text, details)
            QApplication.processEvents()  # the repaint that follows the dialog must not bring it back
        finally:
            self._showing = False


def _log(details: str) -> None:
    if sys.stderr is not None:
        print(details, file=sys.stderr)
    with suppress(OSError):  # a full or read-only disk must not hide the dialog
        log_path().parent.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(log_path(), "a", _LOG_BYTES, 1, encoding="utf-8", errors="backslashreplace")
        handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
        handler.emit(logging.makeLogRecord({"msg": details}))
        handler.close()
