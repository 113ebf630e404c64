"""Changes that place every job again run behind a progress dialog."""

import threading
from contextlib import contextmanager

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QProgressDialog, QPushButton

from ffsgui.ui.board.replan_dialog import ReplanDialog
from tests.support.classroom import settle


@contextmanager
def cancelled(qtbot, monkeypatch, function):
    """Holds `function` up until Cancel has been pressed."""
    pressed, timer = threading.Event(), QTimer(interval=20)

    def press_cancel():
        if isinstance(dialog := QApplication.activeModalWidget(), QProgressDialog):
            dialog.findChild(QPushButton).click()
            pressed.set()

    with monkeypatch.context() as patch:
        patch.setattr(function, lambda *_: pressed.wait(5))
        timer.timeout.connect(press_cancel)
        timer.start()
        yield
        timer.stop()
        settle(qtbot)
    assert pressed.is_set()


@pytest.mark.parametrize(
    ("command", "function"), [("hurry", "ffsgui.planning.moves.hurry"), ("move_now", "ffsgui.ui.board.board.move_now")]
)
def test_cancel_keeps_the_plan(qtbot, monkeypatch, window, command, function):
    before = window.document.current_run
    with cancelled(qtbot, monkeypatch, function):
        getattr(window.board, command)(1)
    assert window.document.current_run is before and not window.document.undo_stack.count()


def test_cancel_leaves_the_replan_form_open_for_another_try(qtbot, monkeypatch, window):
    dialog = ReplanDialog(window, window.plan.schedule, window.document.problem, 0)
    dialog.show()
    with cancelled(qtbot, monkeypatch, "ffsgui.ui.board.replan_dialog.catch_up"):
        dialog.shift_button.click()
    assert dialog.isVisible() and dialog.change is None
    dialog.accept_button.click()
    assert not dialog.isVisible() and dialog.change and dialog.search
