from PySide6.QtCore import QObject, Slot
from PySide6.QtWidgets import QTableView

from ffsgui.ui.editors.sheet.model import SheetModel

_ROWS_MEASURED = 24
_PADDING, _CHECK_BOX = 12, 24
_NARROWEST, _WIDEST, _MOST_STRETCH = 46, 240, 70
_FEW_COLUMNS = 150


class ColumnWidths(QObject):
    """Fits columns to a sample of their cells and shares out spare room, until the user sizes one by hand."""

    def __init__(self, view: QTableView, sheet: SheetModel, uniform: bool) -> None:
        super().__init__(view)
        self._view, self._sheet, self._uniform = view, sheet, uniform
        self._needed: dict[str, int] = {}
        self._by_hand: dict[str, int] = {}
        self._titles: list[str] = []
        self._applying = False
        view.horizontalHeader().sectionResized.connect(self._resized)
        sheet.document.loaded.connect(self._forget)

    def measure(self) -> None:
        """Columns only grow, so that they do not jump about while one types."""
        sheet, view = self._sheet, self._view
        rows = set(range(0, sheet.rowCount(), max(1, sheet.rowCount() // _ROWS_MEASURED)))
        rows |= {sheet.rowCount() - 1, view.currentIndex().row()}
        self._titles = [sheet.column_title(column) for column in range(sheet.columnCount())]
        step = max(1, len(self._titles) // 12) if self._uniform else 1
        for column in range(0, len(self._titles), step):
            title = self._titles[column]
            self._needed[title] = max(self._needed.get(title, 0), self._width(column, rows - {-1}))
        self.apply()

    def apply(self) -> None:
        header, titles = self._view.horizontalHeader(), self._titles
        widths = [self._needed.get(title, _NARROWEST) for title in titles]
        if self._uniform and widths:
            widths = [min(max(widths), _WIDEST // 2)] * len(widths)
        spare = (self._view.viewport().width() - sum(widths)) // max(1, len(widths))
        widths = [width + max(0, min(spare, _MOST_STRETCH)) for width in widths]
        self._applying = True
        if self._uniform and len(widths) > _FEW_COLUMNS:
            if header.defaultSectionSize() != widths[0]:
                header.setDefaultSectionSize(widths[0])
        else:
            for column, (title, width) in enumerate(zip(titles, widths, strict=True)):
                header.resizeSection(column, self._by_hand.get(title, width))
        self._applying = False

    def _width(self, column: int, rows: set[int]) -> int:
        sheet, advance = self._sheet, self._view.fontMetrics().horizontalAdvance
        cells = [sheet.cell(row, column) for row in rows if row < sheet.filled_rows]
        widths = [advance(cell.text) + _CHECK_BOX * (cell.checked is not None) for cell in cells]
        button = getattr(self._view.horizontalHeader(), "room_for_button", 0)
        widths += [advance(line) + button for line in self._titles[column].splitlines()]
        widths.append(0 if column else advance(sheet.new_row_text))
        return max(_NARROWEST, min(_WIDEST, max(widths) + _PADDING))

    @Slot(int, int, int)
    def _resized(self, column: int, old: int, new: int) -> None:
        if not self._applying and column < len(self._titles):
            self._by_hand[self._titles[column]] = new

    @Slot()
    def _forget(self) -> None:
        self._needed.clear()
        self._by_hand.clear()
