"""Stores every listed product in the shop, with its speeds and its family, also one that nobody orders today."""

from collections.abc import Sequence
from decimal import Decimal

from ffsgui.files.tables.build.drafts import Order, Shop
from ffsgui.files.tables.build.orders import OrderReader
from ffsgui.files.tables.build.products import listed_products, product_rows
from ffsgui.files.tables.build.times import Times
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings, Place, listed
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.mapping import Mapping
from ffsgui.files.tables.sheets.sheet import no_progress
from ffsgui.model.language import tr


class _FaultyLines(Findings):
    """A fault in a product that nobody orders must not stop the import. Line 0 stands for the whole sheet."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: set[int] = set()

    def fault(self, place: Place | None, cause: str, hint: str = "") -> None:
        self.lines.add(place.row if place else 0)


def store_products(
    orders: list[Order], lists: Sequence[Mapping], shop: Shop, times: Times, choices: Choices, findings: Findings
) -> None:
    """Each product is read as an order for one piece."""
    names = listed_products(lists, choices.known)
    likes = {order.product: order.made_like for order in orders if fold(order.made_like) in names}
    place, ordered = Place(lists[0].table.sheet), {fold(order.made_like or order.product) for order in orders}
    book = {
        fold(name): Order(name, place, {Role.QUANTITY: Decimal(1)}, made_like=likes.get(name, ""))
        for name in (*names.values(), *likes)
    }
    faulty: set[str] = set()
    for routing in (it for it in lists if it.is_routing):
        found, table, was_rounded = _FaultyLines(), routing.table, times.rounded
        reader = OrderReader(routing, shop, times, choices, found)
        reader.read_facts(book, {})
        reader.read_work(False, no_progress)
        times.rounded = was_rounded
        for name, rows in product_rows(routing, found).items() if found.lines else ():
            if table.sideways or found.lines & {0, *(table.lines[row] for row in rows)}:
                faulty.add(name)
    if left_out := [name for key, name in names.items() if key in faulty - ordered]:
        message = tr(
            "These products have no jobs, and their rows could not be read, so they were left out: {products}."
        )
        findings.note(message.format(products=listed(left_out)))
    is_own_family = not any(Role.FAMILY in it.roles for it in lists) and any(Role.PRODUCT in it.places for it in orders)
    for product in (it for it in book.values() if it.id not in left_out):
        family = (product.made_like or product.id) if is_own_family else product.facts.get(Role.FAMILY)
        shop.products[product.id] = shop.families.add(str(family)) if family else None
        for stage, work in product.work.items():
            stage.product_speeds[product.id] = work.rates
