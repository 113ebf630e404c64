"""From a file's bytes to its sheets. The content decides the format, since names often lie."""

from dataclasses import replace
from pathlib import Path

from ffsgui.files.decoding import decode_text
from ffsgui.files.tables.sheets.delimited import read_delimited
from ffsgui.files.tables.sheets.sheet import OnProgress, Sheet, no_progress
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # holds old workbooks, and new ones that have a password
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def read_sheets(path: Path, content: bytes, on_progress: OnProgress = no_progress) -> list[Sheet]:
    """The sheets that hold something. The caller adds the file's name to a `ProblemError`."""
    if content.startswith(_COMPOUND_FILE) or (path.suffix.lower() == ".xls" and not content.startswith(_ZIP)):
        raise _compound_file_refusal(path, content)
    if content.startswith(_ZIP):
        from ffsgui.files.tables.sheets.xlsx import read_xlsx  # openpyxl is slow to import

        sheets = read_xlsx(content, str(path), on_progress)
    elif content and path.suffix.lower() in _WORKBOOK_SUFFIXES:
        raise ProblemError(tr("This is not an Excel workbook, or it is damaged. Save it again as .xlsx or .csv."))
    else:
        notes: list[str] = []
        sheet = read_delimited(decode_text(content, notes), str(path), path.stem, on_progress)
        sheets = [replace(sheet, notes=tuple(f"{path}: {note}" for note in notes))]
    if not any(sheet.rows for sheet in sheets):
        raise ProblemError(tr("The file is empty."))
    return [sheet for sheet in sheets if sheet.rows]


def _compound_file_refusal(path: Path, content: bytes) -> ProblemError:
    if _ENCRYPTED in content:
        return ProblemError(tr("The workbook is protected by a password. In Excel, save a copy without one."))
    if path.suffix.lower() == ".xls":
        message = tr("This is an old .xls workbook. In Excel, choose Save As and pick Excel Workbook (.xlsx).")
    else:
        message = tr(
            "This workbook is protected by a password, or in the old .xls format. "
            "In Excel, save a copy as Excel Workbook (.xlsx) without a password."
        )
    return ProblemError(message)
