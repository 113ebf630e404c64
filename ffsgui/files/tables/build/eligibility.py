"""Keeps each job to the machines whose list of products, families or jobs has it."""

from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings
from ffsgui.files.tables.headers.modifier_words import names_in
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.model.language import tr


def apply_allowed(orders: list[Order], shop: Shop, findings: Findings) -> None:
    """A list of families stays with the machine, so that it holds for tomorrow's jobs too."""
    for stage in (it for it in shop.stages.values() if it.allowed or it.barred):
        _apply(stage, [order for order in orders if stage in order.work], shop, findings)


def _apply(stage: StageDraft, orders: list[Order], shop: Shop, findings: Findings) -> None:
    known = set().union(*(_names_of(order, stage) for order in orders), shop.families)
    allowed, barred = (
        {machine: set(map(fold, names_in(text, known))) for machine, text in lists.items()}
        for lists in (stage.allowed, stage.barred)
    )

    def may_run(machine: str, names: set[str]) -> bool:
        return bool(allowed.get(machine, names) & names) and names.isdisjoint(barred.get(machine, ()))

    by_family = all((names & known).issubset(shop.families) for names in (*allowed.values(), *barred.values()))
    for machine in stage.machines.values() if by_family else ():
        stage.excludes[machine] = tuple(name for key, name in shop.families.items() if not may_run(machine, {key}))
    for order in orders:
        work, names = order.work[stage], _names_of(order, stage)
        times = work.by_machine or {name: stage.slowed(work.time, name) for name in stage.machines.values()}
        if not (times := {machine: time for machine, time in times.items() if may_run(machine, names)}):
            message = tr("No machine of stage '{stage}' may run job '{job}'.")
            findings.fault(order.place_of(Role.FAMILY), message.format(stage=stage.name, job=order.id))
        elif not by_family or order.family_at(stage) is None:
            work.by_machine = times


def _names_of(order: Order, stage: StageDraft) -> set[str]:
    return {fold(it) for it in (order.id, order.product, order.family_at(stage), *order.details.values()) if it}
