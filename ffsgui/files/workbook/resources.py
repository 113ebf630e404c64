"""Reads and writes the sheets People and tools, and Needs."""

from dataclasses import replace

from ffsgui.files.sheet_writer import Cell, Sheet
from ffsgui.files.tables.findings import listed
from ffsgui.files.workbook import form
from ffsgui.files.workbook.cells import record_sheet
from ffsgui.files.workbook.records import Book, Directory, Record
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.problem import Problem
from ffsgui.model.resource import During, Need, Resource


def resource_sheets(problem: Problem) -> list[Sheet]:
    def cells(resource: Resource, need: Need) -> dict[str, Cell]:
        lists = {"Jobs": need.jobs, "Families": need.families, "Machines": need.machines}
        return {
            form.RESOURCE: form.spelled(resource.name),
            "Stage": form.spelled(problem.stages[need.stage].name),
            "When": need.during.value,
            **{header: form.NONE for header, names in lists.items() if names == ()},  # a blank would mean all
        }

    needs = [(need, cells(resource, need)) for resource in problem.resources for need in resource.needs]
    return [
        record_sheet(form.RESOURCES, [(resource, {}) for resource in problem.resources], problem.clock),
        record_sheet(form.NEEDS, needs, problem.clock),
    ]


def resource_directory(resources: list[Resource]) -> Directory:
    return Directory([it.name for it in resources], tr("'{name}' is not on the sheet People and tools."))


def read_resources(
    book: Book, stages: Directory, machines: list[Directory], orders: Directory, families: list[str]
) -> list[Resource]:
    """Without their calendars."""
    by_name: dict[str, Resource] = {}
    for record in book.records(form.RESOURCES):
        if resource := record.build(Resource):
            if resource.name in by_name:
                message = tr("'{name}' is listed twice.").format(name=resource.name)
                book.findings.fault(record.place(form.RESOURCE), message)
            by_name[resource.name] = resource
            check_size(resources=len(by_name))
    resources = list(by_name.values())
    directory, known = resource_directory(resources), Directory(families, "")
    for record in book.records(form.NEEDS):
        index, need = record.index(form.RESOURCE, directory), _need(record, stages, machines, orders, known)
        if index is not None and need:
            resources[index] = replace(resources[index], needs=(*resources[index].needs, need))
    if unknown := {name for it in resources for need in it.needs for name in need.families or ()} - {*families}:
        message = tr("The sheet Needs names families that nothing else has: {families}.")
        book.findings.note(message.format(families=listed(sorted(unknown))))
    return resources


def _need(
    record: Record, stages: Directory, machines: list[Directory], orders: Directory, families: Directory
) -> Need | None:
    stage = record.index("Stage", stages)
    during = record.index("When", Directory(list(During), tr("'{name}' is not one of: {names}.")))
    if stage is None or during is None:
        return None
    typed = () if record.cell("Families") == form.NONE else record.names("Families")
    return record.build(
        Need,
        stage=stage,
        during=list(During)[during],
        jobs=record.known_names("Jobs", orders),
        families=typed and tuple(it if (at := families.get(it)) is None else families.names[at] for it in typed),
        machines=record.known_names("Machines", machines[stage]),
    )
