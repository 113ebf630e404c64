"""The Gantt chart cut into parts that stay legible and fill their pages."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from ffsgui.model.language import tr
from ffsgui.model.time_text import TimeText
from ffsgui.planning.rounding import round_moment
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.colours import colouring
from ffsgui.ui.gantt.geometry import Geometry, axis_height, lowest_row_height, row_height_to_turn_labels
from ffsgui.ui.gantt.lettering import Lettering, paper_font
from ffsgui.ui.gantt.painting import paint_chart
from ffsgui.ui.gantt.painting.legend import Legend, legend_entries
from ffsgui.ui.gantt.scene import Scene
from ffsgui.ui.gantt.theme import PAPER
from ffsgui.ui.gantt.time_window import TimeWindow
from ffsgui.ui.printing.flow import GAP, HEADING, Flow

_FONT_PIXELS = 10
_HIGHEST_ROW = 130
_LEGEND_GAP = 4
_MOST_STRETCHES = 200
_FEWEST_ROWS = 3
_SQUEEZE = 0.15  # of a part's time: worth it to save a part, or to end it at a round moment


class _Part(NamedTuple):
    window: TimeWindow
    rows: range


class _Layout(NamedTuple):
    """The parts on each page, with rows at least `row_height` high. The first page is the one that is open."""

    pages: list[list[_Part]]
    row_height: int

    @property
    def part_count(self) -> int:
        return sum(map(len, self.pages))


def add_chart(flow: Flow, chart: Chart, one_page_wide: bool = False, keep_free: float = 0) -> None:
    """`keep_free` is the height of what follows. The chart's last page leaves it room, if the rows allow that."""
    lettering, fills = Lettering(paper_font(_FONT_PIXELS)), colouring(chart, PAPER.lightness)
    legend = Legend(legend_entries(chart, fills, chart.folds), lettering, flow.area.width())
    axis, below = axis_height(chart, lettering), _LEGEND_GAP + legend.height
    overhead = HEADING + axis + below + GAP
    whole = Geometry(chart, lettering, flow.area, chart.extent, chart.folds, lowest_row_height(chart, lettering))

    def lay_out(row_height: int) -> _Layout:
        pages_wide = replace(whole, row_height=row_height).legible_width / whole.plot.width()
        count = 1 if one_page_wide else min(_MOST_STRETCHES, max(1, math.ceil(pages_wide - _SQUEEZE)))
        return _Layout(_pages(flow, chart, _stretches(whole, count), row_height, overhead), row_height)

    def draw(geometry: Geometry, short_labels: bool, painter: QPainter, box: QRectF) -> None:
        frame = box.adjusted(0, 0, 0, -below)
        paint_chart(painter, Scene(replace(geometry, frame=frame), PAPER, fills, short_labels=short_labels))
        legend.paint(painter, QPointF(box.left(), frame.bottom() + _LEGEND_GAP), PAPER)

    # Higher rows take turned labels, and so need less width.
    layouts = map(lay_out, (lowest_row_height(chart, lettering), row_height_to_turn_labels(chart, lettering)))
    layout = min(layouts, key=lambda it: (len(it.pages), it.part_count))
    title = tr("Gantt chart, late jobs only") if chart.options.only_late else tr("Gantt chart")
    if not layout.part_count:
        flow.add_heading(title)
        flow.add_line(tr("There is no work to show."))
        return
    row_heights = list(_row_heights(flow, layout, overhead, keep_free))
    longest = max(
        (part.window for page in layout.pages for part in page), key=lambda it: whole.timeline.folded(it).span
    )
    lowest = min(height for height, page in zip(row_heights, layout.pages, strict=True) if page)
    short_labels, number = replace(whole, window=longest, row_height=lowest).needs_short_labels, 0
    for index, (page, row_height) in enumerate(zip(layout.pages, row_heights, strict=True)):
        if index:
            flow.turn_page()
        for window, rows in page:
            number += 1
            geometry = replace(whole, window=window, row_height=row_height, scroll=rows.start * row_height)
            flow.add_heading(title, _remark(chart, window, number, layout.part_count))
            flow.add(axis + row_height * len(rows) + below, partial(draw, geometry, short_labels), GAP)


