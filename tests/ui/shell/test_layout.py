"""The room that each panel gets, in any font."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QApplication, QSplitter, QWidget

from ffsgui.model.calendar import Calendar, Shift
from tests.support.window import choose, click, run


@pytest.fixture
def use_font(qapp):
    usual = QFont(qapp.font())

    def use_font(points, spacing):
        font = QFont(usual)
        font.setPointSize(points)
        font.setLetterSpacing(QFont.SpacingType.PercentageSpacing, spacing)
        qapp.setFont(font)

    yield use_font
    qapp.setFont(usual)


def press(qtbot, window, name):
    click(qtbot, window.workspace.footer.buttons[window.menus.actions[name]])
    QApplication.processEvents()


def plan_share(window):
    QApplication.processEvents()
    return window.plan.width() * window.plan.height() / (window.width() * window.height())


@pytest.mark.parametrize(("points", "spacing"), [(9, 130), (12, 100)])
def test_wide_and_large_fonts_fit_1024_pixels(qtbot, use_font, open_window, points, spacing):
    use_font(points, spacing)
    window = open_window("plant")
    window.menus.actions["runs"].trigger()
    choose(window.run_bar.method, "ga-slack")
    window.run_bar.options.editors["elite"].setValue(2)
    window.resize(1024, 700)
    qtbot.waitUntil(lambda: window.plan.width() < 700 and window.plan.title.width() > 90)
    assert window.width() == 1024 and window.run_bar.isVisible() and "changed" in window.run_bar.options_button.text()
    tiles = [tile for tile in window.plan.headline.tiles.values() if tile.isVisible()]
    parts = (*tiles, *window.workspace.footer.labelled, *window.plan.gantt.toolbar.labelled)
    qtbot.waitUntil(lambda: all(part.width() >= part.sizeHint().width() for part in parts))
    assert len(tiles) >= 2


def test_buttons_drop_their_labels_when_the_font_grows_in_a_window_of_the_same_size(qtbot, window):
    footer = window.workspace.footer
    font = QFont(footer.font())
    font.setLetterSpacing(QFont.SpacingType.PercentageSpacing, 300)
    width = footer.width()
    for button in footer.labelled:
        button.setFont(font)
    qtbot.waitUntil(lambda: footer.labelled[0].toolButtonStyle() == Qt.ToolButtonStyle.ToolButtonIconOnly)
    assert footer.width() == width and all(it.width() >= it.sizeHint().width() for it in footer.labelled)


def test_the_plan_has_over_half_of_the_window_whatever_version_1_remembered(open_window):
    old = QSplitter()
    for _ in range(2):
        old.addWidget(QWidget())
    old.setSizes([900, 400])
    for name in ("sides", "data", "plan", "details"):
        QSettings().setValue(f"layout/{name}", old.saveState())
    window = open_window("plant")
    assert plan_share(window) > 0.5 and not window.progress.isVisible()


def test_the_recommended_search_leaves_the_chart_its_room(qtbot, window):
    run(qtbot, window, "auto")
    assert plan_share(window) > 0.5


def test_results_by_job_take_the_place_of_the_data_and_not_of_the_chart(qtbot, window):
    size = window.plan.size()
    press(qtbot, window, "results")
    assert window.jobs.isVisible() and not window.editor.isVisible() and window.plan.size() == size
    press(qtbot, window, "results")
    assert window.editor.isVisible() and not window.jobs.isVisible()


def test_a_genetic_algorithm_brings_its_curve_until_another_project_is_opened(qtbot, window):
    run(qtbot, window, "ga-edd", generations=5)
    assert window.progress.plot.isVisible() and window.run_list.isVisible()
    window.document.mark_saved(None)
    window.files.open_example("plant")
    assert not window.run_list.isVisible()


def test_the_users_own_choice_about_the_runs_stands(qtbot, open_window):
    window = open_window()
    press(qtbot, window, "runs")
    window.close()
    window = open_window()
    assert window.run_list.isVisible()
    press(qtbot, window, "runs")
    run(qtbot, window, "spt")
    assert not window.run_list.isVisible()


def test_a_plan_that_runs_round_the_clock_says_so_and_leads_to_the_hours(qtbot, open_window):
    window = open_window("plant")
    problem, hours = window.document.problem, window.plan.headline.hours
    assert not hours.isVisible()
    stages = [
        replace(stage, calendar=Calendar(), machines=tuple(replace(it, calendar=Calendar()) for it in stage.machines))
        for stage in problem.stages
    ]
    window.document.edit("No shifts", replace(problem, calendar=Calendar(), stages=tuple(stages)))
    run(qtbot, window, "edd")
    window.menus.actions["plan"].trigger()
    QApplication.processEvents()
    assert hours.isVisible() and "Round the clock" in hours.value.text()
    qtbot.mouseClick(hours.value, Qt.MouseButton.LeftButton)
    assert window.editor.calendar.isVisible()

    stages[0] = replace(stages[0], calendar=Calendar((Shift((0, 1, 2, 3, 4), 360, 1320),)))
    window.document.edit("Some shifts", replace(window.document.problem, stages=tuple(stages)))
    run(qtbot, window, "edd")
    assert f"{problem.machine_count - len(stages[0].machines)} of {problem.machine_count}" in hours.value.text()


def test_a_plan_without_dates_says_nothing_of_hours(window):
    assert not window.plan.headline.hours.isVisible()
