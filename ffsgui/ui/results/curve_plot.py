"""Draws a `Picture`. Importing pyqtgraph is slow, so this module is loaded after the window has appeared."""

import math

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QFrame

# isort: split
import pyqtgraph as pg  # after PySide6, or it prefers PyQt

from ffsgui.model.clock import SECONDS_IN, Clock
from ffsgui.model.language import local_number
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.model.time_text import TimeText
from ffsgui.ui.results.curves import Line, Picture

_LONGEST_LABEL = 1e10
_FIRST_SECONDS, _DECADE_PIXELS = 0.02, 130
_SMOOTH_POINTS = 2000  # antialiasing longer lines takes too long


class CurvePlot(pg.PlotWidget):
    def __init__(self) -> None:
        self._values, self._steps = _ValueAxis(), _StepAxis("bottom")
        super().__init__(axisItems={"left": self._values, "bottom": self._steps}, enableMenu=False)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setAcceptDrops(False)  # dropped files go to the window
        self.plotItem.setMouseEnabled(False, False)
        self.plotItem.hideButtons()
        self.plotItem.layout.setContentsMargins(4, 8, 10, 0)
        self.plotItem.showGrid(y=True, alpha=0.15)
        self.plotItem.getAxis("bottom").setStyle(maxTickLevel=1, maxTextLevel=0, tickLength=3)
        self.curves: list[pg.PlotDataItem] = []
        self._follow_palette()

    def draw(self, picture: Picture) -> None:
        while len(self.curves) < len(picture.lines):
            self.curves.append(self.plotItem.plot(autoDownsample=True, downsampleMethod="peak"))
            self.curves[-1].setZValue(-len(self.curves))
        while len(self.curves) > len(picture.lines):
            self.plotItem.removeItem(self.curves.pop())
        right = max([1, *(line.x[-1] for line in picture.lines if line.x is not None)])
        place = _place_of_seconds if picture.by_seconds else np.asarray
        for curve, line in zip(self.curves, picture.lines, strict=True):
            x, y = (np.array([0, right]), line.y.repeat(2)) if line.x is None else (line.x, line.y)
            symbol = "o" if len(x) == 1 else None
            curve.setData(place(x), y, pen=_pen(line), antialias=len(x) <= _SMOOTH_POINTS, symbol=symbol)
        values = np.concatenate([line.y for line in picture.lines] or [np.zeros(1)])
        values = values[np.isfinite(values)]
        low, high = (values.min(), min(values.max(), picture.top)) if values.size else (0, 0)
        self._values.set_clock(picture.clock)
        self._steps.by_seconds = picture.by_seconds
        self.plotItem.setRange(xRange=place(np.array([_left(picture), right])).tolist(), padding=0.02)
        self.plotItem.setRange(yRange=(low if high / 3 < low < high else 0, high or 1), padding=0.09)
        self.plotItem.showAxis("bottom", any(line.x is not None for line in picture.lines))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and "curves" in vars(self):
            self._follow_palette()

    def _follow_palette(self) -> None:
        self.setBackground(self.palette().base().color())
        for side in ("left", "bottom"):
            self.plotItem.getAxis(side).setPen(self.palette().placeholderText().color())
            self.plotItem.getAxis(side).setTextPen(self.palette().placeholderText().color())


def _left(picture: Picture) -> float:
    """A little before the first curve comes into sight."""
    seen = (line.x[line.y <= picture.top] for line in picture.lines if line.x is not None and picture.by_seconds)
    return 0.8 * min((x[0] for x in seen if len(x)), default=0)


def _place_of_seconds(seconds: NDArray[np.float64]) -> NDArray[np.float64]:
    """A logarithmic scale, since each gain takes longer than the one before."""
    return np.log10(np.maximum(seconds, _FIRST_SECONDS))


class _StepAxis(pg.AxisItem):
    by_seconds = False

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        if not self.by_seconds:
            return super().tickValues(low, high, size)
        factors = (1, 2, 5) if size > _DECADE_PIXELS * (high - low) else (1,)
        places = (power + math.log10(it) for power in range(math.floor(low), math.ceil(high)) for it in factors)
        return [(1, [place for place in places if low <= place <= high])]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        if self.by_seconds:
            return [f"{local_number(round(10**value, 3), ',.10g')} s" for value in values]
        return [local_number(round(value, 6) + 0.0, ",.10g") for value in values]


class _ValueAxis(pg.AxisItem):
    """With a clock, its marks fall on round minutes and hours."""

    def __init__(self) -> None:
        super().__init__("left")
        self._clock: Clock | None = None
        self.setStyle(maxTextLevel=0)

    def set_clock(self, clock: Clock | None) -> None:
        if clock != self._clock:
            self._clock, self.picture = clock, None
            self.update()

    def tickSpacing(self, low: float, high: float, size: float) -> list[tuple[float, float]]:
        font = self.style["tickFont"]
        least = (high - low) / max(2, size / (1.2 * QFontMetrics(font).height() if font else 20))
        if least <= 0:
            return []
        unit = 1.0
        if self._clock and self._clock.unit != "days":
            seconds = SECONDS_IN[self._clock.unit]
            for step in (1, 5, 15, 30, 60, 120, 300, 600, 900, 1800):
                if step >= least * seconds:
                    return [(step / seconds, 0)]
            unit = 3600 / seconds
        power = unit * 10 ** math.floor(math.log10(least / unit))
        return [(next(power * factor for factor in (1, 2, 5, 10, 20) if power * factor >= least), 0)]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        if self._clock is None and max(values, default=0) >= _LONGEST_LABEL:
            return [local_number(value, ".6g") for value in values]
        return [TimeText(self._clock).duration(round(value * TICKS_PER_UNIT)) if value >= 0 else "" for value in values]


def _pen(line: Line) -> object:
    style = Qt.PenStyle.DashLine if line.style == "dashed" else Qt.PenStyle.SolidLine
    return pg.mkPen(line.colour, width={"bold": 2.2, "thin": 1, "dashed": 1.4}[line.style], style=style)
