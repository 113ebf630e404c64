"""The chart's right-click menu. It offers only what applies to the place that was clicked."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from ffsgui.model.edits.calendars import Place
from ffsgui.model.language import tr
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.time_text import TimeText
from ffsgui.planning.change import has_started
from ffsgui.planning.moves import allowed_machines, target_beside, target_near
from ffsgui.planning.pins import movable_pins, starting_before, unpinned
from ffsgui.ui.board.progress_entries import state_names
from ffsgui.ui.icons import icon
from ffsgui.ui.plain_text import menu_text

if TYPE_CHECKING:
    from ffsgui.ui.board.board import Board


class Spot(NamedTuple):
    """`place` is a machine or a person."""

    moment: int
    operation: Operation | None = None
    place: Place | None = None


def context_menu(board: "Board", plan: Schedule, spot: Spot) -> QMenu:
    menu, operation = QMenu(board.view), spot.operation
    if obstacle := board.steps.obstacle:
        _add(menu, menu_text(obstacle), lambda: None).setEnabled(False)
    else:
        if operation and not has_started(plan.problem, operation):
            _add_moves(menu, board, plan, operation)
        menu.addSeparator()
        _add_pins(menu, board, plan, spot)
        menu.addSeparator()
        _add_news(menu, board, plan, spot)
    menu.addSeparator()
    if operation:
        question = tr("&Why late?") if plan.tardiness[operation.job] else tr("&Where does its time go?")
        _add(menu, question, partial(board.view.why_late_requested.emit, operation.job), "help-circle-outline")
    menu.addActions(
        [action for action in (board.improve, board.replan, board.report) if action.isEnabled() and not operation]
    )
    return menu


def _add_moves(menu: QMenu, board: "Board", plan: Schedule, operation: Operation) -> None:
    here, go = target_beside(plan, operation, 0), partial(board.controller.move_at_once, operation)
    for text, places, picture in ((tr("Move &earlier"), -1, "arrow-left"), (tr("Move &later"), 1, "arrow-right")):
        target = target_beside(plan, operation, places)
        _add(menu, text, partial(go, target), picture).setEnabled(target != here)
    if others := [machine for machine in allowed_machines(plan, operation) if machine != operation.machine]:
        machines = menu.addMenu(tr("Move to m&achine"))
        for machine in others:
            target = target_near(plan, operation, machine, operation.start)._replace(not_before=0)
            _add(machines, menu_text(plan.problem.stages[operation.stage].machine_names[machine]), partial(go, target))
    _add(menu, tr("&Move to a time…") + "\tM", partial(board.ask_move, operation))
    _add(menu, tr("Do this job &first"), partial(board.hurry, operation.job), "run-fast")


def _add_pins(menu: QMenu, board: "Board", plan: Schedule, spot: Spot) -> None:
    choices = []
    if operation := spot.operation:
        choices.append(([operation], tr("&Pin this operation") + "\tP", tr("&Unpin this operation") + "\tP"))
        choices.append((list(plan.routes[operation.job]), tr("Pin the whole &job"), tr("Unpin the whole j&ob")))
    time = TimeText(plan.problem.clock).moment(spot.moment)
    pin_text, release_text = tr("Pin everything &before {time}"), tr("Unpin e&verything before {time}")
    choices.append((starting_before(plan, spot.moment), pin_text.format(time=time), release_text.format(time=time)))
    for operations, pin_text, release_text in choices:
        if unpinned(plan, operations):
            _add(menu, pin_text, partial(board.pin, operations), "pin-outline")
        if movable_pins(plan, operations):
            _add(menu, release_text, partial(board.unpin, operations), "pin-off-outline")
    if board.unpin_all.isEnabled() and not operation:
        menu.addAction(board.unpin_all)


def _add_news(menu: QMenu, board: "Board", plan: Schedule, spot: Spot) -> None:
    problem, text = plan.problem, TimeText(plan.problem.clock)
    if spot.moment != problem.now and not spot.operation:
        title = tr("Move &Now to {time}").format(time=text.moment(spot.moment))
        _add(menu, title, partial(board.move_now, spot.moment), "clock-outline")
    if (place := spot.place) is not None:
        if place.resource is None:
            name = problem.stages[place.stage or 0].machine_names[place.machine or 0]
            title, picture = tr("{machine} is &down…").format(machine=menu_text(name)), "wrench-outline"
        else:
            name = problem.resources[place.resource].name
            title, picture = tr("{name} is awa&y…").format(name=menu_text(name)), ""
        _add(menu, title, partial(board.ask_breakdown, place, spot.moment), picture)
    if spot.operation:
        states = menu.addMenu(icon("progress-check"), tr("Report pro&gress"))
        for state, name in state_names().items():
            if state:
                _add(states, f"{name}…", partial(board.ask_report, spot.operation, state, spot.moment))


def _add(menu: QMenu, text: str, slot: Callable[[], object], picture: str = "") -> QAction:
    action = menu.addAction(icon(picture), text) if picture else menu.addAction(text)
    action.triggered.connect(lambda: slot())
    return action
