"""Edits of the shop's products and speeds. The times that are derived from them follow."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from ffsgui.model.edits.jobs import update_jobs, with_processing
from ffsgui.model.edits.ordering import Origins, destinations, fresh_names, rearranged_names
from ffsgui.model.edits.own_columns import remove_column
from ffsgui.model.edits.stages import check_own_machines, replace_shop, update_stages
from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.product import Product, Speed
from ffsgui.model.shop import Machine, Stage, check_unique
from ffsgui.model.speeds import derived_time, is_typed_over

Speeds = tuple[Speed, ...]
_PRODUCT_HEADER = re.compile(r"(producto?|item|article|art[ií]culo|part|pieza|sku)\b", re.IGNORECASE)


def known_products(problem: Problem) -> list[Product]:
    """The shop's list, and then those that only a speed or a job names."""
    listed = {product.name: product for product in problem.products}
    owners = (owner for stage in problem.stages for owner in _owners(stage))
    named = [*(speed.product for owner in owners for speed in owner.speeds), *(job.product for job in problem.jobs)]
    others = (name for name in dict.fromkeys(named) if name and name.strip() and name not in listed)
    return [*listed.values(), *map(Product, others)]


def product_column(problem: Problem) -> str | None:
    """The user's own column that seems to name the products, while no job has one."""
    unused = not any(job.product for job in problem.jobs)
    return next(filter(_PRODUCT_HEADER.match, problem.detail_columns), None) if unused else None


def take_products_from(problem: Problem, column: str) -> Problem:
    """The user's own column becomes the jobs' product, so that speeds can be given by it."""
    spellings = {product.name.casefold(): product.name for product in known_products(problem)}
    texts = (dict(job.details).get(column, "").strip() for job in problem.jobs)
    names = [spellings.setdefault(text.casefold(), text) or None for text in texts]
    printed = problem.printed_columns and tuple("product" if it == column else it for it in problem.printed_columns)
    problem = remove_column(replace(problem, printed_columns=printed), column)
    problem = update_jobs(problem, {at: replace(job, product=names[at]) for at, job in enumerate(problem.jobs)})
    return replace(problem, products=tuple(known_products(problem)))


def add_products(problem: Problem, likes: Mapping[str, str | None]) -> Problem:
    """Each new name gets the family and the speeds of the product that it is like, if any."""
    known = {product.name: product for product in known_products(problem)}
    new = [replace(known[like], name=name) if like else Product(name) for name, like in likes.items()]

    def with_copies(speeds: Speeds) -> Speeds:
        own = {speed.product: speed for speed in speeds if speed.product}
        return speeds + tuple(replace(own[like], product=name) for name, like in likes.items() if like and like in own)

    return replace_shop(problem, _with_speeds(problem, with_copies), [*known.values(), *new])


def update_products(problem: Problem, changed: Mapping[int, Product]) -> Problem:
    """Positions are those of `known_products`. A new name reaches the speeds and the jobs."""
    before = known_products(problem)
    after = [changed.get(index, product) for index, product in enumerate(before)]
    check_unique((product.name for product in after), tr("Two products are named '{name}'."))
    names: dict[str | None, str] = {old.name: new.name for old, new in zip(before, after, strict=True)}

    def renamed(speeds: Speeds) -> Speeds:
        return tuple(replace(speed, product=names.get(speed.product, speed.product)) for speed in speeds)

    problem = replace(
        problem,
        stages=_with_speeds(problem, renamed),
        jobs=tuple(replace(job, product=names.get(job.product, job.product)) for job in problem.jobs),
        products=tuple(replace(product, name=names[product.name]) for product in before),
    )
    return replace_shop(problem, problem.stages, after)


def rearrange_products(problem: Problem, origins: Origins) -> Problem:
    """Add, duplicate, remove or reorder the known products. One that is ordered stays."""
    old, position = [product.name for product in known_products(problem)], destinations(origins)
    gone = {name for index, name in enumerate(old) if index not in position}
    if job := next((job for job in problem.jobs if job.product in gone), None):
        message = tr("Job '{job}' is for '{product}'. Give it another product first.")
        raise ProblemError(message.format(job=job.id, product=job.product))
    names = rearranged_names(old, origins, fresh_names((), tr("Product {number}").format(number=1)))
    likes = {
        name: None if origin is None else old[origin]
        for index, (name, origin) in enumerate(zip(names, origins, strict=True))
        if origin is None or position[origin] != index
    }
    grown = add_products(problem, likes)
    products = {product.name: product for product in grown.products}
    stages = _with_speeds(grown, lambda speeds: tuple(speed for speed in speeds if speed.product not in gone))
    return replace(grown, stages=stages, products=tuple(products[name] for name in names))


def set_speeds(problem: Problem, stage: int, machine: int | None, speeds: Mapping[str | None, Speed | None]) -> Problem:
    """Set or remove speeds by product, for one machine or for the whole stage."""
    rules = problem.stages[stage]
    if machine is not None:
        check_own_machines(rules)
    owner = rules if machine is None else rules.machines[machine]
    merged = {**owner.speed_by_product, **speeds}
    new = tuple(replace(speed, product=product) for product, speed in merged.items() if speed)
    if machine is None:
        rules = replace(rules, speeds=new)
    else:
        machines = tuple(replace(it, speeds=new) if at == machine else it for at, it in enumerate(rules.machines))
        rules = replace(rules, machines=machines)
    listed = replace(problem, products=tuple(known_products(problem)))  # or one would go with its last speed
    return update_stages(listed if any(speeds) else problem, {stage: rules})


def use_speeds(problem: Problem, operations: Iterable[tuple[int, int]]) -> Problem:
    """Give these (job, stage) the times that the speeds give, in place of typed ones."""
    jobs = dict(enumerate(problem.jobs))
    for job, stage in operations:
        if is_typed_over(problem, jobs[job], stage):
            jobs[job] = with_processing(jobs[job], stage, derived_time(problem, jobs[job], stage))
    return update_jobs(problem, jobs)


def _owners(stage: Stage) -> tuple[Stage | Machine, ...]:
    return (stage, *stage.machines)


def _with_speeds(problem: Problem, change: Callable[[Speeds], Speeds]) -> tuple[Stage, ...]:
    def changed(stage: Stage) -> Stage:
        machines = tuple(replace(machine, speeds=change(machine.speeds)) for machine in stage.machines)
        return replace(stage, machines=machines, speeds=change(stage.speeds))

    return tuple(changed(stage) if stage.has_speeds else stage for stage in problem.stages)
