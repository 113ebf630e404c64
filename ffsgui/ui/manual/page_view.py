"""Shows one page, with its pictures fitted to the width."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEvent, QPoint, Qt, QUrl
from PySide6.QtGui import QColor, QImage, QResizeEvent, QTextCursor, QTextDocument
from PySide6.QtWidgets import QFrame, QTextBrowser, QTextEdit

from ffsgui.ui.manual.pages import Page, heading_anchor
from ffsgui.ui.manual.typesetting import blocks, spans, typeset

_FONT_SCALE = 1.1
_MATCH, _CURRENT_MATCH, _MATCH_TEXT = QColor("#ffe58a"), QColor("#ffab40"), QColor("black")


class PageView(QTextBrowser):
    def __init__(self, folder: Path, leads_somewhere: Callable[[str], bool]) -> None:
        super().__init__()
        self.page: Page | None = None
        self._folder, self._leads_somewhere = folder, leads_somewhere
        self._pictures: list[tuple[QTextCursor, QImage]] = []
        self._words = ""
        self._matches: list[QTextCursor] = []
        self._current_match = -1
        self.setOpenLinks(False)
        self.setSearchPaths([str(folder)])
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)  # or fitting could make it come and go
        font = self.font()
        font.setPointSizeF(self.fontInfo().pointSizeF() * _FONT_SCALE)
        self.setFont(font)

    @property
    def top_position(self) -> int:
        """The place in the text at the top of the view. Unlike the scroll bar's value, it holds at any width."""
        bar = self.verticalScrollBar()
        return self.cursorForPosition(QPoint(0, 2)).position() if bar.value() else 0

    def show_page(self, page: Page, position: int = 0) -> None:
        self.page, document = page, self.document()
        self.setMarkdown(page.markdown)
        editing = QTextCursor(document)
        editing.beginEditBlock()  # one layout for all the changes
        typeset(document, self.palette(), self._leads_somewhere)
        self._pictures = [
            (cursor, QImage(str(self._folder / letters.toImageFormat().name())))
            for cursor, letters in spans(document)
            if letters.isImageFormat()
        ]
        self._fit_pictures()
        editing.endEditBlock()
        self.mark(self._words)
        self.scroll_to(position)

    def heading_position(self, anchor: str) -> int | None:
        headings = (block for block in blocks(self.document()) if block.blockFormat().headingLevel())
        return next((block.position() for block in headings if heading_anchor(block.text()) == anchor), None)

    def scroll_to(self, position: int) -> None:
        self.document().size()  # finishes the layout, which is otherwise done in steps
        cursor, bar = QTextCursor(self.document()), self.verticalScrollBar()
        cursor.setPosition(position)
        bar.setValue(bar.value() + self.cursorRect(cursor).top() if position else 0)

    def mark(self, words: str) -> None:
        """Highlight these words, on later pages too."""
        self._words, self._matches, self._current_match = words, [], -1
        match = QTextCursor(self.document())
        while words and not (match := self.document().find(words, match)).isNull():
            self._matches.append(match)
        self._highlight()

    def show_next_match(self) -> bool:
        """False after the page's last match."""
        if self._current_match + 1 >= len(self._matches):
            return False
        self._current_match += 1
        self._highlight()
        self.scroll_to(self._matches[self._current_match].position())
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() - self._room_above_match())
        return True

    def _room_above_match(self) -> int:
        return max(0, self.viewport().height() // 3 - self.cursorRect(self._matches[self._current_match]).top())

    def _highlight(self) -> None:
        selections = []
        for index, match in enumerate(self._matches):
            selection = QTextEdit.ExtraSelection()
            selection.cursor = match
            selection.format.setBackground(_CURRENT_MATCH if index == self._current_match else _MATCH)
            selection.format.setForeground(_MATCH_TEXT)
            selections.append(selection)
        self.setExtraSelections(selections)

    def _fit_pictures(self) -> None:
        """Qt's own scaling is too coarse for the text in a screenshot, so each picture is scaled here."""
        document = self.document()
        for cursor, picture in self._pictures:
            if picture.isNull():
                continue
            indent = cursor.currentList().format().indent() * document.indentWidth() if cursor.currentList() else 0
            room = self.viewport().width() - 2 * document.documentMargin() - indent - 2
            width = max(1, min(picture.width(), int(room)))
            pixels = min(picture.width(), round(width * self.devicePixelRatioF()))
            look = cursor.charFormat().toImageFormat()
            scaled = picture.scaledToWidth(pixels, Qt.TransformationMode.SmoothTransformation)
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(look.name()), scaled)
            look.setWidth(width)
            look.setHeight(width * picture.height() / picture.width())
            cursor.setCharFormat(look)

    def resizeEvent(self, event: QResizeEvent) -> None:
        position = self.top_position
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit_pictures()
            self.scroll_to(position)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.page:
            self.show_page(self.page, self.top_position)
