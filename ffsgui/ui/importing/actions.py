"""What the menus call. The importer itself is loaded on first use, so that the window does not wait for it."""

from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QApplication, QWidget

from ffsgui.files.disk import write_bytes
from ffsgui.files.loading import BENCHMARK_SUFFIXES, LEKIN_SUFFIXES, TABLE_SUFFIXES
from ffsgui.files.native.project import SUFFIXES, Project
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.background import Task, run_with_progress
from ffsgui.ui.file_dialogs import ask_open_paths, ask_save_path
from ffsgui.ui.plain_text import show_error

if TYPE_CHECKING:
    from ffsgui.files.update.preview import Update

OPEN_SUFFIXES = (*TABLE_SUFFIXES, *LEKIN_SUFFIXES, *BENCHMARK_SUFFIXES)


def import_files(parent: QWidget, paths: Sequence[Path]) -> Project | None:
    from ffsgui.ui.importing.flow import from_files

    return from_files(parent, paths)


def import_clipboard(parent: QWidget) -> Project | None:
    from ffsgui.ui.importing.flow import from_text

    return from_text(parent, QApplication.clipboard().text())


def pick_update_files(parent: QWidget) -> list[Path]:
    kinds = {tr("Lists of orders or progress"): (*OPEN_SUFFIXES, *SUFFIXES)}
    return list(ask_open_paths(parent, tr("Today's orders and progress"), kinds))


def ask_update(
    parent: QWidget, problem: Problem, paths: Sequence[Path], now: int, open_as_new: Callable[[], object] | None = None
) -> "Update | None":
    from ffsgui.ui.importing import flow

    return flow.ask_update(parent, problem, paths, now, open_as_new)


def export_problem(parent: QWidget, problem: Problem) -> Path | None:
    from ffsgui.files.workbook.writer import problem_workbook

    # Not the problem's bare name, which is often that of the planner's own workbook.
    name = tr("{name} problem").format(name=problem.name)
    return _save(parent, tr("Export the shop and its jobs"), name, lambda task: problem_workbook(problem, task.report))


def save_template(parent: QWidget) -> Path | None:
    from ffsgui.files.workbook.writer import template_workbook

    return _save(parent, tr("Save a blank template"), tr("template"), lambda _: template_workbook(date.today()))


def _save(parent: QWidget, title: str, name: str, make: Callable[[Task], bytes]) -> Path | None:
    path = ask_save_path(parent, title, name, {".xlsx": tr("Excel workbook")})
    try:
        if path and (content := run_with_progress(parent, tr("Writing {name}…").format(name=path.name), make)):
            write_bytes(path, content)
            return path
    except ProblemError as error:
        show_error(parent, str(error))
    return None
