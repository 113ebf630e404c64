"""The life of the process that shows the window."""

import os
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication

from ffsgui.files.resources import FIRST_EXAMPLE
from ffsgui.ui.background import stop_tasks
from ffsgui.ui.garbage import collect_from_event_loop
from ffsgui.ui.language import apply_language, remembered_choice
from ffsgui.ui.main_window import MainWindow
from ffsgui.ui.shell.unexpected_errors import ErrorReporter

_WARM_UP_DELAY_MS = 300  # the first chart is drawn before the compiler competes for the interpreter
_STOP_SECONDS = 0.5


def run_app(paths: list[Path]) -> int:
    app = QApplication(["ffsgui"])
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
