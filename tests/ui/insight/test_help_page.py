from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent, QPoint
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QApplication, QToolTip

from ffsgui.files.native.project import Project
from ffsgui.ui.insight import advisor
from ffsgui.ui.insight.shares import COLOURS
from tests.insight.test_what_helps import bottleneck
from tests.support.insight import click_row, press
from tests.support.window import click, settle


@pytest.fixture
def page(qtbot, window, monkeypatch):
    monkeypatch.setattr(advisor, "usual_budget", lambda _: 3)
    window.document.load(Project(bottleneck()))
    settle(qtbot, window)
    press(qtbot, window, window.insight.what_helps)
    return window.insight.helps


def try_changes(qtbot, window, page):
    click(qtbot, page.try_button)
    settle(qtbot, window)


def test_the_load_view_shows_each_machine(page):
    bars = page.load.bars
    middle = QPoint(bars.width() // 2, 8 * bars.row_height + bars.row_height // 2)
    picture = bars.grab().toImage()
    assert picture.pixelColor(middle).name() == COLOURS["work"]
    assert picture.pixelColor(middle.x(), bars.row_height // 2).name() not in COLOURS.values()  # idle is translucent
    assert page.load.busiest.text() == "Busiest: S2.1"
    QApplication.sendEvent(bars, QHelpEvent(QEvent.Type.ToolTip, middle, bars.mapToGlobal(middle)))
    assert "S2.1\nProcessing: 47\nSetup: 36\nIdle: 0\nClosed: 0" in QToolTip.text()


def test_a_change_is_applied_with_its_plan_and_undone_in_one_step(qtbot, window, page):
    document = window.document
    problem, shown = document.problem, document.current_run
    try_changes(qtbot, window, page)
    rows = page.table.texts()
    assert [row[0] for row in rows[1:3]] == ["One more machine at S2", "Halved setups at S2"]
    assert rows[3][:2] == ["One more machine at S1", "no clear gain"] and not document.modified

    click(qtbot, page.apply_button)
    assert len(document.problem.stages[1].machines) == 2 and len(page.load.bars.loads) == 10
    assert window.plan.schedule.problem is document.problem and document.current_run.name == rows[1][0]
    click(qtbot, page.undo_button)
    assert document.problem is problem and document.runs == (shown,)

    click_row(qtbot, page.table, 2, double=True)
    assert document.problem.stages[1].setup.longest == 4000


def test_advice_on_older_data_cannot_be_applied(qtbot, window, page):
    try_changes(qtbot, window, page)
    window.document.edit("Later", replace(window.document.problem, now=1000))
    assert not page.apply_button.isEnabled() and "data has changed" in page.summary.text()
    window.document.undo_stack.undo()
    assert page.apply_button.isEnabled()


def test_trying_again_searches_longer(qtbot, window, page):
    try_changes(qtbot, window, page)
    assert page.try_button.text() == "Try for longer"
    try_changes(qtbot, window, page)
    assert {trial.run.settings.work_budget for trial in page.advisor.advice.trials} == {12}


@pytest.mark.parametrize("way", ["cancel", "open", "close"])
def test_the_trials_can_be_given_up(qtbot, window, page, monkeypatch, way):
    window.files.open_example("plant")
    settle(qtbot, window)
    window.insight.what_helps.trigger()
    monkeypatch.setattr(advisor, "usual_budget", lambda _: 10**9)
    click(qtbot, page.try_button)
    assert page.try_button.text() == "Cancel" and page.progress.isVisible()
    {"cancel": page.try_button.click, "open": lambda: window.files.open_example("lecture"), "close": window.close}[
        way
    ]()
    settle(qtbot, window)
    assert page.try_button.text() == "Try changes" and not page.table.texts()


def test_an_impossible_shop_says_why(qtbot, window, page):
    problem = window.document.problem
    stage = replace(problem.stages[1], machines=(replace(problem.stages[1].machines[0], excludes=("a",)),))
    window.document.edit("Forbid", replace(problem, stages=(problem.stages[0], stage)))
    try_changes(qtbot, window, page)
    assert "No machine of stage 'S2' may do job 'A'" in page.summary.text()
