from PySide6.QtCore import QPointF, Slot
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from ffsgui.ui.gantt.canvas import GanttCanvas
from ffsgui.ui.gantt.painting.legend import Entry, Legend, legend_entries

_MOST_LINES = 2


class LegendStrip(QWidget):
    """The legend under a canvas. It keeps one line when empty, so that the rows stay put as late jobs come and go."""

    def __init__(self, canvas: GanttCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self.entries: list[Entry] = []
        canvas.changed.connect(self._refresh)
        self._refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        legend = self._legend()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self._canvas.theme.background)
            corner = QPointF(round(self._canvas.lettering.em * 0.6), (self.height() - legend.height) // 2)
            legend.paint(painter, corner, self._canvas.theme)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._refresh()

    def _legend(self) -> Legend:
        lettering = self._canvas.lettering
        return Legend(self.entries, lettering, self.width() - 1.2 * lettering.em, _MOST_LINES)

    @Slot()
    def _refresh(self) -> None:
        chart, colouring, em = self._canvas.chart, self._canvas.colouring, self._canvas.lettering.em
        self.entries = legend_entries(chart, colouring, self._canvas.folds) if chart and colouring else []
        self.setFixedHeight(round(max(2 * em, self._legend().height + 0.3 * em)))
        self.update()
