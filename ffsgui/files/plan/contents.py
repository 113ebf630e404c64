"""The one definition of each of a plan's tables.

On paper, the `printed` columns of the user's follow the job's name. A spreadsheet has them all, and at the end, so
that formulas and programs find the others where they always were.
"""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from operator import attrgetter
from typing import Any, NamedTuple

from ffsgui.files.plan.job_columns import job_columns
from ffsgui.files.plan.table import Column, Kind, Table
from ffsgui.files.plan.work_left import is_partly_done, quantity_left, work_left_text
from ffsgui.insight.resource_use import Use, is_tool, names_held, resource_uses, task_name
from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.resource import During
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.ticks import NEVER
from ffsgui.model.time_text import TimeText
from ffsgui.planning.change import is_by_hand
from ffsgui.search.methods import METHODS
from ffsgui.search.result import Result


class Fact(NamedTuple):
    label: str
    kind: Kind
    cell: Any


class Step(NamedTuple):
    """An operation with its place in the machine's queue, from 1, and the one before it."""

    operation: Operation
    number: int
    before: Operation | None


def plan_title(problem: Problem) -> str:
    return problem.name.strip() or tr("Production plan")


def plan_date_text(schedule: Schedule) -> str:
    """What tells one morning's sheets from another's. It is empty without dates."""
    clock = schedule.problem.clock
    return tr("Plan from {time}").format(time=TimeText(clock).moment(schedule.problem.now)) if clock else ""


def unfinished_jobs(problem: Problem) -> list[int]:
    return [index for index, job in enumerate(problem.jobs) if not job.is_finished]


def run_facts(result: Result, with_dates: bool = True) -> list[Fact]:
    """What was planned, and how."""
    schedule, settings = result.schedule, result.settings
    method = METHODS.get(settings.method)
    label = tr(method.label) if method else tr("Changed by hand") if is_by_hand(result) else tr("Given order")
    starts = min((operation.setup_start for operation in schedule.operations), default=None)
    dated = with_dates and schedule.problem.clock and schedule.operations
    facts = [
        Fact(tr("Run"), "text", result.name or None),
        Fact(tr("Jobs"), "number", len(unfinished_jobs(schedule.problem))),
        Fact(tr("Work starts"), "moment", starts if dated else None),
        Fact(tr("Work ends"), "moment", schedule.figures.makespan if dated else None),
        Fact(tr("Method"), "text", tr("{method} with IP").format(method=label) if settings.polish else label),
        Fact(tr("Seed"), "text", str(settings.seed) if method and method.kind != "rule" else None),
    ]
    return [fact for fact in facts if fact.cell is not None]


def figure_facts(schedule: Schedule) -> dict[str, Fact]:
    """By objective."""
    return {
        name: Fact(tr(label), "number" if name == "late_jobs" else "duration", getattr(schedule.figures, name))
        for name, label in OBJECTIVES.items()
    }


def orders_table(schedule: Schedule, printed: Collection[str] | None = None) -> Table:
    """Paper leaves out the finished jobs."""
    problem, jobs, routes = schedule.problem, schedule.problem.jobs, schedule.routes
    columns = (
        Column(tr("Job"), "text", lambda job: jobs[job].id),
        any(job.family for job in jobs) and Column(tr("Family"), "text", lambda job: _families(jobs[job])),
        problem.has_weights and Column(tr("Weight"), "number", lambda job: jobs[job].weight),
        any(job.release for job in jobs) and Column(tr("Release"), "moment", lambda job: jobs[job].release, minor=True),
        Column(tr("Start"), "moment", lambda job: routes[job][0].start if routes[job] else None),
        Column(tr("End"), "moment", lambda job: None if jobs[job].is_finished else schedule.completion[job]),
        Column(tr("Due"), "deadline", lambda job: jobs[job].due),
        Column(tr("Late by"), "duration", lambda job: schedule.tardiness[job]),
        Column(tr("Status"), "text", lambda job: _status(schedule, job)),
    )
    name, *rest = usual = _present(columns)
    own = job_columns(problem, int, usual, printed)
    if printed is None:
        return Table(tr("Jobs"), (*usual, *own), range(len(jobs)), problem.clock)
    return Table(tr("Jobs"), (name, *own, *rest), unfinished_jobs(problem), problem.clock)


def late_orders_table(schedule: Schedule, printed: Collection[str]) -> Table:
    """The latest first."""
    orders, tardiness = orders_table(schedule, printed), schedule.tardiness
    late = sorted((job for job in orders.items if tardiness[job]), key=lambda job: -tardiness[job])
    return replace(orders, title=tr("Late jobs"), columns=orders.columns[:-1], items=late)


