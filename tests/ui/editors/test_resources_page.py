import pytest
from PySide6.QtCore import QTime
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QTimeEdit

from ffsgui.model.edits.calendars import Place
from ffsgui.model.edits.features import Feature
from ffsgui.model.resource import During, Need, Resource
from tests.support.editors import (
    LEFT,
    choose_from_menu,
    click,
    click_action,
    click_rows,
    double_click,
    filling_in,
    open_editor,
    paste,
    press,
    refusal,
    shown,
    tick,
    titles,
    type_text,
)
from tests.support.problems import make

PRESSES = {"name": "Mould", "machines": [{"name": "P"}, {"name": "Q"}], "setup": {"families": ["caps", "lids"]}}
PRESSES["setup"]["times"] = [[0, 30], [30, 0]]
JOBS = [{"processing": [5, 60, 10], "family": family} for family in ("caps", "lids", "caps")]
HOURS = {
    "clock": {"start": "2027-01-04T06:00", "unit": "minutes"},
    "shifts": [{"days": ["mon"], "from": "06:00", "to": "14:00"}],
}
SHOP = make([1, PRESSES, 1], JOBS, **HOURS)
SETTER = {"name": "Setter", "needs": [{"stage": "Mould", "during": "setup"}]}
CAP_MOULD = {"name": "Cap mould", "needs": [{"stage": "Mould", "during": "mounted", "families": ["caps"]}]}
LID_MOULD = {"name": "Lid mould", "needs": [{"stage": "Mould", "during": "mounted", "families": ["lids"]}]}
STAFFED = make([1, PRESSES, 1], JOBS, resources=[SETTER, CAP_MOULD], **HOURS)


def answer(page, during, fill=lambda dialog: None):
    with filling_in(lambda dialog: (fill(dialog), dialog.accept_button.click())):
        page.add_menu.actions()[list(During).index(during)].trigger()


def test_one_click_answers_who_does_the_changeovers(qtbot):
    document, editor, _ = open_editor(qtbot, SHOP)
    page = editor.resources
    assert not editor.tabs.isTabVisible(editor.tabs.indexOf(page))
    editor.switches[Feature.RESOURCES].trigger()
    with filling_in(lambda dialog: dialog.accept_button.click()):
        QTest.mouseClick(page.offers[During.SETUP], LEFT)
    assert document.problem.resources == (Resource("Setter", needs=(Need(1, During.SETUP),)),)
    assert shown(page.view, 0) == ["Setter", "1", "Setups at Mould"]
    assert shown(page.needs, 0) == ["Mould", "Setup", "1", "all", "all", "all"]
    document.undo_stack.undo()
    assert document.problem is SHOP and page.offers[During.SETUP].isVisible()


def test_an_operator_tends_three_machines_at_the_ticked_stages(qtbot):
    document, _, page = open_editor(qtbot, STAFFED, "resources")

    def fill(dialog):
        dialog.count.setValue(2)
        dialog.tended.setValue(3)
        click_rows(dialog.stages, "S1", "Mould", "S3")

    answer(page, During.PROCESSING, fill)
    needs = tuple(Need(stage, During.PROCESSING, amount=1 / 3) for stage in (1, 2))
    assert document.problem.resources[2] == Resource("Operators", count=2, needs=needs)
    assert shown(page.needs, 1)[:3] == ["S3", "Processing", "1/3"]


def test_the_families_without_a_mould_each_get_one(qtbot):
    document, _, page = open_editor(qtbot, STAFFED, "resources")
    answer(page, During.MOUNTED)
    assert document.problem.resources[2:] == (
        Resource("Mould: lids", needs=(Need(1, During.MOUNTED, families=("lids",)),)),
    )


def test_without_families_a_tool_is_for_the_ticked_jobs(qtbot):
    document, editor, _ = open_editor(qtbot, make([2], [{"processing": [1]}] * 3))
    editor.switches[Feature.RESOURCES].trigger()
    answer(editor.resources, During.MOUNTED)
    assert not document.problem.resources
    answer(editor.resources, During.MOUNTED, lambda dialog: click_rows(dialog.jobs, "A", "C"))
    assert document.problem.resources == (Resource("Mould", needs=(Need(0, During.MOUNTED, jobs=("A", "C")),)),)


def test_a_second_row_for_the_same_work_is_pointed_out(qtbot):
    _, editor, page = open_editor(qtbot, STAFFED, "resources")
    answer(page, During.MOUNTED)
    assert not editor.notice.isVisible()
    answer(page, During.SETUP, lambda dialog: dialog.name.setText("Night setter"))
    assert "needs both 'Night setter' and 'Setter' at once" in editor.notice.label.text()


def test_the_question_also_asks_on_which_shift_they_work(qtbot):
    shifts = [*HOURS["shifts"], {"days": ["mon"], "from": "14:00", "to": "22:00"}]
    document, editor, _ = open_editor(qtbot, make([1, PRESSES, 1], JOBS, **HOURS | {"shifts": shifts}))
    answer(editor.resources, During.SETUP, lambda dialog: dialog.hours.setCurrentText("Only from 14:00 to 22:00"))
    assert document.problem.resources[0].calendar.shifts == document.problem.calendar.shifts[1:]


