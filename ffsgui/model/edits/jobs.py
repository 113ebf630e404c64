from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from ffsgui.model.edits.ordering import Origins, destinations, fresh_names, rearranged_names
from ffsgui.model.edits.resources import followed, successors_of, with_each_need
from ffsgui.model.edits.setup_tables import rearranged_setup, with_families_settled, without_unused_other
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.problem import Problem
from ffsgui.model.progress import with_progress
from ffsgui.model.report import Report
from ffsgui.model.speeds import following_order


def replace_jobs(problem: Problem, jobs: Sequence[Job], origins: Origins) -> Problem:
    """The same shop with these jobs. Each takes over the setups and fixed operations of its origin.

    Derived times and the shares that are done follow a changed order, and reports follow a changed name. New families
    join the family tables, and an operation that is now skipped or done is no longer fixed.
    """
    by_job = [it for stage in problem.stages if not stage.machines_of for it in stage.setups if it.families is None]
    check_size(jobs=len(jobs), setup_entries=len(by_job) * len(jobs) ** 2)
    stages = problem.stages
    if by_job and list(origins) != list(range(len(problem.jobs))):
        # Stages that share a table go on sharing it.
        tables = {key: rearranged_setup(setup, origins) for key, setup in {id(s): s for s in by_job}.items()}
        stages = tuple(stage.with_each_setup(lambda it: tables.get(id(it), it)) for stage in stages)
    successors = successors_of(problem.job_index, (job.id for job in jobs), origins)
    present = {job.id for job in jobs}
    # A name that is gone from its own job but is another's now, as after a new order list, still counts.
    successors = {old: new for old, new in successors.items() if new or old not in present}
    originals = {old: new[:1] for old, new in successors.items()}
    jobs = [replace(job, after=followed(job.after, originals) or ()) if job.after else job for job in jobs]
    resources = with_each_need(problem.resources, lambda it: [replace(it, jobs=followed(it.jobs, successors))])
    position = destinations(origins)
    jobs = list(_following(problem, jobs, origins))
    stages, jobs = with_families_settled(without_unused_other(stages, problem.jobs, jobs), jobs)
    fixed = tuple(
        replace(fixed, job=position[fixed.job])
        for fixed in problem.fixed
        if fixed.job in position and jobs[position[fixed.job]].has_work(fixed.stage)
    )
    return replace(
        problem,
        stages=stages,
        jobs=jobs,
        fixed=fixed,
        resources=resources,
        reports=_renamed_reports(problem, jobs, position),
    )


def update_jobs(problem: Problem, changed: Mapping[int, Job]) -> Problem:
    jobs = [changed.get(index, job) for index, job in enumerate(problem.jobs)]
    return replace_jobs(problem, jobs, range(len(jobs)))


def rearrange_jobs(problem: Problem, origins: Origins) -> Problem:
    """Add, duplicate, remove or reorder jobs. A new one has no times yet."""
    check_size(jobs=len(origins))
    names = [job.id for job in problem.jobs]
    jobs, blanks = [], tuple((column, "") for column in problem.detail_columns)
    for origin, name in zip(origins, rearranged_names(names, origins, fresh_names(names, "J1")), strict=True):
        job = Job(name, (0,) * len(problem.stages), details=blanks) if origin is None else problem.jobs[origin]
        jobs.append(job if job.id == name else replace(job, id=name))
    return replace_jobs(problem, jobs, origins)


def set_after(problem: Problem, parts: Mapping[int, tuple[str, ...]]) -> Problem:
    """Refuses to close a circle. One that a file brought along does not stand in the way of opening it."""
    changed = update_jobs(problem, {at: replace(problem.jobs[at], after=names) for at, names in parts.items()})
    if any(set(names) - set(problem.jobs[at].after) for at, names in parts.items()):
        try:
            TopologicalSorter({job.id: job.after for job in changed.jobs if job.after}).prepare()
        except CycleError as error:
            message = tr("These jobs would wait for each other, so none could start: {jobs}.")
            raise ProblemError(message.format(jobs=" → ".join(error.args[1]))) from None
    return changed


def with_route(shop: Problem, job: Job, route: Sequence[int]) -> Job:
    """No stages stand for the shop's order. Otherwise they must include all that the job visits."""
    if route and not any(job.processing):
        raise ProblemError(tr("Give job '{job}' its times first, and then its route.").format(job=job.id))
    if route and (missing := [stage for stage in job.stages_visited() if stage not in route]):
        message = tr("Job '{job}' has a time at '{stage}'. Put that stage in its route, or clear the time.")
        raise ProblemError(message.format(job=job.id, stage=shop.stages[missing[0]].name))
    return replace(job, route=tuple(route)) if route or job.route else job


def _following(problem: Problem, jobs: Sequence[Job], origins: Origins) -> Iterator[Job]:
    position = destinations(origins)
    for index, (job, origin) in enumerate(zip(jobs, origins, strict=True)):
        old = None if origin is None else problem.jobs[origin]
        if job is not old:
            job = following_order(problem, old, job)
        if origin is None:  # an order that comes back has its progress again
            job = with_progress(problem, job)
        elif position[origin] != index:  # a copy has not begun
            job = with_progress(problem, replace(job, done=()))
        elif old and old.quantity != job.quantity:
            job = replace(job, done=with_progress(problem, replace(job, id=old.id), old).done)
        yield job


def _renamed_reports(problem: Problem, jobs: Sequence[Job], position: Mapping[int, int]) -> tuple[Report, ...]:
    names = {
        problem.jobs[old].id: jobs[new].id for old, new in position.items() if problem.jobs[old].id != jobs[new].id
    }
    if not names:
        return problem.reports
    taken = set(names.values())
    kept = (report for report in problem.reports if report.job in names or report.job not in taken)
    return tuple(replace(report, job=names.get(report.job, report.job)) for report in kept)


def with_processing(job: Job, stage: int, entry: int | tuple[int, ...]) -> Job:
    return replace(job, processing=(*job.processing[:stage], entry, *job.processing[stage + 1 :]))
