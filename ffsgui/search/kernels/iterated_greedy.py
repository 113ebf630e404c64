"""Iterated greedy for flow shops: take a few jobs out, put each in its best place, and move jobs while that gains."""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.acceptance import BEST, CURRENT, TRIAL
from ffsgui.search.kernels.compiling import called, inlined, kernel, signed
from ffsgui.search.kernels.rng import below, uniform
from ffsgui.search.kernels.taillard import (
    CUTS,
    NO_TAIL,
    NOISE,
    PLACE,
    PRICE,
    FlowShop,
    Insertion,
    price_insertions,
    setup_between,
)
from ffsgui.search.kernels.vectors import LANES, copy_into
from ffsgui.search.packing import record_type

_UNDO = 3  # one more copy of the plan
_TRIES = 3  # of the estimated best moves in a batch
# `out` jobs wait to be put back. `failures` batches in a row have gained nothing.
_COUNTS = record_type("out failures batch")


class Greedy(NamedTuple):
    orders: np.ndarray  # [copy, stage, position]
    costs: np.ndarray  # [copy]
    taken_out: np.ndarray
    counts: np.ndarray
    ends: np.ndarray  # [job]
    rng_state: np.ndarray


def new_greedy(stages: int, jobs: int, rng_state: np.ndarray) -> Greedy:
    taken_out, ends = np.zeros((2, jobs + 32), np.int64)
    return Greedy(np.zeros((4, stages, jobs), np.uint16), np.zeros(4), taken_out, np.zeros(1, _COUNTS), ends, rng_state)


def start_greedy(greedy: Greedy, order: np.ndarray) -> None:
    greedy.orders[:], greedy.costs[:], greedy.counts[0] = order, np.inf, (0, 0, 0)


@kernel
def iterate_greedy(
    shop: FlowShop,
    greedy: Greedy,
    space: Insertion,
    passing: bool,
    take_out: int,
    patience: int,
    temperature: float,
    steps: int,
) -> None:
    """Each step prices the places of one batch of jobs."""
    counts, costs, orders = greedy.counts[0], greedy.costs, greedy.orders[TRIAL]
    batches = (shop.jobs + LANES - 1) // LANES
    for _ in range(steps):
        if counts.out == 0 and costs[TRIAL] == np.inf:
            costs[TRIAL] = _cost(shop, orders, greedy.ends)
        if counts.out == 0 and costs[TRIAL] < costs[BEST]:
            _keep(greedy, signed(TRIAL), signed(BEST))
        if counts.failures >= patience * batches:
            if costs[TRIAL] <= costs[CURRENT] - temperature * np.log(1 - uniform(greedy.rng_state)):
                _keep(greedy, signed(TRIAL), signed(CURRENT))
            else:
                _keep(greedy, signed(CURRENT), signed(TRIAL))
            counts.out, counts.failures, costs[TRIAL] = min(take_out, shop.jobs - 1), 0, np.inf
            for number in range(counts.out):
                job = greedy.taken_out[number] = orders[0, below(greedy.rng_state, shop.jobs - number)]
                _remove(orders, shop.jobs - number, signed(job))

        job = greedy.taken_out[max(0, counts.out - 1)]
        counts.batch = job // LANES if counts.out else (counts.batch + 1) % batches
        price_insertions(shop, orders, shop.jobs - counts.out, counts.batch, passing, space, greedy.rng_state)
        if counts.out:
            _insert(orders, shop.jobs - counts.out, job, signed(space.best[PLACE, job % LANES]))
            counts.out -= 1
        else:
            before = costs[TRIAL]
            _move_best_job(shop, greedy, space.best, passing)
            counts.failures = 0 if costs[TRIAL] < before else counts.failures + 1


@inlined
def _move_best_job(shop: FlowShop, greedy: Greedy, best: np.ndarray, passing: bool) -> None:
    """Also where that costs the same, since most gains lie beyond such moves."""
    first, orders, costs = greedy.counts[0].batch * LANES, greedy.orders[TRIAL], greedy.costs
    lanes = min(LANES, shop.jobs - first)
    for _ in range(_TRIES):
        lane = start = below(greedy.rng_state, lanes)
        for step in range(1, lanes):
            other = start + step - lanes * (start + step >= lanes)
            lane = other if best[PRICE, other] < best[PRICE, lane] else lane
        price = best[PRICE, lane] // NOISE
        if price > costs[TRIAL]:
            return
        _keep(greedy, signed(TRIAL), signed(_UNDO))
        _remove(orders, shop.jobs, first + lane)
        _insert(orders, shop.jobs - 1, first + lane, signed(best[PLACE, lane]))
        costs[TRIAL] = _cost(shop, orders, greedy.ends) if passing else price
        if costs[TRIAL] > costs[_UNDO]:
            _keep(greedy, signed(_UNDO), signed(TRIAL))
        elif costs[TRIAL] < costs[_UNDO] or costs[TRIAL] == price:
            return
        best[PRICE, lane] = 2**31 - 1


@called
def _cost(shop: FlowShop, orders: np.ndarray, ends: np.ndarray) -> int:
    cost = NO_TAIL
    for job in range(shop.jobs):
        ends[job] = shop.release[job]
    for stage in range(len(orders)):
        free, last = signed(shop.opens[stage]), shop.jobs
        for job in orders[stage]:
            free = ends[job] = (
                max(free + setup_between(shop, stage, last, signed(job)), ends[job]) + shop.work[stage, job]
            )
            last = signed(job)
    for job in range(shop.jobs):
        cost = max(cost, ends[job] + shop.delivery[job])
    return cost


@inlined
def _position(order: np.ndarray, count: int, job: int) -> int:
    """`count` for the dummy job."""
    found = np.uint16(count)
    for position in range(count):
        found = min(found, np.uint16(position) if order[position] == np.uint16(job) else np.uint16(count))
    return signed(found)


@called
def _remove(orders: np.ndarray, count: int, job: int) -> None:
    at = 0
    for stage in range(len(orders)):
        order = orders[stage]
        at = at if order[at] == job else _position(order, count, job)
        copy_into(order[at : count - 1], order[at + 1 : count])


@called
def _insert(orders: np.ndarray, count: int, job: int, place: int) -> None:
    anchor, side, cut, found = place // (2 * CUTS), place // CUTS % 2, place % CUTS, count
    for stage in range(len(orders)):
        order = orders[stage]
        found = found if found < count and order[found] == anchor else _position(order, count, anchor)
        at = found + (side ^ (stage >= cut))
        copy_into(order[at + 1 : count + 1], order[at:count])
        order[at] = job


@inlined
def _keep(greedy: Greedy, source: int, target: int) -> None:
    greedy.costs[target] = greedy.costs[source]
    copy_into(greedy.orders[target], greedy.orders[source])
