import pytest

from ffsgui.ui.gantt.view import GanttView
from tests.support.plans import plan, workshop


@pytest.fixture
def view(qtbot):
    view = GanttView()
    qtbot.addWidget(view)
    view.resize(900, 420)
    view.set_schedule(plan(workshop()))
    view.show()
    qtbot.waitExposed(view)
    return view
