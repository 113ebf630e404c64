"""The workbook's sheets and headers. They are a file format, so they stay in English."""

import json
import re
from collections.abc import Sequence

from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.locate.data_rows import is_total_label
from ffsgui.files.tables.sheets.sheet import Sheet, cell_text, text_cell
from ffsgui.model.fields import Field, fields_of
from ffsgui.model.job import Job
from ffsgui.model.product import Product, Speed
from ffsgui.model.report import Report
from ffsgui.model.resource import Need, Resource
from ffsgui.model.shop import Machine, Stage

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
PRODUCTS, SPEEDS, REPORTS, DONE = "Products", "Speeds", "Reports", "Done"
RESOURCES, NEEDS = "People and tools", "Needs"
OPTIONAL_SHEETS = PRODUCTS, SPEEDS, REPORTS, DONE, RESOURCES, NEEDS
RUNNING, SETUP_START, ROUTE, RESOURCE = "Running", "Setup start", "Own route", "Person or tool"
SHARE_AHEAD, QUANTITY_AHEAD = "Share sent ahead", "Quantity sent ahead"

# The columns that are always written. Other fields follow when in use, and on some sheets a column per stage.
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
    PRODUCTS: ("Product", "Family"),
    SPEEDS: ("Stage", "Machine", "Product", "Quantity", "Time", "Unit"),
    REPORTS: ("Job", "Stage", "Machine", "Share done"),
    DONE: ("Job",),
    RESOURCES: (RESOURCE, "Available"),
    NEEDS: (RESOURCE, "Stage", "When", "How many", "Jobs", "Families", "Machines"),
}
# Columns that are no declared field, and are written when in use.
OPTIONAL_HEADERS = {
    ORDERS: (ROUTE,),
    STAGES: (SHARE_AHEAD, QUANTITY_AHEAD),
    SHIFTS: (RESOURCE,),
    CALENDAR: (RESOURCE,),
    FIXED: (RUNNING, SETUP_START),
}
RECORDS = {
    ORDERS: Job,
    STAGES: Stage,
    MACHINES: Machine,
    PRODUCTS: Product,
    SPEEDS: Speed,
    REPORTS: Report,
    RESOURCES: Resource,
    NEEDS: Need,
}
# A field's header is its key in plain words, except for these.
_FIELD_HEADERS: dict[type, dict[str, str]] = {
    Job: {"id": "Job"},
    Stage: {
        "name": "Stage",
        "anticipatory": "Setup before arrival",
        "pausable": "May pause",
        "max_wait": "Longest wait",
        "machines_of": "Uses the machines of",
        "visited_if": "Only if",
    },
    Machine: {"name": "Machine", "excludes": "May not run"},
    Product: {"name": "Product"},
    Resource: {"name": RESOURCE, "count": "Available"},
    Need: {"amount": "How many"},
    Report: {"share": "Share done", "at": "Known at"},
}
SETTINGS = ("Format", "Name", "Description", "Start", "Unit", "Now")
PRINTED_COLUMNS = "Printed columns"
# The second keeps a time for each machine even where they are all the same.
BY_SPEED, BY_MACHINE_SPEED = "by speed", "by machine speed"
NONE = "(none)"
FROM_FAMILY, FROM_ORDER, FIRST_JOB = "From family", "From job", "(first job)"
STAGE_TITLE, MACHINE_TITLE, EVERY_STAGE = "Stage:", "Machine:", "Every stage"
FORBIDDEN = "forbidden"
BY_MACHINE, NO_DAYS, YES, NO = "by machine", "none", "yes", "no"
HOLIDAY, CLOSED, OVERTIME = "holiday", "closed", "overtime"
DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")

_LISTED_NAME = re.compile(r'"(?:[^"\\]|\\.)*"|[^,\s][^,]*')


def is_problem_workbook(sheets: Sequence[Sheet]) -> bool:
    plans = (sheet for sheet in sheets if fold(sheet.name) == fold(PLAN))
    cells = (cell for sheet in plans for row in list(sheet.rows.values())[:20] for cell in row)
    return any(fold(cell_text(cell)).startswith("ffsgui workbook") for cell in cells)


def header_of(record: type, field: Field) -> str:
    return _FIELD_HEADERS.get(record, {}).get(field.key) or field.key.replace("_", " ").capitalize()


def known_headers(sheet: str) -> list[str]:
    fields = [header_of(RECORDS[sheet], field) for field in fields_of(RECORDS[sheet])] if sheet in RECORDS else []
    return list(dict.fromkeys([*HEADERS[sheet], *fields, *OPTIONAL_HEADERS.get(sheet, ())]))


def spelled(name: str | None) -> str | None:
    """The name as a cell. One that a reader would trim or take for something else goes in JSON's quotes."""
    if name is None:
        return None
    plain = name.isprintable() and text_cell(name) == name and name[0] not in '"('
    return name if plain and not is_total_label(name) and "_x" not in name else quoted(name)


def quoted(name: str) -> str:
    return json.dumps(name, ensure_ascii=not name.isprintable()).replace("_x", r"\u005fx")


def unspelled(text: str) -> str:
    if len(text) > 1 and text[0] == text[-1] == '"':
        try:
            return str(json.loads(text))
        except ValueError:
            pass
    return text


def spelled_list(names: Sequence[str]) -> str:
    return ", ".join(quoted(name) if "," in name else str(spelled(name)) for name in names)


def unspelled_list(text: str) -> tuple[str, ...]:
    return tuple(unspelled(name.strip()) for name in _LISTED_NAME.findall(text))
