"""Rows of buttons that drop their labels in a narrow window. They measure, since fonts differ much in width."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, Slot
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QMenu, QToolBar, QToolButton, QWidget

from ffsgui.model.language import tr
from ffsgui.ui.button_row import ButtonRow, show_labels
from ffsgui.ui.parts import tool_button
from ffsgui.ui.running.run_bar import RunBar


class Toolbar(QToolBar):
    """Run is never pushed off the end."""

    def __init__(self, run_bar: RunBar) -> None:
        super().__init__(tr("Toolbar"), movable=False, iconSize=QSize(20, 20))
        self.toggleViewAction().setVisible(False)
        self._run_bar = run_bar
        self._labelled: list[QToolButton] = []
        run_bar.controls_changed.connect(self._fit)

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
        self._fit()

    @Slot()
    def _fit(self) -> None:
        for labelled, compact in ((True, False), (False, False), (False, True)):
            show_labels(self._labelled, labelled)
            self._run_bar.set_compact(compact)
            if _fits(self):
                break
        if layout := self.layout():
            layout.activate()  # at once, or Run would vanish for a moment


class PlanFooter(ButtonRow):
    """The buttons beneath the chart: those that open a panel beside it, and at the right the one for the runs."""

    def __init__(self, asides: Sequence[QAction], runs: QAction) -> None:
        super().__init__()
        self.buttons = {action: tool_button(action, with_text=True) for action in (*asides, runs)}
        self.row.setContentsMargins(0, 0, 0, 0)
        for button in self.buttons.values():
            self.row.addWidget(button)
        self.row.insertStretch(len(asides))
        self.labelled = [self.buttons[action] for action in (*reversed(asides), runs)]


def _fits(row: QWidget) -> bool:
    if layout := row.layout():
        layout.invalidate()
    return row.sizeHint().width() <= row.width()
