from PySide6.QtTest import QTest

from ffsgui.model.shift_patterns import TWO_SHIFTS, WITH_SATURDAY
from ffsgui.study.generator import Recipe, generate
from ffsgui.ui.editors.new_dialog import ask_new_problem
from tests.support.editors import LEFT, click, filling_in, open_editor, shown, type_text


def create(dialog):
    QTest.mouseClick(dialog.accept_button, LEFT)


def test_an_empty_shop_takes_its_first_job_by_typing(qtbot):
    with filling_in(lambda dialog: (dialog.stages.setValue(2), create(dialog))):
        problem = ask_new_problem(None)
    _, _, page = open_editor(qtbot, problem)
    click(page.view, 0, 0)
    type_text("Door\t20\t\t4\t5\n")
    assert shown(page.view, 0) == ["Door", "20", "1", "4", "5"]


def test_a_shop_with_dates_is_asked_for_its_working_hours(qtbot):
    def two_shifts(dialog):
        assert not dialog.hours.isVisible()
        dialog.dates.click()
        assert dialog.hours.isVisible()
        dialog.hours.buttons[TWO_SHIFTS].click()
        dialog.hours.saturday.click()
        create(dialog)

    with filling_in(two_shifts):
        problem = ask_new_problem(None)
    assert problem.calendar.shifts == TWO_SHIFTS.shifts(WITH_SATURDAY)
    assert problem.clock.start.hour in (6, 14) and problem.clock.start.weekday() != 6


def test_the_generator_starts_at_the_papers_values(qtbot):
    with filling_in(lambda dialog: (dialog.generated.click(), dialog.seed.setValue(7), create(dialog))):
        assert ask_new_problem(None) == generate(Recipe(seed=7))


def test_a_shop_beyond_the_limits_is_refused_in_the_dialog(qtbot):
    def too_large(dialog):
        dialog.generated.click()
        dialog.random_jobs.setValue(5000)
        create(dialog)
        assert dialog.isVisible() and "limit" in dialog.refusal.text()

    with filling_in(too_large):
        assert ask_new_problem(None) is None
