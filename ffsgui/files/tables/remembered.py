"""Corrections and answers as plain data, to be used again on tomorrow's file with the same headers."""

import hashlib
from collections import Counter
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ffsgui.files.tables.choices import (
    COLUMN_ANSWERS,
    DECIMAL_MARKS,
    PRIORITY_ANSWERS,
    REPEAT_ANSWERS,
    TOPICS,
    Choices,
    Role,
)
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.locate.table import NO_HEADER, find_table
from ffsgui.files.tables.mapping import (
    ADDING_UP,
    KEPT_AS_TEXT,
    ORDER_KINDS,
    ROLES_OF,
    TIME_MODIFIERS,
    UNPLANNED_ROLES,
    Kind,
    Mapping,
)
from ffsgui.files.tables.reasons import Reason
from ffsgui.model.clock import SECONDS_IN
from ffsgui.model.typed_dates import DAY_FIRST, MONTH_FIRST

Memory = dict[str, Any]

_MOST_SHEETS = 200
_NAMELESS = (*ORDER_KINDS, Kind.PROGRESS)  # their files have another name every day
_NEW_ROLES = (*TIME_MODIFIERS, *ADDING_UP, Role.AFTER)
_DAILY_TOPICS = ("sheets", "hidden-rows", "repeats")  # tomorrow such rows may be there by mistake
_ANSWERS: dict[str, Collection[str]] = {
    "unit": SECONDS_IN,
    "decimal": DECIMAL_MARKS,
    "dates": (DAY_FIRST, MONTH_FIRST),
    "priority": PRIORITY_ANSWERS,
    "machine_columns": COLUMN_ANSWERS,
    "repeated_rows": REPEAT_ANSWERS,
}


def remember(memory: Memory, guessed: Sequence[Mapping], chosen: Sequence[Mapping], choices: Choices) -> Memory:
    """The start is not kept, since it differs from day to day."""
    memory = dict(memory)
    for key, guess, mapping in zip(_keys(guessed), guessed, chosen, strict=True):
        table = mapping.table
        memory.pop(key, None)  # so that it counts as the newest
        entry: dict[str, Any] = {
            "kind": mapping.kind,
            "sideways": table.sideways,
            "moved": None if table.header_row == NO_HEADER else table.header_row - guess.table.header_row,
            "roles": list(mapping.roles),
            "stage": mapping.stage,
            "confirmed": [at for at, reason in enumerate(mapping.reasons) if not reason.is_doubtful],
        }
        if mapping.kind in _NAMELESS:
            entry["answers"] = {name: getattr(choices, name) for name in _ANSWERS}
            entry["machines"] = choices.machines_at
            entry["topics"] = {topic: it for topic, it in choices.answers.items() if topic not in _DAILY_TOPICS}
        memory[key] = entry
    return dict(list(memory.items())[-_MOST_SHEETS:])


def recall(memory: Memory, guessed: Sequence[Mapping], choices: Choices) -> tuple[list[Mapping], Choices]:
    """What was chosen last time for these headers, and otherwise the guess."""
    mappings = list(guessed)
    for index, key in enumerate(_keys(guessed)):
        with suppress(KeyError, TypeError, ValueError, AttributeError):  # nothing known, or of another version
            entry = memory[key]
            if entry["kind"] == Kind.PROGRESS and not choices.known:
                continue
            mappings[index] = _recalled(entry, guessed[index])
            answers = {name: it for name, it in entry["answers"].items() if it in _ANSWERS[name]}
            machines = {str(stage): int(count) for stage, count in entry["machines"].items()}
            topics = {topic: it for topic, it in entry.get("topics", {}).items() if it in TOPICS[topic.split()[0]]}
            choices = replace(choices, machines_at=machines, answers=topics | choices.answers, **answers)
    return mappings, choices


def _recalled(entry: dict[str, Any], guess: Mapping) -> Mapping:
    table = guess.table
    header_row = NO_HEADER if entry["moved"] is None else table.header_row + int(entry["moved"])
    if (header_row, entry["sideways"]) != (table.header_row, table.sideways):
        table = find_table(table.sheet, header_row, bool(entry["sideways"]))
    kind, roles = Kind(entry["kind"]), tuple(map(Role, entry["roles"]))
    if len(roles) != len(table.headers) or not set(roles) <= {*ROLES_OF[kind], Role.IGNORE}:
        raise ValueError(kind)
    reasons = (Reason.REMEMBERED,) * len(roles)
    if table is guess.table and kind is guess.kind:
        # Version 1.0.0 could only ignore the columns that are now kept or used.
        fresh = () if "confirmed" in entry else (*KEPT_AS_TEXT, Role.QUANTITY, *_NEW_ROLES)
        pairs = list(zip(roles, guess.roles, guess.reasons, strict=True))
        roles = tuple(new if old in UNPLANNED_ROLES and new in fresh else old for old, new, _ in pairs)
        settled = {at for at in entry.get("confirmed", ()) if guess.reasons[at].is_doubtful}
        reasons = tuple(
            why if roles[at] is new and at not in settled else Reason.REMEMBERED
            for at, (_, new, why) in enumerate(pairs)
        )
    stage = None if entry["stage"] is None else str(entry["stage"])
    return Mapping(table, kind, roles, reasons, stage, twin=guess.twin and kind is guess.kind)


def _keys(guessed: Sequence[Mapping]) -> list[str]:
    """By headers, and by turn among sheets that share theirs. Changeovers also go by name, which tells their stage."""
    seen: Counter[str] = Counter()
    keys = []
    for mapping in guessed:
        table = mapping.table
        name = "" if mapping.kind in _NAMELESS and any(table.headers) else table.sheet.name
        text = "\n".join(map(fold, (name, *table.headers)))
        seen[text] += 1
        keys.append(hashlib.sha256(f"{seen[text]} {text}".encode(errors="replace")).hexdigest()[:16])
    return keys
