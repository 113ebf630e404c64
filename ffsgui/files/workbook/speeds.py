"""Reads the sheets Products and Speeds."""

from dataclasses import replace

from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.workbook import form
from ffsgui.files.workbook.records import Book, Directory
from ffsgui.model.edits.stages import check_own_machines
from ffsgui.model.language import tr
from ffsgui.model.product import Product, Speed
from ffsgui.model.shop import Stage
from ffsgui.model.typed_text import UNIT_OF_WORD


def read_products(book: Book) -> tuple[Product, ...]:
    products: dict[str, Product] = {}
    for record in book.records(form.PRODUCTS):
        if product := record.build(Product):
            if product.name in products:
                book.findings.fault(record.place("Product"), tr("'{name}' is listed twice.").format(name=product.name))
            products[product.name] = product
    return tuple(products.values())


def with_speeds(book: Book, stages: list[Stage], directory: Directory, machines: list[Directory]) -> list[Stage]:
    speeds: dict[tuple[int, int | None], dict[str | None, Speed]] = {}
    for record in book.records(form.SPEEDS):
        unit = fold(record.name("Unit") or "")
        stage, speed = record.index("Stage", directory), record.build(Speed, unit=UNIT_OF_WORD.get(unit, unit) or None)
        if stage is not None and speed:
            with book.findings.blamed(record.place("Machine")):
                if record.cell("Machine") is not None:
                    check_own_machines(stages[stage])
            listed = speeds.setdefault((stage, record.index("Machine", machines[stage], needed=False)), {})
            if speed.product in listed:
                message = tr("There are two speeds for '{product}'.").format(product=speed.product or "*")
                book.findings.fault(record.place("Product"), message)
            listed[speed.product] = speed

    def of(stage: int, machine: int | None) -> tuple[Speed, ...]:
        return tuple(speeds.get((stage, machine), {}).values())

    return [
        replace(
            stage,
            speeds=of(index, None),
            machines=tuple(replace(it, speeds=of(index, number)) for number, it in enumerate(stage.machines)),
        )
        for index, stage in enumerate(stages)
    ]
