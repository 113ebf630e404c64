"""The compiled twin of `OpeningHours`. A cursor (opening, shift in whole periods) walks forward with each slot."""

from typing import Any

import numpy as np

from ffsgui.model.ticks import NEVER
from ffsgui.search.kernels.compiling import inlined


@inlined
def work_through(
    openings: np.ndarray, calendar: Any, opening: int, shift: int, earliest: int, work: int, pausable: bool
) -> tuple[int, int, int]:
    """When `work` ends, or `NEVER`, and the cursor at that moment."""
    while work > 0:
        begins = max(earliest, openings[np.uint64(opening), 0] + shift)
        room = openings[np.uint64(opening), 1] + shift - begins
        if work <= room:
            return begins + work, opening, shift
        if pausable and room > 0:
            work -= room
        if opening + 1 < calendar.end:
            opening += 1
            continue
        if calendar.period == 0 or earliest >= NEVER or (not pausable and work > calendar.longest_recurring):
            return NEVER, opening, shift
        opening = calendar.repeat_from
        shift += calendar.period
        ahead = earliest - openings[opening, 0] - shift
        if ahead >= calendar.period:
            shift += ahead // calendar.period * calendar.period
        elif ahead <= 0 and pausable and work > calendar.open_per_period:
            periods = (work - 1) // calendar.open_per_period
            shift += periods * calendar.period
            work -= periods * calendar.open_per_period
    return earliest, opening, shift
