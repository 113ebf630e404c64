"""Iterated local search for one machine with setups, which is never idle. A move exchanges two adjacent blocks.

Such a move replaces three changeovers. Like Lin and Kernighan, the search follows lists of short setups, and gives up
on a move once the setups so far have grown too much. Position 0 and the last one hold a dummy job, numbered last.
"""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import called, inlined, kernel, signed
from ffsgui.search.kernels.rng import below, uniform
from ffsgui.search.kernels.vectors import copy_into

# The copies of the sequence. ROUND is the best since the last restart.
TRIAL, CURRENT, ROUND, BEST = range(4)
_LONGEST_KICK = 16
_PATIENCE = 25  # kicks for each job without a gain, before a restart
_COUNTS = np.dtype([("pending", np.int64), ("stalled", np.int64)], align=True)


class Machine(NamedTuple):
    """The cost is the weighted tardiness, plus `end_weight` times the last end. Arrays are by job."""

    work: np.ndarray
    due: np.ndarray
    weight: np.ndarray
    end_weight: float
    setups: np.ndarray  # [job before, job]
    nearest: np.ndarray  # [job before, rank]: the jobs by their setup


class Tour(NamedTuple):
    orders: np.ndarray  # [copy, position]
    costs: np.ndarray  # [copy]
    position: np.ndarray  # [job], like is_pending
    is_pending: np.ndarray
    pending: np.ndarray  # a stack of the jobs after which a move is still to be looked for
    counts: np.ndarray
    end: np.ndarray  # [position] in the trial, like the next three
    late: np.ndarray
    weight: np.ndarray
    late_weight: np.ndarray  # the weights of the late jobs up to here
    rng_state: np.ndarray


def new_tour(jobs: int, rng_state: np.ndarray) -> Tour:
    orders, (position, is_pending, pending) = (
        np.full((4, jobs + 2), jobs, np.uint32),
        np.zeros((3, jobs + 1), np.uint32),
    )
    end, late, weight, late_weight = np.zeros((4, jobs + 2))
    counts = np.zeros(1, _COUNTS)
    return Tour(orders, np.zeros(4), position, is_pending, pending, counts, end, late, weight, late_weight, rng_state)


def start_tour(tour: Tour, sequence: np.ndarray) -> None:
    tour.orders[:, 1:-1], tour.costs[:] = sequence, np.inf
    tour.is_pending[:], tour.pending[:], tour.counts[0] = 1, np.arange(len(tour.pending)), (len(tour.pending), 0)


@kernel
def exchange_blocks(machine: Machine, tour: Tour, allowance: int, temperature: float, budget: int) -> tuple[int, int]:
    """Each new setup may be `allowance` longer on average. `temperature` is a time, which the late jobs' weight scales.

    Returns the work done and the moves priced.
    """
    counts, jobs, work, priced = tour.counts[0], len(machine.work) - 1, 0, 0
    _retime(machine, tour, signed(1))
    while work <= budget:
        if counts.pending:
            counts.pending -= 1
            job = tour.pending[counts.pending]
            tour.is_pending[job] = 0
            spent, tried = _improve_after(machine, tour, signed(job), allowance)
            work, priced = work + spent, priced + tried
        else:
            _judge(machine, tour, temperature)
            _kick(machine, tour)
            work += 6 * jobs
    if tour.costs[TRIAL] < tour.costs[BEST]:
        _keep(tour, signed(TRIAL), signed(BEST))
    return work, priced


@inlined
def _improve_after(machine: Machine, tour: Tour, job: int, allowance: int) -> tuple[int, int]:
    """Make the first move found that gains and gives `job` a new successor. A cut lies before its position."""
    order, setups, one = tour.orders[TRIAL], machine.setups, np.uint32(1)
    dummy, work, priced = len(machine.work) - 1, 10, 0
    x = one if job == dummy else np.uint32(tour.position[job] + one)
    for second in machine.nearest[job]:
        growth, y = setups[job, second] - setups[job, order[x]] - allowance, tour.position[second]
        if growth >= 0:
            break
        if y == x:
            continue
        before, work = order[np.uint32(y - one)], work + 8
        growth -= setups[before, second] + allowance
        for third in machine.nearest[before]:
            so_far, z = growth + setups[before, third], tour.position[third]
            if so_far >= 0:
                break
            last, work = order[np.uint32(z - one)], work + 1
            in_turn = signed(x < y) + signed(y < z) + signed(z < x) == 2
            if in_turn & (so_far + setups[last, order[x]] - setups[last, third] < allowance):
                low, high = signed(min(x, y, z)), signed(max(x, y, z))
                middle = signed(x) + signed(y) + signed(z) - low - high
                gains, spent = _gains(machine, tour, low, middle, high)
                work, priced = work + spent, priced + 1
                if gains:
                    _exchange(machine, tour, low, middle, high)
                    return work + 2 * dummy, priced
    return work, priced


