"""Shows messages in the user's language: English, until `catalogue.install` chooses another."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..core.messages import ENGLISH, Language


@dataclass
class _Current:
    code: str = "en"
    language: Language = ENGLISH


_current = _Current()


def use_language(code: str = "en", language: Language = ENGLISH) -> None:
    _current.code, _current.language = code, language


def language_code() -> str:
    return _current.code


def decimal_mark() -> str:
    return _current.language.decimal_mark


def tr(value: Any, spec: str = "") -> str:
    """A message, number or list as text in the current language. A `str` stays as it is."""
    return _current.language.render(value, spec)
