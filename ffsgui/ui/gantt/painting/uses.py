"""The row of a person or tool: a bar for each use, in its job's colour and named after its machine."""

import numpy as np
from PySide6.QtCore import QRectF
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
    shown, labels = row.uses_between(*geometry.window), []
    lefts, rights = scene.closure_xs(row.hours).T
    folds = geometry.xs_of(geometry.folds.within(geometry.window).astype(np.int64))
    gap_lefts, gap_rights = np.concatenate([scene.closure_xs(row.hours), folds]).T  # they would hide part of a name
    bands = [geometry.track(index, track) for track in range(row.track_count)]
    edges = geometry.xs_of(np.array([row.uses[it][:2] for it in shown], np.int64).ravel()).reshape(-1, 2)
    for position, (left, right) in zip(shown, edges.tolist(), strict=True):
        use, band = row.uses[position], bands[row.tracks[position]]
        box = QRectF(left, band.top(), max(1, right - left - 1), band.height())
        job, stage, machine = use.operation[:3]
        fill, lit = QColor(scene.colouring.fills.item(stage, job)), scene.lit.item(stage, job)
        fill = fill if lit else mixed(theme.background, fill, _FADED)
        if min(box.width(), box.height()) < em * _DETAILED_BAR:
            painter.fillRect(box, fill)
            continue
        shapes.draw_bar(painter, box, fill, theme, em)
        name, room = geometry.chart.problem.stages[stage].machine_names[machine], box.intersected(geometry.plot)
        middle, half = room.center().x(), face.width(name) / 2
        fits = face.width(name) + em / 3 <= room.width() and room.height() >= em * 0.9
        if fits and not ((gap_lefts < middle + half) & (gap_rights > middle - half)).any():
            labels.append((room, name, theme.label if lit else mixed(fill, theme.text, 0.5)))
        elif use.during is During.SETUP:
            shapes.draw_hatching(painter, box, mixed(fill, theme.label, 0.4 if lit else 0.1), em)
    colours = np.full(len(lefts), theme.closed.rgba(), np.uint32)
    if (wide := lefts < rights).any():
        shapes.fill_spans(painter, geometry.row_rect(index), lefts[wide], rights[wide], colours[wide], scene.resolution)
    for room, name, ink in labels:
        face.draw(painter, room, name, ink, align=0.5)
