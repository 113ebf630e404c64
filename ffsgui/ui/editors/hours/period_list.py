from functools import partial

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtWidgets import QSizePolicy, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from ffsgui.model.edits.calendars import Place
from ffsgui.model.edits.periods import Period, PeriodKind, periods, remove_periods
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.time_text import TimeText, date_text
from ffsgui.ui.editors.hours.period_dialog import PeriodDialog, period_names, suggested_period
from ffsgui.ui.editors.page import place_name, tool_row
from ffsgui.ui.parts import make_action


class PeriodList(QWidget):
    """The holidays, downtime and overtime of every place."""

    changed = Signal(str, object)  # a description and the new problem

    def __init__(self) -> None:
        super().__init__()
        self._periods: list[Period] = []
        self.tree = QTreeWidget()
        self.tree.setRootIsDecorated(False)
        self.tree.setHeaderLabels([tr("What"), tr("Where"), tr("From"), tr("Until")])
        self.tree.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.tree.setMinimumHeight(72)
        self.tree.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)  # or the page would scroll
        self.add = {
            kind: make_action(self, name, partial(self._add, kind), "plus") for kind, name in period_names().items()
        }
        self.edit = make_action(self, tr("Change…"), self._edit, "pencil-outline")
        self.remove = make_action(self, tr("Remove"), self._remove, "trash-can-outline", "Del", "Backspace")
        self.remove.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        bar = tool_row()
        bar.addActions([*self.add.values(), self.edit, self.remove])
        for action in (self.edit, self.remove):
            action.setPriority(action.Priority.LowPriority)
        self.tree.addActions([self.edit, self.remove])
        self.tree.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(bar)
        layout.addWidget(self.tree)
        self.tree.itemSelectionChanged.connect(self._enable)
        self.tree.itemDoubleClicked.connect(self.edit.trigger)

    def show_problem(self, problem: Problem, place: Place) -> None:
        """New periods are offered for `place`."""
        selected, scrolled = self._selected(), self.tree.verticalScrollBar().value()
        self.tree.clear()
        self._problem, self._place, self._periods = problem, place, periods(problem)
        for period in self._periods:
            item = QTreeWidgetItem(self.tree, self._texts(period))
            item.setSelected(period in selected)
        self.tree.verticalScrollBar().setValue(scrolled)
        for kind, action in self.add.items():
            action.setVisible(problem.clock is not None or kind == PeriodKind.DOWNTIME)
        self._enable()

    def _texts(self, period: Period) -> list[str]:
        text = (
            partial(date_text, year=True) if period.kind == PeriodKind.HOLIDAY else TimeText(self._problem.clock).moment
        )
        return [
            period_names()[period.kind],
            place_name(self._problem, period.place),
            text(period.start),
            text(period.end),
        ]

    def _selected(self) -> list[Period]:
        return [self._periods[self.tree.indexOfTopLevelItem(item)] for item in self.tree.selectedItems()]

    @Slot()
    def _enable(self) -> None:
        self.edit.setEnabled(len(self.tree.selectedItems()) == 1)
        self.remove.setEnabled(bool(self.tree.selectedItems()))

    def _add(self, kind: PeriodKind) -> None:
        if problem := PeriodDialog(self, self._problem, suggested_period(self._problem, kind, self._place)).ask():
            self.changed.emit(tr("Add to calendar"), problem)

    def _edit(self) -> None:
        if problem := PeriodDialog(self, self._problem, self._selected()[0], existing=True).ask():
            self.changed.emit(tr("Change calendar"), problem)

    def _remove(self) -> None:
        self.changed.emit(tr("Remove from calendar"), remove_periods(self._problem, self._selected()))
