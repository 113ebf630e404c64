import json
import subprocess
import sys

import pytest

from ffsgui import load
from ffsgui.cli import main
from tests.support.tables import write_text

ORDERS = "Ref,When,Cut,Sew,Pallets\n007,14/01/2027 09:00,35,80,2\n008,02/01/2028 09:00,1,2,3\n"
FLAGS = ["--start", "2027-01-14T06:00", "--unit", "minutes", "--machines", "1,2", "--map", "due=When"]
FLAGS += ["--map", "time=Cut", "--map", "time=Sew"]


def test_a_table_converts_to_json_and_on_through_a_workbook(tmp_path, capsys):
    first, book, second = (str(tmp_path / name) for name in ("a.json", "b.xlsx", "c.ffs"))
    assert main(["convert", str(write_text(tmp_path, ORDERS)), *FLAGS, "--output", first]) == 0
    assert "ignored in planning: Pallets" in capsys.readouterr().err
    data = json.loads((tmp_path / "a.json").read_text())
    assert data["jobs"][0] == {"id": "007", "processing": [35, 80], "due": 180, "details": {"Pallets": "2"}}
    assert [stage["machines"] for stage in data["stages"]] == [1, 2]
    assert main(["convert", first, "--output", book]) == main(["convert", book, "--output", second]) == 0
    assert load(second) == load(first)


def test_solve_takes_a_table_and_keeps_notes_off_its_json(tmp_path, capsys):
    assert main(["solve", str(write_text(tmp_path, ORDERS)), *FLAGS, "--method", "edd", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["makespan"] == 115


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        (["--map", "due=When"], "--unit"),
        (["--start", "03/04/2027"], "--start"),
        (["--map", "due=When", "--map", "due=Cut"], "Only one column"),
        ([*FLAGS, "--output", "plan.pdf"], "must end in"),
    ],
)
def test_a_refusal_exits_with_2_and_writes_nothing(tmp_path, capsys, flags, expected):
    assert main(["convert", str(write_text(tmp_path, ORDERS)), "--output", str(tmp_path / "a.json"), *flags]) == 2
    assert expected in capsys.readouterr().err
    assert not (tmp_path / "a.json").exists()


def test_the_source_is_never_overwritten(tmp_path):
    book = str(tmp_path / "a.xlsx")
    assert main(["convert", str(write_text(tmp_path, ORDERS)), *FLAGS, "--output", book]) == 0
    assert main(["convert", book, "--output", book]) == 2


def test_the_command_line_starts_without_the_importers():
    code = "import sys, ffsgui.cli; print({'openpyxl', 'ffsgui.files.tables.build.problem'} & {*sys.modules})"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


@pytest.mark.parametrize(
    ("hours", "shifts"),
    [
        ("two-shifts", [(5, "06:00", "14:00"), (5, "14:00", "22:00")]),
        ("mon-fri 06:00-22:00; sat 8-12", [(5, "06:00", "22:00"), (1, "08:00", "12:00")]),
        ("round-the-clock", []),
        (None, []),
    ],
)
def test_a_plan_with_dates_gets_its_shifts_or_says_that_it_never_stops(tmp_path, capsys, hours, shifts):
    output, flag = tmp_path / "a.json", ["--shifts", hours] if hours else []
    assert main(["convert", str(write_text(tmp_path, ORDERS)), *FLAGS, *flag, "--output", str(output)]) == 0
    found = json.loads(output.read_text()).get("shifts", [])
    assert [(len(it["days"]), it["from"], it["to"]) for it in found] == shifts
    assert ("round the clock" in capsys.readouterr().err) == (hours is None)
