"""Keeps a copy of unsaved work on the disk, written in the background."""

import time
from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer, Signal, Slot

from ffsgui.files.native.project import Project
from ffsgui.files.recovery import RecoveryCopy, Work
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.search.result import Result
from ffsgui.ui.background import Task
from ffsgui.ui.document import Document
from ffsgui.ui.running.runner import Runner
from ffsgui.ui.shell.project_files import SECONDS_WORTH_KEEPING, ProjectFiles

_DELAY_MS = 1000
_RETRY_MS = 30_000
_REST_PER_COST = 3  # copying may take a quarter of the time


class Autosave(QObject):
    """The copy exists exactly while there is work to lose. `failed` is sent once, until a copy succeeds again."""

    failed = Signal(str)

    def __init__(self, document: Document, files: ProjectFiles, runner: Runner, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._files, self._runner = document, files, runner
        self._copy = RecoveryCopy()
        self._task: Task | None = None
        self._stale = self._failing = self._closed = False
        self._began, self._delay = 0.0, _DELAY_MS
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._update)
        self._search_timer = QTimer(self, interval=SECONDS_WORTH_KEEPING * 1000)
        self._search_timer.timeout.connect(self._schedule)
        runner.started.connect(self._search_timer.start)
        runner.ended.connect(self._search_timer.stop)
        for signal in (document.state_changed, document.problem_changed, document.runs_changed, runner.ended):
            signal.connect(self._schedule)

    def adopt(self, copy: RecoveryCopy) -> None:
        """Go on with the copy that the document was recovered from, so that there is never none."""
        self._delete()
        self._copy = copy

    def close(self) -> None:
        """The work is saved, or the user gave it up."""
        self._closed = True
        self._timer.stop()
        self._delete()

    def _delete(self) -> None:
        if self._task is not None:
            self._task.wait()
        self._copy.delete()

    @Slot()
    def _schedule(self) -> None:
        self._stale = True
        # A running timer is left alone, or steady typing would put the copy off for ever.
        if not (self._closed or self._task or self._timer.isActive()):
            self._timer.start(self._delay)

    @Slot()
    def _update(self) -> None:
        self._stale, self._began = False, time.monotonic()
        copy, work = self._copy, self._work()
        job: Callable[[Task], None] = (lambda _: copy.write(work)) if work else (lambda _: copy.delete())
        if work or copy.written:
            self._task = Task(job)
            self._task.done.connect(self._finish)
            self._task.begin()

    def _work(self) -> Work | None:
        document, live = self._document, self._runner.live
        runs = document.runs
        if live and live.plan and live.seconds > SECONDS_WORTH_KEEPING / 2:
            runs += (Result(live.plan, live.settings, live.seconds, ending="stopped"),)
        elif not document.modified:
            return None
        return Work(Project(document.problem, runs), self._files.title, document.path, self._files.fingerprint)

    @Slot(object)
    def _finish(self, task: Task) -> None:
        self._task = None
        self._delay = max(_DELAY_MS, round(1000 * _REST_PER_COST * (time.monotonic() - self._began)))
        try:
            task.result()
            self._failing = False
        except (OSError, ProblemError) as error:
            if not self._failing:
                message = tr("Unsaved work cannot be protected against a crash, so save often. {reason}")
                self.failed.emit(message.format(reason=error))
            self._failing, self._stale, self._delay = True, True, _RETRY_MS
        if self._stale:
            self._schedule()
