"""The life of the process that shows the window."""

import os
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QEvent, QSettings, QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from ffsgui.files.resources import FIRST_EXAMPLE
from ffsgui.ui.background import stop_tasks
from ffsgui.ui.garbage import collect_from_event_loop
from ffsgui.ui.language import apply_language, remembered_choice
from ffsgui.ui.main_window import MainWindow
from ffsgui.ui.shell.unexpected_errors import ErrorReporter

_WARM_UP_DELAY_MS = 300  # the first chart is drawn before the compiler competes for the interpreter
_STOP_SECONDS = 0.5


class _Application(QApplication):
    def event(self, event: QEvent) -> bool:
        return open_requested_file(event) or super().event(event)


def open_requested_file(event: QEvent) -> bool:
    """On macOS a double click on a file sends this event, where other systems start the program with its name."""
    if not isinstance(event, QFileOpenEvent):
        return False
    path = Path(event.file())
    shown = (it for it in QApplication.topLevelWidgets() if isinstance(it, MainWindow) and it.isVisible())
    if window := next(shown, None):
        QTimer.singleShot(0, window, lambda: window.files.open([path]))
    return True


def run_app(paths: list[Path]) -> int:
    app = _Application(["ffsgui"])
    app.setDesktopFileName("ffsgui")  # by which Linux desktops find the window's icon
    app.setOrganizationName("ffsgui")
    app.setApplicationName("ffsgui")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    sys.setswitchinterval(0.001)  # the UI thread gets its turn sooner while a worker runs Python
    collect_from_event_loop(app)

    apply_language(remembered_choice())
    window = MainWindow()
    window.files.open_example(FIRST_EXAMPLE)  # it also stays if the files cannot be opened
    window.show()
    ErrorReporter(app).install()
    signal.signal(signal.SIGINT, lambda *_: QTimer.singleShot(0, app, app.closeAllWindows))
    QTimer.singleShot(0, window, lambda: _open(window, paths))
    QTimer.singleShot(_WARM_UP_DELAY_MS, window, window.warm_up_note.begin)
    code = app.exec()

    QSettings().sync()
    if not stop_tasks(_STOP_SECONDS):
        # Loading or compiling kernels in this process cannot be interrupted, and a normal exit would wait or abort.
        os._exit(code)
    return code


def _open(window: MainWindow, paths: list[Path]) -> None:
    window.files.open(paths)
    window.recovery.offer()
    if not paths:
        window.files.reopen_last()
