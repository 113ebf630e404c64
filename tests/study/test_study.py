from dataclasses import replace

import pytest

from ffsgui.model.errors import ImpossibleError, ProblemError
from ffsgui.search.sequencing import SequenceSearch
from ffsgui.search.solve import solve
from ffsgui.study import trial
from ffsgui.study.design import METHOD_NAMES, Design
from ffsgui.study.folder import JOURNAL_FILE, keep_in, load_study
from ffsgui.study.instances import PAPER_INSTANCES, Instance, generated_instances
from ffsgui.study.study import Study
from ffsgui.study.variation import Variation, parse_variation
from tests.support.problems import possible_problems
from tests.support.studies import QUICK, finished, outcomes, small_design, small_instances, stalling_after


def assert_as_solved(study):
    assert len(study.runs) == study.design.run_count
    for key, run in study.runs.items():
        settings = study.design.settings_of(key)
        result = solve(study.design.instances[key.instance].problem, settings)
        expected = result.schedule.figures.value(settings.objective), result.sequence
        assert (run.value, run.sequence) == expected, settings


def test_the_default_is_the_papers_design():
    design = Design(generated_instances(PAPER_INSTANCES, 1))
    assert (len(design.instances), design.replicas, len(design.contenders)) == (30, 30, 10)
    assert {(len(it.problem.jobs), len(it.problem.stages)) for it in design.instances} == {(30, 5)}
    assert design.run_count == 2 * 2700 + 4 * 30
    keys = [key for replica in range(30) for key in design.keys_of(replica) if key.contender == 2]
    assert len({design.settings_of(key).seed for key in keys}) == 900


def test_every_run_is_what_solve_gives_for_its_seed():
    assert_as_solved(finished(small_design(methods=METHOD_NAMES, variation=Variation("single_pass", (False, True)))))


def test_runs_equal_solve_under_every_shop_rule_too():
    instances = tuple(Instance("shop", problem) for _, problem in possible_problems(25))
    settings = replace(QUICK, later_stages="arrival")
    assert_as_solved(finished(Design(instances, ("ga-basic", "ga-basic+ip", "ga-edd+ip", "edd+ip"), 1, settings)))


def test_ip_continues_the_ga_without_running_it_again(monkeypatch):
    evolved, evolve = [], SequenceSearch.evolve
    monkeypatch.setattr(SequenceSearch, "evolve", lambda search: evolved.append(evolve(search)))
    finished(small_design(instances=2, replicas=3))
    assert len(evolved) == 2 * 3 * 3


def test_results_do_not_depend_on_the_number_of_threads():
    design = small_design(methods=("auto", "ga-basic", "ga-slack+ip"), replicas=3)
    assert outcomes(finished(design, threads=1)) == outcomes(finished(design, threads=5))


def test_a_stopped_study_resumes_from_its_folder_to_the_same_results(tmp_path):
    design = small_design(replicas=3)
    stopped = Study(design)
    with stalling_after(20) as stalled:
        stopped.run(2, should_stop=stalled.is_set)
    assert stopped.runs and not stopped.is_finished
    keep_in(tmp_path, stopped)

    resumed, reports = load_study(tmp_path), []
    resumed.run(2, reports.append)
    assert outcomes(resumed) == outcomes(finished(design))
    assert sum(len(it.fresh) for it in reports) == design.run_count - len(stopped.runs)
    assert reports[-1].done == reports[-1].total == design.run_count


def test_a_saved_study_is_recognised_whatever_rules_its_problems_use(tmp_path):
    design = Design(tuple(Instance("shop", problem) for _, problem in possible_problems(25)))
    keep_in(tmp_path, Study(design))
    assert load_study(tmp_path).design.shares_runs_with(design)


def test_a_run_that_is_cut_short_is_not_kept():
    design = small_design(methods=("ga-edd",))
    assert not list(trial.run_trial(design, design.keys_of(0)[:1], lambda: True))


def test_a_journal_line_cut_by_a_crash_is_run_again(tmp_path):
    study = finished(small_design())
    keep_in(tmp_path, study)
    journal = tmp_path / JOURNAL_FILE
    journal.write_bytes(journal.read_bytes()[:-9])
    resumed = load_study(tmp_path)
    assert len(resumed.missing()) == 1
    resumed.run()
    assert outcomes(resumed) == outcomes(study)


def test_a_failing_run_ends_the_study_and_names_its_instance(monkeypatch):
    def fail(*_):
        raise ImpossibleError("No plan.")

    monkeypatch.setattr(trial, "solve", fail)
    with pytest.raises(ProblemError, match="shop 0: No plan"):
        finished(small_design(instances=1))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"replicas": 0}, "replicas"),
        ({"methods": ()}, "at least one method"),
        ({"methods": ("auto+ip",)}, "'auto\\+ip' is unknown"),
        ({"methods": ("edd",), "variation": Variation("elite", (0, 1))}, "would change nothing"),
        ({"variation": Variation("elite", (0, 100))}, "'elite' must be"),
        ({"replicas": 1000, "instances": small_instances(1) * 100}, "the limit is"),
    ],
)
def test_a_senseless_design_is_refused(keys, message):
    with pytest.raises(ProblemError, match=message):
        Design(**{"instances": small_instances(1)} | keys)


@pytest.mark.parametrize(
    ("setting", "texts"), [("elite", ["1"]), ("elite", ["1", "1"]), ("elite", ["1", "x"]), ("seed", ["1", "2"])]
)
def test_a_senseless_variation_is_refused(setting, texts):
    with pytest.raises(ProblemError):
        parse_variation(setting, texts)
