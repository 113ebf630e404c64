"""A whole run of the real GA and then IP, kept generation by generation. Call these on a worker: they may compile."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ffsgui.model.feasibility import check_possible
from ffsgui.model.problem import Problem
from ffsgui.search.methods import METHODS
from ffsgui.search.rules import rule_sequence
from ffsgui.search.settings import Settings
from ffsgui.search.warm_up import genetic_kernels, prepare
from ffsgui.study.lesson.chromosomes import Genes

if TYPE_CHECKING:
    from ffsgui.search.genetic import Evolution
    from ffsgui.search.scorer import Scorer

# Is told the share that is done, or `None` if that is unknown, and may raise to give up.
Report = Callable[[float | None], object]

LARGEST_POPULATION = 200
_GENES_KEPT = 15_000_000
_SWAPS_KEPT = 1000
# Machines tried in decoding, by the GA and again by IP: some seconds of work.
_OFFERS = 600_000_000


class Improvement(NamedTuple):
    """A sequence of IP. `swap` made it from the one before, after `tried` pairs in all."""

    genes: Genes
    cost: float
    swap: tuple[int, int] | None
    tried: int


@dataclass(frozen=True, eq=False)
class Run:
    """Arrays are by generation. `genes` is [generation, individual, position], the best individual first.

    `improvements` begins with the GA's answer. It is not `polished` if IP was too long to follow to its end.
    """

    settings: Settings
    genes: np.ndarray
    best_so_far: np.ndarray
    mean: np.ndarray
    diversity: np.ndarray
    improvements: tuple[Improvement, ...]
    polished: bool


def most_generations(problem: Problem, population: int) -> int:
    """How many generations a lesson can keep in memory and have ready soon."""
    genes = population * max(1, len(problem.jobs))
    return max(1, min(_GENES_KEPT // genes, _OFFERS // (genes * problem.machine_count)))


def diversity(genes: np.ndarray) -> float:
    """The share of positions at which two individuals differ, averaged over all pairs of them."""
    size, jobs = genes.shape
    _, counts = np.unique(genes + np.arange(jobs) * jobs, return_counts=True)
    return 1 - float((counts * (counts - 1)).sum()) / (jobs * size * (size - 1))


def start_evolution(problem: Problem, settings: Settings, report: Report) -> "tuple[Scorer, Evolution]":
    """Generation 0 of the run that `solve` makes with these settings."""
    check_possible(problem)
    prepare(genetic_kernels, lambda: bool(report(None)))
    from ffsgui.search.genetic import Evolution
    from ffsgui.search.scorer import new_scorer

    report(0)
    scorer, rule = (
        new_scorer(problem, settings.objective, settings.later_stages == "arrival"),
        METHODS[settings.method].rule,
    )
    return scorer, Evolution(scorer, settings, rule_sequence(problem, rule) if rule else None)


def best_of_run(problem: Problem, settings: Settings, report: Report) -> Genes:
    _, evolution = start_evolution(problem, settings, report)
    while evolution.generation < settings.generations:
        evolution.advance(settings.generations)
        report(evolution.generation / settings.generations)
    return tuple(evolution.best.tolist())


def record_run(problem: Problem, settings: Settings, report: Report) -> Run:
    scorer, evolution = start_evolution(problem, settings, report)
    count = settings.generations + 1
    genes = np.zeros((count, *evolution.genes.shape), np.uint16)
    best_so_far, mean, diversities = np.full((3, count), np.inf)
    for generation in range(count):
        if generation:
            evolution.advance()
        genes[generation] = evolution.genes[np.argsort(evolution.costs, kind="stable")]
        diversities[generation] = diversity(evolution.genes)
        report(generation / count / 2)
    for point in evolution.curve():
        best_so_far[int(point.step) :], mean[int(point.step)] = point.best_so_far, point.mean
    answer = Improvement(tuple(evolution.best.tolist()), float(best_so_far[-1]), None, 0)
    return Run(settings, genes, best_so_far, mean, diversities, *_polish(scorer, settings, answer, report))


def _polish(
    scorer: "Scorer", settings: Settings, start: Improvement, report: Report
) -> tuple[tuple[Improvement, ...], bool]:
    from ffsgui.search.interchange import interchanges

    improvements, tried = [start], 0
    most_pairs = _OFFERS // (len(start.genes) * scorer.problem.machine_count)
    scored = 0  # pairs are scored in batches, and those after an improvement again
    for state in interchanges(scorer, start.genes, settings.single_pass):
        if scored > most_pairs or len(improvements) > _SWAPS_KEPT:
            return tuple(improvements), False
        tried, scored = tried + state.tried, scored + max(state.tried, min(64, scorer.rows_per_call))
        if state.swap:
            cost = scorer.in_units(state.cost)
            improvements.append(Improvement(tuple(state.sequence.tolist()), cost, state.swap, tried))
        report(0.5 + min(1, scored / max(1, most_pairs)) / 2)
    return tuple(improvements), True
