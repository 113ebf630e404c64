"""Tabu search on the critical path of a job shop, in which operations may have a choice of machines.

A head is when an operation starts, and a tail the longest way from there to the end of the plan. With these, a move is
estimated without timing the plan again.
"""

from typing import Any, NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import called, inlined, kernel, signed
from ffsgui.search.kernels.rng import below
from ffsgui.search.linked_packing import NONE
from ffsgui.search.packing import record_type

# `before` and `after` are its neighbours on the machine. `job_head` is when its job lets it start, and `job_tail` what
# its job adds after its end. `waiting` counts the operations before it that are not yet timed.
NODE = record_type("option machine work row column before after head tail job_head job_tail waiting")
# The move to make: the operation takes `option`, and goes between `before` and `after`.
CHOICE = record_type("estimate ties operation option before after")
# `found_at` is the iteration of the last gain, and `kicks` the number of random moves still to make.
STATE = record_type("iteration found_at kicks best best_since_kick")
ORDER, OPTIONS = range(2)
TABU_SIZE = 1 << 16
_TABU_PENALTY = 2**60
_PATIENCE = 3000  # moves without a gain
_REACH = 30  # within a block


class Graph(NamedTuple):
    """As in the linked shop. `delivery` is by operation: what its job adds to the cost if the job ends with it."""

    operations: np.ndarray
    options: np.ndarray
    links: np.ndarray
    setups: np.ndarray
    first_row: np.ndarray  # [machine]
    delivery: np.ndarray
    now: int
    has_setups: bool
    tenure: int  # the most iterations for which a move is tabu


class TabuSpace(NamedTuple):
    nodes: np.ndarray
    first: np.ndarray  # [machine]
    order: np.ndarray  # the operations, each after those that it waits for
    path: np.ndarray
    stretch: np.ndarray
    tabu_until: np.ndarray  # by a hash of two operations in their order, or of an option
    best: np.ndarray  # [(ORDER, OPTIONS), operation]
    state: np.ndarray
    choice: np.ndarray
    rng_state: np.ndarray


