"""The compiled twin of `Timetabler`: places a list of operations on the floor, under every rule.

It goes on where the plain one refuses, and counts what was broken, so that a search can find its way out. Steps can be
taken back, so a change is timed only from its position on.
"""

from typing import NamedTuple

import numpy as np

from ffsgui.model.shop import FORBIDDEN
from ffsgui.model.ticks import NEVER
from ffsgui.model.timetable import MOST_TRIES, MOST_TRIES_APART
from ffsgui.search.kernels.compiling import called, flag, inlined, kernel, signed
from ffsgui.search.kernels.cost import goal_cost, soft_count
from ffsgui.search.kernels.floor import (
    Floor,
    arrival_of,
    book,
    earliest,
    leaves_at,
    new_floor,
    set_up_pin,
    setup_after,
    start_for_pieces,
)
from ffsgui.search.kernels.hours import run_from, start_within
from ffsgui.search.linked_packing import LATE_SETUP, NONE, OPTION_OF, LinkedShop
from ffsgui.search.packing import SOFT_COUNT, SUM, Decoder, Goal, record_type

# Sums over the steps before a position.
TALLY = np.dtype([("cost", np.float64), ("broken", np.float64), ("setup", np.int64)], align=True)
# `position` is NONE while the operation is not placed. A longest wait makes it end no sooner than `end_from`.
PROGRESS = record_type("position end_from tries")
COUNTERS = record_type("depth lowest work pins_booked")
WORK_PER_STEP = 3
STRANDED = 1e5  # counts as broken for an operation that finds no opening at all


class Timetable(NamedTuple):
    """`steps[:depth]` are placed. `lowest` is the least depth since it was last set, and `work` the effort spent."""

    floor: Floor
    steps: np.ndarray
    progress: np.ndarray  # [operation]
    tallies: np.ndarray  # [position + 1]
    counters: np.ndarray
    completion: np.ndarray  # [job]


class Cutoff(NamedTuple):
    """Timing gives up once a sum is likely to end above `most`.

    From position `unchanged_from` on, the list is that of another plan, and is expected to cost at least a `share` of
    what it did in that plan's `tallies`.
    """

    most: float
    tallies: np.ndarray
    unchanged_from: int
    share: float


def new_timetable(shop: LinkedShop) -> Timetable:
    count = len(shop.operations)
    progress = np.zeros(count, PROGRESS)
    progress["position"] = NONE
    tallies, counters = np.zeros(count + 1, TALLY), np.zeros(4, COUNTERS)  # padded away from other threads' counters
    return Timetable(new_floor(shop), np.zeros(count, np.int64), progress, tallies, counters, shop.release.copy())


class ListDecoder:
    """Prices job sequences. `order` and `decisions` are left holding the last one's list, with no machine chosen."""

    def __init__(self, shop: LinkedShop) -> None:
        self.shop, self.table = shop, new_timetable(shop)
        self.order, self.decisions = np.arange(len(shop.operations)), np.zeros((4, len(shop.operations)), np.int64)

    def price(self, goal: Goal, decoder: Decoder, rows: np.ndarray, costs: np.ndarray) -> int:
        """Returns the work spent."""
        self.table.counters["work"] = 0
        decode_lists(self.shop, goal, decoder, rows, self.table, self.order, self.decisions, costs)
        return WORK_PER_STEP * int(self.table.counters["work"][0])


