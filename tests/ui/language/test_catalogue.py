"""docs/translating.md says how to mend a failure here."""

from string import Formatter

from PySide6.QtWidgets import QDialogButtonBox

from ffsgui.model.language import tr
from ffsgui.ui.language import apply_language
from tests.support.translations import catalogue, marked_texts


def test_every_text_is_translated_and_no_translation_is_stale():
    marked, translated = marked_texts(), set(catalogue())
    assert marked - translated == set()
    assert translated - marked == set()


def test_the_compiled_catalogue_holds_todays_translations():
    apply_language("es")
    assert {source: tr(source) for source in catalogue()} == catalogue()


def test_translations_keep_their_fields_and_access_keys():
    def shape(text):
        return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None}, text.count("&")

    assert [source for source, target in catalogue().items() if shape(source) != shape(target)] == []


def test_qts_own_buttons_are_translated(qtbot):
    apply_language("es")
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    qtbot.addWidget(box)
    assert box.buttons()[0].text().replace("&", "") == "Cancelar"
