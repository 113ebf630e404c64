"""One routine paints a figure on the screen and in pictures."""

import math
from collections.abc import Callable, Iterator, Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPen

from ffsgui.model.language import tr
from ffsgui.model.time_text import number_text
from ffsgui.study.figures import Figure
from ffsgui.study.tables import interval_text, rounded_text
from ffsgui.ui.classroom.study.plot import Key, Plot, Scale
from ffsgui.ui.gantt.theme import mixed

_FRAME_EMS, _LINES_EMS, _ROW_EMS, _TWIN_ROW_EMS = 7, 14, 1.5, 2
_MOST_MARKS = 120


def least_height(figure: Figure) -> float:
    """In ems."""
    twins = any(bar.published is not None for bar in figure.bars)
    rows = len(figure.bars + figure.boxes)
    return _LINES_EMS if figure.lines else _FRAME_EMS + rows * (_TWIN_ROW_EMS if twins else _ROW_EMS)


def paint_figure(plot: Plot, figure: Figure) -> None:
    (_paint_lines if figure.lines else _paint_bars if figure.bars else _paint_boxes)(plot, figure)


def _paint_bars(plot: Plot, figure: Figure) -> None:
    bars, ours = figure.bars, mixed(plot.theme.background, plot.first, 0.75)
    twins, intervals = any(bar.published is not None for bar in bars), any(bar.interval for bar in bars)
    keys = [Key("bar", ours, tr("This study")), Key("bar", plot.second, tr("The paper"))] * twins
    plot.heading(figure.title, keys + [Key("whisker", plot.theme.text, tr("95% interval"))] * intervals)
    values = [value for bar in bars for value in (0, bar.value, bar.published or 0, *(bar.interval or ()))]
    x_of, rows = _rows(plot, [bar.label for bar in bars], values, figure.axis)

    def paint_bar(value: float, top: float, height: float, colour: QColor, text: str, end: float) -> None:
        plot.painter.fillRect(QRectF(x_of(0), top, max(1, x_of(value) - x_of(0)), height), colour)
        left = x_of(end) + plot.em * 0.4
        plot.note(QRectF(left, top, plot.room.right() + plot.em - left, height), text)

    for bar, row in zip(bars, rows, strict=True):
        height = min(row.height() * (0.42 if twins else 0.7), 1.6 * plot.em)
        top = row.center().y() - (height / 2 if bar.published is None else height)
        paint_bar(bar.value, top, height, ours, rounded_text(bar.value), bar.interval[1] if bar.interval else bar.value)
        if bar.published is not None:
            paint_bar(bar.published, top + height, height, plot.second, number_text(bar.published), bar.published)
        if bar.interval:
            plot.whisker(x_of(bar.interval[0]), x_of(bar.interval[1]), top + height / 2, plot.theme.text)
        interval = f" ({interval_text(bar.interval)})" if bar.interval else ""
        plot.spots.append((row, f"{bar.label}: {rounded_text(bar.value)}{interval}"))


def _paint_boxes(plot: Plot, figure: Figure) -> None:
    fill, ink = mixed(plot.theme.background, plot.first, 0.55), plot.theme.text
    keys = [Key("bar", fill, tr("Middle half, with the median")), Key("whisker", ink, tr("Best to worst"))]
    plot.heading(figure.title, keys)
    values = [value for box in figure.boxes for value in (box.low, box.high)]
    x_of, rows = _rows(plot, [box.label for box in figure.boxes], values, figure.axis)
    for box, row in zip(figure.boxes, rows, strict=True):
        low, left, median, right, high = map(x_of, box[1:])
        y, half = row.center().y(), min(row.height() * 0.34, 0.8 * plot.em)
        plot.whisker(low, high, y, ink)
        plot.painter.fillRect(QRectF(left, y - half, right - left, 2 * half), fill)
        plot.line(median, y - half, median, y + half, ink, 2)
        text = tr("{method}: best {best}, median {median}, worst {worst}").format(
            method=box.label, best=rounded_text(box.low), median=rounded_text(box.median), worst=rounded_text(box.high)
        )
        plot.spots.append((row, text))


