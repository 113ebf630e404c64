"""Beam search for flow shops without setups, which builds one job order from both ends (Libralesso et al. 2022).

A partial plan grows at the end where fewer jobs keep its lower bound under the best cost known. It is rated by its
machines' shares of idle time at first, and more and more by that bound.
"""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import inlined, kernel, signed
from ffsgui.search.kernels.lanes import new_vectors
from ffsgui.search.kernels.shortlist import Shortlist, enter, prune, restart
from ffsgui.search.kernels.taillard import FlowShop
from ffsgui.search.kernels.vectors import LANES, WHOLE, copy_into, later, load_at, share, spread, store
from ffsgui.search.packing import record_type

FRONT, BACK = range(2)
# The columns of `history`.
PARENT, JOB, END = range(3)
# A plan's rows: by end, the time from it to the last job placed there; by end, the idle part of that; the work left.
_TIME, _IDLE, _WORK_LEFT = 0, 2, 4
_PROGRESS = record_type("level count leader")


class TwoEndedBeam(NamedTuple):
    """The first two hold the partial plans of even and of odd levels."""

    machines: np.ndarray  # [2, plan, row, stage]
    left: np.ndarray  # [2, plan, job]
    history: np.ndarray  # [level, plan, column]
    progress: np.ndarray
    bounds: np.ndarray  # [end and batch, lane], like idle: of one plan's children
    idle: np.ndarray


def new_two_ended_beam(shop: FlowShop, width: int) -> TwoEndedBeam:
    stages, padded = shop.work.shape
    machines, left = np.zeros((2, width, 5, stages), np.int32), np.ones((2, width, shop.jobs), np.uint8)
    machines[0, 0, _TIME + FRONT], machines[0, 0, _WORK_LEFT] = shop.opens, shop.work.sum(axis=1)
    history, progress = np.zeros((shop.jobs, width, 3), np.uint16), np.array([(0, 1, 0)], _PROGRESS)
    return TwoEndedBeam(machines, left, history, progress, *new_vectors(4 * padded // LANES).reshape(2, -1, LANES))


@kernel
def extend_both_ends(
    shop: FlowShop, beam: TwoEndedBeam, children: Shortlist, known_cost: float, idle_weight: float, budget: int
) -> int:
    """Add levels until all jobs are placed, no plan is left, or `budget` plans were extended. Returns how many were."""
    progress, width, extended = beam.progress[0], beam.left.shape[1], 0
    bounds, idle = beam.bounds.reshape(2, -1), beam.idle.reshape(2, -1)
    while progress.level < shop.jobs and progress.count and extended < budget:
        side, placed = progress.level & 1, (progress.level + 1) / shop.jobs
        weight = (1 - placed) * idle_weight / WHOLE
        restart(children)
        for parent in range(progress.count):
            left = beam.left[side, parent]
            for end in range(2):
                _price_children(shop, beam, beam.machines[side, parent], end)
            end = progress.level if progress.level < 2 else _tighter_end(bounds, left, known_cost)
            for job in range(shop.jobs):
                score = bounds[end, job] * (placed + weight * idle[end, job])
                if (score < children.state[0].limit) & (bounds[end, job] < known_cost) & (left[job] > 0):
                    entry = enter(children, score, (parent * shop.jobs + job) * 0x9E3779B1)
                    children.entries[entry].parent, children.entries[entry].job = parent, job
                    children.placements[entry, 0] = end
                    if children.state[0].count > 2 * width:
                        prune(children, width)
        extended += progress.count
        prune(children, width)
        _next_level(shop, beam, children)
    return extended


@inlined
def _price_children(shop: FlowShop, beam: TwoEndedBeam, machines: np.ndarray, end: int) -> None:
    stages, batches, idle_there = len(shop.work), len(beam.bounds) // 2, 0.0
    for step in range(stages):
        idle_there += (machines[_IDLE + 1 - end, step] + 1) / (max(0, machines[_TIME + 1 - end, step]) + 1)
    for batch in range((shop.jobs + LANES - 1) // LANES):
        time = load_at(shop.release if end == FRONT else shop.delivery, batch * LANES)
        bound, idle = spread(0), spread(signed(WHOLE * idle_there))
        for step in range(stages):
            stage = np.uint64(step if end == FRONT else stages - 1 - step)
            free = machines[_TIME + end, stage]
            start = later(time, spread(free))
            time = start + load_at(shop.work[stage], batch * LANES)
            bound = later(bound, start + spread(machines[_WORK_LEFT, stage] + machines[_TIME + 1 - end, stage]))
            idle = idle + share(start + spread(machines[_IDLE + end, stage] - free), later(time, spread(1)))
        store(beam.bounds, end * batches + batch, bound)
        store(beam.idle, end * batches + batch, idle)


@inlined
def _tighter_end(bounds: np.ndarray, left: np.ndarray, known_cost: float) -> int:
    """Where as many jobs remain at both, the end with the higher bounds."""
    more_in_front, higher_in_front = 0, 0
    for job in range(len(left)):
        front = signed(left[job]) & signed(bounds[FRONT, job] < known_cost)
        back = signed(left[job]) & signed(bounds[BACK, job] < known_cost)
        more_in_front += front - back
        higher_in_front += front * bounds[FRONT, job] - back * bounds[BACK, job]
    return BACK if more_in_front > 0 or (more_in_front == 0 and higher_in_front < 0) else FRONT


@inlined
def _next_level(shop: FlowShop, beam: TwoEndedBeam, children: Shortlist) -> None:
    progress, stages = beam.progress[0], len(shop.work)
    old, new = progress.level & 1, 1 - (progress.level & 1)
    progress.count, progress.leader = children.state[0].count, 0
    for plan in range(progress.count):
        parent, job, end = children.entries[plan].parent, children.entries[plan].job, children.placements[plan, 0]
        machines, history = beam.machines[new, plan], beam.history[progress.level, plan]
        copy_into(machines, beam.machines[old, parent])
        copy_into(beam.left[new, plan], beam.left[old, parent])
        beam.left[new, plan, job], history[PARENT], history[JOB], history[END] = 0, parent, job, end
        time = signed(shop.release[job] if end == FRONT else shop.delivery[job])
        for step in range(stages):
            stage = np.uint64(step if end == FRONT else stages - 1 - step)
            start = max(time, machines[_TIME + end, stage])
            machines[_IDLE + end, stage] += start - machines[_TIME + end, stage]
            time = machines[_TIME + end, stage] = start + shop.work[stage, job]
            machines[_WORK_LEFT, stage] -= shop.work[stage, job]
        if children.scores[plan] < children.scores[progress.leader]:
            progress.leader = plan
    progress.level += 1
