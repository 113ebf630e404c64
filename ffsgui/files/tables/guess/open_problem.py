"""Reads today's list of jobs like yesterday's, by the names that the open problem has."""

from collections.abc import Collection

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.clues import MOST_COLUMNS, holds_amounts
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.vocabulary import fold, read_header
from ffsgui.files.tables.locate.data_rows import amount_in
from ffsgui.files.tables.mapping import WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import cell_text
from ffsgui.model.problem import Problem

_WHY = Reason.OPEN_PROBLEM
_OF_NAMES = (Role.IGNORE, Role.FAMILY, Role.PRODUCT, Role.TIME)


def like_open_problem(jobs: Mapping, known: Problem) -> Mapping:
    for step in (_own_columns, _job_names, _products, _families, _stage_times, _quantities):
        jobs = step(jobs, known)
    return jobs


def _own_columns(jobs: Mapping, known: Problem) -> Mapping:
    roles = dict.fromkeys(map(fold, known.detail_columns), Role.DETAIL)
    roles |= {fold(stage.visited_if): Role.VISITS for stage in known.stages if stage.visited_if}
    for column in _free(jobs, *set(Role) - {Role.ID, Role.PRODUCT, Role.VISITS, Role.ORDER_LINE}):
        if role := roles.get(fold(jobs.table.headers[column])):
            jobs = jobs.with_role(column, role, _WHY)
    return jobs


def _job_names(jobs: Mapping, known: Problem) -> Mapping:
    """Numbers such as 1, 2, 3 may be anything, so a header that names the jobs is trusted."""
    column = jobs.column(Role.ID)
    if column is not None and jobs.reasons[column] in (Reason.CHOSEN, Reason.HEADER):
        return jobs
    names = [job.id for job in known.jobs if not job.id.isdecimal() or len(job.id) > 2]
    return _with_names(jobs, Role.ID, names, Role.ID, *_OF_NAMES)


def _products(jobs: Mapping, known: Problem) -> Mapping:
    if not known.products or Role.PRODUCT in jobs.roles:
        return jobs
    found = _with_names(jobs, Role.PRODUCT, [product.name for product in known.products], *_OF_NAMES)
    if Role.PRODUCT not in found.roles:  # all of today's products may be new
        for column in _free(jobs, Role.FAMILY, Role.IGNORE):
            if fold(jobs.table.headers[column]) in words.PRODUCT_HEADERS:
                return jobs.with_role(column, Role.PRODUCT, Reason.HEADER)
    return found


def _families(jobs: Mapping, known: Problem) -> Mapping:
    names = {job.family for job in known.jobs if isinstance(job.family, str)}
    return _with_names(jobs, Role.FAMILY, names.union(*(it.families for it in known.stages)), Role.FAMILY, Role.IGNORE)


def _stage_times(jobs: Mapping, known: Problem) -> Mapping:
    """Numbers under a stage's name are its times. In a shop with speeds, other numbers are no stage."""
    stages, table = {fold(stage.name) for stage in known.stages}, jobs.table
    for column in _free(jobs, Role.IGNORE, Role.FAMILY, Role.TIME) if jobs.kind is Kind.ORDERS else ():
        header = table.headers[column]
        if stages & {fold(header), fold(read_header(header).subject)}:
            is_named = fold(header) in stages and jobs.roles[column] is not Role.TIME
            if is_named and holds_amounts(table, column) and not jobs.route:
                jobs = jobs.with_role(column, Role.TIME, _WHY)
        elif jobs.reasons[column] is Reason.NUMBERS and all(stage.has_speeds for stage in known.stages):
            jobs = jobs.without(column)
    return jobs


def _quantities(jobs: Mapping, known: Problem) -> Mapping:
    """The column that repeats most of yesterday's quantities."""
    key, current = jobs.column(Role.ID), jobs.column(Role.QUANTITY)
    if key is None or (current is not None and jobs.reasons[current] is Reason.CHOSEN):
        return jobs
    quantities = {fold(job.id): job.quantity for job in known.jobs if job.quantity}
    rows = [(row, it) for row in jobs.table.rows[:200] if (it := quantities.get(fold(cell_text(row[key]))))]
    columns = [*jobs.columns(Role.QUANTITY), *_free(jobs, Role.IGNORE)]
    hits = {column: sum(amount_in(row[column]) == it for row, it in rows) for column in columns}
    best = max(hits, key=hits.__getitem__, default=None)
    if best is not None and best != current and hits[best] > len(rows) / 2:
        return jobs.with_role(best, Role.QUANTITY, _WHY)
    amounts = [it for it in _free(jobs, Role.IGNORE) if holds_amounts(jobs.table, it)]
    amounts = [it for it in amounts if read_header(jobs.table.headers[it]).role is None]
    if current is None and quantities and not rows and len(amounts) == 1 and not jobs.columns(*WORK_ROLES):
        return jobs.with_role(amounts[0], Role.QUANTITY, Reason.ONLY_CANDIDATE)
    return jobs


def _free(jobs: Mapping, *roles: Role) -> list[int]:
    return [it for it in jobs.columns(*roles) if jobs.reasons[it] is not Reason.CHOSEN and it < MOST_COLUMNS]


def _with_names(jobs: Mapping, role: Role, names: Collection[str], *rivals: Role) -> Mapping:
    """The column that has the most of these names gets the role."""
    if any(jobs.reasons[column] is Reason.CHOSEN for column in jobs.columns(role)):
        return jobs
    table, folded = jobs.table, set(map(fold, names))
    columns = [it for it in _free(jobs, *rivals) if jobs.roles[it] is not Role.TIME or not jobs.reasons[it].is_evidence]
    hits = {it: (sum(label in folded for label in table.labels(it)), jobs.roles[it] is role) for it in columns}
    best = max(hits, key=hits.__getitem__, default=None)
    if best is None or hits[best][0] <= len(table.rows) / 3:
        return jobs
    return jobs.with_role(best, role, _WHY)
