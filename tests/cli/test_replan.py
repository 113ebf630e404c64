import json
from datetime import datetime
from pathlib import Path

import pytest

import ffsgui
from ffsgui.cli import main
from tests.support.audit import audit
from tests.support.problems import make

PLANT = Path(__file__).parents[1] / "resources" / "label_plant"
TUESDAY = [str(PLANT / "tuesday_progress.csv"), str(PLANT / "tuesday_orders.csv")]
QUICK = ["--work-budget", "10", "--threads", "1"]


@pytest.fixture
def monday(tmp_path, capsys):
    path = tmp_path / "monday.ffs"
    shop = ["--start", "2027-03-01T06:00", "--shifts", "two-shifts", "--method", "edd"]
    assert main(["solve", str(PLANT / "monday.xlsx"), *shop, "--output", str(path)]) == 0
    capsys.readouterr()
    return path


def operations(result, job):
    return {it["stage"]: it for it in result["operations"] if it["job"] == job}


def test_a_morning_without_the_window_can_be_replanned_in_turn(monday, capsys):
    tuesday, wednesday = monday.with_stem("tuesday"), monday.with_stem("wednesday")
    assert (
        main(["replan", str(monday), *TUESDAY, "--now", "2027-03-02T06:00", *QUICK, "--json", "--output", str(tuesday)])
        == 0
    )
    out, err = capsys.readouterr()
    result, saved = json.loads(out), json.loads(tuesday.read_bytes())
    audit(saved, result)
    running = operations(result, "SO-4125")["Printing"]
    assert [running[key] for key in ("machine", "setup_start", "start", "end")] == [2, 1440, 1440, 1540]
    assert (
        "Printing" not in operations(result, "SO-4107") and operations(result, "SO-4131")["Printing"]["start"] >= 1440
    )
    assert all(words in err for words in ("New: 8", "Gone: 2", "Changed: 1 (SO-4102)", "run as planned", "Next shift"))

    assert main(["replan", str(tuesday), "--now", "2027-03-03T06:00", *QUICK, "--output", str(wednesday)]) == 0
    later = json.loads(wednesday.read_bytes())
    assert len(later["runs"]) == 1 and "earlier_problems" not in later
    assert [it for it in saved["reports"] if not it.get("assumed")] == [
        it for it in later["reports"] if not it.get("assumed")
    ]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("SO-9999,Printing,Press 1,10", "SO-9999"),
        ("SO-4107,Printing,Press 9,10", "Press 9"),
        ("SO-4107,Printing,Press 1,12001", "only 12,000"),
    ],
)
def test_a_bad_report_names_its_row_and_writes_nothing(monday, capsys, row, words):
    progress, output = monday.with_name("progress.csv"), monday.with_stem("next")
    progress.write_text(f"Order No,Department,Machine,Qty done (m)\nSO-4125,Printing,Press 2,4000\n{row}\n")
    assert main(["replan", str(monday), str(progress), "--now", "2027-03-02T06:00", "--output", str(output)]) == 2
    error = capsys.readouterr().err
    assert words in error and "progress.csv" in error and "3" in error and not output.exists()


@pytest.mark.parametrize(
    ("now", "words"), [("90", "has dates"), ("soon", "not one clear date"), ("2027-02-01", "before the plan's start")]
)
def test_now_must_be_a_moment_of_the_plan(monday, capsys, now, words):
    assert main(["replan", str(monday), "--now", now]) == 2
    assert words in capsys.readouterr().err


def test_the_python_api_does_the_same(monday):
    settings = ffsgui.Settings(work_budget=10, threads=1)
    with pytest.warns(UserWarning) as notes:
        tuesday = ffsgui.replan(monday, *TUESDAY, now=datetime(2027, 3, 2, 6), settings=settings)
        ffsgui.save(tuesday, monday)
        twice = [ffsgui.replan(it, now="2027-03-03T06:00", settings=settings) for it in (tuesday, monday)]
    assert any("New: 8" in str(note.message) for note in notes)
    assert operations(ffsgui.result_to_dict(tuesday), "SO-4125")["Printing"]["end"] == 1540
    assert ffsgui.result_to_dict(twice[0])["operations"] == ffsgui.result_to_dict(twice[1])["operations"]


def test_a_plan_without_dates_takes_a_number_and_a_file_without_a_plan_is_refused(tmp_path):
    problem = make([1], [{"processing": [10]}])
    with pytest.warns(UserWarning):
        assert ffsgui.result_to_dict(ffsgui.replan(ffsgui.solve(problem), now=4))["operations"][0]["start"] == 4
    ffsgui.save(problem, tmp_path / "shop.ffs")
    with pytest.raises(ffsgui.ProblemError, match="holds no plan"):
        ffsgui.replan(tmp_path / "shop.ffs", now=4)
