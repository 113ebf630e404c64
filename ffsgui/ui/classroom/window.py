"""The Classroom's window: the lessons as tabs, and the presentation mode."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QByteArray, QSettings, Qt, Signal, Slot
from PySide6.QtGui import QCloseEvent, QFont, QKeySequence, QShowEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QMenu, QScrollArea, QVBoxLayout, QWidget

from ffsgui.model.language import tr
from ffsgui.ui.classroom.decoding_page import DecodingPage
from ffsgui.ui.classroom.fields import Button, ToggleButton
from ffsgui.ui.classroom.generation_page import GenerationPage
from ffsgui.ui.document import Document
from ffsgui.ui.icons import app_icon, icon
from ffsgui.ui.keyboard import move_focus
from ffsgui.ui.parts import make_action
from ffsgui.ui.tabs import Tabs

_GEOMETRY = "layout/classroom"
# Letters on a projector are this share of the screen, whatever its resolution.
_LINES_HIGH, _EMS_WIDE = 38, 66
_LOW_SCREEN = 780  # pixels; below it the lessons need the whole screen


class ClassroomWindow(QWidget):
    """It has no parent, so that it can go behind the main window or onto another screen. Pages are built when shown."""

    example_requested = Signal(str)

    def __init__(self, document: Document, examples: Mapping[str, str]) -> None:
        super().__init__()
        self.document = document
        self.pages: dict[int, QWidget] = {}
        self._makers: dict[str, Callable[[Document], QWidget]] = {
            tr("Decoding"): DecodingPage,
            tr("One generation"): GenerationPage,
            tr("The run"): _run_page,
            tr("Rerun the paper"): _study_page,
        }
        self.setWindowIcon(app_icon())
        self.tabs = Tabs()
        self.tabs.tabBar().setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the arrows belong to the lesson's steps
        self.tabs.tabBar().setDrawBase(False)
        for number, title in enumerate(self._makers):
            self.tabs.addTab(holder := QScrollArea(widgetResizable=True), title)
            holder.setFrameShape(QFrame.Shape.NoFrame)
            turn = make_action(self, title, partial(self.tabs.setCurrentIndex, number), "", f"Ctrl+{number + 1}")
            self.addAction(turn)
            self.tabs.setTabToolTip(number, turn.shortcut().toString(QKeySequence.SequenceFormat.NativeText))
        self.tabs.setCornerWidget(self._corner(examples))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 4, 0, 0)
        column.addWidget(self.tabs)
        self._leave = make_action(self, tr("Leave the presentation"), self.presenting.toggle, "", "Esc")
        self._leave.setEnabled(False)
        self.addAction(self._leave)
        self.addAction(make_action(self, tr("Present"), self.presenting.toggle, "", "F11", "F5"))
        self.addAction(make_action(self, tr("Close"), self.close, "", "Ctrl+W"))
        self.tabs.currentChanged.connect(self._show_page)
        self.presenting.toggled.connect(self._present)
        document.problem_changed.connect(self._describe)
        self._describe()
        self._restore()

    def bring_up(self, study: bool = False) -> None:
        """On the last page, which is the study, or else on the lesson that was left."""
        last = self.tabs.count() - 1
        if study or self.tabs.currentIndex() == last:
            self.tabs.setCurrentIndex(last if study else 0)
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.show()
        self.raise_()
        self.activateWindow()

    @property
    def has_unsaved_study(self) -> bool:
        page = self.pages.get(self.tabs.count() - 1)
        return page is not None and page.has_unsaved_results  # type: ignore[attr-defined]

    def take_over(self, old: "ClassroomWindow") -> None:
        """Keep the other window's tab and its study, which may have taken minutes."""
        last = self.tabs.count() - 1
        if last in old.pages:
            self.tabs.setCurrentIndex(last)
            self.pages[last].take_over(old.pages[last])  # type: ignore[attr-defined]
        self.tabs.setCurrentIndex(old.tabs.currentIndex())

    def focusNextPrevChild(self, forward: bool) -> bool:
        return move_focus(self, forward)

    def showEvent(self, event: QShowEvent) -> None:
        self._show_page()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.presenting.setChecked(False)
        for page in self.pages.values():
            page.stop()  # type: ignore[attr-defined]
        QSettings().setValue(_GEOMETRY, self.saveGeometry())

    def _corner(self, examples: Mapping[str, str]) -> QWidget:
        self.examples = Button(tr("Examples"), tr("Open an example in place of the problem."))
        self.examples.setMenu(menu := QMenu(self))
        for name, label in examples.items():
            menu.addAction(make_action(menu, tr(label), partial(self.example_requested.emit, name)))
        menu.aboutToShow.connect(lambda: menu.setFont(self.font()))
        self.presenting = ToggleButton(
            tr("Present"), tr("Full screen with large type, for a projector (F11). Esc leaves it.")
        )
        self.presenting.setIcon(icon("presentation"))
        corner = QWidget()
        row = QHBoxLayout(corner)
        row.setContentsMargins(0, 0, 9, 0)
        row.addWidget(self.examples)
        row.addWidget(self.presenting)
        return corner

    def _restore(self) -> None:
        geometry = QSettings().value(_GEOMETRY)
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            room = self.screen().availableSize()
            self.resize(room * 0.88)
            if room.height() < _LOW_SCREEN:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    @Slot()
    def _describe(self) -> None:
        name = self.document.problem.name.replace("[*]", "[*][*]")
        self.setWindowTitle(" – ".join(filter(None, (tr("Classroom"), name, "ffsgui"))))

    @Slot()
    def _show_page(self) -> None:
        number, holder = self.tabs.currentIndex(), self.tabs.currentWidget()
        if number not in self.pages and isinstance(holder, QScrollArea):
            self.pages[number] = list(self._makers.values())[number](self.document)
            holder.setWidget(self.pages[number])
        self.pages[number].setFocus()

    @Slot(bool)
    def _present(self, presenting: bool) -> None:
        font, screen = QFont(), self.screen().size()
        if presenting:
            pixels = min(screen.height() / _LINES_HIGH, screen.width() / _EMS_WIDE)
            font.setPointSizeF(max(font.pointSizeF() * 1.2, pixels * 72 / self.logicalDpiY()))
        self.setFont(font)
        self._leave.setEnabled(presenting)
        full_screen = Qt.WindowState.WindowFullScreen
        self.setWindowState(self.windowState() | full_screen if presenting else self.windowState() & ~full_screen)


# These two load pyqtgraph, which takes a moment.


def _run_page(document: Document) -> QWidget:
    from ffsgui.ui.classroom.run_page import RunPage

    return RunPage(document)


def _study_page(document: Document) -> QWidget:
    from ffsgui.ui.classroom.study.page import StudyPage

    return StudyPage(document)
