"""Simulated annealing on a whole plan: each stage's order and each operation's slot."""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.chance import below, uniform
from ffsgui.search.kernels.compiling import inlined, kernel
from ffsgui.search.kernels.cost import goal_cost, stranded
from ffsgui.search.kernels.decoding import sort_by_time
from ffsgui.search.kernels.proposals import Proposing, propose
from ffsgui.search.kernels.stage import time_stage
from ffsgui.search.kernels.vectors import LANES, copy_into
from ffsgui.search.move_kinds import BEST_PLACE
from ffsgui.search.packing import CHANGES, NO_JOB, ORDER, POSITION, SETUPS, SLOT_OF, Decoder, Goal, Shop

TRIAL, CURRENT, BEST = range(3)


class Chain(NamedTuple):
    """Three copies of a plan. Between moves the trial equals the current one."""

    layout: np.ndarray  # [copy, stage, (ORDER, POSITION, SLOT_OF), job]
    arrive: np.ndarray  # [copy, stage + 1, job]
    totals: np.ndarray  # [copy, stage, (fixed operations missed by, setup time, changes)]
    scores: np.ndarray  # [copy, (rules broken, objective, tie-break)]; the best plan has the lowest row
    states: np.ndarray


class Aim(NamedTuple):
    """The chain follows `steering` plus `penalty` per broken rule, and keeps the objective within `limit`."""

    objective: Goal
    tie_break: Goal
    steering: Goal
    limit: float
    penalty: float
    temperature: float
    change_price: float  # added to the steering for each departure from `earlier`
    earlier: np.ndarray  # [stage, (slot, job before), job]; no rows unless replanning


@kernel
def anneal_queues(
    shop: Shop, aim: Aim, chain: Chain, space: Proposing, moves: np.ndarray, deck: np.ndarray, budget: int
) -> tuple[int, int]:
    """Time the trial plan, then try moves from `deck` for `budget` work. Returns the work done and the plans priced."""
    stages, jobs = shop.movable.shape
    layout, arrive = chain.layout[TRIAL], chain.arrive[TRIAL]
    whole_stages = aim.objective.kind == SETUPS or aim.tie_break.kind == SETUPS
    energy, work, priced, since_sorted = np.inf, 0, 0, 0
    while work <= budget:
        move = moves[deck[below(space.chance, len(deck))]]
        refreshing = work == 0 or since_sorted > 4 * jobs
        if refreshing:
            _refresh(layout, arrive, space.changed, work > 0)
            low, moved_end, spent, since_sorted = 0, stages, 0, 0
        else:
            low, moved_end, spent = propose(shop, aim.steering, space, layout, arrive, move, aim.temperature)
        priced += LANES if spent else low < moved_end
        timed_end, timing = _retime(shop, chain, space.changed, low, moved_end, whole_stages)
        for stage in range(low, min(moved_end, len(aim.earlier))):
            chain.totals[TRIAL, stage, 2] = _changes(shop, stage, layout[stage], aim.earlier[stage], space.around)
            timing += jobs
        work += spent + timing + 20
        move.work += spent + timing + 20
        if low == moved_end:
            continue

        broken, total_setup, changes = _add_up(chain.totals[TRIAL], arrive[stages])
        trial = goal_cost(aim.steering, arrive[stages], changes if aim.steering.kind == CHANGES else total_setup)
        trial += aim.penalty * broken + aim.change_price * changes
        rise, feasible = trial - energy, broken == 0 and chain.scores[CURRENT, 0] == 0
        if move.gauges and rise > 0 and feasible and not refreshing:
            move.rises += 1
            move.log_rises += np.log(rise)
        accepted = refreshing or rise <= 0 or (move.kind == BEST_PLACE and rise < 20 * aim.temperature)
        if accepted or (rise < 12 * aim.temperature and uniform(space.chance) < np.exp(-rise / aim.temperature)):
            cost = goal_cost(aim.objective, arrive[stages], total_setup)
            if refreshing or cost <= aim.limit:
                move.gain += abs(rise) if feasible and not refreshing else 0
                energy, since_sorted = trial, since_sorted + 1
                _copy(chain, TRIAL, CURRENT, low, moved_end, timed_end)
                _keep_if_best(aim, chain, broken, cost, changes if aim.tie_break.kind == CHANGES else total_setup)
                continue
        _copy(chain, CURRENT, TRIAL, low, moved_end, timed_end)
    return work, priced


