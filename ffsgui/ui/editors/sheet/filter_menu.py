"""What drops down from a column's title: sorting, and a tick for each text to show."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QModelIndex, QObject, Qt, Signal, Slot
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QMenu,
    QVBoxLayout,
    QWidget,
    QWidgetAction,
)

from ffsgui.model.language import tr
from ffsgui.ui.editors.sheet.filtered import FilteredSheet
from ffsgui.ui.parts import make_action
from ffsgui.ui.theme import TickDelegate

_State = Qt.CheckState
_ROWS_IN_VIEW = 10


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
        self.ticks = _Ticks(sheet.texts_to_filter(column), chosen)
        holder = QWidgetAction(self)
        holder.setDefaultWidget(self.ticks)
        self.addAction(holder)
        self.ticks.chosen.connect(self._filter)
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
    def _filter(self, texts: set[str] | None) -> None:
        self.close()
        self._sheet.set_filter(self._column, texts)


class _Ticks(QWidget):
    """A search ticks what it finds and hides the rest."""

    chosen = Signal(object)  # the ticked texts, or `None` for all

    def __init__(self, texts: list[str], chosen: set[str] | None) -> None:
        super().__init__()
        self._texts = texts
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.list = QListWidget()
        self.list.setUniformItemSizes(True)
        self.list.setAccessibleName(tr("Values to show"))
        self.list.setItemDelegate(TickDelegate(self))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._all = self._add(tr("(All)"), True)
        self._items = [self._add(text or tr("(Blank)"), chosen is None or text in chosen) for text in texts]
        self.list.setFixedHeight(min(_ROWS_IN_VIEW, self.list.count()) * self.list.sizeHintForRow(0) + 6)
        self.buttons = QDialogButtonBox()
        self.accept_button = self.buttons.addButton(tr("Apply"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 4, 8, 6)
        for widget in (self.search, self.list, self.buttons):
            layout.addWidget(widget)
            widget.installEventFilter(self)
        self.setFocusProxy(self.search)
        self.search.textChanged.connect(self._find)
        self.list.clicked.connect(self._toggle)
        self.buttons.accepted.connect(self._accept)
        self._sum_up()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
                self.accept_button.click()
                return True
            if event.key() == Qt.Key.Key_Space and watched is self.list and self.list.currentIndex().isValid():
                self._toggle(self.list.currentIndex())
                return True
        return False

    def _add(self, text: str, ticked: bool) -> QListWidgetItem:
        """Qt does not tick it, so that a click on its text can count like one on its box."""
        item = QListWidgetItem(" ".join(text.split()), self.list)
        item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable)
        _tick(item, ticked)
        return item

    @Slot(QModelIndex)
    def _toggle(self, index: QModelIndex) -> None:
        clicked = self.list.item(index.row())
        ticked = clicked.checkState() != _State.Checked
        for item in self._items if clicked is self._all else [clicked]:
            _tick(item, ticked and not item.isHidden())
        self._sum_up()

    @Slot(str)
    def _find(self, wanted: str) -> None:
        for text, item in zip(self._texts, self._items, strict=True):
            found = wanted.strip().casefold() in text.casefold()
            item.setHidden(not found)
            _tick(item, found)
        self._sum_up()

    def _sum_up(self) -> None:
        states = {item.checkState() for item in self._items if not item.isHidden()}
        self.accept_button.setEnabled(_State.Checked in states)
        self._all.setCheckState(_State.PartiallyChecked if len(states) > 1 else next(iter(states), _State.Unchecked))

    @Slot()
    def _accept(self) -> None:
        pairs = zip(self._texts, self._items, strict=True)
        texts = {text for text, item in pairs if item.checkState() == _State.Checked}
        self.chosen.emit(None if len(texts) == len(self._texts) else texts)


def _tick(item: QListWidgetItem, ticked: bool) -> None:
    item.setCheckState(_State.Checked if ticked else _State.Unchecked)
