"""IP, the paper's pairwise interchange: try every pair of positions in order, and keep each swap that improves."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ffsgui.search.genetic import pair_at
from ffsgui.search.scorer import Scorer

_PAIRS_AT_ONCE = 64


class Interchange(NamedTuple):
    """The state after trying `tried` more pairs. `swap` holds the positions exchanged, if that was an improvement."""

    sequence: np.ndarray
    cost: float
    swap: tuple[int, int] | None
    tried: int


def interchanges(scorer: Scorer, start: Sequence[int] | np.ndarray, single_pass: bool) -> Iterator[Interchange]:
    """Ends after one pass over the pairs, or when none of them improves any more."""
    sequence = np.array(start, np.uint16)
    cost = float(scorer.costs(sequence[None])[0])
    pairs = len(sequence) * (len(sequence) - 1) // 2
    next_pair, untried = 0, pairs
    while untried and cost > 0:
        # Several pairs are scored together; those after the first improvement are then tried anew.
        count = min(_PAIRS_AT_ONCE, scorer.rows_per_call, untried)
        low, high = pair_at((next_pair + np.arange(count)) % pairs, len(sequence))
        rows, numbers = np.tile(sequence, (count, 1)), np.arange(count)
        rows[numbers, low], rows[numbers, high] = sequence[high], sequence[low]
        costs = scorer.costs(rows)
        better, swap = np.flatnonzero(costs < cost), None
        if better.size:
            first = int(better[0])
            sequence, cost, swap, count = (
                rows[first],
                float(costs[first]),
                (int(low[first]), int(high[first])),
                first + 1,
            )
        next_pair += count
        untried = pairs - 1 if swap and not single_pass else untried - count
        yield Interchange(sequence, cost, swap, count)
