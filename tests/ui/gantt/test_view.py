from dataclasses import replace

from PySide6.QtCore import Qt

from tests.support.gantt import bar
from tests.support.plans import long_book, plan, workshop
from tests.support.problems import make


def test_a_new_plan_keeps_the_zoom_and_the_selection(view):
    view.canvas.zoom(4)
    view.select_job(1)
    shown = view.canvas.shown
    view.set_schedule(plan(view.schedule.problem, [1, 0, 2]))
    assert (view.canvas.shown, view.selected_job) == (shown, 1)


def test_the_axis_stands_still_while_plans_get_a_little_shorter(view):
    problem = workshop()
    longer, shorter = plan(problem, [0, 1, 2]), plan(problem, [0, 2, 1])
    assert shorter.figures.makespan < longer.figures.makespan
    view.set_schedule(longer)
    shown = view.canvas.shown
    view.set_schedule(shorter)
    assert view.canvas.shown == shown


def test_a_fitted_chart_grows_with_a_longer_plan(view):
    problem = workshop()
    view.set_schedule(plan(problem, [0, 2, 1]))
    view.set_schedule(plan(problem, [2, 1, 0]))
    assert view.canvas.shown.end >= view.schedule.figures.makespan


def test_selection_and_colour_follow_a_job_through_an_edit(view):
    view.select_job(2)
    colour, problem = view.canvas.colouring.fills[0, 2], view.schedule.problem
    view.set_schedule(plan(replace(problem, jobs=problem.jobs[1:])))
    assert (view.selected_job, view.canvas.colouring.fills[0, 1]) == (1, colour)
    view.set_schedule(plan(replace(problem, jobs=problem.jobs[:2])))
    assert view.selected_job is None


def test_typing_a_name_selects_the_job_and_brings_it_into_view(view, qtbot):
    view.set_schedule(plan(long_book()))
    view.canvas.zoom(20, 0)
    with qtbot.waitSignal(view.job_selected, check_params_cb=lambda job: job == 250):
        qtbot.keyClicks(view.toolbar.search, "j250")
    assert bar(view, 250).intersects(view.canvas.chart_geometry().plot)


def test_enter_steps_through_a_family(view, qtbot):
    qtbot.keyClicks(view.toolbar.search, "RED")
    assert (view.canvas.found, view.toolbar.matches.text()) == ({0, 2}, "2 found")
    visited = []
    for _ in range(3):
        qtbot.keyClick(view.toolbar.search, Qt.Key_Return)
        visited.append(view.selected_job)
    assert visited == [0, 2, 0]
    qtbot.keyClicks(view.toolbar.search, "?")
    assert view.toolbar.matches.text() == "No match"


def test_late_only_hides_the_other_jobs_in_both_kinds_of_row(view, qtbot):
    view.select_job(0)
    qtbot.mouseClick(view.toolbar.only_late, Qt.LeftButton)
    assert {operation.job for row in view.canvas.chart.rows for operation in row.operations} == {1}
    view.toolbar.view_menu.choices["rows", "jobs"].trigger()
    assert [row.name for row in view.canvas.chart.rows] == ["B"]


def test_colouring_by_family_or_lateness_explains_itself_in_the_legend(view):
    first, second, third = view.canvas.colouring.fills[1]
    assert first == third != second
    assert [entry.text for entry in view.legend.entries[2:]] == ["blue", "red"]
    view.toolbar.view_menu.choices["colour_by", "lateness"].trigger()
    assert [entry.text for entry in view.legend.entries[2:]] == ["On time", "Up to 10 late", "No due date"]


def test_without_a_plan_the_tools_rest(view, qtbot):
    view.select_job(1)
    view.set_schedule(None)
    qtbot.mouseClick(view.canvas.viewport(), Qt.LeftButton)
    view.grab()
    assert view.selected_job is None
    assert not view.toolbar.isEnabled()


def test_a_few_rows_fill_the_chart_however_high_it_is(view):
    for height in (420, 900):
        view.resize(900, height)
        assert view.canvas.chart_geometry().plot.bottom() > 0.9 * view.canvas.viewport().height()
        assert not view.canvas.verticalScrollBar().maximum()


def test_the_room_above_the_bars_of_a_tall_row_is_background(view):
    view.set_schedule(plan(make([1], [{"processing": [5]}])))
    geometry, point = view.canvas.chart_geometry(), bar(view, 0).center()
    assert geometry.operation_at(point)
    point.setY(geometry.plot.top() + 5)
    assert geometry.operation_at(point) is None
