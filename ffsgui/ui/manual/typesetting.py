"""Gives a page the spacing and colours that Qt's Markdown reader leaves out."""

from collections.abc import Callable, Iterator

from PySide6.QtGui import (
    QFont,
    QPalette,
    QTextBlock,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)

_MARGIN = 22
_LINE_PERCENT = 118


def typeset(document: QTextDocument, palette: QPalette, leads_somewhere: Callable[[str], bool]) -> None:
    document.setDocumentMargin(_MARGIN)
    for block in blocks(document):
        _space(block, palette)
    for cursor, letters in spans(document):
        if letters.isAnchor():
            letters.setAnchor(is_link := leads_somewhere(letters.anchorHref()))
            letters.setForeground(palette.link() if is_link else palette.text())
            letters.setFontUnderline(False)
        if level := cursor.blockFormat().headingLevel():  # code in a heading is not given its size
            letters.setProperty(QTextFormat.Property.FontSizeAdjustment, 4 - level)
            letters.setFontWeight(QFont.Weight.Bold)
        elif letters.fontFixedPitch():  # the system's fixed font has a size of its own
            letters.setFontPointSize(document.defaultFont().pointSizeF() * 0.92)
        cursor.setCharFormat(letters)
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            _rule(frame, palette)


def blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    return map(document.findBlockByNumber, range(document.blockCount()))


def spans(document: QTextDocument) -> list[tuple[QTextCursor, QTextCharFormat]]:
    """Each run of one format, selected."""
    found = []
    for block in blocks(document):
        part = block.begin()
        while not part.atEnd():
            fragment, cursor = part.fragment(), QTextCursor(document)
            cursor.setPosition(fragment.position())
            cursor.setPosition(fragment.position() + fragment.length(), QTextCursor.MoveMode.KeepAnchor)
            found.append((cursor, fragment.charFormat()))
            part += 1
    return found


def _space(block: QTextBlock, palette: QPalette) -> None:
    style, cursor = block.blockFormat(), QTextCursor(block)
    if cursor.currentTable():
        above = below = 0
    elif style.headingLevel():
        above, below = 22 * (block.position() > 0), 8
    elif _is_code(block):
        above, below = 8 * (not _is_code(block.previous())), 10 * (not _is_code(block.next()))
        style.setBackground(palette.window())
        style.setNonBreakableLines(False)
    else:
        above, below = (3, 3) if block.textList() else (9, 9)
        if "\ufffc" not in block.text():  # a picture's line would grow by a share of the picture
            style.setLineHeight(_LINE_PERCENT, QTextBlockFormat.LineHeightTypes.ProportionalHeight.value)
    style.setTopMargin(above)
    style.setBottomMargin(below)
    cursor.setBlockFormat(style)


def _is_code(block: QTextBlock) -> bool:
    return block.isValid() and block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeLanguage)


def _rule(table: QTextTable, palette: QPalette) -> None:
    style = table.format()
    style.setBorder(1)
    style.setBorderCollapse(True)
    style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    style.setBorderBrush(palette.mid())
    style.setCellSpacing(0)
    style.setCellPadding(5)
    style.setTopMargin(6)
    style.setBottomMargin(10)
    table.setFormat(style)
    for row in range(table.rows()):
        for column in range(table.columns()):
            cell = table.cellAt(row, column)
            look = cell.format().toTableCellFormat()
            look.setBorder(1)
            look.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
            look.setBorderBrush(palette.mid())
            if row == 0:
                look.setBackground(palette.window())
                look.setFontWeight(QFont.Weight.Bold)
            cell.setFormat(look)
