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
    assert update.changes[1].details == "Due: Mon 4 Jan 07:00 → Mon 4 Jan 24:00"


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
