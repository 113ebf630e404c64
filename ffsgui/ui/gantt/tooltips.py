"""What the chart tells about the thing under the pointer."""

from html import escape

from PySide6.QtCore import QPointF

from ffsgui.insight.load import resource_loads
from ffsgui.insight.resource_use import Use, names_held, task_name
from ffsgui.model.calendar import Interval
from ffsgui.model.job import Job
from ffsgui.model.language import QT_TR_NOOP, tr
from ffsgui.model.problem import Problem
from ffsgui.model.resource import During
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.ticks import NEVER
from ffsgui.model.time_text import TimeText, number_text
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.geometry import Geometry
from ffsgui.ui.gantt.lettering import printable
from ffsgui.ui.gantt.options import attribute_text

Facts = list[tuple[str, str]]

_HELD = {
    During.SETUP: QT_TR_NOOP("Set up by"),
    During.PROCESSING: QT_TR_NOOP("Run by"),
    During.MOUNTED: QT_TR_NOOP("Tool"),
}
_LONGEST_TEXT = 120
_MOST_DETAILS = 12  # or the tooltip would outgrow a small screen


def tooltip_at(geometry: Geometry, point: QPointF) -> str:
    """Rich text, or nothing."""
    schedule, index = geometry.chart.schedule, geometry.row_at(point)
    problem = schedule.problem
    if operation := geometry.operation_at(point):
        job = problem.jobs[operation.job]
        facts = _operation_facts(geometry.chart, operation) + _job_facts(schedule, operation.job)
        return _table(job.id, _order_facts(job) + facts)
    moment = int(geometry.time_at(point.x()))
    if point.x() >= geometry.plot.left() and (fold := geometry.folds.at(moment)):
        return _table(tr("Every machine is closed"), _fold_facts(geometry, fold))
    if index is None:
        return ""
    row = geometry.chart.rows[index]
    if use := geometry.use_at(point):
        return _table(row.name, _use_facts(problem, use))
    if point.x() < geometry.plot.left() and row.resource is not None:
        return _table(row.name, _resource_facts(schedule, row.resource))
    if row.job is not None:
        return _table(row.name, _order_facts(problem.jobs[row.job]) + _job_facts(schedule, row.job))
    if point.x() < geometry.plot.left() and row.stage is not None:
        return _table(row.name, _machine_facts(schedule, row.stage, row.machine or 0))
    closed = tr("Closed") if row.resource is None else tr("Not there")
    return _table(row.name, [(closed, "")]) if row.hours and not row.hours.open_time(moment, moment + 1) else ""


def _fold_facts(geometry: Geometry, fold: Interval) -> Facts:
    """A fold at the chart's edge is cut off there: its start is left out, and its end is taken from the calendars."""
    problem, (start, end) = geometry.chart.problem, fold
    text, opens = TimeText(problem.clock), min(it.first_fit(end, 1) for stage in problem.hours for it in stage)
    known = (tr("From"), start, start > geometry.chart.extent.start), (tr("Until"), opens, opens < NEVER)
    return [(name, text.moment(moment)) for name, moment, is_known in known if is_known]


def _order_facts(job: Job) -> Facts:
    own = [(tr("Product"), attribute_text(job, "product")), (tr("Quantity"), attribute_text(job, "quantity"))]
    details = [(name, text) for name, text in job.details if text.strip()]
    more = len(details) - _MOST_DETAILS
    rest = [(tr("and {count} more").format(count=more), "")] * (more > 0)
    return [*(fact for fact in own if fact[1]), *details[:_MOST_DETAILS], *rest]


def _done_text(job: Job, stage: int) -> str:
    share = job.done_at(stage)
    percent = f"{min(99, max(1, round(100 * share)))} %"
    if job.quantity is None:
        return percent
    done, total = number_text(round(share * job.quantity, 3)), number_text(job.quantity)
    return tr("{number} of {count}").format(number=done, count=total) + f" ({percent})"


