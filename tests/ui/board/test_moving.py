from dataclasses import replace

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from ffsgui.files.native.project import parse_project, project_bytes
from ffsgui.ui.results.run_text import run_title
from tests.support.board import times
from tests.support.board_window import drag, entries, grip, hold, menu_at, pick, release_mouse
from tests.support.editors import filling_in
from tests.support.gantt import colour_at, point_at
from tests.support.plans import long_book, workshop
from tests.support.problems import make
from tests.support.window import click

A, B, C = range(3)
CUT_1, CUT_2, BOOTH = range(3)


def plan_of(window):
    assert window.plan.schedule is window.document.current_run.schedule
    return window.plan.schedule


def pins(window):
    return set(window.document.problem.fixed_at)


def select(qtbot, window, job, stage=0):
    canvas = window.plan.gantt.canvas
    qtbot.mouseClick(canvas.viewport(), Qt.LeftButton, pos=grip(window, job, stage) + QPoint(5, 0))
    canvas.setFocus()
    return canvas


def test_a_dragged_bar_is_moved_and_pinned_in_one_undo_step(qtbot, window):
    first = window.document.current_run
    drag(qtbot, window, C, 0, CUT_2, 0)
    assert times(plan_of(window)) == {"A": (0, 0, 20), "C": (1, 0, 30), "B": (1, 30, 60)}
    assert pins(window) == {(C, 0)} and window.plan.gantt.canvas.chart.fixed[0, C]
    assert not window.plan.out_of_date.isVisible() and window.document.undo_stack.count() == 1
    window.menus.actions["undo"].trigger()
    assert window.document.runs == (first,) and plan_of(window) is first.schedule and not pins(window)
    window.menus.actions["redo"].trigger()
    assert times(plan_of(window))["C"] == (1, 0, 30) and pins(window) == {(C, 0)}


def test_before_the_drop_the_allowed_rows_light_up_and_the_effect_is_told(qtbot, window):
    view, empty = window.plan.gantt, [point_at(window.plan.gantt, row, 3, 0) - QPoint(0, 3) for row in (CUT_1, BOOTH)]
    before = [colour_at(view, point) for point in empty]
    point = hold(qtbot, window, B, 0, CUT_1, 48)
    trial = window.board.controller.trial
    qtbot.waitUntil(lambda: trial.outcome.landed is not None and trial.outcome.landed.machine == 0)
    assert trial.outcome.lines[:2] == ["Cut 1, 50 to 80", "Tardiness rises by 20, to 30."]
    assert colour_at(view, empty[0]) not in (before[0], colour_at(view, empty[1]))
    assert not window.document.undo_stack.count()
    release_mouse(qtbot, window, point)
    assert plan_of(window) is trial.outcome.change.plan


def test_escape_cancels_a_drag_and_so_does_a_drop_off_the_chart(qtbot, window):
    point = hold(qtbot, window, C, 0, CUT_2, 0)
    qtbot.keyClick(window.plan.gantt.canvas, Qt.Key_Escape)
    qtbot.mouseMove(window.plan.gantt.canvas.viewport(), point + QPoint(30, 0))
    release_mouse(qtbot, window, point)
    hold(qtbot, window, C, 0, CUT_2, 0)
    release_mouse(qtbot, window, QPoint(300, -40))
    assert not window.document.undo_stack.count() and window.board.controller.trial is None


def test_a_drop_on_another_stage_says_why_not(qtbot, window):
    drag(qtbot, window, C, 0, BOOTH, 5)
    assert "only to a machine of that stage" in window.board.notice.label.text() and window.board.notice.isVisible()
    assert not window.document.undo_stack.count()


def test_a_forbidden_machine_and_started_work_say_why_not(qtbot, open_board):
    jobs = [{"processing": [10]}, {"processing": [{"M": 10}]}]
    under_way = {"now": 5, "fixed": [{"job": "A", "stage": "S1", "machine": 1, "start": 0}]}
    window = open_board(make([{"machines": [{"name": "M"}, {"name": "<b>N"}]}], jobs, **under_way))
    drag(qtbot, window, B, 0, 1, 8)
    assert window.board.notice.label.text() == "B may not use <b>N."
    drag(qtbot, window, A, 0, 1, 8)
    assert "before Now" in window.board.notice.label.text()


def test_a_plan_that_is_out_of_date_cannot_be_moved(qtbot, window):
    window.document.edit("Edit", replace(window.document.problem, now=1000))
    drag(qtbot, window, C, 0, CUT_2, 0)
    assert "data has changed" in window.board.notice.label.text() and window.document.undo_stack.count() == 1


def test_a_click_selects_and_the_background_still_drags_the_view(qtbot, window):
    canvas = select(qtbot, window, B, 1)
    assert window.board.controller.current[:2] == (B, 1)
    canvas.zoom(2, 60_000)
    before, start = canvas.shown.start, point_at(window.plan.gantt, CUT_2, 70)
    qtbot.mousePress(canvas.viewport(), Qt.LeftButton, pos=start)
    qtbot.mouseMove(canvas.viewport(), start - QPoint(60, 0))
    release_mouse(qtbot, window, start - QPoint(60, 0))
    assert canvas.shown.start > before and not window.document.undo_stack.count()


