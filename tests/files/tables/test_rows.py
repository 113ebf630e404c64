"""What a row is: a job, one of its machines, a component, a return, or a total."""

import pytest

from ffsgui import evaluate, result_to_dict
from tests.support.tables import Imported, refusal, times_left, write_book, write_files


def read(folder, *texts, **choices):
    return Imported(*write_files(folder, *texts), **choices)


def routes(problem):
    """Each job's machines and times, in the order of its visits."""
    return [
        [
            {
                name: time / 1000
                for name, time in zip(problem.stages[stage].machine_names, problem.times_on(job, stage), strict=True)
                if time
            }
            for stage in route
        ]
        for job, route in enumerate(problem.routes)
    ]


def sheet(text):
    return [[int(cell) if cell.isdecimal() else cell or None for cell in line.split(",")] for line in text.split("|")]


@pytest.mark.parametrize(
    "text",
    [
        "Job,Machine,Time|A,Mix 1,4|A,Mix 2,5|A,Oven,9|B,Mix 1,2|B,Mix 2,3|B,Oven,8",
        "Job,Step,Work center,Time|A,10,Hobart,4|A,10,Diosna,5|A,20,Oven,9|B,10,Hobart,2|B,10,Diosna,3|B,20,Oven,8",
        "Job,Operation,Machine,Time|A,1,M1,4|A,1,M2,5|A,2,M3,9|B,1,M1,2|B,1,M2,3|B,2,M3,8",
        "Auftrag,Maschine,Zeit|A,Rührer A,4|A,Rührer B,5|A,Ofen,9|B,Rührer A,2|B,Rührer B,3|B,Ofen,8",
    ],
)
def test_rows_for_alternative_machines_are_one_stage(tmp_path, text):
    assert times_left(read(tmp_path, text).problem) == [[[4, 5], [9]], [[2, 3], [8]]]


@pytest.mark.parametrize(
    "text", ["Job,Machine,Time|A,Drill 1,4|A,Drill 2,50|A,Saw,9", "Job,Machine,Time|A,Press 1,4|A,Press 2,5"]
)
def test_numbered_machines_that_may_be_in_series_are_a_question(tmp_path, text):
    assert "--answer like-names=machines" in refusal(*write_files(tmp_path, text))
    assert len(read(tmp_path, text, answers={"like-names": "stages"}).stages) == text.count("|")


def test_steps_or_textbook_names_put_numbered_machines_in_series(tmp_path):
    assert len(read(tmp_path, "Job,Step,Machine,Time|A,1,Press 1,4|A,2,Press 2,5").stages) == 2
    assert len(read(tmp_path, "Job,Machine,Time|A,M1,4|A,M2,5|B,M1,4|B,M2,5|C,M1,3|C,M2,3").stages) == 2


def test_a_column_may_name_another_machine(tmp_path):
    imported = read(tmp_path, "Job,Machine,Alternative machine,Time|A,M1,M2,5|B,M2,,4")
    assert imported.of_jobs("processing") == [[{"M1": 5, "M2": 5}], [{"M2": 4}]]


def test_a_column_that_adds_up_the_others_is_no_stage_in_any_language(tmp_path):
    rows = "|".join(f"J{at},{at},5,{at + 5}" for at in range(11, 20))
    assert read(tmp_path, f"Job,Xa,Xb,Xc|{rows}").stages == ["Xa", "Xb"]
    assert read(tmp_path, "Job,Xa,Xb,Toplam|A,5,6,11|B,3,4,7").stages == ["Xa", "Xb"]


def test_a_stage_that_adds_up_the_others_by_chance_is_not_dropped(tmp_path):
    assert read(tmp_path, "Job,M1,M2,M3|A,5,6,11|B,3,4,7").stages == ["M1", "M2", "M3"]
    for header in ("Xa,Xb,Xc", "Cut,Sew,Xc"):
        assert "--map time=Xc" in refusal(*write_files(tmp_path, f"Job,{header}|A,5,6,11|B,3,4,7"))


