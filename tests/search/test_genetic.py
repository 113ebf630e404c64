from itertools import combinations

import numpy as np
import pytest

from ffsgui import Settings, evaluate, generate
from ffsgui.model.decoder import decode
from ffsgui.search.genetic import Evolution, first_population
from ffsgui.search.kernels import breeding
from ffsgui.search.rules import rule_sequence
from ffsgui.search.scorer import Scorer
from ffsgui.search.solve import solve
from ffsgui.study.generator import Recipe
from ffsgui.study.generator import generate as generate_from
from tests.support.problems import make

TIGHT = generate_from(Recipe(jobs=12, stages=3, slack=0.2))


def cross(operator, parent, mate, low, high):
    parent, mate = (np.array([int(gene) - 1 for gene in genes]) for genes in (parent, mate))
    child = np.zeros_like(parent)
    operator.py_func(parent, mate, low, high, child, np.zeros_like(parent))
    return "".join(str(gene + 1) for gene in child)


def tardiness(problem, sequence):
    return decode(problem, list(sequence)).figures.total_tardiness


def test_pmx_exchanges_the_middle_and_repairs_through_the_mapping():
    assert cross(breeding.pmx, "123456789", "452187693", 3, 7) == "423187659"
    assert cross(breeding.pmx, "452187693", "123456789", 3, 7) == "182456793"
    assert cross(breeding.pmx, "12345", "53421", 1, 3) == "13425"  # 4 maps to 3, and 3 on to 2


def test_ox_keeps_the_middle_and_fills_from_the_second_cut():
    assert cross(breeding.ox, "123456789", "452187693", 3, 7) == "218456793"
    assert cross(breeding.ox, "452187693", "123456789", 3, 7) == "345187692"


@pytest.mark.parametrize("crossover", ["pmx", "ox"])
@pytest.mark.parametrize("jobs", [1, 2, 3, 17])
def test_children_are_permutations_with_their_true_costs(crossover, jobs):
    scorer = Scorer(generate_from(Recipe(jobs=jobs, slack=0)), "total_tardiness", False)
    evolution = Evolution(scorer, Settings(crossover=crossover, population=21, elite=2, mutation_probability=0.5), None)
    for _ in range(30):
        evolution.advance()
        assert (np.sort(evolution.genes) == np.arange(jobs)).all()
        assert evolution.costs.tolist() == scorer.costs(evolution.genes).tolist()


def test_a_seeded_population_is_distinct_swap_neighbours_without_the_origin():
    origin = [3, 0, 4, 1, 2]
    genes = first_population(5, 10, origin, seed=1)
    assert (genes != origin).sum(axis=1).tolist() == [2] * 10
    assert len(np.unique(genes, axis=0)) == 10
    assert (first_population(5, 25, origin, seed=1) != origin).sum(axis=1).tolist() == [2] * 25


@pytest.mark.parametrize(
    ("fitness", "shares"),
    [("inverse", [4 / 7, 2 / 7, 1 / 7]), ("window", [4 / 8, 3 / 8, 1 / 8]), ("rank", [5 / 9, 3 / 9, 1 / 9])],
)
def test_parents_are_drawn_in_proportion_to_fitness(fitness, shares):
    scorer = Scorer(make([1], [{"processing": [1]}] * 3), "total_tardiness", False)
    evolution = Evolution(scorer, Settings(population=6000, fitness=fitness), None)
    evolution.costs[:] = np.tile([0, 1, 3], 2000)
    evolution.advance()
    assert np.bincount(evolution.births["parent"] % 3) / 6000 == pytest.approx(shares, abs=0.02)
    assert (evolution.births["cut_low"] < evolution.births["cut_high"]).mean() == pytest.approx(0.9, abs=0.02)
    assert (evolution.births["swap_low"] < evolution.births["swap_high"]).mean() == pytest.approx(0.1, abs=0.02)


def test_the_answer_is_the_best_ever_seen_and_only_an_elite_keeps_it_in_the_population():
    plain, elitist = (solve(TIGHT, Settings(method="ga-basic", generations=60, elite=elite)) for elite in (0, 1))
    assert plain.schedule.figures.value("total_tardiness") == min(point.best for point in plain.curve)
    assert any(point.best > point.best_so_far for point in plain.curve)
    assert all(point.best == point.best_so_far for point in elitist.curve)


def test_a_seed_repeats_a_run_whether_or_not_it_is_watched():
    settings, seen = Settings(method="ga-edd", generations=50, polish=True, seed=7), []
    quiet, watched = solve(TIGHT, settings), solve(TIGHT, settings, seen.append)
    assert (quiet.sequence, quiet.curve) == (watched.sequence, watched.curve)
    assert tuple(progress.point for progress in seen if progress.point) == quiet.curve
    assert solve(TIGHT, Settings(method="ga-edd", generations=50, seed=8)).curve != quiet.curve[:51]


def test_stopping_keeps_the_best_so_far():
    seen = []
    result = solve(TIGHT, Settings(method="ga-basic", polish=True), seen.append, lambda: len(seen) > 10)
    assert (result.ending, len(result.curve)) == ("stopped", 11)
    assert result.schedule == seen[-1].best_schedule()


@pytest.mark.parametrize("single_pass", [True, False])
def test_ip_equals_trying_the_pairs_one_at_a_time(single_pass):
    sequence, improved = list(rule_sequence(TIGHT, "edd")), True
    while improved:
        improved = False
        for a, b in combinations(range(len(sequence)), 2):
            trial = list(sequence)
            trial[a], trial[b] = trial[b], trial[a]
            if tardiness(TIGHT, trial) < tardiness(TIGHT, sequence):
                sequence, improved = trial, not single_pass
    assert solve(TIGHT, Settings(method="edd", polish=True, single_pass=single_pass)).sequence == tuple(sequence)


def test_a_methods_sequence_evaluates_to_its_schedule():
    problem = generate(10, 3, seed=2)
    result = solve(problem, Settings(method="ga-slack", generations=5))
    assert evaluate(problem, [problem.jobs[job].id for job in result.sequence]).schedule == result.schedule
