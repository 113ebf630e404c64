"""The one door to every method. Modules that load numba are imported only by the runs that need them."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice

from ffsgui.model.decoder import decode
from ffsgui.model.edits.jobs import rearrange_jobs
from ffsgui.model.errors import ImpossibleError, ProblemError
from ffsgui.model.feasibility import check_possible
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.model.schedule import Schedule
from ffsgui.model.sequences import sequence_of
from ffsgui.search.auto.enumeration import all_schedules, has_few_plans
from ffsgui.search.auto.tuning import Tuning
from ffsgui.search.interim import InterimSearch
from ffsgui.search.methods import METHODS
from ffsgui.search.plan_in_force import still_valid
from ffsgui.search.result import CurvePoint, Progress, Result
from ffsgui.search.rules import ever_more_hurried, rule_sequence
from ffsgui.search.settings import GIVEN_SEQUENCE, LAST_RESORT, Settings
from ffsgui.search.warm_up import (
    atcs_kernel,
    decoder_kernels,
    genetic_kernels,
    is_compiling,
    is_ready,
    prepare,
    search_kernels,
)
from ffsgui.search.watch import Watch

# Machines that the plain decoder can try in about a second; beyond that, loading the kernel is quicker.
_PLAIN_DECODER_OFFERS = 500_000
_MENDING_BUDGET = 4000
_Decoder = Callable[[Sequence[int]], Schedule | None]


def solve(
    problem: Problem,
    settings: Settings | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
    *,
    start: Schedule | None = None,
    steady: bool = False,
    in_force: Schedule | None = None,
) -> Result:
    """Schedule the problem. Raises `ProblemError` if no plan is possible.

    Both callbacks run on the calling thread; once `should_stop` is true, the best plan so far is returned.
    `auto` continues from `start`, which may be a plan for an earlier version of the problem.
    With `steady` it also changes that plan as little as it can, in place of the tie-break.
    If the method finds no plan, the result is `start` or the plan `in_force`, provided that it keeps all the rules.
    """
    settings, watch = settings or Settings(), Watch(None, None)
    try:
        return _solve(problem, settings, on_progress, should_stop, start, steady)
    except ImpossibleError:
        known = start or in_force
        if not (plan := known and still_valid(problem, known)):
            raise
    note = tr("No other plan was found that keeps all the rules and pinned operations, so this one stays as it was.")
    return Result(plan, settings, watch.seconds, notes=(note,))


def _solve(
    problem: Problem,
    settings: Settings,
    on_progress: Callable[[Progress], None] | None,
    should_stop: Callable[[], bool] | None,
    start: Schedule | None,
    steady: bool,
) -> Result:
    if settings.method == GIVEN_SEQUENCE:
        raise ProblemError(tr("A given order is evaluated, not searched for. Choose a method."))
    if any(job.is_finished for job in problem.jobs):
        return _solve_open_jobs(problem, settings, on_progress, should_stop, start, steady)
    check_possible(problem)
    watch = Watch(on_progress, should_stop)
    if METHODS[settings.method].kind == "auto":
        if start and problem.is_linked and problem.fixed:  # the kernels may fail to reach its pins again
            start = still_valid(problem, start) or start
        return solve_recommended(problem, settings, watch, Tuning(), start, steady)
    return _solve_by_sequence(problem, settings, watch)


def evaluate(problem: Problem, job_ids: Sequence[str], later_stages: str = "same") -> Result:
    """The paper's decoder on the jobs with these ids, in this order."""
    settings = Settings(method=GIVEN_SEQUENCE, later_stages=later_stages)
    sequence = sequence_of(problem, job_ids)
    check_possible(problem)
    watch = Watch(None, None)
    return Result(
        decode(problem, sequence, later_stages == "arrival"), settings, watch.seconds, sequence, evaluations=1
    )


def solve_recommended(
    problem: Problem,
    settings: Settings,
    watch: Watch,
    tuning: Tuning,
    start: Schedule | None = None,
    steady: bool = False,
) -> Result:
    if not (steady and start) and has_few_plans(problem, tuning.enumerate_up_to):
        names = settings.objective, settings.tie_break, LAST_RESORT
        best = min(all_schedules(problem), key=lambda it: [getattr(it.figures, name) for name in names], default=None)
        if best is None:
            raise _no_plan_found(problem)
        curve = (CurvePoint(watch.seconds, float(best.figures.value(settings.objective))),)
        return Result(best, settings, watch.seconds, None, curve, "optimal")

    interim = InterimSearch(problem, settings)
    given = start if start and start.problem == problem else None

    def first_plan() -> Schedule | None:
        return given or interim.plan()

    def while_waiting() -> bool:
        if watch.listening and not given and is_compiling():
            interim.step()
        return watch.stopped()

    if not is_ready(search_kernels(problem)):
        watch.report(Progress("search", None, None, first_plan))
    if prepare(search_kernels(problem), while_waiting):
        from ffsgui.search.auto.recommended import search
        from ffsgui.search.auto.task import Task

        watch.start(settings.time_limit)
        result = search(Task(problem, settings, tuning, start, steady), watch)
    else:
        result = Result(schedule, settings, ending="stopped") if (schedule := first_plan()) else None
    if result is None:
        raise _no_plan_found(problem)
    return result


