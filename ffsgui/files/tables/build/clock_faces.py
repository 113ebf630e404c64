"""Times that are written as on a clock, and may be read in two ways: `09.00`, and `75:00` under minutes."""

import re
from datetime import timedelta
from decimal import Decimal

from ffsgui.files.tables.choices import Choices
from ffsgui.files.tables.findings import Findings
from ffsgui.files.tables.headers.vocabulary import header_words
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.sheets.sheet import cell_text, shown_text
from ffsgui.files.tables.sheets.values import Column, has_dotted_hours
from ffsgui.model.language import tr

_SAYS_DOTTED = re.compile(r"\bhh?\.mm\b", re.IGNORECASE)
_SAYS_ORDER = re.compile(r"h:m|m:s", re.IGNORECASE)
_MORE_THAN_A_DAY = re.compile(r"(2[4-9]|[3-9]\d|\d{3,}):\d\d")


class ClockFaces:
    """The `dotted` columns have a point between hours and minutes."""

    def __init__(self, durations: list[Column], moments: list[Column], choices: Choices, findings: Findings) -> None:
        self._choices, self._findings = choices, findings
        self._minutes_first: dict[Column, bool] = {}
        self.dotted = {(table, at) for table, at in (*durations, *moments) if _SAYS_DOTTED.search(table.headers[at])}
        self.dotted.update(column for column in moments if _holds_dotted_hours(*column))

    def dotted_seconds(self, table: Table, row: int, column: int) -> Decimal | None:
        text = shown_text(table.rows[row][column]) if (table, column) in self.dotted else ""
        match = re.fullmatch(r"(\d+)(?:[.,]([0-5]\d?))?", text) if text else None
        return Decimal(int(match[1]) * 3600 + int((match[2] or "").ljust(2, "0")) * 60) if match else None

    def has_minutes_first(self, table: Table, row: int, column: int) -> bool:
        """For a cell under a header that says minutes or seconds."""
        text = cell_text(table.rows[row][column])
        if text.count(":") != 1 or not text[-1].isdecimal() or _SAYS_ORDER.search(table.headers[column]):
            return False
        if (table, column) not in self._minutes_first:
            self._minutes_first[table, column] = self._ask(table, row, column) == "m:ss"
        return self._minutes_first[table, column]

    def _ask(self, table: Table, row: int, column: int) -> str:
        """A time cell is trusted, unless it is days long: Excel takes a typed `75:00` for hours."""
        cell = table.rows[row][column]
        is_long = any(_MORE_THAN_A_DAY.fullmatch(cell_text(it)) for it in table.filled_columns[column])
        if isinstance(cell, timedelta) and not is_long:
            return "h:mm"
        text = tr("Under '{column}', what is {text}?").format(column=table.column_name(column), text=cell_text(cell))
        labels = tr("hours and minutes"), tr("minutes and seconds")
        likely = "m:ss" if is_long and isinstance(cell, str) else None
        return self._findings.ask_topic("colon", self._choices, table.place(row, column), text, labels, likely)


def _holds_dotted_hours(table: Table, column: int) -> bool:
    """Under a header that says 'hour', they need no zero in front to tell."""
    cells = table.filled_columns[column][:200]
    says_hour = not header_words(table.headers[column]).isdisjoint({"hora", "hour", "uhrzeit"})
    return bool(cells) and has_dotted_hours(["00.00", *cells] if says_hour else cells)
