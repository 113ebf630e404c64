"""Driving the main window as a user would."""

from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit

from ffsgui.ui import background

COMPILE_MS = 180_000  # the first search of a session may have to compile


def settle(qtbot, window):
    """Wait until the window's background work has arrived."""
    qtbot.waitUntil(lambda: not window.commands.runner.live and not background._running, timeout=COMPILE_MS)


def click(qtbot, widget):
    assert widget.isVisible() and widget.isEnabled()
    qtbot.mouseClick(widget, Qt.MouseButton.LeftButton)


def choose(box, data):
    assert box.findData(data) >= 0
    box.setCurrentIndex(box.findData(data))


def run(qtbot, window, method, **options):
    """Choose the method and its options, press Run, and return the finished run."""
    start(qtbot, window, method, **options)
    settle(qtbot, window)
    return window.document.current_run


def start(qtbot, window, method, **options):
    choose(window.run_bar.method, method)
    for name, value in options.items():
        editor = window.run_bar.options.editors[name]
        if isinstance(editor, QLineEdit):
            qtbot.keyClicks(editor, str(value))
        elif isinstance(value, str):
            choose(editor, value)
        else:
            editor.setValue(value)
    click(qtbot, window.run_bar.run_button)


def pick_file(monkeypatch, *paths):
    """What the next file dialogs answer. Without a path, they are cancelled."""
    names = [str(path) for path in paths]
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (names[0] if names else "", ""))
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: (names, ""))


def drop(qtbot, window, *paths):
    """Drop files on the window, and wait for all that follows."""
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    for kind in (QDragEnterEvent, QDropEvent):
        event = kind(
            QPointF(9, 9), Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
        )
        QApplication.sendEvent(window, event)
        assert event.isAccepted()
    QApplication.processEvents()
    settle(qtbot, window)
