"""CPU time of an import of 500 and 5,000 orders at 10 stages in each layout, and how soon a huge file is refused.

Run `python -m benchmarks.importing`, perhaps with words that the rows' names must hold.
"""

import random
import sys
import tempfile
import time
import tracemalloc
import zipfile
from collections.abc import Callable
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from ffsgui.files.loading import load_files
from ffsgui.files.workbook.writer import problem_workbook
from ffsgui.model.errors import ProblemError
from tests.support import containers

Sheets = dict[str, list[list[Any]]]

STAGES = ["Cut", "Drill", "Mill", "Turn", "Grind", "Wash", "Paint", "Dry", "Test", "Pack"]
SIZES = (500, 5000)
PRODUCTS = 200


def row_per_job(count: int) -> Sheets:
    rng = random.Random(1)
    rows = [
        [
            f"O{number:05}",
            f"Family {rng.randint(1, 12)}",
            date(2027, 1, 4) + timedelta(days=rng.randint(0, 300)),
            rng.randint(1, 5),
            *(rng.randint(10, 9000) / 100 for _ in STAGES),
        ]
        for number in range(count)
    ]
    return {"Orders": [["Order", "Family", "Due", "Weight", *(f"{name} (min)" for name in STAGES)], *rows]}


def column_per_job(count: int) -> Sheets:
    return {"Orders": [list(column) for column in zip(*row_per_job(count)["Orders"], strict=True)]}


def row_per_operation(count: int) -> Sheets:
    header, *jobs = row_per_job(count)["Orders"]
    rows = [[*job[:4], *operation] for job in jobs for operation in zip(STAGES, job[4:], strict=True)]
    return {"Orders": [[*header[:4], "Stage", "Time (min)"], *rows]}


def operations_on_machines(count: int) -> Sheets:
    header, *rows = row_per_operation(count)["Orders"]
    rows = [[*row, at % 10 * 10, f"{row[4]} {at % 3 + 1}", 15] for at, row in enumerate(rows)]
    return {"Orders": [[*header, "Step", "Machine", "Setup (min)"], *rows]}


def _quantities(count: int) -> list[list[Any]]:
    jobs = enumerate(row_per_job(count)["Orders"][1:])
    rows = [[job[0], job[2], f"Item {at % PRODUCTS}", round(100 * job[4])] for at, job in jobs]
    return [["Order", "Due", "Product", "Quantity"], *rows]


def times_by_product(count: int) -> Sheets:
    steps = [[f"Item {at}", name, 5 + at % 17, 100] for at in range(PRODUCTS) for name in STAGES]
    return {"Orders": _quantities(count), "Routing": [["Product", "Stage", "Time (min)", "Base quantity"], *steps]}


def speeds(count: int) -> Sheets:
    machines = [[name, f"{name} {at}", 700 * at] for name in STAGES for at in (1, 2, 3)]
    return {"Orders": _quantities(count), "Machines": [["Stage", "Machine", "Speed (pcs/h)"], *machines]}


def own_workbook(count: int, path: Path) -> bytes:
    path.write_bytes(containers.xlsx(row_per_job(count)))
    return problem_workbook(load_files([path]).problem)


def taillard(count: int) -> bytes:
    lines = (" ".join(str(1 + job * stage % 99) for job in range(count)) for stage in range(1, 11))
    return "\n".join([f"{count} 10", *lines]).encode()


def _form(layout: Callable[[int], Sheets], container: Callable[[Sheets], bytes]) -> Callable[[int, Path], bytes]:
    return lambda count, _: container(layout(count))


FORMS = {
    **{
        f"A row per job, {it.__name__}": _form(row_per_job, it)
        for it in (
            containers.text,
            containers.xlsx,
            containers.xls,
            containers.ods,
            containers.xml_2003,
            containers.html,
        )
    },
    "A column per job, xlsx": _form(column_per_job, containers.xlsx),
    "A row per operation, text": _form(row_per_operation, containers.text),
    "A row per operation, xlsx": _form(row_per_operation, containers.xlsx),
    "With steps, machines and setups, text": _form(operations_on_machines, containers.text),
    "Times by product, xlsx": _form(times_by_product, containers.xlsx),
    "Speeds of 30 machines, xlsx": _form(speeds, containers.xlsx),
    "The shop as a workbook": own_workbook,
    "Taillard": lambda count, _: taillard(count),
}


def zip_bomb(path: Path) -> bytes:
    path.write_bytes(containers.xlsx(row_per_job(1)))
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet2.xml", b" " * 101_000_000)
    return path.read_bytes()


HUGE: dict[str, Callable[[Path], bytes]] = {
    "Refused: 100,000 orders, text": lambda _: containers.text(row_per_job(100_000)),
    "Refused: 20,000 orders, xlsx": lambda _: containers.xlsx(row_per_job(20_000)),
    "Refused: 99 MB of text": lambda _: b"Order,Cut,Sew\n" + b"A,1,2,3,4\n" * 9_900_000,
    "Refused: 101 MB unpacked": zip_bomb,
    "Refused: 99 MB of JSON jobs": lambda _: b'{"jobs": [' + b'{"processing": [1, 2, 3, 4, 5]},\n' * 3_000_000,
    "Refused: 99 MB of JSON, nested at its end": lambda _: b'{"a": [' + b"12345, 67, " * 9_000_000 + b"[" * 100,
}


def seconds(path: Path, is_refused: bool = False) -> float:
    start = time.process_time()
    with suppress(*[ProblemError] * is_refused):
        load_files([path])
        if is_refused:
            raise SystemExit(f"{path} was not refused.")
    return time.process_time() - start


def peak_megabytes(path: Path) -> float:
    tracemalloc.start()
    seconds(path, is_refused=True)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def main(words: list[str]) -> None:
    def wanted(names: dict[str, Any]) -> list[str]:
        return [name for name in names if not words or any(word in name for word in words)]

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "orders.txt")
        print("| File | 500 orders, s | 5,000 orders, s |\n|---|---|---|")
        for name in wanted(FORMS):
            times = []
            for count in SIZES:
                path.write_bytes(FORMS[name](count, path))
                times.append(min(seconds(path) for _ in range(3)))
            print(f"| {name} | {times[0]:.2f} | {times[1]:.2f} |", flush=True)
        print("\n| File | Seconds | Peak MB |\n|---|---|---|")
        for name in wanted(HUGE):
            path.write_bytes(HUGE[name](path))
            print(f"| {name} | {seconds(path, is_refused=True):.2f} | {peak_megabytes(path):.0f} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
