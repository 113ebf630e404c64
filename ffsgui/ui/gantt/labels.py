"""What a bar's label says, and how it fits into the bar."""

import re
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from ffsgui.model.limits import MAX_JOBS
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Operation
from ffsgui.ui.gantt.lettering import Face, Lettering
from ffsgui.ui.gantt.options import ChartOptions, attribute_text

_ORDER_NUMBER = re.compile(r"[^\s\d]{2}[\s_#/-]*(\d[^\s]*)$")
_FIRST_WORD = re.compile(r"[^\d\s_#/-]+[\s_#/-]+")
_LONGEST_LABEL = 80  # letters
_BARS_MEASURED = 250
_WORTH_SHORTENING = 1.05  # times the worth of the whole names
_TURNED_WORTH = 0.65  # against 1 for a label that lies flat
_LABELLED_SHARE = 0.8
# In ems
THINNEST_LABEL = 0.56
SIGN_HEIGHT = 0.85
_TALL_BAR = 6
_PADDING = 0.15
_SHORTENED_ACROSS, _SHORTENED_TURNED = 4.5, 3
_WIDEST_LABEL = 7


class Fit(NamedTuple):
    """A `turned` label is read from the bottom up."""

    face: Face
    lines: tuple[str, ...]
    turned: bool = False


class Labels:
    """The labels of `operations`. All are whole names, or else all are `short`: `101` for `Cabinets 101`."""

    def __init__(self, problem: Problem, options: ChartOptions, operations: Sequence[Operation]) -> None:
        self._problem, self._key, self._operations = problem, options.label_by, operations
        self._of_machines = options.rows == "jobs" and options.label_by == "job"  # the row names the job

    def text(self, operation: Operation, short: bool = False) -> str:
        if self._of_machines:
            return self._problem.stages[operation.stage].machine_names[operation.machine]
        return (self._short if short else self._whole)[operation.job]

    def better_short(self, lettering: Lettering, scale: float, height: float) -> bool:
        """Whether more short labels fit, or lie flat. It counts the whole plan, so that scrolling changes no label."""
        if self._of_machines or self._short == self._whole:
            return False
        height -= SIGN_HEIGHT * lettering.em  # so that a pin does not cut a label short
        bars = [(it, round(work * scale) - 1) for it, work in self._sample]
        whole, short = (
            sum(_worth(_whole_fit(self.text(it, short), lettering, width, height)) for it, width in bars)
            for short in (False, True)
        )
        return short > whole * _WORTH_SHORTENING or not whole

    def height_to_turn(self, lettering: Lettering) -> float:
        """How high bars must be for most labels to be turned."""
        lengths = [_length(self.text(it, short=True), lettering) for it, _ in self._sample]
        return _for_most(lengths) + _PADDING * lettering.em

    def legible_scale(self, lettering: Lettering, height: float) -> float:
        """The width per tick at which most bars of this height carry their label."""
        em, scales = lettering.em, []
        for operation, work in self._sample:
            length = _length(self.text(operation, short=True), lettering)
            scales.append((em if length + _PADDING * em <= height else length + em / 2) / work)
        return _for_most(scales)

    @cached_property
    def _sample(self) -> list[tuple[Operation, int]]:
        """Some bars, each with its length in open time."""
        chosen, hours = self._operations[:: len(self._operations) // _BARS_MEASURED + 1], self._problem.hours
        return [(it, max(1, hours[it.stage][it.machine].open_time(it.start, it.end))) for it in chosen]

    @cached_property
    def _whole(self) -> list[str]:
        texts = (attribute_text(job, self._key) for job in self._problem.jobs)
        return [it if len(it) <= _LONGEST_LABEL else f"{it[:_LONGEST_LABEL]}…" for it in texts]

    @cached_property
    def _short(self) -> list[str]:
        return _short_names(self._whole) if self._key == "job" else self._whole


def fit_label(text: str, lettering: Lettering, width: float, height: float) -> Fit | None:
    """The most readable way to put the text into a bar. A long text is shortened if a useful part fits."""
    if fit := _whole_fit(text, lettering, width, height):
        return fit
    em = lettering.em
    if text and width >= _SHORTENED_ACROSS * em:
        return Fit(lettering.small, (lettering.small.fitted(text, width - _PADDING * em),))
    if text and width >= THINNEST_LABEL * em and height >= _SHORTENED_TURNED * em:
        return Fit(lettering.tiny, (lettering.tiny.fitted(text, height - _PADDING * em),), turned=True)
    return None


def _whole_fit(text: str, lettering: Lettering, width: float, height: float) -> Fit | None:
    em = lettering.em
    if not text or width < THINNEST_LABEL * em:
        return None
    if height >= _TALL_BAR * em and lettering.large.width(text) + 2 * em <= width:
        return Fit(lettering.large, (text,))
    # The two commonest cases come first, since a chart may ask for thousands of labels.
    if lettering.small.width(text) + _PADDING * em <= width:
        return Fit(lettering.small, (text,))
    if " " not in text and lettering.tiny.width(text) > max(width, height):
        return None
    forms = ((text,), _two_lines(text)) if " " in text else ((text,),)
    for turned, along, across in ((False, width, height), (True, height, width)):
        for face in (lettering.small, lettering.tiny):
            for lines in forms:
                if max(map(face.width, lines)) + _PADDING * em <= along and (
                    len(lines) * face.line_height <= across or (len(lines) == 1 and face is lettering.tiny)
                ):
                    return Fit(face, lines, turned)
    return None


@lru_cache(maxsize=MAX_JOBS)
def _two_lines(text: str) -> tuple[str, ...]:
    space = min((index for index, letter in enumerate(text) if letter == " "), key=lambda it: abs(2 * it - len(text)))
    return text[:space], text[space + 1 :]


def _short_names(names: list[str]) -> list[str]:
    """The order numbers, or else the names without their common first word. It is all names or none."""
    endings = [_ending(name) for name in names]
    longest = max((len(ending) for ending, name in zip(endings, names, strict=True) if ending != name), default=0)
    # A name without a number, such as "Rush", may stay as it is.
    alike = all(len(ending) <= longest or not any(map(str.isdigit, ending)) for ending in endings)
    if alike and len(set(endings)) == len(names):
        return endings
    first_word = _FIRST_WORD.match(names[0])
    if first_word and all(name.startswith(first_word[0]) and name != first_word[0] for name in names):
        return [name[first_word.end() :] for name in names]
    return names


@lru_cache(maxsize=MAX_JOBS)
def _ending(name: str) -> str:
    match = _ORDER_NUMBER.search(name[-40:])
    return match[1] if match else name


def _worth(fit: Fit | None) -> float:
    return 0 if fit is None else _TURNED_WORTH if fit.turned else 1


def _length(text: str, lettering: Lettering) -> float:
    return min(lettering.small.width(text), _WIDEST_LABEL * lettering.em)


def _for_most(needs: list[float]) -> float:
    return sorted(needs)[int(len(needs) * _LABELLED_SHARE)] if needs else 0
