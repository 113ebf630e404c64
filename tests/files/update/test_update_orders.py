from dataclasses import replace
from datetime import datetime

from ffsgui import problem_to_dict
from ffsgui.files.tables.choices import Choices
from ffsgui.files.update.changes import Status
from ffsgui.files.update.loading import open_update
from ffsgui.files.update.preview import preview_update
from ffsgui.model.clock import Clock
from tests.support.problems import make
from tests.support.tables import Imported, write_text

SETUP = {"families": ["red", "blue"], "times": [[0, 4], [8, 0]]}
SHOP = make(
    [{"name": "Cut", "machines": 2, "closed": [[5, 9]]}, {"name": "Paint", "setup": SETUP}],
    [
        {"processing": [1, 2], "due": 60, "family": "red", "weight": 5},
        {"processing": [3, 4], "due": 120, "family": "blue"},
        {"processing": [5, 6], "family": "red"},
    ],
    clock={"start": "2027-01-04T06:00", "unit": "minutes"},
    fixed=[{"job": job, "stage": "Cut", "machine": 2, "start": start} for job, start in (("B", 10), ("C", 20))],
)
HEADER = "Order,Colour,Due,Paint,Cut (h)\n"


def updated(problem, folder, text, *more, answer=None):
    choices = Choices(new_changeovers=answer, can_ask=True)
    return preview_update(problem, open_update(problem, [write_text(folder, text), *more], choices, 0), choices, 0)


def test_the_shop_stays_and_dates_land_on_its_clock(tmp_path):
    update = updated(SHOP, tmp_path, HEADER + "D,BLUE,2027-01-04 09:00,7,1\nC,red,,6,0:05\nA,red,2027-01-04,2,0:01\n")
    data = problem_to_dict(update.problem)
    assert update.problem.stages == SHOP.stages
    assert data["jobs"] == [
        {"id": "A", "processing": [1, 2], "due": 1080, "weight": 5, "family": "red"},
        {"id": "C", "processing": [5, 6], "family": "red"},
        {"id": "D", "processing": [60, 7], "due": 180, "family": "blue"},
    ]
    assert data["fixed"] == [{"job": "C", "stage": "Cut", "machine": 2, "start": 20}]
    assert [change[:2] for change in update.changes] == [(Status.NEW, "D"), (Status.CHANGED, "A"), (Status.GONE, "B")]
    assert update.changes[1].details == "Due: Mon 4 Jan 07:00 → Mon 4 Jan"


def test_a_new_familys_changeovers_are_asked_for(tmp_path):
    text = HEADER + "A,green,,2,1\n"
    waiting = updated(SHOP, tmp_path, text)
    assert waiting.problem is None
    assert "green" in waiting.findings.open_questions[0].text
    for answer, time in (("longest", 8), ("average", 6), ("zero", 0)):
        setup = problem_to_dict(updated(SHOP, tmp_path, text, answer=answer).problem)["stages"][1]["setup"]
        assert setup["times"] == [[0, 4, time], [8, 0, time], [time, time, 0]]


def test_a_new_familys_changeovers_come_from_the_file_if_it_has_them(tmp_path):
    setups = write_text(tmp_path, ",green,red,blue\ngreen,0,1,2\nred,3,0,99\nblue,5,8,0\n", "setups_paint.csv")
    update = updated(SHOP, tmp_path, HEADER + "A,green,,2,1\n", setups)
    assert problem_to_dict(update.problem)["stages"][1]["setup"]["times"] == [[0, 4, 3], [8, 0, 5], [1, 2, 0]]
    assert "The shop's were kept" in " ".join(update.findings.notes)


def test_job_by_job_changeovers_follow_their_orders_and_new_ones_are_asked_for(tmp_path):
    problem = make([{"setup": {"times": [[0, 1, 2], [3, 0, 4], [5, 6, 0]]}}], [{"processing": [1]}] * 3)
    text = "Job,Time\nC,1\nN,1\nA,1\n"
    assert updated(problem, tmp_path, text).problem is None
    times = problem_to_dict(updated(problem, tmp_path, text, answer="longest").problem)["stages"][0]["setup"]["times"]
    assert times == [[0, 2, 6], [5, 0, 6], [6, 6, 0]]


def test_an_export_brings_its_own_changeovers_and_machines(tmp_path):
    header = "Order,Mould,Machine,Setup time,Time\n"
    monday = header + "1,T1,M1,3,10\n2,T2,M1,4,10\n"
    problem = Imported(write_text(tmp_path, monday)).problem
    assert updated(problem, tmp_path, monday).problem == problem
    data = problem_to_dict(updated(problem, tmp_path, header + "2,T2,M1,6,10\n3,T3,M2,5,10\n").problem)
    assert [job["processing"] for job in data["jobs"]] == [[{"M1": 10}], [{"M2": 10}]]
    assert data["stages"][0]["setup"]["times"] == [[0, 6, 5], [3, 0, 5], [3, 6, 0]]


