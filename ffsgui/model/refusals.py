"""Why a given order of operations makes no plan, in users' words."""

from collections.abc import Iterable, Mapping
from itertools import pairwise

from ffsgui.model.errors import ImpossibleError
from ffsgui.model.floor import Floor, Step
from ffsgui.model.job import FixedOperation
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Key, Operation
from ffsgui.model.shop import FORBIDDEN
from ffsgui.model.time_text import TimeText


def no_place(floor: Floor, step: Step, before: Operation | None) -> ImpossibleError:
    problem, job, stage, machine = floor.problem, step.job, step.stage, step.machine
    names = {"job": problem.jobs[job].id, "stage": problem.stages[stage].name}
    if machine is None:
        message = tr("No machine of stage '{stage}' has an open period left that is long enough for job '{job}'.")
        if problem.is_linked:
            message = tr("No machine of stage '{stage}' can take job '{job}' after the work that it has by then.")
        return ImpossibleError(message.format(**names))
    names |= {
        "machine": problem.stages[stage].machine_names[machine],
        "other": problem.jobs[before.job].id if before else "",
    }
    mounted = {hold.resource for hold in problem.demand(job, stage, machine).mounted}
    kept = mounted & {hold.resource for hold in problem.demand(*before[:3]).mounted} if before else set()
    if not problem.time_on(job, stage, machine):
        message = tr("Job '{job}' may not use machine '{machine}'.")
    elif problem.setup_time(stage, machine, before.job if before else None, job, (before or step).stage) == FORBIDDEN:
        message = tr("Job '{job}' may not be the first on machine '{machine}'.")
        if before:
            message = tr("Job '{job}' may not directly follow '{other}' on machine '{machine}'.")
    elif kept and floor.earliest(step, machine, None, 0):
        names["tool"] = problem.resources[min(kept)].name
        message = tr(
            "'{tool}' would have to stay on '{machine}' from job '{other}' to '{job}', but is needed elsewhere."
        )
    else:
        message = tr("Machine '{machine}' has no open period left that is long enough for job '{job}'.")
    return ImpossibleError(message.format(**names))


def long_wait(problem: Problem, previous: Operation, stage: int) -> ImpossibleError:
    message = tr("Job '{job}' would wait longer than {limit} between '{stage}' and '{next}'.")
    rules = problem.stages[previous.stage]
    limit = TimeText(problem.clock).duration(rules.max_wait or 0)
    job = problem.jobs[previous.job].id
    return ImpossibleError(message.format(job=job, limit=limit, stage=rules.name, next=problem.stages[stage].name))


def missed_pin(floor: Floor, pin: FixedOperation, before: Operation | None, ready: int) -> ImpossibleError:
    problem = floor.problem
    empty_shop = Floor(problem)
    if not empty_shop.set_up(pin, before, 0) and (before or not problem.resources):
        message = tr("Machine '{machine}' is not free and set up for job '{job}', which is pinned at {start}.")
    elif ready > pin.start or (ready and not empty_shop.set_up(pin, before, ready)):
        message = tr("Job '{job}' does not reach machine '{machine}' in time for its pinned start at {start}.")
    elif holds := [hold for part in problem.demand(pin.job, pin.stage, pin.machine)[2:5] for hold in part]:
        message = tr("Job '{job}' is pinned on '{machine}' at {start}, but {resources} is not available then.")
        names = ", ".join(dict.fromkeys(problem.resources[hold.resource].name for hold in holds))
        return about_pin(problem, pin, message, resources=names)
    else:
        message = tr("Machine '{machine}' is not free and set up for job '{job}', which is pinned at {start}.")
    return about_pin(problem, pin, message)


def about_pin(problem: Problem, pin: FixedOperation, message: str, **fields: str) -> ImpossibleError:
    machine, start = problem.stages[pin.stage].machine_names[pin.machine], TimeText(problem.clock).moment(pin.start)
    return ImpossibleError(message.format(job=problem.jobs[pin.job].id, machine=machine, start=start, **fields))


def check_pins_in_place(problem: Problem, steps: Mapping[Key, Step]) -> None:
    """Each on its own machine, and there in the order of their starts."""
    owner = problem.machine_owner
    for pin in problem.fixed:
        if (machine := steps[pin.job, pin.stage].machine) != pin.machine:
            name = problem.stages[pin.stage].machine_names[machine or 0]
            message = tr("Job '{job}' is pinned on another machine than '{machine}'.")
            raise ImpossibleError(message.format(job=problem.jobs[pin.job].id, machine=name))
    for pin, later in pairwise(sorted(problem.fixed, key=lambda it: (owner[it.stage], it.machine, it.start))):
        same_machine = (owner[pin.stage], pin.machine) == (owner[later.stage], later.machine)
        if same_machine and steps[pin.job, pin.stage].gap > steps[later.job, later.stage].gap:
            message = tr("Machine '{machine}' is not free and set up for job '{job}', which is pinned at {start}.")
            raise about_pin(problem, pin, message)


def check_order(problem: Problem, steps: Iterable[Step]) -> None:
    seen: set[Key] = set()
    for job, stage, *_ in steps:
        if not seen.issuperset(problem.waits_for(job, stage)):
            message = tr("The plan has job '{job}' at stage '{stage}' before it can be there.")
            raise ImpossibleError(message.format(job=problem.jobs[job].id, stage=problem.stages[stage].name))
        seen.add((job, stage))
