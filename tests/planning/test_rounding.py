from datetime import datetime

from ffsgui.model.clock import Clock
from ffsgui.planning.rounding import round_moment


def test_plain_times_go_to_round_numbers_from_zero_on():
    assert [round_moment(None, ticks, 3000) for ticks in (-4000, 12_400, 12_600)] == [0, 10_000, 15_000]


def test_dates_go_to_marks_on_the_wall_clock_wherever_the_plan_starts():
    clock = Clock(datetime(2027, 1, 4, 6, 7), "hours")
    assert clock.moment(round_moment(clock, 1100, 200)) == datetime(2027, 1, 4, 7, 15)
