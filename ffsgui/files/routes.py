"""Finds the one order of stages that agrees with every job's route, which makes a shop a flow shop."""

from collections.abc import Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, pairwise

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr


def stage_order(stages: Sequence[str], routes: Mapping[str, Sequence[str]]) -> list[str]:
    """The stages in the order that the routes, by job, demand; where they leave a choice, as given."""
    first_job: dict[tuple[str, ...], str] = {}
    for job, route in routes.items():
        first_job.setdefault(tuple(route), job)
    steps: dict[tuple[str, str], str] = {}
    for route, job in first_job.items():
        if twice := next((stage for stage in route if route.count(stage) > 1), None):
            message = tr("Job '{job}' visits '{stage}' twice. In a flow shop, a job passes each stage once.")
            raise ProblemError(message.format(job=job, stage=twice))
        for before, after in combinations(route, 2):
            if (after, before) in steps:
                raise _job_shop([(steps[after, before], after, before), (job, before, after)])
            steps.setdefault((before, after), job)
    earlier = {stage: {before for before, after in steps if after == stage} for stage in stages}
    try:
        TopologicalSorter(earlier).prepare()
    except CycleError as error:
        raise _job_shop([(steps[step], *step) for step in pairwise(error.args[1])]) from None
    order: list[str] = []
    while len(order) < len(earlier):
        order.append(next(stage for stage in stages if stage not in order and earlier[stage].issubset(order)))
    return order


def _job_shop(conflict: list[tuple[str, str, str]]) -> ProblemError:
    step = tr("job '{job}' visits '{before}' before '{after}'")
    steps = "; ".join(step.format(job=job, before=before, after=after) for job, before, after in conflict)
    message = tr("This is a job shop, not a flow shop: {conflict}. All jobs must pass the stages in one order.")
    return ProblemError(message.format(conflict=steps))
