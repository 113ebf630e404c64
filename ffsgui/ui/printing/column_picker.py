from collections.abc import Mapping, Sequence

from PySide6.QtCore import QAbstractItemModel, QEvent, QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyleOptionViewItem

from ffsgui.model.language import tr
from ffsgui.ui.gantt.lettering import printable
from ffsgui.ui.plain_text import tooltip
from ffsgui.ui.theme import TickDelegate

_FEWEST_ROWS = 2


class ColumnPicker(QListWidget):
    """A tick for each of the user's columns. `choices` has their headings by key."""

    def __init__(self, choices: Mapping[str, str], chosen: Sequence[str]) -> None:
        super().__init__()
        self.setAccessibleName(tr("Your columns"))
        self.setItemDelegate(_WholeRowTicks(self))
        self.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.ticks = {key: QListWidgetItem(printable(heading), self) for key, heading in choices.items()}
        self._absent = [key for key in chosen if key not in choices]  # tomorrow's orders may have them again
        for key, item in self.ticks.items():
            item.setCheckState(Qt.CheckState.Checked if key in chosen else Qt.CheckState.Unchecked)
            item.setToolTip(tooltip(item.text()))
        self.setMaximumHeight(self._height_of(self.count()))

    def chosen(self) -> tuple[str, ...]:
        return (*(key for key, item in self.ticks.items() if item.checkState() == Qt.CheckState.Checked), *self._absent)

    def sizeHint(self) -> QSize:
        return QSize(0, self.maximumHeight())

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self._height_of(min(self.count(), _FEWEST_ROWS)))

    def _height_of(self, rows: int) -> int:
        return rows * self.sizeHintForRow(0) + 2 * self.frameWidth() + 2


class _WholeRowTicks(TickDelegate):
    """A click on the name ticks it too, as with the check boxes above."""

    def editorEvent(
        self,
        event: QEvent,
        model: QAbstractItemModel,
        option: QStyleOptionViewItem,
        index: QModelIndex | QPersistentModelIndex,
    ) -> bool:
        if not isinstance(event, QMouseEvent):
            return super().editorEvent(event, model, option, index)
        if event.type() != QEvent.Type.MouseButtonRelease or event.button() != Qt.MouseButton.LeftButton:
            return False
        role, state = Qt.ItemDataRole.CheckStateRole, Qt.CheckState
        ticked = state(index.data(role)) == state.Checked
        return model.setData(index, (state.Unchecked if ticked else state.Checked).value, role)
