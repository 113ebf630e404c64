"""Random numbers from an explicit state (SplitMix64), so that a seed repeats a run on any thread."""

import numpy as np

from ffsgui.search.kernels.compiling import inlined


def new_state(*seeds: int) -> np.ndarray:
    # Padded to its own cache line, away from other threads' states.
    return np.random.SeedSequence(seeds).generate_state(16, np.uint64)


@inlined
def _bits(state: np.ndarray) -> np.uint64:
    state[0] += np.uint64(0x9E3779B97F4A7C15)
    mixed = (state[0] ^ (state[0] >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    return (mixed ^ (mixed >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)


@inlined
def uniform(state: np.ndarray) -> float:
    """In [0, 1)."""
    return float(np.int64(_bits(state) >> np.uint64(11))) * 2.0**-53


@inlined
def below(state: np.ndarray, count: int) -> int:
    """A whole number from 0 to `count` - 1."""
    return int(np.int64(_bits(state) >> np.uint64(33))) * count >> 31


@inlined
def two_below(state: np.ndarray, count: int) -> tuple[int, int]:
    """Two different numbers below `count`, the lower first."""
    first, second = below(state, count), below(state, count - 1)
    second += second >= first
    return min(first, second), max(first, second)


@inlined
def spin_wheel(state: np.ndarray, cumulative: np.ndarray) -> int:
    """An index, drawn in proportion to its step in the running total `cumulative`."""
    pointer = uniform(state) * cumulative[len(cumulative) - 1]
    low, span = 0, len(cumulative)
    while span > 1:
        half = span >> 1
        low += half * (cumulative[np.uint64(low + half - 1)] <= pointer)
        span -= half
    return low


@inlined
def heat_bath(state: np.ndarray, rises: np.ndarray, temperature: float) -> int:
    """The index of a move, or -1 for staying put, each drawn in proportion to exp(-rise / temperature)."""
    lowest = 0.0
    for index in range(len(rises)):
        lowest = min(lowest, rises[index])
    horizon = lowest + 10 * temperature
    total, drawn = np.exp(lowest / temperature) if horizon > 0 else 0.0, -1
    for index in range(len(rises)):
        if rises[index] <= horizon:
            weight = np.exp((lowest - rises[index]) / temperature)
            total += weight
            drawn = index if uniform(state) * total < weight else drawn
    return drawn
