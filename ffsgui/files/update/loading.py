"""The door for today's files: lists of orders and of progress, in any mix."""

from collections.abc import Sequence
from pathlib import Path

from ffsgui.files.loading import open_files
from ffsgui.files.native.project import Project
from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.guess.mappings import guess_mappings
from ffsgui.files.tables.mapping import Mapping
from ffsgui.files.tables.review.checks import check_every_file_is_used
from ffsgui.files.tables.sheets.sheet import OnProgress, no_progress
from ffsgui.files.update.preview import Update, preview_update, update_choices
from ffsgui.model.errors import located
from ffsgui.model.problem import Problem


def load_update(problem: Problem, paths: Sequence[Path], choices: Choices, now: int) -> Update:
    """Raises a `ProblemError` that lists every fault and open question."""
    if not paths:
        return Update(problem, [], [], [], now)
    source = open_update(problem, paths, choices, now)
    if not isinstance(source, Problem):
        check_every_file_is_used(paths, source)
    preview = preview_update(problem, source, choices, now)
    preview.findings.raise_if_any(", ".join(map(str, paths)))
    assert preview.update
    return preview.update


def open_update(
    problem: Problem, paths: Sequence[Path], choices: Choices, now: int, on_progress: OnProgress = no_progress
) -> Problem | list[Mapping]:
    """A whole problem, from a format that leaves nothing to guess; or else a mapping for each table."""
    found = open_files(paths, choices, on_progress)
    if isinstance(found, Project):
        return found.problem
    with located(", ".join(map(str, paths))):
        return guess_mappings(found, update_choices(problem, choices, now))
