import pytest

import ffsgui
from ffsgui.files.resources import example_path
from ffsgui.ui.classroom.window import ClassroomWindow
from ffsgui.ui.document import Document
from tests.support.classroom import settle


@pytest.fixture
def open_classroom(qtbot):
    """Opens the Classroom on a problem, or on an example by its name."""
    windows = []

    def open_classroom(problem="lecture"):
        document = Document(ffsgui.load(example_path(problem)) if isinstance(problem, str) else problem)
        windows.append(window := ClassroomWindow(document, {}))
        window.resize(1366, 768)
        window.bring_up()
        qtbot.waitUntil(window.isActiveWindow)
        return window

    yield open_classroom
    for window in windows:
        window.close()
        settle(qtbot)
        window.deleteLater()
