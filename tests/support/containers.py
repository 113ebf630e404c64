"""Writes the same sheets in each container that spreadsheets come in.

Sheets are lists of rows by name. `hidden` has numbers of rows from 1, and letters of columns.
"""

import csv
import io
import zipfile
from datetime import date, timedelta
from functools import cache
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

import xlsxwriter
import xlwt


class Shown(NamedTuple):
    """A number with its format, and the text that this gives."""

    value: float
    code: str | int
    text: str = ""


class Formula(NamedTuple):
    """It was never calculated."""

    text: str


def _cells(rows):
    return ((r, c, cell) for r, row in enumerate(rows) for c, cell in enumerate(row) if cell is not None)


def _as_shown(cell):
    if isinstance(cell, date):
        return Shown((cell - date(1899, 12, 30)).days, "dd/mm/yyyy", f"{cell:%d/%m/%Y}")
    return Shown(cell / timedelta(days=1), "[h]:mm") if isinstance(cell, timedelta) else cell


def _letter(column):
    return chr(ord("A") + column)


def xlsx(sheets, hidden=(), merged=()):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        style = cache(lambda code: book.add_format({"num_format": code}))
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for top, left, bottom, right in merged:
                sheet.merge_range(top, left, bottom, right, None)
            for r, c, cell in _cells(rows):
                if isinstance(cell := _as_shown(cell), Shown):
                    sheet.write(r, c, cell.value, style(cell.code))
                else:
                    sheet.write(r, c, f"={cell.text}" if isinstance(cell, Formula) else cell)
            for it in hidden:
                if isinstance(it, int):
                    sheet.set_row(it - 1, options={"hidden": True})
                else:
                    sheet.set_column(f"{it}:{it}", options={"hidden": True})
    return file.getvalue()


def rezipped(content, *replacements):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            part = source.read(name)
            for old, new in replacements:
                part = part.replace(old.encode(), new.encode())
            target.writestr(name, part)
    return file.getvalue()


def strict_xlsx(sheets, **options):
    old, new = "http://schemas.openxmlformats.org", "http://purl.oclc.org/ooxml"
    names = ("spreadsheetml", "main"), ("officeDocument", "relationships")
    return rezipped(xlsx(sheets, **options), *((f"{old}/{a}/2006/{b}", f"{new}/{a}/{b}") for a, b in names))


def xls(sheets, hidden=(), merged=()):
    book, file, style = xlwt.Workbook(), io.BytesIO(), cache(lambda code: xlwt.easyxf(num_format_str=code))
    for name, rows in sheets.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        for top, left, bottom, right in merged:
            sheet.merge(top, bottom, left, right)
        for r, c, cell in _cells(rows):
            if isinstance(cell := _as_shown(cell), Shown):
                sheet.write(r, c, cell.value, style(cell.code))
            else:
                sheet.write(r, c, xlwt.Formula(cell.text) if isinstance(cell, Formula) else cell)
        for it in hidden:
            (sheet.row(it - 1) if isinstance(it, int) else sheet.col(ord(it) - ord("A"))).hidden = True
    book.save(file)
    return file.getvalue()


def _markup(rows, hidden, merged, row_tags, write_cell, covered=""):
    """`row_tags` open a shown row, open a hidden one, and close either."""
    spans = {(top, left): (bottom - top + 1, right - left + 1) for top, left, bottom, right in merged}
    inside = {(r, c) for a, b, y, z in merged for r in range(a, y + 1) for c in range(b, z + 1)} - spans.keys()
    text = []
    for r, row in enumerate(rows):
        cells = (
            covered if (r, c) in inside else write_cell(it, c, *spans.get((r, c), (1, 1))) for c, it in enumerate(row)
        )
        text.append(row_tags[r + 1 in hidden] + "".join(cells) + row_tags[2])
    return "".join(text)


