"""The spreadsheet behaviour that all tables share, tried on the jobs: Job, Due, Weight, S1, S2."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from ffsgui.files.native.project import Project
from tests.support.editors import (
    LEFT,
    cell_menu,
    choose_from_menu,
    click,
    click_action,
    current,
    open_editor,
    paste,
    press,
    refusal,
    select,
    shown,
    type_text,
)
from tests.support.problems import make

PROBLEM = make([1, 2], [{"processing": [1, 2], "due": 30}, {"processing": [3, 4]}, {"processing": [5, 6], "due": 10}])


@pytest.fixture
def opened(qtbot):
    document, editor, page = open_editor(qtbot, PROBLEM)
    return document, editor, page.view


def names(document):
    return [job.id for job in document.problem.jobs]


def test_typing_replaces_a_cell_and_enter_returns_to_where_the_tabs_began(opened):
    document, _, view = opened
    click(view, 0, 1)
    type_text("7\t2\t1,5\n")
    assert shown(view, 0) == ["A", "7", "2", "1.5", "2"]
    assert current(view) == (1, 1)
    assert document.undo_stack.count() == 3


def test_a_double_click_edits_the_value_and_escape_leaves_it(opened):
    document, _, view = opened
    click(view, 0, 1)
    QTest.mouseDClick(view.viewport(), LEFT, pos=view.visualRect(view.currentIndex()).center())
    assert view.editor.selectedText() == "30"
    type_text("9")
    press("Esc")
    assert view.editor is None and view.hasFocus()
    assert document.undo_stack.count() == 0


@pytest.mark.parametrize(
    ("column", "text", "reason"),
    [
        (3, "x", "not a number"),
        (3, "-1", "negative"),
        (0, "B", "Two jobs"),
        (2, "-1", "weight"),
        (3, "1e99", "at most"),
    ],
)
def test_a_bad_value_stays_in_its_cell_with_the_reason(opened, column, text, reason):
    document, editor, view = opened
    click(view, 0, column)
    type_text(text + "\n")
    click(view, 2, 1)
    editor.tabs.setCurrentWidget(editor.stages)
    assert not editor.commit_pending_edit()
    assert reason in refusal(view)
    assert (view.editor.text(), current(view), editor.tabs.currentWidget()) == (text, (0, column), editor.jobs)
    assert document.problem is PROBLEM


def test_an_open_cell_is_taken_before_a_run_or_a_save(opened):
    document, editor, view = opened
    click(view, 1, 3)
    type_text("42")
    assert editor.commit_pending_edit()
    assert document.problem.jobs[1].processing[0] == 42_000


def test_an_open_cell_is_not_written_into_another_file(opened):
    document, editor, view = opened
    click(view, 2, 3)
    type_text("42")
    document.load(Project(other := make([1], [{"processing": [1]}])))
    assert editor.commit_pending_edit()
    assert document.problem is other


def test_a_block_pasted_past_the_end_adds_jobs_in_one_step(opened):
    document, _, view = opened
    click(view, 2, 0)
    paste('Job\tDue\tWeight\tS1\tS2\r\n007\t1,500\t\t2,5\t\r\n"a\tb"\t-3\t2\t1\t1\r\n\t\t\t\t\r\n')
    assert [shown(view, row) for row in (2, 3)] == [["007", "1.5", "1", "2.5", "–"], ["a\tb", "! -3", "2", "1", "1"]]
    assert len(document.problem.jobs) == 4
    document.undo_stack.undo()
    assert document.problem is PROBLEM


@pytest.mark.parametrize(
    ("text", "reason"), [("X\t1\nY\tsoon\n", "'soon'"), ("X\nY\nX\nZ\n", "named 'X'"), ("1\t" * 6, "room for 5")]
)
def test_a_bad_paste_changes_nothing(opened, text, reason):
    document, _, view = opened
    click(view, 0, 0)
    paste(text)
    assert "Nothing was pasted" in refusal(view) and reason in refusal(view)
    assert document.undo_stack.count() == 0


def test_names_can_change_places_in_one_paste(opened):
    document, _, view = opened
    click(view, 0, 0)
    paste("B\nA\n")
    assert names(document) == ["B", "A", "C"]


def test_cut_puts_the_block_on_the_clipboard_and_clears_it(opened):
    _, _, view = opened
    select(view, (0, 3), (1, 4))
    press("Ctrl+X")
    assert QApplication.clipboard().text() == "1\t2\n3\t4\n"
    assert shown(view, 1)[3:] == ["–", "–"]


@pytest.mark.parametrize(
    ("fill", "expected"),
    [
        (lambda: paste("9"), [(9, 9)] * 3),
        (lambda: (type_text("9"), press("Ctrl+Return")), [(9, 9)] * 3),
        (lambda: press("Ctrl+D"), [(1, 2)] * 3),
        (lambda: press("Del"), [(0, 0)] * 3),
    ],
)
def test_a_selection_is_filled_in_one_step_without_adding_a_job(opened, fill, expected):
    document, _, view = opened
    select(view, (0, 3), (3, 4))
    fill()
    assert [tuple(time // 1000 for time in job.processing) for job in document.problem.jobs] == expected
    assert document.undo_stack.count() == 1


def test_typing_in_the_last_row_adds_a_job_and_delete_on_its_row_removes_it(opened):
    document, _, view = opened
    click(view, 3, 0)
    type_text("Rush\t5\n")
    assert shown(view, 3)[:2] == ["Rush", "5"]
    select(view, (3, 0), (3, 4))
    press("Del")
    assert document.problem == PROBLEM


def test_sorting_from_the_context_menu_puts_blanks_last(opened):
    document, _, view = opened
    choose_from_menu(cell_menu(view, 0, 1), "smallest first")
    assert [shown(view, row)[0] for row in range(3)] == ["C", "A", "B"]
    view.sheet.keep_order()
    assert names(document) == ["C", "A", "B"]


def test_the_selection_follows_rows_that_are_moved_or_duplicated(opened):
    document, editor, view = opened
    click(view, 0, 1)
    press("Alt+Down", "Alt+Down", "Alt+Down")
    click_action(editor.jobs, editor.jobs.rows.duplicate)
    assert names(document) == ["B", "C", "A", "A (2)"]
    assert current(view) == (3, 1)


def test_selection_and_scroll_survive_an_edit_and_its_undo(qtbot):
    document, _, page = open_editor(qtbot, make([1], [{"id": f"J{n}", "processing": [1]} for n in range(300)]))
    select(page.view, (200, 1), (203, 2))
    before = page.view.ranges(), page.view.verticalScrollBar().value()
    paste("4")
    document.undo_stack.undo()
    assert (page.view.ranges(), page.view.verticalScrollBar().value()) == before
    assert before[1] > 100


def test_names_move_to_the_row_headers_when_their_column_scrolls_away(qtbot):
    _, _, page = open_editor(qtbot, make([1] * 20, [{"processing": [1] * 20}]), size=(480, 400))
    click(page.view, 0, 20)
    assert page.sheet.headerData(0, Qt.Orientation.Vertical) == "A"


def test_a_name_that_excel_would_evaluate_is_copied_as_text_and_pastes_back(opened):
    document, _, view = opened
    click(view, 0, 0)
    type_text("=1+1\n")
    press("Up", "Ctrl+C")
    assert "mso-number-format" in QApplication.clipboard().mimeData().html()
    document.undo_stack.undo()
    press("Ctrl+V")
    assert names(document)[0] == "=1+1"


def test_a_block_pasted_into_an_open_cell_goes_to_the_table(opened):
    _, _, view = opened
    click(view, 0, 3)
    press("F2")
    paste("7\t8\r\n9\t10\r\n")
    assert view.editor is None and [shown(view, row)[3:] for row in (0, 1)] == [["7", "8"], ["9", "10"]]
    type_text("1")
    paste("5\r\n")
    assert view.editor.text() == "15"


@pytest.mark.parametrize(("block", "advised"), [("Order\tDeadline\nX\t5", True), ("X\t5\nY\tsoon", False)])
def test_a_table_with_other_headings_is_pointed_to_import(opened, block, advised):
    document, _, view = opened
    click(view, 0, 0)
    paste(block)
    assert "Nothing was pasted" in refusal(view) and ("From a copied table" in refusal(view)) == advised
    assert document.problem is PROBLEM
