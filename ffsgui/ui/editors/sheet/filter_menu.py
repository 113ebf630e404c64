"""What drops down from a column's title: sorting, and a tick for each text to show."""

from collections.abc import Sequence

from PySide6.QtCore import Slot
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget, QWidgetAction

from ffsgui.model.language import tr
from ffsgui.ui.editors.sheet.filtered import FilteredSheet
from ffsgui.ui.editors.sheet.pick_lists import TickPanel
from ffsgui.ui.parts import make_action


class FilterMenu(QMenu):
    """`more` are further actions on the column."""

    def __init__(self, parent: QWidget, sheet: FilteredSheet, column: int, more: Sequence[QAction]) -> None:
        super().__init__(parent, toolTipsVisible=True)
        self._sheet, self._column = sheet, column
        self._add_sorting()
        self.addActions(more)
        self.addSeparator()
        chosen = sheet.filters.get(sheet.columns[column].key)
        if chosen is not None:
            self.addAction(make_action(self, tr("Clear this filter"), lambda: self._filter(None), "filter-off-outline"))
        self._texts = sheet.texts_to_filter(column)
        self.ticks = TickPanel(tr("Values to show"), self._texts, self._texts if chosen is None else chosen, True)
        holder = QWidgetAction(self)
        holder.setDefaultWidget(self.ticks)
        self.addAction(holder)
        self.ticks.chosen.connect(self._take_ticks)
        self.ticks.buttons.rejected.connect(self.close)
        self.aboutToHide.connect(self.deleteLater)

    def _add_sorting(self) -> None:
        sheet, column = self._sheet, self._column
        words = sheet.kind(column).is_text
        first = tr("Sort from A to Z") if words else tr("Sort, smallest first")
        last = tr("Sort from Z to A") if words else tr("Sort, largest first")
        self.addAction(make_action(self, first, lambda: sheet.sort_rows(column, False), "sort-ascending"))
        self.addAction(make_action(self, last, lambda: sheet.sort_rows(column, True), "sort-descending"))
        if sheet.sorted_by:
            keep = make_action(self, tr("Keep this order"), sheet.keep_order)
            keep.setToolTip(tr("Sorting changes only the view. This stores the order, which some rules follow."))
            self.addActions([make_action(self, tr("Back to the original order"), sheet.unsort), keep])
        self.addSeparator()

    @Slot(object)
    def _take_ticks(self, texts: list[str]) -> None:
        self._filter(None if texts == self._texts else set(texts))

    def _filter(self, texts: set[str] | None) -> None:
        self.close()
        self._sheet.set_filter(self._column, texts)
