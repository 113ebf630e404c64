"""Answering modal message boxes, as a user would."""

from contextlib import contextmanager

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMessageBox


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

    timer = QTimer(interval=5)
    timer.timeout.connect(answer)
    timer.start()
    try:
        yield texts
    finally:
        timer.stop()
    assert len(texts) == len(buttons), texts
