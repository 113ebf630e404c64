"""The three parts of the replan dialog, each for one thing that can happen."""

from itertools import chain

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QCheckBox, QFormLayout, QFrame, QHBoxLayout, QLineEdit, QScrollArea, QVBoxLayout, QWidget

from ffsgui.model.edits.calendars import Place, places
from ffsgui.model.edits.ordering import fresh_names
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.job import Job, Processing
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_WEIGHT
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation
from ffsgui.model.ticks import NEVER
from ffsgui.model.time_text import TimeText
from ffsgui.model.typed_text import parse_number
from ffsgui.planning.change import words_for
from ffsgui.planning.events import Breakdown, Event, RealEnd, RushOrder
from ffsgui.planning.rounding import round_moment
from ffsgui.ui.editors.hours.period_dialog import place_name
from ffsgui.ui.editors.hours.pickers import TimePicker
from ffsgui.ui.editors.page import Chooser
from ffsgui.ui.editors.sheet.model import user_notation
from ffsgui.ui.parts import muted_label
from ffsgui.ui.plain_text import plain_label

_STAGES_IN_VIEW = 5
_INDENT = 24
_LONGEST_NAME = 20


class EventForm(QWidget):
    """A tick box, with fields that show once it is ticked."""

    def __init__(self, title: str, problem: Problem) -> None:
        super().__init__()
        self.problem, self.notation = problem, user_notation(problem)
        self.happened, fields = QCheckBox(title), QWidget()
        self.form, self.columns = _form(), QHBoxLayout(fields)
        self.columns.setContentsMargins(_INDENT, 0, 0, 6)
        self.columns.setSpacing(_INDENT)
        self.columns.addLayout(self.form, 3)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.happened)
        column.addWidget(fields)
        fields.hide()
        self.happened.toggled.connect(fields.setVisible)

    def told(self) -> Event:
        raise NotImplementedError


class BreakdownForm(EventForm):
    def __init__(self, problem: Problem, now: int) -> None:
        super().__init__(tr("A machine is &down"), problem)
        self._places = [place for place in places(problem) if place.machine is not None]
        self.machine, self.start = Chooser(tr("Machine")), TimePicker(problem.clock, now)
        self.machine.set_entries([place_name(problem, place) for place in self._places])
        self.length, self.until = QLineEdit("2 h" if problem.clock else "10"), muted_label()
        self.form.addRow(tr("Machine"), self.machine)
        self.form.addRow(tr("From"), self.start)
        self.form.addRow(tr("For"), self.length)
        self.form.addRow("", self.until)
        for signal in (self.start.changed, self.length.textChanged, self.machine.currentIndexChanged):
            signal.connect(self._explain)
        self._explain()

    def choose(self, stage: int, machine: int) -> None:
        self.machine.setCurrentIndex(self._places.index(Place(stage, machine)))

    def told(self) -> Breakdown:
        place, start = self._places[self.machine.currentIndex()], self.start.ticks()
        length = self.notation.parse_duration(self.length.text().strip())
        return Breakdown(place.stage or 0, place.machine or 0, start, start + length)

    @Slot()
    def _explain(self) -> None:
        try:
            down = self.told()
        except ProblemError:
            self.until.clear()
            return
        pauses = self.problem.stages[down.stage].pausable
        text = tr("Until {end}. A job on it pauses.") if pauses else tr("Until {end}. A job on it starts over.")
        self.until.setText(text.format(end=TimeText(self.problem.clock).moment(down.end)))


class RealEndForm(EventForm):
    def __init__(self, problem: Problem) -> None:
        super().__init__(tr("Work &ends earlier or later than planned"), problem)
        self._started: list[Operation] = []
        self.operation, self.end = Chooser(tr("Operation")), TimePicker(problem.clock, 0)
        self.planned = muted_label()
        self.form.addRow(tr("Operation"), self.operation)
        self.form.addRow(tr("Real end"), self.end)
        self.form.addRow("", self.planned)
        self.operation.currentIndexChanged.connect(self._show_planned)

    def offer(self, started: list[Operation]) -> None:
        """The latest come first. The one that was chosen stays so, with the end that was typed."""
        chosen, self._started = self._chosen(), sorted(started, key=lambda it: -it.end)
        names = [tr("{job} on {machine}").format(**words_for(self.problem, it)) for it in self._started]
        self.operation.set_entries(names)
        if not self.happened.isChecked():
            self.operation.setCurrentIndex(0)
        if chosen is None or self._chosen() != chosen:
            self._show_planned()

    def choose(self, operation: Operation) -> None:
        if operation in self._started:
            self.operation.setCurrentIndex(self._started.index(operation))

    def told(self) -> RealEnd:
        if (operation := self._chosen()) is None:
            raise ProblemError(self.planned.text())
        return RealEnd(operation.job, operation.stage, self.end.ticks())

    def _chosen(self) -> Operation | None:
        return self._started[self.operation.currentIndex()] if self._started else None

    @Slot()
    def _show_planned(self) -> None:
        operation = self._chosen()
        self.end.setEnabled(operation is not None)
        if operation is None:
            self.planned.setText(tr("Nothing has started yet. Set the time at the top first."))
            return
        self.end.set_ticks(operation.end)
        end = TimeText(self.problem.clock).moment(operation.end)
        self.planned.setText(tr("Planned from {start} to {end}.").format(end=end, **words_for(self.problem, operation)))


