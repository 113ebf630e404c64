"""The workbook's rows as records, whose cells are read by header and blamed by place."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any, TypeVar

from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.findings import Findings, Place, listed
from ffsgui.files.tables.headers.vocabulary import fold, plain_words
from ffsgui.files.tables.locate.data_rows import is_total_label
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.sheets.dates import Dates, serial_date
from ffsgui.files.tables.sheets.sheet import Cell, Sheet, cell_text
from ffsgui.files.tables.sheets.values import Numbers, is_blank, is_no_date, label, looks_like_date
from ffsgui.files.workbook import form
from ffsgui.model.clock import SECONDS_IN, Clock
from ffsgui.model.errors import ProblemError
from ffsgui.model.fields import REQUIRED, Field, FieldKind, fields_of
from ffsgui.model.language import tr
from ffsgui.model.ticks import to_ticks
from ffsgui.model.typed_dates import TypedDate

T = TypeVar("T")
_MOMENT_KINDS = (FieldKind.MOMENT, FieldKind.DEADLINE, FieldKind.EARLIEST)
_MOMENTS = {form.PLAN: ["Value"], form.CALENDAR: ["From", "To"], form.FIXED: ["Start", form.SETUP_START]} | {
    sheet: [form.header_of(record, field) for field in fields_of(record) if field.kind in _MOMENT_KINDS]
    for sheet, record in form.RECORDS.items()
}
_FLAGS = dict.fromkeys(("yes", "y", "true", "si", "1", "x"), True) | dict.fromkeys(("no", "n", "false", "0"), False)


class Directory:
    """Finds a name exactly, or else whatever its letter case and spaces. `unknown` is the message for neither."""

    def __init__(self, names: Sequence[str], unknown: str) -> None:
        self.names, self._unknown = list(names), unknown
        self._exact = {name: index for index, name in enumerate(names)}
        self._folded = {fold(name): index for index, name in enumerate(names)}

    def get(self, name: str) -> int | None:
        return self._exact.get(name, self._folded.get(fold(name)))

    def index(self, name: str) -> int:
        if (index := self.get(name)) is None:
            raise ProblemError(self._unknown.format(name=name, names=listed(self.names)))
        return index


class Book:
    """The sheets as tables. `clock` is set once the plan's settings are read."""

    def __init__(self, sheets: Sequence[Sheet], choices: Choices, findings: Findings) -> None:
        self.findings, self._choices = findings, choices
        self.clock: Clock | None = None
        self.tables: dict[str, Table] = {}
        self.changeovers: list[Table] = []
        names = {fold(name): name for name in form.HEADERS}
        for sheet in sheets:
            name = names.get(fold(sheet.name))
            table = _table(sheet, form.HEADERS[name][:1]) if name else None
            if name in form.OPTIONAL_SHEETS and not (table and _has_own_headers(name, table)):
                name = None  # a sheet of the user's own that happens to have this name
            if name and table:
                self.tables[name] = table
            elif name:
                message = tr("The row of headers is missing: {headers}.")
                findings.fault(Place(sheet), message.format(headers=listed(form.HEADERS[name])))
            elif table := _table(sheet, (form.FROM_FAMILY, form.FROM_ORDER)):
                self.changeovers.append(table)
            elif fold(sheet.name) != fold(form.HELP):
                findings.note(tr("Ignored sheets: {sheets}.").format(sheets=sheet.name))
        every = [(it, at) for it in (*self.tables.values(), *self.changeovers) for at in range(len(it.headers))]
        self.numbers = Numbers(every, choices, findings)
        self.stage_names: list[str] = []
        self.stage_names = [form.unspelled(cell_text(record.cell("Stage"))) for record in self.records(form.STAGES)]
        self._note_unknown_columns()

    @cached_property
    def dates(self) -> Dates:
        wanted = [(name, header) for name in _MOMENTS if name in self.tables for header in _MOMENTS[name]]
        columns = [(self.tables[name], self.columns(name).get(header)) for name, header in wanted]
        return Dates([(it, at) for it, at in columns if at is not None], self._choices, self.findings, literal=True)

    def columns(self, name: str) -> dict[str, int]:
        """The sheet's own headers. A stage of the same name comes after them, or takes one that may be left out."""
        found = [fold(header) for header in self.tables[name].headers]
        stages = Counter(map(fold, self.stage_names if name == form.ORDERS else ()))
        usual = form.HEADERS[name]
        headers = (
            it for it in form.known_headers(name) if found.count(fold(it)) > (it not in usual) * stages[fold(it)]
        )
        return {header: found.index(fold(header)) for header in headers}

    def stage_columns(self, name: str, stages: Directory) -> dict[int, int]:
        """By stage. On the sheet of the jobs the other columns are the user's; elsewhere they are ignored."""
        table, own = self.tables[name], set(self.columns(name).values())
        columns, ignored = {}, []
        for column, header in enumerate(table.headers):
            stage = stages.get(form.unspelled(header))
            if column not in own and stage is not None and stage not in columns:
                columns[stage] = column
            elif column not in own and header:
                ignored.append(header)
        if name != form.ORDERS:
            self._note_ignored(table, ignored)
        for index, stage_name in enumerate(stages.names):
            if index not in columns:
                message = tr("Stage '{stage}' has no column here. Use the same names as on the sheet Stages.")
                self.findings.fault(Place(table.sheet), message.format(stage=stage_name))
        return columns

    def records(self, name: str) -> Iterator["Record"]:
        if table := self.tables.get(name):
            columns = self.columns(name)
            yield from (Record(self, table, row, columns) for row in range(len(table.rows)))

    def _note_unknown_columns(self) -> None:
        """A rule under a misspelt header must not pass for one that is in force."""
        for name, table in self.tables.items():
            if name not in (form.PLAN, form.ORDERS, form.FAMILIES, form.DONE):  # these have further columns
                known = set(self.columns(name).values())
                self._note_ignored(table, [it for at, it in enumerate(table.headers) if it and at not in known])

    def _note_ignored(self, table: Table, headers: list[str]) -> None:
        if headers:
            message = tr("Ignored columns of '{sheet}': {columns}.")
            self.findings.note(message.format(sheet=table.sheet.name, columns=listed(headers, 100)))


