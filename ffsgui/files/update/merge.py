"""Puts a file's orders into an open problem."""

from dataclasses import replace

from ffsgui.files.tables.build.problem import Outcome
from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.mapping import Kind
from ffsgui.files.update.changeovers import Offer, with_new_changeovers
from ffsgui.files.update.shop import match_stages, on_clock_of, with_new_machines, with_new_speeds
from ffsgui.model.edits.jobs import replace_jobs
from ffsgui.model.edits.setup_tables import family_entry
from ffsgui.model.fields import fields_of
from ffsgui.model.job import Job, Processing
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.speeds import derived_time, is_derived, says_no


def merge_orders(problem: Problem, imported: Outcome, new_changeovers: str | None, findings: Findings) -> Problem:
    """Orders that stay keep their place, their fixed operations, and whatever the file has no column for.

    `new_changeovers` answers the question that `findings` may get.
    """
    assert imported.problem
    incoming = on_clock_of(problem, imported.problem)
    sources = match_stages(problem, incoming, findings)
    grown = with_new_machines(problem, incoming, sources, findings)
    shop = with_new_speeds(grown, incoming, sources, imported.made_like, findings)
    merger = _JobMerger(grown, shop, incoming, sources, imported)
    spellings = {fold(name): name for name in (*(it.job for it in problem.reports), *problem.job_index)}
    arrivals = {
        job.id if job.id in problem.job_index else spellings.get(fold(job.id), job.id): job for job in incoming.jobs
    }
    left_out = set(map(fold, imported.left_out))  # one that is in the plan already stays as it is
    staying = [index for index, job in enumerate(shop.jobs) if job.id in arrivals or fold(job.id) in left_out]
    jobs = [merger.updated(index, arrivals.get(shop.jobs[index].id)) for index in staying]
    new = [merger.added(name, job) for name, job in arrivals.items() if name not in shop.job_index]
    result = replace_jobs(shop, [*jobs, *new], [*staying, *[None] * len(new)])
    merger.explain(new, findings)
    if released := len(problem.fixed) - len(result.fixed):
        findings.note(tr("Pinned operations that are removed with their jobs: {count}.").format(count=released))
    offer = Offer(incoming, sources, Role.SETUP in imported.roles, imported.unlisted)
    return with_new_changeovers(problem, result, offer, new_changeovers, findings)


