"""Gives the jobs their routes, where a row per job lists its stages or its machines in order."""

from collections import Counter
from collections.abc import Sequence

from ffsgui.files.routes import stage_order
from ffsgui.files.tables.build.drafts import Order, Shop, StageDraft
from ffsgui.files.tables.choices import Choices, Role
from ffsgui.files.tables.findings import Findings, listed
from ffsgui.files.tables.headers.stage_headers import is_position
from ffsgui.files.tables.headers.vocabulary import fold
from ffsgui.files.tables.mapping import WORK_ROLES, Mapping
from ffsgui.model.edits.ordering import natural_key
from ffsgui.model.language import tr


def apply_routes(
    orders: list[Order], lists: Sequence[Mapping], shop: Shop, choices: Choices, findings: Findings
) -> None:
    """Each order's `steps` name stages, number them, or name the machine for each of its times."""
    routes = next((it for it in lists if Role.ROUTE in it.roles), None)
    times = next((it for it in lists if it.columns(*WORK_ROLES)), None)
    names = {fold(name) for order in orders for name in order.steps if name}
    if routes is None or times is None or not names:
        return
    columns = [shop.stage(name) for name in dict.fromkeys(times.stage_names().values())]
    meaning = _meaning(routes, times, names <= shop.stages.keys(), all(map(str.isdecimal, names)), choices, findings)
    if meaning == "machine":
        _make_machines_the_stages(orders, columns, shop, findings)
    else:
        first = int("0" not in names)
        by_name = {str(number): stage for number, stage in enumerate(columns, first)} | shop.stages
        for order in orders:
            if meaning == "position":
                ranked = [(int(rank), at) for at, rank in enumerate(order.steps[: len(columns)]) if rank]
                order.route = [columns[at] for _, at in sorted(ranked)]
            else:
                order.route = _named_stages(order, by_name, findings)
    stages = stage_order(list(shop.stages.values()), (order.route for order in orders))
    shop.stages = {fold(stage.name): stage for stage in stages}
    message = tr("Each job follows its own route, from '{sheet}'.")
    findings.note(message.format(sheet=routes.table.sheet.name))


def _meaning(
    routes: Mapping, times: Mapping, are_stages: bool, are_numbers: bool, choices: Choices, findings: Findings
) -> str:
    time_headers = [times.table.headers[column] for column in times.columns(*WORK_ROLES)]
    route_headers = [routes.table.headers[column] for column in routes.columns(Role.ROUTE)]
    if are_stages or all(map(is_position, time_headers)):
        return "stage" if are_stages or (len(route_headers) == 1 and "tage" in time_headers[0]) else "machine"
    if not are_numbers or list(map(fold, route_headers)) != list(map(fold, time_headers)):
        return "stage" if are_numbers or len(route_headers) == 1 else "machine"
    text = tr("In '{sheet}', what does a 3 in the first column mean?").format(sheet=routes.table.sheet.name)
    labels = (
        tr("first machine 3, with the first time"),
        tr("first machine 3, with the third time"),
        tr("the first machine is visited third"),
    )
    place = routes.table.place(None, routes.columns(Role.ROUTE)[0])
    return findings.ask_topic("route-numbers", choices, place, text, labels)


def _named_stages(order: Order, stages: dict[str, StageDraft], findings: Findings) -> list[StageDraft]:
    steps, place = list(filter(None, order.steps)), order.place_of(Role.ROUTE)
    route = [stages[fold(name)] for name in steps if fold(name) in stages]
    if unknown := next((name for name in steps if fold(name) not in stages), None):
        message = tr("There is no stage '{name}'. The stages are: {stages}.")
        findings.fault(
            place, message.format(name=unknown[:40], stages=listed([it.name for it in dict.fromkeys(stages.values())]))
        )
    elif route and (len(set(route)) < len(route) or not order.work.keys() <= set(route)):
        findings.fault(place, tr("The route must name each stage that has a time, once."))
    return list(dict.fromkeys(route))


def _make_machines_the_stages(orders: list[Order], columns: list[StageDraft], shop: Shop, findings: Findings) -> None:
    def stage_of(machine: str) -> StageDraft:
        return shop.stage(f"M{machine}" if machine.isdecimal() else machine)

    shop.stages = {key: stage for key, stage in shop.stages.items() if stage not in columns}
    for machine in sorted({name for order in orders for name in order.steps if name}, key=natural_key):
        stage_of(machine)
    for order in orders:
        by_column, order.work = order.work, {}
        visits: Counter[StageDraft] = Counter()
        for column, machine in zip(columns, [*order.steps, *[""] * len(columns)], strict=False):
            if column in by_column and not machine:
                message = tr("Job '{job}' has a time under '{column}', but no machine.")
                findings.fault(order.place_of(Role.ROUTE), message.format(job=order.id, column=column.name))
            elif column in by_column:
                visits[stage := stage_of(machine)] += 1
                order.work[shop.return_to(stage, visits[stage])] = by_column[column]
        order.route = list(order.work)
