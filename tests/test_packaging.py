"""What can be checked without a build. packaging/try_build.py tries the builds themselves."""

import runpy
from pathlib import Path

import pytest

PACKAGING = Path(__file__).parents[1] / "packaging"
USER_PATH = runpy.run_path(str(PACKAGING / "windows/user_path.py"))
OURS = r"C:\Users\José\ffsgui\bin"


@pytest.mark.parametrize("path", ["", r"%USERPROFILE%\tools", r"C:\a;;C:\b;", OURS + r"2;C:\b"])
def test_installing_twice_and_uninstalling_leaves_the_users_path_as_it_was(path):
    installed = USER_PATH["with_folder"](path, OURS)
    assert OURS in installed.split(";") and USER_PATH["with_folder"](installed, OURS.upper()) == installed
    assert USER_PATH["without"](installed, OURS) == path


@pytest.mark.parametrize("system", ["windows", "linux", "macos"])
def test_every_package_of_a_build_is_pinned_to_one_file(system):
    lines = (PACKAGING / system / "packages.txt").read_text(encoding="utf-8").splitlines()
    packages = [line.split("=") for line in lines if line and not line.startswith("#")]
    assert packages[0][0] == "python" and {len(package) for package in packages} == {3}
