import pytest
from PySide6.QtCore import QPoint, Qt

from ffsgui.ui.gantt.painting.marks import now_tag
from tests.support.board import check_feasible
from tests.support.board_window import release_mouse
from tests.support.gantt import point_at

BOOTH = 2


@pytest.fixture
def started(window):
    window.board.move_now(10_000)
    return window


def label(window):
    return now_tag(window.plan.gantt.canvas.chart_geometry()).center().toPoint()


def hold_now(qtbot, window, start, time):
    viewport, end = window.plan.gantt.canvas.viewport(), point_at(window.plan.gantt, BOOTH, time)
    qtbot.mousePress(viewport, Qt.LeftButton, pos=start)
    qtbot.mouseMove(viewport, end)
    return end


def test_dragging_now_pins_what_it_passes_in_one_undo_step(qtbot, started):
    before = started.document.problem
    for start in (label(started), point_at(started.plan.gantt, BOOTH, 10)):
        release_mouse(qtbot, started, hold_now(qtbot, started, start, 40))
        assert started.document.problem.now == 40_000 and len(started.document.problem.fixed) == 4
        check_feasible(started.plan.schedule)
        started.document.undo_stack.undo()
        assert started.document.problem == before


def test_a_click_escape_or_a_drop_outside_leaves_now_where_it_is(qtbot, started):
    canvas = started.plan.gantt.canvas
    qtbot.mouseClick(canvas.viewport(), Qt.LeftButton, pos=label(started))
    end = hold_now(qtbot, started, label(started), 40)
    assert started.board.now_line.moment == 40_000
    qtbot.keyClick(canvas, Qt.Key_Escape)
    release_mouse(qtbot, started, end)
    outside = hold_now(qtbot, started, label(started), 40) + QPoint(0, canvas.height())
    qtbot.mouseMove(canvas.viewport(), outside)
    release_mouse(qtbot, started, outside)
    assert started.document.problem.now == 10_000 and started.document.undo_stack.count() == 1