@kernel
def search_graph(graph: Graph, space: TabuSpace, budget: int) -> tuple[int, int]:
    """Returns the work done and the moves made. It goes back to the best plan if `iteration` is `found_at`."""
    state, choice, work, moves = space.state[0], space.choice[0], 0, 0
    while work <= budget:
        if state.iteration == state.found_at:
            _restore_best(graph, space)
        state.iteration += 1
        length, last = _time_graph(graph, space)
        if length < state.best_since_kick and state.kicks == 0:
            state.best_since_kick, state.found_at = length, state.iteration - 1
        if length <= state.best:
            state.best = length
            for number in range(len(space.nodes)):
                space.best[ORDER, number], space.best[OPTIONS, number] = space.order[number], space.nodes[number].option
        choice.estimate, choice.operation = 2**62, NONE
        work += 7 * len(space.nodes) + _offer_moves(graph, space, space.path[_critical_path(graph, space, last) :])
        if choice.operation != NONE:
            _make_move(graph, space, choice)
        state.kicks = max(0, state.kicks - 1)
        if choice.operation == NONE or state.iteration - state.found_at > _PATIENCE:
            state.found_at, state.best_since_kick = state.iteration, 2**62
            state.kicks = 2 + below(space.rng_state, len(space.nodes) // 3)
        moves += 1
    return work, moves


@inlined
def _restore_best(graph: Graph, space: TabuSpace) -> None:
    for machine in range(len(space.first)):
        space.first[machine] = NONE
    for at in range(len(space.nodes) - 1, -1, -1):
        number = space.best[ORDER, at]
        option = space.best[OPTIONS, number]
        _link(graph, space, number, option, signed(NONE), space.first[graph.options[option].machine])


@called
def _link(graph: Graph, space: TabuSpace, number: int, option: int, before: int, after: int) -> None:
    node, it = space.nodes[number], graph.options[option]
    node.option, node.machine, node.work, node.row, node.column = option, it.machine, it.work, it.row, it.column
    node.before, node.after = before, after
    if before == NONE:
        space.first[it.machine] = number
    else:
        space.nodes[before].after = number
    if after != NONE:
        space.nodes[after].before = number


@inlined
def _start_after(graph: Graph, nodes: np.ndarray, before: int, head: int, it: Any) -> int:
    """When a node or option can start on its machine, if `before` starts at `head`."""
    if before == NONE:
        return graph.now + graph.setups[graph.first_row[it.machine] + it.column]
    other = nodes[np.uint64(before)]
    return head + other.work + graph.setups[np.uint64(other.row + it.column)]


@inlined
def _head_of(nodes: np.ndarray, number: int) -> int:
    return nodes[np.uint64(max(0, number))].head


@inlined
def _tail_after(graph: Graph, nodes: np.ndarray, it: Any, after: int) -> int:
    if after == NONE:
        return -_TABU_PENALTY
    other = nodes[np.uint64(after)]
    return graph.setups[np.uint64(it.row + other.column)] + other.tail


@inlined
def _time_graph(graph: Graph, space: TabuSpace) -> tuple[int, int]:
    """Fill in heads and tails. Returns the cost, and an operation that ends a critical path."""
    nodes, order, count = space.nodes, space.order, 0
    for number in range(len(nodes)):
        node, operation = nodes[number], graph.operations[number]
        node.waiting, node.job_head = operation.waits_to - operation.waits_from + (node.before != NONE), operation.ready
        order[np.uint64(count)] = number
        count += node.waiting == 0
    length, last, ties = -_TABU_PENALTY, 0, 0
    for at in range(len(nodes)):
        number = order[at]
        node, operation = nodes[np.uint64(number)], graph.operations[np.uint64(number)]
        node.head = max(node.job_head, _start_after(graph, nodes, node.before, _head_of(nodes, node.before), node))
        end = node.head + node.work
        if operation.is_last and end + graph.delivery[number] >= length:
            ties = ties + 1 if end + graph.delivery[number] == length else 1
            length, last = end + graph.delivery[number], number if below(space.rng_state, ties) == 0 else last
        for link in range(operation.waits_to, operation.links_to):
            later = graph.links[np.uint64(link)]
            other = nodes[np.uint64(later)]
            other.job_head = max(other.job_head, end + _lag(operation))
            other.waiting -= 1
            order[np.uint64(count)] = later
            count += other.waiting == 0
        if node.after != NONE:
            nodes[np.uint64(node.after)].waiting -= 1
            order[np.uint64(count)] = node.after
            count += nodes[np.uint64(node.after)].waiting == 0
    for at in range(len(nodes) - 1, -1, -1):
        number = order[at]
        node, operation = nodes[np.uint64(number)], graph.operations[np.uint64(number)]
        node.job_tail = graph.delivery[np.uint64(number)]
        for link in range(operation.waits_to, operation.links_to):
            node.job_tail = max(node.job_tail, _lag(operation) + nodes[np.uint64(graph.links[np.uint64(link)])].tail)
        node.tail = node.work + max(node.job_tail, _tail_after(graph, nodes, node, node.after))
    return length, last


@inlined
def _lag(operation: Any) -> int:
    return 0 if operation.is_last else operation.transfer


@inlined
def _critical_path(graph: Graph, space: TabuSpace, number: int) -> int:
    """Fill the end of `path`, and return where it begins."""
    nodes, at = space.nodes, len(space.path)
    while number != NONE:
        at -= 1
        space.path[at], node, operation, number = number, nodes[number], graph.operations[number], NONE
        for link in range(operation.waits_from, operation.waits_to):
            other = graph.links[link]
            if nodes[other].head + nodes[other].work + _lag(graph.operations[other]) == node.head:
                number = other
        is_queued = node.head == _start_after(graph, nodes, node.before, _head_of(nodes, node.before), node)
        if is_queued and (number == NONE or below(space.rng_state, signed(2))):
            number = node.before
    return at


@inlined
def _offer_moves(graph: Graph, space: TabuSpace, path: np.ndarray) -> int:
    """Without setups, a move within a block of one machine can only gain if it changes one of its ends."""
    nodes, first, work = space.nodes, 0, 0
    while first < len(path):
        last = first
        while last + 1 < len(path) and nodes[path[last]].after == path[last + 1]:
            last += 1
        for here in range(first, last + 1):
            work += _offer_other_machines(graph, space, path[here])
            at_an_end = here in (first, last)
            for there in range(max(first, here - _REACH), min(last, here + _REACH) + 1):
                if there not in (here, here - 1) and (graph.has_setups or at_an_end or there in (first, last)):
                    _offer_shift(graph, space, path, here, there)
                    work += 10 + 4 * abs(there - here)
        first = last + 1
    return work


@inlined
def _offer_shift(graph: Graph, space: TabuSpace, path: np.ndarray, here: int, there: int) -> None:
    nodes, number, size, forward = space.nodes, path[here], abs(there - here) + 1, there > here
    node, other, low, high = nodes[number], nodes[path[there]], min(here, there), max(here, there)
    if other.tail <= node.job_tail if forward else other.head + other.work <= node.job_head:
        return  # its own job may need it to stay on this side
    stretch, is_tabu = space.stretch, False
    for step in range(size - 1):
        passed = stretch[step + (not forward)] = path[low + step + forward]
        key = _pair(passed, number) if forward else _pair(number, passed)
        is_tabu |= space.tabu_until[key] > space.state[0].iteration
    stretch[size - 1 if forward else 0] = number
    before = nodes[path[low]].before
    head, estimate = _head_of(nodes, before), -_TABU_PENALTY
    for step in range(size):
        it = nodes[np.uint64(stretch[step])]
        head = max(it.job_head, _start_after(graph, nodes, before, head, it))
        before, estimate = stretch[step], max(estimate, head + it.work + it.job_tail)
    estimate = max(
        estimate, head + nodes[before].work + _tail_after(graph, nodes, nodes[before], nodes[path[high]].after)
    )
    before, after = (path[there], other.after) if forward else (other.before, path[there])
    _offer(space, estimate, is_tabu, number, node.option, before, after)


@inlined
def _offer_other_machines(graph: Graph, space: TabuSpace, number: int) -> int:
    """Each place that is surely after all that the operation waits for, and before all that waits for it."""
    nodes, node, operation, work = space.nodes, space.nodes[number], graph.operations[number], 0
    for index in range(operation.first_option, operation.options_to):
        option = graph.options[index]
        is_tabu = space.tabu_until[_pair(signed(NONE), index)] > space.state[0].iteration
        before, after = NONE, space.first[option.machine]
        while index != node.option:
            work += 3
            other = nodes[np.uint64(max(0, after))]
            if after == NONE or other.head + other.work > node.job_head or other.tail - other.work < node.tail:
                head = max(node.job_head, _start_after(graph, nodes, before, _head_of(nodes, before), option))
                tail = max(node.job_tail, _tail_after(graph, nodes, option, after))
                _offer(space, head + option.work + tail, is_tabu, number, index, before, after)
            if after == NONE or (other.head >= node.head + node.work and other.tail <= node.job_tail):
                break
            before, after = after, other.after
    return work


@inlined
def _offer(space: TabuSpace, estimate: int, is_tabu: bool, number: int, option: int, before: int, after: int) -> None:
    choice, state = space.choice[0], space.state[0]
    if state.kicks or (is_tabu and estimate >= state.best_since_kick):
        estimate = _TABU_PENALTY
    if estimate <= choice.estimate:
        choice.ties = choice.ties + 1 if estimate == choice.estimate else 1
        if below(space.rng_state, choice.ties) == 0:
            choice.estimate, choice.operation, choice.option = estimate, number, option
            choice.before, choice.after = before, after


@inlined
def _make_move(graph: Graph, space: TabuSpace, choice: Any) -> None:
    """For a while, the operation may not go back to its machine, or past those that it passed."""
    nodes, number = space.nodes, choice.operation
    node, until = nodes[number], space.state[0].iteration + 2 + below(space.rng_state, graph.tenure)
    if choice.option != node.option:
        space.tabu_until[_pair(signed(NONE), node.option)] = until + graph.tenure
    else:
        forward, passed = choice.before != NONE and nodes[choice.before].head > node.head, number
        while passed != (choice.before if forward else choice.after):
            passed = nodes[passed].after if forward else nodes[passed].before
            space.tabu_until[_pair(number, passed) if forward else _pair(passed, number)] = until
    if node.before == NONE:
        space.first[node.machine] = node.after
    else:
        nodes[node.before].after = node.after
    if node.after != NONE:
        nodes[node.after].before = node.before
    _link(graph, space, number, choice.option, choice.before, choice.after)


@inlined
def _pair(earlier: int, later: int) -> int:
    return (earlier * 40503 + later) & (TABU_SIZE - 1)
