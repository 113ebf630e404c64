"""What a replan changed: a strip with the gist, and a panel with the details."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtWidgets import QTreeWidgetItem

from ffsgui.model.language import tr
from ffsgui.model.schedule import Schedule
from ffsgui.model.sequences import listed
from ffsgui.model.time_text import TimeText
from ffsgui.planning.outcome import Outcome, outcome_of_replan
from ffsgui.planning.outcome import Slot as Place
from ffsgui.search.result import Result
from ffsgui.ui.document import Document
from ffsgui.ui.gantt.view import GanttView
from ffsgui.ui.insight.table import ReportTable
from ffsgui.ui.parts import Section, make_action, muted_label, tool_button
from ffsgui.ui.plain_text import plain_label
from ffsgui.ui.results.notice import INFO, Notice
from ffsgui.ui.running.runner import Runner

_JOB = Qt.ItemDataRole.UserRole
_MOST_NAMED = 4
_MOST_NOTES = 6
_FEWEST_ROWS, _MOST_ROWS = 5, 15  # for sharing the height between the tables


class OutcomePanel(Section):
    """It compares the plan on show with the one before the replan, also after further changes, until that is undone."""

    opened = Signal()
    closed = Signal()
    print_requested = Signal()

    def __init__(self, view: GanttView, document: Document, runner: Runner) -> None:
        super().__init__(tr("What the replan changed"))
        self.setParent(view)
        self.hide()
        self._view, self._document, self._runner = view, document, runner
        self._before: Schedule | None = None
        self._older: Sequence[Result] = ()
        self._run: Result | None = None
        self._notes: Sequence[str] = ()
        self.outcome: Outcome | None = None
        self.strip = Notice(INFO)
        self.print_button = self.strip.offer(tr("Print…"), make_action(self, "", self.print_requested.emit))
        self.details_button = self.strip.offer(tr("Details"), make_action(self, "", self.opened.emit))
        self.lateness, self.shift, self.notes = plain_label(wrap=True), plain_label(wrap=True), muted_label(wrap=True)
        self.late = ReportTable(tr("Late jobs"), [tr("Job"), tr("Status"), tr("Late by")], [2], wide=1)
        self.moves = ReportTable(tr("Next shift"), [tr("Job"), tr("New plan"), tr("Old plan")], [], wide=2)
        self.header.addWidget(tool_button(make_action(self, tr("Close"), self.closed.emit, "close"), with_text=True))
        self.body.setSpacing(6)
        for widget in (self.lateness, self.late, self.shift, self.moves, self.notes):
            self.body.addWidget(widget)
        self.body.addStretch()
        for table in (self.late, self.moves):
            table.currentItemChanged.connect(self._show_job)
            table.itemClicked.connect(self._show_job)
        self.strip.closed.connect(self._forget)
        document.loaded.connect(self._forget)
        document.run_replaced.connect(self._follow_replacement)
        for signal in (document.current_run_changed, runner.started, runner.ended):
            signal.connect(self._refresh)

    @Slot(object, object, object)
    def follow(self, before: Schedule, run: Result, notes: Sequence[str]) -> None:
        self._before, self._run, self._notes = before, run, notes
        self._older = [it for it in self._document.runs if it is not run]
        self.outcome = None  # it may be of this very plan, compared with an older one
        self._refresh()

    @Slot()
    def _forget(self) -> None:
        self._before, self._run, self._older = None, None, ()
        self._refresh()

    @Slot(object, object)
    def _follow_replacement(self, old: Result, new: Result) -> None:
        self._run = new if old is self._run else self._run
        self._older = [new if it is old else it for it in self._older]

    @Slot()
    def _refresh(self) -> None:
        run, runs = self._document.current_run, self._document.runs
        in_force = any(it is self._run for it in runs) and not any(it is run for it in self._older)
        if self._before is None or run is None or not in_force:
            if self.outcome and not self.isHidden():
                self.closed.emit()
            self.outcome = None
        elif not (self._runner.live or (self.outcome and self.outcome.plan is run.schedule)):
            self.outcome = outcome_of_replan(self._before, run.schedule)
            self._fill(self.outcome)
        self.strip.say(_gist(self.outcome) if self.outcome and not self._runner.live else ())

    def _fill(self, outcome: Outcome) -> None:
        plan, text = outcome.plan, TimeText(outcome.plan.problem.clock)

        def row(table: ReportTable, job: str, *texts: str) -> QTreeWidgetItem:
            item = table.make_row([job, *texts])
            item.setData(0, _JOB, job)
            return item

        def place(slot: Place | None) -> str:
            return f"{slot.machine}, {text.moment(slot.start)}" if slot else tr("Not planned")

        groups = (
            (tr("Became late"), outcome.became_late),
            (tr("Still late"), outcome.still_late),
            (tr("On time again"), outcome.on_time_again),
        )
        late = [
            row(self.late, plan.problem.jobs[job].id, change, text.duration(by) if (by := plan.tardiness[job]) else "")
            for change, jobs in groups
            for job in jobs
        ]
        moves = [row(self.moves, it.job, place(it.after), place(it.before)) for it in outcome.moved]
        for table, rows in ((self.late, late), (self.moves, moves)):
            table.set_rows(rows)
            table.setVisible(bool(rows))
            self.body.setStretchFactor(table, min(max(len(rows), _FEWEST_ROWS), _MOST_ROWS))
        self.lateness.setText(_lateness(outcome))
        self.shift.setText(outcome.shift_line())
        finished = outcome.lateness_lines()[-1:] if outcome.finished else []
        self.notes.setText(listed([*finished, *self._notes], _MOST_NOTES, "\n"))

    @Slot(QTreeWidgetItem)
    def _show_job(self, item: QTreeWidgetItem | None) -> None:
        if item and (plan := self._view.schedule):
            self._view.pick(plan.problem.job_index.get(item.data(0, _JOB)))


def _gist(outcome: Outcome) -> list[str]:
    return [_lateness(outcome), outcome.shift_line()]


def _lateness(outcome: Outcome) -> str:
    names = [outcome.plan.problem.jobs[job].id for job in outcome.became_late]
    sentences = [tr("No job became late.")]
    if names:
        sentences = [tr("Became late: {count} ({jobs}).").format(count=len(names), jobs=listed(names, _MOST_NAMED))]
    for jobs, message in (
        (outcome.still_late, tr("Still late: {jobs}.")),
        (outcome.on_time_again, tr("On time again: {jobs}.")),
    ):
        if jobs:
            sentences.append(message.format(jobs=len(jobs)))
    return " ".join(sentences)
