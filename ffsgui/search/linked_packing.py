"""A problem under any rules, as the flat arrays that the compiled timetable reads. Times are ticks."""

from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ffsgui.model.demand import Demand
from ffsgui.model.floor import part_of
from ffsgui.model.opening_hours import OpeningHours
from ffsgui.model.problem import Problem
from ffsgui.model.rules import Rule
from ffsgui.model.schedule import Schedule
from ffsgui.model.shop import Setup
from ffsgui.model.ticks import NEVER
from ffsgui.model.timetable import Timetabler, timetable
from ffsgui.search.packing import record_type

# The compiled timetable is the last resort, so it must know every rule. A new one is added here once it does.
KNOWN_RULES = frozenset(
    {Rule.CALENDARS, Rule.FIXED_OPERATIONS, Rule.SKIPPED_STAGES, Rule.UNLIKE_MACHINES, Rule.SETUP_AFTER_ARRIVAL}
    | {Rule.RESOURCES, Rule.OVERLAP, Rule.MAX_WAIT, Rule.SHARED_MACHINES, Rule.ROUTES, Rule.AFTER}
    | {Rule.MACHINE_SETUPS, Rule.FORBIDDEN_CHANGES}
)
NONE = -1
# The rows of a plan's decisions, each by operation. The last two are results.
OPTION_OF, LATE_SETUP, SETUP_START, START = range(4)

# Operations are numbered job by job, along each route. Each waits for links[waits_from:waits_to], and is waited for by
# links[waits_to:links_to]. `previous` is its job's own, and `max_wait` the limit since that one. `closes` is the gap
# that a fixed operation ends.
OPERATION = record_type(
    "job stage owner first_option options_to previous waits_from waits_to links_to is_last ready transfer max_wait "
    "anticipatory pausable closes"
)
# An operation on one `machine`, given as its first gap, and as its `number` in the stage.
# The job arrives at its next stage after `head`; at most `ahead` of the work may come
# before the last pieces do. Its setup is setups[row of the option before + column]. Its holds run from `first_hold`:
# for the setup, for processing, and mounted.
OPTION = record_type(
    "operation machine number work head ahead row column hours setup_hours first_hold setup_holds_to "
    "processing_holds_to holds_to too_much_for_setup"
)
HOLD = record_type("resource amount room")
# `first` is the fixed operation before the gap, and `pin` the one after it.
GAP = record_type("first first_row pin pin_start pin_setup_start")
HOURS = record_type("first repeat_from end period open_per_period longest_recurring always_open")
OPENS, CLOSES, OPEN_BEFORE = range(3)


class LinkedShop(NamedTuple):
    operations: np.ndarray
    options: np.ndarray
    holds: np.ndarray
    links: np.ndarray
    gaps: np.ndarray
    pinned_gaps: np.ndarray  # those that end with a fixed operation, in the order of its start
    setups: np.ndarray
    hours: np.ndarray
    openings: np.ndarray  # [opening, (OPENS, CLOSES, OPEN_BEFORE)]; each calendar ends with an empty one
    operation_at: np.ndarray  # [job, stage]
    first_operation: np.ndarray  # [job + 1]
    release: np.ndarray
    load_at: np.ndarray  # [resource + 1]: where each one's load is kept
    now: int
    typical_time: int


def pack_linked(problem: Problem) -> LinkedShop:
    assert problem.rules <= KNOWN_RULES
    return _Packer(problem).shop()


def least_work(shop: LinkedShop) -> np.ndarray:
    """By operation: the time on its fastest machine."""
    least = np.full(len(shop.operations), NEVER)
    np.minimum.at(least, shop.options["operation"], shop.options["work"])
    return least


def whole_jobs(shop: LinkedShop, sequence: np.ndarray) -> np.ndarray:
    """The list that takes each job's operations in turn."""
    rank = np.zeros(len(shop.release), np.int64)
    rank[sequence] = np.arange(len(sequence))
    return rank[shop.operations["job"]].argsort(kind="stable")


def new_decisions(shop: LinkedShop, options: np.ndarray | int = NONE) -> np.ndarray:
    decisions = np.zeros((4, len(shop.operations)), np.int64)
    decisions[OPTION_OF] = options
    return decisions


