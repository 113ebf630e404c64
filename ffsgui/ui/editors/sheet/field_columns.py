"""Columns for the fields that a record declares."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ffsgui.model.edits.cell_kinds import Kind, kind_of
from ffsgui.model.fields import Field
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.editors.sheet.records import Column

Records = Callable[[Problem], Sequence[Any]]
Update = Callable[[Problem, Mapping[int, Any]], Problem]


def field_columns(
    problem: Problem, fields: Sequence[Field], records: Records, update: Update, kinds: Mapping[str, Kind]
) -> dict[str, Column]:
    """By key. `records` finds the records in a problem, and `update` replaces some. `kinds` overrides some kinds."""
    shown = records(problem)

    def column(field: Field) -> Column:
        def put(problem: Problem, values: dict[int, Any]) -> Problem:
            old = records(problem)
            return update(problem, {at: replace(old[at], **{field.key: value}) for at, value in values.items()})

        kind, help = kinds.get(field.key) or kind_of(field), field.help and tr(field.help)
        return Column(field_title(field), kind, lambda at: getattr(shown[at], field.key), put, help, key=field.key)

    return {field.key: column(field) for field in fields}


def field_title(field: Field) -> str:
    return tr(field.label) if field.label else field.key
