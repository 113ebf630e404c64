import pytest

from ffsgui.files.native.project import Project
from tests.support.plans import result_of, workshop
from tests.support.window import settle


@pytest.fixture
def open_board(qtbot, open_window):
    """A window on a problem, planned in the order of its jobs, whose searches are short."""

    def open_board(problem):
        window = open_window()
        window.document.load(Project(problem, (result_of(problem),)))
        window.plan.gantt.fit()
        for name, value in (("work_budget", 30), ("threads", 1)):
            editor = window.run_bar.options.editors[name]
            editor.setValue(value) if hasattr(editor, "setValue") else editor.setText(str(value))
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        settle(qtbot, window)
        return window

    return open_board


@pytest.fixture
def window(open_board):
    return open_board(workshop())
