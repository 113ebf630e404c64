from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PySide6.QtGui import QColor

from ffsgui.model.edits.blocks import Block, CellError, Patch
from ffsgui.model.edits.cell_kinds import Kind
from ffsgui.model.edits.families import rearrange_families
from ffsgui.model.edits.notation import Notation
from ffsgui.model.edits.ordering import Origins, natural_key
from ffsgui.model.edits.rule_kinds import SetupTime
from ffsgui.model.edits.setup_tables import any_change, table_of
from ffsgui.model.edits.setups import INITIAL_ROW, may_follow_itself, set_setup_times
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.shop import FORBIDDEN, Setup
from ffsgui.model.time_text import TimeText
from ffsgui.ui.document import Document
from ffsgui.ui.editors.sheet.model import ALERT, MUTED, Cell, SheetModel

_TIME = SetupTime()
# See-through, so that text stays legible on a light and on a dark table.
_HEAT = [QColor(240, 130, 20, alpha) for alpha in range(8, 140, 4)]
_FORBIDDEN_TINT = QColor(226, 74, 60, 40)
_UNUSED = Cell(tint=QColor(128, 128, 128, 50))


class SetupSheet(SheetModel):
    """A stage's or a machine's table: the initial setups in row 0, then a row for each job or family before."""

    first_record = 1

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.stage = 0
        self.machine: int | None = None
        self.setup: Setup | None = None
        self.names: Sequence[str] = ()

    def load(self) -> tuple[int, int]:
        self.setup = setup = table_of(self.problem.stages[self.stage], self.machine)
        self.can_rearrange = setup is not None and setup.families is not None
        self.names = () if setup is None else list(self.problem.job_index) if setup.families is None else setup.families
        self._has_diagonal = setup is not None and may_follow_itself(self.problem, self.stage, setup)
        self._shown = cache(lambda time: _TIME.shown(time, self.notation))
        self._usual_time = cache(lambda: (any_change(setup) or setup.longest) if setup else 0)
        return len(self.names) + 1, len(self.names)

    def kind(self, column: int) -> Kind:
        return _TIME

    def value(self, row: int, column: int) -> int:
        assert self.setup
        return self.setup.times.item(row - 1, column) if row else self.setup.initial.item(column)

    def cell(self, row: int, column: int) -> Cell:
        time = self.value(row, column)
        assert self.setup
        if row - 1 == column and not self._has_diagonal:
            return _UNUSED
        if time == FORBIDDEN:
            return Cell(self._shown(time), True, ALERT, _FORBIDDEN_TINT)
        if not time:
            return Cell("0", True, MUTED)
        return Cell(self._shown(time), True, tint=_HEAT[time * (len(_HEAT) - 1) // self.setup.longest])

    def column_title(self, column: int) -> str:
        return self.names[column]

    def row_title(self, row: int) -> str:
        return self.names[row - 1] if row else tr("(first job)")

    def column_help(self, column: int) -> str:
        return tr("Changing to {name}").format(name=self.names[column])

    def cell_help(self, row: int, column: int) -> str:
        if row - 1 == column and not self._has_diagonal:
            return tr("A job never follows itself.")
        if self.value(row, column) == FORBIDDEN:
            message = (
                tr("{name} may not directly follow {before}.") if row else tr("{name} may not be a machine's first.")
            )
            return message.format(before=self.row_title(row), name=self.names[column])
        message = tr("From {before} to {name}: {time}") if row else tr("When {name} is a machine's first: {time}")
        time = TimeText(self.problem.clock).duration(self.value(row, column))
        return message.format(before=self.row_title(row), name=self.names[column], time=time)

    def allowed_text(self, row: int, column: int) -> str:
        """What a cell holds once its change is allowed: the table's one time for any change, or its longest."""
        if self.value(row, column) != FORBIDDEN:
            return self.typed(row, column)
        return _TIME.typed(0 if row - 1 == column else self._usual_time(), self.notation)

    def sort_key(self, record: int, column: int) -> Any:
        return natural_key(self.names[record])

    def rearranged(self, origins: Origins) -> Problem:
        return rearrange_families(self.problem, self.stage, origins, machine=self.machine)

    def copied(self, rows: Sequence[int], columns: Sequence[int]) -> Block:
        setup, text = self.setup, cache(lambda time: _TIME.copied(time, self.notation))
        assert setup
        times = np.vstack([setup.initial, setup.times])[np.ix_(rows, columns)]
        return [list(map(text, row)) for row in times.tolist()]

    def placed_by_headers(self, block: Block, column: int) -> Block | Patch:
        """A table that comes with names along its top and side goes by those names, in whatever order."""
        positions = {name.casefold(): index for index, name in enumerate(self.names)}
        across = [positions.get(text.strip().casefold(), -1) for text in block[0][1:]]
        positions[self.row_title(0).casefold()] = INITIAL_ROW
        down = [positions.get(row[0].strip().casefold(), -2) + 1 for row in block[1:]]
        if not across or not down or -1 in across + down or _is_time(block[0][0], self.notation):
            return block
        # Where the names are numbers, a block of times with a blank corner could pass for headers.
        if any(_is_time(text, self.notation) for text in block[0][1:]) and len(set(across)) < len(self.names):
            return block
        return Patch(down, across, [row[1:] for row in block[1:]])

    def written(self, patches: Sequence[Patch], notation: Notation) -> Problem:
        blocks = [([row - 1 for row in patch.rows], patch.columns, _times(patch, notation)) for patch in patches]
        return set_setup_times(self.problem, self.stage, blocks, self.machine)


def _is_time(text: str, notation: Notation) -> bool:
    try:
        _TIME.parse(text.strip(), notation)
    except ProblemError:
        return False
    return bool(text.strip())


def _times(patch: Patch, notation: Notation) -> NDArray[np.int64]:
    """Each distinct text is read once, which keeps a million cells quick."""
    times: dict[str, int] = {}
    for row, texts in zip(patch.rows, patch.block, strict=False):
        for text in sorted(set(texts) - times.keys(), key=texts.index):
            try:
                times[text] = _TIME.parse(text.strip(), notation)
            except ProblemError as error:
                raise CellError(row, patch.columns[texts.index(text)], str(error)) from None
    block = np.array([[times[text] for text in texts] for texts in patch.block], np.int64)
    return np.tile(block, (len(patch.rows) // len(block), len(patch.columns) // block.shape[1]))
