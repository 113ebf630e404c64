"""What a study's runs say: rankings, paired comparisons and spread."""

from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ffsgui.study.design import PAPER_METHODS, WITH_IP, RunKey
from ffsgui.study.statistics import LEVEL, holm, mean_interval, signed_rank_test
from ffsgui.study.study import Study


class Standing(NamedTuple):
    """`dri` and `wins` are percentages; `wins` is the share of all wins, where a tie is a win for each."""

    contender: int
    dri: float
    dri_interval: tuple[float, float] | None
    wins: float
    mean: float


class Ranking(NamedTuple):
    """The paper's Table 1, or its Table 2 for the methods with IP. `as_published` if methods and goal are its own."""

    number: int
    standings: list[Standing]
    as_published: bool


@dataclass(frozen=True)
class Comparison:
    """`difference` is first minus second, so below 0 favours the first. `winner` is `None` if it may be noise."""

    first: int
    second: int
    difference: float
    interval: tuple[float, float] | None
    better: int
    tied: int
    worse: int
    p: float
    adjusted_p: float
    winner: int | None


class Spread(NamedTuple):
    """Each is taken over the replicas of an instance, and then averaged over the instances."""

    best: float
    mean: float
    worst: float
    deviation: float | None


def relative_deviation(means: np.ndarray) -> np.ndarray:
    """The DRI of `means[instance, method]`: 0 for the best method, 100 for the worst, and 0 when all tie."""
    gaps = means - means.min(axis=1, keepdims=True)
    widest = gaps.max(axis=1, keepdims=True)
    return 100 * gaps / np.where(widest > 0, widest, 1)


def share_of_wins(means: np.ndarray) -> np.ndarray:
    wins = (means == means.min(axis=1, keepdims=True)).sum(axis=0)
    return 100 * wins / wins.sum()


class Analysis:
    """Of the replicas that are complete, of which there must be one. `values` is [contender][instance, replica]."""

    def __init__(self, study: Study) -> None:
        self.design, self.replicas = study.design, study.complete_replicas
        self.values: list[np.ndarray] = []
        self.seconds: list[np.ndarray] = []
        instances = range(len(self.design.instances))
        self.means = np.zeros((len(instances), len(self.design.contenders)))
        for index, contender in enumerate(self.design.contenders):
            replicas = range(self.replicas if contender.is_random else 1)
            runs = [[study.runs[RunKey(instance, index, replica)] for replica in replicas] for instance in instances]
            self.values.append(np.array([[run.value for run in row] for row in runs], float))
            self.seconds.append(np.array([[run.seconds for run in row] for row in runs]))
            # Summed as decimals, so that equal results tie.
            self.means[:, index] = [float(sum(run.value for run in row) / len(row)) for row in runs]
        self.rankings = self._rankings()
        self.comparisons = self._comparisons()

    @property
    def pairs_replicas(self) -> bool:
        """Instances are the unit of every test. With only one, its replicas are, and findings hold for it alone."""
        return len(self.design.instances) == 1

    def _rankings(self) -> list[Ranking]:
        """`auto` has no IP to add, so it stands in both tables."""
        tables: dict[int, list[int]] = {1: [], 2: [], 0: []}
        for index, contender in enumerate(self.design.contenders):
            tables[0 if contender.name == "auto" else 2 if contender.settings.polish else 1].append(index)
        auto = tables.pop(0)
        rankings = [self._ranking(number, members + auto) for number, members in tables.items() if members]
        return rankings or [self._ranking(1, auto)]

    def _comparisons(self) -> list[Comparison]:
        """Every pair within a table, and each method with IP against itself without; each group is corrected apart."""
        groups = [list(combinations((it.contender for it in ranking.standings), 2)) for ranking in self.rankings]
        groups.append(self._with_and_without_ip())
        return [comparison for pairs in groups for comparison in self._compare(pairs)]

    def spread(self, contender: int, instance: int | None = None) -> Spread:
        rows = slice(None) if instance is None else slice(instance, instance + 1)
        values = self.values[contender][rows]
        deviation = float(values.std(axis=1, ddof=1).mean()) if values.shape[1] > 1 else None
        best, worst = float(values.min(axis=1).mean()), float(values.max(axis=1).mean())
        return Spread(best, float(self.means[rows, contender].mean()), worst, deviation)

    def _ranking(self, number: int, members: list[int]) -> Ranking:
        means = self.means[:, members]
        dri, wins = relative_deviation(means), share_of_wins(means)
        standings = []
        for column, contender in enumerate(members):
            interval = mean_interval(dri[:, column])
            interval = interval and (max(0.0, interval[0]), min(100.0, interval[1]))
            mean_dri, mean = float(dri[:, column].mean()), float(means[:, column].mean())
            standings.append(Standing(contender, mean_dri, interval, float(wins[column]), mean))
        names = sorted(self.design.contenders[member].name for member in members)
        theirs = sorted(name for name in PAPER_METHODS if name.endswith(WITH_IP) == (number == 2))
        as_published = names == theirs and self.design.objective == "total_tardiness"
        return Ranking(number, sorted(standings, key=lambda it: it.dri), as_published)

    def _with_and_without_ip(self) -> list[tuple[int, int]]:
        contenders = list(enumerate(self.design.contenders))
        return [
            (first, second)
            for first, polished in contenders
            for second, plain in contenders
            if polished.name == plain.name + WITH_IP and plain.value in (None, polished.value)
        ]

    def _compare(self, pairs: list[tuple[int, int]]) -> list[Comparison]:
        differences = [self._differences(*pair) for pair in pairs]
        tests = [signed_rank_test(it) for it in differences]
        comparisons = []
        for pair, gaps, test, adjusted in zip(pairs, differences, tests, holm([it.p for it in tests]), strict=True):
            better, tied, worse = (int((np.sign(gaps) == sign).sum()) for sign in (-1, 0, 1))
            winner = pair[test.direction > 0] if adjusted < LEVEL else None
            mean, interval = float(gaps.mean()), mean_interval(gaps)
            comparisons.append(Comparison(*pair, mean, interval, better, tied, worse, test.p, adjusted, winner))
        return comparisons

    def _differences(self, first: int, second: int) -> np.ndarray:
        if self.pairs_replicas:
            return np.round(self.values[first][0] - self.values[second][0], 8)
        return np.round(self.means[:, first] - self.means[:, second], 8)  # or rounding errors would break ties
