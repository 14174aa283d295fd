"""Shows messages in the user's language. The catalogues lie beside this file."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.messages import Language, Message

CONTEXT = "SpatialEconometrics"
# Each translated language's decimal mark, digit grouping and quotation marks.
TRANSLATED = {"pl": (",", "\u00a0", "„”"), "ru": (",", "\u00a0", "«»")}


def _template(message: Message) -> str:
    count = -1 if message.singular is None else message.values["n"] % 10**9
    translated = QCoreApplication.translate(CONTEXT, message.template, None, count)
    return message.english_template if translated == message.template else translated


@dataclass
class _Current:
    code: str = "en"
    language: Language = Language(_template)  # noqa: RUF009 (frozen)
    translator: QTranslator | None = None


_current = _Current()


def install(code: str | None = None) -> None:
    """Switch to a language; by default to QGIS's. Those we lack fall back to English."""
    uninstall()
    code = (code or QgsApplication.locale() or "en")[:2]
    catalogue = Path(__file__).with_name(f"spatial_econometrics_{code}.qm")
    translator = QTranslator()
    if code in TRANSLATED and translator.load(str(catalogue)):
        QCoreApplication.installTranslator(translator)
        _current.code, _current.translator = code, translator
        _current.language = Language(_template, *TRANSLATED[code])


def uninstall() -> None:
    if _current.translator is not None:
        QCoreApplication.removeTranslator(_current.translator)
    vars(_current).update(vars(_Current()))


def language_code() -> str:
    return _current.code


def decimal_mark() -> str:
    return _current.language.decimal_mark


def tr(value: Any, spec: str = "") -> str:
    """A message, number or list as text in the current language. A `str` stays as it is."""
    return _current.language.render(value, spec)
