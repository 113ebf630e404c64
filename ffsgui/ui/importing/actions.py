"""What the menus call."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QWidget

from ffsgui.files.loading import load_files
from ffsgui.files.native.project import Project
from ffsgui.model.problem import Problem

OPEN_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".csv", ".tsv", ".txt", ".job", ".mch")


def import_files(parent: QWidget, paths: Sequence[Path]) -> Project | None:
    return load_files(paths)


def import_clipboard(parent: QWidget) -> Project | None:
    raise NotImplementedError


def update_orders(parent: QWidget, document: object) -> None:
    raise NotImplementedError


def export_problem(parent: QWidget, problem: Problem) -> None:
    raise NotImplementedError


def save_template(parent: QWidget) -> None:
    raise NotImplementedError
