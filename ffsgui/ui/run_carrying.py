"""Keeps runs up to date through edits that cannot affect a plan, such as a remark or the project's name."""

from collections.abc import Sequence
from dataclasses import fields, replace

from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.search.result import Result

# Any other field counts as affecting the plan, so a new one is safe until it is listed here.
_WORDS_ONLY = ("name", "description", "printed_columns")
_SHOP_FIELDS = [field.name for field in fields(Problem) if field.name not in (*_WORDS_ONLY, "jobs")]


def carried_run(run: Result, problem: Problem) -> Result:
    """The run as a plan for `problem` if that differs from its own only in words, and otherwise the run itself."""
    own = run.schedule.problem
    if own is problem or not _plans_alike(own, problem) or own == problem:
        return run
    return replace(run, schedule=replace(run.schedule, problem=problem))


class RunCarrier:
    """For one edit. Undo and redo give back the very same runs, since other steps know them by identity."""

    def __init__(self) -> None:
        self._pairs: list[tuple[Result, Result]] = []  # before and after the edit

    def carry(self, runs: Sequence[Result], problem: Problem, undoing: bool) -> tuple[Result, ...]:
        known = {id(pair[undoing]): pair[not undoing] for pair in self._pairs}
        for run in runs:
            if id(run) not in known:
                known[id(run)] = new = carried_run(run, problem)
                self._pairs.append((new, run) if undoing else (run, new))
        return tuple(known[id(run)] for run in runs)


def _plans_alike(first: Problem, second: Problem) -> bool:
    return (
        len(first.jobs) == len(second.jobs)
        and all(map(_jobs_alike, first.jobs, second.jobs))
        and [getattr(first, name) for name in _SHOP_FIELDS] == [getattr(second, name) for name in _SHOP_FIELDS]
    )


def _jobs_alike(first: Job, second: Job) -> bool:
    return first is second or first == second or replace(first, details=second.details) == second
