"""A shop on a grid of working time, where a calendar is a table to look up and every time fits 32 bits.

The grid's axis skips the hours in which the whole shop is closed, so a machine that keeps the shop's hours needs no
table. A long horizon makes the grid coarser than the problem's times. They are then rounded up, and a plan made on the
grid is an estimate until it is timed exactly.
"""

import math
from typing import NamedTuple

import numpy as np

from ffsgui.model.opening_hours import OpeningHours
from ffsgui.model.problem import Problem
from ffsgui.model.rules import STAGE_BY_STAGE
from ffsgui.search.packing import NO_JOB, Shop, record_type

KNOWN_RULES = STAGE_BY_STAGE
EXCLUDED = 2**25  # the time of a job on a machine that may not do it
SHOP_HOURS = 0  # the calendar that is open whenever any machine is
NO_TRANSFER = -1
_MOST_STEPS = 2**18
_MOST_ENTRIES = 2**22  # in the tables of all calendars together

# The stage's machines are those from `first` up to `end`. `transfer` is a row of `after_transfer`.
GRID_STAGE = record_type("first end transfer anticipatory pausable has_setups")
# A machine offers only its last `slot`, after all its fixed operations. `free` and `horizon` are in its own time.
GRID_MACHINE = record_type("slot calendar free horizon setup_row")


class GridShop(NamedTuple):
    """A machine's own time counts its open steps, from an offset that keeps the calendars apart in one table."""

    stages: np.ndarray
    machines: np.ndarray
    own_time: np.ndarray  # [calendar, axis time]
    axis_time: np.ndarray  # [own time]
    closes: np.ndarray  # [own time]: the end of that opening
    after_transfer: np.ndarray  # [transfer, axis time]
    clock: np.ndarray  # [axis time]: steps since `now`, closed ones too
    work: np.ndarray  # [machine, job]
    movable: np.ndarray  # [stage, job], like the next three
    fixed_end: np.ndarray  # 0 where nothing is fixed
    setup_row: np.ndarray
    setup_column: np.ndarray
    setups: np.ndarray
    release: np.ndarray
    step: int  # in the shop's unit


def pack_grid(problem: Problem, shop: Shop, horizon: int) -> GridShop:
    """Times beyond `horizon`, which is in the shop's unit, all count as that moment."""
    distinct = list(dict.fromkeys(hours for stage in problem.hours for hours in stage))
    most_steps = min(_MOST_STEPS, _MOST_ENTRIES // (len(distinct) + 1))
    step = math.ceil(max(1, horizon - shop.now) / most_steps)
    steps = math.ceil(max(1, horizon - shop.now) / step)

    def in_steps(times: np.ndarray) -> np.ndarray:
        return np.clip(-(-times // step), 0, steps).astype(np.int32)

    is_open = [_open_steps(hours, problem.now, step * shop.unit, steps) for hours in distinct]
    any_open = np.any(is_open, axis=0)
    calendars, number_of = [any_open], {}
    for hours, row in zip(distinct, is_open, strict=True):
        number_of[hours] = SHOP_HOURS if np.array_equal(row, any_open) else len(calendars)
        calendars += [row] * (number_of[hours] != SHOP_HOURS)
    own_time, axis_time, closes = _calendar_tables(calendars)
    clock, on_axis = _ends_of_open_steps(any_open), np.append(0, any_open.cumsum()).astype(np.int32)

    transfers = [time for time in dict.fromkeys(in_steps(shop.stages["transfer"]).tolist()) if time]
    stages: list[tuple[int, ...]] = []
    machines: list[tuple[int, ...]] = []
    work, fixed_end = [], np.zeros(shop.movable.shape, np.int32)
    for index, stage in enumerate(shop.stages):
        first, slots = len(machines), shop.slots[stage["first_slot"] :][: stage["slots"]]
        fixed = slots[slots["fixed_job"] != NO_JOB]
        fixed_end[index, fixed["fixed_job"]] = on_axis[in_steps(fixed["fixed_end"] - shop.now)]
        for number in np.flatnonzero(slots["fixed_job"] == NO_JOB).tolist():
            slot = slots[number]
            calendar = number_of[problem.hours[index][slot["machine"]]]
            free = own_time[calendar, on_axis[in_steps(slot["free"] - shop.now)]]
            machines.append((number, calendar, free, own_time[calendar, -1], slot["setup_row"]))
            times = shop.work[stage["work_at"] + slot["machine"] * stage["machine_step"] :: stage["job_step"]]
            times = times[: len(problem.jobs)]
            work.append(np.where(times > 0, in_steps(times), EXCLUDED))
        transfer = int(in_steps(stage["transfer"]))
        rules = stage["anticipatory"], stage["pausable"], bool(problem.stages[index].setups)
        stages.append((first, len(machines), transfers.index(transfer) if transfer else NO_TRANSFER, *rules))
    return GridShop(
        np.array(stages, GRID_STAGE),
        np.array(machines, GRID_MACHINE),
        own_time,
        axis_time,
        closes,
        on_axis[np.minimum(clock + np.array(transfers, int)[:, None], steps)],
        clock,
        np.array(work, np.int32),
        shop.movable.astype(np.int32),
        fixed_end,
        shop.setup_row.astype(np.int32),
        shop.setup_column.astype(np.int32),
        in_steps(shop.setups),
        on_axis[in_steps(shop.release - shop.now)],
        step,
    )


def _open_steps(hours: OpeningHours, now: int, ticks: int, steps: int) -> np.ndarray:
    is_open = np.zeros(steps, bool)
    for start, end in hours.openings(now, now + steps * ticks):
        is_open[-((now - start) // ticks) : (end - now) // ticks] = True
    return is_open


def _ends_of_open_steps(is_open: np.ndarray) -> np.ndarray:
    return np.append(0, np.flatnonzero(is_open) + 1).astype(np.int32)


def _calendar_tables(calendars: list[np.ndarray]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    own_time, axis_time, closes, offset = [], [], [], 0
    for is_open in calendars:
        along_axis = is_open[calendars[SHOP_HOURS]]
        own_time.append(offset + np.append(0, along_axis.cumsum()))
        axis_time.append(np.append(_ends_of_open_steps(along_axis)[:-1], len(along_axis)))
        open_steps = np.flatnonzero(is_open)
        ends = np.append(np.flatnonzero(np.diff(open_steps) > 1) + 1, len(open_steps))
        closes.append(offset + np.append(ends.repeat(np.diff(ends, prepend=0)), len(open_steps)))
        offset += len(open_steps) + 1
    return (
        np.array(own_time, np.int32),
        np.concatenate(axis_time, dtype=np.int32),
        np.concatenate(closes, dtype=np.int32),
    )
