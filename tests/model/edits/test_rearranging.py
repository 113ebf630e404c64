"""Whatever is added, removed or moved, everything else means what it did."""

from dataclasses import replace
from datetime import datetime
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ffsgui.model.clock import Clock
from ffsgui.model.edits import ordering
from ffsgui.model.edits.clock import set_clock
from ffsgui.model.edits.families import rearrange_families, rename_family
from ffsgui.model.edits.jobs import rearrange_jobs, update_jobs
from ffsgui.model.edits.machines import rearrange_machines, set_machine_count, update_machines
from ffsgui.model.edits.stages import rearrange_stages, stages_sharing, update_stages
from ffsgui.model.errors import ProblemError
from tests.support.problems import make, problems

quick = settings(max_examples=100, deadline=None, derandomize=True)
SHOPS = problems() | problems(linked=True, stages=4)


def facts(problem):
    """What the problem means, by names instead of positions."""
    found = {}
    for s, stage in enumerate(problem.stages):
        visitors = [(j, job.id) for j, job in enumerate(problem.jobs) if job.visits(s)]
        for m, machine in enumerate(stage.machine_names):
            place = ("stage", stage.name), ("machine", stage.name, machine)
            found["hours", *place] = problem.hours[s][m].starts, stage.transfer, stage.pausable
            for j, job in visitors:
                fixed = problem.fixed_at.get((j, s))
                start = fixed.start if fixed and fixed.machine == m else None
                own = problem.times_on(j, s)[m], problem.setup_time(s, m, None, j), problem.jobs[j].due, start
                found["work", *place, ("job", job)] = own
                for i, other in visitors:
                    found["setup", *place, ("job", other), ("job", job)] = problem.setup_time(s, m, i, j)
    return found | linked_facts(problem)


def linked_facts(problem):
    found, stages = {}, [("stage", stage.name) for stage in problem.stages]
    for first, second in combinations(range(len(stages)), 2):
        shared = problem.machine_owner[first] == problem.machine_owner[second]
        found["shared", *sorted([stages[first], stages[second]])] = shared
    for resource, hours in zip(problem.resources, problem.resource_hours, strict=True):
        found["resource", resource.name] = resource.count, hours.starts
    for s, stage in enumerate(problem.stages):
        found["leaving", stages[s]] = stage.overlap, stage.max_wait
        for m, machine in enumerate(stage.machine_names):
            for j, job in enumerate(problem.jobs):
                held = [sorted(holds) for holds in problem.demand(j, s, m)[2:5]]
                found["holds", stages[s], ("machine", stage.name, machine), ("job", job.id)] = held
    for job in problem.jobs:
        for other in problem.jobs:
            found["after", ("job", job.id), ("job", other.id)] = other.id in job.after
        for earlier, later in combinations(job.stages_visited() if job.route else (), 2):
            found["route", ("job", job.id), stages[earlier], stages[later]] = True
    return found


def assert_kept(before, after, gone):
    kept = {key: value for key, value in facts(before).items() if not set(key) & gone}
    new = facts(after)
    for job in after.jobs:  # a route that has become the shop's order is none any more
        for pair in combinations(job.stages_visited(), 2):
            new["route", ("job", job.id), *(("stage", after.stages[at].name) for at in pair)] = True
    assert {key: new.get(key) for key in kept} == kept


def origins(data, size):
    return data.draw(st.lists(st.none() | st.integers(0, size - 1), min_size=1, max_size=size + 2))


@quick
@given(SHOPS, st.data())
def test_rearranging_jobs_keeps_every_other_value(problem, data):
    chosen = origins(data, len(problem.jobs))
    gone = {("job", job.id) for index, job in enumerate(problem.jobs) if index not in chosen}
    after = rearrange_jobs(problem, chosen)
    assert len(after.jobs) == len(chosen)
    assert_kept(problem, after, gone)


@quick
@given(SHOPS, st.data())
def test_rearranging_stages_keeps_every_other_value(problem, data):
    chosen = origins(data, len(problem.stages))
    gone = {("stage", stage.name) for index, stage in enumerate(problem.stages) if index not in chosen}
    assert_kept(problem, rearrange_stages(problem, chosen), gone)


@quick
@given(SHOPS, st.data())
def test_rearranging_machines_keeps_every_other_value(problem, data):
    stage = problem.stages[-1]
    chosen = origins(data, len(stage.machines))
    users = [problem.stages[user].name for user in stages_sharing(problem, len(problem.stages) - 1)]
    names = [name for index, name in enumerate(stage.machine_names) if index not in chosen]
    gone = {("machine", user, name) for user in users for name in names}
    assert_kept(problem, rearrange_machines(problem, len(problem.stages) - 1, chosen), gone)


