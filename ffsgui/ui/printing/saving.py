"""Asking where an export goes, and making it behind a progress dialog."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QWidget

from ffsgui.files.disk import write_bytes
from ffsgui.files.plan.spreadsheets import OnProgress
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.ui.background import run_with_progress
from ffsgui.ui.file_dialogs import ask_save_path
from ffsgui.ui.plain_text import show_error


def save_as(
    parent: QWidget | None, title: str, name: str, formats: dict[str, str], make: Callable[[str, OnProgress], bytes]
) -> Path | None:
    """`formats` names each suffix, and `make(suffix, on_progress)` runs on a thread. Returns the file it wrote."""
    path = ask_save_path(parent, title, name, formats)
    if path is None:
        return None
    try:
        text = tr("Writing {name}…").format(name=path.name)
        content = run_with_progress(parent, text, lambda task: make(path.suffix.lower(), task.report))
        if content is None:
            return None
        write_bytes(path, content)
    except ProblemError as error:
        show_error(parent, str(error))
        return None
    return path
