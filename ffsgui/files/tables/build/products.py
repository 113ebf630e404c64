"""Matches the orders' products with those that a sheet lists or the open problem has. An unknown one is a question."""

from collections.abc import Sequence

from ffsgui.files.tables.build.drafts import Names, Order
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.mapping import WORK_ROLES, Kind, Mapping
from ffsgui.files.tables.sheets.sheet import cell_text
from ffsgui.files.tables.sheets.values import label
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.product import Speed

LEAVE_OUT = ""
_MOST_QUESTIONS = 20


def product_rows(routing: Mapping, findings: Findings) -> dict[str, list[int]]:
    """The rows of each product, by its folded name."""
    table, column = routing.table, routing.roles.index(Role.PRODUCT)
    per_operation = routing.kind is Kind.OPERATIONS
    rows: dict[str, list[int]] = {}
    name = ""
    for row in range(len(table.rows)):
        with findings.blamed(table.place(row, column)):
            name = label(table.rows[row][column]) or (name if per_operation else "")
            if name and fold(name) in rows and not per_operation:
                message = tr("Product '{product}' is listed twice: it is also in {cell}.")
                raise ProblemError(message.format(product=name, cell=table.place(rows[fold(name)][0], column).cell))
            rows.setdefault(fold(name), []).append(row)
    return rows


def listed_products(lists: Sequence[Mapping], known: Problem | None) -> Names:
    """Those of the sheets of products, spelled as in the open problem."""
    spellings = {fold(it.name): it.name for it in known.products} if known else {}
    names = Names()
    for routing in (it for it in lists if it.is_routing):
        for name in map(cell_text, routing.table.filled_columns[routing.roles.index(Role.PRODUCT)]):
            names.add(spellings.get(fold(name), name))
    return names


def match_products(orders: list[Order], lists: Sequence[Mapping], choices: Choices, findings: Findings) -> None:
    """Gives each order its product's own spelling. Orders that cannot be planned without theirs are asked about."""
    known, names = choices.known, listed_products(lists, choices.known)
    is_needed = bool(names) or bool(known and _needs_products(known, lists))
    for product in known.products if known else ():
        names.add(product.name)
    has_column = any(Role.PRODUCT in it.roles for it in lists if it.lists_jobs)
    planned = {fold(job.id): job.product for job in known.jobs} if known else {}
    unknown: dict[str, list[Order]] = {}
    for order in orders:
        if has_column and not order.facts.get(Role.PRODUCT) and fold(order.id) not in names:
            if is_needed and fold(order.id) not in planned:
                findings.fault(order.place_of(Role.PRODUCT), tr("The product is missing."))
        elif fold(order.product) in names:
            order.facts[Role.PRODUCT] = names[fold(order.product)]
        elif is_needed:
            is_as_planned = not has_column or fold(planned.get(fold(order.id)) or "") == fold(order.product)
            if not (fold(order.id) in planned and is_as_planned):
                unknown.setdefault(fold(order.product), []).append(order)
    for number, group in enumerate(unknown.values()):
        _settle(group, names, choices, choices.can_ask and number < _MOST_QUESTIONS, findings)
    if orders and all(order.left_out for order in orders) and not known and not findings.open_questions:
        findings.fault(orders[0].place_of(Role.PRODUCT), tr("None of the jobs' products is listed."))


def check_quantities(orders: list[Order], known: Problem, has_column: bool, findings: Findings) -> None:
    """For a list whose times come from the open problem's speeds. Without its quantity an order would have none."""
    planned = {fold(job.id): job for job in known.jobs}
    counted = {speed.product for speed in _speeds(known) if speed.quantity}
    for order in (it for it in orders if Role.QUANTITY not in it.facts):
        old = planned.get(fold(order.id))
        if counted & {None, order.made_like or order.product} and (old is None or (has_column and old.quantity)):
            findings.fault(order.place_of(Role.QUANTITY), tr("The quantity is missing."))


def _speeds(known: Problem) -> list[Speed]:
    machines = (machine for stage in known.stages for machine in stage.machines)
    return [
        *(it for stage in known.stages for it in stage.speeds),
        *(it for machine in machines for it in machine.speeds),
    ]


def _needs_products(known: Problem, lists: Sequence[Mapping]) -> bool:
    """Whether the list leaves to its products the times or the families."""
    if any(speed.product for speed in _speeds(known)):
        return not any(it.columns(*WORK_ROLES) for it in lists)
    return any(product.family for product in known.products) and not any(Role.FAMILY in it.roles for it in lists)


def _settle(orders: list[Order], names: Names, choices: Choices, ask: bool, findings: Findings) -> None:
    product, place = orders[0].product, orders[0].place_of(Role.PRODUCT)
    jobs = listed([order.id for order in orders], 4 if ask else len(orders))
    answer = choices.products.get(product)
    if ask:
        options = {LEAVE_OUT: tr("Leave its jobs out")}
        options |= {name: tr("Make it like {product}").format(product=name) for name in names.values()}
        question = tr("Product '{product}' is new ({jobs}). How is it made?").format(product=product, jobs=jobs)
        findings.ask(f"products:{product}", place, question, options, answer)
    like = names.get(fold(answer or LEAVE_OUT), LEAVE_OUT)
    for order in orders:
        order.facts[Role.PRODUCT], order.made_like, order.left_out = product, like, not like
    if not like and (answer is not None or not ask):
        message = tr("{place}: Product '{product}' is unknown, so these jobs were left out: {jobs}.")
        findings.note(message.format(place=place, product=product, jobs=jobs))
