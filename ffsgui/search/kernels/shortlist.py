"""The best children of one level of a beam search: the lowest scores, and only one for each key."""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import inlined
from ffsgui.search.kernels.vectors import LANES, copy_into

_EMPTY = -1
_CHILD = np.dtype(
    [(field, np.int64) for field in ("key", "parent", "job")] + [(field, np.float64) for field in ("cost", "rating")],
    align=True,
)
# No score from `limit` on can be among the best.
_STATE = np.dtype([("count", np.int64), ("limit", np.float64)], align=True)


class Shortlist(NamedTuple):
    scores: np.ndarray  # [entry], like entries
    entries: np.ndarray
    placements: np.ndarray  # [entry, stage]
    by_key: np.ndarray  # a hash table of entry numbers
    state: np.ndarray


def new_shortlist(width: int, stages: int) -> Shortlist:
    """With room for twice the width, and one more batch."""
    room = 2 * width + LANES
    by_key = np.zeros(2 ** (2 * room).bit_length(), np.int32)
    return Shortlist(
        np.zeros(room), np.zeros(room, _CHILD), np.zeros((room, stages), np.int32), by_key, np.zeros(1, _STATE)
    )


@inlined
def restart(shortlist: Shortlist) -> None:
    shortlist.state[0].count, shortlist.state[0].limit = 0, np.inf
    _forget_keys(shortlist)


@inlined
def enter(shortlist: Shortlist, score: float, key: int) -> int:
    """The entry for the caller to fill, or -1 if a better one has this key."""
    place = _place_of(shortlist, key)
    entry = np.int64(shortlist.by_key[place])
    if entry == _EMPTY:
        entry = shortlist.by_key[place] = shortlist.state[0].count
        shortlist.state[0].count += 1
    elif shortlist.scores[entry] <= score:
        return -1
    shortlist.scores[entry], shortlist.entries[entry].key = score, key
    return int(entry)


@inlined
def prune(shortlist: Shortlist, width: int) -> None:
    """Keep the best `width` entries, or a few less. Bisecting on the score is quicker than sorting."""
    state = shortlist.state[0]
    if state.count <= width:
        return
    scores, low, high = shortlist.scores[: state.count], np.inf, -np.inf
    for entry in range(len(scores)):
        low, high = min(low, scores[entry]), max(high, scores[entry])
    for _ in range(30):
        middle, below = (low + high) / 2, 0
        for entry in range(len(scores)):
            below += scores[entry] <= middle
        low, high = (middle, high) if below <= width else (low, middle)
        if width - width // 16 <= below <= width:
            high = low
            break
    _forget_keys(shortlist)
    state.count, state.limit = 0, high
    for entry in range(len(scores)):
        if scores[entry] <= low and state.count < width:
            if entry != state.count:
                scores[state.count], shortlist.entries[state.count] = scores[entry], shortlist.entries[entry]
                copy_into(shortlist.placements[state.count], shortlist.placements[entry])
            shortlist.by_key[_place_of(shortlist, shortlist.entries[state.count].key)] = state.count
            state.count += 1


@inlined
def _forget_keys(shortlist: Shortlist) -> None:
    for place in range(len(shortlist.by_key)):
        shortlist.by_key[place] = _EMPTY


@inlined
def _place_of(shortlist: Shortlist, key: int) -> int:
    by_key, mask = shortlist.by_key, len(shortlist.by_key) - 1
    place = key & mask
    while by_key[np.uint64(place)] != _EMPTY and shortlist.entries[np.uint32(by_key[np.uint64(place)])].key != key:
        place = (place + 1) & mask
    return place
