"""Writing a plan where `--output` says."""

from pathlib import Path

from ffsgui.files.disk import write_bytes
from ffsgui.files.native.layout import json_text
from ffsgui.files.native.project import Project, save_project
from ffsgui.files.native.result_writer import write_result
from ffsgui.model.errors import ProblemError
from ffsgui.search.result import Result

SUFFIXES = (".json", ".ffs")


def check_output(path: Path) -> None:
    """Refuse a target before the search spends its time."""
    if path.suffix.lower() not in SUFFIXES:
        raise ProblemError(f"{path}: The name must end in one of: {', '.join(SUFFIXES)}.")


def write_output(result: Result, path: Path) -> None:
    if path.suffix.lower() == ".ffs":
        save_project(Project(result.schedule.problem, (result,)), path)
    else:
        write_bytes(path, (json_text(write_result(result)) + "\n").encode())
