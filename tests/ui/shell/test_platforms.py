"""What other systems and network shares do, by simulation."""

import os
from pathlib import Path

from PySide6.QtGui import QAction, QFileOpenEvent
from PySide6.QtWidgets import QFileDialog

from ffsgui import save
from ffsgui.ui.app import open_requested_file
from ffsgui.ui.file_dialogs import remember_folder
from tests.support.message_boxes import answering
from tests.support.plans import workshop


def test_a_share_that_denies_access_does_not_block_the_file_dialogs(window, tmp_path, monkeypatch):
    def stat(path, *arguments, real=os.stat, **options):
        if "denied" in str(path):
            raise PermissionError(13, "Permission denied")
        return real(path, *arguments, **options)

    share, offered = tmp_path / "denied", []
    remember_folder(share / "plan.ffs")
    monkeypatch.setattr(os, "stat", stat)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *asked: offered.append(asked[2]) or ("", ""))
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *asked: offered.append(asked[2]) or ([], ""))
    window.files.save_as()
    window.files.ask_and_open()
    assert Path(offered[0]).parent == Path(offered[1]) != share
    with answering("Close") as texts:
        window.files.open([share / "plan.ffs"])
    assert "plan.ffs" in texts[0]


def test_macos_may_guess_the_role_of_no_command_but_cut_copy_and_paste(window):
    actions = [action for menu in window.menus.menus for action in menu.actions()]
    guessed = [action for action in actions if action.menuRole() == QAction.MenuRole.TextHeuristicRole]
    assert guessed == [window.menus.actions[name] for name in ("cut", "copy", "paste")]


def test_a_double_click_in_the_finder_opens_the_project(qtbot, window, tmp_path):
    save(workshop(), path := tmp_path / "Año 1.ffs")
    assert open_requested_file(QFileOpenEvent(str(path)))
    qtbot.waitUntil(lambda: window.document.path == path)
