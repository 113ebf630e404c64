"""Simulated annealing on one job sequence, a batch of neighbours at a time."""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import inlined, kernel
from ffsgui.search.kernels.cost import gauge
from ffsgui.search.kernels.decoding import Decoding, decode_rows
from ffsgui.search.kernels.lanes import LaneShop, decode_in_lanes
from ffsgui.search.kernels.rng import below, heat_bath
from ffsgui.search.kernels.vectors import copy_into
from ffsgui.search.move_kinds import SWAP
from ffsgui.search.packing import Decoder, Goal, Shop


class Walk(NamedTuple):
    current: np.ndarray
    best: np.ndarray
    score: np.ndarray  # the costs of current and best
    neighbours: np.ndarray  # [candidate, position]
    costs: np.ndarray  # [candidate], like made_by
    made_by: np.ndarray
    rng_state: np.ndarray


@inlined
def _step(walk: Walk, moves: np.ndarray, sampling_table: np.ndarray, temperature: float) -> None:
    """Go to one of the priced neighbours, or stay, and draw new ones."""
    cost, rises = walk.score[0], walk.costs
    for candidate in range(len(rises)):
        rises[candidate] -= cost
        move = moves[walk.made_by[candidate]]
        move.work += 1
        gauge(move, cost, rises[candidate])
    drawn = heat_bath(walk.rng_state, rises, temperature)
    if drawn >= 0:
        moves[walk.made_by[drawn]].gain += abs(rises[drawn])
        walk.score[0] += rises[drawn]
        copy_into(walk.current, walk.neighbours[drawn])
        if walk.score[0] < walk.score[1]:
            walk.score[1] = walk.score[0]
            copy_into(walk.best, walk.current)
    for candidate in range(len(rises)):
        walk.made_by[candidate] = sampling_table[below(walk.rng_state, len(sampling_table))]
        move = moves[walk.made_by[candidate]]
        _neighbour(walk.current, walk.neighbours[candidate], move.kind == SWAP, move.reach, move.block, walk.rng_state)


@inlined
def _neighbour(
    sequence: np.ndarray, changed: np.ndarray, swap: bool, reach: int, block: int, rng_state: np.ndarray
) -> None:
    jobs = len(sequence)
    size = 1 if block == 1 else min(jobs - 1, 2 + below(rng_state, block - 1))
    here = below(rng_state, jobs - size + 1)
    before, beyond = min(here, reach), min(jobs - size - here, reach)
    step = below(rng_state, before + beyond)
    there = here - 1 - step if step < before else here + 1 + step - before
    copy_into(changed, sequence)
    if swap:
        changed[here] = sequence[there]
    elif there < here:
        copy_into(changed[there + size : here + size], sequence[there:here])
    else:
        copy_into(changed[here:there], sequence[here + size : there + size])
    copy_into(changed[there : there + size], sequence[here : here + size])


@kernel
def step_walk(walk: Walk, moves: np.ndarray, sampling_table: np.ndarray, temperature: float) -> None:
    """For a caller that prices the neighbours itself."""
    _step(walk, moves, sampling_table, temperature)


@kernel
def anneal_in_lanes(
    shop: LaneShop,
    goal: Goal,
    decoder: Decoder,
    walk: Walk,
    moves: np.ndarray,
    sampling_table: np.ndarray,
    temperature: float,
    every_row: np.ndarray,
    batches: int,
) -> None:
    for _ in range(batches):
        _step(walk, moves, sampling_table, temperature)
        decode_in_lanes(shop, goal, decoder, walk.neighbours, every_row, walk.costs)


@kernel
def anneal_with_rules(
    shop: Shop,
    goal: Goal,
    decoder: Decoder,
    walk: Walk,
    moves: np.ndarray,
    sampling_table: np.ndarray,
    temperature: float,
    plan: Decoding,
    batches: int,
) -> None:
    for _ in range(batches):
        _step(walk, moves, sampling_table, temperature)
        decode_rows(shop, goal, decoder, walk.neighbours, plan, walk.costs)