@called
def time_list(
    shop: LinkedShop,
    table: Timetable,
    goal: Goal,
    decoder: Decoder,
    order: np.ndarray,
    decisions: np.ndarray,
    cutoff: Cutoff,
) -> tuple[float, int]:
    """Place the rest of `order`. An operation whose option is NONE, or has no room, takes the best.

    Returns what was broken and the setup time. The first is infinite if the order does not follow the routes, or as
    soon as the `cutoff` is passed. The order may leave out whole jobs; then `completion` is not filled in.
    """
    floor, counters = table.floor, table.counters[0]
    for position in range(counters.depth, len(order)):
        progress = table.progress[np.uint64(order[position])]
        progress.end_from = progress.tries = 0
    while counters.depth < len(order):
        position = counters.depth
        number = order[np.uint64(position)]
        operation, placed = shop.operations[np.uint64(number)], floor.placed[np.uint64(number)]
        for link in range(operation.waits_from, operation.waits_to):
            if table.progress[np.uint64(shop.links[np.uint64(link)])].position == NONE:
                return np.inf, 0
        broken = 0.0
        if operation.closes == NONE:
            broken = _choose(
                shop, table, decoder, number, decisions[OPTION_OF, number], decisions[LATE_SETUP, number] != 0
            )
            if broken == STRANDED:
                return STRANDED * (len(order) - position), 0
        if operation.max_wait != NONE and placed.start > floor.placed[operation.previous].end + operation.max_wait:
            earlier = table.progress[operation.previous]
            earlier.tries += 1
            most_tries = MOST_TRIES if earlier.position == position - 1 else MOST_TRIES_APART
            if shop.operations[operation.previous].closes == NONE and earlier.tries <= most_tries:
                earlier.end_from = placed.start - operation.max_wait
                rewind(shop, table, earlier.position, flag(True))
                continue
            broken += _overrun(shop, placed.start - floor.placed[operation.previous].end - operation.max_wait)
        put(shop, table, number, flag(True))
        so_far, tally = table.tallies[np.uint64(position)], table.tallies[np.uint64(position + 1)]
        tally.cost, tally.broken = so_far.cost, so_far.broken + broken
        tally.setup = so_far.setup + (placed.setup if operation.closes == NONE else 0)
        if operation.is_last and goal.kind in (SUM, SOFT_COUNT):
            late = goal.weight[operation.job] * max(0, placed.end - goal.target[operation.job])
            tally.cost += late if goal.kind == SUM else soft_count(late)
            to_come = cutoff.tallies[len(order)].cost - cutoff.tallies[np.uint64(position + 1)].cost
            if tally.cost + cutoff.share * to_come * (position >= cutoff.unchanged_from) > cutoff.most:
                return np.inf, 0
    for job in range(len(table.completion) if len(order) == len(shop.operations) else 0):
        if shop.first_operation[job + 1] > shop.first_operation[job]:
            table.completion[job] = floor.placed[shop.first_operation[job + 1] - 1].end
    broken, setup = _set_up_pins(shop, table)
    counters.work += 8 * len(shop.pinned_gaps)
    return broken + table.tallies[len(order)].broken, setup + table.tallies[len(order)].setup


@kernel
def decode_lists(
    shop: LinkedShop,
    goal: Goal,
    decoder: Decoder,
    rows: np.ndarray,
    table: Timetable,
    order: np.ndarray,
    decisions: np.ndarray,
    costs: np.ndarray,
) -> None:
    """The decoder: fill `costs` for the job sequences `rows`; infinity where one breaks a rule."""
    book_pins(shop, table)
    for row in range(len(rows)):
        _whole_jobs(shop, rows[row], order, decisions[OPTION_OF])
        same = 0
        while row > 0 and same < table.counters[0].depth and table.steps[same] == order[same]:
            same += 1
        while 0 < same < len(order) and shop.operations[order[same]].previous != NONE:
            same -= 1
        rewind(shop, table, signed(same), flag(True))
        broken, setup = time_list(
            shop, table, goal, decoder, order, decisions, Cutoff(np.inf, table.tallies, signed(0), 0.0)
        )
        costs[row] = np.inf if broken > 0 else goal_cost(goal, table.completion, setup)


@inlined
def _whole_jobs(shop: LinkedShop, sequence: np.ndarray, order: np.ndarray, option_of: np.ndarray) -> None:
    """Each job's operations in turn, after those of its parts. Meanwhile `option_of` links the jobs that wait."""
    unseen, listed, count = -2, -3, 0
    for number in range(len(option_of)):
        option_of[number] = unseen
    for job in sequence:
        first = shop.first_operation[job]
        if first == shop.first_operation[job + 1] or option_of[first] != unseen:
            continue
        option_of[first] = NONE
        while first != NONE:
            operation, part = shop.operations[first], NONE
            for link in range(operation.waits_to - 1, operation.waits_from - 1, -1):
                other = shop.first_operation[shop.operations[shop.links[link]].job]
                part = other if option_of[other] == unseen else part
            if part != NONE:
                option_of[part], first = first, part
                continue
            for number in range(first, shop.first_operation[operation.job + 1]):
                order[count] = number
                count += 1
            waiting = option_of[first]
            option_of[first], first = listed, waiting
    for number in range(len(option_of)):
        option_of[number] = NONE


@inlined
def put(shop: LinkedShop, table: Timetable, number: int, booking: bool) -> None:
    """Add the operation, with the times that it has, as the next step."""
    counters, placed = table.counters[0], table.floor.placed[np.uint64(number)]
    table.steps[np.uint64(counters.depth)], table.progress[np.uint64(number)].position = number, counters.depth
    counters.depth += 1
    counters.work += 1
    if shop.operations[np.uint64(number)].closes == NONE:
        if booking and len(shop.holds):
            counters.work += 6
            _book_step(shop, table.floor, number, signed(1))
        table.floor.last[np.uint64(placed.gap)] = number


