from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QMenu, QToolBar, QToolButton

from ffsgui.model.language import tr
from ffsgui.ui.parts import tool_button

_ROOMY_LINES = 70  # a width in line heights that holds every label beside the longest run bar


class Toolbar(QToolBar):
    """In a narrow window its buttons drop their labels, so that Run is never pushed off the end."""

    def __init__(self) -> None:
        super().__init__(tr("Toolbar"), movable=False, iconSize=QSize(20, 20))
        self.toggleViewAction().setVisible(False)
        self._labelled: list[QToolButton] = []

    def add_labelled(self, action: QAction) -> None:
        button = tool_button(action, with_text=True)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setIconSize(self.iconSize())
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        if isinstance(menu := action.menu(), QMenu):
            # Qt leaves the button lit when a command of its menu opens a dialog.
            menu.aboutToHide.connect(lambda: button.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False))
        self.addWidget(button)
        self._labelled.append(button)

    def resizeEvent(self, event: QResizeEvent) -> None:
        style, roomy = Qt.ToolButtonStyle, self.width() >= _ROOMY_LINES * self.fontMetrics().height()
        for button in self._labelled:
            button.setToolButtonStyle(style.ToolButtonTextBesideIcon if roomy else style.ToolButtonIconOnly)
