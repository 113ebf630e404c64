from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property

from ffsgui.model.calendar import NO_CALENDAR, Calendar
from ffsgui.model.clock import Clock
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.job import FixedOperation, Job
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.opening_hours import OpeningHours, opening_hours
from ffsgui.model.product import Product
from ffsgui.model.report import Report
from ffsgui.model.shop import Setup, Stage, check_unique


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
    products: tuple[Product, ...] = ()
    reports: tuple[Report, ...] = ()
    printed_columns: tuple[str, ...] | None = None

    def __post_init__(self) -> None:
        if not self.stages:
            raise ProblemError(tr("The shop needs at least one stage."))
        setup_entries = sum(stage.setup.times.size for stage in self.stages if stage.setup)
        check_size(jobs=len(self.jobs), stages=len(self.stages), setup_entries=setup_entries)
        check_unique((stage.name for stage in self.stages), tr("Two stages are named '{name}'."))
        check_unique((job.id for job in self.jobs), tr("Two jobs are named '{name}'."))
        check_unique((product.name for product in self.products), tr("Two products are named '{name}'."))
        if self.now < 0:
            raise ProblemError(tr("'Now' may not lie before the plan's start."))
        for job in self.jobs:
            self._check_job(job)
        for index, stage in enumerate(self.stages):
            with located(tr("Stage '{stage}'").format(stage=stage.name)):
                self._check_stage(index, stage)
        self._check_fixed()
        self._check_reports()

    def __repr__(self) -> str:
        return f"<Problem {self.name!r}: {len(self.jobs)} jobs, {len(self.stages)} stages>"

    @cached_property
    def job_index(self) -> dict[str, int]:
        return {job.id: index for index, job in enumerate(self.jobs)}

    @property
    def machine_count(self) -> int:
        return sum(len(stage.machines) for stage in self.stages)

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

    def setup_time(self, stage: int, machine: int, before: int | None, job: int) -> int:
        """The changeover from job `before`, or from the machine's starting state, to `job`."""
        setup = self.stages[stage].setup
        if setup is None or (self.jobs[job].done and self.is_running(job, stage)):
            return 0
        index = self.setup_index[stage]
        column = index[job]
        if before is not None:
            return setup.times.item(index[before], column)
        row = setup.family_index.get(self.stages[stage].machines[machine].starts_with or "")
        return setup.initial.item(column) if row is None else setup.times.item(row, column)

    @cached_property
    def _product_families(self) -> dict[str | None, str | None]:
        return {product.name: product.family for product in self.products}

    @cached_property
    def _latest_reports(self) -> dict[tuple[str, int | None], Report]:
        return {(it.job, it.stage): it for it in sorted(self.reports, key=lambda it: it.assumed)}

    def _ready(self, job: Job) -> int:
        ready = job.release
        for index, stage in enumerate(self.stages if job.done and not job.is_finished else ()):
            if job.has_work(index):
                break
            if stage.transfer and job.visits(index) and (it := self.report_on(job.id, index)) and it.end is not None:
                ready = max(job.release, it.end + stage.transfer)
        return ready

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

    def _check_stage(self, index: int, stage: Stage) -> None:
        for calendar in set(self._calendars(stage)):
            if calendar.needs_clock and self.clock is None:
                raise ProblemError(tr("Shifts and holidays need a clock: give the plan a start date."))
            opening_hours(calendar, self.clock)
        if stage.setup and not stage.by_family and stage.setup.size != len(self.jobs):
            message = tr("The setup table has {size} rows for {jobs} jobs.")
            raise ProblemError(message.format(size=stage.setup.size, jobs=len(self.jobs)))
        families = set(stage.families) if stage.by_family else None
        for job in self.jobs:
            entry = job.processing[index]
            if isinstance(entry, tuple) and len(entry) != len(stage.machines):
                raise ProblemError(tr("Job '{job}' needs one time per machine.").format(job=job.id))
            if families is not None and entry != 0 and (family := job.family_at(index)) not in families:
                if family is None:
                    raise ProblemError(tr("Setups are by family, and job '{job}' has none.").format(job=job.id))
                message = tr("Job '{job}' is of family '{family}', which the setup table lacks.")
                raise ProblemError(message.format(job=job.id, family=family))

    def _check_reports(self) -> None:
        for report in self.reports:
            machines = self.stages[report.stage or 0].machines if report.stage in range(len(self.stages)) else ()
            if (report.stage is not None and not machines) or report.machine not in (None, *range(len(machines))):
                message = tr("A report on job '{job}' names a stage or machine that does not exist.")
                raise ProblemError(message.format(job=report.job))

    def _check_fixed(self) -> None:
        for fixed in self.fixed:
            if not (0 <= fixed.job < len(self.jobs) and 0 <= fixed.stage < len(self.stages)):
                raise ProblemError(tr("A fixed operation names a job or stage that does not exist."))
            job, stage = self.jobs[fixed.job], self.stages[fixed.stage]
            if not job.visits(fixed.stage):
                message = tr("Job '{job}' is fixed at stage '{stage}', which it skips.")
            elif not job.has_work(fixed.stage):
                message = tr("Job '{job}' is fixed at stage '{stage}', where it is done.")
            elif not 0 <= fixed.machine < len(stage.machines):
                message = tr("Job '{job}' is fixed on machine {number}, which stage '{stage}' does not have.")
            elif fixed.start < 0:
                message = tr("Job '{job}' is fixed at stage '{stage}' before the plan's start.")
            elif self.fixed_at[fixed.job, fixed.stage] is not fixed:
                message = tr("Job '{job}' is fixed twice at stage '{stage}'.")
            else:
                continue
            raise ProblemError(message.format(job=job.id, stage=stage.name, number=fixed.machine + 1))
