import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from ffsgui.cli import main
from tests.support.audit import audit


@pytest.fixture
def shop(tmp_path):
    path = tmp_path / "shop.json"
    assert main(["generate", "--jobs", "4", "--stages", "3", "--seed", "5", "--slack", "0", "--output", str(path)]) == 0
    return path


def printed(capsys, *arguments):
    assert main(list(map(str, arguments))) == 0
    output = capsys.readouterr()
    assert output.err == ""
    return output.out


def test_solve_prints_only_the_result_and_evaluate_repeats_its_sequence(shop, capsys):
    flags = ["--method", "ga-edd", "--polish", "--seed", 3, "--population", 8, "--generations", 5, "--crossover", "ox"]
    solved = json.loads(printed(capsys, "solve", shop, *flags, "--json"))
    audit(json.loads(shop.read_text("utf-8")), solved)
    assert (solved["method"], solved["seed"]) == ("ga-edd", 3)
    evaluated = json.loads(printed(capsys, "evaluate", shop, "--sequence", ", ".join(solved["sequence"]), "--json"))
    assert evaluated["operations"] == solved["operations"]


def test_the_default_method_is_the_recommended_one(shop, capsys):
    solved = json.loads(
        printed(capsys, "solve", shop, "--time-limit", 0.05, "--threads", 2, "--objective", "makespan", "--json")
    )
    assert (solved["method"], solved["objective"], "sequence" in solved) == ("auto", "makespan", False)


def test_the_summary_names_the_figures_and_the_late_jobs(shop, capsys):
    text = printed(capsys, "solve", shop, "--method", "edd")
    assert "Total tardiness" in text and "late by" in text


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["evaluate", "--sequence", "J1,J2,J3"], "shop.json: The sequence leaves out jobs: 'J4'"),
        (["evaluate", "--sequence", "J1,J1,J3,J4"], "repeats jobs: 'J1'"),
        (["evaluate", "--sequence", "J1,J2,J3,X"], "unknown jobs: 'X'"),
        (["solve", "--population", "1"], "'population' must be a whole number from 2"),
        (["solve", "--output", "plan.doc"], "plan.doc"),
    ],
)
def test_bad_input_exits_with_2_and_a_message(shop, capsys, arguments, words):
    assert main([*arguments, str(shop)]) == 2
    output = capsys.readouterr()
    assert output.out == "" and words in output.err


def test_the_plan_never_replaces_its_problem(shop):
    before = shop.read_bytes()
    assert main(["solve", str(shop), "--method", "edd", "--output", str(shop)]) == 2
    assert shop.read_bytes() == before


def test_a_rule_needs_neither_qt_nor_the_compiler(shop):
    code = f"import sys, ffsgui.cli as c; c.main(['solve', {str(shop)!r}, '--method', 'edd']); "
    code += "print({'numba', 'PySide6'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.endswith("set()\n")


def test_a_generated_workbook_is_a_workbook(tmp_path):
    assert main(["generate", "--jobs", "3", "--output", str(tmp_path / "shop.xlsx")]) == 0
    assert (tmp_path / "shop.xlsx").read_bytes().startswith(b"PK")


def test_a_name_that_the_disk_refuses_is_an_ordinary_error(shop, tmp_path):
    assert main(["solve", str(shop), "--method", "edd", "--output", str(tmp_path / ("x" * 300 + ".json"))]) == 2


def test_a_generated_problem_never_gets_another_formats_name(tmp_path, capsys):
    assert main(["generate", "--output", str(tmp_path / "shop.csv")]) == 2
    assert ".json, .ffs, .xlsx" in capsys.readouterr().err and not (tmp_path / "shop.csv").exists()


@pytest.mark.parametrize(
    ("flags", "note"),
    [
        ("--polish --population 8 --time-limit 0", "--method auto does not use --polish, --population."),
        (
            "--method edd --single-pass --threads 2 --seed 3",
            "--method edd without --polish does not use --single-pass.",
        ),
    ],
)
def test_flags_that_the_method_does_not_use_get_a_note_and_are_not_saved(shop, tmp_path, capsys, flags, note):
    assert main(["solve", str(shop), *flags.split(), "--output", str(tmp_path / "plan.ffs")]) == 0
    assert capsys.readouterr().err == f"Note: {note}\n"
    saved = json.loads((tmp_path / "plan.ffs").read_bytes())["runs"][0]["settings"]
    assert (saved["polish"], saved["single_pass"], saved["population"]) == (False, False, 100)


@pytest.mark.parametrize("arguments", [["slove", "shop.json"], ["shop.json", "--json"]])
def test_a_mistyped_or_forgotten_command_lists_the_commands_and_opens_no_window(arguments, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(arguments)
    assert "invalid choice" in capsys.readouterr().err


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_a_full_disk_under_standard_output_is_an_ordinary_error(shop):
    command = [sys.executable, "-m", "ffsgui", "solve", shop, "--method", "edd", "--json"]
    with Path("/dev/full").open("w") as full:
        ended = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (ended.returncode, ended.stderr.count("\n")) == (2, 1) and "disk is full" in ended.stderr


def test_a_read_only_target_is_refused_before_the_search(shop, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)
    monkeypatch.setattr("ffsgui.cli.solve.solve", None)
    assert main(["solve", str(shop), "--output", str(tmp_path / "plan.csv")]) == 2
    assert "plan.csv: It or its folder is read-only" in capsys.readouterr().err
