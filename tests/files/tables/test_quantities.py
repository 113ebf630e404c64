"""A quantity is not a time, and a column that changes the meaning of the others is never just ignored."""

from datetime import datetime

import pytest

from ffsgui.files.tables.choices import Role
from tests.support.tables import Imported, refusal, times_left, write_book, write_files

START = datetime(2027, 3, 1)
ORDERS = "Order,Product,Quantity|A,Tea,300|B,Jam,50"


def read(folder, *texts, **choices):
    return Imported(*write_files(folder, *texts), **choices)


@pytest.mark.parametrize(
    "text",
    [
        "Job,Alpha,Beta,Gamma|A,5,70,12|B,9,45,30",
        "İş,Kesim,Dikim,Ütü|U1,35,80,4|U2,50,140,3",
        "งาน,ตัด,เย็บ|ก,1250,3417|ข,2980,1733",
        "Job,Autolyse,Levain,Retard|A,20,15,720|B,25,10,480",
        "Job,Zorb,Due|A,45,100|B,30,90",
        "Job,Develop,Fix,Size,Rest,Finished|A,5,6,7,8,9|B,4,3,2,1,5",
        "Job,Spin,Balance,Transport,Age,Set|A,5,6,7,8,9|B,4,3,2,1,5",
        "Pedido,Cantidad,Corte,Costura,Terminado|A,50,6,7,8|B,40,3,2,1",
        "订单,机器加工,组件装配,完工|甲,5,6,7|乙,4,3,2",
    ],
)
def test_a_plain_table_of_times_needs_no_question(tmp_path, text):
    headers = [it for it in text.split("|")[0].split(",")[1:] if it not in ("Due", "Cantidad")]
    assert read(tmp_path, text).stages == headers


@pytest.mark.parametrize("header", ["Menge", "Quantité", "Adet", "数量", "Ilość", "Количество", "Bestellmenge", "수량"])
def test_a_quantity_is_known_in_other_languages(tmp_path, header):
    imported = read(tmp_path, f"Xo,{header},Xa,Xb|A,20,5,7|B,30,3,4")
    assert imported.stages == ["Xa", "Xb"] and imported.of_jobs("quantity") == [20, 30]


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("tilaus,kpl,leikkaus,ompelu|A,4200,12,30|B,900,15,28", "kpl"),
        ("Order,Cut,Sew,Zahl|A,12,30,650|B,15,28,420", "Zahl"),
        ("tilaus,täyttö,pakkaus|A,2400,500|B,1800,900", "täyttö"),
        ("Order,Zahl,Due|A,1240,2027-03-02|B,385,2027-03-03", "Zahl"),
        ("Order,Cut,Sew,Kiire|A,12,30,1|B,15,28,0|C,9,9,0|D,7,8,1", "Kiire"),
        ("Order,Rivi,Cut|A,1,30|B,2,28|C,3,9|D,4,8|E,5,7", "Rivi"),
        ("Asetus,Arvo|Vuoron pituus,8|Ylityö,2", "Arvo"),
        ("Order,Jan,Feb|A,12,30|B,15,28", "Jan"),
        ("Order,Bolts,Nuts|A,1210,0|B,0,3555|C,1475,0", "Nuts"),
    ],
)
def test_numbers_that_do_not_look_like_times_are_a_question_that_names_its_flags(tmp_path, text, column):
    message = refusal(*write_files(tmp_path, text), unit="minutes")
    assert f"What does column '{column}' hold" in message and f"--map time={column}" in message


def test_either_flag_settles_a_doubtful_column(tmp_path):
    text = "tilaus,kpl,leikkaus|A,4200,12|B,900,15"
    assert read(tmp_path, text, columns=((Role.QUANTITY, "kpl"),)).of_jobs("processing") == [[12], [15]]
    assert read(tmp_path, text, columns=((Role.DETAIL, "kpl"),)).stages == ["leikkaus"]
    assert read(tmp_path, text, columns=((Role.TIME, "kpl"), (Role.TIME, "leikkaus"))).stages == ["kpl", "leikkaus"]


def test_a_sheet_of_settings_is_no_list_of_jobs(tmp_path):
    machines = "Stage,Machine,Speed (pcs/h)|Print,P,3000"
    assert "No jobs" in refusal(*write_files(tmp_path, "Setting,Value|Shift hours,8|Overtime,2", machines))
    assert "'Arvo'" in refusal(*write_files(tmp_path, "Asetus,Arvo|Vuoron pituus,8|Ylityö,2", machines))


