"""Compiling the search's kernels in the background, with a note that says so."""

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from ffsgui.model.language import tr
from ffsgui.search.warm_up import warm_up
from ffsgui.ui.background import Task
from ffsgui.ui.parts import muted_label


class WarmUpNote(QWidget):
    """Shows from `begin()` until the kernels are ready."""

    finished = Signal()

    def __init__(self) -> None:
        super().__init__()
        busy = QProgressBar(maximum=0, textVisible=False)
        busy.setFixedSize(60, 10)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 6, 0)
        row.addWidget(muted_label(tr("Preparing the search, which takes a little while the first time")))
        row.addWidget(busy)
        self.hide()

    def begin(self) -> None:
        task = Task(lambda task: warm_up(task.cancelled))
        task.done.connect(self._finish)
        task.begin()
        self.show()

    @Slot(object)
    def _finish(self, task: Task) -> None:
        self.hide()
        self.finished.emit()
        task.result()  # a failure is reported like any unexpected error
