import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt

from ffsgui.model.job import FixedOperation
from ffsgui.search import warm_up
from ffsgui.study.lesson.decoding import record_decoding
from ffsgui.study.lesson.run import most_generations
from ffsgui.ui.classroom.decoding_chart import DecodingChart
from ffsgui.ui.classroom.mating_rows import PARENT_COLOURS
from tests.support.classroom import (
    DECODING,
    GENERATION,
    RUN,
    STUDY,
    cross_by_hand,
    lesson,
    settle,
    shown_genes,
    type_in,
)
from tests.support.plans import presses
from tests.support.problems import make, possible_problems
from tests.support.window import choose, click

LESSONS = (DECODING, GENERATION, RUN)
Key, LEFT = Qt.Key, Qt.MouseButton.LeftButton


def test_dragging_a_gene_redraws_the_plan_and_the_score(qtbot, open_classroom):
    page = lesson(qtbot, open_classroom(), DECODING)
    assert [page.scores.values[name].text() for name in ("yours", "edd", "ga")] == ["33", "33", "9"]
    grip, goal = (page.strip.box(0, position).center().toPoint() for position in (2, 0))
    qtbot.mousePress(page.strip.viewport(), LEFT, pos=grip)
    qtbot.mouseMove(page.strip.viewport(), goal)
    qtbot.mouseRelease(page.strip.viewport(), LEFT, pos=goal)
    settle(qtbot)
    assert page.field.text() == "C A B D E F" and page.chart.chart.schedule.figures.total_tardiness == 9000
    assert [label.text() for label in page.scores.verdicts.values()] == ["beaten", "matched"]
    page.starts["edd"].trigger()
    settle(qtbot)
    assert (page.scores.values["yours"].text(), page.scores.values["best"].text()) == ("33", "9")


def test_a_wrong_chromosome_says_why_and_keeps_the_plan(qtbot, open_classroom):
    page = lesson(qtbot, open_classroom(), DECODING)
    type_in(qtbot, page.field, "A B C D E E")
    assert "repeats jobs: 'E'" in page.caption.text() and page.decoding.genes == (0, 1, 2, 3, 4, 5)


