"""Starts ffsgui from a checkout, setting up a private environment in `.venv` when needed.

    python3 main.py [FILE]        opens the window
    python3 main.py test [...]    runs the tests; further arguments go to pytest
    python3 main.py solve ...     or any other command of the command line

On Windows, write `py` for `python3`.

It uses only the standard library, and no syntax that would keep an old Python from reaching the version check.
"""

import hashlib
import json
import os
import re
import subprocess
import sys
import time
from pathlib import Path
from typing import BinaryIO

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        f"ffsgui needs Python 3.11 or later, and this is {sys.version_info[0]}.{sys.version_info[1]}. "
        "Get a newer one from https://www.python.org/downloads/ and start main.py with it."
    )

CONSTRAINTS = "packaging/constraints.txt"  # the versions that were tested
SITE_FOLDERS = ("lib/*/site-packages", "Lib/site-packages")
NO_CONNECTION = re.compile(r"Retrying \(|Could not fetch URL|ConnectionError|ProxyError|SSLError|TimeoutError")
NO_WHEEL = re.compile(r"No matching distribution found for (\S+)|ResolutionImpossible")
PIP_STEP = re.compile(r"^(?:Collecting ([\w.-]+)|Installing collected)", re.MULTILINE)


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
        with (self.root / "pyproject.toml").open("rb") as file:
            lock(file)  # a second start waits for the first one's set-up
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
        made = subprocess.run(
            [python, "-m", "venv", "--clear", str(self.folder)], capture_output=True, errors="replace"
        )
        if made.returncode:
            advice = " Debian and Ubuntu also need: sudo apt install python3-venv" if sys.platform == "linux" else ""
            reason = "The environment could not be created. This folder must be writable."
            sys.exit(f"{made.stdout}{made.stderr}\n{reason}{advice}")

    def mend_path_file(self) -> None:
        """pip writes the checkout's path in UTF-8, and Python 3.11 on Windows reads it in the system's code page."""
        for file in (file for site in SITE_FOLDERS for file in self.folder.glob(f"{site}/*ffsgui*.pth")):
            if not file.read_bytes().isascii():
                file.write_text(os.path.relpath(self.root, file.parent) + "\n", encoding="ascii")

    def _install(self) -> None:
        failure = self._pip_install("--constraint", CONSTRAINTS)
        if failure is not None and not NO_CONNECTION.search(failure):
            say("The tested versions could not be installed for this Python and system. Trying others ...")
            failure = self._pip_install()
        if failure is not None:
            sys.exit(f"{failure}\nThe dependencies could not be installed. {advice_after(failure)}")
        # pip compiles all but an editable package, and Python may be set not to keep what it compiles.
        subprocess.call([str(self.python), "-m", "compileall", "-qq", "ffsgui"], cwd=self.root)

    def _pip_install(self, *options: str) -> str | None:
        """pip's output if it fails. Without wheels it would compile numba for a long time, and most likely fail."""
        pip = [str(self.python), "-m", "pip", "install", "--disable-pip-version-check", "--no-input"]
        command = [*pip, "--only-binary", ":all:", *options, "--editable", ".[test]"]
        log = self.folder / "pip.log"
        succeeded = run_with_progress(command, self.root, log)
        self.mend_path_file()
        return None if succeeded else log.read_text(encoding="utf-8", errors="replace")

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
        files = (file for site in SITE_FOLDERS for file in self.folder.glob(f"{site}/*/__init__.py"))
        packages = [str(file.relative_to(self.folder)) for file in files]
        receipt = {"project": self._project_digest(), "place": self._place(), "packages": packages}
        self._receipt.write_text(json.dumps(receipt), encoding="utf-8")


def lock(file: BinaryIO) -> None:
    """Wait for the file's lock, which is held until the file is closed."""
    if sys.platform == "win32":
        import msvcrt

        file.seek(2**30)  # past the end, because nobody else can read a locked byte
        while True:
            try:
                return msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
            except PermissionError:
                time.sleep(0.2)
    else:
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX)


def run_with_progress(command: list[str], folder: Path, log: Path) -> bool:
    """pip's output goes to the log. A terminal gets one line that changes, and a file gets a line per phase."""
    environment = {**os.environ, "PYTHONUNBUFFERED": "1", "PYTHONIOENCODING": "utf-8"}
    began, shown, in_terminal = time.monotonic(), "", sys.stderr.isatty()
    with log.open("wb") as output:
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=output, stderr=subprocess.STDOUT)
    with process:
        while process.poll() is None:
            steps = PIP_STEP.findall(log.read_text(encoding="utf-8", errors="replace"))
            phase = "Installing" if "" in steps else "Downloading"
            if in_terminal:
                what = f"{phase} {steps[-1] if steps else ''}".strip()
                print(f"\r  {what} ... {time.monotonic() - began:.0f} s".ljust(60), end="", file=sys.stderr, flush=True)
            elif phase != shown:
                say(f"  {phase} ...")
            shown = phase
            time.sleep(0.25)
    if in_terminal:
        print("\r".ljust(60), end="\r", file=sys.stderr, flush=True)
    return process.returncode == 0


def advice_after(pip_output: str) -> str:
    if NO_CONNECTION.search(pip_output):
        return "Check the internet connection and start again."
    missing = NO_WHEEL.search(pip_output)
    if missing:
        return (
            f"No ready-made version of {missing[1] or 'one of them'} exists for Python "
            f"{sys.version_info[0]}.{sys.version_info[1]} on this system. Try another Python, or a 64-bit one."
        )
    return "The lines above say why."


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def main(arguments: list[str], root: Path) -> int:
    environment = Environment(root)
    environment.mend_path_file()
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
