"""Simulated annealing on a list of operations and their machines, under every rule."""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.acceptance import BEST, CURRENT, TRIAL, Acceptance, rank_trial
from ffsgui.search.kernels.compiling import inlined, kernel, signed
from ffsgui.search.kernels.cost import gauge, goal_cost
from ffsgui.search.kernels.list_moves import ListMoving, draw_move, reorder
from ffsgui.search.kernels.rng import below, uniform
from ffsgui.search.kernels.timetable import STRANDED, WORK_PER_STEP, Timetable, put, rewind, time_list
from ffsgui.search.kernels.vectors import copy_into
from ffsgui.search.linked_packing import LATE_SETUP, NONE, OPTION_OF, SETUP_START, START, LinkedShop
from ffsgui.search.move_kinds import SORT
from ffsgui.search.packing import CHANGES, Decoder


class ListChain(NamedTuple):
    """Three copies of a plan, and the current one's times. Between moves the trial equals the current one."""

    order: np.ndarray  # [copy, position]
    decisions: np.ndarray  # [copy, (OPTION_OF, LATE_SETUP, SETUP_START, START), operation]
    scores: np.ndarray  # [copy, (rules broken, then each goal)]
    position: np.ndarray  # [operation]
    placed: np.ndarray  # [operation], like progress
    progress: np.ndarray
    tallies: np.ndarray  # [position + 1]
    restart: np.ndarray  # [position]: where timing must begin for a change there


@kernel
def anneal_list(
    shop: LinkedShop,
    acceptance: Acceptance,
    decoder: Decoder,
    chain: ListChain,
    table: Timetable,
    space: ListMoving,
    moves: np.ndarray,
    sampling_table: np.ndarray,
    budget: int,
) -> tuple[int, int]:
    """Time the trial plan, then try moves for `budget` work. Returns the work done and the plans priced."""
    count, counters, rng, goal = (
        len(shop.operations),
        table.counters[0],
        space.rng_state,
        acceptance.surrogate_objective,
    )
    order, decisions = chain.order[TRIAL], chain.decisions[TRIAL]
    cost, energy, work, priced, here = np.inf, np.inf, 0, 0, below(rng, count)
    while work <= budget:
        move, starting = moves[sampling_table[below(rng, len(sampling_table))]], work == 0
        counters.work, low, high = 10, 0, count - 1
        if move.kind == SORT and not starting:
            _sort_by_start(order, chain.placed, move.block > 1)
        elif not starting:
            # Sweeping along the list keeps most of the timetable in place from one move to the next.
            here = (here + below(rng, signed(4))) % count
            draw_move(shop, space, goal, move, here, chain.order[CURRENT], chain.position, chain.placed, decisions)
            low, high = reorder(shop, space, chain.order[CURRENT], chain.position, order)
        allowed = np.inf if starting else energy - acceptance.temperature * np.log(1 - uniform(rng))
        broken, total_setup = np.inf, 0
        if low <= high:
            _seek(shop, chain, table, 0 if starting else chain.restart[low])
            broken, total_setup = time_list(shop, table, goal, decoder, order, decisions, allowed)
            priced += 1
        accepted = False
        if broken < STRANDED:
            changes = _changes(shop, table, acceptance.earlier[0]) if len(acceptance.earlier) else 0
            trial_cost = goal_cost(goal, table.completion, changes if goal.kind == CHANGES else total_setup)
            trial = trial_cost + acceptance.rule_price * broken + acceptance.change_price * changes
            telling = broken == 0 and chain.scores[CURRENT, 0] == 0 and not starting
            if telling:
                gauge(move, cost, trial_cost - cost)
            if trial <= allowed:
                accepted, is_best = rank_trial(acceptance, chain.scores, table.completion, broken, total_setup, changes)
                accepted |= starting
                if accepted:
                    move.gain += abs(trial - energy) if telling else 0
                    cost, energy, chain.scores[CURRENT, 0] = trial_cost, trial, broken
                    _keep(shop, chain, table, min(low, counters.lowest))
                if is_best:
                    _keep_as_best(chain, table)
        elif starting:  # some operation finds no opening, so there are no times to move from
            chain.scores[CURRENT, 0] = broken
            _shuffle_jobs(shop, space, order, decisions)
            return WORK_PER_STEP * counters.work, priced
        if low <= high and not accepted:
            rewind(shop, table, counters.lowest)
            for at in range(low, high + 1):
                number = order[at] = chain.order[CURRENT, at]
                decisions[OPTION_OF, number] = chain.decisions[CURRENT, OPTION_OF, number]
                decisions[LATE_SETUP, number] = chain.decisions[CURRENT, LATE_SETUP, number]
        work += WORK_PER_STEP * counters.work
        move.work += WORK_PER_STEP * counters.work
    return work, priced


