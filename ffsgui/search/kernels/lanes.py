"""The decoder for LANES sequences at once, one in each lane of a vector. For shops like the paper's only."""

from typing import NamedTuple

import numpy as np

from ffsgui.model.feasibility import longest_plan
from ffsgui.model.problem import Problem
from ffsgui.model.rules import Rule
from ffsgui.search.kernels.compiling import inlined, kernel, signed
from ffsgui.search.kernels.cost import goal_cost
from ffsgui.search.kernels.vectors import LANES, any_less, gather, if_equal, if_less, later, load, spread, store
from ffsgui.search.packing import Decoder, Goal, Shop

KNOWN_RULES: frozenset[Rule] = frozenset()
_LARGEST = 2**31 - 1
_HEADROOM = 16  # a machine's score is a few times a finish time


class LaneShop(NamedTuple):
    """A `Shop` in 32 bits, with working space shaped [row, lane]."""

    now: int
    first_machine: np.ndarray  # [stage + 1]
    first_row: np.ndarray  # [machine]
    transfer: np.ndarray
    work: np.ndarray  # [stage, job], like setup_row and setup_column
    setups: np.ndarray
    setup_row: np.ndarray
    setup_column: np.ndarray
    job_width: np.ndarray  # [stage]: the table's width where it is job by job, 0 without setups, -1 otherwise
    release: np.ndarray
    genes: np.ndarray  # [position, lane], like ready
    ready: np.ndarray
    free: np.ndarray  # [machine of a stage, lane], like last_row
    last_row: np.ndarray
    leave: np.ndarray  # [lane, job]


def fits_lanes(problem: Problem, shop: Shop) -> bool:
    """Whether the lanes know all the problem's rules, and its times fit 32 bits."""
    return problem.rules <= KNOWN_RULES and longest_plan(problem) // shop.unit < _LARGEST // _HEADROOM


def lane_shop(shop: Shop) -> LaneShop:
    stages, jobs = shop.movable.shape
    machines = shop.stages["slots"].max()
    table_ends = np.maximum.reduceat(shop.slots["setup_row"], shop.stages["first_slot"])
    no_setups = [
        not rows.any() and not shop.setups[rows_start : end + 1].any()
        for rows, rows_start, end in zip(shop.setup_column, shop.setup_row[:, 0], table_ends, strict=True)
    ]
    by_job = (shop.setup_column == np.arange(jobs)).all(axis=1) & (np.diff(shop.setup_row) == jobs).all(axis=1)
    return LaneShop(
        shop.now,
        np.append(shop.stages["first_slot"], len(shop.slots)),
        shop.slots["setup_row"].astype(np.int32),
        shop.stages["transfer"].astype(np.int32),
        shop.work.astype(np.int32).reshape(stages, jobs),
        shop.setups.astype(np.int32),
        shop.setup_row.astype(np.int32),
        shop.setup_column.astype(np.int32),
        np.where(no_setups, 0, np.where(by_job, jobs, -1)),
        shop.release.astype(np.int32),
        new_vectors(jobs),
        new_vectors(jobs),
        new_vectors(machines),
        new_vectors(machines),
        np.zeros((LANES, jobs), np.int64),
    )


def new_vectors(rows: int) -> np.ndarray:
    """Zeros shaped [rows, LANES] that begin on a cache line; a vector across two lines loads at half the speed."""
    memory = np.zeros((rows + 1) * LANES, np.int32)
    return memory[-memory.ctypes.data % 64 // 4 :][: rows * LANES].reshape(rows, LANES)


@kernel
def decode_in_lanes(
    shop: LaneShop, goal: Goal, decoder: Decoder, rows: np.ndarray, chosen: np.ndarray, costs: np.ndarray
) -> None:
    """Fill `costs[row]` for the sequences `rows[row, position]` whose numbers are in `chosen`."""
    jobs = rows.shape[1]
    for batch in range(0, len(chosen), LANES):
        used = min(LANES, len(chosen) - batch)
        for lane in range(used):
            sequence = rows[chosen[batch + lane]]
            for position in range(jobs):
                shop.genes[position, lane] = sequence[position]
        for position in range(jobs):
            store(shop.ready, position, gather(shop.release, load(shop.genes, position)))
        for stage in range(len(shop.work)):
            if decoder.arrival_order and stage > 0:
                _sort_by_arrival(shop)
            _decode_stage(shop, decoder, stage)
        for position in range(jobs):
            for lane in range(used):
                shop.leave[lane, np.uint32(shop.genes[position, lane])] = shop.ready[position, lane]
        for lane in range(used):
            costs[chosen[batch + lane]] = goal_cost(goal, shop.leave[lane], signed(0))


@inlined
def _sort_by_arrival(shop: LaneShop) -> None:
    """A stable insertion sort in every lane, as deep as the lane that needs it most."""
    for position in range(1, len(shop.genes)):
        job, arrival, hole = load(shop.genes, position), load(shop.ready, position), position
        while hole > 0 and any_less(arrival, load(shop.ready, hole - 1)):
            earlier_job, earlier = load(shop.genes, hole - 1), load(shop.ready, hole - 1)
            store(shop.genes, hole, if_less(arrival, earlier, earlier_job, job))
            store(shop.ready, hole, later(arrival, earlier))
            job, arrival = if_less(arrival, earlier, job, earlier_job), if_less(arrival, earlier, arrival, earlier)
            hole -= 1
        store(shop.genes, hole, job)
        store(shop.ready, hole, arrival)


@inlined
def _decode_stage(shop: LaneShop, decoder: Decoder, stage: int) -> None:
    first, width = shop.first_machine[stage], shop.job_width[stage]
    machines = shop.first_machine[stage + 1] - first
    four, setup_share, idle_share = spread(4), spread(decoder.setup_share), spread(decoder.idle_share)
    for machine in range(machines):
        store(shop.free, machine, spread(shop.now))
        store(shop.last_row, machine, spread(shop.first_row[first + machine]))
    for position in range(len(shop.genes)):
        job, arrival = load(shop.genes, position), load(shop.ready, position)
        # Gathers are what costs, so they are left out where the table's shape allows.
        if width < 0:
            column, row = gather(shop.setup_column[stage], job), gather(shop.setup_row[stage], job)
        else:
            column, row = job, spread(shop.setup_row[stage, 0]) + job * spread(width)
        least, start, winner = spread(_LARGEST), arrival, spread(0)
        for machine in range(machines):
            setup = gather(shop.setups, load(shop.last_row, machine) + column) if width else spread(0)
            set_up = load(shop.free, machine) + setup
            offer = later(set_up, arrival)
            score = offer * four + setup * setup_share + (offer - set_up) * idle_share
            winner, start = if_less(score, least, spread(machine), winner), if_less(score, least, offer, start)
            least = if_less(score, least, score, least)
        end = start + gather(shop.work[stage], job)
        for machine in range(machines):
            store(shop.free, machine, if_equal(winner, spread(machine), end, load(shop.free, machine)))
            store(shop.last_row, machine, if_equal(winner, spread(machine), row, load(shop.last_row, machine)))
        store(shop.ready, position, end + spread(shop.transfer[stage]))
