"""The operations that decide when a job ends."""

from itertools import pairwise

from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.timetable import earliest_operation


def holding_chain(schedule: Schedule, job: int) -> tuple[Operation, ...]:
    """In time order, ending with the job's last operation. Each waited for the one before: its machine's or its job's.

    The chain begins where nothing else is to blame: at a release, at "now", or at a fixed operation.
    """
    on_machine = {
        (later.job, later.stage): earlier
        for earlier, later in pairwise(schedule.operations)
        if earlier.machine == later.machine and earlier.stage == later.stage
    }
    chain = list(schedule.routes[job][-1:])
    while chain and (cause := _waited_for(schedule, chain[-1], on_machine.get((chain[-1].job, chain[-1].stage)))):
        chain.append(cause)
    return tuple(reversed(chain))


def _waited_for(schedule: Schedule, operation: Operation, before: Operation | None) -> Operation | None:
    problem, (job, stage, machine, *_) = schedule.problem, operation
    if (job, stage) in problem.fixed_at:
        return None

    def starts_sooner(previous: Operation | None, arrival: int) -> bool:
        sooner = earliest_operation(problem, stage, machine, previous, job, arrival)
        return sooner is not None and sooner.start < operation.start

    if before and starts_sooner(before._replace(end=0), operation.arrival):
        return before
    route = schedule.routes[job]
    position = route.index(operation)
    if position and starts_sooner(before and before._replace(end=0), 0):
        return route[position - 1]
    return before if before and starts_sooner(before._replace(end=0), 0) else None
