"""Pinning operations where they are, and unpinning them."""

from collections.abc import Iterable
from dataclasses import replace

from ffsgui.model.compaction import compacted, with_late_setups
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.timetable import timetable
from ffsgui.planning.change import Change, has_started, pin_of
from ffsgui.planning.retiming import Draft, retime


def unpinned(plan: Schedule, operations: Iterable[Operation]) -> list[Operation]:
    return [it for it in operations if (it.job, it.stage) not in plan.problem.fixed_at]


def movable_pins(plan: Schedule, operations: Iterable[Operation]) -> list[Operation]:
    """The pinned ones, except for those that have started."""
    problem = plan.problem
    return [it for it in operations if (it.job, it.stage) in problem.fixed_at and not has_started(problem, it)]


def starting_before(plan: Schedule, moment: int) -> list[Operation]:
    return [operation for operation in plan.operations if operation.start < moment]


def pin(plan: Schedule, operations: Iterable[Operation]) -> Change:
    """No time changes."""
    fixed = (*plan.problem.fixed, *map(pin_of, unpinned(plan, operations)))
    return Change(replace(plan, problem=plan.problem.with_fixed(fixed)))


def unpin(plan: Schedule, operations: Iterable[Operation]) -> Change:
    """The operations keep their place in the queue, and start as early as that allows."""
    freed = {(operation.job, operation.stage) for operation in movable_pins(plan, operations)}
    fixed = tuple(fixed for key, fixed in plan.problem.fixed_at.items() if key not in freed)
    problem = plan.problem.with_fixed(fixed)
    timing = retime(Draft(problem, plan.machine_queues.values(), problem.fixed_at))
    timing.check_pins_kept()  # a setup that was under way has to begin again, which takes longer
    return Change(timing.schedule(fixed))


def with_pins_of(problem: Problem, plan: Schedule) -> Schedule:
    """The order of a plan that was searched with further pins, timed without those."""
    free = timetable(problem, plan.queues, plan.starts)
    return with_late_setups(compacted(free)) if problem.is_linked else free
