"""Turns the waits that the jobs list into each stage's one transfer time."""

from collections import defaultdict
from statistics import fmean

from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings
from ffsgui.model.language import tr
from ffsgui.model.time_text import TimeText


def settle_transfers(orders: list[Order], shop: Shop, text: TimeText, choices: Choices, findings: Findings) -> None:
    waits: dict[StageDraft, list[int]] = defaultdict(list)
    for order in orders:
        route = [stage for stage in order.route or shop.stages.values() if stage in order.work]
        for stage in route[:-1]:
            waits[stage].append(order.work[stage].transfer)
        if route and order.work[route[-1]].transfer:
            findings.note(tr("A wait after a job's last stage is not planned. Allow for it in the due date."))
    for stage, times in waits.items():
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
