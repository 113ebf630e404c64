import os
import threading
import tracemalloc

import pytest

from ffsgui.files.disk import read_bytes


def test_a_small_file_takes_little_memory(tmp_path):
    (path := tmp_path / "small.csv").write_bytes(b"Job,Cut")
    tracemalloc.start()
    try:
        assert read_bytes(path) == b"Job,Cut"
        assert tracemalloc.get_traced_memory()[1] < 1_000_000
    finally:
        tracemalloc.stop()


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_read_to_its_end_although_it_has_no_size(tmp_path):
    os.mkfifo(path := tmp_path / "pipe")
    writer = threading.Thread(target=path.write_bytes, args=[b"x" * 200_000])
    writer.start()
    assert read_bytes(path) == b"x" * 200_000
    writer.join()
