"""Parents and children at one step of a crossover. A gene has the colour of the parent that it came from."""

from PySide6.QtGui import QColor

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.sequences import listed
from ffsgui.study.lesson.chromosomes import short_names
from ffsgui.study.lesson.generation import Mating
from ffsgui.study.lesson.goal import cost_text, short_goal_name
from ffsgui.study.lesson.script import Beat
from ffsgui.ui.classroom.gene_rows import GeneRow

# Blue and orange stay apart with the common kinds of colour blindness.
PARENT_COLOURS = (QColor("#8dbdf7"), QColor("#f7b867"))
_LISTED = 30


def mating_rows(problem: Problem, beat: Beat) -> list[GeneRow]:
    if beat.mating is None:
        titles = [text.format(number=it) for text in (tr("Parent {number}"), tr("Child {number}")) for it in (1, 2)]
        return [GeneRow(title, [None] * len(problem.jobs), lambda _: PARENT_COLOURS[0]) for title in titles]
    parents = [_parent_row(problem, beat, beat.mating, number) for number in (0, 1)]
    return [*parents, *(_child_row(problem, beat, beat.mating, number) for number in range(len(beat.mating.children)))]


def working_text(problem: Problem, beat: Beat) -> str:
    """PMX's mapping, or OX's fill order, for the child being made."""
    if beat.mating is None or beat.mating.cuts is None or beat.active is None:
        return ""
    names, (low, high) = short_names(problem), beat.mating.cuts
    if beat.mating.crossover == "ox":
        order = [names[placing.gene] for placing in beat.mating.children[beat.active].placings[high - low :]]
        return tr("Fill order: {genes}").format(genes=listed(order, _LISTED))
    parent, mate = (beat.mating.parents[number].genes[low:high] for number in (beat.active, 1 - beat.active))
    pairs = [f"{names[taken]}→{names[own]}" for taken, own in zip(mate, parent, strict=True)]
    return tr("Mapping: {pairs}").format(pairs=listed(pairs, _LISTED // 2))


def _parent_row(problem: Problem, beat: Beat, mating: Mating, number: int) -> GeneRow:
    parent = mating.parents[number]
    if mating.numbers:
        title = tr("Parent {number} is no. {place}").format(number=number + 1, place=mating.numbers[number] + 1)
    else:
        title = tr("Parent {number}").format(number=number + 1)
    marked, skipped = set(), set()
    if beat.active is not None and mating.cuts:
        is_mate, section = number != beat.active, range(*mating.cuts)
        marked = {placing.origin for placing in beat.fresh if placing.from_mate == is_mate}
        if len(beat.fresh) == 1 and (chain := beat.fresh[0].chain):  # the links of the mapping that were followed
            marked = {at for at in section if mating.parents[1 - beat.active].genes[at] in chain}
        if is_mate and mating.crossover == "ox":
            kept = {mating.parents[beat.active].genes[at] for at in section}
            skipped = {position for position, gene in enumerate(parent.genes) if gene in kept}
    title = _with_cost(problem, title, parent.cost)
    return GeneRow(title, parent.genes, lambda _: PARENT_COLOURS[number], marked, skipped)


def _with_cost(problem: Problem, title: str, cost: float) -> str:
    return f"{title}  ·  {short_goal_name(problem)}: {cost_text(problem, cost)}"


def _child_row(problem: Problem, beat: Beat, mating: Mating, number: int) -> GeneRow:
    child = mating.children[number]
    genes: list[int | None] = [None] * len(problem.jobs)
    sources = [number] * len(genes)
    for placing in child.placings[: beat.placed[number]]:
        genes[placing.position], sources[placing.position] = placing.gene, number ^ placing.from_mate
    marked = {placing.position for placing in beat.fresh} if beat.active == number else set()
    if beat.mutated and child.swap:
        first, second = child.swap
        marked = {first, second}
        genes[first], genes[second] = genes[second], genes[first]
        sources[first], sources[second] = sources[second], sources[first]
    title = tr("Child {number}").format(number=number + 1)
    if beat.mutated:
        title = _with_cost(problem, title, child.cost)
    return GeneRow(title, genes, lambda position: PARENT_COLOURS[sources[position]], marked)
