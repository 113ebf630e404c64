"""Simulated annealing for the longest of several tours: each machine's jobs, with a time between each two.

A move is priced from the few arcs that it changes.
"""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import inlined, kernel, signed
from ffsgui.search.kernels.rng import below, uniform
from ffsgui.search.kernels.vectors import copy_into

# The copies of a plan, and what each holds for a machine before its stops.
CURRENT, BEST = range(2)
LENGTH, COUNT, STOPS = range(3)
_OVERRUN_PRICE = 3.0
_WORK_OF_A_MOVE = 10


class Tours(NamedTuple):
    """On a machine, job b after a takes `arcs[row[machine, a] + column[machine, b]] + work[machine, b]`.

    The number after the last job's is the depot, where each tour begins and ends.
    """

    arcs: np.ndarray
    row: np.ndarray
    column: np.ndarray
    work: np.ndarray  # negative where the machine cannot do the job
    last_arc: np.ndarray  # [job]: back to the depot


@kernel
def anneal_tours(tours: Tours, plans: np.ndarray, rng: np.ndarray, temperature: float, budget: int) -> tuple[int, int]:
    """`plans` is [copy, machine, (LENGTH, COUNT, then the stops from depot to depot)]. Returns work and moves."""
    current, machines, work, tried = plans[CURRENT], plans.shape[1], 0, 0
    for machine in range(machines):
        for copy in range(2):
            tour = plans[copy, machine]
            tour[LENGTH] = 0
            for at in range(STOPS, STOPS + tour[COUNT] + 1):
                tour[LENGTH] += _arc(tours, machine, tour[at], tour[at + 1])
    best = _longest(plans[BEST])
    while work < budget:
        one, other = below(rng, machines), below(rng, machines)
        allowed = -temperature * np.log(1 - uniform(rng))
        if one == other or uniform(rng) < 0.2:
            moved = _exchange_stretches(tours, current[one], one, rng, best, allowed)
        else:
            moved = _trade_jobs(tours, current, one, other, rng, best, allowed)
            work += 2 * (current[one, COUNT] + current[other, COUNT])
        if moved and _longest(current) < best:
            best = _longest(current)
            copy_into(plans[BEST], current)
            work += current.size // 8
        work += _WORK_OF_A_MOVE + moved * (machines + current[one, COUNT])
        tried += 1
    return work, tried


@inlined
def _arc(tours: Tours, machine: int, before: int, job: int) -> int:
    machine, before, job = np.uint64(machine), np.uint64(before), np.uint64(job)  # type: ignore[assignment]
    if signed(job) == len(tours.last_arc) - 1:
        return tours.last_arc[before]
    return tours.arcs[np.uint64(tours.row[machine, before] + tours.column[machine, job])] + tours.work[machine, job]


@inlined
def _longest(plan: np.ndarray) -> int:
    longest = 0
    for machine in range(len(plan)):
        longest = max(longest, plan[machine, LENGTH])
    return longest


@inlined
def _rise(length: int, change: int, best: int) -> float:
    """All time counts, since it leaves room for other jobs. Time that keeps a plan from being the best counts more."""
    aim = 0.98 * best
    return change + _OVERRUN_PRICE * (max(0.0, length + change - aim) - max(0.0, length - aim))


@inlined
def _exchange_stretches(
    tours: Tours, tour: np.ndarray, machine: int, rng: np.ndarray, best: int, allowed: float
) -> bool:
    """Two stretches that follow each other trade places. Half the time, one of them is short."""
    count, stops = tour[COUNT], tour[STOPS:]
    one, two, three = 1 + below(rng, count + 1), 1 + below(rng, count + 1), 1 + below(rng, count + 1)
    if three & 1:
        three = min(count + 1, two + 1 + below(rng, signed(3)))
    low, high = min(one, two, three), max(one, two, three)
    middle = one + two + three - low - high
    if not low < middle < high:
        return False
    change = _arc(tours, machine, stops[low - 1], stops[middle]) - _arc(tours, machine, stops[low - 1], stops[low])
    change += _arc(tours, machine, stops[high - 1], stops[low]) - _arc(tours, machine, stops[middle - 1], stops[middle])
    change += _arc(tours, machine, stops[middle - 1], stops[high]) - _arc(tours, machine, stops[high - 1], stops[high])
    if _rise(tour[LENGTH], change, best) > allowed:
        return False
    for first, end in (low, middle), (middle, high), (low, high):
        for step in range((end - first) // 2):
            stops[first + step], stops[end - 1 - step] = stops[end - 1 - step], stops[first + step]
    tour[LENGTH] += change
    return True


@inlined
def _trade_jobs(
    tours: Tours, plan: np.ndarray, one: int, other: int, rng: np.ndarray, best: int, allowed: float
) -> bool:
    """A job goes to its best place on the other machine, and often one comes back. Position 0 is for no job."""
    ours, theirs = plan[one], plan[other]
    if ours[COUNT] == 0:
        return False
    here = 1 + below(rng, ours[COUNT])
    there = 1 + below(rng, theirs[COUNT]) if theirs[COUNT] and uniform(rng) < 0.6 else 0
    going, coming = ours[STOPS + here], theirs[STOPS + there]
    if tours.work[other, going] < 0 or tours.work[one, coming] < 0:
        return False
    their_change, their_place = _replacement(tours, theirs, other, there, going)
    our_change, our_place = _replacement(tours, ours, one, here, coming)
    if _rise(ours[LENGTH], our_change, best) + _rise(theirs[LENGTH], their_change, best) > allowed:
        return False
    _replace(ours, here, coming, our_place, our_change)
    _replace(theirs, there, going, their_place, their_change)
    return True


@inlined
def _replacement(tours: Tours, tour: np.ndarray, machine: int, leaving: int, job: int) -> tuple[int, int]:
    """The change in length if the stop at `leaving` goes and `job` comes, and the stop that the job then precedes."""
    stops, change = tour[STOPS:], 0
    if leaving:
        before, gone, after = stops[leaving - 1], stops[leaving], stops[leaving + 1]
        change = (
            _arc(tours, machine, before, after) - _arc(tours, machine, before, gone) - _arc(tours, machine, gone, after)
        )
    if job == stops[0]:
        return change, 0
    least, place, before = 2**62, 0, stops[0]
    for at in range(1, tour[COUNT] + 2):
        if at != leaving:
            after = stops[np.uint64(at)]
            added = (
                _arc(tours, machine, before, job)
                + _arc(tours, machine, job, after)
                - _arc(tours, machine, before, after)
            )
            least, place, before = min(least, added), at if added < least else place, after
    return change + least, place


@inlined
def _replace(tour: np.ndarray, leaving: int, job: int, place: int, change: int) -> None:
    stops = tour[STOPS:]
    if leaving:
        for at in range(leaving, tour[COUNT] + 1):
            stops[at] = stops[at + 1]
        tour[COUNT] -= 1
        place -= place > leaving
    if place:
        for at in range(tour[COUNT] + 2, place, -1):
            stops[at] = stops[at - 1]
        stops[place] = job
        tour[COUNT] += 1
    tour[LENGTH] += change
