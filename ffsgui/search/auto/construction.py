"""Adapts ATCS and the decoder to the shop at hand. On a large one, that gains more than annealing can in the time."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ffsgui.search.atcs import AtcsParameters
from ffsgui.search.auto.annealers import SequenceAnnealer
from ffsgui.search.auto.task import OBJECTIVE, Task
from ffsgui.search.packing import PAPER_DECODER, Decoder, Shop

_USUAL_PARAMETERS = AtcsParameters(release=0.5, setup=0.4, focus=4)
_FIRST_PARAMETERS = {
    "max_tardiness": _USUAL_PARAMETERS._replace(wspt_exponent=0.3, overdue=1),
    "late_jobs": _USUAL_PARAMETERS._replace(overdue=-8),
    "makespan": _USUAL_PARAMETERS._replace(setup=0.2, wspt_exponent=0.3),
    "total_setup": AtcsParameters(release=100, setup=0.02, focus=0.3),
}
# Factors on the look-aheads for due dates and for setups.
_FIRST_VARIATIONS = (1, 1), (4, 1), (0.5, 0.5), (2, 2), (0.25, 1), (8, 0.5)
_STEPS = AtcsParameters(due=0.8, release=0.8, setup=0.6, pace=0.12, lead=0.6, wspt_exponent=0.6, focus=0.8, overdue=1)
_WIDEST = 1000  # times the first value, either way
_SETUP_SHARES = 0, 1, 2, 4, 8, 14, 20


def usual_decoders(shop: Shop) -> list[Decoder]:
    """No one way of choosing machines suits every shop."""
    found = [PAPER_DECODER, Decoder(False, 3, 1)]
    if len(shop.stages) > 1:
        found.append(Decoder(True, 0, 0))
    if shop.setups.any():
        found.append(Decoder(len(shop.stages) > 1, 8, 0))
    return found


class Recipe(NamedTuple):
    cost: float
    parameters: AtcsParameters
    decoder: Decoder
    sequence: np.ndarray


class Constructor:
    """One thread's climb: some likely parameters under each usual decoder, then variations of the best.

    It works like an annealer that ignores the temperature, and prices sequences with the thread's own annealer.
    """

    level = OBJECTIVE

    def __init__(self, task: Task, pricing: SequenceAnnealer, number: int) -> None:
        self._task, self._pricing = task, pricing
        self._random = np.random.default_rng([task.settings.seed, number])
        first = self._first = _FIRST_PARAMETERS.get(task.settings.objective, _USUAL_PARAMETERS)
        likely = [first._replace(due=first.due * due, setup=first.setup * setup) for due, setup in _FIRST_VARIATIONS]
        self._likely = [(it, decoder) for it in likely[number :: task.threads] for decoder in usual_decoders(task.shop)]
        self._sequence_for = lru_cache(maxsize=1)(task.atcs.sequence)
        self.best = Recipe(math.inf, first, PAPER_DECODER, np.arange(len(task.problem.jobs)))

    @property
    def score(self) -> float:
        return self.best.cost

    def follow(self, leader: "Constructor") -> None:
        self.best = leader.best

    def decoded(self) -> tuple[np.ndarray, np.ndarray]:
        self._pricing.begin(self.best.sequence, self.best.decoder)
        return self._pricing.decoded()

    def anneal(self, temperature_factor: float, work: int) -> tuple[int, int]:
        """Tries one set of parameters with one decoder. Returns the work done and the number of plans priced."""
        parameters, decoder = (
            self._likely.pop(0) if self._likely else (self._varied_parameters(), self._varied_decoder())
        )
        sequence = self._sequence_for(parameters)
        self._pricing.begin_in_time(sequence, decoder)
        if self._pricing.score < self.best.cost:
            self.best = Recipe(self._pricing.score, parameters, decoder, self._pricing.best)
        return 20_000 + len(sequence) ** 2 // 3 + (120 if self._task.linked else 15) * self._task.operations, 1

    def _varied_parameters(self) -> AtcsParameters:
        values, random = list(self.best.parameters), self._random
        boldness = random.choice([0.3, 1])
        for field in random.permutation(len(values))[: random.integers(1, 4)]:
            value, first, step = values[field], self._first[field], random.normal(0, boldness * _STEPS[field])
            if AtcsParameters._fields[field] == "overdue":
                values[field] = min(1, max(-_WIDEST, value + step * max(0.5, -value)))
            else:
                values[field] = min(first * _WIDEST, max(first / _WIDEST, value * math.exp(step)))
        return AtcsParameters(*values)

    def _varied_decoder(self) -> Decoder:
        arrival_order, setup_share, idle_share = self.best.decoder
        draw = self._random.random()
        if draw < 0.03:
            arrival_order = not arrival_order
        elif draw < 0.1:
            setup_share = int(self._random.choice(_SETUP_SHARES))
        elif draw < 0.15:
            idle_share = int(self._random.integers(3))
        return Decoder(arrival_order, setup_share, idle_share)