@inlined
def _gains(machine: Machine, tour: Tour, low: int, middle: int, high: int) -> tuple[bool, int]:
    """Whether exchanging the blocks between these cuts lowers the cost, and the work spent."""
    order, setups, end, late_weight = tour.orders[TRIAL], machine.setups, tour.end, tour.late_weight
    i, j, k, jobs = np.uint64(low - 1), np.uint64(middle - 1), np.uint64(high - 1), np.uint64(len(order) - 2)
    first, second, rest = order[np.uint64(low)], order[np.uint64(middle)], order[np.uint64(high)]
    forward = end[i] + setups[order[i], second] - end[j] - setups[order[j], second]
    back = end[k] + forward + setups[order[k], first] - end[i] - setups[order[i], first]
    behind = end[j] + back + setups[order[j], rest] - end[k] - setups[order[k], rest]
    # Tardiness is convex, so the jobs that are late now give a lower bound.
    rise, enough = machine.end_weight * behind, -1e-12 * tour.costs[TRIAL]
    bound = back * (late_weight[j] - late_weight[i]) + forward * (late_weight[k] - late_weight[j])
    if rise + bound + behind * (late_weight[jobs] - late_weight[k]) >= enough:
        return False, 4
    for at in range(np.uint64(low), np.uint64(len(order))):
        shift = back if at <= j else forward if at <= k else behind
        rise += tour.weight[at] * (max(0.0, tour.late[at] + shift) - max(0.0, tour.late[at]))
    return rise < enough, 10 + (len(order) - low) // 6


@called
def _exchange(machine: Machine, tour: Tour, low: int, middle: int, high: int) -> None:
    order = tour.orders[TRIAL]
    for cut in (low, middle, high):
        job = order[cut - 1]
        if not tour.is_pending[job]:
            tour.is_pending[job], tour.pending[tour.counts[0].pending] = 1, job
            tour.counts[0].pending += 1
    for first, end in ((low, middle), (middle, high), (low, high)):
        for step in range((end - first) // 2):
            left, right = np.uint64(first + step), np.uint64(end - 1 - step)
            order[left], order[right] = order[right], order[left]
    _retime(machine, tour, low)


@called
def _retime(machine: Machine, tour: Tour, first: int) -> None:
    order, jobs = tour.orders[TRIAL], len(machine.work) - 1
    before, end, late_weight = order[first - 1], tour.end[first - 1], tour.late_weight[first - 1]
    for at in range(np.uint64(first), np.uint64(jobs + 2)):
        job = order[at]
        end += machine.setups[before, job] + machine.work[job]
        late_weight += machine.weight[job] * (end > machine.due[job])
        tour.end[at], tour.late[at], tour.late_weight[at] = end, end - machine.due[job], late_weight
        tour.position[job], tour.weight[at], before = at, machine.weight[job], job
    tour.costs[TRIAL] = _tardiness(tour) + machine.end_weight * end


@inlined
def _tardiness(tour: Tour) -> float:
    cost = 0.0
    for at in range(len(tour.late)):
        cost += tour.weight[at] * max(0.0, tour.late[at])
    return cost


@inlined
def _judge(machine: Machine, tour: Tour, temperature: float) -> None:
    """The trial is a local optimum. Go on from it, or from the one before."""
    costs, counts = tour.costs, tour.counts[0]
    counts.stalled = 0 if costs[TRIAL] < costs[ROUND] else counts.stalled + 1
    for copy in (ROUND, BEST):
        if costs[TRIAL] < costs[copy]:
            _keep(tour, signed(TRIAL), copy)
    slope = machine.end_weight + tour.late_weight[-1] + machine.weight[tour.orders[TRIAL, 1]]
    if costs[TRIAL] <= costs[CURRENT] - temperature * slope * np.log(1 - uniform(tour.rng_state)):
        _keep(tour, signed(TRIAL), signed(CURRENT))
    else:
        _keep(tour, signed(CURRENT), signed(TRIAL))
        _retime(machine, tour, signed(1))


@inlined
def _kick(machine: Machine, tour: Tour) -> None:
    """Two random moves; or, where the search has stalled, so many that it starts afresh."""
    jobs, kicks = len(machine.work) - 1, 2
    if tour.counts[0].stalled > _PATIENCE * jobs:
        kicks, tour.costs[CURRENT], tour.costs[ROUND] = jobs // 2, np.inf, np.inf
    longest = min(jobs // 2, 2 + below(tour.rng_state, _LONGEST_KICK))
    for _ in range(kicks):
        first, second = 1 + below(tour.rng_state, longest), 1 + below(tour.rng_state, longest)
        low = 1 + below(tour.rng_state, jobs - first - second + 1)
        _exchange(machine, tour, low, low + first, low + first + second)


@inlined
def _keep(tour: Tour, source: int, target: int) -> None:
    tour.costs[target] = tour.costs[source]
    copy_into(tour.orders[target], tour.orders[source])
