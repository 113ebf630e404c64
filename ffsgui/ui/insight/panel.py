"""The side panel with "Why late?" and "What would help?", and the commands that lead to it and to Compare."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QWidget

from ffsgui.model.language import tr
from ffsgui.ui.insight.compare_dialog import CompareDialog, runs_to_compare
from ffsgui.ui.insight.help_page import WhatHelpsPage
from ffsgui.ui.insight.why_page import WhyLatePage
from ffsgui.ui.parts import make_action, tool_button
from ffsgui.ui.plain_text import tooltip
from ffsgui.ui.tabs import Tabs

if TYPE_CHECKING:
    from ffsgui.ui.main_window import MainWindow


class InsightPanel(Tabs):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self.hide()
        self._window = window
        self.why, self.helps = WhyLatePage(), WhatHelpsPage(window.document, window.editor.commit_pending_edit)
        self.addTab(self.why, tr("Why late?"))
        self.addTab(self.helps, tr("What would help?"))
        self._make_actions()
        self.close_button = tool_button(make_action(self, tr("Close"), self._close, "close"), with_text=True)
        self.close_button.setToolTip(tooltip(tr("Back to the data")))
        self.setCornerWidget(self.close_button, Qt.Corner.TopRightCorner)

        gantt = window.plan.gantt
        self.why.job_chosen.connect(gantt.pick)
        self.why.chain_changed.connect(gantt.set_chain)
        gantt.why_late_requested.connect(self._explain)
        window.files.opened.connect(self._close)
        window.jobs.doubleClicked.connect(self.why_late.trigger)
        for signal in (window.plan.schedule_shown, window.document.runs_changed):
            signal.connect(self.follow)
        self.follow()

    def _make_actions(self) -> None:
        self.why_late = make_action(self, tr("&Why late?"), self._explain_selected, "clock-alert-outline", "F6")
        self.what_helps = make_action(self, tr("What would &help?"), self._show_help, "lightbulb-on-outline", "F7")
        self.compare = make_action(self, tr("Comp&are runs…"), self._compare, "compare-horizontal", "F8")
        self.compare.setIconText(tr("Compare"))
        for action, about in (
            (self.why_late, tr("See where the selected job's time went, and what held it up.")),
            (self.what_helps, tr("See each machine's load, and try more machines or shorter setups.")),
            (self.compare, tr("Put two runs side by side.")),
        ):
            action.setToolTip(tooltip(about))

    @Slot()
    def follow(self) -> None:
        """Catch up with the plan on show and the selected job."""
        plan = self._window.plan
        self.why.show_job(plan.schedule, plan.gantt.selected_job)
        self.helps.set_schedule(plan.schedule)
        for action in (self.why_late, self.what_helps):
            action.setEnabled(plan.schedule is not None)
        self.compare.setEnabled(len(self._window.document.runs) > 1)

    def _explain_selected(self) -> None:
        plan = self._window.plan
        if plan.schedule and plan.gantt.selected_job is None and any(plan.schedule.tardiness):
            plan.gantt.pick(plan.schedule.tardiness.index(plan.schedule.figures.max_tardiness))
        self._open(self.why)

    @Slot(int)
    def _explain(self, job: int) -> None:
        self._window.plan.gantt.pick(job)
        self._open(self.why)

    def _show_help(self) -> None:
        self._open(self.helps)

    def _open(self, page: QWidget) -> None:
        if self._window.editor.commit_pending_edit():
            self._window.reveal_plan()
            self.setCurrentWidget(page)
            self._window.workspace.show_aside(self)

    def _close(self) -> None:
        self._window.workspace.show_aside(None)

    def _compare(self) -> None:
        window = self._window
        pair = runs_to_compare(window.document, window.run_list.ticked_runs())
        CompareDialog(window, window.document.runs, *pair).open()
