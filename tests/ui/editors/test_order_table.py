"""The planner's columns, sorting and filtering, and progress."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from ffsgui.files.native.project import Project
from ffsgui.model.edits.features import Feature
from ffsgui.model.edits.jobs import replace_jobs
from ffsgui.ui.editors.sheet.model import MUTED
from tests.support.editors import (
    LEFT,
    choose_from_menu,
    click,
    click_action,
    click_rows,
    filling_in,
    open_editor,
    paste,
    press,
    refusal,
    select,
    shown,
    titles,
    type_text,
)
from tests.support.label_shop import MINUTE, label_shop, with_reports
from tests.support.problems import make

SHOP = label_shop()


@pytest.fixture
def opened(qtbot):
    document, _, page = open_editor(qtbot, SHOP, size=(1300, 500))
    yield document, page


def column(page, title):
    return titles(page.view).index(title)


def in_view(page, title="Job"):
    return [shown(page.view, row)[column(page, title)] for row in range(page.sheet.filled_rows)]


def drop_down(page, title):
    QTest.mouseClick(page.titles.viewport(), LEFT, pos=page.titles.button_box(column(page, title)).center())
    return QApplication.activePopupWidget()


def show_only(page, title, *texts):
    ticks = drop_down(page, title).ticks
    for text in ("(All)", *texts):
        item = ticks.list.findItems(text, Qt.MatchFlag.MatchExactly)[0]
        QTest.mouseClick(ticks.list.viewport(), LEFT, pos=ticks.list.visualItemRect(item).center())
    QTest.mouseClick(ticks.accept_button, LEFT)


def sort(page, title, how):
    choose_from_menu(drop_down(page, title), how)


def naming(name):
    return filling_in(lambda dialog: (dialog.name.setText(name), dialog.accept_button.click()))


def test_what_a_planner_looks_for_comes_first(opened):
    _, page = opened
    assert titles(page.view)[:5] == ["Job", "Due", "Customer", "Product", "Quantity"]
    assert in_view(page, "Quantity") == ["6,000", "3,000", "12,000", "1,500"]
    assert in_view(page, "Remarks") == ["=see 12", "", "007", "<b>"]


def test_due_dates_show_a_time_only_once_one_of_them_has_one(opened):
    _, page = opened
    click(page.view, 0, 1)
    type_text("4 Mar\n")
    assert in_view(page, "Due")[0] == "Thu 4 Mar"
    show_only(page, "Due", "Thu 4 Mar")
    click(page.view, 1, 1)
    page.view.setFocus()
    type_text("5 Mar 14:00\n")
    assert in_view(page, "Due") == ["Thu 4 Mar 24:00", "Fri 5 Mar 14:00"]
    sort(page, "Job", "A to Z")
    assert in_view(page) == ["A"]


def test_sorting_changes_only_the_view_until_the_order_is_kept(opened):
    document, page = opened
    sort(page, "Quantity", "largest first")
    assert in_view(page) == ["C", "A", "B", "D"] and document.problem is SHOP
    sort(page, "Product", "Z to A")
    assert in_view(page) == ["B", "D", "C", "A"]
    sort(page, "Remarks", "A to Z")
    assert in_view(page)[-1] == "B"
    sort(page, "Job", "original order")
    assert in_view(page) == ["A", "B", "C", "D"]
    sort(page, "Job", "Z to A")
    sort(page, "Job", "Keep this order")
    assert [job.id for job in document.problem.jobs] == in_view(page) == ["D", "C", "B", "A"]


def test_filters_add_up_and_say_that_rows_are_hidden(opened):
    document, page = opened
    show_only(page, "Customer", "Baker", "Clark")
    show_only(page, "Laminate?", "yes")
    assert in_view(page) == ["A", "D"] and document.problem is SHOP
    assert page.filter_notice.label.text() == "2 of 4 shown, filtered by Customer, Laminate?"
    assert page.sheet.headerData(1, Qt.Orientation.Vertical) == "4"
    QTest.mouseClick(page.filter_notice.button, LEFT)
    assert len(in_view(page)) == 4 and not page.filter_notice.isVisible()


def test_a_search_in_the_filter_is_taken_with_enter(opened):
    _, page = opened
    search = drop_down(page, "Customer").ticks.search
    QTest.keyClicks(search, "bak")
    QTest.keyClick(search, Qt.Key.Key_Return)
    assert in_view(page) == ["A", "C"]


def test_edits_under_a_filter_and_a_sort_reach_the_rows_in_view(opened):
    document, page = opened
    show_only(page, "Customer", "Baker")
    sort(page, "Quantity", "largest first")
    page.view.setFocus()
    click(page.view, 0, column(page, "Quantity"))
    paste("10\n20\n30\n")
    assert {job.id: job.quantity for job in document.problem.jobs} == {"A": 20, "B": 3000, "C": 10, "D": 1500, "J1": 30}
    click(page.view, 0, 0)
    type_text("Z\t\tAdams\n")
    assert in_view(page) == ["Z", "A", "J1"]
    select(page.view, (0, 0), (1, page.sheet.columnCount() - 1))
    press("Del")
    assert [job.id for job in document.problem.jobs] == ["B", "D", "J1"]
    document.undo_stack.undo()
    assert in_view(page) == ["Z", "A", "J1"]
    document.undo_stack.setIndex(0)
    assert in_view(page) == ["C", "A"] and document.problem is SHOP


def test_a_refusal_and_a_copy_belong_to_the_rows_in_view(opened):
    document, page = opened
    show_only(page, "Product", "Oil")
    page.view.setFocus()
    select(page.view, (0, 0), (1, 0))
    press("Ctrl+C")
    assert QApplication.clipboard().text() == "B\nD\n"
    paste("X\nA\n")
    assert "named 'A'" in refusal(page.view) and not page.rows.down.isEnabled()
    click(page.view, 1, 0)
    click_action(page, page.rows.duplicate)
    assert in_view(page) == ["B", "D", "D (2)"] and page.view.currentIndex().row() == 2
    page.select_job("A")
    assert not page.rows.remove.isEnabled()
    assert len(document.problem.jobs) == 5


def test_orders_that_come_from_elsewhere_are_filtered_and_another_file_is_not(opened):
    document, page = opened
    show_only(page, "Product", "Oil")
    more = [replace(job, id=job.id * 2) for job in SHOP.jobs[:2]]
    document.edit("Update", replace_jobs(SHOP, [*SHOP.jobs, *more], [0, 1, 2, 3, None, None]))
    assert in_view(page) == ["B", "D", "BB"]
    document.load(Project(SHOP))
    assert len(in_view(page)) == 4


def test_a_column_is_added_filled_renamed_and_removed_by_mouse(qtbot):
    problem = make([1], [{"processing": [1]}] * 2)
    document, _, page = open_editor(qtbot, problem)
    with naming("Note"):
        click_action(page, page.columns.add)
    qtbot.waitUntil(lambda: page.activateWindow() or page.view.hasFocus())
    type_text("007\n1,50\n")
    show_only(page, "Note", "007")
    with naming("Code"):
        choose_from_menu(drop_down(page, "Note"), "Rename")
    assert [job.details for job in document.problem.jobs] == [(("Code", "007"),), (("Code", "1,50"),)]
    assert in_view(page) == ["A"]
    choose_from_menu(drop_down(page, "Code"), "Remove column")
    assert document.problem == problem and in_view(page) == ["A", "B"]


def test_a_renamed_column_still_decides_its_stage_and_is_still_printed(qtbot):
    document, _, page = open_editor(qtbot, replace(SHOP, printed_columns=("Laminate?",)), size=(1300, 500))

    def taken_then_free(dialog):
        for name in ("Customer", "Film"):
            assert dialog.isVisible()
            dialog.name.setText(name)
            dialog.accept_button.click()

    with filling_in(taken_then_free):
        choose_from_menu(drop_down(page, "Laminate?"), "Rename")
    assert (document.problem.stages[1].visited_if, document.problem.printed_columns) == ("Film", ("Film",))
    assert [job.processing for job in document.problem.jobs] == [job.processing for job in SHOP.jobs]


def test_progress_shows_in_the_cells_and_a_finished_order_is_muted(qtbot):
    _, _, page = open_editor(qtbot, with_reports(SHOP))
    printing, laminating = column(page, "Print"), column(page, "Laminate")
    assert shown(page.view, 0)[printing : laminating + 1] == ["✓ 2 h – 4 h", "1 h"]
    assert "50% done" in page.sheet.cell_help(0, laminating) and page.sheet.cell(0, laminating).progress == 0.5
    assert [page.sheet.cell(row, 0).progress for row in range(3)] == [0.5, 1, 0]
    assert [page.sheet.cell(row, 2).colour for row in (0, 1)] == [None, MUTED]


def test_progress_is_sorted_and_filtered_but_not_typed(qtbot):
    document, _, page = open_editor(qtbot, with_reports(SHOP), size=(1300, 500))
    choose_from_menu(drop_down(page, "Progress"), "largest first")
    assert in_view(page, "Progress") == ["Finished", "50%", "Not started", "Not started"]
    ticks = drop_down(page, "Progress").ticks
    assert ticks.names() == ["Not started", "Started", "Finished"]
    click_rows(ticks.list, "Finished")
    ticks.accept_button.click()
    assert in_view(page) == ["A", "C", "D"]
    click(page.view, 0, column(page, "Progress"))
    paste("100")
    assert "cannot be typed" in refusal(page.view) and not document.undo_stack.count()
    select(page.view, (0, 1), (0, column(page, "Progress")))
    press("Ctrl+C")
    click(page.view, 1, 1)
    press("Ctrl+V")
    assert (document.problem.jobs[2].quantity, document.problem.jobs[2].done) == (6000, ())


def test_times_per_machine_are_whole_times_whatever_is_done(qtbot):
    document, editor, _ = open_editor(qtbot, with_reports(SHOP))
    assert editor.switches[Feature.MACHINES].isChecked()
    editor.tabs.setCurrentWidget(page := editor.machines)
    page.stage.setCurrentIndex(1)
    page.details.setCurrentWidget(page.times)
    assert shown(page.times, 0) == ["1 h"]
    click(page.times, 0, 0)
    type_text("2 h\n")
    assert document.problem.jobs[0].processing[1] == 120 * MINUTE
    assert document.problem.time_on(0, 1, 0) == 60 * MINUTE
