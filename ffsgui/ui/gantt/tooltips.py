"""What the chart tells about the thing under the pointer."""

from html import escape

from PySide6.QtCore import QPointF

from ffsgui.model.language import tr
from ffsgui.model.schedule import Operation, Schedule
from ffsgui.model.time_text import TimeText, number_text
from ffsgui.ui.gantt.geometry import Geometry
from ffsgui.ui.gantt.lettering import printable

Facts = list[tuple[str, str]]

_LONGEST_TEXT = 120


def tooltip_at(geometry: Geometry, point: QPointF) -> str:
    """Rich text, or nothing."""
    schedule, index = geometry.chart.schedule, geometry.row_at(point)
    problem = schedule.problem
    if operation := geometry.operation_at(point):
        facts = _operation_facts(schedule, operation) + _job_facts(schedule, operation.job)
        return _table(problem.jobs[operation.job].id, facts)
    if index is None:
        return ""
    row = geometry.chart.rows[index]
    if row.job is not None:
        return _table(row.name, _job_facts(schedule, row.job))
    if point.x() < geometry.plot.left() and row.stage is not None:
        return _table(row.name, _machine_facts(schedule, row.stage, row.machine or 0))
    moment = int(geometry.time_at(point.x()))
    return _table(row.name, [(tr("Closed"), "")]) if row.hours and not row.hours.open_time(moment, moment + 1) else ""


def _operation_facts(schedule: Schedule, operation: Operation) -> Facts:
    problem, text = schedule.problem, TimeText(schedule.problem.clock)
    stage = problem.stages[operation.stage]
    work = problem.time_on(operation.job, operation.stage, operation.machine)
    facts = [(tr("Stage"), stage.name), (tr("Machine"), stage.machine_names[operation.machine])]
    if family := problem.jobs[operation.job].family_at(operation.stage):
        facts.append((tr("Family"), family))
    if operation.setup:
        setup = tr("{time}, from {start}")
        facts.append(
            (tr("Setup"), setup.format(time=text.duration(operation.setup), start=text.moment(operation.setup_start)))
        )
    pinned = (operation.job, operation.stage) in problem.fixed_at
    start = tr("{start} (pinned)") if pinned else "{start}"
    if operation.start < problem.now:
        start = tr("{start} (started)")
    facts.append((tr("Start"), start.format(start=text.moment(operation.start))))
    facts.append((tr("End"), text.moment(operation.end)))
    facts.append((tr("Processing"), text.duration(work)))
    if paused := operation.end - operation.start - work:
        facts.append((tr("Paused"), text.duration(paused)))
    return facts


def _job_facts(schedule: Schedule, index: int) -> Facts:
    job, text, end = schedule.problem.jobs[index], TimeText(schedule.problem.clock), schedule.completion[index]
    facts = [(tr("Job finishes"), text.moment(end))]
    if job.due is not None:
        facts.append((tr("Due"), text.deadline(job.due)))
        facts.append((tr("Late by") if end > job.due else tr("Time to spare"), text.duration(abs(end - job.due))))
    if job.weight != 1:
        facts.append((tr("Weight"), number_text(job.weight)))
    return facts


def _machine_facts(schedule: Schedule, stage: int, machine: int) -> Facts:
    problem, text = schedule.problem, TimeText(schedule.problem.clock)
    operations = [it for it in schedule.operations if it.stage == stage and it.machine == machine]
    return [
        (tr("Stage"), problem.stages[stage].name),
        (tr("Jobs"), number_text(len(operations))),
        (tr("Processing"), text.duration(sum(problem.time_on(it.job, stage, machine) for it in operations))),
        (tr("Setup"), text.duration(sum(it.setup for it in operations))),
    ]


def _table(title: str, facts: Facts) -> str:
    rows = "".join(f"<tr><td>{_text(name)}&nbsp;&nbsp;</td><td>{_text(value)}</td></tr>" for name, value in facts)
    return f'<table style="white-space: pre"><tr><td colspan="2"><b>{_text(title)}</b></td></tr>{rows}</table>'


def _text(text: str) -> str:
    return escape(printable(text[:_LONGEST_TEXT]) + "…" * (len(text) > _LONGEST_TEXT))
