from collections.abc import Mapping
from dataclasses import replace
from itertools import count

from ffsgui.model.edits.jobs import update_jobs, with_processing
from ffsgui.model.edits.ordering import Origins, destinations, rearranged_names
from ffsgui.model.edits.resources import followed, successors_of, with_each_need
from ffsgui.model.edits.setup_tables import listing
from ffsgui.model.edits.stages import stages_sharing, update_stages, with_jobs_settled
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.problem import Problem
from ffsgui.model.resource import Need
from ffsgui.model.shop import Machine
from ffsgui.model.speeds import following_shop


def update_machines(problem: Problem, stage: int, changed: Mapping[int, Machine]) -> Problem:
    """A family that a machine now starts with joins the stage's family table."""
    if problem.stages[stage].machines_of:  # its copies of the machines lack the owner's speeds
        stage = problem.machine_owner[stage]
        changed = {at: replace(it, speeds=problem.stages[stage].machines[at].speeds) for at, it in changed.items()}
    rules = problem.stages[stage]
    families = [machine.starts_with for machine in changed.values() if machine.starts_with]
    changed = {at: replace(it, setup=listing(it.setup, families)) if it.setup else it for at, it in changed.items()}
    machines = tuple(changed.get(index, machine) for index, machine in enumerate(rules.machines))
    setup = rules.setup and listing(rules.setup, families)
    return update_stages(problem, {stage: replace(rules, machines=machines, setup=setup)})


def rearrange_machines(problem: Problem, stage: int, origins: Origins) -> Problem:
    """Add, duplicate, remove or reorder a stage's machines. Each keeps the name that it was shown with.

    A job with times per machine may use a new machine, at its longest time, only if it may use all the others.
    A new machine has the speeds of the last one.
    """
    check_size(machines=len(origins))
    stage = problem.machine_owner[stage]
    users = stages_sharing(problem, stage)
    rules = problem.stages[stage]
    names = rearranged_names(rules.machine_names, origins, map(rules.default_machine_name, count(len(rules.machines))))
    machines = tuple(
        replace(Machine(speeds=rules.machines[-1].speeds) if origin is None else rules.machines[origin], name=name)
        for origin, name in zip(origins, names, strict=True)
    )
    stages = (*problem.stages[:stage], replace(rules, machines=machines), *problem.stages[stage + 1 :])
    position = destinations(origins)
    fixed = tuple(
        replace(fixed, machine=position[fixed.machine]) if fixed.stage in users else fixed
        for fixed in problem.fixed
        if fixed.stage not in users or fixed.machine in position
    )
    jobs = problem.jobs
    for user in users:
        jobs = tuple(_following(job, user, origins) for job in jobs)
    successors = successors_of(rules.machine_names, stages[stage].machine_names, origins)

    def on_new_machines(need: Need) -> list[Need]:
        return [replace(need, machines=followed(need.machines, successors)) if need.stage in users else need]

    resources = with_each_need(problem.resources, on_new_machines)
    reports = tuple(
        replace(it, machine=position.get(it.machine)) if it.stage in users and it.machine is not None else it
        for it in problem.reports
    )
    changed = replace(problem, stages=stages, jobs=jobs, fixed=fixed, reports=reports, resources=resources)
    return with_jobs_settled(changed, following_shop(problem, changed)) if rules.has_speeds else changed


def set_machine_count(problem: Problem, stage: int, machines: int) -> Problem:
    """Machines are added and removed at the end."""
    check_size(machines=machines)
    present = len(problem.stages[stage].machines)
    return rearrange_machines(problem, stage, [index if index < present else None for index in range(machines)])


def set_machine_times(problem: Problem, stage: int, machine: int, times: Mapping[int, int]) -> Problem:
    """Set jobs' times on one machine, 0 forbidding it. Their times on the other machines stay what they were."""
    rules, changed = problem.stages[stage], {}
    for index, time in times.items():
        job = problem.jobs[index]
        if time == problem.whole_time_on(index, stage, machine):
            continue
        if job.family_at(stage) in rules.machines[machine].excludes:
            message = tr("Family '{family}' may not run on '{machine}'. Allow the family there first.")
            raise ProblemError(message.format(family=job.family_at(stage), machine=rules.machine_names[machine]))
        entry = job.processing[stage]
        if isinstance(entry, int):
            entry = tuple(entry and max(1, round(entry * other.time_factor)) for other in rules.machines)
        entry = (*entry[:machine], time, *entry[machine + 1 :])
        single = time and set(entry) == {time} and all(other.time_factor == 1 for other in rules.machines)
        changed[index] = with_processing(job, stage, time if single else entry)
    return update_jobs(problem, changed)


def allow_families(problem: Problem, stage: int, machine: int, allowed: Mapping[str, bool]) -> Problem:
    old = problem.stages[stage].machines[machine]
    excludes = tuple(family for family in dict.fromkeys([*old.excludes, *allowed]) if not allowed.get(family, False))
    return update_machines(problem, stage, {machine: replace(old, excludes=excludes)})


def _following(job: Job, stage: int, origins: Origins) -> Job:
    times = job.processing[stage]
    if isinstance(times, int):
        return job
    on_new = max(times) if all(times) else 0
    return with_processing(job, stage, tuple(on_new if origin is None else times[origin] for origin in origins))