class RushOrderForm(EventForm):
    def __init__(self, problem: Problem, now: int) -> None:
        super().__init__(tr("A &rush order came in"), problem)
        names = chain([tr("Rush")], fresh_names([], tr("Rush") + " 2"))
        self.name = QLineEdit(next(name for name in names if name not in problem.job_index))
        self.like, self.family = Chooser(tr("Copy from")), Chooser(tr("Family"))
        self.like.set_entries(list(problem.job_index))
        families = [job.family for job in problem.jobs if isinstance(job.family, str)]
        families += (family for stage in problem.stages for family in stage.families)
        self._families = list(dict.fromkeys(families))
        self.family.set_entries(self._families)
        self.due = TimePicker(problem.clock, self.likely_due(now))
        heaviest = max((job.weight for job in problem.jobs), default=1)
        self.weight = QLineEdit(self.notation.number(min(MAX_WEIGHT, max(1, 2 * heaviest))))
        self.weight.setToolTip(tr("An hour of this job's lateness counts so many times."))
        self.times = [QLineEdit(placeholderText=tr("Skips this stage")) for _ in problem.stages]
        self.form.addRow(tr("Name"), self.name)
        self.form.addRow(tr("Due"), self.due)
        self.form.addRow(tr("Weight"), self.weight)
        self.form.addRow(tr("Copy from"), self.like)
        self.form.addRow(tr("Family"), self.family)
        self.form.setRowVisible(self.family, bool(families))
        self._add_times()
        self.like.currentIndexChanged.connect(self._copy)
        self._copy()

    def told(self) -> RushOrder:
        like = self.like.currentIndex()
        family = self.problem.jobs[like].family
        if self.family.currentIndex() >= 0 and self._families:
            family = self._families[self.family.currentIndex()]
        with located(tr("Weight")):
            weight = float(parse_number(self.weight.text(), self.notation.decimal_mark))
        processing = tuple(self._time(like, stage) for stage in range(len(self.times)))
        weight = int(weight) if weight.is_integer() else weight
        return RushOrder(
            Job(self.name.text().strip(), processing, due=self.due.ticks(), weight=weight, family=family), like
        )

    def likely_due(self, now: int) -> int:
        """One that can be met: the first job's work and half as much again, in the hours that the machines have."""
        end = now
        for stage, hours in enumerate(self.problem.hours):
            if work := self.problem.shortest_time(0, stage):
                end = min(it.finish(end, work * 3 // 2) for it in hours)
        return round_moment(self.problem.clock, end, (end - now) / 50) if now < end < NEVER else now

    def _add_times(self) -> None:
        """Beside the other fields. Many stages scroll."""
        holder, form = QWidget(), _form()
        holder.setLayout(form)
        for stage, field in zip(self.problem.stages, self.times, strict=True):
            field.setAccessibleName(stage.name)
            form.addRow(plain_label(stage.name[:_LONGEST_NAME]), field)
        if len(self.times) > _STAGES_IN_VIEW:
            area = QScrollArea(widgetResizable=True)
            area.setFrameShape(QFrame.Shape.NoFrame)
            area.setFixedHeight(_STAGES_IN_VIEW * holder.sizeHint().height() // len(self.times))
            area.setWidget(holder)
            holder = area
        self.columns.addWidget(holder, 2)

    def _time(self, like: int, stage: int) -> Processing:
        """An untouched time is the other job's, machine by machine."""
        text = self.times[stage].text().strip()
        if text == self._copied(like, stage):
            return self.problem.jobs[like].processing[stage]
        with located(self.problem.stages[stage].name):
            return self.notation.parse_duration(text) if text else 0

    def _copied(self, like: int, stage: int) -> str:
        entry = self.problem.jobs[like].processing[stage]
        time = entry if isinstance(entry, int) else self.problem.shortest_time(like, stage)
        return self.notation.duration(time) if time else ""

    @Slot()
    def _copy(self) -> None:
        like = self.like.currentIndex()
        family = self.problem.jobs[like].family
        self.family.setCurrentIndex(self._families.index(family) if isinstance(family, str) else -1)
        for stage, field in enumerate(self.times):
            field.setText(self._copied(like, stage))


def _form() -> QFormLayout:
    form = QFormLayout()
    form.setContentsMargins(0, 0, 0, 0)
    form.setSpacing(6)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return form
