import pytest

from ffsgui import ProblemError, Settings, solve
from ffsgui.search.methods import METHODS
from tests.support.problems import make

MONDAY = {"start": "2027-01-04T00:00", "unit": "hours"}
SHIFT = [{"days": ["mon"], "from": "08:00", "to": "16:00"}]


def pin(job, start, stage="S1"):
    return {"job": job, "stage": stage, "machine": 1, "start": start}


def quick(method):
    return Settings(method=method, generations=5, population=6, threads=1, work_budget=30)


@pytest.mark.parametrize(
    ("stages", "processing", "keys", "words"),
    [
        ([1], [], {}, "no jobs"),
        ([1], [[{}]], {}, "No machine of stage 'S1' may do job 'A'. Allow one"),
        ([{"pausable": False}], [[9]], {"clock": MONDAY, "shifts": SHIFT}, "takes 9 h at stage 'S1'.*Lengthen"),
        ([{"shifts": []}], [[1]], {"clock": MONDAY}, "never opens. Give it working hours"),
        ([{"shifts": [], "overtime": [[0, 2]]}], [[3]], {"clock": MONDAY}, "closes forever"),
        ([1], [[5], [5]], {"fixed": [pin("A", 0), pin("B", 3)]}, "'A' and 'B' are both pinned.*Move or unpin"),
        ([1, 1], [[5, 1]], {"fixed": [pin("A", 3, "S2")]}, "cannot get there before 5"),
        ([{"setup": {"times": [[0]], "initial": [2]}}], [[1]], {"fixed": [pin("A", 1)]}, "no time for its setup"),
        ([{"pausable": False, "closed": [[2, 3]]}], [[4]], {"fixed": [pin("A", 0)]}, "runs into closed time"),
        ([1, 2], [[5, 1]] * 2, {"fixed": [pin("A", 5, "S2"), pin("B", 6, "S2")]}, "does not reach.*No other order"),
        ([1], [[10**12]] * 5, {}, "Use a larger unit"),
    ],
)
@pytest.mark.parametrize("method", ["edd", "auto"])
def test_an_impossible_problem_names_the_cause_and_the_way_out(stages, processing, keys, words, method):
    with pytest.raises(ProblemError, match=words):
        solve(make(stages, [{"processing": times} for times in processing], **keys), quick(method))


@pytest.mark.parametrize("method", METHODS)
def test_a_fixed_operation_is_reached_even_if_the_methods_own_order_misses_it(method):
    jobs = [{"processing": [4, 1], "due": due} for due in range(7)] + [{"processing": [5, 1], "due": 99}]
    schedule = solve(make([1, 1], jobs, fixed=[pin("H", 5, "S2")]), quick(method)).schedule
    assert [(it.start, it.end) for it in schedule.routes[7]] == [(0, 5000), (5000, 6000)]


@pytest.mark.parametrize("method", METHODS)
def test_the_only_opening_that_holds_a_job_is_kept_for_it(method):
    jobs = [{"processing": [2], "due": due} for due in range(7)] + [{"processing": [12], "due": 999}]
    problem = make([{"pausable": False}], jobs, clock=MONDAY, shifts=SHIFT, overtime=[[16, 20]])
    assert solve(problem, quick(method)).schedule.completion[7] == 20_000


def test_a_job_in_between_can_make_a_fixed_operations_setup_fit():
    stage = {"setup": {"families": ["x", "y"], "times": [[0, 0], [0, 0]], "initial": [9, 0]}}
    jobs = [{"processing": [1], "family": "x"}, {"processing": [1], "family": "y"}]
    assert solve(make([stage], jobs, fixed=[pin("A", 2)]), quick("edd")).schedule.queues == (((1, 0),),)


@pytest.mark.parametrize("method", ["edd", "ga-edd", "auto"])
def test_very_large_times_give_exact_figures(method):
    jobs = [{"processing": [4 * 10**11 + 0.001], "due": -(10**12), "weight": 10**9}] * 8
    value = solve(make([1], jobs), quick(method)).schedule.figures.value("weighted_tardiness")
    assert value == 10**6 * (36 * (4 * 10**14 + 1) + 8 * 10**15)


def test_a_job_moves_forward_only_as_far_as_its_fixed_operation_needs():
    jobs = [{"processing": [1, 1], "due": due} for due in range(20)]
    sequence = solve(make([1, 1], jobs, fixed=[pin("T", 16, "S2")]), quick("edd")).sequence
    assert 10 < sequence.index(19) < 16
