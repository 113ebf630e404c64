"""Finds the columns of a list of jobs that say what need not be planned: a status, or how much is done."""

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.guess.clues import (
    MOST_COLUMNS,
    holds_amounts,
    holds_dates,
    holds_shares,
    holds_yes_or_no,
    sample,
    stays_within,
)
from ffsgui.files.tables.guess.progress import stated_role
from ffsgui.files.tables.headers.progress_words import progress_role
from ffsgui.files.tables.headers.status_words import status_in
from ffsgui.files.tables.headers.vocabulary import header_words, read_header
from ffsgui.files.tables.mapping import AMOUNTS_DONE, Mapping
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import cell_text

_STATUS = {"status", "state", "estado", "estatus", "situacion"}
_OF_THE_ORDER = {
    "order",
    "job",
    "work",
    "wo",
    "mo",
    "production",
    "prod",
    "system",
    "operation",
    "op",
    "code",
    "of",
    "current",
}
_OF_THE_ORDER |= {"de", "del", "la", "pedido", "orden", "operacion"}
# In a sales list these may be about delivery, or about the plan.
_MAY_NOT_BE_DONE = {
    "confirmed",
    "booked",
    "reported",
    "output",
    "yield",
    "actual",
    "real",
    "confirmada",
    "balance",
    "saldo",
}
_HAS_HAPPENED = {"actual", "real", "completed", "finished", "terminado"}
_ALSO_STAGES = {"finished", "terminado", "rest", "open", "complete", "done"}


def with_work_done(jobs: Mapping, updating: bool) -> Mapping:
    free = (Role.IGNORE, Role.DETAIL, Role.QUANTITY, Role.TIME, Role.FAMILY)
    columns = [it for it in jobs.columns(*free)[:MOST_COLUMNS] if jobs.reasons[it] is not Reason.CHOSEN]
    for column in columns:
        if (
            jobs.roles[column] in free[:2]
            and _holds_status(jobs, column)
            and not (updating and holds_dates(jobs.table, column))
        ):
            jobs = jobs.with_role(
                column, Role.STATUS, Reason.VALUES if _is_surely_status(jobs, column) else Reason.UNEXPLAINED
            )
    roles = {column: stated_role(jobs.table, column) for column in columns if _may_hold_amount_done(jobs, column)}
    for column, role in sorted(roles.items(), key=lambda it: it[1] is Role.LEFT):
        if role in AMOUNTS_DONE and role and not (role is Role.LEFT and jobs.columns(Role.DONE, Role.PERCENT)):
            jobs = _with_amount_done(jobs, column, role, updating)
    return jobs


def _holds_status(jobs: Mapping, column: int) -> bool:
    """'Status', words such as 'closed' under an unknown header, or yes and no under 'Cancelled'."""
    table = jobs.table
    header, texts = table.headers[column], set(map(cell_text, sample(table, column)))
    said = header_words(header)
    if said & _STATUS and said <= _STATUS | _OF_THE_ORDER:
        return bool(texts) and (said != {"state"} or any(map(status_in, texts)))  # or it is part of an address
    if (status := status_in(header)) and status.is_closed and len(said) < 3:
        return holds_yes_or_no(table, column) and not (said & _ALSO_STAGES and jobs.columns(Role.VISITS))
    if progress_role(header, True) is Role.END and said & _HAS_HAPPENED and holds_dates(table, column):
        return not all(table.names(column))  # a list in which all have ended is a record to plan again
    if said and said <= {"active", "activo", "activa", "enabled"}:
        return holds_yes_or_no(table, column)
    is_unknown = read_header(header).role in (None, Role.STAGE) and not said & _STATUS and len(texts) < 12
    return is_unknown and sum(status_in(text) is not None for text in texts) > max(1, 0.7 * len(texts))


def _is_surely_status(jobs: Mapping, column: int) -> bool:
    """A door is open or closed too, and an order may be invoiced before it is made."""
    said = header_words(jobs.table.headers[column])
    if holds_dates(jobs.table, column):
        return False
    if holds_yes_or_no(jobs.table, column):
        return said.isdisjoint({"invoiced", "facturado", "facturada"})
    return bool(said & _STATUS) or not set(jobs.table.labels(column)) <= {"open", "closed", "abierto", "cerrado"}


def _may_hold_amount_done(jobs: Mapping, column: int) -> bool:
    """'Finished' or 'Rest' alone, over numbers that are never 0, is a stage."""
    table = jobs.table
    said = header_words(table.headers[column])
    if progress_role(table.headers[column], False) not in AMOUNTS_DONE:
        return False
    if jobs.roles[column] is Role.TIME and len(said) == 1 and said <= _ALSO_STAGES - {"done"}:
        return any(not name.strip("0.,") for name in table.names(column)) and holds_amounts(table, column)
    is_number = holds_amounts(table, column) or holds_shares(table, column)
    return jobs.roles[column] not in (Role.FAMILY, Role.STATUS) and is_number


def _with_amount_done(jobs: Mapping, column: int, role: Role, updating: bool) -> Mapping:
    """Pieces count only beside the quantity that was ordered, which the open problem may know."""
    table, quantity = jobs.table, jobs.column(Role.QUANTITY)
    may_be_stage = not updating and jobs.roles[column] is Role.TIME and len(header_words(table.headers[column])) == 1
    reason = (
        Reason.UNEXPLAINED if may_be_stage and all(it.strip("0.,") for it in table.names(column)) else Reason.HEADER
    )
    if quantity in (None, column):
        others = (it for it in jobs.columns(Role.IGNORE, Role.DETAIL) if it != column and holds_amounts(table, it))
        headed = (it for it in others if read_header(table.headers[it]).role is Role.QUANTITY)
        quantity = next((it for it in headed if not stated_role(table, it)), None)
    if quantity is None:
        is_enough = role is Role.PERCENT or (updating and role is Role.DONE)
        return jobs.with_role(column, role, reason) if is_enough else jobs
    is_unsure = not updating and not header_words(table.headers[column]).isdisjoint(_MAY_NOT_BE_DONE)
    if (is_unsure or role is Role.LEFT) and not stays_within(table, column, quantity):
        return jobs
    if jobs.roles[column] is Role.QUANTITY or (Role.QUANTITY not in jobs.roles and role is not Role.PERCENT):
        jobs = jobs.with_role(quantity, Role.QUANTITY, Reason.HEADER)
    return jobs.with_role(column, role, Reason.UNEXPLAINED if is_unsure else reason)
