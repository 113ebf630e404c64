from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QInputDialog

from ffsgui import Settings, evaluate, solve
from ffsgui.search.result import CurvePoint
from ffsgui.ui.results import job_table, run_list
from ffsgui.ui.results.run_text import outcome_text, settings_text
from tests.support.problems import make
from tests.support.window import run, settle


def column(table, number):
    return [table.model().index(row, number).data() for row in range(table.model().rowCount())]


def click_run(qtbot, window, row):
    tree = window.run_list.tree
    qtbot.mouseClick(
        tree.viewport(), Qt.MouseButton.LeftButton, pos=tree.visualItemRect(tree.topLevelItem(row)).center()
    )


def add_run(window, curve, seconds, **settings):
    points = tuple(CurvePoint(*point) for point in curve)
    window.document.add_run(
        replace(window.document.runs[0], settings=Settings(**settings), curve=points, seconds=seconds)
    )


def tick(window, row):
    window.run_list.tree.topLevelItem(row).setCheckState(run_list.NAME, Qt.CheckState.Checked)


def test_the_table_lists_the_latest_job_first_and_sorts_by_value(qtbot, window):
    jobs = [
        {"id": "J10", "processing": [9], "due": 1},
        {"id": "J2", "processing": [91], "due": 100},
        {"id": "J1", "processing": [2]},
    ]
    window.document.edit("Other jobs", make([1], jobs))
    run(qtbot, window, "edd")
    assert column(window.jobs, job_table.TARDINESS) == ["8", "on time", ""]
    window.jobs.sortByColumn(job_table.COMPLETION, Qt.SortOrder.DescendingOrder)
    assert column(window.jobs, job_table.COMPLETION) == ["102", "100", "9"]
    window.jobs.sortByColumn(job_table.JOB, Qt.SortOrder.AscendingOrder)
    assert column(window.jobs, job_table.JOB) == ["J1", "J2", "J10"]
    window.jobs.copy()
    assert QApplication.clipboard().text().splitlines()[:2] == ["Job\tEnd\tDue\tLate by", "J1\t102\t\t"]


def test_table_and_chart_select_each_other_also_after_sorting_and_a_new_run(qtbot, window):
    table, gantt = window.jobs, window.plan.gantt
    qtbot.mouseClick(
        table.viewport(), Qt.MouseButton.LeftButton, pos=table.visualRect(table.model().index(1, 0)).center()
    )
    assert window.document.problem.jobs[gantt.selected_job].id == column(table, job_table.JOB)[1]
    gantt.job_selected.emit(2)
    table.sortByColumn(job_table.JOB, Qt.SortOrder.DescendingOrder)
    run(qtbot, window, "spt")
    assert [index.data() for index in table.selectionModel().selectedRows()] == ["C"]
    assert gantt.selected_job == 2


def test_with_a_clock_everything_reads_as_dates_and_durations(qtbot, open_window):
    window = open_window("plant")
    assert window.plan.headline.tiles["total_tardiness"].value.text() == "92 h 25 min"
    assert window.plan.headline.tiles["makespan"].value.text() == "Wed 3 Mar 18:25"
    assert all(" Mar " in text for text in column(window.jobs, job_table.DUE))
    add_run(window, [(0, 2400), (1, 90)], 2, method="auto")
    axis = window.progress.plot.getAxis("left")
    assert axis.tickSpacing(0, 2400, 100) == [(600, 0)]
    assert axis.tickStrings([600, 90], 1, 30) == ["10 h", "1 h 30 min"]


def test_picking_a_run_shows_it(qtbot, window):
    first, second = window.document.current_run, run(qtbot, window, "spt")
    assert window.plan.gantt.schedule is second.schedule
    click_run(qtbot, window, 0)
    assert window.plan.gantt.schedule is first.schedule and window.plan.title.text() == "1. EDD"


def test_an_edit_marks_runs_out_of_date_until_it_is_undone(window):
    item = window.run_list.tree.topLevelItem(0)
    window.document.edit("Start later", replace(window.document.problem, now=5000))
    assert window.plan.out_of_date.isVisible() and item.text(run_list.SETTINGS) == "out of date"
    window.menus.actions["undo"].trigger()
    assert not window.plan.out_of_date.isVisible() and item.text(run_list.SETTINGS) == ""
    assert not window.isWindowModified()


def test_renaming_and_removing_a_run_can_be_undone(qtbot, window, monkeypatch):
    run(qtbot, window, "spt")
    tick(window, 1)
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: ("<b>Mine", True))
    window.run_list.rename.trigger()
    assert window.plan.title.text() == "<b>Mine" and [it.name for it in window.run_list.ticked_runs()] == ["<b>Mine"]
    window.run_list.remove.trigger()
    window.run_list.remove.trigger()
    assert window.run_list.tree.topLevelItemCount() == 0 and window.plan.gantt.schedule is None
    assert not window.menus.actions["print"].isEnabled()
    for _ in range(3):
        window.menus.actions["undo"].trigger()
    assert [window.run_list.tree.topLevelItem(row).text(0) for row in range(2)] == ["1. EDD", "2. SPT"]


