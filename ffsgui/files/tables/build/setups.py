"""Turns the changeovers that were read into a stage's setup table. A missing one is a fault, never a zero."""

import numpy as np

from ffsgui.files.tables.build.changeover_sheets import ANY, Changeovers
from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings, Place, listed
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.shop import Setup
from ffsgui.model.ticks import from_ticks


def setup_from_table(
    found: Changeovers, stage: StageDraft, orders: list[Order], shop: Shop, findings: Findings
) -> Setup | None:
    """By family or job by job, whichever the table's names fit better."""
    visitors = [order for order in orders if stage in order.work]
    by_name = sum(fold(order.id) in found.names for order in visitors)
    by_family = sum(fold(order.family_at(stage) or "\0") in found.names for order in visitors)
    if visitors and not by_name and not by_family:
        message = tr("The setups are between {names}, which are neither the jobs nor their families.")
        hint = tr("Name the column of families with --map family=COLUMN.")
        findings.fault(Place(found.table.sheet), message.format(names=listed([*found.names.values()], 4)), hint)
        return None
    if by_name > by_family:
        for order in visitors:
            if fold(order.id) not in found.names:
                findings.fault(order.place, tr("The setup table lacks job '{job}'.").format(job=order.id))
        needed = {fold(order.id) for order in visitors} & found.names.keys()
        return _table(found, [fold(order.id) for order in orders], needed, None, findings)
    needed = _needed_families(found, stage, visitors, findings)
    keys = _complete_families(found, needed, findings)
    return _table(found, keys, set(keys), tuple(shop.families.add(found.names[key]) for key in keys), findings)


def _needed_families(found: Changeovers, stage: StageDraft, visitors: list[Order], findings: Findings) -> set[str]:
    needed, lacking = {fold(family) for family in stage.starts_with.values()}, set()
    for order in visitors:
        family, place = order.family_at(stage), order.place_of(Role.FAMILY)
        if family is None:
            findings.fault(place, tr("Setups are by family, and job '{job}' has none.").format(job=order.id))
        elif fold(family) in found.names:
            needed.add(fold(family))
        elif family not in lacking:
            lacking.add(family)
            findings.fault(place, tr("The setup table lacks family '{family}'.").format(family=family))
    return needed & found.names.keys()


def _complete_families(found: Changeovers, needed: set[str], findings: Findings) -> list[str]:
    """Families without orders today stay for tomorrow, if all their changeovers are given."""
    kept, dropped = set(needed), []
    for key in found.names:
        if key in needed or _is_initial(key):
            continue
        if all(found.time(*pair) is not None for other in kept for pair in ((key, other), (other, key))):
            kept.add(key)
        else:
            dropped.append(found.names[key])
    if dropped:
        message = tr("These families have no jobs and lack some setups, so they were left out: {families}.")
        findings.note(message.format(families=listed(dropped)))
    return [key for key in found.names if key in kept]


def _is_initial(key: str) -> bool:
    return key.strip("()-") in words.INITIAL_LABELS


def _table(
    found: Changeovers, keys: list[str], needed: set[str], families: tuple[str, ...] | None, findings: Findings
) -> Setup:
    check_size(setup_entries=len(keys) ** 2)
    times = np.zeros((len(keys), len(keys)), np.int64)
    for row, before in enumerate(keys):
        values = [found.time(before, after) for after in keys]
        times[row] = [value or 0 for value in values]
        for after, value in zip(keys, values, strict=True):
            if value is None and before != after and before in needed and after in needed:
                message = tr("The setup from '{before}' to '{after}' is missing. Write 0 if there is none.")
                cause = message.format(before=found.names[before], after=found.names[after])
                findings.fault(found.place((before, after)), cause)
    first = next((key for key in found.names if key not in keys and _is_initial(key)), ANY)
    initial = [found.time(first, key) or 0 for key in keys]
    return Setup(times, np.array(initial, np.int64), families)


def setup_from_orders(stage: StageDraft, orders: list[Order], findings: Findings) -> Setup:
    """An order's own changeover time applies unless it follows its own family.

    A table by family holds that exactly if a family whose orders differ is split, and orders without a family are
    grouped by their time. Each visit's `family` becomes its row of the table.
    """
    visits = [(order.work[stage], order.family_at(stage)) for order in orders if stage in order.work]
    groups = list(dict.fromkeys((family, work.setup or 0) for work, family in visits))
    check_size(setup_entries=len(groups) ** 2)
    names: dict[tuple[str | None, int], str] = {}
    taken = set()
    for family, time in groups:
        name = family or tr("Setup {time}").format(time=from_ticks(time))
        while name in taken:
            name = f"{name} ({from_ticks(time)})"
        names[family, time] = name
        taken.add(name)
    for work, family in visits:
        work.family = names[family, work.setup or 0]
    _note_groups(names, sum(family is None for _, family in visits), len(visits), findings)
    numbers = {family: number for number, (family, _) in enumerate(groups) if family}
    kinds = np.array([numbers.get(family or "", -1) for family, _ in groups])
    initial = np.array([time for _, time in groups], np.int64)
    times = np.where((kinds[:, None] == kinds) & (kinds >= 0), 0, initial)
    return Setup(times, initial, tuple(names.values()))


def _note_groups(names: dict[tuple[str | None, int], str], without: int, total: int, findings: Findings) -> None:
    if without == total:
        findings.note(tr("Each job's setup time applies whatever ran before it."))
        return
    findings.note(tr("A job's setup time applies unless it follows a job of its own family."))
    if without:
        findings.note(tr("A job without a family always needs its setup."))
    if split := [name for (family, _), name in names.items() if family and name != family]:
        message = tr("Jobs whose setup time differs from their family's are listed as: {families}.")
        findings.note(message.format(families=listed(split)))
