"""A problem as the flat arrays that kernels read. Their times count in `Shop.unit` ticks, which keeps them small."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ffsgui.model.opening_hours import OpeningHours
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Queues
from ffsgui.model.shop import FORBIDDEN
from ffsgui.model.ticks import NEVER, TICKS_PER_UNIT
from ffsgui.model.timetable import Timetabler

# How a goal turns completion times into a cost.
SUM, COUNT, SOFT_COUNT, MAXIMUM, SETUPS, CHANGES = range(6)
# The rows of a stage's layout: its jobs in order, and by job the position there and the slot.
ORDER, POSITION, SLOT_OF = range(3)
NO_JOB = -1


def record_type(fields: str) -> np.dtype:
    return np.dtype([(field, np.int64) for field in fields.split()], align=True)


# A job's time on a machine is work[work_at + job * job_step + machine * machine_step]. The stage's slots start at
# first_slot; the first `usable` have room for work. `plain`: no calendar, nothing fixed, anticipatory setups.
STAGE = record_type("first_slot usable slots work_at job_step machine_step transfer anticipatory pausable plain")
# A slot is a gap of one machine: free from `free`, set up as `setup_row`, until a fixed operation or for ever.
SLOT = record_type("machine calendar free setup_row fixed_job fixed_start fixed_end")
CALENDAR = record_type("first repeat_from end period open_per_period longest_recurring")


class Shop(NamedTuple):
    stages: np.ndarray
    slots: np.ndarray
    calendars: np.ndarray
    openings: np.ndarray  # [opening, (start, end)], all calendars in a row
    work: np.ndarray  # 0 where the job does not or may not run
    movable: np.ndarray  # [stage, job]: visits the stage and is not fixed there
    setups: np.ndarray  # the setup from a to b is setups[setup_row[stage, a] + setup_column[stage, b]]
    setup_row: np.ndarray
    setup_column: np.ndarray
    release: np.ndarray
    now: int
    unit: int


class Goal(NamedTuple):
    """An objective: the weighted sum, the count or the maximum of how far jobs leave the shop after `target`."""

    kind: int
    target: np.ndarray
    weight: np.ndarray


class Decoder(NamedTuple):
    """How a sequence becomes a plan: a job takes the machine where it ends first, with the setup and the idle time
    that it causes counted extra, in quarters. The paper's decoder has no such extras."""

    arrival_order: bool
    setup_share: int
    idle_share: int


PAPER_DECODER = Decoder(False, 0, 0)


def pack_shop(problem: Problem) -> Shop:
    """Rules beyond `STAGE_BY_STAGE` are left out. Such a shop is good for an estimate, but not for a plan."""
    shape = len(problem.stages), len(problem.jobs)
    calendar_numbers = {hours: 0 for stage in problem.hours for hours in stage}
    calendar_numbers = {hours: number for number, hours in enumerate(calendar_numbers)}
    setup_row, setup_column = np.zeros(shape, np.uint32), np.zeros(shape, np.uint16)
    stages: list[tuple[int, ...]] = []
    slots: list[tuple[int, ...]] = []
    work: list[np.ndarray] = []
    setups: list[np.ndarray] = []
    machine_gaps = Timetabler(problem, pins=() if problem.is_linked else None).gaps
    for index, stage in enumerate(problem.stages):
        setup = stage.setup if stage.setup and stage.setup.size else None
        running = [job for job, at in problem.fixed_at if setup and at == index and problem.is_running(job, at)]
        table = np.vstack([setup.times, setup.initial]) if setup else np.zeros((2, 1), np.int64)
        if setup and setup.forbids:
            table[table == FORBIDDEN] = 2 * setup.longest
        if running:  # such work needs no setup, so it gets a column of zeros
            table = np.pad(table, ((0, 0), (0, 1)))
        setup_at, width = sum(map(len, setups)), table.shape[1]
        setups.append(table.ravel())
        setup_column[index] = problem.setup_index[index]
        setup_row[index] = setup_at + width * setup_column[index].astype(np.int64)
        setup_column[index, running] = width - 1

        usable: list[tuple[int, ...]] = []
        full: list[tuple[int, ...]] = []
        for machine, gaps in enumerate(machine_gaps[index]):
            first_row = setup.family_index.get(stage.machines[machine].starts_with or "", setup.size) if setup else 0
            calendar = calendar_numbers[problem.hours[index][machine]]
            for gap, following in zip(gaps, [*gaps[1:], None], strict=True):
                free, row = (
                    (gap.last.end, setup_row[index, gap.last.job]) if gap.last else (0, setup_at + width * first_row)
                )
                fixed = following and following.last
                until = (fixed.job, fixed.start, fixed.end) if fixed else (NO_JOB, NEVER, NEVER)
                (usable if until[1] > max(free, problem.now) else full).append((machine, calendar, free, row, *until))

        times = _stage_times(problem, index)
        steps = times.shape[1], int(times.shape[1] > 1)
        plain = stage.anticipatory or setup is None
        plain &= all(hours.always_open for hours in problem.hours[index]) and all(
            it[4] == NO_JOB for it in usable + full
        )
        rules = stage.transfer, stage.anticipatory, stage.pausable, plain
        stages.append((len(slots), len(usable), len(usable + full), sum(map(len, work)), *steps, *rules))
        slots += usable + full
        work.append(times.ravel())

    movable = np.array([[job.has_work(stage) for job in problem.jobs] for stage in range(shape[0])])
    for fixed_operation in problem.fixed:
        movable[fixed_operation.stage, fixed_operation.job] = False
    shop = Shop(
        np.array(stages, STAGE),
        np.array(slots, SLOT),
        *_pack_calendars(calendar_numbers),
        np.concatenate(work),
        movable,
        np.concatenate(setups),
        setup_row,
        setup_column,
        np.array(problem.ready, np.int64),
        problem.now,
        1,
    )
    return _in_largest_unit(shop, [time for job in problem.jobs for time in (job.due or 0, job.release)])


