"""The parts of the replan dialog for a breakdown or an absence, and for a rush order."""

from dataclasses import replace

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from ffsgui.insight.resource_use import is_tool
from ffsgui.model.edits.calendars import Place, stage_places
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_WEIGHT
from ffsgui.model.problem import Problem
from ffsgui.model.ticks import NEVER
from ffsgui.model.time_text import TimeText
from ffsgui.planning.events import Absence, Breakdown, RushOrder
from ffsgui.planning.rounding import round_moment
from ffsgui.ui.board.due_picker import DuePicker
from ffsgui.ui.board.order_form import OrderForm, plain_number
from ffsgui.ui.editors.hours.pickers import TimePicker
from ffsgui.ui.editors.page import Chooser, place_name
from ffsgui.ui.editors.sheet.model import user_notation
from ffsgui.ui.parts import muted_label
from ffsgui.ui.plain_text import plain_label

_INDENT = 24


class FoldingForm(QWidget):
    """A tick box, with fields that show once it is ticked."""

    def __init__(self, title: str, problem: Problem) -> None:
        super().__init__()
        self.problem, self.notation = problem, user_notation(problem)
        self.happened, fields = QCheckBox(title), QWidget()
        self.body = QVBoxLayout(fields)
        self.body.setContentsMargins(_INDENT, 0, 0, 6)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.happened)
        column.addWidget(fields)
        fields.hide()
        self.happened.toggled.connect(fields.setVisible)

    def _add_row(self, *fields: tuple[str, QWidget, int]) -> None:
        """Each field has a label and a share of the spare width."""
        row = QHBoxLayout()
        for label, field, stretch in fields:
            row.addWidget(plain_label(label))
            row.addWidget(field, stretch)
            field.setAccessibleName(label)
        self.body.addLayout(row)


class BreakdownForm(FoldingForm):
    def __init__(self, problem: Problem, now: int) -> None:
        people = [at for at, it in enumerate(problem.resources) if it.needs and not is_tool(it)]
        super().__init__(tr("A machine is &down, or a person is away") if people else tr("A machine is &down"), problem)
        self._places = [place for place in stage_places(problem) if place.machine is not None]
        self._places += [Place(resource=index) for index in people]
        label = tr("Machine or person") if people else tr("Machine")
        self.machine, self.start = Chooser(label), TimePicker(problem.clock, now)
        self.machine.set_entries([place_name(problem, place) for place in self._places])
        self.length, self.until = QLineEdit("2 h" if problem.clock else "10"), muted_label(wrap=True)
        self._add_row((label, self.machine, 3), (tr("From"), self.start, 0), (tr("For"), self.length, 1))
        self.body.addWidget(self.until)
        for signal in (self.start.changed, self.length.textChanged, self.machine.currentIndexChanged):
            signal.connect(self._explain)
        self._explain()

    def choose(self, place: Place) -> None:
        self.machine.setCurrentIndex(self._places.index(place))

    def told(self) -> Breakdown | Absence:
        place, start = self._places[self.machine.currentIndex()], self.start.ticks()
        length = self.notation.parse_duration(self.length.text().strip())
        if place.resource is not None:
            return Absence(place.resource, start, start + length)
        return Breakdown(place.stage or 0, place.machine or 0, start, start + length)

    @Slot()
    def _explain(self) -> None:
        try:
            down = self.told()
        except ProblemError:
            self.until.clear()
            return
        if isinstance(down, Breakdown):
            pauses = self.problem.stages[down.stage].pausable
            text = tr("Until {end}. A job on it pauses.") if pauses else tr("Until {end}. A job on it starts over.")
        elif self.problem.resources[down.resource].count > 1:
            text = tr("Until {end}, all of them. If only some are away, change their number under People and tools.")
        else:
            text = tr("Until {end}. Work that needs this person waits.")
        self.until.setText(text.format(end=TimeText(self.problem.clock).moment(down.end)))


class RushOrderForm(FoldingForm):
    def __init__(self, problem: Problem, now: int) -> None:
        super().__init__(tr("A &rush order came in"), problem)
        self.order = OrderForm(problem, tr("Rush"))
        self.due = DuePicker(problem, self.likely_due(now))
        heaviest = max((job.weight for job in problem.jobs), default=1)
        self.weight = QLineEdit(self.notation.number(min(MAX_WEIGHT, max(1, 2 * heaviest))))
        self.weight.setToolTip(tr("A job of weight 3 counts three times as much when it is late."))
        self.body.addWidget(self.order)
        self._add_row((tr("Due"), self.due, 1), (tr("Weight"), self.weight, 1))

    def told(self) -> RushOrder:
        order = self.order.order()
        with located(tr("Weight")):
            weight = plain_number(self.weight.text(), self.notation.decimal_mark)
        return replace(order, job=replace(order.job, due=self.due.ticks(), weight=weight))

    def likely_due(self, now: int) -> int:
        """One that can be met: 1.5 times the whole work of the job that is first offered to copy, in open hours."""
        end = now
        for entry, hours in zip(self.problem.jobs[0].processing, self.problem.hours, strict=True):
            if work := entry if isinstance(entry, int) else min(filter(None, entry), default=0):
                end = min(it.finish(end, work * 3 // 2) for it in hours)
        return round_moment(self.problem.clock, end, (end - now) / 50) if now < end < NEVER else now
