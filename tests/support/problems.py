"""Problems for tests: written out by hand, or drawn at random with every rule mixed in."""

import contextlib
import itertools
import random

from hypothesis import strategies as st

from ffsgui import problem_from_dict
from ffsgui.model.errors import ImpossibleError
from ffsgui.model.feasibility import check_possible

DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]


def make(stages, jobs, **keys):
    """A problem from the file format's keys. A bare number stands for a stage with that many machines."""
    stages = [{"machines": stage} if isinstance(stage, int) else stage for stage in stages]
    stages = [{"name": f"S{number}"} | stage for number, stage in enumerate(stages, 1)]
    stages = [stage if "machines_of" in stage else {"machines": 1} | stage for stage in stages]
    jobs = [{"id": chr(ord("A") + index)} | job for index, job in enumerate(jobs)]
    return problem_from_dict({"stages": stages, "jobs": jobs, **keys})


def problems(linked=False, **sizes):
    """A hypothesis strategy. The problems are well-formed, though some are impossible."""
    draw = linked_data if linked else random_data
    return st.integers(0, 2**32).map(lambda seed: problem_from_dict(draw(seed, **sizes)))


def random_data(seed, jobs=6, stages=3, machines=3, rules=True):
    """File data with at most these sizes. Without `rules`, only what the vector kernel handles."""
    rng = random.Random(seed)
    job_count, families = rng.randint(1, jobs), ["red", "green", "blue"]
    clock = rules and rng.random() < 0.5

    def sometimes(chance, **keys):
        return keys if rng.random() < chance else {}

    def rule(chance, **keys):
        return sometimes(chance * rules, **keys)

    def time(low, high):
        return rng.randint(low, high) + rng.choice([0, 0, 0, 0.1, 0.25])

    def periods():
        return [[start, start + rng.randint(1, 9)] for start in rng.sample(range(50), rng.randint(1, 2))]

    def calendar():
        shifts = [
            {"days": rng.sample(DAYS, rng.randint(2, 7)), "from": f"{start:02}:00", "to": f"{(start + 9) % 24:02}:30"}
            for start in rng.sample(range(24), rng.randint(1, 2))
        ]
        return (
            rule(0.25, closed=periods())
            | rule(0.1, overtime=periods())
            | rule(0.35 * clock, shifts=shifts)
            | rule(0.15 * clock, holidays=[f"2027-01-0{rng.randint(3, 7)}"])
        )

    def stage(number):
        by_family = rng.random() < 0.5
        size = len(families) if by_family else job_count
        setup = {"times": [[rng.choice([0, time(1, 4)]) for _ in range(size)] for _ in range(size)]}
        setup |= sometimes(0.5, initial=[time(0, 3) for _ in range(size)]) | sometimes(by_family, families=families)
        listed = [
            {"name": f"M{number}.{index}"}
            | sometimes(0.3 * by_family, starts_with=rng.choice(families))
            | rule(0.15, time_factor=rng.choice([0.5, 1.2, 2]))
            | rule(0.2 * bool(index), excludes=[rng.choice(families)])
            | calendar()
            for index in range(rng.randint(1, machines))
        ]
        return (
            {"name": f"S{number}", "machines": listed}
            | sometimes(0.8, setup=setup)
            | sometimes(0.3, transfer=time(0, 3))
            | rule(0.3, anticipatory=False)
            | rule(0.3, pausable=False)
            | calendar()
        )

    def processing(stage):
        if rules and rng.random() < 0.15:
            return None
        if rules and rng.random() < 0.25:
            allowed = rng.sample(stage["machines"], rng.randint(1, len(stage["machines"])))
            return {machine["name"]: time(1, 8) for machine in allowed}
        return time(1, 8)

    shop = [stage(number) for number in range(1, rng.randint(1, stages) + 1)]
    orders = [
        {"id": f"J{number}", "processing": [processing(stage) for stage in shop], "family": rng.choice(families)}
        | sometimes(0.2, family=[rng.choice(families) for _ in shop])
        | sometimes(0.85, due=time(-3, 25))
        | sometimes(0.5, weight=rng.choice([0, 0.5, 2, 3]))
        | sometimes(0.3, release=time(0, 10))
        for number in range(1, job_count + 1)
    ]
    progress = random.Random(-seed)
    for job in orders if rules and progress.random() < 0.3 else ():
        reached = progress.randint(0, len(shop))
        job["done"] = ([1] * reached + [progress.choice([0, 0.25, 1 / 3])] + [0] * len(shop))[: len(shop)]
        if not any(job["done"]):
            del job["done"]
    fixed = [
        {"job": job["id"], "stage": stage["name"], "machine": rng.randint(1, len(stage["machines"]))}
        | {"start": rng.randint(0, 20) + 12 * index}
        for job in orders
        for index, stage in enumerate(shop)
        if job["processing"][index] and rng.random() < 0.2 and job.get("done", [0] * len(shop))[index] < 1
    ]
    return (
        {"format": "ffsgui/1", "stages": shop, "jobs": orders}
        | sometimes(clock, clock={"start": "2027-01-04T06:00", "unit": "hours"})
        | sometimes(0.25, now=time(0, 6))
        | rule(0.45, fixed=fixed)
        | calendar()
    )


