"""Generated problems, one for each structure that the search treats in its own way."""

from random import Random

from ffsgui import generate, problem_to_dict

_WEEKDAYS = ["mon", "tue", "wed", "thu", "fri"]


def papers_shop():
    data = problem_to_dict(generate(50, 5, seed=1))
    return data | {"jobs": [job | {"due": round(0.8 * job["due"])} for job in data["jobs"]]}


def plant():
    """Two shifts, families, and machines of unlike speed."""
    random, families = Random(1), list("ABCDEFGH")
    stages = [
        {
            "name": f"S{stage}",
            "machines": [{"time_factor": random.choice([1, 1.25, 1.5])} for _ in range(3)],
            "setup": {"families": families, "times": _setups(random, len(families), 15, 60)},
        }
        for stage in range(5)
    ]
    jobs = [
        job | {"family": random.choice(families), "due": 1440 * random.randrange(10) + 960}
        for job in _jobs(random, 100, 5, 30, 180)
    ]
    shifts = [{"days": _WEEKDAYS, "from": "06:00", "to": "22:00"}]
    return {"clock": {"start": "2027-03-01T06:00", "unit": "minutes"}, "shifts": shifts, "stages": stages, "jobs": jobs}


def plant_with_setter():
    needs = [{"stage": stage, "during": "setup"} for stage in ("S0", "S1")]
    return plant() | {"resources": [{"name": "Setter", "needs": needs}]}


def single_machine():
    random = Random(2)
    jobs = [job | {"due": random.randrange(1000, 3000), "weight": random.randint(1, 9)} for job in _jobs(random, 60, 1)]
    return {"stages": [{"name": "S0", "machines": 1, "setup": {"times": _setups(random, 60, 1, 50)}}], "jobs": jobs}


def flow_shop():
    return {"stages": [{"name": f"S{stage}", "machines": 1} for stage in range(15)], "jobs": _jobs(Random(3), 50, 15)}


def no_wait_shop():
    data = flow_shop()
    return data | {"stages": [stage | {"max_wait": 0} for stage in data["stages"]]}


def job_shop():
    random, names = Random(4), [f"S{stage}" for stage in range(15)]
    jobs = [job | {"route": random.sample(names, len(names))} for job in _jobs(random, 15, 15)]
    return {"stages": [{"name": name, "machines": 1} for name in names], "jobs": jobs}


def unrelated_machines():
    random, names = Random(5), [f"M{machine}" for machine in range(8)]
    machines = [{"name": name, "setup": {"times": _setups(random, 60, 1, 99)}} for name in names]
    jobs = [{"id": f"J{job}", "processing": [{name: random.randint(1, 99) for name in names}]} for job in range(60)]
    return {"stages": [{"name": "S0", "machines": machines}], "jobs": jobs}


OBJECTIVE_OF = {
    **dict.fromkeys((papers_shop, plant, plant_with_setter, single_machine), "weighted_tardiness"),
    **dict.fromkeys((flow_shop, no_wait_shop, job_shop, unrelated_machines), "makespan"),
}


def _jobs(random, count, stages, shortest=1, longest=99):
    return [
        {"id": f"J{job}", "processing": [random.randint(shortest, longest) for _ in range(stages)]}
        for job in range(count)
    ]


def _setups(random, size, shortest, longest):
    return [[random.randint(shortest, longest) * (row != column) for column in range(size)] for row in range(size)]
