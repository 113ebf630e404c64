"""Small pieces that the window's panels share."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from ffsgui.ui.icons import icon
from ffsgui.ui.plain_text import plain_label, tooltip

Keys = str | QKeySequence.StandardKey


def make_action(owner: QObject, text: str, slot: Callable[[], object], icon_name: str = "", *keys: Keys) -> QAction:
    action = QAction(text, owner)
    action.triggered.connect(lambda: slot())
    if icon_name:
        action.setIcon(icon(icon_name))
    bound = ([QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key) for key in keys)
    # A key that is bound twice would be ambiguous, and do nothing.
    action.setShortcuts(list({key.toString(): key for bindings in bound for key in bindings}.values()))
    return action


def asks_for_undo(event: QEvent) -> bool:
    """Whether a field is being offered the keys of Undo or Redo. Unless it declines, the document never gets them."""
    offer = event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent) and event
    return bool(offer and any(map(offer.matches, (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo))))


def tool_button(action: QAction, with_text: bool = False) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setDefaultAction(action)
    if with_text:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button


def muted_label(text: str = "", wrap: bool = False) -> QLabel:
    label = plain_label(text, wrap)
    label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label


def emphasise(widget: QWidget, scale: float = 1) -> None:
    font = widget.font()
    font.setBold(True)
    font.setPointSizeF(widget.fontInfo().pointSizeF() * scale)
    widget.setFont(font)


class ElidedLabel(QLabel):
    """One line that gives way when room is short; its tooltip has the whole text."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def setText(self, text: str) -> None:
        super().setText(" ".join(text.split()))
        self.setToolTip(tooltip(text))

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())
        with QPainter(self) as painter:
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, text)


class Section(QWidget):
    """A titled panel. Buttons go into `header`, the content into `body`."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.title = ElidedLabel()
        self.title.setText(title)
        self.title.setMinimumHeight(self.fontMetrics().height() + 10)
        emphasise(self.title)
        self.header = QHBoxLayout()
        self.header.setContentsMargins(2, 0, 0, 0)
        self.header.addWidget(self.title, 1)
        self.body = QVBoxLayout(self)
        self.body.setContentsMargins(0, 0, 0, 0)
        self.body.setSpacing(1)
        self.body.addLayout(self.header)
