"""Writing a plan where `--output` says, in the format that its extension names."""

import os
import sys
from pathlib import Path

from ffsgui.cli.qt_check import check_qt_libraries, install_advice
from ffsgui.files.disk import exists, is_folder, write_bytes
from ffsgui.files.native.layout import json_text
from ffsgui.files.native.project import Project, save_project
from ffsgui.files.native.result_writer import write_result
from ffsgui.files.saving import check_suffix
from ffsgui.model.errors import ProblemError, located
from ffsgui.search.result import Result

_DRAWN = (".pdf", ".png", ".svg")
SUFFIXES = (".json", ".ffs", ".xlsx", ".csv", *_DRAWN)


def check_output(path: Path) -> None:
    """Refuse a target before the search spends its time."""
    check_suffix(path, SUFFIXES)
    with located(str(path)):
        if is_folder(path):
            raise ProblemError("This is a folder, not a file.")
        if not is_folder(path.parent):
            raise ProblemError("Its folder does not exist.")
        if not os.access(path if exists(path) else path.parent, os.W_OK):
            raise ProblemError("It or its folder is read-only. Choose another place.")
        if path.suffix.lower() in _DRAWN:
            _start_qt()


def write_output(result: Result, path: Path) -> None:
    suffix = path.suffix.lower()
    if suffix == ".ffs":
        save_project(Project(result.schedule.problem, (result,)), path)
        return
    with located(str(path)):
        content = _content(result, suffix)
    write_bytes(path, content)


def _content(result: Result, suffix: str) -> bytes:
    """Each format's libraries load only when it is asked for."""
    if suffix == ".json":
        return (json_text(write_result(result)) + "\n").encode()
    if suffix in _DRAWN:
        from ffsgui.ui.printing.headless import drawn_output
        from ffsgui.ui.printing.missing_letters import missing_letters_note

        content = drawn_output(result, suffix)
        if suffix != ".svg" and (note := missing_letters_note(result.schedule.problem)):  # SVG uses its reader's fonts
            print(f"ffsgui: {note}", file=sys.stderr)
        return content
    from ffsgui.files.plan.spreadsheets import SPREADSHEETS

    return SPREADSHEETS[suffix](result)


def _start_qt() -> None:
    check_qt_libraries()
    try:
        from ffsgui.ui.printing.headless import start_qt
    except ImportError as error:
        raise ProblemError(install_advice(str(error))) from None
    start_qt()
