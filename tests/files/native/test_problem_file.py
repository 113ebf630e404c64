import json

import pytest
from hypothesis import given, settings

from ffsgui import ProblemError, load, problem_from_dict, problem_to_dict, save
from ffsgui.files import disk
from ffsgui.files.native.project import Project, parse_project, project_bytes
from tests.support.problems import make, problems, random_data

TEXT = '{"stages": [{"name": "Cut", "machines": 1}], "jobs": [{"id": "Año", "processing": [2]}]}'


@settings(max_examples=150, derandomize=True, deadline=None)
@given(problems())
def test_a_problem_reads_back_equal(problem):
    assert parse_project(project_bytes(Project(problem))).problem == problem


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_any_unicode_encoding_is_read(tmp_path, encoding):
    (path := tmp_path / "shop.json").write_text(TEXT, encoding)
    assert load(path).jobs[0].id == "Año"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b'{\n"stages": [,]}', "Line 2, column 12"),
        (b"[" * 100_000, "nested too deeply"),
        (TEXT.encode("cp1252"), "Line 1 is not UTF-8"),
        (TEXT.replace("[2]", '[2], "id": "B"').encode(), "'id' appears twice"),
        (TEXT.replace("[2]", "[NaN]").encode(), "Job 'Año', processing, Cut: Expected a number"),
        (TEXT.replace("[2]", "[1e999]").encode(), "at most 1,000,000,000,000"),
        (TEXT.replace("{", '{"format": "ffsgui/2", ', 1).encode(), "newer version"),
    ],
)
def test_a_bad_file_is_refused_with_its_name_the_place_and_the_cause(tmp_path, content, words):
    (path := tmp_path / "shop.json").write_bytes(content)
    with pytest.raises(ProblemError, match=f"shop.json: .*{words}"):
        load(path)


@pytest.mark.parametrize(
    ("stage", "job", "words"),
    [
        ({}, {"relase": 1}, "Job 'A': The key 'relase' is unknown. Use: release"),
        ({}, {"processing": [1, 2]}, "Job 'A', processing: Expected 1 times"),
        ({}, {"processing": [-1]}, "S1: Expected a time of 0 or more"),
        ({}, {"processing": [True]}, "Expected a number"),
        ({}, {"processing": [{"M9": 1}]}, "no machine 'M9'. It has: S1.1"),
        ({}, {"due": "soon"}, "Job 'A', due: Expected a number, found 'soon'"),
        ({}, {"weight": -1}, "Job 'A': A weight must be"),
        ({"machines": 0}, {}, "Stage 'S1': A stage needs at least one machine"),
        ({"machines": 10**12}, {}, "limit of 100 a stage"),
        ({"machines": [{"name": "M"}] * 2}, {}, "Two machines are named 'M'"),
        ({"setup": {"times": [["no"]]}}, {}, "setup, times row 1 column 1: Expected a number"),
        ({"setup": {"times": [[0], [0]]}}, {}, "Expected 1 rows"),
        ({"setup": {"times": [[0]], "families": ["x"]}}, {}, "job 'A' has none"),
        ({"setup": {"times": [[0]], "families": ["x"]}}, {"family": "y"}, "family 'y', which the setup table lacks"),
        ({"closed": [[5, 3]]}, {}, "closed #1: A period ends before it begins"),
        ({"shifts": []}, {}, "need a clock"),
    ],
)
def test_a_bad_value_is_refused_by_place(stage, job, words):
    with pytest.raises(ProblemError, match=words):
        make([stage], [{"processing": [1]} | job])


@pytest.mark.parametrize(
    ("stages", "jobs", "words"),
    [
        ([1], 5001, "5,001 jobs"),
        ([1] * 61, 1, "61 stages"),
        ([{"setup": {"times": [[]] * 4473}}], 4473, "20,007,729 setup entries"),
    ],
)
def test_sizes_past_the_limits_are_refused_before_their_content_is_read(stages, jobs, words):
    with pytest.raises(ProblemError, match=words):
        make(stages, [{}] * jobs)


def test_a_file_past_the_size_limit_is_refused(tmp_path):
    with (path := tmp_path / "huge.json").open("wb") as file:
        file.truncate(100_000_001)
    with pytest.raises(ProblemError, match="limit of 100 MB"):
        load(path)


def test_finer_times_are_rounded_with_a_note_and_never_to_a_skipped_stage():
    with pytest.warns(UserWarning, match="2 in all, the first at Job 'A', processing, S1"):
        problem = make([1, 1], [{"processing": [1.23456, 0.0001]}])
    assert problem_to_dict(problem)["jobs"][0]["processing"] == [1.235, 0.001]


def test_a_setup_table_is_rounded_like_any_other_time():
    with pytest.warns(UserWarning, match="2 in all, the first at Stage 'S1', setup, times row 1 column 2"):
        problem = make([{"setup": {"times": [[0, 1.23456], [0.0001, 0.3]]}}], [{"processing": [1]}] * 2)
    assert problem.stages[0].setup.times.tolist() == [[0, 1235], [1, 300]]


def places(value, path=()):
    yield path
    if isinstance(value, (dict, list)):
        for key in value if isinstance(value, dict) else range(min(2, len(value))):
            yield from places(value[key], (*path, key))


def test_no_wrong_value_anywhere_escapes_as_another_error():
    refused = 0
    for seed in range(12):
        text = json.dumps(random_data(seed, jobs=2, stages=2))
        for *parents, last in list(places(json.loads(text)))[1:]:
            for wrong in (None, "x", "", -1, 1.5, 10**400, [], [[]], {}, True):
                data = holder = json.loads(text)
                for key in parents:
                    holder = holder[key]
                holder[last] = wrong
                try:
                    problem_from_dict(data)
                except ProblemError:
                    refused += 1
    assert refused > 1000


def test_a_failed_save_leaves_the_old_file_whole_and_nothing_else(tmp_path, monkeypatch):
    (path := tmp_path / "shop.json").write_text(TEXT, "utf-8")

    def full_disk(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(disk.os, "fsync", full_disk)
    with pytest.raises(ProblemError, match="disk is full"):
        save(make([2], []), path)
    assert (path.read_text("utf-8"), list(tmp_path.iterdir())) == (TEXT, [path])
