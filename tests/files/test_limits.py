"""A file past a limit is refused before it is parsed, and reading can be cancelled."""

import json

import pytest

from ffsgui.files.loading import open_files
from ffsgui.files.native import outline, project
from ffsgui.files.tables.sheets import sheet, xml_parts
from ffsgui.model.errors import ProblemError
from tests.support import containers
from tests.support.tables import Imported, refusal, write_text

ROWS = [["Order", "Cut"], *([f"J{number}", 5] for number in range(300))]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('{"jobs": ' + "[" * 100, "nested too deeply: the limit is 64"),
        ('{"name": "\\\\", "a": ' + '{"a":' * 100, "nested too deeply"),
        ('{"name": "jobs", "jobs": [' + '{"processing": [{"M": 1}]},' * 10_001, "more jobs than the limit of 5,000"),
    ],
    ids=["lists", "objects", "jobs"],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_json_past_a_limit_is_not_parsed(tmp_path, monkeypatch, text, expected, encoding):
    monkeypatch.setattr(project, "parse_json", None)
    monkeypatch.setattr(outline, "_CHUNK_BYTES", 1000)
    assert expected in refusal(write_text(tmp_path, text, "shop.json", encoding))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-be", "utf-32"])
def test_brackets_in_names_and_other_long_lists_are_within_the_limits(tmp_path, monkeypatch, encoding):
    monkeypatch.setattr(outline, "MAX_JOBS", 1)
    name = '"\\' + "[{" * 100 + "\u225b" * 200 + "\u4e22" + "\u5b5b" * 200
    data = {"format": "ffsgui/1", "name": name, "stages": [{"name": it, "machines": 1} for it in ("jobs", "B", "C")]}
    text = json.dumps(data | {"jobs": [{"id": "A", "processing": [1, 1, 1]}]}, ensure_ascii=False)
    assert Imported(write_text(tmp_path, text, "shop.json", encoding)).problem.name == name


@pytest.mark.parametrize(
    "container", [containers.xlsx, containers.ods, containers.xml_2003, containers.html, containers.text]
)
def test_too_many_cells_are_counted_before_any_is_read(tmp_path, monkeypatch, container):
    for module in (sheet, xml_parts):
        monkeypatch.setattr(module, "MAX_CELLS", 100)
    monkeypatch.setattr("ffsgui.files.tables.sheets.grid.too_many_orders", None)
    monkeypatch.setattr("ffsgui.files.tables.sheets.delimited.too_many_orders", None)
    assert "more cells than the limit of 100" in refusal(containers.write(tmp_path, container, ROWS))


def test_deep_markup_and_entities_are_refused(tmp_path):
    book, path = containers.xlsx({"Jobs": ROWS}), tmp_path / "deep.xlsx"
    path.write_bytes(containers.rezipped(book, ("<sheetData>", "<sheetData>" + "<a>" * 100_000)))
    assert "nested too deeply" in refusal(path)
    path.write_bytes(containers.rezipped(book, ("<sst ", '<!DOCTYPE sst [<!ENTITY a "b">]><sst ')))
    assert "damaged" in refusal(path)
    assert "nested too deeply" in refusal(write_text(tmp_path, "<table><tr><td>" * 100, "deep.xls"))


@pytest.mark.parametrize("container", [*containers.WORKBOOKS, containers.html, containers.text])
def test_a_cancel_is_not_taken_for_damage_and_a_cut_file_is(tmp_path, container):
    def cancel(fraction):
        raise InterruptedError

    path = containers.write(tmp_path, container, ROWS)
    with pytest.raises(InterruptedError):
        open_files([path], on_progress=cancel)
    if container in containers.WORKBOOKS:
        path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
        with pytest.raises(ProblemError, match="damaged"):
            open_files([path])
