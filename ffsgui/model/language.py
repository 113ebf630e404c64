"""Marks the text that users read, so that the window can translate the core's messages too.

Write `tr("Job {job} is late").format(job=...)`: whole sentences with named fields, never f-strings.
"""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    return _translate(text)


def QT_TR_NOOP(text: str) -> str:
    """Mark a constant that is passed to `tr` when shown. Qt's extractor knows this name."""
    return text


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