def test_ticked_curves_share_generations_or_else_seconds(qtbot, window):
    add_run(window, [(0, 30, 30, 50), (100, 20, 21, 25)], 4, method="ga-basic")
    add_run(window, [(0, 28, 28, 40), (50, 10, 10, 12)], 1, method="ga-edd")
    tick(window, 1)
    picture = window.progress.picture
    assert picture.title == "Total tardiness by generation" and [list(line.x) for line in picture.lines[:2]] == [
        [0, 50],
        [0, 100],
    ]
    add_run(window, [(0, 33), (0.5, 9)], 2, method="auto")
    picture = window.progress.picture
    assert "second" in picture.title and [list(line.x) for line in picture.lines[:2]] == [[0, 0.5, 0.5, 2], [0, 4]]


def test_a_run_keeps_its_colour_when_another_is_ticked_or_shown(window):
    def colours():
        return {line.label: line.colour for line in window.progress.picture.lines if line.x is not None}

    for _ in range(3):
        add_run(window, [(0, 9, 9, 9), (1, 5, 5, 7)], 1, method="ga-edd")
    tree = window.run_list.tree
    tree.topLevelItem(2).setCheckState(0, Qt.CheckState.Checked)
    before = colours()
    for row in (1, 3):
        tree.topLevelItem(row).setCheckState(0, Qt.CheckState.Checked)
    tree.setCurrentItem(tree.topLevelItem(1))
    assert len(before) == 2 and before.items() < colours().items() and len(set(colours().values())) == 3


def test_a_ticked_run_with_another_goal_is_left_out_with_a_word(window):
    add_run(window, [(0, 49), (1, 40)], 1, method="auto", objective="makespan")
    tick(window, 1)
    add_run(window, [(0, 33), (1, 9)], 1, method="auto")
    assert [line.label for line in window.progress.picture.lines] == ["Best so far", "EDD"]
    assert "another goal" in window.progress.legend.text()


def test_a_run_of_a_given_order_can_be_shown_but_not_repeated(window):
    window.document.add_run(evaluate(window.document.problem, "CABDEF"))
    assert window.plan.title.text() == "2. Given order" and not window.commands.repeat.isEnabled()


def test_a_runs_notes_show_while_it_does(qtbot, window):
    window.document.add_run(replace(window.document.runs[0], notes=("Mind <this>",)))
    settle(qtbot, window)
    assert window.plan.run_notes.isVisible() and window.plan.run_notes.label.text() == "Mind <this>"
    click_run(qtbot, window, 0)
    assert not window.plan.run_notes.isVisible()


@pytest.mark.parametrize(
    ("settings", "text"),
    [
        (Settings(method="edd"), ""),
        (Settings(time_limit=5, seed=4, objective="makespan"), "5 s, seed 4, goal: Makespan"),
        (Settings(method="ga-edd", population=20, crossover="ox"), "seed 1, population 20, OX crossover"),
    ],
)
def test_settings_are_told_by_what_differs_from_the_defaults(settings, text):
    assert settings_text(settings) == text


@pytest.mark.parametrize(
    ("edd", "text"), [(20, "50% better"), (10, "As good as"), (8, "25% worse"), (10**7, "99.9% better")]
)
def test_a_run_is_compared_with_edd_and_a_remainder_never_reads_as_none(edd, text):
    result = solve(make([1], [{"processing": [10], "due": 0}]), Settings(method="edd"))
    figures = replace(result.schedule.figures, weighted_tardiness=edd * 1000)
    assert text in outcome_text(replace(result, settings=Settings()), figures)


@pytest.mark.parametrize(("figure", "text"), [("makespan", "done 50% sooner"), ("total_setup", "100% less setup")])
def test_a_tie_with_edd_tells_what_else_was_gained(figure, text):
    result = solve(make([1], [{"processing": [10], "due": 0}]), Settings(method="edd"))
    assert text in outcome_text(
        replace(result, settings=Settings()), replace(result.schedule.figures, **{figure: 20_000})
    )


def test_a_stopped_ga_says_how_far_it_got(window):
    add_run(window, [(0, 9, 9, 12), (1, 8, 8, 10)], 0.01, method="ga-edd")
    window.document.add_run(replace(window.document.current_run, ending="stopped"))
    assert window.plan.status.text().startswith("Stopped at generation 1.")
    settings = [window.run_list.tree.topLevelItem(row).text(run_list.SETTINGS) for row in (1, 2)]
    assert ["stopped early" in text for text in settings] == [False, True]


def test_another_run_shows_its_late_jobs_first(qtbot, open_window):
    window = open_window("paper")
    window.jobs.scrollToBottom()
    assert window.jobs.rowAt(0) > 0
    run(qtbot, window, "slack")
    assert window.jobs.rowAt(0) == 0
