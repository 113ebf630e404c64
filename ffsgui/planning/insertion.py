"""Fits a new job into a plan, as early as can be without making any other job late, or later."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from ffsgui.model.compaction import with_late_setups
from ffsgui.model.floor import Floor, Step
from ffsgui.model.job import FixedOperation
from ffsgui.model.opening_hours import OpeningHours
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Key, Operation, Schedule
from ffsgui.model.ticks import NEVER
from ffsgui.model.timetable import Timetabler, timetable

_Queues = list[list[list[Operation]]]  # by stage and machine


def in_free_time(problem: Problem, operations: Iterable[Operation], job: int) -> Schedule:
    """None of the other `operations` moves. Raises `ImpossibleError` if the rules leave the job no such place."""
    pins = {it[:2]: FixedOperation(*it[:3], it.start, setup_start=it.setup_start) for it in operations}
    steps = [Step(job, stage) for stage in problem.routes[job]]
    plan = with_late_setups(Timetabler(problem, steps, pins.values(), protected=pins).schedule())
    return timetable(problem, plan.queues, plan.starts)


def within_slack(plan: Schedule, job: int, deadlines: Sequence[int]) -> Schedule:
    """For a shop without linked rules. The other jobs keep their order, and start later as far as they can afford.

    At each stage the job takes the place where it ends first. Raises `ImpossibleError` if that misses a pin.
    """
    problem, floor = plan.problem, Floor(plan.problem)
    queues = [
        [[it for it in plan.machine_queues.get((stage, machine), ()) if it.job != job] for machine in range(len(hours))]
        for stage, hours in enumerate(problem.hours)
    ]
    latest = _latest_starts(problem, queues, deadlines)
    for stage, stage_queues in enumerate(queues):
        for queue in stage_queues:
            _time(floor, queue)
        places = (_first_place(floor, Step(job, stage), machine, it, latest) for machine, it in enumerate(stage_queues))
        if best := min(filter(None, places), key=lambda it: it[1].end, default=None):
            position, operation = best
            stage_queues[operation.machine].insert(position, operation)
            _time(floor, stage_queues[operation.machine], position)
    return timetable(problem, tuple(tuple(tuple(it.job for it in queue) for queue in stage) for stage in queues))


def _latest_starts(problem: Problem, queues: _Queues, deadlines: Sequence[int]) -> dict[Key, int]:
    """Backwards from the deadlines. It only guides the choice of a place: the timetable has the last word."""
    latest: dict[Key, int] = {}
    arrive_by: dict[int, int] = {}
    for stage, rules in reversed(list(enumerate(problem.stages))):
        for machine, queue in enumerate(queues[stage]):
            hours, free_by = problem.hours[stage][machine], NEVER
            for position in reversed(range(len(queue))):
                job, work = queue[position].job, problem.time_on(queue[position].job, stage, machine)
                end = min(free_by, arrive_by[job] - rules.transfer if job in arrive_by else deadlines[job])
                pin = problem.fixed_at.get((job, stage))
                start = latest[job, stage] = pin.start if pin else _start_by(hours, end, work, rules.pausable)
                setup = problem.setup_time(stage, machine, queue[position - 1].job if position else None, job)
                free_by = _start_by(hours, start, setup, pausable=True)
                arrive_by[job] = start if rules.anticipatory else free_by
    return latest


def _start_by(hours: OpeningHours, end: int, work: int, pausable: bool) -> int:
    """The last start from which the work is done by `end`; -1 if there is none."""
    while hours.open_time(0, max(0, end)) >= work:
        start = hours.latest_start(end, work)
        if pausable or hours.first_fit(start, work) == start:
            return start
        end = next(hours.closures(start, end))[0]
    return -1


def _first_place(
    floor: Floor, step: Step, machine: int, queue: list[Operation], latest: dict[Key, int]
) -> tuple[int, Operation] | None:
    arrival = floor.arrival(step.job, step.stage)
    for position, (before, after) in enumerate(pairwise([None, *queue, None])):
        if after and latest[after[:2]] <= arrival:
            continue
        operation = floor.earliest(step, machine, before, arrival)
        if operation is None:
            return None
        if after is None or ((moved := _timed(floor, after, operation)) and moved.start <= latest[after[:2]]):
            return position, operation
    return None


def _time(floor: Floor, queue: list[Operation], first: int = 0) -> None:
    for position in range(first, len(queue)):
        operation = _timed(floor, queue[position], queue[position - 1] if position else None) or queue[position]
        queue[position] = floor.operations[operation.job][operation.stage] = operation


def _timed(floor: Floor, operation: Operation, before: Operation | None) -> Operation | None:
    job, stage, machine = operation[:3]
    if pin := floor.problem.fixed_at.get((job, stage)):
        return floor.set_up(pin, before, floor.arrival(job, stage))
    return floor.earliest(Step(job, stage), machine, before, floor.arrival(job, stage))
