import math
import random
from itertools import pairwise

import pytest
from PySide6.QtCore import QPoint, Qt

from ffsgui import problem_from_dict
from ffsgui.model.errors import ProblemError
from ffsgui.ui.gantt.painting.frame import axis_of
from ffsgui.ui.gantt.view import GanttView
from tests.support.gantt import bar, colour_at, point_at, tooltip, turn_wheel
from tests.support.plans import CLOCK, TWO_SHIFTS, plan, print_shop
from tests.support.problems import make, random_data

HOUR, DAY = 60_000, 24 * 60_000
NIGHT = 16 * HOUR, DAY


@pytest.fixture
def view(view):
    view.set_schedule(plan(print_shop()))
    return view


def width_of(view, start, end):
    geometry = view.canvas.chart_geometry()
    return geometry.exact_x_of(end) - geometry.exact_x_of(start)


def test_a_night_and_a_weekend_are_equally_narrow_until_the_switch_is_turned_off(view):
    weekend = 4 * DAY + 16 * HOUR, 7 * DAY
    assert 3 < width_of(view, *NIGHT) == pytest.approx(width_of(view, *weekend))
    assert width_of(view, *NIGHT) < width_of(view, 0, HOUR)
    assert "All closed (folded)" in [entry.text for entry in view.legend.entries]
    view.toolbar.view_menu.fold.trigger()
    assert width_of(view, *NIGHT) == pytest.approx(8 * width_of(view, 0, HOUR))
    assert colour_at(view, point_at(view, 7, 5 * 1440)) == view.canvas.theme.closed.name()
    assert not GanttView().options.fold_closed


def test_time_in_which_one_machine_works_is_not_folded(view):
    machines = [{"name": "Day"}, {"name": "Late", "overtime": [[960, 1200]]}]
    view.set_schedule(
        plan(make([{"machines": machines}], [{"processing": [1500]}] * 2, clock=CLOCK, shifts=TWO_SHIFTS))
    )
    assert view.canvas.folds.edges.tolist() == [[20 * HOUR, DAY]]
    assert {"Closed", "All closed (folded)"} <= {entry.text for entry in view.legend.entries}


def test_a_shop_that_never_closes_offers_no_fold(view):
    view.set_schedule(plan(print_shop(shifts=None)))
    assert not view.canvas.folds and not view.toolbar.view_menu.fold.isVisible()


def test_zooming_and_panning_keep_the_moment_under_the_pointer_and_the_folds_narrow(view):
    rng, canvas = random.Random(1), view.canvas
    for _ in range(12):
        view.fit()
        point = QPoint(rng.randrange(300, 700), 100)
        moment = canvas.chart_geometry().time_at(point.x())
        turn_wheel(view, point, rng.randrange(6, 18), Qt.ControlModifier)
        before = canvas.chart_geometry()
        assert before.exact_x_of(moment) == pytest.approx(point.x())
        assert 3 < width_of(view, *NIGHT) < 7
        canvas.pan(0.3)
        after = canvas.chart_geometry()
        assert after.scale == pytest.approx(before.scale)
        assert after.exact_x_of(moment) == pytest.approx(point.x() - 0.3 * before.plot.width())


def test_the_scroll_bar_moves_evenly_from_end_to_end(view, qtbot):
    view.canvas.zoom(5, 0)
    scroll, places = view.canvas.horizontalScrollBar(), []
    for step in range(21):
        scroll.setValue(scroll.maximum() * step // 20)
        places.append(view.canvas.chart_geometry().exact_x_of(0))
    steps = [first - second for first, second in pairwise(places)]
    assert max(steps) - min(steps) < 2
    assert view.canvas.shown.end == pytest.approx(view.canvas.bounds.end)
    qtbot.keyClick(view.canvas, Qt.Key_Home)
    assert view.canvas.shown.start == pytest.approx(0, abs=1)


def test_the_axis_names_working_days_and_the_hour_when_work_goes_on(view):
    days = [mark.text for mark in axis_of(view.canvas.chart_geometry()).marks]
    assert days[:6] == ["Mon 4", "Tue 5", "Wed 6", "Thu 7", "Fri 8", "Mon 11"]
    view.canvas.zoom(8, 7 * DAY)
    axis = axis_of(view.canvas.chart_geometry())
    assert (7 * DAY, "06:00") in axis.marks and axis.periods[-1] == (7 * DAY, "Mon 11 Jan 2027")
    assert not any(view.canvas.folds.at(mark.time) for mark in axis.marks)


def test_a_fold_tells_its_times_and_a_bar_is_found_on_both_sides_of_it(view):
    view.set_schedule(plan(make([2], [{"processing": [1500]}], clock=CLOCK, shifts=TWO_SHIFTS)))
    assert (
        tooltip(view, point_at(view, 1, 1200)) == "Every machine is closed From Mon 4 Jan 22:00 Until Tue 5 Jan 06:00"
    )
    for minute in (950, 1450):
        assert "Paused 8 h" in tooltip(view, point_at(view, 0, minute))


def test_a_year_after_the_clocks_start_the_chart_begins_at_now(view):
    view.set_schedule(plan(print_shop(now=364 * 1440)))
    assert view.canvas.shown.start == 364 * DAY and len(view.canvas.folds.edges) < 10
    assert bar(view, 0).left() < view.canvas.chart_geometry().plot.left() + 10


def test_a_closure_of_years_folds_under_an_axis_of_minutes(view):
    view.set_schedule(plan(make([1], [{"processing": [20]}], clock=CLOCK, closed=[[10, 5_000_000]])))
    assert len(axis_of(view.canvas.chart_geometry()).marks) < 30
    assert width_of(view, 0, 10_000) > 100


def test_random_calendars_fold_only_closed_time_and_any_view_stays_in_order(view):
    folded = 0
    for seed in range(120):
        try:
            view.set_schedule(plan(problem_from_dict(random_data(seed))))
        except ProblemError:
            continue
        rng, canvas, hours = random.Random(seed), view.canvas, view.schedule.problem.hours
        for start, end in canvas.folds.edges.astype(int).tolist():
            assert not any(it.open_time(start, end) for stage in hours for it in stage)
        for _ in range(4 * bool(canvas.folds)):
            folded += 1
            canvas.zoom(math.exp(rng.uniform(-3, 6)), rng.uniform(*canvas.shown))
            canvas.pan(rng.uniform(-2, 2))
            canvas.grab()
            geometry = canvas.chart_geometry()
            assert canvas.bounds.start - 1 < canvas.shown.start < canvas.shown.end < canvas.bounds.end + 1
            assert geometry.exact_x_of(geometry.time_at(400)) == pytest.approx(400, abs=0.1)
    assert folded > 40


def test_linked_charts_fold_only_what_both_plans_leave_closed(view, qtbot):
    other = GanttView()
    qtbot.addWidget(other)
    other.set_schedule(plan(print_shop(overtime=[[960, 1440]])))
    view.link_time_axis(other)
    assert view.canvas.folds is other.canvas.folds
    assert not view.canvas.folds.at(20 * HOUR) and view.canvas.folds.at(DAY + 20 * HOUR)
