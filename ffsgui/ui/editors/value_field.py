from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, QPoint, QRect, Qt, Slot
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from ffsgui.model.edits.cell_kinds import Kind
from ffsgui.model.edits.notation import Notation
from ffsgui.model.errors import ProblemError
from ffsgui.ui.editors.sheet.picking_line import PickingLine
from ffsgui.ui.editors.sheet.refusal import RefusalBubble
from ffsgui.ui.parts import asks_for_undo


class ValueField(PickingLine):
    """A single value outside any table, typed and refused like a cell. `take` makes the edit."""

    def __init__(self, page: QWidget, take: Callable[[Any], None]) -> None:
        super().__init__(page)
        self._page, self._take, self._shown = page, take, ""
        self.refusal = RefusalBubble(page)
        self.finished.connect(self.commit)
        self.returnPressed.connect(self.commit)
        self.textChanged.connect(self.refusal.hide)

    def show_value(self, value: Any, kind: Kind, notation: Notation) -> None:
        self.set_kind(kind, notation)
        self._shown = "" if value is None else kind.typed(value, notation)
        self.setText(self._shown)

    @Slot()
    def commit(self) -> bool:
        if self.text() != self._shown:
            try:
                self._take(self._kind.parse(self.text().strip(), self._notation))
            except ProblemError as error:
                self.refusal.show_at(QRect(self.mapTo(self._page, QPoint()), self.size()), str(error))
                return False
            self.setText(self._shown)
        return True

    def event(self, event: QEvent) -> bool:
        if asks_for_undo(event) and self.text() == self._shown:
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.text() != self._shown:
            self.setText(self._shown)
        else:
            super().keyPressEvent(event)
