"""Where everything on the chart is, and what lies under a point."""

import heapq
import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF

from ffsgui.model.schedule import Operation
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.lettering import Face, Lettering
from ffsgui.ui.gantt.time_window import TimeWindow

# In ems
_LOWEST_ROW, _HIGHEST_ROW_ON_PAPER = 1.6, 4.0
_HIGHEST_BAR = 12
_AXIS_TIER = 1.7
_WIDEST_NAME = 13
_OVERHANG = 0.3
_PICKING_REACH = 0.25
_NAMES_SHARE = 0.34


def axis_height(chart: Chart, lettering: Lettering) -> int:
    return round(lettering.em * _AXIS_TIER) * (2 if chart.problem.clock else 1)


def filling_row_height(chart: Chart, lettering: Lettering, height: float) -> int:
    """Rows share the chart's height, as far as they stay readable."""
    share = (height - axis_height(chart, lettering)) / max(1, len(chart.rows))
    return int(max(lettering.em * _LOWEST_ROW, share))


def row_height_for(chart: Chart, lettering: Lettering, height: float) -> int:
    """For a picture or a page, which can end where a few rows do."""
    return min(int(lettering.em * _HIGHEST_ROW_ON_PAPER), filling_row_height(chart, lettering, height))


@dataclass(frozen=True)
class Geometry:
    """A chart laid out in `frame`, showing the time in `window`, with its rows moved up by `scroll`."""

    chart: Chart
    lettering: Lettering
    frame: QRectF
    window: TimeWindow
    row_height: float
    scroll: float = 0
    least_widths: tuple[int, int] = (0, 0)  # of the names, to line up with another chart

    @cached_property
    def name_widths(self) -> tuple[int, int]:
        """Of the column of stages and the column of row names."""
        stages = self._column_width((group.name for group in self.chart.groups), self.lettering.bold)
        rows = self._column_width((row.name for row in self.chart.rows), self.lettering.plain)
        rows += 0 if self.chart.by_machine else self.lettering.em  # for the sign of a late job
        squeeze = min(1, self.frame.width() * _NAMES_SHARE / max(1, stages + rows))
        return max(self.least_widths[0], math.ceil(stages * squeeze)), max(
            self.least_widths[1], math.ceil(rows * squeeze)
        )

    @cached_property
    def plot(self) -> QRectF:
        """The area of the bars."""
        plot = self.frame.adjusted(sum(self.name_widths), axis_height(self.chart, self.lettering), 0, 0)
        plot.setWidth(max(1, plot.width()))
        plot.setHeight(max(0, min(plot.height(), len(self.chart.rows) * self.row_height - self.scroll)))
        return plot

    @cached_property
    def scale(self) -> float:
        """Width per tick."""
        return self.plot.width() / self.window.span

    @cached_property
    def visible_rows(self) -> range:
        last = math.ceil((self.scroll + self.plot.height()) / self.row_height - 1e-6)
        return range(int(self.scroll / self.row_height + 1e-6), min(last, len(self.chart.rows)))

    @cached_property
    def reach(self) -> tuple[float, float]:
        """Where shapes are cut off: just outside the plot, since Qt mishandles coordinates far off the device."""
        return self.plot.left() - self.lettering.em * _OVERHANG, self.plot.right() + self.lettering.em * _OVERHANG

    @cached_property
    def _left(self) -> float:
        return self.plot.left()

    def x_of(self, time: float) -> float:
        left, right = self.reach
        return min(right, max(left, round(self._left + (time - self.window.start) * self.scale)))

    def xs_of(self, times: NDArray[np.int64]) -> NDArray[np.float64]:
        left, right = self.reach
        xs = np.rint(self._left + (times - float(self.window.start)) * self.scale)
        return np.minimum(np.maximum(xs, left), right)  # several times quicker than `clip` on a short row

    def time_at(self, x: float) -> float:
        return self.window.start + (x - self.plot.left()) / self.scale

    def row_rect(self, row: int) -> QRectF:
        top = self.plot.top() + row * self.row_height - self.scroll
        return QRectF(self.plot.left(), top, self.plot.width(), self.row_height)

    def lane(self, row: int) -> QRectF:
        """The part of the row that bars fill."""
        margin = round(max(self.row_height * 0.15, (self.row_height - self.lettering.em * _HIGHEST_BAR) / 2))
        return self.row_rect(row).adjusted(0, margin - 1, 0, -margin)

    def bar_rect(self, operation: Operation) -> QRectF:
        """The operation's processing, pauses included."""
        lane, left = self.lane(self.chart.row_of(operation)), self.x_of(operation.start)
        return QRectF(left, lane.top(), max(1, self.x_of(operation.end) - left - 1), lane.height())

    def row_at(self, point: QPointF) -> int | None:
        if not self.plot.top() <= point.y() < self.plot.bottom():
            return None
        return int((point.y() - self.plot.top() + self.scroll) // self.row_height)

    def operation_at(self, point: QPointF) -> Operation | None:
        """The operation or setup under the point, or else one so near that a thin bar can be picked."""
        index = self.row_at(point)
        if index is None or not self.plot.contains(point):
            return None
        if abs(point.y() - self.lane(index).center().y()) > self.lane(index).height() / 2 + self.lettering.em:
            return None
        row, time = self.chart.rows[index], self.time_at(point.x())
        reach = self.lettering.em * _PICKING_REACH / self.scale

        def distance(operation: Operation) -> float:
            return max((operation.setup_start if row.job is None else operation.start) - time, time - operation.end)

        return min(row.operations[row.between(time - reach, time + reach)], key=distance, default=None)

    def _column_width(self, names: Iterable[str], face: Face) -> float:
        widest = max(map(face.width, heapq.nlargest(30, names, key=len)), default=0)
        return widest and min(widest, _WIDEST_NAME * self.lettering.em) + 1.3 * self.lettering.em
