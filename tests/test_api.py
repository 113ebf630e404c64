import math
import re
from pathlib import Path

import numpy as np
import pytest

import ffsgui
from ffsgui import ProblemError, Settings

DOCS = Path(__file__).parents[1] / "docs"


def cost(result):
    return ffsgui.result_to_dict(result)["weighted_tardiness"]


@pytest.fixture
def late():
    data = ffsgui.problem_to_dict(ffsgui.generate(12, 2))
    return ffsgui.problem_from_dict(data | {"jobs": [job | {"due": 0} for job in data["jobs"]]})


def test_the_examples_in_the_docs_run_as_written(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    example = re.search(r"```json\n(.*?)```", (DOCS / "file-format.md").read_text("utf-8"), re.DOTALL)[1]
    Path("shelves.json").write_text(example, "utf-8")
    exec("".join(re.findall(r"```python\n(.*?)```", (DOCS / "python-api.md").read_text("utf-8"), re.DOTALL)), {})
    assert capsys.readouterr().out.split()[-1] == "140"


def test_progress_is_plain_data_and_stopping_keeps_the_best_plan(late):
    seen = []
    settings = Settings(method="ga-basic")
    result = ffsgui.solve(late, settings, on_progress=seen.append, should_stop=lambda: len(seen) > 5)
    assert set(seen[-1]) == {"fraction", "best"}
    assert 0 < seen[-1]["fraction"] < 1 and seen[-1]["best"] == cost(result)


def test_a_search_continues_from_a_result(late):
    earlier = ffsgui.solve(late, Settings(time_limit=math.inf, work_budget=20))
    assert cost(ffsgui.solve(late, Settings(time_limit=0), start=earlier)) == cost(earlier)


def test_settings_hold_plain_values_whatever_a_script_passes():
    settings = Settings(seed=np.int64(3), time_limit=np.float32(2), polish=1)
    assert [type(it) for it in (settings.seed, settings.time_limit, settings.polish)] == [int, float, bool]


def test_ids_may_be_bare_numbers_in_any_iterable():
    jobs = [{"id": number, "processing": [1]} for number in (1, 2)]
    problem = ffsgui.problem_from_dict({"format": None, "stages": [{"name": "Cut", "machines": 1}], "jobs": jobs})
    assert ffsgui.result_to_dict(ffsgui.evaluate(problem, reversed(range(1, 3))))["sequence"] == ["2", "1"]


@pytest.mark.parametrize(("name", "start"), [("a.json", b"{"), ("a.FFS", b"{"), ("a", b"{"), ("a.xlsx", b"PK")])
def test_save_writes_the_format_that_the_name_says(late, tmp_path, name, start):
    ffsgui.save(late, tmp_path / name)
    assert (tmp_path / name).read_bytes().startswith(start) and ffsgui.load(tmp_path / name) == late


def test_a_table_that_needs_flags_says_where_to_give_them(tmp_path):
    (path := tmp_path / "orders.csv").write_text("Order,Cut (min),Due\nA,5,03/04/2027\n")
    with pytest.raises(ProblemError, match=r"--dates.*\n.*ffsgui convert"):
        ffsgui.load(path)
    with pytest.raises(ProblemError, match=r"no such file\.$"):
        ffsgui.load(tmp_path / "other.csv")


def test_a_dictionary_in_place_of_a_problem_is_told_how_to_become_one(late):
    with pytest.raises(TypeError, match="problem_from_dict"):
        ffsgui.solve(ffsgui.problem_to_dict(late))
