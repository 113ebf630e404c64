from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ffsgui.model.edits.ordering import Origins, destinations, fresh_names, rearranged_names
from ffsgui.model.edits.resources import followed, with_each_need
from ffsgui.model.edits.setup_tables import family_entry, with_families_settled, without_unused_other
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.problem import Problem
from ffsgui.model.product import Product
from ffsgui.model.resource import Need, Resource
from ffsgui.model.shop import Machine, Stage, machine_owners, with_shared_machines
from ffsgui.model.speeds import following_shop


def empty_shop(stages: int, machines: int = 1, name: str = "") -> Problem:
    check_size(stages=stages, machines=machines)
    names = (tr("Stage {number}").format(number=index + 1) for index in range(stages))
    return Problem(tuple(Stage(stage, (Machine(),) * machines) for stage in names), name=name)


def stages_sharing(problem: Problem, stage: int) -> list[int]:
    """The stages that use the same machines as this one, with their owner first."""
    return [index for index, owner in enumerate(problem.machine_owner) if owner == problem.machine_owner[stage]]


def check_own_machines(stage: Stage) -> None:
    if stage.machines_of:
        message = tr("Stage '{stage}' uses the machines of '{owner}', so it has none of its own to describe.")
        raise ProblemError(message.format(stage=stage.name, owner=stage.machines_of))


def update_stages(problem: Problem, changed: Mapping[int, Stage]) -> Problem:
    """Change anything but the number and order of machines. Jobs get the families that new setup tables call for."""
    stages = [changed.get(index, stage) for index, stage in enumerate(problem.stages)]
    return replace_shop(problem, stages)


def replace_shop(problem: Problem, stages: Sequence[Stage], products: Sequence[Product] | None = None) -> Problem:
    """The same stages and machines with other rules, speeds or products. Derived times and families follow."""
    products = problem.products if products is None else tuple(products)
    stages = with_shared_machines(_with_owners_renamed(problem.stages, stages))
    # The stages that go over to other machines. One that stops sharing keeps copies of those that it used.
    owners = enumerate(zip(problem.machine_owner, machine_owners(stages), strict=True))
    moved = {index for index, (old, new) in owners if new not in (old, index) and problem.machine_owner[new] != old}
    jobs = [_with_single_times(job, moved) for job in problem.jobs] if moved else problem.jobs
    settled, jobs = with_families_settled(stages, jobs)
    resources = _with_machines_renamed(problem, settled, moved)
    fixed = tuple(it for it in problem.fixed if it.stage not in moved)
    reports = tuple(replace(it, machine=None) if it.stage in moved else it for it in problem.reports)
    changed = replace(
        problem, stages=settled, jobs=jobs, products=products, resources=resources, fixed=fixed, reports=reports
    )
    if (derived := following_shop(problem, changed)) == jobs:
        return changed
    return with_jobs_settled(changed, derived)


def with_jobs_settled(problem: Problem, jobs: Sequence[Job]) -> Problem:
    """The same jobs with other times or families."""
    stages, settled = with_families_settled(without_unused_other(problem.stages, problem.jobs, jobs), jobs)
    fixed = tuple(it for it in problem.fixed if settled[it.job].has_work(it.stage))
    return replace(problem, stages=stages, jobs=settled, fixed=fixed)


def rearrange_stages(problem: Problem, origins: Origins) -> Problem:
    """Add, duplicate, remove or reorder stages. Every job skips a new one until it is given a time there."""
    check_size(stages=len(origins))
    names = [stage.name for stage in problem.stages]
    fresh = fresh_names(names, tr("Stage {number}").format(number=len(names) + 1))
    stages = []
    for origin, name in zip(origins, rearranged_names(names, origins, fresh), strict=True):
        stage = Stage(name) if origin is None else problem.stages[origin]
        stages.append(stage if stage.name == name else replace(stage, name=name))
    position = destinations(origins)
    stages = _still_sharing(problem, stages, origins)
    copies = {origin: [at for at, it in enumerate(origins) if it == origin] for origin in position}

    def at_new_places(need: Need) -> Iterator[Need]:
        for at in copies.get(need.stage, ()):
            names = zip(problem.stages[need.stage].machine_names, stages[at].machine_names, strict=True)
            yield replace(need, stage=at, machines=followed(need.machines, {old: [new] for old, new in names}))

    resources = with_each_need(problem.resources, at_new_places)
    fixed = tuple(replace(fixed, stage=position[fixed.stage]) for fixed in problem.fixed if fixed.stage in position)
    jobs = tuple(_following(job, origins) for job in problem.jobs)
    reports = tuple(
        report if report.stage is None else replace(report, stage=position[report.stage])
        for report in problem.reports
        if report.stage is None or report.stage in position
    )
    return replace(problem, stages=tuple(stages), jobs=jobs, fixed=fixed, reports=reports, resources=resources)


def _with_owners_renamed(old: Sequence[Stage], new: Sequence[Stage]) -> tuple[Stage, ...]:
    names = {before.name: stage.name for before, stage in zip(old, new, strict=True) if before.name != stage.name}
    return tuple(replace(it, machines_of=names[it.machines_of]) if it.machines_of in names else it for it in new)


def _still_sharing(problem: Problem, stages: Sequence[Stage], origins: Origins) -> list[Stage]:
    """Of the stages that shared machines, the one that now comes first owns them. A copy of an owner has its own."""
    position, result = destinations(origins), list(stages)
    earlier: dict[int, list[str]] = {}
    for index, (stage, origin) in enumerate(zip(stages, origins, strict=True)):
        if origin is not None and (stage.machines_of or position[origin] == index):
            names = earlier.setdefault(problem.machine_owner[origin], [])
            owner = stage.machines_of if stage.machines_of in names else next(iter(names), None)
            if owner != stage.machines_of:
                result[index] = replace(stage, machines_of=owner)
            names.append(stage.name)
    return list(with_shared_machines(tuple(result)))


def _with_machines_renamed(problem: Problem, stages: Sequence[Stage], moved: set[int]) -> tuple[Resource, ...]:
    def renamed(need: Need) -> list[Need]:
        old = problem.stages[need.stage].machine_names
        new = () if need.stage in moved else stages[need.stage].machine_names
        return [replace(need, machines=followed(need.machines, {it: new[at : at + 1] for at, it in enumerate(old)}))]

    return with_each_need(problem.resources, renamed)


def _with_single_times(job: Job, stages: set[int]) -> Job:
    """At these stages, times per machine give way to the longest of them."""
    processing = tuple(
        max(it) if isinstance(it, tuple) and at in stages else it for at, it in enumerate(job.processing)
    )
    return job if processing == job.processing else replace(job, processing=processing)


def _following(job: Job, origins: Origins) -> Job:
    processing = tuple(0 if origin is None else job.processing[origin] for origin in origins)
    family = job.family
    if isinstance(family, tuple):
        family = family_entry([None if origin is None else family[origin] for origin in origins])
    route = tuple(at for stage in job.route for at, origin in enumerate(origins) if origin == stage)
    # A finished job stays so, and other jobs have not begun at a new stage.
    done = job.done and tuple(job.is_finished * 1 if origin is None else job.done[origin] for origin in origins)
    return replace(job, processing=processing, family=family, done=done, route=route)
