"""Refuses JSON that is nested too deeply, or has too many jobs, before it is parsed."""

import codecs
from collections.abc import Iterator

import numpy as np

from ffsgui.files.decoding import unicode_encoding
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
    depth = quotes = jobs = 0
    in_jobs = False
    for chunk in _chunks(content):
        plain = chunk.replace(b"\\\\", b"").replace(b'\\"', b"").replace(b'"jobs"', b'\x01""')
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
            jobs += int(np.count_nonzero((signs[inside] == ord("{")) & (depths[inside] == 3)))
            if jobs > 2 * MAX_JOBS:  # up to here, parsing is quick and gives the exact count
                raise ProblemError(tr("It has more jobs than the limit of {limit:,}.").format(limit=MAX_JOBS))


def _chunks(content: bytes) -> Iterator[bytes]:
    """As UTF-8. Each ends at a comma if it has one, so that no escape and no key is cut in two."""
    chunks: Iterator[bytes] = (content[at : at + _CHUNK_BYTES] for at in range(0, len(content), _CHUNK_BYTES))
    if (encoding := unicode_encoding(content)) != "utf-8-sig":
        chunks = (text.encode() for text in codecs.iterdecode(chunks, encoding, "replace"))
    rest = b""
    for chunk in chunks:
        whole = rest + chunk
        end = whole.rfind(b",") + 1 or len(whole.rstrip(b"\\")) or len(whole)
        yield whole[:end]
        rest = whole[end:]
    yield rest
