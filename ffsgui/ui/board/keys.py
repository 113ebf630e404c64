"""The board by keyboard: the arrows go from bar to bar, and with Shift they move the bar."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent

from ffsgui.model.language import tr
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.planning.change import has_started, operation_of
from ffsgui.planning.moves import Target, allowed_machines, target_beside, target_near
from ffsgui.ui.board.move_controller import MoveController
from ffsgui.ui.board.trial import Trial

_ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, -1), Qt.Key.Key_Down: (0, 1)}
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def board_keys() -> dict[str, str]:
    """For the list of shortcuts."""
    return {
        tr("Select the first bar in view"): "Return",
        tr("Next bar on the machine"): "Right",
        tr("The job's next operation"): "Down",
        tr("Move the bar later, then Enter"): "Shift+Right",
        tr("Move the bar to the next machine, then Enter"): "Shift+Down",
        tr("Move to a machine and time"): "M",
        tr("Pin or unpin the bar"): "P",
        tr("Pin or unpin the job"): "Shift+P",
        tr("The bar's menu"): "Shift+F10",
    }


class Keys(QObject):
    def __init__(self, controller: MoveController) -> None:
        super().__init__(controller)
        self._controller = controller
        controller.canvas.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusOut and self._controller.hint:
            self._controller.cancel()
        if not (isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress):
            return False
        key, controller = Qt.Key(event.key()), self._controller
        if controller.trial:
            self._steer(controller.trial, key)
            return key in _ARROWS or key in (*_ENTER, Qt.Key.Key_Escape)
        if (current := controller.current) is None:
            return key in _ENTER and self._go_to(self._first_in_view())
        if key not in _ARROWS or (plan := controller.view.schedule) is None:
            return False
        if not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self._go_to(self._neighbour(plan, current, *_ARROWS[key]))
        elif trial := controller.take(current, tr("The arrows move it, Enter drops it, Esc cancels.")):
            self._steer(trial, key)
        return True

    def _steer(self, trial: Trial, key: Qt.Key) -> None:
        if key == Qt.Key.Key_Escape:
            self._controller.cancel()
        elif key in _ENTER:
            self._controller.drop()
        elif key in _ARROWS and self._controller.ghost is None:
            trial.aim(_stepped(trial, *_ARROWS[key]))

    def _go_to(self, operation: Operation | None) -> bool:
        if operation:
            self._controller.point_at(operation)
            self._controller.bring_into_view(operation)
        return operation is not None

    def _first_in_view(self) -> Operation | None:
        chart, shown = self._controller.canvas.chart, self._controller.canvas.shown
        if chart is None:
            return None
        in_view = [it for row in chart.rows for it in row.operations[row.between(*shown)]]
        return min(in_view, key=lambda it: has_started(chart.problem, it), default=None)

    def _neighbour(self, plan: Schedule, operation: Operation, across: int, down: int) -> Operation | None:
        """Along the row, or across the rows: the job's next stage, or with a row per job the next job."""
        chart = self._controller.canvas.chart
        if chart is None or not chart.shows(operation.job):
            return None
        row = chart.row_of(operation)
        if down and not chart.by_machine:
            others = chart.rows[row + down].operations if 0 <= row + down < len(chart.rows) else ()
            return min(others, key=lambda it: abs(it.stage - operation.stage), default=None)
        line = plan.routes[operation.job] if down else chart.rows[row].operations
        position = line.index(operation) + across + down
        return line[position] if 0 <= position < len(line) else None


def _stepped(trial: Trial, across: int, down: int) -> Target:
    plan, operation = trial.plan, trial.operation
    target = target_beside(plan, operation, across, trial.target if isinstance(trial.target, Target) else None)
    beyond = [machine for machine in allowed_machines(plan, operation) if (machine - target.machine) * down > 0]
    if not beyond:
        return trial.target if down and isinstance(trial.target, Target) else target
    trial.settle()
    change = trial.outcome.change
    start = operation_of(change.plan, operation.job, operation.stage).start if change else operation.start
    return target_near(plan, operation, beyond[0 if down > 0 else -1], start)._replace(not_before=0)
