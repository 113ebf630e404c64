"""The same problem in PyJobShop, solved by CP-SAT from the EDD plan. Needs the `benchmark` extra."""

from itertools import pairwise, permutations

from pyjobshop import Model, ScheduledTask, Solution

from ffsgui import Settings, solve
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.model.timetable import timetable
from ffsgui.search.packing import pack_shop
from ffsgui.search.result import Result

_OBJECTIVES = {"weighted_tardiness": "weight_total_tardiness", "makespan": "weight_makespan"}
# PyJobShop holds a setup per machine and pair of jobs; beyond this many, the model alone takes gigabytes.
_MOST_SETUPS = 3_000_000


def unsupported(problem, objective):
    """Why the problem cannot be stated in PyJobShop as it stands, or `None`."""
    shop = pack_shop(problem)
    if objective not in _OBJECTIVES or not shop.stages["plain"].all() or any(job.weight % 1 for job in problem.jobs):
        return "rules or objective not modelled"
    if shop.unit % TICKS_PER_UNIT or any(job.due is not None and job.due < 0 for job in problem.jobs):
        return "times not modelled"
    if sum(len(stage.machines) for stage in problem.stages if stage.setup) * len(problem.jobs) ** 2 > _MOST_SETUPS:
        return "model too large"
    return None


def solve_with_peer(problem, objective, seconds, threads, seed):
    """CP-SAT's machine queues, timed by our timetable, which can only bring operations forward."""
    start = solve(problem, Settings(method="edd")).schedule
    model, tasks, modes, hints = Model(), {}, {}, []
    machines = [[model.add_machine() for _ in stage.machines] for stage in problem.stages]
    for number, (job, route) in enumerate(zip(problem.jobs, start.routes, strict=True)):
        due = _units(2**40 if job.due is None else job.due) if objective != "makespan" else None
        weight = int(job.weight) if objective != "makespan" else 1
        peer_job = model.add_job(weight, _units(max(job.release, problem.now)), due_date=due)
        for operation in route:
            task = tasks[number, operation.stage] = model.add_task(peer_job)
            for machine, work in enumerate(problem.times_on(number, operation.stage)):
                if work:
                    modes[number, operation.stage, machine] = len(modes)
                    model.add_mode(task, machines[operation.stage][machine], _units(work))
            resource = sum(map(len, machines[: operation.stage])) + operation.machine
            mode = modes[number, operation.stage, operation.machine]
            hints.append(ScheduledTask(mode, [resource], _units(operation.start), _units(operation.end)))
        for before, after in pairwise(route):
            delay = _units(problem.stages[before.stage].transfer)
            model.add_end_before_start(tasks[number, before.stage], tasks[number, after.stage], delay)
    _add_setups(model, problem, machines, tasks, modes, hints)
    model.set_objective(**{_OBJECTIVES[objective]: 1})

    found = model.solve("ortools", seconds, False, threads, Solution(model.data(), hints), random_seed=seed)
    if not found.best.tasks:
        return Result(start, Settings(objective=objective))
    queues = [[[] for _ in stage] for stage in machines]
    placed = list(modes)
    for task in sorted(found.best.tasks[: len(tasks)], key=lambda task: task.start):
        job, stage, machine = placed[task.mode]
        queues[stage][machine].append(job)
    schedule = timetable(problem, tuple(tuple(map(tuple, stage)) for stage in queues))
    return Result(min(schedule, start, key=lambda it: getattr(it.figures, objective)), Settings(objective=objective))


def _add_setups(model, problem, machines, tasks, modes, hints):
    """An initial setup is the setup after an empty task that is held at the machine's start."""
    now, resource, mode = _units(problem.now), -1, len(modes)
    for stage, stage_machines in enumerate(machines):
        for number, machine in enumerate(stage_machines):
            resource += 1
            jobs = [job for job in range(len(problem.jobs)) if (job, stage, number) in modes]
            if not problem.stages[stage].setup:
                continue
            for before, job in permutations(jobs, 2):
                setup = _units(problem.setup_time(stage, number, before, job))
                model.add_setup_time(machine, tasks[before, stage], tasks[job, stage], setup)
            if any(initial := [_units(problem.setup_time(stage, number, None, job)) for job in jobs]):
                opening = model.add_task(earliest_start=now, latest_start=now)
                model.add_mode(opening, machine, 0)
                hints.append(ScheduledTask(mode, [resource], now, now))
                mode += 1
                for job, setup in zip(jobs, initial, strict=True):
                    model.add_setup_time(machine, opening, tasks[job, stage], setup)


def _units(ticks):
    return ticks // TICKS_PER_UNIT
