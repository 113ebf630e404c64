"""Finds the reasons why no plan at all can exist. Trouble with one job order only is left to the search."""

from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from itertools import compress, pairwise

from ffsgui.model.decoder import parts_first
from ffsgui.model.demand import PARTS_IN_ONE, parts
from ffsgui.model.errors import ImpossibleError, ProblemError
from ffsgui.model.floor import Floor, arrival_from, bare_operation, part_of
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_PLAN_LENGTH
from ffsgui.model.opening_hours import OpeningHours, common_hours
from ffsgui.model.problem import Problem
from ffsgui.model.refusals import about_pin
from ffsgui.model.resource import During, Need, Resource
from ffsgui.model.rules import Rule
from ffsgui.model.schedule import Operation
from ffsgui.model.ticks import NEVER, TICKS_PER_UNIT
from ffsgui.model.time_text import TimeText
from ffsgui.model.timetable import Timetabler


def check_possible(problem: Problem) -> None:
    """Raise a `ProblemError` that names the cause and the way out."""
    if not problem.jobs:
        raise ProblemError(tr("There are no jobs to plan. Add a job first."))
    if problem.is_linked:
        check_linked_rules(problem)
    if problem.fixed:
        _check_fixed_operations(problem)
    earliest_completions(problem)
    if longest_plan(problem) > MAX_PLAN_LENGTH * TICKS_PER_UNIT:
        message = tr("The times could add up to more than {limit:,}, which is the limit. Use a larger unit.")
        raise ProblemError(message.format(limit=MAX_PLAN_LENGTH))


def check_linked_rules(problem: Problem) -> None:
    """The part of the check that is quick enough to follow every edit."""
    _check_no_cycle(problem)
    _check_waits(problem)
    for resource, hours in zip(problem.resources, problem.resource_hours, strict=True):
        for need in resource.needs:
            _check_need(problem, resource, hours, need)


@lru_cache(maxsize=1)  # a search asks again for what its check has just worked out
def earliest_completions(problem: Problem) -> tuple[int, ...]:
    """When each job would end in an empty shop, with no setups and no limit on waiting."""
    ends = [job.release for job in problem.jobs]
    for job in parts_first(problem, range(len(ends))):
        ends[job] = earliest_completion(problem, job, max((ends[it] for it in problem.parts[job]), default=0))
    return tuple(ends)


def earliest_completion(problem: Problem, job: int, parts_complete: int = 0) -> int:
    arrival, end, whole_lot = max(problem.ready[job], parts_complete), problem.jobs[job].release, 0
    for stage in problem.routes[job]:
        transfer = problem.stages[stage].transfer
        if fixed := problem.fixed_at.get((job, stage)):
            if arrival > fixed.start:
                message = tr(
                    "Job '{job}' is pinned on '{machine}' at {start}, but cannot get there before {arrival}. "
                    "Pin it later, unpin it, or pin its earlier operations too."
                )
                raise about_pin(problem, fixed, message, arrival=TimeText(problem.clock).moment(arrival))
            operation = bare_operation(problem, fixed)
            end, arrival = operation.end, arrival_from(problem, operation)
        else:
            end, leaves = _earliest_end(problem, job, stage, max(arrival, problem.now))
            end, arrival = max(end, whole_lot), leaves + transfer
        whole_lot = end + transfer
    return end


@lru_cache(maxsize=1)
def longest_plan(problem: Problem) -> int:
    """No timetable ends later: every operation one after another, each with its worst setup and wait."""
    begins = [problem.now, *problem.ready, *(fixed.start for fixed in problem.fixed)]
    total = 0
    for index, stage in enumerate(problem.stages):
        calendars = set(problem.hours[index])
        begins += [
            max(edge for edge in (0, *hours.starts[-1:], *hours.ends[-1:]) if edge < NEVER) for hours in calendars
        ]
        times = [max(problem.times_on(job, index)) for job in range(len(problem.jobs))]
        work = sum(times) + len(times) * max((setup.longest for setup in stage.setups), default=0)
        total += len(times) * stage.transfer + max(_elapsed(hours, work, len(times)) for hours in calendars)
    return max(begins) + total


