"""The window's language, and the way that numbers and dates are written with it."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QSettings, QTranslator

from ffsgui.files.resources import resource
from ffsgui.model.language import set_translator

SYSTEM, ENGLISH = "system", "en"
LANGUAGES = {ENGLISH: "English", "es": "Español"}  # each in its own words, for whoever cannot read the current one
_HOME_LOCALES = {ENGLISH: "en_GB", "es": "es_ES"}  # both put the day first, as the window does
_SETTING = "language"

_translators: list[QTranslator] = []
_language = ENGLISH


def current_language() -> str:
    return _language


def remembered_choice() -> str:
    choice = QSettings().value(_SETTING)
    return choice if isinstance(choice, str) and choice in LANGUAGES else SYSTEM


def remember_choice(choice: str) -> None:
    QSettings().setValue(_SETTING, choice)


def language_of(choice: str) -> str:
    """For `SYSTEM`, the first of the user's preferred languages that we have."""
    if choice != SYSTEM:
        return choice
    preferred = (name.split("-")[0] for name in QLocale.system().uiLanguages())
    return next((name for name in preferred if name in LANGUAGES), ENGLISH)


def apply_language(choice: str) -> None:
    """Holds for text that is made from now on; widgets that exist keep theirs."""
    global _language
    _language, system = language_of(choice), QLocale.system()
    # The system's region knows best: Mexico writes 1.5 and Chile 1,5.
    suits = _language in (language_of(SYSTEM), system.name().split("_")[0])
    locale = system if suits else QLocale(_HOME_LOCALES[_language])
    QLocale.setDefault(locale)

    while _translators:
        QCoreApplication.removeTranslator(_translators.pop())
    if _language != ENGLISH:
        _install(f"qtbase_{_language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        _install(f"ffsgui_{_language}", str(resource("translations")))
    set_translator(_translated if _translators else str, decimal_comma=locale.decimalPoint() == ",")


def _install(name: str, folder: str) -> None:
    translator = QTranslator()
    if translator.load(name, folder):
        QCoreApplication.installTranslator(translator)
        _translators.append(translator)


def _translated(text: str) -> str:
    return QCoreApplication.translate("", text)
