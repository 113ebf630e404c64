"""Where everything on the chart is, and what lies under a point."""

import heapq
import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF

from ffsgui.insight.resource_use import Use
from ffsgui.model.schedule import Operation
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.folds import Folds, Timeline
from ffsgui.ui.gantt.lettering import Face, Lettering
from ffsgui.ui.gantt.time_window import TimeWindow

# In ems
_LOWEST_ROW, _FURTHER_TRACK = 1.6, 1.2
_HIGHEST_BAR = 12
_BAR_MARGIN = 0.3
_AXIS_TIER = 1.7
_WIDEST_NAME = 13
_OVERHANG = 0.3
_PICKING_REACH = 0.25
_NAMES_SHARE = 0.34
_MOST_LABELLED_TRACKS = 3


def axis_height(chart: Chart, lettering: Lettering) -> int:
    return round(lettering.em * _AXIS_TIER) * (2 if chart.problem.clock else 1)


def lowest_row_height(chart: Chart, lettering: Lettering) -> int:
    return int(lettering.em * (_LOWEST_ROW + _FURTHER_TRACK * (min(chart.job_tracks, _MOST_LABELLED_TRACKS) - 1)))


def filling_row_height(chart: Chart, lettering: Lettering, height: float) -> int:
    """Rows share the chart's height, as far as they stay readable."""
    share = (height - axis_height(chart, lettering)) / max(1, len(chart.rows))
    return max(lowest_row_height(chart, lettering), int(share))


def row_height_to_turn_labels(chart: Chart, lettering: Lettering) -> int:
    bar = chart.labels.height_to_turn(lettering)
    return max(lowest_row_height(chart, lettering), math.ceil(bar + 2 * round(_BAR_MARGIN * lettering.em)))


@dataclass(frozen=True)
class Geometry:
    """A chart laid out in `frame`, showing the time in `window`, with its rows moved up by `scroll`."""

    chart: Chart
    lettering: Lettering
    frame: QRectF
    window: TimeWindow
    folds: Folds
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
    def timeline(self) -> Timeline:
        return self.folds.timeline(self.window)

    @cached_property
    def scale(self) -> float:
        """Width per tick, outside the folds."""
        return self.plot.width() / self._folded.span

    @cached_property
    def bar_height(self) -> float:
        return self.lane(0).height()

    @cached_property
    def legible_width(self) -> float:
        """How wide the plot must be for most bars to carry their label. A row per job is named already."""
        if not self.chart.by_machine:
            return 0
        return self.chart.labels.legible_scale(self.lettering, self.bar_height) * self._folded.span

    @cached_property
    def needs_short_labels(self) -> bool:
        return self.chart.labels.better_short(self.lettering, self.scale, self.bar_height)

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

    @cached_property
    def _folded(self) -> TimeWindow:
        return self.timeline.folded(self.window)

    def x_of(self, time: float) -> float:
        left, right = self.reach
        return min(right, max(left, round(self.exact_x_of(time))))

    def exact_x_of(self, time: float) -> float:
        """Neither rounded nor cut off: for measuring, not for drawing."""
        return self._left + (self.timeline.position(time) - self._folded.start) * self.scale

    def xs_of(self, times: NDArray[np.int64]) -> NDArray[np.float64]:
        left, right = self.reach
        xs = np.rint(self._left + (self.timeline.positions(times) - float(self._folded.start)) * self.scale)
        return np.minimum(np.maximum(xs, left), right)  # several times quicker than `clip` on a short row

    def time_at(self, x: float) -> float:
        return self.timeline.time(self._folded.start + (x - self._left) / self.scale)

    def row_rect(self, row: int) -> QRectF:
        top = self.plot.top() + row * self.row_height - self.scroll
        return QRectF(self.plot.left(), top, self.plot.width(), self.row_height)

    def lane(self, row: int) -> QRectF:
        """The part of the row that bars fill."""
        em, height = self.lettering.em, self.row_height
        margin = round(max(min(height * 0.15, em * _BAR_MARGIN), height * 0.06, (height - em * _HIGHEST_BAR) / 2))
        return self.row_rect(row).adjusted(0, margin - 1, 0, -margin)

    def track(self, row: int, track: int) -> QRectF:
        """The part of the lane that the bars of one track fill."""
        lane, count = self.lane(row), self.chart.rows[row].track_count
        step = (lane.height() + 1) / count
        return QRectF(lane.left(), lane.top() + track * step, lane.width(), step - (step > 3))

    def bar_rect(self, operation: Operation) -> QRectF:
        """The operation's processing, pauses included."""
        row = self.chart.rows[index := self.chart.row_of(operation)]
        on_tracks = row.operations if row.track_count > 1 else ()
        track = next((row.tracks[at] for at, it in enumerate(on_tracks) if it.stage == operation.stage), 0)
        return self._span_rect(self.track(index, track), operation.start, operation.end)

    def use_rect(self, row: int, position: int) -> QRectF:
        use = self.chart.rows[row].uses[position]
        return self._span_rect(self.track(row, self.chart.rows[row].tracks[position]), use.start, use.end)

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
        row, x, reach = self.chart.rows[index], point.x(), self.lettering.em * _PICKING_REACH

        def distance(operation: Operation) -> tuple[float, float]:
            begins = operation.setup_start if row.job is None else operation.start
            across = max(self.exact_x_of(begins) - x, x - self.exact_x_of(operation.end))
            return max(0, across), abs(self.bar_rect(operation).center().y() - point.y())

        near = row.between(self.time_at(x - reach), self.time_at(x + reach))
        return min(row.operations[near], key=distance, default=None)

    def use_at(self, point: QPointF) -> Use | None:
        """In the row of a person or tool."""
        if (index := self.row_at(point)) is None or not self.plot.contains(point):
            return None
        row, reach = self.chart.rows[index], self.lettering.em * _PICKING_REACH

        def distance(position: int) -> float:
            box = self.use_rect(index, position)
            return max(0, box.left() - point.x(), point.x() - box.right()) + abs(box.center().y() - point.y())

        near = row.uses_between(self.time_at(point.x() - reach), self.time_at(point.x() + reach))
        return row.uses[min(near, key=distance)] if near else None

    def _span_rect(self, band: QRectF, start: int, end: int) -> QRectF:
        left = self.x_of(start)
        return QRectF(left, band.top(), max(1, self.x_of(end) - left - 1), band.height())

    def _column_width(self, names: Iterable[str], face: Face) -> float:
        widest = max(map(face.width, heapq.nlargest(30, names, key=len)), default=0)
        return widest and min(widest, _WIDEST_NAME * self.lettering.em) + 1.3 * self.lettering.em
