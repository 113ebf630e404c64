"""One thread's share of the search."""

import math
import threading
import time
from typing import NamedTuple

import numpy as np

from ffsgui.search.auto.annealers import (
    PlanAnnealer,
    QueueAnnealer,
    SequenceAnnealer,
)
from ffsgui.search.auto.beam_tuning import BeamTuner
from ffsgui.search.auto.construction import Constructor
from ffsgui.search.auto.linked.annealers import LinkedSequenceAnnealer, ListAnnealer
from ffsgui.search.auto.linked.tabu_search import TabuSearch
from ffsgui.search.auto.linked.tours import TourAnnealer
from ffsgui.search.auto.linked.window_annealer import WindowAnnealer
from ffsgui.search.auto.task import OBJECTIVE, Plan, Task
from ffsgui.search.kernels.rng import new_state

# Kernels count their work in steps of which a typical core does about this many a second.
WORK_PER_SECOND = 320_000_000
_SLICE_SECONDS = 0.012
_SLICES_AT_LEAST = 12

Annealer = Constructor | SequenceAnnealer | PlanAnnealer | TabuSearch | TourAnnealer


class CoolingSegment(NamedTuple):
    """A stretch of annealing. Its effort is in seconds: real ones, or their worth in work under a work budget."""

    effort: float
    first_factor: float
    last_factor: float


class Worker:
    def __init__(self, task: Task, number: int, halt: threading.Event) -> None:
        rng_state = new_state(task.settings.seed, number)
        self.sequences = (LinkedSequenceAnnealer if task.linked else SequenceAnnealer)(task, rng_state)
        self.constructor = Constructor(task, self.sequences, number)
        kind = ListAnnealer if task.linked else QueueAnnealer
        self.queues: list[PlanAnnealer] = [kind(task, rng_state, level) for level in range(len(task.goals))]
        self.best: Plan | None = None
        self.evaluations = 0
        self.work = 0
        self._task, self._halt = task, halt

    def score_plan(self, order: np.ndarray, slot: np.ndarray) -> Plan:
        plan = self.queues[OBJECTIVE].begin(order, slot)
        self.evaluations += 1
        self.work += 20 * self._task.operations
        self._offer(plan)
        return plan

    def anneal(self, annealer: Annealer, segment: CoolingSegment) -> None:
        counting = self._task.settings.work_budget is not None
        began, work_before = time.perf_counter(), self.work
        slice_work = int(
            WORK_PER_SECOND * min(_SLICE_SECONDS, max(segment.effort / _SLICES_AT_LEAST, min(segment.effort, 0.001)))
        )
        while self.may_improve(annealer.level):
            spent = (self.work - work_before) / WORK_PER_SECOND if counting else time.perf_counter() - began
            if spent >= segment.effort:
                break
            before = annealer.score
            temperature_factor = segment.first_factor * (segment.last_factor / segment.first_factor) ** (
                spent / segment.effort
            )
            work, evaluations = annealer.anneal(temperature_factor, slice_work)
            self.work += work
            self.evaluations += evaluations
            if annealer.score == before or isinstance(annealer, WindowAnnealer):
                continue
            if isinstance(annealer, PlanAnnealer):
                self._offer(annealer.best)
            else:
                self.score_plan(*annealer.decoded())

    def search_beams(self, tuner: BeamTuner, effort: float, longest: float) -> None:
        """By counted work, so that a run does the same beam searches as the last, unless they take over `longest`."""
        enough = self.work + effort * WORK_PER_SECOND
        deadline = time.perf_counter() + longest if self._task.settings.work_budget is None else math.inf
        while self.work < enough and time.perf_counter() < deadline and self.may_improve(OBJECTIVE):
            work, evaluations = next(tuner.slices)
            self.work += work
            self.evaluations += evaluations

    def may_improve(self, level: int) -> bool:
        return not self._halt.is_set() and not (self.best and self._task.is_settled(self.best.score, level))

    def _offer(self, plan: Plan) -> None:
        if self.best is None or plan.score < self.best.score:
            self.best = plan
