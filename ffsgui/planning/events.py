"""What happens on the floor: time passes, a machine goes down, a person is away, a rush order comes in."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ffsgui.model.edits.calendars import Place
from ffsgui.model.edits.jobs import replace_jobs
from ffsgui.model.edits.periods import Period, PeriodKind, add_period
from ffsgui.model.edits.side_effects import side_effects
from ffsgui.model.errors import ProblemError
from ffsgui.model.feasibility import check_possible
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.report import Report
from ffsgui.model.schedule import Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.planning.carrying import carry_over, matched_operations
from ffsgui.planning.change import Change, pin_of
from ffsgui.planning.finished import without_old_orders
from ffsgui.planning.past import assumed_reports, close_past
from ffsgui.planning.waiting_limits import with_waits_kept


@dataclass(frozen=True)
class Breakdown:
    """Work that it interrupts pauses; at a stage that may not pause, it starts over."""

    stage: int
    machine: int
    start: int
    end: int

    def applied_to(self, problem: Problem) -> Problem:
        return add_period(problem, Period(PeriodKind.DOWNTIME, Place(self.stage, self.machine), self.start, self.end))

    def matched(self, problem: Problem, other: Problem) -> "Breakdown | None":
        """The same event in another version of the shop, if that has the machine."""
        stage = problem.stages[self.stage]
        for index, it in enumerate(other.stages):
            if it.name == stage.name and (name := stage.machine_names[self.machine]) in it.machine_names:
                return replace(self, stage=index, machine=it.machine_names.index(name))
        return None


@dataclass(frozen=True)
class Absence:
    """Nobody of this resource is there. Work that needs them stops as in a breakdown."""

    resource: int
    start: int
    end: int

    def applied_to(self, problem: Problem) -> Problem:
        return add_period(problem, Period(PeriodKind.DOWNTIME, Place(resource=self.resource), self.start, self.end))

    def matched(self, problem: Problem, other: Problem) -> "Absence | None":
        name = problem.resources[self.resource].name
        return next((replace(self, resource=at) for at, it in enumerate(other.resources) if it.name == name), None)


@dataclass(frozen=True)
class RushOrder:
    """Where setups are from job to job, it has those of the job that it is `like`."""

    job: Job
    like: int | None = None

    def applied_to(self, problem: Problem) -> Problem:
        if not any(map(self.job.visits, range(len(problem.stages)))):
            raise ProblemError(tr("The order needs a time at one stage at least."))
        if self.job.id not in problem.job_index and any(it.job == self.job.id and it.share for it in problem.reports):
            raise ProblemError(tr("An earlier order was named '{name}'. Choose another name.").format(name=self.job.id))
        job = replace(self.job, release=max(self.job.release, problem.now))
        return replace_jobs(problem, [*problem.jobs, job], [*range(len(problem.jobs)), self.like])


Event = Breakdown | Absence | RushOrder


def with_now(problem: Problem, plan: Schedule, now: int) -> Problem:
    """Pin what the plan has started by `now`, and what is being set up. Going back unpins what started later."""
    planned = {(it.job, it.stage): it for it in matched_operations(plan, problem)}
    started = {key: pin_of(it) for key, it in planned.items() if it.setup_start < now and key not in problem.fixed_at}
    kept = [
        fixed
        for key, fixed in problem.fixed_at.items()
        if not now <= (planned[key].setup_start if key in planned else fixed.start) < problem.now
    ]
    return replace(problem, now=now, fixed=(*kept, *started.values()))


def move_now(plan: Schedule, now: int) -> Change:
    """Only time passes. What has started is pinned and stays in the plan, so that Now can go back again."""
    _check_now(plan.problem, now)
    problem = with_now(plan.problem, plan, now)
    return Change(replace(plan, problem=problem)) if now >= plan.problem.now else carry_over(plan, problem)


def catch_up(
    plan: Schedule, problem: Problem, now: int, events: Iterable[Event] = (), reports: Sequence[Report] = ()
) -> Change:
    """What is left of the plan at `now`, after the events: the same order everywhere, shifted where it must be.

    Work before now leaves the plan: as the `reports` say, or else as it was planned. `problem` may be a later version
    than the plan's. Raises `ProblemError` if something cannot be as it is told.
    """
    _check_now(problem, now)
    if plan.problem.clock != problem.clock:
        plan = carry_over(plan, problem).plan
    events, notes = list(events), list[str]()
    plan, interrupted = _as_it_ran(plan, problem, now, [it for it in events if not isinstance(it, RushOrder)])
    earlier, problem = problem, with_now(problem, plan, now)
    for event in events:
        before, problem = problem, event.applied_to(problem)
        notes += side_effects(before, problem)
    assumed = [*assumed_reports(plan, replace(problem, fixed=earlier.fixed), now), *interrupted]
    problem, assumptions = close_past(problem, plan.problem, assumed, reports)
    shifted = carry_over(plan, without_old_orders(problem, replace(plan.problem, now=earlier.now)))
    check_possible(shifted.plan.problem)
    kept = with_waits_kept(shifted.plan, earlier.now)
    return Change(kept.plan, (*assumptions, *notes, *shifted.notes, *kept.notes))


def _check_now(problem: Problem, now: int) -> None:
    text = TimeText(problem.clock).moment
    if now < 0:
        raise ProblemError(tr("Now, {now}, is before the plan's start, {start}.").format(now=text(now), start=text(0)))
    if now < (known := min(problem.now, max((report.at for report in problem.reports), default=0))):
        message = tr("Now, {now}, is before the last replan, {known}. To go back, undo that replan.")
        raise ProblemError(message.format(now=text(now), known=text(known)))


def _as_it_ran(
    plan: Schedule, problem: Problem, now: int, breakdowns: list[Breakdown | Absence]
) -> tuple[Schedule, list[Report]]:
    """The plan as the breakdowns delayed it, and reports on the running work that they stopped.

    The breakdowns and the reports have the stages and machines of `problem`.
    """
    if not breakdowns:
        return plan, []
    old = plan.problem
    # A longest wait would move earlier work later, as if the breakdown had been foreseen.
    delayed = replace(with_now(old, plan, now), stages=tuple(replace(it, max_wait=None) for it in old.stages))
    for down in breakdowns:
        if in_old := down.matched(problem, old):
            delayed = in_old.applied_to(delayed)
    ran = carry_over(plan, delayed).plan
    going_on = {(it.job, it.stage) for it in assumed_reports(ran, replace(problem, fixed=()), now)}
    stopped = []
    for report in assumed_reports(plan, replace(problem, fixed=()), old.now):
        if report.is_running and (report.job, report.stage) not in going_on:
            pauses = problem.stages[report.stage or 0].pausable
            stopped.append(replace(report, at=now) if pauses else replace(report, at=now, share=0, machine=None))
    return ran, stopped
