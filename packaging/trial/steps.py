"""A user's first day with the program, the same on every system."""

import json
import os
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

from project import ROOT, VERSION
from trial.computer import Computer
from trial.screen import Screen, expect, wait_for

_MAIN_WINDOW = " ffsgui$"
_SEARCH_SECONDS = 15  # the default of five, and time to load the search


class Trial:
    def __init__(self, computer: Computer, screen: Screen) -> None:
        self._computer, self._screen = computer, screen
        self._project = computer.home / "Plan de mañana" / "Año 1.ffs"
        self._project.parent.mkdir()

    def run(self) -> None:
        computer = self._computer
        self._step("Install", computer.install)
        prepared = self._kernels()
        expect(prepared, "the installer prepares the search")
        self._step("Start from the menu", lambda: self._open_window("example", computer.start_from_menu))
        self._step("Search", self._search)
        self._step("Save", self._save)
        self._step("Export a PDF", self._export_pdf)
        self._step("Read the manual", self._read_manual)
        computer.try_upgrade_while_open()
        self._quit()
        self._step("Use the command line", self._use_command_line)
        expect(self._kernels() == prepared, "no search had to compile")
        self._step("Upgrade", self._upgrade)
        self._step("Open the project by double click", self._open_project)
        self._step("Uninstall", self._uninstall)
        self._step("Search at once in a copy that is not installed", self._use_portable)

    def _step(self, name: str, step: Callable[[], None]) -> None:
        print(name, flush=True)
        began = time.monotonic()
        step()
        print(f"  done in {time.monotonic() - began:.0f} s", flush=True)

    def _kernels(self) -> dict[Path, int]:
        return {file: file.stat().st_mtime_ns for file in self._computer.cache.rglob("kernel.*")}

    def _open_window(self, picture: str, start: Callable[[], object]) -> None:
        began = time.monotonic()
        start()
        window = wait_for(lambda: self._screen.find(_MAIN_WINDOW), "the window opens")
        seconds, processor = time.monotonic() - began, _processor_seconds(self._screen.process_of(window))
        print(f"  the window opened after {seconds:.1f} s, and had used {processor:.1f} s of processor time")
        self._screen.window(_MAIN_WINDOW)
        self._screen.photograph(picture)

    def _search(self) -> None:
        self._screen.press("F5")
        time.sleep(_SEARCH_SECONDS)
        self._screen.photograph("searched")

    def _save(self) -> None:
        def holds_the_search() -> bool:
            self._screen.press("ctrl+s")
            time.sleep(2)
            return any(run["settings"]["method"] == "auto" for run in json.loads(self._project.read_bytes())["runs"])

        self._screen.press("ctrl+s")
        self._answer_file_dialog("^Save as$", self._project)
        self._screen.window(self._project.name)
        wait_for(holds_the_search, "the project holds the search's plan")

    def _export_pdf(self) -> None:
        pdf = self._project.with_suffix(".pdf")
        self._screen.press("ctrl+p")
        self._screen.window("^Print the plan")
        self._screen.photograph("print")
        self._screen.press("alt+s")
        self._answer_file_dialog("as PDF", pdf)
        subprocess.run(
            ["pdftoppm", "-png", "-singlefile", "-r", "90", pdf, self._screen.next_picture("pdf")], check=True
        )

    def _answer_file_dialog(self, title: str, path: Path) -> None:
        self._screen.window(title)
        self._screen.press("ctrl+a")
        self._screen.type(self._computer.name_of(path))
        self._screen.photograph("file-dialog")
        self._screen.press("Return")
        wait_for(path.exists, f"{path.name} is saved")

    def _read_manual(self) -> None:
        self._screen.window(self._project.name)
        self._screen.press("F1")
        self._screen.window("manual")
        self._screen.photograph("manual")
        self._screen.press("Escape")

    def _quit(self) -> None:
        process = self._screen.process_of(self._screen.window(_MAIN_WINDOW))
        self._screen.press("ctrl+q")
        wait_for(lambda: not _is_running(process), "the program ends")

    def _use_command_line(self) -> None:
        computer = self._computer
        expect(computer.command_line("--version") == f"ffsgui {VERSION}", "the command is on PATH")
        linked_shop = ROOT / "resources/examples/moulding.json"
        for problem, output in ((self._project, "plan.xlsx"), (linked_shop, "plan.png")):
            file = self._project.with_name(output)
            names = computer.name_of(problem), computer.name_of(file)
            printed = computer.command_line("solve", names[0], "--time-limit", "1", "--output", names[1])
            expect(file.exists(), f"the command writes {output}\n{printed}")

    def _upgrade(self) -> None:
        program = self._computer.program
        (old := program / "runtime" / "of an older version").touch()
        (program / "mine.ffs").write_bytes(self._project.read_bytes())
        self._computer.upgrade()
        expect(not old.exists() and (program / "mine.ffs").exists(), "an upgrade replaces only the program's files")

    def _open_project(self) -> None:
        copy = self._project.with_stem("Año 2")  # the last project would also open by itself
        copy.write_bytes(self._project.read_bytes())
        self._open_window("double-click", lambda: self._computer.double_click(copy))
        self._screen.window(copy.name)
        self._quit()

    def _uninstall(self) -> None:
        self._computer.uninstall()
        expect([file.name for file in self._computer.program.iterdir()] == ["mine.ffs"], "only the user's file stays")
        expect(self._project.exists() and not self._kernels(), "the project stays, and the cache goes")

    def _use_portable(self) -> None:
        command = self._computer.unpack_portable()
        self._open_window("portable", lambda: self._computer.start(*command))
        self._screen.press("F5")
        time.sleep(5)
        self._screen.photograph("while-compiling")


def _status(process: int) -> list[str]:
    return Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()


def _processor_seconds(process: int) -> float:
    return sum(map(int, _status(process)[11:15])) / os.sysconf("SC_CLK_TCK")  # its own and its children's


def _is_running(process: int) -> bool:
    try:
        return _status(process)[0] != "Z"
    except OSError:
        return False
