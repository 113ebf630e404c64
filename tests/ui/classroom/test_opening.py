from ffsgui.ui.main_window import MainWindow
from tests.support.classroom import DECODING, STUDY, settle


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
