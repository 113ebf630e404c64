"""The public functions that wrap the core in plain paths, names and dictionaries."""

import json
import os
import warnings
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ffsgui.files.loading import load_files
from ffsgui.files.native.layout import json_text
from ffsgui.files.native.problem_reader import read_problem
from ffsgui.files.native.problem_writer import write_problem
from ffsgui.files.native.project import Project, save_project
from ffsgui.files.native.result_writer import write_result
from ffsgui.model.problem import Problem
from ffsgui.search import solve
from ffsgui.search.result import Result
from ffsgui.study import generator

PathLike = str | os.PathLike[str]


def load(path: PathLike, *more: PathLike) -> Problem:
    """Read one problem from one or several files. Remarks, such as rounding, come as warnings."""
    project = load_files([Path(part) for part in (path, *more)])
    _warn(project.notes)
    return project.problem


def save(problem: Problem, path: PathLike) -> None:
    save_project(Project(problem), Path(path))


def problem_from_dict(data: dict[str, Any]) -> Problem:
    """Build a problem from the keys of the file format."""
    notes: list[str] = []
    problem = read_problem(data, notes)
    _warn(notes)
    return problem


def problem_to_dict(problem: Problem) -> dict[str, Any]:
    return write_problem(problem)


def result_to_dict(result: Result) -> dict[str, Any]:
    """What `--json` prints."""
    return json.loads(json_text(write_result(result)))


def evaluate(problem: Problem, sequence: Sequence[str], *, later_stages: str = "same") -> Result:
    """Apply the paper's decoder to the jobs with these ids, in this order."""
    return solve.evaluate(problem, sequence, later_stages)


def generate(jobs: int = 30, stages: int = 5, seed: int = 1) -> Problem:
    """A random instance of the paper's kind."""
    return generator.generate(generator.Recipe(jobs=jobs, stages=stages, seed=seed))


def _warn(notes: Iterable[str]) -> None:
    for note in notes:
        warnings.warn(note, stacklevel=3)
