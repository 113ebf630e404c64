"""What the window says about searching longer."""

import math
from dataclasses import replace

import pytest

from ffsgui import Settings, generate, solve
from ffsgui.search.result import CurvePoint
from tests.support.problems import make
from tests.support.window import click, settle


def finish(window, curve, gap=1.0, ending="finished", **settings):
    """As if a search of 5 s had just ended."""
    points = tuple(CurvePoint(*point) for point in curve)
    run = replace(window.document.runs[0], settings=Settings(**settings), seconds=5, curve=points, ending=ending)
    window.commands.runner.finished.emit(replace(run, optimality_gap=gap))


@pytest.mark.parametrize(
    ("curve", "gap", "objective", "status", "advised"),
    [
        ([(0, 900), (1, 100), (5, 99)], 1.0, "total_tardiness", "The plan has settled.", False),
        ([(0, 900), (1, 100), (5, 90)], 1.0, "total_tardiness", "Searched for 5 s.", True),
        ([(0, 900), (1, 100), (5, 99)], 0.3, "makespan", "Searched for 5 s.", True),
        ([(3, 100), (5, 100)], 1.0, "total_tardiness", "Searched for 5 s.", True),
        ([(0, 100), (5, 100)], 0.021, "makespan", "No plan can be more than 3% better.", False),
        ([(0, 100), (5, 100)], 0.0021, "makespan", "No plan can be more than 0.3% better.", False),
        ([(0, 100), (5, 0)], 0.0, "total_tardiness", "No plan meets the goal better.", False),
    ],
)
def test_a_finished_search_says_whether_more_time_would_help(window, curve, gap, objective, status, advised):
    finish(window, curve, gap, objective=objective)
    assert window.plan.status.text().startswith(status)
    assert window.plan.more_time.isVisible() == advised


def test_whoever_stops_a_search_is_not_told_to_search_longer(window):
    finish(window, [(0, 900), (5, 90)], ending="stopped")
    assert window.plan.status.text().startswith("Stopped") and not window.plan.more_time.isVisible()


def test_search_longer_goes_on_with_the_same_goal_for_four_times_as_long(qtbot, window):
    finish(window, [(0, 900), (5, 90)], objective="makespan", time_limit=5)
    click(qtbot, window.plan.more_time.layout().itemAt(1).widget())
    settings = window.commands.runner.live.settings
    assert (settings.objective, settings.time_limit) == ("makespan", 20) and not window.plan.more_time.isVisible()
    window.commands.runner.stop()
    settle(qtbot, window)


def test_the_plot_leaves_out_the_first_moments_unless_nothing_followed_them(window):
    finish(window, [(0, 9000), (0.05, 120), (4, 100)])
    assert window.progress.picture.top == 130
    finish(window, [(0, 9000), (0.05, 120)])
    assert window.progress.picture.top == math.inf


def test_the_optimality_gap_is_the_distance_to_the_bound():
    three_on_two = make([2], [{"processing": [10]}] * 3 + [{"processing": [1]}] * 6)
    result = solve(three_on_two, Settings(objective="makespan", work_budget=20))
    assert (result.schedule.figures.value("makespan"), result.optimality_gap) == (20, pytest.approx(0.1))
    assert solve(generate(), Settings(method="edd")).optimality_gap is None
