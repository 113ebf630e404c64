from PySide6.QtGui import QResizeEvent

from ffsgui.ui.editors.edit_dialog import EditDialog


class GrowingDialog(EditDialog):
    """It grows downwards as more of it shows, and its buttons must stay on the screen."""

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        room = self.screen().availableGeometry()
        if self.isVisible() and (over := self.geometry().top() + event.size().height() + 8 - room.bottom()) > 0:
            self.move(self.x(), max(room.top(), self.y() - over))
