"""What the trial needs from a system: a new user's account, and that system's way of doing each step."""

import subprocess
from abc import ABC, abstractmethod
from pathlib import Path

from trial.screen import Screen

USER = "Turno mañana"  # only letters that have a key: xdotool loses others on a busy computer


class Computer(ABC):
    TOOLS: tuple[str, ...]
    home: Path
    program: Path  # the folder that the program is installed in
    cache: Path

    def __init__(self, screen: Screen) -> None:
        self.screen = screen
        # Under Wine, Python cannot start if its output goes straight to a file.
        self._log = subprocess.Popen(["cat"], stdin=subprocess.PIPE).stdin
        self.environment = {"PATH": "/usr/bin:/bin", "LANG": "C.UTF-8", "DISPLAY": screen.display}

    def start(self, *command: object) -> subprocess.Popen[bytes]:
        words, log = [str(word) for word in command], self._log
        return subprocess.Popen(words, env=self.environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log)

    def output(self, *command: object) -> str:
        words = [str(word) for word in command]
        done = subprocess.run(words, env=self.environment, stdin=subprocess.DEVNULL, capture_output=True)
        return (done.stdout + done.stderr).decode(errors="replace").strip()

    def name_of(self, path: Path) -> str:
        """As the user types it."""
        return str(path)

    @abstractmethod
    def install(self) -> None: ...

    @abstractmethod
    def start_from_menu(self) -> None: ...

    @abstractmethod
    def double_click(self, file: Path) -> None: ...

    @abstractmethod
    def command_line(self, *arguments: str) -> str:
        """What `ffsgui`, found through PATH, prints."""

    @abstractmethod
    def upgrade(self) -> None: ...

    @abstractmethod
    def uninstall(self) -> None:
        """Also checks that the menu, the file type and PATH are as before."""

    @abstractmethod
    def unpack_portable(self) -> tuple[object, ...]:
        """The command that starts a copy which is not installed."""

    def try_upgrade_while_open(self) -> None:  # noqa: B027 (only some systems must refuse it)
        pass

    def switch_off(self) -> None:  # noqa: B027
        pass
