"""The compiled twin of `model/floor.py`: when an operation can run, given those that are placed already."""

from typing import Any, NamedTuple

import numpy as np

from ffsgui.model.shop import FORBIDDEN
from ffsgui.model.ticks import NEVER
from ffsgui.search.kernels.compiling import inlined, signed
from ffsgui.search.kernels.hours import latest_start, run_from, start_within
from ffsgui.search.kernels.resource_load import add_load, busy_from, busy_until
from ffsgui.search.linked_packing import NONE, LinkedShop
from ffsgui.search.packing import record_type

# An operation as it is placed. `before` ran last on its machine, and its job reaches the next stage at `leaves`.
# `pin_*` is the setup that the gap's fixed operation needs after it, NONE long if there is no room for that.
# `cause` is the operation that it waited for.
PLACED = record_type(
    "option gap before setup setup_start setup_end start end leaves pin_setup pin_setup_start pin_setup_end cause"
)
SPAN = record_type("first end changed_from saved_end")
OPENING = record_type("opens closes")


class Floor(NamedTuple):
    placed: np.ndarray  # [operation]
    last: np.ndarray  # [gap]
    empty_gap: np.ndarray  # [gap]: a PLACED that holds `pin_*` while nothing runs in the gap
    loads: np.ndarray  # [moment, (TIME, USED)]
    spans: np.ndarray  # [resource]
    seen: np.ndarray  # [hours]: the opening that was met last


def new_floor(shop: LinkedShop) -> Floor:
    loads = np.zeros((shop.load_at[-1], 2), np.int64)
    spans = np.array([(first, first + 1, first, first) for first in shop.load_at[:-1]], SPAN)
    loads[spans["first"]] = -1, 0
    placed, empty_gap = np.zeros(len(shop.operations), PLACED), np.zeros(len(shop.gaps), PLACED)
    empty_gap["pin_setup"] = NONE
    return Floor(placed, shop.gaps["first"].copy(), empty_gap, loads, spans, np.zeros(len(shop.hours), OPENING))


@inlined
def arrival_of(shop: LinkedShop, floor: Floor, operation: Any) -> tuple[int, int]:
    """When the job is there, and the operation that decides it."""
    if operation.previous != NONE:
        return floor.placed[np.uint64(operation.previous)].leaves, operation.previous
    arrival, cause = operation.ready, NONE
    for link in range(operation.waits_from, operation.waits_to):
        if floor.placed[shop.links[link]].end > arrival:
            arrival, cause = floor.placed[shop.links[link]].end, shop.links[link]
    return arrival, cause


@inlined
def start_for_pieces(shop: LinkedShop, floor: Floor, operation: Any, option: Any) -> int:
    if option.ahead == NONE:
        return 0
    last_pieces = floor.placed[operation.previous].end + shop.operations[operation.previous].transfer
    return start_within(shop.openings, shop.hours[option.hours], last_pieces, option.ahead)


@inlined
def leaves_at(shop: LinkedShop, floor: Floor, operation: Any, option: Any, start: int, end: int) -> int:
    if option.head < option.work:
        _, end = run_from(
            shop.openings, shop.hours[option.hours], floor.seen[option.hours], start, option.head, signed(1)
        )
    return end + operation.transfer


@inlined
def setup_after(shop: LinkedShop, floor: Floor, gap: int, before: int, option: Any) -> int:
    if option.column == NONE:
        return 0
    row = (
        shop.gaps[gap].first_row
        if before == NONE
        else shop.options[np.uint64(floor.placed[np.uint64(before)].option)].row
    )
    return shop.setups[np.uint64(row + option.column)]


@inlined
def earliest(
    shop: LinkedShop,
    floor: Floor,
    operation: Any,
    option: Any,
    before: int,
    setup: int,
    free: int,
    ready: int,
    late: bool,
    strict: bool,
) -> tuple[int, int, int, int]:
    """The start and end of the setup and of the processing; the last is `NEVER` if there is no place.

    Unless `strict`, a tool that must stay on the machine is not checked.
    """
    needs_setter = setup > 0 and option.setup_holds_to > option.first_hold
    hours, seen = shop.hours[np.uint64(option.setup_hours)], floor.seen[np.uint64(option.setup_hours)]
    unbroken = 1 if operation.pausable else option.work
    while True:
        setup_start = setup_end = free
        if setup > 0:
            setup_start, setup_end = _first_room(
                shop, floor, option.first_hold, option.setup_holds_to, option.setup_hours, free, setup, signed(1)
            )
        start, end = _first_room(
            shop,
            floor,
            option.setup_holds_to,
            option.processing_holds_to,
            option.hours,
            max(ready, setup_end),
            option.work,
            unbroken,
        )
        if end >= NEVER:
            return 0, 0, 0, NEVER
        if not needs_setter:
            setup_start, setup_end = latest_start(shop.openings, hours, seen, start, setup), start
        elif late:
            setup_start, setup_end = _last_room(shop, floor, option, setup_start, start, setup)
        if option.holds_to == option.processing_holds_to:
            return setup_start, setup_end, start, end
        free = _tools_busy_until(shop, floor, option, before, setup_start, end)
        if free == 0 or (free == NEVER and not strict):
            return setup_start, setup_end, start, end
        if free == NEVER:
            return 0, 0, 0, NEVER


