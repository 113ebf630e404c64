"""What users' scripts rely on. A release may add to these lists, and never renames or removes."""

import inspect
import re
from dataclasses import asdict
from pathlib import Path

import pytest

import ffsgui
from ffsgui.cli import COMMANDS, main

DOCS = Path(__file__).parents[1] / "docs"

FUNCTIONS = {
    "evaluate": "(problem, sequence, *, later_stages='same')",
    "generate": "(jobs=30, stages=5, seed=1)",
    "load": "(path, *more)",
    "problem_from_dict": "(data)",
    "problem_to_dict": "(problem)",
    "replan": "(plan, *files, now, settings=None)",
    "result_to_dict": "(result)",
    "save": "(problem, path)",
    "solve": "(problem, settings=None, *, start=None, on_progress=None, should_stop=None)",
}
SETTINGS = {
    "method": "auto",
    "objective": "weighted_tardiness",
    "seed": 1,
    "time_limit": None,
    "tie_break": "makespan",
    "threads": None,
    "work_budget": None,
    "later_stages": "same",
    "polish": False,
    "single_pass": False,
    "population": 100,
    "generations": 700,
    "crossover": "pmx",
    "crossover_probability": 0.9,
    "mutation_probability": 0.1,
    "elite": 0,
    "fitness": "inverse",
}
OBJECTIVES = "weighted_tardiness total_tardiness max_tardiness late_jobs makespan weighted_flow_time total_setup"
TABLE_FLAGS = "map machines start unit sheet decimal dates priority shifts answer"
SEARCH_FLAGS = (
    "objective seed tie-break threads work-budget later-stages single-pass population generations crossover"
    " crossover-probability mutation-probability elite fitness"
)
FLAGS = {
    "solve": f"{TABLE_FLAGS} {SEARCH_FLAGS} method polish time-limit json output",
    "evaluate": f"{TABLE_FLAGS} sequence later-stages json",
    "generate": "jobs stages seed slack output",
    "convert": f"{TABLE_FLAGS} output",
    "study": f"{SEARCH_FLAGS} replicas output instances methods vary",
    "replan": f"{TABLE_FLAGS} {SEARCH_FLAGS} method polish time-limit json output now repeated-rows",
}
VALUES_FOR_SOLVE = (
    "--method {auto,edd,slack,ga-basic,ga-edd,ga-slack,spt,wspt,cr,atcs}",
    "--later-stages {same,arrival}",
    "--crossover {pmx,ox}",
    "--fitness {inverse,window,rank}",
    "--unit {seconds,minutes,hours,days}",
    "--decimal {point,comma}",
    "--dates {dmy,mdy}",
    "--priority {1-highest,1-lowest,ignore}",
    "Roles: id, due, release, weight, family, quantity, machine, setup, time,"
    " piece-time, speed, stage, from, to, priority, ignore",
    ".json, .ffs, .xlsx, .csv, .pdf, .png, .svg",
)


def page(*names):
    return "".join((DOCS / f"{name}.md").read_text("utf-8") for name in names)


@pytest.fixture
def help_of(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "1000")
    monkeypatch.setenv("PYTHON_COLORS", "0")

    def text(command):
        with pytest.raises(SystemExit):
            main([command, "--help"])
        return capsys.readouterr().out

    return text


def test_the_public_names_and_commands_stay():
    assert ffsgui.__all__ == ["ProblemError", "Settings", *FUNCTIONS]
    assert issubclass(ffsgui.ProblemError, ValueError)
    assert list(COMMANDS) == list(FLAGS)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_functions_arguments_stay_as_documented(name):
    parameters = inspect.signature(getattr(ffsgui, name)).parameters.values()
    assert str(inspect.Signature([it.replace(annotation=it.empty) for it in parameters])) == FUNCTIONS[name]
    assert name + FUNCTIONS[name].replace("'", '"') in page("python-api")


def test_the_settings_and_their_defaults_stay():
    assert asdict(ffsgui.Settings()) == SETTINGS


@pytest.mark.parametrize("command", FLAGS)
def test_a_commands_flags_stay_and_are_documented(command, help_of):
    flags = set(FLAGS[command].split())
    assert set(re.findall(r"^  --([a-z-]+)", help_of(command), re.MULTILINE)) == flags
    assert flags <= set(re.findall(r"--([a-z-]+)", page("command-line", "importing", "study")))


def test_the_flags_values_stay(help_of):
    text = help_of("solve")
    assert [values for values in VALUES_FOR_SOLVE if values not in text] == []


def test_the_results_keys_stay_and_are_documented():
    result = ffsgui.result_to_dict(ffsgui.evaluate(ffsgui.generate(1, 1), ["J1"]))
    keys = f"method polish objective seed seconds ending sequence {OBJECTIVES} operations".split()
    of_operation = ["job", "stage", "machine", "setup_start", "start", "end"]
    assert (list(result), list(result["operations"][0])) == (keys, of_operation)
    assert [key for key in keys + of_operation if f"`{key}`" not in page("command-line")] == []
