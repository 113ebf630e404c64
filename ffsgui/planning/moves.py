"""Moving one operation. It is pinned where it lands, and no other job's pin gives way to it."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ffsgui.model.compaction import PlannedFloor
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.floor import Delay, Obstacle
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.ticks import NEVER
from ffsgui.model.time_text import TimeText
from ffsgui.planning.change import Change, has_started, operation_of, pin_of, words_for
from ffsgui.planning.retiming import Draft, Timing, retime

_DELAYS = {
    Obstacle.CLOSED: QT_TR_NOOP("It cannot start sooner: {name} is not there."),
    Obstacle.NO_FIT: QT_TR_NOOP("{stage} may not pause, and no earlier open period is long enough."),
    Obstacle.BUSY: QT_TR_NOOP("It cannot start sooner: {name} is in use elsewhere."),
    Obstacle.PIECES: QT_TR_NOOP("It cannot start sooner: it would run out of pieces from the stage before."),
    Obstacle.MAX_WAIT: QT_TR_NOOP("It cannot start sooner: the job would wait too long for its next stage."),
}


class Target(NamedTuple):
    """A machine of the operation's stage, how many of its other operations go first, and the earliest start."""

    machine: int
    position: int
    not_before: int = 0


def allowed_machines(plan: Schedule, operation: Operation) -> list[int]:
    if has_started(plan.problem, operation):
        return []
    return [machine for machine, time in enumerate(plan.problem.times_on(operation.job, operation.stage)) if time]


def others_on(plan: Schedule, operation: Operation, machine: int) -> list[Operation]:
    """The machine's queue without the operation."""
    queue = plan.machine_queues.get((plan.problem.machine_owner[operation.stage], machine), ())
    return [other for other in queue if other[:2] != operation[:2]]


def first_position(plan: Schedule, operation: Operation, machine: int) -> int:
    """Work that has started, or that is over before the job arrives, stays ahead of it."""
    others = others_on(plan, operation, machine)
    return sum(it.end <= operation.arrival or has_started(plan.problem, it) for it in others)


def target_near(plan: Schedule, operation: Operation, machine: int, start: int, reach: int = 0) -> Target:
    """Where a bar belongs that is dropped with its left edge at `start`.

    On other work, or within `reach` of it, it closes up to the work before. In idle time it stays at `start`.
    """
    others = others_on(plan, operation, machine)
    open_until = partial(plan.problem.hours[operation.stage][machine].open_time, 0)
    work = plan.problem.time_on(operation.job, operation.stage, machine)

    def is_passed(other: Operation) -> bool:
        """Whether the bar's leading edge is beyond its middle, in open time."""
        used_to_follow = machine == operation.machine and other.start > operation.start
        return open_until(other.start) + open_until(other.end) < 2 * (open_until(start) + work * used_to_follow)

    position = max(first_position(plan, operation, machine), sum(map(is_passed, others)))
    before = others[position - 1] if position else None
    setup = _setup_after(plan, before, operation, machine)
    free = max(operation.arrival, max(plan.problem.now, before.end if before else 0) + setup)
    on_other_work = position < len(others) and start >= others[position].setup_start
    return Target(machine, position, 0 if on_other_work or start <= free + reach else start)


def target_at(plan: Schedule, operation: Operation, machine: int, start: int) -> Target:
    """To begin at `start`, ahead of whatever would still be running then."""
    ahead = sum(it.end <= start for it in others_on(plan, operation, machine))
    return Target(machine, max(first_position(plan, operation, machine), ahead), start)


def target_beside(plan: Schedule, operation: Operation, places: int, target: Target | None = None) -> Target:
    """So many places later in the queue than `target`, or than the operation itself; earlier if negative."""
    machine = target.machine if target else operation.machine
    position = (
        target.position if target else sum(it.start < operation.start for it in others_on(plan, operation, machine))
    )
    last = len(others_on(plan, operation, machine))
    return Target(machine, min(last, max(first_position(plan, operation, machine), position + places)))


def move(plan: Schedule, operation: Operation, target: Target) -> Change:
    """Raises `ImpossibleError`, with the reason, if the operation cannot go there."""
    problem, job, stage = plan.problem, operation.job, operation.stage
    wish = FixedOperation(job, stage, target.machine, target.not_before)
    _check_movable(plan, operation, wish)
    queue = others_on(plan, operation, target.machine)
    queue.insert(target.position, _placed_in(queue, target, operation))
    owner, queues = problem.machine_owner[stage], dict(plan.machine_queues)
    queues[owner, operation.machine] = others_on(plan, operation, operation.machine)
    queues[owner, target.machine] = queue
    pins, not_before = dict(problem.fixed_at), {(job, stage): target.not_before}
    pins.pop((job, stage), None)
    while True:  # the job's own pins move later if they must
        timing = retime(Draft(problem, queues.values(), pins, (job, stage), not_before, loose={job}, before=plan))
        own = [key for key in timing.missed if key[0] == job and not has_started(problem, pins[key])]
        if not own:
            break
        not_before |= {key: pins.pop(key).start for key in own}
    timing.check_pins_kept()
    moved = timing.schedule((problem.fixed_at | {key: pin_of(timing.operations[key]) for key in not_before}).values())
    landed = timing.operations[job, stage]
    notes = (
        *_why_not_sooner(timing, moved, landed, queue[target.position + 1 :]),
        *_pins_taken_along(plan, moved, wish),
    )
    return Change(moved, notes)