class _JobMerger:
    """`before` has yesterday's speeds and `shop` today's. Both have the same jobs and machines."""

    def __init__(
        self, before: Problem, shop: Problem, incoming: Problem, sources: dict[int, int], imported: Outcome
    ) -> None:
        self._before, self._shop, self._sources, self._imported = before, shop, sources, imported
        self._given = {*map(str, imported.roles), *imported.other_fields} - {"id"}
        self._given |= {"weight"} if Role.PRIORITY in imported.roles else set()
        self._by_speed = {
            stage
            for stage in range(len(shop.stages))
            if stage not in sources or incoming.stages[sources[stage]].name in imported.derived_stages
        }
        self._machines: dict[int, list[int | None]] = {}
        for stage, source in sources.items():
            theirs = {fold(name): index for index, name in enumerate(incoming.stages[source].machine_names)}
            self._machines[stage] = [theirs.get(fold(name)) for name in shop.stages[stage].machine_names]
        self._families = {family for stage in shop.stages for it in stage.setups for family in it.families or ()}
        self._spellings = {fold(family): family for family in sorted(self._families)}
        self._examples = {job.product: job for job in shop.jobs if job.product and job.family}
        self._job_names = {fold(name): name for name in shop.job_index}
        self._routes: dict[str | None, tuple[int, ...]] = {it.product: it.route for it in shop.jobs if it.product}
        self._states_routes = any(job.route for job in incoming.jobs) or bool(imported.roles & {Role.STEP, Role.ROUTE})
        self._lists_routes = any(it.kind is Kind.OPERATIONS for it in imported.mappings) and any(
            it.route for it in shop.jobs
        )
        self._still_typed: dict[str, None] = {}

    def updated(self, index: int, theirs: Job | None) -> Job:
        old = self._shop.jobs[index]
        return old if theirs is None else self._merged(old, theirs, self._before.jobs[index])

    def added(self, name: str, theirs: Job) -> Job:
        return self._merged(
            replace(theirs, id=name, details=(), done=(), route=(), processing=(0,) * len(self._shop.stages)),
            theirs,
            None,
        )

    def explain(self, new: list[Job], findings: Findings) -> None:
        if self._still_typed:
            message = tr("These jobs have another quantity, but keep the times that were typed: {jobs}.")
            findings.note(message.format(jobs=listed(list(self._still_typed), 5)))
        idle = [job.id for job in new if not any(job.processing)]
        if (
            idle
            and len(self._by_speed) == len(self._shop.stages)
            and not any(it.has_speeds for it in self._shop.stages)
        ):
            message = tr("The list has no processing times, and the shop has no speeds, for these new jobs: {jobs}.")
            findings.fault(
                None, message.format(jobs=listed(idle, 5)), tr("Name one for each stage with --map time=COLUMN.")
            )
        elif idle:
            message = tr("Jobs with no processing time, which need no machine: {count} ({jobs}).")
            findings.note(message.format(count=len(idle), jobs=listed(idle, 5)))
        for stage in (it for it in self._shop.stages if it.visited_if and it.has_speeds):
            if unsure := [job.id for job in new if stage.visited_if not in dict(job.details)]:
                message = tr("The list has no column '{column}', so these new jobs go through {stage}: {jobs}.")
                findings.note(message.format(column=stage.visited_if, stage=stage.name, jobs=listed(unsure, 5)))

    def _merged(self, base: Job, theirs: Job, old: Job | None) -> Job:
        values = {it.key: getattr(theirs, it.key) for it in fields_of(Job) if it.key in self._given}
        if theirs.product:  # also where the job is named after its product
            values["product"] = theirs.product
        job = replace(base, details=tuple((dict(base.details) | dict(theirs.details)).items()), **values)
        stages = range(len(self._shop.stages))
        families = [self._family(job, theirs, old and base, stage) for stage in stages]
        processing = tuple(
            self._from_speeds(job, theirs, old, stage)
            if stage in self._by_speed
            else self._from_file(theirs, old, stage)
            for stage in stages
        )
        for stage, rules in enumerate(self._shop.stages):
            is_unsaid = families[stage] is None or (old and not old.visits(stage) and Role.FAMILY not in self._given)
            if processing[stage] and is_unsaid and len(rules.families) == 1:  # one setup time for all
                families[stage] = rules.families[0]
        same_families = old and families == [base.family_at(stage) for stage in stages]
        family = base.family if same_families else family_entry(families)
        after = tuple(self._job_names.get(fold(name), name) for name in job.after)
        return replace(job, processing=processing, family=family, after=after, route=self._route(theirs, old))

    def _route(self, theirs: Job, old: Job | None) -> tuple[int, ...]:
        """From a file that states routes; or else as it was, as its rows stand, or like its product's other jobs."""
        if old and not self._states_routes:
            return old.route
        if self._states_routes or self._lists_routes:
            ours = {source: stage for stage, source in self._sources.items()}
            return tuple(ours[source] for source in theirs.stages_visited())
        return self._routes.get(self._imported.made_like.get(theirs.product or "") or theirs.product, ())

    def _their_entry(self, theirs: Job, stage: int) -> Processing:
        entry = theirs.processing[self._sources[stage]] if stage in self._sources else 0
        if isinstance(entry, tuple):
            return tuple(0 if index is None else entry[index] for index in self._machines[stage])
        return entry

    def _from_file(self, theirs: Job, old: Job | None, stage: int) -> Processing:
        entry, before = self._their_entry(theirs, stage), old.processing[stage] if old else 0
        if isinstance(entry, int) and entry and isinstance(before, tuple) and Role.MACHINE not in self._given:
            # The machines that were allowed by hand stay so, and so do their times while one of them is the file's.
            return before if entry in before else tuple(time and entry for time in before)
        return entry

    def _from_speeds(self, job: Job, theirs: Job, old: Job | None, stage: int) -> Processing:
        """A typed time stays, unless the stage's yes/no column has changed. So does a choice of machines."""
        rules, entry = self._shop.stages[stage], job.processing[stage]
        if old and not rules.has_speeds:
            self._check_typed(job, old, stage)
        if not rules.has_speeds:
            return entry
        allowed = self._their_entry(theirs, stage) if self._imported.binds_machines else 0
        if old and self._before.stages[stage].has_speeds and not is_derived(self._before, old, stage):
            was = old.processing[stage]
            if isinstance(was, tuple) and was == _only_on(was, derived_time(self._before, old, stage)):
                allowed = allowed if self._imported.binds_machines else was
            elif says_no(dict(job.details), rules.visited_if) == says_no(dict(old.details), rules.visited_if):
                self._check_typed(job, old, stage)
                return entry
        derived = derived_time(self._shop, job, stage)
        if isinstance(allowed, tuple) and derived and any(restricted := _only_on(allowed, derived)):
            return restricted
        return entry if is_derived(self._shop, job, stage) else derived

    def _check_typed(self, job: Job, old: Job, stage: int) -> None:
        if old.visits(stage) and old.quantity not in (None, job.quantity):
            self._still_typed[job.id] = None

    def _family(self, job: Job, theirs: Job, old: Job | None, stage: int) -> str | None:
        """From the file, or else as it was, or else from the product."""
        if self._given & {Role.FAMILY, Role.SETUP} and (stage in self._sources or not old):
            family = theirs.family_at(self._sources.get(stage, 0))
            if family is not None or not job.product:
                return (
                    family if family is None or family in self._families else self._spellings.get(fold(family), family)
                )
        if old and old.product in (None, job.product):
            return old.family_at(stage)
        family = self._shop.product_family(job.product)
        example = self._examples.get(self._imported.made_like.get(job.product or "") or job.product or "")
        if example and family not in self._families:  # the setups came with the routing, and named their own families
            return example.family_at(stage)
        return family or (old.family_at(stage) if old else None)


def _only_on(machines: tuple[int, ...], times: Processing) -> tuple[int, ...]:
    """The times on the machines that have one in `machines`."""
    return tuple(allowed and (times if isinstance(times, int) else times[at]) for at, allowed in enumerate(machines))