def pack_goal(problem: Problem, objective: str, unit: int) -> Goal:
    kind = {"late_jobs": COUNT, "makespan": MAXIMUM, "max_tardiness": MAXIMUM, "total_setup": SETUPS}.get(
        objective, SUM
    )
    targets = []
    for job, route in zip(problem.jobs, problem.routes, strict=True):
        last = route[-1] if route else None
        target = {"makespan": None if last is None else 0, "weighted_flow_time": job.release}.get(objective, job.due)
        # The stage kernels add a transfer after every operation, the last one too.
        transfer = 0 if last is None or problem.is_linked else problem.stages[last].transfer
        targets.append(NEVER if target is None or job.is_finished else (target + transfer) // unit)
    weights = [job.weight if objective.startswith("weighted") else 1 for job in problem.jobs]
    return Goal(kind, np.array(targets, np.int64), np.array(weights, np.float64))


@lru_cache(maxsize=1)  # several parts of one search ask
def shortest_times(problem: Problem) -> np.ndarray:
    """[job, stage], in ticks: the time on the job's fastest machine; 0 where it skips the stage."""
    stages = range(len(problem.stages))
    return np.array([[problem.shortest_time(job, stage) for stage in stages] for job in range(len(problem.jobs))])


def in_units(unit: int, goal: Goal, cost: Any) -> Any:
    """A cost, or an array of them, in the problem's unit."""
    return cost if goal.kind == COUNT else cost * unit / TICKS_PER_UNIT


def unpack_queues(problem: Problem, shop: Shop, order: np.ndarray, slot: np.ndarray) -> Queues:
    """The machines' queues from each stage's job `order` and each job's `slot`, both [stage, job]."""
    queues = []
    for index, stage in enumerate(shop.stages):
        slots = shop.slots[stage["first_slot"] :][: stage["slots"]]
        jobs = order[index][shop.movable[index, order[index]]]
        held: list[list[int]] = [[] for _ in slots]
        for job, number in zip(jobs.tolist(), slot[index, jobs].tolist(), strict=True):
            held[number].append(job)
        machines: list[list[int]] = [[] for _ in problem.stages[index].machines]
        for number in np.argsort(slots["free"], kind="stable"):
            fixed_job = int(slots[number]["fixed_job"])
            machines[slots[number]["machine"]] += held[number] + [fixed_job] * (fixed_job != NO_JOB)
        queues.append(tuple(map(tuple, machines)))
    return tuple(queues)


def _in_largest_unit(shop: Shop, targets: list[int]) -> Shop:
    now = np.array([shop.now])
    times = [shop.work, shop.setups, shop.release, shop.openings, shop.stages["transfer"], now, np.array(targets)]
    times += [shop.slots[field] for field in ("free", "fixed_start", "fixed_end")]
    times += [shop.calendars[field] for field in ("period", "open_per_period", "longest_recurring")]
    unit = int(np.gcd.reduce([np.gcd.reduce(array[array != NEVER]) for array in times])) or 1
    for array in times:
        np.floor_divide(array, unit, out=array, where=array != NEVER)
    return shop._replace(now=int(now[0]), unit=unit)


def _stage_times(problem: Problem, stage: int) -> np.ndarray:
    """[job, machine], or [job, 1] where the machines are all alike."""
    jobs = range(len(problem.jobs))
    if problem.stages[stage].machines_alike and all(isinstance(job.processing[stage], int) for job in problem.jobs):
        return np.array([problem.shortest_time(job, stage) for job in jobs], np.int64)[:, None]
    return np.array([problem.times_on(job, stage) for job in jobs], np.int64)


def _pack_calendars(all_hours: Iterable[OpeningHours]) -> tuple[np.ndarray, np.ndarray]:
    calendars = []
    openings: list[tuple[int, int]] = []
    for hours in all_hours:
        first = len(openings)
        openings += zip(hours.starts or [0], hours.ends or [0], strict=True)
        repeats = hours.period, hours.open_per_period, hours.longest_recurring
        calendars.append((first, first + hours.repeat_from, len(openings), *repeats))
    return np.array(calendars, CALENDAR), np.array(openings, np.int64)
