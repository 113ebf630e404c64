"""Names the runs of replans, and says which runs a project can let go, so that it does not grow day by day."""

import re
from collections.abc import Sequence
from itertools import chain, count

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.time_text import TimeText
from ffsgui.search.result import Result


def replan_name(problem: Problem, others: Sequence[Result] = ()) -> str:
    name = tr("Replan at {time}").format(time=TimeText(problem.clock).moment(problem.now))
    taken = {run.name for run in others}
    return next(it for it in chain([name], (f"{name} ({number})" for number in count(2))) if it not in taken)


def old_runs(runs: Sequence[Result], in_force: Result | None, replans_kept: int = 0) -> list[Result]:
    """All but the plan in force, those that the user named, and those made since the last so many replans."""
    recent = sorted({run.schedule.problem.now for run in runs}, reverse=True)[:replans_kept]
    return [run for run in runs if not (run is in_force or _named_by_user(run) or run.schedule.problem.now in recent)]


def _named_by_user(run: Result) -> bool:
    return bool(run.name) and re.sub(r" \(\d+\)$", "", run.name) != replan_name(run.schedule.problem)