def _solve_open_jobs(
    problem: Problem,
    settings: Settings,
    on_progress: Callable[[Progress], None] | None,
    should_stop: Callable[[], bool] | None,
    start: Schedule | None,
    steady: bool,
) -> Result:
    """Finished jobs would only waste the search's moves."""
    kept = [index for index, job in enumerate(problem.jobs) if not job.is_finished]
    if not kept:
        return Result(decode(problem, ()), settings, ending="optimal")

    def whole(plan: Schedule) -> Schedule:
        return plan.renumbered(problem, kept)

    def report(progress: Progress) -> None:
        assert on_progress
        on_progress(progress.mapped(whole))

    found = _solve(rearrange_jobs(problem, kept), settings, report if on_progress else None, should_stop, start, steady)
    finished = sorted(set(range(len(problem.jobs))).difference(kept))
    sequence = found.sequence and (*(kept[job] for job in found.sequence), *finished)
    return replace(found, schedule=whole(found.schedule), sequence=sequence)


def _solve_by_sequence(problem: Problem, settings: Settings, watch: Watch) -> Result:
    method = METHODS[settings.method]
    genetic = method.kind == "genetic"
    gaps = problem.machine_count + len(problem.fixed)
    large = len(problem.jobs) * gaps > _PLAIN_DECODER_OFFERS and not problem.is_linked
    compiled = genetic or settings.polish or large
    if compiled and not prepare(genetic_kernels if genetic else decoder_kernels, watch.stopped):
        compiled = False
    if compiled and problem.is_linked:
        compiled = prepare(search_kernels(problem), watch.stopped)
    if method.rule == "atcs":
        prepare(atcs_kernel, watch.stopped)
    watch.start(settings.time_limit)
    sequence = rule_sequence(problem, method.rule or "edd")
    curve: tuple[CurvePoint, ...] = ()
    schedule_of: _Decoder = partial(_decode, problem, settings=settings)
    evaluations = 1
    if compiled:
        from ffsgui.search.sequencing import SequenceSearch

        search = SequenceSearch(problem, settings, sequence, watch)
        if genetic:
            search.evolve()
        if settings.polish:
            search.polish()
        sequence, curve, evaluations = search.sequence, tuple(search.curve), search.evaluations
        schedule_of = search.scorer.schedule
    if schedule := schedule_of(sequence):
        notes = (tr("In this shop each job is placed whole, so all stages take the jobs in the same order."),)
        unused = problem.is_linked and settings.later_stages == "arrival"
        return Result(schedule, settings, watch.seconds, sequence, curve, watch.ending, evaluations, notes * unused)
    return _rescue(problem, settings, sequence, schedule_of, watch)


def _rescue(
    problem: Problem, settings: Settings, sequence: tuple[int, ...], schedule_of: _Decoder, watch: Watch
) -> Result:
    """A plan close to a sequence that misses a fixed operation or a machine's last opening."""
    notes = (tr("This method's job order cannot keep to the pinned operations and working hours, so it was adjusted."),)
    if problem.is_linked:
        notes = (tr("This method's job order cannot keep to all the shop's rules, so it was adjusted."),)
    for hurried in islice(ever_more_hurried(problem, sequence), 1, None):
        if schedule := schedule_of(hurried):
            return Result(schedule, settings, watch.seconds, hurried, ending=watch.ending, notes=notes)
    mending = replace(settings, method="auto", threads=2, time_limit=None, work_budget=_MENDING_BUDGET)
    seconds_left, silent = watch.limit - watch.seconds, watch.without_listener()
    if prepare(search_kernels(problem), watch.stopped):
        from ffsgui.search.auto.recommended import search
        from ffsgui.search.auto.task import Task

        silent.start(seconds_left)
        if result := search(Task(problem, mending, Tuning()), silent, mending=sequence):
            return Result(result.schedule, settings, watch.seconds, ending=watch.ending, notes=notes)
    raise _no_plan_found(problem)


def _no_plan_found(problem: Problem) -> ImpossibleError:
    """Names what goes wrong in the likeliest order."""
    cause = ""
    try:
        *_, likeliest = ever_more_hurried(problem, rule_sequence(problem, "edd"))
        decode(problem, likeliest)
    except ImpossibleError as error:
        cause = f"{error} "
    advice = tr("No other order was found that works. Unpin or move a pinned operation, or add working hours.")
    if problem.is_linked:
        advice = tr("The search found no other order that works, though one may exist. Search longer, or relax a rule.")
    return ImpossibleError(cause + advice)


def _decode(problem: Problem, sequence: Sequence[int], settings: Settings) -> Schedule | None:
    try:
        return decode(problem, sequence, settings.later_stages == "arrival")
    except ImpossibleError:
        return None
