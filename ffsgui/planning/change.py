"""What a step on the planning board gives, and how it is kept among the runs."""

from typing import NamedTuple

from ffsgui.model.job import FixedOperation
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.search.result import Result
from ffsgui.search.settings import GIVEN_SEQUENCE, Settings


class Change(NamedTuple):
    """A feasible plan, whose problem has the pins. `notes` tell what happened besides what was asked."""

    plan: Schedule
    notes: tuple[str, ...] = ()


def by_hand(change: Change, objective: str, name: str = "") -> Result:
    """A run that no method made: it is given, like an evaluated order, but has no sequence."""
    return Result(change.plan, Settings(method=GIVEN_SEQUENCE, objective=objective), notes=change.notes, name=name)


def is_by_hand(run: Result) -> bool:
    return run.settings.method == GIVEN_SEQUENCE and run.sequence is None


def operation_of(plan: Schedule, job: int, stage: int) -> Operation:
    return next(operation for operation in plan.routes[job] if operation.stage == stage)


def pin_of(operation: Operation) -> FixedOperation:
    early_setup = operation.setup_start if operation.setup_end < operation.start else None
    return FixedOperation(operation.job, operation.stage, operation.machine, operation.start, setup_start=early_setup)


def has_started(problem: Problem, operation: Operation | FixedOperation) -> bool:
    """It began before now, or is running. One whose setup alone has begun may still be moved or unpinned."""
    return operation.start < problem.now or problem.is_running(operation.job, operation.stage)


def words_for(problem: Problem, operation: Operation | FixedOperation) -> dict[str, str]:
    """The fields `job`, `stage`, `machine` and `start`, for a message."""
    stage = problem.stages[operation.stage]
    return {
        "job": problem.jobs[operation.job].id,
        "stage": stage.name,
        "machine": stage.machine_names[operation.machine],
        "start": TimeText(problem.clock).moment(operation.start),
    }
