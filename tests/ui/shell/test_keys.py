"""Where keys go in the whole window, whose shortcuts could take them from the editors."""

import string
from collections import Counter

import pytest
from PySide6.QtWidgets import QApplication, QTimeEdit, QToolButton

from ffsgui.ui.editors.value_field import ValueField
from tests.support.editors import LEFT, click, press, type_text
from tests.support.window import run


@pytest.fixture
def window(qtbot, open_window):
    window = open_window("plant")
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    return window


def test_no_two_commands_share_a_key(window):
    actions = {*window.menus.actions.values(), *(action for menu in window.menus.menus for action in menu.actions())}
    keys = Counter(key.toString() for action in actions for key in action.shortcuts())
    assert {"Ctrl+S", "Ctrl+Z", "F5"} <= set(keys) and max(keys.values()) == 1


def tab_round(key="Tab"):
    """The stops until the focus is back. A field for a time holds Tab once for each of its parts."""
    start, stops = QApplication.focusWidget(), {}
    for _ in range(200):
        press(key)
        stops[QApplication.focusWidget()] = True
        if start.hasFocus():
            break
    return list(stops)


def test_tab_goes_round_the_window_in_reading_order_from_every_page(window):
    editor, chart = window.editor, window.plan.gantt
    for index in filter(editor.tabs.isTabVisible, range(editor.tabs.count())):
        editor.tabs.setCurrentIndex(index)
        QApplication.processEvents()
        chart.canvas.setFocus()
        stops = tab_round()
        assert stops[-1] is chart.canvas
        places = [
            stops.index(it) for it in (window.run_bar.method, editor.tab_strip.buttons[index], chart.toolbar.search)
        ]
        assert places == sorted(places) and any(map(editor.tabs.currentWidget().isAncestorOf, stops))
        buttons = [it for it in editor.findChildren(QToolButton) if it.isVisible() and it.isEnabled() and it.text()]
        assert [it.text() for it in buttons if it not in stops] == []
    assert tab_round("Shift+Backtab")[:-1] == stops[-2::-1]


def test_a_table_keeps_tab_once_it_is_used_and_until_escape(window):
    view = window.editor.jobs.view
    while not view.hasFocus():
        press("Tab")
    press("Down")
    column = view.currentIndex().column()
    press("Tab")
    assert view.hasFocus() and view.currentIndex().column() == column + 1
    press("Esc", "Tab")
    assert not window.editor.isAncestorOf(QApplication.focusWidget())


def test_the_chart_shows_that_tab_has_come_to_it(window):
    canvas = window.plan.gantt.canvas
    canvas.setFocus()
    press("Tab")
    before = canvas.grab().toImage()
    press("Shift+Backtab")
    assert canvas.hasFocus() and canvas.grab().toImage() != before
    press("Tab")
    assert canvas.grab().toImage() == before


def test_space_presses_a_classroom_button_that_has_the_focus_and_otherwise_plays(qtbot, window):
    window.classroom.open_lessons()
    classroom = window.classroom.window
    classroom.tabs.setCurrentIndex(1)
    page = classroom.pages[1]
    qtbot.waitUntil(lambda: page.ready and classroom.isActiveWindow(), timeout=60_000)
    press("Space")
    assert page.transport.playing
    while not page.by_hand.hasFocus():
        press("Tab")
    press("Space")
    assert page.by_hand.isChecked()


def test_any_character_begins_a_cells_text(window):
    view = window.editor.jobs.view
    click(view, 0, 0)
    for character in string.ascii_letters + string.digits + string.punctuation:
        type_text(character)
        assert view.editor and view.editor.text() == character
        press("Esc")


def test_clicking_a_tab_leaves_the_keys_with_its_table(qtbot, window):
    editor = window.editor
    click(editor.jobs.view, 0, 0)
    for page in (editor.stages, editor.setups):
        qtbot.mouseClick(editor.tab_strip.buttons[editor.tabs.indexOf(page)], LEFT)
        assert QApplication.focusWidget() is page.view


def test_undo_works_from_the_field_that_made_the_edit(window):
    editor, before = window.editor, window.document.problem
    for page, kind, key in ((editor.setups, ValueField, "5"), (editor.calendar, QTimeEdit, "Up")):
        editor.tabs.setCurrentWidget(page)
        QApplication.processEvents()
        page.findChild(kind).setFocus()
        press(key, "Return")
        assert window.document.problem != before
        press("Ctrl+Z")
        assert window.document.problem is before


def test_cut_and_paste_leave_a_hidden_table_alone(window):
    click(window.editor.jobs.view, 0, 2)
    window.menus.actions["plan"].trigger()
    QApplication.clipboard().setText("7")
    for command in ("paste", "cut"):
        window.menus.actions[command].trigger()
    assert not window.document.modified


def test_only_a_chosen_cell_lights_up_its_job_and_only_until_the_next_run(qtbot, window):
    window.editor.jobs.view.setFocus()
    assert window.editor.jobs.view.hasFocus() and window.plan.gantt.selected_job is None
    click(window.editor.jobs.view, 3, 2)
    assert window.plan.gantt.selected_job == 3
    run(qtbot, window, "spt")
    assert window.plan.gantt.selected_job is None
