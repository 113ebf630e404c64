"""The side panel with "Why late?" and "What would help?", and the commands that lead to it and to Compare."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtWidgets import QWidget

from ffsgui.model.language import tr
from ffsgui.ui.document import Document
from ffsgui.ui.insight.compare_dialog import CompareDialog, runs_to_compare
from ffsgui.ui.insight.help_page import WhatHelpsPage
from ffsgui.ui.insight.why_page import WhyLatePage
from ffsgui.ui.parts import make_action, tool_button
from ffsgui.ui.plain_text import tooltip
from ffsgui.ui.results.plan_panel import PlanPanel
from ffsgui.ui.results.run_list import RunList
from ffsgui.ui.tabs import Tabs


class InsightPanel(Tabs):
    opened = Signal()  # it asks to be shown
    closed = Signal()

    def __init__(
        self, document: Document, plan: PlanPanel, run_list: RunList, accept_typing: Callable[[], bool], parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.hide()
        self._document, self._plan, self._run_list, self._accept_typing = document, plan, run_list, accept_typing
        self.why, self.helps = WhyLatePage(), WhatHelpsPage(document, accept_typing)
        self.addTab(self.why, tr("Why late?"))
        self.addTab(self.helps, tr("What would help?"))
        self._make_actions()
        self.close_button = tool_button(make_action(self, tr("Close"), self.closed.emit, "close"), with_text=True)
        self.close_button.setToolTip(tooltip(tr("Back to the data")))
        self.setCornerWidget(self.close_button, Qt.Corner.TopRightCorner)

        gantt = plan.gantt
        self.why.job_chosen.connect(gantt.pick)
        self.why.chain_changed.connect(gantt.set_chain)
        gantt.why_late_requested.connect(self._explain)
        for signal in (plan.schedule_shown, document.runs_changed):
            signal.connect(self.follow)
        self.follow()

    def _make_actions(self) -> None:
        self.why_late = make_action(self, tr("&Why late?"), self._explain_selected, "clock-alert-outline", "F6")
        self.what_helps = make_action(self, tr("What would &help?"), self._show_help, "lightbulb-on-outline", "F7")
        self.compare = make_action(self, tr("Comp&are runs…"), self._compare, "compare-horizontal", "F8")
        self.compare.setIconText(tr("Compare"))
        for action, about in (
            (self.why_late, tr("See where the selected job's time went, and what delayed it.")),
            (self.what_helps, tr("See each machine's load, and try more machines or shorter setups.")),
            (self.compare, tr("Put two runs side by side.")),
        ):
            action.setToolTip(tooltip(about))

    @Slot()
    def follow(self) -> None:
        """Catch up with the plan on show and the selected job."""
        plan = self._plan
        self.why.show_job(plan.schedule, plan.gantt.selected_job)
        self.helps.set_schedule(plan.schedule)
        for action in (self.why_late, self.what_helps):
            action.setEnabled(plan.schedule is not None)
        self.compare.setEnabled(len(self._document.runs) > 1)

    def _explain_selected(self) -> None:
        plan = self._plan
        if plan.schedule and plan.gantt.selected_job is None and any(plan.schedule.tardiness):
            plan.gantt.pick(plan.schedule.tardiness.index(plan.schedule.figures.max_tardiness))
        self._open(self.why)

    @Slot(int)
    def _explain(self, job: int) -> None:
        self._plan.gantt.pick(job)
        self._open(self.why)

    def _show_help(self) -> None:
        self._open(self.helps)

    def _open(self, page: QWidget) -> None:
        if self._accept_typing():
            self.setCurrentWidget(page)
            self.opened.emit()

    def _compare(self) -> None:
        pair = runs_to_compare(self._document, self._run_list.ticked_runs())
        CompareDialog(self.window(), self._document.runs, *pair).open()
