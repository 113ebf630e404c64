"""The one routine that draws a chart, on the screen, in a picture or on paper."""

from PySide6.QtGui import QPainter

from ffsgui.ui.gantt.painting.bars import paint_row
from ffsgui.ui.gantt.painting.frame import axis_of, paint_axis, paint_folds, paint_grid, paint_names, paint_rules
from ffsgui.ui.gantt.painting.marks import paint_due_dates, paint_marks, paint_tags, tags_of
from ffsgui.ui.gantt.painting.uses import paint_uses
from ffsgui.ui.gantt.scene import Scene


def paint_chart(painter: QPainter, scene: Scene) -> None:
    geometry = scene.geometry
    axis, tags = axis_of(geometry), tags_of(scene)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.fillRect(geometry.frame, scene.theme.background)

    painter.setClipRect(geometry.plot.adjusted(-sum(geometry.name_widths), 0, 0, 0))
    paint_names(painter, scene)

    painter.setClipRect(geometry.plot)
    paint_grid(painter, scene, axis)
    for row in geometry.visible_rows:
        paint = paint_row if geometry.chart.rows[row].resource is None else paint_uses
        paint(painter, scene, row)
    paint_folds(painter, scene)
    paint_due_dates(painter, scene)

    painter.setClipRect(geometry.frame)
    paint_rules(painter, scene)
    paint_axis(painter, scene, axis, [tag.box for tag in tags])
    paint_tags(painter, scene, tags)

    painter.setClipRect(geometry.plot)
    paint_marks(painter, scene)
    painter.restore()
