"""The arguments that name a problem, and those that explain a table."""

import argparse
import sys
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from ffsgui.files.loading import load_files
from ffsgui.files.native.project import Project
from ffsgui.files.tables.choices import DECIMAL_MARKS, PRIORITY_ANSWERS, REPEAT_ANSWERS, TOPICS, Choices, Role
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.typed_shifts import parse_shifts
from ffsgui.model.calendar import Calendar
from ffsgui.model.clock import SECONDS_IN
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.limits import MAX_MACHINES
from ffsgui.model.shift_patterns import USUAL_PATTERNS
from ffsgui.model.typed_dates import DAY_FIRST, MONTH_FIRST, date_readings
from ffsgui.model.typed_text import UNIT_OF_WORD

_MAPPED_ROLES = (
    *(Role.ID, Role.DUE, Role.RELEASE, Role.WEIGHT, Role.FAMILY, Role.QUANTITY, Role.MACHINE, Role.SETUP, Role.TIME),
    *(Role.PIECE_TIME, Role.SPEED, Role.STAGE, Role.FROM, Role.TO, Role.PRIORITY, Role.IGNORE),
    *(Role.DETAIL, Role.VISITS, Role.DONE, Role.PERCENT, Role.LEFT, Role.STATUS, Role.START, Role.END),
    *(Role.BASE_QUANTITY, Role.FIXED_TIME, Role.EFFICIENCY, Role.TRANSFER, Role.ALLOWED, Role.ROUTE, Role.AFTER),
    *(Role.OTHER_MACHINE, Role.DUE_TIME, Role.STEP, Role.COUNT, Role.CAVITIES, Role.STARTS_WITH),
)
_REPEATED_ROLES = (
    Role.TIME,
    Role.PIECE_TIME,
    Role.SPEED,
    Role.MACHINE,
    Role.SETUP,
    Role.IGNORE,
    Role.DETAIL,
    Role.VISITS,
    Role.TRANSFER,
    Role.ROUTE,
    Role.ALLOWED,
    Role.OTHER_MACHINE,
)
_PATTERNS = {pattern.name.lower().replace(" ", "-"): pattern for pattern in USUAL_PATTERNS}


def add_input_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", type=Path, nargs="+", help="the problem, or its parts")
    _add_table_arguments(parser)


def add_update_arguments(parser: argparse.ArgumentParser) -> None:
    """For the lists of orders and progress that update a plan."""
    _add_table_arguments(parser).add_argument(
        "--repeated-rows", choices=REPEAT_ANSWERS, help="whether quantities in several rows for one operation add up"
    )


def _add_table_arguments(parser: argparse.ArgumentParser) -> argparse._ArgumentGroup:
    tables = parser.add_argument_group("spreadsheets and tables")
    tables.add_argument(
        "--map",
        type=_mapped_column,
        action="append",
        default=[],
        metavar="ROLE=COLUMN",
        help=f"what a column holds; time once per stage. Roles: {', '.join(_MAPPED_ROLES)}",
    )
    tables.add_argument("--machines", type=_counts, metavar="1,2,1", help="machines per stage; default: 1 each")
    tables.add_argument("--start", metavar="DATETIME", help="when the plan begins; default: the file's first day")
    tables.add_argument(
        "--shifts",
        type=_calendar,
        metavar="HOURS",
        help=f"the working hours: {', '.join(_PATTERNS)}, or like 'mon-fri 06:00-22:00; sat 06:00-14:00'",
    )
    tables.add_argument("--unit", type=_unit, choices=SECONDS_IN, help="of the problem, and of bare numbers")
    tables.add_argument("--sheet", action="append", default=[], metavar="NAME", help="read only the named sheets")
    tables.add_argument("--decimal", choices=DECIMAL_MARKS, help="settles 1,500")
    tables.add_argument("--dates", choices=(DAY_FIRST, MONTH_FIRST), help="settles 03/04/2027")
    tables.add_argument("--priority", choices=PRIORITY_ANSWERS, help="how to read a column of priorities")
    tables.add_argument(
        "--answer",
        type=_answer,
        action="append",
        default=[],
        metavar="TOPIC=VALUE",
        help=f"settles a question that the file leaves open. Topics: {', '.join(TOPICS)}",
    )
    return tables


def check_not_an_input(output: Path, inputs: list[Path]) -> None:
    with suppress(OSError):  # an output that cannot be looked at is no input
        if any(map(output.samefile, inputs)):
            raise ProblemError(f"{output}: The result would replace its source. Choose another name.")


def table_choices(options: argparse.Namespace) -> Choices:
    roles = [role for role, _ in options.map]
    if twice := next((role for role in roles if roles.count(role) > 1 and role not in _REPEATED_ROLES), None):
        raise ProblemError(f"--map: Only one column can have the role '{twice}'.")
    return Choices(
        columns=tuple(options.map),
        sheets=tuple(options.sheet),
        unit=options.unit,
        decimal=options.decimal,
        dates=options.dates,
        priority=options.priority,
        answers=dict(options.answer),
        repeated_rows=getattr(options, "repeated_rows", None),
    )


def read_input(options: argparse.Namespace) -> Project:
    with located("--start"):
        start = None if options.start is None else parse_moment(options.start, options.dates)
    choices = replace(table_choices(options), machines=options.machines, start=start, calendar=options.shifts)
    project = load_files(options.files, choices)
    for note in project.notes:
        print(f"Note: {note}", file=sys.stderr)
    return project


def _mapped_column(text: str) -> tuple[Role, str]:
    role, _, column = (part.strip() for part in text.partition("="))
    if role.lower() not in _MAPPED_ROLES or not column:
        raise argparse.ArgumentTypeError(f"'{text}' is not ROLE=COLUMN with one of: {', '.join(_MAPPED_ROLES)}")
    return Role(role.lower()), column


def _answer(text: str) -> tuple[str, str]:
    topic, _, value = (fold(part) for part in text.rpartition("="))
    name, _, detail = topic.partition(" ")
    if name not in TOPICS or bool(detail) != (name == "status"):
        raise argparse.ArgumentTypeError(f"'{text}' is not TOPIC=VALUE with one of: {', '.join(TOPICS)}")
    if value not in TOPICS[name]:
        raise argparse.ArgumentTypeError(f"'{topic}' takes one of: {', '.join(TOPICS[name])}")
    return topic, value


def _counts(text: str) -> tuple[int, ...]:
    parts = [part.strip() for part in text.split(",")]
    if not all(part.isdecimal() and 1 <= int(part) <= MAX_MACHINES for part in parts):
        raise argparse.ArgumentTypeError(f"'{text}' is not a list such as 1,2,1 of numbers from 1 to {MAX_MACHINES}")
    return tuple(map(int, parts))


def _calendar(text: str) -> Calendar:
    if pattern := _PATTERNS.get("-".join(text.lower().split())):
        return Calendar(pattern.shifts())
    try:
        return Calendar(parse_shifts(text))
    except ProblemError as error:
        raise argparse.ArgumentTypeError(f"{error} Or name one of: {', '.join(_PATTERNS)}") from None


def _unit(text: str) -> str:
    return UNIT_OF_WORD.get(text.lower(), text)


def parse_moment(text: str, order: str | None) -> datetime:
    readings = date_readings(text)
    moments = {readings[order].moment} if order in readings else {typed.moment for typed in readings.values()}
    if len(moments) != 1:
        raise ProblemError(f"'{text}' is not one clear date. Write it like 2027-01-04T06:00.")
    return moments.pop()
