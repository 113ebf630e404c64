from dataclasses import replace
from datetime import datetime

import numpy as np
import pytest

from ffsgui.model.clock import Clock
from ffsgui.study.analysis import Analysis
from ffsgui.study.design import PAPER_METHODS, Design
from ffsgui.study.export import write_figures
from ffsgui.study.figures import saved_figures
from ffsgui.study.instances import Instance
from ffsgui.study.tables import comparison_table, ranking_table
from ffsgui.study.variation import Variation
from tests.support.problems import make
from tests.support.studies import QUICK, finished, small_design, study_with


def names(analysis, ranking):
    return [analysis.design.contenders[it.contender].name for it in ranking.standings]


def test_dri_and_wins_follow_the_papers_definitions():
    values = {"ga-edd": [[8, 12], [5, 5], [0, 0]], "edd": [[20], [5], [0]], "slack": [[50], [9], [0]]}
    analysis = Analysis(study_with(values))
    (ranking,) = analysis.rankings
    assert names(analysis, ranking) == ["ga-edd", "edd", "slack"]
    assert [it.dri for it in ranking.standings] == pytest.approx([0, 25 / 3, 200 / 3])
    assert [it.wins for it in ranking.standings] == pytest.approx([300 / 6, 200 / 6, 100 / 6])
    assert analysis.spread(2) == pytest.approx((13 / 3, 5, 17 / 3, 8**0.5 / 3))
    assert not ranking.as_published


def test_equal_decimal_results_tie():
    analysis = Analysis(study_with({"ga-edd": [[0.1] * 3] * 2, "edd": [[0.1]] * 2}))
    assert [(it.dri, it.wins) for it in analysis.rankings[0].standings] == [(0, 50), (0, 50)]
    assert analysis.comparisons[0].tied == 2


def test_many_replicas_of_few_instances_are_not_taken_for_evidence():
    analysis = Analysis(study_with({"ga-edd": [[10] * 30, [20] * 30], "ga-basic": [[15] * 30, [27] * 30]}))
    (comparison,) = analysis.comparisons
    assert (comparison.difference, comparison.better, comparison.p, comparison.winner) == (-6, 2, 0.5, None)
    assert "too few pairs" in comparison_table(analysis).note


def test_a_steady_small_gain_is_found_among_very_different_instances():
    sizes = [100 * 2**power for power in range(8)]
    analysis = Analysis(study_with({"edd": [[it + 1] for it in sizes], "slack": [[it] for it in sizes]}))
    assert analysis.design.contenders[analysis.comparisons[0].winner].name == "slack"
    assert comparison_table(analysis).rows == [
        ["Slack", "EDD", "A is better", "0.008", "-1.0", "-1.0 to -1.0", "8 / 0 / 0"]
    ]


def test_pure_noise_is_seldom_read_as_a_finding():
    random, study = np.random.default_rng(5), study_with({name: [[0]] * 12 for name in PAPER_METHODS[:5]})
    findings = 0
    for _ in range(200):
        study.runs = {key: run._replace(value=int(random.integers(1000))) for key, run in study.runs.items()}
        findings += any(it.winner is not None for it in Analysis(study).comparisons)
    assert findings <= 10


def test_a_single_instance_pairs_its_replicas_and_says_so():
    analysis = Analysis(study_with({"ga-edd": [list(range(10))], "edd": [[50]]}))
    assert (analysis.comparisons[0].better, analysis.comparisons[0].p) == (10, 2 / 1024)
    assert "this instance only" in comparison_table(analysis).note


def test_the_papers_design_gives_its_two_tables_and_its_figures():
    analysis = Analysis(finished(small_design()))
    assert [(it.number, it.as_published) for it in analysis.rankings] == [(1, True), (2, True)]
    assert len(analysis.comparisons) == 10 + 10 + 5
    rows = {row[0]: (row[3], row[5]) for it in analysis.rankings for row in ranking_table(analysis, it).rows}
    assert (rows["Basic GA"], rows["GA from EDD with IP"]) == (("84.6", "5.6"), ("0.14", "46.7"))
    figures = saved_figures(analysis)
    assert {line.label for line in figures["figure-10"].lines} == {"GA from EDD", "Basic GA"}
    assert {"dri-table-1", "dri-table-2", "figure-7", "figure-8", "figure-9", "spread", "times"} < set(figures)


def test_the_table_names_its_unit_and_says_when_no_method_can_win():
    def note(*problems, **settings):
        instances = tuple(Instance(str(number), it) for number, it in enumerate(problems))
        analysis = Analysis(finished(Design(instances, ("edd",), 1, replace(QUICK, **settings))))
        return ranking_table(analysis, analysis.rankings[0]).note

    undated = make([1], [{"processing": [2]}])
    hourly = replace(undated, clock=Clock(datetime(2027, 3, 1), "hours"))
    assert "No job has a due date" in note(undated)
    assert "makespan (h) per instance" in note(hourly, objective="makespan")
    assert "makespan per instance" in note(hourly, undated, objective="makespan")


def test_pictures_of_a_method_that_no_longer_leads_are_removed(tmp_path):
    for edd, slack in ((1, 2), (2, 1)):
        analysis = Analysis(study_with({"edd": [[edd]], "slack": [[slack]], "spt": [[3]]}))
        write_figures(tmp_path, analysis, lambda *_: b"")
    assert {path.stem for path in tmp_path.glob("figures/*-vs-*")} == {"edd-vs-slack", "slack-vs-spt"}


def test_auto_stands_in_both_tables():
    analysis = Analysis(study_with({"auto": [[1]], "edd": [[3]], "edd+ip": [[2]]}))
    assert [names(analysis, it) for it in analysis.rankings] == [["auto", "edd"], ["auto", "edd+ip"]]


def test_the_values_of_a_varied_setting_are_compared_with_each_other():
    design = small_design(methods=("edd", "ga-edd"), variation=Variation("crossover", ("pmx", "ox")))
    pairs = [set(row[:2]) for row in comparison_table(Analysis(finished(design))).rows]
    assert len(pairs) == 3
    assert {"GA from EDD (PMX)", "GA from EDD (OX)"} in pairs
