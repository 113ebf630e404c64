"""Reads the user's own columns as text, and ties the yes/no columns among them to their stages."""

from collections.abc import Sequence

from ffsgui.files.tables.build.drafts import Order, Shop
from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.stage_names import stage_asked_for
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.mapping import KEPT_AS_TEXT, Mapping
from ffsgui.files.tables.sheets.sheet import shown_text
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.speeds import NO_WORDS

_BETWEEN_ROWS = "; "


class DetailReader:
    def __init__(self, mapping: Mapping, known: Problem | None, findings: Findings) -> None:
        self._table, self._findings = mapping.table, findings
        self._names = detail_names(mapping, known)
        self._yes_no = set(mapping.columns(Role.VISITS))

    def read(self, order: Order, row: int) -> None:
        """An order with several rows gets each different text once."""
        cells = self._table.rows[row]
        for column, name in self._names.items():
            text, earlier = shown_text(cells[column]), order.details.get(name)
            if column in self._yes_no and fold(text) not in words.YES and text.casefold() not in NO_WORDS:
                message = tr("'{text}' is neither yes nor no.")
                self._findings.fault(self._table.place(row, column), message.format(text=text[:40]))
            if not earlier:
                order.details[name] = text
            elif text and text != earlier and text not in earlier.split(_BETWEEN_ROWS):
                order.details[name] = earlier + _BETWEEN_ROWS + text


def detail_names(mapping: Mapping, known: Problem | None) -> dict[int, str]:
    """By column. Each name differs from the others, and is spelled as in the open problem."""
    spellings = {fold(name): name for name in known.detail_columns} if known else {}
    names: dict[int, str] = {}
    for column in mapping.columns(*KEPT_AS_TEXT) if mapping.lists_jobs else ():
        name, copies = mapping.table.column_name(column), 1
        while spellings.get(fold(name), name) in names.values():
            copies += 1
            name = f"{mapping.table.column_name(column)} ({copies})"
        names[column] = spellings.get(fold(name), name)
    return names


def link_yes_no_columns(lists: Sequence[Mapping], shop: Shop, known: Problem | None, findings: Findings) -> None:
    stages = {stage.name: stage for stage in shop.stages.values()}
    for mapping in lists:
        for column in mapping.columns(Role.VISITS) if mapping.lists_jobs else ():
            name = detail_names(mapping, known)[column]
            linked = [it.name for it in known.stages if it.visited_if == name] if known else []
            found = [shop.stages.get(fold(it)) for it in linked] or [stages.get(stage_asked_for(name, stages) or "")]
            for stage in filter(None, found):
                stage.visited_if = name
                if not linked:
                    message = tr("Column '{column}' says which jobs go through {stage}.")
                    findings.note(message.format(column=name, stage=stage.name))
            if not linked and not any(found):
                message = tr("A yes/no column needs a stage's name in its header. The stages are: {stages}.")
                findings.fault(mapping.table.place(None, column), message.format(stages=listed(list(stages))))
