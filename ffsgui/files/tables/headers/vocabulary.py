"""What a column's header says about it."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.foreign_words import english_header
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
_CLOCK_FACE = re.compile(r"\s*[(\[]?\b(?:hh?[:.]mm(?::ss)?|mm?:ss)\b[)\]]?", re.IGNORECASE)
_YES_OR_NO = re.compile(r"\s*[(\[]\s*[sy]\s*/\s*n\s*[)\]]", re.IGNORECASE)  # "(s/n)" is not seconds per piece
_TIME_PREFIX = re.compile(r"^[Tt](?:\.\s*|[\s_]+)(?=[^\W\d_]{3})")  # "T. corte" is a time, not tonnes
_PER = re.compile(
    r"(\w+)\.?\s*(?:/|\bper\b|\bpor\b|\bpour(?= \d))\s*(1[.,]?0+\b|[2-9]\d*\b|1\d+\b|mil\b|thousand|millar)?\s*(\w*)",
    re.IGNORECASE,
)
_NOT_UNITS_ALONE = set("msdMSDH")  # more likely metres, or part of a name such as Line H
_NOT_UNITS_FIRST = {"min", "sec", "seg", "day", "dia", "second", "segundo"}  # as in "Min stock"
_NARROW = str.maketrans("（）／【】：", "()/[]:")
_SHORT_RATE = re.compile(r"[\s_(]*(?<![^\W_])(?!tpm)[upcbts]p([hm])(?![^\W_])\)?", re.IGNORECASE)
_RATE_WITHOUT_STROKE = re.compile(
    r"(speed|rate|capacity|output|velocidad|capacidad|produccion)[\s_]+([^\W\d_]+)[\s_]+(h|hr|hour|hora|min)",
    re.IGNORECASE,
)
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
    """A header in another language keeps its own words for the name of its stage."""
    text = text[:200].translate(_NARROW)
    header = _read_english(english := english_header(text))
    if english == text or not header.subject:
        return header
    return header._replace(subject=(_BRACKETS.sub("", text).strip() if header.unit else "") or text)


@lru_cache(maxsize=4096)
def header_words(text: str) -> frozenset[str]:
    """The plain words of a header, those of other languages in English."""
    return frozenset(plain_words(_spelled_out(english_header(text[:200].translate(_NARROW)))))


def _spelled_out(text: str) -> str:
    """`cph` and `Capacity_sheets_hour` are rates, like `cases/h`."""
    text = _SHORT_RATE.sub(lambda it: f" units/{'h' if it[1] in 'hH' else 'min'}", text).strip()
    text = re.sub(r"(?i)_(per|por)_", r" \1 ", text)
    match = _RATE_WITHOUT_STROKE.fullmatch(text)
    return (
        f"{match[1]} ({match[2]}/{match[3]})" if match and match[2].lower() not in ("per", "por", "in", "en") else text
    )


def _read_english(text: str) -> Header:
    text = _spelled_out(text)
    text = _YES_OR_NO.sub("", text)
    text, clock_faces = _CLOCK_FACE.subn("", text)
    bare, unit = _split_unit(text)
    outside = plain_words(_BRACKETS.sub(" ", bare))
    core = [word for word in outside if word not in words.FILLERS] or outside
    subject = _subject(bare)
    spellings = " ".join(outside), " ".join(core), "".join(outside)
    role, rank = (
        next(filter(None, map(_PHRASES.get, spellings)), None) or _coded_role(core) or _partial_role(core, unit)
    )
    every_word = set(plain_words(_TIME_PREFIX.sub("", text)))
    if every_word & words.MONEY and role in (
        None,
        Role.IGNORE,
        Role.SPEED,
        Role.QUANTITY,
    ):  # 'Cost per hour' is no speed
        is_penalty = every_word & words.LATE and every_word & words.COSTS and "total" not in every_word
        role = Role.WEIGHT if is_penalty else Role.IGNORE
    elif role is Role.FAMILY and outside[0] == "de":
        role = Role.FROM
    elif role is Role.WEIGHT and every_word & (words.MASS_UNITS | words.OF_GOODS):
        role, rank = Role.QUANTITY, 2 * PARTIAL
    elif role in (None, Role.TIME, Role.QUANTITY) and not _is_rate(text) and pieces_per_time(text):
        role = Role.PIECE_TIME
    elif unit and role in (None, Role.TIME, Role.QUANTITY, Role.IGNORE) and _is_rate(text):
        role = Role.SPEED
    elif role is None and (unit or clock_faces):
        role = Role.TIME
    elif role is None and len(every_word) > 1 and every_word & words.MEASURES:
        role = Role.IGNORE
    elif unit and role is Role.FAMILY and words.TOOLS.issuperset(outside):
        role, rank, subject = Role.TIME, PARTIAL, bare
    elif unit and role in (Role.MACHINE, Role.STAGE, Role.STEP):
        role, subject = Role.TIME, subject and bare
    return Header(role, rank, subject if rank >= PARTIAL else "", unit)


def is_known(text: str) -> bool:
    """Whether the text is surely a header. A letter or two may as well be a name, but two Asian signs are a word."""
    return len(text) + (text > "⺀") > 2 and read_header(text).rank < PARTIAL


def _coded_role(core: list[str]) -> tuple[Role, int] | None:
    """'Tool ID' means as much as 'Tool', and 'Batch no' as 'Batch'."""
    found = _PHRASES.get(" ".join(word for word in core if word not in words.CODE_WORDS))
    return found if found and found[0] in (Role.FAMILY, Role.STAGE, Role.ID) else None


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
            # 'Delivery no' and 'Change no' number something.
            is_code = role in ("due", "release", "setup") and not unit and core[-1] in words.CODE_WORDS
            return Role.IGNORE if is_code else Role(role), PARTIAL + len(core)
    if core and core[-1] != "a" and core[-1] in words.FROM_WORDS | words.TO_WORDS:
        return Role.FROM if core[-1] in words.FROM_WORDS else Role.TO, PARTIAL
    return None, PARTIAL


def _split_unit(text: str) -> tuple[str, str | None]:
    """The header without its unit of time, and that unit."""
    for match in _BRACKETS.finditer(text):
        inside = [word for word in plain_words(match[1]) if word != "m"]
        if unit := next(filter(None, map(UNIT_OF_WORD.get, inside)), None):
            return (text[: match.start()] + text[match.end() :]).strip(" _,-") or text, unit
    if (per := _PER.search(text)) and (unit := _unit_before(per)):
        return text[: per.start()].strip(" _,-") or text, unit
    last = _LAST_WORD.search(text)
    if last and (unit := UNIT_OF_WORD.get(last[1].lower())) and last[1] not in _NOT_UNITS_ALONE:
        return text[: last.start()] or text, unit
    first = next(iter(plain_words(text)), "")
    return text, UNIT_OF_WORD.get(first) if len(first) > 2 and first not in _NOT_UNITS_FIRST else None


def _subject(bare: str) -> str:
    bare = _TIME_PREFIX.sub("", bare)
    parts = re.split(r"[\s_]+|(?<=[a-z])(?=[A-Z])", bare)
    kept = [part for part in parts if not set(plain_words(part)) <= words.NOT_IN_NAMES]
    if len(kept) == len(parts) or (len(parts) == 2 and parts[1].isdecimal() and parts[0][:1] in "Mm"):
        return bare
    while kept and kept[0].lower() in words.FILLERS:
        del kept[0]
    return " ".join(kept).strip(" ()[]:-")


@lru_cache(maxsize=4096)
def pieces_per_time(text: str) -> int:
    """For how many pieces a time under this header holds: 1 for `min/kg`, 1000 for `h/1000`, 0 for the whole job."""
    text = _spelled_out(english_header(text[:400].translate(_NARROW)))
    for per in _PER.finditer(text):
        if per[2] and (_unit_before(per) or per[1].lower() in ("time", "tiempo")):
            return int(re.sub(r"\D", "", per[2]) or 1000)
        what = "".join(plain_words(per[3]))
        is_counted = what[:1].isalpha() and what not in words.NOT_PIECES
        if re.fullmatch(words.PIECES, what) or (is_counted and _unit_before(per)):
            return 1
    return int(bool(re.search(r"\bunitari|\bunit time|\b(?:time|min|sec)s? each\b", text, re.IGNORECASE)))


def counted_in(text: str) -> set[str]:
    """The words around the stroke of `Cases/h` or `min per kg`."""
    return {
        word
        for per in _PER.finditer(_spelled_out(english_header(text[:400])))
        for word in plain_words(f"{per[1]} {per[3]}")
    }


def _unit_before(per: re.Match[str]) -> str | None:
    """The unit of `min/kg`. In `m/min` the first word is metres, and in `min/m` the last."""
    before, after = per[1].lower(), per[3].lower()
    return UNIT_OF_WORD.get(before) if before != "m" and (after == "m" or after not in UNIT_OF_WORD) else None


def _is_rate(text: str) -> bool:
    return any(per[3].lower() in UNIT_OF_WORD and not _unit_before(per) for per in _PER.finditer(text))
