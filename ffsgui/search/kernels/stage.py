"""A fast path for the timetable and the decoder: one stage at a time, under the rules of `STAGE_BY_STAGE`.

`order` lists every job; `slot`, `arrive` and `leave` are indexed by job. `leave` includes the transfer.
"""

from typing import Any

import numpy as np

from ffsgui.model.ticks import NEVER
from ffsgui.search.kernels.compiling import flag, inlined, inlined_and_cached, signed
from ffsgui.search.kernels.open_time import work_through
from ffsgui.search.packing import NO_JOB, Decoder, Shop

SLOT_STATE = np.dtype([(field, np.int64) for field in ("free", "setup_row", "opening", "shift")], align=True)
_UNSEEN = -1
_LATEST = 2**52  # past any plan; keeps a score within 64 bits


def new_slot_states(shop: Shop) -> np.ndarray:
    return np.zeros(shop.stages["slots"].max() + 2, SLOT_STATE)


@inlined_and_cached
def time_stage(
    shop: Shop,
    index: int,
    order: np.ndarray,
    slot: np.ndarray,
    arrive: np.ndarray,
    leave: np.ndarray,
    first: int,
    choose: bool,
    decoder: Decoder,
    states: np.ndarray,
) -> tuple[float, int]:
    """Time the jobs from position `first` on; the earlier ones keep their times. With `choose`, pick their slots too.

    Returns by how much fixed operations are missed, and the setup time of the jobs that were timed.
    """
    stage = shop.stages[index]
    slots = shop.slots[stage.first_slot : stage.first_slot + stage.slots]
    movable, rows, columns = shop.movable[index], shop.setup_row[index], shop.setup_column[index]
    work, setups = shop.work[stage.work_at :], shop.setups
    usable, job_step, machine_step, transfer = stage.usable, stage.job_step, stage.machine_step, stage.transfer

    for number in range(stage.slots):
        states[number].setup_row = _UNSEEN
    unseen, position = usable, first
    while unseen > 0 and position > 0:
        position -= 1
        job = order[np.uint64(position)]
        state = states[slot[job]]
        if movable[job] and state.setup_row == _UNSEEN:
            state.free, state.setup_row = leave[job] - transfer, rows[job]
            unseen -= 1
    for number in range(stage.slots):
        state = states[number]
        if state.setup_row == _UNSEEN:
            state.free = max(slots[number].free, shop.now) if stage.plain else slots[number].free
            state.setup_row = slots[number].setup_row
        state.opening, state.shift = shop.calendars[slots[number].calendar].first, 0

    if not stage.plain:
        return _time_with_rules(shop, index, order, slot, arrive, leave, first, choose, decoder, states)

    total_setup = 0
    if usable == 1:
        free, row = states[0].free, states[0].setup_row
        for at in range(np.uint64(first), np.uint64(len(order))):
            job = order[at]
            time = work[job]
            if time == 0:
                leave[job] = arrive[job]
                continue
            setup = setups[np.uint64(row + columns[job])]
            free = max(free + (setup + time), arrive[job] + time)
            row, leave[job] = rows[job], free + transfer
            total_setup += setup
        return 0.0, total_setup

    for at in range(np.uint64(first), np.uint64(len(order))):
        job = order[at]
        arrival, column = arrive[job], columns[job]
        if not movable[job]:
            leave[job] = arrival
            continue
        chosen = signed(slot[job])
        if choose:
            # The slot's number rides in the score's low bits, so that choosing needs no branch.
            least = 2**63 - 1
            for number in range(usable):
                state = states[np.uint64(number)]
                time = work[np.uint64(job * job_step + number * machine_step)]
                setup = setups[np.uint64(state.setup_row + column)]
                set_up = min(state.free + setup, _LATEST)
                start = max(set_up, min(arrival, _LATEST))
                score = 4 * (start + time) + _extra(decoder, setup, start - set_up)
                least = min(least, (min(score, 2**55 - 1) | (time == 0) << 55) << 7 | number)
            chosen = slot[job] = least & 127
        state = states[np.uint64(chosen)]
        setup = setups[np.uint64(state.setup_row + column)]
        end = max(state.free + setup, arrival) + work[np.uint64(job * job_step + chosen * machine_step)]
        state.free, state.setup_row, leave[job] = end, rows[job], end + transfer
        total_setup += setup
    return 0.0, total_setup


