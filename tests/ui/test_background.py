import threading

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QPushButton

from ffsgui import ProblemError
from ffsgui.ui.background import Task, run_with_progress, stop_tasks


def endless(task):
    while True:
        task.report(0.5)
        task.sleep_unless_cancelled(0.01)


def test_work_runs_off_the_ui_thread_and_returns_its_value(qtbot):
    assert run_with_progress(None, "Working", lambda _: threading.get_ident()) not in (None, threading.get_ident())


def test_its_error_is_raised_to_the_caller(qtbot):
    def refuse(_):
        raise ProblemError("No.")

    with pytest.raises(ProblemError, match="No"):
        run_with_progress(None, "Working", refuse)


def test_cancel_gives_none_and_ends_the_work(qtbot):
    QTimer.singleShot(0, lambda: QApplication.activeModalWidget().findChild(QPushButton).click())
    assert run_with_progress(None, "Working", endless) is None
    assert stop_tasks(5)


def test_escape_does_not_lift_the_dialog_of_work_that_must_finish(qtbot):
    may_end, still_modal = threading.Event(), []

    def look():
        still_modal.append(QApplication.activeModalWidget() is not None)
        may_end.set()

    def escape():
        qtbot.keyClick(QApplication.activeModalWidget(), Qt.Key.Key_Escape)
        QTimer.singleShot(20, look)

    QTimer.singleShot(0, escape)
    assert run_with_progress(None, "Saving", lambda _: may_end.wait(5), cancellable=False)
    assert still_modal == [True] and QApplication.activeModalWidget() is None


def test_stopping_reports_work_that_cannot_be_interrupted(qtbot):
    may_end = threading.Event()
    Task(lambda _: may_end.wait()).begin()
    assert not stop_tasks(0.01)
    may_end.set()
    assert stop_tasks(5)


def test_a_task_has_a_stack_that_is_large_enough_for_the_compiler():
    assert Task(lambda _: None).stackSize() >= 8 * 2**20
