"""The rules that link machines and stages, set by mouse. People and tools have their own file."""

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from ffsgui import problem_from_dict
from ffsgui.model.edits.features import Feature, features_in_use
from ffsgui.model.rules import STAGE_BY_STAGE, Rule
from ffsgui.model.shop import FORBIDDEN, Overlap
from ffsgui.ui.editors.sheet.pick_lists import OrderPanel
from tests.support.editors import (
    LEFT,
    choose_from_menu,
    click,
    click_action,
    click_rows,
    current,
    double_click,
    open_editor,
    paste,
    press,
    refusal,
    select,
    shown,
    tick,
    titles,
    type_text,
)
from tests.support.problems import linked_data, make

PAINT = {"name": "Paint", "machines": [{"name": "P"}, {"name": "Q"}], "transfer": 2}
PAINT["setup"] = {"families": ["white", "black"], "times": [[0, 5], [5, 0]]}
JOBS = [{"processing": [4, 2, 1], "family": family} for family in ("white", "black", "white")]
SHOP = make([PAINT, 1, 3], JOBS)


def ask_for(editor, text):
    """Gives the table and the column that the entry under More leads to."""
    next(action for action in editor.more.actions() if text in action.text()).trigger()
    view = editor.tabs.currentWidget().view
    return view, current(view)[1]


def test_a_shop_shows_each_rule_that_it_uses_and_no_other():
    keys = {Rule.MAX_WAIT: "max_wait", Rule.SHARED_MACHINES: "machines_of", Rule.AFTER: "after"}
    for seed in range(40):
        problem = problem_from_dict(linked_data(seed))
        in_view = {it.name if isinstance(it, Feature) else it.key for it in features_in_use(problem)}
        assert {rule for rule in set(Rule) - STAGE_BY_STAGE if keys.get(rule, rule.name) in in_view} == (
            problem.rules - STAGE_BY_STAGE
        )


@pytest.mark.parametrize(("text", "overlap"), [("25 %", Overlap(share=0.25)), ("500 pcs", Overlap(quantity=500))])
def test_part_of_a_lot_is_sent_ahead_and_then_the_whole_lot_again(qtbot, text, overlap):
    document, editor, _ = open_editor(qtbot, SHOP)
    view, column = ask_for(editor, "part of a lot")
    type_text(f"{text}\n")
    assert document.problem.stages[0].overlap == overlap
    assert ("have no quantity" in editor.notice.label.text()) == bool(overlap.quantity)
    click(view, 0, column)
    press("Del")
    assert document.problem == SHOP and shown(view, 0)[column] == "the whole lot"


def test_a_wait_below_the_transfer_is_refused_unless_both_are_pasted(qtbot):
    document, editor, _ = open_editor(qtbot, SHOP)
    view, column = ask_for(editor, "longest wait")
    type_text("no wait\n")
    assert "After stage 'Paint' the transfer takes 2" in refusal(view) and document.problem is SHOP
    press("Ctrl+A")
    type_text("3\n0\n")
    assert [shown(view, row)[column] for row in range(3)] == ["3", "no wait", "no limit"]
    type_text("5\n")
    assert "No stage follows 'S3'" in editor.notice.label.text()
    click(view, 0, titles(view).index("Transfer"))
    paste("10\tyes\tyes\t12\n")
    assert (document.problem.stages[0].transfer, document.problem.stages[0].max_wait) == (10_000, 12_000)


def test_a_stage_returns_to_the_machines_of_an_earlier_one(qtbot):
    document, editor, _ = open_editor(qtbot, SHOP)
    view, column = ask_for(editor, "same machines")
    type_text("S3\n")
    assert "not an earlier stage" in refusal(view)
    press("Esc")
    menu = double_click(view, 2, column)
    assert [action.text() for action in menu.actions()] == ["its own", "Paint", "S2"]
    choose_from_menu(menu, "Paint")
    assert document.problem.machine_owner == (0, 1, 0) and shown(view, 2)[1:3] == ["2", "By family"]
    assert "now uses the machines" in editor.notice.label.text()
    choose_from_menu(double_click(view, 2, column), "its own")
    assert document.problem.machine_owner == (0, 1, 2)


