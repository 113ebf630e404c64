"""Keeps tests off the screen and away from the user's settings and folders."""

import gc
import os

import platformdirs
import pytest

from ffsgui.cli.qt_check import install_advice

try:
    from PySide6.QtCore import QCoreApplication, QSettings

    from ffsgui.ui import background, garbage
except ImportError as error:
    if ".so" not in str(error):
        raise
    raise SystemExit(install_advice(str(error))) from None

os.environ["QT_QPA_PLATFORM"] = "offscreen"
if "WINDIR" in os.environ:  # off the screen, Qt does not ask Windows for its fonts
    os.environ.setdefault("QT_QPA_FONTDIR", os.environ["WINDIR"] + "/Fonts")
QCoreApplication.setOrganizationName("ffsgui")
QCoreApplication.setApplicationName("ffsgui")
QSettings.setDefaultFormat(QSettings.Format.IniFormat)


@pytest.fixture(autouse=True)
def safe_garbage_collection():
    """As in the program, widgets are never collected on a worker thread or in the middle of a call to Qt."""
    gc.disable()
    garbage.collect_what_is_due()


@pytest.fixture(autouse=True)
def user_folder(tmp_path_factory, monkeypatch):
    """An empty home for settings, logs and data. The cache stays, or every test would compile the kernels."""
    folder = tmp_path_factory.mktemp("user")
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder / "config"))
    for kind in ("config", "data", "state"):
        monkeypatch.setenv(f"XDG_{kind.upper()}_HOME", str(folder / kind))
    for kind in ("config", "data", "state", "log"):
        monkeypatch.setattr(platformdirs.PlatformDirs, f"user_{kind}_dir", str(folder / kind))
    return folder


@pytest.fixture(autouse=True)
def no_leaked_threads():
    """Fails a test that leaves a task running which nobody has told to stop."""
    yield
    leaked = [task for task in background.running_tasks() if not task.cancelled() and not task.wait(1000)]
    assert background.stop_tasks(120), "A thread does not stop when cancelled"
    assert not leaked, "The test left a thread running"
