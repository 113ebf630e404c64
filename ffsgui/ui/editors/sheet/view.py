"""The upper half of the spreadsheet: typing, and the keys and clicks that a spreadsheet user expects."""

from PySide6.QtCore import QEvent, QPoint, Qt, Signal, Slot
from PySide6.QtGui import QAction, QFocusEvent, QInputMethodEvent, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QMenu

from ffsgui.model.edits.blocks import Patch
from ffsgui.model.edits.cell_kinds import Flag
from ffsgui.model.language import tr
from ffsgui.ui.editors.sheet.cell_commands import CellCommands
from ffsgui.ui.editors.sheet.cell_editor import CellEditor
from ffsgui.ui.editors.sheet.grid import Grid
from ffsgui.ui.editors.sheet.model import SheetModel
from ffsgui.ui.keyboard import BY_TAB

_Key, _Modifier = Qt.Key, Qt.KeyboardModifier
_ENTER = (_Key.Key_Return, _Key.Key_Enter)
_CHECK_BOX_WIDTH = 26


class SheetView(Grid):
    """The cell editor is the view's own, not a delegate's, so that it can stay open on a refused value."""

    menu_wanted = Signal()  # the moment to show or hide actions that depend on the selection

    def __init__(self, sheet: SheetModel, uniform_columns: bool = False, titles: QHeaderView | None = None) -> None:
        super().__init__(sheet, uniform_columns, titles)
        self.editor: CellEditor | None = None
        self.commands = CellCommands(self)
        self.menu_groups: list[list[QAction]] = [self.commands.actions]
        self._edited_cell = (0, 0)
        self._tabbed: tuple[int, tuple[int, int]] | None = None  # the column where a run of Tabs began, and its end
        self._committing = False
        sheet.about_to_refresh.connect(self._drop_stale_editor)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.customContextMenuRequested.connect(self._cell_menu)
        for header, show_menu in (
            (self.horizontalHeader(), self._column_menu),
            (self.verticalHeader(), self._row_menu),
        ):
            header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            header.customContextMenuRequested.connect(show_menu)

    def open_editor(self, text: str | None = None) -> None:
        """On the current cell, with its value selected or, given `text`, replaced."""
        index = self.currentIndex()
        if self.editor or not index.isValid():
            return
        if not self.attempt(lambda: self.sheet.check_editable(index.column())):
            return
        self.scrollTo(index)
        self._edited_cell = index.row(), index.column()
        self.editor = editor = CellEditor(self.viewport())
        editor.setAcceptDrops(False)
        editor.set_kind(self.sheet.editor_kind(*self._edited_cell), self.sheet.notation)
        editor.setText(self.sheet.typed(*self._edited_cell) if text is None else text)
        if text is None:
            editor.selectAll()
        editor.left_by_key.connect(self._leave_editor)
        editor.finished.connect(self.commit)
        editor.block_pasted.connect(self._close_editor)
        editor.block_pasted.connect(self.commands.paste)
        editor.textEdited.connect(self.refusal.hide)
        editor.textChanged.connect(self._place_editor)
        self._place_editor()
        editor.show()
        editor.setFocus()

    @Slot()
    def commit(self, fill: bool = False) -> bool:
        """Take the open editor's text. If it is refused, the editor stays, the reason shows and this gives False."""
        if self.editor is None or self._committing:
            return True
        text, (row, column) = self.editor.text(), self._edited_cell
        places = self.ranges() if fill else [(range(row, row + 1), range(column, column + 1))]
        if fill or text != self.sheet.typed(row, column):
            patches = [Patch(rows, columns, [[text]]) for rows, columns in places]
            self._committing = True
            try:
                if not self.attempt(lambda: self.sheet.write(tr("Fill cells") if fill else tr("Edit cell"), patches)):
                    return False
            finally:
                self._committing = False
        self._close_editor()
        return True

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent) and self._action_for(event):
            event.accept()
            return True
        return super().event(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Tab passes over a table that it came to. It goes from cell to cell once the table is used, until Esc."""
        self.setTabKeyNavigation(event.reason() not in BY_TAB)
        super().focusInEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, text, index = event.key(), event.text(), self.currentIndex()
        if key != _Key.Key_Shift:
            self.setTabKeyNavigation(key != _Key.Key_Escape)
        # AltGr, which types @ and € on many keyboards, arrives as Ctrl+Alt on Windows.
        is_command = bool(event.modifiers() & _Modifier.ControlModifier) != bool(
            event.modifiers() & _Modifier.AltModifier
        )
        if self.editor:
            event.ignore()
        elif action := self._action_for(event):
            action.trigger()
        elif key in (*_ENTER, _Key.Key_Tab, _Key.Key_Backtab) and not is_command:
            self._move_on(event)
        elif key == _Key.Key_F2:
            self.open_editor()
        elif key == _Key.Key_Escape and self.refusal.isVisible():
            self.refusal.hide()
        elif key == _Key.Key_Space and index.isValid() and isinstance(self.sheet.kind(index.column()), Flag):
            self.commands.toggle()
        elif text and text.isprintable() and not (is_command and text.isascii()):
            self.open_editor(text.lstrip() or None)
        else:
            super().keyPressEvent(event)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        if self.editor is None and (event.commitString() or event.preeditString()):
            self.open_editor("")
            if self.editor:
                QApplication.sendEvent(self.editor, event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self.commit() and self.editor:
            self.editor.setFocus()
            return
        self.refusal.hide()
        self.setTabKeyNavigation(True)
        super().mousePressEvent(event)
        if self._hits_check_box(event):
            self.commands.toggle(current_only=True)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        if self.editor or index != self.currentIndex() or self._hits_check_box(event):
            self.mousePressEvent(event)
        elif event.button() == Qt.MouseButton.LeftButton:
            self.open_editor()
            self._drop_choices_down()

    def updateGeometries(self) -> None:
        super().updateGeometries()
        if getattr(self, "editor", None):  # Qt calls this while the base class is still being built
            self._place_editor()

    def _drop_choices_down(self) -> None:
        if self.editor and (kind := self.sheet.editor_kind(*self._edited_cell)).lists and kind.choices():
            self.editor.offer_choices()

    def _hits_check_box(self, event: QMouseEvent) -> bool:
        point = event.position().toPoint()
        index = self.indexAt(point)
        return (
            event.button() == Qt.MouseButton.LeftButton
            and event.modifiers() == _Modifier.NoModifier
            and index.data(Qt.ItemDataRole.CheckStateRole) is not None
            and point.x() - self.visualRect(index).left() < _CHECK_BOX_WIDTH
        )

    def _action_for(self, event: QKeyEvent) -> QAction | None:
        pressed = QKeySequence(event.key() | (event.modifiers() & ~_Modifier.KeypadModifier).value)
        return next((action for group in self.menu_groups for action in group if pressed in action.shortcuts()), None)

    @Slot(QKeyEvent)
    def _leave_editor(self, event: QKeyEvent) -> None:
        if event.key() == _Key.Key_Escape:
            self._close_editor()
        elif event.key() in _ENTER and event.modifiers() & _Modifier.ControlModifier:
            self.commit(fill=True)
        elif self.commit():
            self._move_on(event)

    def _move_on(self, event: QKeyEvent) -> None:
        """Tab goes right and wraps. Enter goes down, to the column where the Tabs before it began."""
        rows, columns, index = self.sheet.rowCount(), self.sheet.columnCount(), self.currentIndex()
        if not rows * columns:
            return
        row, column, key = max(0, index.row()), max(0, index.column()), event.key()
        step = -1 if key in (_Key.Key_Up, _Key.Key_Backtab) or event.modifiers() & _Modifier.ShiftModifier else 1
        began = self._tabbed[0] if self._tabbed and self._tabbed[1] == (row, column) else column
        if key in (_Key.Key_Tab, _Key.Key_Backtab):
            place = divmod((row * columns + column + step) % (rows * columns), columns)
            self._tabbed = (began, place) if place[0] == row else None
        else:
            place = max(0, min(rows - 1, row + step)), began if key in _ENTER else column
            self._tabbed = None
        self.go_to(*place)

    @Slot()
    def _place_editor(self) -> None:
        if self.editor:
            box, room = self.visualRect(self.sheet.index(*self._edited_cell)), self.viewport().width()
            width = max(box.width(), min(room, self.editor.wanted_width()))
            left = min(box.left(), room - width) if box.right() < room else box.left()
            self.editor.setGeometry(left, box.top(), width, box.height())

    @Slot()
    def _drop_stale_editor(self) -> None:
        """After undo or another file, the editor's cell may belong to something else."""
        if not self._committing:
            self._close_editor()

    def _close_editor(self) -> None:
        editor, self.editor = self.editor, None
        if editor:
            self.refusal.hide()
            if self.window().focusWidget() is editor:
                self.setFocus()
            editor.hide()
            editor.deleteLater()

    @Slot(QPoint)
    def _cell_menu(self, point: QPoint) -> None:
        self._show_menu(self.viewport().mapToGlobal(point))

    @Slot(QPoint)
    def _column_menu(self, point: QPoint) -> None:
        column = self.horizontalHeader().logicalIndexAt(point)
        if column >= 0 and not self.selectionModel().isColumnSelected(column):
            self.selectColumn(column)
        self._show_menu(self.horizontalHeader().mapToGlobal(point))

    @Slot(QPoint)
    def _row_menu(self, point: QPoint) -> None:
        row = self.verticalHeader().logicalIndexAt(point)
        if row >= 0 and not self.selectionModel().isRowSelected(row):
            self.selectRow(row)
        self._show_menu(self.verticalHeader().mapToGlobal(point))

    def _show_menu(self, at: QPoint) -> None:
        if not self.commit():
            return
        self.menu_wanted.emit()
        menu = QMenu(self)
        for group in self.menu_groups:
            menu.addActions(group)
            menu.addSeparator()
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(at)
