from dataclasses import replace

from PySide6.QtWidgets import QApplication

from ffsgui.ui.language import remembered_choice
from ffsgui.ui.main_window import MainWindow
from tests.support.window import run, settle


def switch(qtbot, window, choice):
    with qtbot.waitSignal(window.destroyed):
        window.menus.language.choices[choice].trigger()
    (new,) = (it for it in QApplication.topLevelWidgets() if isinstance(it, MainWindow) and it.isVisible())
    new.showNormal()
    new.resize(1366, 720)
    settle(qtbot, new)
    return new


def test_the_menu_changes_the_language_and_keeps_the_work(qtbot, open_window, tmp_path):
    window = open_window("en", "lecture")
    document, first = window.document, window.document.problem
    run(qtbot, window, "slack")
    document.edit("Rename", replace(first, name="Mine"))
    assert window.files._write(tmp_path / "mine.ffs")
    runs = document.runs
    window.classroom.open_study()

    window = switch(qtbot, window, "es")
    assert (window.menus.menus[0].title(), remembered_choice()) == ("&Archivo", "es")
    assert window.document is document and document.runs == runs and window.run_list.tree.topLevelItemCount() == 2
    assert window.classroom.window.isVisible() and window.classroom.window.tabs.currentIndex() == 3
    window.menus.actions["undo"].trigger()
    assert document.problem is first and window.isWindowModified()
    assert window.files.save()  # without asking about a file that changed

    window = switch(qtbot, window, "system")
    assert window.menus.menus[0].title() == "&File"
    assert run(qtbot, window, "spt") is document.runs[2]


def test_an_untouched_example_changes_its_language_too(qtbot, open_window):
    window = switch(qtbot, open_window("en", "plant"), "es")
    assert window.document.problem.name == "Fábrica de muebles"
    assert window.plan.schedule.problem.stages[0].name == "Corte"
