"""Tables with a row per record, described column by column."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from ffsgui.model.edits.blocks import Block, CellError, Patch
from ffsgui.model.edits.cell_kinds import Flag, Kind
from ffsgui.model.edits.notation import Notation
from ffsgui.model.edits.ordering import inserted
from ffsgui.model.errors import ProblemError
from ffsgui.model.problem import Problem
from ffsgui.ui.document import Document
from ffsgui.ui.editors.sheet.model import Cell, SheetModel

Put = Callable[[Problem, dict[int, Any]], Problem]


@dataclass
class Column:
    """`get` gives a record's value, `put` sets values by record, and `dress` may restyle a record's cell."""

    title: str
    kind: Kind
    get: Callable[[int], Any]
    put: Put
    help: str = ""
    dress: Callable[[int, Cell], Cell] | None = None
    key: str = ""  # tells it from the other columns, wherever it stands


class RecordSheet(SheetModel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.columns: list[Column] = []

    def describe(self) -> tuple[int, list[Column]]:
        """The number of records in `self.problem`, and the columns."""
        raise NotImplementedError

    def load(self) -> tuple[int, int]:
        rows, self.columns = self.describe()
        return rows, len(self.columns)

    def kind(self, column: int) -> Kind:
        return self.columns[column].kind

    def value(self, row: int, column: int) -> Any:
        return self.columns[column].get(self.record_at(row))

    def record_text(self, record: int, column: int) -> str:
        return self.kind(column).shown(self.columns[column].get(record), self.notation)

    def sort_key(self, record: int, column: int) -> Any:
        value = self.columns[column].get(record)
        return None if value is None or value == "" else self.kind(column).sort_key(value)

    def column_title(self, column: int) -> str:
        return self.columns[column].title

    def column_help(self, column: int) -> str:
        return self.columns[column].help

    def cell(self, row: int, column: int) -> Cell:
        kind, value, dress = self.kind(column), self.value(row, column), self.columns[column].dress
        text = kind.shown(value, self.notation)
        cell = Cell(text, checked=value) if isinstance(kind, Flag) else Cell(text, right_aligned=not kind.is_text)
        return dress(self.record_at(row), cell) if dress else cell

    def placed_by_headers(self, block: Block, column: int) -> Block:
        titles = [other.title.casefold() for other in self.columns[column : column + len(block[0])]]
        has_header = len(block) > 1 and [text.strip().casefold() for text in block[0]] == titles
        return block[1:] if has_header else block

    def grown(self, records: int) -> Problem:
        return self.rearranged(inserted(self.records, self.records, records - self.records))

    def written(self, patches: Sequence[Patch], notation: Notation) -> Problem:
        records = self.record_at(max(max(patch.rows) for patch in patches)) + 1
        problem = self.grown(records) if records > self.records else self.problem
        for column, values in sorted(self._parsed(patches, notation).items()):
            problem = self._put(problem, column, values)
        return problem

    def _parsed(self, patches: Sequence[Patch], notation: Notation) -> dict[int, dict[int, Any]]:
        values: dict[int, dict[int, Any]] = defaultdict(dict)
        for patch in patches:
            for row, column, text in patch.cells():
                try:
                    values[column][self.record_at(row)] = self.kind(column).parse(text.strip(), notation)
                except ProblemError as error:
                    raise CellError(row, column, str(error)) from None
        return values

    def _put(self, problem: Problem, column: int, values: dict[int, Any]) -> Problem:
        """A column is set at once, so that names can change places. Bisection finds the row to blame."""
        put = self.columns[column].put

        def refusal(last: int) -> str:
            try:
                put(problem, dict(islice(values.items(), last + 1)))
            except ProblemError as error:
                return str(error)
            return ""

        try:
            return put(problem, values)
        except ProblemError:
            first = bisect_left(range(len(values) - 1), True, key=lambda last: bool(refusal(last)))
            raise CellError(self.row_of(list(values)[first]) or 0, column, refusal(first)) from None
