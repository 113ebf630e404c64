from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property

from ffsgui.model.calendar import NO_CALENDAR, Calendar
from ffsgui.model.clock import Clock
from ffsgui.model.demand import Demand, StageDemands
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.job import FixedOperation, Job
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.opening_hours import OpeningHours, opening_hours
from ffsgui.model.product import Product
from ffsgui.model.report import Report
from ffsgui.model.resource import Resource
from ffsgui.model.rules import STAGE_BY_STAGE, Rule, rules_in_use
from ffsgui.model.shop import Setup, Stage, check_unique, machine_owners, with_shared_machines

_SAME_WHATEVER_IS_FIXED = ("job_index", "is_linked", "routes", "previous_stage", "parts", "ready", "hours", "_demands")


@dataclass(frozen=True, repr=False)
class Problem:
    """A shop and its jobs: immutable, and consistent by construction.

    It may still be impossible to schedule, since editing passes through such states; `feasibility` says why.
    `reports` are the facts from the floor. `printed_columns` are the user's choice for paper, if they made one.
    """

    stages: tuple[Stage, ...]
    jobs: tuple[Job, ...] = ()
    _: KW_ONLY
    name: str = ""
    description: str = ""
    clock: Clock | None = None
    calendar: Calendar = NO_CALENDAR
    now: int = 0
    fixed: tuple[FixedOperation, ...] = ()
    resources: tuple[Resource, ...] = ()
    products: tuple[Product, ...] = ()
    reports: tuple[Report, ...] = ()
    printed_columns: tuple[str, ...] | None = None

    def __post_init__(self) -> None:
        if not self.stages:
            raise ProblemError(tr("The shop needs at least one stage."))
        setup_entries = sum(it.times.size for stage in self.stages if not stage.machines_of for it in stage.setups)
        check_size(
            jobs=len(self.jobs), stages=len(self.stages), setup_entries=setup_entries, resources=len(self.resources)
        )
        check_unique((stage.name for stage in self.stages), tr("Two stages are named '{name}'."))
        object.__setattr__(self, "stages", with_shared_machines(self.stages))
        check_unique((job.id for job in self.jobs), tr("Two jobs are named '{name}'."))
        check_unique((product.name for product in self.products), tr("Two products are named '{name}'."))
        if self.now < 0:
            raise ProblemError(tr("'Now' may not lie before the plan's start."))
        for job in self.jobs:
            self._check_job(job)
        for index, stage in enumerate(self.stages):
            with located(tr("Stage '{stage}'").format(stage=stage.name)):
                self._check_stage(index, stage)
        self._check_resources()
        self._check_fixed()
        self._check_reports()

    def __repr__(self) -> str:
        return f"<Problem {self.name!r}: {len(self.jobs)} jobs, {len(self.stages)} stages>"

    def with_fixed(self, fixed: tuple[FixedOperation, ...]) -> "Problem":
        """Like `replace`, but quick enough for every step of a drag: only the fixed operations are checked again."""
        changed = object.__new__(Problem)
        kept = {*self.__dataclass_fields__, *_SAME_WHATEVER_IS_FIXED}
        vars(changed).update({name: it for name, it in dict(vars(self)).items() if name in kept}, fixed=fixed)
        changed._check_fixed()
        return changed

    @cached_property
    def job_index(self) -> dict[str, int]:
        return {job.id: index for index, job in enumerate(self.jobs)}

    @property
    def machine_count(self) -> int:
        return sum(len(stage.machines) for stage in self.stages if not stage.machines_of)

    @cached_property
    def machine_owner(self) -> tuple[int, ...]:
        """For each stage, the one whose machines it uses: mostly itself."""
        return machine_owners(self.stages)

    @cached_property
    def rules(self) -> frozenset[Rule]:
        return rules_in_use(self.stages, self.jobs, self.resources, self.fixed, self.hours)

    @cached_property
    def is_linked(self) -> bool:
        """Whether a rule links machines or stages, so that the queues alone may not settle a plan's times."""
        return not self.rules <= STAGE_BY_STAGE

    @cached_property
    def routes(self) -> tuple[tuple[int, ...], ...]:
        """For each job the stages where it has work left, in its own order."""
        every_stage = tuple(range(len(self.stages)))
        return tuple(
            job.stages_left() if job.done or job.route or 0 in job.processing else every_stage for job in self.jobs
        )

    @cached_property
    def previous_stage(self) -> tuple[Sequence[int | None], ...]:
        """By job and stage, the stage before it on the job's route."""
        by_route = {}
        for route in set(self.routes):
            earlier = dict(zip(route[1:], route, strict=False))
            by_route[route] = [earlier.get(stage) for stage in range(len(self.stages))]
        return tuple(by_route[route] for route in self.routes)

    @cached_property
    def parts(self) -> tuple[tuple[int, ...], ...]:
        """For each job, those that it comes after."""
        return tuple(tuple(self.job_index[name] for name in job.after) for job in self.jobs)

    def waits_for(self, job: int, stage: int) -> list[tuple[int, int]]:
        """The operations, as job and stage, that must be placed before this one."""
        if (earlier := self.previous_stage[job][stage]) is not None:
            return [(job, earlier)]
        return [(part, self.routes[part][-1]) for part in self.parts[job] if self.routes[part]]

    @cached_property
    def has_weights(self) -> bool:
        """Without them, weighted tardiness is total tardiness."""
        return any(job.weight != 1 for job in self.jobs)

    @cached_property
    def detail_columns(self) -> tuple[str, ...]:
        """The names of the user's own columns, in their order."""
        return tuple(dict.fromkeys(name for job in self.jobs for name, _ in job.details))

    @cached_property
    def ready(self) -> tuple[int, ...]:
        """When each job reaches its first stage with work left: at its release, or from the stage before."""
        return tuple(map(self._ready, self.jobs))

    @cached_property
    def fixed_at(self) -> dict[tuple[int, int], FixedOperation]:
        """Fixed operations by (job, stage)."""
        return {(fixed.job, fixed.stage): fixed for fixed in self.fixed}

    @cached_property
    def hours(self) -> tuple[tuple[OpeningHours, ...], ...]:
        """Opening hours by stage and machine."""
        return tuple(
            tuple(opening_hours(calendar, self.clock) for calendar in self._calendars(stage)) for stage in self.stages
        )

    @cached_property
    def resource_hours(self) -> tuple[OpeningHours, ...]:
        return tuple(opening_hours(it.calendar.within(self.calendar), self.clock) for it in self.resources)

    def demand(self, job: int, stage: int, machine: int) -> Demand:
        return self._demands[stage].of(self.jobs[job], machine)

    @cached_property
    def setup_index(self) -> tuple[Sequence[int], ...]:
        """By stage and job, the row and column in the setup table; 0 where neither matters."""
        return tuple(self._setup_index(index, stage.setup) for index, stage in enumerate(self.stages))

    def product_family(self, product: str | None) -> str | None:
        return self._product_families.get(product)

    def report_on(self, job: str, stage: int) -> Report | None:
        """The latest that is known or assumed of an operation."""
        return self._latest_reports.get((job, stage)) or self._latest_reports.get((job, None))

    def is_running(self, job: int, stage: int) -> bool:
        """It is partly done and on its machine already, so it needs no setup."""
        fixed = self.fixed_at.get((job, stage))
        return fixed is not None and fixed.running and self.jobs[job].done_at(stage) > 0

    def times_on(self, job: int, stage: int) -> tuple[int, ...]:
        """`time_on` each machine of the stage."""
        entry, machines = self.jobs[job].processing[stage], self.stages[stage].machines
        if self.stages[stage].machines_alike and not self.jobs[job].done:
            return (entry,) * len(machines) if isinstance(entry, int) else entry
        return tuple(self.time_on(job, stage, machine) for machine in range(len(machines)))

    def time_on(self, job: int, stage: int, machine: int) -> int:
        """The processing time that is left; 0 where the job is done, or does not or may not run."""
        whole, done = self.whole_time_on(job, stage, machine), self.jobs[job].done
        if not (whole and done):
            return whole
        return 0 if done[stage] == 1 else max(1, round(whole * (1 - done[stage])))

    def whole_time_on(self, job: int, stage: int, machine: int) -> int:
        """The processing time of the whole quantity; 0 where the job does not or may not run."""
        entry, it = self.jobs[job].processing[stage], self.stages[stage].machines[machine]
        if it.excludes and self.jobs[job].family_at(stage) in it.excludes:
            return 0
        if not isinstance(entry, int):
            return entry[machine]
        return entry if it.time_factor == 1 or not entry else max(1, round(entry * it.time_factor))

    def shortest_time(self, job: int, stage: int) -> int:
        entry = self.jobs[job].processing[stage]
        if isinstance(entry, int) and self.stages[stage].machines_alike and not self.jobs[job].done:
            return entry
        return min(filter(None, self.times_on(job, stage)), default=0)

    def setup_time(self, stage: int, machine: int, before: int | None, job: int, before_at: int | None = None) -> int:
        """The changeover from job `before`, or from the machine's starting state, to `job`. It may be `FORBIDDEN`.

        On a machine that stages share, `before_at` is the stage at which `before` ran.
        """
        it = self.stages[stage].machines[machine]
        setup = it.setup or self.stages[stage].setup
        if setup is None or (self.jobs[job].done and self.is_running(job, stage)):
            return 0
        column = self.place_in(setup, job, stage)
        if before is None:
            row = setup.family_index.get(it.starts_with or "")
        else:
            row = self.place_in(setup, before, stage if before_at is None else before_at)
        return setup.initial.item(column) if row is None else setup.times.item(row, column)

    def place_in(self, setup: Setup, job: int, stage: int) -> int:
        """The job's row and column in a setup table."""
        return job if setup.families is None else setup.family_index.get(self.jobs[job].family_at(stage) or "", 0)

    def share_sent_ahead(self, job: int, stage: int) -> float:
        """The share of the work here after which the job arrives at its next stage."""
        overlap, it = self.stages[stage].overlap, self.jobs[job]
        return overlap.share_of(it.quantity and it.quantity * (1 - it.done_at(stage))) if overlap else 1

    @cached_property
    def _product_families(self) -> dict[str | None, str | None]:
        return {product.name: product.family for product in self.products}

    @cached_property
    def _latest_reports(self) -> dict[tuple[str, int | None], Report]:
        return {(it.job, it.stage): it for it in sorted(self.reports, key=lambda it: it.assumed)}

    def _ready(self, job: Job) -> int:
        ready = job.release
        for index in job.stages_visited() if job.done and not job.is_finished else ():
            stage = self.stages[index]
            if job.has_work(index):
                break
            if stage.transfer and (it := self.report_on(job.id, index)) and it.end is not None:
                ready = max(job.release, it.end + stage.transfer)
        return ready

    @cached_property
    def _demands(self) -> tuple[StageDemands, ...]:
        return tuple(
            StageDemands(index, stage.machine_names, self.hours[index], self.resources, self.resource_hours)
            for index, stage in enumerate(self.stages)
        )

    def _setup_index(self, stage: int, setup: Setup | None) -> Sequence[int]:
        if setup is None:
            return [0] * len(self.jobs)
        if setup.families is None:
            return range(len(self.jobs))
        return [setup.family_index.get(job.family_at(stage) or "", 0) for job in self.jobs]

    def _calendars(self, stage: Stage) -> list[Calendar]:
        shared = stage.calendar.within(self.calendar)
        return [machine.calendar.within(shared) for machine in stage.machines]

    def _check_job(self, job: Job) -> None:
        for entries, message in (
            (job.processing, tr("Job '{job}' has {count} processing times for {stages} stages.")),
            (job.family, tr("Job '{job}' has {count} families for {stages} stages.")),
            (job.done or None, tr("Job '{job}' has {count} shares that are done for {stages} stages.")),
        ):
            if isinstance(entries, tuple) and len(entries) != len(self.stages):
                raise ProblemError(message.format(job=job.id, count=len(entries), stages=len(self.stages)))
        if unknown := next((other for other in job.after if other not in self.job_index), None):
            message = tr("Job '{job}' comes after '{other}', and there is no such job.")
            raise ProblemError(message.format(job=job.id, other=unknown))

    def _check_stage(self, index: int, stage: Stage) -> None:
        for calendar in set(self._calendars(stage)):
            self._check_calendar(calendar)
        for job in self.jobs:
            if isinstance(entry := job.processing[index], tuple) and len(entry) != len(stage.machines):
                raise ProblemError(tr("Job '{job}' needs one time per machine.").format(job=job.id))
        if stage.setup:
            self._check_setup(stage.setup, index, [job for job in self.jobs if job.processing[index] != 0])
        for number, machine in enumerate(stage.machines):
            if machine.setup:
                allowed = [job for at, job in enumerate(self.jobs) if self.whole_time_on(at, index, number)]
                with located(stage.machine_names[number]):
                    self._check_setup(machine.setup, index, allowed)

    def _check_calendar(self, calendar: Calendar) -> None:
        if calendar.needs_clock and self.clock is None:
            raise ProblemError(tr("Shifts and holidays need a clock: give the plan a start date."))
        opening_hours(calendar, self.clock)

    def _check_setup(self, setup: Setup, stage: int, jobs: list[Job]) -> None:
        if setup.families is None and setup.size != len(self.jobs):
            message = tr("The setup table has {size} rows for {jobs} jobs.")
            raise ProblemError(message.format(size=setup.size, jobs=len(self.jobs)))
        for job in jobs if setup.families is not None else ():
            if (family := job.family_at(stage)) is None:
                raise ProblemError(tr("Setups are by family, and job '{job}' has none.").format(job=job.id))
            if family not in setup.family_index:
                message = tr("Job '{job}' is of family '{family}', which the setup table lacks.")
                raise ProblemError(message.format(job=job.id, family=family))

    def _check_resources(self) -> None:
        check_unique((it.name for it in self.resources), tr("Two people or tools are named '{name}'."))
        for resource in self.resources:
            with located(resource.name):
                self._check_calendar(resource.calendar.within(self.calendar))
                for need in resource.needs:
                    if not 0 <= need.stage < len(self.stages):
                        raise ProblemError(tr("A need names a stage that does not exist."))
                    stage = self.stages[need.stage]
                    for name in set(need.machines or ()).difference(stage.machine_names):
                        message = tr("Stage '{stage}' has no machine named '{name}'.")
                        raise ProblemError(message.format(stage=stage.name, name=name))
                    for name in set(need.jobs or ()).difference(self.job_index):
                        raise ProblemError(tr("There is no job named '{name}'.").format(name=name))

    def _check_reports(self) -> None:
        for report in self.reports:
            machines = self.stages[report.stage or 0].machines if report.stage in range(len(self.stages)) else ()
            if (report.stage is not None and not machines) or report.machine not in (None, *range(len(machines))):
                message = tr("A report on job '{job}' names a stage or machine that does not exist.")
                raise ProblemError(message.format(job=report.job))

    def _check_fixed(self) -> None:
        for fixed in self.fixed:
            if not (0 <= fixed.job < len(self.jobs) and 0 <= fixed.stage < len(self.stages)):
                raise ProblemError(tr("A pinned operation names a job or stage that does not exist."))
            job, stage = self.jobs[fixed.job], self.stages[fixed.stage]
            if not job.visits(fixed.stage):
                message = tr("Job '{job}' is pinned at stage '{stage}', which it skips.")
            elif not job.has_work(fixed.stage):
                message = tr("Job '{job}' is pinned at stage '{stage}', where it is done.")
            elif not 0 <= fixed.machine < len(stage.machines):
                message = tr("Job '{job}' is pinned on machine {number}, which stage '{stage}' does not have.")
            elif fixed.start < 0:
                message = tr("Job '{job}' is pinned at stage '{stage}' before the plan's start.")
            elif self.fixed_at[fixed.job, fixed.stage] is not fixed:
                message = tr("Job '{job}' is pinned twice at stage '{stage}'.")
            else:
                continue
            raise ProblemError(message.format(job=job.id, stage=stage.name, number=fixed.machine + 1))
