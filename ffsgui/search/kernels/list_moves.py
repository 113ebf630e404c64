"""Changes to a list of operations. A move gives some of them new ranks, and those that they wait for go along."""

from typing import Any, NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import called, inlined, signed
from ffsgui.search.kernels.rng import below, uniform
from ffsgui.search.linked_packing import LATE_SETUP, NONE, OPTION_OF, LinkedShop
from ffsgui.search.move_kinds import (
    ALL,
    CRITICAL,
    EXCHANGE,
    GROUP,
    ONWARD,
    REASSIGN,
    SETUP_TIME,
    SHIFT,
    SWAP,
    TURN,
    UP_TO,
)
from ffsgui.search.packing import Goal

_RANK = 1 << 24  # between neighbours in the list
_UNMOVED = -(2**62)
_MOST_IN_BLOCK = 64


class ListMoving(NamedTuple):
    """Working space. `moved[0]` counts the operations after it, and `stack` likewise."""

    rng_state: np.ndarray
    rank: np.ndarray  # [operation], for those that are moved
    moved: np.ndarray
    stack: np.ndarray
    block: np.ndarray


def new_list_moving(shop: LinkedShop, rng_state: np.ndarray) -> ListMoving:
    count = len(shop.operations)
    moved, stack = np.zeros((2, count + 1), np.int64)
    return ListMoving(rng_state, np.full(count, _UNMOVED), moved, stack, np.zeros(_MOST_IN_BLOCK, np.int64))


@inlined
def draw_move(
    shop: LinkedShop,
    space: ListMoving,
    goal: Goal,
    move: Any,
    here: int,
    first: int,
    order: np.ndarray,
    position: np.ndarray,
    placed: np.ndarray,
    decisions: np.ndarray,
) -> None:
    """Rank anew the operations that a move around position `here` shifts, and change their `decisions`.

    It looks for partners from position `first` on.
    """
    rng, number = space.rng_state, order[here]
    if move.kind == CRITICAL:
        number = _critical_operation(shop, goal, first, order, position, placed, rng)
        if number == NONE:
            return
        here = position[number]
    operation = shop.operations[number]
    if move.kind == TURN:
        there = here + (1 + below(rng, move.reach)) * (1 - 2 * below(rng, signed(2)))
        if first <= there < len(order):
            _set_rank(space, number, there * _RANK + (_RANK >> 2) * (1 if there > here else -1))
        return
    if operation.closes != NONE:
        return
    if move.kind == SETUP_TIME:
        if placed[number].setup > 0:
            decisions[LATE_SETUP, number] ^= 1
            _set_rank(space, number, here * _RANK)
        return
    if move.kind == REASSIGN:
        option = operation.first_option + below(rng, operation.options_to - operation.first_option)
        if option != placed[number].option:
            decisions[OPTION_OF, number] = option
            _set_rank(space, number, here * _RANK)
        return

    if move.kind == EXCHANGE:
        other = _partner(shop, rng, move, number, here - first, signed(1), order[first:], placed)
        if other != NONE:
            end = (
                len(order)
                if move.block == 1
                else position[other] + 1 + below(rng, move.block * shop.operation_at.shape[1])
            )
            _exchange(shop, space, number, other, order[here:end], position, placed, decisions)
        return

    size, last = _fill_block(shop, space, move, here, order, placed)
    after = uniform(rng) < 0.5
    if move.kind == CRITICAL:
        other = placed[number].before
        for _ in range(below(rng, move.reach)):
            other = placed[other].cause if placed[other].cause == placed[other].before != NONE else other
        if after:  # the other one goes behind this one
            space.block[0], other = other, number
    else:
        at = (last if after else here) - first
        other = _partner(shop, rng, move, number, at, 1 if after else -1, order[first:], placed)
        if move.kind != SHIFT and other != NONE and not _same_machine(shop, placed, number, other):
            after = uniform(rng) < 0.5
        elif move.kind == GROUP:
            after = not after
    if other == NONE or shop.operations[space.block[0]].closes != NONE:
        return
    for member in range(size):
        _move_job(
            shop,
            space,
            move,
            space.block[member],
            other,
            member - (0 if after else size),
            after,
            position,
            placed,
            decisions,
        )