def test_a_flexible_job_shop_shares_its_machines(tmp_path):
    text = "Job,Operation,Machine,Time|A,1,M1,4|A,1,M2,6|A,2,M3,5|B,1,M3,3|B,2,M1,7|B,2,M3,8"
    problem = read(tmp_path, text).problem
    assert routes(problem) == [[{"M1": 4, "M2": 6}, {"M3": 5}], [{"M3": 3}, {"M1": 7, "M3": 8}]]
    assert problem.machine_count == 3


@pytest.mark.parametrize(
    "rows", ["A,Cut,C1,4|A,Cut,C2,7|B,Cut,C1,4|B,Cut,C2,7", "A,Cut,C1,4|B,Cut,C1,4|A,Cut,C2,7|B,Cut,C2,7"]
)
def test_a_list_of_operations_may_have_one_stage(tmp_path, rows):
    assert read(tmp_path, f"Job,Stage,Machine,Time|{rows}").of_jobs("processing") == [[{"C1": 4, "C2": 7}]] * 2


@pytest.mark.parametrize(
    "text",
    [
        "Order,Cut,Sew,Component|A,1,2,Cloth|A,1,2,Zip|B,3,4,Cloth",
        "Order,Product,Cut,Sew,Material,Qty|A,Cap,1,2,Cloth,3|A,Cap,1,2,Zip,1|B,Hat,3,4,Cloth,2",
        "Order,Cut,Sew,Komponente,Comp qty|A,1,2,Cloth,3|A,,,Zip,1|B,3,4,Cloth,2",
        "Order,Stage,Time,Ingredient|A,Cut,1,Cloth|A,Sew,2,Cloth|A,Cut,1,Zip|A,Sew,2,Zip|B,Cut,3,Cloth|B,Sew,4,Cloth",
        "Order,Step,Stage,Time,Osa|A,1,Cut,1,Cloth|A,1,Cut,1,Zip|A,2,Sew,2,|B,1,Cut,3,Cloth|B,2,Sew,4,",
    ],
)
def test_a_row_per_component_is_the_same_work_once(tmp_path, text):
    imported = read(tmp_path, text)
    assert imported.of_jobs("processing") == [[1, 2], [3, 4]]
    assert "Cloth; Zip" in imported.of_jobs("details")[0].values()


@pytest.mark.parametrize(
    "text",
    [
        "Order,SKU,Cut,Sew|7,Cap,1,2|7,Hat,1,2|8,Cap,3,4",
        "Pedido,Referencia,Cut,Sew|7,Cap,1,2|7,Hat,1,2|8,Cap,3,4",
        "Order,Product,Stage,Time|7,Cap,Cut,1|7,Cap,Sew,2|7,Hat,Cut,1|7,Hat,Sew,2|8,Cap,Cut,3|8,Cap,Sew,4",
    ],
)
def test_the_items_of_one_order_number_are_jobs(tmp_path, text):
    imported = read(tmp_path, text)
    assert imported.of_jobs("id") == ["7-Cap", "7-Hat", "8"] and imported.of_jobs("processing") == [
        [1, 2],
        [1, 2],
        [3, 4],
    ]


@pytest.mark.parametrize(
    ("text", "each", "once"),
    [
        ("Order,Cut|A,1|A,2", [[1], [2]], [[1]]),
        ("Order,Cut,Part no,Qty|A,1,x,4|A,1,y,2", [[1], [1]], [[1]]),
        ("Order,Cut,Osa|A,1,x|A,1,y", [[1], [1]], [[1]]),
        ("Order,Stage,Time|A,Cut,1|A,Cut,1|A,Sew,2", [[1, 1, 2]], [[1, 2]]),
        ("Order,Stage,Time|A,Cut,1|A,Sew,2|A,Cut,1|A,Sew,2", [[1, 2, 1, 2]], [[1, 2]]),
    ],
)
def test_other_repeated_rows_are_a_question(tmp_path, text, each, once):
    assert "listed twice" in (message := refusal(*write_files(tmp_path, text))) and "--answer repeats=each" in message
    for answer, expected in (("each", each), ("once", once)):
        assert read(tmp_path, text, answers={"repeats": answer}).of_jobs("processing") == expected


