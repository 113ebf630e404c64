"""Starts ffsgui from a checkout, setting up a private environment in `.venv` when needed.

    python3 main.py [FILE]        opens the window
    python3 main.py test [...]    runs the tests; further arguments go to pytest
    python3 main.py solve ...     or any other command of the command line

It uses only the standard library, and no syntax that would keep an old Python from reaching the version check.
"""

import hashlib
import json
import os
import subprocess
import sys
from pathlib import Path

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        f"ffsgui needs Python 3.11 or later, and this is {sys.version_info[0]}.{sys.version_info[1]}. "
        "Get a newer one from https://www.python.org/downloads/ and start main.py with it."
    )

CONSTRAINTS = "packaging/constraints.txt"  # the versions that were tested


class Environment:
    """The `.venv` of a checkout. Its receipt is written last, so a set-up that was cut short has no valid one."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.folder = root / ".venv"
        self.python = self.folder / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
        self._receipt = self.folder / "ffsgui-receipt.json"

    def is_ready(self) -> bool:
        return self._is_whole() and self._read_receipt().get("project") == self._project_digest()

    def set_up(self) -> None:
        with (self.root / "pyproject.toml").open("rb") as lock:
            if sys.platform != "win32":
                import fcntl

                fcntl.flock(lock, fcntl.LOCK_EX)  # a second start waits for the first one's set-up
            if self.is_ready():
                return
            if self._is_whole():
                say("The dependencies have changed. Updating .venv ...")
            else:
                say(f"Setting up a private environment in {self.folder}. It takes a minute or two, once ...")
                self._create()
            self._install()
            self._write_receipt()
            say("Ready.")

    def _create(self) -> None:
        python = getattr(sys, "_base_executable", sys.executable)  # never the one that is about to be cleared
        made = subprocess.run([python, "-m", "venv", "--clear", str(self.folder)], capture_output=True, text=True)
        if made.returncode:
            sys.exit(
                f"{made.stdout}{made.stderr}\nThe environment could not be created. This folder must be writable, "
                "and Debian and Ubuntu need: sudo apt install python3-venv"
            )

    def _install(self) -> None:
        # Without wheels pip would compile numba or numpy for a long time, and most likely fail.
        if not self._pip_install("--constraint", CONSTRAINTS, "--only-binary", ":all:"):
            say("The tested versions could not be installed for this Python and system. Trying the newest ones ...")
            if not self._pip_install("--prefer-binary"):
                sys.exit("The dependencies could not be installed. Check the internet connection and start again.")
        # pip compiles all but an editable package, and Python may be set not to keep what it compiles.
        subprocess.call([str(self.python), "-m", "compileall", "-qq", "ffsgui"], cwd=self.root)

    def _pip_install(self, *options: str) -> bool:
        command = [str(self.python), "-m", "pip", "install", "--disable-pip-version-check", *options]
        # Standard output is kept for the command's own result.
        return subprocess.call([*command, "--editable", ".[test]"], cwd=self.root, stdout=sys.stderr) == 0

    def _is_whole(self) -> bool:
        """False if it is unfinished, was moved, or has lost its Python or a package."""
        receipt = self._read_receipt()
        return (
            self.python.exists()
            and receipt.get("place") == self._place()
            and all((self.folder / entry).exists() for entry in receipt.get("packages", ()))
        )

    def _place(self) -> list[str]:
        return [str(self.root), os.path.realpath(self.python)]

    def _project_digest(self) -> str:
        files = (self.root / "pyproject.toml", self.root / CONSTRAINTS)
        return hashlib.sha256(b"\0".join(path.read_bytes() for path in files if path.exists())).hexdigest()

    def _read_receipt(self) -> dict:
        try:
            return dict(json.loads(self._receipt.read_text(encoding="utf-8")))
        except (OSError, ValueError, TypeError):
            return {}

    def _write_receipt(self) -> None:
        patterns = ("lib/*/site-packages/*/__init__.py", "Lib/site-packages/*/__init__.py")
        packages = [str(path.relative_to(self.folder)) for pattern in patterns for path in self.folder.glob(pattern)]
        receipt = {"project": self._project_digest(), "place": self._place(), "packages": packages}
        self._receipt.write_text(json.dumps(receipt), encoding="utf-8")


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def main(arguments: list[str], root: Path) -> int:
    environment = Environment(root)
    if not environment.is_ready():
        environment.set_up()
    if arguments[:1] == ["test"]:
        os.chdir(root)
        return hand_over([str(environment.python), "-m", "pytest", *arguments[1:]])
    return hand_over([str(environment.python), "-P", "-m", "ffsgui", *arguments])


def hand_over(command: list[str]) -> int:
    if sys.platform == "win32":  # it has no exec; Ctrl+C reaches the child, which decides what it means
        import signal

        signal.signal(signal.SIGINT, lambda *_: None)
        return subprocess.call(command)
    os.execv(command[0], command)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:], Path(__file__).resolve().parent))
    except KeyboardInterrupt:
        say("Stopped. The next start finishes the set-up.")
        sys.exit(130)