def test_parts_are_picked_follow_their_names_and_may_not_close_a_circle(qtbot):
    document, editor, page = open_editor(qtbot, SHOP)
    view, column = ask_for(editor, "waits for other jobs")
    tick(view, 2, column, "A", "B")
    click(view, 0, 0)
    type_text("Door\n")
    assert shown(view, 2)[column] == "Door; B"
    tick(view, 0, column, "C")
    assert "would wait for each other" in refusal(view) and not document.problem.jobs[0].after
    press("Esc")
    click(view, 1, 0)
    click_action(page, page.rows.remove)
    assert document.problem.jobs[1].after == ("Door",) and "no longer wait" in editor.notice.label.text()


def test_pasted_jobs_may_name_each_other_and_give_their_routes(qtbot):
    document, editor, _ = open_editor(qtbot, make([1, 1], []))
    ask_for(editor, "waits for other jobs")
    view, _ = ask_for(editor, "own route")
    click(view, 0, 0)
    paste("Set\t9\t1\tLeg, Top\t1\t1\t\nLeg\t9\t1\t\t2\t3\ts2 > s1\nTop\t9\t1\t\t2\t3\t\n")
    assert [(job.after, job.route) for job in document.problem.jobs] == [(("Leg", "Top"), ()), ((), (1, 0)), ((), ())]


def test_a_route_is_put_in_order_and_its_loss_is_told(qtbot):
    document, editor, _ = open_editor(qtbot, SHOP)
    view, column = ask_for(editor, "own route")
    panel = double_click(view, 1, column).findChild(OrderPanel)
    click_rows(panel.list, "S3")
    click_action(panel, panel.up)
    QTest.mouseClick(panel.accept_button, LEFT)
    assert (document.problem.jobs[1].route, shown(view, 1)[column]) == ((0, 2, 1), "Paint → S3 → S2")
    click(view, 0, column)
    type_text("S3, S2\n")
    assert "has a time at 'Paint'" in refusal(view)
    press("Esc")
    click(view, 1, titles(view).index("S3"))
    press("Del")
    assert "no longer has a route" in editor.notice.label.text()


def test_a_change_is_forbidden_survives_a_fill_and_a_copy_and_is_allowed_again(qtbot):
    document, editor, _ = open_editor(qtbot, SHOP)
    view, _ = ask_for(editor, "may not follow")
    page = editor.setups
    click(view, 2, 0)
    click_action(page, page.forbid)
    page.any_change.setFocus()
    press("Ctrl+A")
    type_text("7\n")
    assert document.problem.stages[0].setup.times.tolist() == [[0, 7000], [FORBIDDEN, 0]]
    assert "white may not directly follow black" in page.hint.text()
    select(view, (1, 0), (2, 1))
    press("Ctrl+C")
    assert QApplication.clipboard().text() == "0\t7\nx\t0\n"
    click(view, 2, 0)
    click_action(page, page.forbid)
    assert document.problem.stages[0].setup.times.tolist() == [[0, 7000], [7000, 0]]


def test_a_machine_gets_a_table_of_its_own_and_gives_it_up(qtbot):
    document, editor, _ = open_editor(qtbot, SHOP)
    view, _ = ask_for(editor, "differ by machine")
    page = editor.setups
    assert page.stage.currentText() == "Paint › P"
    QTest.mouseClick(page.own_table, LEFT)
    click(view, 1, 1)
    type_text("9\n")
    assert [document.problem.setup_time(0, machine, 0, 1) for machine in (0, 1)] == [9000, 5000]
    page.copy_menu.aboutToShow.emit()
    next(action for action in page.copy_menu.actions() if action.text() == "Paint › Q").trigger()
    assert document.problem.setup_time(0, 1, 0, 1) == 9000
    document.undo_stack.undo()
    page.stage.setCurrentIndex(0)
    assert "With a table of their own: P" in page.hint.text()
    page.stage.setCurrentIndex(1)
    page.kind.activated.emit(0)
    assert document.problem == SHOP
