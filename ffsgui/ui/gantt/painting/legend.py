"""The key to the symbols and colours that a chart really has."""

from collections.abc import Iterator
from itertools import compress
from typing import Literal, NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from ffsgui.model.language import tr
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.colours import Colouring
from ffsgui.ui.gantt.folds import Folds
from ffsgui.ui.gantt.lettering import Lettering
from ffsgui.ui.gantt.painting import shapes
from ffsgui.ui.gantt.theme import Theme, mixed

Symbol = Literal["setup", "late", "fixed", "running", "closed", "folded", "paused", "due", "none"]

# In ems
_LINE = 1.6
_SWATCH = 1.5
_WIDEST_TEXT = 14


class Entry(NamedTuple):
    """`symbol` may be a colour, as 0xAARRGGBB."""

    symbol: Symbol | int
    text: str


def legend_entries(chart: Chart, colouring: Colouring, folds: Folds) -> list[Entry]:
    problem = chart.problem
    closing = [any(not hours.always_open for hours in stage) for stage in problem.hours]
    shaded = _has_shading(chart, folds)  # a pause inside a fold is not drawn
    symbols = (
        (chart.by_machine and any(it.longest for stage in problem.stages for it in stage.setups), "setup"),
        (not chart.by_machine and any(job.due is not None for job in compress(problem.jobs, chart.planned)), "due"),
        (chart.late.any(), "late"),
        (chart.fixed.any(), "fixed"),
        (chart.running.any(), "running"),
        (shaded, "closed"),
        (bool(folds), "folded"),
        (
            shaded and any(closes and stage.pausable for closes, stage in zip(closing, problem.stages, strict=True)),
            "paused",
        ),
    )
    present = {symbol for shown, symbol in symbols if shown}
    known = (
        Entry("setup", tr("Setup")),
        Entry("due", tr("Due date")),
        Entry("late", tr("Late job")),
        Entry("fixed", tr("Pinned")),
        Entry("running", tr("Running")),
        Entry("closed", tr("Closed")),
        Entry("folded", tr("All closed (folded)")),
        Entry("paused", tr("Paused")),
    )
    colours = (Entry(colour, text) for text, colour in colouring.key.items())
    return [*(entry for entry in known if entry.symbol in present), *colours]


def _has_shading(chart: Chart, folds: Folds) -> bool:
    """Whether any row is closed outside the folds."""
    hours = {row.hours for row in chart.rows if row.hours and not row.hours.always_open}
    if not folds:
        return bool(hours)
    start, end = map(int, chart.extent)
    unfolded = end - start - np.diff(folds.edges.clip(start, end)).sum()
    return any(it.open_time(start, end) < unfolded for it in hours)


class Legend:
    """Entries flowed into at most `lines` lines of `width`; the rest are counted."""

    def __init__(self, entries: list[Entry], lettering: Lettering, width: float, lines: int = 3) -> None:
        self._lettering = lettering
        self.placed = list(self._flow(entries, width, lines))
        kept = len(self.placed)
        while len(self.placed) < min(len(entries), kept + 1) and kept:
            kept -= 1
            rest = Entry("none", tr("and {count} more").format(count=len(entries) - kept))
            self.placed = list(self._flow([*entries[:kept], rest], width, lines))
        self.height = round(self.placed[-1][1].bottom()) if self.placed else 0

    def paint(self, painter: QPainter, corner: QPointF, theme: Theme) -> None:
        em = self._lettering.em
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(corner)
        for entry, box in self.placed:
            swatch = QRectF(round(box.left()), round(box.center().y() - em / 2), round(_SWATCH * em), round(em))
            _draw_symbol(painter, entry.symbol, swatch, theme, em)
            room = box.adjusted(self._indent(entry), 0, 0, 0)
            self._lettering.small.draw(painter, room, entry.text, theme.quiet_text)
        painter.restore()

    def _flow(self, entries: list[Entry], width: float, lines: int) -> Iterator[tuple[Entry, QRectF]]:
        em, x, line = self._lettering.em, 0.0, 0
        for entry in entries:
            needed = self._indent(entry) + min(self._lettering.small.width(entry.text), _WIDEST_TEXT * em)
            if x and x + needed > width:
                x, line = 0, line + 1
            if line == lines:
                return
            yield entry, QRectF(x, line * _LINE * em, needed, _LINE * em)
            x += needed + 1.2 * em

    def _indent(self, entry: Entry) -> float:
        return 0 if entry.symbol == "none" else (_SWATCH + 0.4) * self._lettering.em


def _draw_symbol(painter: QPainter, symbol: Symbol | int, box: QRectF, theme: Theme, em: float) -> None:
    plain = mixed(QColor("#7f8ba3"), QColor("white"), 0.55)
    if isinstance(symbol, int):
        shapes.draw_bar(painter, box, QColor(symbol), theme, em)
    elif symbol == "setup":
        band = box.adjusted(0, round(em / 8), 0, -round(em / 8))
        painter.fillRect(band, theme.setup)
        shapes.draw_hatching(painter, band, theme.hatch, em)
    elif symbol == "late":
        shapes.draw_bar(painter, box, plain, theme, em)
        painter.fillRect(shapes.late_band(box, em), theme.late_on_bar)
        shapes.draw_late_corner(painter, box, theme.late_on_bar, em)
    elif symbol == "fixed":
        shapes.draw_bar(painter, box, plain, theme, em)
        shapes.draw_outline(painter, box, theme.text, em / 11, em)
        shapes.draw_pin(painter, box.center(), theme.label, em * 0.8)
    elif symbol == "running":
        shapes.draw_bar(painter, box, plain, theme, em)
        shapes.draw_outline(painter, box, theme.now, em / 11, em)
        shapes.draw_running(painter, box.center(), theme.label, em * 0.8)
    elif symbol == "folded":
        shapes.draw_fold(painter, box.adjusted(em * 0.7, -em / 5, -em / 10, em / 5), theme, em)
    elif symbol == "closed":
        painter.fillRect(box, theme.closed)
        shapes.draw_outline(painter, box, theme.rule, em / 14, 0)
    elif symbol == "paused":
        shapes.draw_pause(painter, box, theme.quiet_text, em)
        for left in (box.left(), box.right() - em / 3):
            shapes.draw_bar(painter, QRectF(left, box.top(), em / 3, box.height()), plain, theme, em)
    elif symbol == "due":
        shapes.draw_diamond(painter, box.center(), theme.text, theme, em)
