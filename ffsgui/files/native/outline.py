"""Refuses JSON that is nested too deeply, or has too many jobs, before it is parsed."""

import numpy as np

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import MAX_JOBS, check_nesting

_CHUNK_BYTES = 1 << 20
_JOBS_KEY = 1  # a byte that stands for the key, and that JSON cannot hold
_OTHER_BYTES = bytes(set(range(256)) - {*b'[]{}"', _JOBS_KEY})
_STEP = np.zeros(256, np.int32)
_STEP[[*b"[{"]], _STEP[[*b"]}"]] = 1, -1


def check_outline(content: bytes) -> None:
    """Only the brackets outside of strings are looked at, a chunk at a time."""
    start = depth = quotes = jobs = 0
    in_jobs = False
    while start < len(content):
        chunk = _chunk_at(content, start)
        start += len(chunk)
        plain = chunk.replace(b"\0", b"").replace(b"\\\\", b"").replace(b'\\"', b"").replace(b'"jobs"', b'\x01""')
        signs = np.frombuffer(plain.translate(None, _OTHER_BYTES), np.uint8)
        quoted = quotes + np.cumsum(signs == ord('"'))
        quotes = quoted[-1] if len(signs) else quotes
        if not len(signs := signs[quoted % 2 == 0]):
            continue
        depths = depth + np.cumsum(_STEP[signs])
        depth = depths[-1]
        check_nesting(depths.max())
        # The jobs are the objects in the list that follows the key at the top.
        keys = np.flatnonzero((signs == _JOBS_KEY) & (depths == 1))
        if in_jobs or len(keys):
            first = 0 if in_jobs else keys[0]
            ends = np.flatnonzero((depths[first:] == 1) & (_STEP[signs[first:]] < 0))
            in_jobs, inside = not len(ends), slice(first, first + ends[0] if len(ends) else None)
            jobs += np.count_nonzero((signs[inside] == ord("{")) & (depths[inside] == 3))
            if jobs > 2 * MAX_JOBS:  # up to here, parsing is quick and gives the exact count
                raise ProblemError(tr("It has more jobs than the limit of {limit:,}.").format(limit=MAX_JOBS))


def _chunk_at(content: bytes, start: int) -> bytes:
    """It ends at a comma, so that no escape and no key is cut in two."""
    comma = content.find(b",", start + _CHUNK_BYTES, start + 2 * _CHUNK_BYTES)
    return content[start : comma + 1 if comma > 0 else start + 2 * _CHUNK_BYTES]
