"""Finding out whether Qt can start before it tries, since on Linux it aborts the process when it cannot."""

import ctypes
import os
import platform
import subprocess
import sys

from ffsgui.model.errors import ProblemError

HAS_OWN_SCREEN = sys.platform in ("win32", "darwin")
_ANSWER_SECONDS = 15
_PROBE = """
import os
from PySide6.QtCore import QtMsgType, qInstallMessageHandler
from PySide6.QtGui import QGuiApplication
qInstallMessageHandler(lambda kind, *_: kind == QtMsgType.QtFatalMsg and os._exit(1))
os._exit(0 if QGuiApplication([]).screens() else 1)
"""

_DRAWING_LIBRARIES = ("EGL.so.1", "GL.so.1", "fontconfig.so.1", "xkbcommon.so.0", "dbus-1.so.3", "glib-2.0.so.0")
_SCREEN_LIBRARIES = (
    *("X11-xcb.so.1", "xkbcommon-x11.so.0", "xcb-cursor.so.0", "xcb-icccm.so.4", "xcb-image.so.0"),
    *("xcb-keysyms.so.1", "xcb-randr.so.0", "xcb-render-util.so.0", "xcb-shape.so.0", "xcb-xkb.so.1"),
)
_INSTALL_LINES = {
    "debian": "sudo apt install libegl1 libgl1 libfontconfig1 libdbus-1-3 libglib2.0-0 libx11-xcb1 libxkbcommon-x11-0 "
    "libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-randr0 libxcb-shape0 fonts-dejavu-core",
    "fedora": "sudo dnf install libglvnd-egl libglvnd-glx fontconfig dbus-libs glib2 libX11-xcb libxkbcommon-x11 "
    "xcb-util-cursor xcb-util-wm xcb-util-keysyms dejavu-sans-fonts",
    "arch": "sudo pacman -S --needed libglvnd fontconfig dbus glib2 libxkbcommon-x11 xcb-util-cursor xcb-util-wm "
    "xcb-util-keysyms ttf-dejavu",
    "suse": "sudo zypper install libglvnd fontconfig libdbus-1-3 libgthread-2_0-0 libX11-xcb1 libxkbcommon-x11-0 "
    "libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-randr0 libxcb-shape0 dejavu-fonts",
}


def screen_is_named() -> bool:
    return HAS_OWN_SCREEN or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")))


class ScreenProbe:
    """Starts Qt in another process, while this one goes on loading."""

    def __init__(self) -> None:
        self._process = None
        if not HAS_OWN_SCREEN:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-c", _PROBE], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
            )

    def succeeded(self) -> bool:
        if self._process is None:
            return True
        try:
            return self._process.wait(_ANSWER_SECONDS) == 0
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()
            return False


def check_qt_libraries(screen: bool = False) -> None:
    """Raise `ProblemError`, with the line that installs them, if system libraries that Qt needs are missing."""
    if sys.platform == "linux":
        names = (f"lib{name}" for name in _DRAWING_LIBRARIES + _SCREEN_LIBRARIES * screen)
        if missing := [name for name in names if not _loads(name)]:
            raise ProblemError(install_advice(", ".join(missing)))


def install_advice(missing: str) -> str:
    return f"Qt needs system libraries that are missing ({missing}). Install them with:\n\n    {_install_line()}\n"


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _install_line() -> str:
    try:
        release = platform.freedesktop_os_release()
    except OSError:
        release = {}
    family = f"{release.get('ID', '')} {release.get('ID_LIKE', '')}".split()
    return next((_INSTALL_LINES[name] for name in family if name in _INSTALL_LINES), _INSTALL_LINES["debian"])
