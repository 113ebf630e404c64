"""The row of a person or tool: a bar for each use, in its job's colour and named after its machine."""

import numpy as np
from PySide6.QtGui import QColor, QPainter

from ffsgui.model.resource import During
from ffsgui.ui.gantt.painting import shapes
from ffsgui.ui.gantt.scene import Scene
from ffsgui.ui.gantt.theme import mixed

_DETAILED_BAR = 0.5  # ems
_FADED = 0.22


def paint_uses(painter: QPainter, scene: Scene, index: int) -> None:
    geometry, theme = scene.geometry, scene.theme
    row, em, face = geometry.chart.rows[index], geometry.lettering.em, geometry.lettering.small
    labels = []
    for position in row.uses_between(*geometry.window):
        use, box = row.uses[position], geometry.use_rect(index, position)
        job, stage, machine = use.operation[:3]
        fill, lit = QColor(scene.colouring.fills.item(stage, job)), scene.lit.item(stage, job)
        fill = fill if lit else mixed(theme.background, fill, _FADED)
        if min(box.width(), box.height()) < em * _DETAILED_BAR:
            painter.fillRect(box, fill)
            continue
        shapes.draw_bar(painter, box, fill, theme, em)
        name, room = geometry.chart.problem.stages[stage].machine_names[machine], box.intersected(geometry.plot)
        if face.width(name) + em / 3 <= room.width() and room.height() >= em * 0.9:
            labels.append((room, name, theme.label if lit else mixed(fill, theme.text, 0.5)))
        elif use.during is During.SETUP:
            shapes.draw_hatching(painter, box, mixed(fill, theme.label, 0.4 if lit else 0.1), em)
    lefts, rights = scene.closure_xs(row.hours).T
    colours = np.full(len(lefts), theme.closed.rgba(), np.uint32)
    if (shown := lefts < rights).any():
        shapes.fill_spans(
            painter, geometry.row_rect(index), lefts[shown], rights[shown], colours[shown], scene.resolution
        )
    for room, name, ink in labels:
        if not (
            (lefts < room.center().x() + face.width(name) / 2) & (rights > room.center().x() - face.width(name) / 2)
        ).any():
            face.draw(painter, room, name, ink, align=0.5)
