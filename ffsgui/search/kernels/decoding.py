"""The paper's decoder, compiled, for shops that can be timed stage by stage."""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import flag, inlined, kernel, signed
from ffsgui.search.kernels.cost import goal_cost, stranded
from ffsgui.search.kernels.stage import new_slot_states, time_stage
from ffsgui.search.packing import Decoder, Goal, Shop


class Decoding(NamedTuple):
    """Working space, left holding the last sequence's plan. `arrive` is [stage + 1, job], the others [stage, job]."""

    order: np.ndarray
    slot: np.ndarray
    arrive: np.ndarray
    states: np.ndarray


def new_decoding(shop: Shop) -> Decoding:
    stages, jobs = shop.movable.shape
    order, slot = np.zeros((2, stages, jobs), np.uint16)
    return Decoding(order, slot, np.tile(shop.release, (stages + 1, 1)), new_slot_states(shop))


@kernel
def decode_rows(shop: Shop, goal: Goal, decoder: Decoder, rows: np.ndarray, plan: Decoding, costs: np.ndarray) -> None:
    """Fill `costs` for the sequences `rows[candidate, position]`; infinity where the order breaks a rule."""
    stages = len(shop.stages)
    for row in range(len(rows)):
        missed, total_setup = 0.0, 0
        for stage in range(stages):
            order, arrive = plan.order[stage], plan.arrive[stage]
            for position in range(len(order)):
                order[position] = plan.order[stage - 1, position] if stage else rows[row, position]
            if decoder.arrival_order and stage > 0:
                sort_by_time(order, arrive)
            overrun, setup = time_stage(
                shop,
                stage,
                order,
                plan.slot[stage],
                arrive,
                plan.arrive[stage + 1],
                signed(0),
                flag(True),
                decoder,
                plan.states,
            )
            missed += overrun
            total_setup += setup
        leave = plan.arrive[stages]
        costs[row] = np.inf if missed > 0 or stranded(leave) > 0 else goal_cost(goal, leave, signed(total_setup))


@inlined
def sort_by_time(order: np.ndarray, time: np.ndarray) -> None:
    """Stable insertion sort: the jobs come nearly in order."""
    for position in range(1, len(order)):
        job, hole = order[position], position
        while hole > 0 and time[order[np.uint64(hole - 1)]] > time[job]:
            order[np.uint64(hole)] = order[np.uint64(hole - 1)]
            hole -= 1
        order[np.uint64(hole)] = job
