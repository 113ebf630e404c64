import numpy as np
import pytest

from ffsgui import ProblemError, generate, problem_to_dict
from ffsgui.study.generator import Recipe


@pytest.mark.parametrize("seed", range(20))
def test_an_instance_follows_the_papers_design(seed):
    data = problem_to_dict(generate(30, 2, seed))
    machines = [stage["machines"] for stage in data["stages"]]
    assert min(machines) >= 1 and 2 <= max(machines) <= 5
    times = np.array([job["processing"] for job in data["jobs"]])
    assert times.min() >= 1 and times.max() <= 100
    setups = np.array([stage["setup"]["times"] for stage in data["stages"]])[:, ~np.eye(30, dtype=bool)]
    assert (setups.min(), setups.max()) == (1, 9)
    slack = np.array([job["due"] for job in data["jobs"]]) - times.sum(axis=1)
    assert slack.min() >= 2 and slack.max() <= 18 + 29 * times.mean()


def test_a_seed_repeats_an_instance():
    assert generate(5, 3, 7) == generate(5, 3, 7) != generate(5, 3, 8)


@pytest.mark.parametrize("options", [{"jobs": 0}, {"jobs": 5000}, {"seed": -1}, {"processing": (9, 1)}, {"stages": 61}])
def test_a_bad_recipe_is_refused(options):
    with pytest.raises(ProblemError):
        Recipe(**options)
