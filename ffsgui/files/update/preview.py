"""What today's files would do to an open problem, before anything changes."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from ffsgui.files.tables.build.problem import Outcome, build
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Fault, TooManyFaults
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.mapping import Mapping
from ffsgui.files.tables.sheets.sheet import OnProgress, no_progress
from ffsgui.files.update.changeovers import UNASKED
from ffsgui.files.update.changes import Change, Status, order_changes, reported_changes
from ffsgui.files.update.merge import merge_orders
from ffsgui.files.update.progress import ProgressReader
from ffsgui.model.errors import ProblemError
from ffsgui.model.fields import fields_of
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.report import Report
from ffsgui.model.time_text import TimeText


@dataclass(frozen=True)
class Update:
    """`problem` is the open problem with today's orders. The `reports`, as of `now`, are not yet applied to it."""

    problem: Problem
    reports: list[Report]
    changes: list[Change]
    notes: list[str]
    now: int


@dataclass
class Preview(Outcome):
    """Like `problem`, `update` is there only if there is no fault and no open question."""

    changes: list[Change] = field(default_factory=list)
    update: Update | None = None


def update_choices(problem: Problem, choices: Choices, now: int) -> Choices:
    """Bare numbers are in the open problem's unit, and its machines and start stay."""
    clock = problem.clock
    unit, moment = (choices.unit or clock.unit, clock.moment(now)) if clock else (choices.unit, None)
    return replace(choices, known=problem, unit=unit, now=moment, machines=None, machines_at={}, start=None)


def preview_update(
    problem: Problem,
    source: Problem | Sequence[Mapping],
    choices: Choices,
    now: int,
    on_progress: OnProgress = no_progress,
) -> Preview:
    """The `source` is the mapped tables, or a problem from a file that needed no mapping."""
    choices = update_choices(problem, choices, now)
    imported = _whole_problem(source) if isinstance(source, Problem) else build(source, choices, on_progress)
    findings, mappings = imported.findings, imported.mappings
    preview = Preview(findings, stages=imported.stages, sheet_stages=imported.sheet_stages, mappings=mappings)
    if now < problem.now:
        message = tr("The plan already counts from {time}. 'Now' cannot be earlier.")
        findings.faults.insert(0, Fault(None, message.format(time=TimeText(problem.clock).moment(problem.now))))
        return preview
    if not isinstance(source, Problem) and imported.problem is None and any(it.lists_jobs for it in source):
        return preview
    merged, reports = problem, []
    try:
        with suppress(TooManyFaults):
            if imported.problem is not None:
                answer = choices.new_changeovers or (None if choices.can_ask else UNASKED)
                merged = merge_orders(problem, imported, answer, findings)
                reports = _stated_progress(imported.problem, merged, now)
            if mappings and not any(fault.place and not fault.place.row for fault in findings.faults):
                passed_over = [*imported.left_out, *imported.unplanned]
                read = ProgressReader(problem, merged, passed_over, choices, now, findings).read(mappings)
                reports = list({(it.job, it.stage): it for it in (*read, *reports)}.values())
    except ProblemError as error:
        findings.faults.append(Fault(None, str(error)))
    preview.changes = [*order_changes(problem, merged), *reported_changes(merged, reports)]
    gone = [it for it in preview.changes if it.status is Status.GONE]
    if 2 * sum(not problem.jobs[problem.job_index[it.order]].is_finished for it in gone) > len(problem.jobs) > 3:
        findings.note(tr("Most jobs are not in the list, so they will be removed. A list must have all open orders."))
    if not findings.faults and not findings.open_questions:
        findings.notes += [] if choices.can_ask else findings.assumptions(choices)
        preview.problem, preview.update = merged, Update(merged, reports, preview.changes, findings.notes, now)
    return preview


def _whole_problem(incoming: Problem) -> Outcome:
    """Such a file says all about its orders, but one without any quantity or link does not take them away."""
    used = {it.key for it in fields_of(Job) if any(getattr(job, it.key) not in (None, ()) for job in incoming.jobs)}
    return Outcome(problem=incoming, roles={Role.DUE, Role.FAMILY, Role.MACHINE}, other_fields=used)


def _stated_progress(source: Problem, merged: Problem, now: int) -> list[Report]:
    """The shares that the file's jobs state, where they are news."""
    stages = {fold(stage.name): index for index, stage in enumerate(merged.stages)}
    jobs = {fold(job.id): job for job in merged.jobs}
    return [
        Report(job=job.id, stage=stage, share=share, quantity=job.quantity, at=now)
        for theirs in source.jobs
        for source_stage, share in enumerate(theirs.done)
        if (job := jobs.get(fold(theirs.id)))
        and share > job.done_at(stage := stages.get(fold(source.stages[source_stage].name), source_stage))
    ]