def test_a_taken_name_or_no_stage_keeps_the_question_open(qtbot):
    document, _, page = open_editor(qtbot, STAFFED, "resources")

    def fill(dialog):
        dialog.accept_button.click()
        assert "named 'Setter'" in dialog.refusal.text()
        click_rows(dialog.stages, "Mould")

    answer(page, During.SETUP, fill)
    assert document.problem is STAFFED


def test_a_need_is_limited_by_picking_and_freed_again(qtbot):
    document, _, page = open_editor(qtbot, STAFFED, "resources")
    click(page.view, 1, 0)
    tick(page.needs, 0, titles(page.needs).index("Machines"), "Q")
    tick(page.needs, 0, titles(page.needs).index("Jobs"), "A", "C")
    tick(page.needs, 0, titles(page.needs).index("Families"), "lids")
    choose_from_menu(double_click(page.needs, 0, 1), "Processing")
    assert document.problem.resources[1].needs == (Need(1, During.PROCESSING, jobs=("A", "C"), machines=("Q",)),)
    assert document.problem.resources[0] == STAFFED.resources[0]
    choose_from_menu(double_click(page.needs, 1, 0), "S3")
    assert [need.stage for need in document.problem.resources[1].needs] == [1, 2]
    click(page.needs, 0, 0)
    click_action(page, page.need_rows.remove)
    assert shown(page.view, 1)[2] == "Processing at S3 (A, C)"


@pytest.mark.parametrize(
    ("table", "column", "text", "reason"),
    [
        ("needs", 2, "2", "needs 2 of 'Setter' at stage 'Mould', and there are only 1"),
        ("needs", 3, "cups", "no family 'cups'"),
        ("needs", 4, "S1.1", "Stage 'Mould' has no machine named 'S1.1'"),
        ("needs", 5, "A; Z", "no job named 'Z'"),
        ("needs", 0, "Paint", "Choose one of: S1, Mould, S3"),
        ("view", 1, "0", "there are only 0"),
        ("view", 0, "Cap mould", "named 'Cap mould'"),
    ],
)
def test_what_cannot_be_is_refused_at_its_cell_and_stays_there(qtbot, table, column, text, reason):
    document, _, page = open_editor(qtbot, STAFFED, "resources")
    click(view := getattr(page, table), 0, column)
    type_text(f"{text}\n")
    assert reason in refusal(view) and view.editor.text() == text
    assert document.problem is STAFFED


def test_a_refused_need_is_not_dropped_by_a_click_on_another_person(qtbot):
    _, _, page = open_editor(qtbot, STAFFED, "resources")
    click(page.needs, 0, 2)
    type_text("2")
    click(page.view, 1, 0)
    qtbot.waitUntil(lambda: page.view.selected_records() == [0])
    assert page.needs.editor.text() == "2" and shown(page.needs, 0)[1] == "Setup"


def test_names_and_counts_are_pasted_and_the_summary_only_informs(qtbot):
    document, _, page = open_editor(qtbot, STAFFED, "resources")
    click(page.view, 2, 0)
    paste("Crane\t1\nJig\t4\n")
    assert [(it.name, it.count) for it in document.problem.resources[2:]] == [("Crane", 1), ("Jig", 4)]
    assert shown(page.view, 3)[2] == "nothing yet"
    click(page.view, 0, 2)
    press("F2")
    assert page.view.editor is None and "table below" in refusal(page.view)


def test_a_person_gets_hours_in_the_calendar_and_is_told_when_they_miss_the_machines(qtbot):
    document, editor, page = open_editor(qtbot, STAFFED, "resources")
    click(page.view, 1, 0)
    assert not page.hours.isEnabled()
    click(page.view, 0, 0)
    click_action(page, page.hours)
    assert editor.calendar.isVisible() and editor.calendar.place.currentText() == "Setter"
    shifts = STAFFED.calendar.shifts
    editor.calendar.shifts.changed.emit(shifts)
    start, end = editor.calendar.findChildren(QTimeEdit)[-2:]
    end.setTime(QTime(22, 0))
    start.setTime(QTime(15, 0))
    assert editor.commit_pending_edit()
    (shift,) = document.problem.resources[0].calendar.shifts
    assert (shift.start, shift.end, document.problem.calendar.shifts) == (900, 1320, shifts)
    assert "'Setter' is never there" in editor.conflict.label.text()
    document.undo_stack.setIndex(0)
    assert not editor.conflict.isVisible()
    editor.edit_hours(Place())
    assert editor.calendar.place.currentText() == "Whole shop"


def test_a_new_family_without_a_mould_and_a_need_that_went_are_pointed_out(qtbot):
    _, editor, page = open_editor(qtbot, make([1, PRESSES, 1], JOBS, resources=[CAP_MOULD, LID_MOULD]))
    click(page.view, 0, 1)
    type_text("pots\n")
    assert "No mould or tool is set for pots" in editor.notice.label.text()
    editor.tabs.setCurrentWidget(page := editor.stages)
    click(page.view, 1, 0)
    click_action(page, page.rows.remove)
    assert "work that needed Cap mould, Lid mould was removed" in editor.notice.label.text()
