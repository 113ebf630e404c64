"""Simulated annealing on a list of operations and their machines, under every rule."""

from typing import Any, NamedTuple

import numpy as np

from ffsgui.search.kernels.acceptance import BEST, CURRENT, TRIAL, Acceptance, rank_trial
from ffsgui.search.kernels.compiling import flag, inlined, kernel, signed
from ffsgui.search.kernels.cost import gauge, goal_cost
from ffsgui.search.kernels.hours import next_opening, open_until
from ffsgui.search.kernels.list_moves import ListMoving, draw_move, reorder
from ffsgui.search.kernels.resource_load import restore_loads, save_loads
from ffsgui.search.kernels.rng import below, uniform
from ffsgui.search.kernels.timetable import (
    STRANDED,
    WORK_PER_STEP,
    Cutoff,
    Timetable,
    book_pins,
    put,
    rewind,
    time_list,
)
from ffsgui.search.linked_packing import LATE_SETUP, NONE, OPTION_OF, SETUP_START, START, LinkedShop
from ffsgui.search.move_kinds import SORT
from ffsgui.search.packing import CHANGES, Decoder

_WORK_OF_A_MOVE = 25
_SORT_REACH = 500  # sorting a long list whole would make Stop late

# Moves stay between the positions `first` and `end`, and the list has not changed before `timed_to`. Jobs beyond `end`
# are not timed. They cost `price` for each tick by which the window's work ends later, in the open time of `hours`.
# Work that ends `spread` before other work counts e times less. A trial is given up unless it may still be accepted
# with a gain of `hope` there, and with only `kept_share` of what its unchanged jobs cost before.
WINDOW = np.dtype(
    [(field, np.int64) for field in ("first", "end", "timed_to", "hours")]
    + [(field, np.float64) for field in ("price", "spread", "hope", "kept_share")],
    align=True,
)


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
    loads: np.ndarray  # as they were before the trial was timed
    window: np.ndarray
    least_work: np.ndarray  # [operation]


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
    counters, rng, goal, window = table.counters[0], space.rng_state, acceptance.surrogate_objective, chain.window[0]
    first, end, is_whole = window.first, window.end, window.end == len(shop.operations)
    order, decisions, current = chain.order[TRIAL], chain.decisions[TRIAL], chain.order[CURRENT]
    cost, energy, beyond, work, priced, here = np.inf, np.inf, 0.0, 0, 0, first + below(rng, end - first)
    book_pins(shop, table)
    while work <= budget:
        move, starting = moves[sampling_table[below(rng, len(sampling_table))]], work == 0
        counters.work, low, high = _WORK_OF_A_MOVE, window.timed_to if starting else first, end - 1
        if move.kind == SORT and not starting:
            low, high = max(first, here - _SORT_REACH), min(high, here + _SORT_REACH)
            _sort_by_start(order[low : high + 1], chain.placed, move.block > 1)
        elif not starting:
            # Sweeping along the list keeps most of the timetable in place from one move to the next.
            here = first + (here - first + below(rng, signed(4))) % (end - first)
            draw_move(shop, space, goal, move, here, first, current[:end], chain.position, chain.placed, decisions)
            low, high = reorder(shop, space, current, chain.position, order)
        allowed = np.inf if starting else energy - acceptance.temperature * np.log(1 - uniform(rng))
        broken, total_setup, restart, accepted = np.inf, 0, NONE, False
        if starting or first <= low <= high < end:
            restart = chain.restart[low]
            _seek(shop, chain, table, restart, flag(True))
            save_loads(table.floor.loads, table.floor.spans, chain.loads)
            most = np.inf if move.gauges else allowed - beyond + window.hope  # the gauge must see large rises too
            cutoff = Cutoff(most, chain.tallies, high, window.kept_share)
            broken, total_setup = time_list(shop, table, goal, decoder, order[:end], decisions, cutoff)
            priced += 1
        if broken < STRANDED:
            changes, trial_beyond = 0, 0.0
            if is_whole:
                changes = _changes(shop, table, acceptance.earlier[0]) if len(acceptance.earlier) else 0
                trial_cost = goal_cost(goal, table.completion, changes if goal.kind == CHANGES else total_setup)
            else:
                trial_beyond = _cost_beyond(shop, chain, table, window)
                trial_cost = table.tallies[end].cost + trial_beyond
            trial = trial_cost + acceptance.rule_price * broken + acceptance.change_price * changes
            telling = broken == 0 and chain.scores[CURRENT, 0] == 0 and not starting
            if telling:
                gauge(move, abs(cost), trial_cost - cost)
            if starting or trial <= allowed:
                accepted, is_best = (
                    rank_trial(acceptance, chain.scores, table.completion, broken, total_setup, changes)
                    if is_whole
                    else (True, _rank_window(chain.scores[BEST], broken, trial_cost))
                )
                accepted |= starting
                if accepted:
                    move.gain += abs(trial - energy) if telling else 0
                    cost, energy, beyond, chain.scores[CURRENT, 0] = trial_cost, trial, trial_beyond, broken
                    _keep(shop, chain, table, min(low, counters.lowest), end)
                if is_best:
                    _keep_as_best(chain, table.floor.placed, 0 if is_whole else window.timed_to, end)
        elif starting:  # some operation finds no opening, so there are no times to move from
            chain.scores[CURRENT, 0] = broken
            if first == 0 and is_whole:
                _shuffle_jobs(shop, space, order, decisions)
            return WORK_PER_STEP * counters.work, priced
        if restart != NONE and (counters.lowest == restart or not accepted):
            rewind(shop, table, counters.lowest, flag(False))
            _seek(shop, chain, table, restart, flag(False))
            restore_loads(table.floor.loads, table.floor.spans, chain.loads)
        for at in range(low, low if accepted else high + 1):
            number = order[at] = current[at]
            decisions[OPTION_OF, number] = chain.decisions[CURRENT, OPTION_OF, number]
            decisions[LATE_SETUP, number] = chain.decisions[CURRENT, LATE_SETUP, number]
        work += WORK_PER_STEP * counters.work
        move.work += WORK_PER_STEP * counters.work
    return work, priced


