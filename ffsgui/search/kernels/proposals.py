"""Draws a move and makes it in the trial plan."""

from typing import Any, NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import inlined, signed
from ffsgui.search.kernels.moves import exchange_work, may_run, move_block, swap_jobs
from ffsgui.search.kernels.reinsertion import IN_BLOCK, NO_LANE, Reinsertion, price_places
from ffsgui.search.kernels.rng import below, heat_bath, uniform
from ffsgui.search.kernels.vectors import LANES
from ffsgui.search.move_kinds import ALL, BEST_PLACE, EXCHANGE, ONWARD, REASSIGN, SHIFT, SWAP, UP_TO
from ffsgui.search.packing import ORDER, POSITION, SLOT_OF, Goal, Shop


class Proposing(NamedTuple):
    """Working space."""

    rng_state: np.ndarray
    block: np.ndarray  # the jobs being moved
    changed: np.ndarray  # [stage]: the first position that the move changed
    last_job: np.ndarray  # [slot]
    places: Reinsertion


@inlined
def propose(
    shop: Shop, goal: Goal, space: Proposing, layout: np.ndarray, arrive: np.ndarray, move: Any, temperature: float
) -> tuple[int, int, int]:
    """Returns the first stage changed, the stage after the last (the same if nothing moved), and the work spent."""
    stages, jobs = shop.movable.shape
    rng_state = space.rng_state
    pivot, here = below(rng_state, stages), below(rng_state, jobs)
    order, slot = layout[pivot, ORDER], layout[pivot, SLOT_OF]
    job, usable = order[here], shop.stages[pivot].usable
    if not shop.movable[pivot, job]:
        return 0, 0, 0
    if move.kind == REASSIGN:
        destination = below(rng_state, usable)
        if destination == slot[job] or not may_run(shop, pivot, signed(job), destination):
            return 0, 0, 0
        slot[job], space.changed[pivot] = destination, here
        return pivot, pivot + 1, 0

    # The block is the job and some that follow it on its machine; the other job is within reach of it in the order.
    size, last, space.block[0] = 1, here, job
    wanted = 2 + below(rng_state, move.block - 1) if move.block > 1 and move.kind != EXCHANGE else 1
    while size < wanted and last + 1 < jobs:
        last += 1
        space.block[size] = order[last]
        size += slot[order[last]] == slot[job] and shop.movable[pivot, order[last]]
    block = space.block[:size]
    before, beyond = min(here, move.reach), min(jobs - 1 - last, move.reach)
    step = below(rng_state, before + beyond)
    there = here - 1 - step if step < before else last + 1 + step - before
    if there == jobs or not shop.movable[pivot, order[there]]:
        return 0, 0, 0
    other = signed(order[there])

    if move.kind == EXCHANGE:
        if slot[job] == slot[other]:
            return 0, 0, 0
        first = space.changed[pivot] = min(here, there) + (uniform(rng_state) < 0.25)
        end = jobs if move.block == 1 else max(here, there) + 1 + below(rng_state, move.block * usable)
        exchange_work(shop, pivot, order[first:end], slot, signed(slot[job]), signed(slot[other]))
        return pivot, pivot + 1, 0

    low = 0 if move.scope == ALL or move.scope == UP_TO else pivot
    end = stages if move.scope == ALL or move.scope == ONWARD else pivot + 1
    after, work = uniform(rng_state) >= 0.5, 0
    if move.kind == BEST_PLACE:
        lanes = _spread_over_lanes(space.places, order, block, there)
        work = price_places(shop, goal, space.places, layout, arrive, block, after, low, end)
        beside = here - 1 if after else last + 1
        other = _draw_place(space, layout[pivot, POSITION], block, lanes, beside, usable, temperature)
        if other < 0:
            return 0, 0, work
    elif usable == 1 or move.kind == SHIFT:
        after = there > here
    for index in range(low, end):
        space.changed[index] = _move_at_stage(shop, index, layout[index], move.kind, block, other, after)
    return low, end, work


@inlined
def _move_at_stage(
    shop: Shop, index: int, layout: np.ndarray, kind: int, block: np.ndarray, other: int, after: bool
) -> int:
    order, position, slot = layout[ORDER], layout[POSITION], layout[SLOT_OF]
    job = signed(block[0])
    mine, theirs = signed(slot[job]), signed(slot[other])
    if kind == SWAP:
        both_move = shop.movable[index, job] and shop.movable[index, other]
        if both_move and may_run(shop, index, job, theirs) and may_run(shop, index, other, mine):
            slot[job], slot[other] = theirs, mine
        return swap_jobs(order, position, job, other)
    first = move_block(order, position, block, other, after)
    if kind != SHIFT and shop.stages[index].usable > 1:
        for member in block:
            if may_run(shop, index, signed(member), theirs):
                slot[member] = theirs
    return first


@inlined
def _spread_over_lanes(places: Reinsertion, order: np.ndarray, block: np.ndarray, centre: int) -> int:
    """Give a lane to each of the jobs around position `centre`. Returns how many lanes are in use."""
    for member in block:
        places.lane_of[member] = IN_BLOCK
    at, lanes = max(0, min(centre - LANES // 2, len(order) - LANES - len(block))), 0
    while lanes < LANES and at < len(order):
        job = order[np.uint64(at)]
        if places.lane_of[job] == NO_LANE:
            places.lane_of[job], places.anchors[lanes] = lanes, job
            lanes += 1
        at += 1
    return lanes


@inlined
def _draw_place(
    space: Proposing, position: np.ndarray, block: np.ndarray, lanes: int, beside: int, near: int, temperature: float
) -> int:
    """The job next to which the block goes, or -1 to stay. Frees the lanes."""
    places = space.places
    for member in block:
        places.lane_of[member] = NO_LANE
    for lane in range(lanes):
        anchor = places.anchors[lane]
        places.lane_of[anchor] = NO_LANE
        if places.rises[lane] == 0 and abs(signed(position[anchor]) - beside) < near:  # where it already is
            places.rises[lane] = np.inf
    lane = heat_bath(space.rng_state, places.rises[:lanes], temperature)
    return -1 if lane < 0 else signed(places.anchors[lane])
