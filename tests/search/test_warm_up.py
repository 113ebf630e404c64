import pytest

from ffsgui import Settings, generate, solve
from ffsgui.search import kernel_cache, warm_up
from ffsgui.search.kernels.stage import time_stage


@pytest.fixture
def cold(tmp_path, monkeypatch):
    """A process that has compiled nothing, with an empty cache."""
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(kernel_cache, "folder", lambda: tmp_path)
    monkeypatch.setattr(warm_up, "_warm", set())
    monkeypatch.setattr(warm_up, "_compilers", [])
    return tmp_path


def test_a_damaged_cache_is_cleared_and_compiled_again(cold):
    (damaged := cold / "kernels" / "decoding.nbc").parent.mkdir()
    damaged.touch()

    def kernels():
        if damaged.exists():
            raise EOFError

    assert warm_up.prepare(kernels) and warm_up.is_ready(kernels)
    assert not damaged.exists()


def test_the_first_compile_can_be_stopped_and_ends_with_the_process_that_asked_for_it(cold):
    result = solve(generate(), should_stop=lambda: True)
    assert result.ending == "stopped"
    assert result.schedule.figures == solve(generate(), Settings(method="edd")).schedule.figures
    for process in warm_up._compilers:
        process.stdin.close()  # as when this process ends
    assert [process.wait() for process in warm_up._compilers] == [0, 0]
    assert kernel_cache.awaits("anneal_queues")


def test_the_helper_that_both_compilers_share_is_cached_for_one_set_of_types():
    warm_up.warm_up()
    assert len(list(kernel_cache.folder().glob(f"*/*.{time_stage.__name__}-*.nbc"))) == 1