def test_a_click_on_the_slider_goes_to_that_step(qtbot, open_classroom):
    transport = lesson(qtbot, open_classroom(), DECODING).transport
    transport.play.trigger()
    qtbot.mouseClick(transport.slider, LEFT, pos=QPoint(transport.slider.width() * 3 // 4, 5))
    assert (transport.step, transport.last, transport.playing) == (14, 19, False)


def test_the_keys_step_both_ways_and_play_runs_to_the_end(qtbot, open_classroom):
    window = open_classroom()
    page = lesson(qtbot, window, DECODING)
    for key in (Key.Key_Home, Key.Key_Right, Key.Key_PageDown, Key.Key_Right, Key.Key_Right, Key.Key_Left):
        qtbot.keyClick(page, key)
    assert len(page.chart.chart.schedule.operations) == 3
    assert page.table.texts.rows == [("Cut 1", "1", "12"), ("Cut 2", "3", "17")] and list(page.table.texts.tints) == [0]
    page.transport.seconds_at = lambda step: 0.01
    for playing in (True, False, True):
        qtbot.keyClick(page, Key.Key_Space)
        assert page.transport.playing == playing
    qtbot.waitUntil(lambda: not page.transport.playing)
    assert page.transport.step == page.transport.last


@pytest.mark.parametrize("crossover", ["pmx", "ox"])
def test_the_children_on_screen_are_the_next_generation(qtbot, open_classroom, crossover):
    page = lesson(qtbot, open_classroom(), GENERATION)
    choose(page.bar.crossover, crossover)
    page.bar.population.setValue(9)
    settle(qtbot)
    children = []
    for step, beat in enumerate(page.beats):
        page.transport.go(step)
        children += shown_genes(page)[2:] * beat.mutated
    page.number.setValue(1)
    settle(qtbot)
    assert [row[1].replace(" ", "") for row in page.table.texts.rows] == children


def test_a_crossover_by_hand_colours_genes_by_parent_and_mutates(qtbot, open_classroom):
    page = cross_by_hand(qtbot, open_classroom(), ("ABCDEF", "FEDCBA"), (2, 4))
    page.hand.mutates.click()
    for field, text in zip(page.hand.swap_fields, (1, 3), strict=True):
        type_in(qtbot, field, text)
    page.transport.go(2)
    assert shown_genes(page)[2:] == ["..DC..", "......"] and page.working.text() == "Mapping: D→C, C→D"
    page.transport.end.trigger()
    assert shown_genes(page)[2:] == ["DBACEF", "FECDBA"]
    assert [PARENT_COLOURS.index(page.rows.rows[2].colour(at)) for at in range(6)] == [1, 0, 0, 1, 0, 0]
    qtbot.mouseClick(page.table.viewport(), LEFT, pos=page.table.visualRect(page.table.texts.index(3, 1)).center())
    settle(qtbot)
    assert shown_genes(page)[0] == page.table.texts.rows[3][1].replace(" ", "")


@pytest.mark.filterwarnings("error")
def test_a_generation_without_any_plan_leaves_its_curve_blank(qtbot, open_classroom):
    # Only the orders that begin with the last job reach its pin, and two chromosomes are too few to hold one.
    jobs = [{"processing": [3, 1], "due": due} for due in range(30)]
    problem = replace(make([1, 1], jobs), fixed=(FixedOperation(job=29, stage=1, machine=0, start=3000),))
    page = lesson(qtbot, open_classroom(problem), RUN)
    type_in(qtbot, page.bar.population, 2)
    page.grab()
    assert "best no plan" in page.titles[0].text() and page.costs.plot.curves[0].opts["symbol"] is None


def test_the_run_shows_both_starts_and_then_each_swap(qtbot, open_classroom):
    page = lesson(qtbot, open_classroom("paper"), RUN)
    seeded, random = page.runs
    assert seeded.diversity[0] < 0.2 < 0.9 < random.diversity[0]
    page.transport.go(20)
    assert (page.maps[1].genes == random.genes[20]).all() and len(page.costs.plot.curves[0].xData) == 21
    click(qtbot, page.to_ip)
    page.transport.forward.trigger()
    before, after = page.maps[1].genes
    assert {position for _, position in page.maps[1].marks} == set((before != after).nonzero()[0])


ODD_PROBLEMS = {
    "one job": make([1], [{"processing": [3], "due": 1}]),
    "two jobs without due dates": make([2, 1], [{"processing": [3, 1]}, {"id": "<b>{0}&", "processing": [0, 2]}]),
    "most orders miss a fixed operation": make(
        [1, 1],
        [{"processing": [5, 1], "due": 6} for _ in range(6)],
        fixed=[{"job": "F", "stage": "S2", "machine": 1, "start": 5}],
    ),
    **{f"random {number}": problem for number, (_, problem) in enumerate(possible_problems(3))},
}


@pytest.mark.parametrize("name", ODD_PROBLEMS)
def test_odd_problems_can_be_stepped_through(qtbot, open_classroom, name):
    window = open_classroom(ODD_PROBLEMS[name])
    for number in LESSONS:
        page = lesson(qtbot, window, number)
        last = page.transport.last
        for step in (0, 1, 2, last // 2, last - 1, last):
            page.transport.go(step)
            page.grab()
            assert page.ready and page.caption.text()
        if number == GENERATION:
            click(qtbot, page.by_hand)
            settle(qtbot)
            assert page.beats[-1].mutated


def test_a_large_problem_gets_a_run_that_fits_in_memory():
    problem = make([3] * 10, [{"id": f"J{number}", "processing": [1] * 10} for number in range(2000)])
    assert 20 <= most_generations(problem, 100) <= 100


def test_the_lessons_follow_edits_through_an_empty_shop(qtbot, open_classroom):
    window = open_classroom()
    problem = window.document.problem
    type_in(qtbot, lesson(qtbot, window, DECODING).field, "CABDEF")
    window.document.edit("", replace(problem, jobs=tuple(replace(job, due=10**6) for job in problem.jobs)))
    page = lesson(qtbot, window, DECODING)
    assert page.field.text() == "C A B D E F" and page.scores.values["yours"].text() == "0"
    for number in LESSONS:
        page = lesson(qtbot, window, number)
        page.transport.play.trigger()
        window.document.edit("", make([1], []))
        assert not page.ready and not page.transport.playing and "no jobs" in page.message.text()
        window.document.undo_stack.undo()
        window.document.edit("", ODD_PROBLEMS["one job"] if number % 2 else problem)  # while it is still preparing
        settle(qtbot)
        assert page.ready and page.problem is window.document.problem
        page.grab()


def test_decoding_works_while_the_kernels_compile(qtbot, open_classroom, monkeypatch):
    monkeypatch.setattr(warm_up, "_warm", set())
    monkeypatch.setattr(warm_up, "_lock", compiling := threading.Lock())
    with compiling:
        window = open_classroom()
        qtbot.waitUntil(lambda: window.pages[DECODING].ready)
        window.tabs.setCurrentIndex(RUN)
        qtbot.waitUntil(window.pages[RUN].progress.isVisible)
        assert "Preparing" in window.pages[RUN].message.text()
        window.close()
        settle(qtbot)
    window.bring_up()
    assert lesson(qtbot, window, RUN).ready
    assert lesson(qtbot, window, DECODING).scores.values["ga"].text() == "9"


def test_presenting_enlarges_every_page_until_esc(qtbot, open_classroom):
    window = open_classroom()
    page = lesson(qtbot, window, DECODING)
    small = page.chart.lettering.em
    click(qtbot, window.presenting)
    assert window.isFullScreen() and page.chart.lettering.em > small
    assert lesson(qtbot, window, STUDY).font() == window.font()
    qtbot.keyClick(window, Key.Key_Escape)
    assert not window.isFullScreen() and page.chart.lettering.em == small


def test_a_linked_shop_is_decoded_a_job_at_a_time_and_offers_no_choice_that_does_nothing(qtbot, open_classroom):
    page = lesson(qtbot, open_classroom(presses()), DECODING)
    page.transport.go(0)
    assert "one whole job at a time" in page.caption.text() and not page.later_stages.isVisible()
    assert lesson(qtbot, open_classroom(), DECODING).later_stages.isVisible()


def test_every_step_of_any_linked_shop_is_told_and_drawn(qtbot):
    chart, planned = DecodingChart(), 0
    qtbot.addWidget(chart)
    for _, problem in possible_problems(25, linked=True, jobs=4):
        decoding = record_decoding(problem, tuple(range(len(problem.jobs))))
        for step in range(decoding.last_step + 1):
            chart.show_step(decoding, step)
            assert decoding.caption(step) and not chart.grab().isNull()
        planned += decoding.schedule is not None
        assert decoding.schedule or decoding.fault in decoding.caption(decoding.last_step)
    assert planned > 15
