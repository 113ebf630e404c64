"""Student's interval, Wilcoxon's signed-rank test and Holm's correction."""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

LEVEL = 0.05
_MOST_EXACT_RANKS = 100


class SignedRank(NamedTuple):
    """`direction` is the sign of the differences that carry the larger ranks."""

    p: float
    direction: int


def mean_interval(values: np.ndarray) -> tuple[float, float] | None:
    """The 95% interval of the mean; one value gives none."""
    if len(values) < 2:
        return None
    mean, error = float(values.mean()), float(values.std(ddof=1)) / math.sqrt(len(values))
    half = critical_t(len(values) - 1) * error
    return mean - half, mean + half


@cache
def critical_t(freedom: int) -> float:
    low, high = 0.0, math.pi / 2
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if _central_mass(middle, freedom) < 1 - LEVEL else (low, middle)
    return math.sqrt(freedom) * math.tan(low)


def _central_mass(angle: float, freedom: int) -> float:
    """P(|T| < sqrt(freedom) * tan(angle)), which is a finite series for whole degrees of freedom."""
    odd, cosine = freedom % 2, math.cos(angle)
    term, total = cosine if odd else 1.0, 0.0
    for power in range(odd, freedom - 1, 2):
        total += term
        term *= cosine**2 * (power + 1) / (power + 2)
    return (angle + math.sin(angle) * total) * 2 / math.pi if odd else math.sin(angle) * total


def signed_rank_test(differences: np.ndarray) -> SignedRank:
    """Two-sided. Zeros are dropped and ties share their rank; exact, ties included, up to 100 differences."""
    differences = differences[differences != 0]
    _, group, sizes = np.unique(np.abs(differences), return_inverse=True, return_counts=True)
    ranks = (2 * np.cumsum(sizes) - sizes + 1)[group]  # doubled, so that shared ranks stay whole
    above, below = int(ranks[differences > 0].sum()), int(ranks[differences < 0].sum())
    if len(ranks) > _MOST_EXACT_RANKS:
        p = math.erfc(abs(above - below) / math.sqrt(2 * float(np.square(ranks, dtype=float).sum())))
    else:
        chances = np.zeros(min(above, below) + 1)  # of each rank sum, when every sign is a coin toss
        chances[0] = 1
        for rank in ranks.tolist():
            chances[rank:] = chances[rank:] + chances[: max(0, len(chances) - rank)]
            chances /= 2
        p = min(1.0, 2 * float(chances.sum()))
    return SignedRank(p, (above > below) - (above < below))


def holm(p_values: Sequence[float]) -> list[float]:
    """Raised so that the chance of any false finding among them all stays at the level."""
    adjusted, highest = [1.0] * len(p_values), 0.0
    for place, index in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        adjusted[index] = highest = max(highest, min(1.0, p_values[index] * (len(p_values) - place)))
    return adjusted
