"""The operation that the planner points at in the chart, and the move that they are making."""

from PySide6.QtCore import QObject, QRectF, Slot

from ffsgui.model.language import tr
from ffsgui.model.schedule import Operation
from ffsgui.planning.change import has_started, words_for
from ffsgui.planning.moves import Target
from ffsgui.ui.board.steps import Steps
from ffsgui.ui.board.trial import Trial
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.time_window import TimeWindow
from ffsgui.ui.gantt.view import GanttView


class MoveController(QObject):
    """`ghost` is the bar under the pointer during a drag. `hint` names the keys that end the move."""

    def __init__(self, view: GanttView, steps: Steps) -> None:
        super().__init__(view)
        self.view, self.canvas, self._steps = view, view.canvas, steps
        self.trial: Trial | None = None
        self.ghost: QRectF | None = None
        self.hint = ""
        self._stage: int | None = None
        self.canvas.changed.connect(self.cancel)

    @property
    def current(self) -> Operation | None:
        """Of the selected job: the operation that was last pointed at, or else its next one."""
        plan, job = self.view.schedule, self.view.selected_job
        if plan is None or job is None or not (route := plan.routes[job]):
            return None
        waiting = next((it for it in route if not has_started(plan.problem, it)), route[-1])
        return next((it for it in route if it.stage == self._stage), waiting)

    def point_at(self, operation: Operation) -> None:
        self._stage = operation.stage
        self.view.pick(operation.job)
        self.canvas.viewport().update()

    def bring_into_view(self, operation: Operation) -> None:
        if (chart := self.canvas.chart) and chart.shows(operation.job):
            self.canvas.bring_into_view(TimeWindow(operation.start, operation.end), chart.row_of(operation))

    def take(self, operation: Operation, hint: str = "") -> Trial | None:
        """Begin a move, or say why there can be none."""
        if self._steps.obstacle or self.view.schedule is None:
            self._steps.refused.emit(self._steps.obstacle)
            return None
        self.trial, self.hint = Trial(self.view.schedule, operation), hint
        self.trial.changed.connect(self._preview)
        self.canvas.set_hovered(None)
        return self.trial

    def drop(self) -> None:
        if (trial := self.trial) is None:
            return
        trial.settle()
        self.cancel()
        if trial.target:
            words = words_for(trial.plan.problem, trial.operation)
            self._steps.attempt(tr("Move {job} at {stage}").format(**words), trial.change)
            if self.view.selected_job is not None:  # or the bar that was just moved would be among the faded ones
                self.point_at(trial.operation)

    def move_at_once(self, operation: Operation, target: Target) -> None:
        if trial := self.take(operation):
            trial.aim(target)
            self.drop()

    @Slot()
    def cancel(self) -> None:
        if self.trial is not None:
            self.trial.changed.disconnect(self._preview)
        self.trial = self.ghost = None
        self.canvas.set_preview(None)

    @Slot()
    def _preview(self) -> None:
        """With late jobs only, the bars would come and go under the pointer."""
        outcome, options = self.trial and self.trial.outcome, self.view.options
        change = outcome.change if outcome and not options.only_late else None
        self.canvas.set_preview(Chart(change.plan, options) if change else None)
        if outcome and outcome.landed and self.ghost is None:
            self.bring_into_view(outcome.landed)
