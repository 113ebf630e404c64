"""A report's pages, one under the other. Only those in view are drawn, so a thousand cost no more than two."""

from PySide6.QtCore import QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent, QPalette, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from ffsgui.model.language import tr
from ffsgui.ui.gantt.theme import mixed
from ffsgui.ui.printing.report import Report

_GAP = 16
_WIDEST_SCALE = 1.5


class Preview(QAbstractScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.report: Report | None = None
        self._images: dict[int, QImage] = {}
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Preview"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)  # the pages' size follows the width

    @property
    def page_in_view(self) -> int:
        bar = self.verticalScrollBar()
        if self.report and bar.maximum() and bar.value() == bar.maximum():
            return self.report.page_count - 1
        return int((bar.value() + min(bar.pageStep(), self._pitch()) / 2) / self._pitch())

    def set_report(self, report: Report) -> None:
        self.report = report
        self._lay_out()

    def paintEvent(self, event: QPaintEvent) -> None:
        size, top, pitch = self._page_size(), self.verticalScrollBar().value(), self._pitch()
        last = min((top + self.viewport().height()) // pitch + 1, self.report.page_count if self.report else 0)
        self._images = {index: self._image(index) for index in range(top // pitch, last)}
        desk = mixed(self.palette().color(QPalette.ColorRole.Window), QColor("#59657a"), 0.3)
        with QPainter(self.viewport()) as painter:
            painter.fillRect(self.viewport().rect(), desk)
            for index, image in self._images.items():
                painter.drawImage((self.viewport().width() - size.width()) // 2, _GAP + index * pitch - top, image)
            if not self._images:
                painter.drawText(self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, tr("Tick a part to print."))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def _lay_out(self) -> None:
        bar, self._images = self.verticalScrollBar(), {}
        pages = self.report.page_count if self.report else 0
        bar.setRange(0, max(0, pages * self._pitch() + _GAP - self.viewport().height()))
        bar.setPageStep(self.viewport().height())
        bar.setSingleStep(3 * _GAP)
        self.viewport().update()

    def _page_size(self) -> QSize:
        page = self.report.page.size() if self.report else QSizeF(1, 1)
        return (page * min(_WIDEST_SCALE, max(_GAP, self.viewport().width() - 2 * _GAP) / page.width())).toSize()

    def _pitch(self) -> int:
        return self._page_size().height() + _GAP

    def _image(self, index: int) -> QImage:
        if index in self._images or self.report is None:
            return self._images[index]
        size, ratio = self._page_size(), self.devicePixelRatioF()
        image = QImage(size * ratio, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(ratio)
        image.fill(QColor("white"))
        with QPainter(image) as painter:
            self.report.paint_page(painter, index, QRectF(QPointF(), QSizeF(size)))
        return image