@pytest.mark.parametrize(
    "routing",
    [
        "Product,Step,Time (min),Base qty|Tea,Mix,10,100|Jam,Mix,8,20",
        "Product,Per,Mix (min)|Tea,100,10|Jam,20,8",
        "Artikel,Arbeitsgang,Zeit (Min),Basismenge|Tea,Mix,10,100|Jam,Mix,8,20",
        "Producto,Operación,Minutos,Cantidad base|Tea,Mix,10,100|Jam,Mix,8,20",
        "产品,工序,工时(分钟),基准数量|Tea,Mix,10,100|Jam,Mix,8,20",
        "Product,Step,Time (min),Time per|Tea,Mix,10,100|Jam,Mix,8,20",
        "Product,Step,Time (min),Quantity dependent|Tea,Mix,30,no|Jam,Mix,0.4,yes",
        "Product,Mix (min/50 pcs)|Tea,5|Jam,20",
        "Product,Step,Time (min),Fixed|Tea,Mix,30,yes|Jam,Mix,0.4,no",
        "Product,Step,Time (min),Time basis|Tea,Mix,30,per batch|Jam,Mix,0.4,per piece",
        "Product,Step,Fixed time (min),Variable time (min)|Tea,Mix,30,|Jam,Mix,10,0.2",
        "Product,Step,Time (min),Efficiency|Tea,Mix,0.08,80%|Jam,Mix,0.2,50%",
        "Product,Mix (pcs/h)|Tea,600|Jam,150",
        "Speeds: Product,Mix|Tea,10|Jam,2.5",
        "Line,Product,Rate (units/min)|L1,Tea,10|L1,Jam,2.5",
    ],
)
def test_a_products_time_follows_from_all_of_its_row(tmp_path, routing):
    assert times_left(read(tmp_path, ORDERS, routing, unit="minutes").problem) == [[[30]], [[20]]]


@pytest.mark.parametrize(
    ("routing", "flag"),
    [
        ("Product,Step,Time (min),Perusmäärä|Tea,Mix,10,100|Jam,Mix,8,20", "base-quantity=Perusmäärä"),
        ("Product,Step,Time (min),Batch size|Tea,Mix,10,100|Jam,Mix,8,20", "base-quantity=Batch size"),
        ("Product,Step,Time (min),Quantity|Tea,Mix,10,100|Jam,Mix,8,20", "base-quantity=Quantity"),
        ("Product,Step,Time (min),Kiinteä|Tea,Mix,30,1|Jam,Mix,0.4,0", "fixed-time=Kiinteä"),
        ("Product,Mix (min)|Tea,90|Jam,120", "time=Mix (min)"),
    ],
)
def test_a_routing_whose_times_may_not_be_per_piece_is_a_question(tmp_path, routing, flag):
    paths = write_files(tmp_path, ORDERS.replace("Quantity", "Qty"), routing)
    assert flag in refusal(*paths)
    role, column = flag.split("=")
    expected = [[[90]], [[120]]] if role == "time" else [[[30]], [[20]]]
    assert times_left(Imported(*paths, columns=((Role(role), column),)).problem) == expected


def test_a_named_time_is_still_for_its_base_quantity(tmp_path):
    named = (Role.TIME, "Mix"), (Role.BASE_QUANTITY, "Erä")
    assert times_left(read(tmp_path, ORDERS, "Product,Mix,Erä|Tea,10,100|Jam,8,20", columns=named).problem) == [
        [[30]],
        [[20]],
    ]


def test_an_operation_may_have_its_quantity_and_its_base_quantity_in_one_row(tmp_path):
    text = "Order,Work center,Operation qty,Base quantity,Machine time (min)|A,Mix,300,100,10|A,Fill,300,1,0.1"
    assert times_left(read(tmp_path, text).problem) == [[[30], [30]]]


@pytest.mark.parametrize(
    "lines",
    [
        "line_id,speed_uph,allowed_products|F1,100,Tea;Jam|F2,300,Tea",
        "Machine,Rate (pcs/h),Products|F1,100,all|F2,300,Tea",
        "Maschine,Stück/Std,Allowed|F1,100,|F2,300,Tea / Soda",
        "Line,Speed (pcs/h),Excluded SKUs|F1,100,|F2,300,Jam",
        "Line,Speed (pcs/h),Tea,Jam|F1,100,x,x|F2,300,x,",
        "SKU,Line,Units per hour|Tea,Filler,100|Tea,Canner,300|Jam,Filler,100",
        "Product,F1 (pcs/h),F2 (pcs/h)|Tea,100,300|Jam,100,",
        "Rates per hour: Product,F1,F2|Tea,100,300|Jam,100,",
    ],
)
def test_lines_have_a_speed_each_and_run_only_their_products(tmp_path, lines):
    assert times_left(read(tmp_path, ORDERS, lines, unit="hours").problem) == [[[1, 3]], [[0.5]]]


