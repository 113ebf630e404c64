"""What the lessons share: following the open problem, working in the background, a caption and the transport."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QProgressBar, QSizePolicy, QStackedWidget, QVBoxLayout, QWidget

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.ui.background import Task
from ffsgui.ui.classroom.transport import Transport
from ffsgui.ui.document import Document
from ffsgui.ui.parts import muted_label
from ffsgui.ui.plain_text import plain_label

_BAR_STEPS = 100
_WATCH_MS = 200


class Latest(QObject):
    """Background work of which only the newest request counts."""

    arrived = Signal(object)
    refused = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.task: Task | None = None

    def request(self, work: Callable[[Task], Any]) -> None:
        self.cancel()
        self.task = Task(work)
        self.task.done.connect(self._finish)
        self.task.begin()

    def cancel(self) -> bool:
        """Whether there was anything to cancel."""
        task, self.task = self.task, None
        if task:
            task.cancel()
        return task is not None

    @Slot(object)
    def _finish(self, task: Task) -> None:
        if task is not self.task or task.cancelled():
            return
        self.task = None
        try:
            result = task.result()
        except ProblemError as error:
            self.refused.emit(str(error))
        else:
            self.arrived.emit(result)


class LessonPage(QWidget):
    """A lesson fills `controls` and `body`, and defines `prepare`, `adopt` and `show_step`.

    It works only while it is in view, so edits in the main window cost nothing until then.
    """

    def __init__(self, document: Document, seconds_per_step: float) -> None:
        super().__init__()
        self.document, self.problem = document, document.problem
        self.controls, self.body = QHBoxLayout(), QWidget()
        self.message, self.caption = muted_label(wrap=True), plain_label(wrap=True)
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.transport, self.work = Transport(seconds_per_step), Latest(self)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedHeight(4)
        self._stack, self._stale = QStackedWidget(), True
        self._watch = QTimer(self, interval=_WATCH_MS)
        self._lay_out()
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        document.problem_changed.connect(self._follow_problem)
        self.work.arrived.connect(self._arrive)
        self.work.refused.connect(self.say)
        self.transport.moved.connect(self._show_step)
        self._watch.timeout.connect(self._show_progress)

    @property
    def ready(self) -> bool:
        return self._stack.currentWidget() is self.body

    def prepare(self) -> None:
        """Begin on `problem`, which has jobs, by calling `request`."""
        raise NotImplementedError

    def adopt(self, result: Any) -> None:
        """Take what `request` worked out, and load the transport."""
        raise NotImplementedError

    def show_step(self, step: int) -> str:
        """Draw the step and return its caption."""
        raise NotImplementedError

    def request(self, work: Callable[[Task], Any]) -> None:
        self.transport.pause()
        self.work.request(work)
        self._watch.start()

    @Slot(str)
    def say(self, text: str) -> None:
        """Show a message in place of the lesson."""
        self.message.setText(text)
        self._stack.setCurrentWidget(self.message)
        self.caption.clear()
        self.transport.load(0, 0)
        self.transport.setEnabled(False)

    def stop(self) -> None:
        self.transport.pause()
        for work in self.findChildren(Latest):
            self._stale |= work.cancel()

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self._follow_problem()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._size_caption()

    def _lay_out(self) -> None:
        self._stack.addWidget(self.message)
        self._stack.addWidget(self.body)
        self.caption.setFrameShape(QFrame.Shape.StyledPanel)
        self.caption.setIndent(10)
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Minimum)
        self._size_caption()
        policy = self.progress.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.progress.setSizePolicy(policy)
        self.progress.hide()
        column = QVBoxLayout(self)
        column.setSpacing(4)
        column.addLayout(self.controls)
        column.addWidget(self.progress)
        column.addWidget(self._stack, 1)
        column.addWidget(self.caption)
        column.addWidget(self.transport)

    def _size_caption(self) -> None:
        self.caption.setMinimumHeight(round(self.fontMetrics().lineSpacing() * 2.6))

    @Slot()
    def _follow_problem(self) -> None:
        self.stop()
        self._stale = not self.isVisible()
        if self._stale:
            return
        self.problem = self.document.problem
        if self.problem.jobs:
            self.say(tr("Preparing the lesson. This takes a little while the first time, and for a large problem."))
            self.prepare()
        else:
            self.say(tr("There are no jobs yet. Add some in the main window, or choose one of the examples."))
        for index in range(self.controls.count()):
            if (item := self.controls.itemAt(index)) and (widget := item.widget()):
                widget.setEnabled(bool(self.problem.jobs))

    @Slot(object)
    def _arrive(self, result: Any) -> None:
        self._stack.setCurrentWidget(self.body)
        self.transport.setEnabled(True)
        self.progress.hide()
        self.adopt(result)

    @Slot()
    def _show_step(self) -> None:
        if self.ready:
            self.caption.setText(self.show_step(self.transport.step))

    @Slot()
    def _show_progress(self) -> None:
        task = self.work.task
        self.progress.setVisible(task is not None)
        if task is None:
            self._watch.stop()
        else:
            self.progress.setMaximum(0 if task.fraction is None else _BAR_STEPS)
            self.progress.setValue(round((task.fraction or 0) * _BAR_STEPS))
