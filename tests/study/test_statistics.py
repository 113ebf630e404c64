import itertools

import numpy as np
import pytest

from ffsgui.study import statistics
from ffsgui.study.statistics import critical_t, holm, mean_interval, signed_rank_test

# Darwin's maize: crossed minus self-fertilised heights in eighths of an inch, as analysed by Fisher.
MAIZE = np.array([49, -67, 8, 16, 6, 23, 28, 41, 14, 29, 56, 24, 75, 60, -48])
# Student's two sleeping drugs: the extra hours that the second gave each patient.
SLEEP = np.array([1.2, 2.4, 1.3, 1.3, 0.0, 1.0, 1.8, 0.8, 4.6, 1.4])


@pytest.mark.parametrize(
    ("freedom", "tabled"),
    [(1, 12.7062), (2, 4.3027), (3, 3.1824), (10, 2.2281), (29, 2.0452), (120, 1.9799), (999, 1.9623)],
)
def test_critical_values_are_those_of_the_t_table(freedom, tabled):
    assert critical_t(freedom) == pytest.approx(tabled, abs=1e-4)


def test_the_interval_of_the_sleep_data_is_the_textbooks():
    assert mean_interval(SLEEP) == pytest.approx((0.7001142, 2.4598858))


def test_one_value_has_no_interval():
    assert mean_interval(np.array([3.0])) is None


def test_the_signed_rank_test_of_the_maize_data_is_the_textbooks():
    assert signed_rank_test(MAIZE) == (pytest.approx(0.041259765625), 1)
    assert signed_rank_test(-MAIZE) == (pytest.approx(0.041259765625), -1)


def test_no_difference_is_no_evidence():
    assert signed_rank_test(np.zeros(30)) == (1, 0)


@pytest.mark.parametrize("seed", range(10))
def test_ties_and_zeros_give_what_trying_every_sign_gives(seed):
    differences = np.random.default_rng(seed).integers(-3, 5, 10)
    kept = differences[differences != 0]
    ranks = np.array([(abs(kept) < size).sum() + ((abs(kept) == size).sum() + 1) / 2 for size in abs(kept)])
    sums = abs(np.array(list(itertools.product((-1, 1), repeat=len(kept)))) @ ranks)
    assert signed_rank_test(differences).p == pytest.approx((sums >= abs(np.sign(kept) @ ranks)).mean())


def test_the_approximation_for_many_pairs_is_close_to_the_exact_test(monkeypatch):
    differences = np.random.default_rng(1).integers(-20, 25, 150)
    approximate = signed_rank_test(differences).p
    monkeypatch.setattr(statistics, "_MOST_EXACT_RANKS", 200)
    assert 0.001 < approximate == pytest.approx(signed_rank_test(differences).p, abs=0.002)


def test_holm_raises_the_smallest_most_and_keeps_their_order():
    assert holm([0.01, 0.04, 0.03, 0.005]) == pytest.approx([0.03, 0.06, 0.06, 0.02])
    assert holm([0.6, 0.7]) == [1, 1]