@inlined
def rewind(shop: LinkedShop, table: Timetable, position: int, booking: bool) -> None:
    counters = table.counters[0]
    counters.lowest = min(counters.lowest, position)
    while counters.depth > position:
        counters.depth -= 1
        number = table.steps[np.uint64(counters.depth)]
        table.progress[np.uint64(number)].position = NONE
        if shop.operations[np.uint64(number)].closes == NONE:
            placed = table.floor.placed[np.uint64(number)]
            if booking and len(shop.holds):
                counters.work += 6
                _book_step(shop, table.floor, number, signed(-1))
            table.floor.last[np.uint64(placed.gap)] = placed.before


@inlined
def _book_step(shop: LinkedShop, floor: Floor, number: int, sign: int) -> None:
    it = floor.placed[np.uint64(number)]
    book(
        shop,
        floor,
        shop.options[np.uint64(it.option)],
        it.before,
        it.setup,
        it.setup_start,
        it.setup_end,
        it.start,
        it.end,
        sign,
    )
    if shop.gaps[np.uint64(it.gap)].pin != NONE:
        _book_pin_setup(shop, floor, it.gap, it.before, -sign)
        _book_pin_setup(shop, floor, it.gap, number, sign)


@called
def _book_pin_setup(shop: LinkedShop, floor: Floor, number: int, before: int, sign: int) -> None:
    gap = shop.gaps[number]
    it = floor.empty_gap[number] if before == gap.first else floor.placed[before]
    if it.pin_setup != NONE:
        option = shop.options[floor.placed[gap.pin].option]
        book(
            shop,
            floor,
            option,
            before,
            it.pin_setup,
            it.pin_setup_start,
            it.pin_setup_end,
            gap.pin_start,
            gap.pin_start,
            sign,
        )


@called
def _pin_setup(shop: LinkedShop, floor: Floor, gap: int, before: int, arrival: int) -> tuple[int, int, int]:
    return set_up_pin(shop, floor, gap, before, arrival)


@inlined
def _choose(shop: LinkedShop, table: Timetable, decoder: Decoder, number: int, wished: int, late: bool) -> float:
    """Give the operation its times: on the wished machine, or else on the best, or else against a rule."""
    floor, operation, placed = table.floor, shop.operations[np.uint64(number)], table.floor.placed[np.uint64(number)]
    arrival, arrives_after = arrival_of(shop, floor, operation)
    end_from = table.progress[np.uint64(number)].end_from
    latest = NEVER if operation.max_wait == NONE else floor.placed[operation.previous].end + operation.max_wait
    for attempt in range(1 if wished == NONE else 0, 3):
        low, high = (wished, wished + 1) if attempt == 0 else (operation.first_option, operation.options_to)
        strict, least_overrun, least = attempt < 2, NEVER, NEVER
        best = NONE, 0, 0, 0, 0, 0, 0, 0, 0, 0
        for index in range(low, high):
            option = shop.options[np.uint64(index)]
            ready = max(arrival, start_for_pieces(shop, floor, operation, option))
            if end_from:
                ready = max(ready, start_within(shop.openings, shop.hours[option.hours], end_from - 1, option.work - 1))
            for gap in range(option.machine, len(shop.gaps)):
                before, pin, pin_start = (
                    floor.last[np.uint64(gap)],
                    shop.gaps[np.uint64(gap)].pin,
                    shop.gaps[np.uint64(gap)].pin_start,
                )
                idle_from = max(shop.now, 0 if before == NONE else floor.placed[np.uint64(before)].end)
                free = idle_from if operation.anticipatory else max(idle_from, arrival)
                setup = setup_after(shop, floor, gap, before, option)
                barred = setup == FORBIDDEN or (setup > 0 and option.too_much_for_setup != 0)
                setup, soonest_end = 0 if barred else setup, max(free + (0 if barred else setup), ready) + option.work
                end, pin_setup, pin_from, pin_to = NEVER, 0, 0, 0
                if soonest_end <= pin_start and not (barred and strict) and (soonest_end < least or least_overrun > 0):
                    table.counters[0].work += 5 + 4 * (option.holds_to - option.first_hold)
                    if pin != NONE:
                        _book_pin_setup(shop, floor, gap, before, signed(-1))
                    setup_start, setup_end, start, end = earliest(
                        shop, floor, operation, option, before, setup, free, ready, late, strict
                    )
                    if pin != NONE:
                        if end <= pin_start:
                            placed.option, placed.end = index, end
                            pin_setup, pin_from, pin_to = _pin_setup_after(
                                shop, table, number, gap, before, setup, setup_start, setup_end, start
                            )
                        end = end if end <= pin_start and pin_setup != NONE else NEVER
                        _book_pin_setup(shop, floor, gap, before, signed(1))
                    if end < NEVER:
                        idle = max(0, start - setup - idle_from)
                        score = end + ((setup * decoder.setup_share + idle * decoder.idle_share) >> 2)
                        overrun = max(0, start - latest)
                        if overrun < least_overrun or (overrun == least_overrun and score < least):
                            least_overrun, least = overrun, score
                            best = index, gap, setup, setup_start, setup_end, start, end, pin_setup, pin_from, pin_to
                if end < NEVER or pin == NONE:
                    break
        if best[0] != NONE:
            placed.option, placed.gap, placed.setup, placed.setup_start, placed.setup_end = best[:5]
            placed.start, placed.end, placed.pin_setup, placed.pin_setup_start, placed.pin_setup_end = best[5:]
            before = placed.before = floor.last[np.uint64(placed.gap)]
            placed.leaves = leaves_at(
                shop, floor, operation, shop.options[np.uint64(placed.option)], placed.start, placed.end
            )
            queued = before != NONE and floor.placed[np.uint64(before)].end + placed.setup >= arrival
            placed.cause = before if queued else arrives_after
            return 0.0 if strict else 1.0
    return STRANDED


