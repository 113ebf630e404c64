from PySide6.QtWidgets import QWidget

from ffsgui.ui.classroom.opener import ClassroomOpener
from ffsgui.ui.classroom.study import page as study_page
from ffsgui.ui.document import Document
from ffsgui.ui.main_window import MainWindow
from tests.support.classroom import DECODING, STUDY, settle
from tests.support.message_boxes import answering
from tests.support.plans import workshop
from tests.support.studies import study_with


def test_the_classroom_opens_from_the_menu_on_the_open_problem_and_closes_with_the_window(qtbot):
    window = MainWindow()
    window.files.open_example("lecture")
    window.show()
    assert window.classroom.window is None
    window.menus.actions["study"].trigger()
    classroom = window.classroom.window
    assert list(classroom.pages) == [STUDY]
    window.menus.actions["classroom"].trigger()
    settle(qtbot)
    assert classroom.isVisible() and classroom.pages[DECODING].field.text() == "A B C D E F"
    classroom.examples.menu().actions()[-1].trigger()
    settle(qtbot)
    assert len(classroom.pages[DECODING].genes) == len(window.document.problem.jobs) == 30
    window.close()
    assert not classroom.isVisible()
    settle(qtbot)
    window.deleteLater()


def test_quitting_asks_about_a_study_that_was_not_exported(qtbot, monkeypatch):
    monkeypatch.setattr(study_page, "_SECONDS_WORTH_KEEPING", 0)
    window = MainWindow()
    window.show()
    window.classroom.open_study()
    classroom = window.classroom.window
    classroom.pages[STUDY].session.adopt(study_with({"edd": [[1]]}))
    classroom.close()
    with answering("Cancel"):
        window.close()
    assert window.isVisible() and classroom.isVisible()
    with answering("Quit without them"):
        window.close()
    assert not window.isVisible() and not classroom.isVisible()
    settle(qtbot)
    window.deleteLater()


def test_the_classroom_returns_to_the_front_after_a_question_in_the_main_window(qtbot):
    main = QWidget()
    qtbot.addWidget(main)
    main.show()

    def ask_in_the_main_window(name):
        main.activateWindow()
        qtbot.waitUntil(main.isActiveWindow)

    opener = ClassroomOpener(Document(workshop()), {"lecture": "Lecture"}, ask_in_the_main_window)
    opener.open_lessons()
    settle(qtbot)
    opener.window.examples.menu().actions()[0].trigger()
    qtbot.waitUntil(opener.window.isActiveWindow)
    opener.close()
    settle(qtbot)
    opener.window.deleteLater()
