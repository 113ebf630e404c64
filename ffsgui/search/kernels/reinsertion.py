"""Prices LANES places for one block of jobs in a single pass over the plan.

All lanes share the plan without the block, so its times and setups are looked up once. Lane l puts the block next to
the job whose `lane_of` is l, on that job's machine, at each of the stages from `low` up to `end`.
"""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import inlined, signed
from ffsgui.search.kernels.lanes import new_vectors
from ffsgui.search.kernels.vectors import LANES, if_equal, lane_numbers, later, load, spread, store
from ffsgui.search.packing import ORDER, POSITION, SLOT_OF, Goal, Shop

NO_LANE, IN_BLOCK = -1, -2


class Reinsertion(NamedTuple):
    """Working space."""

    lane_of: np.ndarray  # [job]
    anchors: np.ndarray  # [lane]
    ready: np.ndarray  # [job, lane], valid where `timed`
    timed: np.ndarray
    free: np.ndarray  # [machine, lane]
    last_row: np.ndarray  # [machine]
    pending: np.ndarray  # [machine]: the lane in which the block ran last here
    rises: np.ndarray  # [lane]


def new_reinsertion(shop: Shop) -> Reinsertion:
    jobs, machines = len(shop.release), shop.stages["slots"].max()
    return Reinsertion(
        np.full(jobs, NO_LANE, np.int8),
        np.zeros(LANES, np.uint16),
        new_vectors(jobs),
        np.zeros(jobs, np.bool_),
        new_vectors(machines),
        np.zeros(machines + 16, np.int64),
        np.zeros(machines + 16, np.int64),
        np.zeros(LANES, np.float32),
    )


@inlined
def price_places(
    shop: Shop,
    goal: Goal,
    space: Reinsertion,
    layout: np.ndarray,
    arrive: np.ndarray,
    block: np.ndarray,
    after: bool,
    low: int,
    end: int,
) -> int:
    """Fill `space.rises` with each lane's change in cost. Returns the work spent."""
    stages, jobs = shop.movable.shape
    for job in range(jobs):
        space.timed[job] = False
    for job in block:
        store(space.ready, job, spread(arrive[low, job]))
        space.timed[job] = True
    work = 60
    for stage in range(low, stages):
        position = layout[stage, POSITION]
        first = jobs
        for job in range(jobs):
            first = min(
                first,
                signed(position[job]) | (not (space.timed[job] | ((stage < end) & (space.lane_of[job] >= 0)))) << 16,
            )
        _time_in_lanes(
            shop, space, stage, layout[stage, ORDER], layout[stage, SLOT_OF], arrive, block, first, after, stage < end
        )
        work += 50 + 2 * (jobs - first)

    leave, rises = arrive[stages], space.rises
    for lane in range(LANES):
        rises[lane] = 0
    for job in range(jobs):
        if space.timed[job]:
            target = np.int32(max(-(2**30), min(2**30, goal.target[job])))
            weight, before = np.float32(goal.weight[job]), np.int32(max(target, leave[job]))
            for lane in range(LANES):
                rises[lane] += weight * np.float32(np.int32(max(space.ready[job, lane], target) - before))
    return work


@inlined
def _time_in_lanes(
    shop: Shop,
    space: Reinsertion,
    index: int,
    order: np.ndarray,
    slot: np.ndarray,
    arrive: np.ndarray,
    block: np.ndarray,
    first: int,
    after: bool,
    moving: bool,
) -> None:
    stage = shop.stages[index]
    rows, columns, work, setups = (
        shop.setup_row[index],
        shop.setup_column[index],
        shop.work[stage.work_at :],
        shop.setups,
    )
    transfer, ready, arrivals = spread(stage.transfer), space.ready, arrive[index]

    for machine in range(stage.usable):
        space.last_row[machine], space.pending[machine] = -1, NO_LANE
    unseen, position = stage.usable, first
    while unseen > 0 and position > 0:
        position -= 1
        job = order[np.uint64(position)]
        if space.last_row[slot[job]] < 0:
            space.last_row[slot[job]] = rows[job]
            store(space.free, slot[job], spread(arrive[index + 1, job] - stage.transfer))
            unseen -= 1
    for machine in range(stage.usable):
        if space.last_row[machine] < 0:
            space.last_row[machine] = shop.slots[stage.first_slot + machine].setup_row
            store(space.free, machine, spread(shop.now))

    # Begun at time t, the block ends at max(t + length, soonest).
    head_column, tail_row = columns[block[0]], rows[block[len(block) - 1]]
    length, soonest = 0, spread(0)
    for place in range(len(block)):
        job = block[place]
        setup = setups[rows[block[place - 1]] + columns[job]] if place else 0
        length += setup + work[job]
        soonest = later(soonest + spread(setup), load(ready, job)) + spread(work[job])

    begins, numbers = spread(0), lane_numbers()
    number = np.uint16(0)
    free, row, pending = load(space.free, 0), space.last_row[0], signed(NO_LANE)
    single = stage.usable == 1
    for at in range(np.uint64(first), np.uint64(len(order))):
        job = order[at]
        lane = signed(space.lane_of[job]) if moving else NO_LANE
        if lane == IN_BLOCK:
            continue
        if not single:
            number = slot[job]
            free, row, pending = load(space.free, number), space.last_row[number], space.pending[number]
        inserting = pending if after else lane
        set_up = free + spread(setups[np.uint64(row + columns[job])])
        if inserting >= 0:
            here = spread(inserting)
            begin = free + spread(setups[np.uint64(row + head_column)])
            begins = if_equal(numbers, here, begin, begins)
            behind = later(begin + spread(length), soonest) + spread(setups[tail_row + columns[job]])
            set_up = if_equal(numbers, here, behind, set_up)
        arrival = load(ready, job) if space.timed[job] else spread(arrivals[job])
        free, row, pending = later(set_up, arrival) + spread(work[job]), signed(rows[job]), lane
        store(ready, job, free + transfer)
        space.timed[job] = True
        if not single:
            store(space.free, number, free)
            space.last_row[number], space.pending[number] = row, pending
    if not moving:
        return

    if single:
        store(space.free, 0, free)
        space.last_row[0], space.pending[0] = row, pending
    for machine in range(stage.usable * after):
        begin = load(space.free, machine) + spread(setups[space.last_row[machine] + head_column])
        begins = if_equal(numbers, spread(space.pending[machine]), begin, begins)
    for place in range(len(block)):
        job = block[place]
        setup = setups[rows[block[place - 1]] + columns[job]] if place else 0
        begins = later(begins + spread(setup), load(ready, job)) + spread(work[job])
        store(ready, job, begins + transfer)
