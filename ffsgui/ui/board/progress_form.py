"""The list of what is known and assumed about each operation, in which the user reports what is true."""

from typing import Any

from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt, Slot
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QButtonGroup, QHBoxLayout, QLineEdit, QRadioButton, QTreeView, QWidget

from ffsgui.model.errors import located
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.report import Report
from ffsgui.model.schedule import Key, Schedule
from ffsgui.model.time_text import number_text
from ffsgui.planning.status import Status, statuses
from ffsgui.ui.board.event_forms import FoldingForm
from ffsgui.ui.board.progress_entries import ProgressEntries, State, state_names
from ffsgui.ui.board.status_table import StatusTable
from ffsgui.ui.editors.hours.pickers import TimePicker
from ffsgui.ui.editors.page import Chooser
from ffsgui.ui.parts import muted_label
from ffsgui.ui.plain_text import plain_label

_COLUMN_LETTERS, _LINES_IN_VIEW = 14, 12


class ProgressForm(FoldingForm):
    """Select operations in the list, then say below what is true of them."""

    def __init__(self, plan: Schedule, problem: Problem, now: int) -> None:
        super().__init__(tr("Report &progress, or see what is assumed"), problem)
        self._plan = plan
        self._entries = ProgressEntries(problem, now, self.notation.decimal_mark)
        self._statuses: list[Status] = []
        self._machines: list[int] = []
        self._filling = False
        self.search = QLineEdit(placeholderText=tr("Find a job, stage or machine"), clearButtonEnabled=True)
        self.search.setAccessibleName(self.search.placeholderText())
        self.model, self.table = StatusTable(self._entries, self), QTreeView()
        self.states, self.hint = QButtonGroup(self), muted_label()
        self.amount, self.amount_unit = QLineEdit(), plain_label()
        self.machine, self.end = Chooser(tr("Machine"), 16), TimePicker(problem.clock, now)
        self._lay_out()
        self.happened.toggled.connect(self._load)
        self.search.textChanged.connect(self._filter)
        self.table.selectionModel().selectionChanged.connect(self._show_selected)
        self.states.idClicked.connect(self.choose_state)
        self.amount.textChanged.connect(lambda text: self._change(amount=text))
        self.end.changed.connect(lambda: self._change(end=self.end.ticks()))
        self.machine.currentIndexChanged.connect(self._choose_machine)
        self._show_selected()

    def set_now(self, now: int) -> None:
        self._entries.now = now
        self._load()

    def select(self, keys: set[Key]) -> None:
        selection = QItemSelection()
        for row, status in enumerate(self.model.rows):
            if status[:2] in keys:
                selection.select(self.model.index(row, 0), self.model.index(row, 0))
        flags = QItemSelectionModel.SelectionFlag
        self.table.selectionModel().select(selection, flags.ClearAndSelect | flags.Rows)
        if selection.count():
            self.table.scrollTo(selection.indexes()[0])
        self._show_selected()

    @Slot(int)
    def choose_state(self, state: int) -> None:
        self._change(state=State(state))
        self._show_selected()
        if state == State.PARTLY_DONE:
            self.amount.setFocus()

    def reports(self) -> list[Report]:
        reports = []
        for status in self._statuses if self.happened.isChecked() else ():
            job, stage = self.problem.jobs[status.job].id, self.problem.stages[status.stage].name
            with located(tr("{job} at {stage}").format(job=job, stage=stage)):
                reports.append(self._entries.report(status))
        return list(filter(None, reports))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in the search box goes to the first match, and does not replan."""
        if self.search.hasFocus() and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.select({status[:2] for status in self.model.rows[:1]})
        else:
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        table, letter = self.table, self.fontMetrics().averageCharWidth()
        table.setModel(self.model)
        table.setFixedHeight(_LINES_IN_VIEW * self.fontMetrics().height())
        table.setAccessibleName(tr("Progress"))
        table.setRootIsDecorated(False)
        table.setUniformRowHeights(True)
        table.setAlternatingRowColors(True)
        table.setSelectionMode(QTreeView.SelectionMode.ExtendedSelection)
        table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        table.header().setStretchLastSection(False)
        table.header().setSectionResizeMode(2, table.header().ResizeMode.Stretch)
        for column in (0, 1, 3):
            table.setColumnWidth(column, _COLUMN_LETTERS * letter)
        choices, fields = QHBoxLayout(), QHBoxLayout()
        for state, name in state_names().items():
            self.states.addButton(button := QRadioButton(name), state)
            choices.addWidget(button)
        self.amount.setAccessibleName(tr("Amount done"))
        self.amount.setFixedWidth(12 * letter)
        self._machine_label, self._end_label = plain_label(tr("Machine")), plain_label(tr("Finished at"))
        for widget in (self.amount, self.amount_unit, self._machine_label, self.machine, self._end_label, self.end):
            fields.addWidget(widget)
        self.amount_unit.setContentsMargins(0, 0, 3 * letter, 0)
        fields.addWidget(self.hint)
        fields.addStretch()
        fields.addStrut(max(self.machine.sizeHint().height(), self.end.sizeHint().height()))
        self.body.addWidget(self.search)
        self.body.addWidget(table)
        self.body.addLayout(choices)
        self.body.addLayout(fields)

    def _selected(self) -> list[Status]:
        return [self.model.rows[index.row()] for index in self.table.selectionModel().selectedRows()]

    @Slot()
    def _load(self) -> None:
        if self.happened.isChecked():
            self._statuses = statuses(self._plan, self.problem, self._entries.now)
            self._filter()

    @Slot()
    def _filter(self) -> None:
        words, selected = self.search.text().casefold().split(), {it[:2] for it in self._selected()}

        def matches(status: Status) -> bool:
            job = self.problem.jobs[status.job]
            text = " ".join([*self.model.cells(status), job.product or "", *dict(job.details).values()]).casefold()
            return all(word in text for word in words)

        self.model.show(list(filter(matches, self._statuses)) if words else self._statuses)
        self.select({self.model.rows[0][:2]} if len(self.model.rows) == 1 else selected)

    def _change(self, **changes: Any) -> None:
        if not self._filling:
            self._entries.change(self._selected(), **changes)
            self.table.viewport().update()

    @Slot(int)
    def _choose_machine(self, index: int) -> None:
        on_one = index in range(len(self._machines))
        self._change(machine=self._machines[index] if on_one else None, off_machine=not on_one)

    @Slot()
    def _show_selected(self) -> None:
        selected = self._selected()
        states = {self._entries.entry(it).state for it in selected}
        state = states.pop() if len(states) == 1 else None
        self.states.setExclusive(False)
        for button in self.states.buttons():
            button.setEnabled(bool(selected))
            button.setChecked(self.states.id(button) == state)
        self.states.setExclusive(True)
        on_machine = state in (State.RUNNING, State.PARTLY_DONE) and len({it.stage for it in selected}) == 1
        shown: dict[tuple[QWidget, QWidget], bool] = {
            (self.amount, self.amount_unit): state == State.PARTLY_DONE,
            (self._machine_label, self.machine): on_machine,
            (self._end_label, self.end): state == State.FINISHED,
        }
        for widgets, visible in shown.items():
            for widget in widgets:
                widget.setVisible(visible)
        hints = {
            None: tr("Select one or several operations, then choose their progress."),
            State.NOT_STARTED: tr("It is planned again, with the stages after it."),
        }
        self.hint.setText(hints.get(state, ""))
        if selected:
            self._filling = True
            self._fill_fields(selected)
            self._filling = False

    def _fill_fields(self, selected: list[Status]) -> None:
        first, entry = selected[0], self._entries.entry(selected[0])
        quantities = {self.problem.jobs[it.job].quantity for it in selected}
        if len(quantities) > 1 and quantities != {None}:
            self.amount_unit.setText(tr("done: a quantity, or like 50%"))
        elif quantity := quantities.pop():
            self.amount_unit.setText(tr("of {quantity} done").format(quantity=number_text(quantity)))
        else:
            self.amount_unit.setText(tr("% done"))
        self.amount.setText(entry.amount)
        self.end.set_ticks(self._entries.end_of(first))
        self._machines, machine = self._entries.allowed_machines(first), self._entries.machine_of(first)
        names = [self.problem.stages[first.stage].machine_names[it] for it in self._machines]
        partly = entry.state == State.PARTLY_DONE
        self.machine.set_entries([*names, *[tr("None: it waits")] * partly])
        on_one = machine in self._machines and not (partly and entry.off_machine)
        self.machine.setCurrentIndex(self._machines.index(machine or 0) if on_one else len(names))
