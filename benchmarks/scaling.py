"""How the recommended search grows with the problem and with threads. Memory needs Linux or macOS.

python -m benchmarks.scaling PROBLEM...
"""

import argparse
import json
import subprocess
import sys
import time

from ffsgui import Settings, load
from ffsgui.search.solve import solve
from ffsgui.search.warm_up import warm_up


def peak_megabytes():
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def measure(path, seconds):
    """In a process of its own, so that the peak memory is this problem's."""
    warm_up()
    idle, began, seen = peak_megabytes(), time.perf_counter(), {}
    problem = load(path)

    def on_progress(progress):
        if "first plan, s" not in seen and progress.best_schedule():
            seen["first plan, s"] = time.perf_counter() - began

    stop_at = time.perf_counter() + seconds
    solve(problem, Settings(threads=2, time_limit=2 * seconds), on_progress, lambda: time.perf_counter() > stop_at)
    seen["stop, s"] = time.perf_counter() - stop_at
    seen["peak, MB"], seen["above idle, MB"] = peak_megabytes(), peak_megabytes() - idle
    one, two = (solve(problem, Settings(threads=threads, time_limit=seconds)).evaluations for threads in (1, 2))
    return seen | {"evaluations/s": two / seconds, "2 threads / 1": two / one}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="+")
    parser.add_argument("--seconds", type=float, default=5)
    parser.add_argument("--child", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.child:
        print(json.dumps(measure(options.problems[0], options.seconds)))
        return
    warm_up()
    for path in options.problems:
        command = [sys.executable, "-m", "benchmarks.scaling", path, "--child", "--seconds", str(options.seconds)]
        figures = json.loads(subprocess.check_output(command))
        print(path, *(f"{name}: {value:,.2f}" for name, value in figures.items()), sep="\n  ")


if __name__ == "__main__":
    main()
