"""Turns the waits that the jobs list into each stage's one transfer time."""

from collections import defaultdict
from statistics import fmean

from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings
from ffsgui.model.language import tr
from ffsgui.model.time_text import TimeText


def settle_transfers(orders: list[Order], shop: Shop, text: TimeText, choices: Choices, findings: Findings) -> None:
    waits: dict[StageDraft, dict[str, int]] = defaultdict(dict)
    for order in orders:
        *route, last = order.route or [stage for stage in shop.stages.values() if stage in order.work] or [None]
        for stage in (it for it in route if it and it in order.work):
            waits[stage][order.id] = order.work[stage].transfer
        if last in order.work and order.work[last].transfer:
            findings.note(tr("A wait after a job's last stage is not planned. Allow for it in the due date."))
    for stage, by_job in waits.items():
        times = list(by_job.values())
        answer = "longest"
        if min(times) < max(times):
            question = tr("The wait after {stage} is from {least} to {most}, but a stage has one. Which counts?")
            question = question.format(
                stage=stage.name, least=text.duration(min(times)), most=text.duration(max(times))
            )
            labels = tr("the longest"), tr("the average"), tr("no time")
            answer = findings.ask_topic("transfers", choices, orders[0].place_of(Role.TRANSFER), question, labels)
        time = {"longest": max(times), "average": round(fmean(times)), "none": 0}[answer]
        stage.transfer = time or stage.transfer
