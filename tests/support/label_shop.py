"""A small shop with products, speeds and columns of the user's."""

from dataclasses import replace
from datetime import datetime

from ffsgui.model.clock import Clock
from ffsgui.model.edits.jobs import replace_jobs
from ffsgui.model.job import Job
from ffsgui.model.problem import Problem
from ffsgui.model.product import Product, Speed
from ffsgui.model.progress import make_report, with_progress
from ffsgui.model.shop import Machine, Stage

MINUTE = 1000
ORDERS = [
    ("A", "Jam", 6000, "Baker", "yes", "=see 12"),
    ("B", "Oil", 3000, "Adams", "no", ""),
    ("C", "Jam", 12000, "Baker", "no", "007"),
    ("D", "Oil", 1500, "Clark", "yes", "<b>"),
]


def per_hour(quantity, product=None):
    return Speed(product=product, quantity=quantity, time=1, unit="hours")


def label_shop():
    presses = Machine("Press 1", speeds=(per_hour(3000),)), Machine("Press 2", speeds=(per_hour(1500),))
    stages = (
        Stage("Print", presses),
        Stage("Laminate", speeds=(per_hour(6000),), visited_if="Laminate?"),
        Stage("Pack", speeds=(per_hour(6000, "Jam"), Speed(product="Oil", time=45, unit="minutes"))),
    )
    products = Product("Jam", family="paper"), Product("Oil", family="film")
    shop = Problem(stages, clock=Clock(datetime(2027, 3, 1, 6)), products=products)
    columns = ("Customer", "Laminate?", "Remarks")
    jobs = [
        Job(name, (0, 0, 0), product=product, quantity=quantity, details=tuple(zip(columns, texts, strict=True)))
        for name, product, quantity, *texts in ORDERS
    ]
    return replace_jobs(shop, jobs, [None] * len(jobs))


def with_reports(problem):
    """A is printed and half laminated, and B is finished."""
    first, second = problem.jobs[:2]
    now = 480 * MINUTE
    reports = (
        make_report(problem, first, 0, now, start=0, end=120 * MINUTE),
        make_report(problem, first, 1, now, machine=0, pieces=3000),
        make_report(problem, second, None, now, share=1),
    )
    problem = replace(problem, reports=reports, now=now)
    return replace(problem, jobs=tuple(with_progress(problem, job) for job in problem.jobs))
