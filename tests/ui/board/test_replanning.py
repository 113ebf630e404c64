import random
from dataclasses import replace

import pytest

from ffsgui.api import load
from ffsgui.files.resources import example_path
from ffsgui.model.edits.jobs import rearrange_jobs
from ffsgui.model.errors import ProblemError
from ffsgui.planning.change import is_by_hand
from ffsgui.planning.events import catch_up
from ffsgui.ui.board.event_forms import RushOrderForm
from tests.support.board import check_feasible, some_moment, some_news, times
from tests.support.board_window import drag, entries, grip, menu_at, pick
from tests.support.editors import filling_in
from tests.support.gantt import point_at
from tests.support.plans import presses, workshop
from tests.support.problems import make
from tests.support.window import click, settle

A, B, C = range(3)


def replan(qtbot, window, fill, button="accept_button"):
    def fill_and_press(dialog):
        fill(dialog)
        click(qtbot, getattr(dialog, button))

    with filling_in(fill_and_press):
        window.board.replan.trigger()


def two_machines():
    """A 0-10 and C 10-20 on the first machine, B 0-10 on the second."""
    return make([2], [{"processing": [10], "due": 20}] * 3)


def first_machine_down(dialog):
    dialog.now.set_ticks(5000)
    dialog.breakdown.happened.click()


def test_a_breakdown_is_replanned_in_one_undo_step(qtbot, open_board):
    window = open_board(two_machines())
    document, first = window.document, window.document.current_run
    replan(qtbot, window, first_machine_down)
    assert window.commands.runner.live and not window.board.replan.isEnabled()
    settle(qtbot, window)
    assert times(document.current_run.schedule) == {"A": (0, 15, 20), "B": (1, 5, 10), "C": (1, 10, 20)}
    assert [run.name for run in document.runs] == ["", "Replan at 5"] and document.undo_stack.count() == 1
    assert window.board.outcome.strip.label.text().startswith("No job became late.")
    assert not document.is_out_of_date(document.current_run)
    document.undo_stack.undo()
    assert document.problem == two_machines() and document.runs == (first,)


def test_only_shifting_keeps_every_order(qtbot, open_board):
    window = open_board(two_machines())
    replan(qtbot, window, first_machine_down, "shift_button")
    assert not window.commands.runner.live and times(window.plan.schedule)["C"] == (0, 20, 30)


def test_a_replan_that_gains_nothing_reshuffles_nothing(qtbot, open_board):
    window = open_board(make([2, 2], [{"processing": [3 + number, 9 - number]} for number in range(7)]))
    before = window.plan.schedule
    replan(qtbot, window, lambda dialog: dialog.now.set_ticks(4000))
    settle(qtbot, window)
    left = {(it.job, it.stage, it.machine, it.end) for it in before.operations if it.end > 4000}
    assert {(*it[:3], it.end) for it in window.plan.schedule.operations} == left and window.document.problem.now == 4000


def test_undo_during_the_search_ends_it(qtbot, open_board):
    window = open_board(two_machines())
    replan(qtbot, window, first_machine_down)
    window.document.undo_stack.undo()
    settle(qtbot, window)
    assert len(window.document.runs) == 1 and window.document.problem == two_machines()


def test_an_edit_during_the_search_is_kept(qtbot, open_board):
    window = open_board(two_machines())
    replan(qtbot, window, first_machine_down)
    window.document.edit("Rename", replace(window.document.problem, name="New"))
    settle(qtbot, window)
    assert (window.document.problem.name, window.document.problem.now) == ("New", 5000)
    assert window.document.current_run.name == "Replan at 5"


def test_a_rush_order_copies_a_job_and_a_refused_value_keeps_the_dialog_open(qtbot, window):
    def fill(dialog):
        form = dialog.rush_order
        form.happened.click()
        form.order.like.setCurrentIndex(B)
        form.due.set_ticks(26_000)
        form.order.times[0].setText("soon")
        click(qtbot, dialog.accept_button)
        assert dialog.isVisible() and "Cut: 'soon' is not a number" in dialog.refusal.text()
        form.order.times[0].setText("4")

    replan(qtbot, window, fill)
    settle(qtbot, window)
    rush = window.document.problem.jobs[3]
    assert (rush.id, rush.processing, rush.family, rush.weight) == ("Rush", (4000, 20_000), "blue", 2)
    assert window.plan.schedule.completion[3] == 24_000


def test_the_dialog_stays_small_with_many_stages_and_everything_ticked(qtbot, open_board):
    def fill(dialog):
        for form in (dialog.breakdown, dialog.progress, dialog.rush_order):
            form.happened.click()
        qtbot.wait(1)
        assert len(dialog.rush_order.order.times) == 40 and dialog.height() < 680

    window = open_board(make([1] * 40, [{"processing": [1] * 40}]))
    with filling_in(fill):
        window.board.replan.trigger()
    assert not window.document.undo_stack.count()


def test_the_context_menu_moves_now_and_takes_a_machine_down(qtbot, window):
    pick(qtbot, menu_at(window, point_at(window.plan.gantt, 2, 10)), "Move Now to 10")
    assert window.document.problem.now == 10_000 and set(window.document.problem.fixed_at) == {(A, 0), (B, 0)}
    menu = menu_at(window, point_at(window.plan.gantt, 1, 15))
    with filling_in(lambda dialog: click(qtbot, dialog.shift_button)):
        pick(qtbot, menu, "Cut 2 is down")
    assert times(window.plan.schedule)["B"] == (1, 25, 40)


