"""What a lesson's chromosomes are judged by."""

import math

from ffsgui.model.decoder import decode
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.model.time_text import TimeText
from ffsgui.study.lesson.chromosomes import Genes


def objective_of(problem: Problem) -> str:
    """Tardiness, as in the paper. Without due dates every order would tie, so the makespan stands in."""
    if all(job.due is None for job in problem.jobs):
        return "makespan"
    return "weighted_tardiness" if problem.has_weights else "total_tardiness"


def goal_name(problem: Problem) -> str:
    return tr(OBJECTIVES[objective_of(problem)])


def short_goal_name(problem: Problem) -> str:
    return tr("Makespan") if objective_of(problem) == "makespan" else tr("Tardiness")


def cost_of(problem: Problem, genes: Genes, arrival_order: bool) -> float:
    """In the problem's unit; infinite for an order that breaks a rule."""
    try:
        return float(decode(problem, genes, arrival_order).figures.value(objective_of(problem)))
    except ImpossibleError:
        return math.inf


def cost_text(problem: Problem, cost: float) -> str:
    return tr("no plan") if cost == math.inf else TimeText(problem.clock).duration(round(cost * TICKS_PER_UNIT))
