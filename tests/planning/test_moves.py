import pytest

from ffsgui.model.errors import ImpossibleError
from ffsgui.planning.change import operation_of
from ffsgui.planning.effects import tardiness_lines
from ffsgui.planning.moves import Target, allowed_machines, hurry, move, target_at, target_beside, target_near
from ffsgui.planning.pins import pin, starting_before, unpin
from tests.support.board import check_feasible, times
from tests.support.plans import plan, workshop
from tests.support.problems import make

A, B, C = range(3)


def line(stages=1, **keys):
    """A, B and C take 10 at each stage, on its one machine."""
    return plan(make([1] * stages, [{"processing": [10] * stages, "due": 10 * stages}] * 3, **keys))


def fixed(job, stage, start):
    return {"job": job, "stage": f"S{stage}", "machine": 1, "start": start}


def moved(before, job, stage, target):
    change = move(before, operation_of(before, job, stage), target)
    check_feasible(change.plan)
    return change


def starts(schedule, stage=0):
    return {job: start for job, (_, start, _) in times(schedule, stage).items()}


def test_a_moved_operation_is_pinned_and_the_rest_is_timed_around_it():
    after = moved(line(), C, 0, Target(0, 0)).plan
    assert starts(after) == {"C": 0, "A": 10, "B": 20}
    assert list(after.problem.fixed_at) == [(C, 0)]


def test_a_drop_on_other_work_closes_up_and_a_drop_in_idle_time_stays():
    before = line()
    first = operation_of(before, A, 0)
    assert starts(moved(before, A, 0, target_near(before, first, 0, 8000)).plan) == {"B": 0, "A": 10, "C": 20}
    assert starts(moved(before, A, 0, target_near(before, first, 0, 31_000, reach=2000)).plan)["A"] == 20
    assert starts(moved(before, A, 0, target_near(before, first, 0, 50_000, reach=2000)).plan)["A"] == 50


def test_a_typed_start_is_kept_exactly():
    before = line()
    target = target_at(before, operation_of(before, C, 0), 0, 17_000)
    assert starts(moved(before, C, 0, target).plan) == {"A": 0, "C": 17, "B": 27}


def test_a_job_moved_back_does_not_hold_up_the_later_stages():
    assert starts(moved(line(2), A, 0, Target(0, 2)).plan, 1) == {"B": 10, "C": 20, "A": 30}


def test_a_pinned_operation_can_be_moved_again_and_keeps_one_pin():
    after = moved(moved(line(), C, 0, Target(0, 0)).plan, C, 0, Target(0, 1)).plan
    assert starts(after) == {"A": 0, "C": 10, "B": 20} and len(after.problem.fixed) == 1


def test_the_later_pins_of_a_moved_job_go_along_only_if_they_must():
    before = line(2, fixed=[fixed("A", 2, 20)])
    assert moved(before, A, 0, Target(0, 1)).plan.problem.fixed_at[A, 1].start == 20_000
    after, notes = moved(before, A, 0, Target(0, 2))
    assert after.problem.fixed_at[A, 1].start >= 30_000
    assert "Its pinned operation at S2 also moves" in notes[-1]


def test_work_that_no_longer_fits_before_a_pin_goes_behind_it():
    assert starts(moved(line(fixed=[fixed("B", 1, 10)]), C, 0, Target(0, 0)).plan) == {"C": 0, "B": 10, "A": 20}


def test_a_move_never_takes_the_place_of_a_pin_and_says_so():
    after, notes = moved(line(fixed=[fixed("A", 1, 0)]), C, 0, Target(0, 0))
    assert starts(after) == {"A": 0, "C": 10, "B": 20}
    assert notes == ("There is no room before A, which is pinned.",)


def test_a_job_on_its_way_to_a_pin_keeps_its_place():
    after, notes = moved(line(2, fixed=[fixed("A", 2, 10)]), C, 0, Target(0, 0))
    assert starts(after) == {"A": 0, "C": 10, "B": 20}
    assert "A stays ahead" in notes[0]


def test_an_operation_cannot_begin_before_its_job_arrives():
    before = line(2)
    after, notes = moved(before, C, 1, target_near(before, operation_of(before, C, 1), 0, 0))
    assert after.operations == before.operations
    assert "reaches S2 only at 30" in notes[0]


def test_a_machine_does_not_stand_idle_for_a_bar_that_has_to_wait_for_an_opening():
    before = plan(make([{"pausable": False, "closed": [[8, 20]]}], [{"processing": [5]}, {"processing": [10]}]))
    after, notes = moved(before, B, 0, Target(0, 0))
    assert starts(after) == {"A": 0, "B": 20}
    assert "may not pause" in notes[0]


def test_started_work_and_forbidden_machines_are_refused_with_the_reason():
    before = line(now=5, fixed=[fixed("A", 1, 0)])
    with pytest.raises(ImpossibleError, match="before Now"):
        moved(before, A, 0, Target(0, 2))
    assert target_beside(before, operation_of(before, C, 0), -5) == Target(0, 1)
    picky = plan(make([{"machines": [{"name": "M"}, {"name": "N"}]}], [{"processing": [{"M": 5}]}]))
    assert allowed_machines(picky, picky.operations[0]) == [0]
    with pytest.raises(ImpossibleError, match="A may not use N"):
        moved(picky, A, 0, Target(1, 0))


def test_hurrying_puts_a_job_first_at_every_stage():
    after = hurry(line(2), C).plan
    assert after.completion[C] == 20_000 and set(after.problem.fixed_at) == {(C, 0), (C, 1)}


def test_unpinning_lets_an_operation_close_up():
    held_back = moved(line(), C, 0, Target(0, 2, 50_000)).plan
    assert unpin(held_back, held_back.routes[C]).plan == line()


def test_pinning_everything_before_a_time_changes_no_time():
    before = plan(workshop())
    after = pin(before, starting_before(before, 20_000)).plan
    assert set(after.problem.fixed_at) == {(A, 0), (B, 0)} and after.operations == before.operations


def test_a_move_is_refused_if_a_pin_needs_the_bar_for_its_short_changeover():
    setup = {"times": [[0, 0, 50], [0, 0, 0], [0, 0, 0]]}
    before = plan(make([{"setup": setup}], [{"processing": [10]}] * 3, fixed=[fixed("A", 1, 0), fixed("C", 1, 20)]))
    with pytest.raises(ImpossibleError, match="C could no longer start at 20"):
        moved(before, B, 0, Target(0, 2))


def test_weights_are_told_where_they_change_the_picture():
    before = plan(make([1], [{"processing": [10], "due": 10, "weight": weight} for weight in (1, 3)]))
    lines = tardiness_lines(before, moved(before, B, 0, Target(0, 0)).plan)
    assert lines == ["Tardiness stays at 10.", "With weights: 10 instead of 30."]


def test_the_effect_on_tardiness_is_told():
    after = moved(line(), A, 0, Target(0, 2, 50_000)).plan
    assert tardiness_lines(line(), after) == ["Tardiness rises by 30, to 60."]


def test_a_job_that_is_moved_forward_keeps_its_lead_at_the_later_stages():
    after = moved(line(3), C, 0, Target(0, 0)).plan
    assert starts(after, 2) == {"C": 20, "A": 30, "B": 40}
    assert list(after.problem.fixed_at) == [(C, 0)]
