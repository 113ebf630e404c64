from datetime import date, datetime

from PySide6.QtCore import QDate, Qt
from PySide6.QtTest import QTest

from ffsgui.model.calendar import Shift
from ffsgui.model.clock import Clock
from ffsgui.model.edits.features import Feature
from ffsgui.model.edits.periods import PeriodKind
from ffsgui.model.shift_patterns import ONE_SHIFT, TWO_SHIFTS
from tests.support.editors import LEFT, click_action, filling_in, open_editor, press
from tests.support.problems import make

JOBS = [{"processing": [90], "due": 600}]
DATED = make([2], JOBS, clock={"start": "2027-01-04T00:00", "unit": "minutes"})


def choose(box, text):
    box.showPopup()
    box.view().setCurrentIndex(box.model().index(box.findText(text, Qt.MatchFlag.MatchContains), 0))
    QTest.keyClick(box.view(), Qt.Key.Key_Return)


def accept(dialog):
    QTest.mouseClick(dialog.accept_button, LEFT)


def test_without_a_clock_downtime_is_given_in_numbers_and_dates_can_be_switched_on(qtbot):
    document, editor, _ = open_editor(qtbot, make([1], JOBS))
    editor.switches[Feature.CALENDAR].trigger()
    page = editor.calendar
    assert [action.isVisible() for action in page.periods.add.values()] == [False, True, False]
    with filling_in(lambda dialog: (dialog.start.setValue(2.5), accept(dialog))):
        click_action(page, page.periods.add[PeriodKind.DOWNTIME])
    with filling_in(lambda dialog: (dialog.start.set_moment(datetime(2027, 1, 4, 6)), accept(dialog))):
        QTest.mouseClick(page.clock_button, LEFT)
    assert document.problem.calendar.closed == ((2500, 10_000),)
    assert document.problem.clock == Clock(datetime(2027, 1, 4, 6))
    assert page.periods.tree.topLevelItem(0).text(3) == "Mon 4 Jan 06:10"


def test_switching_dates_on_asks_for_the_working_hours(qtbot):
    document, editor, _ = open_editor(qtbot, make([1], JOBS))
    editor.switches[Feature.CALENDAR].trigger()

    def two_shifts(dialog):
        assert dialog.hours.isVisible() and dialog.start.moment().hour == 8
        dialog.hours.buttons[TWO_SHIFTS].click()
        assert dialog.start.moment().hour in (6, 14)
        dialog.start.set_moment(datetime(2027, 1, 4, 9))
        dialog.hours.buttons[ONE_SHIFT].click()
        accept(dialog)

    with filling_in(two_shifts):
        QTest.mouseClick(editor.calendar.clock_button, LEFT)
    assert document.problem.calendar.shifts == (Shift((0, 1, 2, 3, 4), 8 * 60, 16 * 60),)
    assert document.problem.clock.start == datetime(2027, 1, 4, 9)


def test_the_clock_dialog_asks_what_to_keep_once_the_start_changes(qtbot):
    document, _, page = open_editor(qtbot, DATED, "calendar")

    def a_day_earlier(dialog):
        assert not dialog.keep_dates.isVisible()
        dialog.start.setDate(QDate(2027, 1, 3))
        assert dialog.keep_dates.isVisible() and not dialog.convert.isVisible()
        accept(dialog)

    with filling_in(a_day_earlier):
        QTest.mouseClick(page.clock_button, LEFT)
    assert document.problem.jobs[0].due == (600 + 1440) * 1000


def test_a_preset_is_adjusted_with_day_ticks_and_times(qtbot):
    document, _, page = open_editor(qtbot, DATED, "calendar")
    choose(page.shifts.preset, "Night shift")
    row = page.shifts.rows[0]
    QTest.mouseClick(row.days[4], LEFT)
    QTest.keyClick(row.start, Qt.Key.Key_Down)
    assert document.problem.calendar.shifts == (Shift((0, 1, 2, 3), 21 * 60, 6 * 60),)
    assert page.preview.summary.text() == "Open 36 h this week"
    assert page.preview.chart.days[4] == ("Fri 8 Jan", [(0, 0.25)])
    assert document.undo_stack.count() == 3


def test_a_machine_adds_a_shift_to_those_it_followed(qtbot):
    document, _, page = open_editor(qtbot, DATED, "calendar")
    choose(page.shifts.preset, "One shift")
    choose(page.place, "S1.2")
    click_action(page, page.shifts.add)
    assert [hours.open_per_period // 60_000 for hours in document.problem.hours[0]] == [40, 80]


def test_a_holiday_is_added_changed_and_removed_as_one_entry(qtbot):
    document, _, page = open_editor(qtbot, DATED, "calendar")
    with filling_in(lambda dialog: (dialog.end.setDate(QDate(2027, 1, 6)), accept(dialog))):
        click_action(page, page.periods.add[PeriodKind.HOLIDAY])
    assert page.preview.summary.text() == "Open 120 h this week"
    page.periods.tree.setCurrentItem(page.periods.tree.topLevelItem(0))
    with filling_in(lambda dialog: (dialog.start.setDate(QDate(2027, 2, 1)), accept(dialog))):
        click_action(page, page.periods.edit)
    assert document.problem.calendar.holidays == (date(2027, 2, 1), date(2027, 2, 2))
    page.periods.tree.setCurrentItem(page.periods.tree.topLevelItem(0))
    page.activateWindow()
    page.periods.tree.setFocus()
    qtbot.waitUntil(page.periods.tree.hasFocus)
    press("Del")
    assert document.problem == DATED


def test_a_period_that_ends_before_it_begins_keeps_its_dialog_open(qtbot):
    document, _, page = open_editor(qtbot, DATED, "calendar")

    def backwards(dialog):
        dialog.end.setDate(QDate(2027, 1, 1))
        accept(dialog)
        assert dialog.isVisible() and "must end after" in dialog.refusal.text()

    with filling_in(backwards):
        click_action(page, page.periods.add[PeriodKind.OVERTIME])
    assert document.problem is DATED
