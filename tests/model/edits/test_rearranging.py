"""Whatever is added, removed or moved, everything else means what it did."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ffsgui.model.edits import ordering
from ffsgui.model.edits.families import rearrange_families, rename_family
from ffsgui.model.edits.jobs import rearrange_jobs, update_jobs
from ffsgui.model.edits.machines import rearrange_machines, set_machine_count
from ffsgui.model.edits.stages import rearrange_stages
from ffsgui.model.errors import ProblemError
from tests.support.problems import make, problems

quick = settings(max_examples=60, deadline=None, derandomize=True)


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
    return found


def assert_kept(before, after, gone):
    kept = {key: value for key, value in facts(before).items() if not set(key) & gone}
    new = facts(after)
    assert {key: new.get(key) for key in kept} == kept


def origins(data, size):
    return data.draw(st.lists(st.none() | st.integers(0, size - 1), min_size=1, max_size=size + 2))


@quick
@given(problems(), st.data())
def test_rearranging_jobs_keeps_every_other_value(problem, data):
    chosen = origins(data, len(problem.jobs))
    gone = {("job", job.id) for index, job in enumerate(problem.jobs) if index not in chosen}
    after = rearrange_jobs(problem, chosen)
    assert len(after.jobs) == len(chosen)
    assert_kept(problem, after, gone)


@quick
@given(problems(), st.data())
def test_rearranging_stages_keeps_every_other_value(problem, data):
    chosen = origins(data, len(problem.stages))
    gone = {("stage", stage.name) for index, stage in enumerate(problem.stages) if index not in chosen}
    assert_kept(problem, rearrange_stages(problem, chosen), gone)


@quick
@given(problems(), st.data())
def test_rearranging_machines_keeps_every_other_value(problem, data):
    stage = problem.stages[-1]
    chosen = origins(data, len(stage.machines))
    gone = {("machine", stage.name, name) for index, name in enumerate(stage.machine_names) if index not in chosen}
    assert_kept(problem, rearrange_machines(problem, len(problem.stages) - 1, chosen), gone)


@quick
@given(problems(), st.permutations([0, 1, 2, 1, None]))
def test_rearranging_and_renaming_families_changes_no_time(problem, chosen):
    after = problem
    for index, stage in enumerate(problem.stages):
        after = rearrange_families(after, index, chosen) if stage.by_family else after
    after = rename_family(after, "red", "crimson")
    assert facts(after) == facts(problem)
    assert "red" not in [job.family_at(0) for job in after.jobs]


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
