"""Products and speeds, and the orders that get their times from them."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from ffsgui.model.edits.features import Feature
from ffsgui.model.edits.products import add_products
from ffsgui.model.edits.setups import SetupKind, set_setup_kind
from ffsgui.model.product import Product
from tests.support.editors import (
    LEFT,
    cell_menu,
    choose_from_menu,
    click,
    click_action,
    filling_in,
    open_editor,
    paste,
    press,
    refusal,
    shown,
    titles,
    type_text,
)
from tests.support.label_shop import MINUTE, label_shop
from tests.support.problems import make

SHOP = label_shop()


@pytest.fixture
def opened(qtbot):
    document, editor, _ = open_editor(qtbot, SHOP, size=(1300, 500))
    yield document, editor


def put(editor, page, row, title, text):
    editor.tabs.setCurrentWidget(page)
    click(page.view, row, titles(page.view).index(title))
    page.view.open_editor(text)
    page.view.commit()


def minutes(document, job):
    entries = document.problem.jobs[job].processing
    return [it // MINUTE if isinstance(it, int) else [time // MINUTE for time in it] for it in entries]


def test_a_shop_gets_its_first_speeds_and_a_typed_order_its_times(qtbot):
    document, editor, _ = open_editor(qtbot, make([1, 1], [], clock={"start": "2027-03-01T06:00", "unit": "minutes"}))
    assert not editor.tabs.isTabVisible(editor.tabs.indexOf(editor.speeds))
    editor.switches[Feature.SPEEDS].trigger()
    click(editor.speeds.view, 1, 0)
    paste("Cap\tred\t3000/h\t45 min per order\nLid\tblue\t2.5 s each\tno\n")
    assert shown(editor.speeds.view, 2) == ["Lid", "blue", "2.5 s each", "No"]
    editor.tabs.setCurrentWidget(editor.jobs)
    click(editor.jobs.view, 0, 0)
    type_text("X\t\tcap\t6000\nY\t\tLid\t240\n")
    assert [minutes(document, job) for job in (0, 1)] == [[120, 45], [10, 0]]
    assert [(job.product, job.family) for job in document.problem.jobs] == [("Cap", "red"), ("Lid", "blue")]


def test_times_follow_the_quantity_the_speeds_and_the_yes_no_column(opened):
    document, editor = opened
    put(editor, editor.jobs, 0, "Quantity", "3,000")
    assert minutes(document, 0) == [[60, 120], 30, 30]
    put(editor, editor.speeds, 1, "Print\nPress 2", "2 h per 1000")
    put(editor, editor.jobs, 0, "Laminate?", "no")
    assert minutes(document, 0) == [[60, 360], 0, 30]
    assert minutes(document, 1) == [[60, 120], 0, 45]


def test_a_typed_time_is_marked_stays_and_can_be_given_back(opened):
    _, editor = opened
    page, pack = editor.jobs, titles(editor.jobs.view).index("Pack")
    assert page.sheet.index(0, pack).data(Qt.ItemDataRole.FontRole).italic()
    put(editor, page, 0, "Pack", "20")
    put(editor, page, 0, "Quantity", "12000")
    assert shown(page.view, 0)[pack] == "* 20 min"
    assert "The speeds give: 2 h." in page.sheet.index(0, pack).data(Qt.ItemDataRole.ToolTipRole)
    choose_from_menu(cell_menu(page.view, 0, pack), "Use the speeds")
    assert shown(page.view, 0)[pack] == "2 h"


def test_the_speeds_page_counts_typed_times_and_replaces_them(opened):
    document, editor = opened
    put(editor, editor.jobs, 0, "Pack", "")
    put(editor, editor.jobs, 1, "Laminate", "5")
    editor.tabs.setCurrentWidget(editor.speeds)
    assert editor.speeds.typed_notice.label.text().endswith(": 2.")
    editor.speeds.use_speeds.trigger()
    assert document.problem == SHOP and not editor.speeds.typed_notice.isVisible()


def test_an_unknown_product_is_a_question_and_one_undo_step(opened):
    document, editor = opened

    def like_jam(dialog):
        assert dialog.choosers["Jam XL"].currentText() == "Jam"
        QTest.mouseClick(dialog.accept_button, LEFT)

    with filling_in(lambda dialog: None):
        put(editor, editor.jobs, 1, "Product", "Jam XL")
    assert document.problem is SHOP and editor.jobs.view.editor is None
    with filling_in(like_jam):
        put(editor, editor.jobs, 1, "Product", "Jam XL")
    assert minutes(document, 1) == [[60, 120], 0, 30] and document.problem.jobs[1].family == "paper"
    assert document.problem.products[-1] == Product("Jam XL", family="paper")
    assert document.undo_stack.count() == 1


def test_a_product_is_renamed_copied_and_removed_only_when_not_ordered(opened):
    document, editor = opened
    page = editor.speeds
    put(editor, page, 1, "Product", "Honey")
    put(editor, page, 1, "Family", "foil")
    assert (document.problem.jobs[0].product, document.problem.jobs[0].family) == ("Honey", "foil")
    assert minutes(document, 0) == [[120, 240], 60, 60]
    before = document.problem
    click_action(page, page.rows.remove)
    assert "Job 'A' is for 'Honey'" in refusal(page.view)
    click_action(page, page.rows.duplicate)
    assert shown(page.view, 2)[0] == "Honey (2)" and shown(page.view, 2)[1:] == shown(page.view, 1)[1:]
    click_action(page, page.rows.remove)
    assert document.problem == before


def test_a_column_of_the_users_stands_in_for_the_product_until_speeds_need_it(qtbot):
    jobs = [{"processing": [4], "quantity": 2, "details": {"Note": "", "Item": name}} for name in ("Cap", "cap", "Lid")]
    document, editor, page = open_editor(qtbot, make([{"speeds": [{"quantity": 1, "time": 2}]}], jobs))
    assert titles(page.view)[:5] == ["Job", "Due", "Note", "Item", "Quantity"]
    editor.tabs.setCurrentWidget(editor.speeds)
    assert "'Item'" in editor.speeds.column_notice.label.text()
    editor.speeds.take_products.trigger()
    put(editor, editor.speeds, 1, "S1", "5 each")
    assert [minutes(document, job) for job in range(3)] == [[10], [10], [4]]
    assert document.problem.detail_columns == ("Note",) and not editor.speeds.column_notice.isVisible()


def test_the_row_for_any_product_takes_no_name(opened):
    document, editor = opened
    put(editor, editor.speeds, 0, "Product", "Tea")
    assert "any product" in refusal(editor.speeds.view) and document.problem is SHOP
    press("Esc")


def test_a_stages_yes_no_column_is_chosen_from_a_list(opened):
    document, editor = opened
    editor.tabs.setCurrentWidget(page := editor.stages)
    click(page.view, 2, titles(page.view).index("Only if"))
    page.view.open_editor()
    page.view.editor.actions()[0].trigger()
    choose_from_menu(None, "Laminate?")
    assert [job.visits(2) for job in document.problem.jobs] == [True, False, False, True]
    put(editor, page, 2, "Only if", "")
    assert document.problem == SHOP


@pytest.mark.parametrize("product", ["Jam", "Tea"])
def test_a_quantity_typed_before_the_family_leaves_no_trace_of_other(qtbot, product):
    shop = add_products(set_setup_kind(SHOP, 0, SetupKind.BY_FAMILY), {"Tea": None})
    document, editor, page = open_editor(qtbot, shop, size=(1300, 500))
    put(editor, page, 4, "Quantity", "3000")
    assert "until you give it one" in editor.notice.label.text()
    put(editor, page, 4, "Product", product)
    put(editor, editor.speeds, 3, "Family", "paper")  # of Tea
    assert (document.problem.jobs[4].family, document.problem.stages[0].families) == ("paper", ("paper", "film"))