def test_which_line_may_run_a_job_can_stand_with_the_job_or_on_a_sheet_of_its_own(tmp_path):
    speeds, expected = "Line,Speed|F1,100|F2,300", [[[1, 3]], [[0.5]]]
    assert times_left(read(tmp_path, ORDERS, speeds, "Line,SKU|F1,Tea|F1,Jam|F2,Tea").problem) == expected
    assert times_left(read(tmp_path, "Order,Qty,Allowed lines|A,300,F1;F2|B,50,F1", speeds).problem) == expected


@pytest.mark.parametrize(
    "texts",
    [
        ["注文番号,数量|A,600", "ライン,工程,サイクルタイム(秒)|甲,切断,6|乙,切断,5"],
        ["주문번호,수량|A,600", "설비,공정,개당 시간(초)|갑,절단,6|을,절단,5"],
        ["Заказ,Количество|A,600", "Станок,Операция,Время на шт (сек)|S1,Резка,6|S2,Резка,5"],
        ["Ordine,Quantità|A,600", "Macchina,Tempo ciclo (s)|S1,6|S2,5"],
    ],
)
def test_a_time_per_piece_is_known_in_other_languages(tmp_path, texts):
    assert times_left(read(tmp_path, *texts, unit="minutes").problem) == [[[50, 60]]]


def test_a_real_end_beside_some_jobs_may_close_them(tmp_path):
    text = "Order,Cut,Actual finish|A,1,2027-01-14|B,2,"
    assert "status=Actual finish" in refusal(*write_files(tmp_path, text))
    assert read(tmp_path, text, columns=((Role.STATUS, "Actual finish"),)).of_jobs("id") == ["B"]


def test_speeds_without_a_clear_unit_are_not_guessed(tmp_path):
    assert "--map speed=L1 --map speed=L2" in refusal(*write_files(tmp_path, ORDERS, "Line,Tea,Jam|L1,100,100|L2,300,"))
    assert "per hour" in refusal(*write_files(tmp_path, ORDERS, "Line,Output per shift,Setup (min)|L1,800,5"))


def test_a_job_that_no_line_may_run_is_a_fault(tmp_path):
    assert "may run job 'B'" in refusal(*write_files(tmp_path, ORDERS, "Line,Speed,Products|F1,100,Tea|F2,50,Tea"))


@pytest.mark.parametrize(
    "orders",
    ["Order,Saw,Drill|A,60,12", "Order,Stage,Time|A,Saw,60|A,Drill,12", "Job,Machine,Time|A,Saw,60|A,Drill,12"],
)
@pytest.mark.parametrize(
    "machines",
    [
        "Work center,Efficiency|Saw,80%|Drill,120%",
        "Machine,OEE|Saw,0.8|Drill,1.2",
        "Etapa,Máquinas,Eficiencia (%)|Saw,2,80|Drill,1,120",
        "Arbeitsplatz,Leistungsgrad|Saw,80|Drill,120",
    ],
)
def test_an_efficiency_divides_the_times(tmp_path, orders, machines):
    assert times_left(read(tmp_path, orders, machines).problem) == [[[75], [10]]]


def test_an_efficiency_slows_speeds_and_times_per_machine_once(tmp_path):
    machines = "Stage,Machine,Speed,Efficiency|Cut,C1,10,50%|Cut,C2,10,100%"
    assert times_left(read(tmp_path, "Order,Qty|A,100", machines).problem) == [[[10, 20]]]
    bound = read(tmp_path, "Order,Stage,Machine,Time|A,Cut,C1,10|A,Cut,C2,7", machines.replace("Speed", "Age"))
    assert times_left(bound.problem) == [[[7, 20]]]


def test_another_percentage_of_a_machine_is_a_question(tmp_path):
    assert "--map efficiency=Teho" in refusal(*write_files(tmp_path, "Order,Saw|A,6", "Stage,Machines,Teho|Saw,1,80%"))


