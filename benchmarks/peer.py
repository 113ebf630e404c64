"""The same problem in PyJobShop, solved by CP-SAT from the EDD plan. Needs the `benchmark` extra."""

from itertools import pairwise, permutations

from pyjobshop import Model, ScheduledTask, Solution

from ffsgui import Settings, solve
from ffsgui.model.demand import PARTS_IN_ONE
from ffsgui.model.floor import Step
from ffsgui.model.resource import During
from ffsgui.model.rules import Rule
from ffsgui.model.ticks import TICKS_PER_UNIT
from ffsgui.model.timetable import Timetabler
from ffsgui.search.result import Result

_OBJECTIVES = {
    "weighted_tardiness": "weight_total_tardiness",
    "makespan": "weight_makespan",
    "weighted_flow_time": "weight_total_flow_time",
}
# Not calendars: in PyJobShop a setup goes on while the machine is closed. Nor can a setup there hold a person.
_MODELLED = {
    Rule.SKIPPED_STAGES,
    Rule.UNLIKE_MACHINES,
    Rule.RESOURCES,
    Rule.MAX_WAIT,
    Rule.SHARED_MACHINES,
    Rule.ROUTES,
    Rule.MACHINE_SETUPS,
}
# PyJobShop holds a setup per machine and pair of jobs; beyond this many, the model alone takes gigabytes.
_MOST_SETUPS = 3_000_000


def unsupported(problem, objective):
    """Why the problem cannot be stated in PyJobShop as it stands, or `None`."""
    needs = [need for resource in problem.resources for need in resource.needs]
    counts = [
        *(job.weight for job in problem.jobs),
        *(it.count for it in problem.resources),
        *(it.amount for it in needs),
    ]
    if rules := problem.rules - _MODELLED:
        return f"not modelled: {', '.join(sorted(rule.name.lower() for rule in rules))}"
    if objective not in _OBJECTIVES or any(need.during is not During.PROCESSING for need in needs):
        return "objective or needs not modelled"
    if any(count % 1 for count in counts) or any(job.due is not None and job.due < 0 for job in problem.jobs):
        return "fractions or negative due dates"
    if sum(len(stage.machines) for stage in problem.stages if stage.setups) * len(problem.jobs) ** 2 > _MOST_SETUPS:
        return "model too large"
    return None


def solve_with_peer(problem, objective, seconds, threads, seed):
    start = solve(problem, Settings(method="edd")).schedule
    peer = _PeerModel(start, objective)
    hints = Solution(peer.model.data(), peer.hints)
    found = peer.model.solve("ortools", seconds, False, threads, hints, random_seed=seed).best.tasks
    plans = [start, peer.schedule(found)] if found else [start]
    return Result(min(plans, key=lambda it: getattr(it.figures, objective)), Settings(objective=objective))


class _PeerModel:
    """`hints` is the plan `start` in the peer's terms."""

    def __init__(self, start, objective):
        problem = self._problem = start.problem
        self.model, self.hints = Model(), []
        self._tasks, self._modes = {}, {}
        self._machines = {
            (number, machine): self.model.add_machine()
            for number, stage in enumerate(problem.stages)
            for machine in range(len(stage.machines) * (not stage.machines_of))
        }
        self._people = [self.model.add_renewable(int(resource.count)) for resource in problem.resources]
        for job, route in zip(problem.jobs, start.routes, strict=True):
            due = _units(2**40 * TICKS_PER_UNIT if job.due is None else job.due) if "tardiness" in objective else None
            weight = 1 if objective == "makespan" else int(job.weight)
            self._add_route(self.model.add_job(weight, _units(max(job.release, problem.now)), due_date=due), route)
        for place in self._machines:
            self._add_setups(*place)
        self.model.set_objective(**{_OBJECTIVES[objective]: 1})

    def schedule(self, found):
        """The peer's order, timed by our timetable. Where no rule links machines, that can only bring work forward."""
        places, linked = list(self._modes), self._problem.is_linked
        tasks = sorted(found[: len(self._tasks)], key=lambda task: task.start)
        steps = [Step(*places[task.mode], start=task.start * TICKS_PER_UNIT * linked) for task in tasks]
        return Timetabler(self._problem, steps).schedule()

    def _add_route(self, peer_job, route):
        for operation in route:
            job, stage = operation.job, operation.stage
            self._tasks[job, stage] = self.model.add_task(peer_job)
            for machine, work in enumerate(self._problem.times_on(job, stage)):
                if work:
                    self._modes[job, stage, machine] = len(self._modes)
                    resources, demands = self._held(job, stage, machine)
                    self.model.add_mode(self._tasks[job, stage], resources, _units(work), demands)
            held, _ = self._held(job, stage, operation.machine)
            mode = self._modes[job, stage, operation.machine]
            self.hints.append(ScheduledTask(mode, self._numbers(held), _units(operation.start), _units(operation.end)))
        for before, after in pairwise(route):
            stage, one, other = self._problem.stages[before.stage], self._tasks[before[:2]], self._tasks[after[:2]]
            self.model.add_end_before_start(one, other, _units(stage.transfer))
            if stage.max_wait is not None:
                self.model.add_start_before_end(other, one, -_units(stage.max_wait))

    def _held(self, job, stage, machine):
        holds = self._problem.demand(job, stage, machine).processing
        resources = [self._machines[self._problem.machine_owner[stage], machine]]
        resources += [self._people[hold.resource] for hold in holds]
        return resources, [0, *(hold.amount // PARTS_IN_ONE for hold in holds)]

    def _numbers(self, resources):
        return [number for number, known in enumerate(self.model.resources) if any(known is it for it in resources)]

    def _add_setups(self, owner, number):
        """An initial setup is the setup after an empty task that is held at the machine's start."""
        problem, model, machine = self._problem, self.model, self._machines[owner, number]
        if not problem.stages[owner].setups:
            return
        keys = [(job, at) for job, at, on in self._modes if (problem.machine_owner[at], on) == (owner, number)]
        for before, (job, stage) in permutations(keys, 2):
            setup = _units(problem.setup_time(stage, number, before[0], job, before[1]))
            model.add_setup_time(machine, self._tasks[before], self._tasks[job, stage], setup)
        if any(initial := [_units(problem.setup_time(stage, number, None, job)) for job, stage in keys]):
            now = _units(problem.now)
            opening = model.add_task(earliest_start=now, latest_start=now)
            self.hints.append(ScheduledTask(len(model.modes), self._numbers([machine]), now, now))
            model.add_mode(opening, machine, 0)
            for key, setup in zip(keys, initial, strict=True):
                model.add_setup_time(machine, opening, self._tasks[key], setup)


def _units(ticks):
    if ticks % TICKS_PER_UNIT:
        raise SystemExit("The peer takes whole numbers only.")
    return ticks // TICKS_PER_UNIT
