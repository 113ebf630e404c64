"""Time and memory of an import, from 625 to 5,000 orders at 10 stages, and how soon a huge file is refused.

Run `python benchmarks/importing.py`.
"""

import csv
import random
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, timedelta
from pathlib import Path

from ffsgui.files.loading import load_files
from ffsgui.files.sheet_writer import Cell, Sheet, workbook_bytes
from ffsgui.files.workbook.writer import problem_workbook
from ffsgui.model.errors import ProblemError

STAGES = [f"Stage {number}" for number in range(1, 11)]
SIZES = (625, 1250, 2500, 5000)
REPEATS = 3


def orders(count: int) -> Sheet:
    rng = random.Random(1)
    rows: list[list[Cell]] = [
        [
            f"O{number:05}",
            f"Family {rng.randint(1, 12)}",
            datetime(2027, 1, 4) + timedelta(minutes=rng.randint(0, 90_000)),
            rng.randint(1, 5),
            *(rng.randint(10, 9000) / 100 for _ in STAGES),
        ]
        for number in range(count)
    ]
    return Sheet("Orders", ["Order", "Family", "Due", "Weight", *(f"{name} (min)" for name in STAGES)], rows)


def write_csv(count: int, path: Path) -> None:
    sheet = orders(count)
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([sheet.header, *sheet.rows])


def write_xlsx(count: int, path: Path) -> None:
    path.write_bytes(workbook_bytes([orders(count)]))


def write_operations(count: int, path: Path) -> None:
    rows = [[*row[:4], *operation] for row in orders(count).rows for operation in zip(STAGES, row[4:], strict=True)]
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([["Order", "Family", "Due", "Weight", "Stage", "Time (min)"], *rows])


def write_problem_workbook(count: int, path: Path) -> None:
    write_xlsx(count, path)
    path.write_bytes(problem_workbook(load_files([path]).problem))


FORMS = {
    "CSV": (".csv", write_csv),
    "workbook": (".xlsx", write_xlsx),
    "CSV, a row per operation": (".csv", write_operations),
    "problem workbook": (".xlsx", write_problem_workbook),
}


def measure(work: Callable[[], object]) -> tuple[float, float]:
    """The best time in seconds, and the peak memory in MB of one more run."""
    times = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(times), peak / 1e6


def refuse(path: Path) -> None:
    with suppress(ProblemError):
        load_files([path])
        raise SystemExit(f"{path} was not refused.")


def main() -> None:
    print("| File | Orders | Seconds | Peak MB |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name, (suffix, write) in FORMS.items():
            path = Path(folder, "orders" + suffix)
            for count in SIZES:
                write(count, path)
                seconds, megabytes = measure(lambda path=path: load_files([path]))
                print(f"| {name} | {count:,} | {seconds:.2f} | {megabytes:.0f} |", flush=True)
        for name, count in (("CSV", 300_000), ("workbook", 50_000)):
            suffix, write = FORMS[name]
            write(count, path := Path(folder, "huge" + suffix))
            seconds, megabytes = measure(lambda path=path: refuse(path))
            print(f"| {name}, refused | {count:,} | {seconds:.2f} | {megabytes:.0f} |", flush=True)


if __name__ == "__main__":
    main()
