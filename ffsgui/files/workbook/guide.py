"""The sheet that explains the others. It is not read back."""

from collections.abc import Collection

from ffsgui.files.sheet_writer import Sheet
from ffsgui.files.workbook import form
from ffsgui.model.language import tr


def guide_sheet(sheets: Collection[str]) -> Sheet:
    lines = [
        (form.ORDERS, tr("A row per job. Only its name and its times are needed.")),
        ("", tr("Under each stage, the processing time. Leave it empty to skip the stage.")),
        ("", tr("A due date without a time means the end of that day. A higher weight matters more.")),
        ("", tr("You may add Product, Quantity and any columns of your own.")),
        ("", tr("You may add After (jobs) and Own route (stages), with commas between the names.")),
        (form.PLAN, tr("Start is when the plan begins, and Unit that of all times: seconds, minutes, hours or days.")),
        ("", tr("Leave Start empty to work with plain numbers instead of dates.")),
        (form.STAGES, tr("The stages in the order of the work. Each needs a column of its name in Jobs.")),
        ("", tr("You may add Share sent ahead, Quantity sent ahead, Longest wait and Uses the machines of.")),
        (form.MACHINES, tr("Only to name machines, or where they differ. Time factor 1.2 is 20% slower.")),
        (form.CHANGEOVERS, tr("List the families across the top and down the side: from the row to the column.")),
        ("", tr("For one stage only, copy the sheet and write 'Stage: its name' in the first cell.")),
        ("", tr("For one machine, write 'Machine: its stage, its name'. An x forbids a change.")),
        (form.SHIFTS, tr("Such as Mon-Fri, 06:00, 14:00. Without a stage, a shift holds for the whole shop.")),
        (form.CALENDAR, tr("Kind is holiday, closed or overtime.")),
        (form.MACHINE_TIMES, tr("The only machines that a job may use. In Jobs, write 'by machine' as its time.")),
        (form.FAMILIES, tr("Only for jobs whose family differs from stage to stage.")),
        (form.FIXED, tr("Operations that stay where they are.")),
    ]
    optional = [
        (form.PRODUCTS, tr("The family that an order of the product gets.")),
        (form.SPEEDS, tr("This Quantity takes this Time. No Quantity: the time of an order. Time 0: not here.")),
        (form.SPEEDS, tr("Without a Product it holds for any, and without a Machine for the whole stage.")),
        (form.SPEEDS, tr("In Jobs, a time that reads 'by speed' follows these. So does a row without times.")),
        (form.RESOURCES, tr("How many there are. For their own hours, add 'Person or tool' to Shifts or Calendar.")),
        (form.NEEDS, tr("When is setup, processing or mounted. How many is 0.5 if one person tends two machines.")),
        (form.NEEDS, tr("Jobs, Families and Machines limit the need to those named. Empty: it holds for all.")),
        (form.REPORTS, tr("What is known of the work. Share done runs from 0 to 1, and is a share of Quantity.")),
        (form.DONE, tr("The share that is done at each stage, from 0 to 1, where Reports does not give it.")),
    ]
    lines += [line for line in optional if line[0] in sheets]
    if form.RESOURCES not in sheets:
        lines.append(
            (form.RESOURCES, tr("Add the first of them in the program, and export again to get their sheets."))
        )
    return Sheet(form.HELP, (tr("Sheet"), tr("What goes there")), lines)
