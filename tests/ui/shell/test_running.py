import math
from dataclasses import replace

from ffsgui import Settings, save, solve
from ffsgui.files.native.project import load_project
from ffsgui.search import warm_up
from ffsgui.search.methods import METHODS
from tests.support.message_boxes import answering
from tests.support.problems import make
from tests.support.window import COMPILE_MS, choose, click, pick_file, run, settle, start


def wait_for_generations(qtbot, window, count):
    def reached():
        lines = window.progress.picture.lines
        return bool(lines) and len(lines[0].y) >= count

    qtbot.waitUntil(reached, timeout=COMPILE_MS)


def test_it_opens_on_the_edd_plan_with_nothing_to_save(window):
    assert window.plan.gantt.schedule == solve(window.document.problem, Settings(method="edd")).schedule
    assert window.plan.headline.tiles["total_tardiness"].value.text() == "33"
    assert window.plan.headline.tiles["late_jobs"].value.text() == "5 of 6"
    assert not window.isWindowModified()


def test_a_new_user_gets_the_recommended_search_for_a_few_seconds(window):
    settings = window.run_bar.settings()
    assert (settings.method, settings.time_limit, settings.tie_break) == ("auto", 5, "makespan")
    assert not window.run_bar.options.isVisible()


def test_every_method_can_be_chosen_and_starts_at_its_defaults(window):
    for method in METHODS:
        choose(window.run_bar.method, method)
        assert replace(window.run_bar.settings(), seed=1, time_limit=None) == Settings(method=method)


def test_each_run_takes_a_fresh_seed_unless_it_is_fixed(window):
    assert len({window.run_bar.settings().seed for _ in range(5)}) > 1
    window.run_bar.options.editors["seed"].setText("0")
    assert window.run_bar.settings().seed == 0
    assert window.run_bar.options_button.text() == "Options (changed)"


def test_options_show_only_what_the_method_uses(qtbot, window):
    editors = window.run_bar.options.editors
    click(qtbot, window.run_bar.options_button)
    assert editors["tie_break"].isVisible() and not editors["population"].isVisible()
    choose(window.run_bar.method, "ga-edd")
    assert editors["population"].isVisible() and not editors["tie_break"].isVisible()


def test_the_elite_never_fills_the_population(window):
    choose(window.run_bar.method, "ga-basic")
    window.run_bar.options.editors["elite"].setValue(50)
    window.run_bar.options.editors["population"].setValue(10)
    assert window.run_bar.settings().elite == 9


def test_a_ga_run_is_the_cores_own_and_plots_every_generation(qtbot, window):
    result = run(qtbot, window, "ga-basic", generations=40, population=10, crossover="ox", seed=7)
    expected = solve(
        window.document.problem, Settings(method="ga-basic", generations=40, population=10, crossover="ox", seed=7)
    )
    assert (result.schedule, result.curve) == (expected.schedule, expected.curve)
    lines = {line.label: line for line in window.progress.picture.lines}
    assert list(lines["Generation's best"].y) == [point.best for point in expected.curve]
    assert list(lines["Mean"].y) == [point.mean for point in expected.curve]
    assert list(lines["EDD"].y) == [33]
    assert list(window.progress.plot.curves[0].yData) == [point.best_so_far for point in expected.curve]
    assert window.isWindowModified()


def test_a_slow_run_streams_its_plan_and_stop_keeps_the_best_so_far(qtbot, window):
    first_plan = window.plan.gantt.schedule
    window.run_bar.pace.setValue(3)
    start(qtbot, window, "ga-basic", generations=100_000)
    wait_for_generations(qtbot, window, 3)
    qtbot.waitUntil(lambda: window.plan.gantt.schedule is not first_plan)
    assert window.plan.progress.isVisible() and window.run_bar.run_button.text() == "Stop"
    click(qtbot, window.run_bar.run_button)
    settle(qtbot, window)
    result = window.document.current_run
    assert (
        result.ending == "stopped" and result.schedule.figures.value("total_tardiness") == result.curve[-1].best_so_far
    )
    assert window.plan.gantt.schedule is result.schedule and window.run_bar.run_button.text() == "Run"


def test_the_pace_can_be_raised_in_the_middle_of_a_run(qtbot, window):
    window.run_bar.pace.setValue(0)
    start(qtbot, window, "ga-edd", generations=700)
    wait_for_generations(qtbot, window, 1)
    window.run_bar.pace.setValue(window.run_bar.pace.maximum())
    settle(qtbot, window)
    assert window.document.current_run.curve[-1].step == 700


