"""The problems that a study runs on."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ffsgui.files.loading import LEKIN_SUFFIXES, load_files
from ffsgui.files.native.project import SUFFIXES
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.study.generator import Recipe, generate

PAPER_INSTANCES = 30
MAX_INSTANCES = 1000


@dataclass(frozen=True)
class Instance:
    """`notes` are remarks from reading its file."""

    name: str
    problem: Problem
    notes: tuple[str, ...] = field(default=(), compare=False)


def check_instance_count(count: int) -> None:
    if not 1 <= count <= MAX_INSTANCES:
        raise ProblemError(tr("A study needs from 1 to {most} instances.").format(most=MAX_INSTANCES))


def generated_instances(count: int, seed: int) -> tuple[Instance, ...]:
    """Studies with different seeds share no instance."""
    check_instance_count(count)
    return tuple(
        Instance(str(number), generate(Recipe(seed=seed * MAX_INSTANCES + number))) for number in range(1, count + 1)
    )


def same_problems(first: Sequence[Instance], second: Sequence[Instance]) -> bool:
    """Whatever their names, since a generated problem's follows the language."""
    return [replace(it.problem, name="") for it in first] == [replace(it.problem, name="") for it in second]


def are_generated(instances: Sequence[Instance], seed: int) -> bool:
    return instances[0].name == "1" and same_problems(instances, generated_instances(len(instances), seed))


def read_instances(paths: Sequence[Path]) -> Iterator[Instance]:
    """An instance per file or LEKIN pair. A folder stands for the problem files in it."""
    groups: dict[Path, list[Path]] = {}
    for path in (file for given in paths for file in _files_of(given)):
        whole = path.with_suffix("") if path.suffix.lower() in LEKIN_SUFFIXES else path
        parts = groups.setdefault(whole.absolute(), [])
        if path.absolute() not in map(Path.absolute, parts):  # a file given twice would count twice in every test
            parts.append(path)
    check_instance_count(len(groups))
    stems = [parts[0].stem for parts in groups.values()]
    for parts in groups.values():
        project, first = load_files(parts), parts[0]
        name = first.stem if stems.count(first.stem) == 1 else first.as_posix()
        yield Instance(name.encode(errors="replace").decode(), project.problem, project.notes)


def _files_of(path: Path) -> list[Path]:
    try:
        files = sorted(file for file in path.iterdir() if file.suffix.lower() in SUFFIXES)
    except OSError:  # not a folder; reading it will name any fault
        return [path]
    if not files:
        raise ProblemError(tr("{path}: This folder holds no problem files.").format(path=path))
    return files
