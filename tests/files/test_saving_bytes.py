"""Disks and programs that get in the way of a file. Those that are absent here are simulated."""

import errno
import os
import sys
import time

import pytest

from ffsgui import ProblemError
from ffsgui.files import disk


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(disk, "_RETRY_SECONDS", (0, 0, 0))
    (tmp_path / "plan.ffs").write_bytes(b"old")
    return tmp_path / "plan.ffs"


def failing(number):
    def fail(*_, **__):
        raise OSError(number, os.strerror(number))

    return fail


def test_a_file_that_another_program_holds_is_explained(path, monkeypatch):
    monkeypatch.setattr(disk, "_open", failing(errno.EACCES))
    with pytest.raises(ProblemError, match="open in another program, such as Excel"):
        disk.read_bytes(path)


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows locks files so")
def test_a_workbook_that_excel_has_open_on_onedrive_is_read(path):
    holder = os.open(path, os.O_RDWR | os.O_TEMPORARY)  # like Excel, it keeps the right to delete
    try:
        with pytest.raises(PermissionError):
            path.read_bytes()
        assert disk.read_bytes(path) == b"old"
    finally:
        os.close(holder)


def test_a_save_waits_for_a_virus_scanner(path, monkeypatch):
    moves = [failing(errno.EACCES), failing(errno.EACCES), disk._move]
    monkeypatch.setattr(disk, "_move", lambda *paths: moves.pop(0)(*paths))
    disk.write_bytes(path, b"new")
    assert path.read_bytes() == b"new"


def test_a_file_that_stays_locked_is_left_whole(path, monkeypatch):
    monkeypatch.setattr(disk, "_move", failing(errno.EACCES))
    with pytest.raises(ProblemError, match="open in another program"):
        disk.write_bytes(path, b"new")
    assert [file.read_bytes() for file in path.parent.iterdir()] == [b"old"]


@pytest.mark.parametrize(
    ("call", "number"), [("fsync", errno.EINVAL), ("fsync", errno.ENOTSUP), ("chmod", errno.EPERM)]
)
def test_a_share_that_lacks_a_call_takes_the_save(path, monkeypatch, call, number):
    monkeypatch.setattr(os, call, failing(number))
    disk.write_bytes(path, b"new")
    assert path.read_bytes() == b"new"


@pytest.mark.skipif(sys.platform == "win32", reason="needs owners and modes")
def test_a_save_keeps_owner_group_and_mode_but_not_the_date(path):
    os.chown(path, *((1234, 4321) if os.geteuid() == 0 else (-1, os.getgroups()[-1])))
    path.chmod(0o640)
    os.utime(path, (1, 1))
    before = path.stat()
    disk.write_bytes(path, b"new")
    after = path.stat()
    assert (after.st_uid, after.st_gid, after.st_mode) == (before.st_uid, before.st_gid, before.st_mode)
    assert after.st_mtime > before.st_mtime


def test_a_save_keeps_extended_attributes(path):
    try:
        os.setxattr(path, "user.tag", b"urgent")
    except (AttributeError, OSError):
        pytest.skip("needs extended attributes")
    disk.write_bytes(path, b"new")
    assert os.getxattr(path, "user.tag") == b"urgent"


def test_a_later_save_removes_the_draft_that_a_killed_one_left(path):
    ages = {".ffsgui-0123456789ab.tmp": 7200, ".ffsgui-ba9876543210.tmp": 5, ".ffsgui-notes.tmp": 7200}
    for name, seconds in ages.items():
        path.with_name(name).touch()
        os.utime(path.with_name(name), (time.time() - seconds,) * 2)
    disk.write_bytes(path, b"new")
    assert [path.with_name(name).exists() for name in ages] == [False, True, True]
