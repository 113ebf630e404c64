from collections.abc import Mapping
from dataclasses import replace

from ffsgui.model.edits.ordering import Origins, fresh_names, rearranged_names, removed
from ffsgui.model.edits.resources import followed, with_each_need
from ffsgui.model.edits.setup_tables import family_entry, rearranged_setup
from ffsgui.model.edits.stages import update_stages
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Setup, Stage


def families_at(problem: Problem, stage: int) -> list[str]:
    """Every family that the stage's table, its jobs or its machines name, the table's first."""
    rules = problem.stages[stage]
    of_jobs = (job.family_at(stage) for job in problem.jobs if job.visits(stage))
    of_machines = (family for machine in rules.machines for family in (machine.starts_with, *machine.excludes))
    return [family for family in dict.fromkeys([*rules.families, *of_jobs, *of_machines]) if family is not None]


def all_families(problem: Problem) -> list[str]:
    listed = (family for stage in problem.stages for family in stage.families)
    entries = dict.fromkeys(job.family for job in problem.jobs)
    of_jobs = (family for entry in entries for family in (entry if isinstance(entry, tuple) else (entry,)))
    of_machines = (
        family
        for stage in problem.stages
        for machine in stage.machines
        for family in (machine.starts_with, *machine.excludes)
    )
    of_products = (product.family for product in problem.products)
    return [family for family in dict.fromkeys([*listed, *of_jobs, *of_machines, *of_products]) if family is not None]


def rename_family(problem: Problem, old: str, new: str) -> Problem:
    """In every job, product, setup table and machine."""
    if not new.strip():
        raise ProblemError(tr("A family needs a name."))
    if new != old and new in all_families(problem):
        raise ProblemError(tr("There is already a family named '{name}'.").format(name=new))
    stages = tuple(_renamed_in_stage(stage, {old: new}) for stage in problem.stages)
    jobs = tuple(_renamed_in_job(job, {old: new}) for job in problem.jobs)
    products = tuple(replace(it, family=new) if it.family == old else it for it in problem.products)
    resources = with_each_need(
        problem.resources, lambda it: [replace(it, families=followed(it.families, {old: [new]}))]
    )
    return replace(problem, stages=stages, jobs=jobs, products=products, resources=resources)


def rearrange_families(problem: Problem, stage: int, origins: Origins, new_name: str | None = None) -> Problem:
    """Add, duplicate, remove or reorder the families of one stage's setup table. One that is in use stays."""
    rules = problem.stages[stage]
    assert rules.setup
    gone = {rules.families[index] for index in removed(rules.setup.size, [o for o in origins if o is not None])}
    for job in problem.jobs:
        if job.visits(stage) and job.family_at(stage) in gone:
            message = tr("Job '{job}' is of family '{family}'. Give it another family first.")
            raise ProblemError(message.format(job=job.id, family=job.family_at(stage)))
    if new_name in rules.families:
        raise ProblemError(tr("There is already a family named '{name}'.").format(name=new_name))
    fresh = [new_name] if new_name else fresh_names(rules.families, tr("Family {number}").format(number=1))
    setup = rearranged_setup(rules.setup, origins, tuple(rearranged_names(rules.families, origins, fresh)))
    machines = tuple(replace(m, starts_with=None) if m.starts_with in gone else m for m in rules.machines)
    return update_stages(problem, {stage: replace(rules, setup=setup, machines=machines)})


def _renamed_in_job(job: Job, names: Mapping[str | None, str]) -> Job:
    families = job.family if isinstance(job.family, tuple) else (job.family,)
    if names.keys().isdisjoint(families):
        return job
    return replace(job, family=family_entry([names.get(family, family) for family in families]))


def _renamed_in_stage(stage: Stage, names: Mapping[str | None, str]) -> Stage:
    def renamed(setup: Setup | None) -> Setup | None:
        if setup is None or names.keys().isdisjoint(setup.families or ()):
            return setup
        return replace(setup, families=tuple(names.get(family, family) for family in setup.families or ()))

    machines = tuple(
        replace(
            machine,
            setup=renamed(machine.setup),
            starts_with=names.get(machine.starts_with, machine.starts_with),
            excludes=tuple(names.get(family, family) for family in machine.excludes),
        )
        for machine in stage.machines
    )
    return replace(stage, machines=machines, setup=renamed(stage.setup))
