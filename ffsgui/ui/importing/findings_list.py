from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QListWidget, QListWidgetItem

from ffsgui.files.tables.findings import Findings, Place
from ffsgui.model.language import tr
from ffsgui.ui.icons import icon
from ffsgui.ui.theme import late_colour

_MOST_LINES = 9


class FindingsList(QListWidget):
    """Faults, which lead to their cells, then what is hard to believe, and then what was assumed."""

    place_chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setSpacing(2)
        self.setIconSize(QSize(1, 1) * self.fontMetrics().height())
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self._places: list[Place | None] = []
        self.currentRowChanged.connect(self._choose)
        self.clicked.connect(lambda index: self._choose(index.row()))

    def show_findings(self, findings: Findings) -> None:
        self.clear()
        self._places = [fault.place for fault in findings.faults]
        for fault in findings.faults:
            item = QListWidgetItem(icon("alert-circle-outline"), _with_place(fault.place, fault.cause), self)
            item.setForeground(late_colour(self.palette()))
        for warning in findings.warnings:
            item = QListWidgetItem(icon("alert-outline"), warning, self)
            font = item.font()
            font.setBold(True)
            item.setFont(font)
        for note in findings.notes:
            QListWidgetItem(icon("information-outline"), note, self)

    def wanted_height(self) -> int:
        return (self.fontMetrics().height() + 6) * min(self.count() + 1, _MOST_LINES)

    def texts(self) -> list[str]:
        return [self.item(row).text() for row in range(self.count())]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Copies the whole list, to work through beside the spreadsheet."""
        if event.matches(QKeySequence.StandardKey.Copy):
            QApplication.clipboard().setText("\n".join(self.texts()))
        else:
            super().keyPressEvent(event)

    def _choose(self, row: int) -> None:
        if 0 <= row < len(self._places) and self._places[row]:
            self.place_chosen.emit(self._places[row])


def _with_place(place: Place | None, cause: str) -> str:
    if place is None:
        return cause
    text = tr("{sheet}, cell {cell}: {cause}") if place.cell else tr("{sheet}: {cause}")
    return text.format(sheet=place.sheet.name, cell=place.cell, cause=cause)
