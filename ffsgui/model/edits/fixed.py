"""Work under way: operations that stay where they are."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from ffsgui.model.edits.blocks import CellError
from ffsgui.model.edits.ordering import Origins
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem

FIELDS = ("job", "stage", "machine", "start")
_Taken = Collection[tuple[int, int]]


def rearrange_fixed(problem: Problem, origins: Origins) -> Problem:
    """Add, release or reorder fixed operations. A new one is the next operation of the job with the fewest fixed."""
    fixed: list[FixedOperation] = []
    taken = set(problem.fixed_at)
    for origin in origins:
        fixed.append(_suggestion(problem, taken) if origin is None else problem.fixed[origin])
        taken.add((fixed[-1].job, fixed[-1].stage))
    return replace(problem, fixed=tuple(fixed))


def set_fixed(problem: Problem, changes: Mapping[int, Mapping[str, Any]]) -> Problem:
    """Change `FIELDS` by position, giving job, stage and machine by name. Positions past the end add operations.

    What is left out stays if it can, and is otherwise the job's next stage, a machine that may do it, and now.
    """
    fixed = dict(enumerate(problem.fixed))
    taken = {(other.job, other.stage) for row, other in fixed.items() if row not in changes}
    for row, fields in sorted(changes.items()):
        fixed[row] = _changed(problem, row, fixed.get(row), fields, taken)
        taken.add((fixed[row].job, fixed[row].stage))
    return replace(problem, fixed=tuple(fixed.values()))


def _changed(
    problem: Problem, row: int, old: FixedOperation | None, fields: Mapping[str, Any], taken: _Taken
) -> FixedOperation:
    def refusal(field: str, message: str, **names: str) -> CellError:
        return CellError(row, FIELDS.index(field), message.format(**names))

    if "job" not in fields and old is None:
        raise refusal("job", tr("Name the job first."))
    job = old.job if old and "job" not in fields else problem.job_index[fields["job"]]
    free, name = _free_stages(problem, job, taken), problem.jobs[job].id
    if "stage" in fields:
        stage = [stage.name for stage in problem.stages].index(fields["stage"])
        if stage not in free:
            message = tr("Job '{job}' skips stage '{stage}', or is pinned there already.")
            raise refusal("stage", message, job=name, stage=fields["stage"])
    elif free:
        stage = old.stage if old and old.stage in free else free[0]
    else:
        raise refusal("job", tr("Job '{job}' has no operation left to pin."), job=name)
    machine = old.machine if old and old.stage == stage else _likely_machine(problem, job, stage)
    if "machine" in fields and (machine := _machine_named(problem, stage, fields["machine"])) < 0:
        message = tr("Stage '{stage}' has no machine named '{name}'.")
        raise refusal("machine", message, stage=problem.stages[stage].name, name=fields["machine"][:40])
    if (start := fields.get("start", old.start if old else problem.now)) < 0:
        raise refusal("start", tr("An operation cannot be pinned before the plan's start."))
    return FixedOperation(job, stage, machine, start, running=problem.is_running(job, stage))


def _suggestion(problem: Problem, taken: _Taken) -> FixedOperation:
    free = {job: stages for job in range(len(problem.jobs)) if (stages := _free_stages(problem, job, taken))}
    if not free:
        raise ProblemError(tr("There is no operation left to pin."))
    begun = [job for job, _ in taken]
    job = min(free, key=begun.count)
    return FixedOperation(job, free[job][0], _likely_machine(problem, job, free[job][0]), problem.now)


def _free_stages(problem: Problem, job: int, taken: _Taken) -> list[int]:
    return [stage for stage in problem.routes[job] if (job, stage) not in taken]


def _likely_machine(problem: Problem, job: int, stage: int) -> int:
    """Of the machines that may do the job, the one with the least fixed on it."""
    owner = problem.machine_owner
    busy = [fixed.machine for fixed in problem.fixed if owner[fixed.stage] == owner[stage]]
    allowed = (machine for machine, time in enumerate(problem.times_on(job, stage)) if time)
    return min(allowed, key=busy.count, default=0)


def _machine_named(problem: Problem, stage: int, text: str) -> int:
    """By name in any letter case, or by number; -1 if there is none."""
    names = list(enumerate(problem.stages[stage].machine_names))
    spellings = {str(index + 1): index for index, _ in names} | {name.casefold(): index for index, name in names}
    return {name: index for index, name in names}.get(text, spellings.get(text.casefold(), -1))