@inlined
def _seek(shop: LinkedShop, chain: ListChain, table: Timetable, position: int) -> None:
    """Leave the current plan's steps before this position in the timetable."""
    rewind(shop, table, position)
    for at in range(table.counters[0].depth, position):
        number = chain.order[CURRENT, at]
        table.floor.placed[number], table.progress[number] = chain.placed[number], chain.progress[number]
        table.tallies[at + 1] = chain.tallies[at + 1]
        put(shop, table, number)
    table.counters[0].lowest = position


@inlined
def _keep(shop: LinkedShop, chain: ListChain, table: Timetable, low: int) -> None:
    order, decisions = chain.order[TRIAL], chain.decisions[TRIAL]
    for at in range(low, len(order)):
        number = chain.order[CURRENT, at] = order[at]
        chain.placed[number], chain.progress[number] = table.floor.placed[number], table.progress[number]
        chain.position[number], chain.tallies[at + 1] = at, table.tallies[at + 1]
        chain.decisions[CURRENT, OPTION_OF, number] = decisions[OPTION_OF, number] = chain.placed[number].option
        chain.decisions[CURRENT, LATE_SETUP, number] = decisions[LATE_SETUP, number]
    # An operation that a longest wait held back depends on the list as far as its job's next one.
    first, open_until = 0, -1
    for at in range(len(order)):
        first = first if at <= open_until else at
        chain.restart[at] = first
        if chain.progress[order[at]].end_from:
            open_until = max(open_until, chain.position[order[at] + 1])
    table.counters[0].work += len(order) // 2


@inlined
def _keep_as_best(chain: ListChain, table: Timetable) -> None:
    copy_into(chain.order[BEST], chain.order[CURRENT])
    copy_into(chain.decisions[BEST], chain.decisions[CURRENT])
    for number in range(len(table.floor.placed)):
        chain.decisions[BEST, SETUP_START, number] = table.floor.placed[number].setup_start
        chain.decisions[BEST, START, number] = table.floor.placed[number].start


@inlined
def _sort_by_start(order: np.ndarray, placed: np.ndarray, by_end: bool) -> None:
    for position in range(1, len(order)):
        number, hole = order[position], position
        time = placed[number].end if by_end else placed[number].start
        while hole > 0 and (placed[order[hole - 1]].end if by_end else placed[order[hole - 1]].start) > time:
            order[hole] = order[hole - 1]
            hole -= 1
        order[hole] = number


@inlined
def _shuffle_jobs(shop: LinkedShop, space: ListMoving, order: np.ndarray, decisions: np.ndarray) -> None:
    """Random swaps of neighbours that do not wait for each other."""
    for _ in range(len(order) * min(len(order), 50)):
        at = below(space.rng_state, len(order) - 1)
        operation, is_free = shop.operations[order[min(at + 1, len(order) - 1)]], at + 1 < len(order)
        for link in range(operation.waits_from, operation.waits_to):
            is_free &= shop.links[link] != order[at]
        if is_free:
            order[at], order[at + 1] = order[at + 1], order[at]
    for number in range(len(order)):
        decisions[OPTION_OF, number] = NONE


@inlined
def _changes(shop: LinkedShop, table: Timetable, earlier: np.ndarray) -> int:
    """How many operations are on another machine than they were, plus how many follow another than they did."""
    changes, placed = 0, table.floor.placed
    for number in range(len(placed)):
        if earlier[0, number] != NONE and shop.operations[number].closes == NONE:
            before = placed[number].before
            while before != NONE and earlier[0, before] == NONE and shop.operations[before].closes == NONE:
                before = placed[before].before
            changes += signed(placed[number].option != earlier[0, number]) + (before != earlier[1, number])
    table.counters[0].work += len(placed) // 2
    return changes
