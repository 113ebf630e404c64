"""Taillard's acceleration in lanes: the best place for each of LANES jobs in a flow shop, from heads and tails.

Lane l sees the plan without job `batch * LANES + l`. The job goes next to an anchor job on every machine. With
`passing`, it may change from one side of the anchor to the other on its way. The price of a place is exact if all
machines have the same order, and otherwise an estimate.
"""

from typing import Any, NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import inlined, signed
from ffsgui.search.kernels.lanes import new_vectors
from ffsgui.search.kernels.rng import below
from ffsgui.search.kernels.vectors import (
    LANES,
    earlier,
    if_equal,
    if_less,
    lane_numbers,
    later,
    load,
    load_at,
    spread,
    store,
)

NO_TAIL = -(2**28)
NOISE = 4  # a price is multiplied by this, and ties are broken at random in the room that it makes
# A place is (anchor * 2 + side) * CUTS + cut. The job is on that side of the anchor until stage `cut`.
BEFORE, AFTER = range(2)
CUTS = 128
# The rows of `Insertion.best`.
PRICE, PLACE = range(2)
_HEAD, _TAIL = range(2)
_TAIL_AFTER, _COST_AFTER, _ANCHOR_TAIL, _TAIL_BEFORE, _COST_BEFORE = range(5)


class FlowShop(NamedTuple):
    """The cost is the largest end plus `delivery`. A dummy job, numbered `jobs`, is first and last on each machine."""

    jobs: int
    opens: np.ndarray  # [stage]
    release: np.ndarray  # [job], like delivery. The jobs are padded to whole batches
    delivery: np.ndarray
    work: np.ndarray  # [stage, job]
    setups: np.ndarray  # [stage, job before, job]; one row of zeros for each stage if there are no setups
    setups_into: np.ndarray  # [stage, job, job before]


class Insertion(NamedTuple):
    """Working space. The first two are [(_HEAD, _TAIL), job and stage, lane]."""

    times: np.ndarray  # the job's end; and its tail from its start
    beside: np.ndarray  # the start of the lane's job just before this one; and its tail just after this one
    behind: np.ndarray  # [position, lane]: the longest path that begins with a release there or later
    onward: np.ndarray  # [stage and row, lane], for one anchor
    best: np.ndarray  # [(PRICE, PLACE), lane]


def new_insertion(stages: int, jobs: int) -> Insertion:
    times, beside = new_vectors(4 * (jobs + 1) * stages).reshape(2, 2, -1, LANES)
    return Insertion(times, beside, new_vectors(jobs + 1), new_vectors(5 * stages), new_vectors(2))


@inlined
def setup_between(shop: FlowShop, stage: int, before: int, job: int) -> int:
    return shop.setups[stage, np.uint64(before * (shop.setups.shape[1] > 1)), np.uint64(job)]


@inlined
def _in_lanes(setups: np.ndarray, stage: int, job: int, first: int) -> Any:
    return load_at(setups[stage, np.uint64(job * (setups.shape[1] > 1))], first)


@inlined
def price_insertions(
    shop: FlowShop, orders: np.ndarray, count: int, batch: int, passing: bool, space: Insertion, rng_state: np.ndarray
) -> None:
    """Fill `space.best` for the plan whose machines run `orders[stage, :count]`."""
    stages, dummy, first = len(orders), shop.jobs, batch * LANES
    own, least, best = lane_numbers() + spread(first), spread(2**31 - 1), spread(0)
    _fill_heads(shop, orders, count, first, space)
    _fill_tails(shop, orders, count, first, space)
    # A path can avoid the job by lying wholly behind it, or wholly ahead.
    ahead = behind = spread(NO_TAIL)
    store(space.behind, count, behind)
    for position in range(count - 1, -1, -1):
        job = signed(orders[0, position])
        path = spread(shop.release[job]) + load(space.times[_TAIL], job * stages)
        behind = if_equal(own, spread(job), behind, later(behind, path))
        store(space.behind, position, behind)
    for position in range(count + 1):
        anchor = signed(orders[0, position]) if position < count else dummy
        place = spread((2 * anchor + BEFORE) * CUTS + stages)
        if passing and anchor != dummy:
            price, place = _price_passing(shop, anchor, first, space)
        else:
            end, price = load_at(shop.release, first), spread(NO_TAIL)
            for stage in range(stages):
                at = anchor * stages + stage
                end = later(end, load(space.beside[_HEAD], at)) + load_at(shop.work[stage], first)
                tail = _in_lanes(shop.setups_into, stage, anchor, first) + load(space.times[_TAIL], at)
                price = later(price, end + tail)
            price = later(price, end + load_at(shop.delivery, first))
        price = later(price, later(ahead, load(space.behind, position)))
        path = load(space.times[_HEAD], anchor * stages + stages - 1) + spread(shop.delivery[anchor])
        ahead = if_equal(own, spread(anchor), ahead, later(ahead, path))
        price = if_equal(own, spread(anchor), least, price * spread(NOISE) + spread(below(rng_state, NOISE)))
        best, least = if_less(price, least, place, best), earlier(price, least)
    store(space.best, PRICE, least)
    store(space.best, PLACE, best)


