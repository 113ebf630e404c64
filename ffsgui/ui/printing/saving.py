"""Asking where an export goes, and making it behind a progress dialog."""

import re
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from ffsgui.files.disk import write_bytes
from ffsgui.files.plan.spreadsheets import OnProgress
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.ui.background import run_with_progress
from ffsgui.ui.plain_text import confirm, show_error

_FOLDER = "export/folder"
_NOT_IN_FILE_NAMES = re.compile(r'[<>:"/\\|?*\x00-\x1f\ud800-\udfff]+')
_LONGEST_NAME = 60


def save_as(
    parent: QWidget | None, title: str, name: str, formats: dict[str, str], make: Callable[[str, OnProgress], bytes]
) -> Path | None:
    """`formats` names each suffix, and `make(suffix, on_progress)` runs on a thread. Returns the file it wrote."""
    path = _ask_path(parent, title, name, formats)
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
    QSettings().setValue(_FOLDER, str(path.parent))
    return path


def _ask_path(parent: QWidget | None, title: str, name: str, formats: dict[str, str]) -> Path | None:
    filters = {f"{label} (*{suffix})": suffix for suffix, label in formats.items()}
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folder = Path(str(QSettings().value(_FOLDER, documents)))
    stem = " ".join(_NOT_IN_FILE_NAMES.sub(" ", name).split())[:_LONGEST_NAME].strip(" .") or "plan"
    typed, chosen = QFileDialog.getSaveFileName(parent, title, str(folder / stem), ";;".join(filters))
    if not typed:
        return None
    path = Path(typed)
    if path.suffix.lower() in formats:
        return path
    path = Path(typed + filters.get(chosen, next(iter(formats))))
    question = tr("{name} already exists. Replace it?").format(name=path.name)
    return path if not path.exists() or confirm(parent, question, tr("Replace")) else None