@pytest.mark.parametrize(
    "text",
    [
        "Job,Step,Stage,Time|A,30,Bench,4|A,10,Bench,2|A,20,Kiln,3|B,10,Bench,1|B,20,Kiln,1",
        "Job,Machine,Time|A,Bench,2|A,Kiln,3|A,Bench,4|B,Bench,1|B,Kiln,1",
        "Job,Stage,Machine,Time|A,Load,Bench,2|A,Fire,Kiln,3|A,Unload,Bench,4|B,Load,Bench,1|B,Fire,Kiln,1",
        "Job,Machine 1,Time 1,Machine 2,Time 2,Machine 3,Time 3|A,Bench,2,Kiln,3,Bench,4|B,Bench,1,Kiln,1,,",
    ],
)
def test_a_job_may_return_to_a_machine(tmp_path, text):
    problem = read(tmp_path, text).problem
    assert [[list(step.values()) for step in route] for route in routes(problem)] == [[[2], [3], [4]], [[1], [1]]]
    assert problem.machine_count == 2 and problem.machine_owner == (0, 1, 0)


def test_machines_that_each_stage_counts_from_one_are_its_own(tmp_path):
    text = "Job,Stage,Machine,Time|A,Cut,M1,1|A,Cut,M2,1|A,Sew,M1,2|A,Sew,M2,2"
    assert read(tmp_path, text).problem.machine_count == 4
    assert read(tmp_path, text, answers={"same-names": "shared"}).problem.machine_count == 2
    assert "--answer same-names=" in refusal(*write_files(tmp_path, text.replace("M1", "Old").replace("M2", "New")))


def test_stages_that_share_some_machines_keep_to_their_own(tmp_path):
    machines = "Stage,Machine|Cut,Ann|Cut,Bob|Pack,Bob|Pack,Cy"
    problem = read(tmp_path, "Job,Cut,Pack|A,1,2", machines).problem
    assert routes(problem) == [[{"Ann": 1, "Bob": 1}, {"Bob": 2, "Cy": 2}]] and problem.machine_count == 3


JOB_SHOP = [[("M1", 5), ("M2", 8), ("M3", 3)], [("M3", 9), ("M1", 2), ("M2", 7)]]


@pytest.mark.parametrize(
    "sheets",
    [
        {"Sequence": "Job,O1,O2,O3|A,1,2,3|B,3,1,2", "Durations": "Time,O1,O2,O3|A,5,8,3|B,9,2,7"},
        {"Sequence": "Job,O1,O2,O3,Note|A,1,2,3,x|B,3,1,2,y", "Durations": "Time,O1,O2,O3|A,5,8,3|B,9,2,7"},
        {"X": "Job,Op 1,Op 2,Op 3|A,5,8,3|B,9,2,7", "Y": "Job,Op 1,Op 2,Op 3|A,M1,M2,M3|B,M3,M1,M2"},
        {"Times": "Job,M1,M2,M3|A,5,8,3|B,2,7,9", "Machines": "Job,1st,2nd,3rd|A,M1,M2,M3|B,M3,M1,M2"},
        {"Tiempos": "Trabajo,M1,M2,M3|A,5,8,3|B,2,7,9", "Rutas": "Trabajo,Paso 1,Paso 2,Paso 3|A,1,2,3|B,3,1,2"},
        {"Jobs": "Job,M1,M2,M3,Route|A,5,8,3,M1 > M2 > M3|B,2,7,9,M3 > M1 > M2"},
        {"Jobs": "Job,Sequence,M1,M2,M3|A,1-2-3,5,8,3|B,3-1-2,2,7,9"},
        {"Jobs": "Job,Machine 1,Time 1,Machine 2,Time 2,Machine 3,Time 3|A,1,5,2,8,3,3|B,3,9,1,2,2,7"},
        {"Jobs": "Job,Operation,Machine,Time|A,1,M1,5|A,2,M2,8|A,3,M3,3|B,1,M3,9|B,2,M1,2|B,3,M2,7"},
    ],
)
def test_each_layout_of_a_job_shop_gives_the_same_routes(tmp_path, sheets):
    problem = Imported(write_book(tmp_path, {name: sheet(text) for name, text in sheets.items()})).problem
    names = [stage.name for stage in problem.stages]
    found = [
        [(names[at], problem.time_on(job, at, 0) / 1000) for at in route] for job, route in enumerate(problem.routes)
    ]
    assert found == JOB_SHOP


