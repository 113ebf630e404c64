from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent

from ffsgui.ui.editors.sheet.picking_line import PickingLine

_LEAVING_KEYS = (
    *(Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab, Qt.Key.Key_Backtab),
    *(Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_Escape),
)


class CellEditor(PickingLine):
    """Hands the keys that leave a cell to its table."""

    left_by_key = Signal(QKeyEvent)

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
