"""Lists in which names are ticked or put in order, and the panels in which they drop down."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QEvent, QModelIndex, QObject, Qt, Signal, Slot
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ffsgui.model.language import tr
from ffsgui.ui.parts import make_action, muted_label, tool_button
from ffsgui.ui.theme import TickDelegate

_State = Qt.CheckState
_ROWS_IN_VIEW = 10
_NAME = Qt.ItemDataRole.UserRole


class TickList(QListWidget):
    """Its first row ticks or clears all the others that are in view."""

    changed = Signal()

    def __init__(self, title: str, texts: Sequence[str], ticked: Collection[str], rows: int = _ROWS_IN_VIEW) -> None:
        super().__init__()
        self.setUniformItemSizes(True)
        self.setAccessibleName(title)
        self.setItemDelegate(TickDelegate(self))
        self._all, wanted = self._add(tr("(All)"), True), set(ticked)
        self._items = {text: self._add(text or tr("(Blank)"), text in wanted) for text in texts}
        _fit(self, rows)
        self.clicked.connect(self._toggle)
        self._sum_up()

    def ticked(self) -> list[str]:
        return [text for text, item in self._items.items() if item.checkState() == _State.Checked]

    def show_only(self, wanted: str, tick_them: bool) -> None:
        for text, item in self._items.items():
            found = wanted.strip().casefold() in text.casefold()
            item.setHidden(not found)
            if tick_them:
                _tick(item, found)
        self._sum_up()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.currentIndex().isValid():
            self._toggle(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _add(self, text: str, ticked: bool) -> QListWidgetItem:
        """Qt does not tick it, so that a click on its text can count like one on its box."""
        item = QListWidgetItem(" ".join(text.split()), self)
        item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable)
        _tick(item, ticked)
        return item

    @Slot(QModelIndex)
    def _toggle(self, index: QModelIndex) -> None:
        clicked = self.item(index.row())
        ticked = clicked.checkState() != _State.Checked
        for item in self._items.values() if clicked is self._all else [clicked]:
            if not item.isHidden():
                _tick(item, ticked)
        self._sum_up()

    def _sum_up(self) -> None:
        states = {item.checkState() for item in self._items.values() if not item.isHidden()}
        self._all.setCheckState(_State.PartiallyChecked if len(states) > 1 else next(iter(states), _State.Unchecked))
        self.changed.emit()


class PickPanel(QWidget):
    """For a menu: some widgets above Apply and Cancel. Enter applies."""

    chosen = Signal(object)  # a list of the names

    def __init__(self, *widgets: QWidget) -> None:
        super().__init__()
        self.buttons = QDialogButtonBox()
        self.accept_button = self.buttons.addButton(tr("Apply"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 4, 8, 6)
        for widget in (*widgets, self.buttons):
            layout.addWidget(widget)
            widget.installEventFilter(self)
        self.buttons.accepted.connect(self._accept)

    def names(self) -> list[str]:
        raise NotImplementedError

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        pressed = event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent) and event.key()
        if pressed in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.accept_button.click()
            return True
        return False

    @Slot()
    def _accept(self) -> None:
        self.chosen.emit(self.names())


class TickPanel(PickPanel):
    """A search hides what it does not find. In a filter it also ticks what it finds, and one tick is needed."""

    def __init__(self, title: str, texts: Sequence[str], ticked: Collection[str], is_filter: bool = False) -> None:
        search, ticks = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True), TickList(title, texts, ticked)
        super().__init__(search, ticks)
        self.search, self.list, self._is_filter = search, ticks, is_filter
        self.setFocusProxy(search)
        search.textChanged.connect(self._find)
        ticks.changed.connect(self._enable)
        self._enable()

    def names(self) -> list[str]:
        return self.list.ticked()

    @Slot(str)
    def _find(self, wanted: str) -> None:
        self.list.show_only(wanted, self._is_filter)

    @Slot()
    def _enable(self) -> None:
        self.accept_button.setEnabled(not self._is_filter or bool(self.names()))


class OrderPanel(PickPanel):
    def __init__(self, names: Sequence[str]) -> None:
        tools, rows = QWidget(), QListWidget()
        super().__init__(tools, rows)
        self.list = rows
        rows.setAccessibleName(tr("Drag into order"))
        rows.setDragDropMode(QListWidget.DragDropMode.InternalMove)
        for name in names:
            QListWidgetItem(" ".join(name.split()), rows).setData(_NAME, name)
        rows.setCurrentRow(0)
        _fit(rows, _ROWS_IN_VIEW)
        self.setFocusProxy(rows)
        self.up = make_action(self, tr("Move up"), lambda: self._move(-1), "arrow-up", "Alt+Up")
        self.down = make_action(self, tr("Move down"), lambda: self._move(1), "arrow-down", "Alt+Down")
        layout = QHBoxLayout(tools)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(muted_label(rows.accessibleName()), 1)
        for action in (self.up, self.down):
            layout.addWidget(tool_button(action))

    def names(self) -> list[str]:
        return [self.list.item(row).data(_NAME) for row in range(self.list.count())]

    def _move(self, step: int) -> None:
        row = self.list.currentRow()
        if row >= 0 and 0 <= row + step < self.list.count():
            self.list.insertItem(row + step, self.list.takeItem(row))
            self.list.setCurrentRow(row + step)


def _fit(rows: QListWidget, most: int) -> None:
    rows.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    rows.setFixedHeight(min(most, rows.count()) * rows.sizeHintForRow(0) + 6)


def _tick(item: QListWidgetItem, ticked: bool) -> None:
    item.setCheckState(_State.Checked if ticked else _State.Unchecked)
