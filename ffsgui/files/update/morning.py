"""A morning's work without the window: read today's files, catch up with the floor, and replan."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from ffsgui.files.native.project import Project
from ffsgui.files.tables.choices import Choices
from ffsgui.files.update.changes import Change, Status
from ffsgui.files.update.loading import load_update
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.sequences import listed
from ffsgui.model.ticks import to_ticks
from ffsgui.planning.events import catch_up
from ffsgui.planning.outcome import Outcome, outcome_of_replan
from ffsgui.planning.replanning import search_from
from ffsgui.search.result import Progress, Result
from ffsgui.search.settings import Settings


@dataclass(frozen=True)
class Morning:
    """The result's notes say what the files left open, and what was assumed."""

    result: Result
    changes: Sequence[Change]
    outcome: Outcome

    def change_lines(self) -> list[str]:
        orders = {status: [*dict.fromkeys(it.order for it in self.changes if it.status is status)] for status in Status}
        return [f"{tr(status.value)}: {len(names)} ({listed(names)})." for status, names in orders.items() if names]


def plan_in_force(project: Project) -> Result:
    if not project.runs:
        raise ProblemError(tr("This file holds no plan to go on from. Solve it first, and save the result as .ffs."))
    return project.runs[-1]


def moment_in(problem: Problem, now: datetime | float) -> int:
    """A date, or for a plan without dates a number."""
    if isinstance(now, datetime) != (problem.clock is not None):
        message = tr("This plan has dates, so now must be one too, like 2027-01-04T06:00.")
        raise ProblemError(message if problem.clock else tr("This plan counts in plain numbers, so now must be one."))
    if not isinstance(now, datetime):
        return to_ticks(now)
    if now.tzinfo is not None:
        raise ProblemError(tr("Times are the plant's wall clock. Leave the time zone out."))
    assert problem.clock
    return problem.clock.ticks_at(now)


def replan(
    project: Project,
    paths: Sequence[Path],
    choices: Choices,
    now: int,
    settings: Settings,
    on_progress: Callable[[Progress], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Morning:
    before: Schedule = plan_in_force(project).schedule
    update = load_update(project.problem, paths, choices, now)
    shifted, assumptions = catch_up(before, update.problem, now, reports=update.reports)
    found = search_from(shifted, settings, on_progress, should_stop)
    result = replace(found, notes=(*update.notes, *assumptions, *found.notes))
    return Morning(result, update.changes, outcome_of_replan(before, found.schedule))
