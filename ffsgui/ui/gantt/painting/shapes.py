"""The chart's symbols. The legend draws the same ones."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPainter, QPen, QTransform

from ffsgui.ui.gantt.theme import Theme

_FEW_SPANS = 12
_HATCH_STEP, _HATCH_LINE = 0.36, 1 / 15  # ems


def fill_spans(
    painter: QPainter,
    band: QRectF,
    lefts: NDArray[np.float64],
    rights: NDArray[np.float64],
    colours: NDArray[np.uint32],
    resolution: float | None,
) -> None:
    """Plain rectangles along a band, sorted by `lefts`. On pixels they become one image, whatever their number."""
    rights = np.maximum(rights, lefts + 1)
    if resolution is None or len(lefts) <= _FEW_SPANS:
        top, height = band.top(), band.height()
        for left, right, colour in zip(lefts.tolist(), rights.tolist(), colours.tolist(), strict=True):
            painter.fillRect(QRectF(left, top, right - left, height), QColor.fromRgba(colour))
        return
    width = max(1, round(band.width() * resolution))
    edges, runs = np.empty(2 * len(lefts) + 2), np.zeros(2 * len(lefts) + 1, np.uint32)
    edges[0], edges[1:-1:2], edges[-1], runs[1::2] = band.left(), lefts, np.inf, colours
    np.minimum(rights, edges[3::2], out=edges[2::2])
    columns = np.minimum(np.maximum((edges - band.left()) * resolution + 0.5, 0), width).astype(np.intp)
    pixels = runs.repeat(columns[1:] - columns[:-1])
    painter.drawImage(band, QImage(pixels.data, len(pixels), 1, QImage.Format.Format_ARGB32_Premultiplied))


def draw_bar(painter: QPainter, box: QRectF, fill: QColor, theme: Theme, em: float) -> None:
    painter.setPen(QPen(theme.quiet_text, em / 22) if theme.outlined else Qt.PenStyle.NoPen)
    painter.setBrush(fill)
    painter.drawRoundedRect(box, em / 5, em / 5)


def draw_outline(painter: QPainter, box: QRectF, colour: QColor, width: float, em: float) -> None:
    painter.setPen(QPen(colour, width))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(box, em / 5, em / 5)


def draw_pause(painter: QPainter, box: QRectF, colour: QColor, em: float) -> None:
    """A dotted thread from where work stops to where it goes on."""
    painter.setPen(QPen(colour, em / 6, Qt.PenStyle.DotLine, Qt.PenCapStyle.FlatCap))
    painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()))


def draw_fold(painter: QPainter, box: QRectF, theme: Theme, em: float) -> None:
    middle, swing, step = box.center().x(), min(box.width() * 0.3, em / 5), em * 0.45
    turns = range(int(box.height() / step) + 1)
    painter.fillRect(box, theme.closed)
    painter.setPen(QPen(theme.hatch, em / 14))
    painter.drawPolyline([QPointF(middle + swing * (-1) ** turn, box.top() + turn * step) for turn in turns])


def setup_band(lane: QRectF) -> QRectF:
    margin = round(lane.height() * 0.22)
    return lane.adjusted(0, margin, 0, -margin)


def draw_hatching(painter: QPainter, box: QRectF, colour: QColor, em: float) -> None:
    """Real lines, since Qt's pattern brushes turn coarse or vanish in PDF and SVG."""
    left, right, bottom, height = box.left(), box.right(), box.bottom(), box.height()
    lines, foot = [], left - height + em / 5
    while foot < right:
        start, end = max(foot, left), min(foot + height, right)
        lines.append(QLineF(start, bottom - (start - foot), end, bottom - (end - foot)))
        foot += em * _HATCH_STEP
    painter.setPen(QPen(colour, em * _HATCH_LINE, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap))
    painter.drawLines(lines)


@lru_cache(maxsize=16)
def hatching_brush(colour: int, em: float, resolution: float) -> QBrush:
    """The same look on pixels, where it is many times quicker than lines."""
    size = max(3, round(em * _HATCH_STEP * resolution))
    tile = QImage(size, size, QImage.Format.Format_ARGB32_Premultiplied)
    tile.fill(0)
    with QPainter(tile) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(colour), em * _HATCH_LINE * resolution))
        painter.drawLines([QLineF(foot - size, 2 * size, foot + 2 * size, -size) for foot in (-size, 0, size)])
    brush = QBrush(tile)
    brush.setTransform(QTransform.fromScale(1 / resolution, 1 / resolution))
    return brush


def late_band(lane: QRectF, em: float) -> QRectF:
    """The heavy line under a late job's bars."""
    height = max(2, round(min(em / 4, lane.height() / 7)))
    return QRectF(lane.left(), lane.bottom() - height + 1, lane.width(), height)


def draw_late_corner(painter: QPainter, box: QRectF, colour: QColor, em: float) -> None:
    """The wedge in which that line ends."""
    size, corner = min(em * 0.7, box.height() / 2, box.width()), box.bottomRight()
    _draw_polygon(painter, [corner, corner - QPointF(size, 0), corner - QPointF(0, size)], colour)


def draw_pin(painter: QPainter, centre: QPointF, colour: QColor, em: float) -> None:
    half = ((0.2, -0.42), (0.2, -0.32), (0.13, -0.3), (0.15, -0.05), (0.3, 0.06), (0.3, 0.14), (0.05, 0.14), (0, 0.5))
    outline = (*half, *((-x, y) for x, y in reversed(half)))
    _draw_polygon(painter, [centre + QPointF(x * em, y * em) for x, y in outline], colour)


def draw_running(painter: QPainter, centre: QPointF, colour: QColor, em: float) -> None:
    """The "play" sign."""
    corners = ((-0.28, -0.36), (0.36, 0), (-0.28, 0.36))
    _draw_polygon(painter, [centre + QPointF(x * em, y * em) for x, y in corners], colour)


def draw_diamond(painter: QPainter, centre: QPointF, colour: QColor, theme: Theme, em: float) -> None:
    for size, fill in ((em * 0.52, theme.background), (em * 0.4, colour)):
        corners = ((size, 0), (0, size), (-size, 0), (0, -size))
        _draw_polygon(painter, [centre + QPointF(*corner) for corner in corners], fill)


def draw_arrowhead(painter: QPainter, tip: QPointF, direction: int, colour: QColor, em: float) -> None:
    """Points right for a `direction` of 1 and left for -1."""
    back = -direction * em * 0.45
    _draw_polygon(painter, [tip, tip + QPointF(back, -em * 0.3), tip + QPointF(back, em * 0.3)], colour)


def _draw_polygon(painter: QPainter, corners: list[QPointF], colour: QColor) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawPolygon(corners)
