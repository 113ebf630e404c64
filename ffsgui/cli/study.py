"""Rerun the paper's experiment, or one of your own."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from ffsgui.cli.qt_check import check_qt_libraries, install_advice
from ffsgui.cli.report import status_line
from ffsgui.cli.solve import flag_of, stop_on_interrupt
from ffsgui.model.errors import ProblemError, located
from ffsgui.model.figures import OBJECTIVES
from ffsgui.search.settings import MAX_THREADS
from ffsgui.study.analysis import Analysis
from ffsgui.study.design import PAPER_METHODS, PAPER_REPLICAS, STUDY_SETTINGS, Design
from ffsgui.study.folder import add_to_journal, holds_study, keep_in, load_study
from ffsgui.study.instances import PAPER_INSTANCES, Instance, generated_instances, read_instances
from ffsgui.study.study import Study, StudyProgress
from ffsgui.study.tables import progress_text
from ffsgui.study.variation import VARIABLES, Variation, parse_variation

_STOPPED = 130
_SETTINGS = ("seed", "objective", "tie_break", *VARIABLES)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", type=Path, nargs="*", help="an instance each; default: generated ones")
    parser.add_argument("--replicas", type=int, metavar="R", help=f"default: {PAPER_REPLICAS}")
    parser.add_argument("--output", type=Path, metavar="FOLDER", help="for the results; a study in it is resumed")
    parser.add_argument("--instances", type=int, metavar="N", help=f"how many to generate; default: {PAPER_INSTANCES}")
    parser.add_argument("--methods", metavar="A,B", help="such as edd,ga-edd+ip,auto; default: the paper's ten")
    parser.add_argument("--vary", action="append", metavar="SETTING=A,B", help="such as crossover=pmx,ox")
    parser.add_argument(
        "--seed", type=int, metavar="S", help=f"of the instances and all runs; default: {STUDY_SETTINGS.seed}"
    )
    parser.add_argument("--threads", type=int, metavar="T", help="runs at a time; default: all cores")

    settings = parser.add_argument_group("settings, as for solve")
    for name in _SETTINGS[1:]:
        flag, default = flag_of(name), getattr(STUDY_SETTINGS, name)
        if isinstance(default, bool):
            settings.add_argument(flag, action="store_true", default=None, help="IP tries each pair once")
        elif isinstance(default, str):
            choices = VARIABLES[name].usual if name in VARIABLES else OBJECTIVES
            metavar = None if name in VARIABLES else "NAME"
            settings.add_argument(flag, choices=choices, metavar=metavar, help=f"default: {default}")
        else:
            metavar = "N" if isinstance(default, int) else "P"
            settings.add_argument(flag, type=type(default), metavar=metavar, help=f"default: {default}")


def run(options: argparse.Namespace) -> int:
    from ffsgui.study.export import report_text, write_results  # loads the spreadsheet libraries

    if options.threads is not None and not 1 <= options.threads <= MAX_THREADS:
        raise ProblemError(f"--threads: Give a number from 1 to {MAX_THREADS}.")
    folder = options.output
    study = Study(_design(options, load_study(folder).design if folder and holds_study(folder) else None))
    if folder:
        keep_in(folder, study)
        if study.runs:
            done = study.design.run_count - len(study.missing())
            print(
                f"Resuming the study in {folder}: {done:,} of {study.design.run_count:,} runs are done.",
                file=sys.stderr,
            )
    _work(study, options.threads, folder)

    analysis = Analysis(study) if study.complete_replicas else None
    if folder:
        write_results(folder, study, analysis)
        if analysis:
            _write_figures(folder, analysis)
    if analysis:
        print(report_text(analysis))
    if study.is_finished:
        return 0
    advice = "The same command resumes it." if folder else "With --output, a study can be resumed."
    print(f"Stopped after {study.complete_replicas} of {study.design.replicas} replicas. {advice}", file=sys.stderr)
    return _STOPPED


def _design(options: argparse.Namespace, saved: Design | None) -> Design:
    """What the flags leave open is as in the saved study, or else as in the paper."""
    given = {name: value for name in _SETTINGS if (value := getattr(options, name)) is not None}
    settings = replace(saved.settings if saved else STUDY_SETTINGS, **given)
    methods = saved.methods if saved else PAPER_METHODS
    if options.methods is not None:
        methods = tuple(options.methods.lower().replace(",", " ").split())
    variation = _variation(options.vary) if options.vary else saved.variation if saved else None
    replicas = options.replicas if options.replicas is not None else saved.replicas if saved else PAPER_REPLICAS
    return Design(_instances(options, saved, settings.seed), methods, replicas, settings, variation)


def _instances(options: argparse.Namespace, saved: Design | None, seed: int) -> tuple[Instance, ...]:
    if options.instances is not None:
        if options.files:
            raise ProblemError("--instances: This generates instances, so give either it or files.")
        return generated_instances(options.instances, seed)
    if not options.files:
        return saved.instances if saved else generated_instances(PAPER_INSTANCES, seed)
    instances = tuple(read_instances(options.files))
    for instance in instances:
        for note in instance.notes:
            print(f"Note: {instance.name}: {note}", file=sys.stderr)
    return instances


def _variation(given: list[str]) -> Variation:
    with located("--vary"):
        if len(given) > 1:
            raise ProblemError("A study varies one setting only.")
        setting, _, values = given[0].partition("=")
        return parse_variation(setting.strip().replace("-", "_"), values.split(","))


def _work(study: Study, threads: int | None, folder: Path | None) -> None:
    def on_progress(progress: StudyProgress) -> None:
        if folder and progress.fresh:
            add_to_journal(folder, progress.fresh)
        show(f"{progress_text(progress)}  (Ctrl+C stops)")

    with status_line() as show, stop_on_interrupt() as interrupted:
        study.run(threads, on_progress, interrupted)


def _write_figures(folder: Path, analysis: Analysis) -> None:
    """A server may lack Qt's libraries or fonts, which is no reason to fail a study."""
    from ffsgui.study.export import write_figures

    try:
        check_qt_libraries()
        from ffsgui.ui.classroom.study.picture import figure_picture
        from ffsgui.ui.printing.headless import start_qt

        start_qt()
    except (ImportError, ProblemError) as error:
        reason = install_advice(str(error)) if isinstance(error, ImportError) else error
        print(f"Note: The tables are written, but not the figures. {reason}", file=sys.stderr)
        return
    write_figures(folder, analysis, figure_picture)
