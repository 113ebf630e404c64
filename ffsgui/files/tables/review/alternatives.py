"""Settles which machines are alternatives for one stage, where the sheet does not name the stages."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from ffsgui.files.tables.choices import COLUMN_ANSWERS, Choices, Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.guess.clues import MOST_COLUMNS, holds_yes_or_no
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.modifier_words import ALTERNATIVE
from ffsgui.files.tables.headers.stage_headers import is_numbered_stage, machine_kind
from ffsgui.files.tables.headers.vocabulary import fold, header_words
from ffsgui.files.tables.locate.data_rows import amount_in
from ffsgui.files.tables.mapping import UNPLANNED_ROLES, WORK_ROLES, Kind, Mapping, stage_name
from ffsgui.files.tables.reasons import Reason
from ffsgui.files.tables.sheets.sheet import cell_text
from ffsgui.files.tables.sheets.values import is_blank
from ffsgui.model.language import tr

_SIMILAR = 2  # the longest time of like machines, over the shortest


def settle_alternatives(mapping: Mapping, mappings: Sequence[Mapping], choices: Choices, findings: Findings) -> Mapping:
    mapping = _with_other_machines(mapping)
    has_list = any(it.kind is Kind.MACHINES and {Role.STAGE, Role.MACHINE} <= set(it.roles) for it in mappings)
    if mapping.kind is Kind.ORDERS:
        return _of_columns(mapping, mappings, choices, findings)
    mapping = _with_order_lines(mapping, choices, findings)
    names_places = len(mapping.columns(Role.STAGE, Role.MACHINE)) == 1 and mapping.key is not None
    if mapping.kind is not Kind.OPERATIONS or has_list or not names_places or not mapping.columns(*WORK_ROLES):
        return mapping
    step = mapping.column(Role.STEP)
    steps = _marked_steps(mapping) or ([] if step is None else mapping.table.names(step))
    stages = _by_step(mapping, steps) if steps else _by_name(mapping, choices, findings)
    return _with_stages(mapping, stages) if stages else mapping


def _with_other_machines(mapping: Mapping) -> Mapping:
    """Lists them all in the column of machines."""
    columns = [*mapping.columns(Role.MACHINE)[:1], *mapping.columns(Role.OTHER_MACHINE)]
    if Role.MACHINE not in mapping.roles or len(columns) < 2:
        return mapping
    lists = (dict.fromkeys(cell_text(row[it]) for it in columns if not is_blank(row[it])) for row in mapping.table.rows)
    return mapping.with_cells(columns[0], [", ".join(names) or None for names in lists])


def _of_columns(mapping: Mapping, mappings: Sequence[Mapping], choices: Choices, findings: Findings) -> Mapping:
    """Columns such as 'Line 1' and 'Line 2' are alternatives, unless the user or a list of machines knows better."""
    columns = mapping.machine_columns()
    if not columns:
        return mapping
    has_list = any(it.kind is Kind.MACHINES and Role.STAGE in it.roles for it in mappings)
    if has_list and not all(stage for stage, _ in columns.values()):
        return replace(mapping, in_series=True)
    names = listed([mapping.table.headers[column] for column in columns], 4)
    question, options = (
        tr("What are {columns}?").format(columns=names),
        dict(zip(COLUMN_ANSWERS, _labels(), strict=True)),
    )
    place, answer = (
        mapping.table.place(None, min(columns)),
        choices.machine_columns or choices.answers.get("like-names"),
    )
    if findings.ask("machine_columns", place, question, options, answer or "machines") == "stages":
        return replace(mapping, in_series=True)
    findings.note(tr("{columns} were read as machines, of which a job needs one per stage.").format(columns=names))
    return mapping


def _with_order_lines(mapping: Mapping, choices: Choices, findings: Findings) -> Mapping:
    """Where one stage of a job has rows for lines 1 and 2, they may be production lines or the lines of the order."""
    table, key = mapping.table, mapping.key
    stage, column = mapping.column(Role.STAGE), mapping.column(Role.MACHINE)
    if key is None or stage is None or column is None or not mapping.lists_jobs:
        return mapping
    is_bare = header_words(table.headers[column]) - words.CODE_WORDS <= words.ORDER_LINES
    if not is_bare or mapping.reasons[column] is Reason.CHOSEN or not all(map(str.isdecimal, table.names(column))):
        return mapping
    rows = set(zip(*map(table.names, (key, stage, column)), strict=True))
    if len({row[:2] for row in rows}) == len(rows):
        return mapping
    text = tr("What do the numbers in column '{column}' stand for?").format(column=table.headers[column])
    labels = _labels()[0], tr("lines of the order: each is a job")
    answer = findings.ask_topic("lines", choices, table.place(None, column), text, labels)
    return mapping.with_role(column, Role.DETAIL, Reason.CHOSEN) if answer == "jobs" else mapping


def _marked_steps(mapping: Mapping) -> list[str]:
    """Numbers the steps, if a column marks some rows as alternatives to the row above."""
    table = mapping.table
    for column in mapping.columns(*UNPLANNED_ROLES)[:MOST_COLUMNS]:
        is_asked = holds_yes_or_no(table, column) and header_words(table.headers[column]) & ALTERNATIVE
        marks = words.YES if is_asked else ALTERNATIVE
        if table.rows and table.names(column)[0] not in marks and not marks.isdisjoint(table.names(column)):
            return list(map(str, accumulate(int(name not in marks) for name in table.names(column))))
    return []


def _labels() -> tuple[str, str]:
    return tr("machines: a job needs one per stage"), tr("stages: a job needs them all")


def _by_step(mapping: Mapping, numbers: list[str]) -> dict[str, str]:
    """Machines that share a step of one job are alternatives. Gives each machine's stage, if any do."""
    table, column = mapping.table, mapping.stage_column or 0
    steps = list(zip(table.names(mapping.key or 0), numbers, strict=True))
    if len(set(steps)) == len(steps):
        return {}
    groups = {name: {name} for name in table.names(column)}
    first: dict[tuple[str, str], str] = {}
    for step, name in zip(steps, table.names(column), strict=True):
        if step[1] and name not in (group := groups[first.setdefault(step, name)]):
            group |= groups[name]
            groups |= dict.fromkeys(group, group)
    if all(len(group) == 1 for group in groups.values()):
        return {}
    spellings = _spellings(mapping)
    stages = {
        name: _group_name([it for key, it in spellings.items() if key in group]) for name, group in groups.items()
    }
    is_distinct = len(set(stages.values())) == len({min(group) for group in groups.values()})
    return (
        stages
        if is_distinct
        else {name: " / ".join(spellings[it] for it in sorted(group)[:3]) for name, group in groups.items()}
    )