def _operation_facts(chart: Chart, operation: Operation) -> Facts:
    problem, text = chart.problem, TimeText(chart.problem.clock)
    job = problem.jobs[operation.job]
    stage = problem.stages[operation.stage]
    work = problem.time_on(operation.job, operation.stage, operation.machine)
    facts = [(tr("Stage"), stage.name), (tr("Machine"), stage.machine_names[operation.machine])]
    if family := job.family_at(operation.stage):
        facts.append((tr("Family"), family))
    if operation.setup:
        setup = tr("{time}, from {start}")
        facts.append(
            (tr("Setup"), setup.format(time=text.duration(operation.setup), start=text.moment(operation.setup_start)))
        )
        if operation.setup_end < operation.start:
            facts.append((tr("Setup end"), text.moment(operation.setup_end)))
    facts += [
        (tr(label), names) for during, label in _HELD.items() if (names := names_held(problem, operation, [during]))
    ]
    pinned = (operation.job, operation.stage) in problem.fixed_at
    start = tr("{start} (pinned)") if pinned else "{start}"
    if chart.running[operation.stage, operation.job]:
        start = tr("{start} (running)")
    elif operation.start < problem.now:
        start = tr("{start} (started)")
    elif operation.setup_start < problem.now:
        start = tr("{start} (pinned, since its setup has begun)")
    facts.append((tr("Start"), start.format(start=text.moment(operation.start))))
    facts.append((tr("End"), text.moment(operation.end)))
    if job.done_at(operation.stage):
        facts += (tr("Already done"), _done_text(job, operation.stage)), (tr("Time left"), text.duration(work))
    else:
        facts.append((tr("Processing"), text.duration(work)))
    if paused := operation.end - operation.start - work:
        facts.append((tr("Paused"), text.duration(paused)))
    return facts


def _job_facts(schedule: Schedule, index: int) -> Facts:
    job, text, end = schedule.problem.jobs[index], TimeText(schedule.problem.clock), schedule.completion[index]
    facts = [(tr("Job ends"), text.moment(end))]
    if job.after:
        facts.append((tr("After"), ", ".join(job.after)))
    if job.due is not None:
        facts.append((tr("Due"), text.deadline(job.due)))
        facts.append((tr("Late by") if end > job.due else tr("Time to spare"), text.duration(abs(end - job.due))))
    if job.weight != 1:
        facts.append((tr("Weight"), number_text(job.weight)))
    return facts


def _machine_facts(schedule: Schedule, stage: int, machine: int) -> Facts:
    problem, text = schedule.problem, TimeText(schedule.problem.clock)
    operations = schedule.machine_queues.get((stage, machine), [])
    stages = (it.name for it, owner in zip(problem.stages, problem.machine_owner, strict=True) if owner == stage)
    return [
        (tr("Stage"), ", ".join(stages)),
        (tr("Jobs"), number_text(len(operations))),
        (tr("Processing"), text.duration(sum(problem.time_on(*it[:3]) for it in operations))),
        (tr("Setup"), text.duration(sum(it.setup for it in operations))),
    ]


def _use_facts(problem: Problem, use: Use) -> Facts:
    text, (job, stage, machine) = TimeText(problem.clock), use.operation[:3]
    facts = [
        (tr("Task"), task_name(use.during)),
        (tr("Job"), problem.jobs[job].id),
        (tr("Machine"), problem.stages[stage].machine_names[machine]),
        (tr("Start"), text.moment(use.start)),
        (tr("End"), text.moment(use.end)),
    ]
    return facts + [(tr("How many"), number_text(use.amount))] * (use.amount != 1)


def _resource_facts(schedule: Schedule, resource: int) -> Facts:
    share = next(load.busy_share for load in resource_loads(schedule) if load.resource == resource)
    count = number_text(schedule.problem.resources[resource].count)
    return [(tr("Available"), count), (tr("{share:.0%} busy").format(share=share), "")]


def _table(title: str, facts: Facts) -> str:
    rows = "".join(f"<tr><td>{_text(name)}&nbsp;&nbsp;</td><td>{_text(value)}</td></tr>" for name, value in facts)
    return f'<table style="white-space: pre"><tr><td colspan="2"><b>{_text(title)}</b></td></tr>{rows}</table>'


def _text(text: str) -> str:
    return escape(printable(text[:_LONGEST_TEXT]) + "…" * (len(text) > _LONGEST_TEXT))
