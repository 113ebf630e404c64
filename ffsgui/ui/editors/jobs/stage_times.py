"""How the order table shows and explains a job's time at a stage."""

from functools import partial

from PySide6.QtGui import QColor

from ffsgui.model.edits.cell_kinds import ProcessingTime
from ffsgui.model.edits.jobs import update_jobs, with_processing
from ffsgui.model.edits.notation import Notation
from ffsgui.model.job import Job
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.speeds import derived_time, is_derived, is_typed_over
from ffsgui.model.time_text import TimeText
from ffsgui.ui.editors.sheet.model import ALERT, MUTED, Cell
from ffsgui.ui.editors.sheet.records import Column

_TYPED_OVER = QColor(232, 163, 23, 70)


def stage_column(problem: Problem, stage: int) -> Column:
    def put(problem: Problem, entries: dict[int, int | tuple[int, ...]]) -> Problem:
        return update_jobs(problem, {at: with_processing(problem.jobs[at], stage, it) for at, it in entries.items()})

    rules = problem.stages[stage]
    return Column(
        rules.name,
        ProcessingTime(machines=rules.machine_names),
        lambda job: problem.jobs[job].processing[stage],
        put,
        tr("Processing time at {stage}. Blank: the job skips it.").format(stage=rules.name),
        partial(_dress, problem, stage),
        f"stage {rules.name}",
    )


def time_help(problem: Problem, job: int, stage: int, notation: Notation) -> str:
    order, rules, text = problem.jobs[job], problem.stages[stage], TimeText(problem.clock)
    lines = [] if order.visits(stage) else [tr("The job skips this stage.")]
    if is_typed_over(problem, order, stage):
        derived = ProcessingTime(machines=rules.machine_names).shown(derived_time(problem, order, stage), notation)
        lines.append(tr("Typed by hand. The speeds give: {time}.").format(time=derived or tr("no time")))
        lines.append(tr("Right-click to use the speeds again."))
    elif rules.has_speeds and order.visits(stage) and is_derived(problem, order, stage):
        lines.append(tr("From the speeds. It follows the product and the quantity."))
    elif rules.has_speeds and not order.visits(stage) and rules.visited_if:
        lines.append(tr("It visits this stage only with a yes in '{column}'.").format(column=rules.visited_if))
    if order.visits(stage) and not (isinstance(order.processing[stage], int) and rules.machines_alike):
        for name, time in zip(rules.machine_names, whole_times(problem, job, stage), strict=True):
            lines.append(f"{name}: {text.duration(time) if time else tr('not allowed')}")
    if order.visits(stage) and order.done_at(stage):
        lines.append(_progress_text(problem, order, stage))
    return "\n".join(lines)


def progress_help(problem: Problem, job: Job) -> str:
    stages = [stage for stage in range(len(problem.stages)) if job.visits(stage)] if job.done else []
    return "\n".join(f"{problem.stages[stage].name}: {_progress_text(problem, job, stage)}" for stage in stages)


def whole_times(problem: Problem, job: int, stage: int) -> list[int]:
    return [problem.whole_time_on(job, stage, machine) for machine in range(len(problem.stages[stage].machines))]


def _progress_text(problem: Problem, job: Job, stage: int) -> str:
    share, report = job.done_at(stage), problem.report_on(job.id, stage)
    if not share:
        return tr("Not started")
    if share < 0.01:
        text = tr("Started")
    else:
        text = tr("Finished") if share == 1 else tr("{share:.0%} done").format(share=min(share, 0.99))
    return tr("{progress}, assumed from the plan").format(progress=text) if report and report.assumed else text


def _dress(problem: Problem, stage: int, job: int, cell: Cell) -> Cell:
    order, share = problem.jobs[job], problem.jobs[job].done_at(stage)
    if not order.visits(stage):
        cell = cell._replace(text="–", colour=MUTED)
    elif order.has_work(stage) and not problem.shortest_time(job, stage):
        return cell._replace(text=tr("no machine"), colour=ALERT)
    if is_typed_over(problem, order, stage):
        cell = cell._replace(text=f"* {cell.text}", colour=None, tint=_TYPED_OVER)
    elif problem.stages[stage].has_speeds and is_derived(problem, order, stage):
        cell = cell._replace(italic=order.visits(stage))
    if share and order.visits(stage):
        cell = cell._replace(text=f"✓ {cell.text}", colour=MUTED) if share == 1 else cell._replace(progress=share)
    return cell
