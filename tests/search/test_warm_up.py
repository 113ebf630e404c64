import os
import subprocess
import sys
import time

import pytest

from ffsgui import Settings, generate
from ffsgui.search import compilers, kernel_cache, warm_up
from ffsgui.search.interim import InterimSearch
from ffsgui.search.kernels import processor
from ffsgui.search.solve import solve

DAY = 24 * 3600


@pytest.fixture
def cold(tmp_path, monkeypatch):
    """A process that has compiled nothing, with an empty cache."""
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(kernel_cache, "folder", kernel_cache.folder.__wrapped__)
    monkeypatch.setattr(warm_up, "_warm", set())
    monkeypatch.setattr(warm_up, "_compilers", {})
    yield kernel_cache.folder()
    for group in warm_up._compilers.values():
        for process in group.processes:
            process.kill()
            process.wait()


def zero_a_block(path):
    content = bytearray(path.read_bytes())
    middle = len(content) // 2
    content[middle : middle + 4096] = bytes(len(content[middle : middle + 4096]))
    path.write_bytes(content)


def test_machine_code_with_a_zeroed_block_is_compiled_again_and_a_whole_one_is_not(cold):
    (cold / "sample.py").write_text(
        "from ffsgui.search.kernels.compiling import kernel\n"
        "@kernel\n"
        "def twice(x): return 2 * x\n"
        "print(twice(21), len(twice.stats.cache_hits))\n"
    )

    def run():
        return subprocess.check_output([sys.executable, cold / "sample.py"], text=True).split()

    assert run() == ["42", "0"]
    (entry,) = cold.glob("kernel.*")
    zero_a_block(entry)
    assert [run(), run()] == [["42", "0"], ["42", "1"]]


@pytest.mark.parametrize("damage", [zero_a_block, os.remove, lambda path: path.write_bytes(b"")])
def test_a_group_with_a_damaged_entry_is_left_to_the_child_processes(cold, damage):
    kernel_cache.write("kernel.a", b"code" * 5000)
    assert kernel_cache.awaits("group")
    kernel_cache.mark_complete("group")
    assert not kernel_cache.awaits("group")
    damage(cold / "kernel.a.entry")
    assert kernel_cache.awaits("group") and kernel_cache.read("kernel.a") is None


def test_another_processor_has_a_cache_of_its_own(cold, monkeypatch):
    kernel_cache.mark_complete("group")
    monkeypatch.setattr(processor, "processor", lambda: "another")
    assert kernel_cache.awaits("group") and cold.exists()


def test_an_entry_that_cannot_be_loaded_is_cleared(cold):
    kernel_cache.write("kernel.a", b"for other libraries")

    def kernels():
        if kernel_cache.read("kernel.a"):
            raise ImportError

    assert warm_up.prepare(kernels) and warm_up.is_ready(kernels)
    assert kernel_cache.read("kernel.a") is None


def test_only_caches_that_were_long_unused_are_removed(cold):
    ages = {"kernels-" + "a" * 16: 31, "kernels-" + "b" * 16: 29, "kernels-of-another-program": 99, cold.name: 99}
    for name, days in ages.items():
        (cold.parent / name / "inner").mkdir(parents=True)
        os.utime(cold.parent / name, (time.time() - days * DAY,) * 2)
    kernel_cache.folder()
    assert [(cold.parent / name / "inner").exists() for name in ages] == [False, True, True, True]


def test_the_first_compile_can_be_stopped_and_ends_with_the_process_that_asked_for_it(cold):
    result = solve(generate(), should_stop=lambda: True)
    assert result.ending == "stopped"
    assert result.schedule.figures == solve(generate(), Settings(method="edd")).schedule.figures
    processes = warm_up._compilers[warm_up.recommended_kernels].processes
    for process in processes:
        assert process.stdin is None  # reading a pipe would block the loading of BLAS on Windows
        process.stdout.close()  # as when this process ends
    assert [process.wait() for process in processes] == [0, 0]
    assert kernel_cache.awaits("recommended_kernels")


def test_a_child_that_hangs_is_ended_at_the_deadline(monkeypatch):
    monkeypatch.setattr(compilers, "_DEADLINE_SECONDS", -1)
    late = compilers.Compilers([(warm_up.atcs_kernel,)])
    assert late.are_busy()
    late.processes[0].communicate()
    assert late.processes[0].returncode != 0 and not late.are_busy()


def test_a_plan_better_than_the_due_date_order_is_shown_and_kept_while_the_kernels_compile(cold):
    problem, shown = generate(), []
    by_due_date = solve(problem, Settings(method="edd")).schedule.figures.total_tardiness

    def is_better():
        return shown[0].best_schedule().figures.total_tardiness < by_due_date

    result = solve(problem, Settings(objective="total_tardiness"), on_progress=shown.append, should_stop=is_better)
    assert result.ending == "stopped" and result.schedule.figures.total_tardiness < by_due_date
    assert not warm_up.is_ready(warm_up.recommended_kernels)


def test_the_interim_plan_never_gets_worse():
    search, values = InterimSearch(generate(), Settings(objective="makespan")), []
    for _ in range(5):
        values.append(search.plan().figures.makespan)
        search.step()
    assert values == sorted(values, reverse=True)
