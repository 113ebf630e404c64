"""Explanations and what-ifs under the rules that link machines and stages."""

from ffsgui.insight.load import machine_loads, resource_loads
from ffsgui.insight.variants import variants
from ffsgui.insight.what_helps import what_would_help
from ffsgui.insight.why_late import explain
from ffsgui.model.timetable import timetable
from tests.support.plans import bench, plan, presses
from tests.support.problems import make, possible_problems


def lines(schedule, job):
    return [(line.text, line.ticks / 1000) for step in explain(schedule, job).steps for line in step.lines]


def test_the_setter_that_was_waited_for_is_named():
    schedule = plan(presses())
    assert lines(schedule, 3) == [
        ("Waits behind B", 5),
        ("Waits during setups for B", 10),
        ("The jobs ahead of it wait for Setter", 10),
        ("Waits for Setter, in use for C", 15),
        ("Setup for this job", 10),
        ("Being processed", 10),
    ]
    explanation = explain(schedule, 3)
    assert explanation.findings[-1] == "It loses 25 in waiting for Setter."
    assert [it.job for it in explanation.chain] == [0, 2, 3]


def test_the_mould_that_was_waited_for_is_named():
    mould = {"name": "Mould", "needs": [{"stage": "S1", "during": "mounted"}]}
    schedule = plan(make([2], [{"processing": [{"S1.1": 5}]}, {"processing": [{"S1.2": 3}]}], resources=[mould]))
    assert lines(schedule, 1) == [("Waits for Mould, in use for A", 5), ("Being processed", 3)]


def test_a_setter_who_is_away_is_not_called_a_closed_machine():
    assert lines(plan(presses({"closed": [[0, 7]]})), 0)[0] == ("Waits for the working hours of Setter", 7)


def test_a_job_ahead_that_is_not_there_yet_does_not_blame_the_setter():
    setter = {"name": "Setter", "closed": [[0, 4]], "needs": [{"stage": "S1", "during": "setup"}]}
    stage = {"setup": {"times": [[0, 0], [0, 0]], "initial": [1, 1]}}
    schedule = plan(make([stage], [{"processing": [1], "release": 9}, {"processing": [1]}], resources=[setter]))
    assert not any("Setter" in text for text, _ in lines(schedule, 1))


def test_an_assembly_names_the_part_that_came_last():
    jobs = [{"processing": [5]}, {"processing": [3]}, {"processing": [2], "after": ["A", "B"], "due": 4}]
    schedule = plan(make([2], jobs))
    assert lines(schedule, 2) == [("Waits for its parts: B, A", 5), ("Being processed", 2)]
    assert explain(schedule, 2).findings == (
        "It would be late even in an empty shop: no plan can end it before 7.",
        "It cannot start until A is complete.",
    )


def test_overlap_and_a_longest_wait_say_why_work_starts_later():
    ahead = plan(make([{"overlap": {"share": 0.25}}, 1], [{"processing": [20, 4]}]))
    assert lines(ahead, 0) == [("Being processed", 20), ("Being processed", 1)]
    no_wait = plan(make([{"max_wait": 0}, 1], [{"processing": [1, 9]}, {"processing": [2, 1]}]))
    assert ("Starts later, so as not to wait too long for its next stage", 7) in lines(no_wait, 1)
    assert [it[:2] for it in explain(no_wait, 1).chain] == [(0, 0), (0, 1), (1, 0), (1, 1)]


def test_a_start_that_no_rule_demands_is_not_put_down_to_one():
    problem = make([{"max_wait": 9}], [{"processing": [2]}])
    assert lines(timetable(problem, (((0,),),), ((((3000, 3000),),),)), 0)[0] == ("Waits for its planned start", 3)


def test_a_shared_machine_has_one_load_and_people_have_theirs():
    assert [(it.stage, it.work) for it in machine_loads(plan(bench()))] == [(0, 10_000), (1, 10_000)]
    assert [(it.work, it.setup) for it in resource_loads(plan(presses()))] == [(50_000, 0), (0, 40_000)]


def test_one_more_setter_is_tried_and_helps():
    titles = [it.title for it in variants(plan(presses()))]
    assert titles[-2:] == ["One more: Setter", "One more: Mould"]
    assert [it.title for it in variants(plan(bench()))] == ["One more machine at Glue", "One more machine at Oven"]
    setter = {"name": "Setter", "needs": [{"stage": "S1", "during": "setup"}]}
    stage = {"machines": 2, "setup": {"times": [[9, 9], [9, 9]], "initial": [9, 9]}}
    problem = make([stage], [{"processing": [1], "due": 10}] * 2, resources=[setter])
    trials = {it.variant.title: it for it in what_would_help(problem, None, "total_tardiness", 10).trials}
    assert trials["One more: Setter"].saved == 9000 and not trials["One more machine at S1"].clear


def test_a_setter_who_works_days_is_tried_on_every_shift():
    early, late = ({"days": ["mon", "tue"], "from": a, "to": b} for a, b in (("06:00", "14:00"), ("14:00", "22:00")))
    stage = {"machines": 1, "setup": {"times": [[30, 30], [30, 30]], "initial": [30, 30]}}

    def shop(*shifts):
        setter = {"name": "Setter", "needs": [{"stage": "S1", "during": "setup"}], "shifts": list(shifts)}
        clock = {"start": "2027-01-04T06:00", "unit": "minutes"}
        jobs = [{"processing": [450], "due": 960}] * 2
        return make([stage], jobs, resources=[setter], clock=clock, shifts=[early, late])

    trials = {it.variant.title: it for it in what_would_help(shop(early), None, "total_tardiness", 10).trials}
    assert (
        trials["On every shift: Setter"].clear and not trials["On every shift: Setter"].run.schedule.figures.late_jobs
    )
    assert "On every shift: Setter" not in [it.title for it in variants(plan(shop(early | {"to": "22:00"})))]


def test_every_variant_of_any_linked_shop_is_a_valid_problem():
    tried = 0
    for _, problem in possible_problems(40, linked=True):
        if not (problem.fixed or any(setup.forbids for stage in problem.stages for setup in stage.setups)):
            tried += sum(it.problem != problem for it in variants(plan(problem)))
    assert tried > 40
