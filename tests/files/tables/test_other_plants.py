"""The same small shop, as other plants and their ERP systems write it."""

import pytest

from ffsgui.files.tables.choices import Role
from tests.support.tables import Imported, refusal, times_left, write_files

SHOP = [[[30], [40]], [[20], [25]]]


def read(folder, *texts, **choices):
    return Imported(*write_files(folder, *texts), **choices)


@pytest.mark.parametrize(
    "top",
    [
        "ACME GmbH|Stand:,2027||Auftrag,Sägen,Fräsen",
        "Plant:,Berlin,Date:,2027-03-01||Job,Sägen,Fräsen",
        "Empresa,ACME,Página,1||Pedido,Corte,Soldar",
        "制表人:,张三,2027-03-01|订单,切割,焊接",
    ],
)
def test_a_caption_as_wide_as_the_table_is_not_its_header(tmp_path, top):
    assert times_left(read(tmp_path, f"{top}|A,30,40|B,20,25").problem) == SHOP


@pytest.mark.parametrize(
    ("header", "alive", "dead"),
    [("Deletion flag", "", "X"), ("Phase", "Open", "Cancelled"), ("Statut", "Ferme", "Fermé")],
)
def test_only_closed_orders_are_left_out(tmp_path, header, alive, dead):
    text = f"Order,{header},Cut (min),Weld (min)|A,{alive},30,40|C,{dead},1,1|B,{alive},20,25"
    assert times_left(read(tmp_path, text).problem) == SHOP


@pytest.mark.parametrize(
    ("header", "pieces"),
    [
        ("te (min)", 10),
        ("CT (min)", 10),
        ("SAM", 10),
        ("Temps unitaire (min)", 10),
        ("Tempo unitário (min)", 10),
        ("Temps pour 100 (min)", 1000),
    ],
)
def test_a_time_per_piece_is_multiplied(tmp_path, header, pieces):
    rows = f"A,Cut,{pieces},3|A,Sew,{pieces},4|B,Cut,{pieces},2|B,Sew,{pieces},2.5"
    assert times_left(read(tmp_path, f"Order,Operation,Qty,{header}|{rows}").problem) == SHOP


def test_a_lot_size_beside_an_operations_quantity_is_a_question(tmp_path):
    text = "Order,Operation,Input quantity,Run time,Lot size|A,Cut,50,3,5|A,Sew,50,8,10|B,Cut,25,4,5|B,Sew,25,5,5"
    assert '--map "base-quantity=Lot size"' in refusal(*write_files(tmp_path, text))
    assert times_left(read(tmp_path, text, columns=((Role.BASE_QUANTITY, "Lot size"),)).problem) == SHOP


@pytest.mark.parametrize(
    "text",
    [
        "Order,Cut,Unit,Weld,Unit|A,30,min,2,h|B,20,min,1,h",
        "Order,Cut time,Weld time,Cut time unit,Weld time unit|A,30,2,MINUTES,HOURS|B,20,1,MINUTES,HOURS",
    ],
)
def test_each_time_has_its_own_column_of_units(tmp_path, text):
    assert times_left(read(tmp_path, text).problem) == [[[30], [120]], [[20], [60]]]


@pytest.mark.parametrize(("header", "no", "yes"), [("Alternative", "No", "Yes"), ("Usage", "Primary", "Alternate")])
def test_a_row_that_is_marked_as_an_alternative_joins_the_one_above(tmp_path, header, no, yes):
    text = f"Order,Machine,Time,{header}|A,Haas,2,{no}|A,Mazak,3,{yes}|A,Oven,5,{no}|B,Haas,1,{no}|B,Oven,4,{no}"
    assert times_left(read(tmp_path, text).problem) == [[[2, 3], [5]], [[1], [4]]]


def test_numbered_lines_in_a_list_of_operations_are_a_question(tmp_path):
    text = "Order,Line,Operation,Time|A,1,Cut,30|A,1,Weld,40|A,2,Cut,20|A,2,Weld,25"
    assert "--answer lines=jobs" in refusal(*write_files(tmp_path, text))
    assert times_left(read(tmp_path, text, answers={"lines": "jobs"}).problem) == SHOP
    assert times_left(read(tmp_path, text, answers={"lines": "machines"}).problem) == [[[20, 30], [25, 40]]]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("Order,S,M,L|A,50,12,30|B,20,80,90", "--map"),
        ("Name,Mon,Tue,Wed|Ann,8,8,6|Bo,8,4,8", "--map"),
        ("Máquina,Capacidad,Coste|Torno,8,45|Fresa,16,60", "No jobs"),
    ],
)
def test_numbers_by_size_day_or_machine_are_not_taken_for_times(tmp_path, text, says):
    assert says in refusal(*write_files(tmp_path, text))


@pytest.mark.parametrize(
    ("texts", "times"),
    [
        (("订单,产品,数量|A,x,600|B,y,300", "产线,每小时产量|L1,300|L2,600"), [[[1, 2]], [[0.5, 1]]]),
        (
            (
                "订单,产品,数量|A,S,1500|B,P,400",
                "产品,工序,工时(分钟),基本数量|S,Mix,40,500|S,Fill,20,500|P,Mix,30,200|P,Fill,50,200",
            ),
            [[[120], [60]], [[60], [100]]],
        ),
        (
            ("OF,Poste de charge,Durée (min)|A,Scie,24|A,Four,20", "Poste de charge,Rendement (%)|Scie,80|Four,50"),
            SHOP[:1],
        ),
        (("OF,Coupe,Soudure|A,0h30,40 mn|B,20 min,25 mn",), SHOP),
        (("Auftrag,Menge,Rückgemeldete Menge,Sägen (min/Stk)|A,40,10,3|B,10,0,3",), [[[90]], [[30]]]),
        (("Orden,Operación,Minutos,Materia prima|A,Corte,30,x|A,Corte,30,y|A,Soldar,40,z",), SHOP[:1]),
    ],
)
def test_headers_in_other_languages(tmp_path, texts, times):
    assert times_left(read(tmp_path, *texts).problem) == times


@pytest.mark.parametrize(("header", "first", "second"), [("Reste à faire", 30, 10), ("Qté fabriquée", 10, 10)])
def test_work_that_is_done_counts_though_no_cell_is_zero(tmp_path, header, first, second):
    text = f"OF,Quantité,{header},Coupe (min/pièce)|A,40,{first},3|B,20,{second},3"
    assert times_left(read(tmp_path, text).problem) == [[[90]], [[30]]]
    assert "--map done=Xyz" in refusal(*write_files(tmp_path, text.replace(header, "Xyz")))