def linked_data(seed, **sizes):
    """`random_data` with a random mix of the rules that link machines and stages."""
    data, rng, families = random_data(seed, **sizes), random.Random(f"linked {seed}"), ["red", "green", "blue"]
    stages, jobs = data["stages"], data["jobs"]

    def sometimes(chance, **keys):
        return keys if rng.random() < chance else {}

    def some(names):
        return rng.sample(names, rng.randint(1, len(names)))

    def need(stage):
        machines = [machine["name"] for machine in stages[owner.get(stage, stage)]["machines"]]
        return (
            {"stage": stages[stage]["name"], "during": rng.choice(["setup", "processing", "mounted"])}
            | sometimes(0.3, amount=rng.choice([0.5, 0.25]))
            | sometimes(0.3, families=some(families))
            | sometimes(0.15, jobs=some([job["id"] for job in jobs]))
            | sometimes(0.15, machines=some(machines))
        )

    owner = {}
    for index, stage in enumerate(stages):
        if index and rng.random() < 0.15:
            owner[index] = owner.get(other := rng.randrange(index), other)
            for key in ("machines", "setup", "shifts", "holidays", "closed", "overtime"):
                stage.pop(key, None)
            stage["machines_of"] = stages[owner[index]]["name"]
            for job in jobs:
                job["processing"][index] = job["processing"][index] and rng.randint(1, 6)
            data["fixed"] = [it for it in data.get("fixed", []) if it["stage"] != stage["name"]]
        stage |= sometimes(0.25, overlap=rng.choice([{"share": 0.25}, {"share": 0.5}, {"quantity": 30}]))
        stage |= sometimes(0.25, max_wait=stage.get("transfer", 0) + rng.choice([0, 2, 12]))
        for machine in stage.get("machines", ()):
            table = {"families": families, "times": [[rng.randint(0, 3) for _ in families] for _ in families]}
            machine |= sometimes(0.15, setup=table | {"initial": [rng.randint(0, 2) for _ in families]})
        if len(times := stage.get("setup", {}).get("times", [])) > 1 and rng.random() < 0.25:
            before, after = rng.sample(range(len(times)), 2)
            times[before][after] = None
    for index, job in enumerate(jobs):
        job |= sometimes(0.5, quantity=rng.choice([20, 100]))
        job |= sometimes(0.2 * ("done" not in job), route=rng.sample([it["name"] for it in stages], len(stages)))
        job |= sometimes(0.15 * bool(index), after=[jobs[rng.randrange(index or 1)]["id"]])
    rng.shuffle(jobs)
    days = {"days": rng.sample(DAYS, 6), "from": f"{rng.randint(0, 8):02}:00", "to": f"{rng.randint(18, 23)}:00"}
    data["resources"] = [
        {"name": f"R{number}", "needs": [need(rng.randrange(len(stages))) for _ in range(rng.randint(1, 3))]}
        | sometimes(0.4, count=2)
        | sometimes(0.3, closed=[[start := rng.randrange(30), start + rng.randint(1, 6)]])
        | sometimes(0.3 * ("clock" in data), shifts=[days])
        for number in range(rng.randint(0, 3))
    ]
    return data


def possible_problems(count, linked=False, **sizes):
    """The first `count` (data, problem) pairs that pass the quick feasibility check."""
    for seed in itertools.count():
        data = (linked_data if linked else random_data)(seed, **sizes)
        problem = problem_from_dict(data)
        if linked and not (problem.is_linked and any(problem.routes)):
            continue
        with contextlib.suppress(ImpossibleError):
            check_possible(problem)
            yield data, problem
            if (count := count - 1) == 0:
                return
