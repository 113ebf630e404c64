from PySide6.QtCore import Slot
from PySide6.QtWidgets import QWidget

from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.planning.change import words_for
from ffsgui.planning.moves import allowed_machines, target_at
from ffsgui.ui.board.trial import Trial
from ffsgui.ui.editors.edit_dialog import EditDialog
from ffsgui.ui.editors.hours.pickers import TimePicker
from ffsgui.ui.editors.page import Chooser
from ffsgui.ui.plain_text import plain_label


class MoveDialog(EditDialog):
    """Aims the trial at a machine and an exact time."""

    def __init__(self, parent: QWidget, trial: Trial) -> None:
        problem, operation = trial.plan.problem, trial.operation
        super().__init__(parent, tr("Move {job} at {stage}").format(**words_for(problem, operation)), tr("Move"))
        self._trial, self._machines = trial, allowed_machines(trial.plan, operation)
        self.machine, self.start = Chooser(tr("Machine")), TimePicker(problem.clock, operation.start)
        self.machine.set_entries([problem.stages[operation.stage].machine_names[it] for it in self._machines])
        self.machine.setCurrentIndex(self._machines.index(operation.machine))
        self.effect = plain_label(wrap=True)
        self.form.addRow(tr("Machine"), self.machine)
        self.form.addRow(tr("Start"), self.start)
        self.form.addRow(self.effect)
        self.machine.currentIndexChanged.connect(self._aim)
        self.start.changed.connect(self._aim)
        trial.changed.connect(self._show_effect)
        self._aim()
        trial.settle()
        self.start.setFocus()

    def build(self) -> Problem:
        return self._trial.change(self._trial.plan).plan.problem

    @Slot()
    def _aim(self) -> None:
        trial = self._trial
        trial.aim(
            target_at(trial.plan, trial.operation, self._machines[self.machine.currentIndex()], self.start.ticks())
        )

    @Slot()
    def _show_effect(self) -> None:
        self.refusal.hide()
        self.effect.setText("\n".join(self._trial.outcome.lines))
