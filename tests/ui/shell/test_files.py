import json
import os
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QTableView

from ffsgui import load, problem_to_dict, save
from ffsgui.ui.importing import actions as importing
from tests.support.message_boxes import answering
from tests.support.problems import make
from tests.support.window import COMPILE_MS, click, drop, pick_file, settle, start


@pytest.fixture
def small_file(tmp_path):
    save(make([1], [{"processing": [3], "due": 1}]), tmp_path / "a&b.json")
    return tmp_path / "a&b.json"


def edit(window):
    window.document.edit("Start later", replace(window.document.problem, now=window.document.problem.now + 1000))


def type_due_date(qtbot, window, text):
    table = next(table for table in window.editor.findChildren(QTableView) if table.isVisible())
    headers = [
        table.model().headerData(column, Qt.Orientation.Horizontal) for column in range(table.model().columnCount())
    ]
    cell = table.model().index(0, next(column for column, header in enumerate(headers) if header.startswith("Due")))
    qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=table.visualRect(cell).center())
    qtbot.keyClicks(table, text[0])
    qtbot.keyClicks(window.focusWidget(), text[1:])


def test_dialogs_start_beside_a_table_that_was_opened_without_one(window, tmp_path, monkeypatch):
    (tmp_path / "orders.csv").touch()
    monkeypatch.setattr(importing, "import_files", lambda *_: None)
    window.files.open([tmp_path / "orders.csv"])
    offered = []
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *asked: offered.append(asked[2]) or ("", ""))
    window.files.save_as()
    assert Path(offered[0]).parent == tmp_path


def test_edit_run_stop_save_and_reopen(qtbot, open_window, tmp_path, monkeypatch):
    window = open_window("paper")
    type_due_date(qtbot, window, "77")  # left open: Run must take it
    window.run_bar.pace.setValue(3)
    start(qtbot, window, "ga-edd", generations=1_000_000)
    qtbot.waitUntil(lambda: window.commands.runner.live.plan is not None, timeout=COMPILE_MS)
    click(qtbot, window.run_bar.run_button)
    settle(qtbot, window)
    pick_file(monkeypatch, tmp_path / "week 1.2")
    window.menus.actions["save"].trigger()
    assert not window.isWindowModified() and window.windowTitle().startswith("week 1.2.ffs")

    other = open_window()
    pick_file(monkeypatch, tmp_path / "week 1.2.ffs")
    other.menus.actions["open"].trigger()
    assert other.document.problem.jobs[0].due == 77_000
    assert other.document.runs == window.document.runs and other.document.current_run.ending == "stopped"
    assert [other.document.is_out_of_date(run) for run in other.document.runs] == [True, False]
    assert other.plan.gantt.schedule == window.plan.gantt.schedule


def test_a_refused_cell_holds_up_run(qtbot, window):
    type_due_date(qtbot, window, "soon")
    click(qtbot, window.run_bar.run_button)
    assert window.commands.runner.live is None


def test_a_file_without_runs_opens_on_its_edd_plan_and_shows_its_notes(qtbot, window, small_file):
    data = problem_to_dict(load(small_file))
    data["jobs"][0]["due"] = 1.00001
    small_file.write_text(json.dumps(data))
    window.files.open([small_file])
    settle(qtbot, window)
    assert window.plan.headline.tiles["total_tardiness"].value.text() == "2" and not window.isWindowModified()
    assert window.plan.file_notes.isVisible() and "rounded" in window.plan.file_notes.label.text()


def test_a_bad_file_is_named_and_changes_nothing(window, tmp_path):
    edit(window)
    problem = window.document.problem
    (tmp_path / "bad.json").write_text("{")
    with answering("Close") as texts:
        window.files.open([tmp_path / "bad.json"])
    assert "bad.json" in texts[0] and window.document.problem is problem and window.isWindowModified()


@pytest.mark.parametrize(
    ("answer", "closes", "saves"), [("Cancel", False, False), ("Don't save", True, False), ("Save", True, True)]
)
def test_closing_asks_about_unsaved_work(window, small_file, answer, closes, saves):
    window.files.open([small_file])
    edit(window)
    with answering(answer):
        assert window.close() == closes
    assert (load(small_file).now == 1000) == saves


def test_cancelling_the_file_dialog_keeps_the_window_open(window, monkeypatch):
    edit(window)
    pick_file(monkeypatch)
    with answering("Save"):
        assert not window.close()


def test_reopening_the_same_file_after_saving_shows_what_was_saved(window, small_file):
    window.files.open([small_file])
    edit(window)
    with answering("Save"):
        window.files.open([small_file])
    assert window.document.problem.now == 1000


def test_a_failed_save_leaves_the_old_file_and_the_unsaved_mark(window, small_file, monkeypatch):
    def fail(_):
        raise OSError(28, "No space left on device")

    window.files.open([small_file])
    before = small_file.read_bytes()
    edit(window)
    monkeypatch.setattr(os, "fsync", fail)
    with answering("Close") as texts:
        window.menus.actions["save"].trigger()
    assert "could not be saved" in texts[0] and small_file.read_bytes() == before and window.isWindowModified()


def test_recent_files_open_and_a_vanished_one_leaves_the_list(open_window, small_file):
    open_window().files.open([small_file])
    window = open_window()
    window.files.recent.aboutToShow.emit()
    entry = window.files.recent.actions()[0]
    assert entry.text().startswith("a&&b.json")
    entry.trigger()
    assert window.document.path == small_file
    small_file.unlink()
    with answering("Close"):
        entry.trigger()
    assert window.files.recent.paths() == []


def test_a_dropped_file_opens(qtbot, window, small_file):
    drop(qtbot, window, small_file)
    qtbot.waitUntil(lambda: window.document.path == small_file)


def test_exporting_an_out_of_date_plan_asks_first(window, tmp_path, monkeypatch):
    pick_file(monkeypatch, tmp_path / "plan.csv")
    edit(window)
    with answering("Cancel"):
        window.menus.actions["export_plan"].trigger()
    assert not (tmp_path / "plan.csv").exists()
    with answering("Use the old plan"):
        window.menus.actions["export_plan"].trigger()
    assert "Paint" in (tmp_path / "plan.csv").read_text(encoding="utf-8-sig")
    assert window.statusBar().currentMessage() == f"Saved in {tmp_path / 'plan.csv'}"


def test_the_project_that_was_open_at_the_exit_opens_again_unless_it_is_gone(window, small_file):
    window.files.open([small_file])
    for is_there in (True, False):
        window.shut_down()
        window.files.open_example("plant")
        if not is_there:
            small_file.unlink()
        window.files.reopen_last()
        assert window.document.path == (small_file if is_there else None)
