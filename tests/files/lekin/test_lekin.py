import pytest

from ffsgui import evaluate, result_to_dict
from tests.support.tables import Imported, refusal, write_text

SHOP = """
    Flexible
    Workcenter:   Paint: booth
      Release:    2
      Status:     B
      Setup:      A;B;1 B;A;2.0
      Machine:    P1
      Machine     P2
        Release:  0
        Status:   A
    WORKSTATION:  Cut
      RGB:        1;2;3
"""
JOBS = """
    Shop: Job
    Job: J 1
      Release: 1
      Due: 26.0
      Weight: 2
      Oper: Cut;3;B
      Oper: Paint: booth;4;A

    job: J2
      oper: Paint: booth;5;C
"""


@pytest.fixture
def pair(tmp_path):
    return write_text(tmp_path, JOBS, "class.job"), write_text(tmp_path, SHOP, "class.MCH")


def test_a_pair_gives_a_flow_shop_in_the_order_of_the_routes(pair):
    imported = Imported(*pair)
    assert imported.data["stages"] == [
        {"name": "Cut", "machines": 1, "anticipatory": False},
        {
            "name": "Paint: booth",
            "machines": [{"name": "P1", "starts_with": "B", "closed": [[0, 2]]}, {"name": "P2", "starts_with": "A"}],
            "anticipatory": False,
            "setup": {"families": ["A", "B", "C"], "times": [[0, 1, 0], [2, 0, 0], [0, 0, 0]]},
        },
    ]
    assert imported.data["jobs"] == [
        {"id": "J 1", "processing": [3, 4], "due": 26, "weight": 2, "release": 1, "family": ["B", "A"]},
        {"id": "J2", "processing": [None, 5], "due": 0, "family": "C"},
    ]


def test_a_setup_waits_for_its_job(tmp_path):
    write_text(tmp_path, "Ordinary:\nWorkcenter: W\nSetup: A;B;2\n", "one.mch")
    problem = Imported(write_text(tmp_path, "Job: J\nRelease: 5\nOper: W;3;B\n", "one.job")).problem
    assert result_to_dict(evaluate(problem, ["J"]))["makespan"] == 10


def test_a_file_alone_finds_its_partner(pair):
    whole = Imported(*pair).problem
    assert Imported(pair[0]).problem == Imported(pair[1]).problem == whole
    pair[1].rename(pair[1].with_name("shop.mch"))
    assert "shop.mch was read with it" in Imported(pair[0]).notes
    write_text(pair[0].parent, SHOP, "other.mch")
    assert "together with its .mch file" in refusal(pair[0])


@pytest.mark.parametrize("routes", [["X Y", "X Z", "Y X"], ["X Y", "Y Z", "Z X"], ["Z Y X", "X Y Z"]])
def test_in_a_job_shop_each_job_keeps_its_route(tmp_path, routes):
    write_text(tmp_path, "Workcenter: X\nWorkcenter: Y\nWorkcenter: Z\n", "a.mch")
    steps = ("".join(f"Oper: {name};1;A\n" for name in route.split()) for route in routes)
    problem = Imported(write_text(tmp_path, "".join(f"Job: J{n}\n{it}" for n, it in enumerate(steps)), "a.job")).problem
    assert [" ".join(problem.stages[stage].name for stage in route) for route in problem.routes] == routes


def test_a_job_that_returns_to_a_workcenter_finds_it_set_up_for_its_last_visit(tmp_path):
    write_text(tmp_path, "Workcenter: X\nSetup: A;B;2 B;C;7\nWorkcenter: Y\n", "a.mch")
    imported = Imported(write_text(tmp_path, "Job: J\nOper: X;1;B\nOper: Y;3;A\nOper: X;5;C\n", "a.job"))
    assert imported.stages == ["X", "Y", "X (2)"] and imported.data["stages"][2]["machines_of"] == "X"
    assert result_to_dict(evaluate(imported.problem, ["J"]))["makespan"] == 2 + 1 + 3 + 7 + 5


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("Cut;3", "Saw;3", "Line 6: The machine file has no workcenter 'Saw'"),
        ("Cut;3", "Cut;x", "Line 6: 'x' is not a number"),
        ("job: J2", "job: J 1", "Line 9: Two jobs"),
    ],
)
def test_a_fault_is_named_by_file_and_line(pair, old, new, expected):
    message = refusal(write_text(pair[0].parent, JOBS.replace(old, new), "class.job"))
    assert "class.job" in message
    assert expected in message
