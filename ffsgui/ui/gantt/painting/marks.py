"""What lies over the bars: now, due dates and the selected job's path."""

from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen

from ffsgui.model.language import tr
from ffsgui.model.schedule import Operation
from ffsgui.model.time_text import TimeText
from ffsgui.ui.gantt.geometry import Geometry
from ffsgui.ui.gantt.painting import shapes
from ffsgui.ui.gantt.painting.frame import mark_tier
from ffsgui.ui.gantt.scene import Scene, last_of_parts

_PAST_VEIL = 0.45


class Tag(NamedTuple):
    """A label on the axis. `side` is -1 or 1 when its moment lies off that edge."""

    box: QRectF
    text: str
    colour: QColor
    side: int


def tags_of(scene: Scene) -> list[Tag]:
    geometry, chart = scene.geometry, scene.geometry.chart
    tags, text = [], TimeText(chart.problem.clock)
    if scene.selected is not None and (due := chart.problem.jobs[scene.selected].due) is not None:
        late = chart.schedule.tardiness[scene.selected]
        message = tr("{job} due {due}, late by {time}") if late else tr("{job} due {due}")
        name = geometry.lettering.small_bold.fitted(chart.problem.jobs[scene.selected].id, 12 * geometry.lettering.em)
        label = message.format(job=name, due=text.deadline(due), time=text.duration(late))
        tags.append(_tag(geometry, due, label, _due_colour(scene, scene.selected)))
    if (box := now_tag(geometry)) and not any(tag.box.intersects(box) for tag in tags):
        tags.append(Tag(box, tr("Now"), scene.theme.now, 0))
    return tags


def now_tag(geometry: Geometry) -> QRectF | None:
    """Where the Now line's label goes, if the line is in view."""
    now = geometry.chart.problem.now
    return _tag(geometry, now, tr("Now"), QColor()).box if now and not _side(geometry, now) else None


def paint_flag(painter: QPainter, scene: Scene, time: int, text: str) -> None:
    """A dashed line through the chart, with a label on the axis."""
    painter.setClipRect(scene.geometry.frame)
    pen = QPen(scene.theme.now, 2 * scene.geometry.lettering.hairline, Qt.PenStyle.DashLine)
    _paint_moment(painter, scene.geometry, time, pen)
    paint_tags(painter, scene, [_tag(scene.geometry, time, text, scene.theme.now)])


def paint_tags(painter: QPainter, scene: Scene, tags: list[Tag]) -> None:
    lettering, ink = scene.geometry.lettering, scene.theme.background
    em = lettering.em
    for box, text, colour, side in tags:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawRoundedRect(box, em / 3, em / 3)
        room = box.adjusted(0.8 * em * (side < 0), 0, -0.8 * em * (side > 0), 0)
        lettering.small_bold.draw(painter, room, text, ink, align=0.5)
        if side:
            tip = QPointF(box.center().x() + side * (box.width() / 2 - em * 0.4), box.center().y())
            shapes.draw_arrowhead(painter, tip, side, ink, em)


def paint_due_dates(painter: QPainter, scene: Scene) -> None:
    """In a row per job: a diamond at the due date, and a line from there to a late job's end."""
    geometry, chart, em = scene.geometry, scene.geometry.chart, scene.geometry.lettering.em
    for index in geometry.visible_rows:
        job = chart.rows[index].job
        if job is None or (due := chart.problem.jobs[job].due) is None:
            continue
        lane, colour, x = geometry.lane(index), _due_colour(scene, job), geometry.x_of(due)
        if chart.late[job]:
            overdue = QRectF(x, lane.top(), geometry.x_of(chart.schedule.completion[job]) - x - 1, lane.height())
            painter.fillRect(shapes.late_band(overdue, em), colour)
        if side := _side(geometry, due):
            tip = QPointF(lane.center().x() + side * (lane.width() / 2 - 1), lane.center().y())
            shapes.draw_arrowhead(painter, tip, side, colour, em)
        else:
            shapes.draw_diamond(painter, QPointF(x, lane.center().y()), colour, scene.theme, em)


