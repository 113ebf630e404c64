"""Runs a study behind the window."""

import time

from PySide6.QtCore import QObject, QTimer, Signal, Slot

from ffsgui.model.errors import ProblemError
from ffsgui.study.analysis import Analysis
from ffsgui.study.study import Study, StudyProgress
from ffsgui.ui.background import Task

_POLL_MS = 100
_LEAST_SECONDS_BETWEEN_ANALYSES = 1.5
_WORK_PER_ANALYSIS = 30  # times as long as the analysis itself took


class Session(QObject):
    """The worker leaves its latest `progress` and `analysis` here, and `advanced` says when to look."""

    advanced = Signal()
    ended = Signal(str)  # an error, or nothing

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.study: Study | None = None
        self.progress: StudyProgress | None = None
        self.analysis: Analysis | None = None
        self._task: Task | None = None
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self.advanced)

    @property
    def running(self) -> bool:
        return self._task is not None

    @property
    def stopping(self) -> bool:
        return self._task is not None and self._task.cancelled()

    def adopt(self, study: Study, analysis: Analysis | None = None) -> None:
        self.study, self.analysis, self.progress = study, analysis, None

    def start(self) -> None:
        self.progress, self._task = None, Task(self._work)
        self._task.done.connect(self._finish)
        self._task.begin()
        self._timer.start()

    def stop(self) -> None:
        if self._task:
            self._task.cancel()

    def _work(self, task: Task) -> None:
        study, next_analysis = self.study, 0.0
        assert study

        def on_progress(progress: StudyProgress) -> None:
            nonlocal next_analysis
            self.progress, began = progress, time.monotonic()
            if began > next_analysis and self._analyse(study):
                took = time.monotonic() - began
                next_analysis = began + max(_LEAST_SECONDS_BETWEEN_ANALYSES, _WORK_PER_ANALYSIS * took)

        try:
            study.run(None, on_progress, task.cancelled)
        finally:
            self._analyse(study)

    def _analyse(self, study: Study) -> bool:
        if study.complete_replicas == (self.analysis.replicas if self.analysis else 0):
            return False
        self.analysis = Analysis(study)
        return True

    @Slot(object)
    def _finish(self, task: Task) -> None:
        self._task, message = None, ""
        self._timer.stop()
        try:
            task.result()
        except ProblemError as error:
            message = str(error)
        finally:
            self.ended.emit(message)
