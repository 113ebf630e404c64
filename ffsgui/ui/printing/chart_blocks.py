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
    row_height = row_height_for(chart, lettering, flow.room - HEADING - below)
    if axis + row_height * len(chart.rows) > flow.room - HEADING - below:
        row_height = row_height_for(chart, lettering, flow.area.height() - HEADING - below)
    row_height = min(row_height, _HIGHEST_ROW)
    rows_per_page = max(1, int((flow.area.height() - HEADING - below - axis) / row_height))
    width = Geometry(chart, lettering, flow.area, chart.extent, row_height).plot.width()
    pages_wide = 1 if one_page_wide else min(_MOST_STRETCHES, legible_width(chart, lettering) / width)

    def draw(window: TimeWindow, rows: range, painter: QPainter, box: QRectF) -> None:
        frame = box.adjusted(0, 0, 0, -below)
        geometry = Geometry(chart, lettering, frame, window, row_height, rows.start * row_height)
        paint_chart(painter, Scene(geometry, PAPER, fills))
        legend.paint(painter, QPointF(box.left(), frame.bottom() + _LEGEND_GAP), PAPER)

    parts = [
        (window, rows)
        for window in _stretches(chart.extent, pages_wide, chart.problem.clock)
        for rows in _row_runs(chart, rows_per_page)
        if any(row.operations[row.between(*window)] for row in chart.rows[rows.start : rows.stop])
    ]
    title = tr("Gantt chart, late jobs only") if chart.options.only_late else tr("Gantt chart")
    if not parts:
        flow.add_heading(title)
        flow.add_line(tr("There is no work to show."))
    for number, (window, rows) in enumerate(parts, 1):
        height = axis + row_height * len(rows) + below
        flow.need(HEADING + height)
        flow.add_heading(title, _remark(chart, window, number, len(parts)))
        flow.add(height, partial(draw, window, rows), GAP)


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


def _row_runs(chart: Chart, most: int) -> Iterator[range]:
    """Runs end between stages where they can."""
    first, breaks = 0, [group.rows.stop for group in chart.groups]
    while first < len(chart.rows):
        limit = min(first + most, len(chart.rows))
        last = max((row for row in breaks if first < row <= limit), default=limit)
        yield range(first, last)
        first = last


def _remark(chart: Chart, window: TimeWindow, number: int, count: int) -> str:
    part = tr("part {number} of {count}").format(number=number, count=count) if count > 1 else ""
    if chart.problem.clock is None or count == 1:
        return part
    start, end = (TimeText(chart.problem.clock).moment(round(edge)) for edge in window)
    return f"{start} – {end}, {part}"
