from PySide6.QtCore import QRect, Qt
from PySide6.QtWidgets import QLabel, QWidget

_WIDEST = 340


class RefusalBubble(QLabel):
    """Says beside a cell why its value was not taken. Unlike a tooltip, it stays until the user acts."""

    def __init__(self, table: QWidget) -> None:
        super().__init__(table)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setStyleSheet("background: #b3261e; color: white; border-radius: 4px; padding: 4px 6px;")
        self.hide()

    def show_at(self, cell: QRect, reason: str) -> None:
        """`cell` is in the table's coordinates."""
        table = self.parentWidget()
        assert table
        self.setText(reason)
        self.ensurePolished()
        width = min(_WIDEST, table.width() - 8, self.fontMetrics().horizontalAdvance(reason) + 28)
        height = self.heightForWidth(width)
        top = cell.bottom() + 3 if cell.bottom() + 3 + height <= table.height() else cell.top() - height - 2
        self.setGeometry(max(0, min(cell.left(), table.width() - width - 4)), max(0, top), width, height)
        self.raise_()
        self.show()
