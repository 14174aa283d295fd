"""Loading a language's catalogue, which lies beside this file, into Qt."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.messages import Language, Message
from . import use_language

CONTEXT = "SpatialEconometrics"
# Each translated language's decimal mark, digit grouping and quotation marks.
TRANSLATED = {"pl": (",", "\u00a0", "„”"), "ru": (",", "\u00a0", "«»")}

_installed: list[QTranslator] = []


def _template(message: Message) -> str:
    count = -1 if message.singular is None else message.values["n"] % 10**9
    translated = QCoreApplication.translate(CONTEXT, message.template, None, count)
    return message.english_template if translated == message.template else translated


def _language_of_qgis() -> str:
    """The one that it shows: `qgis --lang` overrules the settings."""
    application = QgsApplication.instance()
    return str((application and application.translation()) or QgsApplication.locale() or "en")


def install(code: str | None = None) -> None:
    """Switch to a language; by default to QGIS's. Those we lack fall back to English."""
    uninstall()
    code = (code or _language_of_qgis())[:2]
    catalogue = Path(__file__).with_name(f"spatial_econometrics_{code}.qm")
    translator = QTranslator()
    if code in TRANSLATED and translator.load(str(catalogue)):
        QCoreApplication.installTranslator(translator)
        _installed.append(translator)
        use_language(code, Language(_template, *TRANSLATED[code]))


def uninstall() -> None:
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    use_language()
