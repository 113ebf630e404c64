"""What time it is and what has happened, in one form."""

from datetime import datetime

from PySide6.QtCore import Slot
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QDialogButtonBox, QWidget

from ffsgui.model.errors import located
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.planning.carrying import matched_operations
from ffsgui.planning.change import Change
from ffsgui.planning.events import Event, catch_up
from ffsgui.ui.background import run_with_progress
from ffsgui.ui.board.event_forms import BreakdownForm, EventForm, RealEndForm, RushOrderForm
from ffsgui.ui.editors.edit_dialog import EditDialog
from ffsgui.ui.editors.hours.pickers import TimePicker
from ffsgui.ui.parts import muted_label
from ffsgui.ui.plain_text import tooltip

_WIDTH_IN_LETTERS = 76  # as wide as the rush order's fields, so that ticking a box changes only the height


class ReplanDialog(EditDialog):
    """Once accepted, `change` is the plan shifted to fit, and `search` says whether to look for a better one."""

    def __init__(self, parent: QWidget, plan: Schedule, problem: Problem, now: int | None = None) -> None:
        super().__init__(parent, tr("Replan"), tr("Replan"))
        self._plan, self._problem = plan, problem
        self._operations = list(matched_operations(plan, problem))
        self._last_now = _likely_now(plan, problem) if now is None else now
        self.change: Change | None = None
        self.search = True
        self.now, self.frozen = TimePicker(problem.clock, self._last_now), muted_label(wrap=True)
        self.breakdown, self.real_end = BreakdownForm(problem, self._last_now), RealEndForm(problem)
        self.rush_order = RushOrderForm(problem, self._last_now)
        self._forms: tuple[EventForm, ...] = (self.breakdown, self.real_end, self.rush_order)
        self.form.addRow(tr("It is &now"), self.now)
        self.form.addRow(self.frozen)
        for form in self._forms:
            self.form.addRow(form)
        self.shift_button = self.buttons.addButton(tr("Only &shift the plan"), QDialogButtonBox.ButtonRole.ActionRole)
        self.shift_button.setToolTip(tooltip(tr("Keep the order on every machine, and only move the times.")))
        self.shift_button.clicked.connect(self._only_shift)
        self.accept_button.setToolTip(tooltip(tr("Search for a better plan, changing this one only where that gains.")))
        self.accept_button.setDefault(True)
        self.now.changed.connect(self._follow_now)
        self.frozen.setMinimumWidth(_WIDTH_IN_LETTERS * self.fontMetrics().averageCharWidth())
        self._follow_now()
        self.now.setFocus()

    def build(self) -> Problem | None:
        plan, problem, now, events = self._plan, self._problem, self.now.ticks(), self._events()
        self.change = run_with_progress(self, tr("Replan"), lambda _: catch_up(plan, problem, now, events))
        return self.change.plan.problem if self.change else None

    def resizeEvent(self, event: QResizeEvent) -> None:
        """It grows downwards as boxes are ticked, and its buttons must stay on the screen."""
        super().resizeEvent(event)
        room = self.screen().availableGeometry()
        if self.isVisible() and (over := self.geometry().top() + event.size().height() + 8 - room.bottom()) > 0:
            self.move(self.x(), max(room.top(), self.y() - over))

    def _events(self) -> list[Event]:
        events = []
        for form in self._forms:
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
        started = [operation for operation in self._operations if operation.start < now]
        self.real_end.offer(started)
        text = tr("What has started by then stays where it is: {count} of {total} operations.")
        self.frozen.setText(text.format(count=len(started), total=len(self._operations)))


def _likely_now(plan: Schedule, problem: Problem) -> int:
    """The time on the wall, if the plan is running."""
    if problem.clock:
        wall = problem.clock.ticks_at(datetime.now().replace(second=0, microsecond=0))
        if problem.now < wall < plan.figures.makespan:
            return wall
    return problem.now
