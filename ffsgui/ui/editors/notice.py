from PySide6.QtWidgets import QFrame, QHBoxLayout

from ffsgui.model.language import tr
from ffsgui.ui.parts import make_action, tool_button
from ffsgui.ui.plain_text import plain_label


class Notice(QFrame):
    """Tells what an edit did besides what was asked, without interrupting the typing."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("notice")
        self.setStyleSheet("#notice { background: rgba(240, 170, 20, 70); border-radius: 4px; }")
        self.label = plain_label(wrap=True)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 3, 2, 3)
        layout.addWidget(self.label, 1)
        layout.addWidget(tool_button(make_action(self, tr("Close"), self.hide, "close")))
        self.hide()

    def tell(self, text: str) -> None:
        self.label.setText(text)
        self.show()
