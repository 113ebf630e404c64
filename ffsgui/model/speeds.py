"""The times that an order gets from its product, its quantity and the shop's speeds.

A job always holds its times. One counts as derived while it equals what the speeds give, and as typed otherwise, so
there is no mark that could fall out of step.
"""

import math
from collections.abc import Mapping
from dataclasses import replace

from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job, Processing
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_TIME
from ffsgui.model.problem import Problem
from ffsgui.model.product import Speed
from ffsgui.model.ticks import TICKS_PER_UNIT

NO_WORDS = frozenset(("", "-", "–", "—", "0", "n", "no", "non", "nein", "não", "false", "falso", "none", "n/a"))


def says_no(details: Mapping[str, str], column: str | None) -> bool:
    """Whether a job's own columns keep it away from the stage that has this yes/no column."""
    return details.get(column or "", "yes").strip().casefold() in NO_WORDS


def derived_time(problem: Problem, job: Job, stage: int) -> Processing:
    """0 if the job skips the stage, or if the speeds do not tell.

    A speed for the product comes before one for any product, and a machine's before its stage's.
    """
    rules, product = problem.stages[stage], job.product
    if not rules.has_speeds or says_no(dict(job.details), rules.visited_if):
        return 0
    for_product = rules.speed_by_product.get(product) if product else None
    shared = _time(problem, job, for_product or rules.speed_by_product.get(None))
    if not any(machine.speeds for machine in rules.machines):
        return shared
    times = []
    for machine in rules.machines:
        own = machine.speed_by_product.get(product) or (None if for_product else machine.speed_by_product.get(None))
        times.append(_time(problem, job, own) if own else shared and max(1, round(shared * machine.time_factor)))
    return _simplest(problem, stage, tuple(times))


def is_derived(problem: Problem, job: Job, stage: int) -> bool:
    """Also true of no time at all where the speeds give none."""
    return _simplest(problem, stage, job.processing[stage]) == derived_time(problem, job, stage)


def is_typed_over(problem: Problem, job: Job, stage: int) -> bool:
    """Also true of a time at a stage that the speeds would have the job skip."""
    rules = problem.stages[stage]
    if not rules.has_speeds or is_derived(problem, job, stage):
        return False
    # Without a quantity, or without any speed for its product, a job has no other way to get a time.
    listed = job.product in rules.speed_by_product or any(job.product in it.speed_by_product for it in rules.machines)
    return bool((listed and job.quantity) or derived_time(problem, replace(job, details=()), stage))


def with_derived_times(problem: Problem, job: Job) -> Job:
    """Every time that the speeds give, typed over or not, and the product's family."""
    processing = tuple(derived_time(problem, job, stage) or entry for stage, entry in enumerate(job.processing))
    return replace(job, processing=processing, family=problem.product_family(job.product) or job.family)


def following_order(problem: Problem, old: Job | None, job: Job) -> Job:
    """The job after an edit of its product, quantity or columns. Times that were typed, now or before, stay."""
    if old is None:
        return job if any(job.processing) or not (job.product or job.quantity) else with_derived_times(problem, job)
    if (old.product, old.quantity, old.details) == (job.product, job.quantity, job.details):
        return job
    derived = [derived_time(problem, job, stage) for stage in range(len(job.processing))]  # refuses what is too long
    processing = tuple(
        derived[stage] if entry == old.processing[stage] and is_derived(problem, old, stage) else entry
        for stage, entry in enumerate(job.processing)
    )
    follows = job.product != old.product and job.family == old.family
    family = (follows and problem.product_family(job.product)) or job.family
    return replace(job, processing=processing, family=family)


def following_shop(before: Problem, after: Problem) -> tuple[Job, ...]:
    """The jobs of `after`, once its speeds, machines, products or unit have changed. Jobs and stages are the same."""
    stages = [
        index
        for index, (old, new) in enumerate(zip(before.stages, after.stages, strict=True))
        if new.has_speeds and (old is not new or before.clock != after.clock)
    ]
    if not stages and before.products == after.products:
        return after.jobs
    jobs = []
    for old, job in zip(before.jobs, after.jobs, strict=True):
        processing = list(job.processing)
        for stage in stages:
            if not is_derived(after, job, stage) and is_derived(before, old, stage):
                processing[stage] = derived_time(after, job, stage)
        follows = old.family in (None, tr("Other"), before.product_family(old.product))
        family = (follows and after.product_family(job.product)) or job.family
        same = tuple(processing) == job.processing and family == job.family
        jobs.append(job if same else replace(job, processing=tuple(processing), family=family))
    return tuple(jobs)


def _time(problem: Problem, job: Job, speed: Speed | None) -> int:
    if speed is None or not speed.time or (speed.quantity and not job.quantity):
        return 0
    time = speed.time_in(problem.clock)
    if speed.quantity and job.quantity:
        time = time * job.quantity / speed.quantity
    if time > MAX_TIME:
        raise ProblemError(tr("Times may be at most {limit:,}. Use a larger unit.").format(limit=MAX_TIME))
    return max(1, math.floor(round(time * TICKS_PER_UNIT, 6) + 0.5))


def _simplest(problem: Problem, stage: int, entry: Processing) -> Processing:
    """One time in place of the same time on every machine."""
    if isinstance(entry, int) or len(set(entry)) > 1:
        return entry
    return entry if entry[0] and any(it.time_factor != 1 for it in problem.stages[stage].machines) else entry[0]
