"""Pictures and PDF for the command line, with no screen."""

import os
import sys
from functools import cache

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QFontDatabase, QGuiApplication

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.search.result import Result
from ffsgui.ui.printing.picture import chart_picture
from ffsgui.ui.printing.report import ReportOptions, report_pdf


@cache
def start_qt() -> QCoreApplication:
    """Text needs an application. Windows and macOS always have a platform, and only theirs knows their fonts."""
    application = QGuiApplication.instance()
    if application is None:
        native = {"win32": "windows", "darwin": "cocoa"}.get(sys.platform)
        os.environ.pop("QT_QPA_PLATFORMTHEME", None)  # a desktop's theme would look for its screen
        application = QGuiApplication(["ffsgui", "-platform", native or "offscreen"])
    if not QFontDatabase.families():
        raise ProblemError(tr("This computer has no fonts to draw text with. Install some, such as DejaVu."))
    return application


def drawn_output(result: Result, suffix: str) -> bytes:
    start_qt()
    return report_pdf(result, ReportOptions()) if suffix == ".pdf" else chart_picture(result, suffix)
