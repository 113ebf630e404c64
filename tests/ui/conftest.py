import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from ffsgui.ui.main_window import MainWindow
from tests.support.window import settle


@pytest.fixture
def open_window(qtbot):
    """Opens windows on an example. They end without asking about unsaved work."""

    def open_window(example="lecture"):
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


@pytest.fixture
def window(open_window):
    return open_window()
