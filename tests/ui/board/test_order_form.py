from dataclasses import replace

import pytest

from ffsgui.model.errors import ProblemError
from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.model.product import Product, Speed
from ffsgui.model.shop import Stage
from ffsgui.ui.board.order_form import OrderForm


@pytest.fixture
def form(qtbot):
    stages = (
        Stage("Print", speeds=(Speed(quantity=100, time=1),)),
        Stage("Coat", speeds=(Speed(quantity=50, time=1),), visited_if="Coat?"),
    )
    details = ("Customer", "Acme"), ("Coat?", "N")
    jobs = (Job("A", (2000, 0), product="Jam", quantity=200, family="matt", details=details, done=(0.5, 0)),)
    form = OrderForm(Problem(stages, jobs, products=(Product("Oil", family="gloss"),)), "A")
    qtbot.addWidget(form)
    return form


def added(form):
    return form.order().applied_to(form.problem).jobs[-1]


def test_product_and_quantity_give_times_and_family_and_a_typed_time_stays(form):
    with pytest.raises(ProblemError, match="Give a product and a quantity"):
        form.order()
    form.product.setCurrentText("Oil")
    form.quantity.setText("300")
    form.details["Customer"].setText("007")
    expected = Job("A 2", (3000, 6000), product="Oil", quantity=300, family="gloss")
    assert added(form) == replace(expected, details=(("Customer", "007"), ("Coat?", "yes")))
    form.times[0].setText("9")
    form.quantity.setText("400")
    assert added(form).processing == (9000, 8000)


def test_a_copy_has_the_route_but_not_the_progress_or_the_customer(form):
    form.like.setCurrentIndex(1)
    form.quantity.setText("500")
    assert added(form) == Job("A 2", (5000, 0), product="Jam", quantity=500, family="matt", details=(("Coat?", "N"),))
    form.ticks["Coat?"].click()
    assert added(form).processing == (5000, 10_000)
