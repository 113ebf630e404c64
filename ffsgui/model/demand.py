"""What an operation holds of each resource on a given machine, and the hours in which it can then advance."""

from collections import Counter
from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

from ffsgui.model.job import Job
from ffsgui.model.opening_hours import OpeningHours, common_hours
from ffsgui.model.resource import During, Need, Resource

# Amounts are whole numbers of these parts, rounded down, so that three thirds never exceed one.
PARTS_IN_ONE = 10**9


class Hold(NamedTuple):
    """`room` is the most that others may hold meanwhile. It is negative if the operation alone needs too much."""

    resource: int
    amount: int
    room: int


class Demand(NamedTuple):
    setup_hours: OpeningHours
    hours: OpeningHours
    setup: tuple[Hold, ...] = ()
    processing: tuple[Hold, ...] = ()
    mounted: tuple[Hold, ...] = ()
    too_much_for_setup: bool = False
    too_much: bool = False

    def is_possible(self, setup: int) -> bool:
        return not (self.too_much or (setup and self.too_much_for_setup))


def parts(amount: float) -> int:
    return int(amount * PARTS_IN_ONE + 1e-3)


class StageDemands:
    """The demands at one stage. Operations that match the same needs share one."""

    def __init__(
        self,
        stage: int,
        machines: Sequence[str],
        hours: Sequence[OpeningHours],
        resources: Sequence[Resource],
        resource_hours: Sequence[OpeningHours],
    ) -> None:
        self._stage, self._machines, self._hours = stage, machines, hours
        self._counts, self._resource_hours = [parts(it.count) for it in resources], resource_hours
        self._needs = [(at, need) for at, it in enumerate(resources) for need in it.needs if need.stage == stage]
        self._named_jobs = {job for _, need in self._needs for job in need.jobs or ()}
        self._bare = [Demand(it, it) for it in hours]
        self._known: dict[tuple[str | None, str | None, int], Demand] = {}

    def of(self, job: Job, machine: int) -> Demand:
        if not self._needs:
            return self._bare[machine]
        family = job.family_at(self._stage)
        key = job.id if job.id in self._named_jobs else None, family, machine
        if key not in self._known:
            needs = [(at, need) for at, need in self._needs if need.holds_for(job.id, family, self._machines[machine])]
            self._known[key] = self._demand(needs, self._hours[machine])
        return self._known[key]

    def _demand(self, needs: list[tuple[int, Need]], machine_hours: OpeningHours) -> Demand:
        amounts: dict[During, Counter[int]] = {during: Counter() for during in During}
        for resource, need in needs:
            amounts[need.during][resource] += parts(need.amount)

        def holds(during: During) -> tuple[Hold, ...]:
            besides = Counter[int]() if during is During.MOUNTED else amounts[During.MOUNTED]
            return tuple(Hold(at, it, self._counts[at] - it - besides[at]) for at, it in amounts[during].items())

        def hours(during: During) -> OpeningHours:
            return reduce(common_hours, (self._resource_hours[at] for at in amounts[during]), machine_hours)

        setup, processing, mounted = map(holds, During)
        too_much = [any(hold.room < 0 for hold in part) for part in (setup, processing + mounted)]
        return Demand(hours(During.SETUP), hours(During.PROCESSING), setup, processing, mounted, *too_much)
