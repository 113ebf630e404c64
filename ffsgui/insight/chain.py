"""The operations that decide when a job ends."""

from ffsgui.model.compaction import PlannedFloor
from ffsgui.model.floor import Delay, Obstacle, Step
from ffsgui.model.schedule import Operation, Schedule


def holding_chain(schedule: Schedule, job: int) -> tuple[Operation, ...]:
    """Ends with the job's last operation. Each waited for the one before: on its machine, of its job or of a part, or
    one that had the person or tool, or that kept its next stage busy where the wait is limited.

    The chain begins where nothing else is to blame: at a release, at "now", or at a fixed operation.
    """
    floor, chain = PlannedFloor(schedule), dict.fromkeys(schedule.routes[job][-1:])
    while chain and (cause := _waited_for(schedule, floor, next(reversed(chain)))) and cause not in chain:
        chain[cause] = None
    return tuple(reversed(chain))


def _held_next_stage(schedule: Schedule, floor: PlannedFloor, operation: Operation) -> Operation | None:
    """The operation starts late to keep a longest wait, so what its next one waited for is to blame."""
    route = schedule.routes[operation.job]
    for later in route[route.index(operation) + 1 :]:
        with floor.lifted(later):
            floor.delays = delays = list[Delay]()
            sooner = floor.earliest(Step(*later[:2]), later.machine, floor.before(later), 0)
            floor.delays = None
        if sooner and sooner.start >= later.start:
            busy = (floor.holder_until(it, later) for it in reversed(delays) if it.obstacle is Obstacle.BUSY)
            return next(busy, None) or floor.before(later)
        if schedule.problem.stages[later.stage].max_wait is None:
            break
    return None


def _waited_for(schedule: Schedule, floor: PlannedFloor, operation: Operation) -> Operation | None:
    problem, (job, stage, machine, *_) = schedule.problem, operation
    if (job, stage) in problem.fixed_at:
        return None
    for delay in reversed(floor.delays_of(operation) if problem.is_linked else ()):
        if delay.obstacle is Obstacle.BUSY and (holder := floor.holder_until(delay, operation)):
            return holder
        if delay.obstacle is Obstacle.PIECES:
            return floor.previous(job, stage)
        if delay.obstacle is Obstacle.MAX_WAIT:
            return _held_next_stage(schedule, floor, operation)

    def starts_sooner(previous: Operation | None, arrival: int) -> bool:
        with floor.lifted(operation):
            sooner = floor.earliest(Step(job, stage), machine, previous, arrival)
        return sooner is not None and sooner.start < operation.start

    before = floor.before(operation)
    freed = before and before._replace(end=0)
    if before and starts_sooner(freed, operation.arrival):
        return before
    earlier = filter(None, (floor.operations[other][at] for other, at in problem.waits_for(job, stage)))
    if (last := max(earlier, key=lambda it: it.end, default=None)) and starts_sooner(freed, 0):
        return last
    return before if before and starts_sooner(freed, 0) else None
