"""The order table's columns for a job that comes after others, and for a job's own route."""

from collections.abc import Sequence
from dataclasses import replace

from ffsgui.model.edits.jobs import set_after, update_jobs, with_route
from ffsgui.model.edits.rule_kinds import Picks
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.editors.sheet.records import Column, with_blank_as

AFTER, ROUTE = "after", "route"


def after_column(problem: Problem, declared: Column) -> Column:
    help = f"{declared.help} {tr('Double-click a cell to pick them.')}"
    return replace(declared, kind=other_jobs(problem, None), put=set_after, help=help)


def other_jobs(problem: Problem, job: int | None) -> Picks:
    """The problem itself refuses an unknown name, so that a pasted job can name another of the same paste."""
    return Picks(lambda: [it.id for at, it in enumerate(problem.jobs) if at != job], "")


def route_column(problem: Problem) -> Column:
    names = [stage.name for stage in problem.stages]

    def get(job: int) -> tuple[str, ...]:
        return tuple(stages_of(problem, job).options()) if problem.jobs[job].route else ()

    def put(problem: Problem, routes: dict[int, Sequence[str]]) -> Problem:
        jobs = {at: with_route(problem, problem.jobs[at], list(map(names.index, it))) for at, it in routes.items()}
        return update_jobs(problem, jobs)

    kind = Picks(lambda: names, tr("There is no stage named '{text}'."), ordered=True)
    help = tr("The order in which this job visits its stages. Double-click a cell to change it.")
    return Column(tr("Route"), kind, get, put, help, with_blank_as(tr("as in Stages")), ROUTE)


def stages_of(problem: Problem, job: int) -> Picks:
    """Those that the job visits, in its present order."""
    return Picks(lambda: [problem.stages[at].name for at in problem.jobs[job].stages_visited()], "", ordered=True)
