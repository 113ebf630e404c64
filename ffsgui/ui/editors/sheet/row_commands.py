"""Add, duplicate, remove, move and sort a table's records."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QToolBar, QToolButton

from ffsgui.model.edits import ordering
from ffsgui.model.language import tr
from ffsgui.ui.editors.sheet.cell_commands import table_action
from ffsgui.ui.editors.sheet.view import SheetView
from ffsgui.ui.icons import icon


class RowCommands(QObject):
    def __init__(self, view: SheetView, add_text: str) -> None:
        super().__init__(view)
        self._view, self._sheet = view, view.sheet
        self.add = self._action("plus", add_text, self._add)
        self.insert = self._action("table-row-plus-before", tr("Insert above"), self._insert)
        self.duplicate = self._action("content-duplicate", tr("Duplicate"), self._duplicate)
        self.remove = self._action("trash-can-outline", tr("Remove"), self._remove)
        self.up = self._action("arrow-up", tr("Move up"), lambda: self._move(-1), QKeySequence("Alt+Up"))
        self.down = self._action("arrow-down", tr("Move down"), lambda: self._move(1), QKeySequence("Alt+Down"))
        self.sorts = [
            self._action("sort-ascending", tr("Sort by this column, smallest first"), lambda: self._sort(False)),
            self._action("sort-descending", tr("Sort by this column, largest first"), lambda: self._sort(True)),
        ]
        self.on_selection = [self.insert, self.duplicate, self.remove, self.up, self.down]
        view.menu_groups += [self.on_selection, self.sorts]
        view.commands.rows_deleted.connect(self.remove.trigger)
        view.selectionModel().selectionChanged.connect(self._enable)
        self._sheet.refreshed.connect(self._enable)
        self._enable()

    def fill(self, bar: QToolBar, with_sort: bool = True) -> None:
        bar.addActions([self.add, self.duplicate, self.remove, self.up, self.down])
        if not with_sort:
            return
        sort = QToolButton(bar)
        sort.setIcon(icon("sort"))
        sort.setToolTip(tr("Sort by the selected column"))
        sort.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        sort.setMenu(menu := QMenu(sort))
        menu.addActions(self.sorts)
        bar.addWidget(sort)

    def _action(self, icon_name: str, text: str, run: Callable[[], None], *keys: QKeySequence) -> QAction:
        action = table_action(self, icon_name, text, lambda: self._view.commit() and self._view.attempt(run), *keys)
        action.setPriority(QAction.Priority.NormalPriority if icon_name == "plus" else QAction.Priority.LowPriority)
        return action

    @Slot()
    def _enable(self) -> None:
        possible = self._sheet.can_rearrange
        chosen = self._view.selected_records() if possible and self._view.selectionModel().hasSelection() else []
        for action in (self.add, *self.on_selection, *self.sorts):
            action.setVisible(possible)
        for action in self.on_selection:
            action.setEnabled(bool(chosen))
        movable = bool(chosen) and self._sheet.in_stored_order and not self._sheet.hides_records
        self.insert.setEnabled(bool(chosen) and self._sheet.in_stored_order)
        self.up.setEnabled(movable and chosen[0] > 0)
        self.down.setEnabled(movable and chosen[-1] < self._sheet.records - 1)

    def _rearrange(self, description: str, origins: ordering.Origins, then_select: Sequence[int] = ()) -> None:
        columns = self._selected_columns()
        self._sheet.apply(description, self._sheet.rearranged(origins))
        if rows := [row for row in map(self._sheet.row_of, then_select) if row is not None]:
            self._view.select(rows, columns)
        self._view.setFocus()

    def _selected_columns(self) -> list[int]:
        return [column for _, columns in self._view.ranges() for column in (columns[0], columns[-1])] or [0]

    def _add(self, at: int | None = None) -> None:
        at = self._sheet.records if at is None else at
        self._rearrange(self.add.text(), ordering.inserted(self._sheet.records, at))
        self._view.go_to(self._sheet.row_of(at) or 0, 0)

    def _insert(self) -> None:
        self._add(self._view.selected_records()[0])

    def _duplicate(self) -> None:
        chosen = self._view.selected_records()
        copies = range(chosen[-1] + 1, chosen[-1] + 1 + len(chosen))
        self._rearrange(self.duplicate.text(), ordering.duplicated(self._sheet.records, chosen), copies)

    def _remove(self) -> None:
        chosen = self._view.selected_records()
        top, columns = min(self._sheet.row_of(record) or 0 for record in chosen), self._selected_columns()
        self._rearrange(self.remove.text(), ordering.removed(self._sheet.records, chosen))
        if self._sheet.filled_rows > self._sheet.first_record:
            self._view.select([min(top, self._sheet.filled_rows - 1)], columns)

    def _move(self, step: int) -> None:
        chosen = self._view.selected_records()
        origins = ordering.moved(self._sheet.records, chosen, step)
        self._rearrange((self.up if step < 0 else self.down).text(), origins, [record + step for record in chosen])

    def _sort(self, descending: bool) -> None:
        self._sheet.sort_rows(max(0, self._view.currentIndex().column()), descending)
        self._view.setFocus()
