"""Which moves an annealer draws, and the scale of its temperature. Both follow from the moves it has seen."""

import math
from typing import NamedTuple

import numpy as np

from ffsgui.search.auto.task import Task
from ffsgui.search.move_kinds import (
    ALL,
    BEST_PLACE,
    EXCHANGE,
    JOIN,
    MOVE,
    ONE,
    ONWARD,
    REASSIGN,
    SHIFT,
    SWAP,
    UP_TO,
)

_QUANTILES = (np.arange(1024) + 0.5) / 1024
_MEMORY = 0.95


class Move(NamedTuple):
    kind: int
    scope: int
    reach: int
    block: int = 1
    chooses: bool = False


class MoveSelector:
    """`sampling_table` holds move numbers, each the more often the more it has changed the cost for the work it took.

    The first move is the gauge: a small step, whose typical uphill size sets the scale of the temperature.
    """

    def __init__(self, moves: list[Move], adaptive: bool, first_guess: float) -> None:
        self.moves = np.array([(*move, number == 0, 0, 0, 0, 0) for number, move in enumerate(moves)], MOVE)
        self.typical_rise = first_guess
        self._adaptive = adaptive
        self._tallies = self.moves.view(np.float64).reshape(len(moves), -1)[:, -4:]
        self.learn()

    def learn(self) -> None:
        work, gain, rises, log_rises = self._tallies.T
        if rises[0] > 0.5:
            self.typical_rise = math.exp(log_rises[0] / rises[0])
        rates = gain / (work + 1) * self._adaptive
        shares = rates / (rates.sum() or 1) + 0.1 / len(rates)
        shares[0] += 0.02
        wheel = shares.cumsum()
        self.sampling_table = wheel.searchsorted(_QUANTILES * wheel[-1]).astype(np.uint8)
        self._tallies *= _MEMORY


def sequence_moves(task: Task) -> list[Move]:
    reaches = dict.fromkeys((3, 10, 40, len(task.problem.jobs)))
    kinds = (JOIN, 1), (SWAP, 1), (JOIN, 3), (JOIN, 8)
    return [Move(kind, ALL, reach, block) for kind, block in kinds for reach in reaches]


def queue_moves(task: Task, in_lanes: bool) -> list[Move]:
    stages, jobs = task.shop.movable.shape
    width = round(np.mean([len(stage.machines) for stage in task.problem.stages]))
    moves = []
    for scope in (ONE, ALL, UP_TO, ONWARD) if stages > 1 else (ONE,):
        whole_job = scope == ALL or stages == 1
        kinds = [(JOIN, 1), (JOIN, 4), (SWAP, 1)] + [(JOIN, 16)] * whole_job
        kinds += [(SHIFT, 1)] * task.has_choice_of_slot
        kinds += ([(BEST_PLACE, 1), (BEST_PLACE, 3)] + [(BEST_PLACE, 12)] * whole_job) * in_lanes
        reaches = [2 * width, 8 * width] + [jobs] * whole_job
        moves += [Move(kind, scope, reach, block) for reach in reaches for kind, block in kinds]
        if task.has_choice_of_slot and task.tuning.choosing_moves:
            moves += [Move(kind, scope, reach, chooses=True) for kind in (SWAP, SHIFT) for reach in (width, 4 * width)]
    if task.has_choice_of_slot:
        moves += [Move(EXCHANGE, ONE, width, block) for block in (1, 3, 10)] + [Move(REASSIGN, ONE, 0)]
    return moves[:1] + [move for move in moves[1:] if move.kind not in task.tuning.without_moves]
