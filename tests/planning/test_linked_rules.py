"""Progress and replanning under the rules that link machines and stages."""

from ffsgui.model.progress import make_report
from ffsgui.model.queue_changes import moves_by_job
from ffsgui.planning.events import Absence, Breakdown, catch_up
from ffsgui.planning.moves import Target, move
from ffsgui.planning.outcome import outcome_of_replan
from tests.support.board import check_feasible, times
from tests.support.plans import bench, plan, presses
from tests.support.problems import make


def replan(before, now, *told, events=()):
    """Each of `told` is a job's position, a stage, and the report's keywords."""
    problem, now = before.problem, now * 1000
    reports = [make_report(problem, problem.jobs[job], stage, now, **facts) for job, stage, facts in told]
    change = catch_up(before, problem, now, events, reports)
    check_feasible(change.plan)
    return change


def done(change):
    return [job.done for job in change.plan.problem.jobs]


def test_progress_follows_the_jobs_own_route():
    before = plan(make([1, 1, 1], [{"processing": [4, 4, 4], "route": ["S3", "S1", "S2"]}]))
    running = replan(before, 2).plan
    assert done(replan(before, 2)) == [(0, 0, 0.5)] and running.problem.is_running(0, 2)
    assert done(replan(before, 1, (0, 0, {"share": 0.5}))) == [(0.5, 0, 1)]
    assert done(replan(before, 10, (0, 2, {"share": 0.5}))) == [(0, 0, 0.5)]
    assert done(replan(before, 1, (0, None, {"share": 0.5}))) == [(1, 0.5, 1)]


def test_with_overlap_work_at_the_next_stage_does_not_finish_the_one_before():
    before = plan(make([{"overlap": {"share": 0.25}}, 1], [{"processing": [20, 20]}]))
    assert done(replan(before, 10, (0, 1, {"share": 0.25}))) == [(0.5, 0.25)]
    assert done(replan(before, 10, (0, 1, {"share": 0.75}))) == [(0.75, 0.75)]
    assert done(replan(before, 10, (0, 0, {"share": 0.4}))) == [(0.4, 0.25)]
    assert done(replan(before, 10, (0, 0, {"share": 0.1}))) == [(0.1, 0)]


def assembly():
    return plan(make([2], [{"processing": [4]}, {"processing": [10], "after": ["A"]}, {"processing": [99]}]))


def test_an_assembly_waits_for_a_part_that_is_reported_unfinished():
    after = replan(assembly(), 6, (0, 0, {"share": 0.5, "machine": 0})).plan
    assert times(after)["A"][1:] == (6, 8) and times(after)["B"][1:] == (8, 18)


def test_an_assembly_that_has_begun_has_its_parts():
    assert done(replan(assembly(), 2, (1, 0, {"share": 0.5})))[:2] == [(1,), (0.5,)]


def test_a_finished_part_leaves_without_breaking_its_assembly_or_freeing_its_tool_for_all():
    tool = {"name": "Jig", "needs": [{"stage": "S1", "during": "mounted", "jobs": ["A"]}]}
    jobs = [{"processing": [1]}, {"processing": [5], "after": ["A"], "release": 90}, {"processing": [5], "release": 90}]
    after = plan(make([2], jobs, resources=[tool]))
    for now in range(2, 24, 2):
        after = replan(after, now).plan
    assert [(job.id, job.after) for job in after.problem.jobs] == [("B", ()), ("C", ())]
    assert not after.problem.demand(0, 0, 0).mounted and after.figures.makespan == 95_000


def test_a_shared_machine_runs_one_job_and_stays_set_up_for_its_last_stage():
    after = replan(plan(bench()), 8, (1, 0, {"share": 0.5, "machine": 0})).plan
    assert [it[:2] for it in after.operations if after.problem.is_running(*it[:2])] == [(1, 0)]
    setup = {"families": ["wet", "dry"], "times": [[0, 1], [7, 0]]}
    job = {"processing": [2, 2], "family": ["wet", "dry"]}
    shop = make([{"setup": setup}, {"machines_of": "S1"}], [job, job | {"release": 9}])
    assert times(replan(plan(shop), 5).plan)["B"] == (0, 12, 14)


def test_a_machine_with_its_own_table_stays_set_up():
    for families, jobs in ({"families": ["a", "b"]}, "ab"), ({}, "aa"):
        machine = {"name": "M", "setup": {"times": [[0, 7], [1, 0]]} | families}
        before = plan(make([{"machines": [machine]}], [{"processing": [2], "family": it} for it in jobs]))
        assert times(replan(before, 1, (0, 0, {"end": 1000, "machine": 0})).plan)["B"] == (0, 8, 10)


def test_a_change_stays_forbidden_after_the_job_before_it_has_left_the_plan():
    setup = {"times": [[0, 0, None], [0, 0, 0], [0, 0, 0]]}
    jobs = [{"processing": [1]}, {"processing": [2]}, {"processing": [1], "release": 9}]
    after = replan(plan(make([{"machines": 2, "setup": setup}], jobs)), 5).plan
    assert [after.problem.setup_time(0, machine, None, 2) for machine in (0, 1)] == [-1, 0]


def test_work_that_a_person_left_is_not_taken_to_have_gone_on():
    welder = {"name": "Welder", "needs": [{"stage": "S1", "during": "processing"}]}
    before = plan(make([1], [{"processing": [10]}], resources=[welder]))
    assert times(replan(before, 12, events=[Absence(0, 4000, 14_000)]).plan)["A"] == (0, 14, 20)


def melt(**caster):
    jobs = [{"processing": [2, 6]}, {"processing": [2, 1]}]
    return plan(make([{"max_wait": 5}, caster], jobs))


def test_a_job_that_is_waiting_keeps_its_longest_wait_through_a_replan():
    after, notes = replan(melt(), 5)
    assert after.problem.fixed_at[1, 1].start == 8000 and "Pinned, so that the longest wait is kept: B at S2." in notes
    stopped = replan(melt(), 5, events=[Breakdown(1, 0, 5000, 20_000)])
    assert "The longest wait can no longer be kept: B at S2." in stopped.notes


def test_a_waiting_job_goes_to_another_machine_to_keep_its_limit():
    before = plan(make([{"max_wait": 5, "transfer": 2}, 2], [{"processing": [2, 6]}]))
    assert times(replan(before, 3, events=[Breakdown(1, 0, 3000, 20_000)]).plan, 1)["A"] == (1, 4, 10)


def test_a_changed_order_between_the_stages_of_one_machine_counts_as_a_move():
    before = plan(bench())
    after = move(before, before.routes[1][0], Target(0, 1)).plan
    assert after.queues == before.queues and moves_by_job(before, after)


def test_a_setup_that_moves_in_the_next_shift_is_a_change():
    before, after = plan(presses()), plan(presses({"closed": [[10, 11]]}))
    assert outcome_of_replan(before, before).retimed == 0
    assert after.routes[1][0].start > outcome_of_replan(before, after).shift_end
    assert outcome_of_replan(before, after).retimed == 1
