"""Tables in a web page, which business systems export under the name .xls."""

import re
from contextlib import suppress
from email import message_from_bytes
from html.parser import HTMLParser

from ffsgui.files.decoding import decode_text
from ffsgui.files.tables.sheets.grid import Area, Grid, put
from ffsgui.files.tables.sheets.sheet import Cell, OnProgress, Sheet, check_cell_count, text_cell
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import check_nesting

_CHUNK = 1 << 16
_HIDDEN = re.compile(r"display\s*:\s*none", re.IGNORECASE)


def read_web_page(content: bytes, file: str, name: str, notes: list[str], on_progress: OnProgress) -> Sheet:
    """All its tables, one below another."""
    check_cell_count(content.count(b"<td") + content.count(b"<TD"))
    text, parser = _decode(content, notes), _TableParser(Grid(file, name))
    for start in range(0, len(text), _CHUNK):
        parser.feed(text[start : start + _CHUNK])
        on_progress(start / len(text))
        if parser.grid.cut_short:
            break
    parser.close()
    parser.end_row()
    if not parser.grid.rows:
        raise ProblemError(tr("This is a web page without a table. Open it in Excel and save it as .xlsx."))
    return parser.grid.sheet(parser.merged)


def pages_in_archive(content: bytes) -> bytes:
    """The HTML of a page that was saved as a single file (MHTML)."""
    parts = (it for it in message_from_bytes(content).walk() if it.get_content_type() == "text/html")
    return b"".join(page for part in parts if isinstance(page := part.get_payload(decode=True), bytes))


def _decode(content: bytes, notes: list[str]) -> str:
    declared = re.search(rb"charset\s*=\s*[\"']?([\w-]+)", content[:4000], re.IGNORECASE)
    for encoding in ("utf-8-sig", declared[1].decode()) if declared else ():
        with suppress(LookupError, UnicodeError):
            return content.decode(encoding)
    return decode_text(content, notes)


class _TableParser(HTMLParser):
    """End tags may be missing, so each start ends what came before it."""

    def __init__(self, grid: Grid) -> None:
        super().__init__()
        self.grid = grid
        self.merged: list[Area] = []
        self._row: list[Cell] = []
        self._texts: list[str] | None = None
        self._number, self._column, self._width, self._depth = 1, 0, 1, 0
        self._is_hidden = False
        self._taken_until: dict[int, int] = {}  # by column, the last row of a cell that spans several

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        said = dict(attrs)
        is_hidden = "hidden" in said or bool(said and _HIDDEN.search(said.get("style") or ""))
        if tag in ("td", "th"):
            self._begin_cell(_span(said.get("rowspan")), _span(said.get("colspan")), is_hidden)
        elif tag in ("tr", "caption"):
            self.end_row()
            self._is_hidden, self._texts = is_hidden, [] if tag == "caption" else None
        elif tag == "table":
            self._depth += 1
            check_nesting(self._depth)
            self.end_row()
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")
        elif tag in ("script", "style"):
            self._end_cell()

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th"):
            self._end_cell()
        elif tag == "table":
            self._depth = max(0, self._depth - 1)
            self.end_row()
            self._number += 1
            self._taken_until.clear()

    def handle_data(self, data: str) -> None:
        if self._texts is not None:
            self._texts.append(data)

    def end_row(self) -> None:
        self._end_cell()
        if self._column:
            self.grid.add_row(self._number, self._row, self._is_hidden)
            self._row, self._number, self._column = [], self._number + 1, 0

    def _begin_cell(self, height: int, width: int, is_hidden: bool) -> None:
        self._end_cell()
        while self._taken_until.get(self._column, 0) >= self._number:
            self._column += 1
        self._texts, self._width = [], width
        if is_hidden:
            self.grid.hide_columns(self._column, width)
        if height > 1:
            self.merged.append((self._number, self._column, height, width))
            self._taken_until |= dict.fromkeys(range(self._column, self._column + width), self._number + height - 1)

    def _end_cell(self) -> None:
        if self._texts is not None:
            text = " ".join("".join(self._texts).split())
            put(self._row, self._column, text_cell(text[2:-1] if text[:2] == '="' and text[-1] == '"' else text))
            self._texts, self._column, self._width = None, self._column + self._width, 1


def _span(text: str | None) -> int:
    return max(1, min(int(text[:9]), 1000)) if text and text.isdecimal() else 1
