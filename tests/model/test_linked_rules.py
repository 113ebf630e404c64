"""The rules that link machines and stages, worked by hand."""

from dataclasses import replace

import pytest

from ffsgui import ProblemError, Settings, problem_to_dict, solve
from ffsgui.model.compaction import PlannedFloor
from ffsgui.model.edits.families import rename_family
from ffsgui.model.edits.jobs import rearrange_jobs, update_jobs
from ffsgui.model.edits.machines import rearrange_machines
from ffsgui.model.edits.stages import rearrange_stages, update_stages
from ffsgui.model.feasibility import check_possible
from ffsgui.model.floor import Delay, Obstacle
from tests.support.board import check_feasible, times
from tests.support.plans import CLOCK, plan
from tests.support.problems import make

SETUP = {"families": ["x", "y"], "times": [[0, 4], [4, 0]], "initial": [3, 3]}


def resource(during, stage="S1", **keys):
    need = {key: keys.pop(key) for key in ("amount", "families", "jobs", "machines") if key in keys}
    return {"name": "Ana", "needs": [{"stage": stage, "during": during} | need]} | keys


def planned(stages, jobs, **keys):
    check_feasible(found := plan(make(stages, jobs, **keys)))
    return found


def test_one_setter_does_one_setup_at_a_time_and_the_wait_is_recorded():
    jobs = [{"processing": [10], "family": family} for family in "xy"]
    found = planned([{"machines": 2, "setup": SETUP}], jobs, resources=[resource("setup")])
    assert times(found) == {"A": (0, 3, 13), "B": (1, 6, 16)}
    assert PlannedFloor(found).delays_of(found.routes[1][0]) == [Delay(Obstacle.BUSY, 0, 3000, 0)]


def test_a_setup_is_done_before_the_setter_leaves_but_no_sooner_than_need_be():
    job = {"processing": [4], "family": "x", "release": 10}
    (operation,) = planned([{"setup": SETUP}], [job], resources=[resource("setup", closed=[[5, 30]])]).operations
    assert (operation.setup_start, operation.setup_end, operation.start) == (2000, 5000, 10_000)


def test_a_job_placed_later_uses_earlier_free_time_of_a_person():
    jobs = [{"processing": [{"S1.1": 5}], "release": 10}, {"processing": [{"S1.2": 5}]}]
    assert times(planned([2], jobs, resources=[resource("processing")]))["B"] == (1, 0, 5)


def test_three_thirds_of_a_person_are_one():
    found = planned([4], [{"processing": [6]}] * 4, resources=[resource("processing", amount=1 / 3)])
    assert [start for _, start, _ in times(found).values()].count(0) == 3


def test_overlap_lets_a_fast_stage_start_only_when_it_will_not_run_out():
    assert times(planned([{"overlap": {"share": 0.25}, "transfer": 1}, 1], [{"processing": [20, 4]}]), 1) == {
        "A": (0, 18, 22)
    }


def test_with_no_wait_the_earlier_operation_starts_later():
    found = planned([{"max_wait": 0}, 1], [{"processing": [2, 6]}, {"processing": [3, 1]}])
    assert times(found)["B"] == (0, 5, 8)
    assert [it.obstacle for it in PlannedFloor(found).delays_of(found.routes[1][0])] == [Obstacle.MAX_WAIT]


def test_an_assembly_follows_its_parts_wherever_it_stands_in_the_sequence():
    assert times(planned([2], [{"processing": [1], "after": ["B"]}, {"processing": [5]}]))["A"][1] == 5