def _elapsed(hours: OpeningHours, work: int, operations: int) -> int:
    return (work // hours.open_per_period + 3 * operations) * hours.period if hours.period else work


def _earliest_end(problem: Problem, job: int, stage: int, arrival: int) -> tuple[int, int]:
    """On any machine: the soonest end, and the soonest that the part which is sent ahead is done."""
    rules, times, calendars = problem.stages[stage], problem.times_on(job, stage), problem.hours[stage]
    if Rule.RESOURCES in problem.rules:
        calendars = tuple(problem.demand(job, stage, machine).hours for machine in range(len(times)))
    share = problem.share_sent_ahead(job, stage) if rules.overlap else 1
    end = leaves = NEVER
    for work, hours in zip(times, calendars, strict=True):
        if 0 < work < end - arrival or (work and share < 1):
            start = arrival if rules.pausable else hours.first_fit(arrival, work)
            end = min(end, hours.finish(start, work))
            leaves = end if share == 1 else min(leaves, hours.finish(start, part_of(work, share)))
    if end < NEVER:
        return end, leaves
    allowed = list(compress(calendars, times))
    if not allowed:
        message = tr("No machine of stage '{stage}' may do job '{job}'. Allow one, or let the job skip the stage.")
    elif not any(hours.longest for hours in compress(problem.hours[stage], times)):
        message = tr("Job '{job}' needs a machine of stage '{stage}' that never opens. Give it working hours.")
    elif not any(hours.longest for hours in allowed):
        message = tr(
            "The people that job '{job}' needs at stage '{stage}' are never there together. Change their hours."
        )
    elif not rules.pausable:
        message = tr(
            "Job '{job}' takes {work} at stage '{stage}', which may not pause, and no open period that it can reach is "
            "that long. Lengthen a shift, add overtime, or let the stage pause."
        )
    else:
        message = tr("Stage '{stage}' closes forever before job '{job}' can be done. Give it more working hours.")
    duration = TimeText(problem.clock).duration(problem.shortest_time(job, stage))
    raise ImpossibleError(message.format(job=problem.jobs[job].id, stage=rules.name, work=duration))


def _check_no_cycle(problem: Problem) -> None:
    try:
        TopologicalSorter({job.id: job.after for job in problem.jobs if job.after}).prepare()
    except CycleError as error:
        message = tr("These jobs wait for each other, so none can start: {jobs}. Take one of them out of 'After'.")
        raise ImpossibleError(message.format(jobs=" → ".join(error.args[1]))) from None


def _check_waits(problem: Problem) -> None:
    for job, route in enumerate(problem.routes):
        for stage in route[:-1]:
            rules = problem.stages[stage]
            if (
                rules.max_wait is not None
                and rules.transfer > rules.max_wait
                and problem.share_sent_ahead(job, stage) == 1
            ):
                message = tr(
                    "After stage '{stage}' the transfer takes {transfer}, but a job may wait only {limit}. The longest "
                    "wait includes the transfer, so make it longer."
                )
                text = TimeText(problem.clock).duration
                raise ImpossibleError(
                    message.format(stage=rules.name, transfer=text(rules.transfer), limit=text(rules.max_wait))
                )


def _check_need(problem: Problem, resource: Resource, hours: OpeningHours, need: Need) -> None:
    """Refuses a need that some job can meet on none of its machines."""
    stage, number = problem.stages[need.stage], problem.resources.index(resource)
    if need.during is During.SETUP and not any(setup.longest for setup in stage.setups):
        return
    meets = [need.during is During.MOUNTED or common_hours(it, hours).longest > 0 for it in problem.hours[need.stage]]
    if all(meets) and sum(parts(it.amount) for it in resource.needs if it.stage == need.stage) <= parts(resource.count):
        return
    for index, job in enumerate(problem.jobs):
        machines = [at for at, time in enumerate(problem.times_on(index, need.stage)) if time]
        family = job.family_at(need.stage)
        if not machines or not all(need.holds_for(job.id, family, stage.machine_names[at]) for at in machines):
            continue
        holds = (getattr(problem.demand(index, need.stage, at), need.during) for at in machines)
        lacking = min(-hold.room for part in holds for hold in part if hold.resource == number)
        if lacking > 0:
            message = tr("Job '{job}' needs {amount:g} of '{name}' at stage '{stage}', and there are only {count:g}.")
        elif not any(meets[at] for at in machines) and any(problem.hours[need.stage][at].longest for at in machines):
            message = tr(
                "'{name}' is never there while a machine of stage '{stage}' that may do job '{job}' is open. "
                "Change the working hours of one of them."
            )
        else:
            continue
        amount = round(resource.count + lacking / PARTS_IN_ONE, 6)
        names = {"job": job.id, "name": resource.name, "stage": stage.name}
        raise ImpossibleError(message.format(amount=amount, count=resource.count, **names))


def _check_fixed_operations(problem: Problem) -> None:
    floor, owner = Floor(problem), problem.machine_owner
    pins = sorted(problem.fixed, key=lambda pin: (owner[pin.stage], pin.machine, pin.start))
    for earlier, pin in pairwise([None, *pins]):
        assert pin
        same_machine = earlier and (owner[earlier.stage], earlier.machine) == (owner[pin.stage], pin.machine)
        before = bare_operation(problem, earlier) if earlier and same_machine else None
        work, operation = problem.time_on(pin.job, pin.stage, pin.machine), bare_operation(problem, pin)
        if not work:
            message = tr("Job '{job}' is pinned on '{machine}', which it may not use. Pin it on another machine.")
        elif operation.end >= NEVER:
            message = tr("Job '{job}' is pinned on '{machine}', which closes forever. Give it more working hours.")
        elif not problem.stages[pin.stage].pausable and operation.end > pin.start + work:
            message = tr(
                "Job '{job}' is pinned on '{machine}' at {start} and runs into closed time, but the stage may not "
                "pause. Move it, add overtime, or let the stage pause."
            )
        elif before and before.end > pin.start:
            message = tr("Jobs '{other}' and '{job}' are both pinned on '{machine}' at {start}. Move or unpin one.")
        elif not _setup_can_fit(floor, pin, before):
            message = tr(
                "Job '{job}' is pinned on '{machine}' at {start}, which leaves no time for its setup. "
                "Pin it later or unpin it."
            )
        else:
            continue
        raise about_pin(problem, pin, message, other=problem.jobs[before.job].id if before else "")
    if problem.resources:
        Timetabler(problem)  # it refuses fixed operations that need more people or tools than there are


def _setup_can_fit(floor: Floor, pin: FixedOperation, before: Operation | None) -> bool:
    """Directly, or after some job in between whose changeover to it is shorter."""
    if floor.set_up(pin, before, 0):
        return True
    problem, free = floor.problem, max(before.end if before else 0, floor.problem.now)
    return any(
        floor.set_up(pin, Operation(job, stage, pin.machine, free, free, free + work, 0, 0, free), 0)
        for stage, owner in enumerate(problem.machine_owner)
        if owner == problem.machine_owner[pin.stage]
        for job in range(len(problem.jobs))
        if (job, stage) not in problem.fixed_at and (work := problem.time_on(job, stage, pin.machine))
    )
