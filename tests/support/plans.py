"""Small plans whose times are easy to follow by hand."""

from ffsgui.model.decoder import decode
from ffsgui.search.result import Result
from ffsgui.search.settings import Settings
from tests.support.problems import make

CLOCK = {"start": "2027-01-04T06:00", "unit": "minutes"}
TWO_SHIFTS = [{"days": ["mon", "tue", "wed", "thu", "fri"], "from": "06:00", "to": "22:00"}]
AWKWARD_NAMES = ["=1+1", "{=1}", "<b>x", "007", "a&b", "{0}", "bell\x07", "<r>x</r>", "two\nlines"]


def plan(problem, order=None):
    return decode(problem, range(len(problem.jobs)) if order is None else order)


def result_of(problem):
    return Result(plan(problem), Settings(method="edd"))


def workshop(**keys):
    """Cut: A 0-20 and C 20-50 on one machine, B 0-30 on the other.

    Paint: A 20-50, a setup, B 60-80 (10 late), a setup, C 85-100.
    """
    setup = {"families": ["red", "blue"], "times": [[0, 10], [5, 0]]}
    return make(
        [{"name": "Cut", "machines": 2}, {"name": "Paint", "machines": [{"name": "Booth"}], "setup": setup}],
        [
            {"processing": [20, 30], "due": 60, "family": "red"},
            {"processing": [30, 20], "due": 70, "family": "blue"},
            {"processing": [30, 15], "family": "red"},
        ],
        **{"name": "Workshop"} | keys,
    )


def label_orders(**keys):
    """One press. A has 4,000 of its 6,000 done and is running, B is finished, and C and D wait."""

    def order(name, product, quantity, customer, remark="", **more):
        details = {"Laminate?": "yes", "Customer": customer, "Remarks": remark}
        job = {"id": name, "processing": [60], "due": 30, "product": product, "quantity": quantity, "details": details}
        return job | more

    jobs = [
        order("A", "Jam small", 6000, "Acme", done=[4000 / 6000]),
        order("B", "Jam large", 500, "Bravo", done=[1]),
        order("C", "Oil neck", 2.5, "007", "=see sample 12"),
        order("D", "Oil neck", 12000, "<b>R&D"),
    ]
    stage = {"name": "Printing", "machines": [{"name": "Press"}], "visited_if": "Laminate?"}
    running = [{"job": "A", "stage": "Printing", "machine": 1, "start": 0}]
    return make([stage], jobs, **{"fixed": running} | keys)


def long_book(jobs=300, machines=2):
    orders = [{"id": f"J{number}", "processing": [10 + number % 7, 12], "due": 5 * number} for number in range(jobs)]
    return make([machines, machines], orders)


def print_shop(**keys):
    """60 orders that keep 8 machines busy for a week and a half, in two shifts from Monday to Friday."""
    setup = {"families": ["paper", "film"], "times": [[10, 50], [50, 10]]}
    stages = [{"name": "Print", "machines": 3, "setup": setup}, {"name": "Coat"}, {"machines": 2}, {"machines": 2}]
    jobs = [
        {
            "id": f"SO-{4101 + number}",
            "product": f"Label {number % 7}",
            "quantity": 2000 * (size := 1 + number * 3 % 8),
            "details": {"Customer": f"Customer {'ABC'[number % 3]}"},
            "family": setup["families"][number // 6 % 2],
            "processing": [60 * size, 30 * size if number % 2 else None, 30 * size, 20 * size],
        }
        for number in range(60)
    ]
    return make(stages, jobs, **{"clock": CLOCK, "shifts": TWO_SHIFTS} | keys)


def awkward():
    machines = [{"name": name} for name in ("a/b[1]", "A:B?1*", "'" + "x" * 40, "=2+2")]
    jobs = [{"id": name, "processing": [10], "due": 1} for name in AWKWARD_NAMES]
    return make([{"name": "<i>Cut", "machines": machines}], jobs, name="<b>Plan & \x01")


def presses(setter=(), **keys):
    """One setter, and one mould for the red jobs.

    P1: a setup 0-10, A 10-30, a setup 30-40, C 40-50. P2: a setup 10-20, B 20-25, a setup 40-50, D 50-60 (15 late).
    """
    setup = {"families": ["red", "blue"], "times": [[0, 10], [10, 0]], "initial": [10, 10]}
    jobs = [
        {"processing": [{"P1": 20}], "family": "red"},
        {"processing": [{"P2": 5}], "family": "blue"},
        {"processing": [{"P1": 10}], "family": "blue"},
        {"processing": [{"P2": 10}], "family": "red", "due": 45},
    ]
    resources = [
        {"name": "Mould", "needs": [{"stage": "Press", "during": "mounted", "families": ["red"]}]},
        {"name": "Setter", "needs": [{"stage": "Press", "during": "setup"}]} | dict(setter),
    ]
    stage = {"name": "Press", "machines": [{"name": "P1"}, {"name": "P2"}], "setup": setup}
    return make([stage], jobs, **{"resources": resources} | keys)


def bench():
    """A job returns to the bench after the oven. Bench: A 0-2, A 7-10, B 10-12, B 17-20."""
    stages = [{"name": "Glue", "machines": [{"name": "Bench"}]}, {"name": "Oven"}]
    return make([*stages, {"name": "Sand", "machines_of": "Glue"}], [{"processing": [2, 5, 3]}] * 2)
