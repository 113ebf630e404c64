"""Turns the changeovers that were read into a stage's setup table. A missing one is a fault, never a zero."""

from typing import NamedTuple

import numpy as np

from ffsgui.files.tables.build.changeover_sheets import ANY, Changeovers
from ffsgui.files.tables.build.drafts import Order, Shop, Work
from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings, Place, listed
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.model.edits.setup_tables import listing
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.shop import Setup
from ffsgui.model.ticks import from_ticks


class Visit(NamedTuple):
    order: Order
    work: Work
    family: str | None


def setup_from_table(
    found: Changeovers,
    visits: list[Visit],
    orders: list[Order],
    needed: set[str],
    shop: Shop,
    findings: Findings,
    lacking: set[str] | None,
) -> Setup | None:
    """By family or job by job, whichever the table's names fit better. The `needed` families are in it anyway.

    An update may ask about the jobs or families that the table is `lacking`; they are gathered there, and get zeros.
    """
    by_name = sum(fold(it.order.id) in found.names for it in visits)
    by_family = sum(fold(it.family or "\0") in found.names for it in visits)
    if visits and not by_name and not by_family:
        message = tr("The setups are between {names}, which are neither the jobs nor their families.")
        hint = tr("Name the column of families with --map family=COLUMN.")
        findings.fault(Place(found.table.sheet), message.format(names=listed([*found.names.values()], 4)), hint)
        return None
    if by_name > by_family:
        for order in (it.order for it in visits if fold(it.order.id) not in found.names):
            if lacking is None:
                findings.fault(order.place, tr("The setup table lacks job '{job}'.").format(job=order.id))
            else:
                lacking.add(fold(order.id))
        needed = {fold(it.order.id) for it in visits} & found.names.keys()
        return _table(found, [fold(order.id) for order in orders], needed, None, findings)
    unlisted = _unlisted_families(found, visits, findings)
    for family, place in unlisted.items():
        if lacking is None:
            findings.fault(place, tr("The setup table lacks family '{family}'.").format(family=family))
        else:
            lacking.add(fold(family))
    needed = {*needed, *(fold(it.family or "\0") for it in visits)} & found.names.keys()
    keys = _complete_families(found, needed, findings)
    table = _table(found, keys, set(keys), tuple(shop.families.add(found.names[key]) for key in keys), findings)
    return listing(table, list(unlisted))


def _unlisted_families(found: Changeovers, visits: list[Visit], findings: Findings) -> dict[str, Place]:
    unlisted: dict[str, Place] = {}
    for order, _, family in visits:
        if family is None:
            message = tr("Setups are by family, and job '{job}' has none.")
            findings.fault(order.place_of(Role.FAMILY), message.format(job=order.id))
        elif fold(family) not in found.names:
            unlisted.setdefault(family, order.place_of(Role.FAMILY))
    return unlisted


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


def setups_from_orders(visits: list[Visit], machines: list[str], findings: Findings) -> dict[str, Setup]:
    """An order's own changeover time applies unless it follows its own family. By machine, where "" is the stage.

    A table by family holds that exactly if a family whose orders differ is split, and orders without a family are
    grouped by their times. Each visit's `family` becomes its row of the table.
    """
    differ = any(len(set(it.work.setups.values())) > 1 for it in visits)
    machines = ["", *(machines if differ else [])]

    def times_of(work: Work) -> tuple[int, ...]:
        longest = max(work.setups.values(), default=0)
        if not differ:
            return (longest,)
        return longest, *(work.setups.get(name, work.setups.get("", longest)) for name in machines[1:])

    keys = [(family, times_of(work)) for _, work, family in visits]
    groups = list(dict.fromkeys(keys))
    check_size(setup_entries=len(groups) ** 2 * len(machines))
    names: dict[tuple[str | None, tuple[int, ...]], str] = {}
    taken = set()
    for family, times in groups:
        text = "/".join(str(from_ticks(time)) for time in times[1:] or times)
        name = family or tr("Setup {time}").format(time=text)
        while name in taken:
            name = f"{name} ({text})"
        names[family, times] = name
        taken.add(name)
    for visit, key in zip(visits, keys, strict=True):
        visit.work.family = names[key]
    _note_groups(names, sum(it.family is None for it in visits), len(visits), findings)
    numbers = {family: number for number, (family, _) in enumerate(groups) if family}
    kinds = np.array([numbers.get(family or "", -1) for family, _ in groups])
    is_free, families = (kinds[:, None] == kinds) & (kinds >= 0), tuple(names.values())
    initials = np.array([times for _, times in groups], np.int64).T
    return {
        name: Setup(np.where(is_free, 0, it), it.copy(), families) for name, it in zip(machines, initials, strict=True)
    }


def _note_groups(
    names: dict[tuple[str | None, tuple[int, ...]], str], without: int, total: int, findings: Findings
) -> None:
    if without == total:
        findings.note(tr("Each job's setup time applies whatever ran before it."))
        return
    findings.note(tr("A job's setup time applies unless it follows a job of its own family."))
    if without:
        findings.note(tr("A job without a family always needs its setup."))
    if split := [name for (family, _), name in names.items() if family and name != family]:
        message = tr("Jobs whose setup time differs from their family's are listed as: {families}.")
        findings.note(message.format(families=listed(split)))