@inlined
def _cost_beyond(shop: LinkedShop, chain: ListChain, table: Timetable, window: Any) -> float:
    """The price of a soft maximum of the window's ends, in which each operation counts by its work."""
    hours, placed, total, rate = shop.hours[window.hours], table.floor.placed, 0.0, 1 / window.spread
    origin = open_until(shop.openings, hours, placed[table.steps[window.end - 1]].end)
    opens, closes, closed_before = 0, -1, 0
    for number in table.steps[window.first : window.end]:
        end = placed[np.uint64(number)].end
        if not opens <= end <= closes:
            opens, closes = next_opening(shop.openings, hours, end - 1)
            closed_before = max(end, opens) - open_until(shop.openings, hours, end)
        ahead = (max(end, opens) - closed_before - origin) * rate
        total += chain.least_work[np.uint64(number)] * np.exp(min(500.0, ahead))
    table.counters[0].work += window.end - window.first
    return window.price * (origin + window.spread * np.log(total / shop.typical_time))


@inlined
def _rank_window(best: np.ndarray, broken: float, cost: float) -> bool:
    if broken > best[0] or (broken == best[0] and cost >= best[1]):
        return False
    best[0], best[1] = broken, cost
    return True


@inlined
def _seek(shop: LinkedShop, chain: ListChain, table: Timetable, position: int, booking: bool) -> None:
    """Leave the current plan's steps before this position in the timetable."""
    rewind(shop, table, position, booking)
    for at in range(table.counters[0].depth, position):
        number = chain.order[CURRENT, at]
        table.floor.placed[number], table.progress[number] = chain.placed[number], chain.progress[number]
        table.tallies[at + 1] = chain.tallies[at + 1]
        put(shop, table, number, booking)
    table.counters[0].lowest = position


@inlined
def _keep(shop: LinkedShop, chain: ListChain, table: Timetable, low: int, end: int) -> None:
    order, decisions = chain.order[TRIAL], chain.decisions[TRIAL]
    for at in range(low, end):
        number = chain.order[CURRENT, at] = order[at]
        chain.placed[number], chain.progress[number] = table.floor.placed[number], table.progress[number]
        chain.position[number], chain.tallies[at + 1] = at, table.tallies[at + 1]
        chain.decisions[CURRENT, OPTION_OF, number] = decisions[OPTION_OF, number] = chain.placed[number].option
        chain.decisions[CURRENT, LATE_SETUP, number] = decisions[LATE_SETUP, number]
    # An operation that a longest wait held back depends on the list as far as its job's next one.
    first, held_until = 0, -1
    for at in range(chain.restart[low], end):
        first = first if at <= held_until else at
        chain.restart[at] = first
        if chain.progress[order[at]].end_from:
            held_until = max(held_until, chain.position[order[at] + 1])
    table.counters[0].work += (end - low) // 2


@inlined
def _keep_as_best(chain: ListChain, placed: np.ndarray, low: int, end: int) -> None:
    best, current = chain.decisions[BEST], chain.decisions[CURRENT]
    for at in range(low, end):
        number = chain.order[BEST, at] = chain.order[CURRENT, at]
        best[OPTION_OF, number], best[LATE_SETUP, number] = current[OPTION_OF, number], current[LATE_SETUP, number]
        best[SETUP_START, number], best[START, number] = placed[number].setup_start, placed[number].start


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
