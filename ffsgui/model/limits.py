"""The largest input that is accepted."""

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr

MAX_JOBS = 5_000
MAX_STAGES = 60
MAX_MACHINES = 100
MAX_SETUP_ENTRIES = 20_000_000
MAX_FILE_BYTES = 100_000_000
MAX_NESTING = 64  # levels of JSON, XML or HTML tables
MAX_WEIGHT = 10**9
MAX_RESOURCES = 1_000
MAX_RESOURCE_COUNT = 10**6
MAX_QUANTITY = 10**12
MAX_CALENDAR_YEARS = 50
# In the problem's unit. Below these, a time with three decimals survives a JSON number unchanged.
MAX_TIME = 10**12
MAX_PLAN_LENGTH = 4 * 10**12


def check_size(
    *, jobs: int = 0, stages: int = 0, machines: int = 0, setup_entries: int = 0, resources: int = 0
) -> None:
    """Refuse counts beyond the limits. Call it before building anything of that size."""
    for count, limit, message in (
        (jobs, MAX_JOBS, tr("{count:,} jobs are more than the limit of {limit:,}.")),
        (stages, MAX_STAGES, tr("{count:,} stages are more than the limit of {limit:,}.")),
        (machines, MAX_MACHINES, tr("{count:,} machines are more than the limit of {limit:,} a stage.")),
        (resources, MAX_RESOURCES, tr("{count:,} people and tools are more than the limit of {limit:,}.")),
        (
            setup_entries,
            MAX_SETUP_ENTRIES,
            tr("{count:,} setup entries are more than the limit of {limit:,}. Give the setups by family."),
        ),
    ):
        if count > limit:
            raise ProblemError(message.format(count=count, limit=limit))


def check_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise ProblemError(tr("The file is nested too deeply: the limit is {limit} levels.").format(limit=MAX_NESTING))
