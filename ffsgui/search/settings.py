import math
import os
from dataclasses import dataclass

import numpy as np

from ffsgui.model.errors import ProblemError
from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.language import tr
from ffsgui.search.methods import METHODS

DEFAULT_SECONDS = 5.0
GIVEN_SEQUENCE = "sequence"  # the "method" of a result that `evaluate` made
# Decides between plans that are level on objective and tie-break, so that no job waits without a reason.
LAST_RESORT = "weighted_flow_time"
FITNESS_KINDS = ("inverse", "window", "rank")
MAX_SEED = 2**63 - 1
MAX_POPULATION = 10_000
MAX_GENERATIONS = 1_000_000
MAX_THREADS = 256


@dataclass(frozen=True, kw_only=True)
class Settings:
    """How to search. `docs/command-line.md` explains each field; the GA's defaults are the paper's."""

    method: str = "auto"
    objective: str = "weighted_tardiness"
    seed: int = 1
    # Seconds; `math.inf` runs until stopped. Without it `auto` takes DEFAULT_SECONDS and the others finish.
    time_limit: float | None = None

    # The recommended search
    tie_break: str = "makespan"
    threads: int | None = None
    work_budget: int | None = None

    # Methods that search for one job sequence
    later_stages: str = "same"
    polish: bool = False
    single_pass: bool = False

    # The genetic algorithm
    population: int = 100
    generations: int = 700
    crossover: str = "pmx"
    crossover_probability: float = 0.9
    mutation_probability: float = 0.1
    elite: int = 0
    fitness: str = "inverse"

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if isinstance(value, np.generic):  # a script may loop over an array of seeds
                object.__setattr__(self, name, value.item())
        self._check_choice("method", (*METHODS, GIVEN_SEQUENCE))
        self._check_choice("objective", tuple(OBJECTIVES))
        self._check_choice("tie_break", tuple(OBJECTIVES))
        self._check_choice("later_stages", ("same", "arrival"))
        self._check_choice("crossover", ("pmx", "ox"))
        self._check_choice("fitness", FITNESS_KINDS)
        for name in ("polish", "single_pass"):
            self._check_choice(name, (False, True))
            object.__setattr__(self, name, bool(getattr(self, name)))
        self._check_range("seed", 0, MAX_SEED)
        self._check_range("population", 2, MAX_POPULATION)
        self._check_range("generations", 0, MAX_GENERATIONS)
        self._check_range("elite", 0, self.population - 1)
        self._check_range("crossover_probability", 0, 1, whole=False)
        self._check_range("mutation_probability", 0, 1, whole=False)
        if self.threads is not None:
            self._check_range("threads", 1, MAX_THREADS)
        if self.work_budget is not None:
            self._check_range("work_budget", 1, 10**15)
        if self.time_limit is not None:
            self._check_range("time_limit", 0, math.inf, whole=False)

    def _check_choice(self, name: str, choices: tuple[object, ...]) -> None:
        if getattr(self, name) not in choices:
            message = tr("The setting '{name}' must be one of: {choices}.")
            raise ProblemError(message.format(name=name, choices=", ".join(map(str, choices))))

    def _check_range(self, name: str, low: int, high: float, whole: bool = True) -> None:
        value = getattr(self, name)
        if isinstance(value, bool) or not isinstance(value, int if whole else (int, float)) or not low <= value <= high:
            if high == math.inf:
                message = tr("The setting '{name}' must be a number, {low} or more.")
            elif whole:
                message = tr("The setting '{name}' must be a whole number from {low} to {high:,}.")
            else:
                message = tr("The setting '{name}' must be a number from {low} to {high:,}.")
            raise ProblemError(message.format(name=name, low=low, high=high))


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
