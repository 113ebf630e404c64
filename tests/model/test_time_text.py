from datetime import datetime

import pytest

from ffsgui.model.clock import Clock
from ffsgui.model.ticks import to_ticks
from ffsgui.model.time_text import TimeText


def text(unit):
    return TimeText(unit and Clock(datetime(2027, 1, 4, 6), unit))


@pytest.mark.parametrize(
    ("unit", "time", "expected"),
    [
        (None, 1234.5, "1,234.5"),
        (None, 0, "0"),
        ("minutes", 135, "2 h 15 min"),
        ("minutes", 12.5, "12 min 30 s"),
        ("minutes", 0, "0 min"),
        ("hours", 0.333, "20 min"),
        ("hours", -26, "-26 h"),
        ("days", 1.5, "1.5 d"),
    ],
)
def test_durations(unit, time, expected):
    assert text(unit).duration(to_ticks(time)) == expected


@pytest.mark.parametrize(
    ("unit", "time", "expected"),
    [
        (None, 7, "7"),
        ("hours", 0.333, "Mon 4 Jan 06:20"),
        ("days", 0.333, "Mon 4 Jan 14:00"),
        ("days", -4, "Thu 31 Dec 2026 06:00"),
        ("seconds", 61, "Mon 4 Jan 06:01:01"),
        ("days", 10**9, "1,000,000,000 d"),
    ],
)
def test_moments(unit, time, expected):
    assert text(unit).moment(to_ticks(time)) == expected
