"""What a column's header says about it."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from ffsgui.files.tables import words
from ffsgui.files.tables.choices import Role
from ffsgui.model.typed_text import UNIT_OF_WORD


class Header(NamedTuple):
    """`role` is `None` if the words are unknown. Of several columns with one role, the lowest `rank` is the likeliest.

    `subject` is what remains without the role's words and the unit: `Cut` of `Cut time (min)`.
    """

    role: Role | None
    rank: int
    subject: str
    unit: str | None


EXACT, PARTIAL = 0, 100  # where ranks begin
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_WORD_EDGE = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[^\W\d_]{2})(?=\d)")
_LAST_WORD = re.compile(r"(?:^|[\s_,/-]+(?i:(?:in|en|per|por)[\s_]+)?|(?<=[a-z])(?=[A-Z]))([^\W\d_]+)\.?$")
_CLOCK_FACE = re.compile(r"\s*[(\[]?\b(?:hh?:mm(?::ss)?|mm?:ss)\b[)\]]?", re.IGNORECASE)
_NOT_UNITS_ALONE = set("msdMSDH")  # more likely metres, or part of a name such as Line H
_PHRASES = {
    phrase.strip(): (Role(role), rank)
    for role, phrases in words.PHRASES.items()
    for rank, phrase in enumerate(phrases.split(","))
}


@lru_cache(maxsize=16_384)
def fold(text: str) -> str:
    """One spelling for a name, whatever its letter case and spaces."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def plain_words(text: str) -> list[str]:
    """Lower-case words without accents or punctuation."""
    text = unicodedata.normalize("NFKD", _WORD_EDGE.sub(" ", text).replace("º", " ").replace("°", " ")).casefold()
    return re.findall(r"[^\W_]+|[#%$€£]", "".join(sign for sign in text if not unicodedata.combining(sign)))


@lru_cache(maxsize=4096)
def read_header(text: str) -> Header:
    text = text[:200].replace("（", "(").replace("）", ")")
    text, clock_faces = _CLOCK_FACE.subn("", text)
    bare, unit = _split_unit(text)
    outside = plain_words(_BRACKETS.sub(" ", bare))
    core = [word for word in outside if word not in words.FILLERS] or outside
    subject = _subject(bare)
    spellings = " ".join(outside), " ".join(core), "".join(outside)
    role, rank = (
        next(filter(None, map(_PHRASES.get, spellings)), None) or _coded_role(core) or _partial_role(core, unit)
    )
    every_word = set(plain_words(text))
    if role is Role.FAMILY and outside[0] == "de":
        role = Role.FROM
    elif role is Role.WEIGHT and every_word & words.MASS_UNITS:
        role, rank = Role.QUANTITY, 2 * PARTIAL
    elif role is Role.TIME and _is_per_piece(text):
        role = Role.PIECE_TIME
    elif unit and role in (None, Role.TIME, Role.QUANTITY, Role.IGNORE) and _is_rate(text):
        role = Role.SPEED
    elif role is None and (unit or clock_faces):
        role = Role.PIECE_TIME if _is_per_piece(text) else Role.TIME
    elif role is None and len(every_word) > 1 and every_word & words.MEASURES:
        role = Role.IGNORE
    elif unit and subject and role in (Role.MACHINE, Role.STAGE, Role.STEP):
        role, subject = Role.TIME, bare
    return Header(role, rank, subject if rank >= PARTIAL else "", unit)


def is_known(text: str) -> bool:
    """Whether the text is surely a header. A letter or two may as well be a name."""
    return len(text) > 2 and read_header(text).rank < PARTIAL


def _coded_role(core: list[str]) -> tuple[Role, int] | None:
    """'Tool ID' means as much as 'Tool'."""
    found = _PHRASES.get(" ".join(word for word in core if word not in words.CODE_WORDS))
    return found if found and found[0] in (Role.FAMILY, Role.STAGE) else None


def _partial_role(core: list[str], unit: str | None) -> tuple[Role | None, int]:
    present = set(core)
    if core and core[0] in words.FROM_WORDS:
        return Role.FROM, PARTIAL
    if core and core[0] in words.TO_WORDS and len(core) > 1:
        return Role.TO, PARTIAL
    for role, keywords, unless in words.KEYWORDS:
        if present & keywords and not present & unless:
            if unit and Role(role) in (Role.ID, Role.FAMILY):
                break
            return Role(role), PARTIAL + len(core)
    if core and not core[-1].isdecimal() and core[-1] in words.FROM_WORDS | words.TO_WORDS:
        return Role.FROM if core[-1] in words.FROM_WORDS else Role.TO, PARTIAL
    return None, PARTIAL


def _split_unit(text: str) -> tuple[str, str | None]:
    """The header without its unit of time, and that unit."""
    for match in _BRACKETS.finditer(text):
        inside = [word for word in plain_words(match[1]) if word != "m"]
        if unit := next(filter(None, map(UNIT_OF_WORD.get, inside)), None):
            return (text[: match.start()] + text[match.end() :]).strip(" _,-") or text, unit
    last = _LAST_WORD.search(text)
    if last and (unit := UNIT_OF_WORD.get(last[1].lower())) and last[1] not in _NOT_UNITS_ALONE:
        return text[: last.start()] or text, unit
    first = next(iter(plain_words(text)), "")
    return text, UNIT_OF_WORD.get(first) if len(first) > 3 and first not in ("second", "segundo") else None


def _subject(bare: str) -> str:
    parts = re.split(r"[\s_]+|(?<=[a-z])(?=[A-Z])", bare)
    kept = [part for part in parts if not set(plain_words(part)) <= words.NOT_IN_NAMES]
    if len(kept) == len(parts) or (len(parts) == 2 and parts[1].isdecimal() and parts[0][:1] in "Mm"):
        return bare
    while kept and kept[0].lower() in words.FILLERS:
        del kept[0]
    return " ".join(kept).strip(" ()[]:-")


def _is_per_piece(text: str) -> bool:
    return bool(re.search(rf"(?:/|\bper\b|\bpor\b)\s*(?:{words.PIECES})\b|\bunitari|\bunit time", text, re.I))


def _is_rate(text: str) -> bool:
    return any(word.lower() in UNIT_OF_WORD for word in re.findall(r"(?:/|\bper\b|\bpor\b)\s*(\w+)", text, re.I))
