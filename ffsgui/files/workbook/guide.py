"""The sheet that explains the others. It is not read back."""

from ffsgui.files.sheet_writer import Sheet
from ffsgui.files.workbook import form
from ffsgui.model.language import tr


def guide_sheet() -> Sheet:
    lines = [
        (form.ORDERS, tr("A row per job. Only its name and its times are needed.")),
        ("", tr("Under each stage, the processing time. Leave it empty to skip the stage.")),
        ("", tr("A due date without a time means the end of that day. A higher weight matters more.")),
        (form.PLAN, tr("Start is when the plan begins, and Unit that of all times: seconds, minutes, hours or days.")),
        ("", tr("Leave Start empty to work with plain numbers instead of dates.")),
        (form.STAGES, tr("The stages in the order of the work. Each needs a column of its name in Jobs.")),
        (form.MACHINES, tr("Only to name machines, or where they differ. Time factor 1.2 is 20% slower.")),
        (form.CHANGEOVERS, tr("List the families across the top and down the side: from the row to the column.")),
        ("", tr("For one stage only, copy the sheet and write 'Stage: its name' in the first cell.")),
        (form.SHIFTS, tr("Such as Mon-Fri, 06:00, 14:00. Without a stage, a shift holds for the whole shop.")),
        (form.CALENDAR, tr("Kind is holiday, closed or overtime.")),
        (form.MACHINE_TIMES, tr("The only machines that a job may use. In Jobs, write 'by machine' as its time.")),
        (form.FAMILIES, tr("Only for jobs whose family differs from stage to stage.")),
        (form.FIXED, tr("Operations that stay where they are.")),
    ]
    return Sheet(form.HELP, (tr("Sheet"), tr("What goes there")), lines)
