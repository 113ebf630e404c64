"""What an order is for: its product, its quantity and the user's own columns, and which of them are printed."""

import re
from collections.abc import Callable, Collection, Sequence
from functools import partial
from itertools import count
from typing import Any

from ffsgui.files.plan.table import Column, with_unit
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem

# In `Problem.printed_columns`, beside the names of the user's columns. They are the same in every language.
PRODUCT, QUANTITY = "product", "quantity"
_USUAL_DETAILS = 3
_MOST_WANTED = (
    re.compile(r"custom|client|buyer|kunde", re.IGNORECASE),
    re.compile(r"descri|article|art[ií]culo|item|part\b|pieza", re.IGNORECASE),
    re.compile(r"remark|\bnot[ea]s?\b|comm?ent|observ|instruc", re.IGNORECASE),
)


def column_choices(problem: Problem) -> dict[str, str]:
    """The heading of each column that can be printed, by its key in `printed_columns`."""
    choices = {
        PRODUCT: tr("Product") if any(job.product for job in problem.jobs) else None,
        QUANTITY: tr("Quantity") if any(job.quantity for job in problem.jobs) else None,
    }
    known = {key: heading for key, heading in choices.items() if heading}
    return known | {name: name for name in problem.detail_columns if name not in known}


def printed_columns(problem: Problem) -> tuple[str, ...]:
    """The user's choice. Without one: what to make, how many, and the few columns that say most on the floor."""
    if problem.printed_columns is not None:
        return problem.printed_columns
    telling = {
        name
        for job in problem.jobs
        for name, text in job.details
        if text.strip() and text not in (job.id, job.product, job.family)
    } - {stage.visited_if for stage in problem.stages}
    ranked = sorted((name for name in problem.detail_columns if name in telling), key=_rank)
    return (PRODUCT, QUANTITY, *ranked[:_USUAL_DETAILS])


def job_columns(
    problem: Problem, job_of: Callable[[Any], int], beside: Sequence[Column], keys: Collection[str] | None = None
) -> tuple[Column, ...]:
    """Those of `keys`, or all. A heading that is taken, here or `beside`, gets a number."""
    jobs, details = problem.jobs, [dict(job.details) for job in problem.jobs]
    candidates = [
        (PRODUCT, Column(tr("Product"), "text", lambda item: jobs[job_of(item)].product)),
        (QUANTITY, Column(tr("Quantity"), "number", lambda item: plain_number(jobs[job_of(item)].quantity))),
    ]
    candidates = [(key, column) for key, column in candidates if any(getattr(job, key) for job in jobs)]

    def detail(name: str, item: Any) -> str | None:
        return details[job_of(item)].get(name) or None

    candidates += [(name, Column(name, "text", partial(detail, name))) for name in problem.detail_columns]
    taken = {with_unit(column.heading, column.kind, problem.clock).casefold() for column in beside}
    taken |= {column.heading.casefold() for column in beside}
    return tuple(
        column._replace(heading=_free_heading(column.heading, taken), movable=True)
        for key, column in candidates
        if keys is None or key in keys
    )


def _rank(name: str) -> int:
    return next((rank for rank, words in enumerate(_MOST_WANTED) if words.search(name)), len(_MOST_WANTED))


def plain_number(quantity: float | None) -> float | None:
    return int(quantity) if quantity is not None and quantity == int(quantity) else quantity


def _free_heading(wanted: str, taken: set[str]) -> str:
    headings = (wanted if number == 1 else f"{wanted} ({number})" for number in count(1))
    heading = next(heading for heading in headings if heading.casefold() not in taken)
    taken.add(heading.casefold())
    return heading
