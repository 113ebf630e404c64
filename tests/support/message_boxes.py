"""Answering modal message boxes, as a user would."""

from contextlib import contextmanager

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMessageBox


@contextmanager
def polling(step):
    """Calls `step` again and again, also while a modal dialog blocks the test."""
    timer = QTimer(interval=5)
    timer.timeout.connect(step)
    timer.start()
    try:
        yield timer
    finally:
        timer.stop()


@contextmanager
def answering(*buttons):
    """Clicks these buttons in the message boxes that open, in turn, and yields the list of their texts."""
    texts, waiting = [], list(buttons)

    def answer():
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox):
            texts.append(box.text())
            wanted = waiting.pop(0) if waiting else None
            button = next((button for button in box.buttons() if button.text() == wanted), None)
            box.close() if button is None else button.click()

    with polling(answer):
        yield texts
    assert len(texts) == len(buttons), texts
