"""Letters of the user's names that no font on this computer has. They come out as boxes."""

import unicodedata
from collections.abc import Iterator

from PySide6.QtGui import QFontMetrics

from ffsgui.model.fields import FieldKind, fields_of
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.gantt.lettering import paper_font

_LONGEST_EXAMPLE = 30


def missing_letters_note(problem: Problem) -> str:
    """Empty if every letter can be drawn. The letter is also named in words, as the note cannot draw it either."""
    texts = [text for text in dict.fromkeys(_texts(problem)) if not text.isascii()]
    metrics = QFontMetrics(paper_font(12))
    for letter in dict.fromkeys("".join(texts)):
        if unicodedata.category(letter)[0] in "LNPS" and not metrics.inFontUcs4(ord(letter)):
            example = next(text for text in texts if letter in text)[:_LONGEST_EXAMPLE]
            return tr(
                "This computer has no font for some letters, so they are drawn as boxes. "
                "One is {letter}, in '{text}'. Install a font for that language."
            ).format(letter=unicodedata.name(letter, f"U+{ord(letter):04X}"), text=example)
    return ""


def _texts(problem: Problem) -> Iterator[str]:
    yield problem.name
    machines = (machine for stage in problem.stages for machine in stage.machines)
    for record in (*problem.jobs, *problem.stages, *machines):
        for field in fields_of(type(record)):
            if field.kind == FieldKind.TEXT:
                yield getattr(record, field.key) or ""
    for job in problem.jobs:
        families = job.family if isinstance(job.family, tuple) else (job.family,)
        yield from (family for family in families if family)
        yield from (text for column in job.details for text in column)
