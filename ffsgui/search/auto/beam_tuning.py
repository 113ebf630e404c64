"""Adapts the beam search's guide to the shop at hand, by an evolution strategy with ever wider beams."""

from collections.abc import Callable, Iterator
from itertools import count

import numpy as np

from ffsgui.search.auto.beam_search import BeamSearch, GuideSettings
from ffsgui.search.auto.line_model import LineModel
from ffsgui.search.auto.task import OBJECTIVE, Plan

# How far each setting is varied, on a logarithmic scale.
_SPREADS = GuideSettings(
    pace=0.05,
    softness=0.6,
    flow_weight=0.9,
    tail=0.2,
    lead=0.2,
    offset=0.12,
    handover=0.4,
    setup_share=0.6,
    smoothing=0.7,
    slack_scale=0.7,
)
_STAGE_SPREAD = 0.4
_FARTHEST = 5  # spreads, from the usual value
_POPULATION, _PARENTS = 12, 3
_FIRST_WIDTH = 6
_WIDENING, _NARROWING = 1.25, 0.96  # of the beam and of the spreads, each generation


class BeamTuner:
    """One thread's series of beam searches. Each of its `slices` gives the work done and the plans priced."""

    def __init__(
        self,
        model: LineModel,
        score_plan: Callable[[np.ndarray, np.ndarray], Plan],
        known_cost: float,
        random: np.random.Generator,
    ) -> None:
        self._model, self._score_plan, self._known_cost, self._random = model, score_plan, known_cost, random
        self.slices = self._evolve()
        self.best: Plan | None = None

    def _evolve(self) -> Iterator[tuple[int, int]]:
        search, stages = BeamSearch(self._model), len(self._model.mean_times)
        usual, spreads = np.log([*GuideSettings(), *[1] * stages]), np.array([*_SPREADS, *[_STAGE_SPREAD] * stages])
        mean, width = np.zeros(len(usual)), float(_FIRST_WIDTH)
        for generation in count():
            steps = max(0.35, _NARROWING**generation) * self._random.normal(size=(_POPULATION, len(mean)))
            trials, scores = np.clip(mean + steps, -_FARTHEST, _FARTHEST), []
            costs = self._model.job_costs(self._known_cost)
            for values in np.exp(usual + spreads * trials):
                yield from search.run(costs, GuideSettings(*values[:-stages].tolist()), values[-stages:], int(width))
                plan = self._score_plan(*search.plan)
                scores.append(plan.score)
                if self.best is None or plan.score < self.best.score:
                    self.best, self._known_cost = plan, min(self._known_cost, plan.score.costs[OBJECTIVE])
            mean = trials[sorted(range(_POPULATION), key=scores.__getitem__)[:_PARENTS]].mean(axis=0)
            width = min(search.widest, width * _WIDENING)
