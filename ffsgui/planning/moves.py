"""Moving one operation. It is pinned where it lands, and no other job's pin gives way to it."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ffsgui.model.errors import ImpossibleError
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.planning.change import Change, has_started, operation_of, words_for
from ffsgui.planning.lineup import pin_of
from ffsgui.planning.retiming import Draft, Timing, by_stage, retime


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
    jobs = plan.queues[operation.stage][machine]
    return [operation_of(plan, job, operation.stage) for job in jobs if job != operation.job]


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
    setup = plan.problem.setup_time(operation.stage, machine, before and before.job, operation.job)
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
    position = target.position if target else plan.queues[operation.stage][machine].index(operation.job)
    last = len(others_on(plan, operation, machine))
    return Target(machine, min(last, max(first_position(plan, operation, machine), position + places)))


def move(plan: Schedule, operation: Operation, target: Target) -> Change:
    """Raises `ImpossibleError`, with the reason, if the operation cannot go there."""
    problem, job, stage = plan.problem, operation.job, operation.stage
    wish = FixedOperation(job, stage, target.machine, target.not_before)
    _check_movable(plan, operation, wish)
    stages = by_stage(plan)
    queue = others_on(plan, operation, target.machine)
    queue.insert(target.position, operation._replace(machine=target.machine))
    elsewhere = [it for it in stages[stage] if it.machine != target.machine and it.job != job]
    timing = retime(Draft(problem, [*stages[:stage], elsewhere + queue, *stages[stage + 1 :]], wish, stages))
    timing.check_pins_kept()
    landed = timing.operation(job, stage)
    if landed.machine != target.machine:
        message = tr("{machine} has no opening left there that is long enough for {job}.")
        raise ImpossibleError(message.format(**words_for(problem, wish)))
    own = {key: pin_of(timing.operation(*key)) for key in (*problem.fixed_at, (job, stage)) if key[0] == job}
    own = {key: pin for key, pin in own.items() if not problem.is_running(*key)}
    moved = timing.schedule((problem.fixed_at | own).values())
    notes = (*_why_not_sooner(timing, landed, queue[target.position + 1 :]), *_pins_taken_along(plan, moved, wish))
    return Change(moved, notes)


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


def _soonest_free(plan: Schedule, operation: Operation) -> list[int]:
    """Its own machine and the likeliest other, since each try times the whole plan."""
    problem, stage = plan.problem, operation.stage
    times = problem.times_on(operation.job, stage)

    def likely_end(machine: int) -> int:
        ahead = others_on(plan, operation, machine)[: first_position(plan, operation, machine)]
        setup = problem.setup_time(stage, machine, ahead[-1].job if ahead else None, operation.job)
        free = max(problem.now, ahead[-1].end if ahead else 0) + setup
        return problem.hours[stage][machine].finish(max(free, operation.arrival), times[machine])

    return list(dict.fromkeys([operation.machine, min(allowed_machines(plan, operation), key=likely_end)]))


def _check_movable(plan: Schedule, operation: Operation, wish: FixedOperation) -> None:
    if has_started(plan.problem, operation):
        message = tr("{job} started on {machine} at {start}, before Now, so it cannot be moved.")
        raise ImpossibleError(message.format(**words_for(plan.problem, operation)))
    if wish.machine not in allowed_machines(plan, operation):
        raise ImpossibleError(tr("{job} may not use {machine}.").format(**words_for(plan.problem, wish)))


def _why_not_sooner(timing: Timing, landed: Operation, meant_to_follow: list[Operation]) -> Iterator[str]:
    problem = timing.draft.problem
    starts = {it.job: it.start for it in timing.stages[landed.stage]}
    passed = [it for it in meant_to_follow if starts[it.job] < landed.start]
    if blocker := next((it for it in passed if (it.job, it.stage) in problem.fixed_at), None):
        yield tr("There is no room before {job}, which is pinned.").format(**words_for(problem, blocker))
    elif blocker := next((it for it in passed if (it.job, it.stage) in timing.held), None):
        yield tr("{job} stays ahead, to reach a later stage where it is pinned.").format(**words_for(problem, blocker))
    elif _waited_for_an_opening(timing, landed):
        yield tr("{stage} may not pause, and no earlier opening is long enough.").format(**words_for(problem, landed))
    elif landed.start == landed.arrival > problem.now:
        message = tr("It cannot start sooner: the job reaches {stage} only at {arrival}.")
        arrival = TimeText(problem.clock).moment(landed.arrival)
        yield message.format(arrival=arrival, **words_for(problem, landed))


def _waited_for_an_opening(timing: Timing, landed: Operation) -> bool:
    problem, wish = timing.draft.problem, timing.draft.moved
    hours = problem.hours[landed.stage][landed.machine]
    ends = (it.end for it in timing.stages[landed.stage] if it.machine == landed.machine and it.start < landed.start)
    ready = hours.finish(max(problem.now, max(ends, default=0)), landed.setup)
    ready = max(ready, landed.arrival, wish.start if wish else 0)
    return not problem.stages[landed.stage].pausable and hours.first_fit(ready, 1) < hours.first_fit(
        ready, landed.end - landed.start
    )


def _pins_taken_along(before: Schedule, after: Schedule, wish: FixedOperation) -> Iterator[str]:
    for old in before.problem.fixed:
        if (
            old.job == wish.job
            and old.stage != wish.stage
            and (new := after.problem.fixed_at[old.job, old.stage]) != old
        ):
            yield tr("Its pin at {stage} moves along, to {start}.").format(**words_for(after.problem, new))
