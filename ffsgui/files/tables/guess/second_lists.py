"""Guesses what a list of jobs is, once another has been found to be the main one."""

from dataclasses import replace

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.roles import guess_roles
from ffsgui.files.tables.headers.modifier_words import ARCHIVE
from ffsgui.files.tables.headers.vocabulary import fold, header_words, read_header
from ffsgui.files.tables.locate.table import NO_HEADER, find_table
from ffsgui.files.tables.mapping import ORDER_KINDS, WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.reasons import Reason

_SHEET_ROLES = (Role.DUE, Role.RELEASE, Role.WEIGHT, Role.FAMILY)


def job_names(mapping: Mapping) -> set[str]:
    column = mapping.column(Role.ID)
    return set() if column is None else set(mapping.table.labels(column))


def beside(other: Mapping, main: Mapping, earlier: list[Mapping], asked_for: bool) -> Mapping:
    """A second list may hold changeovers, more orders, or more about the same orders. Often it is none of these."""
    table, ids = other.table, job_names(main)
    names = ids.union(*(main.table.labels(column) for column in main.columns(Role.FAMILY)))
    if len(table.rows) == len(table.headers):
        unlabelled = table.header_row == NO_HEADER and len(table.rows) == len(main.table.rows)
        if unlabelled or names.issuperset(map(fold, table.headers)):
            return guess_roles(table, Kind.MATRIX)
    if len(ids.intersection(map(fold, table.headers))) > len(ids) / 2:
        table = find_table(table.sheet, table.header_row, not table.sideways)
        other = guess_roles(table, Kind.ORDERS)
    if read_header(table.sheet.name).role is Role.SETUP and len(table.headers) > 2 and names & set(table.labels(0)):
        return guess_roles(table, Kind.MATRIX)  # whatever is wrong with it must be reported
    on_its_own = asked_for or table.sheet.file != main.table.sheet.file
    has_other_jobs = len(ids & job_names(other)) * 2 < max(1, min(len(ids), len(job_names(other))))
    if twin := _twin(other, main):
        if has_other_jobs and on_its_own:
            return replace(twin, twin=False)
        return unused(other) if header_words(table.sheet.name) & ARCHIVE and not on_its_own else twin
    if has_other_jobs:
        return unused(other)
    known = {role for it in (main, *earlier) if it.kind in ORDER_KINDS for role in it.roles}
    known |= set(WORK_ROLES) if known & set(WORK_ROLES) else set()
    roles = [Role.IGNORE if role in known - {Role.ID, Role.UNIT} else role for role in other.roles]
    if (meant := read_header(table.sheet.name).role) in _SHEET_ROLES and len(roles) == 2 and meant not in known:
        roles = [Role.ID, meant or Role.IGNORE]
    if not set(roles) - {Role.IGNORE, Role.ID, Role.UNIT, Role.STAGE, Role.STEP}:
        return other if on_its_own else unused(other)
    return other.with_roles(roles, Reason.TITLE)


def _twin(other: Mapping, main: Mapping) -> Mapping | None:
    """A list with the same columns, in any order. Those that planning has no use for may differ."""

    def used(mapping: Mapping) -> set[tuple[Role, str]]:
        headers = zip(mapping.roles, mapping.table.headers, strict=True)
        return {(role, fold(text)) for role, text in headers if role in (Role.QUANTITY, *WORK_ROLES)}

    if (
        not other.table.rows
        or not main.columns(Role.ID, Role.QUANTITY, *WORK_ROLES)
        or read_header(other.table.sheet.name).role is Role.SETUP
    ):
        return None
    if list(map(fold, other.table.headers)) == list(map(fold, main.table.headers)):
        return replace(main, table=other.table, twin=True)
    return replace(other, twin=True) if used(main) and other.kind is main.kind and used(other) == used(main) else None


def unused(mapping: Mapping) -> Mapping:
    return guess_roles(mapping.table, Kind.IGNORE)
