"""Reporting progress on the board. The workshop cuts A 0-20 and C 20-50 on one machine, and B 0-30 on the other."""

from dataclasses import replace

from ffsgui.model.edits.jobs import update_jobs
from ffsgui.ui.board.progress_entries import State
from tests.support.board import times
from tests.support.board_window import entries, grip, menu_at
from tests.support.editors import filling_in, type_text
from tests.support.plans import workshop
from tests.support.window import click

A, B, C = range(3)


def report(qtbot, window, now, keys, state, fill=lambda form: None):
    def fill_and_shift(dialog):
        dialog.now.set_ticks(now)
        dialog.progress.select(keys)
        dialog.progress.states.button(state).click()
        fill(dialog.progress)
        click(qtbot, dialog.shift_button)
        assert not dialog.isVisible(), dialog.refusal.text()

    with filling_in(fill_and_shift):
        window.board.report.trigger()


def listed(window, now):
    rows = []

    def read(dialog):
        dialog.now.set_ticks(now)
        rows.extend(map(dialog.progress.model.cells, dialog.progress.model.rows))

    with filling_in(read):
        window.board.report.trigger()
    return {row[:2]: row[2:] for row in rows}


def test_a_real_end_is_a_fact_that_changes_no_order_and_undo_takes_it_back(qtbot, window):
    def fill(dialog):
        assert dialog.now.ticks() == dialog.progress.end.ticks() == 20_000
        dialog.now.set_ticks(27_000)
        dialog.progress.end.set_ticks(26_000)
        dialog.progress.select({(C, 0), (A, 1)})
        dialog.progress.states.button(State.NOT_STARTED).click()
        click(qtbot, dialog.shift_button)

    menu = menu_at(window, grip(window, A))
    states = entries(menu)["Report progress"].menu()
    with filling_in(fill):
        menu.close()
        entries(states)["Finished…"].trigger()
    problem = window.document.problem
    assert times(window.plan.schedule) == {"B": (1, 27, 30), "C": (0, 27, 57)}
    assert problem.report_on("A", 0).end == 26_000 and problem.jobs[A].processing == workshop().jobs[A].processing
    window.document.undo_stack.undo()
    assert window.document.problem == workshop()


def test_work_that_left_the_board_as_assumed_can_be_corrected(qtbot, window):
    report(qtbot, window, 25_000, {(B, 0)}, State.RUNNING)
    rows = listed(window, 25_000)
    assert rows["A", "Cut"] == ("Finished 20", "Assumed") and rows["B", "Paint"] == ("Planned on Booth at 60", "")
    assert "A" not in times(window.plan.schedule)
    report(qtbot, window, 25_000, {(A, 0)}, State.NOT_STARTED)
    assert times(window.plan.schedule)["A"][2] - times(window.plan.schedule)["A"][1] == 20
    assert listed(window, 25_000)["A", "Cut"] == ("Not started", "Reported")


def test_so_many_pieces_on_another_machine_or_a_percentage(qtbot, open_board):
    problem = workshop()
    window = open_board(update_jobs(problem, {C: replace(problem.jobs[C], quantity=600)}))

    def pieces(form):
        assert form.amount_unit.text() == "of 600 done"
        form.amount.setText("400")
        form.machine.setCurrentIndex(1)

    report(qtbot, window, 30_000, {(C, 0)}, State.PARTLY_DONE, pieces)
    assert times(window.plan.schedule)["C"] == (1, 30, 40)
    assert listed(window, 30_000)["C", "Cut"] == ("Running on Cut 2, 400 of 600 done", "Reported")
    report(qtbot, window, 30_000, {(A, 1)}, State.PARTLY_DONE, lambda form: form.amount.setText("90"))
    assert times(window.plan.schedule, 1)["A"] == (0, 30, 33)


def test_a_report_that_cannot_be_names_the_operation_and_changes_nothing(qtbot, window):
    def fill(dialog):
        form = dialog.progress
        qtbot.waitUntil(form.search.hasFocus)
        type_text("c paint\n")
        form.states.button(State.FINISHED).click()
        form.end.set_ticks(9000)
        click(qtbot, dialog.accept_button)
        assert dialog.isVisible() and dialog.refusal.text() == "C at Paint: The end, 9, is after now, 0."

    with filling_in(fill):
        window.board.report.trigger()
    assert not window.document.undo_stack.count()
