from typing import Any

from ffsgui.model.figures import OBJECTIVES
from ffsgui.model.ticks import from_ticks
from ffsgui.search.result import Result


def write_result(result: Result) -> dict[str, Any]:
    """The result as `--json` prints it, with the figures as exact `Decimal`s."""
    problem, settings = result.schedule.problem, result.settings
    sequence = {} if result.sequence is None else {"sequence": [problem.jobs[job].id for job in result.sequence]}
    return {
        "method": settings.method,
        "polish": settings.polish and settings.method != "auto",
        "objective": settings.objective,
        "seed": settings.seed,
        "seconds": round(result.seconds, 4),
        "ending": result.ending,
        **sequence,
        **{objective: result.schedule.figures.value(objective) for objective in OBJECTIVES},
        "operations": [
            {
                "job": problem.jobs[operation.job].id,
                "stage": problem.stages[operation.stage].name,
                "machine": operation.machine + 1,
                "setup_start": from_ticks(operation.setup_start),
                **({"setup_end": from_ticks(operation.setup_end)} if operation.setup_end < operation.start else {}),
                "start": from_ticks(operation.start),
                "end": from_ticks(operation.end),
            }
            for operation in result.schedule.operations
        ],
    }
