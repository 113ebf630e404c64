"""Simulated annealing on a whole plan: each stage's order and each operation's slot."""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.acceptance import BEST, CURRENT, TRIAL, Acceptance, rank_trial
from ffsgui.search.kernels.compiling import inlined, kernel, signed
from ffsgui.search.kernels.cost import gauge, goal_cost, stranded
from ffsgui.search.kernels.decoding import sort_by_time
from ffsgui.search.kernels.proposals import Proposing, propose
from ffsgui.search.kernels.rng import below, uniform
from ffsgui.search.kernels.stage import time_stage
from ffsgui.search.kernels.vectors import LANES, copy_into
from ffsgui.search.move_kinds import BEST_PLACE
from ffsgui.search.packing import CHANGES, NO_JOB, ORDER, PAPER_DECODER, POSITION, SETUPS, SLOT_OF, Shop


class Chain(NamedTuple):
    """Three copies of a plan. Between moves the trial equals the current one."""

    layout: np.ndarray  # [copy, stage, (ORDER, POSITION, SLOT_OF), job]
    arrive: np.ndarray  # [copy, stage + 1, job]
    totals: np.ndarray  # [copy, stage, (fixed operations missed by, setup time, changes)]
    scores: np.ndarray  # [copy, (rules broken, then each goal)]; the best plan has the lowest row
    states: np.ndarray


@kernel
def anneal_queues(
    shop: Shop,
    acceptance: Acceptance,
    chain: Chain,
    space: Proposing,
    moves: np.ndarray,
    sampling_table: np.ndarray,
    budget: int,
) -> tuple[int, int]:
    """Time the trial plan, then try moves for `budget` work. Returns the work done and the plans priced."""
    stages, jobs = shop.movable.shape
    layout, arrive = chain.layout[TRIAL], chain.arrive[TRIAL]
    whole_stages = acceptance.goals[0].kind == SETUPS or acceptance.goals[1].kind == SETUPS
    cost, energy, work, priced, since_sorted = np.inf, np.inf, 0, 0, 0
    while work <= budget:
        move = moves[sampling_table[below(space.rng_state, len(sampling_table))]]
        refreshing = work == 0 or since_sorted > 4 * jobs
        if refreshing:
            _refresh(layout, arrive, space.changed, work > 0)
            low, moved_end, spent, since_sorted = 0, stages, 0, 0
        else:
            low, moved_end, spent = propose(
                shop, acceptance.surrogate_objective, space, layout, arrive, move, acceptance.temperature
            )
        priced += LANES if spent else low < moved_end
        choose = move.chooses != 0 and not refreshing
        timed_end, timing = _retime(shop, chain, space.changed, low, moved_end, whole_stages, choose)
        moved_end = timed_end if choose else moved_end
        for stage in range(low, min(moved_end, len(acceptance.earlier))):
            chain.totals[TRIAL, stage, 2] = _changes(
                shop, stage, layout[stage], acceptance.earlier[stage], space.last_job
            )
            timing += jobs
        work += spent + timing + 20
        move.work += spent + timing + 20
        if low == moved_end:
            continue

        broken, total_setup, changes = _add_up(chain.totals[TRIAL], arrive[stages])
        trial_cost = goal_cost(
            acceptance.surrogate_objective,
            arrive[stages],
            changes if acceptance.surrogate_objective.kind == CHANGES else total_setup,
        )
        trial = trial_cost + acceptance.rule_price * broken + acceptance.change_price * changes
        rise, telling = trial - energy, broken == 0 and chain.scores[CURRENT, 0] == 0 and not refreshing
        if telling:
            gauge(move, cost, trial_cost - cost)
        # A best place was already drawn with the right odds.
        accepted = refreshing or rise <= 0 or (move.kind == BEST_PLACE and rise < 20 * acceptance.temperature)
        accepted = accepted or (
            rise < 12 * acceptance.temperature and uniform(space.rng_state) < np.exp(-rise / acceptance.temperature)
        )
        if accepted:
            accepted, is_best = rank_trial(acceptance, chain.scores, arrive[stages], broken, total_setup, changes)
            if is_best:
                copy_into(chain.layout[BEST], layout)
        if accepted or refreshing:
            move.gain += abs(rise) if telling else 0
            cost, energy, since_sorted, chain.scores[CURRENT, 0] = trial_cost, trial, since_sorted + 1, broken
            _copy(chain, signed(TRIAL), signed(CURRENT), low, moved_end, timed_end)
        else:
            _copy(chain, signed(CURRENT), signed(TRIAL), low, moved_end, timed_end)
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
def _retime(
    shop: Shop, chain: Chain, changed: np.ndarray, low: int, moved_end: int, whole: bool, choose: bool
) -> tuple[int, int]:
    """Time each stage from its first affected job, until a stage is not affected. Returns that stage and the work."""
    stages, jobs = shop.movable.shape
    layout, arrive, totals = chain.layout[TRIAL], chain.arrive[TRIAL], chain.totals[TRIAL]
    work = 0
    for stage in range(low, stages):
        first = changed[stage] if stage < moved_end else jobs
        if stage > low:
            new, old, position = arrive[stage], chain.arrive[CURRENT, stage], layout[stage, POSITION]
            for job in range(jobs):
                first = min(first, signed(position[job]) | (new[job] == old[job]) << 16)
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
            choose,
            PAPER_DECODER,
            chain.states,
        )
        rules = shop.stages[stage]
        per_job = (1 if rules.plain else 5) + choose * (1 + rules.usable)
        work += 25 + 4 * rules.slots + jobs // 4 + (jobs - first) * per_job
    return stages, work


@inlined
def _add_up(totals: np.ndarray, leave: np.ndarray) -> tuple[float, int, int]:
    """Rules broken (0 if feasible, and growing with the time missed by), setup time, and changes."""
    broken, total_setup, changes = 1e5 * stranded(leave), 0.0, 0.0
    for stage in range(len(totals)):
        if totals[stage, 0] > 0:
            broken += 1 + np.sqrt(min(totals[stage, 0], 1e9))
        total_setup += totals[stage, 1]
        changes += totals[stage, 2]
    return broken, signed(total_setup), signed(changes)


@inlined
def _changes(shop: Shop, stage: int, layout: np.ndarray, earlier: np.ndarray, last: np.ndarray) -> int:
    """How many operations are in another slot than they were, plus how many follow another job than they did."""
    for number in range(shop.stages[stage].usable):
        last[number] = NO_JOB
    changes = 0
    for job in layout[ORDER]:
        if earlier[0, job] >= 0:
            slot = layout[SLOT_OF, job]
            changes += signed(slot != earlier[0, job]) + (last[slot] != earlier[1, job])
            last[slot] = job
    return changes


@inlined
def _copy(chain: Chain, source: int, target: int, low: int, moved_end: int, timed_end: int) -> None:
    copy_into(chain.layout[target][low:moved_end], chain.layout[source][low:moved_end])
    copy_into(chain.arrive[target][low + 1 : timed_end + 1], chain.arrive[source][low + 1 : timed_end + 1])
    copy_into(chain.totals[target][low:timed_end], chain.totals[source][low:timed_end])
