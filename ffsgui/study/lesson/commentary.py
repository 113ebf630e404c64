"""What the teacher would say at each step of two runs: a seeded one, and one from random orders."""

from collections.abc import Sequence

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.time_text import number_text
from ffsgui.search.methods import METHODS
from ffsgui.study.lesson.goal import cost_text
from ffsgui.study.lesson.run import Run


def share_text(share: float) -> str:
    return f"{number_text(round(100 * share))} %"


def generation_text(runs: Sequence[Run], generation: int) -> str:
    if generation == 0:
        return tr(
            "Generation 0. A row is a chromosome, the best on top; a job is darker the earlier it is due. "
            "On the left each row is one swap away from the rule's order. On the right they are random."
        )
    seeded, random = (len({genes.tobytes() for genes in run.genes[generation]}) for run in runs)
    message = tr(
        "Generation {number}. Different chromosomes: {seeded} on the left and {random} on the right. "
        "A column of one colour means that the whole population agrees on that position."
    )
    return message.format(number=number_text(generation), seeded=seeded, random=random)


def interchange_steps(runs: Sequence[Run]) -> int:
    """After the step that begins IP: one for each swap, and one that says how it ended."""
    return max(len(run.improvements) for run in runs)


def interchange_text(problem: Problem, runs: Sequence[Run], swaps: int) -> str:
    if swaps == 0:
        return tr("IP takes the GA's best chromosome, tries each pair of positions, and keeps every swap that helps.")
    if all(run.polished and len(run.improvements) == 1 for run in runs):
        return tr(
            "No swap improves either answer. To see IP at work, give the GA a smaller population or fewer generations."
        )
    return "\n".join(_swap_text(problem, run, swaps) for run in runs)


def _swap_text(problem: Problem, run: Run, swaps: int) -> str:
    method, last = tr(METHODS[run.settings.method].label), len(run.improvements) - 1
    if swaps > last:
        if not run.polished:
            message = tr("{method}: IP would go on for too long to show. Swaps until here: {swaps}.")
        elif run.settings.single_pass and last:
            message = tr("{method}: IP has tried each pair once, and ends. Swaps kept: {swaps}.")
        else:
            message = tr("{method}: no swap helps any more, so IP ends. Swaps kept: {swaps}.")
        return message.format(method=method, swaps=last)
    before, after = run.improvements[swaps - 1 : swaps + 1]
    low, high = after.swap or (0, 0)
    return tr(
        "{method}: try {tried} swaps {first} and {second} (positions {low} and {high}): {before} → {after}."
    ).format(
        method=method,
        tried=number_text(after.tried),
        first=problem.jobs[before.genes[low]].id,
        second=problem.jobs[before.genes[high]].id,
        low=low + 1,
        high=high + 1,
        before=cost_text(problem, before.cost),
        after=cost_text(problem, after.cost),
    )
