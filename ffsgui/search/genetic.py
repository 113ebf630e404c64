"""The genetic algorithm of Salazar and Sarzuri (2015)."""

from collections.abc import Callable, Sequence

import numpy as np

from ffsgui.search.kernels.breeding import BIRTH, Breeding, Population, breed, evolve_in_lanes, record
from ffsgui.search.kernels.rng import new_state
from ffsgui.search.result import CurvePoint
from ffsgui.search.scorer import Scorer
from ffsgui.search.settings import FITNESS_KINDS, Settings

_PAIRS_PER_CALL = 20_000_000


class Evolution:
    """One run of the GA, advanced on demand. It starts around `origin`, or at random without one."""

    def __init__(
        self, scorer: Scorer, settings: Settings, origin: Sequence[int] | None, should_stop: Callable[[], bool] = bool
    ) -> None:
        size, jobs = settings.population, len(scorer.problem.jobs)
        self.generation = 0
        self._ranking = settings.fitness == "rank"
        self._scorer, self._should_stop = scorer, should_stop
        self._breeding = Breeding(
            settings.crossover == "ox",
            FITNESS_KINDS.index(settings.fitness),
            float(settings.crossover_probability),
            float(settings.mutation_probability),
            settings.elite,
            scorer.in_units(1.0),
        )
        self._population = Population(
            genes=np.zeros((2, size, jobs), np.uint16),
            costs=np.zeros((2, size)),
            births=np.zeros(size, BIRTH),
            best=np.zeros(jobs, np.uint16),
            history=np.zeros((settings.generations + 1, 3)),
            rng_state=new_state(settings.seed),
            wheel=np.zeros(size),
            unscored=np.zeros(size, np.int64),
            where=np.zeros(jobs, np.uint16),
        )
        self.genes[:] = first_population(jobs, size, origin, settings.seed)
        self.costs[:] = scorer.costs(self.genes, should_stop)
        self._population.best[:] = self.genes[0]
        record(self._population, 0)

    @property
    def genes(self) -> np.ndarray:
        """The current generation, [individual, position]. It is overwritten two generations later."""
        return self._population.genes[self.generation % 2]

    @property
    def costs(self) -> np.ndarray:
        return self._population.costs[self.generation % 2]

    @property
    def births(self) -> np.ndarray:
        """How each of the current generation came from the one before; see `BIRTH`."""
        return self._population.births

    @property
    def best(self) -> np.ndarray:
        return self._population.best.copy()

    def advance(self, most: int = 1) -> None:
        """Breed at least one generation, and up to `most` if they take only a moment."""
        scorer, population = self._scorer, self._population
        count = min(most, scorer.rows_per_call // len(self.costs), len(population.history) - 1 - self.generation)
        if self._ranking:  # compares every pair of individuals
            count = min(count, 1 + _PAIRS_PER_CALL // len(self.costs) ** 2)
        if scorer.lanes and count > 0:
            first = self.generation + 1
            evolve_in_lanes(scorer.lanes, scorer.goal, scorer.decoder, population, self._breeding, first, first + count)
            self.generation += count
            return
        self.generation += 1
        unscored = population.unscored[: breed(population, self._breeding, self.generation)]
        self.costs[unscored] = scorer.costs(self.genes[unscored], self._should_stop)
        record(population, self.generation)

    def curve(self, first: int = 0) -> list[CurvePoint]:
        """The generations from `first` on that hold a feasible sequence."""
        rows = self._scorer.in_units(self._population.history[first : self.generation + 1]).tolist()
        return [CurvePoint(generation, *row) for generation, row in enumerate(rows, first) if row[1] < np.inf]


def first_population(jobs: int, size: int, origin: Sequence[int] | None, seed: int) -> np.ndarray:
    """Random sequences, or swap neighbours of `origin`: never itself, and distinct while enough exist."""
    random = np.random.Generator(np.random.PCG64(seed))
    genes = np.tile(np.arange(jobs, dtype=np.uint16) if origin is None else np.array(origin, np.uint16), (size, 1))
    if origin is None or jobs < 2:
        return random.permuted(genes, axis=1)
    pairs = jobs * (jobs - 1) // 2
    low, high = pair_at(np.resize(random.choice(pairs, min(size, pairs), replace=False), size), jobs)
    rows = np.arange(size)
    genes[rows, low], genes[rows, high] = genes[rows, high], genes[rows, low]
    return genes


def pair_at(numbers: np.ndarray, jobs: int) -> tuple[np.ndarray, np.ndarray]:
    """The position pairs with these numbers, counting (0, 1), (0, 2), ..., (1, 2), ..."""
    positions = np.arange(jobs)
    first_numbers = positions * (2 * jobs - positions - 1) // 2
    low = np.searchsorted(first_numbers, numbers, side="right") - 1
    return low, low + 1 + numbers - first_numbers[low]
