"""What today's files change in the shop: machines that it lacked, speeds and products."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.model.edits.clock import set_clock
from ffsgui.model.edits.machines import set_machine_count, update_machines
from ffsgui.model.edits.stages import replace_shop
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.product import Product, Speed
from ffsgui.model.shop import Machine, Stage


def on_clock_of(problem: Problem, incoming: Problem) -> Problem:
    if incoming.clock is None:
        return incoming
    if problem.clock is None:
        raise ProblemError(tr("The file has dates, but this problem has plain numbers. Give it a start date first."))
    return set_clock(replace(incoming, fixed=()), problem.clock)


def match_stages(problem: Problem, incoming: Problem, findings: Findings) -> dict[int, int]:
    """The file's stage by the shop's: by name, or by position where stages were renamed."""
    ours, theirs = ([stage.name for stage in it.stages] for it in (problem, incoming))
    positions = {fold(name): index for index, name in enumerate(ours)}
    sources = {positions[fold(name)]: index for index, name in enumerate(theirs) if fold(name) in positions}
    unknown = [index for index in range(len(theirs)) if index not in sources.values()]
    if unknown and (len(ours) != len(theirs) or any(index in sources for index in unknown)):
        message = tr(
            "The shop has no stage {unknown}. Its stages are: {stages}. Add it first, or leave its column out."
        )
        raise ProblemError(message.format(unknown=listed([theirs[index] for index in unknown]), stages=listed(ours)))
    for index in unknown:
        sources[index] = index
        if len(ours) > 1:
            message = tr("The times of '{column}' go to stage '{stage}', which is in the same position.")
            findings.note(message.format(column=theirs[index], stage=ours[index]))
    absent = [it.name for index, it in enumerate(problem.stages) if index not in sources and not it.has_speeds]
    if absent:
        message = tr("The file has no times for {stages}. Jobs that stay keep theirs, and new ones skip it.")
        findings.note(message.format(stages=listed(absent)))
    return sources


def with_new_machines(problem: Problem, incoming: Problem, sources: dict[int, int], findings: Findings) -> Problem:
    """An order may be bound to a machine that had none so far."""
    for stage, source in sources.items():
        entries = {entry for job in incoming.jobs if isinstance(entry := job.processing[source], tuple)}
        known = list(map(fold, problem.stages[stage].machine_names))
        names = enumerate(incoming.stages[source].machine_names)
        machines = incoming.stages[source].machines
        new = [
            name
            for index, name in names
            if fold(name) not in known and (machines[index].speeds or any(entry[index] for entry in entries))
        ]
        if new:
            stage = problem.machine_owner[stage]
            problem = set_machine_count(problem, stage, len(known) + len(new))
            problem = update_machines(problem, stage, {len(known) + at: Machine(name) for at, name in enumerate(new)})
            message = tr("Stage '{stage}' gets the machines that the file names and the shop lacked: {machines}.")
            findings.note(message.format(stage=problem.stages[stage].name, machines=listed(new)))
    return problem


def with_new_speeds(
    problem: Problem, incoming: Problem, sources: dict[int, int], made_like: Mapping[str, str], findings: Findings
) -> Problem:
    """The file's speeds replace the shop's for the products that it lists. Other products keep theirs."""
    stages, listed_products = list(problem.stages), {product.name for product in incoming.products}
    for index, source in sources.items():
        stages[index] = _with_speeds_of(stages[index], incoming.stages[source], listed_products)
    if changed := [old.name for old, new in zip(problem.stages, stages, strict=True) if _speeds(old) != _speeds(new)]:
        findings.note(tr("The shop takes the file's speeds at: {stages}.").format(stages=listed(changed)))
    products = {product.name: product for product in problem.products}
    for product in incoming.products:
        products[product.name] = product if product.family else products.get(product.name, product)
    for name, like in made_like.items():
        if name not in products:
            products[name] = replace(products.get(like) or Product(like), name=name)
            stages = [_with_copied_speeds(stage, name, like) for stage in stages]
    if (tuple(stages), tuple(products.values())) == (problem.stages, problem.products):
        return problem
    return replace_shop(problem, stages, list(products.values()))


def _speeds(stage: Stage) -> list[set[Speed]]:
    return [set(stage.speeds), *(set(machine.speeds) for machine in stage.machines)]


def _with_speeds_of(stage: Stage, theirs: Stage, products: set[str]) -> Stage:
    def merged(old: tuple[Speed, ...], new: Iterable[Speed]) -> tuple[Speed, ...]:
        given = {speed.product: speed for speed in new}
        kept = {it.product: it for it in old if it.product in given or it.product not in products}
        return tuple((kept | given).values())

    stage = replace(stage, visited_if=theirs.visited_if or stage.visited_if)
    if not theirs.has_speeds:
        return stage
    named = {fold(name): machine for name, machine in zip(theirs.machine_names, theirs.machines, strict=True)}
    machines = tuple(
        replace(machine, speeds=merged(machine.speeds, named[fold(name)].speeds)) if fold(name) in named else machine
        for name, machine in zip(stage.machine_names, stage.machines, strict=True)
    )
    return replace(stage, machines=machines, speeds=merged(stage.speeds, theirs.speeds))


def _with_copied_speeds(stage: Stage, product: str, like: str) -> Stage:
    def copied(speeds: tuple[Speed, ...]) -> tuple[Speed, ...]:
        others = (speed for speed in speeds if speed.product != product)
        return (*others, *(replace(speed, product=product) for speed in speeds if speed.product == like))

    machines = tuple(replace(machine, speeds=copied(machine.speeds)) for machine in stage.machines)
    return replace(stage, machines=machines, speeds=copied(stage.speeds))
