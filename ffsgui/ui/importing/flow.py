"""From files to the dialog's result: reads in the background, and remembers what the user chose."""

import json
from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QWidget

from ffsgui.files.lekin.reader import MissingPartner
from ffsgui.files.loading import open_files
from ffsgui.files.native.project import Project
from ffsgui.files.tables.build.problem import Outcome, build
from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.guess.mappings import guess_mappings
from ffsgui.files.tables.mapping import Mapping
from ffsgui.files.tables.remembered import Memory, recall, remember
from ffsgui.files.tables.sheets.delimited import read_delimited
from ffsgui.files.tables.sheets.sheet import OnProgress, Sheet
from ffsgui.files.update.preview import preview_update, whole_problem
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.background import Task, run_with_progress
from ffsgui.ui.file_dialogs import ask_open_paths
from ffsgui.ui.importing.dialog import READ_AGAIN, ImportDialog, Work
from ffsgui.ui.plain_text import confirm, show_error

Source = Callable[[OnProgress], Project | list[Sheet]]

_MEMORY = "importing/mappings"
_LINES_SHOWN = 8


def from_files(parent: QWidget, paths: Sequence[Path], target: Problem | None = None) -> Project | None:
    """A new project or, with a `target`, that problem with the files' orders."""
    name = ", ".join(path.name for path in paths)
    try:
        return _run(parent, name, lambda on_progress: open_files(paths, on_progress=on_progress), target, True)
    except MissingPartner as error:
        kinds = {tr("LEKIN files"): (error.suffix,)}
        more = confirm(parent, str(error), tr("Choose it…")) and ask_open_paths(parent, tr("Open"), kinds)
        return from_files(parent, [*paths, *more], target) if more else None
    except ProblemError as error:
        _show_refusal(parent, error)
        return None


def from_text(parent: QWidget, text: str) -> Project | None:
    name = tr("Pasted table")

    def read(on_progress: OnProgress) -> list[Sheet]:
        sheet = read_delimited(text, name, name, on_progress)
        if len(sheet.rows) < 2:
            raise ProblemError(tr("Copy a table first: select its cells in your spreadsheet, with their headers."))
        return [sheet]

    try:
        return _run(parent, name, read, None, False)
    except ProblemError as error:
        _show_refusal(parent, error)
        return None


def _show_refusal(parent: QWidget, error: ProblemError) -> None:
    lines = str(error).splitlines()
    long = len(lines) > _LINES_SHOWN
    show_error(parent, "\n".join(lines[:_LINES_SHOWN] + ["…"] * long), str(error) if long else "")


def _run(parent: QWidget, name: str, source: Source, target: Problem | None, is_file: bool) -> Project | None:
    def read(task: Task) -> Project | list[Mapping]:
        found = source(task.report)
        return found if isinstance(found, Project) else guess_mappings(found, Choices())

    memory = _load_memory()
    clock = target.clock if target else None
    choices = Choices(now=datetime.now(), clock=clock, unit=clock.unit if clock else None)
    while (found := run_with_progress(parent, tr("Reading {name}…").format(name=name), read)) is not None:
        if isinstance(found, Project) and target is None:
            return found
        guessed = [] if isinstance(found, Project) else found
        mappings, choices = recall(memory, guessed, choices)
        dialog = ImportDialog(parent, mappings, choices, _work(found, target), updating=target is not None)
        dialog.setWindowTitle((tr("Update orders from {name}") if target else tr("Import {name}")).format(name=name))
        dialog.can_read_again = is_file
        result = dialog.exec()
        dialog.deleteLater()
        choices = dialog.choices
        memory = remember(memory, guessed, dialog.mappings, choices)
        if result == ImportDialog.DialogCode.Accepted and dialog.outcome and dialog.outcome.problem:
            QSettings().setValue(_MEMORY, json.dumps(memory))
            return Project(dialog.outcome.problem)
        if result != READ_AGAIN:
            break
    return None


def _work(found: Project | list[Mapping], target: Problem | None) -> Work:
    def work(mappings: Sequence[Mapping], choices: Choices, on_progress: OnProgress) -> Outcome:
        outcome = whole_problem(found.problem) if isinstance(found, Project) else build(mappings, choices, on_progress)
        return outcome if target is None else preview_update(target, outcome, choices)

    return work


def _load_memory() -> Memory:
    try:
        return dict(json.loads(str(QSettings().value(_MEMORY, "{}"))))
    except (TypeError, ValueError):
        return {}
