from ffsgui.search import warm_up
from ffsgui.search.kernels import compiling


def test_a_damaged_cache_is_cleared_and_compiled_again(tmp_path, monkeypatch):
    (damaged := tmp_path / "kernels" / "decoding.nbc").parent.mkdir()
    damaged.touch()
    monkeypatch.setattr(compiling, "_CACHE_FOLDER", tmp_path)

    def kernels():
        if damaged.exists():
            raise EOFError

    assert warm_up.prepare(kernels) and warm_up.is_ready(kernels)
    assert not damaged.exists()
