import sys
import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QApplication, QDialog, QWidget

from ffsgui import ProblemError, Settings, load, solve
from ffsgui.files.resources import example_path
from ffsgui.ui.icons import icon
from ffsgui.ui.results.job_table import DUE
from ffsgui.ui.shell.menus import EXAMPLES
from ffsgui.ui.shell.unexpected_errors import ErrorReporter, log_path
from ffsgui.ui.theme import is_dark
from tests.support.message_boxes import answering
from tests.support.window import choose


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_has_late_jobs_to_rescue(name):
    assert solve(load(example_path(name)), Settings(method="edd")).schedule.figures.late_jobs >= 5


def test_opening_a_file_brings_the_data_back(open_window):
    window = open_window("plant")
    window.insight.why_late.trigger()
    assert not window.editor.isVisible()
    window.files.open_example("lecture")
    assert window.editor.isVisible()


def test_labels_and_due_dates_give_way_on_a_tiny_screen(open_window, qtbot):
    window = open_window("plant")
    toolbar, jobs = window.plan.gantt.toolbar, window.jobs
    window.menus.actions["results"].trigger()
    assert not jobs.isColumnHidden(DUE) and toolbar.fit.toolButtonStyle() != Qt.ToolButtonStyle.ToolButtonIconOnly
    window.resize(800, 512)
    qtbot.waitUntil(lambda: jobs.isColumnHidden(DUE))
    toolbar.resize(toolbar.minimumWidth(), toolbar.height())
    assert toolbar.fit.toolButtonStyle() == Qt.ToolButtonStyle.ToolButtonIconOnly


def test_it_fits_a_small_screen_and_leaves_the_chart_most_of_the_room(open_window):
    window = open_window("plant")
    choose(window.run_bar.method, "ga-slack")
    assert window.minimumSizeHint().width() <= 1200 and window.minimumSizeHint().height() <= 600
    assert window.plan.gantt.width() >= 780 and window.plan.gantt.height() >= 350
    assert window.run_bar.run_button.isVisible() and window.editor.isVisible()


def test_the_theme_recolours_icons_and_tables_and_is_remembered(open_window):
    window, square = open_window(), icon("stop")
    window.menus.actions["runs"].trigger()
    window.menus.actions["dark"].trigger()
    assert is_dark(QApplication.palette()) and square.pixmap(16).toImage().pixelColor(8, 8).lightness() > 200
    tables = [table for table in window.findChildren(QAbstractItemView) if table.isVisible()]
    assert len(tables) > 2 and all(table.palette().base().color().lightness() < 60 for table in tables)
    assert open_window().menus.actions["dark"].isChecked()
    window.menus.actions["system"].trigger()
    assert not is_dark(QApplication.palette()) and square.pixmap(16).toImage().pixelColor(8, 8).lightness() < 60


def test_widgets_with_a_style_sheet_follow_the_theme_too(open_window):
    window = open_window()
    styled = [
        widget
        for widget in window.findChildren(QWidget)
        if "color: white" not in (widget.styleSheet() or "color: white")
    ]
    inside = styled + [child for widget in styled for child in widget.findChildren(QAbstractButton)]
    for theme, light_text in (("dark", True), ("light", False), ("dark", True), ("system", False)):
        window.menus.actions[theme].trigger()
        inks = {widget.palette().color(QPalette.Active, QPalette.Text).lightness() > 128 for widget in inside}
        assert inks == {light_text}


def test_the_layout_and_the_method_are_remembered(open_window):
    window = open_window()
    window.workspace.sides.setSizes([560, 790])
    choose(window.run_bar.method, "ga-edd")
    window.close()
    again = open_window()
    assert again.workspace.sides.sizes() == pytest.approx(window.workspace.sides.sizes(), abs=4)
    assert again.run_bar.settings().method == "ga-edd"


def test_damaged_settings_are_ignored(open_window):
    for key in (
        "theme",
        "layout/window",
        "workspace/sides",
        "workspace/runs_wanted",
        "run/method",
        "run/seconds",
        "files/recent",
    ):
        QSettings().setValue(key, 7)
    window = open_window()
    assert (window.run_bar.settings().method, window.theme.name, window.files.recent.paths()) == ("auto", "system", [])


def test_run_brings_back_a_hidden_plan(window):
    window.menus.actions["data"].trigger()
    assert not window.plan.isVisible()
    choose(window.run_bar.method, "spt")
    window.commands.run.trigger()
    assert window.plan.isVisible() and window.menus.actions["both"].isChecked()


def test_undo_names_its_step_as_plain_text(window):
    window.document.edit("Rename a&b {0}", replace(window.document.problem, name="x"))
    assert window.menus.actions["undo"].text() == "&Undo: Rename a&&b {0}"


def test_help_lists_the_menus_keys_and_the_version(window):
    window.menus.actions["keys"].trigger()
    dialog = next(dialog for dialog in window.findChildren(QDialog) if dialog.isVisible())
    group = dialog.tree.topLevelItem(0)
    assert {"New", "Import > From a copied table"} <= {group.child(row).text(0) for row in range(group.childCount())}
    dialog.close()
    with answering("Close") as texts:
        window.menus.actions["about"].trigger()
    assert "MIT" in texts[0]


def test_an_unexpected_error_is_shown_once_and_logged_and_the_edits_stay(qtbot, window, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)
    ErrorReporter(window).install()
    window.document.edit("Rename", replace(window.document.problem, name="Mine"))
    window.menus.actions["fit"].triggered.connect(lambda: 1 / 0)
    with answering("Close") as texts:
        window.menus.actions["fit"].trigger()
        window.menus.actions["fit"].trigger()
        qtbot.waitUntil(lambda: bool(texts))
    assert str(log_path()) in texts[0] and "ZeroDivisionError" in log_path().read_text(encoding="utf-8")
    assert window.document.problem.name == "Mine"


def test_a_refusal_that_nobody_caught_shows_its_own_sentence(qtbot):
    reporter = ErrorReporter()
    with answering("Close") as texts:
        reporter.report(ProblemError, ProblemError("Too many jobs."), None)
        qtbot.waitUntil(lambda: bool(texts))
    assert texts == ["Too many jobs."] and not log_path().exists()


def test_no_part_of_the_window_keeps_a_dropped_file_from_it(open_window):
    window = open_window("plant")
    window.progress.load_plot()
    window.editor.jobs.view.go_to(0, 0)
    window.editor.jobs.view.open_editor()
    assert [widget for widget in window.findChildren(QWidget) if widget.acceptDrops()] == []
