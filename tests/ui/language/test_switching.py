from dataclasses import replace
from itertools import combinations

from PySide6.QtWidgets import QApplication

from ffsgui.model.edits.features import Feature
from ffsgui.ui.language import apply_language, remembered_choice
from ffsgui.ui.main_window import MainWindow
from tests.support.window import choose, run, settle


def switch(qtbot, window, choice):
    with qtbot.waitSignal(window.destroyed):
        window.menus.language.choices[choice].trigger()
    (new,) = (it for it in QApplication.topLevelWidgets() if isinstance(it, MainWindow) and it.isVisible())
    new.showNormal()
    new.resize(1366, 720)
    settle(qtbot, new)
    return new


def test_the_menu_changes_the_language_and_keeps_the_work(qtbot, open_window, tmp_path):
    window = open_window("lecture")
    document, first = window.document, window.document.problem
    run(qtbot, window, "slack")
    document.edit("Rename", replace(first, name="Mine"))
    assert window.files._write(tmp_path / "mine.ffs")
    runs = document.runs
    window.classroom.open_study()

    window = switch(qtbot, window, "es")
    assert (window.menus.menus[0].title(), remembered_choice()) == ("&Archivo", "es")
    assert window.document is document and document.runs == runs and window.run_list.tree.topLevelItemCount() == 2
    assert window.jobs.results.rowCount() == len(first.jobs)
    assert window.classroom.window.isVisible() and window.classroom.window.tabs.currentIndex() == 3
    window.menus.actions["undo"].trigger()
    assert document.problem is first and window.isWindowModified()
    assert window.files.save()  # without asking about a file that changed

    window = switch(qtbot, window, "system")
    assert window.menus.menus[0].title() == "&File"
    assert run(qtbot, window, "spt") is document.runs[2]


def test_an_untouched_example_changes_its_language_too(qtbot, open_window):
    window = switch(qtbot, open_window("plant"), "es")
    assert window.document.problem.name == "Fábrica de muebles"
    assert window.plan.schedule.problem.stages[0].name == "Corte"


def test_all_eight_tabs_have_room_for_their_spanish_titles(open_window):
    apply_language("es")
    window = open_window("moulding")
    window.editor.switches[Feature.UNDER_WAY].trigger()
    window.resize(1280, 660)
    QApplication.processEvents()
    strip = window.editor.tab_strip
    boxes = [child.geometry() for child in strip.children() if child.isWidgetType() and child.isVisible()]
    assert window.width() == 1280 and len(boxes) == 8 + 1  # and More
    assert all(map(strip.rect().contains, boxes)) and not any(a.intersects(b) for a, b in combinations(boxes, 2))
    assert all(tab.width() > tab.fontMetrics().horizontalAdvance(tab.text()) for tab in strip.buttons)


def test_a_projector_of_1024_pixels_holds_the_spanish_window(qtbot, open_window):
    apply_language("es")
    window = open_window("plant")
    goal = window.plan.headline.tiles["weighted_tardiness"]
    assert goal.isVisible()
    choose(window.run_bar.method, "ga-slack")
    window.run_bar.options.editors["elite"].setValue(2)
    window.resize(1024, 700)
    qtbot.waitUntil(lambda: window.plan.title.width() > 100 and not goal.isVisible())
    assert window.width() == 1024 and window.run_bar.isVisible()
