"""Asks what sheets of the same shape are: more jobs, a stage each, or other versions of the list."""

from dataclasses import replace

from ffsgui.files.tables.choices import TOPICS, Choices, Role
from ffsgui.files.tables.findings import Findings, Place, flag, listed
from ffsgui.files.tables.guess.roles import guess_roles
from ffsgui.files.tables.headers.stage_headers import names_a_stage
from ffsgui.files.tables.mapping import WORK_ROLES, Kind, Mapping
from ffsgui.model.language import tr

_ALL, _STAGES = TOPICS["sheets"]


def settle_twin_sheets(mappings: list[Mapping], choices: Choices, findings: Findings) -> list[Mapping]:
    twin = next((it for it in mappings if it.twin), None)
    lists = [it for it in mappings if twin and it.lists_jobs and (it.twin or it.kind is twin.kind)]
    lists = [
        it for it in lists if twin and (it.twin or sorted(it.roles) == sorted(twin.roles) or it.columns(*WORK_ROLES))
    ]
    if len(lists) < 2:
        return mappings
    names = [it.table.sheet.name for it in lists]
    jobs = [name for it in lists for column in it.columns(Role.ID) for name in set(it.table.labels(column))]
    options, likely = {}, None
    if 2 * len(set(jobs)) > len(jobs) or not jobs:
        options[_ALL] = tr("all of them")
    if len(set(jobs)) < len(jobs) and all(it.kind is Kind.ORDERS and len(it.columns(*WORK_ROLES)) == 1 for it in lists):
        options[_STAGES] = tr("all: each sheet is a stage")
        likely = _STAGES if all(map(names_a_stage, names)) else None
    options |= {name: tr("only {sheet}").format(sheet=name) for name in names}
    text = tr("Several sheets list jobs: {sheets}. Which are to be planned?").format(sheets=listed(names, 4))
    given = choices.answers.get("sheets")
    answer = findings.ask(
        "answers:sheets", Place(lists[0].table.sheet), text, options, given if given in options else likely
    )
    findings.questions["answers:sheets"].flags.update({name: flag("sheet", name) for name in names})

    def settled(mapping: Mapping) -> Mapping:
        if answer in (_ALL, _STAGES):
            return replace(mapping, stage=mapping.table.sheet.name if answer == _STAGES else None)
        return mapping if mapping.table.sheet.name == answer else guess_roles(mapping.table, Kind.IGNORE)

    return [settled(it) if any(it is other for other in lists) else it for it in mappings]
