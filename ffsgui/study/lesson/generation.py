"""One generation of the real GA, with how each child came about."""

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from ffsgui.model.problem import Problem
from ffsgui.search.settings import Settings
from ffsgui.study.lesson.chromosomes import Genes, swapped
from ffsgui.study.lesson.crossover import Cuts, Placing, cross
from ffsgui.study.lesson.goal import cost_of
from ffsgui.study.lesson.run import Report, start_evolution

Swap = tuple[int, int]


class Individual(NamedTuple):
    genes: Genes
    cost: float


class Child(NamedTuple):
    placings: list[Placing]
    swap: Swap | None
    cost: float

    @property
    def genes(self) -> Genes:
        return _assembled(self.placings, self.swap)


@dataclass(frozen=True, eq=False)
class Mating:
    """Child k has `parents[k]` as its parent and the other as its mate. An odd population's last has one child.

    `numbers` are the parents' places in the population, unless they were set by hand.
    """

    crossover: str
    parents: tuple[Individual, Individual]
    cuts: Cuts | None
    children: tuple[Child, ...]
    numbers: tuple[int, int] | None = None


@dataclass(frozen=True, eq=False)
class Generation:
    """How `offspring`, generation `number`, was bred from `population`. `elite` are copied before any mating."""

    number: int
    population: tuple[Individual, ...]
    fitness: str
    elite: tuple[int, ...]
    matings: tuple[Mating, ...]
    offspring: tuple[Individual, ...]


def fitness_of(costs: list[float], kind: str) -> tuple[float, ...]:
    """Each individual's width on the roulette wheel."""
    if kind == "inverse":
        return tuple(1 / (1 + cost) for cost in costs)
    if kind == "window":
        worst = max((cost for cost in costs if cost < np.inf), default=0)
        return tuple(worst - cost + 1 if cost < np.inf else 0 for cost in costs)
    return tuple(sum((other > cost) + (other == cost) / 2 for other in costs) for cost in costs)


def chances_of(fitness: tuple[float, ...]) -> list[float]:
    total = sum(fitness)
    return [width / total if total else 1 / len(fitness) for width in fitness]


def record_generation(problem: Problem, settings: Settings, report: Report) -> Generation:
    """The last generation of a run of at least one."""
    number = settings.generations
    scorer, evolution = start_evolution(problem, settings, report)

    def individuals() -> tuple[Individual, ...]:
        costs = scorer.in_units(evolution.costs).tolist()
        return tuple(map(Individual, map(tuple, evolution.genes.tolist()), costs))

    while evolution.generation < number - 1:
        evolution.advance(number - 1 - evolution.generation)
        report(evolution.generation / number)
    population = individuals()
    evolution.advance()
    offspring, births = individuals(), evolution.births
    matings = tuple(
        _mating(settings.crossover, population, births[first : first + 2], offspring[first : first + 2])
        for first in range(settings.elite, settings.population, 2)
    )
    elite = tuple(births["parent"][: settings.elite].tolist())
    return Generation(number, population, settings.fitness, elite, matings, offspring)


def mate_by_hand(
    problem: Problem, settings: Settings, parents: tuple[Genes, Genes], cuts: Cuts | None, swap: Swap | None
) -> Mating:
    """Both children, of which the first mutates by `swap`."""
    cost = partial(cost_of, problem, arrival_order=settings.later_stages == "arrival")
    children = []
    for (parent, mate), own_swap in zip((parents, parents[::-1]), (swap, None), strict=True):
        placings = cross(settings.crossover, parent, mate, cuts)
        children.append(Child(placings, own_swap, cost(_assembled(placings, own_swap))))
    first, second = (Individual(genes, cost(genes)) for genes in parents)
    return Mating(settings.crossover, (first, second), cuts, tuple(children))


def _mating(kind: str, population: tuple[Individual, ...], births: np.ndarray, born: tuple[Individual, ...]) -> Mating:
    numbers, cuts = (int(births[0]["parent"]), int(births[0]["mate"])), _pair(births[0], "cut")
    children = []
    for birth, child in zip(births, born, strict=True):
        placings = cross(kind, population[birth["parent"]].genes, population[birth["mate"]].genes, cuts)
        children.append(Child(placings, _pair(birth, "swap"), child.cost))
    return Mating(kind, (population[numbers[0]], population[numbers[1]]), cuts, tuple(children), numbers)


def _pair(birth: np.void, name: str) -> tuple[int, int] | None:
    low, high = int(birth[f"{name}_low"]), int(birth[f"{name}_high"])
    return None if low == high else (low, high)


def _assembled(placings: list[Placing], swap: Swap | None) -> Genes:
    genes = tuple(placing.gene for placing in sorted(placings))
    return swapped(genes, *swap) if swap else genes
