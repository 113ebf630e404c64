"""The compiled twin of `OpeningHours`, for moments that come in any order."""

from typing import Any

import numpy as np

from ffsgui.model.ticks import NEVER
from ffsgui.search.kernels.compiling import called, inlined, signed
from ffsgui.search.linked_packing import CLOSES, OPEN_BEFORE, OPENS


@inlined
def _first_above(openings: np.ndarray, column: int, low: int, high: int, value: int) -> int:
    while low < high:
        middle = (low + high) >> 1
        if openings[np.uint64(middle), column] > value:
            high = middle
        else:
            low = middle + 1
    return low


@inlined
def _periods_before(openings: np.ndarray, hours: Any, moment: int) -> int:
    beyond = moment - openings[hours.repeat_from, OPENS]
    return beyond // hours.period if hours.period and beyond >= hours.period else 0


@called
def next_opening(openings: np.ndarray, hours: Any, moment: int) -> tuple[int, int]:
    """The first opening that ends after `moment`; an empty one at `NEVER` if there is none."""
    if moment >= NEVER:
        return NEVER, NEVER
    shift = _periods_before(openings, hours, moment) * hours.period
    index = _first_above(openings, signed(CLOSES), hours.first, hours.end, moment - shift)
    if index == hours.end and hours.period:
        index, shift = hours.repeat_from, shift + hours.period
    return openings[index, OPENS] + shift, openings[index, CLOSES] + shift


@called
def open_until(openings: np.ndarray, hours: Any, moment: int) -> int:
    periods = _periods_before(openings, hours, moment)
    moment -= periods * hours.period
    index = _first_above(openings, signed(CLOSES), hours.first, hours.end, moment - 1)
    return periods * hours.open_per_period + openings[index, OPEN_BEFORE] + max(0, moment - openings[index, OPENS])


@called
def moment_after(openings: np.ndarray, hours: Any, open_time: int) -> int:
    """The open moment with exactly this much open time before it."""
    periods = 0
    if hours.period:
        periods = max(0, (open_time - openings[hours.repeat_from, OPEN_BEFORE]) // hours.open_per_period)
        open_time -= periods * hours.open_per_period
    index = _first_above(openings, signed(OPEN_BEFORE), hours.first, hours.end + 1, open_time) - 1
    if index == hours.end or periods > NEVER // max(1, hours.period):
        return NEVER
    return min(NEVER, periods * hours.period + openings[index, OPENS] + open_time - openings[index, OPEN_BEFORE])


@called
def first_run(openings: np.ndarray, hours: Any, seen: Any, earliest: int, work: int, unbroken: int) -> tuple[int, int]:
    """The start and end of `work`, of which `unbroken` must fit in one opening. `seen` keeps that opening."""
    last_chance = openings[hours.repeat_from, OPENS] if hours.period and unbroken > hours.longest_recurring else NEVER
    while earliest < last_chance:
        opens, closes = next_opening(openings, hours, earliest)
        start = max(earliest, opens)
        if start + unbroken <= closes:
            seen.opens, seen.closes = opens, closes
            if start + work <= closes:
                return start, start + work
            return start, moment_after(openings, hours, open_until(openings, hours, start) + work - 1) + 1
        earliest = closes
    return NEVER, NEVER


@inlined
def run_from(openings: np.ndarray, hours: Any, seen: Any, earliest: int, work: int, unbroken: int) -> tuple[int, int]:
    """`first_run`, at once if the work lies in the opening that was met last."""
    if seen.opens <= earliest and earliest + work <= seen.closes:
        return earliest, earliest + work
    return first_run(openings, hours, seen, earliest, work, unbroken)


@inlined
def latest_start(openings: np.ndarray, hours: Any, seen: Any, end: int, work: int) -> int:
    """Negative if there is not that much open time before `end`."""
    if work == 0 or (seen.opens <= end - work and end <= seen.closes):
        return end - work
    before = open_until(openings, hours, end) - work
    return moment_after(openings, hours, before) if before >= 0 else -1


@inlined
def start_within(openings: np.ndarray, hours: Any, moment: int, work: int) -> int:
    if hours.always_open:
        return moment - work
    before = open_until(openings, hours, moment) - work
    return moment_after(openings, hours, before - 1) + 1 if before > 0 else 0
