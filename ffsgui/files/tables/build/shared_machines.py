"""Finds the stages that name the same machine, and lets them share it."""

import re
from collections import Counter
from collections.abc import Sequence

from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings, Place, listed
from ffsgui.files.tables.headers.vocabulary import fold, header_words
from ffsgui.files.tables.mapping import Mapping
from ffsgui.model.language import tr

Names = dict[StageDraft, list[str]]

_COUNTED = re.compile(r"(?:m|mc|machine|m[aá]q(?:uina)?|maschine|机器|no)?[ .#-]*(?:0*(\d{1,3})|\b([a-j]))")
_LINE = re.compile(r"(?:l[ií]nea?|linie|ligne|linha|l)[ .#-]*\w{1,3}|\w+[线線]")


def share_machines(
    names: Names, orders: list[Order], mappings: Sequence[Mapping], shop: Shop, choices: Choices, findings: Findings
) -> None:
    """Afterwards the stages of a pool have the same `names`, and each job keeps to the machines of its own stage."""
    own = {stage: set(map(fold, names[stage])) for stage in names if stage.shares is None}
    common = {name for name, count in Counter(name for it in own.values() for name in it).items() if count > 1}
    columns = [(it.table, column) for it in mappings for column in it.columns(Role.MACHINE)]
    are_lines = any(header_words(table.headers[column]) & {"line", "linea"} for table, column in columns)
    if not common or not columns or are_lines or all(map(_LINE.fullmatch, common)):
        return  # a line has a machine at every stage
    stages = [stage for stage in own if own[stage] & common]
    if choices.known:
        is_shared = any(
            it.machines_of and fold(it.name) in {fold(stage.name) for stage in stages} for it in choices.known.stages
        )
    else:
        is_shared = _ask(
            stages, names, common, _likely(stages, own, orders), Place(columns[0][0].sheet), choices, findings
        )
    pools = _pools(stages, own) if is_shared else []
    for pool in pools:
        machines = list({fold(name): name for stage in reversed(pool) for name in reversed(names[stage])}.values())[
            ::-1
        ]
        for stage in (it for it in shop.stages.values() if it in pool or it.shares in pool):
            _keep_to(stage, {it for it in machines if fold(it) in own[stage.shares or stage]}, machines, orders)
        for stage in (it for it in shop.stages.values() if it in pool or it.shares in pool):
            names[stage], stage.shares = machines, None if stage is pool[0] else pool[0]
            for settings in ("starts_with", "efficiency", "excludes"):
                getattr(pool[0], settings).update(getattr(stage, settings))


def _likely(stages: list[StageDraft], own: dict[StageDraft, set[str]], orders: list[Order]) -> str | None:
    """Many sheets count each stage's machines from 1. In a job shop, though, no job has the same one twice."""
    if not all(_counts_from_one(own[stage]) for stage in stages):
        return None if all(own[stage] == own[stages[0]] for stage in stages) and len(own[stages[0]]) > 1 else "shared"
    visits = [
        [name for stage in stages if stage in it.work for name in it.work[stage].by_machine or ("",)] for it in orders
    ]
    never_twice = (
        all(len(set(it)) == len(it) and "" not in it for it in visits) and sum(len(it) > 1 for it in visits) > 2
    )
    return None if never_twice else "separate"


def _counts_from_one(names: set[str]) -> bool:
    matches = [match for name in names if (match := _COUNTED.fullmatch(name))]
    numbers = {int(match[1]) if match[1] else ord(match[2]) - ord("a") + 1 for match in matches}
    return len(matches) == len(names) and min(numbers) <= 1 and max(numbers) - min(numbers) < len(numbers)


def _ask(
    stages: list[StageDraft],
    names: Names,
    common: set[str],
    likely: str | None,
    place: Place,
    choices: Choices,
    findings: Findings,
) -> bool:
    name = next(name for name in names[stages[0]] if fold(name) in common)
    homes = listed([stage.name for stage in stages if fold(name) in map(fold, names[stage])], 4)
    text = tr("Machine '{machine}' is named at several stages ({stages}). Is it the same one?")
    labels = tr("yes, the stages share it"), tr("no, each stage has its own")
    return (
        findings.ask_topic("same-names", choices, place, text.format(machine=name, stages=homes), labels, likely)
        == "shared"
    )


def _pools(stages: list[StageDraft], own: dict[StageDraft, set[str]]) -> list[list[StageDraft]]:
    """Groups of stages that common machines connect, each in the shop's order."""
    pools: list[list[StageDraft]] = []
    for stage in stages:
        joined = [pool for pool in pools if any(own[stage] & own[other] for other in pool)]
        members = {stage}.union(*joined)
        pools = [*(pool for pool in pools if pool not in joined), [it for it in stages if it in members]]
    return pools


def _keep_to(stage: StageDraft, allowed: set[str], machines: list[str], orders: list[Order]) -> None:
    """Also gives each machine the pool's spelling."""
    spelling = {fold(name): name for name in machines}
    for work in (order.work[stage] for order in orders if stage in order.work):
        if work.by_machine:
            work.by_machine = {spelling[fold(name)]: time for name, time in work.by_machine.items()}
        elif len(allowed) < len(machines):
            work.by_machine = {name: stage.slowed(work.time, name) for name in allowed}
