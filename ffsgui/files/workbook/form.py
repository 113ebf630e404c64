"""The workbook's sheets and headers. They are a file format, so they stay in English."""

import json
import re
from collections.abc import Sequence

from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.locate.data_rows import is_total_label
from ffsgui.files.tables.sheets.sheet import Sheet, cell_text, text_cell

FORMAT = "ffsgui workbook 1"
PLAN, ORDERS, STAGES, MACHINES = "Plan", "Jobs", "Stages", "Machines"
MACHINE_TIMES, FAMILIES, SHIFTS, CALENDAR, FIXED = (
    "Times by machine",
    "Families by stage",
    "Shifts",
    "Calendar",
    "Fixed",
)
CHANGEOVERS, HELP = "Setups", "Help"

# Orders and families go on with a column per stage.
HEADERS = {
    PLAN: ("Setting", "Value"),
    ORDERS: ("Job", "Family", "Due", "Release", "Weight"),
    STAGES: ("Stage", "Machines", "Transfer", "Setup before arrival", "May pause"),
    MACHINES: ("Stage", "Machine", "Starts with", "Time factor", "May not run"),
    MACHINE_TIMES: ("Job", "Stage", "Machine", "Time"),
    FAMILIES: ("Job",),
    SHIFTS: ("Stage", "Machine", "Days", "From", "To"),
    CALENDAR: ("Stage", "Machine", "Kind", "From", "To"),
    FIXED: ("Job", "Stage", "Machine", "Start"),
}
SETTINGS = ("Format", "Name", "Description", "Start", "Unit", "Now")
FROM_FAMILY, FROM_ORDER, FIRST_JOB = "From family", "From job", "(first job)"
STAGE_TITLE, EVERY_STAGE = "Stage:", "Every stage"
BY_MACHINE, NO_DAYS, YES, NO = "by machine", "none", "yes", "no"
HOLIDAY, CLOSED, OVERTIME = "holiday", "closed", "overtime"
DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")

_LISTED_NAME = re.compile(r'"(?:[^"\\]|\\.)*"|[^,\s][^,]*')


def is_problem_workbook(sheets: Sequence[Sheet]) -> bool:
    plans = (sheet for sheet in sheets if fold(sheet.name) == fold(PLAN))
    cells = (cell for sheet in plans for row in list(sheet.rows.values())[:20] for cell in row)
    return any(fold(cell_text(cell)).startswith("ffsgui workbook") for cell in cells)


def spelled(name: str | None) -> str | None:
    """The name as a cell. One that a reader would trim or take for something else goes in JSON's quotes."""
    if name is None:
        return None
    printable = name.isprintable()
    if printable and text_cell(name) == name and name[0] not in '"(' and not is_total_label(name) and "_x" not in name:
        return name
    return json.dumps(name, ensure_ascii=not printable).replace("_x", r"\u005fx")


def unspelled(text: str) -> str:
    if len(text) > 1 and text[0] == text[-1] == '"':
        try:
            return str(json.loads(text))
        except ValueError:
            pass
    return text


def spelled_list(names: Sequence[str]) -> str:
    return ", ".join(
        json.dumps(name).replace("_x", r"\u005fx") if "," in name else str(spelled(name)) for name in names
    )


def unspelled_list(text: str) -> tuple[str, ...]:
    return tuple(unspelled(name.strip()) for name in _LISTED_NAME.findall(text))
