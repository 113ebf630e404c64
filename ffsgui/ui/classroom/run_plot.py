"""Curves that grow, step by step, on axes that seldom move."""

from html import escape

import numpy as np
from PySide6.QtCore import QEvent
from PySide6.QtGui import QPen
from PySide6.QtWidgets import QLabel, QSizePolicy, QVBoxLayout, QWidget

from ffsgui.model.time_text import number_text
from ffsgui.ui.results.curve_plot import CurvePlot
from ffsgui.ui.results.curves import Picture

_AXIS_ENDS = (50, 200)  # the first generations would be a sliver of the whole run
_TICK_STEPS, _MOST_TICKS = (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000), 7
_USUAL_LINE_HEIGHT = 17
_SIGNS = {"bold": "━", "thin": "─", "dashed": "╌"}


class RunPlot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.title, self.plot = QLabel(), CurvePlot()
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.plot.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.picture, self._points = Picture(), 0
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(self.title)
        column.addWidget(self.plot, 1)

    def show_until(self, picture: Picture, points: int) -> None:
        """Lines with a label are named after the title."""
        if picture is not self.picture:
            self.picture = picture
            self._draw()
            key = (f"{_SIGNS[line.style]}&nbsp;{escape(line.label)}" for line in picture.lines if line.label)
            self.title.setText(" &nbsp; ".join((f"<b>{escape(picture.title)}</b>", *key)))
        self._points, right = points, 1
        for curve, line in zip(self.plot.curves, picture.lines, strict=True):
            if line.x is not None:
                right = max(right, len(line.x) - 1)
                lone = np.isfinite(line.y[:points]).sum() == 1  # one point makes no line, and "no plan" no point
                curve.setData(line.x[:points], line.y[:points], connect="finite", symbol="o" if lone else None)
                curve.setSymbolBrush(line.colour)
                curve.setSymbolPen(None)
        right = min([right, *(end for end in _AXIS_ENDS if end >= points)])
        self.plot.plotItem.setXRange(0, right, padding=0.03)
        every = next(every for every in _TICK_STEPS if right / every <= _MOST_TICKS)
        self.plot.plotItem.getAxis("bottom").setTicks([[(it, number_text(it)) for it in range(0, right + 1, every)]])

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange and self.picture.lines:
            self._draw()
            self.show_until(self.picture, self._points)

    def _draw(self) -> None:
        """Lines grow with the letters, or a projector would lose them."""
        font, height = self.font(), self.fontMetrics().height()
        self.plot.draw(self.picture)
        for curve in self.plot.curves:
            pen = QPen(curve.opts["pen"])
            pen.setWidthF(pen.widthF() * max(1, height / _USUAL_LINE_HEIGHT))
            curve.setPen(pen)
        for side in ("left", "bottom"):
            self.plot.plotItem.getAxis(side).setTickFont(font)
        self.plot.plotItem.getAxis("bottom").setHeight(height + 6)
