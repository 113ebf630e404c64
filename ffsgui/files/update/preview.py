"""An update as the import dialog shows it, before anything changes."""

from dataclasses import dataclass, field
from datetime import datetime

from ffsgui.files.tables.build.problem import Outcome
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings
from ffsgui.files.update.changes import Change, order_changes
from ffsgui.files.update.merge import merge_orders
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.time_text import date_text


@dataclass
class Update(Outcome):
    """`problem` is the open problem with the file's orders."""

    changes: list[Change] = field(default_factory=list)


def whole_problem(incoming: Problem) -> Outcome:
    """A file that needed no mapping says everything about its orders."""
    return Outcome(problem=incoming, roles=set(Role) - {Role.SETUP})


def preview_update(problem: Problem, imported: Outcome, choices: Choices) -> Update:
    update = Update(imported.findings, stages=imported.stages, sheet_stages=imported.sheet_stages)
    if imported.problem is not None:
        try:
            merged = merge_orders(problem, imported.problem, imported.roles, choices.new_changeovers, update.findings)
        except ProblemError as error:
            update.findings.fault(None, str(error))
        else:
            update.changes = order_changes(problem, merged)
            update.problem = None if update.findings.open_questions else merged
            _note_past_start(merged, choices.now, update.findings)
    return update


def _note_past_start(problem: Problem, now: datetime | None, findings: Findings) -> None:
    """Yesterday's plan with today's orders would put new work into hours that are gone."""
    if problem.clock is None or now is None:
        return
    begins = problem.clock.moment(problem.now)
    last_due = max((job.due for job in problem.jobs if job.due is not None), default=0)
    if begins.date() < now.date() and problem.clock.ticks_at(now) < last_due:
        message = tr("The plan still counts from {day}. To plan from today, press Replan after the update.")
        findings.note(message.format(day=date_text(begins)))
