"""The Gantt chart cut into stretches of time and runs of rows that stay legible on a page."""

import math
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from functools import partial

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from ffsgui.model.clock import Clock
from ffsgui.model.language import tr
from ffsgui.model.time_text import TimeText
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.colours import colouring
from ffsgui.ui.gantt.geometry import Geometry, axis_height, row_height_for
from ffsgui.ui.gantt.lettering import Lettering, paper_font
from ffsgui.ui.gantt.painting import paint_chart
from ffsgui.ui.gantt.painting.legend import Legend, legend_entries
from ffsgui.ui.gantt.scene import Scene
from ffsgui.ui.gantt.theme import PAPER
from ffsgui.ui.gantt.time_window import TimeWindow
from ffsgui.ui.printing.flow import GAP, HEADING, Flow

_FONT_PIXELS = 10
_HIGHEST_ROW = 28
_LEGEND_GAP = 4
_MOST_STRETCHES = 200
_LABELLED_SHARE = 0.8
_SQUEEZE = 0.15  # worth it to save a page
_ROUND_HOURS = (1, 2, 3, 4, 6, 8, 12, *(24 * days for days in (1, 2, 3, 4, 5, 7, 14, 21, 28)))
_BARS_MEASURED = 2000
_WIDEST_LABEL = 7  # in ems


def legible_width(chart: Chart, lettering: Lettering) -> float:
    """How wide the bars' area must be for most bars to carry their label. A row per job is named already."""
    operations = [operation for row in chart.rows for operation in row.operations] if chart.by_machine else []
    scales = sorted(
        (min(lettering.small.width(chart.short_label(it)), _WIDEST_LABEL * lettering.em) + lettering.em / 2)
        / max(1, chart.problem.hours[it.stage][it.machine].open_time(it.start, it.end))
        for it in operations[:: len(operations) // _BARS_MEASURED + 1]
    )
    return scales[int(len(scales) * _LABELLED_SHARE)] * chart.extent.span if scales else 0


def add_chart(flow: Flow, chart: Chart, one_page_wide: bool = False) -> None:
    lettering, fills = Lettering(paper_font(_FONT_PIXELS)), colouring(chart, PAPER.lightness)
    legend = Legend(legend_entries(chart, fills), lettering, flow.area.width())
    below, axis = _LEGEND_GAP + legend.height, axis_height(chart, lettering)
    # Rows are squeezed to share the first page with the figures, if that lets all of them fit there.
    # Rows that no page can hold together begin there too, or it would be left almost blank.
    beside_figures, alone = (height - HEADING - below for height in (flow.room, flow.area.height()))
    least = axis + row_height_for(chart, lettering, 0) * len(chart.rows)
    room = alone if beside_figures < least <= alone else beside_figures
    row_height = min(row_height_for(chart, lettering, room), _HIGHEST_ROW)
    rows_per_page = max(1, int((room - axis) / row_height))
    width = Geometry(chart, lettering, flow.area, chart.extent, row_height).plot.width()
    pages_wide = 1 if one_page_wide else min(_MOST_STRETCHES, legible_width(chart, lettering) / width)

    def draw(window: TimeWindow, rows: range, painter: QPainter, box: QRectF) -> None:
        frame = box.adjusted(0, 0, 0, -below)
        geometry = Geometry(chart, lettering, frame, window, row_height, rows.start * row_height)
        paint_chart(painter, Scene(geometry, PAPER, fills))
        legend.paint(painter, QPointF(box.left(), frame.bottom() + _LEGEND_GAP), PAPER)

    parts = list(_parts(chart, _stretches(chart.extent, pages_wide, chart.problem.clock), rows_per_page))
    title = tr("Gantt chart, late jobs only") if chart.options.only_late else tr("Gantt chart")
    if not parts:
        flow.add_heading(title)
        flow.add_line(tr("There is no work to show."))
    for number, (window, rows) in enumerate(parts, 1):
        height = axis + row_height * len(rows) + below
        flow.need(HEADING + height)
        flow.add_heading(title, _remark(chart, window, number, len(parts)))
        flow.add(height, partial(draw, window, rows), GAP)


def _parts(chart: Chart, windows: list[TimeWindow], rows_per_page: int) -> Iterator[tuple[TimeWindow, range]]:
    """After the first stretch, idle rows at the top and bottom are left out, so that a plan's tail takes few pages."""
    for window in windows:
        busy = [index for index, row in enumerate(chart.rows) if row.operations[row.between(*window)]]
        shown = range(busy[0], busy[-1] + 1) if busy and window is not windows[0] else range(len(chart.rows))
        for rows in _row_runs(chart, shown, rows_per_page):
            if any(index in rows for index in busy):
                yield window, rows


def _stretches(extent: TimeWindow, pages_wide: float, clock: Clock | None) -> list[TimeWindow]:
    """Equal stretches, or with a clock whole hours or days counted from midnight."""
    count = max(1, math.ceil(pages_wide - _SQUEEZE))
    start, span = extent.start, extent.span / count
    if clock and count > 1:
        legible = extent.span / pages_wide * (1 + _SQUEEZE)
        spans = [clock.ticks_in(timedelta(hours=hours)) for hours in _ROUND_HOURS]
        if spans[0] <= legible <= 2 * spans[-1]:
            span = max(it for it in spans if it <= legible)
            midnight = clock.ticks_at(datetime.combine(clock.start.date(), time()))
            start -= (start - midnight) % min(span, clock.ticks_in(timedelta(days=1)))
            count = math.ceil((extent.end - start) / span)
    return [TimeWindow(start + index * span, start + (index + 1) * span) for index in range(count)]


def _row_runs(chart: Chart, shown: range, most: int) -> Iterator[range]:
    """Runs end between stages where they can."""
    first, breaks = shown.start, [*(group.rows.stop for group in chart.groups), shown.stop]
    while first < shown.stop:
        limit = min(first + most, shown.stop)
        last = max((row for row in breaks if first < row <= limit), default=limit)
        yield range(first, last)
        first = last


def _remark(chart: Chart, window: TimeWindow, number: int, count: int) -> str:
    part = tr("part {number} of {count}").format(number=number, count=count) if count > 1 else ""
    if chart.problem.clock is None or count == 1:
        return part
    start, end = (TimeText(chart.problem.clock).moment(round(edge)) for edge in window)
    return f"{start} – {end}, {part}"
