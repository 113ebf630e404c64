"""A random shop, in a random layout, language and container, comes back as itself or as a question."""

import random
from datetime import date, datetime, timedelta
from functools import partial
from types import SimpleNamespace

import pytest

from ffsgui.model.errors import ProblemError
from tests.support import containers
from tests.support.tables import Imported, times_left

START = datetime(2027, 3, 1)
_KEYS = (
    "order due quantity stage machine step time piece min product base status open closed total customer component done"
)
# The importer knows no Finnish and no Thai, so there the shape and the values must tell.
_LANGUAGES = {
    "Cut,Sew,Press,Pack": "Order,Due date,Qty,Operation,Machine,Step,Run time,piece,min,Product,Base quantity,Status,"
    "Released,Closed,Total,Customer,Component,Qty done",
    "Corte,Costura,Plancha,Empaque": "Pedido,Entrega,Cantidad,Etapa,Máquina,Paso,Tiempo,ud,min,Artículo,Cantidad base,"
    "Estado,Abierto,Anulado,Suma,Cliente,Componente,Cantidad producida",
    "Sägen,Bohren,Härten,Prüfen": "Auftrag,Liefertermin,Menge,Arbeitsgang,Maschine,Schritt,Dauer,Stück,Min.,Artikel,"
    "Basismenge,Status,offen,erledigt,Gesamt,Kunde,Komponente,Gutmenge",
    "Découpe,Pliage,Soudure,Peinture": "Commande,Échéance,Quantité,Opération,Machine,Step,Durée,pièce,min,Produit,"
    "Quantité de base,Statut,En cours,Terminé,Somme,Client,Composant,Quantité produite",
    "裁剪,缝制,熨烫,包装": "订单号,交期,数量,工序,设备,序号,工时,件,分钟,产品,基准数量,"
    "状态,生产中,已关闭,合计,客户,子件,完成数量",
    "Leikkaus,Ompelu,Silitys,Pakkaus": "Tilaus,Toimitus,Määrä,Vaihe,Kone,Askel,Kesto,kpl,min,Tuote,Perusmäärä,Tila,"
    "Open,Closed,Yhteensä,Asiakas,Osa,Valmiina",
    "ตัด,เย็บ,รีด,บรรจุ": "ใบสั่ง,กำหนดส่ง,จำนวน,ขั้นตอน,เครื่อง,ลำดับ,เวลา,ชิ้น,min,สินค้า,ฐาน,สถานะ,Open,Closed,รวม,ลูกค้า,ส่วน,เสร็จ",
}
CONTAINERS = (
    *containers.WORKBOOKS,
    containers.html,
    containers.text,
    partial(containers.text, delimiter=";", encoding="utf-8-sig"),
    partial(containers.text, delimiter="\t", encoding="utf-16"),
)


def random_shop(rng):
    stages, words = rng.choice(list(_LANGUAGES.items()))
    prefix, count = rng.choice(["", "J", "WO-", "P", "W"]), rng.randint(2, 4)
    products = {f"K{number}": [rng.randint(2, 60) for _ in range(count)] for number in range(rng.randint(2, 3))}
    jobs = []
    for number in range(rng.randint(3, 9)):
        product, lots = rng.choice(list(products)), rng.randint(1, 4)
        times = [lots * time for time in products[product]]
        due = date(2027, 3, 13) + timedelta(days=rng.randint(0, 15))
        jobs.append(SimpleNamespace(id=f"{prefix}{101 + number}", product=product, lots=lots, times=times, due=due))
    says = SimpleNamespace(**dict(zip(_KEYS.split(), words.split(","), strict=True)))
    return SimpleNamespace(stages=stages.split(",")[:count], says=says, products=products, jobs=jobs)


def row_per_job(shop, rng):
    unit = rng.choice(["", f" ({shop.says.min})"])
    return [
        [shop.says.order, shop.says.due, *(name + unit for name in shop.stages)],
        *([it.id, it.due, *it.times] for it in shop.jobs),
    ]


def with_quantity(shop, rng):
    at, amounts = (
        rng.choice([1, 2, 2 + len(shop.stages)]),
        [shop.says.quantity, *(2500 * it.lots + 7 for it in shop.jobs)],
    )
    return [[*row[:at], amount, *row[at:]] for row, amount in zip(row_per_job(shop, rng), amounts, strict=True)]


