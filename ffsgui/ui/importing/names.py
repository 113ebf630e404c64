"""What the dialog calls layouts and roles."""

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.mapping import Kind
from ffsgui.model.language import QT_TR_NOOP

# By kind, and whether the sheet is turned sideways.
LAYOUTS = {
    (Kind.ORDERS, False): QT_TR_NOOP("Jobs, one in each row"),
    (Kind.ORDERS, True): QT_TR_NOOP("Jobs, one in each column"),
    (Kind.OPERATIONS, False): QT_TR_NOOP("Operations: a row for each job and stage"),
    (Kind.MACHINES, False): QT_TR_NOOP("Machines or stages, one in each row"),
    (Kind.MACHINES, True): QT_TR_NOOP("Machines or stages, one in each column"),
    (Kind.MATRIX, False): QT_TR_NOOP("Setup table: from the row to the column"),
    (Kind.MATRIX, True): QT_TR_NOOP("Setup table: from the column to the row"),
    (Kind.PAIRS, False): QT_TR_NOOP("Setup list: from, to, time"),
    (Kind.PROGRESS, False): QT_TR_NOOP("Progress: what is done"),
    (Kind.IGNORE, False): QT_TR_NOOP("Nothing to import"),
}
ROUTING_LAYOUTS = LAYOUTS | {
    (Kind.ORDERS, False): QT_TR_NOOP("Products, one in each row"),
    (Kind.ORDERS, True): QT_TR_NOOP("Products, one in each column"),
    (Kind.OPERATIONS, False): QT_TR_NOOP("Operations: a row for each product and stage"),
}

# The name in the header, and its explanation.
ROLES = {
    Role.IGNORE: (QT_TR_NOOP("Ignored"), QT_TR_NOOP("The column is not used.")),
    Role.DETAIL: (
        QT_TR_NOOP("Keep as text"),
        QT_TR_NOOP("It stays with the job, to show and print. It does not affect the plan."),
    ),
    Role.VISITS: (
        QT_TR_NOOP("Stage: yes or no"),
        QT_TR_NOOP("Whether the job goes through the stage that the header names."),
    ),
    Role.DONE: (QT_TR_NOOP("Quantity done"), QT_TR_NOOP("How much has been made. Only the rest is planned.")),
    Role.PERCENT: (QT_TR_NOOP("Percent done"), QT_TR_NOOP("How much has been made. Only the rest is planned.")),
    Role.LEFT: (QT_TR_NOOP("Quantity left"), QT_TR_NOOP("How much is still to be made.")),
    Role.STATUS: (
        QT_TR_NOOP("Status"),
        QT_TR_NOOP("How far the work has come. A closed or cancelled job is left out."),
    ),
    Role.START: (QT_TR_NOOP("Real start"), QT_TR_NOOP("When the work began.")),
    Role.END: (QT_TR_NOOP("Real end"), QT_TR_NOOP("When the work ended.")),
    Role.REPORTED_AT: (QT_TR_NOOP("Time of the report"), QT_TR_NOOP("Puts several rows about one operation in order.")),
    Role.ID: (QT_TR_NOOP("Job"), QT_TR_NOOP("The job's name or number.")),
    Role.ORDER_LINE: (QT_TR_NOOP("Order line"), QT_TR_NOOP("Its number is added to the job's name.")),
    Role.PRODUCT: (QT_TR_NOOP("Product"), QT_TR_NOOP("Links the jobs to a sheet that gives each product's times.")),
    Role.TIME: (QT_TR_NOOP("Time at a stage"), QT_TR_NOOP("How long the job takes. Each such column is a stage.")),
    Role.DUE: (QT_TR_NOOP("Due"), QT_TR_NOOP("When the job should be finished.")),
    Role.DUE_TIME: (QT_TR_NOOP("Due, time of day"), QT_TR_NOOP("The hour that goes with the due date.")),
    Role.RELEASE: (QT_TR_NOOP("Earliest start"), QT_TR_NOOP("The job cannot begin before this.")),
    Role.WEIGHT: (QT_TR_NOOP("Weight"), QT_TR_NOOP("What being late costs. A higher number matters more.")),
    Role.PRIORITY: (QT_TR_NOOP("Priority"), QT_TR_NOOP("A rank. You will be asked which end is the urgent one.")),
    Role.FAMILY: (QT_TR_NOOP("Family"), QT_TR_NOOP("What decides the setup, such as a colour or a mould.")),
    Role.MACHINE: (QT_TR_NOOP("Machine"), QT_TR_NOOP("The machine's name. A job may run only there.")),
    Role.SETUP: (QT_TR_NOOP("Setup"), QT_TR_NOOP("How long it takes to set the machine up.")),
    Role.QUANTITY: (QT_TR_NOOP("Quantity"), QT_TR_NOOP("With a speed or a time per piece, it gives the time.")),
    Role.PIECE_TIME: (QT_TR_NOOP("Time per piece"), QT_TR_NOOP("It is multiplied by the quantity.")),
    Role.SPEED: (QT_TR_NOOP("Speed"), QT_TR_NOOP("The quantity is divided by it.")),
    Role.CAVITIES: (QT_TR_NOOP("Pieces per cycle"), QT_TR_NOOP("The time per piece is shared among them.")),
    Role.BASE_QUANTITY: (QT_TR_NOOP("Base quantity"), QT_TR_NOOP("The row's time is for so many pieces.")),
    Role.FIXED_TIME: (
        QT_TR_NOOP("Time per job"),
        QT_TR_NOOP("A time that does not depend on the quantity, or a yes where the row's time does not."),
    ),
    Role.EFFICIENCY: (QT_TR_NOOP("Efficiency"), QT_TR_NOOP("At 50%, work takes twice as long.")),
    Role.TRANSFER: (QT_TR_NOOP("Transfer"), QT_TR_NOOP("The time to wait or move before the job's next stage.")),
    Role.ALLOWED: (QT_TR_NOOP("May run"), QT_TR_NOOP("The products or families that the machine may run.")),
    Role.OTHER_MACHINE: (QT_TR_NOOP("Other machine"), QT_TR_NOOP("The job may run there instead, in the same time.")),
    Role.ROUTE: (QT_TR_NOOP("Route"), QT_TR_NOOP("The job's stages or machines, in the order of its visits.")),
    Role.AFTER: (QT_TR_NOOP("After"), QT_TR_NOOP("The jobs that must be complete first.")),
    Role.UNIT: (QT_TR_NOOP("Unit of time"), QT_TR_NOOP("The unit of the row's times, such as h or min.")),
    Role.STAGE: (QT_TR_NOOP("Stage"), QT_TR_NOOP("The stage's name.")),
    Role.STEP: (QT_TR_NOOP("Step number"), QT_TR_NOOP("Puts a job's operations in sequence.")),
    Role.COUNT: (QT_TR_NOOP("Number of machines"), QT_TR_NOOP("How many machines the stage has.")),
    Role.STARTS_WITH: (QT_TR_NOOP("Starts with"), QT_TR_NOOP("The family that the machine is set up for now.")),
    Role.FROM: (QT_TR_NOOP("From"), QT_TR_NOOP("The family or job that ran before.")),
    Role.TO: (QT_TR_NOOP("To"), QT_TR_NOOP("The family or job that runs next.")),
}
