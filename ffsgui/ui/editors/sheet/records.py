"""Tables with a row per record, described column by column."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from ffsgui.model.edits.blocks import Block, CellError, Patch
from ffsgui.model.edits.cell_kinds import Flag, Kind
from ffsgui.model.edits.conflicts import new_conflict
from ffsgui.model.edits.notation import Notation
from ffsgui.model.edits.ordering import inserted
from ffsgui.model.errors import ProblemError
from ffsgui.model.problem import Problem
from ffsgui.ui.document import Document
from ffsgui.ui.editors.sheet.model import MUTED, Cell, SheetModel

Put = Callable[[Problem, dict[int, Any]], Problem]


@dataclass
class Column:
    """`get` gives a record's value, `put` sets values by record, and `dress` may restyle a record's cell.

    Without `put` the column only informs, and `help` says why. A `checked` column refuses a value under which the
    linked rules allow no plan.
    """

    title: str
    kind: Kind
    get: Callable[[int], Any]
    put: Put | None
    help: str = ""
    dress: Callable[[int, Cell], Cell] | None = None
    key: str = ""  # tells it from the other columns, wherever it stands
    checked: bool = False


def with_blank_as(text: str) -> Callable[[int, Cell], Cell]:
    """For `Column.dress`: says in grey what a blank means."""
    return lambda _, cell: cell if cell.text else cell._replace(text=text, colour=MUTED)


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
        return None if value in (None, "", ()) else self.kind(column).sort_key(value)

    def column_title(self, column: int) -> str:
        return self.columns[column].title

    def column_help(self, column: int) -> str:
        return self.columns[column].help

    def check_editable(self, column: int) -> None:
        if self.columns[column].put is None:
            raise ProblemError(self.columns[column].help)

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
        parsed = self._parsed(patches, notation)
        puts = {column: put for column in sorted(parsed) if (put := self.columns[column].put)}
        if parsed and not puts:
            self.check_editable(min(parsed))
        # Only the last is checked, since the values of one paste may be possible only together.
        last_checked = max((column for column in puts if self.columns[column].checked), default=None)
        for column, put in puts.items():
            problem = self._put(problem, column, parsed[column], self._checking(put) if column == last_checked else put)
        return problem

    def _checking(self, put: Put) -> Put:
        def checked(problem: Problem, values: dict[int, Any]) -> Problem:
            changed = put(problem, values)
            if reason := new_conflict(self.problem, changed):
                raise ProblemError(reason)
            return changed

        return checked

    def _parsed(self, patches: Sequence[Patch], notation: Notation) -> dict[int, dict[int, Any]]:
        values: dict[int, dict[int, Any]] = defaultdict(dict)
        for patch in patches:
            for row, column, text in patch.cells():
                try:
                    values[column][self.record_at(row)] = self.kind(column).parse(text.strip(), notation)
                except ProblemError as error:
                    raise CellError(row, column, str(error)) from None
        return values

    def _put(self, problem: Problem, column: int, values: dict[int, Any], put: Put) -> Problem:
        """A column is set at once, so that names can change places. Bisection finds the row to blame."""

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
