from collections.abc import Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QLocale, QModelIndex, QPersistentModelIndex, Qt, Signal, Slot
from PySide6.QtGui import QColor, QFont, QGuiApplication

from ffsgui.model.edits.blocks import Block, Patch
from ffsgui.model.edits.cell_kinds import Kind
from ffsgui.model.edits.notation import Notation
from ffsgui.model.edits.ordering import Origins, sorted_by
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.typed_dates import DAY_FIRST, MONTH_FIRST
from ffsgui.ui.document import Document
from ffsgui.ui.plain_text import tooltip

Index = QModelIndex | QPersistentModelIndex
# Both are legible on a light and on a dark table.
MUTED, ALERT = QColor(128, 128, 128), QColor(226, 74, 60)

_Role = Qt.ItemDataRole
_DISPLAY, _EDIT, _TOOLTIP = int(_Role.DisplayRole), int(_Role.EditRole), int(_Role.ToolTipRole)
_ALIGNMENT, _COLOUR, _TINT = int(_Role.TextAlignmentRole), int(_Role.ForegroundRole), int(_Role.BackgroundRole)
_CHECK, _FONT = int(_Role.CheckStateRole), int(_Role.FontRole)
PROGRESS = int(_Role.UserRole)
_RIGHT = int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable
_HORIZONTAL = Qt.Orientation.Horizontal
_ROOT = QModelIndex()
_CELLS_KEPT = 20_000


class Cell(NamedTuple):
    text: str = ""
    right_aligned: bool = False
    colour: QColor | None = None
    tint: QColor | None = None
    checked: bool | None = None
    italic: bool = False
    progress: float = 0  # drawn as a thin bar


def user_notation(problem: Problem) -> Notation:
    locale = QLocale()
    month_first = locale.dateFormat(QLocale.FormatType.ShortFormat).startswith("M")
    return Notation(
        problem.clock, "," if locale.decimalPoint() == "," else ".", MONTH_FIRST if month_first else DAY_FIRST
    )