@pytest.mark.parametrize(
    "text",
    [
        "Order,Qty,Qty done,Saw (min/pc)|A,40,10,3|B,10,,3",
        "Order,Produced,Ordered qty,Saw (min)|A,10,40,120|B,0,10,30",
        "Order,Order qty,Open qty,Saw (min/pc)|A,40,30,3|B,10,10,3",
        "Order,Qty to manufacture,Manufactured qty,Saw (min/pc)|A,40,10,3|B,10,0,3",
        "Order,% complete,Saw (min)|A,25%,120|B,0%,30",
        "Pedido,Cantidad,Cantidad fabricada,Sierra (min/ud)|A,40,10,3|B,10,0,3",
        "Auftrag,Menge,Gutmenge,Säge (min/Stück)|A,40,10,3|B,10,0,3",
        "订单,数量,完成数量,单件工时(分钟)|A,40,10,3|B,10,0,3",
    ],
)
def test_only_what_is_not_done_is_planned(tmp_path, text):
    assert times_left(read(tmp_path, text).problem) == [[[90]], [[30]]]


def test_each_operation_may_say_how_much_is_done(tmp_path):
    rows = "Order,Stage,Qty,Qty completed,Min/pc|A,Cut,40,42,1|A,Sew,40,10,2"
    assert times_left(read(tmp_path, rows).problem) == [[[], [60]]]
    columns = "Order,Qty,Cut (min),Sew (min),Cut done,Sew done|A,40,40,80,40,10"
    assert times_left(read(tmp_path, columns).problem) == [[[], [60]]]


@pytest.mark.parametrize("header", ["Confirmed qty", "Valmis"])
def test_an_amount_that_may_be_done_is_a_question(tmp_path, header):
    assert "done=" + header in refusal(*write_files(tmp_path, f"Order,Qty,Saw (min/pc),{header}|A,40,3,10|B,10,3,0"))


@pytest.mark.parametrize(
    "texts",
    [
        ["Order,Step,Stage,Time (min),Wait (h),Move time (min)|A,1,Paint,30,3,60|A,2,Pack,5,0,0"],
        ["Auftrag,Arbeitsgang,Dauer (Min),Liegezeit (Min)|A,Paint,30,240|A,Pack,5,"],
        ["Order,Paint (min),Wait (min),Pack (min)|A,30,240,5"],
        ["Order,Paint (min),Pack (min),Wait after paint (h)|A,30,5,4"],
        ["Order,Paint (min),Pack (min)|A,30,5", "Stage,Machines,Transfer time (min)|Paint,1,240|Pack,1,0"],
        ["Order,Product|A,Tea", "Product,Operation,Time (min),Espera (min)|Tea,Paint,30,240|Tea,Pack,5,0"],
    ],
)
def test_a_wait_or_a_move_is_a_transfer(tmp_path, texts):
    imported = read(tmp_path, *texts)
    assert imported.of_jobs("processing") == [[30, 5]] and imported.data["stages"][0]["transfer"] == 240


def test_waits_that_differ_and_other_times_of_an_operation_are_questions(tmp_path):
    text = "Order,Stage,Time,Wait time|A,Paint,3,10|A,Pack,5,0|B,Paint,3,20|B,Pack,5,0"
    assert "--answer transfers=longest" in refusal(*write_files(tmp_path, text))
    assert read(tmp_path, text, answers={"transfers": "average"}).data["stages"][0]["transfer"] == 15
    assert "transfer=Cooling time" in refusal(*write_files(tmp_path, text.replace("Wait", "Cooling")))
    assert "transfer" not in read(tmp_path, text.replace("Wait", "Queue")).data["stages"][0]


@pytest.mark.parametrize(
    ("header", "statuses"),
    [
        ("Status", ["Released", "Closed", "Cancelled", "Not completed"]),
        ("Order status", ["In progress", "Technically completed", "VOID", "Cutting done"]),
        ("Estado", ["Abierta", "Terminada", "Anulada", "Parcialmente entregado"]),
        ("Status", ["freigegeben", "abgeschlossen", "storniert", ""]),
        ("System status", ["REL PCNF", "REL CNF DLV", "TECO", "CRTD"]),
        ("状态", ["生产中", "已完成", "已取消", "未完成"]),
        ("Durum", ["Açık", "Kapalı", "İptal", ""]),
        ("Tila", ["Open", "Done", "Canceled", "On hold"]),
        ("Cancelled?", ["no", "yes", "x", ""]),
    ],
)
def test_closed_and_cancelled_jobs_are_left_out_and_named(tmp_path, header, statuses):
    rows = "|".join(f"W{number},{status},5" for number, status in enumerate(statuses))
    imported = read(tmp_path, f"Order,{header},Cut|{rows}")
    assert imported.of_jobs("id") == ["W0", "W3"] and "left out: 2 (W1, W2)" in imported.notes