def test_numbers_under_the_machines_own_names_are_a_question(tmp_path):
    sheets = {"Times": sheet("Job,M1,M2,M3|A,5,8,3|B,2,7,9"), "Order": sheet("Job,M1,M2,M3|A,1,2,3|B,2,3,1")}
    assert "--answer route-numbers=position" in refusal(path := write_book(tmp_path, sheets))
    assert Imported(path, answers={"route-numbers": "position"}).problem.routes[1] == (2, 0, 1)


def test_scattered_operations_in_different_orders_are_a_question(tmp_path):
    text = "Job,Stage,Time|A,Cut,1|B,Sew,4|A,Sew,2|B,Cut,3"
    assert "--answer routes=own" in refusal(*write_files(tmp_path, text))
    assert read(tmp_path, text, answers={"routes": "same"}).of_jobs("route") == [None, None]


JOBS = "Job,Colour,Stage,Machine,Time|A,red,Press,Old,1|A,red,Press,New,1|B,blue,Press,Old,1|B,blue,Press,New,1"


@pytest.mark.parametrize(
    "texts",
    [
        [JOBS.replace("Time", "Time,Setup").replace("Old,1", "Old,1,40").replace("New,1", "New,1,10")],
        [JOBS, "Stage,Machine,Setup time|Press,Old,40|Press,New,10"],
        [JOBS, "Machine,From,To,Time|Old,red,blue,40|Old,blue,red,40|New,red,blue,10|New,blue,red,10"],
        [
            JOBS,
            "Stage,Machine,From,To,Time|Press,Old,any,red,40|Press,Old,any,blue,40|Press,New,any,red,10|Press,New,any,blue,10",
        ],
        [JOBS, "From,To,Old,New|red,blue,40,10|blue,red,40,10"],
        [JOBS, "Setups Old: ,red,blue|red,0,40|blue,40,0", "Setups New: ,red,blue|red,0,10|blue,10,0"],
        [JOBS, ",red,blue|red,0,40|blue,40,0", "Setups New: ,red,blue|red,0,10|blue,10,0"],
    ],
)
def test_each_machine_may_have_its_own_setups(tmp_path, texts):
    problem = read(tmp_path, *texts).problem
    setups = {name: problem.setup_time(0, at, 0, 1) for at, name in enumerate(problem.stages[0].machine_names)}
    assert setups == {"Old": 40_000, "New": 10_000}


def test_a_shared_machine_changes_over_between_the_stages_that_use_it(tmp_path):
    text = "Job,Stage,Machine,Time,Setup|A,Load,Bench,2,10|A,Fire,Kiln,3,0|A,Unload,Bench,4,20"
    assert result_to_dict(evaluate(read(tmp_path, text).problem, ["A"]))["makespan"] == 10 + 2 + 20 + 4


@pytest.mark.parametrize(
    "corner", ["Time", "Processing times", "Duración", "Minutes", "Zeit", "Job \\ Stage", "加工时间"]
)
@pytest.mark.parametrize(
    "rows", ["Cut,Sew|J1,5,8|J2,9,2|J3,4,4", "Cut,Sew|1,5,8|2,9,2|3,4,4", "J1,J2,J3|Cut,5,9,4|Sew,8,2,4"]
)
def test_a_label_in_the_corner_is_no_column_of_times(tmp_path, corner, rows):
    assert read(tmp_path, f"{corner},{rows}").of_jobs("processing") == [[5, 8], [9, 2], [4, 4]]