@called
def reorder(
    shop: LinkedShop, space: ListMoving, order: np.ndarray, position: np.ndarray, trial: np.ndarray
) -> tuple[int, int]:
    """Write the moved operations into `trial`, a copy of `order`. Returns the first position changed and the last."""
    _take_along(shop, space, position, True)
    _take_along(shop, space, position, False)
    moved, rank, low, high = space.moved[1 : 1 + space.moved[0]], space.rank, len(order), -1
    for index in range(len(moved)):
        number, hole = moved[index], index
        target = min(len(order) - 1, max(0, (rank[number] + (_RANK >> 1)) // _RANK))
        low, high = min(low, position[number], target), max(high, position[number], target)
        while hole > 0 and rank[moved[hole - 1]] > rank[number]:
            moved[hole] = moved[hole - 1]
            hole -= 1
        moved[hole] = number
    read, taken = low, 0
    for write in range(low, high + 1):
        while read <= high and rank[order[read]] != _UNMOVED:
            read += 1
        if taken < len(moved) and (read > high or rank[moved[taken]] < read * _RANK):
            trial[write] = moved[taken]
            taken += 1
        else:
            trial[write] = order[read]
            read += 1
    for number in moved:
        rank[number] = _UNMOVED
    space.moved[0] = 0
    return low, high


@inlined
def _set_rank(space: ListMoving, number: int, rank: int) -> None:
    if space.rank[number] == _UNMOVED:
        space.moved[0] += 1
        space.moved[space.moved[0]] = number
    space.rank[number] = rank


@inlined
def _take_along(shop: LinkedShop, space: ListMoving, position: np.ndarray, earlier: bool) -> None:
    stack, depth = space.stack, space.moved[0]
    for index in range(depth):
        stack[index] = space.moved[1 + index]
    while depth > 0:
        depth -= 1
        operation, rank = shop.operations[stack[depth]], space.rank[stack[depth]]
        low, high = (operation.waits_from, operation.waits_to) if earlier else (operation.waits_to, operation.links_to)
        for link in range(low, high):
            other = shop.links[link]
            theirs = position[other] * _RANK if space.rank[other] == _UNMOVED else space.rank[other]
            if (theirs >= rank if earlier else theirs <= rank) and depth < len(stack):
                _set_rank(space, other, rank - 1 if earlier else rank + 1)
                stack[depth] = other
                depth += 1


@inlined
def _same_machine(shop: LinkedShop, placed: np.ndarray, one: int, other: int) -> bool:
    return shop.options[placed[one].option].machine == shop.options[placed[other].option].machine


@inlined
def _exchange(
    shop: LinkedShop,
    space: ListMoving,
    one: int,
    other: int,
    stretch: np.ndarray,
    position: np.ndarray,
    placed: np.ndarray,
    decisions: np.ndarray,
) -> None:
    """The machines of two operations trade their work in a stretch of the list."""
    for number in stretch if not _same_machine(shop, placed, one, other) else stretch[:0]:
        if _same_machine(shop, placed, number, one) or _same_machine(shop, placed, number, other):
            _take_machine(shop, number, other if _same_machine(shop, placed, number, one) else one, placed, decisions)
            _set_rank(space, number, position[number] * _RANK)


@inlined
def _fill_block(
    shop: LinkedShop, space: ListMoving, move: Any, here: int, order: np.ndarray, placed: np.ndarray
) -> tuple[int, int]:
    """The operation and some that follow it on its machine; for GROUP, of its family. Returns size and end."""
    wanted = 2 + below(space.rng_state, move.block - 1) if move.block > 1 else 1
    size, last, space.block[0] = 1, here, order[here]
    for at in range(here + 1, len(order) if wanted > 1 else 0):
        if placed[order[at]].before == space.block[size - 1]:
            if (
                move.kind == GROUP
                and shop.options[placed[order[at]].option].column != shop.options[placed[order[here]].option].column
            ):
                break
            space.block[size], last = order[at], at
            size += 1
            if size == wanted:
                break
    return size, last


@inlined
def _partner(
    shop: LinkedShop, rng: np.ndarray, move: Any, number: int, at: int, step: int, order: np.ndarray, placed: np.ndarray
) -> int:
    """An operation for the same machines, within reach. SHIFT looks on its own machine, and GROUP in its family."""
    owner, column = shop.operations[number].owner, shop.options[placed[number].option].column
    left, found = 1 + below(rng, move.reach), NONE
    while left > 0 and 0 <= at + step < len(order):
        at += step
        other = order[np.uint64(at)]
        if shop.operations[np.uint64(other)].owner != owner:
            continue
        if move.kind == SHIFT and not _same_machine(shop, placed, number, other):
            continue
        if move.kind != GROUP or shop.options[placed[other].option].column == column:
            left, found = left - 1, other
    return found if left == 0 or uniform(rng) < 0.3 else NONE


@inlined
def _critical_operation(
    shop: LinkedShop,
    goal: Goal,
    first: int,
    order: np.ndarray,
    position: np.ndarray,
    placed: np.ndarray,
    rng: np.ndarray,
) -> int:
    """One that waits for its machine, on the chain that ends with a late job."""
    last, late = NONE, 0
    for number in order[first:]:
        operation = shop.operations[np.uint64(number)]
        if operation.is_last and placed[np.uint64(number)].end > goal.target[np.uint64(operation.job)]:
            late += 1
            last = number if below(rng, late) == 0 else last
    chosen, waiting = NONE, 0
    for _ in range(len(placed)):
        if last == NONE or position[last] < first:
            break
        cause = placed[last].cause
        if cause != NONE and cause == placed[last].before:
            waiting += 1
            chosen = last if below(rng, waiting) == 0 else chosen
        last = cause
    return chosen


@inlined
def _move_job(
    shop: LinkedShop,
    space: ListMoving,
    move: Any,
    number: int,
    anchor: int,
    offset: int,
    after: bool,
    position: np.ndarray,
    placed: np.ndarray,
    decisions: np.ndarray,
) -> None:
    """The operation goes next to the anchor, and so do others of its job to the anchor's job at their stages."""
    job, other_job = shop.operations[number].job, shop.operations[anchor].job
    low = shop.first_operation[job] if move.scope == ALL or move.scope == UP_TO else number
    high = shop.first_operation[job + 1] if move.scope == ALL or move.scope == ONWARD else number + 1
    for ours in range(low, high):
        theirs = anchor if ours == number else shop.operation_at[other_job, shop.operations[ours].stage]
        if theirs in (NONE, ours):
            continue
        if move.kind == SWAP:
            _set_rank(space, ours, position[theirs] * _RANK)
            _set_rank(space, theirs, position[ours] * _RANK)
            _take_machine(shop, theirs, NONE if move.chooses else ours, placed, decisions)
        else:
            _set_rank(space, ours, position[theirs] * _RANK + (offset + after) * 1024)
        if move.kind != SHIFT or move.chooses:
            _take_machine(shop, ours, NONE if move.chooses else theirs, placed, decisions)


@inlined
def _take_machine(shop: LinkedShop, number: int, other: int, placed: np.ndarray, decisions: np.ndarray) -> None:
    """The other operation's machine, if this one may use it. With NONE it is left to choose."""
    if other == NONE:
        decisions[OPTION_OF, number] = NONE
        return
    for option in range(shop.operations[number].first_option, shop.operations[number].options_to):
        if shop.options[option].machine == shop.options[placed[other].option].machine:
            decisions[OPTION_OF, number] = option
