"""Turns decisions into times. This is the definition of the shop's rules, and the oracle for every kernel."""

from ffsgui.model.errors import ImpossibleError, ProblemError
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation, Queues, Schedule
from ffsgui.model.ticks import NEVER
from ffsgui.model.time_text import TimeText


def timetable(problem: Problem, queues: Queues) -> Schedule:
    """Start every operation as early as its queue allows. Raises `ImpossibleError` if the queues break a rule."""
    _check_complete(problem, queues)
    arrivals = list(problem.ready)
    operations = []
    for stage, stage_queues in enumerate(queues):
        transfer = problem.stages[stage].transfer
        for machine, queue in enumerate(stage_queues):
            before = None
            for job in queue:
                before = _place(problem, stage, machine, before, job, arrivals[job])
                operations.append(before)
                arrivals[job] = before.end + transfer
    return Schedule(problem, queues, tuple(operations))


def earliest_operation(
    problem: Problem, stage: int, machine: int, before: Operation | None, job: int, arrival: int
) -> Operation | None:
    """The job's operation right after `before`, or `None` if this machine may not or cannot do it."""
    work = problem.time_on(job, stage, machine)
    if not work:
        return None
    rules, hours = problem.stages[stage], problem.hours[stage][machine]
    setup = problem.setup_time(stage, machine, before and before.job, job)
    free = max(problem.now, before.end if before else 0, 0 if rules.anticipatory else arrival)
    start = hours.first_fit(max(arrival, hours.finish(free, setup)), 1 if rules.pausable else work)
    end = hours.finish(start, work)
    if end >= NEVER:
        return None
    # The setup runs as late as it can, so that the machine is not committed before it need be.
    return Operation(job, stage, machine, hours.latest_start(start, setup), start, end, setup, arrival)


def fixed_operation(problem: Problem, fixed: FixedOperation, before: int | None, arrival: int) -> Operation:
    """The fixed operation after job `before`, whether or not there is time to reach it."""
    hours = problem.hours[fixed.stage][fixed.machine]
    setup = problem.setup_time(fixed.stage, fixed.machine, before, fixed.job)
    enough_time = not setup or hours.open_time(0, fixed.start) >= setup
    setup_start = hours.latest_start(fixed.start, setup) if enough_time else -1
    end = hours.finish(fixed.start, problem.time_on(fixed.job, fixed.stage, fixed.machine))
    return Operation(fixed.job, fixed.stage, fixed.machine, setup_start, fixed.start, end, setup, arrival)


def arrives_in_time(problem: Problem, operation: Operation) -> bool:
    anticipatory = problem.stages[operation.stage].anticipatory
    return operation.arrival <= (operation.start if anticipatory else operation.setup_start)


def _place(problem: Problem, stage: int, machine: int, before: Operation | None, job: int, arrival: int) -> Operation:
    fixed = problem.fixed_at.get((job, stage))
    if fixed is None:
        if operation := earliest_operation(problem, stage, machine, before, job, arrival):
            return operation
        if problem.time_on(job, stage, machine):
            message = tr("Machine '{machine}' has no opening left that is long enough for job '{job}'.")
        else:
            message = tr("Job '{job}' may not use machine '{machine}'.")
    else:
        operation = fixed_operation(problem, fixed, before and before.job, arrival)
        if fixed.machine != machine:
            message = tr("Job '{job}' is fixed on another machine than '{machine}'.")
        elif operation.setup_start < (before.end if before else 0):
            message = tr("Machine '{machine}' is not free and set up for job '{job}', which is fixed at {start}.")
        elif not arrives_in_time(problem, operation):
            message = tr("Job '{job}' does not reach machine '{machine}' in time for its fixed start at {start}.")
        else:
            return operation
    start = TimeText(problem.clock).moment(fixed.start) if fixed else ""
    name = problem.stages[stage].machine_names[machine]
    raise ImpossibleError(message.format(job=problem.jobs[job].id, machine=name, start=start))


def _check_complete(problem: Problem, queues: Queues) -> None:
    if [len(stage) for stage in queues] != [len(stage.machines) for stage in problem.stages]:
        raise ProblemError(tr("The plan is for other stages or machines than the shop has."))
    for stage, stage_queues in enumerate(queues):
        visitors = [index for index, job in enumerate(problem.jobs) if job.has_work(stage)]
        if sorted(job for queue in stage_queues for job in queue) != visitors:
            message = tr("The plan does not hold each job of stage '{stage}' exactly once.")
            raise ProblemError(message.format(stage=problem.stages[stage].name))
