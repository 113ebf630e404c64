"""The manual's window: the list of pages, the page, and ways to move between them."""

from pathlib import Path

from PySide6.QtCore import QSize, Qt, QUrl, Slot
from PySide6.QtGui import QDesktopServices, QKeySequence
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLineEdit, QListWidget, QSplitter, QVBoxLayout, QWidget

from ffsgui.files.resources import manual_folder
from ffsgui.model.language import tr
from ffsgui.ui.icons import icon
from ffsgui.ui.language import current_language
from ffsgui.ui.manual.page_view import PageView
from ffsgui.ui.manual.pages import INDEX, read_pages
from ffsgui.ui.parts import make_action, muted_label, tool_button

_Key = QKeySequence.StandardKey
_Place = tuple[str, int]  # a page's name, and a position in its text


def show_manual(parent: QWidget) -> None:
    manual = parent.findChild(ManualWindow) or ManualWindow(parent, manual_folder())
    manual.setWindowState(manual.windowState() & ~Qt.WindowState.WindowMinimized)
    manual.show()
    manual.raise_()
    manual.activateWindow()


class ManualWindow(QWidget):
    def __init__(self, parent: QWidget | None, folder: Path) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("ffsgui manual"))
        self._pages = read_pages(folder)
        self._earlier: list[_Place] = []
        self._later: list[_Place] = []
        self.view = PageView(folder, self._leads_somewhere)
        self.contents, self.search, self.note = QListWidget(), QLineEdit(), muted_label()
        self.back = make_action(self, tr("Go back"), self._go_back, "arrow-left", _Key.Back)
        self.forward = make_action(self, tr("Go forward"), self._go_forward, "arrow-right", _Key.Forward)
        find = make_action(self, tr("Find in the manual"), self._focus_search, "", _Key.Find)
        find_next = make_action(self, tr("Find in the manual"), self._find_next, "", _Key.FindNext)
        self.addActions([self.back, self.forward, find, find_next, make_action(self, "", self.close, "", "Esc")])
        self._lay_out()
        self.view.anchorClicked.connect(self._follow)
        self.contents.currentRowChanged.connect(self._choose)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._find_next)
        self.resize((self.screen().availableSize() * 0.9).boundedTo(QSize(1180, 900)))
        self._show((INDEX, 0))
        self._filter()
        self.view.setFocus()

    def _lay_out(self) -> None:
        self.search.setPlaceholderText(tr("Find in the manual"))
        self.search.setAccessibleName(tr("Find in the manual"))
        self.search.setClearButtonEnabled(True)
        self.search.addAction(icon("magnify"), QLineEdit.ActionPosition.LeadingPosition)
        self.search.setFixedWidth(260)
        self.contents.addItems([page.title for page in self._pages.values()])
        self.contents.setAccessibleName(tr("Pages"))
        self.contents.setFrameShape(QFrame.Shape.NoFrame)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.setWordWrap(True)
        self.contents.setSpacing(2)
        bar = QHBoxLayout()
        bar.setContentsMargins(6, 6, 6, 6)
        bar.setSpacing(8)
        for part in (tool_button(self.back), tool_button(self.forward), self.search):
            bar.addWidget(part)
        bar.addWidget(self.note, 1)
        splitter = QSplitter(childrenCollapsible=False)
        splitter.addWidget(self.contents)
        splitter.addWidget(self.view)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([230, 900])
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(bar)
        column.addWidget(splitter, 1)

    @property
    def _place(self) -> _Place:
        return self.view.page.name if self.view.page else INDEX, self.view.top_position

    def open_page(self, name: str, anchor: str = "") -> None:
        self._earlier.append(self._place)
        self._later.clear()
        self._show((name, 0))
        self.view.scroll_to(self.view.heading_position(anchor) or 0)

    def _go_back(self) -> None:
        self._later.append(self._place)
        self._show(self._earlier.pop())

    def _go_forward(self) -> None:
        self._earlier.append(self._place)
        self._show(self._later.pop())

    def _show(self, place: _Place) -> None:
        name, position = place
        self.view.show_page(self._pages[name], position)
        self.contents.setCurrentRow(list(self._pages).index(name))
        self.back.setEnabled(bool(self._earlier))
        self.forward.setEnabled(bool(self._later))

    def _leads_somewhere(self, link: str) -> bool:
        """A link to a file of the project that is not in the manual is shown as plain text."""
        url = QUrl(link)
        return url.scheme() == "https" or not url.path() or url.path() in self._pages

    @Slot(QUrl)
    def _follow(self, url: QUrl) -> None:
        if url.scheme() == "https":
            QDesktopServices.openUrl(url)
        elif (name := url.path() or self._place[0]) in self._pages:
            self.open_page(name, url.fragment(QUrl.ComponentFormattingOption.FullyDecoded))

    @Slot(int)
    def _choose(self, row: int) -> None:
        if row >= 0 and (name := list(self._pages)[row]) != self._place[0]:
            self.open_page(name)
            self.view.show_next_match()

    def _focus_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    @property
    def _words(self) -> str:
        return " ".join(self.search.text().split())

    def _pages_with_words(self) -> list[str]:
        return [name for name, page in self._pages.items() if page.mentions(self._words)]

    @Slot()
    def _filter(self) -> None:
        found = self._pages_with_words()
        for row, name in enumerate(self._pages):
            self.contents.setRowHidden(row, name not in found)
        self.view.mark(self._words)
        self.view.show_next_match()
        if not self._words:
            self.note.setText("" if current_language() == "en" else tr("The manual is in English."))
        elif found:
            self.note.setText(tr("Pages with these words: {count}. Enter shows the next.").format(count=len(found)))
        else:
            self.note.setText(tr("No page has these words."))

    @Slot()
    def _find_next(self) -> None:
        """Goes on to the next page that has the words, and from the last to the first."""
        if self._words and not self.view.show_next_match() and (found := self._pages_with_words()):
            order = list(self._pages)
            self.open_page(next((it for it in found if order.index(it) > order.index(self._place[0])), found[0]))
            self.view.show_next_match()