@quick
@given(SHOPS, st.permutations([0, 1, 2, 1, None]))
def test_rearranging_and_renaming_families_changes_no_time(problem, chosen):
    after = problem
    for index, stage in enumerate(problem.stages):
        after = rearrange_families(after, index, chosen) if stage.by_family and not stage.machines_of else after
    after = rename_family(after, "red", "crimson")
    assert facts(after) == facts(problem)
    assert "red" not in [job.family_at(0) for job in after.jobs]


@quick
@given(SHOPS)
def test_renaming_everything_changes_nothing_else(problem):
    after = update_jobs(problem, {at: replace(job, id=f"{job.id}'") for at, job in enumerate(problem.jobs)})
    after = update_stages(after, {at: replace(it, name=f"{it.name}'") for at, it in enumerate(after.stages)})
    for index in {max(stages_sharing(problem, at)) for at in range(len(problem.stages))}:
        machines = enumerate(after.stages[index].machines)
        after = update_machines(after, index, {at: replace(it, name=f"{it.name}'") for at, it in machines})
    assert list(facts(after).values()) == list(facts(problem).values())


@quick
@given(problems(linked=True))
def test_a_finer_unit_and_back_keeps_every_rule(problem):
    problem = replace(problem, clock=problem.clock or Clock(datetime(2027, 1, 4, 6), "hours"))
    in_minutes = set_clock(problem, replace(problem.clock, unit="minutes"))
    assert in_minutes.rules == problem.rules
    assert [it.max_wait for it in in_minutes.stages] == [it.max_wait and 60 * it.max_wait for it in problem.stages]
    assert set_clock(in_minutes, problem.clock) == problem


@quick
@given(problems(linked=True))
def test_a_copy_of_a_job_or_a_machine_needs_what_its_original_needs(problem):
    job, machine = len(problem.jobs), len(problem.stages[0].machines)
    after = rearrange_machines(rearrange_jobs(problem, [*range(job), 0]), 0, [*range(machine), 0])
    for stage in stages_sharing(problem, 0):
        assert after.demand(job, stage, machine)[2:] == problem.demand(0, stage, 0)[2:]
    assert (after.jobs[job].after, after.jobs[job].route) == (problem.jobs[0].after, problem.jobs[0].route)


def test_a_duplicate_job_has_its_originals_setups_but_is_not_fixed():
    fixed = [{"job": "A", "stage": "S1", "machine": 1, "start": 0}]
    problem = make([{"setup": {"times": [[0, 3], [4, 0]]}}], [{"processing": [1]}] * 2, fixed=fixed)
    after = rearrange_jobs(problem, ordering.duplicated(2, [0]))
    assert [job.id for job in after.jobs] == ["A", "A (2)", "B"]
    assert (after.stages[0].setup.times // 1000).tolist() == [[0, 0, 3], [0, 0, 3], [4, 4, 0]]
    assert after.fixed == problem.fixed


def test_an_edit_shares_what_it_does_not_change():
    problem = make([{"setup": {"times": [[0, 3], [4, 0]]}}], [{"processing": [1]}] * 2)
    after = update_jobs(problem, {0: replace(problem.jobs[0], id="Z")})
    assert after.stages[0] is problem.stages[0]
    assert after.jobs[1] is problem.jobs[1]


def test_unnamed_machines_keep_the_names_they_were_shown_with():
    problem = rearrange_machines(make([3], []), 0, [1, 2])
    assert set_machine_count(problem, 0, 3).stages[0].machine_names == ("S1.2", "S1.3", "S1.4")


def test_a_job_bound_to_some_machines_does_not_spread_to_a_new_one():
    shop = [{"machines": [{"name": "P"}, {"name": "Q"}]}]
    problem = make(shop, [{"processing": [{"P": 1}]}, {"processing": [{"P": 1, "Q": 2}]}])
    assert [job.processing[0][2] for job in set_machine_count(problem, 0, 3).jobs] == [0, 2000]


def test_new_names_count_on_from_the_last():
    problem = make([1], [{"id": "PO-009", "processing": [1]}])
    assert [job.id for job in rearrange_jobs(problem, [0, None, None]).jobs] == ["PO-009", "PO-010", "PO-011"]


def test_a_family_in_use_is_not_removed():
    problem = make([{"setup": {"families": ["red", "blue"]}}], [{"processing": [1], "family": "red"}])
    assert rearrange_families(problem, 0, [0]).stages[0].families == ("red",)
    with pytest.raises(ProblemError, match="Job 'A' is of family 'red'"):
        rearrange_families(problem, 0, [1])


def test_growing_past_a_limit_is_refused_before_anything_is_built():
    with pytest.raises(ProblemError, match="limit"):
        set_machine_count(make([1], []), 0, 10**12)
    with pytest.raises(ProblemError, match="setup entries"):
        rearrange_jobs(make([{"setup": {"times": [[0]]}}], [{"processing": [1]}]), [None] * 5000)
