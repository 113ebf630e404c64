"""Reads how much of each job a list of jobs says is done."""

from decimal import Decimal

from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings
from ffsgui.files.tables.headers.progress_words import ROLE_WORDS
from ffsgui.files.tables.headers.stage_names import stage_among
from ffsgui.files.tables.headers.vocabulary import plain_words
from ffsgui.files.tables.mapping import AMOUNTS_DONE, Kind, Mapping
from ffsgui.files.tables.review.left_out_rows import row_statuses
from ffsgui.files.tables.sheets.values import Numbers, is_blank
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr


def read_work_done(
    mapping: Mapping, rows: list[tuple[int, Order]], shop: Shop, choices: Choices, findings: Findings
) -> None:
    """An update reads the amounts later, as reports, since they may go back as well as forward."""
    table = mapping.table
    columns = [] if choices.known else mapping.columns(*AMOUNTS_DONE)
    amounts = [(table, column) for column in (*columns, *mapping.columns(Role.QUANTITY))]
    numbers = Numbers(amounts, choices, findings, quantities=amounts)
    for column in columns:
        stage = _stage_in(table.headers[column], shop)
        for row, order in rows:
            with findings.blamed(table.place(row, column)):
                if not is_blank(table.rows[row][column]):
                    _record(mapping, order, row, stage, _share(mapping, order, row, column, numbers))
    if mapping.kind is Kind.OPERATIONS and Role.STATUS in mapping.roles:
        statuses = row_statuses(mapping, choices, Findings())
        for row, order in rows:
            if statuses[row].is_closed:
                _record(mapping, order, row, None, 1)


def _stage_in(header: str, shop: Shop) -> StageDraft | None:
    stages = {stage.name: stage for stage in shop.stages.values()}
    return stages.get(stage_among([word for word in plain_words(header) if word not in ROLE_WORDS], stages) or "")


def _share(mapping: Mapping, order: Order, row: int, column: int, numbers: Numbers) -> float:
    """More than was ordered is all of it."""
    table, role, own = mapping.table, mapping.roles[column], mapping.column(Role.QUANTITY)
    if role is Role.PERCENT:
        share = numbers.share(table, row, column)
    else:
        has_own = own is not None and not is_blank(table.rows[row][own])
        quantity = numbers.count(table, row, own) if own is not None and has_own else order.facts.get(Role.QUANTITY)
        amount = numbers.count(table, row, column)
        if amount and not (isinstance(quantity, Decimal) and quantity):
            raise ProblemError(tr("{job} has no quantity. Give it one, or report a percentage.").format(job=order.id))
        share = amount / quantity if amount and isinstance(quantity, Decimal) else Decimal()
    if share < 0:
        raise ProblemError(tr("A quantity may not be negative."))
    share = min(Decimal(1), share)
    return float(1 - share if role is Role.LEFT else share)


def _record(mapping: Mapping, order: Order, row: int, stage: StageDraft | None, share: float) -> None:
    """What is done of a whole job has passed every stage."""
    for place, work in order.work.items():
        if row in work.rows if mapping.kind is Kind.OPERATIONS else stage in (None, place):
            work.done = max(work.done, share)