def test_closing_in_the_middle_of_a_run_ends_the_search(qtbot, open_window):
    window = open_window("paper")
    start(qtbot, window, "ga-basic", generations=1_000_000)
    wait_for_generations(qtbot, window, 1)
    with answering():
        assert window.close()
    settle(qtbot, window)
    assert len(window.document.runs) == 1


def test_the_recommended_search_streams_better_plans_until_it_is_stopped(qtbot, open_window):
    window = open_window("paper")
    edd = window.plan.schedule.figures.total_tardiness
    choose(window.run_bar.time, math.inf)
    start(qtbot, window, "auto")
    qtbot.waitUntil(lambda: window.plan.gantt.schedule.figures.total_tardiness < edd, timeout=COMPILE_MS)
    assert window.commands.runner.live and "second" in window.progress.title.text()
    click(qtbot, window.run_bar.run_button)
    settle(qtbot, window)
    assert window.plan.status.text().startswith("Stopped after") and "better than EDD" in window.plan.status.text()


def test_a_long_search_is_not_dropped_without_asking(qtbot, window, tmp_path, monkeypatch):
    window.run_bar.pace.setValue(0)
    start(qtbot, window, "ga-edd")
    wait_for_generations(qtbot, window, 1)
    window.commands.runner.live.began -= 60
    pick_file(monkeypatch, tmp_path / "kept.ffs")
    with answering("Save"):
        assert window.close()
    assert load_project(tmp_path / "kept.ffs").runs[-1].ending == "stopped"


def test_a_run_does_not_land_in_a_file_opened_meanwhile(qtbot, window):
    window.run_bar.pace.setValue(0)
    start(qtbot, window, "ga-edd")
    window.menus.actions["paper"].trigger()
    settle(qtbot, window)
    assert [(it.settings.method, len(it.schedule.problem.jobs)) for it in window.document.runs] == [("edd", 30)]


def test_stop_works_while_the_kernels_compile(qtbot, window, monkeypatch):
    monkeypatch.setattr(warm_up, "_warm", set())
    with warm_up._lock:
        start(qtbot, window, "auto")
        qtbot.waitUntil(lambda: window.plan.status.text() == "Preparing the search…")
        click(qtbot, window.run_bar.run_button)
        settle(qtbot, window)
    assert window.document.current_run.ending == "stopped"


def test_a_note_shows_until_the_kernels_are_warm(qtbot, window):
    window.warm_up_note.begin()
    assert window.warm_up_note.isVisible()
    settle(qtbot, window)
    assert not window.warm_up_note.isVisible()


def test_repeat_gives_the_same_run_again(qtbot, window):
    first = run(qtbot, window, "ga-basic", generations=20)
    choose(window.run_bar.method, "slack")
    window.commands.repeat.trigger()
    settle(qtbot, window)
    again = window.document.current_run
    assert again is not first and (again.settings, again.curve) == (first.settings, first.curve)


def test_continuing_after_an_edit_plans_the_new_data_and_is_no_worse(qtbot, open_window):
    window = open_window("paper")
    first = run(qtbot, window, "ga-edd")
    problem = window.document.problem
    window.document.edit("Rename", replace(problem, name="Edited"))
    window.run_bar.options.editors["work_budget"].setText("1")
    window.commands.resume.trigger()
    settle(qtbot, window)
    result = window.document.current_run
    assert result.settings.method == "auto" and result.schedule.problem.name == "Edited"
    assert result.schedule.figures.total_tardiness <= first.schedule.figures.total_tardiness


def test_it_says_so_when_no_better_plan_exists(qtbot, window, tmp_path):
    save(make([1], [{"processing": [3], "due": 9}]), tmp_path / "one.json")
    window.files.open([tmp_path / "one.json"])
    settle(qtbot, window)
    run(qtbot, window, "auto")
    assert window.plan.status.text().startswith("No better plan exists.")


def test_an_impossible_problem_shows_its_sentence_on_opening_and_on_run(qtbot, window, tmp_path):
    stage = {"machines": [{"name": "M", "excludes": ["red"]}]}
    save(make([stage], [{"id": "<b>X", "processing": [3], "family": "red"}]), tmp_path / "stuck.json")
    window.files.open([tmp_path / "stuck.json"])
    settle(qtbot, window)
    assert window.plan.refusal.isVisible() and "<b>X" in window.plan.refusal.label.text()
    with answering():
        assert run(qtbot, window, "edd") is None
    assert window.plan.refusal.isVisible() and window.plan.gantt.schedule is None


def test_run_without_jobs_says_what_to_do(qtbot, window):
    window.document.edit("Empty", make([1], []))
    run(qtbot, window, "auto")
    assert "no jobs" in window.plan.refusal.label.text() and len(window.document.runs) == 1
