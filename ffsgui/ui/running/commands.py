"""Run, Stop, Continue and Repeat, and the first plan of a problem that has none."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal, Slot

from ffsgui.model.language import tr
from ffsgui.model.schedule import Schedule
from ffsgui.search.methods import METHODS
from ffsgui.search.result import Result
from ffsgui.search.settings import DEFAULT_SECONDS, Settings
from ffsgui.search.solve import solve
from ffsgui.ui.document import Document
from ffsgui.ui.editors.problem_editor import ProblemEditor
from ffsgui.ui.icons import icon
from ffsgui.ui.parts import make_action
from ffsgui.ui.plain_text import tooltip
from ffsgui.ui.running.baseline import Baseline, Baselines
from ffsgui.ui.running.run_bar import RunBar
from ffsgui.ui.running.runner import Runner, Search

_LONGER = 4  # times the time of the run before


class RunCommands(QObject):
    refused = Signal(str)  # why there is no plan

    def __init__(self, document: Document, editor: ProblemEditor, bar: RunBar, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._editor, self._bar = document, editor, bar
        self.runner, self.baselines = Runner(self), Baselines(self)
        self._awaited: Baseline | None = None
        self._keep: Callable[[Result], None] = document.add_run
        self.run = make_action(self, tr("&Run"), self._run_or_stop, "play", "F5", "Ctrl+R")
        self.resume = make_action(self, tr("&Continue from this run"), self._resume, "fast-forward", "Shift+F5")
        about = tr("Let the recommended search improve this plan. It also works after the data has changed.")
        self.resume.setToolTip(tooltip(about))
        self.resume.setIconText(tr("Continue"))
        self.search_longer = make_action(self, tr("Search longer"), self._search_longer)
        self.repeat = make_action(self, tr("Re&peat with the same settings and seed"), self._repeat, "repeat")

        bar.run_button.clicked.connect(self.run.trigger)
        bar.pause_changed.connect(self._set_pause)
        self.runner.finished.connect(self._keep_result)
        self.runner.ended.connect(self._keep_results_as_runs)
        self.runner.failed.connect(self.refused)
        self.baselines.ready.connect(self._show_first_plan)
        document.loaded.connect(self._begin_afresh)
        for signal in (self.runner.started, self.runner.ended, document.current_run_changed):
            signal.connect(self._enable)
        self._enable()

    @property
    def making_first_plan(self) -> bool:
        return self._awaited is not None

    def accept_typing(self) -> bool:
        """False while a cell holds a value that is refused."""
        return self._editor.commit_pending_edit()

    def improve(self, run: Result, search: Search, keep: Callable[[Result], None]) -> None:
        """Search for the run's goal, for the chosen time. `keep` gets the result instead of the run list."""
        self._keep = keep
        settings = replace(self._bar.settings("auto"), objective=run.settings.objective)
        self.runner.start(run.schedule.problem, settings, search)

    def abandon(self) -> None:
        self.runner.abandon()
        self.baselines.forget()

    def _run_or_stop(self) -> None:
        if self.runner.live:
            self.runner.stop()
        else:
            self._start(self._bar.settings())

    def _resume(self) -> None:
        if (run := self._document.current_run) is not None:
            self._start(self._bar.settings("auto"), run.schedule)

    def _search_longer(self) -> None:
        if (run := self._document.current_run) is not None:
            seconds = _LONGER * max(DEFAULT_SECONDS, round(run.seconds))
            self._start(replace(run.settings, time_limit=seconds, work_budget=None), run.schedule)

    def _repeat(self) -> None:
        if (run := self._document.current_run) is not None:
            self._bar.show_settings(run.settings)
            self._start(run.settings)

    def _start(self, settings: Settings, start: Schedule | None = None) -> None:
        if not self.accept_typing():
            return
        if self._document.problem.jobs:
            problem, run = self._document.problem, self._document.current_run
            self.runner.start(
                problem, settings, partial(solve, problem, start=start, in_force=run.schedule if run else None)
            )
        else:
            self.refused.emit(tr("There are no jobs to plan yet. Add some, or import them from a spreadsheet."))

    @Slot(object)
    def _keep_result(self, run: Result) -> None:
        self._keep(run)

    @Slot()
    def _keep_results_as_runs(self) -> None:
        self._keep = self._document.add_run

    @Slot(float)
    def _set_pause(self, seconds: float) -> None:
        self.runner.pause = seconds

    @Slot()
    def _enable(self) -> None:
        running = self.runner.live is not None
        self._bar.show_running(running)
        self.run.setText(tr("&Stop") if running else tr("&Run"))
        self.run.setIcon(icon("stop" if running else "play"))
        run = None if running else self._document.current_run
        self.resume.setEnabled(run is not None)
        self.repeat.setEnabled(run is not None and run.settings.method in METHODS)

    @Slot()
    def _begin_afresh(self) -> None:
        self.abandon()
        problem = self._document.problem
        self._awaited = self.baselines.of(problem) if problem.jobs and not self._document.runs else None

    @Slot(object)
    def _show_first_plan(self, baseline: Baseline) -> None:
        if baseline is not self._awaited:
            return
        self._awaited = None
        if self._document.runs:
            return
        if baseline.result is not None:
            self._document.add_run(baseline.result, modifies=False)
        elif baseline.problem is self._document.problem:
            self.refused.emit(baseline.refusal)
