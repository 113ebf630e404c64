"""The lesson's plain PMX and OX, its fitness and its records, held against the real GA."""

from collections import Counter
from dataclasses import replace
from itertools import combinations, pairwise, permutations

import numpy as np
import pytest

import ffsgui
from ffsgui.files.resources import example_path
from ffsgui.search.kernels import breeding
from ffsgui.search.settings import FITNESS_KINDS, Settings
from ffsgui.search.solve import solve
from ffsgui.study.lesson import run as run_module
from ffsgui.study.lesson.chromosomes import swapped
from ffsgui.study.lesson.commentary import interchange_text
from ffsgui.study.lesson.crossover import cross, ox, pmx
from ffsgui.study.lesson.generation import chances_of, fitness_of, record_generation
from ffsgui.study.lesson.goal import cost_of, objective_of
from ffsgui.study.lesson.run import diversity, record_run, start_evolution
from tests.support.problems import possible_problems

PAPER = ffsgui.load(example_path("paper"))


def child_of(placings):
    return [placing.gene for placing in sorted(placings)]


def test_pmx_on_a_worked_example():
    first, second = (1, 2, 3, 4, 5, 6, 7, 8, 9), (4, 5, 2, 1, 8, 7, 6, 9, 3)
    assert child_of(pmx(first, second, (3, 7))) == [4, 2, 3, 1, 8, 7, 6, 5, 9]
    assert child_of(pmx(second, first, (3, 7))) == [1, 8, 2, 4, 5, 6, 7, 9, 3]


def test_pmx_follows_the_mapping_until_a_gene_is_free():
    placings = pmx((1, 2, 3, 4, 5), (4, 3, 1, 5, 2), (1, 3))
    assert child_of(placings) == [2, 3, 1, 4, 5]
    assert [placing.chain for placing in placings if placing.chain] == [(1, 3, 2)]


def test_ox_on_a_worked_example_fills_from_the_second_cut():
    placings = ox((1, 2, 3, 4, 5, 6, 7, 8, 9), (4, 5, 2, 1, 8, 7, 6, 9, 3), (3, 7))
    assert child_of(placings) == [2, 1, 8, 4, 5, 6, 7, 9, 3]
    assert [(placing.position, placing.gene) for placing in placings[4:]] == [(7, 9), (8, 3), (0, 2), (1, 1), (2, 8)]


@pytest.mark.parametrize("kind", ["pmx", "ox"])
def test_every_crossing_of_five_genes_equals_the_kernel_and_names_each_genes_source(kind):
    parent, child, scratch = (2, 0, 4, 1, 3), np.zeros(5, np.uint16), np.zeros(5, np.uint16)
    for mate in permutations(range(5)):
        for cuts in combinations(range(1, 5), 2):
            getattr(breeding, kind).py_func(np.array(parent), np.array(mate), *cuts, child, scratch)
            placings = cross(kind, parent, mate, cuts)
            assert child_of(placings) == child.tolist()
            assert all((mate if it.from_mate else parent)[it.origin] == it.gene for it in placings)


@pytest.mark.parametrize("crossover", ["pmx", "ox"])
def test_the_explained_children_are_the_real_runs_children(crossover):
    problems = [PAPER, *(problem for _, problem in possible_problems(8))]
    for seed, problem in enumerate(problems):
        settings = Settings(
            method=("ga-basic", "ga-edd", "ga-slack")[seed % 3],
            objective=objective_of(problem),
            crossover=crossover,
            population=20 + seed,
            elite=seed % 3,
            mutation_probability=0.4,
            seed=seed,
        )
        _, real = start_evolution(problem, settings, bool)
        for number in range(1, 6):
            real.advance()
            shown = record_generation(problem, replace(settings, generations=number), bool)
            children = [child for mating in shown.matings for child in mating.children]
            elite = [shown.population[place].genes for place in shown.elite]
            assert [list(genes) for genes in (*elite, *(child.genes for child in children))] == real.genes.tolist()
        assert [child.cost for child in children] == pytest.approx(
            [cost_of(problem, child.genes, False) for child in children]
        )


@pytest.mark.parametrize("kind", FITNESS_KINDS)
def test_the_shown_fitness_is_the_kernels_wheel(kind):
    costs, wheel = [7.0, 0.0, 12.5, np.inf, 7.0], np.zeros(5)
    rules = breeding.Breeding(False, FITNESS_KINDS.index(kind), 0.9, 0.1, 0, 1.0)
    breeding._fill_wheel.py_func(np.array(costs), rules, wheel)
    assert np.cumsum(fitness_of(costs, kind)) == pytest.approx(wheel)


def test_the_real_ga_draws_parents_by_the_shown_chances():
    problem = ffsgui.load(example_path("lecture"))
    draws, expected = Counter(), Counter()
    for seed in range(30):
        shown = record_generation(problem, Settings(method="ga-basic", generations=1, seed=seed), bool)
        costs = [cost for _, cost in shown.population]
        draws.update(costs[number] < 35 for mating in shown.matings for number in mating.numbers)
        for cost, chance in zip(costs, chances_of(fitness_of(costs, "inverse")), strict=True):
            expected[cost < 35] += 100 * chance
    assert draws[True] == pytest.approx(expected[True], rel=0.07)


@pytest.mark.parametrize("method", ["ga-basic", "ga-edd"])
@pytest.mark.parametrize("single_pass", [False, True])
def test_a_recorded_run_is_the_run_that_solve_makes(method, single_pass):
    settings = Settings(method=method, generations=30, polish=True, single_pass=single_pass, seed=4)
    run, result = record_run(PAPER, settings, bool), solve(PAPER, settings)
    assert run.polished and run.improvements[-1].genes == result.sequence
    assert [*run.best_so_far, *(it.cost for it in run.improvements[1:])] == [it.best_so_far for it in result.curve]
    assert list(run.mean) == [point.mean for point in result.curve[:31]]
    assert [cost_of(PAPER, genes[0].tolist(), False) for genes in run.genes] == [it.best for it in result.curve[:31]]
    assert len(run.improvements) > 2
    assert all(swapped(before.genes, *after.swap) == after.genes for before, after in pairwise(run.improvements))


def test_an_ip_that_is_cut_short_says_so(monkeypatch):
    monkeypatch.setattr(run_module, "_SWAPS_KEPT", 3)
    run = record_run(PAPER, Settings(method="ga-basic", generations=1), bool)
    assert not run.polished and "too long" in interchange_text(PAPER, [run], 4)


def test_diversity_is_the_mean_share_of_differing_positions():
    genes = np.array([[0, 1, 2, 3], [0, 1, 3, 2], [3, 2, 1, 0], [0, 1, 2, 3]], np.uint16)
    assert diversity(genes) == pytest.approx(np.mean([(a != b).mean() for a, b in combinations(genes, 2)]))
    assert diversity(genes[[0, 3]]) == 0