def per_piece_and_partly_done(shop, rng):
    says = shop.says
    header = [
        says.order,
        says.due,
        says.quantity,
        says.done,
        *(f"{name} ({says.min}/{says.piece})" for name in shop.stages),
    ]
    done = [0, *(rng.choice([0, 3, 5]) for _ in shop.jobs[2:]), 4]
    return [
        header,
        *(
            [it.id, it.due, it.lots + made, made, *shop.products[it.product]]
            for it, made in zip(shop.jobs, done, strict=True)
        ),
    ]


def row_per_operation(shop, rng):
    says, has_steps = shop.says, rng.random() < 0.5
    header = [
        says.order,
        says.due,
        *[says.step] * has_steps,
        rng.choice([says.stage, says.machine]),
        f"{says.time} ({says.min})",
    ]
    steps = list(enumerate(shop.stages))
    return [
        header,
        *([it.id, it.due, *[10 * (at + 1)] * has_steps, name, it.times[at]] for it in shop.jobs for at, name in steps),
    ]


def column_per_job(shop, rng):
    return [list(column) for column in zip(*row_per_job(shop, rng), strict=True)]


def by_product(shop, rng):
    says = shop.says
    orders = [
        [says.order, says.due, says.product, says.quantity],
        *([it.id, it.due, it.product, 50 * it.lots] for it in shop.jobs),
    ]
    routing = [[says.product, says.stage, f"{says.time} ({says.min})", says.base]]
    routing += [
        [name, *step, 50] for name, times in shop.products.items() for step in zip(shop.stages, times, strict=True)
    ]
    return orders, routing


def untidy(rows, shop, rng):
    """Adds what must change nothing: a customer, a closed job, components, a total, a title."""
    header, *body = rows
    says = shop.says
    if rng.random() < 0.3:
        header, body = [header[0], says.customer, *header[1:]], [[row[0], f"Co {row[0][-1]}", *row[1:]] for row in body]
    if rng.random() < 0.3:
        closed = [[f"{row[0]}9", *row[1:], says.closed] for row in body if row[0] == body[0][0]]
        header, body = [*header, says.status], [*([*row, says.open] for row in body), *closed]
    if rng.random() < 0.2:
        header, body = [*header, says.component], [[*row, part] for row in body for part in ("Bolt", "Nut")]
    if rng.random() < 0.3:
        body.append(
            [says.total, *(sum(it) if type(it[0]) is int else None for it in list(zip(*body, strict=True))[1:])]
        )
    return [*[["Plan 2027"], []] * (rng.random() < 0.3), header, *body]


def write_shop(shop, rng, folder):
    layout = rng.choice(
        [row_per_job, with_quantity, per_piece_and_partly_done, row_per_operation, column_per_job, by_product]
    )
    first, *more = found if isinstance(found := layout(shop, rng), tuple) else [found]
    tables = [first if layout is column_per_job else untidy(first, shop, rng), *more]
    container = rng.choice(CONTAINERS)
    if container not in containers.WORKBOOKS:
        return [containers.write(folder, container, rows, f"{at}.txt") for at, rows in enumerate(tables)]
    if layout is row_per_job and rng.random() < 0.4:
        tables = [first[:3], [first[0], *first[3:]]]
    return [containers.write(folder, container, {f"Sheet{at + 1}": rows for at, rows in enumerate(tables)})]


def is_read(seed, folder):
    """False for a question."""
    rng = random.Random(seed)
    shop = random_shop(rng)
    try:
        problem = Imported(*write_shop(shop, rng, folder), start=START, unit="minutes").problem
    except ProblemError as error:
        assert "--map" in str(error) or "--answer" in str(error), seed
        return False
    assert [job.id for job in problem.jobs] == [job.id for job in shop.jobs], seed
    assert [stage.name for stage in problem.stages] == shop.stages, seed
    assert times_left(problem) == [[[time] for time in job.times] for job in shop.jobs], seed
    assert [problem.clock.day_ending_at(job.due or 1) for job in problem.jobs] == [job.due for job in shop.jobs], seed
    return True


@pytest.mark.parametrize("first", range(0, 240, 60))
def test_a_shop_comes_back_as_itself_or_as_a_question_and_mostly_as_itself(tmp_path, first):
    assert sum(is_read(seed, tmp_path) for seed in range(first, first + 60)) > 36
