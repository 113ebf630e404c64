"""What differs between two runs: the figures, and the jobs."""

from collections.abc import Callable
from fractions import Fraction

from PySide6.QtCore import Signal, Slot
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QTreeWidgetItem, QVBoxLayout, QWidget

from ffsgui.insight.compare import Comparison, JobChange
from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.queue_changes import Move
from ffsgui.model.schedule import Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.ui.insight.table import ReportTable
from ffsgui.ui.parts import muted_label
from ffsgui.ui.theme import is_dark, late_colour

_MOST_LINES = 3
_FIGURES = tuple(dict.fromkeys(["late_jobs", "total_tardiness", *OBJECTIVES]))
_GROUPS: dict[str, Callable[[JobChange], bool]] = {
    QT_TR_NOOP("All changed jobs ({count})"): lambda change: True,
    QT_TR_NOOP("End earlier ({count})"): lambda change: change.shift < 0,
    QT_TR_NOOP("End later ({count})"): lambda change: change.shift > 0,
    QT_TR_NOOP("Moved ({count})"): lambda change: bool(change.moves),
    QT_TR_NOOP("New or removed ({count})"): lambda change: None in (change.before, change.after),
}


class FiguresTable(ReportTable):
    def __init__(self) -> None:
        super().__init__(tr("Figures"), ["", tr("Old"), tr("New"), tr("Difference")], (1, 2, 3))
        self.setSelectionMode(ReportTable.SelectionMode.NoSelection)

    def show_comparison(self, comparison: Comparison) -> None:
        plans, rows = (comparison.before, comparison.after), []
        weighted = any(plan.problem.has_weights for plan in plans)
        for name in (name for name in _FIGURES if weighted or name != "weighted_tardiness"):
            difference = comparison.differences[name]
            size = abs(difference)
            amount = str(size) if name == "late_jobs" else TimeText(plans[1].problem.clock).duration(size)
            change = f"{'+' if difference > 0 else '−'}{amount}" if difference else tr("same")
            title = tr("All done (makespan)") if name == "makespan" and plans[1].problem.clock else tr(OBJECTIVES[name])
            rows.append(self.make_row([title, *(_figure(it, name) for it in plans), change]))
            _colour(self, rows[-1], 3, difference)
        self.set_rows(rows)
        self.setFixedHeight(self.header().sizeHint().height() + len(rows) * self.sizeHintForRow(0) + 4)


class ChangesPanel(QWidget):
    job_selected = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._comparison: Comparison | None = None
        self._shown: list[JobChange] = []
        self.group, self.unchanged = QComboBox(), muted_label()
        self.group.setAccessibleName(tr("Jobs to list"))
        self.group.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.group.addItems([""] * len(_GROUPS))
        self.table = ReportTable(tr("Changed jobs"), [tr("Job"), tr("End"), tr("Status"), tr("Moved")], (), wide=3)
        self.table.setUniformRowHeights(False)
        top, column = QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.group)
        top.addWidget(self.unchanged, 1)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(top)
        column.addWidget(self.table)
        self.group.currentIndexChanged.connect(self._fill)
        self.table.itemSelectionChanged.connect(self._announce)

    def show_comparison(self, comparison: Comparison) -> None:
        self._comparison = comparison
        for row, (text, belongs) in enumerate(_GROUPS.items()):
            self.group.setItemText(row, tr(text).format(count=sum(map(belongs, comparison.changes))))
        self.unchanged.setText(tr("Unchanged: {count}").format(count=comparison.unchanged))
        self._fill()

    def select_job(self, job_id: str) -> None:
        row = next((row for row, change in enumerate(self._shown) if change.id == job_id), -1)
        self.table.setCurrentIndex(self.table.model().index(row, 0))

    @Slot()
    def _fill(self) -> None:
        if (comparison := self._comparison) is not None:
            self.table.clear()
            self._shown = list(filter(list(_GROUPS.values())[self.group.currentIndex()], comparison.changes))
            self.table.set_rows([self._row(comparison, change) for change in self._shown])

    def _row(self, comparison: Comparison, change: JobChange) -> QTreeWidgetItem:
        was_late = change.before is not None and comparison.before.tardiness[change.before] > 0
        is_late = change.after is not None and comparison.after.tardiness[change.after] > 0
        if change.before is None or change.after is None:
            ends, due = tr("new job") if change.before is None else tr("removed"), tr("late") * is_late
            was_late = False
        else:
            time = TimeText(comparison.after.problem.clock).duration(abs(change.shift))
            ends = (tr("{time} later") if change.shift > 0 else tr("{time} earlier")).format(time=time)
            ends = ends if change.shift else tr("same")
            due = (("", tr("now late")), (tr("now on time"), tr("still late")))[was_late][is_late]
        about = "\n".join([change.id, *map(_move_text, change.moves)])
        moves = [_short_move_text(move) for move in change.moves]
        if len(moves) > _MOST_LINES:
            moves[_MOST_LINES - 1 :] = [tr("and {count} more").format(count=len(moves) - _MOST_LINES + 1)]
        row = self.table.make_row([change.id, ends, due, "\n".join(moves)], about)
        _colour(self, row, 2, is_late - was_late)
        return row

    @Slot()
    def _announce(self) -> None:
        row = self.table.selected_row
        self.job_selected.emit("" if row is None else self._shown[row].id)


def _figure(schedule: Schedule, name: str) -> str:
    text = TimeText(schedule.problem.clock)
    return text.moment(schedule.figures.makespan) if name == "makespan" else text.figure(schedule.figures, name)


def _short_move_text(move: Move) -> str:
    if move.old_machine != move.new_machine:
        return tr("to {machine}").format(machine=move.new_machine)
    return (tr("forward on {machine}") if move.forward else tr("back on {machine}")).format(machine=move.new_machine)


def _move_text(move: Move) -> str:
    if move.old_machine == move.new_machine:
        return f"{move.stage}: {_short_move_text(move)}"
    return tr("{stage}: from {old_machine} to {new_machine}").format(**move._asdict())


def _colour(widget: QWidget, row: QTreeWidgetItem, column: int, worsening: Fraction | int) -> None:
    if worsening:
        better = QColor("#6fd08c" if is_dark(widget.palette()) else "#17753a")
        row.setForeground(column, late_colour(widget.palette()) if worsening > 0 else better)