def _placed_in(queue: list[Operation], target: Target, operation: Operation) -> Operation:
    """With a start that ranks it among the other machines' work, for the turn at people and tools."""
    before = queue[target.position - 1].end if target.position else 0
    after = queue[target.position].start if target.position < len(queue) else NEVER
    return operation._replace(
        machine=target.machine, start=min(after, max(before, operation.arrival, target.not_before))
    )


def hurry(plan: Schedule, job: int) -> Change:
    """Move each operation of the job that has not started to the front of the machine where it then ends first."""
    waiting = [operation.stage for operation in plan.routes[job] if not has_started(plan.problem, operation)]
    for stage in waiting:
        operation = operation_of(plan, job, stage)
        options, refusal = [], None
        for machine in _soonest_free(plan, operation):
            try:
                options.append(move(plan, operation, Target(machine, first_position(plan, operation, machine))).plan)
            except ImpossibleError as error:
                refusal = error
        if refusal and not options:
            raise refusal
        plan = min(options, key=lambda option: operation_of(option, job, stage).end)
    return Change(plan)


def _setup_after(plan: Schedule, before: Operation | None, operation: Operation, machine: int) -> int:
    job, stage = (before.job, before.stage) if before else (None, None)
    return max(0, plan.problem.setup_time(operation.stage, machine, job, operation.job, stage))


def _soonest_free(plan: Schedule, operation: Operation) -> list[int]:
    """Its own machine and the likeliest other, since each try times the whole plan."""
    problem, stage = plan.problem, operation.stage
    times = problem.times_on(operation.job, stage)

    def likely_end(machine: int) -> int:
        ahead = others_on(plan, operation, machine)[: first_position(plan, operation, machine)]
        setup = _setup_after(plan, ahead[-1] if ahead else None, operation, machine)
        free = max(problem.now, ahead[-1].end if ahead else 0) + setup
        return problem.hours[stage][machine].finish(max(free, operation.arrival), times[machine])

    return list(dict.fromkeys([operation.machine, min(allowed_machines(plan, operation), key=likely_end)]))


def _check_movable(plan: Schedule, operation: Operation, wish: FixedOperation) -> None:
    if has_started(plan.problem, operation):
        message = tr("{job} started on {machine} at {start}, before Now, so it cannot be moved.")
        raise ImpossibleError(message.format(**words_for(plan.problem, operation)))
    if wish.machine not in allowed_machines(plan, operation):
        raise ImpossibleError(tr("{job} may not use {machine}.").format(**words_for(plan.problem, wish)))


def _why_not_sooner(
    timing: Timing, plan: Schedule, landed: Operation, meant_to_follow: list[Operation]
) -> Iterator[str]:
    problem, words = plan.problem, words_for(plan.problem, landed)
    passed = [it for it in meant_to_follow if timing.operations[it[:2]].start < landed.start]
    if blocker := next((it for it in passed if it[:2] in timing.draft.pins), None):
        yield tr("There is no room before {job}, which is pinned.").format(**words_for(problem, blocker))
    elif blocker := next((it for it in passed if it[:2] in timing.held), None):
        yield tr("{job} stays ahead, to reach a later stage where it is pinned.").format(**words_for(problem, blocker))
    elif delay := _last_delay(plan, landed, timing.draft.not_before[landed[:2]]):
        name = "" if delay.resource is None else problem.resources[delay.resource].name
        yield tr(_DELAYS[delay.obstacle]).format(name=name, **words)
    elif landed.start == landed.arrival > problem.now:
        message = tr("It cannot start sooner: the job reaches {stage} only at {arrival}.")
        yield message.format(arrival=TimeText(problem.clock).moment(landed.arrival), **words)


def _last_delay(plan: Schedule, landed: Operation, wished: int) -> Delay | None:
    if not plan.problem.is_linked and plan.problem.stages[landed.stage].pausable:
        return None
    delays = [it for it in PlannedFloor(plan).delays_of(landed) if it.end > wished]
    return next((it for it in reversed(delays) if it.obstacle is not Obstacle.CLOSED or it.resource is not None), None)


def _pins_taken_along(before: Schedule, after: Schedule, wish: FixedOperation) -> Iterator[str]:
    for old in before.problem.fixed:
        if (
            old.job == wish.job
            and old.stage != wish.stage
            and (new := after.problem.fixed_at[old.job, old.stage]) != old
        ):
            yield tr("Its pinned operation at {stage} also moves, to {start}.").format(**words_for(after.problem, new))
