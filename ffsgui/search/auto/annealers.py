"""The annealers of one thread, as Python sees them: each runs a slice of work at a given temperature."""

import math
from abc import ABC, abstractmethod
from itertools import islice

import numpy as np

from ffsgui.search.auto.move_selector import Move, MoveSelector, queue_moves, sequence_moves
from ffsgui.search.auto.task import OBJECTIVE, Plan, Score, Task
from ffsgui.search.kernels.acceptance import BEST, CURRENT, TRIAL, Acceptance
from ffsgui.search.kernels.decoding import decode_rows, new_decoding
from ffsgui.search.kernels.lanes import lane_shop
from ffsgui.search.kernels.proposals import Proposing
from ffsgui.search.kernels.queue_annealing import Chain, anneal_queues
from ffsgui.search.kernels.reinsertion import new_reinsertion
from ffsgui.search.kernels.sequence_annealing import Walk, anneal_in_lanes, anneal_with_rules
from ffsgui.search.kernels.stage import new_slot_states
from ffsgui.search.kernels.vectors import LANES
from ffsgui.search.packing import CHANGES, COUNT, ORDER, PAPER_DECODER, SETUPS, SLOT_OF, SOFT_COUNT, SUM, Decoder, Goal
from ffsgui.search.rules import ever_more_hurried

# In temperatures: enough to hold the operations that have no reason to move.
_CHANGE_PRICE = 1.5


def _temperature(
    task: Task, goal: Goal, selector: MoveSelector, temperature_factor: float, above_bound: float
) -> float:
    """Where few jobs are late, most small moves cost far more than the whole plan does, and it must run colder."""
    cost_per_job = above_bound / len(task.problem.jobs)
    damping = min(1.3, max(0.03, math.sqrt(max(0, cost_per_job) / selector.typical_rise))) if goal.kind == SUM else 0.7
    return temperature_factor * damping * selector.typical_rise


def _first_guess(task: Task, surrogate_objective: Goal) -> float:
    return (
        0.3
        if surrogate_objective.kind in (SOFT_COUNT, CHANGES)
        else task.typical_time * (float(surrogate_objective.weight.mean()) or 1)
    )


class PlanAnnealer(ABC):
    """Anneals whole plans. It improves the goal of its `level`, and holds those before it."""

    def __init__(self, task: Task, level: int, moves: list[Move]) -> None:
        self.level, self._task, self._goal = level, task, task.goals[level]
        first_guess = _first_guess(task, task.surrogate_objective(self._goal, 0))
        self._selector = MoveSelector(moves, task.tuning.adaptive_moves, first_guess)
        self._scores, self._penalty = np.zeros((3, 1 + len(task.goals))), 1.0

    def begin(self, order: np.ndarray, slot: np.ndarray) -> Plan:
        """Start from this plan, and score it."""
        self._set_trial(order, slot)
        self._scores[BEST], self._penalty = np.inf, 1.0
        self._run(self._goal, 1.0, 0)
        return self.best

    def follow(self, leader: "PlanAnnealer") -> None:
        if leader._scores[BEST, 0] < np.inf:
            self._set_trial(*leader._plan(CURRENT))

    @property
    def score(self) -> Score:
        broken, *costs = self._scores[BEST].tolist()
        return Score(broken, tuple(costs))

    @property
    def best(self) -> Plan:
        order, slot = self._plan(BEST if self._scores[BEST, 0] < np.inf else TRIAL)
        return Plan(self.score, order.copy(), slot.copy())

    def anneal(self, temperature_factor: float, work: int) -> tuple[int, int]:
        """Returns the work done and the number of plans priced."""
        task, best = self._task, self.score.costs[self.level]
        temperature = _temperature(task, self._goal, self._selector, temperature_factor, best - task.bounds[self.level])
        done = self._run(task.surrogate_objective(self._goal, best), temperature, work)
        self._selector.learn()
        # Crossing a plan that breaks a rule may be the only way to a better one, but the chain must not stay there.
        self._penalty = min(1e9, max(0.01, self._penalty * (2 if self._scores[CURRENT, 0] else 0.85)))
        if self._penalty > 1000 and self.score.broken:  # frozen before any plan was feasible: melt again
            self._penalty = 0.1
        return done

    def _run(self, surrogate_objective: Goal, temperature: float, work: int) -> tuple[int, int]:
        task, selector = self._task, self._selector
        prices = self._penalty * selector.typical_rise, _CHANGE_PRICE * temperature * task.steady
        acceptance = Acceptance(task.goals, self.level, surrogate_objective, temperature, *prices, task.earlier_places)
        return self._anneal(acceptance, work)

    @abstractmethod
    def _plan(self, copy: int) -> tuple[np.ndarray, np.ndarray]: ...

    @abstractmethod
    def _set_trial(self, order: np.ndarray, slot: np.ndarray) -> None: ...

    @abstractmethod
    def _anneal(self, acceptance: Acceptance, work: int) -> tuple[int, int]: ...


