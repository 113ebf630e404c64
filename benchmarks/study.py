"""The paper's experiment: python benchmarks/study.py [--choices] [--replicas R] [--threads T]

Times the default study, without compiling or export; the target is 2 minutes on 2 cores. With --choices it reruns the
study under each choice that the paper leaves open, and prints the tables of docs/study.md.
"""

import argparse
import time
from dataclasses import replace

from ffsgui.search.warm_up import genetic_kernels, prepare
from ffsgui.study.analysis import Analysis
from ffsgui.study.design import PAPER_REPLICAS, STUDY_SETTINGS, WITH_IP, Design
from ffsgui.study.instances import PAPER_INSTANCES, generated_instances
from ffsgui.study.published import PUBLISHED
from ffsgui.study.study import Study

CHOICES = (
    {},
    {"elite": 1},
    {"elite": 10},
    {"fitness": "window"},
    {"fitness": "rank"},
    {"later_stages": "arrival"},
    {"single_pass": True},
    {"crossover": "ox"},
    {"crossover": "ox", "single_pass": True},
)


def time_study(design: Design, threads: int | None) -> None:
    prepare(genetic_kernels)
    study, began, processor = Study(design), time.perf_counter(), time.process_time()
    study.run(threads)
    seconds, busy = time.perf_counter() - began, time.process_time() - processor
    print(f"{design.run_count} runs in {seconds:.1f} s, keeping {busy / seconds:.2f} cores busy")
    analysis = Analysis(study)
    for index, times in enumerate(analysis.seconds):
        print(f"{design.label(index):<24}{times.mean() * 1000:7.1f} ms a run")


def compare_choices(design: Design, threads: int | None) -> None:
    """Each cell is the DRI in percent, and the mean tardiness in brackets."""
    rows: dict[int, list[str]] = {1: [], 2: []}
    for choice in CHOICES:
        study = Study(replace(design, settings=replace(STUDY_SETTINGS, **choice)))
        study.run(threads)
        label = ", ".join(f"{name} {value}" for name, value in choice.items()) or "default"
        for ranking in Analysis(study).rankings:
            cells = {design.contenders[it.contender].name: f"{it.dri:.1f} ({it.mean:,.0f})" for it in ranking.standings}
            rows[ranking.number].append(" | ".join([label, *(cells[name] for name in PUBLISHED if name in cells)]))
    for number, lines in rows.items():
        names = [name for name in PUBLISHED if name.endswith(WITH_IP) == (number == 2)]
        published = " | ".join(["published", *(str(PUBLISHED[name].dri) for name in names)])
        print(*(f"| {line} |" for line in (" | ".join([f"Table {number}", *names]), published, *lines)), "", sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--choices", action="store_true")
    parser.add_argument("--replicas", type=int, default=PAPER_REPLICAS)
    parser.add_argument("--threads", type=int)
    options = parser.parse_args()
    design = Design(generated_instances(PAPER_INSTANCES, STUDY_SETTINGS.seed), replicas=options.replicas)
    (compare_choices if options.choices else time_study)(design, options.threads)


if __name__ == "__main__":
    main()
