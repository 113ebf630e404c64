import os
import platform
import subprocess
import sys

import pytest

from ffsgui.cli import main, qt_check, solve

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="elsewhere there always is a screen")


@pytest.fixture
def solved(monkeypatch):
    """No screen, and the names of the files that get solved in the terminal."""
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    names = []
    monkeypatch.setattr(solve, "run", lambda options: names.extend(file.name for file in options.files) or 0)
    return names


def python(script, user_folder):
    environment = os.environ | {"HOME": str(user_folder)}
    return subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, env=environment, timeout=120)


@linux_only
def test_without_a_screen_it_says_so_and_solves_the_example_or_the_file(solved, capsys):
    assert main([]) == main(["mine.json"]) == 0
    assert solved == ["plant.json", "mine.json"] and "no screen" in capsys.readouterr().out


@linux_only
def test_a_qt_that_cannot_start_does_not_abort_the_process(solved, monkeypatch, capsys):
    monkeypatch.setenv("QT_QPA_PLATFORM", "no-such-platform")
    monkeypatch.setattr(qt_check, "_loads", lambda _: True)
    assert main([]) == 0
    assert solved == ["plant.json"] and "No screen answers" in capsys.readouterr().out


@linux_only
@pytest.mark.parametrize(
    ("release", "line"),
    [
        ({"ID": "ubuntu", "ID_LIKE": "debian"}, "sudo apt install"),
        ({"ID": "rocky", "ID_LIKE": "rhel fedora"}, "sudo dnf install"),
    ],
)
def test_missing_libraries_get_the_line_that_installs_them(solved, monkeypatch, capsys, release, line):
    monkeypatch.setenv("QT_QPA_PLATFORM", "no-such-platform")
    monkeypatch.setattr(qt_check, "_loads", lambda name: "cursor" not in name)
    monkeypatch.setattr(platform, "freedesktop_os_release", lambda: release)
    assert main([]) == 2
    error = capsys.readouterr().err
    assert "(libxcb-cursor.so.0)" in error and line in error


def test_the_command_line_loads_no_qt(user_folder):
    assert python("import sys, ffsgui.cli; sys.exit('PySide6' in sys.modules)", user_folder).returncode == 0


def test_the_window_shows_before_slow_libraries_load_and_closes_during_the_compile(user_folder):
    script = """
import sys, threading
from ffsgui.cli import main
from ffsgui.ui.running import warming

def begin(note, begin=warming.WarmUpNote.begin):
    print(note.window().isVisible(), {"numba", "pyqtgraph", "openpyxl"} & set(sys.modules), flush=True)
    begin(note)
    note.window().close()

warming.WarmUpNote.begin, warming.warm_up = begin, lambda _: threading.Event().wait()
sys.exit(main([]))
"""
    ended = python(script, user_folder)
    assert (ended.returncode, ended.stdout) == (0, "True set()\n"), ended.stderr
