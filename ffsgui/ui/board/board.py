"""Makes a Gantt view a planning board, and holds its commands."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt, Signal, Slot
from PySide6.QtGui import QContextMenuEvent, QKeySequence, QPainter, QShortcut

from ffsgui.model.edits.calendars import Place
from ffsgui.model.language import tr
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.planning import moves, pins
from ffsgui.planning.change import Change, has_started, words_for
from ffsgui.planning.events import move_now
from ffsgui.planning.likely_now import wall_now
from ffsgui.planning.rounding import round_moment
from ffsgui.ui.background import run_with_progress
from ffsgui.ui.board.context_menu import Spot, context_menu
from ffsgui.ui.board.dragging import Dragging
from ffsgui.ui.board.keys import Keys
from ffsgui.ui.board.morning import Morning
from ffsgui.ui.board.move_controller import MoveController
from ffsgui.ui.board.move_dialog import MoveDialog
from ffsgui.ui.board.now_line import NowLine
from ffsgui.ui.board.outcome_panel import OutcomePanel
from ffsgui.ui.board.overlay import paint_move
from ffsgui.ui.board.progress_entries import State
from ffsgui.ui.board.quote_dialog import QuoteDialog
from ffsgui.ui.board.replan_dialog import ReplanDialog
from ffsgui.ui.board.steps import Steps
from ffsgui.ui.document import Document
from ffsgui.ui.gantt.scene import Scene
from ffsgui.ui.gantt.view import GanttView
from ffsgui.ui.parts import make_action, tool_button
from ffsgui.ui.plain_text import tooltip
from ffsgui.ui.results.notice import WARNING, Notice
from ffsgui.ui.running.commands import RunCommands

_MENU_STEP = 0.4  # ems


class Board(QObject):
    told = Signal(str)  # for the status bar

    def __init__(self, view: GanttView, document: Document, commands: RunCommands) -> None:
        super().__init__(view)
        self.view, self._document, self._commands = view, document, commands
        self.steps = Steps(document, commands, self)
        self.controller, self.notice = MoveController(view, self.steps), Notice(WARNING)
        self.replan = make_action(self, tr("Rep&lan…"), self.ask_replan, "calendar-refresh-outline", "Ctrl+L")
        self.replan.setToolTip(tooltip(tr("Move Now forward, and enter progress, a breakdown or a rush order")))
        self.report = make_action(self, tr("Report pro&gress…"), self.ask_progress, "progress-check")
        self.quote = make_action(self, tr("When can we &deliver?"), self.ask_quote, "truck-delivery-outline", "Ctrl+D")
        self.quote.setToolTip(
            tooltip(tr("Find the earliest date for a new order, and what an earlier one would cost."))
        )
        self.outcome = OutcomePanel(view, document, commands.runner)
        self.improve = make_action(self, tr("&Improve the rest"), self.steps.improve, "auto-fix", "Ctrl+F5")
        self.improve.setToolTip(tooltip(tr("Search from this plan, leaving what is pinned where it is")))
        self.unpin_all = make_action(self, tr("&Unpin everything"), self._unpin_all, "pin-off-outline")
        self._improve_button = tool_button(self.improve, with_text=True)
        self.morning = Morning(view, document, commands, self.steps)
        daily = [tool_button(action, with_text=True) for action in (self.morning.action, self.replan)]
        view.toolbar.add_commands(self._improve_button, *daily)
        view.add_strip(self.outcome.strip)
        view.add_strip(self.notice)
        Dragging(self.controller)
        Keys(self.controller)
        self.now_line = NowLine(view.canvas, self.steps)
        view.canvas.overlay = self._paint
        self._connect()
        self._refresh()

    def pin(self, operations: Sequence[Operation]) -> None:
        self.steps.attempt(tr("Pin {what}").format(what=self._named(operations)), lambda it: pins.pin(it, operations))

    def unpin(self, operations: Sequence[Operation]) -> None:
        description = tr("Unpin {what}").format(what=self._named(operations))
        self.steps.attempt(description, lambda plan: pins.unpin(plan, operations))

    def hurry(self, job: int) -> None:
        description = tr("Do {job} first").format(job=self._document.problem.jobs[job].id)
        self._attempt_slow(description, lambda plan: moves.hurry(plan, job))

    def move_now(self, moment: int) -> None:
        description = tr("Move Now to {time}").format(time=TimeText(self._document.problem.clock).moment(moment))
        self._attempt_slow(description, lambda plan: move_now(plan, moment))

    def ask_move(self, operation: Operation) -> None:
        if has_started(self._document.problem, operation):
            self.controller.move_at_once(operation, moves.Target(operation.machine, 0))  # which says why not
        elif trial := self.controller.take(operation):
            self.controller.drop() if MoveDialog(self.view, trial).ask() else self.controller.cancel()

    def ask_replan(self) -> None:
        if dialog := self._replan_dialog():
            self._replan(dialog)

    def ask_breakdown(self, place: Place, moment: int) -> None:
        if dialog := self._replan_dialog(moment):
            dialog.breakdown.happened.setChecked(True)
            dialog.breakdown.choose(place)
            dialog.breakdown.start.set_ticks(moment)
            dialog.breakdown.length.setFocus()
            dialog.breakdown.length.selectAll()
            self._replan(dialog)

    def ask_progress(self) -> None:
        if dialog := self._replan_dialog():
            dialog.progress.happened.setChecked(True)
            dialog.progress.search.setFocus()
            self._replan(dialog)

    def ask_report(self, operation: Operation, state: State, moment: int) -> None:
        """If the wall clock is no help, now is the time that was clicked, or the end of work that is finished."""
        now = wall_now(self.steps.plan_in_force, self._document.problem)
        if now is None:
            now = operation.end if state == State.FINISHED else moment
        if dialog := self._replan_dialog(now):
            dialog.progress.happened.setChecked(True)
            dialog.progress.select({(operation.job, operation.stage)})
            dialog.progress.choose_state(state)
            self._replan(dialog)

    def ask_quote(self) -> None:
        if self._commands.accept_typing() and self.quote.isEnabled():
            dialog = QuoteDialog(self.view, self.steps.plan_in_force, self._document.problem, self._likely_now())
            if dialog.ask() and (offer := dialog.chosen):
                self.steps.take_order(offer.plan)
                self.view.pick(len(offer.plan.problem.jobs) - 1)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QContextMenuEvent):
            return False
        viewport, by_mouse = self.view.canvas.viewport(), event.reason() == QContextMenuEvent.Reason.Mouse
        self.controller.cancel()
        self._open_menu(viewport.mapFromGlobal(event.globalPos()) if by_mouse else None)
        return True

    def _paint(self, painter: QPainter, scene: Scene) -> None:
        paint_move(self.controller, painter, scene)
        self.now_line.paint(painter, scene)

    def _connect(self) -> None:
        canvas, runner = self.view.canvas, self._commands.runner
        for widget in (canvas, canvas.viewport()):
            widget.installEventFilter(self)
        for key, command in (("P", self._toggle_pin), ("Shift+P", self._toggle_job), ("M", self._ask_to_move_current)):
            QShortcut(QKeySequence(key), canvas, command).setContext(Qt.ShortcutContext.WidgetShortcut)
        for signal in (self._document.current_run_changed, self._document.problem_changed, runner.started):
            signal.connect(self.notice.hide)
            signal.connect(self.controller.cancel)
            signal.connect(self._refresh)
        runner.ended.connect(self._refresh)
        self.now_line.dropped.connect(self.move_now)
        self.steps.refused.connect(lambda reason: self.notice.say([reason]))
        self.steps.made.connect(self.told)
        self.steps.replanned.connect(lambda: self.view.pick(None))  # the whole plan changes, not one job
        self.steps.replanned.connect(self.outcome.follow)

    @Slot()
    def _refresh(self) -> None:
        problem, free = self._document.problem, not self.steps.obstacle
        pinned = any(not has_started(problem, fixed) for fixed in problem.fixed)
        for action in (self.replan, self.report, self.quote):
            action.setEnabled(bool(self._document.current_run and problem.jobs and not self._commands.runner.live))
        self.improve.setEnabled(free)
        self.unpin_all.setEnabled(free and pinned)
        self._improve_button.setVisible(any(not fixed.running for fixed in problem.fixed))

    def _open_menu(self, point: QPoint | None) -> None:
        """At the pointer, or from the keyboard at the current operation."""
        if (geometry := self.view.canvas.chart_geometry()) is None:
            return
        chart, operation = geometry.chart, geometry.operation_at(QPointF(point)) if point else self.controller.current
        if point is None:
            box = geometry.bar_rect(operation) if operation and chart.shows(operation.job) else geometry.plot
            spot = Spot(operation.start if operation else chart.problem.now, operation)
            point = box.center().toPoint()
        else:
            step, index = _MENU_STEP * geometry.lettering.em / geometry.scale, geometry.row_at(QPointF(point))
            time = geometry.time_at(point.x()) if point.x() >= geometry.plot.left() else chart.problem.now
            spot = Spot(round_moment(chart.problem.clock, time, step), operation)
            if index is not None and (row := chart.rows[index]).job is None and row.hours:  # a tool has no hours
                spot = spot._replace(place=Place(row.stage, row.machine, row.resource))
        if operation:
            spot = spot._replace(place=Place(chart.problem.machine_owner[operation.stage], operation.machine))
            self.controller.point_at(operation)
        menu = context_menu(self, chart.schedule, spot)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(self.view.canvas.viewport().mapToGlobal(point))

    def _attempt_slow(self, description: str, make: Callable[[Schedule], Change]) -> None:
        """For changes that place every job again. Cancel keeps the plan as it is."""

        def in_background(plan: Schedule) -> Change:
            return run_with_progress(self.view, description, lambda _: make(plan)) or Change(plan)

        self.steps.attempt(description, in_background)

    def _replan_dialog(self, at_least: int | None = None) -> ReplanDialog | None:
        if not self._commands.accept_typing() or not self.replan.isEnabled() or not (run := self._document.current_run):
            return None
        now = self._likely_now() if at_least is None else max(at_least, self._document.problem.now)
        return ReplanDialog(self.view, run.schedule, self._document.problem, now)

    def _likely_now(self) -> int:
        return wall_now(self.steps.plan_in_force, self._document.problem) or self._document.problem.now

    def _replan(self, dialog: ReplanDialog) -> None:
        if dialog.ask() and dialog.change:
            self.steps.catch_up(dialog.change, dialog.search)

    def _named(self, operations: Sequence[Operation]) -> str:
        if len({operation.job for operation in operations}) != 1 or (plan := self.view.schedule) is None:
            return tr("several operations")
        words = words_for(plan.problem, operations[0])
        return tr("{job} at {stage}").format(**words) if len(operations) == 1 else words["job"]

    def _toggle(self, operations: Sequence[Operation]) -> None:
        if plan := self.view.schedule:
            self.pin(operations) if pins.unpinned(plan, operations) else self.unpin(operations)

    def _toggle_pin(self) -> None:
        if operation := self.controller.current:
            self._toggle([operation])

    def _toggle_job(self) -> None:
        if (operation := self.controller.current) and self.view.schedule:
            self._toggle(self.view.schedule.routes[operation.job])

    def _ask_to_move_current(self) -> None:
        if operation := self.controller.current:
            self.ask_move(operation)

    def _unpin_all(self) -> None:
        self.steps.attempt(tr("Unpin everything"), lambda plan: pins.unpin(plan, plan.operations))
