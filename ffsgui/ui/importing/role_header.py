from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter, QPalette, QPen
from PySide6.QtWidgets import QHeaderView, QWidget

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.mapping import UNPLANNED_ROLES
from ffsgui.model.language import tr
from ffsgui.ui.importing.names import ROLES
from ffsgui.ui.importing.preview_model import ColumnRole, InDoubt

_Colour = QPalette.ColorRole
_GAP = 4
_WIDEST_NAME = 170
_ARROW = "▾"


class RoleHeader(QHeaderView):
    """Shows each column's role as a button above its name. Painted, since a matrix may have thousands of columns."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)
        self.setSectionsClickable(True)
        self.setResizeContentsPrecision(40)

    def sectionSizeFromContents(self, section: int) -> QSize:
        name, role = self._texts(section)
        name_width = min(_WIDEST_NAME, QFontMetrics(self._bold()).horizontalAdvance(name))
        role_width = self.fontMetrics().horizontalAdvance(f"{tr(ROLES[role][0])}  {_ARROW}") + 3 * _GAP
        return QSize(max(name_width, role_width) + 3 * _GAP, 2 * self.fontMetrics().height() + 6 * _GAP)

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        name, role = self._texts(section)
        in_doubt, palette = bool(self.model().headerData(section, self.orientation(), InDoubt)), self.palette()
        used, kept = role not in UNPLANNED_ROLES and not in_doubt, role is not Role.IGNORE or in_doubt
        painter.fillRect(rect, palette.color(_Colour.Window))
        painter.setPen(palette.color(_Colour.Mid))
        painter.drawLine(rect.bottomLeft(), rect.bottomRight())
        painter.drawLine(rect.topRight(), rect.bottomRight())
        button = QRect(rect.left() + _GAP, _GAP, rect.width() - 2 * _GAP - 1, self.fontMetrics().height() + 2 * _GAP)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setBrush(palette.color(_Colour.Highlight if used else _Colour.Button))
        painter.setPen(QPen(palette.color(_Colour.Highlight if used or in_doubt else _Colour.Mid), 1 + in_doubt))
        painter.drawRoundedRect(button, _GAP, _GAP)
        painter.setPen(
            palette.color(_Colour.HighlightedText if used else _Colour.ButtonText if kept else _Colour.PlaceholderText)
        )
        painter.setFont(self.font())
        inside = button.adjusted(_GAP + 2, 0, -_GAP, 0)
        painter.drawText(
            inside, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, "?" if in_doubt else _ARROW
        )
        _draw_elided(
            painter, inside.adjusted(0, 0, -self.fontMetrics().horizontalAdvance(_ARROW), 0), tr(ROLES[role][0])
        )
        painter.setPen(palette.color(_Colour.WindowText if kept else _Colour.PlaceholderText))
        painter.setFont(self._bold())
        _draw_elided(painter, rect.adjusted(_GAP, button.bottom(), -_GAP, 0), name)

    def _texts(self, section: int) -> tuple[str, Role]:
        role = self.model().headerData(section, self.orientation(), ColumnRole)
        return self.model().headerData(section, self.orientation()) or "", Role(role or Role.IGNORE)

    def _bold(self) -> QFont:
        font = self.font()
        font.setBold(True)
        return font


def _draw_elided(painter: QPainter, rect: QRect, text: str) -> None:
    text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, rect.width())
    painter.drawText(rect, Qt.AlignmentFlag.AlignVCenter, text)
