"""From files to the dialog's result: reads in the background, and remembers what the user chose."""

import json
from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QInputDialog, QWidget

from ffsgui.files.benchmarks.reader import SeveralInstances
from ffsgui.files.lekin.reader import MissingPartner
from ffsgui.files.loading import open_files
from ffsgui.files.native.project import Project
from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.guess.mappings import guess_mappings
from ffsgui.files.tables.mapping import Mapping
from ffsgui.files.tables.remembered import Memory, recall, remember
from ffsgui.files.tables.sheets.delimited import read_delimited
from ffsgui.files.tables.sheets.sheet import OnProgress, Sheet
from ffsgui.files.update.loading import open_update
from ffsgui.files.update.preview import Update, update_choices
from ffsgui.model.calendar import Calendar
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shift_patterns import USUAL_PATTERNS, WEEKDAYS, WITH_SATURDAY
from ffsgui.ui.background import Task, run_with_progress
from ffsgui.ui.file_dialogs import ask_open_paths
from ffsgui.ui.importing.dialog import READ_AGAIN, ImportDialog
from ffsgui.ui.importing.update_dialog import OPEN_AS_NEW, UpdateDialog
from ffsgui.ui.plain_text import confirm, show_error

Source = Callable[[OnProgress], Project | list[Sheet]]

_MEMORY = "importing/mappings"
_HOURS = "importing/hours"
_USUAL_HOURS = {
    f"{pattern.name}/{len(days)}": Calendar(pattern.shifts(days))
    for pattern in USUAL_PATTERNS
    for days in (WEEKDAYS, WITH_SATURDAY)
}
_LINES_SHOWN = 8


def from_files(parent: QWidget, paths: Sequence[Path], instance: tuple[str, ...] = ()) -> Project | None:
    name, choices = ", ".join(path.name for path in paths), Choices(sheets=instance, can_ask=True)
    try:
        return _run(parent, name, lambda on_progress: open_files(paths, choices, on_progress), True)
    except SeveralInstances as error:
        question = tr("The file holds several instances. Which one is wanted?")
        chosen, is_chosen = QInputDialog.getItem(parent, name, question, error.names, editable=False)
        return from_files(parent, paths, (chosen,)) if is_chosen else None
    except MissingPartner as error:
        kinds = {tr("LEKIN files"): (error.suffix,)}
        more = confirm(parent, str(error), tr("Choose it…")) and ask_open_paths(parent, tr("Open"), kinds)
        return from_files(parent, [*paths, *more]) if more else None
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
        return _run(parent, name, read, False)
    except ProblemError as error:
        _show_refusal(parent, error)
        return None


def ask_update(
    parent: QWidget, problem: Problem, paths: Sequence[Path], now: int, open_as_new: Callable[[], object] | None = None
) -> Update | None:
    """Today's orders and progress, as of the time that the user confirms. `open_as_new` takes other files."""
    name, memory = ", ".join(path.name for path in paths), _load_memory()
    choices = update_choices(problem, Choices(can_ask=True), now)

    def read(task: Task) -> Problem | list[Mapping]:
        return open_update(problem, paths, Choices(), now, task.report)

    try:
        while (found := run_with_progress(parent, tr("Reading {name}…").format(name=name), read)) is not None:
            guessed = [] if isinstance(found, Problem) else found
            mappings, choices = recall(memory, guessed, choices)
            dialog = UpdateDialog(parent, problem, found if isinstance(found, Problem) else mappings, choices, now)
            dialog.setWindowTitle(tr("Update the plan from {name}").format(name=name))
            dialog.as_new.setVisible(open_as_new is not None)
            result, memory = _show(dialog, guessed, memory)
            choices, now = dialog.choices, dialog.now.ticks()
            if result == OPEN_AS_NEW and open_as_new:
                open_as_new()
            if result != READ_AGAIN:
                return dialog.result_update if result == ImportDialog.DialogCode.Accepted else None
    except ProblemError as error:
        _show_refusal(parent, error)
    return None


def _show_refusal(parent: QWidget, error: ProblemError) -> None:
    lines = str(error).splitlines()
    long = len(lines) > _LINES_SHOWN
    show_error(parent, "\n".join(lines[:_LINES_SHOWN] + ["…"] * long), str(error) if long else "")


def _run(parent: QWidget, name: str, source: Source, is_file: bool) -> Project | None:
    def read(task: Task) -> Project | list[Mapping]:
        found = source(task.report)
        return found if isinstance(found, Project) else guess_mappings(found, Choices())

    memory = _load_memory()
    choices = Choices(now=datetime.now(), calendar=_USUAL_HOURS.get(str(QSettings().value(_HOURS))), can_ask=True)
    while (found := run_with_progress(parent, tr("Reading {name}…").format(name=name), read)) is not None:
        if isinstance(found, Project):
            return found
        mappings, choices = recall(memory, found, choices)
        dialog = ImportDialog(parent, mappings, choices)
        dialog.setWindowTitle(tr("Import {name}").format(name=name))
        dialog.can_read_again = is_file
        result, memory = _show(dialog, found, memory)
        choices = dialog.choices
        if result == ImportDialog.DialogCode.Accepted and dialog.outcome and dialog.outcome.problem:
            if hours := next((key for key, it in _USUAL_HOURS.items() if it == choices.calendar), None):
                QSettings().setValue(_HOURS, hours)
            return Project(dialog.outcome.problem)
        if result != READ_AGAIN:
            break
    return None


def _show(dialog: ImportDialog, guessed: Sequence[Mapping], memory: Memory) -> tuple[int, Memory]:
    """The corrections hold for the next reading, and for other days once they are accepted."""
    result = dialog.exec()
    dialog.deleteLater()
    memory = remember(memory, guessed, dialog.mappings, dialog.choices)
    if result == ImportDialog.DialogCode.Accepted:
        QSettings().setValue(_MEMORY, json.dumps(memory))
    return result, memory


def _load_memory() -> Memory:
    try:
        return dict(json.loads(str(QSettings().value(_MEMORY, "{}"))))
    except (TypeError, ValueError):
        return {}
