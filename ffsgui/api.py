"""The public functions. They take and give plain paths, names and dictionaries, so that the core may change."""

import json
import os
import re
import warnings
from collections.abc import Callable, Iterable
from datetime import datetime
from pathlib import Path
from typing import Any

from ffsgui.files.loading import load_files
from ffsgui.files.native.layout import json_text
from ffsgui.files.native.problem_reader import read_problem
from ffsgui.files.native.problem_writer import write_problem
from ffsgui.files.native.project import Project, load_project
from ffsgui.files.native.result_writer import write_result
from ffsgui.files.saving import save_problem_file
from ffsgui.files.tables.choices import Choices
from ffsgui.model.errors import ProblemError
from ffsgui.model.problem import Problem
from ffsgui.search import solve as search
from ffsgui.search.result import Progress, Result
from ffsgui.search.settings import Settings
from ffsgui.study import generator

PathLike = str | os.PathLike[str]

_MADE_BY = {
    Problem: "load(), generate() or problem_from_dict()",
    Result: "solve() or evaluate()",
    Settings: "Settings(...)",
}
_FLAG = re.compile(r"\s--[a-z]")
_ABOUT_FLAGS = "load() takes no flags. Give them to `ffsgui convert FILE... --output problem.json` and load that file."


def load(path: PathLike, *more: PathLike) -> Problem:
    """Read one problem from one or several files. Remarks, such as rounding, come as warnings."""
    try:
        project = load_files([Path(part) for part in (path, *more)])
    except ProblemError as error:
        raise ProblemError(_with_way_to_flags(str(error))) from None
    _warn(map(_with_way_to_flags, project.notes))
    return project.problem


def save(problem: Problem | Result, path: PathLike) -> None:
    """Write `.json`, `.ffs` or `.xlsx`, by the path's extension. A result is saved as its problem and its plan."""
    if not isinstance(problem, Result):
        _expect(Problem, problem)
    save_problem_file(_project(problem), Path(path))


def problem_from_dict(data: dict[str, Any]) -> Problem:
    """Build a problem from the keys of the file format."""
    notes: list[str] = []
    problem = read_problem(data, notes)
    _warn(notes)
    return problem


def problem_to_dict(problem: Problem) -> dict[str, Any]:
    """The keys of the file format, without those that are at their default."""
    _expect(Problem, problem)
    return write_problem(problem)


def result_to_dict(result: Result) -> dict[str, Any]:
    """What `--json` prints."""
    _expect(Result, result)
    return json.loads(json_text(write_result(result)))


def solve(
    problem: Problem,
    settings: Settings | None = None,
    *,
    start: Result | None = None,
    on_progress: Callable[[dict[str, float | None]], object] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Result:
    """Schedule the problem. `auto` continues from `start`, which may belong to an earlier version of it.

    `on_progress` gets the keys `fraction` and `best`. Once `should_stop()` is true, the best plan so far is returned.
    """
    _expect(Problem, problem)
    if settings is not None:
        _expect(Settings, settings)
    if start is not None:
        _expect(Result, start)

    def report(progress: Progress) -> None:
        if on_progress:
            on_progress({"fraction": progress.fraction, "best": progress.point.best_so_far if progress.point else None})

    return search.solve(
        problem, settings, report if on_progress else None, should_stop, start=start.schedule if start else None
    )


def replan(
    plan: Result | PathLike, *files: PathLike, now: datetime | str | float, settings: Settings | None = None
) -> Result:
    """Go on from a result or a saved plan: take in today's lists of orders and progress, and replan from `now`.

    What changed, what was assumed and who became late come as warnings.
    """
    from ffsgui.files.update import morning  # the importer is slow to load

    if settings is not None:
        _expect(Settings, settings)
    project = _project(plan) if isinstance(plan, Result) else load_project(Path(plan))
    objective = morning.plan_in_force(project).settings.objective
    try:
        moment = morning.moment_in(project.problem, datetime.fromisoformat(now) if isinstance(now, str) else now)
    except ValueError as error:
        raise ProblemError(f"now: {error}") from None
    paths = [Path(file) for file in files]
    done = morning.replan(project, paths, Choices(), moment, settings or Settings(objective=objective))
    news = [*done.change_lines(), *done.outcome.lateness_lines(), done.outcome.shift_line()]
    _warn([*project.notes, *done.result.notes, " ".join(news)])
    return done.result


def evaluate(problem: Problem, sequence: Iterable[str | int], *, later_stages: str = "same") -> Result:
    """Apply the paper's decoder to the jobs with these ids, in this order. As in a file, an id may be a bare number."""
    _expect(Problem, problem)
    return search.evaluate(problem, list(map(str, sequence)), later_stages)


def generate(jobs: int = 30, stages: int = 5, seed: int = 1) -> Problem:
    """A random instance of the paper's kind."""
    return generator.generate(generator.Recipe(jobs=jobs, stages=stages, seed=seed))


def _project(subject: Problem | Result) -> Project:
    return Project(subject.schedule.problem, (subject,)) if isinstance(subject, Result) else Project(subject)


def _expect(kind: type, value: object) -> None:
    if not isinstance(value, kind):
        raise TypeError(f"Expected a {kind.__name__} from {_MADE_BY[kind]}, found {type(value).__name__}.")


def _with_way_to_flags(message: str) -> str:
    return f"{message}\n{_ABOUT_FLAGS}" if _FLAG.search(message) else message


def _warn(notes: Iterable[str]) -> None:
    for note in notes:
        warnings.warn(note, stacklevel=3)
