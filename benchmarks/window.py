"""Seconds from starting `ffsgui` until the window is painted, the first chart is drawn, and the search is ready.

    python benchmarks/window.py [--starts 5] [--cold]

Each start is a new process with empty settings. It needs a screen, or QT_QPA_PLATFORM=offscreen.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time

MOMENTS = ("window", "chart", "search ready")


def watch_one_start() -> None:
    """Runs the real entry point, and prints the clock at each moment and the longest wait of the UI thread."""
    from ffsgui.cli import main, qt_check

    seen = {"longest stall": 0.0}
    wait_for_probe = qt_check.ScreenProbe.succeeded

    def attach(probe: qt_check.ScreenProbe) -> bool:  # by now the window's modules are loaded, in their usual order
        instrument(seen)
        return wait_for_probe(probe)

    qt_check.ScreenProbe.succeeded = attach
    main([])
    print(json.dumps(seen))


def instrument(seen: dict[str, float]) -> None:
    from PySide6.QtCore import QTimer

    from ffsgui.ui.main_window import MainWindow

    def look(window: MainWindow) -> None:
        now = time.time()
        if not window.windowHandle().isExposed():
            return
        seen.setdefault("window", now)
        if window.plan.schedule is not None and "chart" not in seen:
            window.plan.gantt.repaint()
            seen["chart"] = time.time()
        if window.warm_up_note.isVisible():
            seen["longest stall"] = max(seen["longest stall"], now - seen.get("last look", now))
            seen["last look"] = now
        elif "last look" in seen:
            seen.setdefault("search ready", now)
            window.close()

    def show(window: MainWindow, show=MainWindow.show) -> None:
        show(window)
        timer = QTimer(window, interval=5)
        timer.timeout.connect(lambda: look(window))
        timer.start()

    MainWindow.show = show


def measure(cold: bool) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        environment = os.environ | {"XDG_CONFIG_HOME": folder} | ({"NUMBA_CACHE_DIR": folder} if cold else {})
        began = time.time()
        output = subprocess.check_output([sys.executable, __file__, "--watch"], env=environment, text=True)
    seen = json.loads(output.splitlines()[-1])
    return {moment: seen[moment] - began for moment in MOMENTS} | {"longest stall": seen["longest stall"]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--starts", type=int, default=5)
    parser.add_argument("--cold", action="store_true", help="compile the kernels afresh at each start")
    parser.add_argument("--watch", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.watch:
        return watch_one_start()
    starts = [measure(options.cold) for _ in range(options.starts)]
    for name in starts[0]:
        seconds = [start[name] for start in starts]
        print(f"{name:<14} median {statistics.median(seconds):6.2f} s   worst {max(seconds):6.2f} s")


if __name__ == "__main__":
    main()
