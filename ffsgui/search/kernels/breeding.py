"""The genetic algorithm's operators. Chromosomes are rows of job numbers."""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import inlined, kernel
from ffsgui.search.kernels.lanes import LaneShop, decode_in_lanes
from ffsgui.search.kernels.rng import spin_wheel, two_below, uniform
from ffsgui.search.packing import Decoder, Goal

# How a child came about. Equal cuts mean no crossover, equal swap positions no mutation, a mate of -1 an elite copy.
BIRTH = np.dtype([(field, np.int32) for field in ("parent", "mate", "cut_low", "cut_high", "swap_low", "swap_high")])
_INVERSE, _WINDOW = 0, 1  # positions in FITNESS_KINDS


class Breeding(NamedTuple):
    """The GA's settings. A cost times `cost_unit` is the objective in the problem's unit."""

    use_ox: bool
    fitness: int
    crossover_probability: float
    mutation_probability: float
    elite: int
    cost_unit: float


class Population(NamedTuple):
    """`genes[side, individual, position]` and `costs[side, individual]`: generation g lives on side g % 2."""

    genes: np.ndarray
    costs: np.ndarray
    births: np.ndarray
    best: np.ndarray  # the best sequence ever seen
    history: np.ndarray  # [generation, (best so far, best, mean)]
    rng_state: np.ndarray
    wheel: np.ndarray
    unscored: np.ndarray
    where: np.ndarray  # working space, by job


@inlined
def pmx(parent: np.ndarray, mate: np.ndarray, low: int, high: int, child: np.ndarray, where: np.ndarray) -> None:
    """The mate's middle section inside the parent. Swapping each gene into place follows PMX's mapping."""
    for position in range(len(parent)):
        child[position] = parent[position]
        where[parent[position]] = position
    for at in range(np.uint64(low), np.uint64(high)):
        incoming, displaced = mate[at], child[at]
        hole = where[incoming]
        child[hole], child[at] = displaced, incoming
        where[displaced] = hole


@inlined
def ox(parent: np.ndarray, mate: np.ndarray, low: int, high: int, child: np.ndarray, kept: np.ndarray) -> None:
    """The parent's middle section, then the mate's other jobs from the second cut onward."""
    jobs = len(parent)
    for position in range(jobs):
        kept[parent[position]] = (low <= position) & (position < high)
    write = high
    for read in range(high, high + jobs):
        gene = mate[np.uint64(read - jobs * (read >= jobs))]
        child[np.uint64(write - jobs * (write >= jobs))] = gene
        write += 1 - kept[gene]
    for at in range(np.uint64(low), np.uint64(high)):
        child[at] = parent[at]


@inlined
def _fill_wheel(costs: np.ndarray, breeding: Breeding, wheel: np.ndarray) -> None:
    """The running total of fitness. A sequence that breaks a rule gets next to none."""
    worst = total = 0.0
    for cost in costs:
        worst = max(worst, cost if cost < np.inf else 0)
    for individual in range(len(costs)):
        cost = costs[individual]
        if breeding.fitness == _INVERSE:
            total += 1 / (1 + cost * breeding.cost_unit)
        elif breeding.fitness == _WINDOW:
            total += max(0, worst - cost) * breeding.cost_unit + (cost < np.inf)
        else:
            for other in costs:
                total += (other > cost) + 0.5 * (other == cost)
        total += 1e-100
        wheel[individual] = total


@kernel
def breed(population: Population, breeding: Breeding, generation: int) -> int:
    """Make this generation from the one before. Returns how many children, listed in `unscored`, need decoding."""
    parents, children = population.genes[1 - generation % 2], population.genes[generation % 2]
    costs, child_costs = population.costs[1 - generation % 2], population.costs[generation % 2]
    size, jobs = parents.shape
    rng_state, wheel, births = population.rng_state, population.wheel, population.births

    _choose_elite(costs, breeding.elite, births, wheel)
    _fill_wheel(costs, breeding, wheel)
    for first in range(breeding.elite, size, 2):
        parent, mate = spin_wheel(rng_state, wheel), spin_wheel(rng_state, wheel)
        crossing = jobs > 2 and uniform(rng_state) < breeding.crossover_probability
        low, high = two_below(rng_state, jobs - 1) if crossing else (0, 0)
        for individual in range(first, min(first + 2, size)):
            birth = births[individual]
            birth.parent, birth.mate, birth.cut_low, birth.cut_high = parent, mate, low + 1, high + 1
            mutating = jobs > 1 and uniform(rng_state) < breeding.mutation_probability
            birth.swap_low, birth.swap_high = two_below(rng_state, jobs) if mutating else (0, 0)
            parent, mate = mate, parent

    unscored = 0
    for individual in range(size):
        birth, child = births[individual], children[individual]
        parent_genes, mate_genes = parents[birth.parent], parents[birth.mate]
        if breeding.use_ox and birth.cut_low < birth.cut_high:
            ox(parent_genes, mate_genes, birth.cut_low, birth.cut_high, child, population.where)
        else:
            pmx(parent_genes, mate_genes, birth.cut_low, birth.cut_high, child, population.where)
        child[birth.swap_low], child[birth.swap_high] = child[birth.swap_high], child[birth.swap_low]
        # A child that equals one of its parents costs the same.
        like_parent, like_mate = _same(child, parent_genes), _same(child, mate_genes)
        child_costs[individual] = costs[birth.parent if like_parent else birth.mate]
        population.unscored[unscored] = individual
        unscored += not (like_parent or like_mate)
    return unscored


@kernel
def record(population: Population, generation: int) -> None:
    """Note a scored generation in `history` and `best`."""
    costs, history = population.costs[generation % 2], population.history
    leader, total, feasible = 0, 0.0, 0
    for individual in range(len(costs)):
        leader = individual if costs[individual] < costs[leader] else leader
        if costs[individual] < np.inf:
            total += costs[individual]
            feasible += 1
    best_so_far = history[generation - 1, 0] if generation else np.inf
    if costs[leader] < best_so_far:
        best_so_far = costs[leader]
        for position in range(len(population.best)):
            population.best[position] = population.genes[generation % 2, leader, position]
    history[generation, 0], history[generation, 1] = best_so_far, costs[leader]
    history[generation, 2] = total / feasible if feasible else np.inf


@kernel
def evolve_in_lanes(
    shop: LaneShop, goal: Goal, decoder: Decoder, population: Population, breeding: Breeding, first: int, end: int
) -> None:
    """Whole generations without returning to Python."""
    for generation in range(first, end):
        unscored = population.unscored[: breed(population, breeding, generation)]
        decode_in_lanes(
            shop, goal, decoder, population.genes[generation % 2], unscored, population.costs[generation % 2]
        )
        record(population, generation)


@inlined
def _choose_elite(costs: np.ndarray, elite: int, births: np.ndarray, taken: np.ndarray) -> None:
    for individual in range(len(costs)):
        taken[individual] = 0
    for place in range(elite):
        leader = -1
        for individual in range(len(costs)):
            if not taken[individual] and (leader < 0 or costs[individual] < costs[leader]):
                leader = individual
        taken[leader] = 1
        birth = births[place]
        birth.parent, birth.mate = leader, -1
        birth.cut_low = birth.cut_high = birth.swap_low = birth.swap_high = 0


@inlined
def _same(left: np.ndarray, right: np.ndarray) -> bool:
    difference = 0
    for position in range(len(left)):
        difference |= left[position] ^ right[position]
    return difference == 0