class SheetModel(QAbstractTableModel):
    """A table over a part of the document's problem. It is never reset, so selection and scroll survive every edit.

    Rows from `first_record` on are records, such as jobs. With `new_row_text`, a blank row after them adds one.
    """

    about_to_refresh = Signal()
    refreshed = Signal()
    edited = Signal(object, object)  # the problem before and after

    first_record = 0
    new_row_text = ""
    paste_advice = ""  # for a refused block that seems to be a table of another shape
    can_rearrange = False
    names_in_header = False
    has_progress = False

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.problem = document.problem
        self.notation = user_notation(self.problem)
        self.filled_rows = self._filled_columns = self._rows = self._columns = 0
        self._cells: dict[tuple[int, int], dict[int, Any]] = {}

    def load(self) -> tuple[int, int]:
        """Take in `self.problem`, and give the number of rows and columns."""
        raise NotImplementedError

    def kind(self, column: int) -> Kind:
        raise NotImplementedError

    def value(self, row: int, column: int) -> Any:
        raise NotImplementedError

    def cell(self, row: int, column: int) -> Cell:
        raise NotImplementedError

    def column_title(self, column: int) -> str:
        raise NotImplementedError

    def written(self, patches: Sequence[Patch], notation: Notation) -> Problem:
        """The problem with this text in its cells. Raises `CellError` for a cell that cannot take it."""
        raise NotImplementedError

    def rearranged(self, origins: Origins) -> Problem:
        raise NotImplementedError

    def editor_kind(self, row: int, column: int) -> Kind:
        return self.kind(column)

    def check_editable(self, column: int) -> None:
        """Raises the reason why a column cannot be typed in."""

    def row_title(self, row: int) -> str:
        return str(self.value(row, 0) if self.names_in_header else self.record_at(row) + 1)

    def column_help(self, column: int) -> str:
        return ""

    def cell_help(self, row: int, column: int) -> str:
        return ""

    def placed_by_headers(self, block: Block, column: int) -> Block | Patch:
        """A pasted block without the headers that came along, or the place that they give it."""
        return block

    def sort_key(self, record: int, column: int) -> Any:
        """`None` for a blank, which goes last."""
        value = self.value(record + self.first_record, column)
        return None if value is None else self.kind(column).sort_key(value)

    @property
    def records(self) -> int:
        return self.filled_rows - self.first_record

    @property
    def hides_records(self) -> bool:
        return self.records > self.filled_rows - self.first_record

    @property
    def in_stored_order(self) -> bool:
        return True

    def record_at(self, row: int) -> int:
        """Rows past the last record stand for the records that writing there would add."""
        return row - self.first_record

    def row_of(self, record: int) -> int | None:
        """`None` for a record that is hidden."""
        return record + self.first_record

    def sort_rows(self, column: int, descending: bool) -> None:
        keys = [self.sort_key(record, column) for record in range(self.records)]
        self.apply(tr("Sort"), self.rearranged(sorted_by(keys, descending)))

    def typed(self, row: int, column: int) -> str:
        return self.kind(column).typed(self.value(row, column), self.notation) if row < self.filled_rows else ""

    def copied(self, rows: Sequence[int], columns: Sequence[int]) -> Block:
        kinds = [(column, self.kind(column)) for column in columns]
        return [[kind.copied(self.value(row, column), self.notation) for column, kind in kinds] for row in rows]

    def write(self, description: str, patches: Sequence[Patch]) -> None:
        """One undo step, or an error and no change."""
        texts = (
            text
            for patch in patches
            for row in patch.block
            for column, text in zip(patch.columns, row, strict=False)
            if not self.kind(column).is_text
        )
        self.apply(description, self.written(patches, self.notation.suited_to(texts)))

    def apply(self, description: str, problem: Problem) -> None:
        before = self.document.problem
        self.document.edit(description, problem)
        self.edited.emit(before, problem)

    @Slot()
    def refresh(self) -> None:
        self.about_to_refresh.emit()
        self.problem = self.document.problem
        self.notation = user_notation(self.problem)
        self._cells.clear()
        self.filled_rows, self._filled_columns = self.load()
        self._resize(self.filled_rows + bool(self.new_row_text), self._filled_columns)
        if self._rows and self._columns:
            self.dataChanged.emit(self.index(0, 0), self.index(self._rows - 1, self._columns - 1))
            self.headerDataChanged.emit(_HORIZONTAL, 0, self._columns - 1)
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self._rows - 1)
        self.refreshed.emit()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return self._rows

    def columnCount(self, parent: Index = _ROOT) -> int:
        return self._columns

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _FLAGS

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        # Qt asks for seven roles of each cell that it paints, so they are worked out together and kept.
        place = index.row(), index.column()
        roles = self._cells.get(place) or self._roles(*place)
        if role in (_TOOLTIP, _EDIT) and self._is_filled(*place):
            return tooltip(self.cell_help(*place)) if role == _TOOLTIP else self.typed(*place)
        return roles.get(role)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if role == _COLOUR and orientation != _HORIZONTAL and self.hides_records:
            return QGuiApplication.palette().link()  # as spreadsheets mark a filtered table
        if role not in (_DISPLAY, _TOOLTIP):
            return None
        if orientation != _HORIZONTAL:
            return None if role == _TOOLTIP else self.row_title(section) if section < self.filled_rows else "+"
        if section >= self._filled_columns:
            return None
        return self.column_title(section) if role == _DISPLAY else tooltip(self.column_help(section))

    def _is_filled(self, row: int, column: int) -> bool:
        return 0 <= row < self.filled_rows and 0 <= column < self._filled_columns

    def _roles(self, row: int, column: int) -> dict[int, Any]:
        if len(self._cells) > _CELLS_KEPT:
            self._cells.clear()
        blank = Cell("" if column else self.new_row_text, colour=MUTED)
        cell = self.cell(row, column) if self._is_filled(row, column) else blank
        roles: dict[int, Any] = {_DISPLAY: cell.text, _COLOUR: cell.colour, _TINT: cell.tint, PROGRESS: cell.progress}
        if cell.right_aligned:
            roles[_ALIGNMENT] = _RIGHT
        if cell.italic:
            roles[_FONT] = font = QFont()
            font.setItalic(True)
        if cell.checked is not None:
            roles[_CHECK] = (Qt.CheckState.Checked if cell.checked else Qt.CheckState.Unchecked).value
        self._cells[row, column] = roles
        return roles

    def _resize(self, rows: int, columns: int) -> None:
        """Grow or shrink at the ends; what moved in between counts as changed data."""
        if rows != self._rows:
            grows = rows > self._rows
            begin = self.beginInsertRows if grows else self.beginRemoveRows
            begin(_ROOT, min(rows, self._rows), max(rows, self._rows) - 1)
            self._rows = rows
            (self.endInsertRows if grows else self.endRemoveRows)()
        if columns != self._columns:
            grows = columns > self._columns
            begin = self.beginInsertColumns if grows else self.beginRemoveColumns
            begin(_ROOT, min(columns, self._columns), max(columns, self._columns) - 1)
            self._columns = columns
            (self.endInsertColumns if grows else self.endRemoveColumns)()
