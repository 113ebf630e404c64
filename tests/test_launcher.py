"""The launcher's decisions. A stand-in takes the place of venv and pip, which need a minute and a network."""

import ast
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import main


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    """A checkout, with the list of what the launcher did in it."""
    root, steps = tmp_path / "checkout", []
    root.mkdir()
    (root / "pyproject.toml").write_text("dependencies = ['numpy']")

    def create(environment):
        steps.append("create")
        shutil.rmtree(environment.folder, ignore_errors=True)
        environment.python.parent.mkdir(parents=True)
        environment.python.touch()

    def install(environment):
        steps.append("install")
        package = environment.folder / "lib/python3/site-packages/numpy"
        package.mkdir(parents=True, exist_ok=True)
        (package / "__init__.py").touch()

    monkeypatch.setattr(main.Environment, "_create", create)
    monkeypatch.setattr(main.Environment, "_install", install)
    monkeypatch.setattr(main, "hand_over", lambda command: steps.append(" ".join(command[1:])))
    monkeypatch.chdir(tmp_path)
    return root, steps


def launch(checkout, *arguments):
    root, steps = checkout
    steps.clear()
    main.main(list(arguments), root)
    return steps


def test_it_sets_up_once_and_says_so_on_standard_error(checkout, capsys):
    assert launch(checkout) == ["create", "install", "-P -m ffsgui"]
    printed = capsys.readouterr()
    assert "Setting up" in printed.err and printed.out == ""
    assert launch(checkout) == ["-P -m ffsgui"]


def test_arguments_pass_through_from_the_users_own_folder(checkout, tmp_path):
    assert launch(checkout, "solve", "a.json")[-1] == "-P -m ffsgui solve a.json"
    assert Path.cwd().samefile(tmp_path)


def test_tests_run_in_the_checkout_with_further_arguments(checkout):
    assert launch(checkout, "test", "-k", "x")[-1] == "-m pytest -k x"
    assert Path.cwd().samefile(checkout[0])


def test_changed_dependencies_are_installed_in_place(checkout):
    launch(checkout)
    (checkout[0] / "pyproject.toml").write_text("dependencies = ['numpy', 'numba']")
    assert launch(checkout)[:-1] == ["install"]


def test_changed_tested_versions_are_installed_in_place(checkout):
    constraints = checkout[0] / main.CONSTRAINTS
    constraints.parent.mkdir()
    constraints.write_text("numpy==2.0.0")
    launch(checkout)
    constraints.write_text("numpy==2.0.1")
    assert launch(checkout)[:-1] == ["install"]


@pytest.mark.parametrize(("failures", "constrained"), [(0, [True]), (1, [True, False])])
def test_other_versions_are_installed_only_where_the_tested_ones_fail(tmp_path, monkeypatch, failures, constrained):
    commands = []
    monkeypatch.setattr(subprocess, "call", lambda command, **_: commands.append(command) or len(commands) <= failures)
    main.Environment(tmp_path)._install()
    assert [main.CONSTRAINTS in command for command in commands if "pip" in command] == constrained


def test_a_set_up_without_a_network_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(subprocess, "call", lambda *_, **__: 1)
    with pytest.raises(SystemExit, match="internet connection"):
        main.Environment(tmp_path)._install()


def test_every_dependency_has_a_tested_version_that_it_allows():
    root = Path(main.__file__).parent
    lines = (root / main.CONSTRAINTS).read_text(encoding="utf-8").splitlines()
    pins = (line.split("==") for line in lines if line and not line.startswith("#"))
    tested = {canonicalize_name(name): version for name, version in pins}
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = project["optional-dependencies"]
    for wanted in map(Requirement, (*project["dependencies"], *extras["test"], *extras["lint"])):
        assert tested[canonicalize_name(wanted.name)] in wanted.specifier


def test_an_interrupted_set_up_starts_over(checkout, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(main.Environment, "_install", lambda _: sys.exit("offline"))
        launch(checkout)
    assert launch(checkout)[:-1] == ["create", "install"]


@pytest.mark.parametrize("lost", ["python*", "__init__.py", "*.json"])
def test_a_damaged_environment_is_rebuilt(checkout, lost):
    launch(checkout)
    next(path for path in (checkout[0] / ".venv").rglob(lost) if path.is_file()).unlink()
    assert launch(checkout)[:-1] == ["create", "install"]


def test_a_moved_checkout_is_set_up_again(checkout, tmp_path):
    launch(checkout)
    assert launch((checkout[0].rename(tmp_path / "moved"), checkout[1]))[:-1] == ["create", "install"]


def test_an_old_python_is_told_what_it_needs():
    ast.parse(Path(main.__file__).read_text(encoding="utf-8"), feature_version=(3, 7))
    script = f"import runpy, sys; sys.version_info = (3, 8, 0); runpy.run_path({main.__file__!r})"
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert ended.returncode == 1 and ended.stderr.startswith("ffsgui needs Python 3.11 or later, and this is 3.8.")