def paint_marks(painter: QPainter, scene: Scene) -> None:
    geometry, chart, em = scene.geometry, scene.geometry.chart, scene.geometry.lettering.em
    if chart.problem.now:
        past, veil = QRectF(geometry.plot), QColor(scene.theme.background)
        past.setRight(max(past.left(), geometry.x_of(chart.problem.now)))
        veil.setAlphaF(_PAST_VEIL)
        painter.fillRect(past, veil)
        _paint_moment(painter, geometry, chart.problem.now, QPen(scene.theme.now, 2 * geometry.lettering.hairline))
    for job, stage in scene.chain or ():
        for operation in chart.schedule.routes[job] if chart.shows(job) else ():
            if operation.stage == stage:
                shapes.draw_outline(painter, geometry.bar_rect(operation), scene.theme.late, em / 7, em)
    if scene.selected is not None:
        if (due := chart.problem.jobs[scene.selected].due) is not None:
            _paint_moment(
                painter, geometry, due, QPen(_due_colour(scene, scene.selected), em / 9, Qt.PenStyle.DashLine)
            )
        if chart.shows(scene.selected):
            _paint_path(painter, scene, scene.selected)
    if scene.hovered:
        shapes.draw_outline(painter, geometry.bar_rect(scene.hovered), scene.theme.text, em / 10, em)


def _paint_path(painter: QPainter, scene: Scene, job: int) -> None:
    """Along the job's route, and dashed from its parts."""
    geometry, em, ink = scene.geometry, scene.geometry.lettering.em, scene.theme.text
    route = geometry.chart.schedule.routes[job]
    for before, after in pairwise(route):
        painter.strokePath(_link(geometry, before, after), QPen(ink, em / 10))
    for part in last_of_parts(geometry.chart, job):
        painter.strokePath(_link(geometry, part, route[0]), QPen(ink, em / 10, Qt.PenStyle.DashLine))
    for operation in route:
        shapes.draw_outline(painter, geometry.bar_rect(operation), ink, em / 7, em)


def _link(geometry: Geometry, before: Operation, after: Operation) -> QPainterPath:
    """With overlap, it begins where the first pieces leave."""
    first, second = geometry.bar_rect(before), geometry.bar_rect(after)
    start, end = QPointF(first.right(), first.center().y()), QPointF(second.left(), second.center().y())
    if after.start < before.end:
        leaves = geometry.x_of(after.arrival - geometry.chart.problem.stages[before.stage].transfer)
        start = QPointF(leaves, first.bottom() if end.y() > start.y() else first.top())
        path = QPainterPath(start)
        path.quadTo(QPointF(start.x(), end.y()), end)
        return path
    bend = QPointF(max(geometry.lettering.em, (end.x() - start.x()) / 2) * (start.y() != end.y()), 0)
    path = QPainterPath(start)
    path.cubicTo(start + bend, end - bend, end)
    return path


def _paint_moment(painter: QPainter, geometry: Geometry, time: int, pen: QPen) -> None:
    if not _side(geometry, time):
        x = geometry.x_of(time)
        painter.setPen(pen)
        painter.drawLine(QLineF(x, geometry.plot.top(), x, geometry.plot.bottom()))


def _tag(geometry: Geometry, time: int, text: str, colour: QColor) -> Tag:
    tier, em, side = mark_tier(geometry), geometry.lettering.em, _side(geometry, time)
    width = min(tier.width(), geometry.lettering.small_bold.width(text) + em * (1 + 0.8 * abs(side)))
    left = min(max(geometry.x_of(time) - width / 2, tier.left()), tier.right() - width)
    return Tag(QRectF(left, tier.top() + em / 6, width, tier.height() - em / 6), text, colour, side)


def _side(geometry: Geometry, time: int) -> int:
    return (time > geometry.window.end) - (time < geometry.window.start)


def _due_colour(scene: Scene, job: int) -> QColor:
    return scene.theme.late if scene.geometry.chart.late[job] else scene.theme.text
