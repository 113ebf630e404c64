from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence

from ffsgui.ui.editors.sheet.picking_line import PickingLine

_LEAVING_KEYS = (
    *(Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab, Qt.Key.Key_Backtab),
    *(Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_Escape),
)


class CellEditor(PickingLine):
    """Hands the keys that leave a cell to its table."""

    left_by_key = Signal(QKeyEvent)
    block_pasted = Signal()

    def paste(self) -> None:
        """Several cells are meant for the table."""
        text = QGuiApplication.clipboard().text().rstrip("\r\n")
        if "\t" in text or "\n" in text:
            self.block_pasted.emit()
        else:
            self.insert(text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
        else:
            super().keyPressEvent(event)

    def wanted_width(self) -> int:
        return self.fontMetrics().horizontalAdvance(self.text()) + 16 + 26 * len(self.actions())

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.key() in _LEAVING_KEYS:
            if event.type() == QEvent.Type.ShortcutOverride:
                event.accept()
                return True
            if event.type() == QEvent.Type.KeyPress:
                self.left_by_key.emit(event)
                event.accept()
                return True
        return super().event(event)
