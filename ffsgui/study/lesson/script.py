"""A generation told in steps: what is on the board after each, and what the teacher would say."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.sequences import listed
from ffsgui.study.lesson.crossover import Placing
from ffsgui.study.lesson.generation import Generation, Mating
from ffsgui.study.lesson.goal import cost_text, goal_name

_TOLD_ONE_BY_ONE = 8  # genes of a child; the rest follow in one step


@dataclass(frozen=True)
class Beat:
    """One step. `placed` counts each child's placings so far; `fresh` are the newest, of child `active`."""

    caption: str
    mating: Mating | None = None
    cut: bool = False
    placed: tuple[int, int] = (0, 0)
    active: int | None = None
    fresh: tuple[Placing, ...] = ()
    mutated: bool = False


def generation_script(problem: Problem, generation: Generation) -> list[Beat]:
    """The first beat is about the parents' generation, and the last about the new one."""
    opening = tr(
        "Generation {number}. A better chromosome has a higher fitness, and so a wider slice of the wheel "
        "from which parents are drawn."
    ).format(number=generation.number - 1)
    if generation.elite:
        elite = listed([str(number + 1) for number in generation.elite])
        opening += " " + tr("The elite passes on unchanged: no. {numbers}.").format(numbers=elite)
    beats = [Beat(opening)]
    for pair, mating in enumerate(generation.matings, 1):
        first, second = mating.numbers or (0, 0)
        if first == second:
            message = tr("Pair {pair} of {pairs}. The wheel is spun twice, and draws no. {first} both times.")
        else:
            message = tr("Pair {pair} of {pairs}. The wheel is spun twice, and draws no. {first} and no. {second}.")
        drawn = message.format(pair=pair, pairs=len(generation.matings), first=first + 1, second=second + 1)
        beats += mating_script(problem, mating, drawn)
    before, after = (min(cost for _, cost in group) for group in (generation.population, generation.offspring))
    closing = tr("The children replace their parents as generation {number}. The best was {before} and is now {after}.")
    costs = {"before": cost_text(problem, before), "after": cost_text(problem, after)}
    return [*beats, Beat(closing.format(number=generation.number, **costs))]


def mating_script(problem: Problem, mating: Mating, opening: str) -> list[Beat]:
    beats = [Beat(opening, mating)]
    if mating.cuts is None:
        caption = tr("There is no crossover this time: the children are copies of their parents.")
        beats.append(Beat(caption, mating, placed=(len(problem.jobs),) * 2))
    else:
        caption = tr("{crossover} cuts both parents after positions {low} and {high}.")
        low, high = mating.cuts
        beats.append(Beat(caption.format(crossover=mating.crossover.upper(), low=low, high=high), mating, cut=True))
        tell = _tell_pmx if mating.crossover == "pmx" else _tell_ox
        placed = [0, 0]
        for number, child in enumerate(mating.children):
            for message, fresh in tell(child.placings, high - low):
                placed[number] += len(fresh)
                caption = _filled_in(problem, message, number, fresh)
                beats.append(Beat(caption, mating, True, (placed[0], placed[1]), number, tuple(fresh)))
    return [*beats, replace(beats[-1], caption=_mutation_text(problem, mating), active=None, fresh=(), mutated=True)]


def _tell_pmx(placings: list[Placing], middle: int) -> Iterator[tuple[str, list[Placing]]]:
    yield (
        tr("Child {child} takes the middle section of parent {mate}. The two sections, gene by gene, are the mapping."),
        placings[:middle],
    )
    if copied := [placing for placing in placings[middle:] if not placing.chain]:
        yield tr("Parent {child}'s outer genes stay in place, unless the child has them already."), copied
    yield from _one_by_one(
        placings[middle + len(copied) :],
        tr("Position {position} would repeat {duplicate}. The mapping leads {chain}, so it gets {gene}."),
        tr("The other repeated genes are replaced through the mapping in the same way."),
    )


def _tell_ox(placings: list[Placing], middle: int) -> Iterator[tuple[str, list[Placing]]]:
    yield (
        tr(
            "Child {child} keeps the middle section of parent {child}. Its other genes come in the order of "
            "parent {mate}, read from the second cut and wrapping round."
        ),
        placings[:middle],
    )
    yield from _one_by_one(
        placings[middle:],
        tr("The next gene of parent {mate} that the child lacks is {gene}. It goes to position {position}."),
        tr("The other genes follow in the same way."),
    )


def _one_by_one(placings: list[Placing], each: str, rest: str) -> Iterator[tuple[str, list[Placing]]]:
    for placing in placings[:_TOLD_ONE_BY_ONE]:
        yield each, [placing]
    if placings[_TOLD_ONE_BY_ONE:]:
        yield rest, placings[_TOLD_ONE_BY_ONE:]


def _filled_in(problem: Problem, message: str, child: int, fresh: list[Placing]) -> str:
    chain = [problem.jobs[gene].id for gene in fresh[0].chain]
    return message.format(
        child=child + 1,
        mate=2 - child,
        position=fresh[0].position + 1,
        gene=problem.jobs[fresh[0].gene].id,
        duplicate=chain[0] if chain else "",
        chain=listed(chain, separator=" → "),
    )


def _mutation_text(problem: Problem, mating: Mating) -> str:
    swaps = [
        tr("Child {child} mutates: positions {first} and {second} swap.").format(
            child=number, first=child.swap[0] + 1, second=child.swap[1] + 1
        )
        for number, child in enumerate(mating.children, 1)
        if child.swap
    ]
    costs = "; ".join(cost_text(problem, child.cost) for child in mating.children)
    decoded = tr("{goal} after decoding: {costs}.").format(goal=goal_name(problem), costs=costs)
    return " ".join([*(swaps or [tr("There is no mutation this time.")]), decoded])
