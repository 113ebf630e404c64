"""The launcher's decisions. A stand-in takes the place of venv and pip, which need a minute and a network."""

import ast
import shutil
import subprocess
import sys
import threading
import tomllib
from pathlib import Path
from types import SimpleNamespace

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import main

NO_NUMBA = "ERROR: No matching distribution found for numba>=0.61"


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


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Installs with a pip that fails with each of these outputs in turn. Returns its commands."""

    def install(*failures):
        def pip(command, _, log):
            commands.append(command)
            log.write_text(left.pop(0) if (fails := bool(left)) else "")
            return not fails

        commands, left = [], list(failures)
        (tmp_path / ".venv").mkdir()
        monkeypatch.setattr(main, "run_with_progress", pip)
        monkeypatch.setattr(subprocess, "call", lambda *_, **__: 0)
        main.Environment(tmp_path)._install()
        return commands

    return install


@pytest.mark.parametrize(("failures", "constrained"), [([], [True]), ([NO_NUMBA], [True, False])])
def test_other_wheels_are_installed_only_where_the_tested_ones_fail(install, failures, constrained):
    commands = install(*failures)
    assert [main.CONSTRAINTS in command for command in commands] == constrained
    assert all("--only-binary :all:" in " ".join(command) for command in commands)


def test_a_set_up_without_a_network_says_so(install):
    with pytest.raises(SystemExit, match=r"(?s)Retrying.*internet connection"):
        install("WARNING: Retrying (Retry(total=4)) after connection broken\n" + NO_NUMBA)


def test_a_system_without_a_wheel_is_not_told_to_check_its_connection(install):
    with pytest.raises(SystemExit, match=r"No ready-made version of numba>=0\.61") as ending:
        install(NO_NUMBA, NO_NUMBA)
    assert "connection" not in str(ending.value)


@pytest.mark.parametrize(
    ("in_terminal", "shown"), [(True, "\r  Downloading numba ..."), (False, "  Downloading ...\n")]
)
def test_a_progress_line_takes_the_place_of_pips_output(tmp_path, monkeypatch, capfd, in_terminal, shown):
    log, go_on = tmp_path / "log", tmp_path / "go on"
    pip = "import os; print('Collecting numba>=0.61\\nChatter')\nwhile not os.path.exists('go on'): pass\nexit(1)"
    looks = []

    def sleep(_):
        looks.append("Chatter" in log.read_text())
        if sum(looks) == 2:
            go_on.touch()

    monkeypatch.setattr(main, "time", SimpleNamespace(sleep=sleep, monotonic=lambda: 0))
    monkeypatch.setattr(sys.stderr, "isatty", lambda: in_terminal)
    assert not main.run_with_progress([sys.executable, "-c", pip], tmp_path, log)
    printed = capfd.readouterr()
    assert shown in printed.err and "Chatter" not in printed.err and printed.out == ""


def test_a_checkout_under_a_name_with_accents_is_found_whatever_the_code_page(checkout, tmp_path):
    moved = checkout[0].rename(tmp_path / "José Ángel"), checkout[1]
    launch(moved)
    path_file = moved[0] / ".venv/lib/python3/site-packages/_editable_impl_ffsgui.pth"
    path_file.write_text(str(moved[0]), encoding="utf-8")
    launch(moved)
    assert (path_file.parent / path_file.read_text(encoding="cp1252").strip()).samefile(moved[0])


def test_a_second_set_up_waits_for_the_first_and_the_locked_file_stays_readable(tmp_path):
    (path := tmp_path / "pyproject.toml").write_text("text")
    with path.open("rb") as second:
        waiting = threading.Thread(target=main.lock, args=[second])
        with path.open("rb") as first:
            main.lock(first)
            waiting.start()
            waiting.join(0.3)
            assert waiting.is_alive() and path.read_text() == "text"
        waiting.join()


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
