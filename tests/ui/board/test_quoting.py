from functools import partial

import pytest

from ffsgui.planning.quote import quote
from ffsgui.search.settings import Settings
from ffsgui.search.warm_up import prepare, search_kernels
from tests.support.editors import filling_in
from tests.support.problems import make
from tests.support.window import click


@pytest.fixture(autouse=True)
def short_searches(monkeypatch):
    brief = partial(quote, settings=Settings(work_budget=20, threads=1))
    monkeypatch.setattr("ffsgui.ui.board.quote_dialog.quote", brief)


def test_one_click_promises_a_date_as_one_undo_step(qtbot, open_board):
    problem = make([1], [{"processing": [10], "due": due} for due in (10, 20, 99)])
    prepare(search_kernels(problem))  # the date in between takes a search
    window = open_board(problem)

    def fill(dialog):
        dialog.order.times[0].setText("5")
        click(qtbot, dialog.accept_button)
        assert [(it.date, len(it.delays)) for it in dialog.offers.values()] == [(25_000, 0), (15_000, 1), (5000, 2)]
        dialog.wish.set_ticks(17_000)
        assert not dialog.offers
        click(qtbot, dialog.accept_button)
        next(button for button, offer in dialog.offers.items() if offer.date == 17_000).click()

    with filling_in(fill):
        window.board.quote.trigger()
    plan = window.plan.schedule
    assert (plan.problem.jobs[3].id, plan.problem.jobs[3].due) == ("New order", 17_000)
    assert plan.tardiness == (0, 5000, 0, 0) and plan.problem == window.document.problem and not plan.problem.fixed
    window.document.undo_stack.undo()
    assert window.document.problem == problem and len(window.document.runs) == 1
