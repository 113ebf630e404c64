from collections.abc import Collection

from PySide6.QtCore import QMimeData, QStringListModel
from PySide6.QtGui import QGuiApplication

from ffsgui.model.edits.blocks import Block, block_html, block_text


def copy_block(block: Block, text_columns: Collection[int]) -> None:
    """Put cells on the clipboard for a spreadsheet, which keeps those of `text_columns` as text."""
    data = _blank_mime_data()
    data.setText(block_text(block))
    if html := block_html(block, text_columns):
        data.setHtml(html)
    QGuiApplication.clipboard().setMimeData(data)


def _blank_mime_data() -> QMimeData:
    """Made by Qt: one made in Python crashes the process if the clipboard still holds it after Python has shut down."""
    model = QStringListModel([""])
    data = model.mimeData([model.index(0)])
    data.clear()
    return data
