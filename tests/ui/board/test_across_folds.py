import pytest
from PySide6.QtCore import Qt

from ffsgui.ui.gantt.painting.marks import now_tag
from tests.support.board import times
from tests.support.board_window import drag, release_mouse
from tests.support.gantt import bar, point_at
from tests.support.plans import CLOCK, TWO_SHIFTS
from tests.support.problems import make

TUESDAY = 1440


@pytest.fixture
def window(open_board):
    """A ends as Monday does, B runs until Wednesday, and C follows A."""
    return open_board(make([2], [{"processing": [time]} for time in (960, 2400, 240)], clock=CLOCK, shifts=TWO_SHIFTS))


def test_a_bar_lands_where_it_is_dropped_beyond_a_fold(qtbot, window):
    drag(qtbot, window, 2, 0, 0, 2 * TUESDAY + 120)
    assert times(window.plan.schedule)["C"] == (0, 2 * TUESDAY + 120, 2 * TUESDAY + 360)


def test_a_bar_held_beyond_a_fold_keeps_its_place_under_the_pointer(qtbot, window):
    view = window.plan.gantt
    start, end = point_at(view, 1, TUESDAY + 60), point_at(view, 1, TUESDAY + 300)
    left = bar(view, 1).left()
    qtbot.mousePress(view.canvas.viewport(), Qt.LeftButton, pos=start)
    qtbot.mouseMove(view.canvas.viewport(), end)
    assert window.board.controller.ghost.left() == pytest.approx(left + end.x() - start.x())
    release_mouse(qtbot, window, end)
    assert times(window.plan.schedule)["B"][:2] == (1, 240)


def test_a_bar_dropped_into_a_fold_starts_when_work_goes_on(qtbot, window):
    drag(qtbot, window, 2, 0, 0, 2 * TUESDAY - 200)
    assert times(window.plan.schedule)["C"][1] == 2 * TUESDAY


def test_now_is_dragged_across_a_fold(qtbot, window):
    window.board.move_now(60_000)
    view = window.plan.gantt
    start, end = now_tag(view.canvas.chart_geometry()).center().toPoint(), point_at(view, 0, TUESDAY + 360)
    qtbot.mousePress(view.canvas.viewport(), Qt.LeftButton, pos=start)
    qtbot.mouseMove(view.canvas.viewport(), end + start - point_at(view, 0, 60))
    assert window.board.now_line.moment == (TUESDAY + 360) * 1000
