"""Where the panels sit: the data on the left, the plan on the right, and a row of details beneath each."""

from functools import partial

from PySide6.QtCore import QByteArray, QSettings, Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QSplitter, QStackedWidget, QWidget

from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.ui.parts import make_action

VIEWS = {
    "both": (QT_TR_NOOP("Data &and plan"), "view-split-vertical"),
    "data": (QT_TR_NOOP("&Data only"), "table"),
    "plan": (QT_TR_NOOP("&Plan only"), "chart-gantt"),
}
_SMALL_SCREEN = 1280  # below this width the plot gives way to the table beside it
_ACROSS, _DOWN = Qt.Orientation.Horizontal, Qt.Orientation.Vertical


class Workspace(QSplitter):
    def __init__(self, editor: QWidget, runs: QWidget, plan: QWidget, progress: QWidget, jobs: QWidget) -> None:
        super().__init__(_ACROSS, handleWidth=8, childrenCollapsible=False)
        self.setContentsMargins(6, 6, 6, 0)
        self._runs = runs
        self._details = _split(_ACROSS, progress, jobs)
        self._data, self._plan = _split(_DOWN, editor, runs), _split(_DOWN, plan, self._details)
        self._left = QStackedWidget()
        self._left.addWidget(self._data)
        self.addWidget(self._left)
        self.addWidget(self._plan)
        self._splitters = {"sides": self, "data": self._data, "plan": self._plan, "details": self._details}
        self.view, self.details_shown = "both", True
        self.view_actions: dict[str, QAction] = {}
        views = QActionGroup(self)
        for number, (name, (label, picture)) in enumerate(VIEWS.items(), 1):
            action = make_action(self, tr(label), partial(self.show_view, name), picture, f"Ctrl+{number}")
            self.view_actions[name] = views.addAction(action)
        self.view_actions["details"] = make_action(
            self, tr("&Runs, progress and results"), lambda: self.show_details(not self.details_shown), "", "Ctrl+4"
        )
        for action in self.view_actions.values():
            action.setCheckable(True)
        self.reset()

    def reveal_plan(self) -> None:
        if self.view == "data":
            self.show_view("both")

    def show_view(self, view: str) -> None:
        self.view = view
        self.show_aside(None)

    def show_aside(self, panel: QWidget | None) -> None:
        """Let a panel about the plan take the data's place, so that the chart keeps its room."""
        if panel is not None:
            self.reveal_plan()
        if panel is not None and self._left.indexOf(panel) < 0:
            self._left.addWidget(panel)
        self._left.setCurrentWidget(panel or self._data)
        self._show_panels()

    def show_details(self, shown: bool) -> None:
        self.details_shown = shown
        self._show_panels()

    def reset(self) -> None:
        self.details_shown = True
        self.show_view("both")
        # Sizes larger than the window are shared out in proportion.
        self.setSizes([3600, 6400])
        self._details.setSizes([4700, 5300] if self.screen().availableSize().width() >= _SMALL_SCREEN else [3600, 6400])
        for side in (self._data, self._plan):
            side.setSizes([7100, 2900])

    def remember(self) -> None:
        for name, splitter in self._splitters.items():
            if all(splitter.sizes()):  # a hidden panel has no size worth keeping
                QSettings().setValue(f"layout/{name}", splitter.saveState())

    def restore(self) -> None:
        for name, splitter in self._splitters.items():
            if isinstance(state := QSettings().value(f"layout/{name}"), QByteArray):
                splitter.restoreState(state)

    def _show_panels(self) -> None:
        self.view_actions[self.view].setChecked(True)
        self.view_actions["details"].setChecked(self.details_shown)
        self._left.setVisible(self.view != "plan" or self._left.currentWidget() is not self._data)
        self._plan.setVisible(self.view != "data")
        self._runs.setVisible(self.details_shown and self.view == "both")
        self._details.setVisible(self.details_shown)


def _split(orientation: Qt.Orientation, first: QWidget, second: QWidget) -> QSplitter:
    splitter = QSplitter(orientation, handleWidth=8, childrenCollapsible=False)
    splitter.addWidget(first)
    splitter.addWidget(second)
    return splitter
