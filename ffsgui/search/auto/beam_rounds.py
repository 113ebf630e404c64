"""The beam searches of all threads, a round at a time, for as long as they are the better way to improve the plan."""

import math
from collections.abc import Callable
from itertools import repeat

import numpy as np

from ffsgui.model.ticks import NEVER
from ffsgui.search import grid_packing
from ffsgui.search.auto.beam_tuning import BeamTuner
from ffsgui.search.auto.line_model import LineModel
from ffsgui.search.auto.task import OBJECTIVE, Plan, Task
from ffsgui.search.auto.worker import Worker
from ffsgui.search.packing import SETUPS

# They give way when they have run this many times as long as it took to reach their last gain of this share.
_PATIENCE, _LEAST_GAIN = 4, 0.002


class BeamRounds:
    def __init__(
        self, task: Task, workers: list[Worker], on_all_threads: Callable[..., None], model: LineModel, known: Plan
    ) -> None:
        # Pressing the button twice should give much the same plan, so only a search that continues uses the seed.
        seed, cost = [task.settings.seed + 1] * bool(task.start), known.score.costs[OBJECTIVE]
        self._tuners = [
            BeamTuner(model, worker.score_plan, cost, np.random.default_rng([number, *seed]))
            for number, worker in enumerate(workers)
        ]
        self._on_all_threads = on_all_threads
        self._effort = self._effort_at_gain = 0.0
        self.best: Plan | None = None

    @property
    def cost(self) -> float:
        return self.best.score.costs[OBJECTIVE] if self.best and not self.best.score.broken else math.inf

    @property
    def have_stalled(self) -> bool:
        return self._effort > _PATIENCE * self._effort_at_gain

    def run(self, effort: float, longest: float) -> Plan | None:
        """Their best plan, if this round found it."""
        before, cost_before = self.best, self.cost
        self._on_all_threads(Worker.search_beams, self._tuners, repeat(effort), repeat(longest))
        self.best = min((it.best for it in self._tuners if it.best), key=lambda plan: plan.score, default=None)
        self._effort += effort
        if self.cost < (1 - _LEAST_GAIN) * cost_before:
            self._effort_at_gain = self._effort
        return None if self.best is before else self.best


def line_model(task: Task, last_end: int) -> LineModel | None:
    """`None` where beams cannot help. `last_end` is that of some plan, and sets how far the grid reaches."""
    if not task.problem.rules <= grid_packing.KNOWN_RULES or task.goals[OBJECTIVE].kind == SETUPS or last_end >= NEVER:
        return None
    return LineModel(task, last_end + (last_end - task.shop.now) // 2)