def _row_heights(flow: Flow, layout: _Layout, overhead: float, keep_free: float) -> Iterator[int]:
    """For each page, the height at which its rows fill it."""
    for index, page in enumerate(layout.pages):
        room = (flow.area.height() if index else flow.room) + GAP - overhead * len(page)
        rows = max(1, sum(len(part.rows) for part in page))
        if page is layout.pages[-1] and keep_free and room - GAP - keep_free >= rows * layout.row_height:
            room -= GAP + keep_free
        yield int(min(_HIGHEST_ROW, room / rows))


def _pages(flow: Flow, chart: Chart, windows: list[TimeWindow], row_height: int, overhead: float) -> list[list[_Part]]:
    """After the first stretch, idle rows at the top and bottom are left out, so that a plan's tail takes few pages."""
    pages: list[list[_Part]] = [[]]
    room, full_page = flow.room + GAP, flow.area.height() + GAP
    for window in windows:
        busy = [
            index
            for index, row in enumerate(chart.rows)
            if row.operations[row.between(*window)] or row.uses_between(*window)
        ]
        if not busy:
            continue
        left = range(len(chart.rows)) if window is windows[0] else range(busy[0], busy[-1] + 1)
        while left:
            fitting = int((room - overhead) / row_height)
            # Rows that a page can hold stay together, unless the figures would be alone on the first page.
            stay_together = pages[-1] and overhead + len(left) * row_height <= full_page
            if fitting < len(left) and room < full_page and (stay_together or fitting < _FEWEST_ROWS):
                pages.append([])
                room = full_page
                continue
            rows = _first_rows(chart, left, max(1, fitting))
            left = left[len(rows) :]
            if any(index in rows for index in busy):
                pages[-1].append(_Part(window, rows))
                room = 0 if left else room - overhead - len(rows) * row_height
    return pages if pages[-1] else pages[:-1]


def _first_rows(chart: Chart, rows: range, most: int) -> range:
    """They end between stages where they can."""
    limit = min(rows.start + most, rows.stop)
    breaks = (*(group.rows.stop for group in chart.groups), rows.stop)
    return range(rows.start, max((row for row in breaks if rows.start < row <= limit), default=limit))


def _stretches(whole: Geometry, count: int) -> list[TimeWindow]:
    """About equally wide. They break at a fold or a round hour where one is near."""
    width, (first, last) = whole.plot.width() / count, whole.window
    breaks = [_break_near(whole, whole.plot.left() + index * width, width * _SQUEEZE) for index in range(1, count)]
    return [TimeWindow(before[1], after[0]) for before, after in pairwise([(first, first), *breaks, (last, last)])]


def _break_near(whole: Geometry, x: float, reach: float) -> tuple[float, float]:
    """Where one stretch ends and the next begins."""
    time, near = whole.time_at(x), TimeWindow(whole.time_at(x - reach), whole.time_at(x + reach))
    if folds := whole.folds.within(near).tolist():
        start, end = min(folds, key=lambda fold: abs(whole.exact_x_of(fold[0]) - x))
        return start, end
    if clock := whole.chart.problem.clock:
        moments = (round_moment(clock, time, near.span * times) for times in (8, 2, 1 / 2, 1 / 8))
        time = next((it for it in moments if near.start <= it <= near.end), time)
    return time, time


def _remark(chart: Chart, window: TimeWindow, number: int, count: int) -> str:
    part = tr("part {number} of {count}").format(number=number, count=count) if count > 1 else ""
    if chart.problem.clock is None or count == 1:
        return part
    edges = window.start, min(window.end, max(window.start, chart.schedule.figures.makespan))
    start, end = (TimeText(chart.problem.clock).moment(round(edge)) for edge in edges)
    return f"{start} – {end}, {part}"
