import gc
import threading
import weakref

from PySide6.QtWidgets import QApplication, QWidget

from ffsgui.ui.garbage import collect_from_event_loop


def test_a_widget_in_a_cycle_is_destroyed_by_the_event_loop_and_nowhere_else(qtbot):
    qtbot.addWidget(owner := QWidget())
    gc.enable()
    collect_from_event_loop(owner)
    widget, kept = QWidget(), []
    widget.cycle = widget
    alive = weakref.ref(widget)
    del widget
    worker = threading.Thread(target=lambda: kept.extend([] for _ in range(50_000)))
    worker.start()
    worker.join()
    assert alive() in QApplication.allWidgets()
    qtbot.waitUntil(lambda: alive() is None)