@inlined
def _fill_heads(shop: FlowShop, orders: np.ndarray, count: int, first: int, space: Insertion) -> None:
    stages, own, ends = len(orders), lane_numbers() + spread(first), space.times[_HEAD]
    for stage in range(stages):
        last = second_last = shop.jobs
        free = spread(shop.opens[stage])
        start = free + _in_lanes(shop.setups, stage, last, first)
        for position in range(count):
            job = signed(orders[stage, position])
            at = job * stages + stage
            store(space.beside[_HEAD], at, start)
            usual, across = setup_between(shop, stage, last, job), setup_between(shop, stage, second_last, job)
            set_up = free + if_equal(own, spread(last), spread(across), spread(usual))
            end = later(set_up, load(ends, at - 1) if stage else spread(shop.release[job]))
            end = end + spread(shop.work[stage, job])
            store(ends, at, end)
            free = if_equal(own, spread(job), free, end)
            start = if_equal(own, spread(job), start, end + _in_lanes(shop.setups, stage, job, first))
            last, second_last = job, last
        store(space.beside[_HEAD], shop.jobs * stages + stage, start)


@inlined
def _fill_tails(shop: FlowShop, orders: np.ndarray, count: int, first: int, space: Insertion) -> None:
    stages, own, tails = len(orders), lane_numbers() + spread(first), space.times[_TAIL]
    for stage in range(stages - 1, -1, -1):
        following = second = shop.jobs
        rest = behind = spread(NO_TAIL)
        store(tails, shop.jobs * stages + stage, rest)
        for position in range(count - 1, -1, -1):
            job = signed(orders[stage, position])
            at = job * stages + stage
            store(space.beside[_TAIL], at, behind)
            usual, across = setup_between(shop, stage, job, following), setup_between(shop, stage, job, second)
            tail = rest + if_equal(own, spread(following), spread(across), spread(usual))
            tail = later(tail, load(tails, at + 1) if stage + 1 < stages else spread(shop.delivery[job]))
            tail = tail + spread(shop.work[stage, job])
            store(tails, at, tail)
            rest = if_equal(own, spread(job), rest, tail)
            behind = if_equal(own, spread(job), behind, tail + _in_lanes(shop.setups_into, stage, job, first))
            following, second = job, following


@inlined
def _price_passing(shop: FlowShop, anchor: int, first: int, space: Insertion) -> tuple[Any, Any]:
    """The best of all sides and cuts at one anchor, from the job's longest paths up to each cut and on from it.

    Where the anchor passes the job, a path may also leave the job, run along the anchor, and come back.
    """
    stages, onward, nothing = len(shop.work), space.onward, spread(NO_TAIL)
    tail_after = tail_before = load_at(shop.delivery, first)
    cost_after = cost_before = anchor_tail = nothing
    for stage in range(stages - 1, -1, -1):
        at, work = anchor * stages + stage, load_at(shop.work[stage], first)
        setup_after = _in_lanes(shop.setups, stage, anchor, first)
        setup_before = _in_lanes(shop.setups_into, stage, anchor, first)
        tail_after = later(tail_after, load(space.beside[_TAIL], at)) + work
        cost_after = later(cost_after, load(space.times[_HEAD], at) + setup_after + tail_after)
        anchor_tail = later(anchor_tail, setup_after + tail_after) + spread(shop.work[stage, anchor])
        tail_before = later(tail_before, setup_before + load(space.times[_TAIL], at)) + work
        cost_before = later(cost_before, load(space.beside[_HEAD], at) + tail_before)
        store(onward, 5 * stage + _TAIL_AFTER, tail_after)
        store(onward, 5 * stage + _COST_AFTER, cost_after)
        store(onward, 5 * stage + _ANCHOR_TAIL, anchor_tail)
        store(onward, 5 * stage + _TAIL_BEFORE, tail_before)
        store(onward, 5 * stage + _COST_BEFORE, cost_before)

    end_after = end_before = load_at(shop.release, first)
    least = later(cost_before, end_before + tail_before)
    best = spread((2 * anchor + BEFORE) * CUTS + stages)
    cost_after = cost_before = anchor_end = nothing
    for stage in range(stages - 1):
        at, work, cut = anchor * stages + stage, load_at(shop.work[stage], first), stage + 1
        setup_after = _in_lanes(shop.setups, stage, anchor, first)
        setup_before = _in_lanes(shop.setups_into, stage, anchor, first)
        end_before = later(end_before, load(space.beside[_HEAD], at)) + work
        cost_before = later(cost_before, end_before + setup_before + load(space.times[_TAIL], at))
        anchor_end = later(anchor_end, end_before + setup_before) + spread(shop.work[stage, anchor])
        price = later(cost_before, load(onward, 5 * cut + _COST_AFTER))
        price = later(price, end_before + load(onward, 5 * cut + _TAIL_AFTER))
        price = later(price, anchor_end + load(onward, 5 * cut + _ANCHOR_TAIL))
        best, least = if_less(price, least, spread((2 * anchor + BEFORE) * CUTS + cut), best), earlier(price, least)

        end_after = later(end_after, load(space.times[_HEAD], at) + setup_after) + work
        cost_after = later(cost_after, end_after + load(space.beside[_TAIL], at))
        price = later(cost_after, load(onward, 5 * cut + _COST_BEFORE))
        price = later(price, end_after + load(onward, 5 * cut + _TAIL_BEFORE))
        best, least = if_less(price, least, spread((2 * anchor + AFTER) * CUTS + cut), best), earlier(price, least)
    return least, best