def test_a_status_in_codes_is_a_question_and_the_state_of_an_address_is_not(tmp_path):
    text = "Order,Status,Cut|A,10,5|B,90,6"
    assert '--answer "status 90=closed"' in refusal(*write_files(tmp_path, text))
    assert read(tmp_path, text, answers={"status 90": "closed"}).of_jobs("id") == ["A"]
    assert '"status no=closed"' in refusal(*write_files(tmp_path, "Order,Active,Cut|A,yes,5|B,no,6"))
    assert read(tmp_path, "Order,State,Cut|A,Ohio,5|B,Utah,6").of_jobs("id") == ["A", "B"]


@pytest.mark.parametrize(
    "text", ["Door,Cut|A,Open,5|B,Closed,6", "Invoiced,Cut|A,yes,5|B,no,6", "Qty,Cut,Done|A,50,5,7|B,50,6,8"]
)
def test_a_column_that_only_resembles_progress_is_a_question(tmp_path, text):
    assert "What does column" in refusal(*write_files(tmp_path, f"Order,{text}"))


def test_the_status_of_operations_tells_finished_ones_from_finished_jobs(tmp_path):
    text = "Order,Stage,Time,Status|A,Cut,1,Done|A,Sew,2,|B,Cut,3,Done|B,Sew,4,Done|C,Cut,5,Cancelled|C,Sew,6,Open"
    imported = read(tmp_path, text)
    assert imported.of_jobs("id") == ["A", "C"] and times_left(imported.problem) == [[[], [2]], [[], [6]]]
    assert read(tmp_path, "Order,Status,Stage,Time|A,Closed,Cut,1|,,Sew,2|B,Open,Cut,3|,,Sew,4").of_jobs("id") == ["B"]


def test_another_sheet_does_not_bring_a_closed_job_back(tmp_path):
    sheets = {
        "Jobs": [["Job", "Status", "Cut"], ["A", "Open", 1], ["B", "Closed", 2]],
        "Dates": [["Job", "Due"], ["A", 5], ["B", 6]],
    }
    assert Imported(write_book(tmp_path, sheets)).of_jobs("due") == [5]
    assert "No job is left" in refusal(*write_files(tmp_path, "Job,Status,Cut|A,Closed,1"))


def test_a_column_may_name_the_jobs_that_come_first(tmp_path):
    imported = read(tmp_path, "Job,Cut,Predecessors|Door,1,|Body,2,|Cabinet,3,door; Body; Hinge")
    assert imported.of_jobs("after") == [None, None, ["Door", "Body"]] and "count as complete: Hinge" in imported.notes


def test_one_sentence_says_what_was_understood(tmp_path):
    text = "Order,Due,Cut (h),Sew (h)|A,2027-03-09,100,12|B,2027-03-02,60,40"
    assert read(tmp_path, text, start=START).notes.startswith(
        "2 jobs, 2 stages, 212 hours of work over 9 days.\nStages"
    )


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("Order,Cut (min),Sew (h)|A,5,40|B,6,45", "Times at Sew are about 464 times"),
        ("Order,Qty,Cut (min)|A,500,0.5", "The times are short for such quantities"),
        ("Order,Qty,Cut (h/pc)|A,500,3", "Job 'A' takes more than 30 days at Cut"),
        ("Order,Stage,Time (h)|A,Cut,5|A,Sew,1|B,Cut.,6", "'Cut' and 'Cut.' count as two"),
        ("Order,Cut (min)|A,5|B,6|C,4000", "Job 'C' takes 66 h 40 min at Cut"),
        ("Order,Due,Cut (h)|A,2027-03-01,150|B,2027-03-01,140", "Cut has 290 h of work"),
        ("Order,Due,Cut (h)|A,2026-03-01,1", "Every job is due before the plan starts"),
        ("Order,Due,Cut (h)|A,2072-03-01,1|B,2027-03-05,1", "These jobs are due years away from the plan's start: A"),
    ],
)
def test_what_is_hard_to_believe_gets_a_warning(tmp_path, text, warning):
    assert f"Check: {warning}" in read(tmp_path, text, start=START).notes
