"""The one door for writing a problem: the extension picks the format."""

from collections.abc import Sequence
from pathlib import Path

from ffsgui.files.disk import write_bytes
from ffsgui.files.native.project import Project, save_project
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.language import tr

PROBLEM_SUFFIXES = (".json", ".ffs", ".xlsx")


def check_suffix(path: Path, suffixes: Sequence[str] = PROBLEM_SUFFIXES) -> None:
    if path.suffix.lower() not in suffixes:
        message = tr("{path}: The name must end in one of: {suffixes}.")
        raise ProblemError(message.format(path=path, suffixes=", ".join(suffixes)))


def save_problem_file(project: Project, path: Path) -> None:
    """A name without an extension gets JSON. A workbook holds no runs."""
    if path.suffix:
        check_suffix(path)
    if path.suffix.lower() != ".xlsx":
        save_project(project, path)
        return
    from ffsgui.files.workbook.writer import problem_workbook  # slow to import

    with located(str(path)):
        content = problem_workbook(project.problem)
    write_bytes(path, content)
