"""Round times, for a place that was pointed at, or a date that is promised."""

from datetime import datetime, time, timedelta
from itertools import count

from ffsgui.model.clock import Clock

_SECONDS = (1, 5, 15, 60, 300, 900, 1800, 3600, 6 * 3600, 24 * 3600)


def round_moment(clock: Clock | None, ticks: float, finest: float) -> int:
    """The nearest time from 0 on, in round steps of at least `finest` ticks. With a clock they count from midnight."""
    if clock is None:
        step = next(size for power in count() for digit in (1, 2, 5) if (size := digit * 10**power) >= finest)
        return max(0, round(ticks / step) * step)
    steps = (timedelta(seconds=seconds) for seconds in _SECONDS)
    length = next((it for it in steps if it / clock.tick >= max(1, finest)), timedelta(days=1))
    since_midnight = clock.start - datetime.combine(clock.start.date(), time())
    whole_steps = round((ticks + since_midnight / clock.tick) / (length / clock.tick))
    return max(0, round((whole_steps * (length / clock.tick)) - since_midnight / clock.tick))


def end_of_day(clock: Clock, ticks: int) -> int:
    return round_up(clock, ticks, timedelta(days=1))


def round_up(clock: Clock, ticks: int, step: timedelta) -> int:
    """To a whole number of steps from midnight. A time beyond the calendar stays as it is."""
    try:
        moment = clock.moment(ticks)
        return max(ticks, clock.ticks_at(moment + (datetime.min - moment) % step))
    except OverflowError:
        return ticks