def _group_name(machines: list[str]) -> str:
    kinds = {machine_kind(name) for name in machines}
    if len(machines) > 1 and len(kinds) == 1 and len(kind := kinds.pop()) > 1:
        return kind
    return " / ".join(machines[:3]) + " …" * (len(machines) > 3)


def _by_name(mapping: Mapping, choices: Choices, findings: Findings) -> dict[str, str]:
    """A job with rows for `MIX-1` and `MIX-2` may need either or both. `M1` and `M2` are stages, as in textbooks."""
    table, column, spellings = mapping.table, mapping.stage_column or 0, _spellings(mapping)
    kinds = {name: machine_kind(text) for name, text in spellings.items()}
    kinds = {name: kind for name, kind in kinds.items() if kind and not _numbers_stages(spellings[name], kind)}
    are_lines = bool(header_words(table.headers[column]) & {"line", "linea"})
    kinds = dict.fromkeys(spellings, "1") if are_lines else kinds
    if len(set(map(fold, kinds.values()))) == len(kinds):
        return {}
    rows: dict[tuple[str, str], dict[str, int]] = defaultdict(dict)
    for row, (job, name) in enumerate(zip(table.names(mapping.key or 0), table.names(column), strict=True)):
        if name in kinds:
            rows[job, fold(kinds[name])][name] = row
    groups = [list(group.values()) for group in rows.values() if len(group) > 1]
    if not groups:
        return {}
    time = mapping.columns(*WORK_ROLES)[0]
    amounts = [[amount_in(table.rows[row][time]) or 0 for row in group] for group in groups]
    are_similar = all(max(times) <= _SIMILAR * min(times) for times in amounts)
    is_one_kind = len({kind for _, kind in rows}) == 1 and len(kinds) == len(spellings)
    is_machine = bool(header_words(next(iter(kinds.values()))) & (words.MACHINE_NOUNS | {"line", "linea"}))
    if is_one_kind and Role.SPEED in mapping.roles:
        return dict.fromkeys(spellings, "1") if are_lines else {}  # the speeds of one stage's machines
    if is_one_kind and not (are_lines or is_machine or (are_similar and len(groups) > 2)):
        return {}
    names = listed([cell_text(table.rows[row][column]) for row in groups[0]], 4)
    likely = (
        "machines" if are_similar and not is_one_kind and len(groups) > 1 and Role.MACHINE in mapping.roles else None
    )
    text, place = tr("What are {columns}?").format(columns=names), table.place(groups[0][1], column)
    if findings.ask_topic("like-names", choices, place, text, _labels(), likely) == "stages":
        return {}
    several = {kind for (_, kind), group in rows.items() if len(group) > 1}
    return {name: kinds[name] if fold(kinds.get(name, "")) in several else text for name, text in spellings.items()}


def _numbers_stages(name: str, kind: str) -> bool:
    return is_numbered_stage(name) or header_words(kind) <= words.ANY_STEP | {
        "machine",
        "maquina",
        "m",
        "o",
        "wc",
        "work",
        "center",
    }


def _spellings(mapping: Mapping) -> dict[str, str]:
    """The machines as they are first written, by their folded names."""
    spellings: dict[str, str] = {}
    for text in map(cell_text, dict.fromkeys(mapping.table.column(mapping.stage_column or 0))):
        spellings.setdefault(fold(text), text)
    return spellings


def _with_stages(mapping: Mapping, stages: dict[str, str]) -> Mapping:
    """Adds a column of stages. Its faults point to the column of machines that it comes from."""
    table, column = mapping.table, mapping.stage_column or 0
    rows = [[*row, stage_name(stages[name]) or None] for row, name in zip(table.rows, table.names(column), strict=True)]
    table = replace(
        table, rows=rows, headers=[*table.headers, ""], positions=[*table.positions, table.positions[column]]
    )
    roles = (*mapping.roles[:column], Role.MACHINE, *mapping.roles[column + 1 :], Role.STAGE)
    return replace(mapping, table=table, roles=roles, reasons=(*mapping.reasons, Reason.VALUES))
