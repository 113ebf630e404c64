"""Finds the reasons why no plan at all can exist. Trouble with one job order only is left to the search."""

from functools import lru_cache
from itertools import compress, pairwise

from ffsgui.model.decoder import machine_gaps
from ffsgui.model.errors import ImpossibleError, ProblemError
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_PLAN_LENGTH
from ffsgui.model.opening_hours import OpeningHours
from ffsgui.model.problem import Problem
from ffsgui.model.ticks import NEVER, TICKS_PER_UNIT
from ffsgui.model.time_text import TimeText
from ffsgui.model.timetable import fixed_operation


def check_possible(problem: Problem) -> None:
    """Raise a `ProblemError` that names the cause and the way out."""
    if not problem.jobs:
        raise ProblemError(tr("There are no jobs to schedule. Add a job first."))
    for stage in range(len(problem.stages)):
        _check_fixed_operations(problem, stage)
    earliest_completions(problem)
    if longest_plan(problem) > MAX_PLAN_LENGTH * TICKS_PER_UNIT:
        message = tr("The times could add up to more than {limit:,}, which is the limit. Use a larger unit.")
        raise ProblemError(message.format(limit=MAX_PLAN_LENGTH))


@lru_cache(maxsize=1)  # a search asks again for what its check has just worked out
def earliest_completions(problem: Problem) -> tuple[int, ...]:
    return tuple(earliest_completion(problem, job) for job in range(len(problem.jobs)))


def earliest_completion(problem: Problem, job: int) -> int:
    """When the job would end in an empty shop, with no setups."""
    arrival = completion = problem.ready[job]
    for stage, rules in enumerate(problem.stages):
        if not problem.jobs[job].has_work(stage):
            continue
        if fixed := problem.fixed_at.get((job, stage)):
            if arrival > fixed.start:
                message = tr(
                    "Job '{job}' is fixed on '{machine}' at {start}, but cannot get there before {arrival}. "
                    "Fix it later, release it, or fix its earlier operations too."
                )
                raise _refusal(problem, fixed, message, arrival=TimeText(problem.clock).moment(arrival))
            completion = fixed_operation(problem, fixed, None, arrival).end
        else:
            completion = _earliest_end(problem, job, stage, max(arrival, problem.now))
        arrival = completion + rules.transfer
    return completion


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
        work = sum(times) + len(times) * (stage.setup.longest if stage.setup else 0)
        total += len(times) * stage.transfer + max(_elapsed(hours, work, len(times)) for hours in calendars)
    return max(begins) + total


def _elapsed(hours: OpeningHours, work: int, operations: int) -> int:
    return (work // hours.open_per_period + 3 * operations) * hours.period if hours.period else work


def _earliest_end(problem: Problem, job: int, stage: int, arrival: int) -> int:
    rules = problem.stages[stage]
    end = NEVER
    for work, hours in zip(problem.times_on(job, stage), problem.hours[stage], strict=True):
        if 0 < work < end - arrival:
            end = min(end, hours.finish(arrival if rules.pausable else hours.first_fit(arrival, work), work))
    if end < NEVER:
        return end
    allowed = list(compress(problem.hours[stage], problem.times_on(job, stage)))
    if not allowed:
        message = tr("No machine of stage '{stage}' may do job '{job}'. Allow one, or let the job skip the stage.")
    elif not any(hours.longest for hours in allowed):
        message = tr("Job '{job}' needs a machine of stage '{stage}' that never opens. Give it working hours.")
    elif not rules.pausable:
        message = tr(
            "Job '{job}' takes {work} at stage '{stage}', which may not pause, and no opening that it can reach is "
            "that long. Lengthen a shift, add overtime, or let the stage pause."
        )
    else:
        message = tr("Stage '{stage}' closes for good before job '{job}' can be done. Give it more working hours.")
    duration = TimeText(problem.clock).duration(problem.shortest_time(job, stage))
    raise ImpossibleError(message.format(job=problem.jobs[job].id, stage=rules.name, work=duration))


def _check_fixed_operations(problem: Problem, stage: int) -> None:
    movable = [
        job
        for job in range(len(problem.jobs))
        if problem.jobs[job].has_work(stage) and (job, stage) not in problem.fixed_at
    ]
    for gaps in machine_gaps(problem, stage):
        for gap, following in pairwise(gaps):
            fixed, operation = gap.until, following.last
            assert fixed and operation
            work = problem.time_on(fixed.job, stage, fixed.machine)
            free, before = (gap.last.end, gap.last.job) if gap.last else (0, None)
            if not work:
                message = tr("Job '{job}' is fixed on '{machine}', which it may not use. Fix it on another machine.")
            elif operation.end >= NEVER:
                message = tr("Job '{job}' is fixed on '{machine}', which closes for good. Give it more working hours.")
            elif not problem.stages[stage].pausable and operation.end > fixed.start + work:
                message = tr(
                    "Job '{job}' is fixed on '{machine}' at {start} and runs into closed time, but the stage may not "
                    "pause. Move it, add overtime, or let the stage pause."
                )
            elif free > fixed.start:
                message = tr(
                    "Jobs '{other}' and '{job}' are both fixed on '{machine}' at {start}. Move or release one."
                )
            elif not _setup_can_fit(problem, fixed, free, before, movable):
                message = tr(
                    "Job '{job}' is fixed on '{machine}' at {start}, which leaves no time for its setup. "
                    "Fix it later or release it."
                )
            else:
                continue
            raise _refusal(problem, fixed, message, other="" if before is None else problem.jobs[before].id)


def _setup_can_fit(problem: Problem, fixed: FixedOperation, free: int, before: int | None, movable: list[int]) -> bool:
    """Directly, or after some job in between whose changeover to it is shorter."""
    if fixed_operation(problem, fixed, before, 0).setup_start >= free:
        return True
    return any(
        fixed_operation(problem, fixed, job, 0).setup_start >= max(free, problem.now) + work
        for job in movable
        if (work := problem.time_on(job, fixed.stage, fixed.machine))
    )


def _refusal(problem: Problem, fixed: FixedOperation, message: str, **fields: str) -> ImpossibleError:
    machine = problem.stages[fixed.stage].machine_names[fixed.machine]
    start = TimeText(problem.clock).moment(fixed.start)
    return ImpossibleError(message.format(job=problem.jobs[fixed.job].id, machine=machine, start=start, **fields))
