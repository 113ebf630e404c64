"""Checks a result against the file format's rules, from the JSON data alone, with none of the product's code."""

from collections import Counter, defaultdict
from datetime import datetime, timedelta
from fractions import Fraction
from itertools import pairwise

_PER_DAY = {"seconds": 86400, "minutes": 1440, "hours": 24, "days": 1}
_TICK = Fraction(1, 1000)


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

    def working(self, start, end):
        if not self.clock:
            return [(start, end)]
        origin, per_day = datetime.fromisoformat(self.clock["start"]), _PER_DAY[self.clock["unit"]]
        spans = list(self.overtime)
        for offset in range(int(start // per_day) - 1, int(end // per_day) + 2):
            day = (origin + timedelta(days=offset)).date()
            for shift in [{"from": "00:00", "to": "00:00"}] if self.shifts is None else self.shifts:
                weekday = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"][day.weekday()]
                if weekday in shift.get("days", [weekday]) and day.isoformat() not in self.holidays:
                    a, b = (datetime.fromisoformat(f"{day}T{shift[key]}") for key in ("from", "to"))
                    b += timedelta(days=b <= a)
                    spans.append([Fraction(int((it - origin).total_seconds()) * per_day, 86400) for it in (a, b)])
        return spans


def open_time(calendars, start, end):
    """How long all of them are open."""
    if start >= end:
        return 0
    working, closed = [it.working(start, end) for it in calendars], [span for it in calendars for span in it.closed]
    edges = {edge for spans in (*working, closed) for span in spans for edge in span if start < edge < end}
    stretches = pairwise(sorted({start, end} | edges))
    return sum(b - a for a, b in stretches if all(_covers(it, a) for it in working) and not _covers(closed, a))


def _covers(spans, moment):
    return any(a <= moment < b for a, b in spans)


class Placed:
    """An operation of the result, with what the problem says about it."""

    def __init__(self, data, entry):
        self.data, self.job = data, next(job for job in data["jobs"] if job["id"] == entry["job"])
        self.index = [stage["name"] for stage in data["stages"]].index(entry["stage"])
        self.stage = self.owner = data["stages"][self.index]
        while "machines_of" in self.owner:
            self.owner = next(stage for stage in data["stages"] if stage["name"] == self.owner["machines_of"])
        machines, self.number = self.owner["machines"], entry["machine"]
        machines = machines if isinstance(machines, list) else [{}] * machines
        assert 1 <= self.number <= len(machines)
        unnamed = self.owner["name"] + ("." if self.owner["name"][-1].isdigit() else " ") + str(self.number)
        self.machine = {"name": unnamed} | machines[self.number - 1]
        self.setup_start, self.start, self.end = (exact(entry[key]) for key in ("setup_start", "start", "end"))
        self.setup_end = exact(entry.get("setup_end", entry["start"]))
        self.begins = self.start if self.stage.get("anticipatory", True) else self.setup_start
        family = self.job.get("family")
        self.family = family[self.index] if isinstance(family, list) else family
        self.left = _left(self.job, self.index)
        pins = (it for it in data.get("fixed", []) if (it["job"], it["stage"]) == (entry["job"], entry["stage"]))
        self.pin = next(pins, None)

    def needs(self, during):
        amounts, facts = Counter(), {"jobs": self.job["id"], "families": self.family, "machines": self.machine["name"]}
        for number, resource in enumerate(self.data.get("resources", [])):
            for need in resource["needs"]:
                matches = all(key not in need or fact in need[key] for key, fact in facts.items())
                if matches and (need["stage"], need["during"]) == (self.stage["name"], during):
                    amounts[number] += exact(need.get("amount", 1))
        return amounts

    def open_time(self, during, start, end):
        clock, people = self.data.get("clock"), [self.data["resources"][it] for it in self.needs(during)]
        calendars = [Hours(clock, self.data, self.owner, self.machine), *(Hours(clock, self.data, it) for it in people)]
        return open_time(calendars, start, end)

    def work(self):
        entry = self.job["processing"][self.index]
        factor = 1 if isinstance(entry, dict) else exact(self.machine.get("time_factor", 1))
        return exact(entry[self.machine["name"]] if isinstance(entry, dict) else entry) * factor * self.left

    def setup_after(self, before):
        table = self.machine.get("setup") or self.owner.get("setup")
        if not table or (self.pin and self.left < 1 and not self.pin.get("needs_setup")):
            return 0
        if "families" in table:
            names, ours = table["families"], self.family
            theirs = before.family if before else self.machine.get("starts_with")
        else:
            names, ours, theirs = [job["id"] for job in self.data["jobs"]], self.job["id"], before and before.job["id"]
        row = table.get("initial", [0] * len(names)) if theirs is None else table["times"][names.index(theirs)]
        assert row[names.index(ours)] is not None, "a forbidden changeover"
        return exact(row[names.index(ours)])

    def share_sent_ahead(self):
        overlap = self.stage.get("overlap", {})
        if "quantity" in overlap and "quantity" in self.job:
            return min(1, exact(overlap["quantity"]) / (exact(self.job["quantity"]) * self.left))
        return exact(overlap.get("share", 1))


def _left(job, index):
    """The share of the job's work at the stage that is still to do."""
    return bool(job["processing"][index]) * (1 - exact(job["done"][index]) if "done" in job else 1)


def audit(data, result):
    """Asserts every rule, and that the reported figures are the plan's."""
    jobs, names = {job["id"]: job for job in data["jobs"]}, [stage["name"] for stage in data["stages"]]
    routes, queues = defaultdict(list), defaultdict(list)
    for it in sorted((Placed(data, entry) for entry in result["operations"]), key=lambda it: it.start):
        routes[it.job["id"]].append(it)
        queues[it.owner["name"], it.number].append(it)
    done = {name: routes[name][-1].end if routes[name] else exact(job.get("release", 0)) for name, job in jobs.items()}
    for name, job in jobs.items():
        wanted = [stage for stage in job.get("route", names) if _left(job, names.index(stage))]
        assert [it.stage["name"] for it in routes[name]] == wanted
        ready = max([exact(job.get("release", 0)), *(done[part] for part in job.get("after", []))])
        assert all(ready <= first.begins for first in routes[name][:1])
        for first, second in pairwise(routes[name]):
            _audit_handover(first, second)
    holds = defaultdict(list)
    total_setup = sum(_audit_machine(queue, exact(data.get("now", 0)), holds) for queue in queues.values())
    for number, held in holds.items():
        most = max(sum(amount for a, b, amount in held if a <= moment < b) for moment, _, _ in held)
        assert most <= exact(data["resources"][number].get("count", 1))

    weight = {name: exact(job.get("weight", 1)) for name, job in jobs.items()}
    late = {
        name: max(0, done[name] - exact(job["due"]))
        for name, job in jobs.items()
        if "due" in job and (routes[name] or "done" not in job)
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


def _audit_handover(first, second):
    transfer, share = exact(first.stage.get("transfer", 0)), first.share_sent_ahead()
    if second.begins < first.end + transfer:
        assert share < 1
        assert first.open_time("processing", first.start, second.begins - transfer) >= share * first.work() - 2 * _TICK
        assert second.open_time("processing", first.end + transfer, second.end) >= share * second.work() - 2 * _TICK
    assert "max_wait" not in first.stage or second.start <= first.end + exact(first.stage["max_wait"])


def _audit_machine(queue, now, holds):
    total_setup = 0
    for before, it in pairwise([None, *queue]):
        setup, worked = it.setup_after(before), it.open_time("processing", it.start, it.end)
        assert it.family not in it.machine.get("excludes", [])
        assert abs(worked - it.work()) <= _TICK * (it.left < 1)
        assert it.stage.get("pausable", True) or it.end - it.start == worked
        assert (before.end if before else 0) <= it.setup_start <= it.setup_end <= it.start
        assert it.open_time("setup", it.setup_start, it.setup_end) == setup
        if it.pin:
            assert (it.number, it.start) == (it.pin["machine"], exact(it.pin["start"]))
        else:
            assert it.setup_start >= now
        for during, start, end in (("setup", it.setup_start, it.setup_end), ("processing", it.start, it.end)):
            for number, amount in it.needs(during).items():
                holds[number].append((start, end, amount))
        for number, amount in it.needs("mounted").items():
            stays_on = before and number in before.needs("mounted")
            holds[number].append((before.end if stays_on else it.setup_start, it.end, amount))
        total_setup += setup
    return total_setup