def _rows(
    plot: Plot, labels: Sequence[str], values: Sequence[float], axis: str
) -> tuple[Callable[[float], float], list[QRectF]]:
    """Paints a label per row and the scale below. Returns where a value lies, and each row."""
    em, face = plot.em, plot.lettering.plain
    axis_strip, tick_strip, room = plot.take_bottom(1.5), plot.take_bottom(1.5), plot.room
    label_width = min(max(map(face.width, labels), default=0) + 1, room.width() / 2)
    number_width = max((face.width(rounded_text(value)) for value in values), default=em)
    left = room.left() + label_width + em * 0.7
    width = room.right() - left - number_width
    scale = Scale(values, min(8, width / (number_width + 2 * em)))

    def x_of(value: float) -> float:
        return left + width * scale.share(value)

    for tick, label in zip(scale.ticks, scale.labels, strict=True):
        plot.line(x_of(tick), room.top(), x_of(tick), room.bottom(), plot.theme.grid if tick else plot.theme.rule)
        plot.note(QRectF(x_of(tick) - 8 * em, tick_strip.top(), 16 * em, tick_strip.height()), label, 0.5)
    if plot.lettering.small.width(axis) < width:
        axis_strip = QRectF(left, axis_strip.top(), width, axis_strip.height())
    plot.note(axis_strip, axis, 0.5)
    height = room.height() / max(1, len(labels))
    rows = [QRectF(room.left(), room.top() + index * height, room.width(), height) for index in range(len(labels))]
    for row, label in zip(rows, labels, strict=True):
        face.draw(plot.painter, QRectF(row.left(), row.top(), label_width, height), label, plot.theme.text, 1)
    return x_of, rows


def _paint_lines(plot: Plot, figure: Figure) -> None:
    em, (first, second) = plot.em, figure.lines
    keys = [Key("dot", plot.first, first.label), Key("square", plot.second, second.label)]
    plot.heading(figure.title, keys)
    plot.note(plot.take_top(1.5), figure.axis)
    plot.take_top(0.8)
    plot.note(plot.take_bottom(1.5), figure.places_axis, 0.5)
    names, room = plot.take_bottom(1.6), plot.room
    scale = Scale([0, *first.values, *second.values], min(8, room.height() / em / 2))
    label_width = max(map(plot.lettering.small.width, scale.labels)) + 1
    left = room.left() + label_width + em / 2
    step = (room.right() - left) / len(figure.places)

    def point(place: float, value: float) -> QPointF:
        return QPointF(left + step * (place + 0.5), room.bottom() - room.height() * scale.share(value))

    for tick, label in zip(scale.ticks, scale.labels, strict=True):
        y = point(0, tick).y()
        plot.line(left, y, room.right(), y, plot.theme.grid if tick else plot.theme.rule)
        plot.note(QRectF(room.left(), y - em, label_width, 2 * em), label, 1)
    for place, text, width in _place_labels(plot, figure.places, step):
        plot.note(QRectF(point(place, 0).x() - width / 2, names.top(), width, names.height()), text, 0.5)
    for line, key in ((second, keys[1]), (first, keys[0])):
        points = [point(*pair) for pair in enumerate(line.values)]
        style = Qt.PenStyle.SolidLine if line is first else Qt.PenStyle.DashLine
        plot.painter.setPen(QPen(key.colour, 1.5 * plot.lettering.hairline, style))
        plot.painter.drawPolyline(points)
        for centre in points if len(points) <= _MOST_MARKS else ():
            plot.mark(key.mark, centre, key.colour)
    for place, name in enumerate(figure.places):
        lines = [
            f"{figure.places_axis} {name}",
            *(f"{it.label}: {rounded_text(it.values[place])}" for it in figure.lines),
        ]
        plot.spots.append((QRectF(left + step * place, room.top(), step, room.height()), "\n".join(lines)))


def _place_labels(plot: Plot, places: Sequence[str], step: float) -> Iterator[tuple[int, str, float]]:
    """As many as fit."""
    widest = min(max(map(plot.lettering.small.width, places)), 7 * plot.em) + plot.em / 2
    every = math.ceil(widest / max(step, 0.01))
    for place in range(every // 2, len(places), every):
        yield place, places[place], step * every - plot.em / 3
