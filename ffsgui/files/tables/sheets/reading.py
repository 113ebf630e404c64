"""From a file's bytes to its sheets. The content decides the format, since names often lie.

Each reader is imported when it is needed, as their libraries are slow to load.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ffsgui.files.decoding import decode_text
from ffsgui.files.tables.sheets.damage import refusing_damage
from ffsgui.files.tables.sheets.delimited import check_text_size, read_delimited
from ffsgui.files.tables.sheets.sheet import OnProgress, Sheet, check_cell_count, no_progress
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

_ZIP = b"PK\x03\x04"
_OLD_WORKBOOK = (b"\xd0\xcf\x11\xe0", b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00", b"\x09\x08")
_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
_BEFORE_MARKUP = b"\xef\xbb\xbf\xff\xfe \t\r\n"


def read_sheets(path: Path, content: bytes, on_progress: OnProgress = no_progress) -> list[Sheet]:
    """The sheets that hold something. The caller adds the file's name to a `ProblemError`."""
    notes: list[str] = []
    sheets = [sheet for sheet in _read(path, content, notes, on_progress) if sheet.rows]
    if not sheets:
        raise ProblemError(tr("The file is empty."))
    return [replace(sheet, notes=tuple(f"{path}: {note}" for note in notes)) for sheet in sheets]


def _read(path: Path, content: bytes, notes: list[str], on_progress: OnProgress) -> list[Sheet]:
    start = content[:4000].replace(b"\0", b"").lstrip(_BEFORE_MARKUP).lower()
    is_markup, is_web_archive = start.startswith(b"<"), bool(re.match(rb"(from: <.*\n(.*\n){,5})?mime-version:", start))
    with refusing_damage(on_progress) as report:
        if content.startswith(_ZIP):
            return _read_zipped(content, str(path), report)
        if content.startswith(_OLD_WORKBOOK):
            from ffsgui.files.tables.sheets.xls import read_xls

            return read_xls(content, str(path), report)
        if is_markup and re.search(rb"<(\w+:)?workbook\b|<office:document\b", start):
            return _read_xml(content, str(path), b"<office:document" in start, report)
    if is_web_archive or (is_markup and re.search(rb"<(!doctype html|html|head|body|table|meta|style|div)\b", start)):
        from ffsgui.files.tables.sheets.web_page import pages_in_archive, read_web_page

        page = pages_in_archive(content) if is_web_archive else content
        return [read_web_page(page, str(path), path.stem, notes, on_progress)]
    check_text_size(content)
    is_named_workbook = bool(content) and path.suffix.lower() in _WORKBOOK_SUFFIXES
    no_workbook = ProblemError(tr("This is not an Excel workbook, or it is damaged. Save it again as .xlsx or .csv."))
    try:
        sheet = read_delimited(decode_text(content, notes), str(path), path.stem, on_progress)
    except ProblemError as error:
        raise no_workbook if is_named_workbook and b"\0\0" in content else error from None
    if is_named_workbook and len(sheet.rows) < 2:
        raise no_workbook
    return [sheet]


def _read_zipped(content: bytes, file: str, on_progress: OnProgress) -> list[Sheet]:
    from ffsgui.files.tables.sheets import ods, xlsx
    from ffsgui.files.tables.sheets.xml_parts import Archive

    archive = Archive(content, on_progress)
    if "content.xml" in archive:
        archive.check_cell_count(["content.xml"], b"</table:table-cell>")
        return ods.read_ods(archive.elements("content.xml", *ods.TAGS), file)
    if "xl/workbook.bin" in archive or "_rels/.rels" not in archive:
        raise ProblemError(tr("This kind of workbook cannot be read. Open it and use Save As to make an .xlsx."))
    return xlsx.read_xlsx(archive, file)


def _read_xml(content: bytes, file: str, is_open_document: bool, on_progress: OnProgress) -> list[Sheet]:
    from ffsgui.files.tables.sheets import ods, xml_workbook
    from ffsgui.files.tables.sheets.xml_parts import CHUNK_BYTES, elements

    def chunks() -> Iterator[bytes]:
        for start in range(len(content[:100]) - len(content[:100].lstrip()), len(content), CHUNK_BYTES):
            yield content[start : start + CHUNK_BYTES]
            on_progress(start / len(content))

    check_cell_count(content.count(b"</table:table-cell>" if is_open_document else b"Data>"))
    if is_open_document:
        return ods.read_ods(elements(chunks(), ods.TAGS), file)
    return xml_workbook.read_xml_workbook(elements(chunks(), xml_workbook.TAGS), file)
