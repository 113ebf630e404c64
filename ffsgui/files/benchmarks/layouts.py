"""Tells the layouts apart by how their numbers add up, and reads each."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ffsgui.files.benchmarks.instance import Instance, Matrix, Operation
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size


class Block(NamedTuple):
    """Lines of numbers, and the text above them in lower case. `line` is the number of the first."""

    heading: str
    line: int
    rows: Matrix

    @property
    def numbers(self) -> list[float]:
        return [number for row in self.rows for number in row]


def read_instance(blocks: list[Block], is_fjs: bool) -> Instance | None:
    """`None` if the numbers fit no layout. The first line counts the jobs and the machines."""
    size, *rows = blocks[0].rows
    if len(size) < 2 or not all(isinstance(it, int) and it > 0 for it in size[:2]):
        return None
    jobs, machines = map(int, size[:2])
    times, *rest = [Block("", blocks[0].line + 1, rows), *blocks[1:]] if rows else blocks[1:] or [Block("", 0, [])]
    if rest and rest[0].heading.startswith("machine"):
        instance = _times_and_machines(times, rest.pop(0), jobs, machines)
    else:
        layouts = (_flexible,) if is_fjs else (_pairs, _parallel, _flexible, _matrix, _hybrid)
        instance = next(filter(None, (layout(times, jobs, machines) for layout in layouts)), None)
    if instance:
        check_size(jobs=jobs)
        _add_ruiz_blocks(instance, rest)
    return instance


def _matrix(times: Block, jobs: int, machines: int) -> Instance | None:
    """A line per machine, as Taillard has it, or a line per job. His long lines may be broken."""
    numbers = times.numbers
    if len(numbers) != jobs * machines:
        return None
    if jobs != machines and all(len(row) == machines for row in times.rows):
        return Instance("Taillard", machines, [[{at: it} for at, it in enumerate(row)] for row in times.rows])
    columns = (numbers[job::jobs] for job in range(jobs))
    return Instance("Taillard", machines, [[{at: it} for at, it in enumerate(column)] for column in columns])


def _hybrid(times: Block, jobs: int, machines: int) -> Instance | None:
    """A line that counts each stage's machines comes before the times."""
    counts, *rows = times.rows or [[]]
    if len(counts) != machines or not all(isinstance(it, int) and it > 0 for it in counts):
        return None
    if instance := _matrix(times._replace(rows=rows), jobs, machines):
        instance.counts = list(map(int, counts))
    return instance


def _pairs(times: Block, jobs: int, machines: int) -> Instance | None:
    """A line per job, of machine and time in the order of its route."""
    rows = times.rows
    if len(rows) != jobs and len(numbers := times.numbers) == 2 * jobs * machines:  # broken lines
        rows = [numbers[at : at + 2 * machines] for at in range(0, len(numbers), 2 * machines)]
    if len(rows) != jobs or any(len(row) % 2 for row in rows) or max(map(len, rows)) < 2 * machines:
        return None
    routes = [[{int(row[at]): row[at + 1]} for at in range(0, len(row), 2) if row[at] != -1] for row in rows]
    return _numbered("OR-Library", machines, routes)


def _parallel(times: Block, jobs: int, machines: int) -> Instance | None:
    """After a line with one number, the pairs are the machines of a single stage."""
    if not times.rows or len(times.rows[0]) != 1 or len(times.rows) != jobs + 1:
        return None
    if instance := _pairs(times._replace(rows=times.rows[1:]), jobs, machines):
        instance.layout = "Vallada-Ruiz"
        instance.jobs = [[{at: it for operation in job for at, it in operation.items()}] for job in instance.jobs]
    return instance


def _flexible(times: Block, jobs: int, machines: int) -> Instance | None:
    """Each job counts its operations, and each operation its pairs of machine and time."""
    numbers = iter(times.numbers)
    try:
        routes = [[_alternatives(numbers) for _ in range(_count(numbers))] for _ in range(jobs)]
    except ValueError:
        return None
    return _numbered("FJS", machines, routes) if next(numbers, None) is None else None


def _count(numbers: Iterator[float]) -> int:
    if not isinstance(count := next(numbers, None), int) or count < 1:
        raise ValueError(count)
    return count


def _alternatives(numbers: Iterator[float]) -> Operation:
    count = _count(numbers)
    if len(pairs := list(islice(numbers, 2 * count))) < 2 * count:
        raise ValueError(count)
    return dict(zip(map(int, pairs[::2]), pairs[1::2], strict=True))


def _times_and_machines(times: Block, places: Block, jobs: int, machines: int) -> Instance | None:
    """Taillard's job shops: one table has each operation's time, and another its machine."""
    if not len(times.numbers) == len(places.numbers) == jobs * machines:
        return None
    steps = [{int(machine): time} for machine, time in zip(places.numbers, times.numbers, strict=True)]
    return _numbered("Taillard", machines, [steps[at : at + machines] for at in range(0, len(steps), machines)])


def _numbered(layout: str, machines: int, routes: list[list[Operation]]) -> Instance | None:
    """Machines count from 0 in some files, and from 1 in others."""
    used = {machine for route in routes for operation in route for machine in operation}
    first = min(used, default=-1) > 0
    if not used or min(used) < 0 or max(used) - first >= machines:
        return None
    check_size(machines=machines)
    jobs = [[{at - first: time for at, time in operation.items()} for operation in route] for route in routes]
    return Instance(layout, machines, jobs)


def _add_ruiz_blocks(instance: Instance, blocks: list[Block]) -> None:
    """After `Reldue`, a line of release, due date, -1 and weight for each job. After `SSD`, a table per machine."""
    jobs = len(instance.jobs)
    for block in blocks:
        is_dates = "reldue" in block.heading
        if not is_dates and not (instance.setups or block.heading.startswith(("ssd", "setup"))):
            message = tr("Line {line}: '{text}' is not understood.")
            raise ProblemError(message.format(line=block.line - 1, text=block.heading[:40]))
        width = 4 if is_dates else jobs
        if len(block.rows) != jobs or any(len(row) != width for row in block.rows):
            message = tr("Line {line}: {rows} lines of {columns} numbers must follow.")
            raise ProblemError(message.format(line=block.line - 1, rows=jobs, columns=width))
        if is_dates:
            instance.dates = [(release, due, weight) for release, due, _, weight in block.rows]
        else:
            check_size(setup_entries=instance.machines * jobs**2)
            instance.setups.append(block.rows)
        instance.layout = instance.layout.replace("OR-Library", "Ruiz")
    if len(instance.setups) not in (0, instance.machines):
        message = tr("There are setups for {given} machines, but the first line counts {count}.")
        raise ProblemError(message.format(given=len(instance.setups), count=instance.machines))
