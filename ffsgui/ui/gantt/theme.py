from dataclasses import dataclass, replace

from PySide6.QtGui import QColor, QPalette


@dataclass(frozen=True)
class Theme:
    """`lightness` is that of the bars, on the OKLab scale; their `label` is dark in every theme."""

    background: QColor
    band: QColor
    grid: QColor
    rule: QColor
    text: QColor
    quiet_text: QColor
    closed: QColor
    setup: QColor
    hatch: QColor
    late: QColor
    late_on_bar: QColor
    now: QColor
    label: QColor
    lightness: float
    outlined: bool = False


def mixed(base: QColor, other: QColor, share: float) -> QColor:
    return QColor.fromRgbF(
        base.redF() + (other.redF() - base.redF()) * share,
        base.greenF() + (other.greenF() - base.greenF()) * share,
        base.blueF() + (other.blueF() - base.blueF()) * share,
    )


def theme_on(background: QColor) -> Theme:
    dark = background.lightness() < 128
    text = QColor("#e8ebf1" if dark else "#1c2433")
    tint = QColor("#b4c2dc" if dark else "#2c4066")
    return Theme(
        background=background,
        band=mixed(background, tint, 0.03),
        grid=mixed(background, tint, 0.10),
        rule=mixed(background, tint, 0.24),
        text=text,
        quiet_text=mixed(background, text, 0.68),
        closed=mixed(background, tint, 0.125),
        setup=mixed(background, tint, 0.30 if dark else 0.22),
        hatch=mixed(background, tint, 0.70),
        late=QColor("#ff6b6b" if dark else "#c01c28"),
        late_on_bar=QColor("#b8121f"),
        now=QColor("#6cb2ff" if dark else "#1662d4"),
        label=QColor("#141a26"),
        lightness=0.75 if dark else 0.82,
    )


def screen_theme(palette: QPalette) -> Theme:
    return theme_on(palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Base))


PICTURE = theme_on(QColor("white"))
# Pale, outlined bars stay apart and readable on a black-and-white printer.
PAPER = replace(
    PICTURE, lightness=0.87, outlined=True, setup=QColor("#eceef2"), late_on_bar=QColor("#8c0a16"), band=QColor("white")
)
