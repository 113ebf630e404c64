from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from ffsgui.model.language import tr
from ffsgui.ui.parts import make_action, tool_button
from ffsgui.ui.plain_text import plain_label, show_note

INFO, WARNING, ERROR = "#2f74d0", "#e8a317", "#e0352b"
_MOST_LINES = 3
_MOST_LETTERS = 400


class Notice(QWidget):
    """A tinted strip with a message, which interrupts nobody. It is hidden while it has nothing to say."""

    closed = Signal()  # by the user

    def __init__(self, colour: str, closable: bool = True) -> None:
        super().__init__()
        self._tint = QColor(colour)
        self._tint.setAlpha(50)
        self._whole_text = ""
        self.label = plain_label(wrap=True)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._more = QPushButton(tr("Show all"))
        self._more.clicked.connect(lambda: show_note(self, self._whole_text))
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(10, 3, 4, 3)
        self._row.addWidget(self.label, 1)
        self._row.addWidget(self._more)
        if closable:
            self._row.addWidget(tool_button(make_action(self, tr("Close"), self.closed.emit, "close")))
            self.closed.connect(self.hide)
        self.hide()

    def offer(self, text: str, action: QAction) -> QPushButton:
        button = QPushButton(text)
        button.clicked.connect(action.trigger)
        self._row.insertWidget(1, button)
        return button

    def say(self, lines: Sequence[str]) -> None:
        self._whole_text = "\n".join(lines)
        shown = "\n".join(self._whole_text.splitlines()[:_MOST_LINES])[:_MOST_LETTERS]
        self.label.setText(shown)
        self._more.setVisible(shown != self._whole_text)
        self.setVisible(bool(shown))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(self._tint)
            painter.drawRoundedRect(self.rect(), 4, 4)