@called
def _pin_setup_after(
    shop: LinkedShop,
    table: Timetable,
    number: int,
    gap: int,
    before: int,
    setup: int,
    setup_start: int,
    setup_end: int,
    start: int,
) -> tuple[int, int, int]:
    floor, pin = table.floor, shop.operations[shop.gaps[gap].pin]
    option, end = shop.options[floor.placed[number].option], floor.placed[number].end
    arrival = pin.ready
    for link in range(pin.waits_from, pin.waits_to):
        other = shop.links[link]
        if table.progress[other].position != NONE or shop.operations[other].closes != NONE:
            arrival = max(arrival, floor.placed[other].leaves if other == pin.previous else floor.placed[other].end)
    book(shop, floor, option, before, setup, setup_start, setup_end, start, end, signed(1))
    times = _pin_setup(shop, floor, gap, number, arrival)
    book(shop, floor, option, before, setup, setup_start, setup_end, start, end, signed(-1))
    return times


@called
def book_pins(shop: LinkedShop, table: Timetable) -> None:
    """Before anything is timed. It does its work once."""
    floor, counters = table.floor, table.counters[0]
    if counters.pins_booked:
        return
    counters.pins_booked = 1
    for number in shop.pinned_gaps:
        gap = shop.gaps[number]
        operation, it = shop.operations[gap.pin], floor.placed[gap.pin]
        option = shop.options[operation.first_option]
        _, it.end = run_from(
            shop.openings, shop.hours[option.hours], floor.seen[option.hours], gap.pin_start, option.work, signed(1)
        )
        it.option, it.gap, it.start, it.before, it.cause = operation.first_option, number, gap.pin_start, NONE, NONE
        it.leaves = leaves_at(shop, floor, operation, option, it.start, it.end)
        book(shop, floor, option, signed(NONE), signed(0), it.start, it.start, it.start, it.end, signed(1))
    for number in shop.pinned_gaps:
        empty, first = floor.empty_gap[number], shop.gaps[number].first
        empty.pin_setup, empty.pin_setup_start, empty.pin_setup_end = _pin_setup(shop, floor, number, first, signed(0))
        _book_pin_setup(shop, floor, number, first, signed(1))


@inlined
def _set_up_pins(shop: LinkedShop, table: Timetable) -> tuple[float, int]:
    """Give the fixed operations their setups, and leave the loads as they were."""
    floor, broken, total_setup = table.floor, 0.0, 0
    for number in shop.pinned_gaps:
        gap, before = shop.gaps[number], floor.last[number]
        operation, it = shop.operations[gap.pin], floor.placed[gap.pin]
        option = shop.options[it.option]
        is_listed = table.progress[gap.pin].position != NONE
        arrival, it.cause = arrival_of(shop, floor, operation) if is_listed else (0, NONE)
        _book_pin_setup(shop, floor, number, before, signed(-1))
        it.setup, it.setup_start, it.setup_end = _pin_setup(shop, floor, number, before, arrival)
        ready = max(arrival, start_for_pieces(shop, floor, operation, option))
        if is_listed and (it.setup == NONE or ready > it.start):
            broken += _overrun(shop, ready - it.start)
        if it.setup != NONE:
            total_setup += it.setup
            book(shop, floor, option, before, it.setup, it.setup_start, it.setup_end, it.start, it.start, signed(1))
    for number in shop.pinned_gaps:
        it, before = floor.placed[shop.gaps[number].pin], floor.last[number]
        if it.setup != NONE:
            book(
                shop,
                floor,
                shop.options[it.option],
                before,
                it.setup,
                it.setup_start,
                it.setup_end,
                it.start,
                it.start,
                signed(-1),
            )
        _book_pin_setup(shop, floor, number, before, signed(1))
    return broken, total_setup


@inlined
def _overrun(shop: LinkedShop, time: int) -> float:
    return 1 + np.sqrt(min(max(0, time) / shop.typical_time, 1e6))
