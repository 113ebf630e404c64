import pytest
from PySide6.QtCore import QEvent, QLocale
from PySide6.QtWidgets import QApplication

from ffsgui.model.language import set_translator
from ffsgui.ui.language import ENGLISH, apply_language
from ffsgui.ui.main_window import MainWindow
from tests.support.window import settle


@pytest.fixture(autouse=True)
def english_system(qapp, monkeypatch):
    """The same system for every developer, and English again afterwards."""
    locale = QLocale()
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("en_US"))
    yield
    apply_language(ENGLISH)
    set_translator(str)
    QLocale.setDefault(locale)


@pytest.fixture
def open_window(qtbot):
    def open_window(language, example):
        apply_language(language)
        window = MainWindow()
        window.files.open_example(example)
        window.showNormal()
        window.resize(1366, 720)
        settle(qtbot, window)
        return window

    palette = QApplication.palette()
    yield open_window
    for window in [widget for widget in QApplication.topLevelWidgets() if isinstance(widget, MainWindow)]:
        window.shut_down()
        settle(qtbot, window)
        window.hide()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QApplication.setPalette(palette)