@inlined
def set_up_pin(shop: LinkedShop, floor: Floor, number: int, before: int, arrival: int) -> tuple[int, int, int]:
    """The length, start and end of the setup of the gap's fixed operation. The length is NONE if there is no room."""
    gap = shop.gaps[number]
    option = shop.options[floor.placed[gap.pin].option]
    setup, start = setup_after(shop, floor, number, before, option), gap.pin_start
    free = max(
        0 if before == NONE else floor.placed[before].end, 0 if shop.operations[gap.pin].anticipatory else arrival
    )
    if setup == FORBIDDEN or free > start or (setup > 0 and option.too_much_for_setup):
        return NONE, 0, 0
    hours, seen = shop.hours[option.setup_hours], floor.seen[option.setup_hours]
    setup_start, setup_end = latest_start(shop.openings, hours, seen, start, setup), start
    if setup_start < free:
        return NONE, 0, 0
    if setup > 0 and option.setup_holds_to > option.first_hold:
        soonest, setup_start = max(free, min(shop.now, setup_start)), NONE
        for wished in (gap.pin_setup_start, signed(NONE)):
            low, high = soonest, start
            if wished >= free:
                low, (_, high) = wished, run_from(shop.openings, hours, seen, wished, setup, signed(1))
            if setup_start == NONE and high <= start:
                setup_start, setup_end = _last_room(shop, floor, option, low, high, setup)
    if setup_start == NONE or _tools_busy_until(shop, floor, option, before, setup_start, start):
        return NONE, 0, 0
    return setup, setup_start, setup_end


@inlined
def book(
    shop: LinkedShop,
    floor: Floor,
    option: Any,
    before: int,
    setup: int,
    setup_start: int,
    setup_end: int,
    start: int,
    end: int,
    sign: int,
) -> None:
    """Book what an operation holds until `end`, or with a `sign` of -1 give it back."""
    for index in range(option.first_hold if setup > 0 else option.setup_holds_to, option.holds_to):
        hold = shop.holds[np.uint64(index)]
        since, until = start, end
        if index < option.setup_holds_to:
            since, until = setup_start, setup_end
        elif index >= option.processing_holds_to:
            since = floor.placed[before].end if _has_on(shop, floor, before, hold.resource) else setup_start
        add_load(floor.loads, floor.spans[np.uint64(hold.resource)], since, until, sign * hold.amount)


@inlined
def _first_room(
    shop: LinkedShop, floor: Floor, first_hold: int, holds_to: int, hours: int, soonest: int, work: int, unbroken: int
) -> tuple[int, int]:
    while True:
        start, end = run_from(
            shop.openings, shop.hours[np.uint64(hours)], floor.seen[np.uint64(hours)], soonest, work, unbroken
        )
        soonest, index = 0, first_hold
        while index < holds_to and soonest == 0 and end < NEVER:
            hold = shop.holds[np.uint64(index)]
            soonest = busy_until(floor.loads, floor.spans[np.uint64(hold.resource)], start, end, hold.room)
            index += 1
        if soonest == 0:
            return start, end


@inlined
def _last_room(shop: LinkedShop, floor: Floor, option: Any, soonest: int, latest: int, setup: int) -> tuple[int, int]:
    hours, seen = shop.hours[option.setup_hours], floor.seen[option.setup_hours]
    while latest > soonest:
        start = latest_start(shop.openings, hours, seen, latest, setup)
        if start < soonest:
            break
        _, end = run_from(shop.openings, hours, seen, start, setup, signed(1))
        latest = end
        for index in range(option.first_hold, option.setup_holds_to):
            hold = shop.holds[index]
            latest = min(latest, busy_from(floor.loads, floor.spans[hold.resource], start, end, hold.room))
        if latest == end:
            return start, end
    return NONE, NONE


@inlined
def _tools_busy_until(shop: LinkedShop, floor: Floor, option: Any, before: int, setup_start: int, end: int) -> int:
    latest = 0
    for index in range(option.processing_holds_to, option.holds_to):
        hold = shop.holds[np.uint64(index)]
        stays_on = _has_on(shop, floor, before, hold.resource)
        since = floor.placed[before].end if stays_on else setup_start
        until = busy_until(floor.loads, floor.spans[np.uint64(hold.resource)], since, end, hold.room)
        latest = max(latest, NEVER if stays_on and until else until)
    return latest


@inlined
def _has_on(shop: LinkedShop, floor: Floor, operation: int, tool: int) -> bool:
    if operation != NONE:
        option = shop.options[np.uint64(floor.placed[np.uint64(operation)].option)]
        for index in range(option.processing_holds_to, option.holds_to):
            if shop.holds[np.uint64(index)].resource == tool:
                return True
    return False
