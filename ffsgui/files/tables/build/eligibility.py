"""Keeps each job to the machines whose list of products, families or jobs has it."""

from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings
from ffsgui.files.tables.headers.modifier_words import names_in
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.model.language import tr


def apply_allowed(orders: list[Order], shop: Shop, findings: Findings) -> None:
    """A list of families stays with the machine, so that it holds for tomorrow's jobs too."""
    for stage in (it for it in shop.stages.values() if it.allowed):
        visitors = {order.id: _names_of(order, stage) for order in orders if stage in order.work}
        known = set().union(*visitors.values(), shop.families)
        lists = {machine: set(map(fold, names_in(text, known))) for machine, text in stage.allowed.items()}
        by_family = all((names & known).issubset(shop.families) for names in lists.values())
        for machine, names in lists.items() if by_family else ():
            stage.excludes[machine] = tuple(name for key, name in shop.families.items() if key not in names)
        for order in (it for it in orders if it.id in visitors):
            work = order.work[stage]
            times = work.by_machine or {name: stage.slowed(work.time, name) for name in stage.machines.values()}
            times = {name: it for name, it in times.items() if name not in lists or lists[name] & visitors[order.id]}
            if not times:
                message = tr("No machine of stage '{stage}' may run job '{job}'.")
                findings.fault(order.place_of(Role.FAMILY), message.format(stage=stage.name, job=order.id))
            elif not by_family or order.family_at(stage) is None:
                work.by_machine = times


def _names_of(order: Order, stage: StageDraft) -> set[str]:
    return {fold(it) for it in (order.id, order.product, order.family_at(stage), *order.details.values()) if it}