@inlined
def _refresh(layout: np.ndarray, arrive: np.ndarray, changed: np.ndarray, sort: bool) -> None:
    """Sorting the orders by time changes no plan, and keeps neighbours in an order near in time."""
    for stage in range(len(layout)):
        order = layout[stage, ORDER]
        if sort:
            sort_by_time(order, arrive[stage + 1])
        for position in range(len(order)):
            layout[stage, POSITION, order[position]] = position
        changed[stage] = 0


@inlined
def _retime(shop: Shop, chain: Chain, changed: np.ndarray, low: int, moved_end: int, whole: bool) -> tuple[int, int]:
    """Time each stage from its first affected job, until a stage is not affected. Returns that stage and the work."""
    stages, jobs = shop.movable.shape
    layout, arrive, totals = chain.layout[TRIAL], chain.arrive[TRIAL], chain.totals[TRIAL]
    work = 0
    for stage in range(low, stages):
        first = changed[stage] if stage < moved_end else jobs
        if stage > low:
            new, old, position = arrive[stage], chain.arrive[CURRENT, stage], layout[stage, POSITION]
            for job in range(jobs):
                first = min(first, np.int64(position[job]) | (new[job] == old[job]) << 16)
        if first == jobs and stage >= moved_end:
            return stage, work
        first *= not whole
        order, slot = layout[stage, ORDER], layout[stage, SLOT_OF]
        totals[stage, 0], totals[stage, 1] = time_stage(
            shop,
            stage,
            order,
            slot,
            arrive[stage],
            arrive[stage + 1],
            first,
            np.bool_(False),
            _NO_DECODER,
            chain.states,
        )
        rules = shop.stages[stage]
        work += 25 + 4 * rules.slots + jobs // 4 + (jobs - first) * (1 if rules.plain else 5)
    return stages, work


_NO_DECODER = Decoder(False, 0, 0)


@inlined
def _add_up(totals: np.ndarray, leave: np.ndarray) -> tuple[float, int, int]:
    """Rules broken (0 if feasible, and growing slowly with the time missed by), setup time, and changes."""
    broken, total_setup, changes = 100.0 * stranded(leave), 0.0, 0.0
    for stage in range(len(totals)):
        if totals[stage, 0] > 0:
            broken += 1 + np.log1p(totals[stage, 0])
        total_setup += totals[stage, 1]
        changes += totals[stage, 2]
    return broken, np.int64(total_setup), np.int64(changes)


@inlined
def _changes(shop: Shop, stage: int, layout: np.ndarray, earlier: np.ndarray, last: np.ndarray) -> int:
    """How many operations are in another slot than they were, plus how many follow another job than they did."""
    for number in range(shop.stages[stage].usable):
        last[number, 0] = NO_JOB
    changes = 0
    for job in layout[ORDER]:
        if earlier[0, job] >= 0:
            slot = layout[SLOT_OF, job]
            changes += np.int64(slot != earlier[0, job]) + (last[slot, 0] != earlier[1, job])
            last[slot, 0] = job
    return changes


@inlined
def _keep_if_best(aim: Aim, chain: Chain, broken: float, cost: float, tally: int) -> None:
    stages, best = chain.layout.shape[1], chain.scores[BEST]
    chain.scores[CURRENT, 0] = broken
    if (broken, cost) <= (best[0], best[1]):
        tie_break = goal_cost(aim.tie_break, chain.arrive[TRIAL, stages], tally)
        if (broken, cost, tie_break) < (best[0], best[1], best[2]):
            best[0], best[1], best[2] = broken, cost, tie_break
            copy_into(chain.layout[BEST], chain.layout[TRIAL])


@inlined
def _copy(chain: Chain, source: int, target: int, low: int, moved_end: int, timed_end: int) -> None:
    copy_into(chain.layout[target][low:moved_end], chain.layout[source][low:moved_end])
    copy_into(chain.arrive[target][low + 1 : timed_end + 1], chain.arrive[source][low + 1 : timed_end + 1])
    copy_into(chain.totals[target][low:timed_end], chain.totals[source][low:timed_end])