def operations_table(schedule: Schedule) -> Table:
    stages = schedule.problem.stages
    stage = Column(tr("Stage"), "text", lambda it: stages[it.operation.stage].name)
    machine = Column(tr("Machine"), "text", lambda it: stages[it.operation.stage].machine_names[it.operation.machine])
    position, job, *rest = _with_job_columns(schedule, None, beside=(stage, machine))
    steps = [step for _, queue in sorted(_queues(schedule).items()) for step in queue]
    return Table(tr("Operations"), (job, stage, machine, position, *rest), steps, schedule.problem.clock)


def work_lists(schedule: Schedule, printed: Collection[str] | None = None, until: int = NEVER) -> list[Table]:
    """One for every machine, titled with its stage too unless the machine's name tells it.

    Work that is done is left out, and so is work whose setup starts at `until` or later.
    """
    problem, columns, queues = schedule.problem, _with_job_columns(schedule, printed), _queues(schedule)
    owners = {index: stage for index, stage in enumerate(problem.stages) if not stage.machines_of}
    uses = Counter(name for stage in owners.values() for name in stage.machine_names)
    if len(owners) < len(problem.stages):
        stage_column = Column(tr("Stage"), "text", lambda it: problem.stages[it.operation.stage].name)
        columns = (*columns[:2], stage_column, *columns[2:])

    def is_listed(operation: Operation) -> bool:
        return operation.end > problem.now and operation.setup_start < until

    return [
        Table(
            name if name.startswith(stage.name) and uses[name] == 1 else f"{name} ({stage.name})",
            columns,
            [
                it
                for it in queues.get((index, machine), [])
                if it.operation.end > problem.now and it.operation.setup_start < until
            ],
            problem.clock,
            lambda step: work_left_text(problem, step.operation),
        )
        for index, stage in owners.items()
        for machine, name in enumerate(stage.machine_names)
    ]


def resource_lists(schedule: Schedule, until: int = NEVER) -> list[Table]:
    """One for every person or tool with work left, such as the setter's round. People come first."""
    problem = schedule.problem
    left = [[use for use in uses if use.end > problem.now and use.start < until] for uses in resource_uses(schedule)]
    in_order = sorted(zip(problem.resources, left, strict=True), key=lambda it: is_tool(it[0]))
    return [Table(it.name, _use_columns(problem, uses), uses, problem.clock) for it, uses in in_order if uses]


def _use_columns(problem: Problem, uses: list[Use]) -> tuple[Column, ...]:
    """Without those that would tell nothing of these uses."""

    def changeover(use: Use) -> str | None:
        return None if use.during is During.PROCESSING else _changeover(problem, use.operation, use.before)

    def tools(use: Use) -> str | None:
        return None if use.during is During.MOUNTED else names_held(problem, use.operation, [During.MOUNTED]) or None

    def note(use: Use) -> str | None:
        work = use.operation.setup if use.during is During.SETUP else _work(problem, use.operation)
        return tr("Pauses") if use.during is not During.MOUNTED and use.end - use.start > work else None

    def machine(use: Use) -> str:
        return problem.stages[use.operation.stage].machine_names[use.operation.machine]

    return _present(
        (
            Column(tr("Start"), "moment", attrgetter("start")),
            Column(tr("End"), "moment", attrgetter("end")),
            Column(tr("Machine"), "text", machine),
            Column(tr("Task"), "text", lambda it: task_name(it.during)),
            Column(tr("Job"), "text", lambda it: problem.jobs[it.operation.job].id),
            any(map(changeover, uses)) and Column(tr("From → to"), "text", changeover),
            any(map(tools, uses)) and Column(tr("Tool"), "text", tools),
            any(it.amount != 1 for it in uses) and Column(tr("How many"), "number", attrgetter("amount")),
            any(map(note, uses)) and Column(tr("Note"), "text", note),
        )
    )


def _queues(schedule: Schedule) -> dict[tuple[int, int], list[Step]]:
    return {
        machine: [Step(it, index + 1, queue[index - 1] if index else None) for index, it in enumerate(queue)]
        for machine, queue in schedule.machine_queues.items()
    }