@inlined
def _extra(decoder: Decoder, setup: int, idle: int) -> int:
    return setup * decoder.setup_share + idle * decoder.idle_share


@inlined
def _time_with_rules(
    shop: Shop,
    index: int,
    order: np.ndarray,
    slot: np.ndarray,
    arrive: np.ndarray,
    leave: np.ndarray,
    first: int,
    choose: bool,
    decoder: Decoder,
    states: np.ndarray,
) -> tuple[float, int]:
    stage = shop.stages[index]
    slots = shop.slots[stage.first_slot : stage.first_slot + stage.slots]
    rows, columns = shop.setup_row[index], shop.setup_column[index]
    total_setup = 0
    for at in range(np.uint64(first), np.uint64(len(order))):
        job = order[at]
        arrival = arrive[job]
        if not shop.movable[index, job]:
            leave[job] = arrival
            continue
        low, high = (0, stage.usable) if choose else (signed(slot[job]), signed(slot[job]) + 1)
        least, chosen, chosen_end, chosen_setup, cursor = 4 * NEVER, low, NEVER, 0, (0, 0)
        for number in range(np.uint64(low), np.uint64(high)):
            gap, state = slots[number], states[number]
            time = shop.work[np.uint64(stage.work_at + job * stage.job_step + gap.machine * stage.machine_step)]
            setup = shop.setups[np.uint64(state.setup_row + columns[job])]
            free = max(state.free, shop.now, 0 if stage.anticipatory else arrival)
            end = max(free + setup, arrival) + time
            extra = _extra(decoder, setup, min(end - time - setup - state.free, _LATEST)) >> 2
            if time == 0 or end + extra >= least or (choose and end > gap.fixed_start and least < 4 * NEVER):
                continue
            calendar, opening, shift = shop.calendars[np.uint64(gap.calendar)], state.opening, state.shift
            here = shop.openings[np.uint64(opening)]
            if free < here[0] + shift or end > here[1] + shift:
                end, opening, shift = work_through(shop.openings, calendar, opening, shift, free, setup, flag(True))
                end, opening, shift = work_through(
                    shop.openings, calendar, opening, shift, max(end, arrival), time, stage.pausable != 0
                )
            score = end + extra
            if (
                choose
                and gap.fixed_job != NO_JOB
                and _overrun(shop, index, gap, arrive, end, signed(rows[job]), opening, shift)
            ):
                score = 3 * NEVER
            if score < least:
                least, chosen, chosen_end, chosen_setup, cursor = score, signed(number), end, setup, (opening, shift)
        state = states[np.uint64(chosen)]
        state.free, state.setup_row, (state.opening, state.shift) = chosen_end, rows[job], cursor
        slot[job], leave[job] = chosen, chosen_end + stage.transfer
        total_setup += chosen_setup

    missed = 0.0
    for number in range(stage.slots):
        gap, state = slots[number], states[number]
        if gap.fixed_job != NO_JOB:
            missed += _overrun(shop, index, gap, arrive, state.free, state.setup_row, state.opening, state.shift)
            total_setup += shop.setups[state.setup_row + columns[gap.fixed_job]]
            leave[gap.fixed_job] = gap.fixed_end + stage.transfer
    return missed, total_setup


@inlined
def _overrun(
    shop: Shop, index: int, gap: Any, arrive: np.ndarray, free: int, row: int, opening: int, shift: int
) -> int:
    """How long after its fixed start the operation that ends the slot could begin."""
    arrival = arrive[gap.fixed_job]
    setup = shop.setups[row + shop.setup_column[index, gap.fixed_job]]
    begins = free if shop.stages[index].anticipatory else max(free, arrival)
    calendar = shop.calendars[gap.calendar]
    set_up, _, _ = work_through(shop.openings, calendar, opening, shift, begins, setup, flag(True))
    return max(0, max(set_up, arrival) - gap.fixed_start)