def test_a_stage_that_the_shop_lacks_is_a_fault(tmp_path):
    update = updated(SHOP, tmp_path, "Order,Cut,Weld,Paint\nA,1,2,3\n")
    assert update.problem is None
    assert "no stage Weld" in update.findings.faults[0].cause


def test_a_problem_file_on_another_clock_keeps_its_dates():
    incoming = replace(SHOP, clock=Clock(datetime(2027, 1, 4, 7)))
    assert problem_to_dict(preview_update(SHOP, incoming, Choices(), 0).problem)["jobs"][0]["due"] == 120


def test_a_job_that_the_list_calls_closed_goes_and_an_open_one_keeps_its_progress(tmp_path):
    begun = replace(SHOP, jobs=(replace(SHOP.jobs[0], done=(0.5, 0)), *SHOP.jobs[1:]))
    floor = write_text(tmp_path, "Order,Stage,% done\nZ,Cut,100\n", "progress.csv")
    text = "Order,Status,Due\nA,Open,2027-01-05\nB,Cancelled,\nC,Waiting for paint,\nZ,Closed,\n"
    preview = updated(begun, tmp_path, text, floor)
    assert [job.id for job in preview.problem.jobs] == ["A", "C"] and preview.problem.jobs[0].done == (0.5, 0)
    assert preview.update.reports == [] and (Status.GONE, "B") in [change[:2] for change in preview.changes]


def test_a_finished_operation_in_the_list_is_a_report(tmp_path):
    preview = updated(SHOP, tmp_path, "Order,Stage,Time,Status\nA,Cut,1,Done\nA,Paint,2,Open\nB,Cut,3,Open\n")
    assert [(it.job, it.stage, it.share) for it in preview.update.reports] == [("A", 0, 1)]


def test_a_new_family_that_todays_setups_lack_is_a_question(tmp_path):
    setups = write_text(tmp_path, ",red,blue\nred,0,4\nblue,8,0\n", "setups Paint.csv")
    text = HEADER + "A,red,,2,1\nN,green,,2,1\n"
    asked = updated(SHOP, tmp_path, text, setups).findings
    assert not asked.faults and [it.key for it in asked.open_questions] == ["new_changeovers"]
    assert updated(SHOP, tmp_path, text, setups, answer="longest").problem.setup_time(1, 0, 0, 1) == 8000


def test_an_orders_last_item_keeps_its_name(tmp_path):
    before = Imported(write_text(tmp_path, "Order,Item,Cut\n7,Cap,1\n7,Hat,2\n8,Cap,3\n")).problem
    assert updated(before, tmp_path, "Order,Item,Cut\n7,Hat,2\n8,Cap,3\n").problem.jobs == before.jobs[1:]


def test_routes_come_from_a_list_with_steps_and_otherwise_stay_or_follow_the_product(tmp_path):
    steps = "Product,Step,Stage,Time\nCap,1,Cut,1\nCap,2,Sew,2\nHat,1,Sew,3\nHat,2,Cut,4\n"
    orders = write_text(tmp_path, "Order,Product,After\nA,Cap,\nB,Hat,A\n")
    before = Imported(orders, write_text(tmp_path, steps, "steps.csv")).problem
    after = updated(before, tmp_path, "Order,Product\nA,Cap\nB,Hat\nC,Hat\n").problem
    assert after.routes == ((0, 1), (1, 0), (1, 0)) and after.jobs[1].after == ("A",)
    turned = updated(before, tmp_path, "Order,Step,Stage,Time\nA,1,Sew,2\nA,2,Cut,1\nB,1,Sew,3\nB,2,Cut,4\n").problem
    assert turned.routes == ((1, 0), (1, 0)) and turned.jobs[1].after == ("A",)


def test_a_new_job_returns_to_the_shared_machine_too(tmp_path):
    text = "Job,Stage,Machine,Time\nA,Load,Bench,2\nA,Fire,Kiln,3\nA,Unload,Bench,4\n"
    before = Imported(write_text(tmp_path, text)).problem
    after = updated(before, tmp_path, text + "B,Load,Bench,5\nB,Unload,Table,6\n").problem
    assert after.machine_owner == (0, 1, 0) and after.stages[0].machine_names == ("Bench", "Table")
    assert [after.times_on(job, 2) for job in (0, 1)] == [(4000, 0), (0, 6000)]
