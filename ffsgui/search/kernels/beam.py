"""Beam search over job sequences. Each level appends one job to every partial plan, and keeps the best of the results.

A partial plan is rated by its cost so far, the price of the shop's time that it has used, and the cost to go of the
jobs that are left. The last two depend on how far the line has come: a weighted mean of when the machines are free.
"""

from typing import NamedTuple

import numpy as np

from ffsgui.search.grid_packing import GridShop
from ffsgui.search.kernels.appending import (
    DELAY,
    DELAY_SCALE,
    END,
    FREE,
    MACHINES,
    SETUP_ROW,
    SKIPPED,
    Appending,
    Candidates,
    append_batch,
    load_batch,
)
from ffsgui.search.kernels.compiling import inlined, kernel, signed
from ffsgui.search.kernels.shortlist import Shortlist, enter, prune, restart
from ffsgui.search.kernels.time_prices import JobCosts, Prices, Relaxation
from ffsgui.search.kernels.vectors import LANES, copy_into
from ffsgui.search.packing import record_type

BATCHES = 4  # of candidates, at most
_ENOUGH_CANDIDATES = 10  # for one partial plan
# The columns of `Beam.history`. The machine at each stage follows them.
PARENT, JOB, FIRST_MACHINE = range(3)
# `level` jobs are placed in each of `count` plans. `waiting` jobs are left in some plan, ranked for `bucket`.
PROGRESS = record_type("level count leader waiting bucket")
# `cost` is the objective so far, and `rating` that cost on the scale of `Prices`. `key` hashes the set of jobs.
NODE = np.dtype([("cost", np.float64), ("rating", np.float64), ("key", np.int64)], align=True)


class Guide(NamedTuple):
    """How the machines' states add up to the line's time."""

    stage_weight: np.ndarray  # [stage], like tail and handover
    tail: np.ndarray  # from a start at this stage to the end of the job
    handover: np.ndarray  # from when a machine here is free until the next stage can have a job
    machine_share: np.ndarray  # [machine]: the stage's time that one step of its own is worth
    load: np.ndarray  # [job, stage]
    slack_scale: float  # a stage that is this far ahead of the line counts e times less
    offset: float
    mean_load: float
    job_key: np.ndarray  # [job], like kind_key
    kind_key: np.ndarray
    setup_share: int


class Beam(NamedTuple):
    """The first four hold the partial plans of even and of odd levels."""

    nodes: np.ndarray  # [2, plan]
    states: np.ndarray  # [2, plan, (FREE, SETUP_ROW), machine]
    done: np.ndarray  # [2, plan, stage]: the load of the jobs placed
    left: np.ndarray  # [2, plan, job]
    history: np.ndarray  # [level, plan, column]
    progress: np.ndarray
    ranking: np.ndarray  # the waiting jobs, the most pressing first
    left_in_any: np.ndarray  # [job]
    stage_time: np.ndarray  # [stage], like criticality
    criticality: np.ndarray
    load_shift: np.ndarray  # [batch, lane]


