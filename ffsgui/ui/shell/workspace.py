"""Where the panels sit: the data on the left, the plan on the right, and on request the runs beneath both."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QByteArray, QSettings, QSize, Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QSplitter, QStackedWidget, QVBoxLayout, QWidget

from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.ui.parts import Section, make_action, tool_button
from ffsgui.ui.plain_text import tooltip
from ffsgui.ui.shell.toolbar import PlanFooter

VIEWS = {
    "both": (QT_TR_NOOP("Data &and plan"), "view-split-vertical"),
    "data": (QT_TR_NOOP("&Data only"), "table"),
    "plan": (QT_TR_NOOP("&Plan only"), "chart-gantt"),
}
# The most that each side may insist on, whatever the font, so that both fit a screen of 1,024 pixels.
_LEFT_PIXELS, _RIGHT_PIXELS = 440, 560
_ACROSS, _DOWN = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
_RUNS_WANTED = "workspace/runs_wanted"


class Workspace(QSplitter):
    """`view_actions` holds the commands that arrange it. `questions` are further buttons for beneath the chart."""

    def __init__(
        self,
        editor: QWidget,
        plan: QWidget,
        jobs: QWidget,
        runs: QWidget,
        progress: QWidget,
        questions: Sequence[QAction],
    ) -> None:
        super().__init__(_DOWN, handleWidth=8, childrenCollapsible=False)
        self.setContentsMargins(6, 6, 6, 0)
        self.view, self.runs_shown = "both", False
        self._runs_wanted: bool | None = None  # the user's own choice, once there is one
        self.view_actions = self._make_actions()
        self._editor, self._results = editor, self._results_panel(jobs)
        self.footer = PlanFooter([self.view_actions["results"], *questions], self.view_actions["runs"])
        self._left, self._right = _Side(_LEFT_PIXELS), _Side(_RIGHT_PIXELS)
        self._left.addWidget(editor)
        self._left.addWidget(self._results)
        self._right.addWidget(_column(plan, self.footer))
        self.sides, self._runs = _row(self._left, self._right), _row(runs, progress)
        self.addWidget(self.sides)
        self.addWidget(self._runs)
        self._splitters = {"sides": self.sides, "rows": self, "runs": self._runs}
        self.reset()

    def reveal_plan(self) -> None:
        if self.view == "data":
            self.show_view("both")

    def reveal_data(self) -> None:
        self.show_view("both" if self.view == "plan" else self.view)

    def show_view(self, view: str) -> None:
        self.view = view
        self.show_aside(None)

    def show_aside(self, panel: QWidget | None) -> None:
        """Let a panel about the plan take the data's place, so that the chart keeps its room."""
        if panel is not None:
            self.reveal_plan()
            if self._left.indexOf(panel) < 0:
                self._left.addWidget(panel)
        self._left.setCurrentWidget(panel or self._editor)
        self._left.updateGeometry()
        self._show_panels()

    def suggest_runs(self, shown: bool) -> None:
        """Show or hide the runs and their curves, unless the user has decided that."""
        if self._runs_wanted is None:
            self._show_runs(shown)

    def take_over(self, old: "Workspace") -> None:
        self._runs_wanted = old._runs_wanted
        self._show_runs(old.runs_shown)
        self.show_view(old.view)

    def reset(self) -> None:
        self._runs_wanted, self.runs_shown = None, False
        self.show_view("both")
        # Sizes larger than the window are shared out in proportion.
        self.setSizes([7100, 2900])
        for row in (self.sides, self._runs):
            row.setSizes([3600, 6400])

    def remember(self) -> None:
        for name, splitter in self._splitters.items():
            if splitter.isVisibleTo(self.window()) and all(splitter.sizes()):  # a hidden panel has no size to keep
                QSettings().setValue(f"workspace/{name}", splitter.saveState())
        QSettings().setValue(_RUNS_WANTED, bool(self._runs_wanted))

    def restore(self) -> None:
        """The sizes that version 1.0.0 kept under `layout/` are for other panels, and are not read."""
        for name, splitter in self._splitters.items():
            if isinstance(state := QSettings().value(f"workspace/{name}"), QByteArray):
                splitter.restoreState(state)
        if QSettings().value(_RUNS_WANTED, False, bool):
            self._runs_wanted = True
            self._show_runs(True)

    def _make_actions(self) -> dict[str, QAction]:
        actions, views = {}, QActionGroup(self)
        for number, (name, (label, picture)) in enumerate(VIEWS.items(), 1):
            action = make_action(self, tr(label), partial(self.show_view, name), picture, f"Ctrl+{number}")
            actions[name] = views.addAction(action)
        actions["runs"] = make_action(self, tr("&Runs and progress"), self._toggle_runs, "chart-line", "Ctrl+4")
        actions["runs"].setToolTip(tooltip(tr("See every plan made so far, and how the search improved it.")))
        actions["results"] = make_action(
            self, tr("Results by &job"), self._toggle_results, "format-list-checks", "Ctrl+5"
        )
        actions["results"].setToolTip(tooltip(tr("See when each job ends, and how late.")))
        for action in actions.values():
            action.setCheckable(True)
        return actions

    def _results_panel(self, jobs: QWidget) -> Section:
        panel = Section(tr("Results by job"))
        close = make_action(self, tr("Close"), partial(self.show_aside, None), "close")
        close.setToolTip(tooltip(tr("Back to the data")))
        panel.header.addWidget(tool_button(close, with_text=True))
        panel.body.addWidget(jobs)
        return panel

    def _toggle_results(self) -> None:
        self.show_aside(None if self._left.currentWidget() is self._results else self._results)

    def _toggle_runs(self) -> None:
        self._runs_wanted = not self.runs_shown or self.view == "data"
        self.reveal_plan()
        self._show_runs(self._runs_wanted)

    def _show_runs(self, shown: bool) -> None:
        self.runs_shown = shown
        self._show_panels()

    def _show_panels(self) -> None:
        self._left.setVisible(self.view != "plan" or self._left.currentWidget() is not self._editor)
        self._right.setVisible(self.view != "data")
        self._runs.setVisible(self.runs_shown and self.view != "data")
        self.view_actions[self.view].setChecked(True)
        self.view_actions["runs"].setChecked(not self._runs.isHidden())
        self.view_actions["results"].setChecked(self._left.currentWidget() is self._results)


class _Side(QStackedWidget):
    """Asks only for the room that its page in view needs, up to a limit."""

    def __init__(self, widest_minimum: int) -> None:
        super().__init__()
        self._widest_minimum = widest_minimum

    def minimumSizeHint(self) -> QSize:
        needed = page.minimumSizeHint() if (page := self.currentWidget()) else QSize()
        return QSize(min(needed.width(), self._widest_minimum), needed.height())


def _row(first: QWidget, second: QWidget) -> QSplitter:
    splitter = QSplitter(_ACROSS, handleWidth=8, childrenCollapsible=False)
    splitter.addWidget(first)
    splitter.addWidget(second)
    return splitter


def _column(panel: QWidget, footer: QWidget) -> QWidget:
    both = QWidget()
    column = QVBoxLayout(both)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(2)
    column.addWidget(panel, 1)
    column.addWidget(footer)
    return both
