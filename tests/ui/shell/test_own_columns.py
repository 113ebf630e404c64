"""The user's columns and finished jobs, in the whole window."""

import random
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from ffsgui.files.native.project import Project, load_project
from ffsgui.ui.document import Document
from ffsgui.ui.printing.dialog import PrintDialog
from tests.support.plans import CLOCK, label_orders, result_of
from tests.support.problems import make
from tests.support.window import run, settle


def with_remark(problem, text):
    first, *rest = problem.jobs
    return replace(problem, jobs=(replace(first, details=(("Remarks", text),)), *rest))


@pytest.fixture
def window(qtbot, open_window):
    window = open_window()
    window.document.load(Project(label_orders()))
    settle(qtbot, window)
    return window


def test_a_remark_reaches_the_plan_and_leaves_it_up_to_date(window):
    document, first = window.document, window.document.current_run
    document.edit("Remark", with_remark(document.problem, "urgent"))
    assert window.plan.schedule.problem is document.problem and not window.plan.out_of_date.isVisible()
    window.menus.actions["undo"].trigger()
    assert document.current_run is first and window.plan.schedule is first.schedule and not document.modified


def test_a_run_that_ends_after_a_remark_was_typed_is_up_to_date(qapp):
    document = Document(label_orders())
    found = result_of(document.problem)
    document.edit("Remark", with_remark(document.problem, "urgent"))
    document.add_run(found)
    assert not document.is_out_of_date(document.current_run)
    document.undo_stack.undo()
    assert not document.is_out_of_date(document.current_run)


@pytest.mark.parametrize("seed", range(20))
def test_only_real_edits_outdate_a_run_in_any_mix_of_steps(qapp, seed):
    chance, document = random.Random(seed), Document(label_orders(fixed=[]))
    stack = document.undo_stack

    def on_run(step):
        return lambda: document.runs and step(chance.choice(document.runs))

    steps = [
        lambda: document.edit("", with_remark(document.problem, str(chance.randrange(3)))),
        lambda: document.edit("", replace(document.problem, name=str(chance.random()), printed_columns=())),
        lambda: document.edit("", replace(document.problem, now=chance.randrange(2))),
        lambda: document.add_run(result_of(document.problem)),
        on_run(lambda it: document.edit_plan("", result_of(document.problem), it)),
        on_run(lambda it: document.rename_run(it, str(chance.random()))),
        on_run(document.remove_run),
        *(stack.undo, stack.undo, stack.undo, stack.redo, stack.redo),
    ]
    for _ in range(80):
        chance.choice(steps)()
        assert document.current_run is None or any(it is document.current_run for it in document.runs)
        for it in document.runs:
            assert document.is_out_of_date(it) == (it.schedule.problem.now != document.problem.now)


def test_the_printed_columns_are_chosen_once_and_saved(qtbot, window, monkeypatch, tmp_path):
    seen = []

    def untick_the_customer(dialog):
        dialog.show()
        picker = dialog.columns
        seen.append(picker.chosen())
        place = picker.visualItemRect(picker.ticks["Customer"]).center()
        qtbot.mouseClick(picker.viewport(), Qt.MouseButton.LeftButton, pos=place)
        dialog.reject()

    monkeypatch.setattr(PrintDialog, "exec", untick_the_customer)
    window.menus.actions["print"].trigger()
    assert window.files._write(tmp_path / "plan.ffs")
    saved = load_project(tmp_path / "plan.ffs")
    assert saved.runs[0].schedule.problem.printed_columns == ("product", "quantity", "Remarks")
    window.menus.actions["print"].trigger()  # without a question about a plan that is out of date
    assert seen == [("product", "quantity", "Customer", "Remarks"), ("product", "quantity", "Remarks")]


def test_finished_jobs_are_neither_counted_nor_listed(window):
    assert window.plan.headline.tiles["late_jobs"].value.text() == "2 of 3"
    assert sorted(window.jobs.results.jobs) == [0, 2, 3]
    window.editor.job_selected.emit("B")
    assert window.jobs.selected_job is None


def test_a_plan_with_nothing_left_is_shown(qtbot, window):
    window.document.edit("All done", make([1], [{"processing": [5], "due": 1, "done": [1]}], clock=CLOCK))
    assert run(qtbot, window, "edd").schedule.operations == ()
    for action in (window.menus.actions["results"], window.insight.why_late, window.insight.what_helps):
        action.trigger()
        window.grab()
    tiles = window.plan.headline.tiles
    assert (tiles["late_jobs"].value.text(), tiles["makespan"].value.text()) == ("0 of 0", "–")
    assert window.jobs.results.rowCount() == 0