@pytest.mark.parametrize(
    ("stage", "jobs", "keys", "words"),
    [
        ({}, [{"after": ["B"]}, {"after": ["A"]}], {}, "wait for each other.*A → B → A"),
        ({}, [{"after": ["A"]}], {}, "wait for each other"),
        ({}, [{"after": ["Z"]}], {}, "'A' comes after 'Z', and there is no such job"),
        (
            {},
            [{}],
            {"resources": [resource("processing", amount=2)]},
            "'A' needs 2 of 'Ana' at stage 'S1', and there are only 1",
        ),
        ({}, [{}], {"resources": [resource("mounted", count=0)]}, "needs 1 of 'Ana'.* only 0"),
        ({}, [{}], {"resources": [resource("processing", machines=["M"])]}, "Ana: Stage 'S1' has no machine named 'M'"),
        ({}, [{}], {"resources": [resource("always")]}, "Ana, needs #1, during: Expected setup, processing, mounted"),
        ({"max_wait": 1, "transfer": 2}, [{}], {}, "transfer takes 2, but a job may wait only 1"),
        ({"overlap": {"share": 2}}, [{}], {}, "overlap: The share that is sent ahead"),
        ({}, [{"route": ["S1", "S2", "S1"]}], {}, "each stage at most once"),
        (
            {"setup": SETUP, "shifts": [{"days": ["mon"], "from": "06:00", "to": "14:00"}]},
            [{}],
            {
                "clock": CLOCK,
                "resources": [resource("setup", shifts=[{"days": ["mon"], "from": "14:00", "to": "22:00"}])],
            },
            "'Ana' is never there while a machine of stage 'S1'",
        ),
        (
            {"machines": 2},
            [{}, {}],
            {
                "resources": [resource("processing")],
                "fixed": [{"job": job, "stage": "S1", "machine": at, "start": 0} for at, job in enumerate("AB", 1)],
            },
            "'B' is pinned on 'S1.2' at 0, but Ana is not available",
        ),
    ],
)
def test_impossible_input_is_refused_by_name_before_the_search(stage, jobs, keys, words):
    with pytest.raises(ProblemError, match=words):
        check_possible(make([stage, 1], [{"processing": [5, 5], "family": "x"} | job for job in jobs], **keys))


def test_a_search_that_finds_no_plan_does_not_call_the_problem_impossible():
    problem = make([{"setup": {"times": [[0, None], [None, 0]]}}], [{"processing": [1]}] * 2)
    with pytest.raises(ProblemError, match="search found no other order that works, though one may exist"):
        solve(problem, Settings(work_budget=2))


def test_the_rules_follow_what_is_renamed_moved_or_removed():
    stages = [{"machines": [{"name": "M"}, {"name": "N", "setup": SETUP}]}, 1, {"machines": None, "machines_of": "S1"}]
    jobs = [{"processing": [1, 2, {"N": 3}], "family": "x", "route": ["S2", "S1", "S3"], "after": ["B"]}]
    need = resource("mounted", "S3", jobs=["A", "B"], families=["x"], machines=["N"])
    problem = make(stages, [*jobs, {"processing": [1, 1, 1], "family": "y"}], resources=[need])
    problem = update_jobs(problem, {1: replace(problem.jobs[1], id="Part")})
    problem = rename_family(problem, "x", "z")
    problem = update_stages(problem, {0: replace(problem.stages[0], name="Bench")})
    problem = rearrange_stages(rearrange_machines(problem, 0, [1]), [0, 2, 1])
    data = problem_to_dict(problem)
    assert data["stages"][1] == {"name": "S3", "machines_of": "Bench"}
    assert data["stages"][0]["machines"][0]["setup"]["families"] == ["z", "y"]
    assert [data["jobs"][0][key] for key in ("route", "after", "processing")] == [
        ["S2", "Bench", "S3"],
        ["Part"],
        [1, {"N": 3}, 2],
    ]
    assert data["resources"][0]["needs"] == [
        {"stage": "S3", "during": "mounted", "jobs": ["A", "Part"], "families": ["z"], "machines": ["N"]}
    ]
    alone = rearrange_jobs(problem, [0])
    assert alone.jobs[0].after == () and alone.resources[0].needs[0].jobs == ("A",)
