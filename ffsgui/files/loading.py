"""The one door for reading: picks the format."""

from collections.abc import Sequence
from pathlib import Path

from ffsgui.files.native.project import Project, load_project
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr


def load_files(paths: Sequence[Path]) -> Project:
    if len(paths) != 1:
        raise ProblemError(tr("Give one problem file."))
    return load_project(paths[0])
