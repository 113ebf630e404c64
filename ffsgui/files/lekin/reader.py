"""A pair of LEKIN files as a problem."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ffsgui.files.decoding import decode_text
from ffsgui.files.disk import read_bytes
from ffsgui.files.lekin.job_file import read_jobs
from ffsgui.files.lekin.shop_file import read_workcenters
from ffsgui.files.native.project import Project
from ffsgui.files.routes import stage_order
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.language import tr
from ffsgui.model.limits import check_size
from ffsgui.model.problem import Problem
from ffsgui.model.shop import Stage

JOBS, MACHINES, SCHEDULES = ".job", ".mch", ".seq"


class MissingPartner(ProblemError):
    """Half of a pair was given, and the other, which ends in `suffix`, is not beside it."""

    suffix = ""


def load_lekin(paths: Sequence[Path]) -> Project:
    notes: list[str] = []
    job_path, shop_path = (_part(paths, suffix, notes) for suffix in (JOBS, MACHINES))
    if any(path.suffix.lower() == SCHEDULES for path in paths):
        notes.append(tr("LEKIN's stored schedules were not read."))
    with located(str(shop_path)):
        centers = read_workcenters(decode_text(read_bytes(shop_path), notes), notes)
    with located(str(job_path)):
        routed = read_jobs(decode_text(read_bytes(job_path), notes), centers)
        homes = {name: name for name in centers}
        homes |= {name: step.workcenter for job in routed for name, step in job.steps.items()}
        check_size(stages=len(homes))
        order = stage_order(list(homes), (list(job.steps) for job in routed))
        jobs = tuple(job.job(order) for job in routed)
    with located(str(shop_path)):
        steps = [step for job in routed for step in job.route]
        stages = tuple(
            centers[name].stage({it.family for it in steps if it.workcenter == name})
            if name == homes[name]
            else Stage(name, machines_of=homes[name], anticipatory=False)
            for name in order
        )
        return Project(Problem(stages, jobs, name=job_path.stem), notes=tuple(dict.fromkeys(notes)))


def _part(paths: Sequence[Path], suffix: str, notes: list[str]) -> Path:
    """The given file of this kind, else the one of the same name beside it, else the only one there."""
    given = [path for path in paths if path.suffix.lower() == suffix]
    if len(given) > 1:
        raise ProblemError(tr("{path}: A LEKIN problem is one .job file and one .mch file.").format(path=given[1]))
    if given:
        return given[0]
    known, beside = paths[0], []
    with located(str(known)):
        read_bytes(known)
    with suppress(OSError):
        beside = [path for path in known.parent.iterdir() if path.suffix.lower() == suffix]
    if namesakes := [path for path in beside if path.stem.casefold() == known.stem.casefold()]:
        return min(namesakes, key=lambda path: path.stem != known.stem)
    if len(beside) == 1:
        notes.append(tr("{name} was read with it, as the only such file in the folder.").format(name=beside[0].name))
        return beside[0]
    message = tr("{path}: LEKIN keeps a problem in two files. Open this one together with its {suffix} file.")
    error = MissingPartner(message.format(path=known, suffix=suffix))
    error.suffix = suffix
    raise error
