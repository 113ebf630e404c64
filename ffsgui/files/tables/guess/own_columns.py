"""Finds the yes/no columns of stages, and keeps every column that planning has no use for."""

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.clues import MOST_COLUMNS, holds_yes_or_no
from ffsgui.files.tables.headers.stage_names import stage_asked_for
from ffsgui.files.tables.headers.vocabulary import PARTIAL, plain_words, read_header
from ffsgui.files.tables.locate.table import Table
from ffsgui.files.tables.mapping import WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import cell_text
from ffsgui.files.tables.sheets.values import is_blank
from ffsgui.model.problem import Problem
from ffsgui.model.typed_text import number_readings


def with_details(mapping: Mapping) -> Mapping:
    """Only a column that the user ignores is dropped."""
    if not mapping.lists_jobs:
        return mapping
    roles = [
        Role.DETAIL if role is Role.IGNORE and reason is Reason.UNUSED and column < MOST_COLUMNS else role
        for column, (role, reason) in enumerate(zip(mapping.roles, mapping.reasons, strict=True))
    ]
    return mapping.with_roles(roles, Reason.UNUSED)


def with_yes_no_stages(jobs: Mapping, mappings: list[Mapping], known: Problem | None) -> Mapping:
    """Where speeds give the times, 'Laminate?' says who visits Laminating. Ones and zeros there are no times."""
    stages = _stages_with_speeds(mappings, known)
    roles, found = (Role.IGNORE, Role.FAMILY, *([Role.TIME] if Role.QUANTITY in jobs.roles else [])), jobs
    for column in jobs.columns(*roles)[:MOST_COLUMNS] if stages else ():
        is_free = jobs.reasons[column] is not Reason.CHOSEN
        if is_free and stage_asked_for(jobs.table.headers[column], stages) and holds_yes_or_no(jobs.table, column):
            found = found.with_role(column, Role.VISITS, Reason.OTHER_SHEET)
    has_times = any(found.reasons[column] is not Reason.NUMBERS for column in found.columns(*WORK_ROLES))
    return jobs if has_times else found


def is_plain_quantity(table: Table, column: int) -> bool:
    """A quantity that gives no times must never stop an import, so a doubtful one stays text."""
    header = table.headers[column]
    if (
        read_header(header).role is not Role.QUANTITY
        or read_header(header).rank >= 2 * PARTIAL
        or "amount" in plain_words(header)
    ):
        return False
    texts = {cell_text(cell) for cell in table.filled_columns[column] if not is_blank(cell)}
    return all(text[0] != "-" and len(text) < 20 and number_readings(text) for text in texts)


def _stages_with_speeds(mappings: list[Mapping], known: Problem | None) -> list[str]:
    names = [stage.name for stage in known.stages if stage.has_speeds] if known else []
    for mapping in mappings:
        if mapping.kind is Kind.ORDERS and mapping.is_routing:
            names += mapping.stage_names().values()
        elif mapping.is_routing or mapping.kind is Kind.MACHINES:
            for column in (mapping.columns(Role.STAGE) or mapping.columns(Role.MACHINE))[:1]:
                names += map(cell_text, mapping.table.filled_columns[column])
    return list({name.casefold(): name for name in names}.values())
