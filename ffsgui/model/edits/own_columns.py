"""Edits of the user's own columns, which the jobs hold as `details`."""

from collections.abc import Mapping
from dataclasses import replace

from ffsgui.model.edits.jobs import rearrange_jobs, update_jobs
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem


def set_details(problem: Problem, column: str, texts: Mapping[int, str]) -> Problem:
    """Set a column's text, by job."""
    changed = {}
    for index, text in texts.items():
        details = dict(problem.jobs[index].details) | {column: text}
        ordered = tuple((name, details[name]) for name in problem.detail_columns if name in details)
        changed[index] = replace(problem.jobs[index], details=ordered)
    return update_jobs(problem, changed)


def add_column(problem: Problem, name: str) -> Problem:
    """A shop without jobs gets its first one, to hold the column."""
    _check_name(problem, name)
    problem = problem if problem.jobs else rearrange_jobs(problem, [None])
    return replace(problem, jobs=tuple(replace(job, details=(*job.details, (name, ""))) for job in problem.jobs))


def rename_column(problem: Problem, old: str, new: str) -> Problem:
    if new != old:
        _check_name(problem, new)
    return _renamed(problem, old, new)


def remove_column(problem: Problem, name: str) -> Problem:
    """The times stay, also those that a yes or no in this column gave."""
    return _renamed(problem, name, None)


def _renamed(problem: Problem, old: str, new: str | None) -> Problem:
    def name_for(name: str) -> str | None:
        return new if name == old else name

    jobs = tuple(
        replace(job, details=tuple((it, text) for name, text in job.details if (it := name_for(name)) is not None))
        for job in problem.jobs
    )
    stages = tuple(replace(stage, visited_if=new) if stage.visited_if == old else stage for stage in problem.stages)
    printed = problem.printed_columns and tuple(filter(None, map(name_for, problem.printed_columns)))
    return replace(problem, jobs=jobs, stages=stages, printed_columns=printed)


def _check_name(problem: Problem, name: str) -> None:
    if not name.strip():
        raise ProblemError(tr("A column needs a name."))
    if name in problem.detail_columns:
        raise ProblemError(tr("There is already a column named '{name}'.").format(name=name))
