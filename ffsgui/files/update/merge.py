"""Puts a file's orders into an open problem."""

from collections.abc import Collection
from dataclasses import replace

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.update.changeovers import with_new_changeovers
from ffsgui.model.edits.clock import set_clock
from ffsgui.model.edits.jobs import replace_jobs
from ffsgui.model.edits.machines import set_machine_count, update_machines
from ffsgui.model.edits.setup_tables import family_entry
from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job, Processing
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Machine


def merge_orders(
    problem: Problem, incoming: Problem, given: Collection[Role], new_changeovers: str | None, findings: Findings
) -> Problem:
    """Orders that stay keep their place, their fixed operations, and whatever the file has no column for.

    `given` are the roles of the file's columns. `new_changeovers` answers the question that `findings` may get.
    """
    incoming = _on_clock_of(problem, incoming)
    sources = _match_stages(problem, incoming, findings)
    shop = _with_new_machines(problem, incoming, sources, findings)
    merger = _JobMerger(shop, incoming, sources, given)
    arrivals = {_key(job.id, problem): job for job in incoming.jobs}
    staying = [index for index, job in enumerate(shop.jobs) if job.id in arrivals]
    new = [job for name, job in arrivals.items() if name not in shop.job_index]
    jobs = [merger.merged(arrivals[shop.jobs[index].id], shop.jobs[index]) for index in staying]
    jobs += [merger.merged(job, None) for job in new]
    result = replace_jobs(shop, jobs, [*staying, *[None] * len(new)])
    if released := len(problem.fixed) - len(result.fixed):
        findings.note(tr("Fixed operations that go with their jobs: {count}.").format(count=released))
    return with_new_changeovers(problem, result, incoming, sources, Role.SETUP in given, new_changeovers, findings)


def _key(name: str, problem: Problem) -> str:
    """The open problem's spelling of an order's name."""
    spellings = (it for it in (name, name.upper(), name.lower()) if it in problem.job_index)
    return next(spellings, name)


def _on_clock_of(problem: Problem, incoming: Problem) -> Problem:
    if incoming.clock is None:
        return incoming
    if problem.clock is None:
        raise ProblemError(tr("The file has dates, but this problem has plain numbers. Give it a start date first."))
    return set_clock(replace(incoming, fixed=()), problem.clock)


def _match_stages(problem: Problem, incoming: Problem, findings: Findings) -> dict[int, int]:
    """The file's stage by the shop's: by name, or by position where stages were renamed."""
    ours, theirs = ([stage.name for stage in it.stages] for it in (problem, incoming))
    positions = {fold(name): index for index, name in enumerate(ours)}
    sources = {positions[fold(name)]: index for index, name in enumerate(theirs) if fold(name) in positions}
    unknown = [index for index in range(len(theirs)) if index not in sources.values()]
    if unknown and (len(ours) != len(theirs) or any(index in sources for index in unknown)):
        message = tr(
            "The shop has no stage {unknown}. Its stages are: {stages}. Add it first, or leave its column out."
        )
        raise ProblemError(message.format(unknown=listed([theirs[index] for index in unknown]), stages=listed(ours)))
    for index in unknown:
        sources[index] = index
        if len(ours) > 1:
            message = tr("The times of '{column}' go to stage '{stage}', which is in the same position.")
            findings.note(message.format(column=theirs[index], stage=ours[index]))
    if absent := [name for index, name in enumerate(ours) if index not in sources]:
        message = tr("The file has no times for {stages}. Jobs that stay keep theirs, and new ones skip it.")
        findings.note(message.format(stages=listed(absent)))
    return sources


def _with_new_machines(problem: Problem, incoming: Problem, sources: dict[int, int], findings: Findings) -> Problem:
    """An order may be bound to a machine that had none so far."""
    for stage, source in sources.items():
        entries = {entry for job in incoming.jobs if isinstance(entry := job.processing[source], tuple)}
        known = list(map(fold, problem.stages[stage].machine_names))
        names = enumerate(incoming.stages[source].machine_names)
        new = [name for index, name in names if fold(name) not in known and any(entry[index] for entry in entries)]
        if new:
            problem = set_machine_count(problem, stage, len(known) + len(new))
            problem = update_machines(problem, stage, {len(known) + at: Machine(name) for at, name in enumerate(new)})
            message = tr("Stage '{stage}' gets the machines that the file names and the shop lacked: {machines}.")
            findings.note(message.format(stage=problem.stages[stage].name, machines=listed(new)))
    return problem


class _JobMerger:
    def __init__(self, shop: Problem, incoming: Problem, sources: dict[int, int], given: Collection[Role]) -> None:
        self._shop, self._sources, self._given = shop, sources, set(given)
        self._machines: dict[int, list[int | None]] = {}
        for stage, source in sources.items():
            theirs = {fold(name): index for index, name in enumerate(incoming.stages[source].machine_names)}
            self._machines[stage] = [theirs.get(fold(name)) for name in shop.stages[stage].machine_names]
        self._families = {family for stage in shop.stages for family in stage.families}
        self._spellings = {fold(family): family for family in sorted(self._families)}

    def merged(self, job: Job, old: Job | None) -> Job:
        stages = range(len(self._shop.stages))
        processing = tuple(self._processing(job, old, stage) for stage in stages)
        families = [self._family(job, old, stage) for stage in stages]
        same_families = old and families == [old.family_at(stage) for stage in stages]
        kept = old or job
        return Job(
            kept.id,
            processing,
            due=(job if Role.DUE in self._given else kept).due,
            weight=(job if self._given & {Role.WEIGHT, Role.PRIORITY} else kept).weight,
            release=(job if Role.RELEASE in self._given else kept).release,
            family=kept.family if same_families else family_entry(families),
        )

    def _processing(self, job: Job, old: Job | None, stage: int) -> Processing:
        before = old.processing[stage] if old else 0
        if stage not in self._sources:
            return before
        entry = job.processing[self._sources[stage]]
        if isinstance(entry, tuple):
            return tuple(0 if index is None else entry[index] for index in self._machines[stage])
        if entry and isinstance(before, tuple) and Role.MACHINE not in self._given:
            # The machines that were allowed by hand stay so, and so do their times while one of them is the file's.
            return before if entry in before else tuple(time and entry for time in before)
        return entry

    def _family(self, job: Job, old: Job | None, stage: int) -> str | None:
        if old and not (self._given & {Role.FAMILY, Role.SETUP} and stage in self._sources):
            return old.family_at(stage)
        family = job.family_at(self._sources.get(stage, 0))
        return family if family is None or family in self._families else self._spellings.get(fold(family), family)