def ods(sheets, hidden=(), merged=()):
    def cell(it, column, height, width):
        kind, text = "", "" if it is None else it
        if isinstance(it, Formula):
            return f'<table:table-cell table:formula="of:={it.text}"/>'
        if isinstance(it, date):
            kind, text = f'office:value-type="date" office:date-value="{it}"', f"{it:%d/%m/%Y}"
        elif isinstance(it, timedelta):
            kind = f'office:value-type="time" office:time-value="PT{it.total_seconds() // 60:.0f}M"'
        elif isinstance(it, Shown | int | float):
            value, text = (it.value, it.text) if isinstance(it, Shown) else (it, it)
            kind = f'office:value-type="float" office:value="{value}"'
        spans = f'table:number-rows-spanned="{height}" table:number-columns-spanned="{width}"' * (height * width > 1)
        return f"<table:table-cell {kind} {spans}><text:p>{escape(str(text))}</text:p></table:table-cell>"

    collapsed = ' table:visibility="collapse"'
    columns = "".join(f"<table:table-column{collapsed * (_letter(it) in hidden)}/>" for it in range(26))
    tags = "<table:table-row>", f"<table:table-row{collapsed}>", "</table:table-row>"
    filler = '<table:table-row table:number-rows-repeated="1048000">'
    filler += '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
    tables = "".join(
        f"<table:table table:name={quoteattr(name)}>{columns}"
        f"{_markup(rows, hidden, merged, tags, cell, '<table:covered-table-cell/>')}{filler}</table:table>"
        for name, rows in sheets.items()
    )
    names = " ".join(
        f'xmlns:{it}="urn:oasis:names:tc:opendocument:xmlns:{it}:1.0"' for it in ("office", "table", "text")
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", f"<office:document-content {names}>{tables}</office:document-content>")
    return file.getvalue()


def xml_2003(sheets, hidden=(), merged=()):
    styles = {}

    def cell(it, column, height, width):
        place = f'ss:Index="{column + 1}" ss:MergeDown="{height - 1}" ss:MergeAcross="{width - 1}"'
        if it is None or isinstance(it, Formula):
            return "" if it is None else f'<Cell {place} ss:Formula="={it.text}"/>'
        if isinstance(it := _as_shown(it), Shown):
            place, it = f'{place} ss:StyleID="s{styles.setdefault(it.code, len(styles))}"', it.value
        kind = "String" if isinstance(it, str) else "Number"
        return f'<Cell {place}><Data ss:Type="{kind}">{escape(str(it))}</Data></Cell>'

    columns = "".join(f'<Column ss:Hidden="{int(_letter(it) in hidden)}"/>' for it in range(26))
    tags = "<Row>", '<Row ss:Hidden="1">', "</Row>"
    body = "".join(
        f"<Worksheet ss:Name={quoteattr(name)}><Table>{columns}"
        f"{_markup(rows, hidden, merged, tags, cell)}</Table></Worksheet>"
        for name, rows in sheets.items()
    )
    head = "".join(
        f'<Style ss:ID="s{at}"><NumberFormat ss:Format={quoteattr(it)}/></Style>' for it, at in styles.items()
    )
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    start = f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}">'
    return f"{start}<Styles>{head}</Styles>{body}</Workbook>".encode()


def _text(cell):
    if isinstance(cell, timedelta):
        return "{:.0f}:{:02.0f}".format(*divmod(cell.total_seconds() // 60, 60))
    return "" if cell is None else cell.text if isinstance(cell, Shown) else str(cell)


def html(sheets, hidden=(), merged=()):
    """Without end tags, as old systems write it."""

    def cell(it, column, height, width):
        return (
            f"<TD rowspan={height} colspan={width}{' hidden' * (_letter(column) in hidden)}>{escape(_text(it))}&nbsp;"
        )

    tags = "<TR>", '<TR style="display: none">', "\n"
    tables = (f"<TABLE>{_markup(rows, hidden, merged, tags, cell)}</TABLE>" for rows in sheets.values())
    return f"<html><head><style>td {{}}</style></head><body>{''.join(tables)}</body></html>".encode()


def text(sheets, delimiter=",", encoding="utf-8"):
    """The first sheet only."""
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows([map(_text, row) for row in next(iter(sheets.values()))])
    return file.getvalue().encode(encoding)


WORKBOOKS = (xlsx, strict_xlsx, xls, ods, xml_2003)


def write(folder, container, rows, name="export.xls", **options):
    """Under a name that says nothing, or lies."""
    (folder / name).write_bytes(container(rows if isinstance(rows, dict) else {"Jobs": rows}, **options))
    return folder / name
