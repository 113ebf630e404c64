"""Cut, copy, paste, clear and fill."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QAction, QGuiApplication, QKeySequence

from ffsgui.model.edits.blocks import Block, CellError, Patch, parse_block
from ffsgui.model.edits.cell_kinds import Flag
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.ui.clipboard import copy_block
from ffsgui.ui.editors.sheet.grid import Grid
from ffsgui.ui.icons import icon

_Standard = QKeySequence.StandardKey


def table_action(owner: QObject, icon_name: str, text: str, run: Callable[[], object], *keys: QKeySequence) -> QAction:
    """Its keys are matched by the table that has the focus, not by the window."""
    action = QAction(icon(icon_name), text, owner)
    action.setShortcuts(list(keys))
    action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    action.setShortcutVisibleInContextMenu(True)
    action.triggered.connect(lambda: run())
    return action


class CellCommands(QObject):
    rows_deleted = Signal()  # Delete on whole rows, where clearing would leave records without names

    def __init__(self, grid: Grid) -> None:
        super().__init__(grid)
        self._grid, self._sheet = grid, grid.sheet
        keys = QKeySequence.keyBindings
        self.actions = [
            table_action(self, "content-cut", tr("Cut"), self.cut, *keys(_Standard.Cut)),
            table_action(self, "content-copy", tr("Copy"), self.copy, *keys(_Standard.Copy)),
            table_action(self, "content-paste", tr("Paste"), self.paste, *keys(_Standard.Paste)),
            table_action(self, "eraser", tr("Clear"), self.clear, QKeySequence("Del"), QKeySequence("Backspace")),
            table_action(self, "arrow-collapse-down", tr("Fill down"), self.fill_down, QKeySequence("Ctrl+D")),
            table_action(self, "arrow-collapse-right", tr("Fill right"), self.fill_right),
        ]

    def copy(self) -> bool:
        """Separate pieces are joined, which makes sense only if they line up."""
        ranges = self._filled_ranges()
        if not ranges:
            return False
        if len({rows for rows, _ in ranges}) > 1 and len({columns for _, columns in ranges}) > 1:
            covered = {(row, column) for rows, columns in ranges for row in rows for column in columns}
            if len(covered) != len({row for row, _ in covered}) * len({column for _, column in covered}):
                return self._grid.attempt(_refuse_scattered_copy)
        columns = sorted({column for _, columns in ranges for column in columns})
        block = self._sheet.copied(sorted({row for rows, _ in ranges for row in rows}), columns)
        copy_block(block, {at for at, column in enumerate(columns) if self._sheet.kind(column).is_text})
        return True

    def cut(self) -> None:
        if self.copy():
            self.clear(tr("Cut"))

    def clear(self, description: str = "") -> None:
        sheet, ranges = self._sheet, self._filled_ranges()
        whole_rows = all(len(columns) == sheet.columnCount() for _, columns in ranges)
        if ranges and whole_rows and sheet.new_row_text:
            self.rows_deleted.emit()
        else:
            self._write(description or tr("Clear cells"), [Patch(rows, columns, [[""]]) for rows, columns in ranges])

    def paste(self) -> None:
        def explain(error: ProblemError) -> str:
            at_once = isinstance(error, CellError) and error.row == min(rows[0] for rows, _ in self._grid.ranges())
            advice = self._sheet.paste_advice if at_once and "\t" in text and "\n" in text.strip() else ""
            return tr("Nothing was pasted. {reason}").format(reason=f"{error} {advice}".strip())

        if text := QGuiApplication.clipboard().text():
            self._grid.attempt(lambda: self._paste(parse_block(text)), explain)

    def fill_down(self) -> None:
        """The top row fills the selection; a single row is filled from the one above."""
        patches = []
        for rows, columns in self._grid.ranges():
            source, targets = (rows[0], rows[1:]) if len(rows) > 1 else (rows[0] - 1, rows)
            if source >= 0:
                patches.append(Patch(targets, columns, self._sheet.copied([source], columns)))
        self._write(tr("Fill down"), patches)

    def fill_right(self) -> None:
        patches = []
        for rows, columns in self._filled_ranges():
            source, targets = (columns[0], columns[1:]) if len(columns) > 1 else (columns[0] - 1, columns)
            if source >= 0:
                patches.append(Patch(rows, targets, self._sheet.copied(rows, [source])))
        self._write(tr("Fill right"), patches)

    def toggle(self, current_only: bool = False) -> None:
        """Give the selected ticks the opposite of the current one."""
        sheet, row, column = self._sheet, self._grid.currentIndex().row(), self._grid.currentIndex().column()
        if not 0 <= row < sheet.filled_rows:
            return
        text = sheet.kind(column).typed(not sheet.value(row, column), sheet.notation)
        ranges = [(range(row, row + 1), range(column, column + 1))] if current_only else self._filled_ranges()
        patches = [
            Patch(rows, [at for at in columns if isinstance(sheet.kind(at), Flag)], [[text]])
            for rows, columns in ranges
        ]
        self._write(tr("Edit cell"), patches)

    def _filled_ranges(self) -> list[tuple[range, range]]:
        return [(rows, columns) for rows, columns in self._grid.ranges() if rows[0] < self._sheet.filled_rows]

    def _write(self, description: str, patches: list[Patch]) -> None:
        if patches:
            self._grid.attempt(lambda: self._sheet.write(description, patches))

    def _paste(self, block: Block) -> None:
        if not self._sheet.filled_rows and not self._grid.ranges():
            self._grid.go_to(0, 0)
        if not (ranges := self._grid.ranges()):
            raise ProblemError(tr("Click the cell where the block should begin."))
        top, left = min((rows[0], columns[0]) for rows, columns in ranges)
        placed = self._sheet.placed_by_headers(block, left)
        if isinstance(placed, Patch):
            patches = [placed]
        elif all(len(rows) % len(placed) == len(columns) % len(placed[0]) == 0 for rows, columns in ranges):
            patches = [Patch(rows, columns, placed) for rows, columns in ranges]
        else:
            patches = [self._fitted(placed, top, left)]
        self._sheet.write(tr("Paste"), patches)
        if len(patches) == 1:
            self._grid.select(patches[0].rows, patches[0].columns)

    def _fitted(self, block: Block, top: int, left: int) -> Patch:
        """Blank cells beyond the table's edges are left off."""
        sheet, height, width = self._sheet, len(block), len(block[0])
        while height > max(1, sheet.filled_rows - top) and not "".join(block[height - 1]).strip():
            height -= 1
        room = sheet.columnCount() - left
        if any("".join(row[room:]).strip() for row in block):
            message = tr("The copied block has {count} columns, and there is room for {room} from here.")
            raise CellError(top, left, message.format(count=width, room=room))
        if top + height > sheet.filled_rows and not sheet.new_row_text:
            message = tr("The copied block has {count} rows, and there is room for {room} from here.")
            raise CellError(top, left, message.format(count=height, room=sheet.filled_rows - top))
        return Patch(range(top, top + height), range(left, left + min(width, room)), [r[:room] for r in block[:height]])


def _refuse_scattered_copy() -> None:
    raise ProblemError(tr("To copy several pieces at once, select the same rows or the same columns in each."))
