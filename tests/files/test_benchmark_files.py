"""The literature's text formats, written here from their descriptions."""

import pytest

from ffsgui import evaluate, result_to_dict
from tests.support.tables import Imported, refusal, write_text

TIMES = [[5, 8, 3], [9, 2, 7]]
PAIRS = "2 3\n0 5 1 8 2 3\n0 9 1 2 2 7\n"
TAILLARD = """number of jobs, number of machines, initial seed, upper bound and lower bound :
   2   3   12345   30   20
processing times :
 5 9
 8 2
 3 7
"""
COLLECTION = "Two instances, after a page of references (1978).\n" + "".join(
    f" +++++\n\n instance {name}\n\n +++++\n Made up 2x3 instance\n {text}"
    for name, text in (("one1", PAIRS), ("two", "1 1\n0 4\n"))
)


def read(folder, text, name="instance.txt", **choices):
    return Imported(write_text(folder, text, name), **choices)


@pytest.mark.parametrize(
    "text",
    [
        TAILLARD,
        TAILLARD.replace("\n", "\r\n") * 2,
        "2 3\n5 9\n8 2\n3 7\n",
        "2 3\n5 8 3\n9 2 7\n",
        "2\t3\t12345\t30\t20\n5\t9\n8\t2\n3\t7\n",
        PAIRS,
        "\ufeff# made up\n\n" + PAIRS + "\n\n",
        "2 3\n1 5 2 8 3 3\n1 9 2 2 3 7\n",
        COLLECTION + " +++++\n END OF DATA\n",
        "2 3 1\n3 1 1 5 1 2 8 1 3 3\n3 1 1 9 1 2 2 1 3 7\n",
    ],
)
@pytest.mark.parametrize("name", ["instance.txt", "ta001"])
def test_each_layout_of_a_flow_shop_gives_the_same_times(tmp_path, text, name):
    imported = read(tmp_path, text, name)
    assert imported.stages == ["M1", "M2", "M3"] and imported.of_jobs("processing") == TIMES


def test_of_several_instances_the_first_is_read_unless_another_is_named(tmp_path):
    assert "instance one1 of one1, two" in read(tmp_path, COLLECTION).notes
    for name in ("TWO", "2"):
        assert read(tmp_path, COLLECTION, sheets=(name,)).of_jobs("processing") == [[4]]
    assert "The instances are: one1, two" in refusal(tmp_path / "instance.txt", sheets=("3",))


@pytest.mark.parametrize(
    "text",
    [
        "2 3\n0 5 1 8 2 3\n2 7 0 9 1 2\n",
        "Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound\n"
        "2 3 1 2 30 20\nTimes\n5 8 3\n7 9 2\nMachines\n1 2 3\n3 1 2\n",
    ],
)
def test_a_job_shop_keeps_its_routes(tmp_path, text):
    imported = read(tmp_path, text)
    assert imported.of_jobs("processing") == TIMES and imported.of_jobs("route") == [None, ["M3", "M1", "M2"]]


def test_ruizs_blocks_give_dates_weights_and_a_setup_table_per_machine(tmp_path):
    setups = "SSD\n" + "".join(f"M{at}\n0 {at + 1}\n{at + 11} 0\n" for at in range(3))
    imported = read(tmp_path, PAIRS + setups + "Reldue\n-1 20 -1 -1\n4 25 -1 3\n")
    assert [imported.of_jobs(key) for key in ("due", "weight", "release")] == [[20, 25], [None, 3], [None, 4]]
    assert [imported.setup(stage)["times"] for stage in range(3)] == [[[0, at + 1], [at + 11, 0]] for at in range(3)]


def test_parallel_machines_may_differ_in_their_times_and_setups_or_only_be_counted(tmp_path):
    problem = read(tmp_path, "2 2\n2\n0 5 1 8\n0 9 1 2\nSSD\nM0\n0 1\n2 0\nM1\n0 3\n4 0\n").problem
    assert [job.processing for job in problem.jobs] == [((5000, 8000),), ((9000, 2000),)]
    assert [problem.setup_time(0, machine, 1, 0) for machine in (0, 1)] == [2000, 4000]
    hybrid = read(tmp_path, "2 3\n2 1 4\n5 9\n8 2\n3 7\n")
    assert hybrid.of_jobs("processing") == TIMES and [it["machines"] for it in hybrid.data["stages"]] == [2, 1, 4]


@pytest.mark.parametrize(("name", "first"), [("a.fjs", 1), ("a.txt", 1), ("a.fjs", 0)])
def test_a_flexible_job_shop_shares_all_its_machines(tmp_path, name, first):
    one, two = first, first + 1
    imported = read(tmp_path, f"2 2 1.33\n2 2 {one} 4 {two} 6 1 {one} 5\n1 1 {one} 3\n", name)
    assert imported.of_jobs("processing") == [[{"M1": 4, "M2": 6}, {"M1": 5}], [{"M1": 3}, None]]
    assert imported.problem.machine_count == 2
    assert result_to_dict(evaluate(imported.problem, ["J1", "J2"]))["makespan"] == 12


@pytest.mark.parametrize(
    ("text", "name", "expected"),
    [
        (TAILLARD[:-5], "a.txt", "Line 2 counts 2 jobs and 3 machines"),
        (PAIRS.replace("2 7", "7 7"), "a.txt", "do not fit"),
        ("2 2\n1 1 1 4\n", "a.fjs", "do not fit"),
        ("hello", "a.fjs", "must count the jobs"),
        (PAIRS + "Reldue\n-1 20 -1 1\n", "a.txt", "Line 4: 2 lines of 4 numbers"),
        (PAIRS + "SSD\nM0\n0 1\n1 0\n", "a.txt", "setups for 1 machines"),
        (PAIRS + "Buffers\n1 2\n", "a.txt", "Line 4: 'buffers' is not understood"),
        ("999999999 999999999\n1 1 1 4\n", "a.fjs", "limit of 5,000"),
    ],
)
def test_a_file_that_does_not_add_up_is_refused_by_line(tmp_path, text, name, expected):
    assert expected in refusal(write_text(tmp_path, text, name))


def test_a_table_with_numbered_jobs_and_stages_is_no_benchmark(tmp_path):
    assert read(tmp_path, "Job 1 2\n1 5 6\n2 7 8\n").of_jobs("processing") == [[5, 6], [7, 8]]
