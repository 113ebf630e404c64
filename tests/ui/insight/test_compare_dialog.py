import pytest
from PySide6.QtCore import Qt

from ffsgui.files.native.project import Project
from ffsgui.model.decoder import decode
from ffsgui.search.result import Result
from ffsgui.search.settings import Settings
from ffsgui.ui.insight.compare_dialog import CompareDialog
from tests.support.gantt import bar
from tests.support.insight import click_row, press
from tests.support.problems import make


@pytest.fixture(autouse=True)
def runs_in_view(window):
    window.menus.actions["runs"].trigger()


def open_dialog(qtbot, window, ticks=()):
    jobs = [{"id": name, "processing": [2], "due": 4} for name in "ABC"]
    old, new = make([1], jobs), make([1], [{"id": "<b>rush", "processing": [9], "due": 9}, *jobs[:2]])
    plans = {"first": decode(old, [0, 1, 2]), "C first": decode(old, [2, 0, 1]), "rush": decode(new, [0, 1, 2])}
    runs = tuple(Result(plan, Settings(method="edd"), name=name) for name, plan in plans.items())
    window.document.load(Project(new, runs))
    for row in ticks:
        window.run_list.tree.topLevelItem(row).setCheckState(0, Qt.CheckState.Checked)
    press(qtbot, window, window.insight.compare)
    return window.findChild(CompareDialog)


def test_one_run_has_nothing_to_be_compared_with(window):
    assert not window.insight.compare.isEnabled()


def test_ticked_runs_are_compared_by_figures_and_jobs(qtbot, window):
    dialog = open_dialog(qtbot, window, ticks=(0, 1))
    assert dialog.figures.texts()[0] == ["Late jobs", "1", "1", "same"]
    assert dialog.changes.table.texts() == [
        ["C", "4 earlier", "now on time", "forward on S1.1"],
        ["A", "2 later", "", ""],
        ["B", "2 later", "now late", ""],
    ]
    qtbot.keyClicks(dialog.changes.group, "Moved")
    assert [row[0] for row in dialog.changes.table.texts()] == ["C"]
    dialog.swap.trigger()
    assert dialog.changes.table.texts() == [["C", "4 later", "now late", "back on S1.1"]]


def test_runs_before_and_after_an_edit_share_a_time_axis_and_a_selection(qtbot, window):
    dialog = open_dialog(qtbot, window)
    assert [choice.currentText() for choice in dialog.choices] == ["C first", "rush"]
    assert ["Total tardiness", "2", "16", "+14"] in dialog.figures.texts()
    assert [row[:2] for row in dialog.changes.table.texts()[:2]] == [["<b>rush", "new job"], ["C", "removed"]]
    top, bottom = dialog.charts
    for _ in range(2):
        assert top.canvas.chart_geometry().x_of(5000) == bottom.canvas.chart_geometry().x_of(5000)
        bottom.zoom_in()
    top.fit()
    click_row(qtbot, dialog.changes.table, 0)
    assert (top.selected_job, bottom.selected_job) == (None, 0)
    qtbot.mouseClick(top.canvas.viewport(), Qt.MouseButton.LeftButton, pos=bar(top, 1).center().toPoint())
    assert (top.selected_job, bottom.selected_job) == (1, 2)
    assert dialog.changes.table.currentItem().text(0) == "B"


def test_the_rows_of_both_charts_scroll_together(qtbot, window):
    problem = make([60], [{"processing": [1]}])
    window.document.load(Project(problem, tuple(Result(decode(problem, [0]), Settings()) for _ in range(2))))
    press(qtbot, window, window.insight.compare)
    top, bottom = (chart.canvas.verticalScrollBar() for chart in window.findChild(CompareDialog).charts)
    qtbot.keyClick(top, Qt.Key.Key_PageDown)
    assert top.value() == bottom.value() > 0
