import json
import shlex
import signal
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from ffsgui.cli import main
from ffsgui.cli import study as command
from ffsgui.files.native.project import Project, save_project
from tests.support.problems import make
from tests.support.studies import csv_rows, small_instances, stalling_after

QUICK = ["--population", "10", "--generations", "4"]


@pytest.fixture(autouse=True)
def files(qapp, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, instance in zip(("=1+1.json", "a&b.json"), small_instances(2), strict=True):
        save_project(Project(instance.problem), tmp_path / name)
    return ["=1+1.json", "a&b.json"]


def results(folder):
    return [row | {"seconds": ""} for row in csv_rows(folder / "runs.csv")]


def test_every_row_is_repeated_by_its_command(files, tmp_path, capsys, monkeypatch):
    flags = ["--methods", "auto,slack,ga-edd,ga-edd+ip", "--vary", "crossover=PMX,ox", "--work-budget", "3"]
    assert main(["study", *files, "--replicas", "2", "--output", "out", "--single-pass", *flags, *QUICK]) == 0
    assert "GA from EDD with IP (OX)" in capsys.readouterr().out
    rows = csv_rows(tmp_path / "out/runs.csv")
    assert len(rows) == 2 * (1 + 2 * 5)
    assert {row["instance"] for row in rows} == {"'=1+1", "a&b"}
    monkeypatch.chdir(tmp_path / "out")
    for row in rows:
        assert main([*shlex.split(row["command"])[1:], "--json"]) == 0
        result = json.loads(capsys.readouterr().out)
        assert result["total_tardiness"] == float(row["value"])
        assert ",".join(result.get("sequence") or ()) == row["sequence"]


def test_a_sequence_with_odd_names_is_read_back_by_evaluate(tmp_path, capsys):
    jobs = [{"id": name, "processing": [2], "due": due} for due, name in enumerate(["a, b", 'say "c"', "<b>d"])]
    save_project(Project(make([1], jobs)), tmp_path / "odd.json")
    main(["study", "odd.json", "--methods", "edd", "--output", "out"])
    (row,) = csv_rows(tmp_path / "out/runs.csv")
    capsys.readouterr()
    assert main(["evaluate", "odd.json", "--sequence", row["sequence"], "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["sequence"] == [job["id"] for job in jobs]


def test_the_folder_holds_tables_and_figures_with_the_seed(files, tmp_path):
    assert main(["study", *files, "--replicas", "2", "--seed", "7", "--output", "deep/out", *QUICK]) == 0
    folder = tmp_path / "deep/out"
    assert [len(csv_rows(folder / f"{name}.csv")) for name in ("tables", "comparisons", "by-instance")] == [10, 25, 20]
    assert (folder / "figures/dri-table-2.png").read_bytes().startswith(b"\x89PNG")
    texts = {text.strip() for text in ElementTree.parse(folder / "figures/figure-8.svg").getroot().itertext()}
    assert {"a&b", "Instances: 2. Replicas: 2. Seed: 7. Settings: --population 10 --generations 4."} < texts


def test_ctrl_c_stops_and_the_folder_alone_resumes(files, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(command, "_write_figures", lambda *_: None)
    arguments = ["study", *files, "--replicas", "5", "--methods", "ga-basic", *QUICK]
    with monkeypatch.context() as patch, stalling_after(4):
        patch.setattr(command, "add_to_journal", interrupting(command.add_to_journal))
        assert main([*arguments, "--output", "stopped"]) == 130
    assert 0 < len(results(tmp_path / "stopped")) < 10
    assert main(["study", "--output", "stopped"]) == 0
    assert "Resuming" in capsys.readouterr().err
    assert main([*arguments, "--output", "whole", "--threads", "1"]) == 0
    assert results(tmp_path / "stopped") == results(tmp_path / "whole")


def interrupting(add_to_journal):
    waiting = [signal.SIGINT]

    def add(*arguments):
        add_to_journal(*arguments)
        if waiting:
            signal.raise_signal(waiting.pop())

    return add


def test_more_replicas_keep_the_earlier_runs(tmp_path):
    arguments = ["study", "--instances", "2", "--methods", "ga-edd", "--output", "out", *QUICK]
    main([*arguments, "--replicas", "1"])
    before = csv_rows(tmp_path / "out/runs.csv")
    assert main([*arguments, "--replicas", "2"]) == 0
    assert csv_rows(tmp_path / "out/runs.csv")[::2] == before


def test_another_study_or_a_users_file_is_never_replaced(files, tmp_path, capsys):
    main(["study", *files, "--methods", "edd", "--output", "out"])
    before = (tmp_path / "out/runs.csv").read_bytes()
    assert main(["study", files[0], "--output", "out"]) == 2
    assert "holds a study with other" in capsys.readouterr().err
    assert (tmp_path / "out/runs.csv").read_bytes() == before
    (tmp_path / "runs.csv").write_text("mine")
    assert main(["study", *files, "--output", "."]) == 2
    assert (tmp_path / "runs.csv").read_text() == "mine"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["missing.json"], "missing.json: There is no such file"),
        (["a&b.json", "--output", "a&b.json"], "not a folder"),
        (["a&b.json", "--instances", "2"], "--instances"),
        (["--instances", "5000"], "1 to 1000 instances"),
        (["a&b.json", "--threads", "0"], "--threads"),
        (["a&b.json", "--vary", "crossover=pmx,cx"], "--vary: 'cx'"),
        (["a&b.json", "--vary", "mutation-probability=0.1,nan"], "mutation_probability"),
    ],
)
def test_bad_input_names_its_cause(arguments, message, capsys):
    assert main(["study", *arguments]) == 2
    assert message in capsys.readouterr().err


def test_tables_are_written_where_qt_cannot_load(files, tmp_path):
    script = "import sys; sys.modules['PySide6'] = None; from ffsgui.cli import main; sys.exit(main())"
    arguments = ["study", *files, "--methods", "edd,slack", "--output", "out"]
    done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, text=True)
    assert done.returncode == 0
    assert "not the figures" in done.stderr
    assert len(csv_rows(tmp_path / "out/tables.csv")) == 2
