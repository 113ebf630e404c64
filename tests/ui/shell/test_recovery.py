import subprocess
import sys
from dataclasses import replace

import pytest

from ffsgui import load, save
from ffsgui.files.recovery import RecoveryCopy, recovery_folder
from ffsgui.ui import main_window
from ffsgui.ui.shell import autosave
from tests.support.message_boxes import answering
from tests.support.problems import make
from tests.support.window import COMPILE_MS, pick_file, settle, start

# The real program, in which a job is renamed and a run made. It speaks once the copy holds both.
VICTIM = """
import sys
from dataclasses import replace
from pathlib import Path

import platformdirs
from PySide6.QtCore import QSettings, QTimer

from ffsgui.files.recovery import RecoveryCopy
from ffsgui.model.edits.jobs import update_jobs
from ffsgui.ui import app

home, path = map(Path, sys.argv[1:])
platformdirs.PlatformDirs.user_state_dir = str(home / "state")
QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(home / "config"))
app._WARM_UP_DELAY_MS = 10**9
open_files = app._open

def work(window, paths):
    open_files(window, paths)
    problem = window.document.problem
    window.document.edit("Rename", update_jobs(problem, {0: replace(problem.jobs[0], id=path.stem)}))
    window.run_bar.method.setCurrentIndex(window.run_bar.method.findData("spt"))
    window.run_bar.run_button.click()
    wait(RecoveryCopy(window.autosave._copy.folder))

def wait(copy):
    if copy.written and any(run.settings.method == "spt" for run in copy.read().project.runs):
        print("copied", flush=True)
    else:
        QTimer.singleShot(50, lambda: wait(copy))

app._open = work
app.run_app([path])
"""


@pytest.fixture(autouse=True)
def quick_copies(monkeypatch):
    monkeypatch.setattr(autosave, "_DELAY_MS", 0)


def project_file(folder, name):
    save(make([1], [{"processing": [3], "due": 1}]), folder / f"{name}.ffs")
    return folder / f"{name}.ffs"


def edit(window):
    window.document.edit("Start later", replace(window.document.problem, now=window.document.problem.now + 1000))


def copies():
    return [RecoveryCopy(file.parent) for file in recovery_folder().glob("*/work")]


def crash(qtbot, window):
    """Leave the window's copy as a dead process would."""
    qtbot.waitUntil(lambda: bool(copies()))
    settle(qtbot, window)
    window.autosave._closed = True
    window.autosave._copy.release()


def test_two_killed_windows_are_recovered_but_not_while_they_live(qtbot, window, user_folder, tmp_path):
    paths = [project_file(tmp_path, name) for name in ("one", "two")]
    commands = ([sys.executable, "-c", VICTIM, str(user_folder), str(path)] for path in paths)
    victims = [subprocess.Popen(command, stdout=subprocess.PIPE, text=True) for command in commands]
    try:
        assert [victim.stdout.readline() for victim in victims] == ["copied\n"] * 2
        with answering("Close") as texts:
            window.menus.actions["recover"].trigger()
        assert texts == ["There is no unsaved work to recover."]
    finally:
        for victim in victims:
            victim.kill()
            victim.communicate()

    with answering("Recover", "Recover"):
        window.recovery.offer()
    (second,) = main_window._further_windows
    assert {it.document.path for it in (window, second)} == set(paths)
    for recovered in (window, second):
        document = recovered.document
        assert recovered.isVisible() and document.modified and document.problem.jobs[0].id == document.path.stem
        assert document.current_run.settings.method == "spt" and load(document.path).jobs[0].id == "A"
        assert recovered.files.save() and load(document.path) == document.problem
        settle(qtbot, recovered)
        assert recovered.close()
    assert not list(recovery_folder().iterdir())
    qtbot.waitUntil(lambda: not main_window._further_windows)


def test_the_copy_exists_only_while_there_is_work_to_lose(qtbot, window):
    qtbot.wait(20)
    assert not copies()
    edit(window)
    qtbot.waitUntil(lambda: bool(copies()))
    window.document.undo_stack.undo()
    qtbot.waitUntil(lambda: not copies())
    edit(window)
    qtbot.waitUntil(lambda: bool(copies()))
    with answering("Cancel"):
        window.close()
    assert copies()
    with answering("Don't save"):
        window.close()
    assert not copies()


def test_cancel_keeps_the_copy_for_later_and_delete_removes_it(qtbot, window):
    edit(window)
    crash(qtbot, window)
    with answering("Cancel", "Delete it") as texts:
        window.recovery.offer()
        window.menus.actions["recover"].trigger()
    assert window.files.title in texts[0] and not copies()


def test_a_damaged_copy_costs_nothing_else(qtbot, open_window):
    first = open_window()
    edit(first)
    crash(qtbot, first)
    (copies()[0].folder / "work").write_text("{")
    window = open_window("plant")
    with answering("Recover", "Close") as texts:
        window.recovery.offer()
    assert "damaged" in texts[1] and window.document.problem.name == "Furniture plant"


def test_a_long_search_is_copied_while_it_runs(qtbot, open_window, monkeypatch):
    monkeypatch.setattr(autosave, "SECONDS_WORTH_KEEPING", 0)
    window = open_window("paper")
    window.run_bar.pace.setValue(3)
    start(qtbot, window, "ga-basic")
    qtbot.waitUntil(lambda: bool(copies()), timeout=COMPILE_MS)
    assert window.commands.runner.live
    assert copies()[0].read().project.runs[-1].settings.method == "ga-basic"


def test_a_folder_that_cannot_be_written_is_reported(qtbot, window):
    recovery_folder().parent.mkdir(parents=True, exist_ok=True)
    recovery_folder().write_text("in the way")
    edit(window)
    qtbot.waitUntil(window.plan.file_notes.isVisible)
    assert "save often" in window.plan.file_notes.label.text()


def test_saving_over_another_windows_save_asks_first(open_window, tmp_path, monkeypatch):
    path, (mine, theirs) = project_file(tmp_path, "shared"), (open_window(), open_window())
    for edits, window in enumerate((mine, theirs), 1):
        window.files.open([path])
        for _ in range(edits):
            edit(window)
    path.touch()  # a new date alone is no change
    assert theirs.files.save()
    with answering("Cancel") as texts:
        assert not mine.files.save()
    assert "'shared.ffs' has been changed outside" in texts[0] and load(path).now == 2000 and mine.document.modified
    with answering("Save over it"):
        assert mine.files.save() and mine.files.save()
    pick_file(monkeypatch, tmp_path / "other.ffs")
    with answering("Save under another name…"):
        assert theirs.files.save()
    assert (load(path).now, load(tmp_path / "other.ffs").now) == (1000, 2000)


def test_recovered_work_asks_too_if_its_file_changed_since_the_crash(qtbot, open_window, tmp_path):
    path, first = project_file(tmp_path, "plan"), open_window()
    first.files.open([path])
    edit(first)
    crash(qtbot, first)
    save(replace(load(path), name="changed"), path)
    window = open_window()
    with answering("Recover", "Cancel"):
        window.recovery.offer()
        assert not window.files.save()
    assert load(path).name == "changed" and window.document.problem.now == 1000
