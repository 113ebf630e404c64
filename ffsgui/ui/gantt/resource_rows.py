"""Which people and tools get a row in the chart."""

from ffsgui.insight.resource_use import is_tool
from ffsgui.model.problem import Problem

_FEW = 4
_MACHINES_PER_ROW = 3


def needed_resources(problem: Problem) -> list[int]:
    return [index for index, resource in enumerate(problem.resources) if resource.needs]


def main_resources(problem: Problem) -> list[int]:
    """So few that the machines keep their room: people first, then the tools with the most work.

    The choice depends on no plan, so that rows stay in place during a search or a drag.
    """
    needed, most = needed_resources(problem), max(_FEW, problem.machine_count // _MACHINES_PER_ROW)
    if len(needed) > most:
        needed.sort(key=lambda it: (is_tool(problem.resources[it]), -_work_for_each(problem, it)))
    return sorted(needed[:most])


def _work_for_each(problem: Problem, index: int) -> float:
    resource = problem.resources[index]
    work = sum(
        need.amount * problem.shortest_time(number, need.stage)
        for need in resource.needs
        for number, job in enumerate(problem.jobs)
        if need.holds_for(job.id, job.family_at(need.stage), next(iter(need.machines or ()), ""))
    )
    return work / (resource.count or 1)
