"""Asking for files. Every dialog starts in the folder that was used last."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from ffsgui.files.disk import exists, is_folder
from ffsgui.model.language import tr
from ffsgui.ui.plain_text import confirm

_FOLDER = "files/folder"
_NOT_IN_FILE_NAMES = re.compile(r'[<>:"/\\|?*\x00-\x1f\ud800-\udfff]+')
_LONGEST_NAME = 60


def ask_open_paths(parent: QWidget | None, title: str, kinds: Mapping[str, Iterable[str]]) -> list[Path]:
    """`kinds` gives the suffixes of each kind of file. Several files may be picked, as parts of one problem."""
    filters = [f"{label} ({' '.join('*' + suffix for suffix in suffixes)})" for label, suffixes in kinds.items()]
    names, _ = QFileDialog.getOpenFileNames(parent, title, str(_folder()), ";;".join([*filters, tr("All files (*)")]))
    if names:
        remember_folder(Path(names[0]))
    return [Path(name) for name in names]


def ask_save_path(parent: QWidget | None, title: str, name: str, formats: Mapping[str, str]) -> Path | None:
    """`formats` names each suffix; the path ends in one of them. `name` is a suggestion, and may be any text."""
    filters = {f"{label} (*{suffix})": suffix for suffix, label in formats.items()}
    stem = " ".join(_NOT_IN_FILE_NAMES.sub(" ", name).split())[:_LONGEST_NAME].strip(" .") or "plan"
    typed, chosen = QFileDialog.getSaveFileName(parent, title, str(_folder() / stem), ";;".join(filters))
    if not typed:
        return None
    path = Path(typed)
    remember_folder(path)
    if path.suffix.lower() in formats:
        return path
    path = Path(typed + filters.get(chosen, next(iter(formats))))
    question = tr("{name} already exists. Replace it?").format(name=path.name)
    return path if not exists(path) or confirm(parent, question, tr("Replace")) else None


def ask_folder(parent: QWidget | None, title: str) -> Path | None:
    name = QFileDialog.getExistingDirectory(parent, title, str(_folder()))
    if name:
        QSettings().setValue(_FOLDER, name)
    return Path(name) if name else None


def remember_folder(file: Path) -> None:
    QSettings().setValue(_FOLDER, str(file.absolute().parent))


def _folder() -> Path:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    choices = (Path(str(QSettings().value(_FOLDER, documents))), Path(documents))
    return next((folder for folder in choices if is_folder(folder)), Path.home())