class QueueAnnealer(PlanAnnealer):
    """The fast path, for shops that can be timed stage by stage."""

    def __init__(self, task: Task, rng_state: np.ndarray, level: int = OBJECTIVE) -> None:
        shop, (stages, jobs) = task.shop, task.shop.movable.shape
        is_sum = task.surrogate_objective(task.goals[level], 0).kind == SUM
        super().__init__(task, level, queue_moves(task, task.fits_lanes and not task.steady and is_sum))
        self._chain = Chain(
            np.zeros((3, stages, 3, jobs), np.uint16),
            np.tile(shop.release, (3, stages + 1, 1)),
            np.zeros((3, stages, 3)),
            self._scores,
            new_slot_states(shop),
        )
        block, changed = np.zeros(jobs + 64, np.uint16), np.zeros(stages + 16, np.int64)
        last_job = np.zeros(len(self._chain.states) + 16, np.int64)
        self._space = Proposing(rng_state, block, changed, last_job, new_reinsertion(shop))

    def _plan(self, copy: int) -> tuple[np.ndarray, np.ndarray]:
        return self._chain.layout[copy, :, ORDER], self._chain.layout[copy, :, SLOT_OF]

    def _set_trial(self, order: np.ndarray, slot: np.ndarray) -> None:
        self._chain.layout[TRIAL, :, ORDER], self._chain.layout[TRIAL, :, SLOT_OF] = order, slot

    def _anneal(self, acceptance: Acceptance, work: int) -> tuple[int, int]:
        moves, table = self._selector.moves, self._selector.sampling_table
        return anneal_queues(self._task.shop, acceptance, self._chain, self._space, moves, table, work)


class SequenceAnnealer:
    """Anneals the one job sequence that a decoder turns into a plan."""

    level = OBJECTIVE

    def __init__(self, task: Task, rng_state: np.ndarray) -> None:
        shop, jobs = task.shop, len(task.problem.jobs)
        self._task = task
        objective = task.goals[OBJECTIVE]
        self._goal = task.surrogate_objective(objective, 0) if objective.kind == COUNT else objective
        self._lanes = lane_shop(shop) if task.fits_lanes and self._goal.kind != SETUPS else None
        offers = jobs * int(shop.stages["usable"].sum())
        self._row_work = 60 + (offers // 3 if self._lanes else 5 * offers)
        batch = LANES if self._lanes else 1 + 3 * (offers < 100_000)
        self._selector = MoveSelector(sequence_moves(task), task.tuning.adaptive_moves, _first_guess(task, self._goal))
        current, best = np.zeros((2, jobs), np.uint16)
        neighbours, made_by = np.zeros((batch, jobs), np.uint16), np.zeros(batch, np.int64)
        self._walk = Walk(current, best, np.zeros(2), neighbours, np.zeros(batch), made_by, rng_state)
        self._decoding = new_decoding(shop)
        self.decoder = PAPER_DECODER

    def begin(self, sequence: np.ndarray, decoder: Decoder) -> None:
        walk, self.decoder = self._walk, decoder
        walk.current[:] = walk.best[:] = sequence
        walk.costs[:] = np.inf
        self._decode(walk.best[None], walk.score)
        walk.score[1] = walk.score[0]

    def begin_in_time(self, sequence: np.ndarray, decoder: Decoder) -> None:
        """Start from this sequence or, if it misses a fixed operation, from the nearest that does not."""
        self.begin(sequence, decoder)
        if self.score == math.inf:
            for hurried in islice(ever_more_hurried(self._task.problem, sequence.tolist()), 1, None):
                self.begin(np.array(hurried), decoder)
                if self.score < math.inf:
                    return

    def follow(self, leader: "SequenceAnnealer") -> None:
        walk, leading = self._walk, leader._walk
        walk.current[:], walk.score[0], walk.costs[:] = leading.current, leading.score[0], np.inf

    @property
    def score(self) -> float:
        return float(self._walk.score[1])

    @property
    def best(self) -> np.ndarray:
        return self._walk.best.copy()

    def decoded(self) -> tuple[np.ndarray, np.ndarray]:
        """The orders and slots of the best sequence, valid until the next call."""
        self._decode(self._walk.best[None], np.zeros(1))
        return self._decoding.order, self._decoding.slot

    def last_end(self) -> int:
        """When the last job leaves, in the plan of the best sequence."""
        self.decoded()
        return int(self._decoding.arrive[-1].max())

    def anneal(self, temperature_factor: float, work: int) -> tuple[int, int]:
        task, selector = self._task, self._selector
        temperature = _temperature(task, self._goal, selector, temperature_factor, self.score - task.bounds[OBJECTIVE])
        done = self._anneal(temperature, work)
        selector.learn()
        return done

    def _decode(self, rows: np.ndarray, costs: np.ndarray) -> None:
        decode_rows(self._task.shop, self._goal, self.decoder, rows, self._decoding, costs)

    def _anneal(self, temperature: float, work: int) -> tuple[int, int]:
        task, walk, selector = self._task, self._walk, self._selector
        batch = len(walk.costs)
        batches = max(1, work // (batch * self._row_work))
        arguments = self._goal, self.decoder, walk, selector.moves, selector.sampling_table, temperature
        if self._lanes:
            anneal_in_lanes(self._lanes, *arguments, np.arange(batch), batches)
        else:
            anneal_with_rules(task.shop, *arguments, self._decoding, batches)
        return batches * batch * self._row_work, batches * batch