@dataclass(frozen=True)
class Record:
    """A row. A cell that cannot be read is recorded as a fault, and counts as empty."""

    book: Book
    table: Table
    row: int
    columns: dict[str, int]

    def place(self, key: str | int = 0) -> Place:
        return self.table.place(self.row, self.columns.get(key, 0) if isinstance(key, str) else key)

    def cell(self, key: str | int) -> Cell:
        column = self.columns.get(key) if isinstance(key, str) else key
        return None if column is None else self.table.rows[self.row][column]

    def read(self, key: str | int, parse: Callable[[int], T], needed: bool = False) -> T | None:
        """`parse` gets the column of a cell that holds something."""
        try:
            if self.cell(key) is not None:
                return parse(self.columns[key] if isinstance(key, str) else key)
            if needed:
                raise ProblemError(tr("'{column}' is missing.").format(column=key))
        except ProblemError as error:
            self.book.findings.fault(self.place(key), str(error))
        return None

    def name(self, key: str | int, needed: bool = False) -> str | None:
        return self.read(key, self._name, needed)

    def index(self, key: str | int, directory: Directory, needed: bool = True) -> int | None:
        return self.read(key, lambda column: directory.index(self._name(column)), needed)

    def number(self, key: str | int, needed: bool = False) -> float | None:
        amount = self.read(key, lambda column: self.book.numbers.number(self.table, self.row, column), needed)
        return None if amount is None else int(amount) if amount == int(amount) else float(amount)

    def flag(self, key: str) -> bool | None:
        def parse(column: int) -> bool:
            if (word := " ".join(plain_words(self._name(column)))) not in _FLAGS:
                raise ProblemError(tr("Write yes or no."))
            return _FLAGS[word]

        return self.read(key, parse)

    def duration(self, key: str | int, needed: bool = False) -> int | None:
        def parse(column: int) -> int | None:
            if (ticks := self._ticks(column)) is not None and ticks < 0:
                message = tr("'{text}' is negative, which a length of time cannot be.")
                raise ProblemError(message.format(text=cell_text(self.cell(column))))
            return ticks

        return self.read(key, parse, needed)

    def date(self, column: int) -> TypedDate:
        cell = self.cell(column)
        if (typed := self.book.dates.found[self.table, column].get(cell)) is None:
            try:
                return TypedDate(datetime.fromisoformat(label(cell)), True)
            except ValueError:
                message = tr("'{text}' is not a date. Write it like 2027-01-04 14:30.")
                raise ProblemError(message.format(text=label(cell)[:40])) from None
        self.book.dates.check_order(cell)
        return typed

    def moment(self, key: str, deadline: bool = False, needed: bool = False) -> int | None:
        def parse(column: int) -> int | None:
            cell, clock = self.cell(column), self.book.clock
            if not needed and is_no_date(cell):
                return None
            unformatted = serial_date(cell, clock.start) if clock and not isinstance(cell, str) else None
            if not unformatted and not looks_like_date(cell):
                return self._ticks(column)
            if clock is None:
                raise ProblemError(tr("Dates need a Start on the sheet Plan."))
            typed = unformatted or self.date(column)
            return clock.ticks_at(typed.deadline if deadline else typed.moment)

        return self.read(key, parse, needed)

    def names(self, key: str) -> tuple[str, ...] | None:
        return self.read(key, lambda column: form.unspelled_list(label(self.cell(column))))

    def indices(self, key: str, directory: Directory) -> tuple[int, ...] | None:
        def parse(column: int) -> tuple[int, ...]:
            return () if self.cell(column) == form.NONE else tuple(map(directory.index, self.names(key) or ()))

        return self.read(key, parse)

    def known_names(self, key: str, directory: Directory) -> tuple[str, ...] | None:
        """As the directory spells them."""
        indices = self.indices(key, directory)
        return None if indices is None else tuple(directory.names[index] for index in indices)

    def build(self, kind: type[T], **others: Any) -> T | None:
        """A record from the cells of its declared fields, and `others`. A refusal is blamed on its cell."""
        fields = {field.key: field for field in fields_of(kind)}
        cells = {key: self._field(form.header_of(kind, it), it) for key, it in fields.items() if key not in others}
        values = {key: value for key, value in (cells | others).items() if value is not None}
        if any(field.default is REQUIRED and key not in values for key, field in fields.items()):
            return None
        try:
            return kind(**values)
        except ProblemError as error:
            # The first field without which the refusal is another one, or else one that is needed, numbers first.
            needed = [key for key, field in fields.items() if field.default is REQUIRED]
            optional = (key for key in fields if key in values and key not in needed)
            causes = (key for key in optional if _refusal(kind, values | {key: fields[key].default}) != str(error))
            numbers = [key for key in needed if fields[key].kind is FieldKind.NUMBER]
            cause = next(causes, (numbers or needed or list(fields))[0])
            self.book.findings.fault(self.place(form.header_of(kind, fields[cause])), str(error))
            return None

    def _field(self, header: str, field: Field) -> Any:
        needed = field.default is REQUIRED
        match field.kind:
            case FieldKind.TEXT:
                return self.name(header, needed)
            case FieldKind.NAMES:
                return self.names(header)
            case FieldKind.FLAG:
                return self.flag(header)
            case FieldKind.NUMBER:
                return self.number(header, needed)
            case FieldKind.DURATION:
                return self.duration(header, needed)
            case FieldKind.EARLIEST:
                return max(0, self.moment(header) or 0)
        return self.moment(header, field.kind is FieldKind.DEADLINE, needed)

    def _name(self, column: int) -> str:
        return form.unspelled(label(self.cell(column)))

    def _ticks(self, column: int) -> int | None:
        cell = self.cell(column)
        if type(cell) is int:
            return to_ticks(cell)
        if is_blank(cell):
            return None
        if (seconds := self.book.numbers.seconds(self.table, self.row, column)) is None:
            return to_ticks(self.book.numbers.number(self.table, self.row, column))
        if self.book.clock is None:
            raise ProblemError(tr("A time with a unit needs a Start and a Unit on the sheet Plan."))
        return to_ticks(seconds / SECONDS_IN[self.book.clock.unit])


