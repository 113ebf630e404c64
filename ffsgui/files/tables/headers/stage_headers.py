"""Recognises headers that name a stage, or one machine of a stage."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.vocabulary import fold, header_words, plain_words, read_header
from ffsgui.model.typed_text import UNIT_OF_WORD

_NUMBERED_STAGE = re.compile(r"(?:m|mc|s|st|e|p|t|w|wc|machine|maquina|工序|阶段|机器) ?\d+")
_PROCESS = re.compile(rf"(?:{'|'.join(sorted(words.PROCESSES))})(?:{'|'.join(sorted(words.ENDINGS))})?")
_MACHINE_NAME = r"(?<![^\W\d_])(?:mc?|machine|m[aá]q(?:uina)?|line|l[ií]nea)[ .#]*(?:\d+|\b[a-z])"
_MACHINE = re.compile(rf"(.*?)[\s_/.:-]*({_MACHINE_NAME})", re.IGNORECASE)
_ANY_MACHINE = {"machine", "maquina", "maq", "line", "linea", "m", "mc", "l"}
_UNIT = re.compile(r"\s*[(\[][^()\[\]]*[)\]]$")


def names_a_process(text: str) -> bool:
    """Whether the text is surely a step of production."""
    return any(map(_PROCESS.fullmatch, plain_words(text))) or is_numbered_stage(text)


def names_a_stage(text: str) -> bool:
    """Any word in -ing may be a step too."""
    return names_a_process(text) or any(len(part) > 5 and part.endswith("ing") for part in plain_words(text))


def is_numbered_stage(text: str) -> bool:
    return _NUMBERED_STAGE.fullmatch(" ".join(plain_words(text))) is not None


def machine_kind(name: str) -> str:
    """`MIX` for `MIX-1` or `MIX A`; nothing for a name without a number."""
    match = re.fullmatch(r"(.*?[^\W\d_])(?:[\s_.#-]*\d{1,3}|[\s_#-]+[A-Za-z])|(\w*\d)[._-]\d{1,2}", name[:60])
    return (match[1] or match[2]) if match else ""


def is_position(text: str) -> bool:
    """Whether the header only counts a job's operations, as `O1`, `Step 2` and `Time 3` do."""
    said = header_words(text) - words.NOT_IN_NAMES - UNIT_OF_WORD.keys()
    return bool(re.fullmatch(r"(?:[opt]?\d+)", "".join(said - words.ANY_STEP - {"task", "tarea", "oper"})))


def machine_in_heading(text: str) -> str:
    """The machine that a heading or a sheet is named after: `Press 1`, `M2`, or the `K12` of `Machine: K12`."""
    kind, *code = plain_words(re.sub(r"(?<=\d)|(?=\d)", " ", text[:60])) or [""]
    if kind not in words.MACHINE_NOUNS | _ANY_MACHINE or not code:
        return ""
    if ":" in text:
        return text.partition(":")[2].strip()
    return text if len(code[0]) == 1 or re.search(r"\d", text) else ""


def machine_headers(headers: Sequence[str], of_speeds: bool = False) -> dict[int, tuple[str, str]]:
    """Stage and machine by column, where several columns are one stage's: `Cut M1`, `Cut M2`.

    `Line 1`, `Line 2` and `Speed M1`, `Speed M2` name no stage. Speeds under `Oven 1`, `Oven 2` are machines too.
    Times under `M1`, `M2` are stages, as in textbooks. `of_speeds` tells what the headers themselves may not.
    """
    found = {column: split for column, text in enumerate(headers) if (split := _stage_and_machine(text, of_speeds))}
    sizes = Counter(fold(stage) for stage, _ in found.values())
    if max(sizes.values(), default=0) < 2:
        return {}
    first = {fold(stage): stage for stage, _ in reversed(found.values())}
    only = next(iter(sizes)) if len(sizes) == 1 else ""
    of_speeds = of_speeds or all(read_header(headers[column]).role is Role.SPEED for column in found)
    if only and not of_speeds and (not names_a_stage(only) or _names_any_step(only)):  # as in "Process M1"
        return {}
    return {column: (first[fold(stage)], machine) for column, (stage, machine) in found.items()}


def _names_any_step(text: str) -> bool:
    return words.ANY_STEP.issuperset(plain_words(text)[:1]) and len(plain_words(text)) < 3


@lru_cache(maxsize=4096)
def _stage_and_machine(text: str, is_speed: bool) -> tuple[str, str] | None:
    role, bare = Role.SPEED if is_speed else read_header(text).role, _UNIT.sub("", text[:200])
    if match := _MACHINE.fullmatch(bare):
        before, machine = match.groups()
    elif ": " in bare:
        before, machine = bare.split(": ", 1)
    elif role is Role.SPEED and re.fullmatch(r"\D+(?:\d+|[ #-][A-Z])", bare) and not is_numbered_stage(bare):
        return (bare.rsplit(maxsplit=1)[0] if " " in bare else "", bare) if not _names_any_step(bare) else None
    else:
        return None
    header = read_header(before)
    if role is Role.SETUP or header.role not in (None, Role.TIME, Role.PIECE_TIME, Role.SPEED):
        return None
    if header.subject:
        return (header.subject, machine) if match or names_a_stage(header.subject) else None
    return ("", machine) if match and (role is Role.SPEED or machine[0] in "Ll") else None
