import os
import subprocess
import sys

import pytest

import ffsgui
from ffsgui.cli import main, qt_check
from tests.support.plans import workshop

# Exits with 3 if Qt was loaded.
SOLVE = "import sys; from ffsgui.cli import main; sys.exit(main(sys.argv[1:]) or 3 * ('PySide6' in sys.modules))"


@pytest.fixture
def command(tmp_path):
    ffsgui.save(workshop(), tmp_path / "shop.json")
    return ["solve", str(tmp_path / "shop.json"), "--method", "edd", "--output"]


@pytest.mark.parametrize(
    ("name", "start", "loads_qt"),
    [("a.xlsx", b"PK", False), ("a.csv", b"\xef\xbb\xbf", False), ("a.PDF", b"%PDF", True), ("a.png", b"\x89P", True)],
)
def test_outputs_need_no_screen_and_only_pictures_load_qt(command, tmp_path, name, start, loads_qt):
    environment = {key: value for key, value in os.environ.items() if "DISPLAY" not in key} | {"QT_QPA_PLATFORM": "xcb"}
    arguments = [sys.executable, "-c", SOLVE, *command, tmp_path / name]
    done = subprocess.run(arguments, env=environment, capture_output=True, text=True)
    assert done.returncode == 3 * loads_qt, done.stderr
    assert (tmp_path / name).read_bytes().startswith(start)


@pytest.mark.parametrize(("name", "cause"), [("plan.doc", ".xlsx, .csv"), ("gone/plan.csv", "folder does not exist")])
def test_an_unusable_target_is_refused(command, tmp_path, capsys, name, cause):
    assert main([*command, str(tmp_path / name)]) == 2
    assert cause in capsys.readouterr().err


@pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere Qt brings its own libraries")
def test_missing_libraries_get_the_line_that_installs_them(command, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(qt_check, "_loads", lambda library: "EGL" not in library)
    assert main([*command, str(tmp_path / "plan.svg")]) == 2
    assert "Install them with" in capsys.readouterr().err