def _with_job_columns(
    schedule: Schedule, printed: Collection[str] | None, beside: tuple[Column, ...] = ()
) -> tuple[Column, ...]:
    problem, usual = schedule.problem, _step_columns(schedule)
    left = Column(tr("Quantity left"), "number", lambda it: quantity_left(problem, it.operation))
    own = job_columns(problem, attrgetter("operation.job"), (*usual, *beside, left), printed)
    if printed is not None:
        return (*usual[:2], *own, *usual[2:])
    counted = any(problem.jobs[it.job].quantity and is_partly_done(problem, it) for it in schedule.operations)
    return _present((*usual, *own, counted and left))


def _step_columns(schedule: Schedule) -> tuple[Column, ...]:
    """Columns that the shop has no use for are left out."""
    problem, jobs = schedule.problem, schedule.problem.jobs
    families, setups = any(job.family for job in jobs), any(stage.setups for stage in problem.stages)
    needs = {need.during for resource in problem.resources for need in resource.needs}

    def held(heading: str, *during: During, minor: bool = False) -> Column | bool:
        column = Column(heading, "text", lambda it: names_held(problem, it.operation, during) or None, minor)
        return not needs.isdisjoint(during) and column

    columns = (
        Column(tr("No."), "number", lambda it: it.number),
        Column(tr("Job"), "text", lambda it: jobs[it.operation.job].id),
        families and Column(tr("Family"), "text", lambda it: jobs[it.operation.job].family_at(it.operation.stage)),
        setups and Column(tr("From → to"), "text", lambda it: _changeover(problem, it.operation, it.before)),
        setups and Column(tr("Setup start"), "moment", lambda it: _if_setup(it, it.operation.setup_start)),
        setups and Column(tr("Setup"), "duration", lambda it: _if_setup(it, it.operation.setup)),
        setups
        and During.SETUP in needs
        and Column(tr("Setup end"), "moment", lambda it: _if_setup(it, it.operation.setup_end), minor=True),
        Column(tr("Start"), "moment", lambda it: it.operation.start),
        Column(tr("End"), "moment", lambda it: it.operation.end),
        Column(tr("Processing"), "duration", lambda it: _work(problem, it.operation), minor=True),
        Column(tr("Job due"), "deadline", lambda it: jobs[it.operation.job].due, minor=True),
        Column(tr("Note"), "text", lambda it: _note(schedule, it.operation)),
        held(tr("Tool"), During.MOUNTED),
        held(tr("People"), During.SETUP, During.PROCESSING, minor=True),
    )
    return _present(columns)


def _present(columns: tuple[Column | bool, ...]) -> tuple[Column, ...]:
    return tuple(column for column in columns if isinstance(column, Column))


def _if_setup(step: Step, ticks: int) -> int | None:
    return ticks if step.operation.setup else None


def _work(problem: Problem, operation: Operation) -> int:
    return problem.demand(*operation[:3]).hours.open_time(operation.start, operation.end)


def _changeover(problem: Problem, operation: Operation, before: Operation | None) -> str | None:
    stage = problem.stages[operation.stage]
    machine = stage.machines[operation.machine]
    if not operation.setup or (setup := machine.setup or stage.setup) is None:
        return None
    by_family = setup.families is not None

    def state(it: Operation) -> str | None:
        return problem.jobs[it.job].family_at(it.stage) if by_family else problem.jobs[it.job].id

    old = state(before) if before else machine.starts_with if by_family else None
    return f"{old} → {state(operation)}" if old else tr("First setup")


def _note(schedule: Schedule, operation: Operation) -> str | None:
    notes = (
        schedule.tardiness[operation.job] and tr("Late"),
        _progress(schedule.problem, operation),
        operation.end - operation.start > _work(schedule.problem, operation) and tr("Pauses"),
    )
    return ", ".join(note for note in notes if note) or None


def _progress(problem: Problem, operation: Operation) -> str | None:
    if operation.end > problem.now and problem.is_running(operation.job, operation.stage):
        return tr("Running")
    if operation.start < problem.now:
        return tr("Finished") if operation.end <= problem.now else tr("Under way")
    if operation.setup_start < problem.now:
        return tr("Setup begun")
    return tr("Pinned") if (operation.job, operation.stage) in problem.fixed_at else None


def _families(job: Job) -> str | None:
    return " / ".join(dict.fromkeys(filter(None, job.family))) if isinstance(job.family, tuple) else job.family


def _status(schedule: Schedule, job: int) -> str:
    if schedule.problem.jobs[job].is_finished:
        return tr("Finished")
    if schedule.problem.jobs[job].due is None:
        return tr("No due date")
    return tr("Late") if schedule.tardiness[job] else tr("On time")
