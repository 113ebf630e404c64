"""From the drafts to the model's stages and jobs."""

from typing import Any

from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.build.times import Times
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.sheets.values import plain_number
from ffsgui.model.edits.ordering import natural_key
from ffsgui.model.errors import ProblemError
from ffsgui.model.fields import fields_of
from ffsgui.model.job import Job, Processing
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_QUANTITY, check_size
from ffsgui.model.problem import Problem
from ffsgui.model.product import Speed
from ffsgui.model.shop import Machine, Setup, Stage


def machine_names(stage: StageDraft, orders: list[Order], listed_before: int) -> list[str]:
    """As listed, then those that only orders name. If every order names its machines, idle ones are left out."""
    names = list(stage.machines.values())
    names[listed_before:] = sorted(names[listed_before:], key=natural_key)
    choices = [order.work[stage].by_machine for order in orders if stage in order.work]
    if choices and all(choices) and not stage.speeds:
        used = {name for by_machine in choices for name in by_machine or ()}
        used.update(*stage.product_speeds.values())
        return [name for name in names if name in used]
    return names


def make_stage(
    draft: StageDraft, names: list[str], count: int | None, setup: Setup | None, shop: Shop, times: Times
) -> Stage:
    """`count` is what the user asked for."""
    if count is not None and (count < len(names) or (count > len(names) > 0 and draft.speeds)):
        message = tr("Stage '{stage}' has {named} machines in the file, not {count}.")
        raise ProblemError(message.format(stage=draft.name, named=len(names), count=count))
    count = count or max(1, draft.count, len(names))
    check_size(machines=count)

    def speeds(machine: str) -> tuple[Speed, ...]:
        tables = [(None, draft.speeds), *draft.product_speeds.items()]
        return tuple(times.speed(rates[machine], product) for product, rates in tables if machine in rates)

    def machine(name: str | None) -> Machine:
        family = draft.starts_with.get(name or "") if setup and setup.families else None
        return Machine(
            name, starts_with=family and shop.families.get(fold(family), family), speeds=speeds(name) if name else ()
        )

    machines = tuple(map(machine, [*names, *[None] * (count - len(names))]))
    return Stage(draft.name, machines, setup=setup, speeds=speeds(""), visited_if=draft.visited_if)


def make_jobs(orders: list[Order], stages: dict[StageDraft, list[str]], made: list[Stage]) -> tuple[Job, ...]:
    """`stages` gives each stage's named machines."""
    padded = {
        draft: [*names, *[""] * (len(stage.machines) - len(names))]
        for (draft, names), stage in zip(stages.items(), made, strict=True)
    }
    return tuple(_make_job(order, padded) for order in orders)


def _make_job(order: Order, stages: dict[StageDraft, list[str]]) -> Job:
    processing: list[Processing] = []
    for stage, machines in stages.items():
        work = order.work.get(stage)
        if work and work.by_machine:
            processing.append(tuple(work.by_machine.get(name, 0) for name in machines))
        else:
            processing.append(work.time if work else 0)
    facts: dict[str, Any] = order.facts
    families = {order.family_at(stage) for stage in order.work} or {facts.get("family")}
    family = families.pop() if len(families) == 1 else tuple(map(order.family_at, stages))
    values = {it.key: facts[it.key] for it in fields_of(Job) if facts.get(it.key) is not None}
    quantity = values.pop("quantity", 0)
    values |= {"quantity": plain_number(quantity)} if 0 < quantity <= MAX_QUANTITY else {}
    values["release"] = max(0, values.get("release", 0))
    values["route"] = tuple(map(list(stages).index, order.route))
    return Job(order.id, tuple(processing), family=family, details=tuple(order.details.items()), **values)


def note_gaps(orders: list[Order], stages: int, roles: set[str], known: Problem | None, findings: Findings) -> None:
    """Say what empty cells were taken to mean."""

    def note(message: str, names: list[str]) -> None:
        if names:
            findings.note(message.format(count=len(names), jobs=listed(names, 5)))

    def lacking(role: str) -> list[str]:
        return [order.id for order in orders if role in roles and role not in order.facts]

    if "due" not in roles and not known:
        findings.note(tr("No due dates were found, so no job can be late."))
    note(tr("Jobs without a due date, which are never late: {count} ({jobs})."), lacking("due"))
    note(tr("Jobs without a family: {count} ({jobs})."), lacking("family"))
    note(tr("Jobs without a weight, which get 1: {count} ({jobs})."), lacking("weight"))
    early = [order.id for order in orders if isinstance(release := order.facts.get("release"), int) and release < 0]
    note(tr("Jobs released before the plan's start, which can begin at once: {count} ({jobs})."), early)
    idle = [order.id for order in orders if not order.work and not known]
    note(tr("Jobs with no processing time, which need no machine: {count} ({jobs})."), idle)
    skipping = [order.id for order in orders if 0 < len(order.work) < stages]
    note(tr("Jobs that skip a stage, having no time for it: {count} ({jobs})."), skipping)
