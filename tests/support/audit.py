"""Checks a result against the file format's rules, from the JSON data alone, with none of the product's code."""

from datetime import datetime, timedelta
from fractions import Fraction
from itertools import pairwise

_PER_DAY = {"seconds": 86400, "minutes": 1440, "hours": 24, "days": 1}


def exact(number):
    return Fraction(str(number))


class Hours:
    def __init__(self, clock, *levels):
        self.clock = clock
        self.shifts = next((level["shifts"] for level in reversed(levels) if "shifts" in level), None)
        self.holidays = [day for level in levels for day in level.get("holidays", [])]
        self.closed, self.overtime = (
            [(exact(a), exact(b)) for level in levels for a, b in level.get(key, [])] for key in ("closed", "overtime")
        )

    def open_time(self, start, end):
        working = self._shifts(start, end) + self.overtime
        edges = sorted({start, end} | {edge for span in working + self.closed for edge in span if start < edge < end})
        return sum(b - a for a, b in pairwise(edges) if _covers(working, a) and not _covers(self.closed, a))

    def _shifts(self, start, end):
        if not self.clock:
            return [(start, end)]
        origin, per_day = datetime.fromisoformat(self.clock["start"]), _PER_DAY[self.clock["unit"]]
        spans = []
        for offset in range(int(start // per_day) - 1, int(end // per_day) + 2):
            day = (origin + timedelta(days=offset)).date()
            for shift in [{"from": "00:00", "to": "00:00"}] if self.shifts is None else self.shifts:
                weekday = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"][day.weekday()]
                if weekday in shift.get("days", [weekday]) and day.isoformat() not in self.holidays:
                    a, b = (datetime.fromisoformat(f"{day}T{shift[key]}") for key in ("from", "to"))
                    b += timedelta(days=b <= a)
                    spans.append([Fraction(int((it - origin).total_seconds()) * per_day, 86400) for it in (a, b)])
        return spans


def _covers(spans, moment):
    return any(a <= moment < b for a, b in spans)


def _left(job, index):
    """The share of the job's work at the stage that is still to do."""
    return bool(job["processing"][index]) * (1 - exact(job["done"][index]) if "done" in job else 1)


def audit(data, result):
    """Asserts every rule, and that the reported figures are the plan's."""
    jobs = {job["id"]: job for job in data["jobs"]}
    ready = {name: exact(job.get("release", 0)) for name, job in jobs.items()}
    done, total_setup = dict(ready), 0
    for index, stage in enumerate(data["stages"]):
        operations = [it for it in result["operations"] if it["stage"] == stage["name"]]
        assert sorted(it["job"] for it in operations) == sorted(it for it in jobs if _left(jobs[it], index))
        machines = stage["machines"] if isinstance(stage["machines"], list) else [{}] * stage["machines"]
        assert all(1 <= it["machine"] <= len(machines) for it in operations)
        for number, machine in enumerate(machines, 1):
            queue = sorted((it for it in operations if it["machine"] == number), key=lambda it: it["start"])
            total_setup += _audit_machine(data, index, machine, queue, ready)
        for operation in operations:
            done[operation["job"]] = exact(operation["end"])
            ready[operation["job"]] = done[operation["job"]] + exact(stage.get("transfer", 0))

    weight = {name: exact(job.get("weight", 1)) for name, job in jobs.items()}
    planned = {it["job"] for it in result["operations"]}
    late = {
        name: max(0, done[name] - exact(job["due"]))
        for name, job in jobs.items()
        if "due" in job and (name in planned or "done" not in job)
    }
    figures = {
        "weighted_tardiness": sum(weight[name] * by for name, by in late.items()),
        "total_tardiness": sum(late.values()),
        "max_tardiness": max(late.values(), default=0),
        "late_jobs": sum(by > 0 for by in late.values()),
        "makespan": max((exact(it["end"]) for it in result["operations"]), default=0),
        "weighted_flow_time": sum(weight[it] * (done[it] - exact(jobs[it].get("release", 0))) for it in jobs),
        "total_setup": total_setup,
    }
    assert {name: exact(result[name]) for name in figures} == figures


def _audit_machine(data, index, machine, queue, ready):
    stage, ids = data["stages"][index], [job["id"] for job in data["jobs"]]
    hours, setup = Hours(data.get("clock"), data, stage, machine), stage.get("setup", {})
    pins = {it["job"]: it for it in data.get("fixed", []) if it["stage"] == stage["name"]}
    row = setup["families"].index(machine["starts_with"]) if "families" in setup and "starts_with" in machine else None
    free = total_setup = 0
    for operation in queue:
        name = operation["job"]
        job = data["jobs"][ids.index(name)]
        set_up_from, start, end = (exact(operation[key]) for key in ("setup_start", "start", "end"))
        family = job["family"][index] if isinstance(job.get("family"), list) else job.get("family")
        entry = job["processing"][index]
        work = (
            exact(entry[machine["name"]])
            if isinstance(entry, dict)
            else exact(entry) * exact(machine.get("time_factor", 1))
        )
        column = setup["families"].index(family) if "families" in setup else ids.index(name)
        times = setup.get("initial") if row is None or not setup else setup["times"][row]
        running = name in pins and _left(job, index) < 1 and not pins[name].get("needs_setup")
        changeover = exact(times[column]) if times and not running else 0

        assert family not in machine.get("excludes", [])
        rounding = Fraction(1, 1000) * (_left(job, index) < 1)
        assert abs(hours.open_time(start, end) - work * _left(job, index)) <= rounding
        assert stage.get("pausable", True) or end - start == hours.open_time(start, end)
        assert free <= set_up_from <= start and hours.open_time(set_up_from, start) == changeover
        assert ready[name] <= (start if stage.get("anticipatory", True) else set_up_from)
        if name in pins:
            assert (operation["machine"], start) == (pins[name]["machine"], exact(pins[name]["start"]))
        else:
            assert set_up_from >= exact(data.get("now", 0))
        free, row, total_setup = end, column, total_setup + changeover
    return total_setup
