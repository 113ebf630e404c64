"""What time it is and what has happened, in one form."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Slot
from PySide6.QtWidgets import QDialogButtonBox, QFrame, QScrollArea, QVBoxLayout, QWidget

from ffsgui.model.errors import located
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.planning.carrying import matched_operations
from ffsgui.planning.change import Change
from ffsgui.planning.events import Event, catch_up
from ffsgui.ui.background import run_with_progress
from ffsgui.ui.board.event_forms import BreakdownForm, FoldingForm, RushOrderForm
from ffsgui.ui.board.growing_dialog import GrowingDialog
from ffsgui.ui.board.progress_form import ProgressForm
from ffsgui.ui.editors.hours.pickers import TimePicker
from ffsgui.ui.parts import muted_label
from ffsgui.ui.plain_text import tooltip

_WIDTH_IN_LETTERS = 92  # as wide as the widest form, so that ticking a box changes only the height
_TALLEST_FORMS, _AROUND_FORMS = 500, 220  # pixels
_AFTER_LAYOUT_MS = 30


class ReplanDialog(GrowingDialog):
    """Once accepted, `change` is the plan shifted to fit, and `search` says whether to look for a better one."""

    def __init__(self, parent: QWidget, plan: Schedule, problem: Problem, now: int) -> None:
        super().__init__(parent, tr("Replan"), tr("Replan"))
        self._plan, self._problem = plan, problem
        self._operations = list(matched_operations(plan, problem))
        self._last_now = now
        self.change: Change | None = None
        self.search = True
        self.now, self.assumed = TimePicker(problem.clock, now), muted_label(wrap=True)
        self.progress = ProgressForm(plan, problem, now)
        self.breakdown, self.rush_order = BreakdownForm(problem, now), RushOrderForm(problem, now)
        self.form.addRow(tr("It is &now"), self.now)
        self.form.addRow(self.assumed)
        self.form.addRow(_FormArea([self.progress, self.breakdown, self.rush_order]))
        self.shift_button = self.buttons.addButton(tr("Only &shift the plan"), QDialogButtonBox.ButtonRole.ActionRole)
        self.shift_button.setToolTip(tooltip(tr("Keep the order on every machine, and only move the times.")))
        self.shift_button.clicked.connect(self._only_shift)
        self.accept_button.setToolTip(tooltip(tr("Search for a better plan, changing this one only where that helps.")))
        self.accept_button.setDefault(True)
        self.now.changed.connect(self._follow_now)
        self.assumed.setMinimumWidth(_WIDTH_IN_LETTERS * self.fontMetrics().averageCharWidth())
        self._follow_now()
        self.now.setFocus()

    def build(self) -> Problem | None:
        plan, problem, now, events = self._plan, self._problem, self.now.ticks(), self._events()
        reports = self.progress.reports()
        self.change = run_with_progress(self, tr("Replan"), lambda _: catch_up(plan, problem, now, events, reports))
        return self.change.plan.problem if self.change else None

    def _events(self) -> list[Event]:
        events: list[Event] = []
        for form in (self.breakdown, self.rush_order):
            if form.happened.isChecked():
                with located(form.happened.text().replace("&", "")):
                    events.append(form.told())
        return events

    @Slot()
    def _only_shift(self) -> None:
        self.search = False
        self.accept()
        self.search = self.answer is None

    @Slot()
    def _follow_now(self) -> None:
        """Times that were only suggested go along."""
        now, before = self.now.ticks(), self._last_now
        if self.breakdown.start.ticks() == before:
            self.breakdown.start.set_ticks(now)
        if not self.rush_order.happened.isChecked():
            self.rush_order.due.set_ticks(self.rush_order.likely_due(now))
        self._last_now = now
        self.progress.set_now(now)
        started = [operation for operation in self._operations if operation.start < now]
        finished = sum(operation.end <= now for operation in started)
        text = tr("Work with no report is assumed to have run as planned.")
        if started:
            counts = tr("By the plan, operations finished: {finished}; running: {running}.")
            text += " " + counts.format(finished=finished, running=len(started) - finished)
        self.assumed.setText(text)


class _FormArea(QScrollArea):
    """As tall as its forms, until they would outgrow the screen."""

    def __init__(self, forms: Sequence[FoldingForm]) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._holder = QWidget()
        column = QVBoxLayout(self._holder)
        column.setContentsMargins(0, 0, 0, 0)
        for form in forms:
            column.addWidget(form)
            form.happened.clicked.connect(partial(self._reveal, form))
        self.setWidget(self._holder)
        self._fit()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self._fit()
        return super().eventFilter(watched, event)

    def _reveal(self, form: QWidget, *_: object) -> None:
        QTimer.singleShot(_AFTER_LAYOUT_MS, self, lambda: self.ensureWidgetVisible(form, 0, 0))

    def _fit(self) -> None:
        tallest = min(_TALLEST_FORMS, self.screen().availableSize().height() - _AROUND_FORMS)
        self.setFixedHeight(min(tallest, self._holder.sizeHint().height()))
        self.setMinimumWidth(self._holder.minimumSizeHint().width() + self.verticalScrollBar().sizeHint().width())
