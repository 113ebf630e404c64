"""Finds a stage's name in a header, in any form of the word: 'Laminate?' for Laminating."""

import re
from collections.abc import Iterable

from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.vocabulary import plain_words

_ENDING = re.compile(r"(?<=\w{3})(?:ing|ation|acion|ion|ado|ada|ido|aje|ura|ed|er|or|ar|ir|e|a|o|s)$")
_IRREGULAR = {"imprim": "impres", "cos": "cost", "sold": "soldad"}
# Beside a stage's name, these words only ask whether the job needs it.
_ASKING = words.FILLERS | frozenset(
    [
        "need",
        "needs",
        "needed",
        "require",
        "requires",
        "required",
        "with",
        "to",
        "be",
        "y",
        "n",
        "s",
        "yes",
        "no",
        "si",
        "con",
        "lleva",
        "requiere",
        "necesita",
    ]
)


def stage_asked_for(header: str, stages: Iterable[str]) -> str | None:
    """The stage that a yes/no column under this header is about."""
    return stage_among([word for word in plain_words(header) if word not in _ASKING], stages)


def stage_among(said: list[str], stages: Iterable[str]) -> str | None:
    """The one stage whose name has all of these words."""
    stems = set(map(_stem, said))
    names = {name: set(map(_stem, plain_words(name))) for name in stages} if stems else {}
    found = [name for name, own in names.items() if own - words.FILLERS == stems]
    found = found or [name for name, own in names.items() if all(any(_alike(a, b) for b in own) for a in stems)]
    return found[0] if len(found) == 1 else None


def _stem(word: str) -> str:
    stem = re.sub(r"([^\W\d])\1$", r"\1", _ENDING.sub("", word))
    return _IRREGULAR.get(stem, stem)


def _alike(said: str, own: str) -> bool:
    return said == own or (len(said) > 2 and own.startswith(said))
