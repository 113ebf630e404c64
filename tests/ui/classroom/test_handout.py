"""The lab handout's answers in docs/classroom.md, read off the window."""

from itertools import permutations

from ffsgui.study.lesson.goal import cost_of
from tests.support.classroom import DECODING, RUN, cross_by_hand, lesson, settle, shown_genes, type_in
from tests.support.window import choose, click


def test_the_decoding_exercises(qtbot, open_classroom):
    page = lesson(qtbot, open_classroom(), DECODING)
    page.starts["slack"].trigger()
    settle(qtbot)
    assert page.field.text() == "A B C D E F"
    page.transport.go(7)
    assert "done before the job arrives" in page.caption.text()
    type_in(qtbot, page.field, "CABDEF")
    assert page.decoding.cost == 9 == min(cost_of(page.problem, order, False) for order in permutations(range(6)))


def test_the_crossover_exercise(qtbot, open_classroom):
    page = cross_by_hand(qtbot, open_classroom(), ("ABCDEF", "CFEBAD"), (4, 2))
    page.transport.end.trigger()
    assert shown_genes(page)[2:] == ["ADEBCF", "EFCDAB"] and "42; 57" in page.caption.text()
    choose(page.bar.crossover, "ox")
    settle(qtbot)
    assert shown_genes(page)[2:] == ["EBCDAF", "CDEBFA"]
    choose(page.bar.crossover, "pmx")
    page.hand.mutates.click()
    for field, text in zip(page.hand.swap_fields, (1, 6), strict=True):
        type_in(qtbot, field, text)
    assert "68; 57" in page.caption.text()


def test_the_seeded_against_random_exercise(qtbot, open_classroom):
    window = open_classroom("paper")
    page = lesson(qtbot, window, RUN)
    assert [title.text().split()[-2] for title in page.titles] == ["13", "97"]
    assert [run.best_so_far[700] for run in page.runs] == [603, 3049]
    click(qtbot, page.to_ip)
    page.transport.end.trigger()
    assert [title.text().split()[-1] for title in page.titles] == ["602", "626"]
    type_in(qtbot, page.bar.seed, 2)
    seeded, basic = page.runs
    assert 2 * seeded.best_so_far[700] < basic.best_so_far[700]
    assert 2 * basic.improvements[-1].cost < basic.best_so_far[700]
    type_in(qtbot, page.bar.seed, 3)
    assert [run.best_so_far[700] for run in page.runs] == [763, 713]
