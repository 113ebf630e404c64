"""Reads what a row says about its order as a whole: name, dates, weight, family and quantity."""

import re
from datetime import timedelta
from decimal import Decimal

from ffsgui.files.tables.build.drafts import Order, Shop
from ffsgui.files.tables.build.times import Times
from ffsgui.files.tables.choices import PRIORITY_ANSWERS, Choices, Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.modifier_words import names_in
from ffsgui.files.tables.headers.vocabulary import fold, plain_words
from ffsgui.files.tables.mapping import Kind, Mapping
from ffsgui.files.tables.sheets.sheet import cell_text
from ffsgui.files.tables.sheets.values import is_blank, label, plain_number, time_of_day
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_WEIGHT

FACTS = (Role.DUE, Role.RELEASE, Role.WEIGHT, Role.PRIORITY, Role.FAMILY, Role.PRODUCT, Role.QUANTITY, Role.AFTER)
_USUAL_WEIGHT = 100


class FactReader:
    def __init__(self, mapping: Mapping, shop: Shop, times: Times, choices: Choices, findings: Findings) -> None:
        self._mapping, self._table = mapping, mapping.table
        self._shop, self._times, self._findings = shop, times, findings
        self._columns = mapping.columns(*FACTS)
        self._due_time_column = mapping.column(Role.DUE_TIME)
        column = mapping.column(Role.PRIORITY)
        self._weights = {} if column is None else self._priority_weights(column, choices)

    def read(self, order: Order, row: int) -> None:
        for column in self._columns:
            role = self._mapping.roles[column]
            if role in (Role.FAMILY, Role.PRODUCT, Role.QUANTITY, Role.AFTER) and role not in order.places:
                order.places[role] = self._table.place(row, column)
            try:
                value = self._value(role, row, column)
                known = value is None or order.facts.setdefault(role.replace("priority", "weight"), value) == value
                per_operation = self._mapping.kind is Kind.OPERATIONS and role in (Role.FAMILY, Role.QUANTITY)
                if not known and not per_operation:
                    message = tr("Job '{job}' has another '{column}' in an earlier row.")
                    raise ProblemError(message.format(job=order.id, column=self._table.column_name(column)))
            except ProblemError as error:
                order.facts.setdefault(role, None)
                self._findings.fault(self._table.place(row, column), str(error))

    def _value(self, role: Role, row: int, column: int) -> object:
        cell = self._table.rows[row][column]
        if role is Role.FAMILY:
            return None if cell in (None, "-") else self._shop.families.add(label(cell))
        if role is Role.PRODUCT:
            return None if self._mapping.is_routing else label(cell) or None
        if is_blank(cell):
            return None
        if role is Role.AFTER:
            return label(cell)
        if role is Role.DUE:
            return self._times.moment(self._table, row, column, deadline=True, at=self._due_time(row))
        if role is Role.RELEASE:
            return self._times.moment(self._table, row, column, deadline=False)
        if role is Role.PRIORITY:
            return self._weights.get(row)
        if role is Role.QUANTITY and not self._times.doubts_quantities:
            return self._times.numbers.count(self._table, row, column)
        amount = self._times.numbers.number(self._table, row, column)
        if role is Role.QUANTITY:
            if amount < 0:
                raise ProblemError(tr("A quantity may not be negative."))
            return amount
        if not 0 <= amount <= MAX_WEIGHT:
            raise ProblemError(tr("A weight must be between 0 and {limit:,}.").format(limit=MAX_WEIGHT))
        if amount > _USUAL_WEIGHT and (name := self._table.column_name(column)).lower() in ("weight", "peso"):
            message = tr("Column '{column}' was read as what being late costs. If it holds kilos, ignore it.")
            self._findings.note(message.format(column=name))
        return plain_number(amount)

    def _due_time(self, row: int) -> timedelta | None:
        """Exports write 00:00 where there is none."""
        column = self._due_time_column
        if column is None or is_blank(cell := self._table.rows[row][column]):
            return None
        if (at := time_of_day(cell)) is None:
            message = tr("'{text}' is not a time of day. Write it like 14:30.")
            self._findings.fault(self._table.place(row, column), message.format(text=cell_text(cell)[:40]))
        return at or None

    def _priority_answer(self, column: int, choices: Choices) -> str | None:
        """Ranks go 1, 2, 3 or 10, 20, 30; other numbers are a plant's own codes.

        Whoever names the columns but not this one does not want it.
        """
        texts = self._table.labels(column)
        ranks = any(re.fullmatch(r"\d([.,]\d+)?", it) for it in texts) or all(it[-1:] in "05" for it in texts)
        named = {role for role, _ in choices.columns}
        return choices.priority or (None if Role.PRIORITY in named or (texts and ranks and not named) else "ignore")

    def _priority_weights(self, column: int, choices: Choices) -> dict[int, float]:
        """Weights by row. Where 1 is the highest, the scale is turned round: 1, 2, 3 weigh 3, 2, 1."""
        table, name = self._table, self._table.column_name(column)
        cells = {row: cell for row, cell in enumerate(table.column(column)) if not is_blank(cell)}
        worded = {row: words.PRIORITY_WORDS.get(" ".join(plain_words(cell_text(it)))) for row, it in cells.items()}
        if any(worded.values()) and all(worded.values()):
            message = tr("Column '{column}' gives the weights: low 1, normal 2, high 3, urgent 4.")
            self._findings.note(message.format(column=name))
            return {row: worded.get(row) or 2 for row in range(len(table.rows))}
        labels = tr("1 is the most urgent"), tr("a higher number is more urgent"), tr("treat all jobs alike")
        question = tr("Which jobs matter most in column '{column}'?").format(column=name)
        options = dict(zip(PRIORITY_ANSWERS, labels, strict=True))
        answer = self._priority_answer(column, choices)
        answer = self._findings.ask("priority", table.place(None, column), question, options, answer)
        if answer == "ignore":
            self._findings.note(tr("Column '{column}' was not used, so all jobs weigh the same.").format(column=name))
        ranks: dict[int, Decimal] = {}
        for row in cells if answer != "ignore" else ():
            with self._findings.blamed(table.place(row, column)):
                if not 0 <= (rank := self._times.numbers.number(table, row, column)) < MAX_WEIGHT:
                    raise ProblemError(tr("A weight must be between 0 and {limit:,}.").format(limit=MAX_WEIGHT))
                ranks[row] = rank
        if answer == "1-highest":
            lowest = max(ranks.values(), default=Decimal())
            ranks = {row: lowest + 1 - rank for row, rank in ranks.items()}
        return {row: plain_number(rank) for row, rank in ranks.items()}


def link_earlier_jobs(orders: list[Order], findings: Findings) -> None:
    """Turns each text of jobs that come first into their names. One that is not listed is likely done."""
    names, missing = {fold(order.id): order.id for order in orders}, dict[str, None]()
    for order in (it for it in orders if it.facts.get(Role.AFTER)):
        earlier = [name for name in names_in(str(order.facts[Role.AFTER]), names) if name != "0" or "0" in names]
        missing |= dict.fromkeys(name for name in earlier if fold(name) not in names)
        order.facts[Role.AFTER] = tuple(dict.fromkeys(names[fold(name)] for name in earlier if fold(name) in names))
    if missing:
        message = tr("These jobs must come first but are not in the list, so they count as complete: {jobs}.")
        findings.note(message.format(jobs=listed(list(missing), 5)))