def test_the_setters_row_takes_the_setter_away_and_a_drag_keeps_to_the_one_setter(qtbot, open_board):
    window = open_board(presses())
    drag(qtbot, window, 1, 0, 1, 0)
    check_feasible(window.plan.schedule)
    assert times(window.plan.schedule)["B"] == (1, 10, 15) and times(window.plan.schedule)["A"] == (0, 20, 40)
    window.document.undo_stack.undo()
    menu = menu_at(window, point_at(window.plan.gantt, 3, 28))
    assert not any("away" in text for text in entries(menu))
    menu.close()
    menu = menu_at(window, point_at(window.plan.gantt, 2, 30))
    with filling_in(lambda dialog: click(qtbot, dialog.shift_button)):
        pick(qtbot, menu, "Setter is away")
    check_feasible(window.plan.schedule)
    assert times(window.plan.schedule)["C"] == (0, 50, 60)


def test_replanning_takes_in_what_was_edited_in_the_tables(qtbot, window):
    window.document.edit("Duplicate", rearrange_jobs(workshop(), [A, B, C, A]))
    replan(qtbot, window, lambda dialog: dialog.now.set_ticks(10_000))
    settle(qtbot, window)
    assert len(window.plan.schedule.routes) == 4 and not window.plan.out_of_date.isVisible()


def test_improving_the_rest_leaves_the_pins_and_can_be_undone(qtbot, open_board):
    window = open_board(make([1], [{"processing": [10], "due": due} for due in (40, 30, 20, 99)]))
    drag(qtbot, window, 3, 0, 0, 0)
    by_hand = window.document.current_run
    window.board.improve.trigger()
    settle(qtbot, window)
    assert window.plan.schedule.queues[0][0] == (3, C, B, A)
    window.board.improve.trigger()
    settle(qtbot, window)
    assert len(window.document.runs) == 3 and "No better plan" in window.board.notice.label.text()
    window.document.undo_stack.undo()
    assert window.document.current_run is by_hand


@pytest.mark.parametrize("seed", range(3))
def test_any_series_of_moves_pins_replans_and_undos_is_feasible_and_undoing_all_restores_the_start(
    qtbot, open_board, seed
):
    problem = load(example_path("plant"))
    window, rng = open_board(rearrange_jobs(problem, range(8))), random.Random(seed)
    document, board, stack = window.document, window.board, window.document.undo_stack
    history = {0: (document.problem, document.runs, document.current_run)}
    for _ in range(30):
        plan = window.plan.schedule
        operation, step = rng.choice(plan.operations), rng.choice("mmmmprniuuo")
        others = {fixed for fixed in plan.problem.fixed if fixed.job != operation.job}
        if step == "m":
            row = rng.choice(window.plan.gantt.canvas.chart.groups[operation.stage].rows)
            stage = plan.routes[operation.job].index(operation)
            qtbot.wait(1)  # strips that came or went move the rows
            grabbed = window.plan.gantt.canvas.chart_geometry().operation_at(
                grip(window, operation.job, stage).toPointF()
            )
            others = {fixed for fixed in plan.problem.fixed if not grabbed or fixed.job != grabbed.job}
            drag(qtbot, window, operation.job, stage, row, some_moment(rng, plan) / 1000)
        elif step in "pr":
            (board.pin if step == "p" else board.unpin)(rng.choice([[operation], plan.routes[operation.job]]))
        elif step == "n":
            now, events = some_news(rng, plan)
            try:
                change = catch_up(plan, plan.problem, now + 60_000, events)
            except ProblemError:
                continue
            board.steps.catch_up(change, search=rng.random() < 0.7)
            others = set(change.plan.problem.fixed)
        elif step == "i":
            board.improve.trigger()
        else:
            stack.undo() if step == "u" else stack.redo()
            others = set()
            assert history[stack.index()] == (document.problem, document.runs, document.current_run)
        settle(qtbot, window)
        history[stack.index()] = document.problem, document.runs, document.current_run
        assert window.plan.schedule.problem == document.problem and others <= set(document.problem.fixed)
        check_feasible(window.plan.schedule)
    assert stack.count() >= 3 and any(is_by_hand(run) for _, runs, _ in history.values() for run in runs)
    stack.setIndex(0)
    assert (document.problem, document.runs, document.current_run) == history[0] and not document.modified


def test_two_replans_at_one_time_get_different_names(qtbot, open_board):
    window = open_board(two_machines())
    for _ in range(2):
        replan(qtbot, window, lambda dialog: dialog.now.set_ticks(5000))
        settle(qtbot, window)
    assert [run.name for run in window.document.runs[1:]] == ["Replan at 5", "Replan at 5 (2)"]


def test_the_suggested_due_date_of_a_rush_order_allows_for_closed_time(qtbot, open_board):
    window = open_board(make([{"machines": [{"closed": [[12, 100]]}]}], [{"processing": [10]}]))

    def rush(dialog):
        dialog.now.set_ticks(10_000)
        dialog.rush_order.happened.click()

    replan(qtbot, window, rush, "shift_button")
    assert window.plan.schedule.completion[1] == 108_000 and not window.plan.schedule.figures.late_jobs


def test_the_suggested_due_date_of_a_rush_order_allows_for_all_the_work_that_it_copies(qtbot):
    problem = make([1, 1], [{"processing": [40, 20], "done": [1, 0.5]}, {"processing": [2, 2]}])
    qtbot.addWidget(form := RushOrderForm(problem, 10_000))
    order = form.told().job
    assert (order.processing, order.due) == ((40_000, 20_000), 100_000)
