"""The plan on show: what it is, its figures, remarks on it, and its Gantt chart."""

import math

from PySide6.QtCore import Signal, Slot
from PySide6.QtGui import QPalette, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QVBoxLayout, QWidget

from ffsgui.model.language import tr
from ffsgui.model.schedule import Schedule
from ffsgui.planning.change import is_by_hand
from ffsgui.search.outlook import is_improving, more_time_helps
from ffsgui.search.result import Result
from ffsgui.ui.document import Document
from ffsgui.ui.gantt.view import GanttView
from ffsgui.ui.parts import ElidedLabel, emphasise
from ffsgui.ui.results.headline import Headline
from ffsgui.ui.results.notice import ERROR, INFO, WARNING, Notice
from ffsgui.ui.results.run_text import goal_of, method_text, outcome_text, run_title
from ffsgui.ui.running.commands import RunCommands
from ffsgui.ui.running.runner import LiveRun

_BAR_STEPS = 1000
_LEAST_TO_SETTLE = 5  # seconds


class PlanPanel(QWidget):
    """Shows the best plan of the search that is under way, or else the document's current run."""

    schedule_shown = Signal(object)

    def __init__(self, document: Document, commands: RunCommands) -> None:
        super().__init__()
        self._document, self._runner, self._baselines = document, commands.runner, commands.baselines
        self._commands = commands
        self.schedule: Schedule | None = None
        self.title, self.status = ElidedLabel(), ElidedLabel()
        emphasise(self.title)
        self.status.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setAccessibleName(tr("Progress of the search"))
        self.headline, self.gantt = Headline(), GanttView()
        self.refusal, self.file_notes, self.run_notes = Notice(ERROR), Notice(INFO), Notice(INFO)
        self.out_of_date = Notice(WARNING, closable=False)
        self.out_of_date.offer(tr("Run again"), commands.run)
        self.more_time = Notice(INFO)
        self.more_time.offer(commands.search_longer.text(), commands.search_longer)
        self._lay_out()

        commands.refused.connect(self._show_refusal)
        for signal in (document.problem_changed, self._runner.started):
            signal.connect(self.refusal.hide)
        for signal in (document.current_run_changed, self._runner.started, self._runner.ended):
            signal.connect(self._show_run)
        for signal in (document.problem_changed, document.runs_changed, self._runner.progressed):
            signal.connect(self._describe)
        for signal in (document.problem_changed, document.current_run_changed, self._runner.started):
            signal.connect(self.more_time.hide)
        self._runner.finished.connect(self._suggest_more_time)
        self._baselines.ready.connect(self._describe)
        self._runner.ended.connect(self.gantt.refit)
        self._runner.plan_improved.connect(self._show_run)
        self._show_run()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.headline.fit_into(self.width())

    def _lay_out(self) -> None:
        self.progress.setFixedHeight(6)
        policy = self.progress.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.progress.setSizePolicy(policy)
        words = QVBoxLayout()
        words.setSpacing(1)
        words.addWidget(self.title)
        words.addWidget(self.status)
        top = QHBoxLayout()
        top.setContentsMargins(2, 0, 6, 0)
        top.setSpacing(16)
        top.addLayout(words, 1)
        top.addWidget(self.headline)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addLayout(top)
        for widget in (self.progress, self.refusal, self.out_of_date, self.more_time, self.file_notes, self.run_notes):
            column.addWidget(widget)
        column.addWidget(self.gantt, 1)

    @Slot(str)
    def _show_refusal(self, reason: str) -> None:
        self.refusal.say([reason])
        self._describe()

    @Slot(object)
    def _suggest_more_time(self, run: Result) -> None:
        on_show = run is self._document.current_run and not self._document.is_out_of_date(run)
        if on_show and run.ending == "finished" and more_time_helps(run):
            self.more_time.say([tr("The plan was still getting better. More time is likely to help.")])

    @Slot()
    def _show_run(self) -> None:
        live, run = self._runner.live, self._document.current_run
        schedule, goal = None, ""
        if live and live.plan:
            schedule, goal = live.plan, goal_of(live.problem, live.settings)
        elif run:
            schedule, goal = run.schedule, goal_of(run.schedule.problem, run.settings)
        self.headline.show_plan(schedule, goal)
        self.run_notes.say(run.notes if run and not live else ())
        if schedule is not self.schedule:
            self.schedule = schedule
            self.gantt.set_schedule(schedule)
            self.schedule_shown.emit(schedule)
        self._describe()

    @Slot()
    def _describe(self) -> None:
        live, run = self._runner.live, self._document.current_run
        self.progress.setVisible(live is not None)
        stale = live is None and run is not None and self._document.is_out_of_date(run)
        self.out_of_date.say([tr("Out of date: the data has changed since this plan was made.")] * stale)
        if live:
            self._describe_search(live)
        elif run:
            edd = None if is_by_hand(run) else self._baselines.of(run.schedule.problem).result
            self.title.setText(run_title(run, self._document.index_of(run)))
            self.status.setText(outcome_text(run, edd.schedule.figures if edd else None))
        else:
            self.title.setText(tr("No plan yet"))
            self.status.setText(self._next_step())

    def _next_step(self) -> str:
        if self._commands.making_first_plan:
            return tr("Making a first plan…")
        return (
            tr("Press Run to make one.") if self._document.problem.jobs else tr("Add or import jobs, then press Run.")
        )

    def _describe_search(self, live: LiveRun) -> None:
        latest = live.latest
        fraction = latest.fraction if latest else None
        self.progress.setMaximum(0 if fraction is None else _BAR_STEPS)
        self.progress.setValue(round((fraction or 0) * _BAR_STEPS))
        if self._runner.stopping:
            status = tr("Stopping…")
        elif latest is None or (live.began is None and latest.phase == "search"):
            status = tr("Preparing the search…")
        elif latest.phase == "generations" and latest.point:
            status = tr("Generation {number} of {total}")
            status = status.format(number=round(latest.point.step), total=live.settings.generations)
        elif latest.phase == "interchange":
            status = tr("Swapping pairs of jobs…")
        else:
            status = tr("Searching for {seconds} s…").format(seconds=int(live.seconds))
            if live.seconds > _LEAST_TO_SETTLE and live.settings.time_limit == math.inf:
                improving = is_improving(live.improvements, live.seconds, live.settings.objective)
                status += " " + (tr("Still getting better.") if improving else tr("The plan has settled."))
        self.title.setText(method_text(live.settings))
        self.status.setText(status)
