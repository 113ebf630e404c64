"""A row of buttons that drop their labels when room is short."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QWidget


class ButtonRow(QWidget):
    """It measures, since fonts differ much in width, and again whenever anything in `row` changes its size."""

    def __init__(self) -> None:
        super().__init__()
        self.labelled: list[QToolButton] = []  # the first loses its label first
        self._fitted = (0, 0)
        self.row = QHBoxLayout(self)
        self.row.setSpacing(4)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def event(self, event: QEvent) -> bool:
        # Changing a label asks for a layout in turn, so nothing is done while the widths stay as they were.
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest) and self._widths() != self._fitted:
            show_labels(self.labelled, True)
            for button in self.labelled:
                needed, room = self._widths()
                show_labels([button], needed <= room)
            self._fitted = self._widths()
            self.row.activate()
        return super().event(event)

    def _widths(self) -> tuple[int, int]:
        """What is needed, and what there is."""
        return self.row.minimumSize().width(), self.width()


def show_labels(buttons: Sequence[QToolButton], shown: bool) -> None:
    style = Qt.ToolButtonStyle
    for button in buttons:
        button.setToolButtonStyle(style.ToolButtonTextBesideIcon if shown else style.ToolButtonIconOnly)
