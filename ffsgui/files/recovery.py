"""Copies of unsaved work. Each window locks its own, and the system lifts that lock however the process ends."""

import io
import json
import os
import secrets
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import NamedTuple
from zipfile import BadZipFile

import numpy as np
import platformdirs
from filelock import FileLock

from ffsgui.files.disk import write_bytes
from ffsgui.files.native.project import Project, parse_project, project_bytes
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.shop import Setup
from ffsgui.model.timetable import timetable

_WORK = "work"
_LARGE_TABLE = 100  # rows


class Work(NamedTuple):
    """`fingerprint` is that of the file at `path` when it was last opened or saved."""

    project: Project
    title: str
    path: Path | None = None
    fingerprint: str | None = None


def recovery_folder() -> Path:
    return Path(platformdirs.user_state_dir("ffsgui", appauthor=False)) / "recovery"


def abandoned_copies() -> Iterator["RecoveryCopy"]:
    """The copies that no window holds, newest first. Each comes locked: `release` or `delete` it."""
    copies = []
    with suppress(OSError):
        copies = [RecoveryCopy(folder) for folder in recovery_folder().iterdir() if folder.is_dir()]
    for copy in sorted(copies, key=lambda copy: copy.written or datetime.min, reverse=True):
        if not copy.claim():
            continue
        if copy.written:
            yield copy
        else:
            copy.delete()


class RecoveryCopy:
    """A folder with one file that is replaced in a single step: a line about the work, then the project.

    Large setup tables lie beside it as arrays, written once. As text they would stall the window after every edit.
    """

    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder or recovery_folder() / secrets.token_hex(8)
        self._lock = FileLock(self.folder.with_suffix(".lock"), blocking=False, thread_local=False)
        self._tables: dict[int, tuple[Setup, str]] = {}

    @property
    def written(self) -> datetime | None:
        try:
            return datetime.fromtimestamp((self.folder / _WORK).stat().st_mtime)
        except OSError:
            return None

    @property
    def title(self) -> str:
        with suppress(OSError, ValueError, LookupError, TypeError), (self.folder / _WORK).open("rb") as file:
            return str(json.loads(file.readline())["title"])
        return tr("Untitled")

    def claim(self) -> bool:
        with suppress(OSError):  # which includes that another window has it
            if not self._lock.is_locked:
                self._lock.acquire()
        return self._lock.is_locked

    def release(self) -> None:
        self._lock.release()

    def delete(self) -> None:
        if self._lock.is_locked:
            with suppress(OSError):  # first, so that half a deletion leaves nothing to offer
                (self.folder / _WORK).unlink()
            shutil.rmtree(self.folder, ignore_errors=True)
            self._tables = {}
            self.release()
            with suppress(OSError):
                Path(self._lock.lock_file).unlink()

    def write(self, work: Work) -> None:
        """Raises `ProblemError` or `OSError`, and then leaves the previous copy whole."""
        self.folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not self._lock.is_locked:
            self._lock.acquire()
        self.folder.mkdir(exist_ok=True)
        problems = _problems(work.project)
        tables = [[self._store(stage.setup) for stage in problem.stages] for problem in problems]
        path = work.path and str(work.path)
        about = {"title": work.title, "path": path, "fingerprint": work.fingerprint, "tables": tables}
        setups = [[None if _is_large(stage.setup) else stage.setup for stage in it.stages] for it in problems]
        light = _with_setups(work.project, setups, lambda problem, old: replace(old, problem=problem))
        write_bytes(self.folder / _WORK, json.dumps(about).encode() + b"\n" + project_bytes(light))
        _sync(self.folder)
        needed = {_WORK, *(name for names in tables for name in names)}
        self._tables = {key: entry for key, entry in self._tables.items() if entry[1] in needed}
        for file in self.folder.iterdir():
            if file.name not in needed:
                file.unlink()

    def read(self) -> Work:
        try:
            line, _, content = (self.folder / _WORK).read_bytes().partition(b"\n")
            about, project = json.loads(line), parse_project(content)
            tables = {name: self._load(name) for name in {it for names in about["tables"] for it in names if it}}
            if tables:
                setups = [
                    [tables.get(name, stage.setup) for name, stage in zip(names, problem.stages, strict=True)]
                    for names, problem in zip(about["tables"], _problems(project), strict=True)
                ]
                project = _with_setups(project, setups, lambda problem, old: timetable(problem, old.queues, old.starts))
            return Work(project, about["title"], about["path"] and Path(about["path"]), about["fingerprint"])
        except (OSError, ValueError, LookupError, TypeError, EOFError, BadZipFile) as error:
            message = tr("The copy in {folder} is damaged and cannot be recovered ({reason}).")
            raise ProblemError(message.format(folder=self.folder, reason=error)) from None

    def _store(self, setup: Setup | None) -> str | None:
        if setup is None or not _is_large(setup):
            return None
        if id(setup) not in self._tables or not (self.folder / self._tables[id(setup)][1]).exists():
            name, content = f"{secrets.token_hex(8)}.npz", io.BytesIO()
            np.savez(content, times=setup.times, initial=setup.initial, families=json.dumps(setup.families))
            write_bytes(self.folder / name, content.getvalue())
            self._tables[id(setup)] = setup, name
        return self._tables[id(setup)][1]

    def _load(self, name: str) -> Setup:
        with (self.folder / name).open("rb") as file, np.load(file) as arrays:
            families = json.loads(arrays["families"].item())
            setup = Setup(arrays["times"], arrays["initial"], families and tuple(families))
        self._tables[id(setup)] = setup, name
        return setup


def _is_large(setup: Setup | None) -> bool:
    return setup is not None and setup.size > _LARGE_TABLE


def _problems(project: Project) -> list[Problem]:
    return [project.problem, *(run.schedule.problem for run in project.runs)]


def _with_setups(
    project: Project, setups: Sequence[Sequence[Setup | None]], schedule: Callable[[Problem, Schedule], Schedule]
) -> Project:
    """`setups` has a row for each of `_problems`. A plan stays feasible when its setups are taken away."""
    made: dict[tuple[int, ...], Problem] = {}
    problems = []
    for problem, row in zip(_problems(project), setups, strict=True):
        key = (id(problem), *map(id, row))
        if key not in made:
            stages = tuple(replace(stage, setup=setup) for stage, setup in zip(problem.stages, row, strict=True))
            made[key] = problem if stages == problem.stages else replace(problem, stages=stages)
        problems.append(made[key])
    runs = zip(project.runs, problems[1:], strict=True)
    return Project(problems[0], tuple(replace(run, schedule=schedule(it, run.schedule)) for run, it in runs))


def _sync(folder: Path) -> None:
    """A file's new name survives a power cut only once its folder is on the disk. Windows cannot open a folder."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
