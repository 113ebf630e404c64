"""The machines' load, and the changes to the shop that would save most tardiness."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QTimer, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QTreeWidgetItem, QVBoxLayout, QWidget

from ffsgui.insight.what_helps import Advice, Trial
from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.language import tr
from ffsgui.model.schedule import Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.search.result import Result
from ffsgui.ui.document import Document
from ffsgui.ui.insight.advisor import Advisor
from ffsgui.ui.insight.load_view import LoadView
from ffsgui.ui.insight.table import ReportTable
from ffsgui.ui.parts import emphasise
from ffsgui.ui.plain_text import plain_label, tooltip

_BAR_STEPS = 1000


class WhatHelpsPage(QWidget):
    """`ready` is asked before the document is read or changed, and may refuse."""

    def __init__(self, document: Document, ready: Callable[[], bool]) -> None:
        super().__init__()
        self._document, self._ready = document, ready
        self._schedule: Schedule | None = None
        self._listed: Advice | None = None
        self._applied: Result | None = None
        self.advisor, self.load = Advisor(document, self), LoadView()
        self.summary = plain_label(wrap=True)
        self.summary.setMinimumHeight(2 * self.fontMetrics().lineSpacing())  # so that the buttons stay where they are
        self.table = ReportTable(tr("Changes to the shop"), [tr("Change"), tr("Saves"), tr("Late jobs")], (1, 2))
        self.try_button, self.apply_button = QPushButton(), QPushButton(tr("Apply"))
        self.apply_button.setToolTip(tooltip(tr("Make the selected change, and show its plan. It can be undone.")))
        self.undo_button = QPushButton(tr("Undo"))
        self.progress = QProgressBar(textVisible=False)
        self.progress.setAccessibleName(tr("Progress of the trials"))
        self._timer = QTimer(self, interval=100)
        self._lay_out()
        self._timer.timeout.connect(self._show_progress)
        self.try_button.clicked.connect(self._try_or_cancel)
        self.apply_button.clicked.connect(self._apply)
        self.undo_button.clicked.connect(document.undo_stack.undo)
        self.table.itemDoubleClicked.connect(self.apply_button.click)
        for signal in (self.advisor.changed, self.table.itemSelectionChanged, document.state_changed):
            signal.connect(self._describe)
        self._describe()

    def set_schedule(self, schedule: Schedule | None) -> None:
        self._schedule = schedule
        if self.isVisible():
            self.load.set_schedule(schedule)
            self._describe()

    def showEvent(self, event: QShowEvent) -> None:
        self.set_schedule(self._schedule)

    def _lay_out(self) -> None:
        load_title, trial_title = plain_label(tr("How the shop spends its time")), plain_label(tr("What if…"))
        for title in (load_title, trial_title):
            emphasise(title)
        buttons = QHBoxLayout()
        buttons.addWidget(self.try_button)
        buttons.addWidget(self.progress, 100)
        buttons.addStretch(1)
        buttons.addWidget(self.undo_button)
        buttons.addWidget(self.apply_button)
        column = QVBoxLayout(self)
        column.addWidget(load_title)
        column.addWidget(self.load, 1)
        column.addSpacing(4)
        column.addWidget(trial_title)
        column.addWidget(self.summary)
        column.addLayout(buttons)
        column.addWidget(self.table, 1)

    @Slot()
    def _try_or_cancel(self) -> None:
        if self.advisor.task:
            self.advisor.cancel()
        elif self._ready():
            self.advisor.start()

    @Slot()
    def _apply(self) -> None:
        advice, row = self.advisor.advice, self.table.selected_row
        if advice is None or row is None or not (self._ready() and self.advisor.up_to_date):
            return
        trial = advice.trials[row - 1] if row else None
        title = trial.variant.title if trial else tr("Best plan without a change")
        self._applied = replace(trial.run if trial else advice.unchanged, name=title)
        self._document.edit_plan(title, self._applied)

    @Slot()
    def _show_progress(self) -> None:
        fraction = self.advisor.task.fraction if self.advisor.task else None
        self.progress.setMaximum(0 if fraction is None else _BAR_STEPS)
        self.progress.setValue(round((fraction or 0) * _BAR_STEPS))

    @Slot()
    def _describe(self) -> None:
        advisor, running = self.advisor, self.advisor.task is not None
        usable = advisor.advice is not None and advisor.up_to_date
        if advisor.advice is not self._listed:
            self._list(advisor.advice)
        self.try_button.setText(tr("Cancel") if running else tr("Try for longer") if usable else tr("Try changes"))
        self.try_button.setEnabled(running or bool(self._document.problem.jobs))
        self.progress.setVisible(running)
        self._timer.start() if running else self._timer.stop()
        self._show_progress()
        self.table.setEnabled(usable)
        self.apply_button.setEnabled(usable and self.table.selected_row is not None)
        self.undo_button.setVisible(self._just_applied)
        self.summary.setText(self._summary())

    @property
    def _just_applied(self) -> bool:
        return self._applied is not None and self._document.undo_stack.undoText() == self._applied.name

    def _summary(self) -> str:
        advice = self.advisor.advice
        if self.advisor.task:
            return tr("Planning the shop with each change and without, for equally long. You can work meanwhile.")
        if self.advisor.refusal:
            return self.advisor.refusal
        if self._applied and self._just_applied:
            message = tr("Applied: {change}. Undo it to choose another, or try further changes from here.")
            return message.format(change=self._applied.name)
        if advice is None and self._document.problem.resources:
            return tr("Try one more machine, person or tool, and halved setups, to see what saves most tardiness.")
        if advice is None:
            return tr("Try one more machine, and halved setups, at each stage, to see what saves most tardiness.")
        if not self.advisor.up_to_date:
            return tr("The data has changed since these were tried. Try again to bring them up to date.")
        return _conclusion(advice)

    def _list(self, advice: Advice | None) -> None:
        self._listed = advice
        if advice is None:
            self.table.clear()
            return
        about = tr("The best plan found for the shop as it is. Savings are counted from it.")
        late = str(advice.unchanged.schedule.figures.late_jobs)
        rows = [self.table.make_row([tr("No change, only a longer search"), "", late], about)]
        rows += [self._trial_row(trial) for trial in advice.trials]
        self.table.set_rows(rows)
        self.table.setCurrentItem(rows[any(trial.clear for trial in advice.trials)])

    def _trial_row(self, trial: Trial) -> QTreeWidgetItem:
        schedule, about = trial.run.schedule, [trial.variant.title, trial.variant.detail]
        saved = TimeText(schedule.problem.clock).duration(trial.saved) if trial.clear else tr("no clear gain")
        if not trial.clear:
            about.append(tr("What it saves, if anything, could be the luck of the search."))
        late = str(schedule.figures.late_jobs) if trial.clear else ""
        row = self.table.make_row([trial.variant.title, saved, late], "\n".join(about))
        font = self.table.font()
        font.setBold(trial.clear)
        font.setItalic(not trial.clear)
        row.setFont(1, font)
        return row


def _conclusion(advice: Advice) -> str:
    if not advice.cost_unchanged:
        return tr("The shop needs no change: there is a plan without tardiness.")
    if any(trial.clear for trial in advice.trials):
        message = tr("{figure} is {time} in the best plan found for the shop as it is. Savings are counted from there.")
    else:
        message = tr("{figure} is {time} in the best plan found for the shop as it is. No change clearly lowers it.")
    time = TimeText(advice.unchanged.schedule.problem.clock).duration(advice.cost_unchanged)
    return message.format(figure=tr(OBJECTIVES[advice.objective]), time=time)
