"""A table whose rows can be sorted and hidden without changing the problem, so that its plan stays up to date."""

from collections.abc import Sequence

from PySide6.QtCore import Signal, Slot

from ffsgui.model.edits.ordering import sorted_by
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.document import Document
from ffsgui.ui.editors.sheet.records import RecordSheet


class FilteredSheet(RecordSheet):
    """As in a spreadsheet, a row that is edited or added stays in view and in place until the next sort or filter.

    Columns are known by their keys and records by their names, since the positions of both change.
    """

    arranged = Signal()  # the user sorted or filtered

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.filters: dict[str, set[str]] = {}  # the texts that a column lets through
        self.sorted_by: tuple[str, bool] | None = None  # the column, and whether the largest comes first
        self._names: Sequence[str] = ()
        self._ranks: dict[str, int] = {}  # also of removed records, which undo may bring back
        self._hidden: set[str] = set()
        self._shown: Sequence[int] = ()
        self._editing = self._stale = False
        document.loaded.connect(self._forget)

    def record_names(self) -> Sequence[str]:
        raise NotImplementedError

    @property
    def records(self) -> int:
        return len(self._names)

    @property
    def in_stored_order(self) -> bool:
        return self.sorted_by is None

    def load(self) -> tuple[int, int]:
        _, columns = super().load()
        before, self._names = self._names, self.record_names()
        self._drop_lost_columns()
        if not self.filters and self.in_stored_order:
            self._shown = range(self.records)
        else:
            if self._editing:
                self._keep_places(before)
            elif self._stale or any(name not in self._ranks for name in self._names):
                self._arrange()
            self._shown = [record for record in self._order() if self._names[record] not in self._hidden]
        self._stale = False
        return len(self._shown), columns

    def apply(self, description: str, problem: Problem) -> None:
        self._editing = True
        try:
            super().apply(description, problem)
        finally:
            self._editing = False

    def record_at(self, row: int) -> int:
        return self._shown[row] if row < len(self._shown) else self.records + row - len(self._shown)

    def row_of(self, record: int) -> int | None:
        if record >= self.records:
            return len(self._shown) + record - self.records
        return self._shown.index(record) if record in self._shown else None

    def sort_rows(self, column: int, descending: bool) -> None:
        self.sorted_by = self.columns[column].key, descending
        self._arrange_again()

    def unsort(self) -> None:
        self.sorted_by = None
        self._arrange_again()

    def keep_order(self) -> None:
        """Make the order in view that of the problem."""
        self.apply(tr("Sort"), self.rearranged(self._order()))
        self.unsort()

    def set_filter(self, column: int, texts: set[str] | None) -> None:
        self.filters.pop(self.columns[column].key, None)
        if texts is not None:
            self.filters[self.columns[column].key] = texts
        self._arrange_again()

    def show_all(self) -> None:
        self.filters.clear()
        self._arrange_again()

    def follow_column(self, old_key: str, new_key: str) -> None:
        """Call it before a column is renamed."""
        if old_key in self.filters:
            self.filters[new_key] = self.filters[old_key]
        if self.sorted_by and self.sorted_by[0] == old_key:
            self.sorted_by = new_key, self.sorted_by[1]

    def texts_to_filter(self, column: int) -> list[str]:
        """The column's distinct texts, in order, among the records that the other columns let through."""
        records = self._passing(but=self.columns[column].key)
        examples = {self.record_text(record, column): record for record in records}
        texts = list(examples)
        return [texts[at] for at in sorted_by([self.sort_key(record, column) for record in examples.values()])]

    def _order(self) -> Sequence[int]:
        if self.in_stored_order:
            return range(self.records)
        return sorted(range(self.records), key=lambda record: self._ranks[self._names[record]])

    def _passing(self, but: str | None = None) -> Sequence[int]:
        records: Sequence[int] = range(self.records)
        for at, column in enumerate(self.columns):
            if column.key != but and (texts := self.filters.get(column.key)) is not None:
                records = [record for record in records if self.record_text(record, at) in texts]
        return records

    def _arrange_again(self) -> None:
        self._stale = True
        self.refresh()
        self.arranged.emit()

    def _arrange(self) -> None:
        """Equal values keep the order that they had, so two sorts in a row sort by two columns."""
        order = list(range(self.records))
        if self.sorted_by:
            key, descending = self.sorted_by
            column = [column.key for column in self.columns].index(key)
            order.sort(key=lambda record: self._ranks.get(self._names[record], len(self._ranks)))
            order = [order[at] for at in sorted_by([self.sort_key(record, column) for record in order], descending)]
        self._ranks = {self._names[record]: rank for rank, record in enumerate(order)}
        self._hidden = set(self._names) - {self._names[record] for record in self._passing()}

    def _keep_places(self, before: Sequence[str]) -> None:
        """A renamed record takes over its old place, and a new one goes last."""
        now, known, last = set(self._names), set(before), max(self._ranks.values(), default=0)
        for record, name in enumerate(self._names):
            if name not in known:
                renamed = record < len(before) and before[record] not in now
                self._ranks[name] = self._ranks[before[record]] if renamed else last + 1 + record
                self._hidden.discard(name)

    def _drop_lost_columns(self) -> None:
        keys = {column.key for column in self.columns}
        for key in self.filters.keys() - keys:
            del self.filters[key]
            self._stale, self._editing = True, False
        if self.sorted_by and self.sorted_by[0] not in keys:
            self.sorted_by = None

    @Slot()
    def _forget(self) -> None:
        self.filters, self.sorted_by, self._ranks = {}, None, {}
