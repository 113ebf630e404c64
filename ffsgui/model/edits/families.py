from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import product

from ffsgui.model.edits.ordering import Origins, fresh_names, rearranged_names, removed
from ffsgui.model.edits.resources import followed, with_each_need
from ffsgui.model.edits.setup_tables import family_entry, rearranged_setup, table_of, with_table
from ffsgui.model.edits.stages import stages_sharing, update_stages
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.product import Product
from ffsgui.model.shop import Setup, Stage


def families_at(problem: Problem, stage: int) -> list[str]:
    """Every family that the stage's tables or machines name, or that runs on these machines. The tables' first."""
    rules, users = problem.stages[stage], stages_sharing(problem, stage)
    of_jobs = (job.family_at(user) for user in users for job in problem.jobs if job.visits(user))
    return _distinct([*_in_tables([rules]), *of_jobs, *_of_machines([rules])])


def all_families(problem: Problem) -> list[str]:
    of_needs = (family for it in problem.resources for need in it.needs for family in need.families or ())
    return _distinct([*named_families(problem.stages, problem.jobs, problem.products), *of_needs])


def named_families(stages: Sequence[Stage], jobs: Iterable[Job], products: Iterable[Product]) -> list[str]:
    entries = dict.fromkeys(job.family for job in jobs)
    of_jobs = (family for entry in entries for family in (entry if isinstance(entry, tuple) else (entry,)))
    return _distinct([*_in_tables(stages), *of_jobs, *_of_machines(stages), *(it.family for it in products)])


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


def rearrange_families(
    problem: Problem, stage: int, origins: Origins, new_name: str | None = None, machine: int | None = None
) -> Problem:
    """Add, duplicate, remove or reorder the families of a stage's or a machine's table. One that is in use stays."""
    stage = problem.machine_owner[stage]
    rules = problem.stages[stage]
    old = table_of(rules, machine)
    assert old and old.families is not None
    gone = {old.families[index] for index in removed(old.size, [o for o in origins if o is not None])}
    for (index, job), user in product(enumerate(problem.jobs), stages_sharing(problem, stage)):
        runs_here = job.visits(user) if machine is None else problem.whole_time_on(index, user, machine)
        if runs_here and job.family_at(user) in gone:
            message = tr("Job '{job}' is of family '{family}'. Give it another family first.")
            raise ProblemError(message.format(job=job.id, family=job.family_at(user)))
    if new_name in old.families:
        raise ProblemError(tr("There is already a family named '{name}'.").format(name=new_name))
    fresh = [new_name] if new_name else fresh_names(old.families, tr("Family {number}").format(number=1))
    setup = rearranged_setup(old, origins, tuple(rearranged_names(old.families, origins, fresh)))
    machines = tuple(
        replace(it, starts_with=None) if it.starts_with in gone and machine == (at if it.setup else None) else it
        for at, it in enumerate(rules.machines)
    )
    return update_stages(problem, {stage: with_table(replace(rules, machines=machines), machine, setup)})


def _in_tables(stages: Iterable[Stage]) -> list[str]:
    return [family for stage in stages for setup in stage.setups for family in setup.families or ()]


def _of_machines(stages: Iterable[Stage]) -> list[str | None]:
    return [family for stage in stages for it in stage.machines for family in (it.starts_with, *it.excludes)]


def _distinct(families: Iterable[str | None]) -> list[str]:
    return [family for family in dict.fromkeys(families) if family is not None]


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