def _table(sheet: Sheet, keys: Sequence[str]) -> Table | None:
    """The table under the first row that has one of these headers. Columns keep their places."""
    top = list(sheet.rows.items())[:20]
    header_row = next((at for at, row in top if {fold(cell_text(it)) for it in row} & set(map(fold, keys))), None)
    if header_row is None:
        return None
    rows = {at: row for at, row in sheet.rows.items() if at > header_row}
    rows = {at: row for at, row in rows.items() if not (isinstance(row[0], str) and _is_total(row[0]))}
    header = sheet.rows[header_row]
    width = len(header)
    title = next((cell_text(cell) for at, row in reversed(top) if at < header_row for cell in row if cell), "")
    cells = [(row + [None] * width)[:width] if len(row) != width else row for row in rows.values()]
    headers = [cell_text(cell) for cell in header]
    return Table(sheet, header_row, False, title, headers, cells, header_row, list(rows), list(range(width)), [])


def _has_own_headers(name: str, table: Table) -> bool:
    needed = [form.RESOURCE] if name in (form.RESOURCES, form.NEEDS) else form.HEADERS[name]
    return set(map(fold, needed)) <= set(map(fold, table.headers))


def _refusal(kind: type, values: dict[str, Any]) -> str:
    try:
        kind(**values)
    except ProblemError as error:
        return str(error)
    return ""


def _is_total(text: str) -> bool:
    return text[0] != '"' and is_total_label(text)