def test_the_corner_may_give_the_unit(tmp_path):
    assert read(tmp_path, "Time (h),Cut|A,2|B,1", unit="minutes").of_jobs("processing") == [[120], [60]]


@pytest.mark.parametrize(
    "rows",
    [
        "A1,5,7|A2,3,4|A3,2,1|Yhteensä,10,12",
        "Anna,5,7|Bert,3,4|Cleo,2,1|Kaikki,10,12",
        "A1,5,7|A2,3,4|A3,2,1|Gesamt,,12",
        "Anna,5,7|Bert,3,4|Ukupno,8,11",
        "A 1,5,7|A 2,3,4|A 3,2,1|Semaine 12,10,12",
        "A1,5.33,7|A2,3.33,4|Ukupno,8.7,11|Prosjek,4.3,5.5",
        "合计,10,12|A1,5,7|A2,3,4|A3,2,1",
        "Összesen,10,12|A1,5,7|A2,3,4|A3,2,1",
        "A1,5,7|A2,3,4|Välisumma,8,11|A3,2,1|A4,6,6|Välisumma,8,7|Yhteensä,16,18",
    ],
)
def test_totals_are_found_by_their_sums(tmp_path, rows):
    jobs = [row.split(",")[0] for row in rows.split("|") if row[0] in "ABC"]
    assert read(tmp_path, f"Job,Cut,Sew|{rows}").of_jobs("id") == jobs


def test_a_total_of_one_column_or_of_each_jobs_operations_is_found_too(tmp_path):
    assert read(tmp_path, "Job,Due,Cut|A1,9,5|A2,9,3|Yhteensä,,8").of_jobs("id") == ["A1", "A2"]
    text = "Job,Stage,Time|A,Cut,1|A,Sew,2|Summa A,,3|B,Cut,3|B,Sew,4|Summa B,,7"
    assert read(tmp_path, text).of_jobs("processing") == [[1, 2], [3, 4]]


@pytest.mark.parametrize(
    "rows", ["J1,1,2|J2,3,4|J3,1,1|J4,5,7", "J1,1,2|J2,3,4|J3,4,6", "A,2|B,3|C,1|D,6", "J1,1,2|J2,3,4|J3,4,6|J4,2,2"]
)
def test_a_job_that_adds_up_the_others_by_chance_stays(tmp_path, rows):
    header = "Job,Cut,Sew" if rows[0] == "J" else "Job,Cut"
    assert len(read(tmp_path, f"{header}|{rows}").problem.jobs) == rows.count("|") + 1


def test_sheets_of_the_same_shape_are_a_question(tmp_path):
    path = write_book(tmp_path, {"KW 9": sheet("Job,Cut,Sew|A,1,2"), "KW 10": sheet("Job,Sew,Cut,Note|B,4,3,x")})
    assert '--answer sheets=all (all of them); --sheet "KW 9"' in refusal(path)
    both = Imported(path, answers={"sheets": "all"})
    assert (both.of_jobs("id"), both.stages, both.of_jobs("processing")) == (
        ["A", "B"],
        ["Cut", "Sew"],
        [[1, 2], [3, 4]],
    )
    assert Imported(path, sheets=("kw 10",)).of_jobs("id") == ["B"]
    assert Imported(path, sheets=("KW 9", "KW 10")).of_jobs("id") == ["A", "B"]


def test_sheets_with_the_same_jobs_are_versions_or_stages(tmp_path):
    first, second = sheet("Job,Time|A,1|B,3"), sheet("Job,Time|A,2|B,4")
    assert "--sheet Tuesday" in refusal(write_book(tmp_path, {"Monday": first, "Tuesday": second}))
    assert Imported(write_book(tmp_path, {"Cut": first, "Sew": second})).of_jobs("processing") == [[1, 2], [3, 4]]
    assert "not in the plan: Archive" in Imported(write_book(tmp_path, {"Jobs": first, "Archive": second})).notes