@kernel
def extend_beam(
    shop: GridShop,
    costs: JobCosts,
    line: Relaxation,
    prices: Prices,
    guide: Guide,
    beam: Beam,
    candidates: Candidates,
    appending: Appending,
    children: Shortlist,
    budget: int,
) -> int:
    """Add levels until all jobs are placed, or `budget` batches were tried. Returns how many were."""
    progress, jobs, tried = beam.progress[0], len(shop.release), 0
    while progress.level < jobs and tried < budget:
        side, loaded, last_level = progress.level & 1, 0, progress.level == jobs - 1
        origin, leader_time = _weigh_stages(shop, guide, beam, appending)
        _rank_jobs(line, prices, guide, beam, leader_time)
        ranking = beam.ranking[: progress.waiting]
        restart(children)
        for parent in range(progress.count):
            node, left, state = beam.nodes[side, parent], beam.left[side, parent], beam.states[side, parent]
            time = origin + _line_time(shop, guide, beam, parent, appending.baseline)
            bucket = _bucket(line, prices, time + guide.mean_load)
            here, next_one = prices.to_go[bucket], prices.to_go[bucket + 1]
            to_go, slope = _sum_of_left(left, here, next_one)
            rating = node.rating + prices.paid[bucket] + to_go
            slope += prices.paid[bucket + 1] - prices.paid[bucket]
            batch, found = 0, 0
            while found < _ENOUGH_CANDIDATES and batch < BATCHES and batch * LANES < len(ranking):
                if batch == loaded:
                    load_batch(shop, candidates, batch, ranking[batch * LANES :])
                    _shift_loads(guide, beam, candidates.jobs[batch], beam.load_shift[batch])
                    loaded, tried = loaded + 1, tried + 2
                append_batch(shop, candidates, batch, state, guide.setup_share, appending)
                for lane in range(min(LANES, len(ranking) - batch * LANES)):
                    job = np.uint32(candidates.jobs[batch, lane])
                    if not left[job]:
                        continue
                    found += 1
                    end = appending.totals[END, lane]
                    late = max(0, shop.clock[np.uint32(end)] - costs.due[job])
                    cost = costs.weight[job] * late + costs.penalty * (late > 0)
                    own_rating = cost + line.flow_weight * end - prices.least[job]
                    delay = appending.totals[DELAY, lane] * (1 / DELAY_SCALE) + beam.load_shift[batch, lane]
                    beyond = (time + delay) * (1 / line.bucket) - bucket
                    score = rating + own_rating - here[job] + beyond * (slope - next_one[job] + here[job])
                    score = node.cost + cost if last_level else score
                    if score < children.state[0].limit:
                        # Of the plans with the same jobs and the same kind of job last, only the best is kept.
                        entry = enter(children, score, node.key ^ guide.job_key[job] ^ guide.kind_key[job])
                        if entry >= 0:
                            child = children.entries[entry]
                            child.parent, child.job, child.cost, child.rating = parent, job, cost, own_rating
                            for stage in range(len(shop.stages)):
                                children.placements[entry, stage] = appending.placements[stage, lane]
                batch, tried = batch + 1, tried + 1
                if children.state[0].count > 2 * beam.nodes.shape[1]:
                    prune(children, beam.nodes.shape[1])
        prune(children, beam.nodes.shape[1])
        _next_level(shop, guide, beam, children)
    return tried


@inlined
def _bucket(line: Relaxation, prices: Prices, time: float) -> int:
    return max(0, min(len(prices.price) - 2, signed(time / line.bucket)))


@inlined
def _sum_of_left(left: np.ndarray, here: np.ndarray, next_one: np.ndarray) -> tuple[float, float]:
    total, slope = np.float32(0), np.float32(0)
    for job in range(len(left)):
        total += np.float32(left[job]) * here[job]
        slope += np.float32(left[job]) * (next_one[job] - here[job])
    return float(total), float(slope)


@inlined
def _line_time(shop: GridShop, guide: Guide, beam: Beam, plan: int, baseline: np.ndarray) -> float:
    """Also fills `beam.stage_time`, and `baseline` with when each machine is free and could have a job.

    The work done counts by the stages' lasting weights, and the time lost by how critical they are now.
    """
    side, supplied, time = beam.progress[0].level & 1, 0, 0.0
    for index in range(len(shop.stages)):
        first_free, stage_time = 2**30, 0.0
        for number in range(np.uint64(shop.stages[index].first), np.uint64(shop.stages[index].end)):
            own_time = shop.own_time[np.uint64(shop.machines[number].calendar)]
            free = baseline[number] = max(beam.states[side, plan, FREE, number], own_time[np.uint64(supplied)])
            stage_time += guide.machine_share[number] * (free - own_time[0])
            first_free = min(first_free, shop.axis_time[np.uint32(free)])
        supplied = min(first_free + guide.handover[index], len(shop.clock) - 1)
        beam.stage_time[index], done = stage_time, beam.done[side, plan, index]
        time += guide.stage_weight[index] * done + beam.criticality[index] * (stage_time - done)
    return time


