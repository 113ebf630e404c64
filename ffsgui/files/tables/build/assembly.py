"""From the drafts to the model's stages and jobs."""

from decimal import Decimal
from itertools import repeat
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


def machine_names(stage: StageDraft, pool: list[StageDraft], orders: list[Order], listed_before: int) -> list[str]:
    """As listed, then those that only orders name. If every order names its machines, idle ones are left out."""
    names = list(stage.machines.values())
    names[listed_before:] = sorted(names[listed_before:], key=natural_key)
    choices = [order.work[it].by_machine for it in pool if names for order in orders if it in order.work]
    if choices and all(choices) and not stage.speeds:
        used = {name for by_machine in choices for name in by_machine or ()}
        used.update(*(rates for it in pool for rates in it.product_speeds.values()))
        return [name for name in names if name in used]
    return names


def make_stage(
    draft: StageDraft, names: list[str], count: int | None, setups: dict[str, Setup], shop: Shop, times: Times
) -> Stage:
    """`count` is what the user asked for. The `setups` are by machine, where "" is the stage."""
    if count is not None and (count < len(names) or (count > len(names) > 0 and draft.speeds)):
        message = tr("Stage '{stage}' has {named} machines in the file, not {count}.")
        raise ProblemError(message.format(stage=draft.name, named=len(names), count=count))
    count = count or max(1, draft.count, len(names))
    check_size(machines=count)

    def speeds(machine: str) -> tuple[Speed, ...]:
        tables = [(None, draft.speeds), *draft.product_speeds.items()]
        efficiency = draft.efficiency_of(machine) if machine else Decimal(1)  # the time factor slows a stage's speed
        return tuple(
            times.speed(rates[machine].at(efficiency), product) for product, rates in tables if machine in rates
        )

    def machine(name: str) -> Machine:
        setup = setups.get(name) or setups.get("")
        family = draft.starts_with.get(name) if setup and setup.families else None
        return Machine(
            name or None,
            starts_with=family and shop.families.get(fold(family), family),
            time_factor=plain_number(1 / draft.efficiency_of(name)),
            excludes=draft.excludes.get(name, ()),
            setup=setups.get(name) if name else None,
            speeds=speeds(name) if name else (),
        )

    machines = tuple(map(machine, [*names, *[""] * (count - len(names))]))
    rules: dict[str, Any] = {"transfer": draft.transfer, "visited_if": draft.visited_if}
    return Stage(draft.name, machines, setup=setups.get(""), speeds=speeds(""), **rules)


def make_sharing_stage(draft: StageDraft, owner: Stage, times: Times) -> Stage:
    """Its machines are the owner's, and so are their speeds. It keeps those that are the same on all of them."""
    speeds = []
    for product, rates in ((None, draft.speeds), *draft.product_speeds.items()):
        if len(set(rates.values())) == 1 and ("" in rates or len(rates) == len(owner.machines)):
            speeds.append(times.speed(next(iter(rates.values())), product))
    rules: dict[str, Any] = {"transfer": draft.transfer, "visited_if": draft.visited_if}
    return Stage(draft.name, machines_of=owner.name, speeds=tuple(speeds), **rules).sharing(owner)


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
            processing.append(tuple(map(work.by_machine.get, machines, repeat(0))))
        else:
            processing.append(work.time if work else 0)
    facts: dict[str, Any] = order.facts
    families = {work.family or facts.get("family") for work in order.work.values()} or {facts.get("family")}
    family = families.pop() if len(families) == 1 else tuple(map(order.family_at, stages))
    values = {it.key: facts[it.key] for it in fields_of(Job) if facts.get(it.key) is not None}
    quantity = values.pop("quantity", 0)
    values |= {"quantity": plain_number(quantity)} if 0 < quantity <= MAX_QUANTITY else {}
    values["release"] = max(0, values.get("release", 0))
    if order.route and order.route != (in_order := list(stages)):
        values["route"] = tuple(in_order.index(stage) for stage in order.route if stage in stages)
    if any(work.done for work in order.work.values()):
        values["done"] = tuple(order.work[stage].done if stage in order.work else 0 for stage in stages)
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
