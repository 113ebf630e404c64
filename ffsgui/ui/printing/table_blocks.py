"""Tables that run over pages, with their title and header on each."""

from collections.abc import Sequence
from functools import partial

from ffsgui.files.plan.table import Table
from ffsgui.model.language import tr
from ffsgui.ui.printing.flow import GAP, HEADING, LINE, Flow
from ffsgui.ui.printing.table_layout import TableLayout

_FEWEST_ROWS = 4
_KEPT_TOGETHER = 0.6  # of a page


def add_tables(flow: Flow, tables: Sequence[Table], when_empty: str, page_each: bool = False, remark: str = "") -> None:
    """The tables have the same columns, and get the same widths. `remark` stands beside each title."""
    layout = TableLayout(tables, flow.area.width())
    for table in tables:
        if page_each and not table.items:
            continue
        if page_each:
            flow.turn_page()
        if table.items:
            _add_rows(flow, table, layout, remark)
        else:
            flow.need(HEADING + LINE)
            flow.add_heading(table.title, remark)
            flow.add_line(when_empty)


def _add_rows(flow: Flow, table: Table, layout: TableLayout, remark: str) -> None:
    heights = [layout.row_height(table, item) for item in table.items]
    if (whole := HEADING + LINE + sum(heights)) <= flow.area.height() * _KEPT_TOGETHER:
        flow.need(whole)
    first = 0
    while first < len(heights):
        flow.need(HEADING + LINE + sum(heights[first : first + _FEWEST_ROWS]))
        flow.add_heading(table.title, tr("continued") if first else remark)
        end, height = first + 1, LINE + heights[first]
        while end < len(heights) and height + heights[end] <= flow.room:
            end, height = end + 1, height + heights[end]
        flow.add(height, partial(layout.draw, table, table.items[first:end]), GAP)
        first = end