def test_holding_a_bar_at_the_edge_scrolls(qtbot, open_board):
    window = open_board(long_book(60))
    canvas = window.plan.gantt.canvas
    canvas.zoom(4, 0)
    point = hold(qtbot, window, 2, 0, 0, canvas.shown.end / 1000 - 1)
    qtbot.waitUntil(lambda: canvas.shown.start > 0)
    release_mouse(qtbot, window, point)
    assert pins(window) == {(2, 0)}


def test_with_a_row_per_job_a_bar_moves_in_time(qtbot, window):
    window.plan.gantt.toolbar.view_menu.choices["rows", "jobs"].trigger()
    drag(qtbot, window, A, 1, A, 70)
    assert plan_of(window).queues[1][0][0] == B and pins(window) == {(A, 1)}


def test_changes_by_hand_share_one_run_which_is_saved_and_can_be_kept_by_naming_it(qtbot, window):
    document = window.document
    drag(qtbot, window, C, 0, CUT_2, 0)
    drag(qtbot, window, B, 0, CUT_1, 0)
    reopened = parse_project(project_bytes(document.project))
    assert [run_title(run, index) for index, run in enumerate(reopened.runs)] == ["1. EDD", "2. Changed by hand"]
    assert reopened.runs[1].schedule == plan_of(window) and reopened.problem == document.problem
    document.rename_run(document.current_run, "Mine")
    drag(qtbot, window, A, 0, CUT_2, 35)
    assert [run.name for run in document.runs] == ["", "Mine", ""]


def test_the_keyboard_walks_moves_and_pins(qtbot, window):
    canvas = window.plan.gantt.canvas
    canvas.setFocus()
    for key in (Qt.Key_Return, Qt.Key_Right):
        qtbot.keyClick(canvas, key)
    assert window.board.controller.current[:2] == (C, 0)
    qtbot.keyClick(canvas, Qt.Key_Left, Qt.ShiftModifier)
    qtbot.keyClick(canvas, Qt.Key_Escape)
    assert not window.document.undo_stack.count() and window.plan.gantt.selected_job == C
    qtbot.keyClick(canvas, Qt.Key_Left, Qt.ShiftModifier)
    for key in (Qt.Key_Down, Qt.Key_Return):
        qtbot.keyClick(canvas, key)
    assert times(plan_of(window))["C"] == (1, 0, 30) and window.document.undo_stack.count() == 1
    for key in (Qt.Key_Down, Qt.Key_P):
        qtbot.keyClick(canvas, key)
    assert pins(window) == {(C, 0), (C, 1)}
    qtbot.keyClick(canvas, Qt.Key_P, Qt.ShiftModifier)
    assert not pins(window)


def test_the_menu_key_opens_the_menu_of_the_current_bar(qtbot, window):
    canvas = select(qtbot, window, C)
    QApplication.sendEvent(canvas, QContextMenuEvent(QContextMenuEvent.Keyboard, QPoint(), QPoint()))
    pick(qtbot, QApplication.activePopupWidget(), "Move earlier")
    assert times(plan_of(window))["C"] == (0, 0, 30)


def test_the_context_menu_moves(qtbot, window):
    pick(qtbot, menu_at(window, grip(window, A)), "Move later")
    assert plan_of(window).queues[0] == ((C, A), (B,))
    pick(qtbot, menu_at(window, grip(window, A)), "Move to machine", "Cut 2")
    assert plan_of(window).queues[0] == ((C,), (B, A))
    pick(qtbot, menu_at(window, grip(window, A)), "Do this job first")
    assert plan_of(window).completion[A] == 50_000


def test_a_bar_moves_to_a_typed_time(qtbot, window):
    def fill(dialog):
        dialog.machine.setCurrentIndex(1)
        dialog.start.field.setValue(42.5)
        qtbot.waitUntil(lambda: "Cut 2, 42.5 to 72.5" in dialog.effect.text())
        click(qtbot, dialog.accept_button)

    canvas = select(qtbot, window, C)
    with filling_in(fill):
        qtbot.keyClick(canvas, Qt.Key_M)
    assert times(plan_of(window))["C"] == (1, 42.5, 72.5)


def test_the_context_menu_pins_and_releases_an_operation_a_job_and_everything_before_a_time(qtbot, window):
    def at_time(time):
        return menu_at(window, point_at(window.plan.gantt, BOOTH, time))

    pick(qtbot, menu_at(window, grip(window, B)), "Pin this operation")
    assert pins(window) == {(B, 0)}
    pick(qtbot, menu_at(window, grip(window, C)), "Pin the whole job")
    pick(qtbot, at_time(10), "Pin everything before 10")
    assert pins(window) == {(A, 0), (B, 0), (C, 0), (C, 1)}
    pick(qtbot, menu_at(window, grip(window, C)), "Unpin the whole job")
    pick(qtbot, menu_at(window, grip(window, B)), "Unpin this operation")
    assert pins(window) == {(A, 0)}
    pick(qtbot, at_time(10), "Unpin everything before")
    assert window.document.problem == workshop()
    menu = at_time(10)
    assert not any(name.startswith("Release") for name in entries(menu))
    menu.close()


def test_the_context_menu_asks_why_a_job_is_late(qtbot, window):
    with qtbot.waitSignal(window.plan.gantt.why_late_requested) as asked:
        pick(qtbot, menu_at(window, grip(window, B)), "Why late?")
    assert asked.args == [B]


def test_the_selection_goes_to_the_bar_that_was_moved(qtbot, window):
    select(qtbot, window, A)
    drag(qtbot, window, C, 0, CUT_2, 0)
    assert window.plan.gantt.selected_job == C
