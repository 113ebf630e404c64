"""What the board paints over the chart: where a bar may go, where it would land, and what that would do."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen

from ffsgui.model.schedule import Operation
from ffsgui.planning.moves import allowed_machines
from ffsgui.ui.board.move_controller import MoveController
from ffsgui.ui.board.trial import Trial
from ffsgui.ui.gantt.lettering import Face, printable
from ffsgui.ui.gantt.painting import shapes
from ffsgui.ui.gantt.scene import Scene

_WIDEST_CARD = 30  # ems
_LONGEST_LINE = 300
_WRAPPED = Qt.TextFlag.TextWordWrap


def paint_move(controller: MoveController, painter: QPainter, scene: Scene) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setClipRect(scene.geometry.frame.adjusted(0, scene.geometry.plot.top(), 0, 0))
    if (trial := controller.trial) is None:
        if (current := controller.current) and controller.canvas.hasFocus() and scene.geometry.chart.shows(current.job):
            _ring(painter, scene, current)
        return
    lit = _light_rows(painter, scene, trial)
    anchor = scene.geometry.bar_rect(trial.outcome.landed or trial.operation)
    if trial.outcome.landed:
        _ring(painter, scene, trial.outcome.landed)
    if controller.ghost:
        _paint_ghost(painter, scene, trial, controller.ghost)
        anchor = controller.ghost
    if trial.outcome.lines[0] and controller.hint:  # a dialog has no hint, and tells the outcome itself
        painter.setClipping(False)
        _paint_card(
            painter, scene, trial, controller.hint, anchor, anchor if trial.outcome.refusal else lit.united(anchor)
        )


def _light_rows(painter: QPainter, scene: Scene, trial: Trial) -> QRectF:
    """Returns the area of the rows that may take the operation."""
    geometry, operation, lit = scene.geometry, trial.operation, QRectF()
    machines, owner = allowed_machines(trial.plan, operation), trial.plan.problem.machine_owner[operation.stage]
    for index in geometry.visible_rows:
        row, box = geometry.chart.rows[index], geometry.row_rect(index)
        box.setLeft(geometry.plot.left() - geometry.name_widths[1])
        if machines and (row.job == operation.job or (row.stage == owner and row.machine in machines)):
            painter.fillRect(box, _translucent(scene.theme.now, 0.14))
            lit = lit.united(box)
        else:
            painter.fillRect(box, _translucent(scene.theme.background, 0.5))
    return lit


def _ring(painter: QPainter, scene: Scene, operation: Operation) -> None:
    em = scene.geometry.lettering.em
    painter.setClipRect(scene.geometry.plot)
    box = scene.geometry.bar_rect(operation).adjusted(-em / 7, -em / 7, em / 7, em / 7)
    shapes.draw_outline(painter, box, scene.theme.now, em / 5, 1.5 * em)


def _paint_ghost(painter: QPainter, scene: Scene, trial: Trial, box: QRectF) -> None:
    fill = QColor(scene.colouring.fills.item(trial.operation.stage, trial.operation.job))
    em, edge = scene.geometry.lettering.em, scene.theme.late if trial.outcome.refusal else scene.theme.quiet_text
    painter.setPen(QPen(edge, em / 10, Qt.PenStyle.DashLine))
    painter.setBrush(_translucent(fill, 0.45))
    painter.drawRoundedRect(box, em / 5, em / 5)


def _paint_card(painter: QPainter, scene: Scene, trial: Trial, hint: str, anchor: QRectF, keep_clear: QRectF) -> None:
    theme, lettering, frame = scene.theme, scene.geometry.lettering, scene.geometry.frame
    em, accent = lettering.em, theme.late if trial.outcome.refusal else theme.now
    first, *rest = trial.outcome.lines
    lines = [(lettering.bold, accent, first), *((lettering.plain, theme.text, line) for line in rest)]
    lines.append((lettering.small, theme.quiet_text, hint))
    room = min(_WIDEST_CARD * em, frame.width() - 2 * em)
    boxes = [_measured(face, line, room) for face, _, line in lines]
    card = QRectF(0, 0, max(box.width() for box in boxes) + 1.4 * em, sum(box.height() for box in boxes) + em)
    card.moveLeft(max(0, min(anchor.left(), frame.right() - card.width() - 2)))
    below, above = keep_clear.bottom() + em / 2, keep_clear.top() - em / 2 - card.height()
    if below + card.height() > frame.bottom() and above < 0:
        below, above = anchor.bottom() + em, anchor.top() - em - card.height()
    card.moveTop(below if below + card.height() <= frame.bottom() else max(0, above))
    painter.setPen(QPen(accent, lettering.hairline))
    painter.setBrush(theme.background)
    painter.drawRoundedRect(card, em / 3, em / 3)
    top = card.top() + em / 2
    for (face, colour, line), box in zip(lines, boxes, strict=True):
        painter.setFont(face.font)
        painter.setPen(colour)
        painter.drawText(QRectF(card.left() + 0.7 * em, top, room, box.height()), _WRAPPED, _shown(line))
        top += box.height()


def _measured(face: Face, line: str, width: float) -> QRectF:
    return QFontMetricsF(face.font).boundingRect(QRectF(0, 0, width, 0), _WRAPPED, _shown(line))


def _shown(line: str) -> str:
    return printable(line[:_LONGEST_LINE])


def _translucent(colour: QColor, opacity: float) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), round(255 * opacity))
