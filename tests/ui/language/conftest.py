import pytest
from PySide6.QtCore import QLocale

from ffsgui.model.language import set_translator
from ffsgui.ui.language import ENGLISH, apply_language


@pytest.fixture(autouse=True)
def english_system(qapp, monkeypatch):
    """The same system for every developer, and English again afterwards."""
    locale = QLocale()
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("en_US"))
    yield
    apply_language(ENGLISH)
    set_translator(str)
    QLocale.setDefault(locale)
