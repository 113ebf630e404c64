"""Projects as releases saved them, each beside its runs' results. Never edit one: new keys get a new file."""

import json
from pathlib import Path

import pytest

from ffsgui import ProblemError, result_to_dict
from ffsgui.files.native.node import Node
from ffsgui.files.native.project import load_project, parse_project, project_bytes

RELEASED = sorted((Path(__file__).parent / "released").glob("*.ffs"))
DOCS = Path(__file__).parents[3] / "docs"
each_release = pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.stem)


def with_keys_of(old, new):
    """`new` without the keys that were added since `old`."""
    if isinstance(old, dict) and isinstance(new, dict):
        return {key: with_keys_of(old[key], value) for key, value in new.items() if key in old}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return list(map(with_keys_of, old, new))
    return new


@each_release
def test_a_released_project_opens_whole(path):
    project, stored = load_project(path), json.loads(path.read_bytes())
    assert project.notes == ()
    assert with_keys_of(stored, json.loads(project_bytes(project))) == stored


@each_release
def test_its_runs_keep_their_times_and_figures(path):
    stored = json.loads(path.with_suffix(".results.json").read_bytes())
    assert with_keys_of(stored, [result_to_dict(run) for run in load_project(path).runs]) == stored


def test_every_key_that_is_read_is_in_a_released_project_and_in_the_docs(monkeypatch):
    unused = {}

    def record(node, *keys):
        unused.setdefault(keys, set(keys)).difference_update(node.value)
        return node

    monkeypatch.setattr(Node, "record", record)
    for path in RELEASED:
        load_project(path)
    assert unused and not set().union(*unused.values())
    pages = (DOCS / "file-format.md").read_text("utf-8") + (DOCS / "command-line.md").read_text("utf-8")
    spellings = {key: (f"`{key}`", f"`--{key.replace('_', '-')}`") for keys in unused for key in keys}
    assert [key for key, either in spellings.items() if not any(it in pages for it in either)] == []


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"format": "ffsgui/2", "stages": "anything"}, "newer version of ffsgui, as 'ffsgui/2'. Update"),
        ({"operators": []}, "'operators' is unknown.* newer version"),
        ({"format": "other/1"}, "format: Expected 'ffsgui/1', found 'other/1'"),
    ],
)
def test_a_newer_or_foreign_file_is_told_apart(change, words):
    with pytest.raises(ProblemError, match=words):
        parse_project(json.dumps(json.loads(RELEASED[0].read_bytes()) | change).encode())


def test_a_result_is_not_taken_for_a_damaged_problem():
    result = result_to_dict(load_project(RELEASED[0]).runs[0])
    with pytest.raises(ProblemError, match="This is a result"):
        parse_project(json.dumps(result).encode())
