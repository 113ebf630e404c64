"""A figure and a table on the screen. Both follow the font and the palette."""

from PySide6.QtCore import QEvent, QPoint, QRectF, QSize, Qt
from PySide6.QtGui import QHelpEvent, QImage, QKeySequence, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QSizePolicy, QTableWidget, QTableWidgetItem, QToolTip, QWidget

from ffsgui.model.language import tr
from ffsgui.study.figures import Figure
from ffsgui.study.tables import Table
from ffsgui.ui.classroom.fields import bold_font
from ffsgui.ui.classroom.study.painting import least_height, paint_figure
from ffsgui.ui.classroom.study.picture import figure_picture
from ffsgui.ui.classroom.study.plot import Plot
from ffsgui.ui.clipboard import copy_block
from ffsgui.ui.gantt.lettering import Lettering
from ffsgui.ui.gantt.theme import screen_theme
from ffsgui.ui.parts import Section, make_action, muted_label, tool_button
from ffsgui.ui.plain_text import tooltip
from ffsgui.ui.printing.saving import save_as

_LEAST_SCROLLED_ROWS = 4


class FigureView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.figure: Figure | None = None
        self._caption = ""
        self._spots: list[tuple[QRectF, str]] = []
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.MinimumExpanding)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.addAction(make_action(self, tr("Copy picture"), self._copy, "content-copy"))
        self.addAction(make_action(self, tr("Save picture…"), self._save, "content-save"))

    def show_figure(self, figure: Figure | None, caption: str) -> None:
        self.figure, self._caption = figure, caption
        self.setVisible(figure is not None)
        self.setAccessibleName(figure.title if figure else "")
        self.updateGeometry()
        self.update()

    def sizeHint(self) -> QSize:
        em = Lettering(self.font()).em
        return QSize(round(20 * em), round(least_height(self.figure) * em) if self.figure else 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.figure:
            with QPainter(self) as painter:
                plot = Plot(painter, QRectF(self.rect()), Lettering(self.font()), screen_theme(self.palette()))
                paint_figure(plot, self.figure)
            self._spots = plot.spots

    def text_at(self, point: QPoint) -> str:
        return next((text for box, text in self._spots if box.contains(point)), "")

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            QToolTip.showText(event.globalPos(), tooltip(self.text_at(event.pos())), self)
            return True
        return super().event(event)

    def _copy(self) -> None:
        if self.figure:
            QApplication.clipboard().setImage(QImage.fromData(figure_picture(self.figure, self._caption, ".png")))

    def _save(self) -> None:
        if figure := self.figure:
            formats, caption = {".png": tr("PNG picture"), ".svg": tr("SVG picture")}, self._caption
            save_as(
                self, tr("Save picture"), figure.title, formats, lambda kind, _: figure_picture(figure, caption, kind)
            )


class TableView(Section):
    """A title, the cells, and a note. Unless it `scrolls`, it is as tall as its rows."""

    def __init__(self, scrolls: bool = False) -> None:
        super().__init__("")
        self.table: Table | None = None
        self.cells = _Cells(scrolls)
        self.note = muted_label(wrap=True)
        copy = make_action(self, tr("Copy table"), self._copy, "content-copy", QKeySequence.StandardKey.Copy)
        copy.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        self.addAction(copy)
        self.explain = make_action(self, tr("How to read this table"), lambda: None, "help-circle-outline")
        self.explain.setCheckable(True)
        self.explain.setChecked(True)
        self.explain.toggled.connect(self.note.setVisible)
        self.title.setFont(bold_font())
        self.header.addWidget(tool_button(self.explain))
        self.header.addWidget(tool_button(copy))
        self.body.addWidget(self.cells, 1)
        self.body.addWidget(self.note)

    def show_table(self, table: Table) -> None:
        self.table = table
        self.title.setText(table.title)
        self.note.setText(table.note)
        self.cells.setAccessibleName(table.title)
        self.cells.fill(table)

    def _copy(self) -> None:
        if self.table:
            copy_block([list(self.table.header), *self.table.rows], self.table.text_columns)


class _Cells(QTableWidget):
    def __init__(self, scrolls: bool) -> None:
        super().__init__()
        self._widths: list[int] = []
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self._scrolls = scrolls
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalScrollBar().rangeChanged.connect(self.updateGeometry)
        if not scrolls:
            self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def fill(self, table: Table) -> None:
        self.setColumnCount(len(table.header))
        self.setRowCount(len(table.rows))
        for column, texts in enumerate(zip(table.header, *table.rows, strict=True)):
            side = Qt.AlignmentFlag.AlignLeft if column in table.text_columns else Qt.AlignmentFlag.AlignRight
            heading, *items = map(QTableWidgetItem, texts)
            for item in (heading, *items):
                item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
            self.setHorizontalHeaderItem(column, heading)
            for row, item in enumerate(items):
                self.setItem(row, column, item)
        self._measure()

    def sizeHint(self) -> QSize:
        rows = _LEAST_SCROLLED_ROWS if self._scrolls else self.rowCount()
        bar = self.horizontalScrollBar()
        height = self.horizontalHeader().sizeHint().height() + rows * self.verticalHeader().defaultSectionSize()
        return QSize(100, height + 2 * self.frameWidth() + bar.sizeHint().height() * (bar.maximum() > 0))

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._share_width()
        return super().viewportEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._measure()

    def _measure(self) -> None:
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(round(self.fontMetrics().height() * 1.45))
        header, columns = self.horizontalHeader(), range(self.columnCount())
        self._widths = [max(self.sizeHintForColumn(it) + 8, header.sectionSizeHint(it)) for it in columns]
        self._share_width()
        self.updateGeometry()

    def _share_width(self) -> None:
        """Spare room is shared, and no column is ever clipped."""
        spare = max(0, self.viewport().width() - sum(self._widths))
        for column, width in enumerate(self._widths):
            self.setColumnWidth(column, width + (spare + column) // len(self._widths))
