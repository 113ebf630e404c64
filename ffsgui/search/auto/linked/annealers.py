"""The annealers that know every rule, because they use the compiled timetable."""

import numpy as np

from ffsgui.model.resource import During
from ffsgui.model.rules import Rule
from ffsgui.search.auto.annealers import PlanAnnealer, SequenceAnnealer
from ffsgui.search.auto.move_selector import Move
from ffsgui.search.auto.task import OBJECTIVE, Task
from ffsgui.search.kernels.acceptance import TRIAL, Acceptance
from ffsgui.search.kernels.list_annealing import WINDOW, ListChain, anneal_list
from ffsgui.search.kernels.list_moves import new_list_moving
from ffsgui.search.kernels.sequence_annealing import step_walk
from ffsgui.search.kernels.timetable import ListDecoder, new_timetable
from ffsgui.search.linked_packing import NONE, OPTION_OF, least_work
from ffsgui.search.move_kinds import (
    ALL,
    CRITICAL,
    EXCHANGE,
    GROUP,
    JOIN,
    ONE,
    ONWARD,
    REASSIGN,
    SETUP_TIME,
    SHIFT,
    SORT,
    SWAP,
    TURN,
    UP_TO,
)
from ffsgui.search.packing import Decoder

_WORK_OF_A_CALL = 10_000
_LIST_DECODER = Decoder(False, 8, 0)  # for an operation that a move leaves to choose its machine
_KEPT_SHARE = 0.95


class ListAnnealer(PlanAnnealer):
    """Anneals one list of all the operations. A move takes a job past at most `reach` others."""

    def __init__(self, task: Task, rng_state: np.ndarray, level: int = OBJECTIVE, reach: int | None = None) -> None:
        assert task.linked
        super().__init__(task, level, _list_moves(task, reach or len(task.problem.jobs)))
        shop, count = task.linked, len(task.linked.operations)
        self._shop, self._table, self._space = shop, new_timetable(shop), new_list_moving(shop, rng_state)
        position, restart = np.zeros((2, count), np.int64)
        floor, window = self._table.floor, np.array([(0, count, 0, 0, 0, 1, 0, _KEPT_SHARE)], WINDOW)
        times = floor.placed.copy(), self._table.progress.copy(), self._table.tallies.copy()
        plans = np.zeros((3, count), np.int64), np.zeros((3, 4, count), np.int64)
        self._chain = ListChain(
            *plans, self._scores, position, *times, restart, floor.loads.copy(), window, least_work(shop)
        )

    @property
    def ends(self) -> np.ndarray:
        """By operation, in the current plan."""
        return self._chain.placed["end"]

    def _plan(self, copy: int) -> tuple[np.ndarray, np.ndarray]:
        return self._chain.order[copy], self._chain.decisions[copy]

    def _set_trial(self, order: np.ndarray, slot: np.ndarray) -> None:
        self._chain.order[TRIAL], self._chain.decisions[TRIAL] = order, slot

    def _anneal(self, acceptance: Acceptance, work: int) -> tuple[int, int]:
        moves, table = self._selector.moves, self._selector.sampling_table
        return anneal_list(
            self._shop, acceptance, _LIST_DECODER, self._chain, self._table, self._space, moves, table, work
        )


class LinkedSequenceAnnealer(SequenceAnnealer):
    """The decoder places a whole job at a time, with the compiled timetable."""

    def __init__(self, task: Task, rng_state: np.ndarray) -> None:
        assert task.linked
        super().__init__(task, rng_state)
        self._lists = ListDecoder(task.linked)

    def decoded(self) -> tuple[np.ndarray, np.ndarray]:
        self._decode(self._walk.best[None], np.zeros(1))
        self._lists.decisions[OPTION_OF] = np.where(
            self._lists.table.progress["position"] == NONE, NONE, self._lists.table.floor.placed["option"]
        )
        return self._lists.order, self._lists.decisions

    def _decode(self, rows: np.ndarray, costs: np.ndarray) -> None:
        self._lists.price(self._goal, self.decoder, rows, costs)

    def _anneal(self, temperature: float, work: int) -> tuple[int, int]:
        walk, done, priced = self._walk, 0, 0
        while done <= work:
            step_walk(walk, self._selector.moves, self._selector.sampling_table, temperature)
            done += _WORK_OF_A_CALL + self._lists.price(self._goal, self.decoder, walk.neighbours, walk.costs)
            priced += len(walk.costs)
        return done, priced


def _list_moves(task: Task, farthest: int) -> list[Move]:
    problem, choice = task.problem, task.has_choice_of_slot
    width = round(np.mean([len(stage.machines) for stage in problem.stages]))
    has_families = any(setup.families for stage in problem.stages for setup in stage.setups)
    moves = [Move(SHIFT, ONE, 1)]
    for scope in (ONE, ALL, UP_TO, ONWARD) if len(problem.stages) > 1 else (ONE,):
        whole_job = scope == ALL or len(problem.stages) == 1
        for reach in dict.fromkeys([min(farthest, 2 * width), min(farthest, 8 * width)] + [farthest] * whole_job):
            moves += [Move(JOIN, scope, reach), Move(JOIN, scope, reach, 4), Move(SWAP, scope, reach)]
            moves += [Move(kind, scope, reach, chooses=True) for kind in (JOIN, SWAP) if choice]
        moves += [Move(SHIFT, scope, 3), Move(CRITICAL, scope, 1), Move(CRITICAL, scope, 5)]
        moves += [Move(GROUP, scope, 2, block) for block in (1, 12) if has_families]
    moves += [Move(SORT, ONE, 0), Move(SORT, ONE, 0, 2)]
    if choice:
        moves += [Move(EXCHANGE, ONE, width, block) for block in (1, 4)] + [Move(REASSIGN, ONE, 0)]
    if Rule.RESOURCES in problem.rules or Rule.MAX_WAIT in problem.rules:
        moves += [Move(TURN, ONE, reach) for reach in (3, 12)]
    if any(need.during is During.SETUP for resource in problem.resources for need in resource.needs):
        moves.append(Move(SETUP_TIME, ONE, 0))
    return moves[:1] + [move for move in moves[1:] if move.kind not in task.tuning.without_moves]
