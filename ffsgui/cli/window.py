"""Open the window, or do the next best thing where there can be none."""

import argparse
import gc
from pathlib import Path

from ffsgui.cli import qt_check, solve
from ffsgui.files.resources import FIRST_EXAMPLE, example_path
from ffsgui.model.errors import ProblemError


def run(files: list[str]) -> int:
    if not qt_check.screen_is_named():
        return _solve_in_terminal("There is no screen to open the window on.", files)
    probe = qt_check.ScreenProbe()
    gc.disable()  # loading is quicker without it, and the window collects for itself
    try:
        from ffsgui.ui.app import run_app
    except ImportError as error:
        probe.succeeded()
        if ".so" not in str(error):
            raise
        qt_check.check_qt_libraries(screen=True)
        raise ProblemError(qt_check.install_advice(str(error))) from None
    if probe.succeeded():
        return run_app([Path(file) for file in files])
    gc.enable()
    qt_check.check_qt_libraries(screen=True)
    reason = "No screen answers, so the window cannot open (see DISPLAY, WAYLAND_DISPLAY and QT_QPA_PLATFORM)."
    return _solve_in_terminal(reason, files)


def _solve_in_terminal(reason: str, files: list[str]) -> int:
    what = ", ".join(files) or "the example"
    print(f"{reason} Solving {what} in the terminal; --help lists the commands.\n", flush=True)
    parser = argparse.ArgumentParser(prog="ffsgui solve")
    solve.add_arguments(parser)
    return solve.run(parser.parse_args(files or [str(example_path(FIRST_EXAMPLE)), "--time-limit", "2"]))