@inlined
def _weigh_stages(shop: GridShop, guide: Guide, beam: Beam, appending: Appending) -> tuple[float, float]:
    """A stage is the less critical, the further it is ahead in the leading plan.

    Returns what to add to `_line_time`, and the leader's time.
    """
    progress, latest, total = beam.progress[0], 0.0, 0.0
    _line_time(shop, guide, beam, progress.leader, appending.baseline)
    for stage in range(len(shop.stages)):
        latest = max(latest, beam.stage_time[stage] + guide.tail[stage])
    for stage in range(len(shop.stages)):
        slack = latest - beam.stage_time[stage] - guide.tail[stage]
        beam.criticality[stage] = guide.stage_weight[stage] * np.exp(-slack / guide.slack_scale)
        total += beam.criticality[stage]
    origin, time = guide.offset, guide.offset
    for stage in range(len(shop.stages)):
        weight = beam.criticality[stage] = beam.criticality[stage] / total
        done = beam.done[progress.level & 1, progress.leader, stage]
        origin += weight * guide.tail[stage] - (guide.stage_weight[stage] - weight) * done
        time += weight * (beam.stage_time[stage] + guide.tail[stage])
        for number in range(shop.stages[stage].first, shop.stages[stage].end):
            appending.delay_weight[number] = DELAY_SCALE * min(8.0, weight * guide.machine_share[number]) + 0.5
    return origin, time


@inlined
def _shift_loads(guide: Guide, beam: Beam, jobs: np.ndarray, shifts: np.ndarray) -> None:
    """What each job's work adds to the line's time, beyond its delay of the machines."""
    for lane in range(LANES):
        shift = 0.0
        for stage in range(len(guide.tail)):
            shift += (guide.stage_weight[stage] - beam.criticality[stage]) * guide.load[jobs[lane], stage]
        shifts[lane] = shift


@inlined
def _rank_jobs(line: Relaxation, prices: Prices, guide: Guide, beam: Beam, time: float) -> None:
    """Drop the jobs that every plan has placed. Sort the others by what they gain by going now and not a bit later."""
    progress, ranking, kept = beam.progress[0], beam.ranking, 0
    for place in range(progress.waiting):
        ranking[kept] = ranking[place]
        kept += beam.left_in_any[ranking[place]]
    progress.waiting, bucket = kept, _bucket(line, prices, time + line.bucket / 2)
    if bucket == progress.bucket:
        return
    progress.bucket = bucket
    now, later = prices.now[bucket], prices.to_go[_bucket(line, prices, time + 4 * guide.mean_load) + 1]
    for place in range(1, kept):
        job, hole = ranking[place], place
        while hole > 0 and now[ranking[hole - 1]] - later[ranking[hole - 1]] > now[job] - later[job]:
            ranking[hole] = ranking[hole - 1]
            hole -= 1
        ranking[hole] = job


@inlined
def _next_level(shop: GridShop, guide: Guide, beam: Beam, children: Shortlist) -> None:
    progress, left_in_any = beam.progress[0], beam.left_in_any
    old, new = progress.level & 1, 1 - (progress.level & 1)
    progress.count, progress.leader = children.state[0].count, 0
    for job in range(len(left_in_any)):
        left_in_any[job] = 0
    for plan in range(progress.count):
        child, node = children.entries[plan], beam.nodes[new, plan]
        parent, job = beam.nodes[old, child.parent], child.job
        node.cost, node.rating = parent.cost + child.cost, parent.rating + child.rating
        node.key = parent.key ^ guide.job_key[job]
        state, left, history = beam.states[new, plan], beam.left[new, plan], beam.history[progress.level, plan]
        copy_into(state, beam.states[old, child.parent])
        copy_into(left, beam.left[old, child.parent])
        left[job], history[PARENT], history[JOB] = 0, child.parent, job
        for other in range(len(left)):
            left_in_any[other] |= left[other]
        for stage in range(len(shop.stages)):
            beam.done[new, plan, stage] = beam.done[old, child.parent, stage] + guide.load[job, stage]
            placement = children.placements[plan, stage]
            history[FIRST_MACHINE + stage] = 0
            if placement != SKIPPED:
                history[FIRST_MACHINE + stage] = placement % MACHINES
                machine = shop.stages[stage].first + placement % MACHINES
                state[FREE, machine], state[SETUP_ROW, machine] = placement // MACHINES, shop.setup_row[stage, job]
        if children.scores[plan] < children.scores[progress.leader]:
            progress.leader = plan
    progress.level += 1
