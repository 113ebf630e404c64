"""What surrounds the bars: row names, the grid and the time axis."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from ffsgui.ui.gantt.axis import Axis, time_axis
from ffsgui.ui.gantt.chart import Group
from ffsgui.ui.gantt.geometry import Geometry
from ffsgui.ui.gantt.painting import shapes
from ffsgui.ui.gantt.scene import Scene
from ffsgui.ui.gantt.theme import mixed

# In ems
_CLOSEST_FOLDS, _THINNEST_ZIGZAG = 0.6, 0.25


def axis_of(geometry: Geometry) -> Axis:
    face, em = geometry.lettering.small, geometry.lettering.em
    width = geometry.plot.width()

    def room_for(text: str) -> float:
        return min(face.width(text) + 1.4 * em, width / 2) / geometry.scale

    return time_axis(geometry.window, geometry.chart.problem.clock, room_for, geometry.folds)


def mark_tier(geometry: Geometry) -> QRectF:
    """The axis's lower line, which holds the marks' texts."""
    height = (geometry.plot.top() - geometry.frame.top()) / (2 if geometry.chart.problem.clock else 1)
    return QRectF(geometry.plot.left(), geometry.plot.top() - height, geometry.plot.width(), height)


def paint_names(painter: QPainter, scene: Scene) -> None:
    """Also tints every other stage, or every other job, across the whole chart."""
    geometry, theme, lettering = scene.geometry, scene.theme, scene.geometry.lettering
    stages_width, names_width = geometry.name_widths
    padding = lettering.em * 0.6
    for number, group, box in _visible_groups(geometry):
        if number % 2:
            painter.fillRect(box, theme.band)
        # The name stays in view while any of its rows is.
        top = min(max(box.top(), geometry.plot.top()), box.bottom() - geometry.row_height)
        place = QRectF(box.left() + padding, top, stages_width - 1.5 * padding, geometry.row_height)
        lettering.bold.draw(painter, place, group.name, theme.text)
    for index in geometry.visible_rows:
        row, box = geometry.chart.rows[index], _across(geometry, geometry.row_rect(index))
        place = QRectF(box.left() + stages_width + padding, box.top(), names_width - 2 * padding, box.height())
        if row.job is None:
            lettering.plain.draw(painter, place, row.name, theme.quiet_text)
            continue
        if row.job == scene.selected or index % 2:
            painter.fillRect(box, mixed(theme.background, theme.now, 0.16) if row.job == scene.selected else theme.band)
        late = geometry.chart.late[row.job]
        lettering.plain.draw(painter, place.adjusted(0, 0, -lettering.em, 0), row.name, theme.text)
        if late:
            sign = QRectF(
                place.right() - lettering.em, place.center().y() - lettering.em, lettering.em, 1.4 * lettering.em
            )
            shapes.draw_late_corner(painter, sign, theme.late, lettering.em)


def paint_grid(painter: QPainter, scene: Scene, axis: Axis) -> None:
    geometry, plot = scene.geometry, scene.geometry.plot
    for marks, colour in ((axis.marks, scene.theme.grid), (axis.periods, scene.theme.rule)):
        for mark in marks:
            _upright(painter, geometry, geometry.x_of(mark.time), plot, colour)


def paint_folds(painter: QPainter, scene: Scene) -> None:
    """A zigzag down each fold, as on a broken axis; a plain line where the fold is too thin for it."""
    geometry, plot, em = scene.geometry, scene.geometry.plot, scene.geometry.lettering.em
    folds = geometry.folds.within(geometry.window)
    if len(folds) > plot.width() / _CLOSEST_FOLDS / em:
        return
    for start, end in folds.tolist():
        left, right = geometry.x_of(start), geometry.x_of(end)
        box = QRectF(left, plot.top(), max(1, right - left), plot.height())
        if geometry.exact_x_of(end) - geometry.exact_x_of(start) >= em * _THINNEST_ZIGZAG:
            shapes.draw_fold(painter, box, scene.theme, em)
        else:
            painter.fillRect(box, mixed(scene.theme.rule, scene.theme.hatch, 0.4))


def paint_rules(painter: QPainter, scene: Scene) -> None:
    geometry, plot, frame = scene.geometry, scene.geometry.plot, scene.geometry.frame
    hairline = geometry.lettering.hairline
    between_stages = (box.bottom() for *_, box in _visible_groups(geometry) if box.bottom() < plot.bottom())
    for y in (plot.top(), *between_stages, plot.bottom()):
        painter.fillRect(QRectF(frame.left(), y - hairline, frame.width(), hairline), scene.theme.rule)
    _upright(painter, geometry, plot.left() - hairline, plot, scene.theme.rule)


def paint_axis(painter: QPainter, scene: Scene, axis: Axis, taken: list[QRectF]) -> None:
    """Texts give way to the boxes in `taken`."""
    geometry, theme, lettering = scene.geometry, scene.theme, scene.geometry.lettering
    tier, gap = mark_tier(geometry), lettering.em * 0.35
    xs = [geometry.x_of(mark.time) for mark in axis.marks]
    edges = [*(geometry.x_of(period.time) for period in axis.periods), tier.right()]
    for mark, x, next_x in zip(axis.marks, xs, [*xs[1:], tier.right()], strict=False):
        place = QRectF(x + gap, tier.top(), lettering.small.width(mark.text), tier.height())
        if x >= tier.left():
            _upright(painter, geometry, x, tier.adjusted(0, tier.height() * 0.45, 0, 0), theme.rule)
            if place.right() <= min(next_x, tier.right()) and not any(map(place.intersects, taken)):
                lettering.small.draw(painter, place, mark.text, theme.quiet_text)
    upper = tier.translated(0, -tier.height())
    for period, left, right in zip(axis.periods, edges, edges[1:], strict=False):
        if left >= tier.left():
            _upright(painter, geometry, left, upper.united(tier).adjusted(0, gap, 0, 0), theme.rule)
        left = max(left, tier.left()) + gap
        place = QRectF(left, upper.top(), right - left - gap, upper.height())
        words = period.text.split()
        shorter = (" ".join(words[:count]) for count in range(len(words), 0, -1))
        if text := next((it for it in shorter if lettering.small_bold.width(it) <= place.width()), None):
            lettering.small_bold.draw(painter, place, text, theme.text)


def _visible_groups(geometry: Geometry) -> list[tuple[int, Group, QRectF]]:
    visible = geometry.visible_rows
    return [
        (number, group, _across(geometry, geometry.row_rect(group.rows[0]).united(geometry.row_rect(group.rows[-1]))))
        for number, group in enumerate(geometry.chart.groups)
        if group.rows.start < visible.stop and group.rows.stop > visible.start
    ]


def _across(geometry: Geometry, rows: QRectF) -> QRectF:
    return QRectF(geometry.frame.left(), rows.top(), geometry.frame.width(), rows.height())


def _upright(painter: QPainter, geometry: Geometry, x: float, within: QRectF, colour: QColor) -> None:
    painter.fillRect(QRectF(x, within.top(), geometry.lettering.hairline, within.height()), colour)
