"""A virtual screen of 1366x768, with a keyboard and a camera."""

import os
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

_DRAWING_SECONDS = 2


def expect(condition: object, what: str) -> None:
    if not condition:
        raise SystemExit(f"Failed: {what}")


def wait_for(look: Callable[[], T], what: str, seconds: float = 120) -> T:
    deadline = time.monotonic() + seconds
    while not (found := look()):
        expect(time.monotonic() < deadline, what)
        time.sleep(0.1)
    return found


class Screen:
    def __init__(self, display: str, album: Path) -> None:
        self.display, self.album = display, album
        self._environment = os.environ | {"DISPLAY": display, "LC_ALL": "C.UTF-8"}

    def find(self, title: str) -> str:
        """The id of a window whose title matches this regular expression, or an empty text."""
        return self._xdotool("search", "--onlyvisible", "--name", title).partition("\n")[0]

    def window(self, title: str) -> str:
        """Waits for the window, and gives it the keyboard."""
        window = wait_for(lambda: self.find(title), f"a window '{title}' opens")
        self._xdotool("windowactivate", window)
        time.sleep(_DRAWING_SECONDS)
        return window

    def process_of(self, window: str) -> int:
        return int(self._xdotool("getwindowpid", window))

    def press(self, *keys: str) -> None:
        self._xdotool("key", "--delay", "200", *keys)

    def type(self, text: str) -> None:
        self._xdotool("type", "--delay", "60", text)

    def next_picture(self, name: str) -> Path:
        return self.album / f"{len(list(self.album.iterdir())) + 1:02}-{name}"

    def photograph(self, name: str) -> None:
        subprocess.run(["import", "-window", "root", f"{self.next_picture(name)}.png"], env=self._environment)

    def _xdotool(self, *arguments: str) -> str:
        done = subprocess.run(["xdotool", *arguments], env=self._environment, capture_output=True, text=True)
        return done.stdout.strip()


@contextmanager
def virtual_screen(album: Path) -> Iterator[Screen]:
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1366x768x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout
            environment = os.environ | {"DISPLAY": f":{server.stdout.readline().strip()}"}
            subprocess.run(["setxkbmap", "es"], env=environment, check=True)  # for the key Ñ
            subprocess.Popen(["openbox"], env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            yield Screen(environment["DISPLAY"], album)
        finally:
            server.terminate()  # its windows' programs end with it