def linked_schedule(problem: Problem, shop: LinkedShop, decisions: np.ndarray) -> Schedule:
    """The kernel's plan, timed again by the plain timetable from the starts that it found."""
    queues: list[list[list[int]]] = [[[] for _ in stage.machines] for stage in problem.stages]
    starts: list[list[list[tuple[int, int]]]] = [[[] for _ in stage.machines] for stage in problem.stages]
    columns = shop.operations["job"], shop.operations["stage"], shop.options["number"][decisions[OPTION_OF]]
    rows = np.array([*columns, decisions[SETUP_START], decisions[START]]).T
    for job, stage, machine, setup_start, start in rows[decisions[START].argsort()].tolist():
        queues[stage][machine].append(job)
        starts[stage][machine].append((setup_start, start))
    return timetable(
        problem,
        tuple(tuple(map(tuple, stage)) for stage in queues),
        tuple(tuple(map(tuple, stage)) for stage in starts),
    )


class _Packer:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._keys = [(job, stage) for job, route in enumerate(problem.routes) for stage in route]
        self._number = {key: number for number, key in enumerate(self._keys)}
        self._options: list[tuple[int, ...]] = []
        self._holds: list[tuple[int, ...]] = []
        self._demands: dict[int, tuple[int, ...]] = {}
        self._hours: dict[OpeningHours, int] = {}
        self._tables: dict[int, int] = {}
        self._setups = [np.zeros(1, np.int64)]
        self._gaps: list[tuple[int, ...]] = []
        self._first_gap: dict[tuple[int, int], int] = {}
        self._closes: dict[int, int] = {}
        self._hold_counts = [0] * len(problem.resources)

    def shop(self) -> LinkedShop:
        problem = self._problem
        self._add_gaps()
        waits = [[self._number[key] for key in problem.waits_for(*it)] for it in self._keys]
        waited_for: list[list[int]] = [[] for _ in waits]
        for number, earlier in enumerate(waits):
            for other in earlier:
                waited_for[other].append(number)
        links: list[int] = []
        operations = []
        for number, (earlier, later) in enumerate(zip(waits, waited_for, strict=True)):
            operations.append(self._operation(number, len(links), len(earlier), len(later)))
            links += earlier + later
        operation_at = np.full((len(problem.jobs), len(problem.stages)), NONE)
        for key, number in self._number.items():
            operation_at[key] = number
        options = np.array(self._options, OPTION)
        return LinkedShop(
            np.array(operations, OPERATION),
            options,
            np.array(self._holds, HOLD),
            np.array(links, np.int64),
            np.array(self._gaps, GAP),
            np.array(
                [self._closes[self._number[it.job, it.stage]] for it in sorted(problem.fixed, key=lambda it: it.start)],
                np.int64,
            ),
            np.concatenate(self._setups),
            *_pack_hours(self._hours),
            operation_at,
            np.array([0, *accumulate(map(len, problem.routes))], np.int64),
            np.array([job.release for job in problem.jobs], np.int64),
            # A hold adds at most two moments to a load, and a fixed operation's is booked in two parts.
            np.array([0, *accumulate(4 * count + 8 for count in self._hold_counts)], np.int64),
            problem.now,
            int(options["work"].mean()) if len(options) else 1,
        )

    def _add_gaps(self) -> None:
        problem = self._problem
        for stage, machines in enumerate(Timetabler(problem).gaps):
            for machine, gaps in enumerate(machines if problem.machine_owner[stage] == stage else ()):
                self._first_gap[stage, machine] = len(self._gaps)
                setup, row = self._table(stage, machine), 0
                if setup:
                    family = problem.stages[stage].machines[machine].starts_with or ""
                    row = self._row(setup, setup.family_index.get(family, setup.size))
                for gap in gaps:
                    first, pin = self._number[gap.last[:2]] if gap.last else NONE, gap.until
                    if pin is None:
                        self._gaps.append((first, row, NONE, NEVER, NONE))
                        continue
                    self._closes[self._number[pin.job, pin.stage]] = len(self._gaps)
                    wished = NONE if pin.setup_start is None else pin.setup_start
                    self._gaps.append((first, row, self._number[pin.job, pin.stage], pin.start, wished))

    def _operation(self, number: int, links_from: int, earlier: int, later: int) -> tuple[int, ...]:
        problem, (job, stage) = self._problem, self._keys[number]
        rules, previous, first_option = problem.stages[stage], problem.previous_stage[job][stage], len(self._options)
        self._add_options(number, 1 if previous is None else problem.share_sent_ahead(job, previous))
        limit = None if previous is None else problem.stages[previous].max_wait
        empty_parts = (problem.jobs[part].release for part in problem.parts[job] if not problem.routes[part])
        return (
            *(job, stage, problem.machine_owner[stage], first_option, len(self._options)),
            NONE if previous is None else number - 1,
            *accumulate((links_from, earlier, later)),
            stage == problem.routes[job][-1],
            max([problem.ready[job], *empty_parts]) if previous is None else problem.ready[job],
            *(rules.transfer, NONE if limit is None else limit, rules.anticipatory, rules.pausable),
            self._closes.get(number, NONE),
        )

    def _add_options(self, number: int, share_that_came_ahead: float) -> None:
        problem, (job, stage) = self._problem, self._keys[number]
        pin, share = problem.fixed_at.get((job, stage)), problem.share_sent_ahead(job, stage)
        most_holds: dict[int, int] = {}
        for machine, work in enumerate(problem.times_on(job, stage)):
            demand = problem.demand(job, stage, machine)
            if not work or demand.too_much or (pin and pin.machine != machine):
                continue
            setup, first_gap = self._table(stage, machine), self._first_gap[problem.machine_owner[stage], machine]
            place = problem.place_in(setup, job, stage) if setup else 0
            self._options.append(
                (
                    *(number, first_gap, machine, work, part_of(work, share)),
                    NONE if share_that_came_ahead == 1 else work - part_of(work, share_that_came_ahead),
                    self._row(setup, place) if setup else 0,
                    NONE if pin and problem.is_running(job, stage) else place,
                    *self._demand(demand),
                )
            )
            used = [hold.resource for hold in (*demand.setup, *demand.processing, *demand.mounted)]
            most_holds |= {it: max(used.count(it), most_holds.get(it, 0)) for it in used}
        for resource, count in most_holds.items():
            self._hold_counts[resource] += count

    def _demand(self, demand: Demand) -> tuple[int, ...]:
        if id(demand) not in self._demands:
            parts = demand.setup, demand.processing, demand.mounted
            hours = (self._hours.setdefault(it, len(self._hours)) for it in (demand.hours, demand.setup_hours))
            self._demands[id(demand)] = (
                *hours,
                *accumulate((len(self._holds), *map(len, parts))),
                demand.too_much_for_setup,
            )
            self._holds += [hold for part in parts for hold in part]
        return self._demands[id(demand)]

    def _table(self, stage: int, machine: int) -> Setup | None:
        rules = self._problem.stages[stage]
        setup = rules.machines[machine].setup or rules.setup
        return setup if setup and setup.size else None

    def _row(self, setup: Setup, place: int) -> int:
        """Where a row of the table begins. The initial setups come after the last."""
        if id(setup) not in self._tables:
            self._tables[id(setup)] = sum(map(len, self._setups))
            self._setups += [setup.times.ravel(), setup.initial]
        return self._tables[id(setup)] + place * setup.size


def _pack_hours(all_hours: Iterable[OpeningHours]) -> tuple[np.ndarray, np.ndarray]:
    calendars = []
    openings: list[Sequence[int]] = []
    for it in all_hours:
        first, lengths = len(openings), (end - start for start, end in zip(it.starts, it.ends, strict=True))
        openings += zip([*it.starts, NEVER], [*it.ends, NEVER], accumulate(lengths, initial=0), strict=True)
        repeats = it.period, it.open_per_period, it.longest_recurring, it.always_open
        calendars.append((first, first + it.repeat_from, len(openings) - 1, *repeats))
    return np.array(calendars, HOURS), np.array(openings, np.int64).reshape(-1, 3)
