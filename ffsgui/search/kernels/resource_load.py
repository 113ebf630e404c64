"""The compiled twin of `ResourceLoad`. All loads share one array; `span` holds where one begins and ends in it.

Work is placed roughly in time order, so every search runs back from the end.
"""

from typing import Any

import numpy as np

from ffsgui.search.kernels.compiling import called, inlined
from ffsgui.search.kernels.vectors import copy_into

TIME, USED = range(2)
UNCHANGED = 2**62


@inlined
def _last_before(loads: np.ndarray, span: Any, moment: int) -> int:
    index, stride = span.end - 1, 32
    while index - stride >= span.first and loads[np.uint64(index - stride), TIME] >= moment:
        index -= stride
    while loads[np.uint64(index), TIME] >= moment:
        index -= 1
    return index


@inlined
def _split(loads: np.ndarray, span: Any, before: int, moment: int) -> int:
    """The index of `moment`, which lies after the time at `before` and not after the next."""
    index = before + 1
    if index == span.end or loads[np.uint64(index), TIME] != moment:
        for at in range(span.end, before, -1):
            loads[np.uint64(at), TIME] = loads[np.uint64(at - 1), TIME]
            loads[np.uint64(at), USED] = loads[np.uint64(at - 1), USED]
        loads[np.uint64(index), TIME] = moment
        span.end += 1
    return index


@inlined
def _join(loads: np.ndarray, span: Any, index: int) -> None:
    if loads[np.uint64(index), USED] == loads[np.uint64(index - 1), USED]:
        span.end -= 1
        for at in range(index, span.end):
            loads[np.uint64(at), TIME] = loads[np.uint64(at + 1), TIME]
            loads[np.uint64(at), USED] = loads[np.uint64(at + 1), USED]


@called
def add_load(loads: np.ndarray, span: Any, start: int, end: int, amount: int) -> None:
    if start >= end:
        return
    last = _split(loads, span, _last_before(loads, span, end), end)
    before = last - 1
    while loads[np.uint64(before), TIME] >= start:
        before -= 1
    last -= span.end
    first = _split(loads, span, before, start)
    last += span.end
    span.changed_from = min(span.changed_from, first)
    for index in range(first, last):
        loads[np.uint64(index), USED] += amount
    _join(loads, span, last)
    _join(loads, span, first)


@inlined
def save_loads(loads: np.ndarray, spans: np.ndarray, saved: np.ndarray) -> None:
    for span in spans:
        if span.changed_from != UNCHANGED:
            _copy(saved, loads, span.changed_from, span.end)
            span.changed_from, span.saved_end = UNCHANGED, span.end


@inlined
def restore_loads(loads: np.ndarray, spans: np.ndarray, saved: np.ndarray) -> None:
    """Much quicker than giving back each hold."""
    for span in spans:
        if span.changed_from != UNCHANGED:
            _copy(loads, saved, span.changed_from, span.saved_end)
            span.changed_from, span.end = UNCHANGED, span.saved_end


@inlined
def _copy(target: np.ndarray, source: np.ndarray, first: int, end: int) -> None:
    copy_into(target[first:end], source[first:end])


@inlined
def busy_until(loads: np.ndarray, span: Any, start: int, end: int, room: int) -> int:
    if start >= end:
        return 0
    index = _last_before(loads, span, end)
    while loads[np.uint64(index), USED] <= room:
        if loads[np.uint64(index), TIME] <= start:
            return 0
        index -= 1
    return loads[np.uint64(index + 1), TIME]


@inlined
def busy_from(loads: np.ndarray, span: Any, start: int, end: int, room: int) -> int:
    index, first = _last_before(loads, span, end), end
    while True:
        if loads[np.uint64(index), USED] > room:
            first = loads[np.uint64(index), TIME]
        if loads[np.uint64(index), TIME] <= start:
            return first
        index -= 1
